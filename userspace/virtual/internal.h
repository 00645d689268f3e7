/* SPDX-License-Identifier: GPL-2.0 */
/* Shared by the library's own files. */
#ifndef VMOD_INTERNAL_H
#define VMOD_INTERNAL_H

#ifdef __KERNEL__
#include <linux/build_bug.h>
#include <linux/string.h>
#else
#include <assert.h>
#include <string.h>
#include <strings.h>
#endif

#include "vmod.h"

#define VMOD_COUNT(array)	(sizeof(array) / sizeof(*(array)))
#define VMOD_US			1000ULL
#define VMOD_MS			1000000ULL

/* vmod_state.flags */
enum {
	F_UNPOWERED	= 0x0001,
	F_DARK		= 0x0002,
	F_ALL_ON	= 0x0004,
	F_SELF_TEST	= 0x0008,
	F_LEFTOVER	= 0x0010,	/* the command was begun before a warm reboot */
	F_PENDING	= 0x0020,	/* the next character clears, shifts or dims */
	F_USER_SET	= 0x0040,	/* ESC % 1 */
	F_DESELECTED	= 0x0080,	/* ESC = 1 */
	F_FOUR_BIT	= 0x0100,	/* from here to F_READABLE: like an HD44780 */
	F_ONE_LINE	= 0x0200,
	F_DECREMENT	= 0x0400,
	F_ENTRY_SHIFT	= 0x0800,
	F_IN_CGRAM	= 0x1000,
	F_FRESH		= 0x2000,	/* no Function Set yet; on a Futaba, no dimming set */
	F_READABLE	= 0x4000,	/* the data register matches the address */
	F_IN_PACKET	= 0x8000,	/* 3-wire */
	F_STAND_BY	= 0x10000,	/* Futaba */
};

/* vmod_state.mode, on the modules with a serial port */
enum { MODE_OVERWRITE, MODE_VERTICAL, MODE_HORIZONTAL };

/*
 * A cell is packed into 64 bits: its dots, the flags below, and from bit 40 its code,
 * table, national set and kind. A glyph has only the dots and the first two flags. A cell
 * of plain ASCII records no table, so that equal screens have equal states.
 */
#define CELL_UNDERLINE		0x0800000000ULL
#define CELL_UNWRITTEN		0x1000000000ULL
#define CELL_PLAIN		0x2000000000ULL
#define CELL_HIDDEN		0x4000000000ULL	/* its grid or anodes are not driven */
#define CELL_GLYPH_BITS		(VMOD_ALL_DOTS | CELL_UNDERLINE | CELL_UNWRITTEN)
#define CELL_CODE_SHIFT		40
#define CELL_TABLE_SHIFT	48
#define CELL_COUNTRY_SHIFT	52
#define CELL_KIND_SHIFT		56
#define CELL_BLANK		(CELL_PLAIN | (__u64)' ' << CELL_CODE_SHIFT)

/* This bit is set above the byte of an M68 or i80 strobe if RS is high. */
#define INPUT_RS		0x100

/* The minimum times of a port with a data bus and a strobe, in ns. */
struct vmod_strobe_times {
	__u16 cycle, pulse, read_pulse, gap;
	__u16 select_setup, select_hold, data_setup, data_hold, access;
	bool late_data;		/* M68: the data may change while E is high */
};

/**
 * struct vmod_3wire - a 3-wire port, with its minimum times in ns
 * @cycle: the period of CLK
 * @width: the length of either level of CLK
 * @data: SDA's set-up, and its hold
 * @cs_setup: from the fall of /CS to the first edge
 * @cs_hold: from the last edge to the rise of /CS
 * @cs_gap: between packets
 * @byte_gap: between bytes
 * @msb_first: the order of the bits
 * @end_packet: judges a packet that has had a byte, as /CS rises
 */
struct vmod_3wire {
	__u16 cycle, width, data, cs_setup, cs_hold, cs_gap, byte_gap;
	bool msb_first;
	void (*end_packet)(struct vmod *m);
};

