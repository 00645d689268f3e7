// SPDX-License-Identifier: GPL-2.0
/*
 * Failing, opening and closing the display, and waiting.
 */

#include <err.h>
#include <poll.h>
#include <signal.h>
#include <stdatomic.h>
#include <time.h>

#include "vfdctl.h"

#define PRESENCE_MS	1000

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

/* With libvfd's message. */
void fail_as_library(int error)
{
	fail(status_for(error), "%s", vfd_error());
}

/* For what a public call of libvfd returned. */
void must(int result)
{
	if (result)
		fail_as_library(errno);
}

/* For what an allocation returned. */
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

/* Which of @words, with blanks between them, @text is. */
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

/* The display has no kernel driver, and so no memory from one run to the next. */
bool is_direct(const struct args *args)
{
	return vfd_name_is_direct(vfd_default_name(args->display));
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

static bool is_ready(int fd, short events, int timeout_ms)
{
	const struct timespec timeout = { timeout_ms / 1000, timeout_ms % 1000 * 1000000 };
	struct pollfd poll = { .fd = fd, .events = events };
	sigset_t all, old;
	bool ready;

	sigfillset(&all);
	pthread_sigmask(SIG_SETMASK, &all, &old);
	ready = !stopped && ppoll(&poll, 1, timeout_ms < 0 ? NULL : &timeout, &old) > 0;
	pthread_sigmask(SIG_SETMASK, &old, NULL);

	return ready;
}

/* Until @fd has @events or the time is up; -1 leaves either out. False if asked to stop. */
bool wait_for(int fd, short events, int timeout_ms)
{
	is_ready(fd, events, timeout_ms);
	return !stopped;
}

/*
 * Until @fd can be read, or with -1 for good. False if asked to stop. It fails
 * when the open display goes, and overwrites that display's last answer.
 */
bool wait_while_present(int fd)
{
	while (!is_ready(fd, POLLIN, display ? PRESENCE_MS : -1) && !stopped) {
		if (display)
			get(display, "status");
	}
	return !stopped;
}
