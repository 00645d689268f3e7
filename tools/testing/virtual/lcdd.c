// SPDX-License-Identifier: GPL-2.0
/*
 * Outside evidence: Debian's LCDd, whose serialVFD driver others wrote for real
 * modules, drives the virtual ones through a pty. $LCDPROC is its unpacked package,
 * and $LCDPROC_DRIVERS the drivers' folder there.
 */
#define _GNU_SOURCE
#include <arpa/inet.h>
#include <err.h>
#include <fcntl.h>
#include <poll.h>
#include <pty.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "bench.h"

#define PATIENCE_MS	30000
#define LOOK_MS		10

/* LCDd takes Latin-1, and finds each letter in a table of its own. */
#define LATIN_1		"\xe4\xf6\xfc\xdf\xb0\xb5\xe9\xf1\xa3\xc4\xd6\xdc\xe7"
#define ROW(number)	"Row " #number " äöüß°µéñ£ÄÖÜç"
#define HEART		"##### #.#.# .#.#. .###. .###. #.#.# ##.##"

static int module_end, lcdd_end, client;
static pid_t lcdd;

/* Holding a port without listening keeps it from all but LCDd. */
static int reserve_port(struct sockaddr_in *address)
{
	int fd = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0), on = 1;
	socklen_t len = sizeof(*address);

	*address = (struct sockaddr_in){
		.sin_family = AF_INET, .sin_addr.s_addr = htonl(INADDR_LOOPBACK),
	};
	if (setsockopt(fd, SOL_SOCKET, SO_REUSEADDR, &on, sizeof(on)) ||
	    bind(fd, address, len) || getsockname(fd, address, &len))
		err(1, "cannot reserve a port");
	return fd;
}

static void start_lcdd(int type)
{
	char program[4096], path[32], *argv[] = { program, "-c", path, NULL };
	int config = memfd_create("LCDd.conf", 0), reserved;
	posix_spawn_file_actions_t quiet;
	struct sockaddr_in address;

	if (openpty(&module_end, &lcdd_end, NULL, NULL, NULL))
		err(1, "cannot make a pty");
	reserved = reserve_port(&address);
	dprintf(config, "[server]\nDriverPath=%s/\nDriver=serialVFD\nBind=127.0.0.1\nPort=%u\n"
		"User=root\nForeground=yes\nReportToSyslog=no\nHeartbeat=off\nBacklight=on\n"
		"[serialVFD]\nType=%d\nDevice=%s\nSize=%ux%u\nSpeed=9600\nBrightness=500\n",
		getenv("LCDPROC_DRIVERS"), ntohs(address.sin_port), type, ttyname(lcdd_end),
		m.config.columns, m.config.rows);

	snprintf(program, sizeof(program), "%s/usr/sbin/LCDd", getenv("LCDPROC"));
	snprintf(path, sizeof(path), "/proc/self/fd/%d", config);
	posix_spawn_file_actions_init(&quiet);
	posix_spawn_file_actions_addopen(&quiet, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
	if (posix_spawn(&lcdd, program, &quiet, NULL, argv, environ))
		errx(1, "cannot run %s", program);
	posix_spawn_file_actions_destroy(&quiet);

	client = socket(AF_INET, SOCK_STREAM, 0);
	for (int ms = 0; connect(client, &address, sizeof(address)); ms += LOOK_MS) {
		if (ms > PATIENCE_MS || waitpid(lcdd, NULL, WNOHANG))
			errx(1, "LCDd does not listen");
		usleep(LOOK_MS * 1000);
	}
	close(reserved);
	close(config);
}

static void stop_lcdd(void)
{
	kill(lcdd, SIGKILL);
	waitpid(lcdd, NULL, 0);
	close(client);
	close(lcdd_end);
	close(module_end);
}

/* Hand the module LCDd's bytes, until @cell has these dots. */
static void run_until(unsigned int cell, const char *picture)
{
	struct pollfd pty = { .fd = module_end, .events = POLLIN };
	__u8 byte;

	for (int ms = 0; ms < PATIENCE_MS && !has_dots(cell, picture);) {
		if (poll(&pty, 1, LOOK_MS) == 1 && read(module_end, &byte, 1) == 1)
			vmod_byte(&m, byte);
		else
			ms += LOOK_MS;
	}
	expect(has_dots(cell, picture));
}

/* Rows of text; then a drawn heart, and a bar of two blocks and three columns. */
static void try_lcdd(int type, const char *text, __u32 block, unsigned int brightness)
{
	start_lcdd(type);
	dprintf(client, "hello\nscreen_add s\nscreen_set s -priority foreground -heartbeat off\n");
	for (unsigned int y = 1; y <= m.config.rows; y++)
		dprintf(client, "widget_add s r%u string\nwidget_set s r%u 1 %u {Row %u %s%c}\n", y,
			y, y, y, LATIN_1, y == m.config.rows ? '!' : '.');
	run_until(m.cells - 1, "..#.. ..#.. ..#.. ..#.. ..#.. ..... ..#..");
	shows(text);
	expect(glass()->brightness == brightness && !glass()->cursor);

	dprintf(client, "widget_add s i icon\nwidget_set s i 1 1 HEART_FILLED\n"
			"widget_add s b hbar\nwidget_set s b 1 2 13\n");
	run_until(22, "###.. ###.. ###.. ###.. ###.. ###.. ###..");
	expect(has_dots(0, HEART) && vmod_shows(&m, 20, block) && !m.faults.count);
	stop_lcdd();
}

TEST(da4, "LCDd's Samsung type shows its text, levels and glyphs on the 20S207DA4")
{
	for (int all = 0; all < 2; all++) {
		start(20S207DA4, .readings = all ? VMOD_ALL_READINGS : 0);
		try_lcdd(7, ROW(1) ".|" ROW(2) "!", u'█', 40);
	}
}

/* It was written for Noritake's, where 7F is a block, and it chains the rows. */
TEST(da1, "LCDd's Noritake type does so on the 20S401DA1, but that its block is a yen sign")
{
	for (int all = 0; all < 2; all++) {
		start(20S401DA1, .readings = all ? VMOD_ALL_READINGS & ~VMOD_ROWS_WRAP_ALONE : 0);
		try_lcdd(2, ROW(1) ".|" ROW(2) ".|" ROW(3) ".|" ROW(4) "!", u'¥', 50);
	}
}
