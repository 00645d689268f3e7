// SPDX-License-Identifier: GPL-2.0
/* Three programs share a screen through fields. screens.txt has their rules. */
#include "lib/fixture.h"
#include "lib/users.h"

#define SECONDS	20

/* Letters are a field's cells. The rest must never change, not even for a moment. */
static const char layout[] = "> aaaaaaaaaaa |ttttt[bbbbbbbbbbbbbb] 128";

static void write_title(const struct display *d, int second)
{
	file_write(d->dev, CSI "1;3;11wZażółć, a title that is too long\n");
}

/* A time inside a scrolling text must not start it again. */
static void write_artist(const struct display *d, int second)
{
	file_write(d->dev, CSI "2;2;14wAn artist with 0:%02d to go, and more\n", 59 - second);
}

static void write_time(const struct display *d, int second)
{
	file_write(d->dev, CSI "1;16;5;2w3:%02d\n", second);
}

static pid_t start(const struct display *d, void (*step)(const struct display *, int),
		   unsigned int lead_ms)
{
	pid_t pid = spawn();

	if (pid)
		return pid;

	sleep_ms(lead_ms);
	for (int second = 0; second < SECONDS; second++, sleep_ms(1000))
		step(d, second);
	_exit(0);
}

static bool cell_shows(struct display *d, int cell, __u32 ch)
{
	return vmod_dots_show(d->glass.cell[cell].dots, ch);
}

DISPLAYS(shared, TWO_ROWS " da2m-1200 da13-2400 s401-19200 cu20045-4");

DISPLAY_TEST(shared, two_fields_scroll_beside_a_ticking_time)
{
	unsigned int before[VMOD_MAX_CELLS], ticks = 0;
	bool title_ended = false, artist_ended = false;
	__u64 start_us;
	pid_t pids[3];

	put(d, ">             |\n[              ] 128");
	memcpy(before, counters(d)->cell_changes, sizeof(before));
	start_us = now_us();
	pids[0] = start(d, write_title, 0);
	pids[1] = start(d, write_artist, 330);
	pids[2] = start(d, write_time, 670);

	/* The end of each text has to come into view, and each second in turn. */
	for (; now_us() - start_us < (SECONDS + 2) * 1000000ULL; sleep_ms(100)) {
		look(d);
		for (int cell = 2; cell < 12; cell++)
			title_ended |= cell_shows(d, cell, 'n') && cell_shows(d, cell + 1, 'g');
		for (int cell = 21; cell < 34; cell++)
			artist_ended |= cell_shows(d, cell, 'r') && cell_shows(d, cell + 1, 'e');
		ticks += cell_shows(d, 18, '0' + ticks / 10) && cell_shows(d, 19, '0' + ticks % 10);
	}
	for (int i = 0; i < ARRAY_SIZE(pids); i++)
		EXPECT_EQ(reap(pids[i]), 0);

	EXPECT_TRUE(title_ended);
	EXPECT_TRUE(artist_ended);
	EXPECT_EQ(ticks, SECONDS);
	for (int cell = 0; cell < d->glass.columns * d->glass.rows; cell++) {
		if (cell >= strlen(layout) || !islower(layout[cell]))
			EXPECT_EQ(counters(d)->cell_changes[cell], before[cell]) TH_LOG("%d", cell);
	}
}

TEST_HARNESS_MAIN
