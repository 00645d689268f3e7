// SPDX-License-Identifier: GPL-2.0
/*
 * test-cases [-s FOLDER] [TITLE DISPLAY SOCKET]...: cases.txt and screens.txt through libvfd,
 * with a TAP line for each display. SOCKET is the virtual module to look at. Or
 * it is a speed and any options, and DISPLAY a model to put on a pty. With -s,
 * "vfdctl serve" drives that pty, and the cases go through its socket in FOLDER.
 */
#include <ctype.h>
#include <limits.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

#include "internal.h"
#include "pty.h"
#include "testing/check/shows.h"
#include "testing/check/steps.h"

/* The descriptor that a case holds open. */
static struct vfd_stream held;

/* A server has one such descriptor for each connection, so there it needs a second handle. */
static struct vfd *holder;

static int take_step(struct vfd *vfd, const struct step *step)
{
	switch (step->kind) {
	case STORE:
		return vfd_set(vfd, step->name, step->bytes);
	case WAIT:
		return sleep(step->len);
	case HOLD:
		return 0;
	case HELD:
		return vfd_stream_write(holder ?: vfd, &held, step->bytes, step->len, VFD_MORE);
	case RELEASE:
		return vfd_stream_write(holder ?: vfd, &held, "", 0, 0);
	default:
		return vfd_write(vfd, step->bytes, step->len,
				 step->kind == APPEND ? VFD_APPEND : 0);
	}
}

static int play(struct vfd *vfd, const struct step *step)
{
	int failed = 0;

	while ((++step)->kind != WANT)
		failed |= take_step(vfd, step);
	return failed ?: vfd_sync(vfd);
}

/* With the blank rows at the end. */
static const char *wanted(const struct step *c)
{
	static char rows[512];
	char *end = rows;

	for (const struct step *step = c + 1; step->kind != START; step++) {
		if (step->kind == WANT)
			end += sprintf(end, "%s\n", step->bytes);
	}
	return trim_rows(rows);
}

static bool is_right(const struct step *c, const char *what, char *got)
{
	if (!strcmp(got, wanted(c)))
		return true;

	for (char *end = got; (end = strchr(end, '\n'));)
		*end = '|';
	printf("# \"%s\": %s \"%s\"\n", c->name, what, got);
	return false;
}

/* One of @socket and @pty is NULL. */
static bool glass_is_right(const struct step *c, const char *socket, struct pty *pty)
{
	static struct sim_snapshot shot;
	static struct vmod_glass glass;
	char text[SIM_TEXT_SIZE];

	if (pty)
		return pty_shows(pty, wanted(c)) || !printf("# That was \"%s\".\n", c->name);

	sim_look(socket, &shot, &glass);
	if (shot.faults)
		printf("# \"%s\": %s\n", c->name, shot.fault);
	return (glass_shows(&glass, wanted(c), '\n') ||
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

static bool fits(struct vfd *vfd, const struct step *c)
{
	return atoi(vfd_get(vfd, "columns")) == (int)c->columns &&
	       atoi(vfd_get(vfd, "rows")) == (int)c->rows;
}

/* The kernel's displays remember the case before. */
static int forget(struct vfd *vfd, const struct step *c)
{
	return vfd_printf(vfd, "\033[2v\033[5v\033[y\033[v\033c") ?:
	       vfd_set(vfd, "brightness", "100") ?: vfd_set(vfd, "page_ms", "4000") ?:
	       vfd_set(vfd, "scroll_step_ms", "300") ?:
	       vfd_set(vfd, "line_overflow", c->rows > 1 ? "wrap" : "marquee");
}

/* Without a driver to take it down later, a pop-up ends with vfd_close(). */
static bool ends_in_a_pop_up(const struct step *c)
{
	while ((++c)->kind != WANT) {
		if (c->bytes && strstr(c->bytes, "[60000p"))
			return true;
	}
	return false;
}

static bool cases_hold(const char *display, const char *socket, struct pty *pty)
{
	bool good = true, direct = strchr(display, ':');
	unsigned int tried = 0;
	char rows[4096];

	for (const struct step *c = steps; c->name; c = next_case(c)) {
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

static bool cases_hold_served(char *module, char *folder, struct pty *pty)
{
	char socket[PATH_MAX], *words[] = { "vfdctl", "serve", module, folder, NULL };
	pid_t server;
	bool good;
	int status;

	if (posix_spawnp(&server, *words, NULL, NULL, words, environ))
		errx(1, "vfdctl is not in $PATH");
	snprintf(socket, sizeof(socket), "%s/display.socket", folder);
	for (int tries = 0; tries < 4000 && !(holder = vfd_open(socket)); tries++)
		usleep(5000);

	good = cases_hold(socket, NULL, pty);
	good &= !vfd_close(holder);
	kill(server, SIGTERM);
	return waitpid(server, &status, 0) == server && !status && good;
}

int main(int argc, char **argv)
{
	char display[256], *folder = NULL;
	bool good, all_good = true;
	static struct pty pty;

	if (argc > 2 && !strcmp(argv[1], "-s")) {
		folder = argv[2];
		argv += 2;
		argc -= 2;
	}
	if (argc < 4 || argc % 3 != 1)
		errx(2, "usage: test-cases [-s FOLDER] [TITLE DISPLAY SOCKET]...");

	for (int i = 1; i < argc; i += 3) {
		if (isdigit(*argv[i + 2])) {
			pty_plug(&pty, argv[i + 1], atoi(argv[i + 2]));
			snprintf(display, sizeof(display), "%s:%s,baud=%s", argv[i + 1], pty.path,
				 argv[i + 2]);
			if (folder)
				good = cases_hold_served(display, folder, &pty);
			else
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
