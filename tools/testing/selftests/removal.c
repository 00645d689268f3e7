// SPDX-License-Identifier: GPL-2.0
/*
 * Every way for a display to go while it is in use.
 *
 * Boot: -d tools/rig/sim/dts/five.dts
 */
#define EVERY_DISPLAY	true

#include <signal.h>

#include "lib/fixture.h"
#include "lib/users.h"

#define BUSY_MS		300

/* All that can be using a display */
struct crowd {
	pid_t pids[USER_KINDS], lcd_writer;
	int idle, unsent, attr;
};

static void keep_writing_to_lcd(void)
{
	int fd = open("/dev/lcd", O_WRONLY);

	while (write(fd, "\flcd\n", 5) == 5)
		sleep_ms(10);
	_exit(errno);
}

/* /dev/lcd has one opener, so only one crowd at a time can have it. */
static void gather(struct crowd *crowd, struct display *d, bool lcd)
{
	char path[64];

	crowd->lcd_writer = 0;
	if (lcd && have_charlcd()) {
		attr_set(d, "charlcd", "1");
		crowd->lcd_writer = spawn();
		if (!crowd->lcd_writer)
			keep_writing_to_lcd();
	}
	users_start(d, crowd->pids);
	sleep_ms(BUSY_MS);
	if (!users_run(crowd->pids))
		fail("%s failed its users too early", d->label);

	snprintf(path, sizeof(path), "%s/brightness", d->sys);
	crowd->attr = open(path, O_WRONLY);
	crowd->idle = display_open(d, O_TRUNC);
	crowd->unsent = display_open(d, O_TRUNC);
	write_text(crowd->unsent, "unsent" CSI "2;");
}

static bool was_turned_away(struct crowd *crowd, const struct display *d)
{
	bool good = users_found_it_gone(crowd->pids) && is_dead(crowd->unsent);

	if (exists("%s", d->dev) || exists("%s", d->sys) ||
	    exists("/sys/class/leds/vfd%d::backlight", d->number))
		good = complain("%s has left files behind", d->label);
	if (ERRNO_OF(write(crowd->attr, "50", 2)) != ENODEV)
		good = complain("the open sysfs file of %s does not give ENODEV", d->label);
	return good;
}

/* Returns whether /dev/lcd took all that was written. */
static bool disperse(struct crowd *crowd)
{
	close(crowd->idle);
	close(crowd->unsent);
	close(crowd->attr);
	if (!crowd->lcd_writer)
		return true;

	sleep_ms(50);
	kill(crowd->lcd_writer, SIGKILL);
	return reap(crowd->lcd_writer) == 128 + SIGKILL || complain("/dev/lcd failed its writer");
}

static void tell_sim(const struct display *d, const char *verb)
{
	shell("echo %s >/sys/bus/platform/drivers/vfd-sim/%s && echo >/sim/settle", d->label, verb);
}

DISPLAYS(buses, "da2m-9600 da4-1200 t202-m68-4 ss42-spi");

DISPLAY_TEST(buses, unbind)
{
	struct crowd crowd;

	gather(&crowd, d, true);
	display_unbind(d);
	EXPECT_TRUE(dark(d));
	EXPECT_TRUE(was_turned_away(&crowd, d));

	sim(d, "clear");
	EXPECT_TRUE(disperse(&crowd));
	sleep_ms(30000);
	EXPECT_EQ(bytes_sent(d), 0);
}

DISPLAY_TEST(buses, old_descriptors_do_not_reach_the_new_display)
{
	int fd = display_open(d, O_TRUNC);

	display_unbind(d);
	display_bind(d);
	put(d, "new");
	EXPECT_TRUE(is_dead(fd));
	close(fd);
	display_sync(d);
	EXPECT_TRUE(holds(d, "new"));
}

DISPLAY_TEST(buses, controller_goes)
{
	struct crowd crowd;

	gather(&crowd, d, true);
	tell_sim(d, "unbind");
	EXPECT_TRUE(was_turned_away(&crowd, d));
	EXPECT_TRUE(disperse(&crowd));

	/* Only a display that is the controller's child comes back by itself. */
	tell_sim(d, "bind");
	if (!display_bound(d))
		display_bind(d);
	EXPECT_TRUE(gives(d, "back", "back"));
}

static int unload(const char *modules)
{
	char command[96];

	snprintf(command, sizeof(command), "rmmod %s 2>/dev/null", modules);
	return system(command);
}

