// SPDX-License-Identifier: GPL-2.0
/* vfd-tty.ko, through its ioctl. This runs in the guest, which has no other display. */
#include <errno.h>
#include <linux/capability.h>
#include <poll.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>
#include <termios.h>

#include "bus/tty-ioctl.h"
#include "testing/check/check.h"
#include "pty.h"

#define DEVICE	"/dev/vfd0"
#define SYSFS	"/sys/class/vfd/vfd0/"

static struct pty pty;
static int tty;

static int set_discipline(int discipline)
{
	return ioctl(tty, TIOCSETD, &discipline) ? errno : 0;
}

static int attach(const char *model)
{
	struct vfd_tty_attach request = { .number = 99 };

	memcpy(request.model, model, strnlen(model, sizeof(request.model)));
	return ioctl(tty, VFD_TTY_ATTACH, &request) ? errno : (int)request.number;
}

static void set_speed(unsigned int baud)
{
	struct termios termios;

	expect(!tcgetattr(tty, &termios) && !cfsetspeed(&termios, baud) &&
	       !tcsetattr(tty, TCSANOW, &termios));
}

static void plug(const char *model, unsigned int baud)
{
	pty_plug(&pty, model, baud);
	tty = open(pty.path, O_RDWR | O_NOCTTY);
	set_speed(baud);
}

static void start(const char *model, unsigned int baud)
{
	plug(model, baud);
	expect(!set_discipline(N_VFD) && !attach(model));
}

static bool is_there(void)
{
	return !access(DEVICE, F_OK);
}

static void finish(void)
{
	pty_unplug(&pty);
	close(tty);
	expect(!is_there());
}

/* With @sync, until it is on the glass. */
static bool put(const char *path, const char *text, bool sync)
{
	int fd = open(path, O_WRONLY | O_TRUNC);
	bool good = write(fd, text, strlen(text)) > 0 && (!sync || !fsync(fd));

	close(fd);
	return good;
}

static void allow_admin(bool allowed)
{
	struct __user_cap_header_struct header = { _LINUX_CAPABILITY_VERSION_3, 0 };
	struct __user_cap_data_struct data[2];

	expect(!syscall(SYS_capget, &header, data));
	data[0].effective = data[0].permitted & ~(allowed ? 0 : CAP_TO_MASK(CAP_SYS_ADMIN));
	expect(!syscall(SYS_capset, &header, data));
}

TEST(models, "vfd-tty: each serial module works at each of its speeds")
{
	static const char * const models[] = { "20l203da2m", "20S207DA4", "20l203da13" };

	for (unsigned int i = 0; i < 12; i++) {
		start(models[i / 4], (i < 8 ? 1200 : 2400) << i % 4);
		check(i, put(DEVICE, "Żółć 21°C\n9,99 €\n", true));
		check(i, pty_shows(&pty, "Żółć 21°C\n9,99 €"));
		finish();
	}
}

TEST(admin, "vfd-tty: the discipline and the ioctl each need CAP_SYS_ADMIN")
{
	plug("20s207da4", 9600);
	allow_admin(false);
	expect(set_discipline(N_VFD) == EPERM);
	allow_admin(true);
	expect(!set_discipline(N_VFD));
	allow_admin(false);
	expect(attach("20s207da4") == EPERM && !is_there());
	allow_admin(true);
	expect(!attach("20s207da4") && is_there());
	finish();
}

TEST(wrong, "vfd-tty: a wrong model or speed is refused, sends nothing and can be put right")
{
	plug("20s207da4", 9600);
	expect(!set_discipline(N_VFD));
	expect(attach("") == EINVAL && attach("20s207") == EINVAL);
	expect(attach("20s207da4 and no end to this name") == EINVAL);
	expect(attach("20t202da1j") == EINVAL && attach("12ss42da1") == EINVAL);
	expect(ioctl(tty, VFD_TTY_ATTACH, NULL) && errno == EFAULT);
	set_speed(19200);
	expect(attach("20s207da4") == EINVAL);
	set_speed(1200);
	expect(attach("20l203da13") == EINVAL);

	expect(!is_there() && !pty_lock(&pty)->count.bytes);
	pty_unlock(&pty);
	set_speed(9600);
	expect(!attach("20s207da4") && attach("20s207da4") == EBUSY);
	expect(put(DEVICE, "right", true) && pty_shows(&pty, "right\n"));
	finish();
}

