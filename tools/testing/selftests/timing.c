// SPDX-License-Identifier: GPL-2.0
/*
 * When text is sent, and when nothing is. The guest's clock counts
 * instructions, so the times do not depend on the host.
 *
 * Boot: -d tools/rig/sim/dts/five.dts
 */
#include <signal.h>
#include <sys/time.h>

#include "lib/fixture.h"

#define TWELVE	"ABCDEFGHIJKL"
#define SCREEN	"ABCDEFGHIJKLMNOPQRST\nabcdefghijklmnopqrst"

/* No refresh from now on, and counters from zero. */
static void start_counting(struct display *d)
{
	attr_set(d, "refresh_ms", "0");
	if (!faultless(d))
		fail("there are faults already");
	sim(d, "clear");
}

/* A timer may be late by a tick, and a long one by an eighth. */
static bool starts_after(struct display *d, __u64 start_us, unsigned int ms)
{
	if (ms) {
		sleep_until(start_us, ms - 3);
		if (bytes_sent(d))
			return complain("sending began before %u ms", ms);
	}
	sleep_until(start_us, ms + ms / 8 + 10);
	return bytes_sent(d) || complain("sending did not begin after %u ms", ms);
}

DISPLAYS(sending, EACH_MODEL);

DISPLAY_TEST(sending, starts_at_close)
{
	int fd = display_open(d, O_TRUNC);

	start_counting(d);
	write_text(fd, "now");
	close(fd);
	EXPECT_TRUE(starts_after(d, now_us(), 0));
	EXPECT_TRUE(shows_within(d, "now", 100));
}

DISPLAY_TEST(sending, starts_20_ms_after_the_first_change)
{
	int fd = display_open(d, 0);
	__u64 start_us;

	start_counting(d);
	start_us = now_us();
	write_text(fd, "so");
	sleep_ms(15);
	write_text(fd, "on");
	EXPECT_TRUE(starts_after(d, start_us, 20));
	EXPECT_TRUE(shows_within(d, "soon", 100));
}

DISPLAY_TEST(sending, a_replacing_frame_gets_250_ms)
{
	int fd = display_open(d, O_TRUNC);
	__u64 start_us;

	put(d, "old");
	start_counting(d);
	start_us = now_us();
	write_text(fd, "da");
	sleep_ms(200);
	write_text(fd, "te");
	EXPECT_TRUE(starts_after(d, start_us, 250));
	EXPECT_TRUE(shows_within(d, "date", 100));

	/* But only the first */
	start_counting(d);
	start_us = now_us();
	write_text(fd, "!");
	EXPECT_TRUE(starts_after(d, start_us, 20));
}

DISPLAY_TEST(sending, the_same_text_sends_nothing)
{
	put(d, "21°C żółć\n");
	start_counting(d);
	put(d, "21°C żółć\n");
	put(d, "\f21°C żółć");
	attr_set(d, "brightness", "100");
	sleep_ms(1000);
	EXPECT_EQ(bytes_sent(d), 0);
}

DISPLAY_TEST(sending, an_idle_display_sends_nothing)
{
	put(d, "idle €");
	start_counting(d);
	sleep_ms(60000);
	EXPECT_EQ(bytes_sent(d), 0);
	EXPECT_EQ(d->shot.count.drives, 0);
	EXPECT_EQ(counters(d)->packets, 0);
	EXPECT_TRUE(holds(d, "idle €"));
}

DISPLAY_TEST(sending, fsync_waits_for_the_wire)
{
	int fd = display_open(d, O_TRUNC);

	write_text(fd, TWELVE);
	EXPECT_EQ(fsync(fd), 0);
	EXPECT_TRUE(shows(d, TWELVE));
	EXPECT_EQ(d->shot.queued, 0);

	/* A newer frame than the one that is on its way */
	write_text(fd, "\fon its way");
	sleep_ms(30);
	write_text(fd, "\fthe newest");
	EXPECT_EQ(fdatasync(fd), 0);
	EXPECT_TRUE(shows(d, "the newest"));
}

