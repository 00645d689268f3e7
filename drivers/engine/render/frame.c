// SPDX-License-Identifier: GPL-2.0
/*
 * How each cell is shown: from the ROM, from a glyph slot, by a stand-in or as a
 * question mark, in that order.
 */

#include "frame.h"

#define FULL_BLOCK	0x2588

struct builder {
	struct vfd_frame *frame;
	const struct vfd_view *view;
	const struct vfd_shadow *shadow;
	u8 running_table;
};

void vfd_frame_init(struct vfd_frame *frame, const struct vfd_model *model, struct vfd_arena *arena)
{
	unsigned int cells = vfd_model_cells(model);

	frame->chars = vfd_arena_take(arena, cells, sizeof(*frame->chars));
	frame->cells = vfd_arena_take(arena, cells, sizeof(*frame->cells));
	frame->demands.list = vfd_arena_take(arena, cells + 1, sizeof(*frame->demands.list));
	frame->demands.of_cell = vfd_arena_take(arena, cells, sizeof(*frame->demands.of_cell));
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

static void take_chars(struct vfd_frame *frame, const struct vfd_view *view,
		       const struct vfd_shadow *shadow)
{
	unsigned int row, cell;

	frame->changed_rows = 0;
	frame->new_rows = 0;
	for (row = 0; row < shadow->model->rows; row++)
		compare_row(frame, view, shadow, row);
	for (cell = 0; cell < vfd_model_cells(shadow->model); cell++)
		frame->chars[cell] = wanted_char(view, shadow, cell);
}

static int rom_code(struct builder *builder, unsigned int cell, u32 ch)
{
	return vfd_tables_code(builder->frame, builder->shadow, cell, ch, &builder->running_table);
}

static bool is_user_glyph(u32 ch)
{
	return ch - VFD_USER_GLYPH_BASE < VFD_USER_GLYPHS;
}

static bool find_shape(const struct vfd_view *view, u32 ch, struct vfd_glyph *glyph)
{
	if (!is_user_glyph(ch))
		return vfd_char_glyph(vfd_char_fold(ch), glyph);

	*glyph = view->glyphs[ch - VFD_USER_GLYPH_BASE];
	return view->defined & BIT(ch - VFD_USER_GLYPH_BASE);
}

/* Give @cell what it shows if @ch gets no slot, and return what that loses. */
static enum vfd_need fall_back(struct builder *builder, unsigned int cell, u32 ch)
{
	char standin = vfd_char_standin(ch);
	int code = standin ? rom_code(builder, cell, standin) : -1;

	builder->frame->cells[cell] = code < 0 ? '?' : code;
	if (code < 0)
		return is_user_glyph(ch) ? VFD_NEED_USER : VFD_NEED_MEANING;

	return vfd_char_is_accented(ch) ? VFD_NEED_ACCENT : VFD_NEED_SHAPE;
}

static bool is_ascii_shape(const struct vfd_glyph *glyph)
{
	struct vfd_glyph other;
	u32 ch;

	for (ch = ' '; ch <= '~'; ch++) {
		if (vfd_char_glyph(ch, &other) && vfd_glyph_equal(glyph, &other))
			return true;
	}
	return false;
}

/* Underline; but where that would not show, or make an E of an F, invert. */
static void draw_cursor(struct vfd_glyph *glyph)
{
	struct vfd_glyph underlined = *glyph;
	unsigned int row;

	underlined.rows[VFD_GLYPH_ROWS - 1] = VFD_GLYPH_ROW_MASK;
	if (!vfd_glyph_equal(&underlined, glyph) && !is_ascii_shape(&underlined)) {
		*glyph = underlined;
		return;
	}

	for (row = 0; row < VFD_GLYPH_ROWS; row++)
		glyph->rows[row] ^= VFD_GLYPH_ROW_MASK;
}

static void fill_cell(struct builder *builder, unsigned int cell, bool has_cursor)
{
	const struct vfd_view *view = builder->view;
	bool lit = has_cursor && view->cursor_lit;
	u32 ch = builder->frame->chars[cell];
	int code = rom_code(builder, cell, ch);
	enum vfd_need need = VFD_NEED_ACCENT;
	struct vfd_glyph glyph;

	ch = vfd_text_unicode(builder->shadow->model, ch);
	if (code >= 0)
		builder->frame->cells[cell] = code;
	else
		need = fall_back(builder, cell, ch);
	if (code >= 0 && !has_cursor)
		return;

	if (code == VFD_CODE_BLANK || !builder->shadow->model->nr_slots ||
	    !find_shape(view, ch, &glyph)) {
		if (lit)
			builder->frame->cells[cell] = '_';
		return;
	}

	/* Both halves of a blink keep their slots, so that it displaces nothing. */
	if (code < 0 && (!has_cursor || view->cursor == VFD_CURSOR_BLINK))
		vfd_demand(&builder->frame->demands, &glyph, need, lit ? VFD_UNKNOWN : cell);
	if (has_cursor) {
		draw_cursor(&glyph);
		if (need < VFD_NEED_CURSOR)
			need = VFD_NEED_CURSOR;
		vfd_demand(&builder->frame->demands, &glyph, need, lit ? cell : VFD_UNKNOWN);
	}
}

static void fill_slots(struct vfd_frame *frame, unsigned int cells)
{
	const struct vfd_demands *demands = &frame->demands;
	const struct vfd_demand *demand;
	unsigned int cell;

	frame->slots = 0;
	for (demand = demands->list; demand < demands->list + demands->count; demand++) {
		if (demand->granted) {
			frame->slots |= BIT(demand->slot);
			frame->glyphs[demand->slot] = demand->glyph;
		}
	}

	for (cell = 0; cell < cells; cell++) {
		if (!demands->of_cell[cell])
			continue;
		demand = &demands->list[demands->of_cell[cell] - 1];
		if (demand->granted)
			frame->cells[cell] = VFD_CODE_SLOT | demand->slot;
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
	struct builder builder = {
		.frame = frame,
		.view = view,
		.shadow = shadow,
		.running_table = shadow->regs.table == VFD_UNKNOWN ? 0 : shadow->regs.table,
	};
	unsigned int cell, drawn_cursor;

	frame->demands.count = 0;
	memset(frame->demands.of_cell, 0, vfd_model_cells(model));
	take_chars(frame, view, shadow);
	vfd_tables_choose(frame, view, shadow);
	drawn_cursor = choose_cursor(frame, view, shadow);

	for (cell = 0; cell < vfd_model_cells(model); cell++)
		fill_cell(&builder, cell, cell == drawn_cursor);
	vfd_slots_assign(slots, shadow, &frame->demands);
	fill_slots(frame, vfd_model_cells(model));

	frame->regs.level = erases_to_darken(view, model) ? shadow->regs.level : view->level;
	frame->marks = view->settings.marks;
	if (view->settings.test == VFD_TEST_ALL_ON && model->protocol->set_mark)
		frame->marks = GENMASK_ULL(model->columns - 1, 0);
}
