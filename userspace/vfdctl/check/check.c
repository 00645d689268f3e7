// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl check: take an owner through a real module, and write a report.
 */

#include <libgen.h>
#include <signal.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "check.h"

#define REPORT		"vfd-check.txt"

/* The display that this process drives, which a failure must not leave with every dot lit. */
static struct vfd *driven;

static void close_driven(void)
{
	vfd_close(driven);
}

/* As open_display(), but it also keeps the port, for bytes that go round the driver. */
static void open_directly(struct check *check, const struct args *args)
{
	struct vfd_spec spec;
	struct vfd_bus *bus;
	int err = vfd_spec_parse(&spec, vfd_default_name(args->display)) ?:
		  vfd_bus_open(&spec, &bus) ?: vfd_direct_open(&spec, bus, &check->vfd);

	if (err)
		fail_as_library(-err);
	check->port = &bus->port;
	driven = check->vfd;
	atexit(close_driven);
}

static void start_report(struct check *check)
{
	char *copy = must_have(strdup(check->path));
	struct utsname system = {};

	if (access(check->path, W_OK) && (errno != ENOENT || access(dirname(copy), W_OK)))
		fail(status_for(errno), "cannot write the report %s: %m", check->path);
	free(copy);

	uname(&system);
	text_printf(&check->heading, "vfdctl check %s, on Linux %s, %s\n", VERSION, system.release,
		    system.machine);
	text_printf(&check->heading, "%s, %ux%u, %u glyph slots, as %s\n\n", check->model->name,
		    check->model->columns, check->model->rows, check->slots, get(check->vfd, "path"));
}

static int end_report(struct check *check)
{
	char summary[64];

	free(check->heading.bytes);
	if (!check->report) {
		printf("\nEnded early, with no answer, so %s is left alone.\n", check->path);
		return STATUS_FAILED;
	}

	snprintf(summary, sizeof(summary), "%s: %u wrong, %u skipped.",
		 check->ended ? "Ended early" : "Done", check->wrong, check->skipped);
	fprintf(check->report, "\n%s\n", summary);
	if (ferror(check->report) | fclose(check->report))
		fail(STATUS_FAILED, "cannot write the report %s: %m", check->path);

	printf("\n%s The report is in %s.\n", summary, check->path);
	return check->wrong || check->ended ? STATUS_FAILED : STATUS_OK;
}

int run_check(const struct args *args)
{
	struct check check = { .path = args->count ? args->words[0] : REPORT };
	struct vfd_model model;

	if (is_direct(args))
		open_directly(&check, args);
	else
		check.vfd = open_display(args);
	if (!check.vfd->model)
		fail(STATUS_FAILED, "this vfdctl is older than the driver of the %s; upgrade it",
		     get(check.vfd, "model"));
	model = *check.vfd->model;
	model.columns = parse_number("columns", get(check.vfd, "columns"), 1, VFD_MAX_COLUMNS);
	model.rows = parse_number("rows", get(check.vfd, "rows"), 1, VFD_MAX_ROWS);
	check.model = &model;
	check.slots = parse_number("glyph_slots", get(check.vfd, "glyph_slots"), 0, VFD_MAX_SLOTS);

	start_report(&check);
	printf("Look at the %s, and answer y or n; s skips, and q ends.\n", check.model->name);

	snprintf(check.font, sizeof(check.font), "%s", get(check.vfd, "font"));
	catch_signals();
	signal(SIGPIPE, SIG_IGN);
	show_patterns(&check);
	settle_readings(&check);
	driven = NULL;
	close_display(check.vfd, args);

	return end_report(&check);
}
