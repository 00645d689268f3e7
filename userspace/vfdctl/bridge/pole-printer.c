// SPDX-License-Identifier: GPL-2.0
/*
 * A receipt printer's GS and FS commands, which a till sends down the same line
 * without deselecting the display. They are skipped, with all their data.
 */

#include "pole.h"

static unsigned int number_at(const u8 *bytes)
{
	return bytes[0] | bytes[1] << 8;
}

/* GS (: a letter, and the length. */
static void skip_function(struct emulator *emulator, const u8 *args)
{
	emulator->skipping = number_at(args + 1);
}

/* GS 8: a letter, and a length of four bytes. No real picture needs the highest of them. */
static void skip_long_function(struct emulator *emulator, const u8 *args)
{
	emulator->skipping = number_at(args + 1) | args[3] << 16;
}

/* GS V: from 65 on, a cut is followed by a feed. */
static void skip_cut(struct emulator *emulator, const u8 *args)
{
	emulator->skipping = args[0] >= 'A';
}

/* GS v: 0, a mode, the width in bytes and the height. */
static void skip_raster(struct emulator *emulator, const u8 *args)
{
	emulator->skipping = number_at(args + 2) * number_at(args + 4);
}

/* GS *: the width and the height in eights of dots. */
static void skip_logo(struct emulator *emulator, const u8 *args)
{
	emulator->skipping = args[0] * args[1] * 8;
}

static void skip_counted(struct emulator *emulator, const u8 *args)
{
	emulator->skipping = args[0];
}

static void skip_to_nul(struct emulator *emulator, const u8 *args)
{
	if (args[0])
		emulator_expect(emulator, 1, skip_to_nul);
}

/* GS k: the older kinds of bar code end with a NUL, and the newer have a length. */
static void skip_bar_code(struct emulator *emulator, const u8 *args)
{
	emulator_expect(emulator, 1, args[0] < 'A' ? skip_to_nul : skip_counted);
}

void take_after_gs(struct emulator *emulator, const u8 *args)
{
	static const struct command commands[] = {
		{ '(', 3, skip_function }, { '8', 5, skip_long_function }, { 'V', 1, skip_cut },
		{ 'v', 6, skip_raster }, { '*', 2, skip_logo }, { 'k', 1, skip_bar_code },
		SKIP('!', 1), SKIP('/', 1), SKIP('B', 1), SKIP('H', 1), SKIP('I', 1), SKIP('a', 1),
		SKIP('b', 1), SKIP('f', 1), SKIP('h', 1), SKIP('r', 1), SKIP('w', 1), SKIP('$', 2),
		SKIP('L', 2), SKIP('P', 2), SKIP('W', 2), SKIP('\\', 2),
		{}
	};

	emulator_log_skipped(emulator, GS, args[0]);
	emulator_dispatch(emulator, commands, GS, args[0]);
}

/* The FS commands switch Kanji on and off, and print a stored logo. */
void take_after_fs(struct emulator *emulator, const u8 *args)
{
	static const struct command commands[] = {
		{ '(', 3, skip_function }, SKIP('&', 0), SKIP('.', 0), SKIP('p', 2), {}
	};

	emulator_dispatch(emulator, commands, FS, args[0]);
}
