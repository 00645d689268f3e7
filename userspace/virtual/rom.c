// SPDX-License-Identifier: GPL-2.0
/*
 * The dots of ROM characters. They come from our font, and are not the real ROMs' shapes.
 * A code whose character is unknown shows noise.
 */
#include "internal.h"

#include "shapes.h"

#define NO_BREAK_SPACE	0x00a0

/* A wanted character, and the ROM character that serves as it. */
static const __u16 serves_as[][2] = {
	{ u'ß', u'β' },
	{ u'°', 0xff9f },	/* the semi-voiced sound mark */
	{ 0x03bc, 0x00b5 },	/* mu and micro */
	{ 0x2126, 0x03a9 },	/* ohm and omega */
};

/* SplitMix64's output function. */
__u64 vmod_mix(__u64 value)
{
	value += 0x9e3779b97f4a7c15ULL;
	value = (value ^ value >> 30) * 0xbf58476d1ce4e5b9ULL;
	value = (value ^ value >> 27) * 0x94d049bb133111ebULL;
	return value ^ value >> 31;
}

enum noise_source { NOISE_SHAPELESS, NOISE_UNKNOWN, NOISE_RAM };

static __u64 noise(enum noise_source source, __u64 which)
{
	return vmod_mix(which << 2 | source) & VMOD_ALL_DOTS;
}

__u64 vmod_ram_noise(const struct vmod *m, unsigned int address)
{
	return noise(NOISE_RAM, (__u64)m->config.seed << 8 | address);
}

__u64 vmod_dots_of_rows(const __u8 *rows)
{
	__u64 dots = 0;
	unsigned int y;

	for (y = 0; y < 7; y++)
		dots = dots << 5 | (rows[y] & 0x1f);
	return dots;
}

bool vmod_char_dots(__u32 ch, __u64 *dots)
{
	unsigned int low = 0, high = VMOD_COUNT(vmod_shapes);

	*dots = 0;
	if (ch == ' ' || ch == NO_BREAK_SPACE)
		return true;

	while (low < high) {
		unsigned int middle = (low + high) / 2;

		if (vmod_shapes[middle].ch == ch) {
			*dots = vmod_dots_of_rows(vmod_shapes[middle].rows);
			return true;
		}
		if (vmod_shapes[middle].ch < ch)
			low = middle + 1;
		else
			high = middle;
	}
	*dots = noise(NOISE_SHAPELESS, ch);
	return false;
}

static bool are_dots_of(__u64 dots, __u32 ch)
{
	__u64 wanted;

	vmod_char_dots(ch, &wanted);
	return dots == wanted;
}

bool vmod_dots_show(__u64 dots, __u32 ch)
{
	unsigned int i;

	for (i = 0; i < VMOD_COUNT(serves_as); i++)
		if (serves_as[i][0] == ch && are_dots_of(dots, serves_as[i][1]))
			return true;
	return are_dots_of(dots, ch);
}

__u32 vmod_dots_char(__u64 dots)
{
	unsigned int i;

	if (!dots)
		return ' ';
	for (i = 0; i < VMOD_COUNT(vmod_shapes); i++)
		if (!vmod_shapes[i].look_alike && vmod_dots_of_rows(vmod_shapes[i].rows) == dots)
			return vmod_shapes[i].ch;
	return 0;
}

/* The cell that @code gives under the table and national set selected now. */
__u64 vmod_rom_cell(const struct vmod *m, __u8 code)
{
	const struct vmod_state *s = &m->state;
	__u32 ch = vmod_rom_char(m->config.model, s->table, s->country, code);
	__u64 dots, kind, origin = (__u64)s->table << CELL_TABLE_SHIFT;

	if (!ch) {
		kind = VMOD_CELL_UNKNOWN;
		dots = noise(NOISE_UNKNOWN, m->config.model << 16 | s->table << 8 | code);
	} else {
		kind = vmod_char_dots(ch, &dots) ? VMOD_CELL_ROM : VMOD_CELL_SHAPELESS;
		if (code < 0x80)
			origin = ch == code ? CELL_PLAIN :
					      origin | (__u64)s->country << CELL_COUNTRY_SHIFT;
	}
	return dots | origin | (__u64)code << CELL_CODE_SHIFT | kind << CELL_KIND_SHIFT;
}
