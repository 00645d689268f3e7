// SPDX-License-Identifier: GPL-2.0
/* Handles and raw clients of "vfdctl serve", which drives a virtual module on a pty. */
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <sys/wait.h>
#include <termios.h>
#include <vfd.h>

#include "testing/check/check.h"
#include "pty.h"

#define AT(...)	(&(struct vfd_place){ __VA_ARGS__ })

/* @condition must come to hold within 20 seconds. */
#define soon(condition)								\
	do {									\
		bool holds = false;						\
										\
		for (int tries = 0; tries < 4000 && !holds; tries++) {		\
			holds = (condition);					\
			usleep(holds ? 0 : 5000);				\
		}								\
		expect(holds);							\
	} while (0)

/* The requests of libvfd 1.2. These numbers are written out, as they must never change. */
enum { WRITE, SYNC, READ, GET, SET };
enum { APPEND = 0x1, MORE = 0x2, HELD = 0x100 };

static struct sockaddr_un address = { .sun_family = AF_UNIX };
static char folder[32];
static struct pty pty;
static pid_t server;

static struct vfd *open_served(void)
{
	struct vfd *vfd = NULL;

	soon(vfd || (vfd = vfd_open(address.sun_path)));
	if (!vfd)
		errx(1, "%s", vfd_error());
	return vfd;
}

static void start_server(void)
{
	char name[128], *words[] = { "vfdctl", "serve", name, folder, NULL };

	sprintf(name, "20l203da2m:%s,baud=9600,page_ms=0", pty.path);
	if (posix_spawnp(&server, *words, NULL, NULL, words, environ))
		errx(1, "vfdctl is not in $PATH");
	vfd_close(open_served());
}

static void stop_server(int signal)
{
	int status;

	kill(server, signal);
	expect(waitpid(server, &status, 0) == server && (signal == SIGKILL || !status));
}

static struct vfd *start(void)
{
	if (!mkdtemp(strcpy(folder, "/tmp/vfd-served-XXXXXX")))
		err(1, "%s", folder);
	sprintf(address.sun_path, "%s/display.socket", folder);
	pty_plug(&pty, "20l203da2m", 9600);
	start_server();
	return open_served();
}

static void finish(struct vfd *vfd)
{
	expect(!vfd_close(vfd));
	stop_server(SIGTERM);
	pty_unplug(&pty);
	expect(!rmdir(folder));
}

static bool is(struct vfd *vfd, const char *name, const char *value)
{
	return !strcmp(vfd_get(vfd, name) ?: "(none)", value);
}

static int connect_raw(void)
{
	int fd = socket(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0);

	if (connect(fd, (struct sockaddr *)&address, sizeof(address)))
		err(1, "%s", address.sun_path);
	return fd;
}

static bool request(int fd, unsigned int call, unsigned int flags, const char *data, size_t len)
{
	struct {
		unsigned int call, flags;
		char data[4096];
	} message = { call, flags };

	memcpy(message.data, data, len);
	return send(fd, &message, 8 + len, MSG_NOSIGNAL) > 0;
}

/* The reply must have @error, and its text must begin with @text. */
static bool replies(int fd, int error, const char *text)
{
	struct {
		int error;
		char text[8192];
	} reply = {};

	if (recv(fd, &reply, sizeof(reply), 0) >= 4 && reply.error == error &&
	    !strncmp(reply.text, text, strlen(text)))
		return true;
	printf("# the reply is %d, '%s'\n", reply.error, reply.text);
	return false;
}

/* A name or a value is sent with its NUL, and a text without. @size counts the NUL. */
static bool call_with(int fd, unsigned int call, unsigned int flags, const char *data, size_t size,
		      int error, const char *text)
{
	return request(fd, call, flags, data, size - (call < GET)) && replies(fd, error, text);
}

#define calls(fd, call, flags, data, error, text) \
	call_with(fd, call, flags, data, sizeof(data), error, text)

static bool shows_after_sync(int fd, const char *rows)
{
	return calls(fd, SYNC, 0, "", 0, "") && pty_shows(&pty, rows);
}

