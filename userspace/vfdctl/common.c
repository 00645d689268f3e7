// SPDX-License-Identifier: GPL-2.0
/*
 * Failing, opening and closing the display, and waiting.
 */

#include <err.h>
#include <poll.h>
#include <signal.h>
#include <stdatomic.h>
#include <time.h>
#include <unistd.h>

#include "vfdctl.h"

/* A signal that comes just before a wait on the display is noticed this late at most. */
#define SLICE_MS	1000

static const int stop_signals[] = { SIGINT, SIGTERM, SIGHUP };
static atomic_bool stopped;
static struct vfd *display;

void fail(enum status status, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vwarnx(format, args);
	va_end(args);
	exit(status);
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

/* Whether the display is reached by that way: "kernel", "server", "simulator" or "direct". */
bool has_backend(struct vfd *vfd, const char *backend)
{
	return !strcmp(get(vfd, "backend"), backend);
}

/*
 * Whether this process drives the module itself, so that nothing lasts from one run to the
 * next. To open such a display resets it, so before that the name MODEL:/PATH must tell.
 */
bool is_direct(const struct args *args)
{
	const char *name = args->display ?: getenv("VFD_DISPLAY") ?: "";

	return display ? has_backend(display, "direct") :
			 !strncmp(name + strcspn(name, ":,/"), ":/", 2);
}

/* Open a display that outlives this run, or else fail with @reason. */
struct vfd *open_lasting(const struct args *args, const char *reason)
{
	if (!is_direct(args))
		open_display(args);
	if (is_direct(args))
		fail(STATUS_USAGE, "%s", reason);
	return display;
}

const char *get(struct vfd *vfd, const char *name)
{
	const char *value = vfd_get(vfd, name);

	must(!value);
	return value;
}

/* With no kernel driver, only this program can end a text after its time. */
int close_display(struct vfd *vfd, const struct args *args)
{
	int ms = args->popup ? atoi(args->popup) : atoi(args->for_seconds ?: "0") * 1000;

	if (args->hold || (ms && is_direct(args))) {
		catch_signals();
		must(vfd_sync(vfd));
		if (args->hold)
			wait_while_present(-1);
		else
			wait_for(-1, 0, ms);
	}
	display = NULL;
	must(vfd_close(vfd));
	return STATUS_OK;
}

static void note_signal(int number)
{
	stopped = true;
}

/* From now on a signal only asks to stop, and interrupts a read. A second one kills. */
void catch_signals(void)
{
	const struct sigaction action = { .sa_handler = note_signal, .sa_flags = SA_RESETHAND };
	struct sigaction old;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(stop_signals); i++) {
		if (!sigaction(stop_signals[i], NULL, &old) && old.sa_handler != SIG_IGN)
			sigaction(stop_signals[i], &action, NULL);
	}
}

bool is_stopped(void)
{
	return stopped;
}

/* Wait until @fd has @events or the time is up; -1 leaves either out. False if asked to stop. */
bool wait_for(int fd, short events, int timeout_ms)
{
	const struct timespec timeout = { timeout_ms / 1000, timeout_ms % 1000 * 1000000 };
	struct pollfd poll = { .fd = fd, .events = events };
	sigset_t all, old;

	sigfillset(&all);
	pthread_sigmask(SIG_SETMASK, &all, &old);
	if (!stopped)
		ppoll(&poll, 1, timeout_ms < 0 ? NULL : &timeout, &old);
	pthread_sigmask(SIG_SETMASK, &old, NULL);

	return !stopped;
}

/* As vfd_wait(), but it returns 0 if asked to stop, and a failure as a negative errno. */
int wait_on(struct vfd *vfd, int fd, int timeout_ms)
{
	u64 now = now_ms(), end = timeout_ms < 0 ? UINT64_MAX : now + timeout_ms;
	int result = 0;

	for (; !stopped && !result && now <= end; now = now_ms() + 1) {
		result = vfd_wait(vfd, fd, min(end - now, (u64)SLICE_MS));
		if (result < 0)
			result = errno == EINTR ? 0 : -errno;
	}
	return result;
}

/*
 * Wait until @fd can be read, or with -1 for good. False if asked to stop. It fails when
 * the open display goes. A closed @fd is left for the caller's read() to find.
 */
bool wait_while_present(int fd)
{
	int result = display ? wait_on(display, fd, -1) : wait_for(fd, POLLIN, -1);

	if (result < 0 && result != -EBADF)
		fail_as_library(-result);
	return !stopped;
}