DISPLAY_TEST(sending, o_sync_waits_in_each_write)
{
	int fd = display_open(d, O_SYNC);

	write_text(fd, "first");
	EXPECT_TRUE(shows(d, "first"));
	write_text(fd, " then");
	EXPECT_TRUE(shows(d, "first then"));
}

DISPLAYS(rows, TWO_ROWS);

DISPLAY_TEST(rows, one_that_stays_is_not_disturbed)
{
	static const char * const others[] = {
		"The quick brown fox", "he quick brown fox j", "",
		"ŽŘŮ", "ｶﾀｶﾅ", "Привет", "x",
	};
	char text[100];

	for (int row = 0; row < 2; row++) {
		put(d, row ? "\nstill é" : "still é");
		start_counting(d);
		for (int i = 0; i < ARRAY_SIZE(others); i++) {
			sprintf(text, row ? "%s\nstill é\n" : "still é\n%s\n", others[i]);
			put(d, text);
		}
		for (int column = 0; column < 20; column++)
			EXPECT_EQ(counters(d)->cell_changes[20 * row + column], 0);
		EXPECT_EQ(counters(d)->brightness_changes, 0);
		EXPECT_TRUE(holds(d, text));
	}
}

/* A byte takes 8.3 ms here, and a screen a third of a second. */
DISPLAYS(slow, "da4-1200");

DISPLAY_TEST(slow, write_never_waits_and_frames_are_skipped)
{
	char text[64];

	start_counting(d);
	for (int i = 0; i < 200; i++) {
		int fd = display_open(d, O_TRUNC);
		__u64 start_us = now_us();

		memset(text, '0' + i % 10, 40);
		ASSERT_EQ(write(fd, text, 40), 40);
		close(fd);
		ASSERT_LT(now_us() - start_us, 8000);
		sleep_ms(1);
	}
	put(d, SCREEN);
	EXPECT_TRUE(shows(d, SCREEN));
	EXPECT_LT(bytes_sent(d), 4 * 40);
}

/* Many USB adapters cannot tell when their bytes are gone. */
DISPLAY_TEST(slow, fsync_waits_on_a_blind_uart)
{
	sim(d, "blind 1");
	put(d, SCREEN);
	EXPECT_TRUE(shows(d, SCREEN));
	sim(d, "blind 0");
}

static void ignore(int signal)
{
}

DISPLAY_TEST(slow, a_signal_interrupts_fsync)
{
	const struct sigaction action = { .sa_handler = ignore };
	const struct itimerval soon = { .it_value.tv_usec = 30000 };
	int fd = display_open(d, 0);

	write_text(fd, SCREEN);
	sigaction(SIGALRM, &action, NULL);
	setitimer(ITIMER_REAL, &soon, NULL);
	EXPECT_EQ(ERRNO_OF(fsync(fd)), EINTR);
	EXPECT_FALSE(shows_quietly(d, SCREEN));
	EXPECT_EQ(fsync(fd), 0);
	EXPECT_TRUE(shows(d, SCREEN));
}

DISPLAYS(failing, "ss42-spi");

DISPLAY_TEST(failing, fsync_and_status_give_the_error)
{
	int fd = display_open(d, 0), sync_fd = display_open(d, O_SYNC);

	sim(d, "fail-spi 1000000");
	write_text(fd, "late");
	EXPECT_EQ(ERRNO_OF(fsync(fd)), EIO);
	EXPECT_EQ(ERRNO_OF(write(sync_fd, "r", 1)), EIO);
	/* A kernel may be built without the names of errors. */
	EXPECT_TRUE(attr_int(d, "status") == -EIO || attr_is(d, "status", "-EIO"));

	sim(d, "fail-spi 0");
	sleep_ms(20000);
	EXPECT_EQ(fsync(fd), 0);
	EXPECT_TRUE(attr_is(d, "status", "ok"));
	EXPECT_TRUE(holds(d, "later"));
}

TEST_HARNESS_MAIN