TEST(released, "the requests of libvfd 1.2 still work")
{
	struct vfd *vfd = start();
	int fd = connect_raw();

	expect(calls(fd, GET, 0, "model", 0, "20L203DA2M"));
	expect(calls(fd, GET, 0, "colour", -ENOENT, "this 20L203DA2M has no setting"));
	expect(calls(fd, SET, 0, "brightness\00060", 0, "") && is(vfd, "brightness", "60"));
	expect(calls(fd, SET, 0, "rows\0004", -EROFS, "rows is a fact"));

	expect(calls(fd, WRITE, MORE, "caf\xc3", 0, "") && calls(fd, WRITE, 0, "\xa9\n", 0, ""));
	expect(calls(fd, WRITE, APPEND, "two\n", 0, "") && shows_after_sync(fd, "café\ntwo"));
	expect(calls(fd, READ, 0, "", 0, "café                \x0atwo "));
	expect(calls(fd, WRITE, 0, "\xff\xfex", -EILSEQ, "the text is UTF-16"));

	/* A tied vfd_put(), an untied one, and vfd_close() */
	expect(calls(fd, WRITE, HELD | MORE, "\033%G\033[1;0;1y\fcopying\n", 0, ""));
	expect(calls(fd, WRITE, 0, "\033%G\033[0;0;0v\033[2;0;0;0;0wradio", 0, ""));
	expect(shows_after_sync(fd, "copying\n"));
	expect(calls(fd, WRITE, HELD, "", 0, "") && shows_after_sync(fd, "café\nradio"));

	expect(calls(fd, WRITE, 0, "", 0, "") && shows_after_sync(fd, "\n"));
	expect(calls(fd, 99, 0, "", -EPROTO, "the server does not know"));
	close(fd);
	finish(vfd);
}

static const unsigned char box[] = { 31, 17, 17, 17, 17, 17, 31 };
static const unsigned char bar[] = { 4, 4, 4, 4, 4, 4, 4 };

static bool cell_has(unsigned int cell, const unsigned char *rows)
{
	__u64 dots = vmod_lit_dots(pty_lock(&pty), cell);
	bool same = true;

	pty_unlock(&pty);
	for (unsigned int y = 0; y < VFD_GLYPH_ROWS; y++)
		same &= vmod_dots_row(dots, y) == rows[y];
	return same;
}

/* The cell in which the cursor shows, or -1. */
static int cursor_cell(void)
{
	struct vmod_glass glass;

	vmod_glass(pty_lock(&pty), &glass);
	pty_unlock(&pty);
	return glass.cursor == VMOD_CURSOR_OFF ? -1 : (int)glass.cursor_cell;
}

TEST(glyphs, "two handles both use glyph 0, through vfd_put() and vfd_write()")
{
	struct vfd *first = start(), *second = open_served();
	const char *glyph = vfd_glyph(first, 0, box, sizeof(box), 0);

	expect(vfd_glyph(second, 0, bar, sizeof(bar), 0));
	expect(!vfd_put(first, AT(.row = 1), glyph) && !vfd_put(second, AT(.row = 2), glyph));
	expect(!vfd_printf(first, "\033[1;2H%s", glyph) && !vfd_sync(first));
	expect(cell_has(0, box) && cell_has(1, box) && cell_has(20, bar));

	/* The definitions that go before a text must not keep an empty one from clearing. */
	expect(!vfd_write(first, "", 0, 0) && !vfd_sync(first) && pty_shows(&pty, "\n"));
	expect(vfd_write(first, "\xff\xfex", 3, 0) && errno == EILSEQ);
	expect(!vfd_close(second));
	finish(first);
}

TEST(child_glyph, "a child that redefines a glyph leaves its parent's shape alone")
{
	struct vfd *vfd = start();
	const char *glyph = vfd_glyph(vfd, 0, box, sizeof(box), VFD_PRIVATE);
	int status;

	expect(!vfd_put(vfd, AT(.row = 1), glyph));
	if (!fork())
		_exit(vfd_put(vfd, AT(.row = 2), glyph) || vfd_sync(vfd) ||
		      !vfd_glyph(vfd, 0, bar, sizeof(bar), VFD_PRIVATE) || vfd_close(vfd));
	expect(wait(&status) > 0 && !status);
	expect(cell_has(0, box) && cell_has(20, bar));
	finish(vfd);
}

