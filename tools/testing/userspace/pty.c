// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>
#include <string.h>
#include <sys/epoll.h>
#include <termios.h>
#include <time.h>

#include "pty.h"
#include "testing/check/shows.h"

/* Longer than any module is busy. */
#define UNTIMED_GAP_NS	20000000ULL

#define PATIENCE_MS	20000
#define LOOK_MS		5

/* The master's termios are those of the other end. */
static unsigned int sender_baud(const struct pty *pty)
{
	static const unsigned int bauds[] = {
		[B1200] = 1200, [B2400] = 2400, [B4800] = 4800, [B9600] = 9600, [B19200] = 19200,
	};
	struct termios termios;

	if (tcgetattr(pty->master, &termios))
		err(1, "tcgetattr");
	return cfgetospeed(&termios) <= B19200 ? bauds[cfgetospeed(&termios)] ?: 1 : 1;
}

static void take_bytes(struct pty *pty)
{
	struct timespec now;
	__u8 bytes[256];
	ssize_t len;

	while ((len = read(pty->master, bytes, sizeof(bytes))) > 0) {
		unsigned int baud = sender_baud(pty);

		clock_gettime(CLOCK_MONOTONIC, &now);
		if (pty->timed && pty->wire_ns < now.tv_sec * 1000000000ULL + now.tv_nsec)
			pty->wire_ns = now.tv_sec * 1000000000ULL + now.tv_nsec;

		for (ssize_t i = 0; i < len; i++) {
			pty->wire_ns += pty->timed ? 10000000000ULL / baud : UNTIMED_GAP_NS;
			vmod_uart_byte(&pty->module, pty->wire_ns, bytes[i], baud,
				       VMOD_PARITY_NONE);
		}
	}
}

struct vmod *pty_lock(struct pty *pty)
{
	pthread_mutex_lock(&pty->lock);
	take_bytes(pty);
	return &pty->module;
}

void pty_unlock(struct pty *pty)
{
	pthread_mutex_unlock(&pty->lock);
}

/* Edge-triggered, since a master is always ready while its other end is closed. */
static void *listen_on(void *data)
{
	struct pty *pty = data;
	struct epoll_event event;

	for (;;) {
		epoll_wait(pty->events, &event, 1, -1);
		pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, NULL);
		pty_lock(pty);
		pty_unlock(pty);
		pthread_setcancelstate(PTHREAD_CANCEL_ENABLE, NULL);
	}
	return NULL;
}

void pty_plug(struct pty *pty, const char *model, unsigned int baud)
{
	struct vmod_config config = { .baud = baud, .readings = VMOD_ALL_READINGS };
	struct epoll_event event = { .events = EPOLLIN | EPOLLET };

	*pty = (struct pty){ .lock = PTHREAD_MUTEX_INITIALIZER, .timed = getenv("TIMED_PTY") };
	config.model = vmod_find_model(model);
	if (config.model == VMOD_MODELS || !vmod_init(&pty->module, &config))
		errx(1, "there is no serial %s at %u bit/s", model, baud);

	pty->master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
	pty->events = epoll_create1(EPOLL_CLOEXEC);
	if (pty->master < 0 || unlockpt(pty->master) ||
	    ptsname_r(pty->master, pty->path, sizeof(pty->path)) ||
	    epoll_ctl(pty->events, EPOLL_CTL_ADD, pty->master, &event) ||
	    pthread_create(&pty->listener, NULL, listen_on, pty))
		err(1, "cannot make a pty");
}

void pty_unplug(struct pty *pty)
{
	pthread_cancel(pty->listener);
	pthread_join(pty->listener, NULL);
	close(pty->events);
	close(pty->master);
}

char *trim_rows(char *text)
{
	char *to = text;

	for (const char *from = text; *from; from++) {
		while (*from == '\n' && to > text && to[-1] == ' ')
			to--;
		*to++ = *from;
	}
	to[to > text && to[-1] == '\n' ? -1 : 0] = '\0';
	return text;
}

char *glass_text(const struct vmod *module, char text[SIM_TEXT_SIZE])
{
	struct vmod_glass glass;

	vmod_glass(module, &glass);
	return trim_rows(sim_text(&glass, text));
}

static bool compare(struct pty *pty, const char *rows, bool last_try)
{
	const struct vmod *module = pty_lock(pty);
	char text[SIM_TEXT_SIZE];
	struct vmod_glass glass;
	bool good;

	vmod_glass(module, &glass);
	good = glass_shows(&glass, rows, '\n') && !module->faults.count;
	if (!good && last_try) {
		for (char *end = glass_text(module, text); (end = strchr(end, '\n'));)
			*end = '|';
		printf("# the glass shows \"%s\"; first fault: %s\n", text,
		       module->faults.count ? module->faults.first.text : "none");
	}
	pty_unlock(pty);
	return good;
}

bool pty_shows(struct pty *pty, const char *rows)
{
	return compare(pty, rows, true);
}

bool pty_comes_to_show(struct pty *pty, const char *rows)
{
	for (unsigned int ms = 0; ms < PATIENCE_MS; ms += LOOK_MS) {
		if (compare(pty, rows, false))
			return true;
		usleep(LOOK_MS * 1000);
	}
	return pty_shows(pty, rows);
}

unsigned int pty_brightness(struct pty *pty)
{
	unsigned int brightness = vmod_brightness(pty_lock(pty));

	pty_unlock(pty);
	return brightness;
}
