// SPDX-License-Identifier: GPL-2.0
/* Files, time and the kernel's log. */
#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <time.h>

#include "format.h"
#include "rig.h"

static void comment(const char *text)
{
	while (*text) {
		int len = strcspn(text, "\n");

		fprintf(stderr, "# %.*s\n", len, text);
		text += len + !!text[len];
	}
}

void fail(const char *format, ...)
{
	char text[1024];

	FORMAT(text);
	comment(text);
	abort();
}

bool complain(const char *format, ...)
{
	char text[2048];

	FORMAT(text);
	comment(text);
	return false;
}

int file_write(const char *path, const char *format, ...)
{
	int fd = open(path, O_WRONLY), ret;
	char text[1024];

	if (fd < 0)
		return -errno;
	FORMAT(text);
	ret = write(fd, text, strlen(text)) < 0 ? -errno : 0;
	close(fd);
	return ret;
}

const char *file_read(const char *format, ...)
{
	static char text[8192];
	char path[256];
	ssize_t len;
	int fd;

	FORMAT(path);
	fd = open(path, O_RDONLY);
	if (fd < 0)
		return NULL;
	len = read(fd, text, sizeof(text) - 1);
	close(fd);
	if (len < 0)
		return NULL;
	text[len - (len && text[len - 1] == '\n')] = '\0';
	return text;
}

bool exists(const char *format, ...)
{
	char path[256];

	FORMAT(path);
	return !access(path, F_OK);
}

void shell(const char *format, ...)
{
	char command[1024];

	FORMAT(command);
	if (system(command))
		fail("this failed: %s", command);
}

void write_text(int fd, const char *text)
{
	if (write(fd, text, strlen(text)) != strlen(text))
		fail("write: %m");
}

__u64 now_us(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000ULL + now.tv_nsec / 1000;
}

void sleep_ms(unsigned int ms)
{
	struct timespec left = { ms / 1000, ms % 1000 * 1000000 };

	while (nanosleep(&left, &left))
		;
}

void sleep_until(__u64 start_us, unsigned int ms)
{
	__u64 passed_ms = (now_us() - start_us) / 1000;

	if (passed_ms < ms)
		sleep_ms(ms - passed_ms);
}

bool have_charlcd(void)
{
	struct utsname system;

	uname(&system);
	return exists("/lib/modules/%s/vfd-charlcd.ko", system.release);
}

unsigned int pick(__u64 *seed, unsigned int limit)
{
	/* Knuth's MMIX generator, whose high bits are the good ones */
	*seed = *seed * 6364136223846793005ULL + 1442695040888963407ULL;
	return (*seed >> 33) % limit;
}

unsigned int log_count(const char *first, const char *second)
{
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	unsigned int count = 0;
	char record[8192], *message;
	ssize_t len;

	while ((len = read(fd, record, sizeof(record) - 1)) > 0) {
		record[len] = '\0';
		record[strcspn(record, "\n")] = '\0';
		message = strstr(strchr(record, ';'), first);
		count += message && strstr(message + strlen(first), second);
	}
	if (errno != EAGAIN)
		fail("/dev/kmsg: %m");
	close(fd);
	return count;
}

void overlay_apply(const char *name)
{
	shell("dd bs=1M status=none if=/selftests/%s.dtbo of=/sim/apply", name);
}

void overlay_remove(void)
{
	if (file_write("/sim/remove", "1"))
		fail("cannot remove the overlay: %m");
}
