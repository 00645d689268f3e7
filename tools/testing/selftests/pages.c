// SPDX-License-Identifier: GPL-2.0
/*
 * Pages and alerts, with real processes and the kernel's clock. cases.txt has their rules.
 *
 * Boot: -d tools/rig/sim/dts/models.dts
 */
#include <poll.h>
#include <signal.h>
#include <sys/ioctl.h>

#include "../../../drivers/core/ioctl.h"
#include "lib/fixture.h"
#include "lib/users.h"

DISPLAYS(pages, "da2m-9600 ss42-spi lcd-i2c");

DISPLAY_TEST(pages, they_turn_by_themselves)
{
	put(d, "one");
	put(d, CSI "5vfive");
	EXPECT_TRUE(holds(d, "one"));
	EXPECT_TRUE(shows_within(d, "five", 4200));
	EXPECT_TRUE(attr_is(d, "page", "5"));
	EXPECT_TRUE(shows_within(d, "one", 4200));
}

DISPLAY_TEST(pages, a_descriptor_reads_the_one_that_it_chose)
{
	int fd = display_open(d, 0);
	char text[8] = "";

	put(d, "one");
	put(d, CSI "2vtwo");
	write_text(fd, CSI "2v");
	ASSERT_EQ(pread(fd, text, 3, 0), 3);
	EXPECT_STREQ(text, "two");
	close(fd);
	EXPECT_TRUE(holds(d, "one"));
}

DISPLAY_TEST(pages, a_killed_writer_takes_what_it_tied)
{
	pid_t pid;

	put(d, "one");
	pid = spawn();
	if (!pid) {
		write_text(display_open(d, 0), CSI "2;0;1vpage" CSI "1;0;1yalert" CSI "60000;1pup");
		pause();
	}
	EXPECT_TRUE(shows_within(d, "up", 1000));
	kill(pid, SIGKILL);
	reap(pid);
	EXPECT_TRUE(shows_within(d, "one", 400));
	attr_set(d, "page", "next");
	EXPECT_TRUE(holds(d, "one"));
}

DISPLAY_TEST(pages, an_alert_that_runs_out_wakes_a_reader)
{
	struct pollfd news = { .fd = display_open(d, 0), .events = POLLPRI };
	char text[64];

	put(d, "one");
	put(d, CSI "1;2000ystale");
	ASSERT_GT(pread(news.fd, text, sizeof(text), 0), 0);
	EXPECT_EQ(poll(&news, 1, 1000), 0);
	EXPECT_EQ(poll(&news, 1, 2000), 1);
	EXPECT_TRUE(reads(d, "one"));
}

DISPLAY_TEST(pages, a_tied_descriptor_outlives_its_display)
{
	int fd = display_open(d, 0);

	write_text(fd, CSI "1;0;1yalert");
	display_unbind(d);
	display_bind(d);
	put(d, CSI "yanother");
	close(fd);
	display_sync(d);
	EXPECT_TRUE(holds(d, "another"));
}

DISPLAY_TEST(pages, one_that_is_cleared_in_a_loop_keeps_its_turn)
{
	put(d, "Clock");
	put(d, CSI "2vRain");
	for (int i = 0; i < 30; i++) {
		close(display_open(d, O_TRUNC));
		sleep_ms(50);
		ASSERT_EQ(file_write(d->dev, "Clock"), 0);
		sleep_ms(50);
		EXPECT_TRUE(attr_is(d, "showing", "page 1"));
	}
	EXPECT_TRUE(shows_within(d, "Rain", 1200));
}

DISPLAY_TEST(pages, a_killed_writer_takes_its_cursor_and_its_overrides)
{
	pid_t pid;

	put(d, "one");
	pid = spawn();
	if (!pid) {
		write_text(display_open(d, 0), CSI "1;2;2x" LCD "sglass=off;");
		pause();
	}
	sleep_ms(500);
	EXPECT_TRUE(dark(d));
	EXPECT_TRUE(attr_is(d, "brightness", "100"));
	kill(pid, SIGKILL);
	reap(pid);
	EXPECT_TRUE(shows_within(d, "one", 400));
}

static const char *ask(int fd, const char *name)
{
	static struct vfd_query query;

	strncpy(query.name, name, sizeof(query.name) - 1);
	return ioctl(fd, VFD_GET, &query) ? strerrorname_np(errno) : query.value;
}

DISPLAY_TEST(pages, a_descriptor_can_ask_what_sysfs_would_say)
{
	static const char * const names[] = {
		"model", "label", "port", "status", "columns", "brightness", "showing", "idle",
	};
	int fd = display_open(d, 0);

	for (int i = 0; i < ARRAY_SIZE(names); i++)
		EXPECT_TRUE(attr_is(d, names[i], ask(fd, names[i])));
	EXPECT_STREQ(ask(fd, "name"), basename(d->dev));
	EXPECT_STREQ(ask(fd, "uevent"), "ENOENT");
	EXPECT_EQ(ERRNO_OF(ioctl(fd, VFD_GET, NULL)), EFAULT);

	write_text(fd, CSI "9000pmine" CSI "z");
	EXPECT_STREQ(ask(fd, "showing"), "own popup");
	EXPECT_TRUE(attr_is(d, "showing", "popup"));
	display_unbind(d);
	EXPECT_STREQ(ask(fd, "model"), "ENODEV");
}

TEST_HARNESS_MAIN
