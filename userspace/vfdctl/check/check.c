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
		    check->model->columns, check->model->rows, check->vfd->slots,
		    get(check->vfd, "path"));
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

	check.vfd = open_display(args);
	check.port = vfd_direct_port(check.vfd);
	if (!check.vfd->model)
		fail(STATUS_FAILED, "this vfdctl is older than the driver of the %s; upgrade it",
		     get(check.vfd, "model"));
	model = *check.vfd->model;
	model.columns = check.vfd->columns;
	model.rows = check.vfd->rows;
	check.model = &model;

	start_report(&check);
	printf("Look at the %s, and answer y or n; s skips, and q ends.\n", check.model->name);

	snprintf(check.font, sizeof(check.font), "%s", get(check.vfd, "font"));
	catch_signals();
	signal(SIGPIPE, SIG_IGN);
	show_patterns(&check);
	settle_readings(&check);
	close_display(check.vfd, args);

	return end_report(&check);
}
