// SPDX-License-Identifier: GPL-2.0
/* What to expect of each model. None of it is asked of the driver: the size is the glass's. */
#include "rig.h"

#define LIKE_HD44780(name) { .model = name, .slots = 8, .levels = { 25, 50, 75, 100 }, \
			     .fonts = "rom" }

/* These have 240 steps, of which the driver offers every 24th. */
#define FUTABA(name) { .model = name, .slots = 8, .fonts = "rom", \
		       .levels = { 10, 20, 30, 40, 50, 60, 70, 80, 90, 100 } }

static const struct facts models[VMOD_MODELS] = {
	[VMOD_20L203DA2M] = {
		.model = "20L203DA2M", .slots = 16,
		.levels = { 20, 40, 60, 80, 100 }, .fonts = "european katakana",
		.marks = true,
	},
	[VMOD_20S207DA4] = {
		.model = "20S207DA4", .slots = 16,
		.levels = { 20, 40, 60, 100 }, .fonts = "european katakana",
	},
	[VMOD_20L203DA13] = {
		.model = "20L203DA13", .slots = 4,
		.levels = { 40, 60, 80, 100 },
		.fonts = "cp437 cp850 cp866 cp737 cp862 cp10 cp864 cp852",
		.marks = true, .countries = true,
	},
	[VMOD_20T202DA1J] = LIKE_HD44780("20T202DA1J"),
	[VMOD_20T202DA2JA] = LIKE_HD44780("20T202DA2JA"),
	[VMOD_CU16025] = LIKE_HD44780("CU16025"),
	[VMOD_CU20025] = LIKE_HD44780("CU20025"),
	[VMOD_CU20045] = LIKE_HD44780("CU20045"),
	[VMOD_8_MD_06INKM] = FUTABA("8-MD-06INKM"),
	[VMOD_16_SD_13GINK] = FUTABA("16-SD-13GINK"),
	[VMOD_20S401DA1] = {
		.model = "20S401DA1", .slots = 16,
		.levels = { 25, 50, 75, 100 }, .fonts = "european katakana",
	},
	/* With the slots that siblings.dtsi gives it */
	[VMOD_ESCPOS] = {
		.model = "ESCPOS", .slots = 8,
		.levels = { 20, 40, 60, 100 },
		.fonts = "cp437 katakana cp850 cp860 cp863 cp865 cp1252 cp866 cp852 cp858",
	},
	[VMOD_HD44780] = {
		.model = "HD44780", .slots = 8, .levels = { 100 }, .fonts = "ascii a00 a02",
		.backlit = true,
	},
	[VMOD_12SS42DA1] = {
		.model = "12SS42DA1", .slots = 8,
		.levels = { 50, 56, 62, 69, 75, 81, 87, 94 }, .fonts = "rom",
	},
};

const struct facts *facts(struct display *d)
{
	static struct facts sized;

	sized = models[look(d)->model];
	sized.columns = d->glass.columns;
	sized.rows = d->glass.rows;
	return &sized;
}

unsigned int brightest(struct display *d)
{
	const unsigned int *level = facts(d)->levels;

	while (level[1])
		level++;
	return *level;
}
