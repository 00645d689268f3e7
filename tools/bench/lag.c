// SPDX-License-Identifier: GPL-2.0
/*
 * Bursts of 1000 frames a second at 9600 bit/s: the longest time from a burst's
 * last write() to the last change on the glass, which must then show that frame.
 *
 * Boot: -d tools/sim/dts/all.dts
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
static void make_glyphs(struct frame *frame, __u64 *seed, unsigned int burst, unsigned int index)
{
	make_letters(frame, seed, u"āĉċēėĝğġģĥīįĵķļņōŗŝşūŭųŵŷĀĈĊĒĖĜĞĠĢĤĪĮĴĶĻŅŌŖŜŪŬŲŴŶ", 2);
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

/**
 * struct trial - how bursts are written
 * @d: Where to.
 * @kind: What they are made of.
 * @reopens: Each frame is a ">" of its own, and not a write to one descriptor.
 * @refresh_ms: Unless 0, each burst meets a refresh with this period.
 */
struct trial {
	struct display *d;
	const struct kind *kind;
	bool reopens;
	int refresh_ms;
};

/* Make one start now. It is so late that it no longer waits for the text to rest. */
static void start_refresh(const struct trial *trial)
{
	unsigned int bytes;
	char period[16];

	sleep_ms(2 * trial->refresh_ms);
	bytes = bytes_sent(trial->d);
	sprintf(period, "%d", trial->refresh_ms);
	if (attr_try(trial->d, "refresh_ms", period))
		fail("refresh_ms refuses %s", period);
	sleep_ms(1);
	if (bytes_sent(trial->d) == bytes)
		fail("no refresh has started on %s", trial->d->label);
}

static __u64 burst_lag_ns(const struct trial *trial, unsigned int frames)
{
	__u64 seed = frames, start_ns, written_ns = 0, changed_ns;
	struct display *d = trial->d;
	int fd = display_open(d, O_WRONLY);
	char text[2 * sizeof(struct frame)];
	struct frame frame;

	if (trial->refresh_ms)
		start_refresh(trial);
	start_ns = now_ns() + pick(&seed, REFRESH_SPAN_MS * NS_PER_MS);

	for (unsigned int i = 0; i < frames; i++) {
		trial->kind->make(&frame, &seed, frames, i);
		strcpy(stpcpy(text, CSI "H"), frame.text);

		sleep_until_ns(start_ns + (__u64)i * NS_PER_MS);
		written_ns = now_ns();
		if (trial->reopens)
			replace(d->dev, frame.text);
		else
			write_text(fd, text);
	}

	sleep_ms(SETTLE_MS);
	must_show(d, frame.text);
	changed_ns = d->shot.module.count.last_change_ns;
	close(fd);
	if (trial->refresh_ms)
		attr_set(d, "refresh_ms", "0");

	return changed_ns > written_ns ? changed_ns - written_ns : 0;
}

static double worst_lag_ms(struct trial *trial)
{
	__u64 worst_ns = 0, lag_ns;

	for (int reopens = 0; reopens < 2; reopens++) {
		trial->reopens = reopens;
		for (unsigned int frames = 0; frames <= PHASES; frames++) {
			lag_ns = burst_lag_ns(trial, frames ?: LONG_BURST);
			if (lag_ns > worst_ns)
				worst_ns = lag_ns;
		}
	}
	return (double)worst_ns / NS_PER_MS;
}

static void kind_row(struct display **displays, const struct kind *kind, int refresh_ms)
{
	const char *during = refresh_ms ? ", during a refresh" : "";

	cell("%s", refresh_ms ? "- during a refresh" : kind->name);
	for (unsigned int i = 0; i < COUNT(labels); i++) {
		struct trial trial = { .d = displays[i], .kind = kind, .refresh_ms = refresh_ms };
		double ms = worst_lag_ms(&trial);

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
	struct display *displays[COUNT(labels)];
	int default_ms = 0;

	prctl(PR_SET_TIMERSLACK, 1);
	for (struct display **d = display_list(); *d; d++)
		display_unbind(*d);

	cell("Worst lag, ms");
	for (unsigned int i = 0; i < COUNT(labels); i++) {
		struct display *d = display_find(labels[i]);

		display_bind(d);
		default_ms = attr_int(d, "refresh_ms");
		attr_set(d, "refresh_ms", "0");
		cell("%s%s", facts(d)->model, d->shot.module.config.parity ? ", parity" : "");
		displays[i] = d;
	}
	row("goal");

	for (unsigned int i = 0; i < COUNT(kinds); i++) {
		kind_row(displays, &kinds[i], 0);
		kind_row(displays, &kinds[i], default_ms);
	}
	write_table();
}
