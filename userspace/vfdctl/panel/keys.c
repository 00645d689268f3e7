// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl keys: turn the pages, dismiss alerts and run a command, with buttons or a knob.
 *
 * It waits only for keys. That the display has gone is noticed at the next press, which opens it
 * again if it is back.
 */

#include <err.h>
#include <errno.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../vfdctl.h"
#include "child.h"
#include "input.h"

/* One event of a knob turns no more pages than this, whatever it says. */
#define MAX_TURNS	64

/**
 * struct panel - the state of "vfdctl keys"
 * @vfd: The display, or %NULL while it is unplugged.
 * @name: The name that opens the same display again.
 * @source: The keys.
 * @in_terminal: The keys are the terminal's.
 * @command: What Enter runs, up to a %NULL. It may be empty.
 */
struct panel {
	struct vfd *vfd;
	char *name;
	const struct source *source;
	bool in_terminal;
	char **command;
};

/* Whether the display is idle, as "0" or "1"; or %NULL if it cannot be reached. */
static const char *ask_idle(struct panel *panel)
{
	const char *idle = panel->vfd ? vfd_get(panel->vfd, "idle") : NULL;

	if (idle)
		return idle;
	if (panel->vfd)
		drop_display(panel->vfd);
	panel->vfd = vfd_open(panel->name);
	return panel->vfd ? vfd_get(panel->vfd, "idle") : NULL;
}

/* Turning to the page that is up ends the idle guard, and changes nothing else. */
static int wake(struct vfd *vfd)
{
	const char *page = vfd_get(vfd, "page");
	char copy[8];

	if (!page)
		return -1;
	snprintf(copy, sizeof(copy), "%s", page);
	return vfd_set(vfd, "page", copy);
}

static int turn(struct vfd *vfd, int steps)
{
	int i, ret = 0;

	for (i = 0; i < llabs(steps) && i < MAX_TURNS && !ret; i++)
		ret = vfd_set(vfd, "page", steps < 0 ? "previous" : "next");
	return ret;
}

/* Act on the display. Returns 0, -1 as libvfd does, or 1 if the press is for the command. */
static int take_press(struct panel *panel, struct press press)
{
	const char *idle = ask_idle(panel), *showing;
	struct vfd_place alert = {};

	if (!idle)
		return -1;
	if (atoi(idle))
		return wake(panel->vfd);
	if (press.kind == PRESS_MOVE)
		return turn(panel->vfd, press.steps);
	if (press.kind != PRESS_CHOOSE)
		return 0;

	showing = vfd_get(panel->vfd, "showing");
	if (!showing)
		return -1;
	if (sscanf(showing, "alert %u", &alert.alert) != 1)
		return 1;

	/* Without the sync, the glass would keep the alert while it waits for new text. */
	return vfd_clear(panel->vfd, &alert) ?: vfd_sync(panel->vfd);
}

/* Returns false if a signal asked to stop meanwhile. */
static bool run_command(const struct panel *panel)
{
	bool go_on;

	panel->source->lend();
	go_on = run_child(panel->command, panel->in_terminal);
	panel->source->take_back();
	return go_on;
}

static void follow_keys(struct panel *panel)
{
	struct press press;
	int ret;

	for (press = input_next(); press.kind != PRESS_STOP; press = input_next()) {
		if (!press.kind) {
			poll(&(struct pollfd){ watch_fd(), POLLIN }, 1, input_timeout(NO_DEADLINE));
			continue;
		}

		ret = take_press(panel, press);
		if (ret < 0 && errno != ENODEV)
			warnx("%s", vfd_error());
		if (ret > 0 && *panel->command && !run_command(panel))
			return;
	}
}

int run_keys(const struct args *args)
{
	int nr_devices = args->dashes > args->words ? args->dashes - args->words : 0;
	int nr_words = args->count - nr_devices;
	static struct panel panel;

	panel.command = must_have(calloc(nr_words + 1, sizeof(char *)));
	memcpy(panel.command, args->words + nr_devices, nr_words * sizeof(char *));
	panel.in_terminal = !nr_devices;
	panel.source = input_open((const char *const *)args->words, nr_devices);

	panel.vfd = open_lasting(args, "keys needs a shared display; 'vfdctl serve' makes one");
	panel.name = must_have(strdup(get(panel.vfd, "name")));
	if (setenv("VFD_DISPLAY", panel.name, 1))
		must_have(NULL);

	follow_keys(&panel);
	if (panel.vfd)
		drop_display(panel.vfd);
	return STATUS_OK;
}
