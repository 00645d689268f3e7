// SPDX-License-Identifier: GPL-2.0
/* Every display is dark during a suspend, in which it loses its power, and whole after it. */
#include "lib/fixture.h"
#include "lib/scene.h"
#include "lib/users.h"

/* With pm_test the kernel turns back once all devices are asleep, and needs no alarm. */
static void sleep_and_wake(void)
{
	if (file_write("/sys/module/suspend/parameters/pm_test_delay", "0") ||
	    file_write("/sys/power/pm_test", "platform") ||
	    file_write("/sys/power/state", "freeze"))
		fail("cannot suspend: %m");
}

static bool was_dark(struct display *d, unsigned int suspends)
{
	const struct sim_counters *count = &d->shot.count;

	look(d);
	return (count->suspends == suspends && !count->lit_in_suspend) ||
	       complain("%s had %u things lit in %u suspends", d->label, count->lit_in_suspend,
			count->suspends);
}

#define CAN_SUSPEND	exists("/sys/power/state")

/* The first display stands for all, which are suspended together. */
DISPLAYS_IF(all, "da2m-9600", CAN_SUSPEND);

DISPLAY_TEST(all, dark_and_then_whole)
{
	struct display **displays = display_list();
	static struct vmod_glass well[128];

	for (int i = 0; displays[i]; i++) {
		if (!display_bound(displays[i]))
			display_bind(displays[i]);
		attr_set(displays[i], "refresh_ms", "0");
		scene_set(displays[i], &well[i]);
		ASSERT_TRUE(faultless(displays[i]));
		sim(displays[i], "clear");
	}

	sleep_and_wake();
	sleep_ms(3000);

	for (int i = 0; displays[i]; i++) {
		EXPECT_TRUE(was_dark(displays[i], 1));
		EXPECT_TRUE(looks_like(displays[i], &well[i]));
		display_unbind(displays[i]);
		EXPECT_TRUE(faultless(displays[i]));
	}
}

DISPLAYS_IF(models, EACH_MODEL, CAN_SUSPEND);

DISPLAY_TEST(models, in_use)
{
	pid_t pids[USER_KINDS];

	users_start(d, pids);
	for (int i = 1; i <= 3; i++) {
		sleep_ms(i * 130);
		sleep_and_wake();
		EXPECT_TRUE(was_dark(d, i));
	}
	sleep_ms(100);
	EXPECT_TRUE(users_run(pids));
	users_stop(pids);
}

DISPLAY_TEST(models, unsent_text_and_a_test_mode)
{
	int fd = display_open(d, O_TRUNC);

	attr_set(d, "test", "all-on");
	write_text(fd, "unsent");
	sleep_and_wake();
	EXPECT_TRUE(was_dark(d, 1));
	display_sync(d);
	EXPECT_EQ(look(d)->cell[0].dots, VMOD_ALL_DOTS);

	attr_set(d, "test", "off");
	EXPECT_TRUE(holds(d, "unsent"));
	close(fd);
}

DISPLAYS_IF(deaf, "da13-9600", CAN_SUSPEND);

DISPLAY_TEST(deaf, a_self_test_is_not_waited_for)
{
	__u64 start_us;

	put(d, "before");
	attr_set(d, "test", "self-test");
	start_us = now_us();
	sleep_and_wake();
	EXPECT_LT(now_us() - start_us, 2000000);
	sleep_ms(21000);
	EXPECT_TRUE(holds(d, "before"));
}

DISPLAYS_IF(stalled, "da2m-9600", CAN_SUSPEND);

DISPLAY_TEST(stalled, a_failed_bus_does_not_keep_the_system_awake)
{
	sim(d, "stall 1");
	ASSERT_EQ(file_write(d->dev, "kept"), 0);
	sleep_and_wake();
	sim(d, "stall 0");
	EXPECT_TRUE(shows_within(d, "kept", 3000));
}

TEST_HARNESS_MAIN
