// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl menu: let the user choose an item or a number, and print it.
 */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "input.h"
#include "view.h"

#define DEFAULT_TIMEOUT_S	30
#define MAX_TIMEOUT_S		86400

/**
 * struct menu - a menu that is running
 * @choices: What it offers.
 * @view: How that is drawn.
 * @wraps: The selection goes on from one end to the other.
 * @timeout_ms: How long it waits for a key, or 0 for no limit.
 * @timeout_at: When it gives up.
 * @redraw_at: When the picture must be drawn again with no key. That ends a lone title, or
 *	renews a pop-up that would expire.
 * @picture: What was last drawn.
 */
struct menu {
	struct choices choices;
	struct view view;
	bool wraps;
	unsigned int timeout_ms;
	uint64_t timeout_at, redraw_at;
	enum { LONE_TITLE, OUT_OF_DATE, UP_TO_DATE } picture;
};

static void draw(struct menu *menu)
{
	view_draw(&menu->view);
	menu->picture = UP_TO_DATE;
	menu->redraw_at = now_ms() + VIEW_LIFE_MS / 2;
}

static void bring_up(struct menu *menu)
{
	int title_ms;

	view_raise(&menu->view);
	title_ms = view_draw_lone_title(&menu->view);
	if (title_ms) {
		menu->picture = LONE_TITLE;
		menu->redraw_at = now_ms() + title_ms;
	} else {
		draw(menu);
	}
}

/* Whether the selection has reached the module, which a slow or broken bus may not have let it. */
static bool is_on_glass(struct menu *menu)
{
	bool was_hidden = menu->picture == LONE_TITLE;

	if (menu->picture != UP_TO_DATE)
		draw(menu);
	if (vfd_sync(menu->view.vfd)) {
		must(errno == ENODEV);
		return false;
	}
	return !was_hidden && view_is_visible(&menu->view);
}

/* Returns whether the press ends the menu. */
static bool take_press(struct menu *menu, struct press press)
{
	menu->timeout_at = menu->timeout_ms ? now_ms() + menu->timeout_ms : NO_DEADLINE;

	if (press.kind == PRESS_STOP)
		return true;
	if (!view_is_visible(&menu->view)) {
		bring_up(menu);
		return false;
	}
	if (press.kind == PRESS_CHOOSE)
		return is_on_glass(menu);
	if (press.kind == PRESS_BACK)
		return true;

	choices_move(&menu->choices, press.steps, menu->wraps);
	menu->picture = OUT_OF_DATE;
	return false;
}

/* The picture is drawn only when no press is waiting, so that a knob that spins loses no step. */
static bool choose(struct menu *menu)
{
	struct press press;
	uint64_t wake_at;

	menu->timeout_at = menu->timeout_ms ? now_ms() + menu->timeout_ms : NO_DEADLINE;
	bring_up(menu);

	for (;;) {
		for (press = input_next(); press.kind; press = input_next()) {
			if (take_press(menu, press))
				return press.kind == PRESS_CHOOSE;
		}
		if (now_ms() >= menu->timeout_at)
			return false;

		if (menu->picture == OUT_OF_DATE || now_ms() >= menu->redraw_at) {
			menu->redraw_at = NO_DEADLINE;
			menu->picture = UP_TO_DATE;
			if (view_is_visible(&menu->view))
				draw(menu);
		}

		wake_at = menu->redraw_at < menu->timeout_at ? menu->redraw_at : menu->timeout_at;
		if (vfd_wait(menu->view.vfd, watch_fd(), input_timeout(wake_at)) < 0)
			must(errno != EINTR);
	}
}

/* The devices are those of --keys, or else those that $VFD_KEYS lists with blanks between them. */
static const struct source *open_keys(const struct args *args)
{
	const struct source *source;
	const char **paths;
	char *list, *word;
	int count = 0;

	if (args->nr_keys)
		return input_open(args->all_keys, args->nr_keys);

	list = must_have(strdup(getenv("VFD_KEYS") ?: ""));
	paths = must_have(calloc(strlen(list) + 1, sizeof(*paths)));
	for (word = strtok(list, " \t\r\n"); word; word = strtok(NULL, " \t\r\n"))
		paths[count++] = word;
	source = input_open(paths, count);
	free(paths);
	free(list);
	return source;
}

int run_menu(const struct args *args)
{
	static struct menu menu = { .timeout_ms = DEFAULT_TIMEOUT_S * 1000 };
	bool chosen;

	if (args->timeout)
		menu.timeout_ms = parse_number("--timeout", args->timeout, 0, MAX_TIMEOUT_S) * 1000;
	choices_init(&menu.choices, args);
	menu.wraps = open_keys(args)->one_way;
	view_init(&menu.view, open_display(args), &menu.choices, args->title);

	chosen = choose(&menu);

	/* The choice stands even if the display fails now. */
	drop_display(menu.view.vfd);
	if (!chosen)
		return STATUS_CANCELLED;
	puts(choices_text(&menu.choices, menu.choices.selected));
	return STATUS_OK;
}
