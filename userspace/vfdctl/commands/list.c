// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl list. It reads only sysfs, and so needs no permission.
 */

#include <err.h>

#include "private.h"
#include "../text/strings.h"

#define ROW	"%-11s %-*s %-5s %-7s %s\n"

struct entry {
	char device[32], model[32], columns[8], rows[8], status[128], label[256];
};

/* False if the display has gone meanwhile. */
static bool read_entry(struct entry *entry, const char *folder)
{
	snprintf(entry->device, sizeof(entry->device), "/dev/%s", basename(folder));
	return !vfd_sysfs_read(folder, "model", entry->model, sizeof(entry->model)) &&
	       !vfd_sysfs_read(folder, "columns", entry->columns, sizeof(entry->columns)) &&
	       !vfd_sysfs_read(folder, "rows", entry->rows, sizeof(entry->rows)) &&
	       !vfd_sysfs_read(folder, "status", entry->status, sizeof(entry->status)) &&
	       !vfd_sysfs_read(folder, "label", entry->label, sizeof(entry->label));
}

/* A label is whatever bytes the device tree has. */
static void print_json_string(const char *name, const char *text)
{
	struct text string = {};
	u32 ch;

	while (*text) {
		text += next_char(text, strlen(text), &ch);
		if (ch < ' ' || ch == '"' || ch == '\\')
			text_printf(&string, "\\u%04x", ch);
		else
			text_add_char(&string, ch);
	}
	printf("\"%s\": \"%s\"", name, string.bytes ?: "");
	free(string.bytes);
}

static void print_json(const struct entry *entry, bool first)
{
	printf("%s\n  {\"device\": \"%s\", \"model\": \"%s\", \"columns\": %s, \"rows\": %s, ",
	       first ? "" : ",", entry->device, entry->model, entry->columns, entry->rows);
	print_json_string("status", entry->status);
	fputs(", ", stdout);
	print_json_string("label", entry->label);
	putchar('}');
}

static void print_row(const struct entry *entry, bool first, int model_width)
{
	char size[sizeof(entry->columns) + sizeof(entry->rows)];

	if (first)
		printf(ROW, "DEVICE", model_width, "MODEL", "SIZE", "STATUS", "LABEL");
	snprintf(size, sizeof(size), "%sx%s", entry->columns, entry->rows);
	printf(ROW, entry->device, model_width, entry->model, size, entry->status, entry->label);
}

static void list_models(void)
{
	struct vfd_model_facts model;
	const unsigned int *speed;
	unsigned int i;

	puts("MODEL          SIZE  SLOTS BAUD");
	for (i = 0; vfd_model_facts(i, &model); i++) {
		printf("%-14s %2ux%-2u %5u", model.name, model.columns, model.rows, model.slots);
		for (speed = model.speeds; *speed; speed++)
			printf(" %u", *speed);
		putchar('\n');
	}
}

int run_list(const struct args *args)
{
	size_t i, count = 0, model_width = 11;
	struct entry *entries;
	glob_t folders;

	if (args->models && args->json)
		fail(STATUS_USAGE, "give either --models or --json");
	if (args->models) {
		list_models();
		return STATUS_OK;
	}

	vfd_sysfs_list("", &folders);
	entries = must_have(calloc(folders.gl_pathc + 1, sizeof(*entries)));
	for (i = 0; i < folders.gl_pathc; i++) {
		if (read_entry(&entries[count], folders.gl_pathv[i]))
			model_width = max(model_width, strlen(entries[count++].model));
	}
	globfree(&folders);

	if (args->json)
		putchar('[');
	for (i = 0; i < count; i++) {
		if (args->json)
			print_json(&entries[i], !i);
		else
			print_row(&entries[i], !i, model_width);
	}
	free(entries);

	if (args->json)
		puts(count ? "\n]" : "]");
	else if (!count)
		warnx("the kernel has no display; 'vfdctl doctor' finds out why");
	return STATUS_OK;
}
