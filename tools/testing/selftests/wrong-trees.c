// SPDX-License-Identifier: GPL-2.0
/*
 * A wrong device tree fails the probe, with a useful message and no line driven.
 *
 * Boot: -d tools/testing/selftests/dts/wrong.dts
 */
#define EVERY_DISPLAY	true

#include "lib/fixture.h"

/* The node's "blame" property lists words that the log must hold for this device. */
static bool log_blames(struct display *d)
{
	char path[160], words[128] = "", name[64];
	bool good = true;
	int fd;

	snprintf(path, sizeof(path), "%s/of_node/blame", d->device);
	fd = open(path, O_RDONLY);
	if (read(fd, words, sizeof(words) - 2) <= 0)
		fail("%s: %m", path);
	close(fd);

	snprintf(name, sizeof(name), " %s: ", strrchr(d->device, '/') + 1);
	for (const char *word = words; *word; word += strlen(word) + 1)
		if (!log_count(name, word))
			good = complain("no message of%shas \"%s\"", name, word);
	return good;
}

FIXTURE(wrong) {};
FIXTURE_VARIANT(wrong) { struct display *d; };

FIXTURE_SETUP(wrong)
{
	sim(variant->d, "clear");
}

FIXTURE_TEARDOWN(wrong)
{
	display_unbind(variant->d);
}

static void __attribute__((constructor)) add_wrong_displays(void)
{
	add_displays(&_wrong_fixture_object, "*");
}

TEST_F(wrong, fails_the_probe)
{
	struct display *d = variant->d;

	EXPECT_EQ(display_try_bind(d), -EINVAL);
	EXPECT_FALSE(display_bound(d));
	EXPECT_TRUE(log_blames(d));
	EXPECT_EQ(bytes_sent(d), 0);
	EXPECT_EQ(d->shot.count.drives, 0);
	EXPECT_TRUE(faultless(d));
}

TEST_HARNESS_MAIN
