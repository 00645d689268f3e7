// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl doctor: helpers that read the system's files and print the findings.
 */

#include "doctor.h"

const char *root;
unsigned int problems;

void say(const char *kind, const char *format, ...)
{
	va_list args;

	printf("%-9s", kind);
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	putchar('\n');
}

/* Returns whether a file exists. If so, @path gets its real path, unless @path is %NULL. */
bool resolve(char path[PATH_MAX], const char *format, ...)
{
	char given[PATH_MAX], unused[PATH_MAX];
	va_list args;

	va_start(args, format);
	vsnprintf(given, sizeof(given), format, args);
	va_end(args);

	return realpath(given, path ?: unused);
}

/* List the files that fit a shell pattern. Free the list with globfree(). */
glob_t find_files(const char *format, ...)
{
	char pattern[PATH_MAX];
	glob_t files = {};
	va_list args;

	va_start(args, format);
	vsnprintf(pattern, sizeof(pattern), format, args);
	va_end(args);

	glob(pattern, GLOB_BRACE, NULL, &files);
	return files;
}

/* Find the first line of a file that fits a shell pattern. @found gets it without its indent. */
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

/* Whether a property begins with @start. Only the first of a list of strings counts. */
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

/* Whether @bus has another enabled child that fits @pattern and has the same reg as @node. */
bool has_rival(const char *bus, const char *node, const char *pattern)
{
	glob_t children = find_files("%s/%s/", bus, pattern);
	char child[PATH_MAX], ours[8] = "";
	bool found = false;

	vfd_sysfs_read(node, "reg", ours, sizeof(ours));
	for (char **path = children.gl_pathv; path && *path; path++) {
		char theirs[8] = "";

		vfd_sysfs_read(*path, "reg", theirs, sizeof(theirs));
		found |= resolve(child, "%s", *path) && strcmp(child, node) && is_enabled(child) &&
			 !memcmp(ours, theirs, sizeof(ours));
	}
	globfree(&children);

	return found;
}