TEST(restart, "a handle works again after a restart, with its glyph, cursor and override")
{
	struct vfd *vfd = start();
	const char *glyph = vfd_glyph(vfd, 3, box, sizeof(box), VFD_PRIVATE);

	expect(!vfd_cursor(vfd, AT(.column = 9), VFD_STEADY));
	expect(!vfd_cursor(vfd, AT(.row = 2, .column = 3), VFD_STEADY));
	expect(!vfd_override(vfd, NULL, "brightness", "60"));

	for (int round = 0; round < 2; round++) {
		stop_server(round ? SIGTERM : SIGKILL);
		if (round)
			expect(vfd_put(vfd, NULL, "lost") && errno == ENODEV &&
			       strstr(vfd_error(), "'vfdctl serve' starts one"));
		start_server();

		expect(!vfd_put(vfd, NULL, glyph) && !vfd_sync(vfd));
		check(round, cell_has(0, box));
		check(cursor_cell(), cursor_cell() == 22);
		check(round, pty_brightness(&pty) == 60);
	}

	expect(!vfd_close(vfd) && cursor_cell() < 0 && pty_brightness(&pty) == 100);
	finish(NULL);
}

TEST(wait, "vfd_wait() ends at input, at its time, and once when the server has gone")
{
	struct vfd *vfd = start(), *other = open_served();
	int ends[2];

	expect(!pipe2(ends, O_CLOEXEC) && !vfd_wait(vfd, ends[0], 10) && !vfd_wait(vfd, -1, 0));
	expect(write(ends[1], "", 1) == 1 && vfd_wait(vfd, ends[0], -1) == 1);
	close(ends[0]);
	close(ends[1]);
	expect(vfd_wait(vfd, ends[0], -1) < 0 && errno == EBADF);

	expect(!vfd_put(other, NULL, "text"));
	stop_server(SIGTERM);
	expect(vfd_close(other) && errno == ENODEV);
	start_server();
	expect(vfd_wait(vfd, -1, -1) < 0 && errno == ENODEV && !vfd_wait(vfd, -1, 0));
	expect(is(vfd, "name", address.sun_path));
	finish(vfd);
}

TEST(slow_sync, "a client that syncs on a stalled port holds nobody up")
{
	struct vfd *vfd = start();
	int fd = connect_raw(), port = open(pty.path, O_RDWR | O_NOCTTY | O_CLOEXEC);
	bool overtaken = false;

	/* The stalled port times out after a while, so a busy machine gets several tries. */
	expect(!vfd_sync(vfd) && !tcflow(port, TCOOFF));
	for (int tries = 0; tries < 5 && !overtaken; tries++) {
		expect(calls(fd, WRITE, 0, "late", 0, "") && request(fd, SYNC, 0, "", 0));
		expect(is(vfd, "rows", "2") && is(vfd, "rows", "2") && is(vfd, "rows", "2"));
		overtaken = !poll(&(struct pollfd){ .fd = fd, .events = POLLIN }, 1, 0);
		expect(replies(fd, -ETIMEDOUT, ""));
	}
	expect(overtaken && !tcflow(port, TCOON) && pty_comes_to_show(&pty, "late\n"));
	close(port);
	close(fd);
	finish(vfd);
}

TEST(deaf, "a client that never reads its replies is dropped, and its tie ends")
{
	struct vfd *vfd = start();
	int fd = connect_raw(), sent = 0;

	expect(!vfd_put(vfd, NULL, "kept"));
	expect(calls(fd, WRITE, HELD | MORE, "\033[1;0;1ytied", 0, ""));
	while (sent < 1000000 && request(fd, GET, 0, "model", sizeof("model")))
		sent++;
	expect(sent < 1000000 && pty_comes_to_show(&pty, "kept\n"));
	close(fd);
	finish(vfd);
}
