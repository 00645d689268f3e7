/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The characters of a frame that the ROM lacks, and the forms that each can
 * take. They are called letters here, though some are signs.
 */
#ifndef VFD_ENGINE_LETTERS_H
#define VFD_ENGINE_LETTERS_H

#include "../base/charset.h"

/*
 * What a reader loses by a form, the least harm first. Those before
 * %VFD_LOSS_LETTER add up, and leave a letter that can still be read. Slots go
 * to the highest grade of loss first.
 */
enum vfd_loss {
	VFD_LOSS_NONE		= 0x00,
	VFD_LOSS_ACCENT		= 0x01,	/* for each, up to three */
	VFD_LOSS_CASE		= 0x04,
	VFD_LOSS_NEIGHBOUR	= 0x08,	/* without its mark it is another of its alphabet */
	VFD_LOSS_LETTER		= 0x10,	/* an ASCII character stands in */
	VFD_LOSS_CURSOR		= 0x18,	/* the cursor is not seen */
	VFD_LOSS_MEANING	= 0x20,	/* there is only a question mark */
	VFD_LOSS_USER		= 0x28,	/* likewise, for a glyph of the user's */
};

#define VFD_LOSS_GRADE		0x38

/* Of those with all its accents or fewer, in either case, a letter keeps the best few. */
#define VFD_MAX_FORMS		4

/**
 * struct vfd_form - one way to show a letter
 * @ch: The character that is seen, folded. 0 is no form at all.
 * @loss: An &enum vfd_loss.
 * @shape: 1 + its index in &vfd_letters.shapes, or 0 if it takes no slot.
 */
struct vfd_form {
	u16 ch;
	u8 loss;
	u8 shape;
};

/**
 * struct vfd_letter - a character that the ROM lacks, or a drawn cursor
 * @ch: The character, not folded.
 * @cell: The first that holds it.
 * @cells: How many want a slot for it.
 * @under: For a cursor, 1 + the index of the letter that it is drawn on, or 0.
 * @past: What it showed in the last frame, if it has stayed on the glass.
 * @shown: The best form that it has so far.
 * @code: The ROM's code for what it shows without a slot.
 * @nr_forms: How many @forms there are.
 * @forms: Better ones, which need a slot.
 */
struct vfd_letter {
	u32 ch;
	u8 cell;
	u8 cells;
	u8 under;
	struct vfd_form past;
	struct vfd_form shown;
	u16 code;
	u8 nr_forms;
	struct vfd_form forms[VFD_MAX_FORMS];
};

/**
 * struct vfd_claim - what a slot for one shape would mend
 * @grade: The highest grade of loss that it would end.
 * @kept: Without it a letter would get worse on the glass.
 * @cells: How many have a loss of that grade.
 * @gain: All the loss that it would end in them.
 */
struct vfd_claim {
	u8 grade;
	bool kept;
	u8 cells;
	u16 gain;
};

/**
 * struct vfd_shape - dots that want a slot
 * @glyph: The dots.
 * @ch: The folded character that they draw, or 0.
 * @slot: The one that it has, or %VFD_UNKNOWN.
 * @granted: It is to have one.
 * @claim: Its case for the next slot.
 */
struct vfd_shape {
	struct vfd_glyph glyph;
	u16 ch;
	u8 slot;
	bool granted;
	struct vfd_claim claim;
};

/**
 * struct vfd_letters - all those of a frame
 * @list: One for each cell at most, and one for the cursor.
 * @count: How many.
 * @shapes: The best drawing of each; equal ones are listed once.
 * @nr_shapes: How many.
 * @of_cell: For each cell, 1 + its index in @list, or 0.
 */
struct vfd_letters {
	struct vfd_letter *list;
	unsigned int count;
	struct vfd_shape *shapes;
	unsigned int nr_shapes;
	u8 *of_cell;
};

static inline bool vfd_glyph_equal(const struct vfd_glyph *a, const struct vfd_glyph *b)
{
	return !memcmp(a, b, sizeof(*a));
}

#endif
