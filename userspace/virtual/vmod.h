/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Strict virtual VFD modules, written from the datasheets. They share no code
 * or table with the drivers.
 *
 * The library is every .c file in this folder and in modules/. It needs no
 * allocation, I/O, floating point or 64-bit division, so it builds in a kernel
 * module and on the host. It takes no lock and reads no clock: the caller passes
 * the time, in ns, and never turns it back.
 */
#ifndef VMOD_H
#define VMOD_H

#include "state.h"

/* state.h has the configuration, and lists the readings, faults and counters. */

/* Set-up */

/* The datasheet's name, such as "20S207DA4". */
const char *vmod_model_name(enum vmod_model model);

/* Find a model by that name, in either letter case. Returns VMOD_MODELS if there is none. */
enum vmod_model vmod_find_model(const char *name);

/* The first wiring in enum vmod_wiring that @model has. */
enum vmod_wiring vmod_first_wiring(enum vmod_model model);

/* The bits of enum vmod_reading that make a difference to @model. */
__u32 vmod_readings_of(enum vmod_model model);

/*
 * Make a module that was powered up long before time 0. Returns false if the
 * model lacks the wiring, speed, parity, jumper setting or size asked for.
 */
bool vmod_init(struct vmod *m, const struct vmod_config *config);

/* Let time pass. Timed calls do this by themselves. It ends a 20 s self-test. */
void vmod_advance(struct vmod *m, __u64 now_ns);

/*
 * A hash of m->state: cells, position, modes, glyphs and any half-received
 * command, but no time, counter or fault.
 */
__u64 vmod_key(const struct vmod *m);

/*
 * Input without timing checks. It happens at m->now_ns. A self-test and
 * vmod_hold_busy() still make the module refuse it.
 */

/* Bytes on a serial or parallel port, or within a 3-wire packet. */
void vmod_byte(struct vmod *m, __u8 byte);
void vmod_bytes(struct vmod *m, const void *bytes, unsigned int count);

/* 3-wire: /CS falls, and rises. */
void vmod_packet_start(struct vmod *m);
void vmod_packet_end(struct vmod *m);

/* M68 and i80: one strobe. With four lines, values are nibbles, 0 to 15. */
void vmod_strobe(struct vmod *m, bool rs, __u8 value);
__u8 vmod_strobe_read(struct vmod *m, bool rs);

/* A whole pulse on /RST; /TEST going low (@active) or high. */
void vmod_reset_pulse(struct vmod *m);
void vmod_test_line(struct vmod *m, bool active);

/*
 * Timed input. Pins carry electrical levels, so an active-low pin is asserted
 * by a 0. One that the host does not drive rests at its idle level: E and R/W
 * low, /SEL low unless it is wired, EN and LIGHT low if they are, every other control pin high.
 */
enum vmod_pin {
	VMOD_PIN_D0	= 0x00001,	/* Dn is VMOD_PIN_D0 << n; four lines are D4-D7 */
	VMOD_PIN_DATA	= 0x000ff,
	VMOD_PIN_WR	= 0x00100,	/* parallel and i80: latches as it rises */
	VMOD_PIN_SEL	= 0x00200,	/* parallel, active low */
	VMOD_PIN_BUSY	= 0x00400,	/* parallel, the module's output */
	VMOD_PIN_RS	= 0x00800,	/* M68 and i80 */
	VMOD_PIN_E	= 0x01000,	/* M68: latches as it falls */
	VMOD_PIN_RW	= 0x02000,	/* M68: high reads */
	VMOD_PIN_RD	= 0x04000,	/* i80, active low */
	VMOD_PIN_RST	= 0x08000,	/* 20L203DA2M, M68, i80 and Futaba, active low */
	VMOD_PIN_TEST	= 0x10000,	/* 20L203DA2M and 20S207DA4, active low */
	VMOD_PIN_CS	= 0x20000,	/* 3-wire, active low */
	VMOD_PIN_CLK	= 0x40000,	/* 3-wire: samples as it rises */
	VMOD_PIN_SDA	= 0x80000,
	VMOD_PIN_EN	= 0x100000,	/* Futaba boards: low stops the converter */
	VMOD_PIN_LIGHT	= 0x200000,	/* HD44780: high switches the backlight on */
};

