// SPDX-License-Identifier: GPL-2.0
/* A bus that fails says so, once, and recovers by itself with the newest text. */
#define EVERY_DISPLAY	true

#include "lib/fixture.h"
#include "lib/scene.h"
#include "lib/users.h"

#define TIMEOUT_MS	2000
#define RECOVERY_MS	3000

#define FOREVER		"1000000000"
#define READ_LINES	"da4-par-busy t202-m68-4-read t202-i80-8-read"

struct fault {
	const char *start, *end;
	int err;
};

static const struct fault
	stalled_uart = { "stall 1", "stall 0", ETIMEDOUT },
	failing_spi = { "fail-spi " FOREVER, "fail-spi 0", EIO },
	failing_gpio = { "fail-gpio " FOREVER, "fail-gpio 0", EIO },
	stuck_busy = { "hold-busy 1", "hold-busy 0", ETIMEDOUT },
	no_module = { "power 0", "power 1", ENXIO };

static const struct fault *fault_of(const struct display *d)
{
	return !strcmp(d->bus, "serial") ? &stalled_uart :
	       !strcmp(d->bus, "spi") ? &failing_spi : &stuck_busy;
}

static unsigned int logged(const struct display *d, const char *words)
{
	char name[16];

	snprintf(name, sizeof(name), "vfd%d: ", d->number);
	return log_count(name, words);
}

/* The errno of writing @text and waiting for it, or 0. */
static int try_to_put(const struct display *d, const char *text)
{
	int err, fd = display_open(d, O_TRUNC);

	write_text(fd, text);
	err = ERRNO_OF(fsync(fd));
	close(fd);
	return err;
}

/* A module takes offence at a broken frame, and at the blind start of a reset. */
static void end_fault(struct display *d, const struct fault *fault)
{
	sim(d, "%s", fault->end);
	sleep_ms(RECOVERY_MS);
	if (!display_matches(d, "da*"))
		sim(d, "clear");
}

static void reports_and_recovers(struct __test_metadata *_metadata, struct display *d,
				 const struct fault *fault)
{
	unsigned int failures = logged(d, "cannot reach"), recoveries = logged(d, "reached again");
	struct vmod_glass well;
	__u64 start_us;
	int fd;

	/* A refresh is not what brings it back. */
	attr_set(d, "refresh_ms", "0");
	scene_set(d, &well);
	append(d, "\0337" CSI "Hold \0338");
	sim(d, "%s", fault->start);

	start_us = now_us();
	fd = display_open(d, 0);
	write_text(fd, "\0337" CSI "Hlost\0338");
	if (fault == &no_module) {
		/* Only a reset or a refresh asks who is there. */
		ASSERT_EQ(attr_try(d, "refresh_ms", "50"), 0);
	} else {
		EXPECT_EQ(ERRNO_OF(fsync(fd)), fault->err);
	}
	EXPECT_LT(now_us() - start_us, TIMEOUT_MS * 1000);
	sleep_ms(TIMEOUT_MS);
	EXPECT_TRUE(status_is(d, fault->err));
	ASSERT_EQ(attr_try(d, "refresh_ms", "0"), 0);
	close(fd);

	fd = display_open(d, O_SYNC);
	EXPECT_EQ(ERRNO_OF(write(fd, "", 1)), fault->err);
	close(fd);
	EXPECT_EQ(file_write(d->dev, "\0337" CSI "HŁódź\0338"), 0);
	sleep_ms(5000);
	EXPECT_TRUE(status_is(d, fault->err));

	end_fault(d, fault);
	EXPECT_TRUE(looks_like(d, &well));
	EXPECT_TRUE(status_is(d, 0));
	EXPECT_EQ(logged(d, "cannot reach"), failures + 1);
	EXPECT_EQ(logged(d, "reached again"), recoveries + 1);
	EXPECT_EQ(try_to_put(d, "well"), 0);
}

DISPLAYS(buses,
	 "da2m-9600 da4-1200 da13-9600 s401-19200 ss42-spi ja-spi da2m-par-busy-sel " READ_LINES);

DISPLAY_TEST(buses, report_and_recover)
{
	reports_and_recovers(_metadata, d, fault_of(d));
}

DISPLAY_TEST(buses, probe_and_unbind_do_not_hang)
{
	const struct fault *fault = fault_of(d);
	__u64 start_us;

	sim(d, "%s", fault->start);
	ASSERT_EQ(file_write(d->dev, "stuck"), 0);
	start_us = now_us();
	display_unbind(d);
	ASSERT_EQ(display_try_bind(d), 0);
	EXPECT_LT(now_us() - start_us, 2 * TIMEOUT_MS * 1000);

	EXPECT_EQ(try_to_put(d, "wanted"), fault->err);
	end_fault(d, fault);
	EXPECT_TRUE(holds(d, "wanted"));
}

DISPLAYS(lines, READ_LINES);

DISPLAY_TEST(lines, report_and_recover)
{
	reports_and_recovers(_metadata, d, &failing_gpio);
}

