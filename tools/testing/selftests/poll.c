// SPDX-License-Identifier: GPL-2.0
/*
 * Waiting for the text, the brightness or the status to change.
 *
 * Boot: -d tools/rig/sim/dts/five.dts
 */
#include <poll.h>
#include <sys/epoll.h>

#include "lib/fixture.h"
#include "lib/users.h"

#define READY	(POLLIN | POLLOUT)

static int events_now(int fd)
{
	struct pollfd wanted = { .fd = fd, .events = READY | POLLPRI };

	return poll(&wanted, 1, 0) == 1 ? wanted.revents : 0;
}

static bool has_news_within(int fd, int ms)
{
	struct pollfd wanted = { .fd = fd, .events = POLLPRI };

	return poll(&wanted, 1, ms) == 1 && wanted.revents & POLLPRI;
}

static void catch_up(int fd)
{
	char text[4096];

	if (pread(fd, text, sizeof(text), 0) <= 0)
		fail("read: %m");
}

static int watch(const struct display *d, const char *name)
{
	char path[96];
	int fd;

	snprintf(path, sizeof(path), "%s/%s", d->sys, name);
	fd = open(path, O_RDONLY);
	catch_up(fd);
	return fd;
}

/* The events that @command brings to an epoll that is already waiting. */
static int epoll_gets(int fd, const char *command, const char *argument)
{
	struct epoll_event event = { .events = EPOLLPRI };
	int epoll = epoll_create1(0), count;
	pid_t child;

	if (epoll_ctl(epoll, EPOLL_CTL_ADD, fd, &event))
		fail("epoll_ctl: %m");
	child = spawn();
	if (!child) {
		shell("sleep 1; %s %s", command, argument);
		_exit(0);
	}
	count = epoll_wait(epoll, &event, 1, 5000);
	close(epoll);
	return !reap(child) && count == 1 ? event.events : 0;
}

DISPLAYS(device, "da2m-9600 ss42-spi");

DISPLAY_TEST(device, priority_means_another_text)
{
	int fd = display_open(d, 0), writer = display_open(d, O_WRONLY);

	EXPECT_EQ(events_now(fd), READY);
	write_text(writer, "new");
	EXPECT_EQ(events_now(fd), READY | POLLPRI);
	EXPECT_EQ(events_now(fd), READY | POLLPRI);
	EXPECT_EQ(events_now(writer), READY);

	catch_up(fd);
	put(d, "new");
	attr_set(d, "brightness", "50");
	EXPECT_FALSE(has_news_within(fd, 15000));
}

DISPLAY_TEST(device, epoll_is_woken)
{
	int fd = display_open(d, 0);
	char unbind[96];

	EXPECT_EQ(epoll_gets(fd, "echo news >", d->dev), EPOLLPRI);
	catch_up(fd);
	EXPECT_EQ(epoll_gets(fd, ": >", d->dev), EPOLLPRI);
	catch_up(fd);

	snprintf(unbind, sizeof(unbind), "echo %s >", strrchr(d->device, '/') + 1);
	ASSERT_EQ(chdir(d->device), 0);
	EXPECT_EQ(epoll_gets(fd, unbind, "driver/unbind"), EPOLLHUP);
	EXPECT_EQ(events_now(fd), READY | POLLHUP);
}

DISPLAYS(files, "da2m-9600");

DISPLAY_TEST(files, actual_brightness_notifies)
{
	int fd = watch(d, "actual_brightness");

	put(d, "text");
	attr_set(d, "brightness", "99");
	EXPECT_FALSE(has_news_within(fd, 1000));
	attr_set(d, "brightness", "60");
	EXPECT_TRUE(has_news_within(fd, 1000));
	catch_up(fd);

	attr_set(d, "idle_timeout_s", "5");
	EXPECT_FALSE(has_news_within(fd, 1000));
	EXPECT_TRUE(has_news_within(fd, 5000));
	EXPECT_TRUE(attr_is(d, "actual_brightness", "20"));
}

DISPLAY_TEST(files, status_notifies)
{
	int fd = watch(d, "status");

	put(d, "text");
	EXPECT_FALSE(has_news_within(fd, 1000));
	sim(d, "stall 1");
	ASSERT_EQ(file_write(d->dev, "stuck"), 0);
	EXPECT_TRUE(has_news_within(fd, 3000));
	catch_up(fd);
	EXPECT_FALSE(has_news_within(fd, 3000));
	sim(d, "stall 0");
	EXPECT_TRUE(has_news_within(fd, 3000));
	EXPECT_TRUE(attr_is(d, "status", "ok"));
}

TEST_HARNESS_MAIN
