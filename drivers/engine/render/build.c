// SPDX-License-Identifier: GPL-2.0
/*
 * A code for each cell: the ROM's if it has the character, and otherwise that of
 * the form which forms.c finds and slots.c can afford.
 */

#include "build.h"
#include "forms.h"
#include "tables.h"

#define FULL_BLOCK	0x2588

void vfd_frame_init(struct vfd_frame *frame, const struct vfd_model *model, struct vfd_arena *arena)
{
	unsigned int cells = vfd_model_cells(model);
	struct vfd_letters *letters = &frame->letters;

	frame->chars = vfd_arena_take(arena, cells, sizeof(*frame->chars));
	frame->cells = vfd_arena_take(arena, cells, sizeof(*frame->cells));
	frame->forms = vfd_arena_take(arena, cells, sizeof(*frame->forms));
	letters->list = vfd_arena_take(arena, cells + 1, sizeof(*letters->list));
	letters->shapes = vfd_arena_take(arena, cells + 1, sizeof(*letters->shapes));
	letters->of_cell = vfd_arena_take(arena, cells, sizeof(*letters->of_cell));
}

static bool erases_to_darken(const struct vfd_view *view, const struct vfd_model *model)
{
	return !view->level && !model->protocol->darken;
}

/* The cell of the view that @cell of the module shows, and the other way round. */
static unsigned int mirror(const struct vfd_shadow *shadow, unsigned int cell)
{
	unsigned int columns = shadow->model->columns;

	if (shadow->wire.port->reverse_columns)
		return cell + columns - 1 - 2 * (cell % columns);
	return cell;
}

static u32 wanted_char(const struct vfd_view *view, const struct vfd_shadow *shadow,
		       unsigned int cell)
{
	if (erases_to_darken(view, shadow->model))
		return ' ';
	if (view->settings.test == VFD_TEST_ALL_ON)
		return FULL_BLOCK;
	return view->chars[mirror(shadow, cell)];
}

/* Text moves if several cells change, and half of their letters come the same short way. */
static void compare_row(struct vfd_frame *frame, const struct vfd_view *view,
			const struct vfd_shadow *shadow, unsigned int row)
{
	unsigned int cell, i, changed = 0, letters = 0, columns = shadow->model->columns;
	const int ways[] = { 1, 2, 3, 4, -1, -2, -3, -4, columns, -columns };
	u8 came[ARRAY_SIZE(ways)] = {}, most = 0;

	for (cell = row * columns; cell < (row + 1) * columns; cell++) {
		u32 ch = wanted_char(view, shadow, cell);

		changed += ch != frame->chars[cell];
		if (ch == frame->chars[cell] || ch == ' ')
			continue;
		letters++;
		for (i = 0; i < ARRAY_SIZE(ways); i++) {
			if (cell + ways[i] < vfd_model_cells(shadow->model) &&
			    frame->chars[cell + ways[i]] == ch && ++came[i] > most)
				most = came[i];
		}
	}

	if (changed)
		frame->changed_rows |= BIT(row);
	if (changed == 1 || (changed && (!most || 2 * most < letters)))
		frame->new_rows |= BIT(row);
}

/* Move the last frame's forms to where their letters are now, and forget those that left. */
static void follow_forms(struct vfd_frame *frame, const struct vfd_view *view,
			 const struct vfd_shadow *shadow)
{
	unsigned int at, cell, from;
	u32 ch;

	for (at = 0; at < vfd_model_cells(shadow->model); at++) {
		cell = mirror(shadow, at);
		ch = wanted_char(view, shadow, cell);
		if (frame->chars[cell] == ch)
			continue;

		frame->forms[cell] = (struct vfd_form){};
		if (!view->moving || !((at + 1) % shadow->model->columns))
			continue;

		from = mirror(shadow, at + 1);
		if (frame->chars[from] == ch)
			frame->forms[cell] = frame->forms[from];
	}
}

static void take_chars(struct vfd_frame *frame, const struct vfd_view *view,
		       const struct vfd_shadow *shadow)
{
	unsigned int row, cell;

	frame->changed_rows = 0;
	frame->new_rows = 0;
	for (row = 0; row < shadow->model->rows; row++)
		compare_row(frame, view, shadow, row);
	if (frame->letters.count)
		follow_forms(frame, view, shadow);
	for (cell = 0; cell < vfd_model_cells(shadow->model); cell++)
		frame->chars[cell] = wanted_char(view, shadow, cell);
}

