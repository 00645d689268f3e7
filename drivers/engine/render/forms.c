// SPDX-License-Identifier: GPL-2.0
/*
 * The forms of a letter that the ROM lacks: itself, its other case, and either
 * of those with fewer accents. Failing them, an ASCII stand-in or a question
 * mark. Those that the ROM has are free; the others have to win a slot.
 */

#include "font.h"
#include "forms.h"
#include "tables.h"

#define FIRST_CYRILLIC	0x400
#define LAST_CYRILLIC	0x52f
#define FIRST_BLOCK	0x2580
#define FIRST_SHADE	0x2591
#define LAST_SHADE	0x2593
#define LAST_BLOCK	0x259f
#define TWO_BARS	0x268c	/* a piece of the big digits */

/* Returns the letter of @cell, which holds @ch. */
struct vfd_letter *vfd_letters_add(struct vfd_frame *frame, unsigned int cell, u32 ch)
{
	struct vfd_letters *letters = &frame->letters;
	struct vfd_letter *letter = letters->list;

	while (letter < letters->list + letters->count && letter->ch != ch)
		letter++;
	if (letter == letters->list + letters->count) {
		*letter = (struct vfd_letter){ .ch = ch, .cell = cell };
		letters->count++;
	}

	if (frame->forms[cell].ch)
		letter->past = frame->forms[cell];
	letters->of_cell[cell] = letter - letters->list + 1;
	return letter;
}

static bool is_user_glyph(u32 ch)
{
	return ch - VFD_USER_GLYPH_BASE < VFD_USER_GLYPHS;
}

/* @ch is folded. */
static bool find_glyph(const struct vfd_view *view, u32 ch, struct vfd_glyph *glyph)
{
	if (is_user_glyph(ch)) {
		*glyph = view->glyphs[ch - VFD_USER_GLYPH_BASE];
		return view->defined & BIT(ch - VFD_USER_GLYPH_BASE);
	}
	return vfd_char_glyph(ch, glyph);
}

/*
 * Fit the font's seven rows for @ch to a cell of eight. Blocks continue to the bottom of
 * the cell, so that bars and big digits join up. Letters stand where the ROM's do.
 */
static void fit_to_cell(const struct vfd_frame *frame, const struct vfd_model *model, u32 ch,
			struct vfd_glyph *glyph)
{
	u8 *rows = glyph->rows, table = frame->regs.table;

	if (!model->eighth_row || is_user_glyph(ch))
		return;

	if (ch >= FIRST_SHADE && ch <= LAST_SHADE) {
		rows[VFD_GLYPH_ROWS] = rows[VFD_GLYPH_ROWS - 2];
	} else if ((ch >= FIRST_BLOCK && ch <= LAST_BLOCK) || ch == TWO_BARS) {
		rows[VFD_GLYPH_ROWS] = rows[VFD_GLYPH_ROWS - 1];
	} else if (table != VFD_UNKNOWN && model->lowered_tables & BIT(table)) {
		memmove(rows + 1, rows, VFD_GLYPH_ROWS);
		rows[0] = 0;
	}
}

/* Ask for a slot for @form, with these dots. */
static void add_shape(struct vfd_letters *letters, struct vfd_form *form,
		      const struct vfd_glyph *glyph)
{
	unsigned int i = 0;

	while (i < letters->nr_shapes && !vfd_glyph_equal(&letters->shapes[i].glyph, glyph))
		i++;
	if (i == letters->nr_shapes) {
		letters->shapes[i] = (struct vfd_shape){
			.glyph = *glyph,
			.ch = form->ch,
			.slot = VFD_UNKNOWN,
		};
		letters->nr_shapes++;
	}
	form->shape = i + 1;
}

/* Returns whether the ROM has @ch, which @letter then shows. */
static bool take_from_rom(const struct vfd_frame *frame, const struct vfd_shadow *shadow,
			  struct vfd_letter *letter, u32 ch, enum vfd_loss loss)
{
	u8 table = shadow->regs.table == VFD_UNKNOWN ? 0 : shadow->regs.table;
	int code = vfd_tables_code(frame, shadow, letter->cell, ch, &table);

	if (code < 0)
		return false;

	letter->shown = (struct vfd_form){ .ch = ch, .loss = loss };
	letter->code = code;
	return true;
}

/* Its marks make letters of their own, with their own sounds. */
static bool is_cyrillic(u32 ch)
{
	return ch >= FIRST_CYRILLIC && ch <= LAST_CYRILLIC;
}

/* List the forms of @letter, the least loss first, whether or not they are drawn. */
static void list_forms(struct vfd_letter *letter)
{
	unsigned int bare_loss = is_cyrillic(letter->ch) ? VFD_LOSS_NEIGHBOUR : 0;
	u32 bare[VFD_LOSS_CASE] = { letter->ch };
	unsigned int loss, accents;
	u32 ch;

	for (accents = 1; accents < ARRAY_SIZE(bare) && bare[accents - 1]; accents++)
		bare[accents] = vfd_char_base(bare[accents - 1]);

	for (loss = 0; loss < VFD_LOSS_LETTER && letter->nr_forms < VFD_MAX_FORMS; loss++) {
		accents = loss % VFD_LOSS_CASE;
		ch = bare[accents];
		if (!ch || (loss & VFD_LOSS_NEIGHBOUR) != (accents ? bare_loss : 0))
			continue;

		ch = vfd_char_fold(loss & VFD_LOSS_CASE ? vfd_char_other_case(ch) : ch);
		if (ch && ch <= U16_MAX)
			letter->forms[letter->nr_forms++] = (struct vfd_form){ ch, loss, 0 };
	}
}

