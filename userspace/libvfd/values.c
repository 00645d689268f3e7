// SPDX-License-Identifier: GPL-2.0
/*
 * vfd_get() and vfd_set(), and the facts that the library adds to those of the display.
 */

#include "internal.h"

/* The names of this display's settings, or else of its facts, with blanks between them. */
static int list_names(struct vfd *vfd, bool settings)
{
	static const char * const others[] = { "charlcd", "label", "port", "status" };
	char names[1024] = " ";
	unsigned int i, len = 0;

	for (i = 0; i < VFD_NR_ATTRS + ARRAY_SIZE(others); i++) {
		const char *name = i < VFD_NR_ATTRS ? vfd_attr_name(i) : others[i - VFD_NR_ATTRS];
		bool writable = i < VFD_NR_ATTRS ? vfd_attr_is_writable(i) : i == VFD_NR_ATTRS;
		int err = writable == settings ? vfd->backend->get(vfd, name) : -ENOENT;

		if (!err)
			len += sprintf(names + len, " %s", name);
		else if (err != -ENOENT)
			return err;
	}
	strcpy(vfd->answer, names + 1);
	return 0;
}

static int get(struct vfd *vfd, const char *name)
{
	if (!strcmp(name, "settings") || !strcmp(name, "facts"))
		return list_names(vfd, *name == 's');
	if (strcmp(name, "first_code"))
		return vfd_fail_setting(vfd->backend->get(vfd, name), vfd->model, name, "");

	sprintf(vfd->answer, "%u", ' ' - (vfd->model ? vfd->model->protocol->low_codes : 0));
	return 0;
}

const char *vfd_get(struct vfd *vfd, const char *name)
{
	/* A program needs these two most when the display has gone. */
	if (!strcmp(name, "name"))
		return vfd->name;
	if (!strcmp(name, "path"))
		return vfd->path;

	return vfd_result(vfd_enter(vfd) ?: get(vfd, name)) ? NULL : vfd->answer;
}

int vfd_set(struct vfd *vfd, const char *name, const char *value)
{
	int err = vfd_enter(vfd);

	if (err)
		return vfd_result(err);

	err = vfd->backend->set(vfd, name, value);
	vfd->changed |= !err;
	if (err == -ENOENT && vfd_get(vfd, name))
		err = -EROFS;
	return vfd_result(vfd_fail_setting(err, vfd->model, name, value));
}
