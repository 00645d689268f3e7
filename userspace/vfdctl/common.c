// SPDX-License-Identifier: GPL-2.0
/*
 * Failing, opening and closing the display, and waiting.
 */

#include <err.h>
#include <poll.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/eventfd.h>
#include <time.h>
#include <unistd.h>

#include "vfdctl.h"

/* A signal that comes just before a wait for input is noticed this late at most. */
#define SLICE_MS	1000

static const int stop_signals[] = { SIGINT, SIGTERM, SIGHUP };
static atomic_bool stopped;
static int stop_event = -1;
static struct vfd *display;

/* The display is closed first, since with no kernel driver its tied text would stay lit. */
void quit(enum status status)
{
	drop_display(display);
	exit(status);
}

void fail(enum status status, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vwarnx(format, args);
	va_end(args);
	quit(status);
}

/* The status that suits an errno of libvfd's. */
enum status status_for(int error)
{
	if (error == EINVAL || error == ENOENT || error == EROFS || error == EILSEQ)
		return STATUS_USAGE;
	if (error == ENODEV)
		return STATUS_NO_DISPLAY;
	return error == EACCES || error == EPERM ? STATUS_DENIED : STATUS_FAILED;
}

/* Fail with libvfd's message. */
void fail_as_library(int error)
{
	fail(status_for(error), "%s", vfd_error());
}

/* Fail if a public call of libvfd has. */
void must(int result)
{
	if (result)
		fail_as_library(errno);
}

/*
 * As must(), for a call that shows something. A warning is not repeated. One about a missing
 * shape is given only once and only to a person, as a script can do nothing about it.
 */
void must_show(struct vfd *vfd, int result)
{
	static char last[256];
	static bool told_of_shapes;
	const char *warning;
	bool of_shape;

	must(result);
	warning = vfd_warning(vfd);
	if (!warning || !strcmp(warning, last))
		return;

	of_shape = strstr(warning, "no shape");
	if (of_shape && (told_of_shapes || !isatty(STDERR_FILENO)))
		return;
	told_of_shapes |= of_shape;
	snprintf(last, sizeof(last), "%s", warning);
	warnx("%s", warning);
}

/* Fail if an allocation has. */
void *must_have(const void *pointer)
{
	if (!pointer)
		fail(STATUS_FAILED, "out of memory");
	return (void *)pointer;
}

unsigned int parse_number(const char *what, const char *text, unsigned int low, unsigned int high)
{
	char *end;
	unsigned long value = strtoul(text, &end, 10);

	if (*end == '.' || *end == ',')
		fail(STATUS_USAGE, "%s cannot be '%s'; it takes a whole number", what, text);
	if (!isdigit((u8)*text) || *end || value < low || value > high)
		fail(STATUS_USAGE, "%s cannot be '%s'; it takes %u to %u", what, text, low, high);
	return value;
}

/* Returns the index of @text among @words, which have blanks between them. */
unsigned int parse_word(const char *what, const char *text, const char *words)
{
	const char *word = words;
	unsigned int i;

	for (i = 0; *word; i++) {
		size_t len = strcspn(word, " ");

		if (len == strlen(text) && !strncasecmp(word, text, len))
			return i;
		word += len + !!word[len];
	}
	fail(STATUS_USAGE, "%s cannot be '%s'; it takes one of: %s", what, text, words);
}

u64 now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000ULL + now.tv_nsec / 1000000;
}

struct vfd *open_display(const struct args *args)
{
	display = vfd_open(args->display);
	must(!display);
	return display;
}

/* Whether the display has this back end: "kernel", "server", "simulator" or "direct". */
bool has_backend(struct vfd *vfd, const char *backend)
{
	return !strcmp(get(vfd, "backend"), backend);
}

/*
 * Open a display that outlives this run, or else fail with @reason. A name of the form
 * MODEL:/PATH is refused unopened, since @reason says more than an error of that port would.
 */
struct vfd *open_lasting(const struct args *args, const char *reason)
{
	const char *name = args->display ?: getenv("VFD_DISPLAY") ?: "";

	if (!strncmp(name + strcspn(name, ":,/"), ":/", 2) ||
	    has_backend(open_display(args), "direct"))
		fail(STATUS_USAGE, "%s", reason);
	return display;
}

const char *get(struct vfd *vfd, const char *name)
{
	const char *value = vfd_get(vfd, name);

	must(!value);
	return value;
}

/* As vfd_close(). A display from open_display() must be closed with this or close_display(). */
int drop_display(struct vfd *vfd)
{
	if (vfd == display)
		display = NULL;
	return vfd_close(vfd);
}

/* Close the display, after any --hold. With no kernel driver, also wait for a text's time. */
int close_display(struct vfd *vfd, const struct args *args)
{
	int ms = args->popup ? atoi(args->popup) : atoi(args->for_seconds ?: "0") * 1000;

	if (args->hold || (ms && has_backend(vfd, "direct"))) {
		catch_signals();
		must(vfd_sync(vfd));
		if (args->hold)
			wait_while_present(-1);
		else
			wait_for(-1, 0, ms);
	}
	must(drop_display(vfd));
	return STATUS_OK;
}

static void note_signal(int number)
{
	stopped = true;
	eventfd_write(stop_event, 1);
}

/*
 * From now on a signal only asks to stop, and interrupts a read. A second one kills.
 * Returns a descriptor that can be read once that has happened.
 */
int catch_signals(void)
{
	const struct sigaction action = { .sa_handler = note_signal, .sa_flags = SA_RESETHAND };
	struct sigaction old;
	unsigned int i;

	if (stop_event < 0)
		stop_event = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK);
	if (stop_event < 0)
		fail(STATUS_FAILED, "cannot wait for signals: %m");

	for (i = 0; i < ARRAY_SIZE(stop_signals); i++) {
		if (!sigaction(stop_signals[i], NULL, &old) && old.sa_handler != SIG_IGN)
			sigaction(stop_signals[i], &action, NULL);
	}
	return stop_event;
}

bool is_stopped(void)
{
	return stopped;
}

/* Wait until @fd has @events or the time is up; -1 leaves either out. False if asked to stop. */
bool wait_for(int fd, short events, int timeout_ms)
{
	struct pollfd fds[] = { { fd, events }, { stop_event, POLLIN } };

	poll(fds, ARRAY_SIZE(fds), timeout_ms);
	return !stopped;
}

/*
 * Wait until @fd can be read, or with -1 for good. False if asked to stop. It fails when
 * the open display goes. A closed @fd is left for the caller's read() to find.
 */
bool wait_while_present(int fd)
{
	int ready = 0;

	if (!display)
		return wait_for(fd, POLLIN, -1);

	while (!stopped && !ready) {
		ready = vfd_wait(display, fd < 0 ? stop_event : fd, fd < 0 ? -1 : SLICE_MS);
		if (ready < 0 && errno == EINTR)
			ready = 0;
		must(ready < 0 && errno != EBADF);
	}
	return !stopped;
}