/* Fill the cells that the ROM can, and list the letters of the others. */
static void fill_from_rom(struct vfd_frame *frame, const struct vfd_view *view,
			  const struct vfd_shadow *shadow, unsigned int drawn_cursor)
{
	u8 table = shadow->regs.table == VFD_UNKNOWN ? 0 : shadow->regs.table;
	const struct vfd_model *model = shadow->model;
	struct vfd_letter *letter;
	unsigned int cell;
	int code;

	frame->letters.count = 0;
	for (cell = 0; cell < vfd_model_cells(model); cell++) {
		code = vfd_tables_code(frame, shadow, cell, frame->chars[cell], &table);
		if (code >= 0) {
			frame->cells[cell] = code;
			frame->letters.of_cell[cell] = 0;
			continue;
		}

		/* Both halves of a blink keep their slots, so that it displaces nothing. */
		letter = vfd_letters_add(frame, cell, vfd_text_unicode(model, frame->chars[cell]));
		letter->cells += cell != drawn_cursor || view->cursor == VFD_CURSOR_BLINK;
	}
}

static void fill_letters(struct vfd_frame *frame, unsigned int cells)
{
	const struct vfd_letters *letters = &frame->letters;
	const struct vfd_letter *letter;
	const struct vfd_shape *shape;
	unsigned int cell;

	frame->slots = 0;
	for (cell = 0; cell < cells; cell++) {
		frame->forms[cell] = (struct vfd_form){};
		if (!letters->of_cell[cell])
			continue;

		letter = &letters->list[letters->of_cell[cell] - 1];
		frame->forms[cell] = letter->under ? letters->list[letter->under - 1].shown :
						     letter->shown;
		frame->cells[cell] = letter->code;
		if (letter->shown.shape) {
			shape = &letters->shapes[letter->shown.shape - 1];
			frame->cells[cell] = VFD_CODE_SLOT | shape->slot;
		}
	}

	for (shape = letters->shapes; shape < letters->shapes + letters->nr_shapes; shape++) {
		if (shape->granted) {
			frame->slots |= BIT(shape->slot);
			frame->glyphs[shape->slot] = shape->glyph;
		}
	}
}

/* Use the module's cursor if it will do. Else returns the cell to draw one in. */
static unsigned int choose_cursor(struct vfd_frame *frame, const struct vfd_view *view,
				  const struct vfd_shadow *shadow)
{
	unsigned int cell = mirror(shadow, view->cursor_cell);

	frame->regs.cursor = VFD_CURSOR_OFF;
	frame->regs.cell = VFD_UNKNOWN;
	if (view->cursor == VFD_CURSOR_OFF || view->settings.test != VFD_TEST_OFF ||
	    erases_to_darken(view, shadow->model))
		return VFD_UNKNOWN;

	if (!vfd_model_has_cursor(shadow->model, view->cursor, frame->chars[cell] == ' '))
		return cell;

	frame->regs.cursor = view->cursor;
	frame->regs.cell = cell;
	return VFD_UNKNOWN;
}

/**
 * vfd_frame_build() - choose how to show a view
 * @frame: The last frame, which becomes the new one.
 * @view: What to show.
 * @shadow: What the module holds. Among equal choices, that is kept.
 * @slots: Likewise.
 */
void vfd_frame_build(struct vfd_frame *frame, const struct vfd_view *view,
		     const struct vfd_shadow *shadow, struct vfd_slots *slots)
{
	const struct vfd_model *model = shadow->model;
	unsigned int drawn_cursor;

	take_chars(frame, view, shadow);
	vfd_tables_choose(frame, view, shadow);
	drawn_cursor = choose_cursor(frame, view, shadow);

	fill_from_rom(frame, view, shadow, drawn_cursor);
	vfd_letters_find_forms(frame, view, shadow);
	if (drawn_cursor != VFD_UNKNOWN)
		vfd_letters_add_cursor(frame, view, model, drawn_cursor);
	vfd_slots_assign(slots, shadow, &frame->letters);
	fill_letters(frame, vfd_model_cells(model));

	/* Clearing or shifting a row would disturb the neighbours of a field. */
	frame->changed_rows &= ~view->shared_rows;
	frame->new_rows &= ~view->shared_rows;

	frame->regs.level = erases_to_darken(view, model) ? shadow->regs.level : view->level;
	frame->marks = view->settings.marks;
	if (view->settings.test == VFD_TEST_ALL_ON && model->protocol->set_mark)
		frame->marks = GENMASK_ULL(model->columns - 1, 0);
}
