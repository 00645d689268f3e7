// SPDX-License-Identifier: GPL-2.0
/*
 * The names of displays and of settings.
 */

#include "remote.h"

/* Returns %VFD_NR_ATTRS if @model has none of that name. */
enum vfd_attr vfd_attr_find(const struct vfd_model *model, const char *name)
{
	enum vfd_attr attr = 0;

	while (attr < VFD_NR_ATTRS &&
	       (strcmp(vfd_attr_name(attr), name) || !vfd_attr_exists(model, attr)))
		attr++;
	return attr;
}

/* Empty for the first display. */
const char *vfd_default_name(const char *name)
{
	return name ?: secure_getenv("VFD_DISPLAY") ?: "";
}

/* Labels and paths may hold a colon too, but hardly after a model or before a slash. */
bool vfd_name_is_direct(const char *name)
{
	int len = strcspn(name, ":,/");
	char model[32];

	snprintf(model, sizeof(model), "%.*s", len, name);
	return name[len] == ':' && (name[len + 1] == '/' || vfd_model_find(model));
}

/*
 * A simulator's socket, or its FIFO. They are known by their endings, so that a simulator
 * that has gone is not taken for a missing driver.
 */
bool vfd_name_is_remote(const char *name)
{
	const char *file = strrchr(name, '/');

	return file && (!strcmp(file, "/" VFD_REMOTE_FIFO) ||
			!strcmp(strrchr(file, '.') ?: "", ".socket"));
}
