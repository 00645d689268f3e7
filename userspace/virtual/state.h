/* SPDX-License-Identifier: GPL-2.0 */
/* What a virtual module is made of. Include vmod.h, which has the functions. */
#ifndef VMOD_STATE_H
#define VMOD_STATE_H

#include <linux/types.h>
#ifndef __KERNEL__
#include <stdbool.h>
#endif

#define VMOD_MAX_CELLS	40

enum vmod_model {
	VMOD_20L203DA2M,
	VMOD_20S207DA4,
	VMOD_20L203DA13,
	VMOD_20T202DA1J,
	VMOD_12SS42DA1,
	VMOD_MODELS
};

enum vmod_wiring {
	VMOD_UART,		/* 20L203DA2M, 20S207DA4, 20L203DA13 */
	VMOD_PARALLEL,		/* 20L203DA2M, 20S207DA4 */
	VMOD_M68,		/* 20T202DA1J */
	VMOD_I80,		/* 20T202DA1J */
	VMOD_3WIRE,		/* 12SS42DA1 */
};

enum vmod_parity { VMOD_PARITY_NONE, VMOD_PARITY_ODD, VMOD_PARITY_EVEN };

enum vmod_cursor { VMOD_CURSOR_OFF, VMOD_CURSOR_ON, VMOD_CURSOR_BLINK };

enum vmod_table {
	VMOD_TABLE_ROM,		/* the only one of the 20T202DA1J or 12SS42DA1 */
	VMOD_TABLE_EUROPEAN,
	VMOD_TABLE_KATAKANA,
	VMOD_TABLE_CP437,	/* from here, in the order of ESC t */
	VMOD_TABLE_CP850,
	VMOD_TABLE_CP866,
	VMOD_TABLE_CP737,
	VMOD_TABLE_CP862,
	VMOD_TABLE_CP10,
	VMOD_TABLE_CP864,
	VMOD_TABLE_CP852,
	VMOD_TABLES
};

/* Where a datasheet can be read in two ways. Any mask is a possible module. */
enum vmod_reading {
	/* 20L203DA2M: RST leaves the position at the left end, not the right. */
	VMOD_RST_HOMES			= 0x001,
	/*
	 * 20L203DA2M: once a character or HT has wrapped the position after cell 40,
	 * the next character clears the screen, unless DP came first.
	 */
	VMOD_WRAP_CLEARS		= 0x002,
	/* 20L203DA2M: RST forgets the glyphs. */
	VMOD_RST_FORGETS_GLYPHS		= 0x004,
	/* 20S207DA4: DC6 shifts before the next character, not after the row's last. */
	VMOD_DC6_SHIFTS_LATE		= 0x008,
	/* 20S207DA4: a redefined glyph becomes the last to be evicted. */
	VMOD_REDEFINE_RENEWS		= 0x010,
	/* 20L203DA2M, 20S207DA4: switching the font changes cells already shown. */
	VMOD_FONT_CHANGES_CELLS		= 0x020,
	/* Those two and the 20L203DA13: so does defining a glyph. */
	VMOD_GLYPH_CHANGES_CELLS	= 0x040,
	/* 20L203DA13: so does ESC R. */
	VMOD_COUNTRY_CHANGES_CELLS	= 0x080,
	/* 20L203DA13: a character at the row's end in MD3 shifts both rows. */
	VMOD_MD3_SHIFTS_BOTH		= 0x100,
	/* 20L203DA13: a fifth glyph evicts the oldest, and is not refused. */
	VMOD_FIFTH_GLYPH_EVICTS		= 0x200,
	/* 20L203DA2M, 20L203DA13: clearing the screen clears the marks. */
	VMOD_CLEAR_CLEARS_MARKS		= 0x400,
	/* 20T202DA1J: busy as an HD44780 is (37 us, 1.52 ms), not always ready. */
	VMOD_BUSY_AS_HD44780		= 0x800,
	VMOD_ALL_READINGS		= 0xfff,
};

/* Zero is the factory's setting, in every field after the wiring. */
struct vmod_config {
	enum vmod_model model;
	enum vmod_wiring wiring;
	enum vmod_parity parity;
	__u32 baud;
	__u32 readings;		/* enum vmod_reading */
	__u32 seed;		/* for the noise in undefined RAM */
	__u32 exec_ns;		/* parallel: BUSY time, if below the datasheet's limit */
	/*
	 * The table at power-on. 20L203DA2M: 0 katakana, 1 european.
	 * 20S207DA4: 0 european, 1 katakana. 20L203DA13: n of ESC t.
	 */
	__u8 font_jumpers;
	/*
	 * A narrower glass. DP then takes row * columns + column, and the
	 * 20L203DA2M's marks columns + column. vmod_init() fills in a 0.
	 */
	__u8 columns;
	bool sel_wired;		/* parallel: /SEL is not tied low */
	bool four_lines;	/* M68, i80: only DB4-DB7 are wired... */
	bool low_lines_high;	/* ...and DB0-DB3 are tied high, not low */
	bool reversed;		/* 3-wire: address 0 is the right end */
	bool floats_high;	/* without power, BUSY and the bus read as ones */
};

