// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl get and set.
 */

#include "../vfdctl.h"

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
	enum vfd_attr attr;

	for (attr = 0; attr < VFD_NR_ATTRS; attr++) {
		if (facts || vfd_attr_is_writable(attr))
			add_if_there(&list, vfd, vfd_attr_name(attr));
	}

	/* These are not the engine's. */
	add_if_there(&list, vfd, "charlcd");
	if (facts) {
		add_if_there(&list, vfd, "label");
		add_if_there(&list, vfd, "status");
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
		must(vfd_set(vfd, name, value ?: args->words[word]));
	}
	return close_display(vfd, args);
}
