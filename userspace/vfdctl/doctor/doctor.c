// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl doctor: the displays that are there, and who may use them. It changes
 * nothing, and sends nothing to any of them.
 */

#include <fnmatch.h>
#include <grp.h>
#include <pwd.h>
#include <sys/stat.h>
#include <unistd.h>

#include "bus.h"
#include "doctor.h"

const char *root;
static unsigned int problems;

static void say(const char *prefix, const char *format, va_list args)
{
	printf("%-9s", prefix);
	vprintf(format, args);
	putchar('\n');
}

void problem(const char *format, ...)
{
	va_list args;

	problems++;
	va_start(args, format);
	say("problem", format, args);
	va_end(args);
}

void cure(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	say("", format, args);
	va_end(args);
}

/* Whether a path exists. If so @path, unless it is %NULL, is where it leads. */
bool resolve(char path[PATH_MAX], const char *format, ...)
{
	char given[PATH_MAX], unused[PATH_MAX];
	va_list args;

	va_start(args, format);
	vsnprintf(given, sizeof(given), format, args);
	va_end(args);

	return realpath(given, path ?: unused);
}

/* The first line of a file below the root that fits a shell pattern, without its indent. */
bool find_line(const char *path, const char *pattern, char *found, size_t size)
{
	char full[PATH_MAX], *line = NULL;
	FILE *file = resolve(full, "%s%s", root, path) ? fopen(full, "re") : NULL;
	bool fits = false;
	size_t room;

	while (file && !fits && getline(&line, &room, file) > 0) {
		const char *start = line + strspn(line, " \t");

		line[strcspn(line, "\r\n")] = '\0';
		fits = !fnmatch(pattern, start, 0);
		if (fits && found)
			snprintf(found, size, "%s", start);
	}

	free(line);
	if (file)
		fclose(file);
	return fits;
}

void cure_console(const char *tty)
{
	problem("the kernel's console is on the display's UART, %s", tty);
	cure("Take it off the kernel's command line, and reboot. On a Pi, remove");
	cure("console=serial0,115200 from cmdline.txt in /boot/firmware.");
}

static bool is_member(const struct passwd *user, const struct group *group)
{
	char **member = group->gr_mem;

	while (*member && strcmp(*member, user->pw_name))
		member++;
	return *member || user->pw_gid == group->gr_gid;
}

/* Under sudo, the question is about the user who ran that. */
static void check_access(const char *device, const char *folder)
{
	const char *sudoer = getenv("SUDO_USER"), *node = basename(device);
	const struct passwd *user = !getuid() && sudoer ? getpwnam(sudoer) : getpwuid(getuid());
	struct stat device_stat, setting_stat;
	const struct group *group;
	char setting[PATH_MAX];

	if (stat(device, &device_stat) || !resolve(setting, "%s/brightness", folder) ||
	    stat(setting, &setting_stat)) {
		problem("the driver has %s, but /dev does not", node);
		cure("Mount devtmpfs on /dev, or pass the device into this container.");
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
	char model[VFD_ATTR_SIZE], value[VFD_ATTR_SIZE], device[PATH_MAX];
	const char *node = basename(folder);

	vfd_sysfs_read(folder, "model", model, sizeof(model));
	printf("%-9s/dev/%s, a %s\n", "found", node, model);

	if (!vfd_sysfs_read(folder, "status", value, sizeof(value)) && strcmp(value, "ok")) {
		problem("the bus of %s fails: %s", node, value);
		cure("Check the module's power and wiring. The driver keeps trying.");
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
	char path[PATH_MAX];
	glob_t displays;
	struct stat st;
	size_t i;

	vfd_sysfs_list(root, &displays);
	for (i = 0; i < displays.gl_pathc; i++)
		check_display(displays.gl_pathv[i]);
	check_config();
	check_tree(&displays);

	if (!displays.gl_pathc && resolve(path, "%s/dev/vfd0", root) && !stat(path, &st) &&
	    S_ISREG(st.st_mode)) {
		problem("/dev/vfd0 is a plain file, written while there was no display");
		cure("Run 'sudo rm /dev/vfd0'.");
	}
	globfree(&displays);
}

/* A console is not opened, as that would change its speed. */
static void check_named(const char *name)
{
	char path[PATH_MAX], pattern[NAME_MAX + 3];
	struct vfd_spec spec;
	struct vfd *vfd;

	if (vfd_name_is_direct(name) && !vfd_spec_parse(&spec, name) &&
	    resolve(path, "%s", spec.device)) {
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
