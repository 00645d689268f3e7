// SPDX-License-Identifier: GPL-2.0
/*
 * The names of displays: which displays there are, and which of them a name means.
 */

#include <unistd.h>

#include "remote.h"

/* Returns @name or else $VFD_DISPLAY. An empty name means the first display. */
const char *vfd_default_name(const char *name)
{
	return name ?: secure_getenv("VFD_DISPLAY") ?: "";
}

/*
 * Whether @name is MODEL:DEVICE. A label or a path may hold a colon too, so the colon
 * only counts if a model's name comes before it or a slash after it.
 */
bool vfd_name_is_direct(const char *name)
{
	int len = strcspn(name, ":,/=");
	char model[32];

	snprintf(model, sizeof(model), "%.*s", len, name);
	return name[len] == ':' && (name[len + 1] == '/' || vfd_model_find(model));
}

/*
 * A server's socket and FIFO are known by their endings, so that a server that has gone is
 * not taken for a missing driver.
 */
static const struct vfd_backend *backend_for(const char *path)
{
	const char *file = strrchr(path, '/');

	if (file && (!strcmp(file, "/" VFD_REMOTE_FIFO) ||
		     !strcmp(strrchr(file, '.') ?: "", ".socket")))
		return &vfd_remote_backend;
	return vfd_name_is_direct(path) ? &vfd_direct_backend : &vfd_device_backend;
}

/* Add the displays among the files that fit @pattern, lowest number first. */
static void add_nodes(glob_t *paths, const char *pattern, bool trust_name)
{
	char folder[PATH_MAX];
	glob_t all;
	size_t i;

	vfd_glob_numbered(pattern, &all);
	for (i = 0; i < all.gl_pathc; i++) {
		int kind = vfd_sysfs_folder(all.gl_pathv[i], folder);

		/* A plain file in a display's place is listed, so that opening it says so. */
		sprintf(folder, VFD_CLASS "/%s", basename(all.gl_pathv[i]));
		if (!kind || (trust_name && (kind == -ENODATA || !access(folder, F_OK))))
			glob(all.gl_pathv[i], GLOB_APPEND | GLOB_NOESCAPE, NULL, paths);
	}
	globfree(&all);
}

/* The kernel's displays that have a node in /dev, and then the served one if @served. */
static void list_paths(glob_t *paths, bool served)
{
	*paths = (glob_t){};
	add_nodes(paths, "/dev/vfd[0-9]*", true);

	/* A container may have been given its display under another name. */
	if (!paths->gl_pathc)
		add_nodes(paths, "/dev/*", false);

	/* Other users cannot see into the folder. Opening the socket tells them why. */
	if (served && (!access(VFD_SERVED_SOCKET, F_OK) || errno == EACCES))
		glob(VFD_SERVED_SOCKET, GLOB_APPEND | GLOB_NOCHECK, NULL, paths);
}

char **vfd_displays(void)
{
	size_t i, size = sizeof(char *);
	char **names, *text;
	glob_t paths;

	list_paths(&paths, true);
	for (i = 0; i < paths.gl_pathc; i++)
		size += sizeof(char *) + strlen(paths.gl_pathv[i]) + 1;

	names = calloc(1, size);
	text = names ? (char *)(names + paths.gl_pathc + 1) : NULL;
	for (i = 0; names && i < paths.gl_pathc; i++) {
		names[i] = text;
		text = stpcpy(text, paths.gl_pathv[i]) + 1;
	}
	globfree(&paths);

	return vfd_result(names ? 0 : vfd_fail(-ENOMEM, "%m")) ? NULL : names;
}

int vfd_peek(const char *path, const char *name, char *value, size_t size)
{
	struct vfd vfd = { .backend = backend_for(path), .fd = -1 };
	char folder[VFD_ESCAPE_SIZE];
	int err;

	if (!vfd_sysfs_folder(path, folder) && !strchr(name, '/') &&
	    !vfd_sysfs_read(folder, name, value, size))
		return 0;

	snprintf(vfd.path, sizeof(vfd.path), "%s", path);
	vfd_hold_stdio();
	err = vfd_release_stdio(vfd.backend->connect(&vfd)) ?:
	      vfd_fail_setting(vfd.backend->get(&vfd, name), NULL, name, "");
	vfd.backend->disconnect(&vfd);
	snprintf(value, size, "%s", vfd.answer);
	return vfd_result(err);
}

