/* SPDX-License-Identifier: GPL-2.0 */
/* What a virtual module is made of. Include vmod.h, which has the functions. */
#ifndef VMOD_STATE_H
#define VMOD_STATE_H

#include <linux/types.h>
#ifndef __KERNEL__
#include <stdbool.h>
#endif

/* The largest real glass. Tests of made-up sizes may raise it, to at most 160. */
#ifndef VMOD_MAX_CELLS
#define VMOD_MAX_CELLS	80
#endif

enum vmod_model {
	VMOD_20L203DA2M,
	VMOD_20S207DA4,
	VMOD_20L203DA13,
	VMOD_20T202DA1J,
	VMOD_12SS42DA1,
	VMOD_20T202DA2JA,
	VMOD_20S401DA1,
	VMOD_CU16025,
	VMOD_CU20025,
	VMOD_CU20045,
	VMOD_8_MD_06INKM,
	VMOD_16_SD_13GINK,
	VMOD_ESCPOS,
	VMOD_HD44780,
	VMOD_MODELS
};

enum vmod_wiring {
	VMOD_UART,		/* 20L203DA2M, 20S207DA4, 20L203DA13, 20S401DA1, ESC/POS */
	VMOD_PARALLEL,		/* 20L203DA2M, 20S207DA4, 20S401DA1 */
	VMOD_M68,		/* 20T202DA1J, Noritake, HD44780 */
	VMOD_I80,		/* 20T202DA1J */
	VMOD_3WIRE,		/* 12SS42DA1, 20T202DA2JA, Futaba */
};

/* An I2C board in front of an M68 port of four lines. */
enum vmod_board {
	VMOD_NO_BOARD,
	VMOD_PCF8574,
	VMOD_LCM1602,
	VMOD_MJKDZ,
	VMOD_LCDXIO,
	VMOD_MCP23008,
	VMOD_BOARDS
};

enum vmod_parity { VMOD_PARITY_NONE, VMOD_PARITY_ODD, VMOD_PARITY_EVEN };

enum vmod_cursor { VMOD_CURSOR_OFF, VMOD_CURSOR_ON, VMOD_CURSOR_BLINK };

enum vmod_table {
	VMOD_TABLE_ROM,		/* of a module that has only one */
	VMOD_TABLE_EUROPEAN,
	VMOD_TABLE_KATAKANA,
	VMOD_TABLE_CP437,	/* from here to CP852, as the 20L203DA13's ESC t */
	VMOD_TABLE_CP850,
	VMOD_TABLE_CP866,
	VMOD_TABLE_CP737,
	VMOD_TABLE_CP862,
	VMOD_TABLE_CP10,
	VMOD_TABLE_CP864,
	VMOD_TABLE_CP852,
	VMOD_TABLE_CP860,
	VMOD_TABLE_CP863,
	VMOD_TABLE_CP865,
	VMOD_TABLE_CP1252,
	VMOD_TABLE_CP858,
	VMOD_TABLES,

	/* The HD44780 has no other use for these two numbers. */
	VMOD_TABLE_A00 = VMOD_TABLE_KATAKANA,
	VMOD_TABLE_A02 = VMOD_TABLE_EUROPEAN,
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
	/* 20L203DA2M, 20S401DA1: RST forgets the glyphs. */
	VMOD_RST_FORGETS_GLYPHS		= 0x004,
	/* 20S207DA4: DC6 shifts before the next character, not after the row's last. */
	VMOD_DC6_SHIFTS_LATE		= 0x008,
	/* 20S207DA4, 20S401DA1: a redefined glyph becomes the last to be evicted. */
	VMOD_REDEFINE_RENEWS		= 0x010,
	/* 20S207DA4, 20S401DA1, 20L203DA2M, ESC/POS: switching the font changes shown cells. */
	VMOD_FONT_CHANGES_CELLS		= 0x020,
	/* The same modules and the 20L203DA13: defining a glyph changes shown cells. */
	VMOD_GLYPH_CHANGES_CELLS	= 0x040,
	/* 20L203DA13: ESC R changes shown cells. */
	VMOD_COUNTRY_CHANGES_CELLS	= 0x080,
	/* 20L203DA13: a character at the row's end in MD3 shifts both rows. */
	VMOD_MD3_SHIFTS_BOTH		= 0x100,
	/* 20L203DA13: a fifth glyph evicts the oldest, and is not refused. */
	VMOD_FIFTH_GLYPH_EVICTS		= 0x200,
	/* 20L203DA2M, 20L203DA13: clearing the screen clears the marks. */
	VMOD_CLEAR_CLEARS_MARKS		= 0x400,
	/* 20T202DA1J, 20T202DA2JA, Noritake: busy as an HD44780 is, not always ready. */
	VMOD_BUSY_AS_HD44780		= 0x800,
	/* 20S401DA1, ESC/POS: a row's end is followed by its own start, not the next row's. */
	VMOD_ROWS_WRAP_ALONE		= 0x1000,
	/* 20S401DA1: LF clears all and CR homes, as its sheet says; not as on a CU40026. */
	VMOD_LF_CLEARS			= 0x2000,
	/* 20S401DA1: a serial byte too takes 750 us, which is more than one at 19200 bit/s. */
	VMOD_SLOW_SERIAL		= 0x4000,
	/* Futaba: E8 to EF have no second byte (2.7), not one that is ignored (table 2). */
	VMOD_NO_DUMMY_BYTE		= 0x8000,
	/* 20S401DA1: it needs a second stop bit, as its one known driver sends. */
	VMOD_TWO_STOP_BITS		= 0x10000,
	/* Noritake: setting an address takes 500 us, as their library waits. */
	VMOD_SLOW_ADDRESS		= 0x20000,
	/* HD44780: its oscillator runs at 190 kHz, not at 270. */
	VMOD_SLOW_OSCILLATOR		= 0x40000,
	/* HD44780: if E and R/W fall together, that counts as a write. */
	VMOD_READ_ENDS_AS_WRITE		= 0x80000,
	VMOD_ALL_READINGS		= 0xfffff,
};