/* The host makes @pins outputs, all at once, at their bits in @levels. */
void vmod_drive(struct vmod *m, __u64 now_ns, __u32 pins, __u32 levels);

/* The host makes @pins inputs. */
void vmod_release(struct vmod *m, __u64 now_ns, __u32 pins);

/* The levels of @pins, with BUSY and the answer to a read. */
__u32 vmod_sense(struct vmod *m, __u64 now_ns, __u32 pins);

/* A UART byte whose stop bit ends at @now_ns, as the sender framed it. */
void vmod_uart_byte(struct vmod *m, __u64 now_ns, __u8 byte, __u32 baud,
		    enum vmod_parity parity);

/* How an SPI controller clocks its bytes. */
struct vmod_spi {
	__u32 hz;
	__u8 mode;		/* 0 to 3 */
	bool lsb_first;		/* the wrong order mirrors each byte */
};

/* An SPI controller lowers (@selected) or raises /CS. */
void vmod_spi_select(struct vmod *m, __u64 now_ns, bool selected);

/*
 * The controller starts to clock a byte at @now_ns. Returns the time at which the byte
 * ends. The gap to the next byte, or to the rise of /CS, is measured from then.
 */
__u64 vmod_spi_byte(struct vmod *m, __u64 now_ns, __u8 byte,
		    const struct vmod_spi *spi);

/*
 * I2C, to a module with a board. Each call is one byte that ends at @now_ns: the
 * board's own address after a start, a byte for it, or a byte from it. The first
 * two return whether it was acknowledged.
 */
bool vmod_i2c_start(struct vmod *m, __u64 now_ns);
bool vmod_i2c_write(struct vmod *m, __u64 now_ns, __u8 byte);
__u8 vmod_i2c_read(struct vmod *m, __u64 now_ns);

/* "pcf8574" and so on; and the reverse, which gives VMOD_BOARDS if there is none. */
const char *vmod_board_name(enum vmod_board board);
enum vmod_board vmod_find_board(const char *name);

/*
 * The glass. Cells are numbered row * columns + column, as a viewer sees them.
 * Dots are 35 bits, row by row: bit 34 is the top left, bit 0 the bottom right.
 */
#define VMOD_ALL_DOTS	0x7ffffffffULL

/* Row @y of @dots, 0 being the top, with bit 4 at the left. */
static inline __u8 vmod_dots_row(__u64 dots, unsigned int y)
{
	return (dots >> (30 - 5 * y)) & 0x1f;
}

/* Pack seven such rows into dots. */
__u64 vmod_dots_of_rows(const __u8 *rows);

enum vmod_cell_kind {
	VMOD_CELL_ROM,		/* a known ROM character */
	VMOD_CELL_SHAPELESS,	/* a known one that shapes.h lacks: noise */
	VMOD_CELL_UNKNOWN,	/* a ROM code of unknown meaning: noise */
	VMOD_CELL_GLYPH,	/* a user-defined glyph */
	VMOD_CELL_UNDEFINED,	/* RAM that nobody has written: noise */
};

/* What is lit in a cell, and what it holds, lit or not. */
struct vmod_cell {
	__u64 dots;		/* 0 when dark; without the hardware cursor */
	__u32 ch;		/* Unicode, for ROM and SHAPELESS; else 0 */
	enum vmod_cell_kind kind;
	enum vmod_table table;
	__u8 code;		/* the ROM code, or the glyph's code or slot */
	__u8 eighth_row;	/* HD44780: the lit dots below those, bit 4 at the left */
	bool lowered;		/* HD44780: the dots are on rows 2 to 8, as A02 has them */
	bool underline;		/* lit by a glyph's dot 36, or by a 16-SD-13GINK's ADRAM */
};

