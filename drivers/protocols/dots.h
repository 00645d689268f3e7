/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The layouts in which modules take a glyph's dots.
 */
#ifndef VFD_MODELS_DOTS_H
#define VFD_MODELS_DOTS_H

#include "../engine/base/charset.h"
#include "../engine/base/wire.h"

/* Send the dots row by row in five bytes, starting at the top bit of the first byte. */
static inline void vfd_put_packed_rows(struct vfd_wire *wire, const struct vfd_glyph *glyph)
{
	unsigned int row;
	u64 bits = 0;
	int shift;

	for (row = 0; row < VFD_GLYPH_ROWS; row++)
		bits = (bits | glyph->rows[row]) << VFD_GLYPH_COLUMNS;
	for (shift = 32; shift >= 0; shift -= 8)
		vfd_wire_put(wire, (u8)(bits >> shift));
}

/*
 * Send a byte for each column, from the left. The top dot is bit 0 or bit 6, and @bit_7 is
 * ORed into each byte.
 */
static inline void vfd_put_columns(struct vfd_wire *wire, const struct vfd_glyph *glyph,
				   bool top_is_bit_0, u8 bit_7)
{
	unsigned int row, dot;
	u8 byte;

	for (dot = BIT(VFD_GLYPH_COLUMNS - 1); dot; dot >>= 1) {
		for (byte = bit_7, row = 0; row < VFD_GLYPH_ROWS; row++) {
			if (glyph->rows[row] & dot)
				byte |= BIT(top_is_bit_0 ? row : VFD_GLYPH_ROWS - 1 - row);
		}
		vfd_wire_put(wire, byte);
	}
}

#endif
