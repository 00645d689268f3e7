// SPDX-License-Identifier: GPL-2.0
/* What to expect of each model. None of it is asked of the driver. */
#include "rig.h"

#define LIKE_HD44780(name, width, height) {					\
	.model = name, .columns = width, .rows = height, .slots = 8,		\
	.levels = { 25, 50, 75, 100 }, .fonts = "rom" }

/* These have 240 steps, of which the driver offers every 24th. */
#define FUTABA(name, width) {							\
	.model = name, .columns = width, .rows = 1, .slots = 8,			\
	.levels = { 10, 20, 30, 40, 50, 60, 70, 80, 90, 100 }, .fonts = "rom" }

static const struct facts models[VMOD_MODELS] = {
	[VMOD_20L203DA2M] = {
		.model = "20L203DA2M", .columns = 20, .rows = 2, .slots = 16,
		.levels = { 20, 40, 60, 80, 100 }, .fonts = "european katakana",
		.marks = true,
	},
	[VMOD_20S207DA4] = {
		.model = "20S207DA4", .columns = 20, .rows = 2, .slots = 16,
		.levels = { 20, 40, 60, 100 }, .fonts = "european katakana",
	},
	[VMOD_20L203DA13] = {
		.model = "20L203DA13", .columns = 20, .rows = 2, .slots = 4,
		.levels = { 40, 60, 80, 100 },
		.fonts = "cp437 cp850 cp866 cp737 cp862 cp10 cp864 cp852",
		.marks = true, .countries = true,
	},
	[VMOD_20T202DA1J] = LIKE_HD44780("20T202DA1J", 20, 2),
	[VMOD_20T202DA2JA] = LIKE_HD44780("20T202DA2JA", 20, 2),
	[VMOD_CU16025] = LIKE_HD44780("CU16025", 16, 2),
	[VMOD_CU20025] = LIKE_HD44780("CU20025", 20, 2),
	[VMOD_CU20045] = LIKE_HD44780("CU20045", 20, 4),
	[VMOD_8_MD_06INKM] = FUTABA("8-MD-06INKM", 8),
	[VMOD_16_SD_13GINK] = FUTABA("16-SD-13GINK", 16),
	[VMOD_20S401DA1] = {
		.model = "20S401DA1", .columns = 20, .rows = 4, .slots = 16,
		.levels = { 25, 50, 75, 100 }, .fonts = "european katakana",
	},
	/* With the slots that siblings.dtsi gives it */
	[VMOD_ESCPOS] = {
		.model = "ESCPOS", .columns = 20, .rows = 2, .slots = 8,
		.levels = { 20, 40, 60, 100 },
		.fonts = "cp437 katakana cp850 cp860 cp863 cp865 cp1252 cp866 cp852 cp858",
	},
	[VMOD_12SS42DA1] = {
		.model = "12SS42DA1", .columns = 12, .rows = 1, .slots = 8,
		.levels = { 50, 56, 62, 69, 75, 81, 87, 94 }, .fonts = "rom",
	},
};

const struct facts *facts(struct display *d)
{
	return &models[look(d)->model];
}

unsigned int brightest(struct display *d)
{
	const unsigned int *level = facts(d)->levels;

	while (level[1])
		level++;
	return *level;
}