enum vmod_fault_kind {
	/*
	 * A byte while busy, in reset or in self-test, within 10 ms of the
	 * 20S207DA4's RST, 100 us of the 20T202DA1J's reset or 8 us of the
	 * 12SS42DA1's last byte. The byte is lost.
	 */
	VMOD_FAULT_BUSY,
	/* A short set-up, hold, pulse, cycle or read access. The byte still counts. */
	VMOD_FAULT_TIMING,
	/* The wrong speed, parity or SPI mode. The byte is lost. */
	VMOD_FAULT_FORMAT,
	/* Both sides drive the bus, neither does, or the module lacks the line. */
	VMOD_FAULT_BUS,
	/* A reserved or undefined code. It is ignored. */
	VMOD_FAULT_CODE,
	/* An argument out of range. The command is ignored. */
	VMOD_FAULT_RANGE,
	/*
	 * A 3-wire frame cut short or with a second command; two nibbles that
	 * differ in RS or direction; no Function Set first; a read of stale data.
	 */
	VMOD_FAULT_SEQUENCE,
	/* 20S207DA4: a glyph on a control code, which loses its function. */
	VMOD_FAULT_GLYPH_ON_CONTROL,
	/* A lit cell shows glyph RAM that was never, or only partly, written. */
	VMOD_FAULT_UNDEFINED_GLYPH,
	VMOD_FAULT_KINDS
};

struct vmod_fault {
	const char *text;	/* static; "" if there was none */
	__u64 time_ns;
	__u32 value;		/* the byte, cell, speed or ns that the text is about */
	enum vmod_fault_kind kind;
};

struct vmod_faults {
	__u32 count;
	__u32 of_kind[VMOD_FAULT_KINDS];
	struct vmod_fault first, last;
};

struct vmod_counters {
	__u64 last_change_ns;	/* of dots, brightness, marks, blinking or cursor */
	__u32 bytes;		/* sent to a powered module; two nibbles are one */
	__u32 strobes;		/* write strobes of the parallel, M68 and i80 ports */
	__u32 reads;		/* read strobes */
	__u32 frames;		/* 3-wire */
	__u32 resets;		/* by command or by /RST */
	__u32 glyphs;		/* definitions */
	__u32 brightness_changes;
	__u32 cursor_changes;	/* a visible cursor came, went or moved */
	__u32 mark_changes;
	__u32 cell_changes[VMOD_MAX_CELLS];	/* of the lit dots */
};

/* The logical state. It has no padding, so memcmp() compares two. */
struct vmod_state {
	__u64 cell[VMOD_MAX_CELLS];	/* packed as internal.h says */
	union {
		__u64 words[19];
		struct {		/* every model but the 20T202DA1J */
			__u64 glyph[16];
			__u8 glyph_code[16];	/* oldest first */
			__u8 glyphs;
		};
		struct {		/* 20T202DA1J */
			__u64 cgram_written;
			__u8 cgram[64];
			__u8 ddram[80];
		};
	};
	__u32 marks;
	__u16 flags;		/* see internal.h */
	__u8 position;		/* the cell, or the address counter */
	__u8 mode;		/* what happens at a row's end */
	__u8 level;		/* percent, even while dark */
	__u8 cursor;		/* enum vmod_cursor */
	__u8 table;		/* enum vmod_table */
	__u8 country;
	__u8 blink;
	__u8 shift;
	__u8 digits;
	__u8 received;		/* how much of a command is in @command */
	__u8 command[16];
};

/* Private: the pins, and when each last changed. */
struct vmod_port {
	__u64 data_ns, select_ns, assert_ns, latch_ns, reset_ns;
	__u64 busy_ns;		/* BUSY, or the busy flag, is high until then */
	__u64 ready_ns;		/* bytes are refused until then */
	__u32 levels, driven;
	__u8 bits, shifter;	/* 3-wire; @shifter also holds a read's answer */
	bool early;		/* the 3-wire byte began too soon */
	bool wrote;		/* the last strobe was a write */
};

/* Private: countdowns to the mishaps. */
struct vmod_mishaps {
	__u32 cut_in, lose_in, flip_in;
	__u8 flip_bits;
	bool power_returns, hold_busy;
};

/* Private: the glass as it was last seen, to count changes. */
struct vmod_seen {
	__u64 dots[VMOD_MAX_CELLS];
	__u64 dirty;		/* cells that may have changed since */
	__u32 look, marks;
	__u16 cursor;
	__u8 brightness, blink;
};

/* One flat value: copy it freely. Read the first six fields, and write none. */
struct vmod {
	struct vmod_config config;
	struct vmod_state state;
	struct vmod_faults faults;
	struct vmod_counters count;
	__u64 now_ns;
	__u8 cells;

	__u64 test_end_ns;
	struct vmod_port port;
	struct vmod_mishaps mishaps;
	struct vmod_seen seen;
};

#endif