static bool has_fact(const char *path, const char *fact, const char *value)
{
	char its[VFD_ATTR_SIZE * 2];

	return !vfd_peek(path, fact, its, sizeof(its)) && !strcmp(its, value);
}

/* The ways in which a name can mean a display. An earlier way wins. */
enum match { BY_NODE, BY_KERNEL_NAME, BY_FACT, BY_LABEL, NR_MATCHES };

static bool matches(const char *path, const char *name, enum match how)
{
	const char *equals = strchr(name, '=');
	char text[32];

	if (how == BY_LABEL)
		return has_fact(path, "label", name);
	if (how == BY_FACT) {
		snprintf(text, sizeof(text), "%.*s", (int)strcspn(name, "="), name);
		return equals && has_fact(path, text, equals + 1);
	}

	snprintf(text, sizeof(text), "%s%s", isdigit((u8)*name) ? "vfd" : "", name);
	if (how == BY_NODE)
		return !*name || !strcmp(basename(path), text);
	return !strncmp(text, "vfd", 3) && has_fact(path, "node", text);
}

/* Put the path of the display that @name means in &vfd.path. */
static int search(struct vfd *vfd, const char *name)
{
	enum match how;
	glob_t paths;
	size_t i;

	list_paths(&paths, true);
	for (how = 0; how < NR_MATCHES; how++) {
		for (i = 0; i < paths.gl_pathc; i++) {
			if (matches(paths.gl_pathv[i], name, how)) {
				strcpy(vfd->path, paths.gl_pathv[i]);
				globfree(&paths);
				return 0;
			}
		}
	}
	i = paths.gl_pathc;
	globfree(&paths);

	if (vfd_model_find(name))
		return vfd_fail(-EINVAL, "%s is a model; add its device, as in %s:/dev/ttyUSB0",
				name, name);
	if (i)
		return vfd_fail(-ENODEV, "no display is called '%s'; 'vfdctl list' shows them",
				name);
	return vfd_fail(-ENODEV, "the kernel has no display; 'vfdctl doctor' finds out why");
}

/* Choose the back end and the path for @name. */
int vfd_find(struct vfd *vfd, const char *name)
{
	int err = 0;

	if (name[strcspn(name, "/=")] == '/' || vfd_name_is_direct(name))
		snprintf(vfd->path, sizeof(vfd->path), "%s", name);
	else
		err = search(vfd, name);
	if (!err)
		vfd->backend = backend_for(vfd->path);
	return err;
}

/* Name the handle FACT=VALUE, if its display is the only one of the kernel's with that value. */
static bool identify_by(struct vfd *vfd, const char *fact)
{
	char ours[VFD_ESCAPE_SIZE], its[VFD_ESCAPE_SIZE];
	unsigned int same = 0, others = 0;
	glob_t paths;
	size_t i;

	if (vfd->backend->get(vfd, fact) || !*vfd->answer)
		return false;

	vfd_sysfs_folder(vfd->path, ours);
	list_paths(&paths, false);
	for (i = 0; i < paths.gl_pathc; i++) {
		vfd_sysfs_folder(paths.gl_pathv[i], its);
		if (!strcmp(ours, its))
			same++;
		else
			others += has_fact(paths.gl_pathv[i], fact, vfd->answer);
	}
	globfree(&paths);

	return same && !others && snprintf(vfd->name, PATH_MAX, "%s=%.255s", fact, vfd->answer);
}

/*
 * Set &vfd.name. After an unplug, another display may take this one's number. A label follows
 * its display to any port, so it is the first choice.
 */
void vfd_identify(struct vfd *vfd)
{
	if (vfd->backend != &vfd_device_backend ||
	    !(identify_by(vfd, "label") || identify_by(vfd, "port")))
		strcpy(vfd->name, vfd->path);
}
