/* SPDX-License-Identifier: GPL-2.0 */
/*
 * How a module is described to the engine.
 */
#ifndef VFD_ENGINE_MODEL_H
#define VFD_ENGINE_MODEL_H

#include "connector.h"
#include "limits.h"
#include "protocol.h"

#define VFD_MAX_CELLS		(VFD_MAX_COLUMNS * VFD_MAX_ROWS)
#define VFD_MAX_LEVELS		16
#define VFD_MAX_TABLES		(VFD_CODE_TABLE >> 8)

static_assert(VFD_MAX_CELLS < VFD_UNKNOWN, "a cell's number is a byte");
static_assert(VFD_MAX_COLUMNS < VFD_MAX_PACKET_WORDS, "an address and a row are one packet");

/* A model states its sizes with these, which do not compile beyond the limits. */
#define VFD_AT_MOST(most, n)	__builtin_choose_expr((n) <= (most), n, (void)0)
#define VFD_GLASS(width, height) .columns = VFD_AT_MOST(VFD_MAX_COLUMNS, width), \
	.rows = VFD_AT_MOST(VFD_MAX_ROWS, height)
#define VFD_LEVELS(...)		.levels = (const u8 []){ __VA_ARGS__ }, \
	.nr_levels = VFD_AT_MOST(VFD_MAX_LEVELS, sizeof((u8 []){ __VA_ARGS__ }))
#define VFD_TABLES(...)		.tables = (const struct vfd_rom * const []){ __VA_ARGS__ }, \
	.nr_tables = VFD_AT_MOST(VFD_MAX_TABLES, \
				 sizeof((const void *[]){ __VA_ARGS__ }) / sizeof(void *))
#define VFD_SIZES(...)		.sizes = (const struct vfd_sizes []){ __VA_ARGS__, {} }
#define VFD_SLOTS(count)	.nr_slots = VFD_AT_MOST(VFD_MAX_SLOTS, count)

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

/**
 * struct vfd_sizes - glass that a controller can drive
 * @rows: Its height; 0 ends a list of these.
 * @narrowest: The fewest columns.
 * @widest: The most.
 */
struct vfd_sizes {
	u8 rows;
	u8 narrowest;
	u8 widest;
};

/* Glass of one row and this width is mostly wired as two rows, side by side. */
#define VFD_HALVED_COLUMNS	16

/**
 * struct vfd_model - a kind of module
 * @name: As printed on it.
 * @protocol: Its command set.
 * @columns: Cells in a row.
 * @rows: Rows of cells.
 * @sizes: The glass that a user may name instead, or %NULL.
 * @halves: Replaces @protocol on glass of %VFD_HALVED_COLUMNS by 1. Optional.
 * @backlit: It is an LCD, whose light is %VFD_LINE_BACKLIGHT.
 * @eighth_row: Its cells have a row of dots below the font's, which glyphs can light.
 * @connector: For the bus drivers.
 * @levels: Lit levels in percent, the dimmest first.
 * @nr_levels: How many.
 * @tables: ROM tables, the default first, as the protocol numbers them.
 * @nr_tables: How many.
 * @sure_tables: If not 0, a bit for each table that every module of this kind has.
 *	The others are used only when the font names one.
 * @lowered_tables: A bit for each table whose letters stand on the eighth row.
 * @countries: National sets, or %NULL.
 * @nr_slots: Glyph slots.
 * @optional_slots: The most that a user may ask for instead, in a copy of this.
 * @slot_bytes: The byte that names each slot; %NULL if it is the slot's number.
 * @last_resort_slots: A bit for each slot to use only if no other is free.
 * @missing_cursors: A bit for each style of the protocol that this glass cannot show.
 * @self_test_ms: How long %VFD_OP_SELF_TEST leaves it deaf.
 */
struct vfd_model {
	const char *name;
	const struct vfd_protocol *protocol;
	unsigned int columns;
	unsigned int rows;
	const struct vfd_sizes *sizes;
	const struct vfd_protocol *halves;
	bool backlit;
	bool eighth_row;
	struct vfd_connector connector;
	const u8 *levels;
	unsigned int nr_levels;
	const struct vfd_rom * const *tables;
	unsigned int nr_tables;
	unsigned int sure_tables;
	unsigned int lowered_tables;
	const struct vfd_countries *countries;
	unsigned int nr_slots;
	unsigned int optional_slots;
	const u8 *slot_bytes;
	unsigned int last_resort_slots;
	unsigned int missing_cursors;
	unsigned int self_test_ms;
};

static inline unsigned int vfd_model_cells(const struct vfd_model *model)
{
	return model->columns * model->rows;
}

static inline bool vfd_model_has(const struct vfd_model *model, enum vfd_op op)
{
	return model->protocol->commands[op].len;
}

static inline bool vfd_model_is_sure_of(const struct vfd_model *model, unsigned int table)
{
	return !model->sure_tables || model->sure_tables & BIT(table);
}

/* Whether the module can show this cursor itself, on a blank or on a character. */
static inline bool vfd_model_has_cursor(const struct vfd_model *model, enum vfd_cursor_style style,
					bool on_blank)
{
	u8 styles = on_blank ? model->protocol->blank_cursors : model->protocol->text_cursors;

	return styles & ~model->missing_cursors & BIT(style);
}

void vfd_model_fit(struct vfd_model *copy, const struct vfd_port *port);
void vfd_model_send(const struct vfd_model *model, struct vfd_wire *wire, enum vfd_op op);
void vfd_model_slot_bytes(const struct vfd_model *model, u8 bytes[VFD_MAX_SLOTS]);
bool vfd_model_is_national(const struct vfd_model *model, u8 byte);
u32 vfd_model_char(const struct vfd_model *model, unsigned int table, unsigned int country,
		   u8 byte);

#endif
