/* SPDX-License-Identifier: GPL-2.0 */
/* Draws a virtual module's glass in a UTF-8 terminal, dot by dot. */
#ifndef VMOD_DRAW_H
#define VMOD_DRAW_H

#include <stdio.h>

#include "../vmod.h"

enum vmod_draw_style {
	VMOD_DRAW_BRAILLE,	/* 20 cells take 62 columns */
	VMOD_DRAW_BLOCKS,	/* half blocks: 20 cells take 123 columns */
};

/* The terminal columns that @glass takes, frame included. */
unsigned int vmod_draw_width(const struct vmod_glass *glass,
			     enum vmod_draw_style style);

/*
 * Draw @glass in a frame that names the model, the brightness and any special
 * mode. Escapes are sent only for @colour. Returns the number of lines, which
 * depends on the model and style alone, so a caller can move up and redraw.
 */
unsigned int vmod_draw(FILE *out, const struct vmod_glass *glass,
		       enum vmod_draw_style style, bool colour);

#endif
