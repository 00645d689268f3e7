// SPDX-License-Identifier: GPL-2.0
/*
 * Bursts of 1000 frames a second at 9600 bit/s: the longest time from a burst's
 * last write() to the last change on the glass, which must then show that frame.
 */
#include <sys/prctl.h>

#include "lib/bench.h"

#define GOAL_MS		110

/* A burst of each length up to this ends at each millisecond of two updates. */
#define PHASES		90
#define LONG_BURST	1000

/* The time that a refresh takes. Bursts start at seeded moments within it. */
#define REFRESH_SPAN_MS	200

/* By then the last frame must be there, and must have stayed. */
#define SETTLE_MS	1000

static const char * const labels[] = { "da2m-9600", "da4-9600", "da13-9600", "da13-even-9600" };

/* All get each burst at once, since waking the guest is what costs the host most. */
static struct display *displays[COUNT(labels)];

typedef void make_fn(struct frame *frame, __u64 *seed, unsigned int burst, unsigned int index);

static void make_workload(struct frame *frame, __u64 *seed, unsigned int burst, unsigned int index)
{
	*frame = workload(burst % WORKLOADS)->frames[(burst + index) % FRAMES];
}

/* Letters, but for @rare cells of each row, which are from @choices. */
static void make_letters(struct frame *frame, __u64 *seed, const __u16 *choices, unsigned int rare)
{
	unsigned int nr_choices = 0;
	char *end = frame->text;

	while (choices[nr_choices])
		nr_choices++;
	for (int y = 0; y < ROWS; y++) {
		unsigned int left = rare;

		if (y)
			*end++ = '\n';
		for (int x = 0; x < COLUMNS; x++) {
			if (left && pick(seed, COLUMNS - x) < left) {
				end = put_char(end, choices[pick(seed, nr_choices)]);
				left--;
			} else {
				end = put_char(end, 'a' + pick(seed, 26));
			}
		}
	}
}

static void make_ascii(struct frame *frame, __u64 *seed, unsigned int burst, unsigned int index)
{
	make_letters(frame, seed, u"", 0);
}

/* No more of them than stay in a module's slots, or else in one of its pages */
static void make_polish(struct frame *frame, __u64 *seed, unsigned int burst, unsigned int index)
{
	make_letters(frame, seed, u"ąćęłńóśźż", 2);
}

/* In no ROM, and too many to stay in the slots */
#define RARE_SMALL	u"āĉċēėĝğġģĥīįĵķļņōŗŝşūŭųŵŷ"
#define RARE_CAPITALS	u"ĀĈĊĒĖĜĞĠĢĤĪĮĴĶĻŅŌŖŜŪŬŲŴŶ"

static void make_glyphs(struct frame *frame, __u64 *seed, unsigned int burst, unsigned int index)
{
	make_letters(frame, seed, RARE_SMALL RARE_CAPITALS, 2);
}

static const struct kind {
	const char *name;
	make_fn *make;
	bool has_goal;
} kinds[] = {
	{ "The workloads", make_workload, true },
	{ "Random letters", make_ascii, true },
	{ "With 4 Polish ones", make_polish, true },
	{ "With 4 new glyphs", make_glyphs, false },
};

/* Make one start now. It is so late that it no longer waits for the text to rest. */
static void start_refresh(int refresh_ms)
{
	char period[16];

	sprintf(period, "%d", refresh_ms);
	sleep_ms(2 * refresh_ms);
	for (unsigned int i = 0; i < COUNT(displays); i++) {
		unsigned int bytes = bytes_sent(displays[i]);

		if (attr_try(displays[i], "refresh_ms", period))
			fail("refresh_ms refuses %s", period);
		sleep_ms(1);
		if (bytes_sent(displays[i]) == bytes)
			fail("no refresh has started on %s", labels[i]);
	}
}

/* With @reopens, each frame is a ">" of its own, and not a write to one descriptor. */
static void burst(const struct kind *kind, unsigned int frames, bool reopens, __s64 *worst_ns)
{
	__u64 seed = frames, start_ns, written_ns[COUNT(displays)] = {};
	char text[2 * sizeof(struct frame)];
	int fds[COUNT(displays)];
	struct frame frame;

	for (unsigned int i = 0; i < COUNT(displays); i++)
		fds[i] = display_open(displays[i], O_WRONLY);
	start_ns = now_ns() + pick(&seed, REFRESH_SPAN_MS * NS_PER_MS);

	for (unsigned int index = 0; index < frames; index++) {
		kind->make(&frame, &seed, frames, index);
		strcpy(stpcpy(text, CSI "H"), frame.text);
		sleep_until_ns(start_ns + (__u64)index * NS_PER_MS);

		for (unsigned int i = 0; i < COUNT(displays); i++) {
			if (index == frames - 1)
				written_ns[i] = now_ns();
			if (reopens)
				replace(displays[i]->dev, frame.text);
			else
				write_text(fds[i], text);
		}
	}
	sleep_ms(SETTLE_MS);

	for (unsigned int i = 0; i < COUNT(displays); i++) {
		__s64 lag_ns;

		must_show(displays[i], frame.text);
		lag_ns = displays[i]->shot.module.count.last_change_ns - written_ns[i];
		if (lag_ns > worst_ns[i])
			worst_ns[i] = lag_ns;
		close(fds[i]);
		attr_set(displays[i], "refresh_ms", "0");
	}
}

static void kind_row(const struct kind *kind, int refresh_ms)
{
	const char *during = refresh_ms ? ", during a refresh" : "";
	__s64 worst_ns[COUNT(displays)] = {};

	for (int reopens = 0; reopens < 2; reopens++) {
		for (unsigned int frames = 0; frames <= PHASES; frames++) {
			if (refresh_ms)
				start_refresh(refresh_ms);
			burst(kind, frames ?: LONG_BURST, reopens, worst_ns);
		}
	}

	cell("%s", refresh_ms ? "- during a refresh" : kind->name);
	for (unsigned int i = 0; i < COUNT(displays); i++) {
		double ms = (double)worst_ns[i] / NS_PER_MS;

		cell("%.1f%s", ms, !kind->has_goal ? "" :
		     goal(ms <= GOAL_MS, "%s on %s%s: a lag of %.1f ms, at most %d", kind->name,
			  labels[i], during, ms, GOAL_MS));
	}
	if (kind->has_goal)
		cell("%d", GOAL_MS);
	end_row();
}

int main(void)
{
	int default_ms = 0;

	prctl(PR_SET_TIMERSLACK, 1);
	for (struct display **d = display_list(); *d; d++)
		display_unbind(*d);

	cell("Worst lag, ms");
	for (unsigned int i = 0; i < COUNT(displays); i++) {
		struct display *d = display_find(labels[i]);

		display_bind(d);
		default_ms = attr_int(d, "refresh_ms");
		attr_set(d, "refresh_ms", "0");
		cell("%s%s", facts(d)->model, display_has(d, "samsung,parity") ? ", parity" : "");
		displays[i] = d;
	}
	row("goal");

	for (unsigned int i = 0; i < COUNT(kinds); i++) {
		kind_row(&kinds[i], 0);
		kind_row(&kinds[i], default_ms);
	}
	write_table();
}
