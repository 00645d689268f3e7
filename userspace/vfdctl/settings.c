// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl get and set.
 */

#include "vfdctl.h"

/* Those that are not the engine's. */
static const char * const more_names[] = { "charlcd", "label", "status" };

static void print_if_there(struct vfd *vfd, const char *name)
{
	const char *value = vfd_get(vfd, name);

	must(!value && errno != ENOENT);
	if (value)
		printf("%s=%s\n", name, value);
}

int run_get(const struct args *args)
{
	struct vfd *vfd = open_display(args);
	unsigned int i;
	int word;

	for (word = 0; word < args->count; word++)
		puts(get(vfd, args->words[word]));

	for (i = 0; !args->count && i < VFD_NR_ATTRS + ARRAY_SIZE(more_names); i++)
		print_if_there(vfd, i < VFD_NR_ATTRS ? vfd_attr_name(i) :
						       more_names[i - VFD_NR_ATTRS]);

	return close_display(vfd, args);
}

int run_set(const struct args *args)
{
	struct vfd *vfd;
	int word;

	if (is_direct(args) && !args->hold)
		fail(STATUS_USAGE, "with no kernel driver a setting lasts for one run; %s",
		     "add it to the name, as in MODEL:DEVICE,brightness=50, or give --hold");

	vfd = open_display(args);
	for (word = 0; word < args->count; word++) {
		char *value = args->words[word], *name = strsep(&value, "=");

		if (!value && ++word == args->count)
			fail(STATUS_USAGE, "the value is missing; say %s=VALUE", name);
		must(vfd_set(vfd, name, value ?: args->words[word]));
	}
	return close_display(vfd, args);
}
