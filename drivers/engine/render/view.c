// SPDX-License-Identifier: GPL-2.0
/*
 * Everything that moves by itself: marquees, blinking and the idle guard.
 */

#include "view.h"

#define MARQUEE_GAP	3
#define CURSOR_BLINK_MS	500

/*
 * Step @ticker if that is due, and bring @next_ms forward to its next step. It
 * never takes two steps at once: a bus too slow for it slows it down, where
 * skipping could make it seem to stand still. A period of 0 holds it.
 */
static void tick(struct vfd_ticker *ticker, unsigned int period_ms, u64 now_ms, u64 *next_ms)
{
	if (ticker->period_ms != period_ms) {
		ticker->period_ms = period_ms;
		ticker->due_ms = now_ms + period_ms;
	}
	if (!period_ms)
		return;

	if (now_ms >= ticker->due_ms) {
		ticker->steps++;
		ticker->due_ms += period_ms;
		if (ticker->due_ms <= now_ms)
			ticker->due_ms = now_ms + period_ms;
	}
	*next_ms = min(*next_ms, ticker->due_ms);
}

/*
 * Returns whether the text is to be lit, which it stays with a period of 0.
 *
 * A slow bus takes long to draw it, and that is no lit time. So the caller is
 * asked back at once, which is when the drawing is done, and the lit half starts
 * then. The dark half gives up to a third of its time, to keep the beat.
 */
static bool blink(struct vfd_blink *blink, unsigned int period_ms, u64 now_ms, u64 *next_ms)
{
	if (blink->period_ms != period_ms)
		*blink = (struct vfd_blink){ .period_ms = period_ms, .due_ms = now_ms };
	if (!period_ms)
		return true;

	if (now_ms >= blink->due_ms && blink->phase == VFD_BLINK_DARK) {
		blink->phase = VFD_BLINK_DRAWING;
		blink->beat_ms = blink->due_ms + 2 * period_ms;
	} else if (blink->phase == VFD_BLINK_DRAWING) {
		blink->phase = VFD_BLINK_LIT;
		blink->due_ms = now_ms + period_ms;
	} else if (now_ms >= blink->due_ms) {
		blink->phase = VFD_BLINK_DARK;
		blink->due_ms = max(blink->beat_ms, now_ms + period_ms - period_ms / 3);
	}
	*next_ms = min(*next_ms, max(blink->due_ms, now_ms));

	return blink->phase != VFD_BLINK_DARK;
}

/* How many characters of @row take turns on the glass; 0 if it stands still. */
static unsigned int moving_length(const struct vfd_screen *screen, unsigned int row, bool roam)
{
	unsigned int len = screen->shown.rows[row].len, columns = screen->model->columns;

	if (screen->settings.line_overflow == VFD_LINE_MARQUEE && len > columns)
		return len;
	return roam && len ? columns : 0;
}

static bool roams(const struct vfd_screen *screen, u64 now_ms)
{
	return screen->settings.idle_action == VFD_IDLE_SCROLL &&
	       now_ms >= vfd_screen_idle_ms(screen);
}

static void fill_row(struct vfd_view *view, const struct vfd_screen *screen, unsigned int row,
		     bool roam)
{
	const struct vfd_cursor *cursor = &screen->shown.cursor;
	unsigned int len = moving_length(screen, row, roam);
	unsigned int columns = screen->model->columns;
	unsigned int i, at, loop, cursor_at;

	view->moving |= len;
	loop = len ? len + MARQUEE_GAP : VFD_PAN_COLUMNS;
	at = len ? screen->marquees[row].steps % loop : screen->shown.pan;

	cursor_at = cursor->returned && !cursor->fed ? 0 : cursor->column;
	if (len <= columns && !cursor->address)
		cursor_at = min(cursor_at, columns - 1);

	for (i = row * columns; i < (row + 1) * columns; i++) {
		view->chars[i] = len && at >= len ? ' ' : vfd_row_get(&screen->shown.rows[row], at);
		if (row == cursor->row && at == cursor_at) {
			view->cursor = vfd_screen_cursor(screen);
			view->cursor_cell = i;
		}
		if (++at == loop)
			at = 0;
	}
}

