/* SPDX-License-Identifier: GPL-2.0 */
/* The HD44780-like controller, for the modules that have one. */
#ifndef VMOD_HD44780_H
#define VMOD_HD44780_H

#include "../internal.h"

/* The top set bit names an instruction. */
enum {
	CLEAR = 0x01, HOME = 0x02, ENTRY_MODE = 0x04, DISPLAY = 0x08, SHIFT = 0x10,
	FUNCTION_SET = 0x20, SET_CGRAM = 0x40, SET_DDRAM = 0x80,
};

/* Their bits, by the datasheet's names. */
enum {
	ENTRY_ID = 0x02, ENTRY_S = 0x01, DISPLAY_D = 0x04, DISPLAY_C = 0x02, DISPLAY_B = 0x01,
	SHIFT_SC = 0x08, SHIFT_RL = 0x04, FUNCTION_IF = 0x10, FUNCTION_N = 0x08,
	FUNCTION_BR = 0x03, BUSY_FLAG = 0x80,
};

#define EXEC_NS		(37 * VMOD_US)

/* A "word" is a byte, with INPUT_RS if it is data. */
static inline bool is_function_set(unsigned int word)
{
	return word / FUNCTION_SET == 1;
}

/* Take a write strobe. Returns the word that it completes, or -1. */
int vmod_hd44780_strobe(struct vmod *m, unsigned int value);

/* Execute a word. Of Function Set, this takes only the bus width, and the caller does the rest. */
void vmod_hd44780_execute(struct vmod *m, unsigned int word);

void vmod_hd44780_become_busy(struct vmod *m, __u64 ns);
void vmod_hd44780_draw(struct vmod *m);
void vmod_hd44780_set_lines(struct vmod *m, unsigned int function_set);

/* For struct vmod_ops. Execute a Function Set before calling vmod_hd44780_meddle(). */
void vmod_hd44780_power_on(struct vmod *m);
int vmod_hd44780_cursor_cell(const struct vmod *m);
void vmod_hd44780_meddle(struct vmod *m, __u32 *seed);

#endif
