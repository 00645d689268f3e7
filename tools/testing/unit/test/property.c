// SPDX-License-Identifier: GPL-2.0
/*
 * Random screens in many languages. judge_update() holds each against the three
 * rules: a cell ends as its letter or that letter's stand-in; no slot is
 * redefined under a cell that keeps its shape, which it sees by looking after
 * every byte; and no stand-in remains while a slot is free.
 */
#include "../alphabets.h"
#include "../made-up.h"
#include "common.h"

#define FRAMES	40

static struct vfd_writer writer;

static void write_letters(unsigned int count)
{
	unsigned int languages[] = { 0, below(NR_ALPHABETS), below(NR_ALPHABETS) };
	unsigned int first = below(3), variety = 1 + below(40);

	vfd_attr_set(&rig.loop.display, VFD_ATTR_ENCODING, VFD_ENCODING_UTF8, 0);
	while (count--) {
		unsigned int language = languages[first + below(3 - first)];
		char bytes[VFD_UTF8_MAX + 1] = "";

		vfd_utf8_encode(letter_of(language, below(variety)), bytes);
		write_to(&writer, bytes);
	}
}

static void write_escape(const char *format, unsigned int a, unsigned int b)
{
	char text[32];

	sprintf(text, format, a, b);
	write_to(&writer, text);
}

/* A few, so that they stand among the other text. */
static void write_rom_bytes(void)
{
	if (rig.model->countries)
		vfd_attr_set(&rig.loop.display, VFD_ATTR_COUNTRY, below(11), 0);

	vfd_attr_set(&rig.loop.display, VFD_ATTR_ENCODING, VFD_ENCODING_ROM, 0);
	write_escape("%c%c", ' ' + below(0x60), 0x80 + below(0x80));
	vfd_attr_set(&rig.loop.display, VFD_ATTR_ENCODING, !below(4), 0);
}

static void choose_font(unsigned int font)
{
	if (rig_has_font(&rig, font))
		vfd_attr_set(&rig.loop.display, VFD_ATTR_FONT, font, 0);
}

static void change_something(void)
{
	const struct vfd_model *model = rig.model;

	switch (below(16)) {
	case 0 ... 2:
		write_to(&writer, "\f");
		write_letters(below(vfd_model_cells(model) + 1));
		break;
	case 3 ... 5:
		write_escape("\033[%u;%uH\033[K", 1 + below(model->rows), 1);
		write_letters(below(model->columns + 1));
		break;
	case 6 ... 7:
		write_escape("\033[%u;%uH", 1 + below(model->rows), 1 + below(model->columns));
		write_letters(1 + below(3));
		break;
	case 8:
		write_to(&writer, "\033[2;99H\n");
		write_letters(below(model->columns + 1));
		break;
	case 9:
		write_escape("\033[LG%x15%06x;", below(10), below(1 << 21));
		break;
	case 10:
		choose_font(below(2) * below(model->nr_tables + 1));
		break;
	case 11:
		write_rom_bytes();
		break;
	case 12 ... 13:
		write_escape("\033[%u;%u", 1 + below(model->rows), 1 + below(model->columns));
		write_escape(";%u;%uw", below(model->columns), below(3));
		write_letters(below(model->columns));
		write_to(&writer, "\n");
		break;
	case 14:
		write_escape("\033[%up", below(2) * 500, 0);
		write_letters(below(model->columns));
		break;
	default:
		vfd_attr_set(&rig.loop.display, VFD_ATTR_CURSOR, below(2) * below(3), 0);
		vfd_attr_set(&rig.loop.display, VFD_ATTR_LINE_OVERFLOW, below(4), 0);
	}
}

static bool is_accented(u32 ch)
{
	return vfd_char_is_ascii(vfd_char_fold(vfd_char_base(ch)));
}

/* No accent is kept at the price of a question mark. */
static const char *judge_priorities(void)
{
	bool starved = false, spoilt = false;
	struct vfd_glyph glyph;

	for (unsigned int cell = 0; cell < rig.vmod.cells && !rig.loop.view.cursor; cell++) {
		__u64 dots = vmod_lit_dots(&rig.vmod, cell);
		u32 ch = rig.loop.view.chars[cell];

		starved |= judge_cell(&rig, cell) == SHOWN_QUESTION &&
			   vfd_char_glyph(vfd_char_fold(ch), &glyph);
		spoilt |= vmod_cell(&rig.vmod, cell).kind == VMOD_CELL_GLYPH &&
			  is_accented(ch) && is_accented(vmod_dots_char(dots));
	}
	return starved && spoilt ? "an accent has a slot that a question mark needs" : NULL;
}

static const char *try_frames(void)
{
	vfd_writer_open(&writer, &rig.loop.display, false);

	for (unsigned int frame = 0; frame < FRAMES; frame++) {
		const char *complaint;
		unsigned int bytes;

		change_something();
		vfd_display_publish(&rig.loop.display, VFD_ALL_SCREENS, rig_ms(&rig));
		complaint = judge_update(&rig) ?: judge_priorities();
		if (complaint)
			return complaint;

		bytes = rig.vmod.count.bytes;
		vfd_panel_update(&rig.loop.panel, &rig.loop.view, rig_ms(&rig));
		if (rig.vmod.count.bytes != bytes)
			return "the same view was sent again";
	}
	return NULL;
}

/* 64 seeds go through every mixture of a module's readings. VFD_SEEDS asks for more. */
static void try_module(enum vmod_model model)
{
	u32 all = vmod_readings_of(model), readings = 0;
	unsigned int seeds = atoi(getenv("VFD_SEEDS") ?: "64");

	for (unsigned int seed = 0; seed < seeds; seed++, readings = (readings - all) & all) {
		const char *complaint;

		seed_with(seed);
		rig_probe(&rig, &wirings[model], readings, seed);
		complaint = try_frames();
		if (complaint)
			fail_at(__FILE__, __LINE__, "%s, seed %u: %s", rig.wiring->name, seed,
				complaint);
	}
}

TEST(random_screens, "random screens keep the glyph rules on every module")
{
	for (enum vmod_model model = 0; model < VMOD_MODELS; model++)
		try_module(model);
}

TEST(random_sizes, "and on made-up modules from 8x1 to 40x4")
{
	for (unsigned int seed = 0; seed < 4 * nr_made_up; seed++) {
		seed_with(seed);
		rig_probe(&rig, made_up(seed % nr_made_up), below(VMOD_ALL_READINGS + 1), seed);
		no_complaint(try_frames());
	}
}

TEST(random_lcds, "and on an LCD of every size, on every board")
{
	for (unsigned int seed = 0; seed < 2 * nr_lcds; seed++) {
		seed_with(seed);
		rig_probe(&rig, lcd(seed / 2), below(VMOD_ALL_READINGS + 1), below(4));
		no_complaint(try_frames());
	}
}
