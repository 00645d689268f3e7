// SPDX-License-Identifier: GPL-2.0
/* What to expect of each model. None of it is asked of the driver. */
#include "rig.h"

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
	[VMOD_20T202DA1J] = {
		.model = "20T202DA1J", .columns = 20, .rows = 2, .slots = 8,
		.levels = { 25, 50, 75, 100 }, .fonts = "rom",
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
