// SPDX-License-Identifier: GPL-2.0
/* Debian's LCDd on a pty, whose bytes go to a virtual 20S207DA4. See ../LCDd.conf. */
#include <arpa/inet.h>
#include <poll.h>
#include <pty.h>
#include <signal.h>
#include <spawn.h>
#include <sys/wait.h>

#include "bench.h"
#include "testing/selftests/lib/format.h"

#define TTY		"/tmp/lcdproc-tty"
#define PORT		13666

/* LCDd draws every 125 ms. */
#define QUIET_MS	200

/*
 * It sends everything again soon after it starts, and from then on once a minute.
 * That cannot be turned off as our refresh can, so a workload runs in between.
 */
#define FIRST_REFRESH_MS	5000

static struct vmod module;
static int pty, tty, client;
static pid_t server;

/* Hand the module what LCDd sends, until it has no more. Returns the count. */
static unsigned int drain(void)
{
	struct pollfd wait = { .fd = pty, .events = POLLIN };
	unsigned int count = 0;
	__u8 byte;

	while (poll(&wait, 1, QUIET_MS) == 1) {
		if (read(pty, &byte, 1) != 1 || ++count > 4096)
			fail("LCDd has hung up, or does not stop sending");
		vmod_byte(&module, byte);
	}
	return count;
}

PRINTF(1, 2) static void tell(const char *format, ...)
{
	char text[256];

	FORMAT(text);
	write_text(client, text);
}

static void check_replies(void)
{
	char text[1024] = "";

	if (recv(client, text, sizeof(text) - 1, MSG_DONTWAIT) <= 0 || strstr(text, "huh?"))
		fail("LCDd answers \"%s\"", text);
}

static void connect_client(void)
{
	const struct sockaddr_in address = {
		.sin_family = AF_INET,
		.sin_port = htons(PORT),
		.sin_addr.s_addr = htonl(INADDR_LOOPBACK),
	};

	client = socket(AF_INET, SOCK_STREAM, 0);
	for (int tries = 0; connect(client, &address, sizeof(address)); tries++) {
		if (tries == 50)
			fail("cannot reach LCDd: %m");
		sleep_ms(100);
	}
}

static void start(void)
{
	const struct vmod_config config = {
		.model = VMOD_20S207DA4, .wiring = VMOD_UART, .readings = VMOD_ALL_READINGS,
	};
	char * const argv[] = { "LCDd", "-c", "/LCDd.conf", NULL };

	if (!vmod_init(&module, &config))
		fail("cannot make a module for LCDd");
	if (openpty(&pty, &tty, NULL, NULL, NULL) || symlink(ttyname(tty), TTY))
		fail("cannot make a pty: %m");
	shell("ip link set lo up && echo root:x:0:0::/: >/etc/passwd");
	if (posix_spawnp(&server, argv[0], NULL, NULL, argv, environ))
		fail("cannot run LCDd");

	connect_client();
	tell("hello\nscreen_add s\nscreen_set s -priority foreground -heartbeat off\n");
	for (int y = 1; y <= ROWS; y++)
		tell("widget_add s row%d string\n", y);

	sleep_ms(FIRST_REFRESH_MS);
	drain();
	check_replies();
}

static unsigned int show(const struct frame *frame)
{
	__u32 faults = module.faults.count, glyphs = module.count.glyphs;
	unsigned int count;

	/* In one packet, lest LCDd draw half a frame. */
	tell("widget_set s row1 1 1 {%.*s}\nwidget_set s row2 1 2 {%s}\n", COLUMNS, frame->text,
	     frame->text + COLUMNS + 1);
	count = drain();
	check_replies();

	module_must_show(&module, "LCDd", frame->text);
	if (module.faults.count != faults)
		fail("LCDd caused a fault: %s", module.faults.last.text);
	if (module.count.glyphs != glyphs)
		fail("LCDd's refresh would be counted against it");
	return count;
}

static void stop(void)
{
	close(client);
	kill(server, SIGTERM);
	waitpid(server, NULL, 0);
	unlink(TTY);
	close(tty);
	close(pty);
}

unsigned int lcdproc_bytes(const struct workload *w)
{
	unsigned int bytes = 0;

	start();
	show(&w->frames[0]);
	for (int i = 1; i < FRAMES; i++)
		bytes += show(&w->frames[i]);
	stop();
	return bytes;
}