/* Row @y of all eight that a cell may have, 0 being the top. */
static inline __u8 vmod_cell_row(const struct vmod_cell *cell, unsigned int y)
{
	if (cell->lowered)
		return y ? vmod_dots_row(cell->dots, y - 1) : 0;
	return y < 7 ? vmod_dots_row(cell->dots, y) : cell->eighth_row;
}

/* About 2 KiB, so keep it off a kernel stack. */
struct vmod_glass {
	struct vmod_cell cell[VMOD_MAX_CELLS];
	enum vmod_model model;
	unsigned int columns, rows;
	unsigned int brightness;	/* percent, as in the datasheet; 0 is dark */
	enum vmod_cursor cursor;	/* OFF when dark or out of view */
	int cursor_cell;		/* the write position; -1 out of view */
	__u64 marks;			/* lit triangles, bit 0 at the left */
	enum vmod_table table;		/* the one selected now */
	unsigned int country;		/* 20L203DA13: n of ESC R */
	unsigned int blink_ms;		/* 20L203DA13: US E; dots show the lit phase */
	unsigned int shift;		/* like an HD44780: columns to the left, 0 to 39 */
	unsigned int digits;		/* 12SS42DA1, Futaba: how many are scanned */
	bool one_line;			/* 20T202DA1J, 20T202DA2JA: the lower row is dark */
	bool unlit;			/* HD44780: its backlight is off */
	bool powered, all_on, self_test;
};

/* Look at the glass as of m->now_ns: all of it, one cell, or one cell's dots. */
void vmod_glass(const struct vmod *m, struct vmod_glass *glass);
struct vmod_cell vmod_cell(const struct vmod *m, unsigned int cell);
__u64 vmod_lit_dots(const struct vmod *m, unsigned int cell);
unsigned int vmod_brightness(const struct vmod *m);

/*
 * Find the dots of a Unicode character. If the font lacks it, this gives noise and returns
 * false.
 */
bool vmod_char_dots(__u32 ch, __u64 *dots);

/* Do @dots show @ch, or a ROM character that serves as it (beta for sharp s)? */
bool vmod_dots_show(__u64 dots, __u32 ch);
bool vmod_shows(const struct vmod *m, unsigned int cell, __u32 ch);

/* The lowest character that has these dots, or 0. No dots are a space. */
__u32 vmod_dots_char(__u64 dots);

/* The character at a ROM code, or 0 if that is not known. */
__u32 vmod_rom_char(enum vmod_model model, enum vmod_table table,
		    unsigned int country, __u8 code);

/* "european", "cp437" and so on; "rom" for VMOD_TABLE_ROM. */
const char *vmod_table_name(enum vmod_table table);

/* Faults and counters: read m->faults and m->count. */

void vmod_clear_faults(struct vmod *m);
void vmod_clear_counters(struct vmod *m);

/* Mishaps. An @nth of 1 is the next byte or write strobe; 0 calls it off. */

/* Without power the glass is dark, input is ignored and all state is lost. */
void vmod_power(struct vmod *m, __u64 now_ns, bool on);

/* Cut the power after the @nth byte or strobe. With @returns, the power is back at once. */
void vmod_cut_power_after(struct vmod *m, __u32 nth, bool returns);

/* The @nth byte or strobe is lost, or arrives with @bits inverted. Neither is a fault. */
void vmod_lose(struct vmod *m, __u32 nth);
void vmod_flip(struct vmod *m, __u32 nth, __u8 bits);

/* The @nth byte on I2C is not acknowledged, and has no effect. */
void vmod_nack(struct vmod *m, __u32 nth);

/* Hold BUSY, or the busy flag, high. Whatever is written meanwhile is a fault. */
void vmod_hold_busy(struct vmod *m, bool hold);

/*
 * Leave the module as another program might have before a warm reboot. @seed
 * picks among old text, odd modes and tables, dimming, a cursor, marks, glyphs
 * on ASCII letters, ALD, deselection, the wrong bus width, a display shift and
 * half a byte or command. What completes that half is no fault, since no driver
 * could know of it. Faults and counters are cleared.
 */
void vmod_warm_reboot(struct vmod *m, __u32 seed);

#endif