/*
 * Every field after the wiring has the factory's setting if it is 0. The 20S401DA1's
 * parity may be an exception: its table of jumpers is misprinted, and suggests even.
 */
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
	 * 20S207DA4, 20S401DA1: 0 european, 1 katakana. 20L203DA13: n of ESC t.
	 * HD44780: its mask, 0 A00 and 1 A02.
	 */
	__u8 font_jumpers;
	/*
	 * The size of the glass. vmod_init() replaces a 0 with the model's. Any glass may
	 * be narrower. That of the 20L203DA2M, 20S207DA4 or 20L203DA13 may be anything up
	 * to 40x4. DP then takes row * columns + column, and the 20L203DA2M's marks are
	 * numbered columns + column. Other models may be as wide as their controller
	 * drives, and an HD44780 has 1, 2 or 4 rows.
	 */
	__u8 columns, rows;
	enum vmod_board board;	/* M68; it implies @four_lines */
	bool single_run;	/* HD44780 of 16x1: it is not two halves */
	bool light_wired;	/* HD44780: the backlight is not tied on */
	bool sel_wired;		/* parallel: /SEL is not tied low */
	bool four_lines;	/* M68, i80: only DB4-DB7 are wired... */
	bool low_lines_high;	/* ...and DB0-DB3 are tied high, not low */
	bool reversed;		/* 12SS42DA1, Futaba: address 0 is the right end */
	bool en_wired;		/* Futaba: EN is not tied high */
	bool floats_high;	/* without power, BUSY and the bus read as ones */
};

enum vmod_fault_kind {
	/*
	 * A byte while busy, in reset or in self-test, or too soon after power-on,
	 * a reset or the last byte. The byte is lost.
	 */
	VMOD_FAULT_BUSY,
	/* A short set-up, hold, pulse, cycle or read access. The byte still counts. */
	VMOD_FAULT_TIMING,
	/* The wrong speed, parity or SPI mode. The byte is lost. */
	VMOD_FAULT_FORMAT,
	/* Both sides drive the bus, neither does, or the module lacks the line. */
	VMOD_FAULT_BUS,
	/* A reserved or undefined code. It is ignored, but for Futaba's "all on". */
	VMOD_FAULT_CODE,
	/* An argument out of range. The command is ignored, unless its effect is known. */
	VMOD_FAULT_RANGE,
	/*
	 * A 3-wire packet cut short or with a second command; two nibbles that
	 * differ in RS or direction; set-up left out; a read of stale data.
	 */
	VMOD_FAULT_SEQUENCE,
	/* 20S207DA4, 20S401DA1: a glyph on a control code, which loses its function. */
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
	__u32 packets;		/* 3-wire */
	__u32 i2c_bytes;	/* with addresses, and whether or not they were acknowledged */
	__u32 i2c_longest;	/* the most bytes in one transfer */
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
		struct {		/* every model but those below */
			__u64 glyph[16];
			__u8 glyph_code[16];	/* oldest first */
			__u8 glyphs;
		};
		struct {		/* those like an HD44780 */
			__u64 cgram_written;
			__u8 cgram[64];
			__u8 ddram[80];
		};
		struct {		/* Futaba */
			__u64 pattern[8];
			__u8 dcram[24], adram[24];
		};
	};
	__u64 marks;
	__u32 flags;		/* see internal.h */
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
	__u8 command[18];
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

/* Private: a board's expander. */
struct vmod_expander {
	__u8 latch, iodir, iocon, pointer;
	__u32 length;		/* of the running transfer, with its address */
};

/* Private: countdowns to the mishaps. */
struct vmod_mishaps {
	__u32 cut_in, lose_in, flip_in, nack_in;
	__u8 flip_bits;
	bool power_returns, hold_busy;
};

/* Private: the glass as it was last seen, to count changes. */
struct vmod_seen {
	__u64 dots[VMOD_MAX_CELLS], marks;
	__u32 dirty[VMOD_MAX_CELLS / 32 + 1];	/* cells that may have changed since */
	__u32 look;
	__u16 cursor;
	__u8 brightness, blink;
};

/*
 * A module holds no pointer into itself, so it can be copied. Users may read the first
 * seven fields, and must write none.
 */
struct vmod {
	struct vmod_config config;
	struct vmod_state state;
	struct vmod_faults faults;
	struct vmod_counters count;
	__u64 now_ns;
	__u32 glyphs_ever;	/* each ESC & that was begun; nothing sets it back */
	__u8 cells;

	__u64 test_end_ns;
	struct vmod_port port;
	struct vmod_expander expander;
	struct vmod_mishaps mishaps;
	struct vmod_seen seen;
};

#endif
