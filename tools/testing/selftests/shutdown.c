// SPDX-License-Identifier: GPL-2.0
/*
 * shutdown_action. A guest can shut down only once, so the kernel argument
 * SHUTDOWN=halt, poweroff or reboot (the default) says how.
 *
 * Boot: -a vfd_sim.hold_shutdown=1
 */
#include <sys/reboot.h>

#include "lib/fixture.h"
#include "lib/users.h"

static int shutdown_command(void)
{
	const char *how = getenv("SHUTDOWN") ?: "reboot";

	if (!strcmp(how, "halt"))
		return RB_HALT_SYSTEM;
	if (!strcmp(how, "poweroff"))
		return RB_POWER_OFF;
	if (strcmp(how, "reboot"))
		fail("SHUTDOWN takes halt, poweroff or reboot");
	return RB_AUTOBOOT;
}

/* vfd-sim keeps the kernel from going on once the notifiers have run. */
static void shut_down(void)
{
	if (strcmp(file_read("/sys/module/vfd_sim/parameters/hold_shutdown"), "Y"))
		fail("vfd_sim.hold_shutdown is not set");
	if (!spawn())
		_exit(reboot(shutdown_command()));
	while (!log_count("vfd-sim: ", "shutdown is held"))
		sleep_ms(5000);
}

/* About half of each kind. The first is /dev/lcd, where charlcd says its farewell. */
static bool keeps(const struct display *d)
{
	return display_matches(d, "*-9600 *-par *-par-busy-sel t202-m68-* ss42-lsb");
}

FIXTURE(all) {};
FIXTURE_SETUP(all) {}
FIXTURE_TEARDOWN(all) {}

TEST_F_TIMEOUT(all, go_dark_or_keep_the_newest_text, DISPLAY_TIMEOUT_S)
{
	struct display *first = display_find("da2m-9600"), *deaf = display_find("da13-2400");
	__u64 start_us;

	for (struct display **at = display_list(); *at; at++) {
		if (keeps(*at))
			attr_set(*at, "shutdown_action", "keep");
		put(*at, "old");
	}
	EXPECT_TRUE(!have_charlcd() || attr_is(first, "charlcd", "1"));

	/* This one is in the dark half of a blink. */
	attr_set(first, "blink_ms", "1000");
	sleep_ms(1100);
	EXPECT_TRUE(dark(first));

	/* This one hears nothing for 20 s, and is not waited for. */
	attr_set(deaf, "test", "self-test");

	/* These stay open, so nothing is due yet. */
	for (struct display **at = display_list(); *at; at++)
		write_text(display_open(*at, O_TRUNC), "Adieu €");

	start_us = now_us();
	shut_down();
	EXPECT_LT(now_us() - start_us, 11000000);
	for (struct display **at = display_list(); *at; at++) {
		struct display *d = *at;

		EXPECT_TRUE(d->number == deaf->number ||
			    (keeps(d) ? shows(d, "Adieu €") : dark(d)));
		EXPECT_TRUE(faultless(d));
		sim(d, "clear");
		file_write(d->dev, "too late");
	}

	sleep_ms(1000);
	for (struct display **at = display_list(); *at; at++)
		EXPECT_EQ(bytes_sent(*at), 0);
}

TEST_HARNESS_MAIN
