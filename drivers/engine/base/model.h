/* SPDX-License-Identifier: GPL-2.0 */
/*
 * How a module is described to the engine.
 */
#ifndef VFD_ENGINE_MODEL_H
#define VFD_ENGINE_MODEL_H

#include "charset.h"
#include "wire.h"

#define VFD_MAX_COLUMNS		20
#define VFD_MAX_ROWS		2
#define VFD_MAX_CELLS		(VFD_MAX_COLUMNS * VFD_MAX_ROWS)
#define VFD_MAX_SLOTS		16
#define VFD_MAX_LEVELS		8
#define VFD_MAX_TABLES		8
#define VFD_MAX_SPEEDS		4

#define VFD_GLYPH_ROW_MASK	0x1f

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
 * @glyphs_selected: For the model's own use; 0 after a reset or a resync.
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

/**
 * struct vfd_countries - national variants of ASCII
 * @bytes: The bytes that vary, as a string.
 * @names: The variants' names, plain ASCII first; ends with %NULL.
 * @chars: For each variant in turn, the character at each of @bytes.
 */
struct vfd_countries {
	const char *bytes;
	const char * const *names;
	const u16 *chars;
};

/* The write position goes on from a row's end to the next row. */
#define VFD_MODEL_CHAINS_ROWS		BIT(0)
/* And from the last cell to the first. */
#define VFD_MODEL_WRAPS			BIT(1)
/* It is lost with any other command, and between bursts. */
#define VFD_MODEL_FRAMED		BIT(2)
/* Defining a glyph moves it. */
#define VFD_MODEL_DEFINE_MOVES		BIT(3)
/* %VFD_OP_LEFT blanks the cell that it moves to. */
#define VFD_MODEL_LEFT_ERASES		BIT(4)
/* The steady cursor wipes the character under it. */
#define VFD_MODEL_CURSOR_WIPES		BIT(5)
/* There is no level 0. */
#define VFD_MODEL_NEVER_DARK		BIT(6)
/* It comes out of &vfd_model.reset dark, not at its brightest. */
#define VFD_MODEL_RESETS_DARK		BIT(7)
/* A cell keeps the table that it was printed in. &vfd_model.print selects it. */
#define VFD_MODEL_MIXES_TABLES		BIT(8)
/* A glyph takes over any ROM byte, until a full set of others pushes it out. */
#define VFD_MODEL_GLYPHS_REPLACE	BIT(9)

enum vfd_interface {
	VFD_INTERFACE_UART,
	VFD_INTERFACE_PARALLEL,		/* 8 data lines and WR */
	VFD_INTERFACE_HD44780,		/* M68 or i80 */
	VFD_INTERFACE_3WIRE,
};

/**
 * struct vfd_wiring - how a module can be connected
 * @interfaces: A bit for each &enum vfd_interface.
 * @lines: A bit for each &enum vfd_line.
 * @speeds: UART speeds in bit/s, the factory's first.
 * @parity: Its UART can be jumpered for parity.
 * @execute_us: The longest that it is busy with a byte.
 * @start_us: From power-on or an external reset until it listens.
 */
struct vfd_wiring {
	unsigned int interfaces;
	unsigned int lines;
	unsigned int speeds[VFD_MAX_SPEEDS];
	bool parity;
	unsigned int execute_us;
	unsigned int start_us;
};

/**
 * struct vfd_model - a kind of module
 * @name: As printed on it.
 * @flags: %VFD_MODEL_* bits.
 * @columns: Cells in a row.
 * @rows: Rows of cells.
 * @wiring: For the bus drivers.
 * @levels: Lit levels in percent, the dimmest first.
 * @nr_levels: How many.
 * @tables: ROM tables, the default first.
 * @nr_tables: How many.
 * @countries: National sets, or %NULL.
 * @nr_slots: Glyph slots.
 * @slot_bytes: The byte that names each slot; %NULL if it is the slot's number.
 * @last_resort_slots: A bit for each slot to use only if no other is free.
 * @self_test_ms: How long %VFD_OP_SELF_TEST leaves it deaf.
 * @commands: Those of &enum vfd_op that it has.
 * @reset: From any state: blank, in overwrite mode, without cursor or marks.
 * @resync: End a half-received command, and undo what the other operations
 *	cannot. On a healthy module nothing may show.
 * @jump: Set the write position.
 * @print: Show a code at the write position. Optional: else its byte is sent.
 * @define: Store a glyph in the slot that @byte names.
 * @undefine: Drop any glyph at @byte, which names no slot. Optional.
 * @set_level: Go from @regs->level, which may be unknown, to @level.
 * @set_cursor: Select a cursor style. Optional.
 * @set_table: Select a ROM table. Optional.
 * @set_country: Select a national set. Goes with @countries.
 * @set_mark: Light or darken the mark under @column. Optional.
 * @clear_marks: Darken all marks. Goes with @set_mark.
 *
 * The operations only encode. The engine keeps @regs current, apart from what
 * @print switches on its own.
 */
struct vfd_model {
	const char *name;
	unsigned int flags;
	unsigned int columns;
	unsigned int rows;
	struct vfd_wiring wiring;

	const u8 *levels;
	unsigned int nr_levels;
	const struct vfd_rom * const *tables;
	unsigned int nr_tables;
	const struct vfd_countries *countries;
	unsigned int nr_slots;
	const u8 *slot_bytes;
	unsigned int last_resort_slots;
	unsigned int self_test_ms;

	struct vfd_command commands[VFD_NR_OPS];

	void (*reset)(struct vfd_wire *wire, const struct vfd_model *model);
	void (*resync)(struct vfd_wire *wire, const struct vfd_registers *regs);
	void (*jump)(struct vfd_wire *wire, const struct vfd_model *model, unsigned int cell);
	void (*print)(struct vfd_wire *wire, struct vfd_registers *regs, u16 code);
	void (*define)(struct vfd_wire *wire, u8 byte, const struct vfd_glyph *glyph);
	void (*undefine)(struct vfd_wire *wire, u8 byte);
	void (*set_level)(struct vfd_wire *wire, const struct vfd_registers *regs,
			  unsigned int level);
	void (*set_cursor)(struct vfd_wire *wire, const struct vfd_registers *regs,
			   enum vfd_cursor_style style);
	void (*set_table)(struct vfd_wire *wire, unsigned int table);
	void (*set_country)(struct vfd_wire *wire, unsigned int country);
	void (*set_mark)(struct vfd_wire *wire, unsigned int column, bool lit);
	void (*clear_marks)(struct vfd_wire *wire);
};

static inline unsigned int vfd_model_cells(const struct vfd_model *model)
{
	return model->columns * model->rows;
}

static inline bool vfd_model_has(const struct vfd_model *model, enum vfd_op op)
{
	return model->commands[op].len;
}

void vfd_model_send(const struct vfd_model *model, struct vfd_wire *wire, enum vfd_op op);
void vfd_model_slot_bytes(const struct vfd_model *model, u8 bytes[VFD_MAX_SLOTS]);
bool vfd_model_is_national(const struct vfd_model *model, u8 byte);
u32 vfd_model_char(const struct vfd_model *model, unsigned int table, unsigned int country,
		   u8 byte);

#endif