/**
 * struct vmod_ops - one model
 * @name: as in the datasheet
 * @columns: the width of the real glass
 * @rows: its height
 * @most_columns: the most that its controller drives, if it is sold with wider glass
 * @font_jumpers: how many settings its font jumpers have
 * @any_size: its commands make sense on a glass of any size
 * @has_parity: its UART can be set to odd or even
 * @wirings: a bit for each enum vmod_wiring
 * @readings: the bits of enum vmod_reading that affect it
 * @pins: which of /RST, /TEST, EN and LIGHT it has
 * @bauds: the speeds, the factory's first
 * @exec_ns: the longest that the parallel port is busy
 * @wait_ns: from the end of BUSY to the next write
 * @reset_pulse_ns: the shortest pulse on /RST
 * @start_ns: from power-on or reset to the first byte
 * @strobe_times: its own, if they are not its wiring's usual ones
 * @three_wire: its 3-wire port, if it has one
 * @power_on: fills in a zeroed state whose cells are blank
 * @input: takes a byte or an M68 or i80 strobe
 * @cursor_cell: the cell of the write position, if that is not state.position
 * @meddle: does what an earlier program might have done
 */
struct vmod_ops {
	const char *name;
	__u8 columns, rows, most_columns, font_jumpers;
	bool any_size, has_parity;
	__u32 wirings, readings, pins;
	__u32 bauds[8];
	__u32 exec_ns, wait_ns, reset_pulse_ns, start_ns;
	const struct vmod_strobe_times *strobe_times;
	const struct vmod_3wire *three_wire;
	void (*power_on)(struct vmod *m);
	void (*input)(struct vmod *m, unsigned int value);
	int (*cursor_cell)(const struct vmod *m);
	void (*meddle)(struct vmod *m, __u32 *seed);
};

extern const struct vmod_ops vmod_20l203da2m, vmod_20s207da4, vmod_20l203da13;
extern const struct vmod_ops vmod_20t202da1j, vmod_12ss42da1, vmod_20t202da2ja;
extern const struct vmod_ops vmod_20s401da1, vmod_cu16025, vmod_cu20025, vmod_cu20045;
extern const struct vmod_ops vmod_8_md_06inkm, vmod_16_sd_13gink, vmod_escpos, vmod_hd44780;
extern const struct vmod_ops *const vmod_models[VMOD_MODELS];

static inline const struct vmod_ops *ops_of(const struct vmod *m)
{
	return vmod_models[m->config.model];
}

static inline bool reads_as(const struct vmod *m, enum vmod_reading reading)
{
	return m->config.readings & ops_of(m)->readings & reading;
}

/* Whether the port has RS, and can be read. */
static inline bool has_registers(const struct vmod_config *config)
{
	return config->wiring == VMOD_M68 || config->wiring == VMOD_I80;
}

/* Count down to a mishap. Returns whether it happens now. */
static inline bool is_due(__u32 *countdown)
{
	return *countdown && !--*countdown;
}

static inline bool has_flag(const struct vmod *m, unsigned int flags)
{
	return m->state.flags & flags;
}

static inline void put_flag(struct vmod *m, unsigned int flags, bool on)
{
	m->state.flags = on ? m->state.flags | flags : m->state.flags & ~flags;
}

/* The cell that an address of the glass lights. */
static inline unsigned int cell_at(const struct vmod *m, unsigned int address)
{
	return m->config.reversed ? m->cells - 1 - address : address;
}

static inline unsigned int row_start(const struct vmod *m)
{
	return m->state.position - m->state.position % m->config.columns;
}

static inline bool in_last_row(const struct vmod *m)
{
	return m->state.position >= m->cells - m->config.columns;
}

static inline void put_cell(struct vmod *m, unsigned int cell, __u64 value)
{
	m->state.cell[cell] = value;
	m->seen.dirty[cell / 32] |= 1U << cell % 32;
}

