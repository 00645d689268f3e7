// SPDX-License-Identifier: GPL-2.0
/*
 * Bursts of 1000 frames a second: the longest time from a burst's last write() to
 * the last change on the glass, which must then show that frame.
 *
 * Boot: -d tools/bench/lag.dts
 */
#include <sys/prctl.h>

#include "lib/bench.h"

/* For 20x2 at 9600 bit/s, and for 20x4 at 19200 */
#define GOAL_MS		110
#define TALL_GOAL_MS	150

/* A burst of each length up to this ends at each millisecond of two updates. */
#define PHASES		90
#define LONG_BURST	1000

/* The time that a refresh takes. Bursts start at seeded moments within it. */
#define REFRESH_SPAN_MS	200

/* By then the last frame must be there, and must have stayed. */
#define SETTLE_MS	1000

static const char * const labels[] = {
	"da2m-9600", "da4-9600", "da13-9600", "da13-even-9600", "s401-19200", "escpos-9600",
};

/* All get each burst at once, since waking the guest is what costs the host most. */
static struct display *displays[COUNT(labels)];

/* Each makes a frame of MOST_ROWS. */
typedef void make_fn(struct frame *frame, __u64 *seed, unsigned int burst, unsigned int index);

static void make_workload(struct frame *frame, __u64 *seed, unsigned int burst, unsigned int index)
{
	static struct workload tall[WORKLOADS];
	struct workload *w = &tall[burst % WORKLOADS];

	if (!w->name)
		*w = *workload_for(burst % WORKLOADS, COLUMNS, MOST_ROWS);
	*frame = w->frames[(burst + index) % FRAMES];
}

/* Letters, but for @rare cells of each row, which are from @choices. */
static void make_letters(struct frame *frame, __u64 *seed, const __u16 *choices, unsigned int rare)
{
	unsigned int nr_choices = 0;
	char *end = frame->text;

	while (choices[nr_choices])
		nr_choices++;
	for (int y = 0; y < MOST_ROWS; y++) {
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

/* With @pops_up, a burst's last frame is a pop-up. One that @draws needs glyph slots. */
static const struct kind {
	const char *name;
	make_fn *make;
	bool has_goal, pops_up, draws;
} kinds[] = {
	{ "The workloads", make_workload, true },
	{ "Random letters", make_ascii, true },
	{ "Then a pop-up", make_ascii, true, .pops_up = true },
	{ "2 Polish letters a row", make_polish, true, .draws = true },
	{ "2 new glyphs a row", make_glyphs, false, .draws = true },
};

/* The facts are looked up once, as that takes the guest's time. */
static unsigned int rows_of[COUNT(labels)];

/* The last display has no glyph slots. */
static unsigned int displays_for(const struct kind *kind)
{
	return COUNT(displays) - kind->draws;
}

static int goal_ms(unsigned int display)
{
	return rows_of[display] > ROWS ? TALL_GOAL_MS : GOAL_MS;
}

/* @prefix and the first @rows of @frame, in a buffer that the next call reuses */
static const char *text_of(const char *prefix, const struct frame *frame, unsigned int rows)
{
	static char text[2 * sizeof(*frame)];
	char *end = text;

	strcpy(stpcpy(text, prefix), frame->text);
	while (rows--)
		end = strchrnul(end + 1, '\n');
	*end = '\0';
	return text;
}

/* With @reopens, each frame is a ">" of its own, and not a write to one descriptor. */
static void burst(const struct kind *kind, unsigned int frames, bool reopens, __s64 *worst_ns)
{
	__u64 seed = frames, start_ns, written_ns[COUNT(displays)] = {};
	int fds[COUNT(displays)];
	struct frame frame;

	for (unsigned int i = 0; i < displays_for(kind); i++)
		fds[i] = display_open(displays[i], O_WRONLY);
	start_ns = now_ns() + pick(&seed, REFRESH_SPAN_MS * NS_PER_MS);

	for (unsigned int index = 0; index < frames; index++) {
		const char *prefix = reopens ? "" : CSI "H";

		if (kind->pops_up && index == frames - 1)
			prefix = CSI "9000p";
		kind->make(&frame, &seed, frames, index);
		sleep_until_ns(start_ns + (__u64)index * NS_PER_MS);

		for (unsigned int i = 0; i < displays_for(kind); i++) {
			const char *text = text_of(prefix, &frame, rows_of[i]);

			if (index == frames - 1)
				written_ns[i] = now_ns();
			if (reopens)
				replace(displays[i]->dev, text);
			else
				write_text(fds[i], text);
		}
	}
	sleep_ms(SETTLE_MS);

	for (unsigned int i = 0; i < displays_for(kind); i++) {
		__s64 lag_ns;

		must_show(displays[i], text_of("", &frame, rows_of[i]));
		lag_ns = displays[i]->shot.module.count.last_change_ns - written_ns[i];
		if (lag_ns > worst_ns[i])
			worst_ns[i] = lag_ns;
		if (kind->pops_up)
			write_text(fds[i], CSI "0p");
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
				start_refresh(displays, displays_for(kind), refresh_ms);
			burst(kind, frames ?: LONG_BURST, reopens, worst_ns);
		}
	}

	cell("%s", refresh_ms ? "- during a refresh" : kind->name);
	for (unsigned int i = 0; i < displays_for(kind); i++) {
		double ms = (double)worst_ns[i] / NS_PER_MS;

		cell("%.1f%s", ms, !kind->has_goal ? "" :
		     goal(ms <= goal_ms(i), "%s on %s%s: a lag of %.1f ms, at most %d", kind->name,
			  labels[i], during, ms, goal_ms(i)));
	}
	end_row();
}

int main(void)
{
	int default_ms = 0;

	prctl(PR_SET_TIMERSLACK, 1);

	cell("Worst lag, ms");
	for (unsigned int i = 0; i < COUNT(displays); i++) {
		struct display *d = display_find(labels[i]);

		default_ms = attr_int(d, "refresh_ms");
		attr_set(d, "refresh_ms", "0");
		display_head(d);
		displays[i] = d;
		rows_of[i] = facts(d)->rows;
	}
	end_row();

	for (unsigned int i = 0; i < COUNT(kinds); i++) {
		kind_row(&kinds[i], 0);
		kind_row(&kinds[i], default_ms);
	}
	write_table();
}
