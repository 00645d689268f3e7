// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl doctor: the displays that are there, and who may use them. It changes
 * nothing, and sends nothing to any of them. On I2C it reads one byte, and only
 * from an address that the user has named.
 */

#include <grp.h>
#include <pwd.h>
#include <sys/stat.h>
#include <unistd.h>

#include "doctor.h"

static bool is_member(const struct passwd *user, const struct group *group)
{
	char **member = group->gr_mem;

	while (*member && strcmp(*member, user->pw_name))
		member++;
	return *member || user->pw_gid == group->gr_gid;
}

static bool is_plain_file(const char *path)
{
	struct stat st;

	return !stat(path, &st) && S_ISREG(st.st_mode) && !(*root && !st.st_size);
}

/* A write while the display was away has made one, which keeps the kernel's node out. */
static void check_plain_files(void)
{
	char pattern[PATH_MAX];
	glob_t files = {};
	size_t i;

	snprintf(pattern, sizeof(pattern), "%s/dev/vfd[0-9]*", root);
	glob(pattern, 0, NULL, &files);
	for (i = 0; i < files.gl_pathc; i++) {
		const char *node = basename(files.gl_pathv[i]);

		if (!is_plain_file(files.gl_pathv[i]))
			continue;
		problem("/dev/%s is a plain file, written while there was no display", node);
		cure("Run 'sudo rm /dev/%s', and plug the display in again or reboot.", node);
	}
	globfree(&files);
}

/* Under sudo, the question is about the user who ran that. */
static void check_access(const char *device, const char *folder)
{
	const char *sudoer = getenv("SUDO_USER"), *node = basename(device);
	const struct passwd *user = !getuid() && sudoer ? getpwnam(sudoer) : getpwuid(getuid());
	struct stat device_stat, setting_stat;
	const struct group *group;
	char setting[PATH_MAX];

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

static void check_display(const char *folder)
{
	char model[VFD_VALUE_SIZE], value[VFD_VALUE_SIZE], device[PATH_MAX];
	const char *node = basename(folder);

	vfd_sysfs_read(folder, "model", model, sizeof(model));
	printf("%-9s/dev/%s, a %s\n", "found", node, model);

	if (!vfd_sysfs_read(folder, "status", value, sizeof(value)) && strcmp(value, "ok")) {
		if (!check_i2c_answer(folder, value)) {
			problem("the bus of %s fails: %s", node, value);
			cure("Check the module's power and wiring. The driver keeps trying.");
		}
	}
	if (!vfd_sysfs_read(folder, "actual_brightness", value, sizeof(value)) &&
	    !strcmp(value, "0")) {
		problem("%s is switched off", node);
		cure("Run 'vfdctl -d %s set brightness=100 idle_timeout_s=0'.", node);
	}

	snprintf(device, sizeof(device), "%s/dev/%s", root, node);
	check_access(device, folder);
}

static void check_kernel(void)
{
	glob_t displays;
	size_t i;

	vfd_sysfs_list(root, &displays);
	for (i = 0; i < displays.gl_pathc; i++)
		check_display(displays.gl_pathv[i]);
	check_config();
	check_tree(&displays);
	check_plain_files();
	globfree(&displays);
}

/* A console is not opened, as that would change its speed. */
static void check_named(const char *name)
{
	const char *device = vfd_name_is_direct(name) ? strchr(name, ':') + 1 : "";
	char path[PATH_MAX], pattern[NAME_MAX + 3];
	int len = strcspn(device, ",");
	struct vfd *vfd;

	if (!strncmp(device, "/dev/i2c-", strlen("/dev/i2c-")) &&
	    !resolve(NULL, "%s%.*s", root, len, device)) {
		explain_no_i2c_dev(device, len);
		return;
	}
	if (resolve(path, "%.*s", len, device)) {
		snprintf(pattern, sizeof(pattern), "%s *", basename(path));
		if (find_line("/proc/consoles", pattern, NULL, 0)) {
			cure_console(basename(path));
			return;
		}
	}

	vfd = vfd_open(name);
	if (vfd)
		printf("%-9s%s, which opens\n", "found", name);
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

	if (!vfd_name_is_direct(name))
		check_kernel();
	if (*name && (vfd_name_is_direct(name) || !problems))
		check_named(name);

	if (problems)
		return STATUS_FAILED;

	puts("No problem found. Most wirings cannot tell whether a module is there: if it\n"
	     "stays dark or shows junk, check its power, voltage levels and speed jumpers.");
	return STATUS_OK;
}
