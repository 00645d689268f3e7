// SPDX-License-Identifier: GPL-2.0
/*
 * Finds where each escape ends, whether or not it means anything to us.
 */

#include "../base/number.h"
#include "escape.h"

#define BEL	0x07
#define CAN	0x18
#define SUB	0x1a
#define ESC	0x1b
#define DEL	0x7f

enum {
	OUTSIDE,
	OPENED,
	INTERMEDIATE,	/* as in ESC ( B */
	CSI,
	CHARLCD,
	CHARLCD_ARGUMENTS,
	STRING,		/* a title or the like, up to BEL or ESC \ */
};

static enum vfd_escape_result enter(struct vfd_escape *escape, u8 state)
{
	escape->state = state;
	return VFD_ESCAPE_TAKEN;
}

static enum vfd_escape_result keep(struct vfd_escape *escape, u8 byte)
{
	if (escape->len < VFD_ESCAPE_MAX)
		escape->body[escape->len++] = byte;
	else
		escape->dropped = true;

	return VFD_ESCAPE_TAKEN;
}

static enum vfd_escape_result finish(struct vfd_escape *escape, enum vfd_escape_kind kind,
				     u8 byte)
{
	keep(escape, byte);
	escape->body[escape->len] = '\0';
	escape->kind = kind;
	escape->state = OUTSIDE;

	return escape->dropped ? VFD_ESCAPE_TAKEN : VFD_ESCAPE_COMPLETE;
}

static enum vfd_escape_result take_printable(struct vfd_escape *escape, u8 byte)
{
	switch (escape->state) {
	case OPENED:
		if (byte == '[')
			return enter(escape, CSI);
		if (strchr("]PX^_", byte))
			return enter(escape, STRING);
		escape->state = INTERMEDIATE;
		fallthrough;
	case INTERMEDIATE:
		return byte >= '0' ? finish(escape, VFD_ESCAPE_PLAIN, byte) : keep(escape, byte);
	case CSI:
		if (byte == 'L' && !escape->len)
			return enter(escape, CHARLCD);
		return byte >= '@' ? finish(escape, VFD_ESCAPE_CSI, byte) : keep(escape, byte);
	case CHARLCD:
		if (!strchr("xyGgs", byte))
			return finish(escape, VFD_ESCAPE_CHARLCD, byte);
		escape->state = CHARLCD_ARGUMENTS;
		fallthrough;
	default:
		return byte == ';' ? finish(escape, VFD_ESCAPE_CHARLCD, byte) : keep(escape, byte);
	}
}

enum vfd_escape_result vfd_escape_take(struct vfd_escape *escape, u8 byte)
{
	if (byte == ESC) {
		escape->len = 0;
		escape->dropped = false;
		return enter(escape, OPENED);
	}
	if (escape->state == OUTSIDE)
		return VFD_ESCAPE_NOT_MINE;

	/* A broken escape ends here, and takes no text with it. */
	if (byte == '\n' || byte == CAN || byte == SUB || (byte > DEL && escape->state != STRING)) {
		escape->state = OUTSIDE;
		return VFD_ESCAPE_NOT_MINE;
	}

	if (escape->state == STRING)
		return enter(escape, byte == BEL ? OUTSIDE : STRING);
	if (byte < ' ' || byte == DEL)
		return VFD_ESCAPE_TAKEN;

	return take_printable(escape, byte);
}

/* Read up to @count numbers with semicolons between them. One that is left out stays as it is. */
void vfd_escape_numbers(const char *body, u32 *numbers, unsigned int count)
{
	for (; count-- && *body; body++)
		vfd_take_number(&body, numbers++);
}

/* Read a slot's digit, then two hex digits for each row. Returns the slot, or -1. */
int vfd_escape_glyph(const char *body, struct vfd_glyph *glyph)
{
	int slot = hex_to_bin(*body++);
	unsigned int digits = 0;

	*glyph = (struct vfd_glyph){};
	for (; slot >= 0 && *body && digits < 2 * VFD_GLYPH_MAX_ROWS; body++) {
		int digit = hex_to_bin(*body);

		if (digit >= 0) {
			glyph->rows[digits / 2] |= digits & 1 ? digit : digit << 4;
			digits++;
		}
	}
	return slot;
}
