// SPDX-License-Identifier: GPL-2.0
/* Processes that keep using a display while something happens to it. */
#include <errno.h>
#include <signal.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/wait.h>

#include "../../../../drivers/core/ioctl.h"
#include "users.h"

#define PAUSE_MS	15

static const char * const texts[] = {
	"12:59:59\n", "\fTotal 9,99 €", "Żółć 21°C\nИтого ▶",
	"a row that is too long for any glass\n", LCD "G0040e0e0e1f0004;\ue000",
	CSI "2;5Hｺﾝﾆﾁﾊ", CSI "?25h", CSI "?25l", CSI "K\r", "\xc3", CSI "1;", "\033c",
	CSI "2;100;1vpage", CSI "3;0;1yalert", CSI "60;1ppop-up", CSI "v", CSI "1;1;4;2;2w12345",
	"\f", CSI "z", CSI "1z", CSI "90;1;2p" CSI "2wjoined", CSI "2;3;2x", LCD "sglass=off;",
	LCD "sbrightness=30;", LCD "g7,11f1b1f;\ue001",
};

static const char * const settings[][2] = {
	{ "brightness", "0" }, { "brightness", "40" }, { "brightness", "100" },
	{ "cursor", "blink" }, { "cursor", "off" }, { "marks", "0,3-5" }, { "font", "auto" },
	{ "line_overflow", "marquee" }, { "line_overflow", "wrap" }, { "scroll_step_ms", "50" },
	{ "blink_ms", "50" }, { "blink_ms", "0" }, { "refresh_ms", "50" }, { "refresh_ms", "0" },
	{ "test", "all-on" }, { "test", "off" }, { "charlcd", "1" }, { "charlcd", "0" },
	{ "page", "next" }, { "page_ms", "50" },
};

static int write_something(int fd, __u64 *seed)
{
	const char *text = texts[pick(seed, sizeof(texts) / sizeof(*texts))];

	return write(fd, text, strlen(text)) < 0 ? errno : 0;
}

/* Not every display has every file, so only the descriptor can tell that it is gone. */
static int tune(const struct display *d, int fd, __u64 *seed)
{
	const char * const *setting = settings[pick(seed, sizeof(settings) / sizeof(*settings))];
	struct vfd_query query = { "showing" };

	if (pick(seed, 8))
		attr_try(d, setting[0], setting[1]);
	else
		led_try(d, "trigger", pick(seed, 2) ? "timer" : "none");
	file_read("%s/%s", d->sys, pick(seed, 2) ? setting[0] : "status");

	return ioctl(fd, VFD_GET, &query) ? errno : 0;
}

int user_step(const struct display *d, int fd, enum user_kind kind, __u64 *seed)
{
	char screen[128];

	switch (kind) {
	case USER_WRITER:
		return write_something(fd, seed);
	case USER_SYNCER:
		return write_something(fd, seed) ?: fsync(fd) ? errno : 0;
	case USER_READER:
		return pread(fd, screen, sizeof(screen), 0) < 0 ? errno : 0;
	default:
		return tune(d, fd, seed);
	}
}

void users_start(const struct display *d, pid_t pids[USER_KINDS])
{
	for (enum user_kind kind = 0; kind < USER_KINDS; kind++) {
		int err, fd = display_open(d, 0);
		__u64 seed = kind;

		pids[kind] = spawn();
		if (!pids[kind]) {
			while (!(err = user_step(d, fd, kind, &seed)))
				sleep_ms(PAUSE_MS);
			_exit(err);
		}
		close(fd);
	}
}

bool users_run(const pid_t pids[USER_KINDS])
{
	for (enum user_kind kind = 0; kind < USER_KINDS; kind++) {
		int status;

		if (waitpid(pids[kind], &status, WNOHANG))
			return complain("user %d ended: %s", kind, strerror(WEXITSTATUS(status)));
	}
	return true;
}

bool users_found_it_gone(const pid_t pids[USER_KINDS])
{
	bool good = true;

	for (enum user_kind kind = 0; kind < USER_KINDS; kind++) {
		int err = reap(pids[kind]);

		if (err != ENODEV)
			good = complain("user %d ended: %s", kind, strerror(err));
	}
	return good;
}

void users_stop(const pid_t pids[USER_KINDS])
{
	for (enum user_kind kind = 0; kind < USER_KINDS; kind++) {
		kill(pids[kind], SIGKILL);
		reap(pids[kind]);
	}
}

static bool gave_enodev(const char *call, long result)
{
	return (result == -1 && errno == ENODEV) || complain("%s gives %ld: %m", call, result);
}

bool is_dead(int fd)
{
	struct winsize size;
	char byte;

	return gave_enodev("write", write(fd, "x", 1)) && gave_enodev("read", read(fd, &byte, 1)) &&
	       gave_enodev("fsync", fsync(fd)) &&
	       gave_enodev("ioctl", ioctl(fd, TIOCGWINSZ, &size));
}

pid_t spawn(void)
{
	pid_t pid = fork();

	if (pid < 0)
		fail("fork: %m");
	if (!pid)
		prctl(PR_SET_PDEATHSIG, SIGKILL);
	return pid;
}

int reap(pid_t pid)
{
	int status;

	if (waitpid(pid, &status, 0) != pid)
		fail("waitpid: %m");
	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}
