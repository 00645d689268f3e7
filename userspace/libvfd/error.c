// SPDX-License-Identifier: GPL-2.0
/*
 * The library's messages. Each names the cause, and then the cure.
 */

#include <grp.h>
#include <sys/stat.h>
#include <unistd.h>

#include "internal.h"

static __thread char message[512];

const char *vfd_error(void)
{
	return message;
}

int vfd_result(int err)
{
	if (!err)
		return 0;
	errno = -err;
	return -1;
}

int vfd_fail(int err, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	errno = -err;
	vsnprintf(message, sizeof(message), format, args);
	va_end(args);

	return err;
}

/* Explain why a device or a sysfs file could not be opened. */
int vfd_fail_access(int err, const char *path)
{
	struct group group, *found = NULL;
	char strings[4096];
	struct stat st;

	if (err == -ENOENT || err == -ENXIO || err == -ENODEV)
		return vfd_fail(-ENODEV,
				"there is no %s; check that it is plugged in and enabled", path);
	if (err != -EACCES || stat(path, &st))
		return vfd_fail(err, "cannot open %s: %m", path);

	if (st.st_gid && st.st_mode & (S_ISDIR(st.st_mode) ? 0010 : 0020))
		getgrgid_r(st.st_gid, &group, strings, sizeof(strings), &found);
	if (!found)
		return vfd_fail(err, "%s is for root only; use sudo, or install a udev rule for it",
				path);

	/* systemd sets this for a service, whose user may not even have a name. */
	if (secure_getenv("SYSTEMD_EXEC_PID") && !isatty(STDERR_FILENO))
		return vfd_fail(err, "%s is for the group %s; add SupplementaryGroups=%s %s", path,
				found->gr_name, found->gr_name, "with 'systemctl edit'");
	return vfd_fail(err, "%s is for the group %s; run 'sudo adduser $USER %s' and log in again",
			path, found->gr_name, found->gr_name);
}

/* Explain an error that a bus has returned. */
int vfd_fail_bus(int err, const char *path)
{
	switch (err) {
	case 0:
		return 0;
	case -ENODEV:
		return vfd_fail(err, "%s is gone; it was unplugged, or its driver has ended", path);
	case -ETIMEDOUT:
		return vfd_fail(err, "%s takes no more bytes; check the module's power and wiring",
				path);
	case -ENXIO:
		return vfd_fail(err, "no module answers on %s; check its power, wiring and address",
				path);
	case -ECONNRESET:
		return vfd_fail(err, "the module on %s has lost power; check its supply", path);
	default:
		return vfd_fail(err, "cannot send to %s: %m", path);
	}
}

static int fail_value(const struct vfd_model *model, enum vfd_attr attr, const char *value)
{
	const struct vfd_port every_line = { .lines = model->connector.lines };
	const char *name = vfd_attr_name(attr);
	char takes[VFD_ATTR_SIZE];
	struct vfd_display display;

	vfd_display_init(&display, model, &every_line, &(struct vfd_arena){}, 0);
	if (attr == VFD_ATTR_TEST && !vfd_attr_store(&display, attr, value, 0))
		return vfd_fail(-EINVAL, "the %s's self-test needs its /TEST line wired",
				model->name);

	vfd_attr_describe(&display, attr, takes);
	return vfd_fail(-EINVAL, "%s cannot be '%s'; it takes %s", name, value, takes);
}

/* Explain the errors to which &vfd_backend.get and .set give no message. */
int vfd_fail_setting(int err, const struct vfd_model *model, const char *name, const char *value)
{
	if (err == -ENOENT)
		return vfd_fail(err, "this %s has no setting '%s'; 'vfdctl get' lists them",
				model ? model->name : "display", name);
	if (err == -EROFS)
		return vfd_fail(err, "%s is a fact about the display, and cannot be set", name);
	if (err != -EINVAL)
		return err;

	if (model && vfd_attr_named(model, name) < VFD_NR_ATTRS)
		return fail_value(model, vfd_attr_named(model, name), value);
	return vfd_fail(err, "%s cannot be '%s'%s", name, value,
			strcmp(name, "charlcd") ? "" : "; it takes 0 or 1");
}
