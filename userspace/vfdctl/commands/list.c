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
	printf(", \"%s\": \"%s\"", name, string.bytes ?: "");
	free(string.bytes);
}

static void print_json(const struct entry *entries, size_t count)
{
	const struct entry *entry;

	for (entry = entries; entry < entries + count; entry++) {
		printf("%c\n  {\"device\": \"%s\"", entry == entries ? '[' : ',', entry->device);
		print_json_string("model", entry->model);
		printf(", \"columns\": %s, \"rows\": %s", entry->columns, entry->rows);
		print_json_string("status", entry->status);
		print_json_string("label", entry->label);
		putchar('}');
	}
	puts(count ? "\n]" : "[]");
}

static void print_table(const struct entry *entries, size_t count)
{
	size_t device_width = 11, model_width = 11;
	const struct entry *entry;
	char size[sizeof(entry->columns) + sizeof(entry->rows)];

	for (entry = entries; entry < entries + count; entry++) {
		device_width = max(device_width, strlen(entry->device));
		model_width = max(model_width, strlen(entry->model));
	}

	printf(ROW, (int)device_width, "DEVICE", (int)model_width, "MODEL", "SIZE", "STATUS",
	       "LABEL");
	for (entry = entries; entry < entries + count; entry++) {
		snprintf(size, sizeof(size), "%sx%s", entry->columns, entry->rows);
		printf(ROW, (int)device_width, entry->device, (int)model_width, entry->model, size,
		       entry->status, entry->label);
	}
}

int run_list(const struct args *args)
{
	struct entry *entries = NULL;
	char **devices, **device;
	size_t count = 0;

	if (args->models && args->json)
		fail(STATUS_USAGE, "give either --models or --json");
	if (args->models) {
		list_models();
		return STATUS_OK;
	}

	devices = must_have(vfd_displays());
	for (device = devices; *device; device++) {
		entries = must_have(reallocarray(entries, count + 1, sizeof(*entries)));
		if (read_entry(&entries[count], *device))
			count++;
		else
			warnx("%s", vfd_error());
	}

	if (args->json)
		print_json(entries, count);
	else if (count)
		print_table(entries, count);
	else
		warnx("neither the kernel nor /run/vfd has a display; 'vfdctl doctor' says why");

	free(entries);
	free(devices);
	return STATUS_OK;
}
