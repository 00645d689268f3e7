// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl save and restore: settings in a file, as NAME=VALUE lines. People edit
 * these files, and every later release must still read them.
 */

#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../text/strings.h"

#define FOLDER	"/etc/vfd"

/* The file is LABEL.conf or vfdN.conf, or LABEL.vfdN.conf if neither argument is empty. */
static char *name_file(char path[PATH_MAX], const char *label, const char *node)
{
	char *slash = path + strlen(FOLDER "/");

	snprintf(path, PATH_MAX, FOLDER "/%.200s%s%s.conf", label, *label && *node ? "." : "",
		 node);
	while ((slash = strchr(slash, '/')))
		*slash = '_';
	return path;
}

/* The first line of a file in sysfs, until the next call; or "". */
static const char *read_attribute(const char *folder, const char *name)
{
	static char value[4096];
	char path[PATH_MAX];
	FILE *file;

	snprintf(path, sizeof(path), "%s/%s", folder, name);
	file = fopen(path, "re");
	if (!file || !fgets(value, sizeof(value), file))
		*value = '\0';
	if (file)
		fclose(file);
	value[strcspn(value, "\n")] = '\0';
	return value;
}

/* Whether a display other than @node would take @path for its file too. */
static bool is_shared(const char *path, const char *node)
{
	char other[PATH_MAX];
	bool shared = false;
	glob_t folders = {};
	size_t i;

	glob("/sys/class/vfd/vfd*", 0, NULL, &folders);
	for (i = 0; i < folders.gl_pathc; i++) {
		const char *its_node = strrchr(folders.gl_pathv[i], '/') + 1;
		const char *label = read_attribute(folders.gl_pathv[i], "label");

		shared |= strcmp(its_node, node) &&
			  !strcmp(path, name_file(other, label, *label ? "" : its_node));
	}
	globfree(&folders);
	return shared;
}

/* The file is named after the display's label if that is unique, since its number may change. */
static void find_file(char path[PATH_MAX], struct vfd *vfd, bool must_exist)
{
	const char *label;
	char node[32];

	if (has_backend(vfd, "server")) {
		name_file(path, get(vfd, "label"), "");
		return;
	}
	if (!has_backend(vfd, "kernel"))
		fail(STATUS_USAGE, "only the kernel's displays and served ones have a file in %s",
		     FOLDER "; name a file");

	snprintf(node, sizeof(node), "%s", get(vfd, "node"));
	label = get(vfd, "label");
	if (!access(name_file(path, label, node), F_OK) || !*label)
		return;

	name_file(path, label, "");
	if (must_exist && access(path, F_OK))
		name_file(path, "", node);
	else if (!must_exist && is_shared(path, node))
		name_file(path, label, node);
}

static _Noreturn void fail_to_save(const char *path, const char *draft)
{
	int error = errno;

	if (draft)
		unlink(draft);
	errno = error;
	if (error == EACCES || error == EPERM)
		fail(STATUS_DENIED, "cannot write %s: %m; use sudo", path);
	fail(STATUS_FAILED, "cannot write %s: %m", path);
}

/* The file that a dangling link names is made, so that the link can be resolved. */
static const char *follow_link(const char *name, char resolved[PATH_MAX])
{
	struct stat st;

	if (!lstat(name, &st) && stat(name, &st)) {
		int fd = open(name, O_WRONLY | O_CREAT | O_CLOEXEC, 0644);

		if (fd < 0)
			fail_to_save(name, NULL);
		close(fd);
	}
	return realpath(name, resolved) ?: name;
}

/* After a power cut the file holds either the old text or the new. A link to it stays a link. */
static void replace_file(const char *name, struct text text)
{
	char resolved[PATH_MAX], draft[PATH_MAX + 8];
	const char *path = follow_link(name, resolved);
	struct stat old = { .st_mode = S_IFREG | 0644, .st_uid = -1, .st_gid = -1 };
	FILE *file;
	int fd;

	stat(path, &old);
	if (!S_ISREG(old.st_mode) || !strcmp(name, "-"))
		fail(STATUS_USAGE, "%s is no plain file; 'vfdctl get --settings' prints them",
		     name);

	snprintf(draft, sizeof(draft), "%s.XXXXXX", path);
	fd = mkstemp(draft);
	if (fd < 0)
		fail_to_save(name, NULL);

	/* Only root can give a file away. */
	file = must_have(fdopen(fd, "w"));
	if ((fchown(fd, old.st_uid, old.st_gid) && errno != EPERM) ||
	    fchmod(fd, old.st_mode & 0666) || fwrite(text.bytes, text.len, 1, file) != 1 ||
	    fflush(file) || fsync(fd) || fclose(file) || rename(draft, path))
		fail_to_save(name, draft);
}

static bool has_trigger(struct vfd *vfd)
{
	const char *triggers;
	char folder[64];

	snprintf(folder, sizeof(folder), "/sys/class/leds/%s::backlight", get(vfd, "node"));
	triggers = read_attribute(folder, "trigger");
	return *triggers && !strstr(triggers, "[none]");
}

