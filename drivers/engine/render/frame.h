/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A view in the module's own terms: codes, glyphs and registers.
 */
#ifndef VFD_ENGINE_FRAME_H
#define VFD_ENGINE_FRAME_H

#include "slots.h"
#include "view.h"

/**
 * struct vfd_frame - what a module should hold
 * @chars: The character that each cell stands for.
 * @changed_rows: A bit for each row whose @chars differ from the last frame's,
 *	unless fields share it.
 * @new_rows: Those of them that get new text, rather than text that moves.
 * @cells: The code for each cell.
 * @glyphs: The shape for each of @slots.
 * @slots: A bit for each slot in use.
 * @marks: A bit for each lit mark.
 * @regs: The registers. Its cell counts while a cursor shows. Its table is
 *	%VFD_UNKNOWN if any will do.
 * @letters: The characters that the ROM lacks.
 * @forms: For each cell with one of those, the form that it takes.
 */
struct vfd_frame {
	u32 *chars;
	unsigned int changed_rows;
	unsigned int new_rows;
	u16 *cells;
	struct vfd_glyph glyphs[VFD_MAX_SLOTS];
	u16 slots;
	u64 marks;
	struct vfd_registers regs;
	struct vfd_letters letters;
	struct vfd_form *forms;
};

#endif