DISPLAY_TEST(buses, rmmod)
{
	struct crowd crowd;

	gather(&crowd, d, true);
	ASSERT_EQ(unload("vfd-serdev vfd-spi vfd-gpio vfd-i2c"), 0);
	EXPECT_TRUE(dark(d));
	EXPECT_TRUE(was_turned_away(&crowd, d));

	/* Descriptors hold the core, but /dev/lcd does not. */
	EXPECT_NE(unload("vfd"), 0);
	close(crowd.idle);
	close(crowd.unsent);
	EXPECT_EQ(unload("vfd"), 0);
	crowd.idle = -1;
	crowd.unsent = -1;
	EXPECT_TRUE(disperse(&crowd));

	shell("modprobe -a vfd-serdev vfd-spi vfd-gpio vfd-i2c && echo >/sim/settle");
	for (struct display **other = display_list(); *other; other++)
		if (*other != d)
			display_unbind(*other);
	EXPECT_TRUE(gives(d, "again", "again"));
}

DISPLAYS_IF(led, "da2m-9600 t202-m68-4 ss42-spi", exists("/sys/class/leds"));

static int keep_setting_a_trigger(const struct display *d)
{
	int err;

	do
		err = led_try(d, "trigger", "timer");
	while (!err);
	return err == -EBUSY || err == -ENODEV || err == -ENOENT ? 0 : -err;
}

/* A trigger that got in would keep a timer in freed memory, and the kernel would warn. */
DISPLAY_TEST(led, takes_no_trigger_as_it_goes)
{
	pid_t pid = spawn();

	if (!pid)
		_exit(keep_setting_a_trigger(d));
	sleep_ms(BUSY_MS);
	display_unbind(d);
	EXPECT_EQ(reap(pid), 0);

	sleep_ms(2000);
	display_bind(d);
	EXPECT_TRUE(gives(d, "again", "again"));
}

DISPLAYS(deaf, "da13-9600");

/* The text has to wait for the end of a self-test, which takes 20 s. */
static pid_t wait_in_fsync(struct display *d)
{
	int fd = display_open(d, 0);
	pid_t pid;

	attr_set(d, "test", "self-test");
	if (attr_try(d, "test", "off"))
		fail("%s cannot end its test", d->label);
	pid = spawn();
	if (!pid)
		_exit(ERRNO_OF(fsync(fd)));
	sleep_ms(1000);
	close(fd);
	return pid;
}

DISPLAY_TEST(deaf, unbind_ends_a_long_fsync)
{
	pid_t pid = wait_in_fsync(d), unbinder = spawn();
	__u64 start_us = now_us();

	/* The unbind itself waits for the test. */
	if (!unbinder) {
		display_unbind(d);
		_exit(0);
	}
	EXPECT_EQ(reap(pid), ENODEV);
	EXPECT_LT(now_us() - start_us, 1000000);
	EXPECT_EQ(reap(unbinder), 0);
}

DISPLAY_TEST(deaf, so_does_a_signal)
{
	pid_t pid = wait_in_fsync(d);
	__u64 start_us = now_us();

	kill(pid, SIGTERM);
	EXPECT_EQ(reap(pid), 128 + SIGTERM);
	EXPECT_LT(now_us() - start_us, 1000000);
}

TEST(overlay)
{
	static const char * const labels[] = { "new-uart", "new-spi", "new-gpio" };
	struct display *displays[ARRAY_SIZE(labels)];
	struct crowd crowds[ARRAY_SIZE(labels)];

	for (int round = 0; round < ARRAY_SIZE(labels); round++) {
		overlay_apply("plugged");
		for (int i = 0; i < ARRAY_SIZE(labels); i++) {
			displays[i] = display_find(labels[i]);
			ASSERT_TRUE(gives(displays[i], "plugged", "plugged"));
			gather(&crowds[i], displays[i], i == round);
		}

		overlay_remove();
		for (int i = 0; i < ARRAY_SIZE(labels); i++)
			EXPECT_TRUE(was_turned_away(&crowds[i], displays[i]));
		for (int i = 0; i < ARRAY_SIZE(labels); i++)
			EXPECT_TRUE(disperse(&crowds[i]));
	}

	/* What the overlay code says of a node that someone still holds */
	EXPECT_EQ(log_count("OF: ", "expected refcount"), 0);
}

TEST_HARNESS_MAIN
