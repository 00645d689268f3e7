// SPDX-License-Identifier: GPL-2.0
/*
 * Each allocation fails in turn, the kernel's own on the drivers' behalf included.
 *
 * Boot: -d tools/testing/selftests/dts/stress.dts -c 2
 */
#define EVERY_DISPLAY	true

#include <sys/ioctl.h>

#include "../lib/fixture.h"
#include "../lib/pty.h"

/* The bus driver's own allocation is among the first that fail a probe. */
#define EARLY		8
#define EARLY_TRIES	12

static int fail_nth_file = -1;

static void __attribute__((constructor(BEFORE_DISPLAYS))) set_up_failslab(void)
{
	shell("cd /sys/kernel/debug/failslab && echo N >ignore-gfp-wait && echo 0 >verbose");
	shell("modprobe vfd-tty");
}

static void fail_nth(unsigned int nth)
{
	char text[16];

	if (fail_nth_file < 0)
		fail_nth_file = open("/proc/self/fail-nth", O_RDWR);
	snprintf(text, sizeof(text), "%u", nth);
	write_text(fail_nth_file, text);
}

/* Whether the allocation that fail_nth() named has come. If not, it is called off. */
static bool has_failed(void)
{
	char left[16] = "";

	if (pread(fail_nth_file, left, sizeof(left) - 1, 0) <= 0)
		fail("fail-nth: %m");
	fail_nth(0);
	return !atoi(left);
}

DISPLAYS(buses, "*");

enum outcome { UNHARMED, TOLERATED, REFUSED };

/* The kernel does without some of its allocations, such as a uevent's. */
static enum outcome bind_failing(struct display *d, int bind_file, unsigned int nth)
{
	const char *name = strrchr(d->device, '/') + 1;
	bool failed, bound;

	display_unbind(d);
	fail_nth(nth);
	bound = write(bind_file, name, strlen(name)) > 0;
	failed = has_failed();

	if (exists("%s", d->sys) != bound || exists("%s", d->dev) != bound)
		fail("allocation %u leaves the wrong files", nth);
	if (bound)
		put(d, "ok");
	if (!(bound ? shows(d, "ok") : failed && dark(d)) ||
	    d->glass.powered != (bound || !display_has(d, "vcc-supply")))
		fail("allocation %u leaves the module in the wrong state", nth);

	return !bound ? REFUSED : failed ? TOLERATED : UNHARMED;
}

DISPLAY_TEST(buses, probe)
{
	unsigned int nth = 0, refusals = 0;
	enum outcome outcome;
	char path[64];
	int fd;

	snprintf(path, sizeof(path), "/sys/bus/%s/drivers/%s/bind", d->bus, d->driver);
	fd = open(path, O_WRONLY);
	while ((outcome = bind_failing(d, fd, ++nth)) != UNHARMED) {
		if (outcome != REFUSED)
			continue;

		/* The count varies a little from bind to bind, which can skip an allocation. */
		for (int try = 0; try < (refusals < EARLY ? EARLY_TRIES : 1); try++)
			bind_failing(d, fd, nth + try % 4 - 1 ?: 1);
		refusals++;
	}

	TH_LOG("%u allocations, of which %u fail the probe", nth - 1, refusals);
	EXPECT_TRUE(display_bound(d));
	EXPECT_EQ(d->number, 0);
	EXPECT_GT(refusals, 10);
}

DISPLAYS(device, "spi");

DISPLAY_TEST(device, open_write_and_read)
{
	unsigned int nth = 0, refusals = 0;
	bool failed;

	do {
		char byte;
		int err, fd;

		put(d, "old");
		fail_nth(++nth);
		fd = open(d->dev, O_RDWR);
		err = fd < 0 || read(fd, &byte, 1) < 0 || write(fd, "\rnew", 4) < 0 ? errno : 0;
		failed = has_failed();
		close(fd);

		display_sync(d);
		ASSERT_TRUE(!err || (failed && err == ENOMEM)) TH_LOG("allocation %u", nth);
		ASSERT_TRUE(holds(d, err ? "old" : "new"));
		refusals += !!err;
	} while (failed);
	EXPECT_GE(refusals, 2);
}

FIXTURE(tty) {};
FIXTURE_SETUP(tty) {}
FIXTURE_TEARDOWN(tty) {}

TEST_F_TIMEOUT(tty, attach, DISPLAY_TIMEOUT_S)
{
	unsigned int nth = 0, refusals = 0;
	static struct pty pty;
	bool failed;
	int err;

	pty_open(&pty, VMOD_20L203DA2M);
	do {
		ASSERT_EQ(pty_set_discipline(pty.slave, N_TTY), 0);
		fail_nth(++nth);
		err = pty_attach(&pty, "20l203da2m");
		failed = has_failed();

		ASSERT_EQ(exists("/dev/vfd0"), !err) TH_LOG("allocation %u", nth);
		refusals += !!err;
		pty_look(&pty);
	} while (failed);

	TH_LOG("%u allocations, of which %u fail the attach", nth - 1, refusals);
	ASSERT_EQ(err, 0);
	put(&pty.d, "ok");
	EXPECT_STREQ(pty_look(&pty), "ok");
	EXPECT_GT(refusals, 10);
	pty_close(&pty);
}

TEST_HARNESS_MAIN