static void fill(struct vfd_view *view, const struct vfd_screen *screen, u64 now_ms)
{
	unsigned int row;

	view->cursor = VFD_CURSOR_OFF;
	view->cursor_cell = 0;
	view->cursor_lit = true;
	view->moving = false;
	for (row = 0; row < screen->model->rows; row++)
		fill_row(view, screen, row, roams(screen, now_ms));

	memcpy(view->glyphs, screen->shown.glyphs, sizeof(view->glyphs));
	view->defined = screen->shown.defined;
	view->level = vfd_screen_level(screen, now_ms);
	view->resets = screen->shown.resets;
	view->settings = screen->settings;
}

static void step_marquees(struct vfd_screen *screen, bool seen, u64 now_ms, u64 *next_ms)
{
	unsigned int row, step_ms = screen->settings.scroll_step_ms;
	bool roam = roams(screen, now_ms);

	/* A guard against burn-in has to move, even where marquees do not. */
	if (roam && !step_ms)
		step_ms = VFD_SCROLL_STEP_MS;

	for (row = 0; row < screen->model->rows; row++) {
		struct vfd_ticker *marquee = &screen->marquees[row];

		if (moving_length(screen, row, roam))
			tick(marquee, seen ? step_ms : 0, now_ms, next_ms);
		else
			*marquee = (struct vfd_ticker){};
	}
}

/**
 * vfd_view_take() - let time pass on a screen, and see what it shows
 * @view: Is filled in.
 * @screen: The wanted screen.
 * @now_ms: The time.
 *
 * Return: when the view will next change by itself, or %VFD_NEVER.
 */
u64 vfd_view_take(struct vfd_view *view, struct vfd_screen *screen, u64 now_ms)
{
	struct vfd_settings *settings = &screen->settings;
	bool seen, drawn_blink;
	u64 next_ms;

	if (now_ms >= screen->publish_ms)
		vfd_screen_publish(screen, now_ms);
	if (now_ms >= screen->test_ends_ms) {
		settings->test = VFD_TEST_OFF;
		screen->test_ends_ms = VFD_NEVER;
	}

	next_ms = min(screen->publish_ms, screen->test_ends_ms);
	if (now_ms < vfd_screen_idle_ms(screen))
		next_ms = min(next_ms, vfd_screen_idle_ms(screen));

	/* Nothing moves, and so nothing wakes the machine, where nobody sees it. */
	seen = settings->test == VFD_TEST_OFF && vfd_screen_level(screen, now_ms);
	step_marquees(screen, seen, now_ms, &next_ms);
	fill(view, screen, now_ms);

	if (!blink(&screen->blink, seen ? settings->blink_ms : 0, now_ms, &next_ms))
		view->level = 0;

	drawn_blink = seen && view->cursor == VFD_CURSOR_BLINK &&
		      !vfd_model_has_cursor(screen->model, VFD_CURSOR_BLINK, false);
	view->cursor_lit = blink(&screen->cursor_blink, drawn_blink ? CURSOR_BLINK_MS : 0,
				 now_ms, &next_ms);

	return next_ms;
}

/**
 * vfd_view_still() - what to leave on the glass when updates stop
 * @view: Is filled in.
 * @screen: The wanted screen.
 * @dark: Nothing, rather than the published text.
 * @now_ms: The time.
 */
void vfd_view_still(struct vfd_view *view, const struct vfd_screen *screen, bool dark,
		    u64 now_ms)
{
	fill(view, screen, now_ms);
	view->settings.refresh_ms = 0;
	if (dark) {
		view->level = 0;
		view->settings.test = VFD_TEST_OFF;
	}
}