/*
 * A letter that is in its other case stays so for as long as it travels over
 * the glass. If it took each slot that fell free, it would flip to and fro.
 */
static void hold_case(struct vfd_letter *letter)
{
	const struct vfd_form *form;
	unsigned int count = 0;

	for (form = letter->forms; form < letter->forms + letter->nr_forms; form++) {
		if (form->loss & VFD_LOSS_CASE && form->loss >= letter->past.loss)
			letter->forms[count++] = *form;
	}
	letter->nr_forms = count;
}

/* Show the best form that needs no slot, and forget those that are worse. */
static void fall_back(const struct vfd_frame *frame, const struct vfd_shadow *shadow,
		      struct vfd_letter *letter)
{
	const struct vfd_form *form;
	char standin;

	for (form = letter->forms; form < letter->forms + letter->nr_forms; form++) {
		if (form->loss && take_from_rom(frame, shadow, letter, form->ch, form->loss)) {
			letter->nr_forms = form - letter->forms;
			return;
		}
	}

	/*
	 * A digit stands in only for a letter that looks like it, as 3 does for the
	 * Cyrillic Ze. That misleads less than other stand-ins, so it gets a slot later.
	 */
	standin = vfd_char_standin(letter->ch);
	if (!standin ||
	    !take_from_rom(frame, shadow, letter, standin, VFD_LOSS_LETTER + !isdigit(standin)))
		take_from_rom(frame, shadow, letter, '?',
			      is_user_glyph(letter->ch) ? VFD_LOSS_USER : VFD_LOSS_MEANING);
}

/* A letter asks for a slot only for the best of its forms that is drawn. */
static void ask_for_slot(struct vfd_frame *frame, const struct vfd_view *view,
			 const struct vfd_model *model, struct vfd_letter *letter)
{
	struct vfd_glyph glyph;
	struct vfd_form *form;

	for (form = letter->forms; form < letter->forms + letter->nr_forms; form++) {
		if (find_glyph(view, form->ch, &glyph)) {
			fit_to_cell(frame, model, letter->ch, &glyph);
			add_shape(&frame->letters, form, &glyph);
			return;
		}
	}
}

/* Its other forms are to be had if another letter asks for them. */
static void share_shapes(const struct vfd_letters *letters, struct vfd_letter *letter)
{
	struct vfd_form *form;
	unsigned int i;

	for (form = letter->forms; form < letter->forms + letter->nr_forms; form++) {
		for (i = 0; i < letters->nr_shapes && !form->shape; i++) {
			if (letters->shapes[i].ch == form->ch)
				form->shape = i + 1;
		}
	}
}

/* Once all letters are added: find what each shows without a slot, and what with one. */
void vfd_letters_find_forms(struct vfd_frame *frame, const struct vfd_view *view,
			    const struct vfd_shadow *shadow)
{
	struct vfd_letters *letters = &frame->letters;
	struct vfd_letter *letter, *end = letters->list + letters->count;

	letters->nr_shapes = 0;
	for (letter = letters->list; letter < end; letter++) {
		list_forms(letter);
		if (view->moving && letter->past.loss & VFD_LOSS_CASE)
			hold_case(letter);
		fall_back(frame, shadow, letter);
		if (letter->cells)
			ask_for_slot(frame, view, shadow->model, letter);
	}

	for (letter = letters->list; letter < end; letter++)
		share_shapes(letters, letter);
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

/* After vfd_letters_find_forms(). A drawn cursor competes for a slot as a letter of its own. */
void vfd_letters_add_cursor(struct vfd_frame *frame, const struct vfd_view *view,
			    const struct vfd_model *model, unsigned int cell)
{
	u32 ch = vfd_text_unicode(model, frame->chars[cell]);
	struct vfd_letters *letters = &frame->letters;
	struct vfd_letter *cursor = &letters->list[letters->count];
	struct vfd_glyph glyph;

	*cursor = (struct vfd_letter){ .code = frame->cells[cell] };
	if (letters->of_cell[cell])
		*cursor = letters->list[letters->of_cell[cell] - 1];
	cursor->under = letters->of_cell[cell];

	while (ch && !find_glyph(view, vfd_char_fold(ch), &glyph))
		ch = vfd_char_base(ch);

	if (!ch || vfd_char_is_blank(ch) || !model->nr_slots) {
		cursor->code = '_';
		cursor->nr_forms = 0;
	} else {
		if (cursor->shown.loss < VFD_LOSS_CURSOR)
			cursor->shown.loss = VFD_LOSS_CURSOR;
		cursor->cells = 1;
		cursor->nr_forms = 1;
		cursor->forms[0] = (struct vfd_form){};
		draw_cursor(&glyph);
		fit_to_cell(frame, model, ch, &glyph);
		add_shape(letters, cursor->forms, &glyph);
	}

	letters->count++;
	if (view->cursor_lit)
		letters->of_cell[cell] = letters->count;
}
