// SPDX-License-Identifier: GPL-2.0
#include <string.h>

#include "draw.h"

#define CELL_WIDTH	6	/* five dots and a gap */
#define ROW_HEIGHT	12	/* a whole number of lines in either style */
#define CURSOR_Y	8
#define MARK_Y		10
#define FRAME_WIDTH	2

/* How many dots one terminal character covers. */
static const struct {
	unsigned int across, down;
} grains[] = {
	[VMOD_DRAW_BRAILLE] = { 2, 4 },
	[VMOD_DRAW_BLOCKS] = { 1, 2 },
};

/* Half blocks also get a margin at the left, to match the last gap. */
static unsigned int margin(enum vmod_draw_style style)
{
	return style == VMOD_DRAW_BLOCKS;
}

unsigned int vmod_draw_width(const struct vmod_glass *glass, enum vmod_draw_style style)
{
	return FRAME_WIDTH + margin(style) + glass->columns * CELL_WIDTH / grains[style].across;
}

/* Under a cell: a solid line for a steady cursor, a dotted one for a blinking one. */
static unsigned int cursor_bits(const struct vmod_glass *glass, int cell)
{
	enum vmod_cursor cursor = cell == glass->cursor_cell ? glass->cursor : VMOD_CURSOR_OFF;

	if (cursor == VMOD_CURSOR_ON || glass->cell[cell].underline)
		return 0x1f;
	return cursor == VMOD_CURSOR_BLINK ? 0x15 : 0x00;
}

static bool is_lit(const struct vmod_glass *glass, unsigned int x, unsigned int y)
{
	unsigned int column = x / CELL_WIDTH, row = y / ROW_HEIGHT, bits = 0;
	unsigned int cell = row * glass->columns + column;

	x %= CELL_WIDTH;
	y %= ROW_HEIGHT;
	if (y < CURSOR_Y)
		bits = vmod_cell_row(&glass->cell[cell], y);
	else if (y == CURSOR_Y)
		bits = cursor_bits(glass, cell);
	else if (y >= MARK_Y && row == glass->rows - 1 && ((glass->marks >> column) & 1))
		bits = y == MARK_Y ? 0x0e : 0x04;
	return bits & (0x10 >> x);
}

static void put_braille(FILE *out, const struct vmod_glass *glass, unsigned int x,
			unsigned int y)
{
	static const unsigned char weights[4][2] = {
		{ 0x01, 0x08 }, { 0x02, 0x10 }, { 0x04, 0x20 }, { 0x40, 0x80 },
	};
	unsigned int bits = 0, i;

	for (i = 0; i < 8; i++)
		if (is_lit(glass, x + i % 2, y + i / 2))
			bits |= weights[i / 2][i % 2];
	/* U+2800 and up, in UTF-8. */
	fprintf(out, "\xe2%c%c", 0xa0 | bits >> 6, 0x80 | (bits & 0x3f));
}

static void put_block(FILE *out, const struct vmod_glass *glass, unsigned int x, unsigned int y)
{
	static const char *const blocks[] = { " ", "▀", "▄", "█" };

	fputs(blocks[is_lit(glass, x, y) + 2 * is_lit(glass, x, y + 1)], out);
}

/* A side of the frame, @width long between its corners, with as much of @text as fits. */
static void put_rule(FILE *out, const char *left, const char *text, const char *right,
		     unsigned int width)
{
	unsigned int used = strlen(text) < width ? strlen(text) : width;

	fprintf(out, "%s%.*s", left, (int)used, text);
	while (used++ < width)
		fputs("─", out);
	fprintf(out, "%s\n", right);
}

static void describe(char *text, size_t size, const struct vmod_glass *glass)
{
	const char *name = vmod_model_name(glass->model);

	if (!glass->powered)
		snprintf(text, size, " %s, no power ", name);
	else if (!glass->brightness)
		snprintf(text, size, " %s, dark ", name);
	else
		snprintf(text, size, " %s, %u%%%s%s%s%s ", name, glass->brightness,
			 glass->self_test ? ", self-test" : "", glass->all_on ? ", all on" : "",
			 glass->blink_ms ? ", blinking" : "", glass->unlit ? ", light off" : "");
}

unsigned int vmod_draw(FILE *out, const struct vmod_glass *glass, enum vmod_draw_style style,
		       bool colour)
{
	/* Blue-green from the 256-colour cube, by fifths of full brightness. */
	static const unsigned char shades[] = { 23, 23, 30, 37, 43, 50 };
	unsigned int inside = vmod_draw_width(glass, style) - FRAME_WIDTH, lines = 2, x, y;
	char title[64];

	describe(title, sizeof(title), glass);
	put_rule(out, "┌", title, "┐", inside);
	for (y = 0; y < glass->rows * ROW_HEIGHT; y += grains[style].down, lines++) {
		fputs("│", out);
		if (colour)
			fprintf(out, "\033[48;5;16;38;5;%um",
				shades[glass->unlit ? 0 : (glass->brightness + 10) / 20]);
		fprintf(out, "%*s", (int)margin(style), "");
		for (x = 0; x < glass->columns * CELL_WIDTH; x += grains[style].across) {
			if (style == VMOD_DRAW_BRAILLE)
				put_braille(out, glass, x, y);
			else
				put_block(out, glass, x, y);
		}
		fputs(colour ? "\033[0m│\n" : "│\n", out);
	}
	put_rule(out, "└", "", "┘", inside);
	return lines;
}
