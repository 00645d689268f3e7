// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl list. For the kernel's displays it needs no permission.
 */

#include <err.h>

#include "../text/strings.h"

#define ROW	"%-*s %-*s %-5s %-7s %s\n"

struct entry {
	const char *device;
	char model[32], columns[8], rows[8], status[128], label[256];
};

static bool read_entry(struct entry *entry, const char *device)
{
	entry->device = device;
	return !vfd_peek(device, "model", entry->model, sizeof(entry->model)) &&
	       !vfd_peek(device, "columns", entry->columns, sizeof(entry->columns)) &&
	       !vfd_peek(device, "rows", entry->rows, sizeof(entry->rows)) &&
	       !vfd_peek(device, "status", entry->status, sizeof(entry->status)) &&
	       !vfd_peek(device, "label", entry->label, sizeof(entry->label));
}

/* A label comes from the device tree, so it may hold any bytes. */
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

static void print_row(const struct entry *entry, bool first, int device_width, int model_width)
{
	char size[sizeof(entry->columns) + sizeof(entry->rows)];

	if (first)
		printf(ROW, device_width, "DEVICE", model_width, "MODEL", "SIZE", "STATUS", "LABEL");
	snprintf(size, sizeof(size), "%sx%s", entry->columns, entry->rows);
	printf(ROW, device_width, entry->device, model_width, entry->model, size, entry->status,
	       entry->label);
}

int run_list(const struct args *args)
{
	size_t i, count = 0, device_width = 11, model_width = 11;
	struct entry *entries;
	char **devices;

	if (args->models && args->json)
		fail(STATUS_USAGE, "give either --models or --json");
	if (args->models) {
		list_models();
		return STATUS_OK;
	}

	devices = must_have(vfd_displays());
	for (i = 0; devices[i]; i++)
		device_width = max(device_width, strlen(devices[i]));
	entries = must_have(calloc(i + 1, sizeof(*entries)));
	for (i = 0; devices[i]; i++) {
		if (read_entry(&entries[count], devices[i]))
			model_width = max(model_width, strlen(entries[count++].model));
		else
			warnx("%s", vfd_error());
	}

	if (args->json)
		putchar('[');
	for (i = 0; i < count; i++) {
		if (args->json)
			print_json(&entries[i], !i);
		else
			print_row(&entries[i], !i, device_width, model_width);
	}
	free(entries);
	free(devices);

	if (args->json)
		puts(count ? "\n]" : "]");
	else if (!count)
		warnx("the kernel has no display; 'vfdctl doctor' finds out why");
	return STATUS_OK;
}