static inline __u8 cell_code(__u64 cell)
{
	return (cell >> CELL_CODE_SHIFT) & 0xff;
}

static inline enum vmod_cell_kind cell_kind(__u64 cell)
{
	return cell >> CELL_KIND_SHIFT;
}

static inline bool cell_is_glyph(__u64 cell)
{
	return cell_kind(cell) == VMOD_CELL_GLYPH || (cell & CELL_UNWRITTEN);
}

static inline void end_command(struct vmod *m)
{
	memset(m->state.command, 0, sizeof(m->state.command));
	m->state.received = 0;
}

/* core.c */
void vmod_fault(struct vmod *m, enum vmod_fault_kind kind, const char *text, __u32 value);
bool vmod_in_range(struct vmod *m, __u8 value, __u8 least, __u8 most, const char *text);
void vmod_cold_start(struct vmod *m);
bool vmod_input(struct vmod *m, unsigned int value, bool too_soon);

/* glass.c */
void vmod_settle(struct vmod *m);

/* mishaps.c */
unsigned int vmod_random(__u32 *seed, unsigned int limit);
void vmod_feed(struct vmod *m, const __u8 *bytes, unsigned int count);
void vmod_feed_random(struct vmod *m, __u32 *seed, unsigned int count,
		      unsigned int first, unsigned int last);

#define VMOD_FEED(m, ...) \
	vmod_feed(m, (const __u8[]){ __VA_ARGS__ }, sizeof((const __u8[]){ __VA_ARGS__ }))

/* pins.c and 3wire.c */
void vmod_port_init(struct vmod *m);
void vmod_set_pins(struct vmod *m, __u32 levels, __u32 driven);
void vmod_need(struct vmod *m, __u64 since_ns, __u32 least_ns, const char *text);
void vmod_3wire_pins(struct vmod *m, __u32 changed);
bool vmod_in_packet(struct vmod *m, __u8 byte);
void vmod_feed_packet(struct vmod *m, __u32 *seed, __u8 code, unsigned int count, __u8 most);

/* expander.c */
void vmod_expander_power_on(struct vmod *m);

/* rom.c */
__u64 vmod_mix(__u64 value);
__u64 vmod_ram_noise(const struct vmod *m, unsigned int address);
__u64 vmod_rom_cell(const struct vmod *m, __u8 code);

/* screen.c */
void vmod_blank(struct vmod *m, unsigned int first, unsigned int count);
void vmod_clear_screen(struct vmod *m);
void vmod_scroll(struct vmod *m, bool up);
void vmod_shift(struct vmod *m, unsigned int first, unsigned int count, bool left);
void vmod_shift_row(struct vmod *m, unsigned int row, bool left);
void vmod_step(struct vmod *m, int cells);
void vmod_next_cell(struct vmod *m);
void vmod_rub_out(struct vmod *m);
void vmod_display_position(struct vmod *m, __u8 position);
void vmod_select_font(struct vmod *m, enum vmod_table table);

/* glyphs.c */
__u64 vmod_glyph_cell(__u64 glyph, __u8 code);
__u64 vmod_udf_dots(const __u8 *pattern);
__u64 vmod_column_dots(const __u8 *columns, bool bit_0_at_top);
void vmod_redraw_glyph(struct vmod *m, __u8 code, __u64 glyph);
void vmod_forget_glyphs(struct vmod *m);
int vmod_find_glyph(const struct vmod *m, __u8 code);
void vmod_drop_glyph(struct vmod *m, unsigned int index);
void vmod_store_glyph(struct vmod *m, __u8 code, __u64 glyph);
__u64 vmod_code_cell(const struct vmod *m, __u8 code);
void vmod_replace_code(struct vmod *m, __u8 code, __u64 glyph);
void vmod_redraw_blanks(struct vmod *m);

/* modules/hd44780.c */
__u8 vmod_hd44780_read(struct vmod *m, bool rs, bool busy);

#endif
