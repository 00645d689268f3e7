// SPDX-License-Identifier: GPL-2.0
/*
 * Descriptors: their cursors, > and >>, reading, and outliving the display.
 *
 * Boot: -d tools/rig/sim/dts/five.dts
 */
#include <sys/ioctl.h>
#include <sys/sendfile.h>
#include <sys/uio.h>

#include "lib/fixture.h"

static void write_now(int fd, const char *text)
{
	write_text(fd, text);
	if (fsync(fd))
		fail("fsync: %m");
}

DISPLAYS(cursors, EACH_MODEL);

DISPLAY_TEST(cursors, each_has_its_own)
{
	int left = display_open(d, 0), right = display_open(d, 0);

	write_now(left, CSI "1;1Ha");
	write_now(right, CSI "1;7H1");
	write_now(left, "b");
	write_now(right, "2");
	EXPECT_TRUE(holds(d, "ab    12"));
}

DISPLAY_TEST(cursors, taken_at_the_first_byte)
{
	int fd = display_open(d, 0);

	put(d, "abc");
	write_now(fd, "d");
	EXPECT_TRUE(holds(d, "abcd"));

	/* And stored back before close */
	append(d, "e");
	EXPECT_TRUE(holds(d, "abcde"));
	write_now(fd, "*");
	EXPECT_TRUE(holds(d, "abcd*"));
}

DISPLAY_TEST(cursors, append_takes_it_every_time)
{
	int fd = display_open(d, O_APPEND);

	write_now(fd, "ab");
	append(d, "cd");
	write_now(fd, "ef");
	EXPECT_TRUE(holds(d, "abcdef"));
}

DISPLAY_TEST(cursors, a_half_escape_stays_with_its_descriptor)
{
	int fd = display_open(d, 0);

	write_now(fd, CSI "1;");
	append(d, "7Hx");
	write_now(fd, "9H\303");
	append(d, CSI "1;5H\251");
	write_now(fd, "\251");
	EXPECT_TRUE(holds(d, "7Hx ©   é"));
}

DISPLAYS(replacing, EACH_MODEL);

DISPLAY_TEST(replacing, old_text_goes_at_the_first_character)
{
	int fd;

	put(d, "old text");
	fd = display_open(d, O_TRUNC);
	sleep_ms(1000);
	EXPECT_TRUE(holds(d, "old text"));
	write_now(fd, CSI "0m");
	EXPECT_TRUE(holds(d, "old text"));
	write_now(fd, "n");
	EXPECT_TRUE(holds(d, "n"));
	write_now(fd, "ew");
	EXPECT_TRUE(holds(d, "new"));

	put(d, "\n");
	EXPECT_TRUE(holds(d, ""));
}

DISPLAY_TEST(replacing, it_stays_if_the_cursor_was_placed)
{
	put(d, "old text");
	put(d, "\rO");
	EXPECT_TRUE(holds(d, "Old text"));
	put(d, CSI "1;5HT");
	EXPECT_TRUE(holds(d, "Old Text"));
	put(d, "\bn");
	EXPECT_TRUE(holds(d, "Old next"));
}

DISPLAY_TEST(replacing, a_place_is_handed_on_for_a_second)
{
	__u64 start_us;

	put(d, "old text");
	start_us = now_us();
	put(d, CSI "1;5H");
	sleep_until(start_us, 900);
	put(d, "n");
	EXPECT_TRUE(holds(d, "old next"));

	/* Only once */
	put(d, "second");
	EXPECT_TRUE(holds(d, "second"));

	put(d, CSI "1;5H");
	sleep_ms(1100);
	put(d, "late");
	EXPECT_TRUE(holds(d, "late"));
}

DISPLAY_TEST(replacing, the_last_close_clears_if_nothing_was_written)
{
	int fd, copy;

	put(d, "text");
	put(d, "");
	put(d, CSI "0m");
	close(display_open(d, O_APPEND));
	display_sync(d);
	EXPECT_TRUE(holds(d, "text"));

	fd = display_open(d, O_WRONLY | O_TRUNC);
	copy = dup(fd);
	close(fd);
	display_sync(d);
	EXPECT_TRUE(holds(d, "text"));
	close(copy);
	EXPECT_TRUE(reads(d, ""));

	/* The glass waits 250 ms for new text. */
	sleep_ms(200);
	EXPECT_TRUE(shows(d, "text"));
	EXPECT_TRUE(shows_within(d, "", 250));
}

DISPLAYS(calls, EACH_MODEL);

DISPLAY_TEST(calls, write_takes_any_length)
{
	static char text[300000];
	int fd = display_open(d, O_TRUNC);

	for (int i = 0; i < sizeof(text); i += strlen("é line\n"))
		memcpy(text + i, "é line\n", strlen("é line\n"));
	memcpy(text + sizeof(text) - strlen("\fend"), "\fend", strlen("\fend"));
	EXPECT_EQ(write(fd, text, sizeof(text)), sizeof(text));
	EXPECT_EQ(write(fd, text, 0), 0);
	EXPECT_EQ(fsync(fd), 0);
	EXPECT_TRUE(holds(d, "end"));
}

DISPLAY_TEST(calls, vectors)
{
	struct iovec parts[] = { { "on", 2 }, { "e \303", 3 }, { "\251", 1 } };
	int fd = display_open(d, O_TRUNC);

	EXPECT_EQ(writev(fd, parts, ARRAY_SIZE(parts)), 6);
	EXPECT_EQ(fsync(fd), 0);
	EXPECT_TRUE(holds(d, "one é"));
}

