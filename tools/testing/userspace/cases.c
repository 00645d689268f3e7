// SPDX-License-Identifier: GPL-2.0
/*
 * test-cases CASES [TITLE DISPLAY SOCKET]...: the kernel's text cases through
 * libvfd, with a TAP line for each display. SOCKET is the virtual module to
 * look at. Or it is a speed and any options, and DISPLAY a model to put on a pty.
 *
 * A real shell runs each case once, with its redirections led into a pipe that
 * keeps the writes apart. What it wrote is then played to every display.
 */
#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <vfd.h>

#include "pty.h"
#include "testing/check/shows.h"

#define MAX_CASES	100
#define MAX_WRITES	32
#define TEXT_SIZE	1000

/* After each command's writes comes one of these, to say where they went. */
#define END		"\377\377"

static const char * const redirections[][2] = {
	{ ">> $V", ">&3; end append" },
	{ "> $V", ">&3; end replace" },
	{ "> $S/", ">&3; end set " },
	{ "cat $V", "end read" },
};

static struct text_case {
	unsigned int columns, rows, nr_writes;
	char name[80], script[TEXT_SIZE], wanted[TEXT_SIZE];
	char writes[MAX_WRITES][128];
} cases[MAX_CASES];

static unsigned int nr_cases;

static void add_script(struct text_case *c, const char *line)
{
	char *end = strchr(c->script, '\0');

	while (*line && end < c->script + TEXT_SIZE - 32) {
		unsigned int i = 0;

		while (i < 4 && strncmp(line, redirections[i][0], strlen(redirections[i][0])))
			i++;
		if (i < 4) {
			end = stpcpy(end, redirections[i][1]);
			line += strlen(redirections[i][0]);
		} else {
			*end++ = *line++;
		}
	}
	if (*line || strstr(c->script, "$V") || strstr(c->script, "$S"))
		errx(1, "cannot translate the case \"%s\"", c->name);
}

static void record(struct text_case *c)
{
	int ends[2], status;
	ssize_t len;

	if (pipe2(ends, O_DIRECT))
		err(1, "pipe");
	if (!fork()) {
		dup2(ends[1], 3);
		execlp("sh", "sh", "-ec", c->script, NULL);
		_exit(127);
	}
	close(ends[1]);

	while (c->nr_writes < MAX_WRITES &&
	       (len = read(ends[0], c->writes[c->nr_writes], sizeof(*c->writes) - 1)) > 0) {
		if (strlen(c->writes[c->nr_writes++]) != (size_t)len ||
		    len == sizeof(*c->writes) - 1)
			errx(1, "a write of the case \"%s\" is too long, or has a NUL", c->name);
	}
	close(ends[0]);
	if (wait(&status) < 0 || status || c->nr_writes == MAX_WRITES)
		errx(1, "cannot run the case \"%s\"", c->name);
}

static void read_cases(const char *path)
{
	FILE *file = fopen(path, "re");
	struct text_case *c = NULL;
	char line[256];

	if (!file)
		err(1, "%s", path);
	while (fgets(line, sizeof(line), file)) {
		if (*line == '=' && nr_cases < MAX_CASES) {
			c = &cases[nr_cases++];
			if (sscanf(line, "= %ux%u %79[^\n]", &c->columns, &c->rows, c->name) != 3)
				errx(1, "%s: no sense in %s", path, line);
			add_script(c, "end() { printf '" END "%s' \"$*\" >&3; }\n"
				      "sleep() { end sleep \"$1\"; }\n"
				      "w() { printf \"$@\" > $V; }\n");
		} else if (c && *line == '$') {
			add_script(c, line + 1);
		} else if (c && *line == '|') {
			strncat(c->wanted, line + 1, TEXT_SIZE - 1 - strlen(c->wanted));
		} else if (*line != '#' && *line != '\n') {
			errx(1, "%s: no sense in %s", path, line);
		}
	}
	fclose(file);

	for (c = cases; c < cases + nr_cases; c++) {
		trim_rows(c->wanted);
		record(c);
	}
}

static int play(struct vfd *vfd, const struct text_case *c)
{
	unsigned int first = 0, i;
	int failed = 0;

	for (unsigned int end = 0; end < c->nr_writes; end++) {
		const char *place = c->writes[end] + strlen(END);
		unsigned int flags = strcmp(place, "append") ? 0 : VFD_APPEND;

		if (strncmp(c->writes[end], END, strlen(END)))
			continue;

		if (!strcmp(place, "read")) {
			failed |= !vfd_read(vfd);
		} else if (!strncmp(place, "sleep ", 6)) {
			usleep(atof(place + 6) * 1000000);
		} else if (!strncmp(place, "set ", 4)) {
			failed |= vfd_set(vfd, place + 4, c->writes[first]);
		} else {
			for (i = first; i < end; i++)
				failed |= vfd_write(vfd, c->writes[i], strlen(c->writes[i]),
						    flags | VFD_MORE);
			failed |= vfd_write(vfd, "", 0, flags);
		}
		first = end + 1;
	}
	return failed ?: vfd_sync(vfd);
}

