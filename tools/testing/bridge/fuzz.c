// SPDX-License-Identifier: GPL-2.0
/*
 * A fuzzer for the bridge's protocol that PROTOCOL names. An input's first byte
 * picks the display, and the rest is what a client sends. Beside the sanitizers:
 *
 * - the text for the display has only the escapes that the bridge means to send;
 * - it is the same if the bytes come one at a time;
 * - after a hang-up and a reset, the next client gets what a new bridge would give.
 */

#include "vfdctl/bridge/emulator.h"

#define require(condition)						\
	do {								\
		if (!(condition)) {					\
			printf("line %d: not %s\n", __LINE__, #condition); \
			fflush(stdout);					\
			abort();					\
		}							\
	} while (0)

int LLVMFuzzerTestOneInput(const u8 *data, size_t size);

static const struct extent extents[] = {
	{ 20, 2, 8 }, { 20, 4, 16 }, { 16, 2, 4 }, { 12, 1, 16 }, { 8, 1, 8 }, { 20, 2, 0 },
};

/* Text, a national code and a high one, two rows' worth, and each protocol's glyph. */
static const u8 next_client[] = "\1a[\xe9 wraps at the end of the first and the second row";

static void skip_place(const char **at, unsigned int *column, unsigned int *row)
{
	int len = 0;

	require(sscanf(*at, "\033[%u;%uH%n", row, column, &len) == 2 && len);
	*at += len;
}

/* One printable character; or a user's glyph that this text has defined. */
static void skip_cell(const char **at, unsigned int *defined, unsigned int slots)
{
	const u8 *byte;

	if (!strncmp(*at, "\033[LG", 4)) {
		require(strspn(*at + 4, "0123456789abcdef") == 15 && (*at)[19] == ';');
		require(hex_to_bin((*at)[4]) == (int)*defined && ++*defined <= slots);
		*at += 20;
	}

	byte = (const u8 *)*at;
	if (byte[0] == 0xee)
		require(byte[1] == 0x80 && byte[2] - 0x80U < *defined);
	else if (byte[0] == 0xc2)
		require(byte[1] >= 0xa0);
	else
		require((byte[0] >= ' ' && byte[0] <= '~') || (byte[0] > 0xc2 && byte[0] < 0xf0));
	*at += byte[0] >= 0xe0 ? 3 : byte[0] >= 0x80 ? 2 : 1;
}

static void check_text(const char *at, const struct extent *extent)
{
	unsigned int cell, column, row, defined = 0;

	require(*at++ == '\f');
	for (cell = 0; cell < extent->columns * extent->rows; cell++) {
		skip_place(&at, &column, &row);
		require((row - 1) * extent->columns + column - 1 == cell);
		skip_cell(&at, &defined, extent->glyph_slots);
	}
	skip_place(&at, &column, &row);
	require(!*at);
}

static void check_alike(const struct emulator *a, const struct emulator *b,
			const struct extent *extent)
{
	const struct look *look = &a->canvas.look, *other = &b->canvas.look;
	char *text = canvas_text(&a->canvas, extent), *same = canvas_text(&b->canvas, extent);

	check_text(text, extent);
	require(!strcmp(text, same));
	require(look->brightness <= 100 && look->brightness == other->brightness);
	require(look->dark == other->dark && look->blink_ms == other->blink_ms);
	require(look->underline == other->underline && look->block == other->block);
	require(look->marks == other->marks);
	free(text);
	free(same);
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	const struct extent *extent = &extents[size ? data[0] % ARRAY_SIZE(extents) : 0];
	struct emulator *whole = emulator_new(&PROTOCOL, extent, 100);
	struct emulator *split = emulator_new(&PROTOCOL, extent, 100);
	struct emulator *new = emulator_new(&PROTOCOL, extent, 100);
	size_t i;

	if (size)
		emulator_take(whole, data + 1, size - 1);
	for (i = 1; i < size; i++)
		emulator_take(split, data + i, 1);
	check_alike(whole, split, extent);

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
