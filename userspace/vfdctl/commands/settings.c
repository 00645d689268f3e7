// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl get and set.
 */

#include "../vfdctl.h"

/* Print a NAME=VALUE line for each of the display's "facts" or "settings". */
static void print_values(struct vfd *vfd, const char *kind)
{
	char *names = must_have(strdup(get(vfd, kind))), *rest = names, *name;

	while ((name = strsep(&rest, " ")))
		printf("%s=%s\n", name, get(vfd, name));
	free(names);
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

	if (!args->count && !args->settings)
		print_values(vfd, "facts");
	if (!args->count)
		print_values(vfd, "settings");
	return close_display(vfd, args);
}

struct vfd *open_to_set(const struct args *args)
{
	if (args->hold)
		return open_display(args);
	return open_lasting(args,
			    "with no kernel driver a setting lasts for one run; add it to the name, as in MODEL:DEVICE,brightness=50, or give --hold");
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
	struct vfd *vfd = open_to_set(args);
	int word;

	for (word = 0; word < args->count; word++) {
		char *value = args->words[word], *name = strsep(&value, "=");

		if (!value && ++word == args->count)
			fail(STATUS_USAGE, "the value is missing; say %s=VALUE", name);
		set(vfd, name, value ?: args->words[word]);
	}
	return close_display(vfd, args);
}
