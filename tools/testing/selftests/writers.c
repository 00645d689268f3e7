// SPDX-License-Identifier: GPL-2.0
/*
 * Writers on two CPUs at once.
 *
 * Boot: -c 2 -r -d tools/rig/sim/dts/five.dts
 */
#include "lib/fixture.h"

#define WRITERS		3
#define ROUNDS		100
#define ATOMIC_BYTES	4096

/*
 * One letter at each end of the write, for each row. The snapshot that follows
 * is between two writes, of any writers, so its rows must agree.
 */
static bool write_and_check(struct display *d, char letter)
{
	int fd = display_open(d, 0), columns = facts(d)->columns;
	char text[ATOMIC_BYTES], seen[64];

	memset(text, '\a', sizeof(text));
	text[sprintf(text, CSI "1;1H%c" CSI "2;1H", letter)] = '\a';
	text[sizeof(text) - 1] = letter;

	for (int i = 0; i < ROUNDS; i++) {
		if (write(fd, text, sizeof(text)) != sizeof(text) ||
		    pread(fd, seen, sizeof(seen), 0) <= columns + 1)
			return complain("%s: %m", d->dev);
		if (seen[0] != seen[columns + 1])
			return complain("the rows are from %c and %c", seen[0], seen[columns + 1]);
	}
	return true;
}

DISPLAYS(writers, "t202-m68-4");

DISPLAY_TEST(writers, are_never_interleaved)
{
	int status;

	for (int i = 0; i < WRITERS; i++)
		if (!fork())
			_exit(!write_and_check(d, 'A' + i));
	for (int i = 0; i < WRITERS; i++) {
		ASSERT_GT(wait(&status), 0);
		EXPECT_EQ(status, 0);
	}

	display_sync(d);
	EXPECT_TRUE(shows_quietly(d, "A\nA") || shows_quietly(d, "B\nB") || shows(d, "C\nC"));
}

TEST_HARNESS_MAIN
