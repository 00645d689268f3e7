// SPDX-License-Identifier: GPL-2.0
/*
 * The guest's way out, through Arm semihosting, which needs no kernel driver
 * and keeps the console for the command's own output.
 *
 *   vm-host put NAME	copy standard input to a file in the run's folder
 *   vm-host log	copy the kernel's log to kernel.log, until SIGTERM
 *   vm-host exit	end QEMU at once
 */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#define SYS_OPEN		0x01
#define SYS_WRITE		0x05
#define SYS_EXIT		0x18
#define OPEN_WRITE_BINARY	5
#define APPLICATION_EXIT	0x20026

static char buf[65536];
static int kmsg;

static long semihost(long op, long a, long b, long c)
{
	long block[] = { a, b, c };

	asm volatile("mov x0, %0; mov x1, %1; hlt #0xf000; mov %0, x0"
		     : "+r" (op) : "r" (block) : "x0", "x1", "memory");
	return op;
}

/* QEMU cannot fault a page in, so all that it reads goes through @buf. */
static long host_open(const char *name)
{
	int len = snprintf(buf, sizeof(buf), "%s", name);
	long file = semihost(SYS_OPEN, (long)buf, OPEN_WRITE_BINARY, len);

	if (file < 0)
		errx(1, "the host cannot create %s", name);
	return file;
}

static void host_write(long file, const char *data, long len)
{
	if (semihost(SYS_WRITE, file, (long)data, len))
		errx(1, "the host cannot write");
}

static int put(const char *name)
{
	long file = host_open(name);
	ssize_t len;

	while ((len = read(STDIN_FILENO, buf, sizeof(buf))) > 0)
		host_write(file, buf, len);
	return len < 0;
}

static void drain_log(int signal)
{
	fcntl(kmsg, F_SETFL, O_NONBLOCK);
}

static int copy_log(void)
{
	long file = host_open("kernel.log");
	unsigned long long us;
	char record[8192];
	int start;

	kmsg = open("/dev/kmsg", O_RDONLY);
	if (kmsg < 0)
		err(1, "/dev/kmsg");
	signal(SIGTERM, drain_log);

	for (;;) {
		ssize_t len = read(kmsg, record, sizeof(record) - 1);

		if (len < 0 && errno == EAGAIN)
			return 0;
		if (len < 0)
			continue;
		record[len] = '\0';
		if (sscanf(record, "%*u,%*u,%llu,%*[^;];%n", &us, &start) != 1)
			continue;
		len = sprintf(buf, "[%5llu.%06llu] %s\n", us / 1000000, us % 1000000,
			      strtok(record + start, "\n") ?: "");
		host_write(file, buf, len);
	}
}

int main(int argc, char **argv)
{
	if (argc == 3 && !strcmp(argv[1], "put") && !strchr(argv[2], '/'))
		return put(argv[2]);
	if (argc == 2 && !strcmp(argv[1], "log"))
		return copy_log();
	if (argc == 2 && !strcmp(argv[1], "exit")) {
		tcdrain(STDOUT_FILENO);
		semihost(SYS_EXIT, APPLICATION_EXIT, 0, 0);
	}
	errx(2, "usage: vm-host put NAME | log | exit");
}
