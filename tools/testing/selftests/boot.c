// SPDX-License-Identifier: GPL-2.0
/* Every display, all probed at once: numbers, and who is /dev/lcd. */
#include <sys/stat.h>

#include "lib/fixture.h"

/* As in tools/rig/sim/dts */
static const char * const aliases[] = {
	"da2m-9600", "da4-1200", "da13-9600", "t202-m68-4", "ss42-spi", "da4-9600",
	[7] = "ss42-gpio", "da2m-par-busy-sel", [10] = "da13-19200",
};

static int alias_of(const struct display *d)
{
	for (int i = 0; i < ARRAY_SIZE(aliases); i++)
		if (aliases[i] && !strcmp(aliases[i], d->label))
			return i;
	return -1;
}

TEST(all_start_blank_and_lit)
{
	for (struct display **at = display_list(); *at; at++) {
		struct display *d = *at;
		struct stat st;

		ASSERT_TRUE(display_bound(d)) TH_LOG("%s", d->label);
		ASSERT_EQ(stat(d->dev, &st), 0);
		EXPECT_TRUE(S_ISCHR(st.st_mode));
		EXPECT_TRUE(attr_is(d, "label", d->label));
		display_sync(d);
		EXPECT_TRUE(is_fresh(d));
		EXPECT_TRUE(faultless(d));
	}
}

TEST(aliases_fix_numbers_and_the_rest_come_above)
{
	unsigned int others = 0, highest = 0;

	for (struct display **at = display_list(); *at; at++) {
		struct display *d = *at;

		if (alias_of(d) >= 0) {
			EXPECT_EQ(d->number, alias_of(d));
			continue;
		}
		EXPECT_GE(d->number, ARRAY_SIZE(aliases));
		highest = d->number > highest ? d->number : highest;
		others++;
	}
	EXPECT_GT(others, 0);
	EXPECT_EQ(highest, ARRAY_SIZE(aliases) + others - 1);
}

TEST(the_lowest_number_is_dev_lcd)
{
	EXPECT_EQ(exists("/dev/lcd"), have_charlcd());
	for (struct display **at = display_list(); *at; at++) {
		struct display *d = *at;
		const char *wanted = !have_charlcd() ? "absent" : d->number ? "0" : "1";

		EXPECT_STREQ(file_read("%s/charlcd", d->sys) ?: "absent", wanted);
	}
}

TEST(each_device_reaches_its_own_module)
{
	char text[16];

	for (struct display **at = display_list(); *at; at++) {
		struct display *d = *at;

		sprintf(text, "vfd%d", d->number);
		put(d, text);
	}
	for (struct display **at = display_list(); *at; at++) {
		struct display *d = *at;

		sprintf(text, "vfd%d", d->number);
		EXPECT_TRUE(holds(d, text));
		EXPECT_TRUE(faultless(d));
	}
}

TEST(the_lowest_free_number_is_taken)
{
	struct display *aliased = display_find("da4-9600");
	struct display *a = display_find("da4-par"), *b = display_find("ss42-lsb");
	int low = a->number < b->number ? a->number : b->number, high = a->number + b->number - low;

	display_unbind(aliased);
	display_unbind(a);
	display_unbind(b);
	display_bind(a->number == high ? a : b);
	EXPECT_EQ(a->number, b->number);
	EXPECT_EQ(a->number, low);
	display_bind(display_bound(a) ? b : a);
	EXPECT_EQ(a->number + b->number, low + high);

	display_bind(aliased);
	EXPECT_EQ(aliased->number, 5);
}

TEST_HARNESS_MAIN