static bool is_right(const struct text_case *c, const char *what, char *got)
{
	if (!strcmp(got, c->wanted))
		return true;

	for (char *end = got; (end = strchr(end, '\n'));)
		*end = '|';
	printf("# \"%s\": %s \"%s\"\n", c->name, what, got);
	return false;
}

/* One of @socket and @pty is NULL. */
static bool glass_is_right(const struct text_case *c, const char *socket, struct pty *pty)
{
	static struct sim_snapshot shot;
	static struct vmod_glass glass;
	char text[SIM_TEXT_SIZE];

	if (pty)
		return pty_shows(pty, c->wanted) || !printf("# That was \"%s\".\n", c->name);

	sim_look(socket, &shot, &glass);
	if (shot.faults)
		printf("# \"%s\": %s\n", c->name, shot.fault);
	return (glass_shows(&glass, c->wanted, '\n') ||
		is_right(c, "the glass shows", glass_text(&shot.module, text))) && !shot.faults;
}

/* Leave the module as another program might have. */
static void upset(const char *socket, struct pty *pty, unsigned int seed)
{
	char path[PATH_MAX];
	int fd;

	if (pty) {
		vmod_warm_reboot(pty_lock(pty), seed);
		pty_unlock(pty);
		return;
	}

	snprintf(path, sizeof(path), "/sim/%s/control", socket);
	fd = open(path, O_WRONLY);
	if (dprintf(fd, "warm-reboot %u", seed) < 0)
		err(1, "%s", path);
	close(fd);
}

static bool fits(struct vfd *vfd, const struct text_case *c)
{
	return atoi(vfd_get(vfd, "columns")) == (int)c->columns &&
	       atoi(vfd_get(vfd, "rows")) == (int)c->rows;
}

/* The kernel's displays remember the case before. */
static int forget(struct vfd *vfd, const struct text_case *c)
{
	return vfd_printf(vfd, "\033c") ?: vfd_set(vfd, "brightness", "100") ?:
	       vfd_set(vfd, "scroll_step_ms", "300") ?:
	       vfd_set(vfd, "line_overflow", c->rows > 1 ? "wrap" : "marquee");
}

/* Without a driver to take it down later, a pop-up ends with vfd_close(). */
static bool ends_in_a_pop_up(const struct text_case *c)
{
	return strstr(c->script, "[60000p");
}

static bool cases_hold(const char *display, const char *socket, struct pty *pty)
{
	bool good = true, direct = strchr(display, ':');
	unsigned int tried = 0;
	char rows[4096];

	for (const struct text_case *c = cases; c < cases + nr_cases; c++) {
		struct vfd *vfd = vfd_open(display);
		int failed = 0;

		if (vfd && !fits(vfd, c)) {
			vfd_close(vfd);
			continue;
		}

		if (vfd && direct)
			upset(socket, pty, ++tried);
		else if (vfd && ++tried)
			failed = forget(vfd, c);

		if (!vfd || failed || play(vfd, c) || !vfd_read(vfd))
			return !printf("# \"%s\": %s\n", c->name, vfd_error());

		snprintf(rows, sizeof(rows), "%s", vfd_read(vfd));
		good &= is_right(c, "vfd_read() gives", trim_rows(rows));
		good &= glass_is_right(c, socket, pty);
		good &= !vfd_close(vfd) &&
			((direct && ends_in_a_pop_up(c)) || glass_is_right(c, socket, pty));
	}

	printf("# %u cases\n", tried);
	return good && tried;
}

int main(int argc, char **argv)
{
	static struct pty pty;
	bool good, all_good = true;
	char display[256];

	if (argc < 5 || argc % 3 != 2)
		errx(2, "usage: test-cases CASES [TITLE DISPLAY SOCKET]...");
	read_cases(argv[1]);

	for (int i = 2; i < argc; i += 3) {
		if (isdigit(*argv[i + 2])) {
			pty_plug(&pty, argv[i + 1], atoi(argv[i + 2]));
			snprintf(display, sizeof(display), "%s:%s,baud=%s", argv[i + 1], pty.path,
				 argv[i + 2]);
			good = cases_hold(display, NULL, &pty);
			pty_unplug(&pty);
		} else {
			good = cases_hold(argv[i + 1], argv[i + 2], NULL);
		}
		printf("%s %d the cases: %s\n", good ? "ok" : "not ok", i / 3 + 1, argv[i]);
		all_good &= good;
	}
	return !all_good;
}
