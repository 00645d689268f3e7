// SPDX-License-Identifier: GPL-2.0
/*
 * A fuzzer for the bridge's protocol that PROTOCOL names. An input's first byte picks
 * the display, the make and the encoding, and the rest is what a client sends. Beside
 * the sanitizers:
 *
 * - the text for the display has only printable characters, and glyphs that it defines;
 * - it is the same if the bytes come one at a time, also while a clock or macro runs;
 * - after a hang-up and a reset, the next client gets what a new bridge would give.
 */

#include <locale.h>

#include "vfdctl/bridge/emulator.h"
#include "vfdctl/bridge/picture.h"

#define require(condition)						\
	do {								\
		if (!(condition)) {					\
			printf("line %d: not %s\n", __LINE__, #condition); \
			fflush(stdout);					\
			abort();					\
		}							\
	} while (0)

static const struct extent extents[] = {
	{ 20, 2, 8 }, { 20, 4, 16 }, { 16, 2, 4, true }, { 12, 1, 16 }, { 8, 1, 8 }, { 20, 2, 0 },
	{ 40, 2, 8, true },
};

/* Text, a national code and a high one, two rows' worth, and each protocol's glyph. */
static const u8 next_client[] = "\1a[\xe9 wraps at the end of the first and the second row";

/* A line for each row, no control, and no glyph or ROM code but the picture's own shapes. */
static void check_picture(const struct picture *picture, const struct extent *extent)
{
	unsigned int rows = 1;
	const wchar_t *ch;

	require(picture->nr_shapes <= extent->glyph_slots);
	require(wcslen(picture->text) == picture->len);
	require(wcstombs(NULL, picture->text, 0) != (size_t)-1);
	for (ch = picture->text; *ch; ch++) {
		rows += *ch == '\n';
		require(*ch == '\n' || (*ch >= ' ' && *ch <= '~') || *ch >= 0xa0);
		require(*ch >> 12 != 0xe || *ch - FIRST_SHAPE < picture->nr_shapes);
	}
	require(rows == extent->rows);
}

static void check_alike(const struct emulator *a, const struct emulator *b,
			const struct extent *extent)
{
	const struct appearance *appearance = &a->canvas.appearance, *other = &b->canvas.appearance;
	struct picture picture, same;

	draw_picture(&picture, &a->canvas, extent);
	draw_picture(&same, &b->canvas, extent);
	check_picture(&picture, extent);
	require(!wcscmp(picture.text, same.text) && picture.nr_shapes == same.nr_shapes);
	require(!memcmp(picture.shapes, same.shapes, same.nr_shapes * sizeof(*same.shapes)));
	require(appearance->brightness <= 100 && appearance->brightness == other->brightness);
	require(appearance->step <= STEPS && appearance->step == other->step);
	require(appearance->dark == other->dark && appearance->blink_ms == other->blink_ms);
	require(appearance->underline == other->underline && appearance->block == other->block);
	require(appearance->marks == other->marks);
}

static struct emulator *make(const struct extent *extent, u8 choice)
{
	struct emulator *emulator = emulator_new(&PROTOCOL);

	emulator_resize(emulator, extent->columns, extent->rows);
	emulator->make = choice / 8 % (MAKE_PARTNER + 1);
	emulator->page_is_fixed = choice & 0x80 && code_page_load(&emulator->page, "UTF-8");
	return emulator;
}

int LLVMFuzzerInitialize(int *argc, char ***argv)
{
	require(setlocale(LC_CTYPE, "C.UTF-8"));
	return 0;
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	u8 choice = size ? data[0] : 0;
	const struct extent *extent = &extents[choice % ARRAY_SIZE(extents)];
	struct emulator *whole = make(extent, choice), *split = make(extent, choice);
	struct emulator *new = make(extent, choice);
	size_t i;

	if (size)
		emulator_take(whole, data + 1, size - 1);
	for (i = 1; i < size; i++)
		emulator_take(split, data + i, 1);

	for (i = 0; i < 8 && whole->now_ms != NEVER; i++) {
		u64 next_ms = emulator_tick(whole);

		require(next_ms == emulator_tick(split) && next_ms > whole->now_ms);
		check_alike(whole, split, extent);
		whole->now_ms = next_ms;
		split->now_ms = next_ms;
	}

	emulator_hang_up(whole);
	emulator_reset(whole);
	emulator_take(whole, next_client, sizeof(next_client) - 1);
	emulator_take(new, next_client, sizeof(next_client) - 1);
	check_alike(whole, new, extent);

	emulator_free(whole);
	emulator_free(split);
	emulator_free(new);
	return 0;
}
