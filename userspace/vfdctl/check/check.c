// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl check: take an owner through a real module, and write a report.
 */

#include <libgen.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "../borrow.h"
#include "check.h"

#define REPORT		"vfd-check.txt"

/* A refresh would mend a fault before the owner saw it. */
static struct borrowed settings[] = {
	{ "font", "auto", NULL }, { "country", "usa", NULL }, { "test", "off", NULL },
	{ "brightness", "100", NULL }, { "cursor", "off", NULL }, { "marks", "", NULL },
	{ "blink_ms", "0", NULL }, { "idle_timeout_s", "0", NULL }, { "refresh_ms", "0", NULL }, {}
};

/* As open_display(), but keeping hold of the port. */
static void open_directly(struct check *check, const struct args *args)
{
	struct vfd_spec spec;
	struct vfd_bus *bus;
	int err = vfd_spec_parse(&spec, vfd_default_name(args->display)) ?:
		  vfd_bus_open(&spec, &bus) ?: vfd_direct_open(&spec, bus, &check->vfd);

	if (err)
		fail_as_library(-err);
	check->port = &bus->port;
}

static void start_report(struct check *check, const struct args *args)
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
		    check->model->columns, check->model->rows, check->slots,
		    vfd_path(check->vfd) ?: vfd_default_name(args->display));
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

	start_report(&check, args);
	printf("Look at the %s, and answer y or n; s skips, and q ends.\n", check.model->name);

	borrow_display(check.vfd, args, settings);
	check.font = settings[0].old;
	show_patterns(&check);
	settle_readings(&check);
	give_back_display();
	close_display(check.vfd, args);

	return end_report(&check);
}
