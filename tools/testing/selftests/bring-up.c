// SPDX-License-Identifier: GPL-2.0
/* Probing a module in any state, and the lines that only some wirings have. */
#include "lib/fixture.h"

/* No stray glyph hides a letter, and no odd mode, table or national set is left. */
static bool prints_well(struct display *d)
{
	static const char letters[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz#@[]{|}";
	const struct facts *model = facts(d);
	unsigned int cells = model->columns * model->rows;
	char text[100];

	for (const char *rest = letters; *rest; rest += strnlen(rest, cells)) {
		char *end = text;

		for (unsigned int i = 0; i < cells && rest[i]; i++)
			end += sprintf(end, i && i % model->columns == 0 ? "\n%c" : "%c", rest[i]);
		put(d, text);
		if (!holds(d, text))
			return false;
	}
	put(d, "é€\\~");
	return holds(d, "é€\\~");
}

static bool survives_reboots(struct display *d, __u64 seed, unsigned int count)
{
	static const unsigned int jumpers[VMOD_MODELS] = { 2, 2, 8, [VMOD_20S401DA1] = 2 };

	while (count--) {
		unsigned int state = pick(&seed, 1000000);

		display_unbind(d);
		if (!faultless(d))
			return false;
		sim(d, "readings %u", pick(&seed, VMOD_ALL_READINGS + 1));
		sim(d, "jumpers %u", pick(&seed, jumpers[d->glass.model] ?: 1));
		sim(d, "seed %u", state);
		sim(d, "warm-reboot %u", state);
		display_bind(d);
		if (!is_fresh(d) || !prints_well(d) || !faultless(d))
			return complain("That was after warm-reboot %u, with readings %#x.", state,
					d->shot.module.config.readings);
	}
	return true;
}

DISPLAYS(wirings, "*");

DISPLAY_TEST(wirings, warm_reboots)
{
	__u64 seed = 0;

	for (const char *letter = d->label; *letter; letter++)
		seed = 31 * seed + *letter;
	EXPECT_TRUE(survives_reboots(d, seed, display_matches(d, SIBLINGS) ? 12 :
					      display_matches(d, EACH_MODEL) ? 40 : 6));
}

/* Only the 20L203DA13 finds both letters in its ROM. */
DISPLAY_TEST(wirings, echo_draws_a_letter_on_every_row)
{
	const struct facts *model = facts(d);
	char rows[64] = "";

	for (unsigned int row = 0; row < model->rows; row++)
		sprintf(strchr(rows, '\0'), "%s%u Łő", row ? "\n" : "", row + 1);
	shell("echo '%s' >%s", rows, d->dev);
	display_sync(d);
	EXPECT_TRUE(holds(d, rows));
	for (unsigned int row = 0; row < model->rows; row++) {
		const struct vmod_cell *cell = &d->glass.cell[row * model->columns + 2];

		EXPECT_TRUE(cell[0].kind == VMOD_CELL_GLYPH || cell[1].kind == VMOD_CELL_GLYPH ||
			    d->glass.model == VMOD_20L203DA13);
	}
}

DISPLAY_TEST(wirings, lines_and_supply)
{
	EXPECT_TRUE(look(d)->powered);
	EXPECT_EQ(d->shot.count.reset_pulses > 0, display_has(d, "reset-gpios"));
	put(d, "lit");
	EXPECT_EQ(counters(d)->reads > 0, display_has(d, "samsung,5v-tolerant-bus"));

	display_unbind(d);
	EXPECT_TRUE(dark(d));
	EXPECT_EQ(look(d)->powered, !display_has(d, "vcc-supply"));
}

DISPLAYS(reset, "da2m-4800 da2m-par-busy-sel t202-m68-8 t202-i80-8-read cu20025-8 md8-spi");

DISPLAY_TEST(reset, initialise_pulses_the_line)
{
	unsigned int pulses;

	put(d, "old");
	look(d);
	pulses = d->shot.count.reset_pulses;
	put(d, LCD "Inew €");
	EXPECT_TRUE(holds(d, "new €"));
	EXPECT_EQ(d->shot.count.reset_pulses, pulses + 1);
}

DISPLAYS(busy, "*-busy* t202-*-read cu20025-8");

DISPLAY_TEST(busy, the_driver_waits_for_it)
{
	int fd = display_open(d, 0);

	sim(d, "hold-busy 1");
	write_text(fd, "patient");
	close(fd);
	sleep_ms(3);
	EXPECT_TRUE(shows(d, ""));
	sim(d, "hold-busy 0");
	display_sync(d);
	EXPECT_TRUE(holds(d, "patient"));
}

DISPLAYS(uart, "da13-odd-9600");

static int bind_while(struct display *d, const char *handicap)
{
	int ret;

	display_unbind(d);
	sim(d, "%s 1", handicap);
	ret = display_try_bind(d);
	sim(d, "%s 0", handicap);
	return ret;
}

/* Bytes in the wrong framing would be faults. */
DISPLAY_TEST(uart, one_that_lacks_the_framing_fails_the_probe)
{
	const char *name = strrchr(d->device, '/') + 1;

	EXPECT_NE(bind_while(d, "refuse-parity"), 0);
	EXPECT_GT(log_count(name, "parity"), 0);
	EXPECT_NE(bind_while(d, "refuse-speed"), 0);
	EXPECT_GT(log_count(name, "9600"), 0);
}

TEST_HARNESS_MAIN
