// SPDX-License-Identifier: GPL-2.0
#include "made-up.h"

static const enum vmod_model bases[] = { VMOD_20L203DA2M, VMOD_20S207DA4, VMOD_20L203DA13 };
static const u8 sizes[][2] = {
	{ 8, 1 }, { 40, 1 }, { 16, 2 }, { 40, 2 }, { 24, 3 }, { 20, 4 }, { 40, 4 },
};

const unsigned int nr_made_up = ARRAY_SIZE(bases) * ARRAY_SIZE(sizes);

const struct wiring *made_up(unsigned int index)
{
	const u8 *size = sizes[index / ARRAY_SIZE(bases)];
	static struct vfd_model model;
	static struct wiring wiring;
	static char name[64];

	wiring = wirings[bases[index % ARRAY_SIZE(bases)]];
	model = *wiring.model;
	model.columns = size[0];
	model.rows = size[1];
	sprintf(name, "%s as %ux%u", model.name, model.columns, model.rows);

	wiring.name = name;
	wiring.model = &model;
	wiring.config.columns = model.columns;
	wiring.config.rows = model.rows;
	wiring.config.baud = 9600;
	return &wiring;
}

static const u8 lcd_sizes[][3] = {
	{ 8, 1 }, { 8, 2 }, { 16, 1 }, { 16, 1, true }, { 16, 2 }, { 16, 4 }, { 20, 2 }, { 20, 4 },
	{ 24, 2 }, { 40, 2 },
};

const unsigned int nr_lcds = (VMOD_BOARDS - 1) * ARRAY_SIZE(lcd_sizes);

const struct wiring *lcd(unsigned int index)
{
	const u8 *size = lcd_sizes[index % ARRAY_SIZE(lcd_sizes)];
	static struct wiring wiring;
	static char name[64];

	wiring = wirings[VMOD_HD44780];
	wiring.name = name;
	wiring.config.board = 1 + index / ARRAY_SIZE(lcd_sizes);
	wiring.config.columns = size[0];
	wiring.config.rows = size[1];
	wiring.config.single_run = size[2];
	sprintf(name, "HD44780 %ux%u%s, %s", size[0], size[1], size[2] ? ", single run" : "",
		vmod_board_name(wiring.config.board));
	return &wiring;
}
