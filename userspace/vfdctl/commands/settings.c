// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl get and set.
 */

#include "settings.h"

static void add_if_there(struct text *list, struct vfd *vfd, const char *name)
{
	const char *value = vfd_get(vfd, name);

	must(!value && errno != ENOENT);
	if (value)
		text_printf(list, "%s=%s\n", name, value);
}

/* A NAME=VALUE line for each setting, and if asked for each fact. The caller frees them. */
struct text list_values(struct vfd *vfd, bool facts)
{
	struct text list = {};
	const char *name;
	unsigned int i;
	bool writable;

	for (i = 0; (name = vfd_value_name(i, &writable)); i++) {
		if (facts || writable)
			add_if_there(&list, vfd, name);
	}
	return list;
}

int run_get(const struct args *args)
{
	struct vfd *vfd;
	int word;

	if (args->settings && args->count)
		fail(STATUS_USAGE, "give either names or --settings");

	vfd = open_display(args);
	for (word = 0; word < args->count; word++)
		puts(get(vfd, args->words[word]));

	if (!args->count) {
		struct text list = list_values(vfd, !args->settings);

		fwrite(list.bytes, 1, list.len, stdout);
		free(list.bytes);
	}
	return close_display(vfd, args);
}

void need_lasting_settings(const struct args *args)
{
	if (is_direct(args) && !args->hold)
		fail(STATUS_USAGE, "with no kernel driver a setting lasts for one run; %s",
		     "add it to the name, as in MODEL:DEVICE,brightness=50, or give --hold");
}

/* brightness takes 50% for 50, and +10 or -10 for a step, which stops at the ends. */
static void set(struct vfd *vfd, const char *name, const char *value)
{
	bool step = *value == '+' || *value == '-';
	char number[24], *end;
	long percent = strtol(value, &end, 10);

	if (!strcmp(name, "brightness") && isdigit((u8)value[step]) && !end[*end == '%']) {
		if (step)
			percent = clamp(atoi(get(vfd, name)) + clamp(percent, -100, 100), 0, 100);
		sprintf(number, "%ld", percent);
		value = number;
	}
	must(vfd_set(vfd, name, value));
}

int run_set(const struct args *args)
{
	struct vfd *vfd;
	int word;

	need_lasting_settings(args);
	vfd = open_display(args);
	for (word = 0; word < args->count; word++) {
		char *value = args->words[word], *name = strsep(&value, "=");

		if (!value && ++word == args->count)
			fail(STATUS_USAGE, "the value is missing; say %s=VALUE", name);
		set(vfd, name, value ?: args->words[word]);
	}
	return close_display(vfd, args);
}
