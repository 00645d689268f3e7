// SPDX-License-Identifier: GPL-2.0
/*
 * What an owner can do about each wrong answer.
 */

#include "check.h"

#define UART		BIT(VFD_INTERFACE_UART)
#define PARALLEL	BIT(VFD_INTERFACE_PARALLEL)
#define THREE_WIRE	BIT(VFD_INTERFACE_3WIRE)

#define NO_CURE		"No setting cures this. Please send the report."

/* The first entry applies whose @model is part of the module's name, and whose buses it has. */
static const struct cure {
	enum symptom symptom;
	const char *model;
	unsigned int interfaces;
	const char *text;
} cures[] = {
	{ SYMPTOM_DARK, "8-MD-06INKM", 0,
	  "EN and /RESET must be high. Check them and the supply by the module's page." },
	{ SYMPTOM_DARK, "16-SD-13GINK", 0,
	  "EN must be high, and 3.3 V signals may be too low. Check by the module's page." },
	{ SYMPTOM_DARK, "HD44780", 0,
	  "Turn the contrast screw. For mere blocks, try backpack=mjkdz, lcdxio or mcp23008." },
	{ SYMPTOM_DARK, "", 0,
	  "Check the supply, the ground and the wires by the module's page; run 'vfdctl doctor'." },

	{ SYMPTOM_REVERSED, "20T202", 0, NO_CURE },
	{ SYMPTOM_REVERSED, "", THREE_WIRE,
	  "Add samsung,reverse-columns ('reverse' in dtoverlay= or MODEL:DEVICE), or remove it." },

	{ SYMPTOM_MISPLACED, "CU20045", 0,
	  "A CU20045-UW4J has its rows at other addresses, and is not supported." },
	{ SYMPTOM_MISPLACED, "HD44780", 0,
	  "Count the cells, and give display_width and display_height, or size=COLUMNSxROWS." },
	{ SYMPTOM_MISPLACED, "", 0,
	  "Compare the name on the module with the model that you gave: sizes differ." },
	{ SYMPTOM_HALF, "", 0,
	  "This glass has the other layout of 16x1: add single_run, or remove it." },

	{ SYMPTOM_GARBLED, "20S401DA1", 0,
	  "Match speed and parity to the jumpers (try even, then none), or check D0 to D7." },
	{ SYMPTOM_GARBLED, "ESCPOS", 0,
	  "Set the display to its ESC/POS or Epson mode, and match its speed and parity." },
	{ SYMPTOM_GARBLED, "HD44780", 0,
	  "Try another backpack=: pcf8574, mjkdz, lcdxio or mcp23008. On GPIO, check D4 to D7." },
	{ SYMPTOM_GARBLED, "", UART | PARALLEL,
	  "Match the speed to the jumpers and check the signal's levels, or check D0 to D7." },
	{ SYMPTOM_GARBLED, "", UART,
	  "Match the speed and parity to the jumpers, and send RS-232 levels." },
	{ SYMPTOM_GARBLED, "", THREE_WIRE,
	  "Check the clock and data wires and their levels, and try a slower clock." },
	{ SYMPTOM_GARBLED, "", 0,
	  "Check the order of the data lines and their levels, and the M68 or i80 jumper." },

	{ SYMPTOM_DOTS, "", 0,
	  "If all fade, the supply is too weak. If a few stay dark, the glass is worn or broken." },
	{ SYMPTOM_LIGHT, "", 0,
	  "If it is inverted, swap backpack=pcf8574 and lcm1602. If stuck, check its jumper." },
	{ SYMPTOM_LEVEL, "", 0,
	  "Near levels can look alike. If none differ, compare the module's name with the model." },

	{ SYMPTOM_GLYPHS, "ESCPOS", 0,
	  "This make draws glyphs in another way: remove glyph-slots or glyph_slots." },
	{ SYMPTOM_FONT, "HD44780", 0,
	  "The LCD has another ROM than 'font' names. Set font=ascii, or the one that passed." },
	{ SYMPTOM_FONT, "", 0,
	  "Set 'font' to a table that passed, if any. 'vfdctl chart' shows which codes differ." },
};

const char *cure_for(const struct vfd_model *model, enum symptom symptom)
{
	const struct cure *cure;

	for (cure = cures; cure < cures + ARRAY_SIZE(cures); cure++) {
		if (cure->symptom == symptom && strcasestr(model->name, cure->model) &&
		    !(cure->interfaces & ~model->connector.interfaces))
			return cure->text;
	}
	return NO_CURE;
}
