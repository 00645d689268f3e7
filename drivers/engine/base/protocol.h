/* SPDX-License-Identifier: GPL-2.0 */
/*
 * How a command set is described to the engine.
 */
#ifndef VFD_ENGINE_PROTOCOL_H
#define VFD_ENGINE_PROTOCOL_H

#include "charset.h"
#include "wire.h"

#define VFD_MAX_SLOTS		16

struct vfd_model;

/* In any field of &struct vfd_registers: the module could hold anything. */
#define VFD_UNKNOWN		0xff

/*
 * A code says what a cell of the module holds: a glyph slot, or a byte of the
 * ROM with the table that it is meant in. Bytes that all tables share have none.
 */
#define VFD_CODE_BYTE		0x00ff
#define VFD_CODE_TABLE		0x0f00
#define VFD_CODE_SLOT		0x1000
#define VFD_CODE_UNKNOWN	0x2000	/* it may show something else: send it now */
#define VFD_CODE_STALE		0x4000	/* the running refresh has yet to send it */
#define VFD_CODE_BLANK		' '

static inline u16 vfd_code_in_table(unsigned int table, u8 byte)
{
	bool shared = byte >= ' ' && byte <= '}' && byte != '\\';

	return shared ? byte : (table + 1) << 8 | byte;
}

/* Only for a code with %VFD_CODE_TABLE bits. */
static inline unsigned int vfd_code_table(u16 code)
{
	return ((code & VFD_CODE_TABLE) >> 8) - 1;
}

enum vfd_cursor_style {
	VFD_CURSOR_OFF,
	VFD_CURSOR_ON,
	VFD_CURSOR_BLINK,
};

#define VFD_BOTH_CURSORS	(BIT(VFD_CURSOR_ON) | BIT(VFD_CURSOR_BLINK))

/*
 * The commands without arguments that the engine knows how to use. What a move
 * does at the edge of the glass depends on the mode:
 *
 *		OVERWRITE	VSCROLL			HSCROLL
 * LEFT		previous row	likewise, or scrolls	shifts the row right
 * RIGHT	next row	likewise, or scrolls	shifts the row left
 * DOWN		top row		scrolls up
 * UP		bottom row	scrolls down
 *
 * A module without UP is taken not to scroll down at all.
 */
enum vfd_op {
	VFD_OP_LEFT,
	VFD_OP_RIGHT,
	VFD_OP_DOWN,
	VFD_OP_UP,
	VFD_OP_HOME,
	VFD_OP_ROW_START,
	VFD_OP_ROW_END,
	VFD_OP_LAST_CELL,
	VFD_NR_MOVES,

	VFD_OP_CLEAR = VFD_NR_MOVES,	/* and go home */
	VFD_OP_BLANK,			/* the same, but stay */
	VFD_OP_CLEAR_ROW,		/* and go to its start */
	VFD_OP_OVERWRITE,
	VFD_OP_VSCROLL,
	VFD_OP_HSCROLL,
	VFD_OP_ALL_ON,			/* until a reset */
	VFD_OP_SELF_TEST,		/* for &vfd_model.self_test_ms */
	VFD_NR_OPS
};

struct vfd_command {
	u8 bytes[2];
	u8 len;
	u16 settle_us;
};

#define VFD_COMMAND1(a)		{ .bytes = { a }, .len = 1 }
#define VFD_COMMAND2(a, b)	{ .bytes = { a, b }, .len = 2 }

/**
 * struct vfd_registers - what a module holds besides its cells and glyphs
 * @cell: The write position, counted along the rows.
 * @mode: %VFD_OP_OVERWRITE, %VFD_OP_VSCROLL or %VFD_OP_HSCROLL.
 * @level: 0 is dark, and n is &vfd_model.levels[n - 1].
 * @cursor: An &enum vfd_cursor_style.
 * @table: Index into &vfd_model.tables.
 * @country: Index into &vfd_model.countries.
 * @glyphs_selected: For the protocol's own use; 0 after a reset or a resync.
 * @slot_bytes: The byte that names each glyph slot.
 */