/* A temporary state, or a default of this back end alone, would be wrong at the next start. */
static bool is_left_out(struct vfd *vfd, const char *name)
{
	const char *value = get(vfd, name);

	if (!strcmp(name, "brightness") && !strcmp(value, "0"))
		return has_backend(vfd, "kernel") && has_trigger(vfd);
	if (!strcmp(name, "shutdown_action") && !strcmp(value, "keep"))
		return has_backend(vfd, "direct") || has_backend(vfd, "simulator");
	if (!strcmp(name, "refresh_ms") && !strcmp(value, "0"))
		return has_backend(vfd, "simulator");
	return !strcmp(name, "test") || !strcmp(name, "page");
}

/* An LED trigger sets the brightness to 0 half of the time. The file then keeps its old value. */
static void keep_brightness(struct text *text, const char *path)
{
	struct text file = access(path, R_OK) ? (struct text){} : read_file(path);
	struct text rest = file, line;

	while (next_line(&rest, &line)) {
		line = trim_start(line);
		if (line.len > strlen("brightness") &&
		    !strncasecmp(line.bytes, "brightness", strlen("brightness")))
			text_printf(text, "%.*s\n", (int)line.len, line.bytes);
	}
	free(file.bytes);
}

int run_save(const struct args *args)
{
	struct vfd *vfd = open_display(args);
	char *names = must_have(strdup(get(vfd, "settings"))), *rest = names, *name;
	struct text text = {};
	char path[PATH_MAX];

	if (!args->count) {
		find_file(path, vfd, false);
		if (mkdir(FOLDER, 0755) && errno != EEXIST)
			fail_to_save(FOLDER, NULL);
	}

	text_printf(&text, "# Settings of a %s. \"vfdctl save\" replaces this whole file.\n",
		    get(vfd, "model"));
	while ((name = strsep(&rest, " "))) {
		if (!is_left_out(vfd, name))
			text_printf(&text, "%s=%s\n", name, get(vfd, name));
		else if (!strcmp(name, "brightness"))
			keep_brightness(&text, args->count ? args->words[0] : path);
	}

	replace_file(args->count ? args->words[0] : path, text);
	if (!args->count)
		puts(path);

	free(text.bytes);
	free(names);
	return close_display(vfd, args);
}

/* A copy in small letters, without the blanks or quotes round it. */
static char *tidy(const char *start, const char *end)
{
	struct text text = trim_end(trim_start((struct text){ (char *)start, end - start }));
	char *copy, *at;

	if (text.len > 1 && strchr("\"'", *text.bytes) && text.bytes[text.len - 1] == *text.bytes)
		text = (struct text){ text.bytes + 1, text.len - 2 };

	copy = must_have(strdup(printable(text)));
	for (at = copy; *at; at++)
		*at = tolower((u8)*at);
	return copy;
}

/* Warns of what is wrong with the line, and returns an &enum status. */
static int restore_line(struct vfd *vfd, const char *path, unsigned int number, struct text line)
{
	const char *end = memchr(line.bytes, '#', line.len) ?: line.bytes + line.len;
	const char *equals = memchr(line.bytes, '=', end - line.bytes);
	int status = STATUS_OK;
	char *name, *value;

	line = trim_end(trim_start((struct text){ line.bytes, end - line.bytes }));
	if (!line.len || *line.bytes == ';')
		return STATUS_OK;
	if (!equals) {
		warnx("%s, line %u: '%s' is not NAME=VALUE", path, number, printable(line));
		return STATUS_USAGE;
	}

	name = tidy(line.bytes, equals);
	value = tidy(equals + 1, end);
	if (vfd_set(vfd, name, value)) {
		status = status_for(errno);
		warnx("%s, line %u: %s", path, number, vfd_error());
	}
	free(value);
	free(name);
	return status;
}

/* @file is the text of @path, and is freed. */
static int restore_file(struct vfd *vfd, const char *path, struct text file)
{
	struct text rest = file, line;
	unsigned int number = 0;
	int status = STATUS_OK;

	while (status != STATUS_NO_DISPLAY && next_line(&rest, &line))
		status = restore_line(vfd, path, ++number, line) ?: status;
	free(file.bytes);
	return status;
}

/* Apply the settings that were saved for @label, if there are any. It only warns of errors. */
void restore_saved(struct vfd *vfd, const char *label)
{
	char path[PATH_MAX];
	struct text file;

	if (!access(name_file(path, label, ""), F_OK) && load_file(path, &file))
		restore_file(vfd, path, file);
}

/* udev runs it for every display, so it is no error that nothing was saved. */
int run_restore(const struct args *args)
{
	struct vfd *vfd = open_to_set(args);
	int status = STATUS_OK;
	char saved[PATH_MAX];
	const char *path = args->count ? args->words[0] : saved;

	if (!args->count)
		find_file(saved, vfd, true);

	if (!args->count && access(path, F_OK) && errno == ENOENT)
		warnx("there is no %s; 'vfdctl save' writes it", path);
	else
		status = restore_file(vfd, path, read_file(path));

	close_display(vfd, args);
	return status;
}
