// SPDX-License-Identifier: GPL-2.0
/*
 * With no write from the user, a module recovers within two refresh periods.
 * tools/testing/suites/healing tries every mishap at every byte, on the host.
 */
#include "lib/fixture.h"
#include "lib/scene.h"

#define PERIOD_MS	10000
#define STEP_MS		500

/* It looks more than once, as a refresh hides the cursor for a moment. */
static bool heals(struct display *d, const struct vmod_glass *well)
{
	for (int ms = 0; ms < 2 * PERIOD_MS && !looks_like_quietly(d, well); ms += STEP_MS)
		sleep_ms(STEP_MS);

	/* What the module made of the broken traffic is not the driver's fault. */
	sim(d, "clear");
	return looks_like(d, well);
}

/* Change the first cells and back again, with @mishap on the way back. */
static bool is_damaged_by(struct display *d, const struct vmod_glass *well, const char *mishap)
{
	append(d, "\0337" CSI "Hwrong th\0338");
	sim(d, "%s", mishap);
	file_write(d->dev, "\0337" CSI "HŁódź 21°\0338");
	sleep_ms(STEP_MS);
	return !looks_like_quietly(d, well) || complain("\"%s\" did no harm", mishap);
}

static void plug_in_late(struct display *d)
{
	display_unbind(d);
	sim(d, "power 0");
	if (display_try_bind(d))
		fail("%s does not probe without a module", d->label);

	/* The probe may have switched the supply on. */
	sim(d, "power 0");
	file_write(d->dev, "early €");
	sleep_ms(3000);
	sim(d, "power 1");
}

DISPLAYS(wirings, "*");

/* One test for all, as setting a display up takes longer than any of them. */
DISPLAY_TEST(wirings, power_cut_lost_byte_and_late_plug_in)
{
	struct vmod_glass well;

	scene_set(d, &well);
	sim(d, "power 0");
	sim(d, "power 1");
	EXPECT_FALSE(looks_like_quietly(d, &well));
	ASSERT_TRUE(heals(d, &well));

	attr_set(d, "refresh_ms", "0");
	EXPECT_TRUE(is_damaged_by(d, &well, "lose 7"));
	ASSERT_EQ(attr_try(d, "refresh_ms", "10000"), 0);
	ASSERT_TRUE(heals(d, &well));

	plug_in_late(d);
	sleep_ms(2 * PERIOD_MS);
	EXPECT_TRUE(holds(d, "early €"));
	EXPECT_EQ(look(d)->brightness, brightest(d));
	EXPECT_EQ(look(d)->cursor, VMOD_CURSOR_OFF);
	EXPECT_TRUE(status_is(d, 0));
	sim(d, "clear");
}

DISPLAYS(models, ANY_SIZE);

DISPLAY_TEST(models, flipped_bit_and_power_cut_in_an_update)
{
	static const char * const mishaps[] = { "flip 7 1", "cut 7 1" };
	struct vmod_glass well;

	scene_set(d, &well);
	for (int i = 0; i < ARRAY_SIZE(mishaps); i++) {
		attr_set(d, "refresh_ms", "0");
		EXPECT_TRUE(is_damaged_by(d, &well, mishaps[i]));
		ASSERT_EQ(attr_try(d, "refresh_ms", "10000"), 0);
		ASSERT_TRUE(heals(d, &well));
	}
}

DISPLAY_TEST(models, nothing_heals_with_refresh_ms_0)
{
	struct vmod_glass well;

	attr_set(d, "refresh_ms", "0");
	scene_set(d, &well);
	sim(d, "power 0");
	sim(d, "power 1");
	sim(d, "clear");
	sleep_ms(6 * PERIOD_MS);
	EXPECT_EQ(bytes_sent(d), 0);
	EXPECT_FALSE(looks_like_quietly(d, &well));

	ASSERT_EQ(attr_try(d, "refresh_ms", "10000"), 0);
	EXPECT_TRUE(heals(d, &well));
}

DISPLAY_TEST(models, a_refresh_does_not_show)
{
	struct vmod_glass well;
	__u64 changed_ns;

	scene_set(d, &well);
	attr_set(d, "cursor", "off");
	sim(d, "clear");
	changed_ns = counters(d)->last_change_ns;
	sleep_ms(3 * PERIOD_MS);
	EXPECT_GT(bytes_sent(d), 2 * facts(d)->columns * facts(d)->rows);
	EXPECT_EQ(counters(d)->last_change_ns, changed_ns);
}

DISPLAYS(slowest, "da4-1200");

/* A refresh takes over a second here, and the next follows at once. */
DISPLAY_TEST(slowest, new_text_overtakes_a_refresh)
{
	char text[2] = "a";

	attr_set(d, "refresh_ms", "50");
	for (; *text <= 'p'; ++*text) {
		sleep_ms(97);
		ASSERT_EQ(file_write(d->dev, "\r%s", text), 0);
		EXPECT_TRUE(shows_within(d, text, 200));
	}
}

TEST_HARNESS_MAIN
