// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl monitor: the options, and the loop that outlasts an unplugged display.
 *
 * At each tick the machine is checked (machine.h), the items put what was found into lines
 * (line.h), and the lines are fitted to the display (design.h) and written to its pages
 * (pages.h). What is wrong goes on the alert (alert.h).
 */

#include <err.h>
#include <time.h>

#include "../vfdctl.h"
#include "alert.h"
#include "files.h"
#include "pages.h"

#define DEFAULT_PAGES	"5-8"
#define DEFAULT_ALERT	"4"

/* How long a tick waits for an answer that may never come. The first waits longer. */
#define WAIT_MS		100
#define FIRST_WAIT_MS	1000

/**
 * struct monitor - all that the command keeps
 * @name: The display's name. Once it has been open, this reaches that display and no other.
 * @vfd: The display, or NULL while it is away.
 * @error: The errno that was last reported for it, or 0.
 * @machine: What is known of the machine.
 * @items: What the user has chosen to see.
 * @lines: What the items say.
 * @pages: Where the lines are shown.
 * @alert: Where the machine's troubles are shown.
 */
struct monitor {
	char *name;
	struct vfd *vfd;
	int error;
	struct machine machine;
	struct items items;
	struct lines lines;
	struct pages pages;
	struct alert alert;
};

static void parse_options(struct monitor *monitor, const struct args *args)
{
	struct vfd_place place;

	place = place_from(NULL, &(struct args){ .page = args->page ?: DEFAULT_PAGES });
	monitor->pages.first = place.page;
	monitor->pages.count = (place.last_page ?: place.page) - place.page + 1;
	monitor->pages.tied = !args->once;

	place = place_from(NULL, &(struct args){ .alert = args->alert ?: DEFAULT_ALERT });
	monitor->alert.place.alert = place.alert;
	monitor->alert.place.tied = !args->once;

	if (args->root)
		files_set_root(args->root);
	if (args->display)
		monitor->name = must_have(strdup(args->display));
	items_parse(&monitor->items, &monitor->machine, args->words, args->count);
}

static int get_number(struct vfd *vfd, const char *name)
{
	return atoi(vfd_get(vfd, name) ?: "0");
}

/* These two return 0, or -1 as libvfd does. */
static int take_display(struct monitor *monitor)
{
	struct vfd *vfd = monitor->vfd;
	int columns = get_number(vfd, "columns"), rows = get_number(vfd, "rows");
	const char *name = vfd_get(vfd, "name");

	if (!columns || !rows || !name)
		return -1;

	free(monitor->name);
	monitor->name = must_have(strdup(name));
	return pages_start(&monitor->pages, vfd, columns, rows) ?:
	       alert_start(&monitor->alert, vfd, columns, rows);
}

static int update(struct monitor *monitor)
{
	items_describe(&monitor->items, &monitor->machine, &monitor->lines);
	return pages_update(&monitor->pages, &monitor->lines) ?:
	       alert_update(&monitor->alert, &monitor->machine.causes);
}

/* Call this right after a call of libvfd has failed. */
static void lose_display(struct monitor *monitor)
{
	int error = errno;

	if (error != monitor->error)
		warnx("waiting for the display: %s", vfd_error());
	monitor->error = error;
	if (monitor->vfd)
		vfd_close(monitor->vfd);
	monitor->vfd = NULL;
}

/*
 * A display that is absent at the start is awaited, but any other error ends the command.
 * Later on all errors are waited out, since a new device is root's until udev has seen it.
 */
static void show(struct monitor *monitor, bool is_first)
{
	int err = 0;

	if (!monitor->vfd) {
		monitor->vfd = vfd_open(monitor->name);
		if (!monitor->vfd && is_first && errno != ENODEV)
			fail_as_library(errno);
		err = monitor->vfd ? take_display(monitor) : -1;
	}

	if (err || update(monitor))
		lose_display(monitor);
	else
		monitor->error = 0;
}

/* The ticks keep step with the clock, so that the minute turns on time. */
static void sleep_until_tick(struct monitor *monitor, int stop_fd)
{
	struct timespec now;
	int ms;

	clock_gettime(CLOCK_REALTIME, &now);
	ms = TICK_MS - (now.tv_sec * 1000LL + now.tv_nsec / 1000000) % TICK_MS;

	if (monitor->vfd && vfd_wait(monitor->vfd, stop_fd, ms) < 0 && errno != EINTR)
		lose_display(monitor);
	if (!monitor->vfd)
		wait_for(-1, 0, ms);
}

static void run_until_stopped(struct monitor *monitor)
{
	int stop_fd = catch_signals();
	unsigned long tick;

	for (tick = 0; !is_stopped(); tick++) {
		machine_check(&monitor->machine, tick, tick ? WAIT_MS : FIRST_WAIT_MS);
		show(monitor, !tick);
		sleep_until_tick(monitor, stop_fd);
	}
	if (monitor->vfd)
		vfd_close(monitor->vfd);
}

static void run_once(struct monitor *monitor, const struct args *args)
{
	const struct pages *pages = &monitor->pages;

	monitor->vfd = open_display(args);
	machine_check(&monitor->machine, 0, FIRST_WAIT_MS);
	must(take_display(monitor) ?: update(monitor));
	if (pages->wanted > pages->count)
		warnx("only %u of the %u screenfuls are shown; name fewer items, or widen --page",
		      pages->count, pages->wanted);
	close_display(monitor->vfd, args);
}

int run_monitor(const struct args *args)
{
	static struct monitor monitor;

	parse_options(&monitor, args);
	machine_start(&monitor.machine);
	if (args->once)
		run_once(&monitor, args);
	else
		run_until_stopped(&monitor);
	machine_stop(&monitor.machine);
	return STATUS_OK;
}