DISPLAY_TEST(calls, sendfile_and_splice)
{
	int ends[2], file = memfd_create("text", 0), fd = display_open(d, O_TRUNC);
	int size = (facts(d)->columns + 1) * facts(d)->rows;
	char text[100] = "";

	ASSERT_EQ(pwrite(file, "sent é", 7, 0), 7);
	EXPECT_EQ(sendfile(fd, file, NULL, 100), 7);
	ASSERT_EQ(pipe(ends), 0);
	write_text(ends[1], CSI "5G too");
	EXPECT_EQ(splice(ends[0], NULL, fd, NULL, 100, 0), 8);
	EXPECT_EQ(fsync(fd), 0);
	EXPECT_TRUE(holds(d, "sent too"));

	ASSERT_EQ(splice(fd, NULL, ends[1], NULL, 100, 0), size);
	EXPECT_EQ(read(ends[0], text, sizeof(text)), size);
	EXPECT_EQ(strncmp(text, "sent too", 8), 0);
	EXPECT_EQ(sendfile(file, display_open(d, 0), NULL, 100), size);
}

DISPLAY_TEST(calls, bad_addresses)
{
	void *nowhere = mmap(NULL, 4096, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	int fd = display_open(d, 0), replacing = display_open(d, O_TRUNC);

	put(d, "kept");
	EXPECT_EQ(ERRNO_OF(write(replacing, nowhere, 10)), EFAULT);
	close(replacing);
	EXPECT_EQ(ERRNO_OF(write(fd, nowhere, 10)), EFAULT);
	EXPECT_EQ(ERRNO_OF(read(fd, nowhere, 10)), EFAULT);
	EXPECT_EQ(ERRNO_OF(ioctl(fd, TIOCGWINSZ, nowhere)), EFAULT);
	EXPECT_EQ(fsync(fd), 0);
	EXPECT_TRUE(holds(d, "kept"));
}

DISPLAY_TEST(calls, reading_gives_a_snapshot)
{
	const struct facts *model = facts(d);
	int size = (model->columns + 1) * model->rows, fd = display_open(d, 0);
	char text[100] = "";

	put(d, "before");
	EXPECT_EQ(read(fd, text, 3), 3);
	put(d, "after");
	EXPECT_EQ(read(fd, text + 3, sizeof(text) - 3), size - 3);
	EXPECT_EQ(strncmp(text, "before ", 7), 0);
	EXPECT_EQ(text[model->columns], '\n');
	EXPECT_EQ(text[size - 1], '\n');
	EXPECT_EQ(read(fd, text, sizeof(text)), 0);
	EXPECT_EQ(read(fd, text, sizeof(text)), 0);

	EXPECT_EQ(lseek(fd, 0, SEEK_SET), 0);
	EXPECT_EQ(read(fd, text, sizeof(text)), size);
	EXPECT_EQ(strncmp(text, "after ", 6), 0);

	EXPECT_EQ(lseek(fd, 2, SEEK_SET), 2);
	EXPECT_EQ(read(fd, text, 3), 3);
	EXPECT_EQ(strncmp(text, "ter", 3), 0);
	EXPECT_EQ(pread(fd, text, sizeof(text), 100000), 0);
}

DISPLAY_TEST(calls, reading_sees_what_is_not_sent_yet)
{
	write_text(display_open(d, O_TRUNC), "early");
	EXPECT_TRUE(reads(d, "early"));
	EXPECT_TRUE(shows(d, ""));
}

DISPLAY_TEST(calls, window_size)
{
	int fd = open(d->dev, O_RDONLY);
	struct winsize size = {};

	EXPECT_EQ(ioctl(fd, TIOCGWINSZ, &size), 0);
	EXPECT_EQ(size.ws_col, facts(d)->columns);
	EXPECT_EQ(size.ws_row, facts(d)->rows);
	EXPECT_EQ(ERRNO_OF(ioctl(fd, TIOCSWINSZ, &size)), ENOTTY);
}

static bool is_dead(int fd)
{
	struct winsize size;
	char byte = 'x';

	return ERRNO_OF(write(fd, &byte, 1)) == ENODEV && ERRNO_OF(read(fd, &byte, 1)) == ENODEV &&
	       ERRNO_OF(fsync(fd)) == ENODEV && ERRNO_OF(ioctl(fd, TIOCGWINSZ, &size)) == ENODEV;
}

DISPLAY_TEST(calls, unbind_under_open_descriptors)
{
	int fd = display_open(d, 0), unused = display_open(d, O_TRUNC);

	write_now(fd, "going" LCD "B");
	write_text(fd, " unsent\303");
	display_unbind(d);
	EXPECT_TRUE(dark(d));
	EXPECT_FALSE(exists("%s", d->dev));
	EXPECT_FALSE(exists("%s", d->sys));
	EXPECT_TRUE(is_dead(fd));

	/* They have no hold on the display that takes the old one's place. */
	display_bind(d);
	put(d, "back");
	EXPECT_TRUE(is_dead(fd));
	EXPECT_EQ(close(fd), 0);
	EXPECT_EQ(close(unused), 0);
	sleep_ms(500);
	EXPECT_TRUE(holds(d, "back"));
}

TEST_HARNESS_MAIN
