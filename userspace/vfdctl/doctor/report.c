// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl doctor: looking at the system's files, and saying what is wrong.
 */

#include <fnmatch.h>

#include "doctor.h"

const char *root;
unsigned int problems;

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

/* Of a list of strings, this sees the first. */
bool has_value(const char *node, const char *property, const char *start)
{
	char value[VFD_VALUE_SIZE];

	return !vfd_sysfs_read(node, property, value, sizeof(value)) &&
	       !strncmp(value, start, strlen(start));
}

bool is_enabled(const char *node)
{
	return !resolve(NULL, "%s/status", node) || has_value(node, "status", "ok");
}

/* Whether another enabled child of @bus fits a pattern, and has the reg of @node if any. */
bool has_rival(const char *bus, const char *node, const char *pattern)
{
	char path[PATH_MAX + NAME_MAX], ours[8] = "";
	bool found = false;
	glob_t children = {};
	size_t i;

	vfd_sysfs_read(node, "reg", ours, sizeof(ours));
	snprintf(path, sizeof(path), "%s/%s/", bus, pattern);
	glob(path, 0, NULL, &children);
	for (i = 0; i < children.gl_pathc && !found; i++) {
		char child[PATH_MAX], theirs[8] = "";

		if (!resolve(child, "%s", children.gl_pathv[i]) || !strcmp(child, node))
			continue;
		vfd_sysfs_read(child, "reg", theirs, sizeof(theirs));
		found = is_enabled(child) && !memcmp(ours, theirs, sizeof(ours));
	}
	globfree(&children);

	return found;
}