/* Which calls can fail depends on the kernel: writes only on the newest. */
DISPLAY_TEST(lines, each_call_fails_in_turn)
{
	unsigned int skip;

	attr_set(d, "refresh_ms", "0");
	for (skip = 0; ; skip++) {
		const char *text = skip & 1 ? "1" : "0";
		int err;

		sim(d, "clear");
		sim(d, "fail-gpio 1 %u", skip);
		err = try_to_put(d, text);
		look(d);
		if (!d->shot.count.refusals)
			break;

		ASSERT_EQ(err, EIO) TH_LOG("call %u", skip);
		ASSERT_EQ(try_to_put(d, text), 0) TH_LOG("call %u", skip);
		ASSERT_TRUE(holds(d, text)) TH_LOG("call %u", skip);
		ASSERT_EQ(d->shot.module.faults.of_kind[VMOD_FAULT_BUS], 0) TH_LOG("call %u", skip);
	}
	sim(d, "fail-gpio 0");
	EXPECT_GT(skip, 1);
}

DISPLAYS(probe, "da2m-4800 da4-par-busy-sel t202-m68-8");

DISPLAY_TEST(probe, each_line_fails_in_turn)
{
	const char *name = strrchr(d->device, '/') + 1;
	unsigned int skip, messages = log_count(name, "-gpios");
	int ret;

	display_unbind(d);
	for (skip = 0; ; skip++) {
		sim(d, "fail-gpio 1 %u", skip);
		ret = display_try_bind(d);
		if (!ret)
			break;
		ASSERT_EQ(ret, -EIO);
	}
	sim(d, "fail-gpio 0");
	EXPECT_GT(skip, 1);
	EXPECT_EQ(log_count(name, "-gpios"), messages + skip);

	sleep_ms(RECOVERY_MS);
	sim(d, "clear");
	EXPECT_TRUE(gives(d, "at last", "at last"));
}

DISPLAYS(readable, "t202-m68-4-read t202-i80-8-read");

DISPLAY_TEST(readable, a_missing_module_is_noticed)
{
	reports_and_recovers(_metadata, d, &no_module);
}

DISPLAYS(spi, "ss42-spi");

DISPLAY_TEST(spi, each_transfer_fails_in_turn)
{
	for (unsigned int skip = 0; skip < 12; skip++) {
		const char *text = skip & 1 ? "abcdefghijkl" : "ABCDEFGHIJKL";

		sim(d, "fail-spi 1 %u", skip);
		ASSERT_EQ(try_to_put(d, text), EIO);
		end_fault(d, &failing_spi);
		ASSERT_TRUE(holds(d, text));
	}
}

/* The SPI core logs each failure. */
DISPLAY_TEST(spi, writes_do_not_hasten_the_retries)
{
	sim(d, "%s", failing_spi.start);
	for (int i = 0; i < 100; i++) {
		ASSERT_EQ(file_write(d->dev, "\r%d", i), 0);
		sleep_ms(30);
	}
	look(d);
	EXPECT_LE(d->shot.count.refusals, 4);
	end_fault(d, &failing_spi);
	EXPECT_TRUE(holds(d, "99"));
}

DISPLAYS(pi5, "ss42-pi5");

DISPLAY_TEST(pi5, a_neighbour_in_mode_0_adds_no_bit)
{
	char path[32];
	pid_t neighbour;

	shell("modprobe spidev");
	snprintf(path, sizeof(path), "/dev/spidev%d.1",
		 atoi(strrchr(d->device, '/') + strlen("/spi")));
	neighbour = spawn();
	if (!neighbour) {
		while (!file_write(path, "long enough to sleep over"))
			;
		_exit(1);
	}

	sleep_ms(2);
	EXPECT_TRUE(gives(d, "Łódź 21°C €", "Łódź 21°C €"));
	kill(neighbour, SIGKILL);
	EXPECT_EQ(reap(neighbour), 128 + SIGKILL);
}

DISPLAYS(uart, "da13-19200");

DISPLAY_TEST(uart, one_that_cannot_tell_does_not_hold_up_the_unbind)
{
	__u64 start_us;

	sim(d, "blind 1");
	sim(d, "stall 1");
	put(d, "stuck");
	start_us = now_us();
	display_unbind(d);
	EXPECT_LT(now_us() - start_us, 3000000);
	sim(d, "stall 0");
	sim(d, "blind 0");
}

DISPLAY_TEST(uart, one_that_cannot_tell_times_out_once_it_is_full)
{
	int err = 0;

	sim(d, "blind 1");
	sim(d, "stall 1");
	for (int i = 0; i < 1000 && !err; i++)
		err = try_to_put(d, i & 1 ? "abcdefghijklmnopqrstabcdefghijklmnopqrst" :
				 "ABCDEFGHIJKLMNOPQRSTABCDEFGHIJKLMNOPQRST");
	EXPECT_EQ(err, ETIMEDOUT);
	look(d);
	EXPECT_EQ(d->shot.queued, 0);

	ASSERT_EQ(file_write(d->dev, "\fnewest"), 0);
	end_fault(d, &stalled_uart);
	sim(d, "blind 0");
	EXPECT_TRUE(holds(d, "newest"));
}

DISPLAY_TEST(uart, a_short_stall_is_no_fault)
{
	unsigned int resets = counters(d)->resets;

	sim(d, "stall 1");
	ASSERT_EQ(file_write(d->dev, "patient"), 0);
	sleep_ms(400);
	sim(d, "stall 0");
	display_sync(d);
	EXPECT_TRUE(holds(d, "patient"));
	EXPECT_EQ(counters(d)->resets, resets);
}

DISPLAY_TEST(uart, noise_is_dropped)
{
	sim(d, "noise");
	EXPECT_TRUE(is_fresh(d));
	EXPECT_EQ(d->shot.count.noise_taken, 1);
}

TEST_HARNESS_MAIN