struct vfd_registers {
	u8 cell;
	u8 mode;
	u8 level;
	u8 cursor;
	u8 table;
	u8 country;
	u8 glyphs_selected;
	u8 slot_bytes[VFD_MAX_SLOTS];
};

/* Where the write position goes from the end of a row. */
enum vfd_row_end {
	VFD_ROW_END_LOST,	/* nowhere certain */
	VFD_ROW_END_CHAINS,	/* to the next row */
	VFD_ROW_END_WRAPS,	/* likewise, and from the last row to the first */
};

/**
 * struct vfd_protocol - a command set
 * @commands: Those of &enum vfd_op that it has.
 * @row_end: See there.
 * @left_erases: %VFD_OP_LEFT blanks the cell that it moves to.
 * @blank_cursors: A bit for each &enum vfd_cursor_style that it can show on a blank.
 * @text_cursors: Likewise on a character. The engine draws the others.
 * @low_codes: How many of the bytes below the space are ROM characters too.
 * @first_glyph_byte: If not 0, a glyph can take over any ROM byte from this one
 *	on, and keeps it until a full set of others pushes it out.
 * @reset: From any state: blank, in overwrite mode, without cursor or marks, and
 *	at its brightest unless this says otherwise in @regs.
 * @resync: End a half-received command, and undo what the other operations
 *	cannot. On a healthy module nothing may show.
 * @jump: Set the write position.
 * @print: Show a code at the write position. Optional: else its byte is sent.
 * @pause: Note in @regs what is lost when nothing more is sent. Optional.
 * @define: Store a glyph in a slot.
 * @undefine: Drop any glyph at @byte, which names no slot. Optional.
 * @light: Go from @regs->level, which may be dark or unknown, to a lit @level.
 * @darken: Put the glass out, and keep its cells. Optional: else they are blanked.
 * @set_cursor: Select a cursor style, or none. Goes with @blank_cursors.
 * @set_table: Select the ROM table, perhaps for the cells shown too. Optional.
 * @set_page: Instead of that: select the table for what is printed from now on,
 *	so that one screen can mix tables.
 * @set_country: Select a national set. Goes with &vfd_model.countries.
 * @set_mark: Light or darken the mark under @column. Optional.
 * @clear_marks: Darken all marks. Goes with @set_mark.
 *
 * The operations only encode. The engine notes in @regs what each is for, and
 * they note what else they change, such as a write position that is lost.
 */
struct vfd_protocol {
	struct vfd_command commands[VFD_NR_OPS];
	enum vfd_row_end row_end;
	bool left_erases;
	u8 blank_cursors;
	u8 text_cursors;
	u8 low_codes;
	u8 first_glyph_byte;

	void (*reset)(struct vfd_wire *wire, const struct vfd_model *model,
		      struct vfd_registers *regs);
	void (*resync)(struct vfd_wire *wire, const struct vfd_model *model,
		       const struct vfd_registers *regs);
	void (*jump)(struct vfd_wire *wire, const struct vfd_model *model, unsigned int cell);
	void (*print)(struct vfd_wire *wire, struct vfd_registers *regs, u16 code);
	void (*pause)(struct vfd_registers *regs);
	void (*define)(struct vfd_wire *wire, struct vfd_registers *regs, unsigned int slot,
		       const struct vfd_glyph *glyph);
	void (*undefine)(struct vfd_wire *wire, u8 byte);
	void (*light)(struct vfd_wire *wire, struct vfd_registers *regs, unsigned int level);
	void (*darken)(struct vfd_wire *wire, struct vfd_registers *regs);
	void (*set_cursor)(struct vfd_wire *wire, const struct vfd_registers *regs,
			   enum vfd_cursor_style style);
	void (*set_table)(struct vfd_wire *wire, unsigned int table);
	void (*set_page)(struct vfd_wire *wire, unsigned int table);
	void (*set_country)(struct vfd_wire *wire, unsigned int country);
	void (*set_mark)(struct vfd_wire *wire, const struct vfd_model *model, unsigned int column,
			 bool lit);
	void (*clear_marks)(struct vfd_wire *wire);
};

#endif
