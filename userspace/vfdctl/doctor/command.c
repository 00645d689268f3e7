// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl doctor: check the displays that exist, and who may use them. Doctor changes
 * nothing, and sends nothing to a display. On I2C it reads one byte, and only from an
 * address that the user has named.
 */

#include <grp.h>
#include <pwd.h>
#include <unistd.h>

#include "doctor.h"

static bool is_member(const struct passwd *user, const struct group *group)
{
	char **member = group->gr_mem;

	while (*member && strcmp(*member, user->pw_name))
		member++;
	return *member || user->pw_gid == group->gr_gid;
}

/* In a copy under --root, an empty file stands for a device node. */
static bool is_plain_file(const char *path)
{
	struct stat st;

	return !stat(path, &st) && S_ISREG(st.st_mode) && !(*root && !st.st_size);
}

/* Writing to a missing /dev/vfdN creates a plain file, which then blocks the kernel's node. */
static void check_plain_files(void)
{
	glob_t files = find_files("%s/dev/vfd[0-9]*", root);

	for (char **path = files.gl_pathv; path && *path; path++) {
		if (!is_plain_file(*path))
			continue;
		problem("%s is a plain file, written while there was no display", *path);
		cure("Run 'sudo rm %s', and plug the display in again or reboot.", *path);
	}
	globfree(&files);
}

/* Under sudo, check the access of the user who ran sudo, and not that of root. */
static void check_access(const char *folder)
{
	const char *sudoer = getenv("SUDO_USER"), *node = basename(folder);
	const struct passwd *user = !getuid() && sudoer ? getpwnam(sudoer) : getpwuid(getuid());
	struct stat device_stat, setting_stat;
	const struct group *group;
	char device[PATH_MAX], setting[PATH_MAX];

	snprintf(device, sizeof(device), "%s/dev/%s", root, node);
	if (is_plain_file(device))
		return;
	if (stat(device, &device_stat) || !resolve(setting, "%s/brightness", folder) ||
	    stat(setting, &setting_stat)) {
		problem("the driver has %s, but /dev does not", node);
		cure("Mount devtmpfs on /dev, or pass the device into this container.");
		return;
	}
	if (!*root && access(setting, W_OK) && errno == EROFS) {
		problem("/sys is mounted read-only, so %s's settings cannot be changed", node);
		cure("In a container, mount it writable, or change them from the host.");
		return;
	}
	if (getuid() && !access(device, R_OK | W_OK) && !access(setting, W_OK))
		return;

	group = getgrgid(device_stat.st_gid);
	if (!group || !(device_stat.st_mode & setting_stat.st_mode & 0020)) {
		problem("only root can use %s or change its settings", node);
		cure("Install the udev rule, 60-vfd.rules, and run 'sudo udevadm trigger'.");
	} else if (user && user->pw_uid && !is_member(user, group)) {
		problem("%s is not in the group %s, which %s is for", user->pw_name, group->gr_name,
			node);
		cure("Run 'sudo adduser %s %s', and log in again.", user->pw_name, group->gr_name);
	} else if (getuid()) {
		problem("this login is not in the group %s yet", group->gr_name);
		cure("Log in again.");
	}
}

static bool is_socket(const char *name)
{
	return !fnmatch("*/*.socket", name, 0);
}

/* Read a fact or a setting from a display's folder in sysfs, or from a server's socket. */
static int ask(const char *source, const char *name, char value[VFD_VALUE_SIZE])
{
	return (is_socket(source) ? vfd_peek : vfd_sysfs_read)(source, name, value, VFD_VALUE_SIZE);
}

static void check_display(const char *source)
{
	const char *name = is_socket(source) ? source : basename(source);
	char model[VFD_VALUE_SIZE], value[VFD_VALUE_SIZE];

	if ((ask(source, "model", model) | ask(source, "status", value)) && is_socket(source)) {
		problem("%s", vfd_error());
		cure("If it is the service's, 'systemctl status vfd-serve' tells more.");
		return;
	}
	say("found", "%s%s, a %s", is_socket(source) ? "" : "/dev/", name, model);

	if (*value && strcmp(value, "ok") && !check_i2c_answer(source, value)) {
		problem("the bus of %s fails: %s", name, value);
		cure("Check the module's power and wiring. The driver keeps trying.");
	}
	if (!ask(source, "actual_brightness", value) && !strcmp(value, "0")) {
		problem("the light of %s is switched off", name);
		cure("Run 'vfdctl -d %s set brightness=100 idle_timeout_s=0'.", name);
	}
}

static void check_system(void)
{
	char socket[PATH_MAX];
	glob_t displays;
	bool served;

	vfd_sysfs_list(root, &displays);
	for (char **folder = displays.gl_pathv; folder && *folder; folder++) {
		check_display(*folder);
		check_access(*folder);
	}

	/* The service's settings may be left over, if the kernel has a display by now. */
	snprintf(socket, sizeof(socket), "%s" VFD_SERVED_SOCKET, root);
	served = !access(socket, F_OK) || errno == EACCES ||
		 (!displays.gl_pathc && resolve(NULL, "%s/etc/default/vfd-serve", root));
	if (served)
		check_display(socket);

	check_config();
	check_tree(&displays, check_new_devices() || served);
	check_plain_files();
	globfree(&displays);
}

/* Check a display that the user has named. Opening a console would change its speed. */
static void check_named(const char *name)
{
	char device[PATH_MAX] = "", path[PATH_MAX], pattern[NAME_MAX + 3];
	struct vfd *vfd;

	if (vfd_name_is_direct(name))
		sscanf(name, "%*[^:]:%4095[^,]", device);
	if (!fnmatch("/dev/i2c-*", device, 0) && !resolve(NULL, "%s%s", root, device)) {
		explain_no_i2c_dev(device);
		return;
	}
	if (resolve(path, "%s", device)) {
		snprintf(pattern, sizeof(pattern), "%s *", basename(path));
		if (find_line("/proc/consoles", pattern, NULL, 0)) {
			cure_console(basename(path));
			return;
		}
	}

	vfd = vfd_open(name);
	if (vfd)
		say("found", "%s, which opens", name);
	else
		problem("%s", vfd_error());
	vfd_close(vfd);
}

int run_doctor(const struct args *args)
{
	const char *name = vfd_default_name(args->display);

	root = args->root ?: "";
	if (!resolve(NULL, "%s/", root))
		fail(STATUS_USAGE, "cannot look in %s: %m", root);

	if (is_socket(name))
		check_display(name);
	else if (!vfd_name_is_direct(name))
		check_system();
	if (*name && !is_socket(name) && !problems)
		check_named(name);

	if (problems)
		return STATUS_FAILED;

	puts("No problem found. Most wirings cannot tell whether a module is there: if it\n"
	     "stays dark or shows junk, check its power, voltage levels and speed jumpers.");
	return STATUS_OK;
}
