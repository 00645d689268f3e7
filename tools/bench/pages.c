// SPDX-License-Identifier: GPL-2.0
/*
 * Eight programs flood the pages. What do those that are not up cost, and how soon is an
 * alert on the glass?
 *
 * Boot: -d tools/bench/lag.dts
 */
#include "lib/bench.h"

#define GOAL_MS		110
#define PAGES		8

/* An alert comes at each millisecond of four updates. */
#define PHASES		180

/* The flood goes on for this long after it. */
#define AFTER_MS	250

#define ALERT		"DISK 2 HAS FAILED AT\n04:17, REPLACE /SDB."

static const char * const labels[] = {
	"da2m-9600", "da4-9600", "da13-9600", "da13-even-9600", "escpos-9600",
};

static struct display *displays[COUNT(labels)];

/* From @start_ns, a write a millisecond, to each page from @first in turn */
static void flood(unsigned int first, __u64 start_ns, unsigned int ms)
{
	static __u64 seed = 1;
	char text[64];

	for (unsigned int i = 0; i < ms; i++) {
		char *end = text + sprintf(text, CSI "%uv", first + i % (PAGES + 1 - first));

		for (int cell = 0; cell <= ROWS * COLUMNS; cell++)
			*end++ = cell == COLUMNS ? '\n' : 'a' + pick(&seed, 26);
		*end = '\0';

		sleep_until_ns(start_ns + (__u64)i * NS_PER_MS);
		for (unsigned int j = 0; j < COUNT(displays); j++)
			replace(displays[j]->dev, text);
	}
}

static void hidden_row(void)
{
	for (unsigned int i = 0; i < COUNT(displays); i++) {
		attr_set(displays[i], "refresh_ms", "0");
		attr_set(displays[i], "page_ms", "0");
		put(displays[i], "Page 1");
		sim(displays[i], "clear");
	}
	flood(2, now_ns(), 1000);

	cell("Bytes for 1000 frames on pages that are not up");
	for (unsigned int i = 0; i < COUNT(displays); i++) {
		unsigned int bytes = bytes_sent(displays[i]);

		must_show(displays[i], "Page 1");
		cell("%u%s", bytes,
		     goal(!bytes, "%s: %u bytes for hidden pages", labels[i], bytes));
	}
	end_row();
}

static void alert_row(const char *name, int refresh_ms)
{
	__u64 written_ns[COUNT(displays)], worst_ns[COUNT(displays)] = {};

	for (unsigned int phase = 0; phase < PHASES; phase++) {
		if (refresh_ms)
			start_refresh(displays, COUNT(displays), refresh_ms);
		flood(1, now_ns(), phase);
		for (unsigned int i = 0; i < COUNT(displays); i++) {
			written_ns[i] = now_ns();
			replace(displays[i]->dev, CSI "y" ALERT);
		}
		flood(1, now_ns(), AFTER_MS);

		for (unsigned int i = 0; i < COUNT(displays); i++) {
			struct display *d = displays[i];

			must_show(d, ALERT);
			if (d->shot.module.count.last_change_ns - written_ns[i] > worst_ns[i])
				worst_ns[i] = d->shot.module.count.last_change_ns - written_ns[i];
			put(d, CSI "y");
			attr_set(d, "refresh_ms", "0");
		}
	}

	cell("%s", name);
	for (unsigned int i = 0; i < COUNT(displays); i++) {
		double ms = (double)worst_ns[i] / NS_PER_MS;

		cell("%.1f%s", ms, goal(ms <= GOAL_MS, "%s on %s: %.1f ms, at most %d", name,
					labels[i], ms, GOAL_MS));
	}
	end_row();
}

int main(void)
{
	int refresh_ms = 0;

	cell("While the pages are flooded");
	for (unsigned int i = 0; i < COUNT(displays); i++) {
		displays[i] = display_find(labels[i]);
		refresh_ms = attr_int(displays[i], "refresh_ms");
		display_head(displays[i]);
	}
	end_row();

	hidden_row();
	for (unsigned int i = 0; i < COUNT(displays); i++)
		attr_set(displays[i], "page_ms", "4000");
	alert_row("An alert's worst lag, ms", 0);
	alert_row("- during a refresh", refresh_ms);
	write_table();
}