TEST(no_bypass, "vfd-tty: the tty itself takes no bytes, and what comes in is dropped")
{
	start("20l203da13", 9600);
	expect(put(DEVICE, "ours", true));
	expect(write(tty, "\fnot", 4) < 0);
	expect(write(pty.master, "noise\n", 6) == 6 && !usleep(100000));
	expect(pty_shows(&pty, "ours\n"));
	finish();
}

TEST(shutdown, "vfd-tty: a detach goes dark, or with keep sends what is pending")
{
	start("20l203da13", 2400);
	expect(put(DEVICE, "lit", true) && pty_brightness(&pty) == 100);
	expect(!set_discipline(N_TTY) && !is_there() && !pty_brightness(&pty));

	expect(!set_discipline(N_VFD) && !attach("20l203da13"));
	expect(put(SYSFS "shutdown_action", "keep", false));
	expect(put(DEVICE, "Closed\nfor today", false));
	expect(!set_discipline(N_TTY) && !is_there() && pty_shows(&pty, "Closed\nfor today"));
	finish();
}

static void *keep_writing(void *unused)
{
	int fd = open(DEVICE, O_WRONLY | O_APPEND), error;

	for (int i = 0; dprintf(fd, "line %d\n", i) > 0 && !fsync(fd); i++)
		;
	error = errno;
	expect(write(fd, "x", 1) < 0 && errno == ENODEV);
	close(fd);
	return (void *)(long)error;
}

/* At many points of the reset and of the frames that follow. */
static void lose_it_in_use(bool unplug)
{
	pthread_t writers[3];
	void *error;

	for (unsigned int ms = 1; ms < 300; ms += 23) {
		start("20s207da4", 9600);
		for (unsigned int i = 0; i < 3; i++)
			expect(!pthread_create(&writers[i], NULL, keep_writing, NULL));
		usleep(ms * 1000);

		if (unplug)
			pty_unplug(&pty);
		else
			expect(!ioctl(tty, TIOCVHANGUP));
		for (unsigned int i = 0; i < 3; i++)
			check(ms, !pthread_join(writers[i], &error) &&
			      ((long)error == ENODEV || (long)error == EIO));
		check(ms, !is_there() && attach("20s207da4") == EIO);

		if (!unplug)
			pty_unplug(&pty);
		close(tty);
	}
}

TEST(unplug, "vfd-tty: an unplug under writers takes the display away")
{
	lose_it_in_use(true);
}

TEST(hang_up, "vfd-tty: so does a hang-up")
{
	lose_it_in_use(false);
}

static void *unplug_soon(void *unused)
{
	usleep(500000);
	pty_unplug(&pty);
	return NULL;
}

TEST(poll, "vfd-tty: an unplug wakes poll() at once")
{
	struct timespec before, after;
	struct pollfd waiter;
	pthread_t thread;

	start("20s207da4", 9600);
	waiter = (struct pollfd){ .fd = tty, .events = POLLHUP };
	expect(!poll(&waiter, 1, 100) && !pthread_create(&thread, NULL, unplug_soon, NULL));

	clock_gettime(CLOCK_MONOTONIC, &before);
	expect(poll(&waiter, 1, 60000) == 1 && waiter.revents & POLLHUP);
	clock_gettime(CLOCK_MONOTONIC, &after);
	expect(after.tv_sec - before.tv_sec < 30);

	pthread_join(thread, NULL);
	close(tty);
}
