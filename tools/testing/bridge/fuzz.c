// SPDX-License-Identifier: GPL-2.0
/*
 * A fuzzer for the bridge's protocol that PROTOCOL names. An input's first byte picks
 * the display, the make and the encoding, and the rest is what a client sends. Beside
 * the sanitizers:
 *
 * - the text for the display has only the escapes that the bridge means to send;
 * - it is the same if the bytes come one at a time, also while a clock or macro runs;
 * - after a hang-up and a reset, the next client gets what a new bridge would give.
 */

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

#define START	"\033%G\033[?7l\f"

static const struct extent extents[] = {
	{ 20, 2, 8 }, { 20, 4, 16 }, { 16, 2, 4, true }, { 12, 1, 16 }, { 8, 1, 8 }, { 20, 2, 0 },
};

/* Text, a national code and a high one, two rows' worth, and each protocol's glyph. */
static const u8 next_client[] = "\1a[\xe9 wraps at the end of the first and the second row";

/* A position, a field, or the definition of the next glyph. */
static void check_escape(const char *at, size_t len, unsigned int *defined, unsigned int slots)
{
	if (strncmp(at, "\033[LG", 4)) {
		require(strspn(at + 2, "0123456789;") == len - 3 && strchr("Hw", at[len - 1]));
	} else {
		require(strspn(at + 4, "0123456789abcdef") == 17 && len == 22);
		require(hex_to_bin(at[4]) == (int)*defined && ++*defined <= slots);
	}
}

static void check_text(const char *at, const struct extent *extent)
{
	unsigned int defined = 0;
	size_t len;
	u32 ch;

	require(!strncmp(at, START, strlen(START)));
	for (at += strlen(START); *at; at += len) {
		len = vfd_escape_length(at, strlen(at));
		if (len) {
			check_escape(at, len, &defined, extent->glyph_slots);
			continue;
		}

		len = vfd_next_char(at, strlen(at), &ch);
		require((ch >= ' ' && ch <= '~') || (ch >= 0xa0 && len > 1));
		require(ch >> 12 != 0xe || ch - 0xe000 < defined);
	}
}

static void check_alike(const struct emulator *a, const struct emulator *b,
			const struct extent *extent)
{
	const struct look *look = &a->canvas.look, *other = &b->canvas.look;
	char *text = picture_of(&a->canvas, extent), *same = picture_of(&b->canvas, extent);

	check_text(text, extent);
	require(!strcmp(text, same));
	require(look->brightness <= 100 && look->brightness == other->brightness);
	require(look->step <= STEPS && look->step == other->step);
	require(look->dark == other->dark && look->blink_ms == other->blink_ms);
	require(look->underline == other->underline && look->block == other->block);
	require(look->marks == other->marks);
	free(text);
	free(same);
}

static struct emulator *make(const struct extent *extent, u8 choice)
{
	struct emulator *emulator = emulator_new(&PROTOCOL);

	emulator_resize(emulator, extent->columns, extent->rows);
	emulator->make = choice / 8 % (MAKE_PARTNER + 1);
	emulator->page_is_fixed = choice & 0x80 && code_page_load(&emulator->page, "UTF-8");
	return emulator;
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
