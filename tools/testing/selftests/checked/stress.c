// SPDX-License-Identifier: GPL-2.0
/*
 * 1000 rebinds on all buses at once, under load. The kernel's checkers do most of the judging.
 *
 * Boot: -d tools/testing/selftests/dts/stress.dts -c 2 -t 3600
 */
#include <stdatomic.h>
#include <sys/ioctl.h>

#include "../lib/fixture.h"
#include "../lib/pty.h"
#include "../lib/users.h"

#define BUSES		5	/* the device tree's four, and a pty */
#define REBINDS		1000
#define STEPS_PER_OPEN	8

static const enum user_kind load[] = {
	USER_WRITER, USER_WRITER, USER_WRITER, USER_WRITER, USER_WRITER, USER_WRITER,
	USER_SYNCER, USER_SYNCER, USER_READER, USER_READER, USER_TUNER, USER_TUNER,
};

static struct tally {
	atomic_uint rebinds, calls, cut_off;
	atomic_bool over;
} *tally;

/* The displays trade numbers as they come and go. */
static int use_any_display(enum user_kind kind, __u64 *seed)
{
	struct display d = {};
	int fd, err = 0;

	display_set_number(&d, pick(seed, BUSES));
	fd = open(d.dev, O_RDWR | (pick(seed, 2) ? O_TRUNC : O_APPEND));
	if (fd < 0)
		return errno == ENOENT || errno == ENXIO || errno == ENODEV ? 0 : errno;

	for (int i = pick(seed, STEPS_PER_OPEN); i >= 0 && !err; i--) {
		err = user_step(&d, fd, kind, seed);
		tally->calls += !err;
		tally->cut_off += err == ENODEV;
		sleep_ms(pick(seed, 100));
	}
	close(fd);
	return err == ENODEV ? 0 : err;
}

static int be_user(enum user_kind kind, __u64 seed)
{
	int err = 0;

	while (!tally->over && !err) {
		err = use_any_display(kind, &seed);
		sleep_ms(50);
	}
	return err;
}

static int be_lcd_writer(void)
{
	int err = 0;

	while (!tally->over && !err) {
		err = -file_write("/dev/lcd", "\f" LCD "G0040e0e0e1f0004;lcd\n\x08");
		sleep_ms(100);
	}
	return err;
}

static int be_rebinder(struct display *d, __u64 seed)
{
	for (int i = 0; i < REBINDS / BUSES; i++, tally->rebinds++) {
		sleep_ms(pick(&seed, 100));
		display_unbind(d);
		if (display_try_bind(d))
			fail("cannot bind %s: %m", d->label);
	}
	return 0;
}

static int be_reattacher(__u64 seed)
{
	static struct pty pty;

	pty_open(&pty, VMOD_20L203DA2M);
	for (int i = 0; i < REBINDS / BUSES; i++, tally->rebinds++) {
		if (pty_attach(&pty, "20l203da2m"))
			fail("cannot attach: %m");
		sleep_ms(pick(&seed, 100));
		if (pty_set_discipline(pty.slave, N_TTY))
			fail("cannot detach: %m");
		pty_look(&pty);
	}
	return pty.module.faults.count ? EPROTO : 0;
}

FIXTURE(stress) {};

FIXTURE_SETUP(stress)
{
	tally = mmap(NULL, sizeof(*tally), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS,
		     -1, 0);
	ASSERT_NE(tally, MAP_FAILED);
	shell("modprobe vfd-tty");
}

/* What only the modules' own data still points to is a leak too. */
FIXTURE_TEARDOWN(stress)
{
	shell("rmmod vfd-tty vfd-serdev vfd-spi vfd-gpio vfd-i2c vfd");
	shell("modprobe -a vfd-serdev vfd-spi vfd-gpio vfd-i2c && echo >/sim/settle");
}

TEST_F_TIMEOUT(stress, rebinds_under_load, DISPLAY_TIMEOUT_S)
{
	pid_t users[ARRAY_SIZE(load) + 1], rebinders[BUSES];
	struct display **displays = display_list();
	unsigned int earlier_errors = log_count("vfd", "cannot reach");

	for (int i = 0; i < ARRAY_SIZE(users); i++) {
		users[i] = spawn();
		if (!users[i])
			_exit(i < ARRAY_SIZE(load) ? be_user(load[i], i) : be_lcd_writer());
	}
	for (int i = 0; i < BUSES; i++) {
		rebinders[i] = spawn();
		if (!rebinders[i])
			_exit(displays[i] ? be_rebinder(displays[i], i) : be_reattacher(i));
	}

	for (int i = 0; i < BUSES; i++)
		EXPECT_EQ(reap(rebinders[i]), 0);
	tally->over = true;
	for (int i = 0; i < ARRAY_SIZE(users); i++)
		EXPECT_EQ(reap(users[i]), 0);

	TH_LOG("%u rebinds; %u calls went through, and %u descriptors were cut off",
	       tally->rebinds, tally->calls, tally->cut_off);
	EXPECT_EQ((unsigned int)tally->rebinds, REBINDS);
	EXPECT_GT((unsigned int)tally->calls, REBINDS);
	EXPECT_GT((unsigned int)tally->cut_off, 0);
	EXPECT_EQ(log_count("vfd", "cannot reach"), earlier_errors);

	for (struct display **d = displays; *d; d++) {
		display_unbind(*d);
		display_bind(*d);
		EXPECT_TRUE(gives(*d, "still well", "still well"));
		EXPECT_TRUE(faultless(*d));
	}
}

TEST_HARNESS_MAIN
