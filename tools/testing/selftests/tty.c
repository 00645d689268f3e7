// SPDX-License-Identifier: GPL-2.0
/*
 * The line discipline's error paths. tools/testing/suites/tty has its ordinary use.
 *
 * Boot: -d tools/rig/sim/dts/five.dts -m vfd-sim
 */
#include <poll.h>
#include <pthread.h>
#include <sys/ioctl.h>

#include "../../../drivers/bus/tty-ioctl.h"
#include "lib/fixture.h"
#include "lib/pty.h"
#include "lib/scene.h"
#include "lib/users.h"

#define MODEL		"20l203da2m"
#define NOBODY		65534

FIXTURE(tty) { struct pty pty; };

FIXTURE_SETUP(tty)
{
	if (!exists("/sys/module/vfd_tty"))
		shell("modprobe vfd-tty");
	pty_open(&self->pty, VMOD_20L203DA2M);
}

FIXTURE_TEARDOWN(tty)
{
	pty_close(&self->pty);
	EXPECT_EQ(self->pty.module.faults.count, 0);
	EXPECT_FALSE(exists("%s", self->pty.d.dev));
}

#define TTY_TEST(name)								\
	static void name##_on(struct __test_metadata *_metadata, struct pty *pty); \
	TEST_F_TIMEOUT(tty, name, DISPLAY_TIMEOUT_S)				\
	{									\
		name##_on(_metadata, &self->pty);				\
	}									\
	static void name##_on(struct __test_metadata *_metadata, struct pty *pty)

TTY_TEST(wrong_requests)
{
	struct termios termios;

	EXPECT_EQ(pty_attach(pty, "no such module, and no NUL at its end"), EINVAL);
	EXPECT_EQ(pty_attach(pty, "12ss42da1"), EINVAL);
	EXPECT_EQ(log_count("12SS42DA1", "has no serial port"), 1);
	EXPECT_EQ(ERRNO_OF(ioctl(pty->slave, VFD_TTY_ATTACH, NULL)), EFAULT);
	EXPECT_EQ(ERRNO_OF(ioctl(pty->slave, _IO('v', 0xd1))), ENOTTY);
	EXPECT_EQ(ERRNO_OF(write(pty->slave, "x", 1)), EIO);

	ASSERT_EQ(tcgetattr(pty->slave, &termios), 0);
	cfsetspeed(&termios, B19200);
	ASSERT_EQ(tcsetattr(pty->slave, TCSANOW, &termios), 0);
	EXPECT_EQ(pty_attach(pty, MODEL), EINVAL);
	EXPECT_EQ(log_count("speed is 19200", "9600"), 1);

	EXPECT_EQ(pty_attach(pty, "20l203da13"), 0);
	EXPECT_EQ(pty_attach(pty, "20l203da13"), EBUSY);
	pty_set_discipline(pty->slave, N_TTY);
}

TTY_TEST(a_label_is_set_before_attaching)
{
	char label[VFD_TTY_LABEL_SIZE];
	pid_t pid;

	ASSERT_EQ(pty_set_discipline(pty->slave, N_VFD), 0);
	memset(label, 'x', sizeof(label));
	EXPECT_EQ(ERRNO_OF(ioctl(pty->slave, VFD_TTY_SET_LABEL, label)), EINVAL);
	EXPECT_EQ(ERRNO_OF(ioctl(pty->slave, VFD_TTY_SET_LABEL, NULL)), EFAULT);

	strcpy(label, "till");
	pid = spawn();
	if (!pid)
		_exit(setuid(NOBODY) ? 0 : ERRNO_OF(ioctl(pty->slave, VFD_TTY_SET_LABEL, label)));
	EXPECT_EQ(reap(pid), EPERM);

	EXPECT_EQ(ioctl(pty->slave, VFD_TTY_SET_LABEL, label), 0);
	ASSERT_EQ(pty_attach(pty, MODEL), 0);
	EXPECT_TRUE(attr_is(&pty->d, "label", "till"));
	EXPECT_EQ(ERRNO_OF(ioctl(pty->slave, VFD_TTY_SET_LABEL, label)), EBUSY);
}

TTY_TEST(the_line_keeps_its_settings)
{
	struct termios termios;

	ASSERT_EQ(pty_attach(pty, MODEL), 0);
	ASSERT_EQ(tcgetattr(pty->slave, &termios), 0);
	cfsetspeed(&termios, B2400);
	EXPECT_EQ(ERRNO_OF(tcsetattr(pty->slave, TCSANOW, &termios)), EBUSY);
	EXPECT_EQ(ERRNO_OF(tcsetattr(pty->slave, TCSAFLUSH, &termios)), EBUSY);
	shell("! stty -F %s 2400", ptsname(pty->master));

	ASSERT_EQ(tcgetattr(pty->slave, &termios), 0);
	EXPECT_EQ(cfgetospeed(&termios), B9600);
	put(&pty->d, "still here");
	EXPECT_STREQ(pty_look(pty), "still here");

	ASSERT_EQ(pty_set_discipline(pty->slave, N_TTY), 0);
	shell("stty -F %s 2400", ptsname(pty->master));
}

/* A pty always has 8 bits and no parity, so this needs the console's UART. */
TEST(wrong_framing)
{
	struct vfd_tty_attach attach = { .model = MODEL };
	int err, fd = open("/dev/ttyAMA0", O_RDWR | O_NOCTTY);
	struct termios old, termios;

	shell("modprobe vfd-tty");
	ASSERT_EQ(tcgetattr(fd, &old), 0);
	termios = old;
	termios.c_cflag |= PARENB;
	cfsetspeed(&termios, B9600);

	tcsetattr(fd, TCSADRAIN, &termios);
	err = pty_set_discipline(fd, N_VFD) ?: ERRNO_OF(ioctl(fd, VFD_TTY_ATTACH, &attach));
	pty_set_discipline(fd, N_TTY);
	tcsetattr(fd, TCSANOW, &old);

	EXPECT_EQ(err, EINVAL);
	EXPECT_EQ(log_count("ttyAMA0", "has no parity"), 1);
}

TEST(a_tty_that_cannot_write)
{
	shell("modprobe vfd-tty");
	EXPECT_EQ(pty_set_discipline(open("/dev/ttyMUTE", O_RDWR | O_NOCTTY), N_VFD), EOPNOTSUPP);
}

static int attach_as_nobody(struct pty *pty)
{
	pid_t pid = spawn();

	if (!pid)
		_exit(setuid(NOBODY) ? 0 : pty_attach(pty, MODEL));
	return reap(pid);
}

TTY_TEST(needs_cap_sys_admin)
{
	int discipline;

	EXPECT_EQ(attach_as_nobody(pty), EPERM);
	ASSERT_EQ(ioctl(pty->slave, TIOCGETD, &discipline), 0);
	EXPECT_EQ(discipline, N_TTY);

	ASSERT_EQ(pty_set_discipline(pty->slave, N_VFD), 0);
	EXPECT_EQ(attach_as_nobody(pty), EPERM);
}

static int master;

static void close_master(void)
{
	close(master);
}

TTY_TEST(unplugged_while_in_use)
{
	struct pollfd hangup = { .fd = pty->slave };
	pid_t pids[USER_KINDS], holder;

	ASSERT_EQ(pty_attach(pty, MODEL), 0);
	EXPECT_EQ(poll(&hangup, 1, 100), 0);

	/* The master must not stay open in these. */
	ASSERT_EQ(pthread_atfork(NULL, NULL, close_master), 0);
	master = pty->master;
	users_start(&pty->d, pids);
	holder = spawn();
	if (!holder)
		_exit(poll(&hangup, 1, -1) != 1 || !(hangup.revents & POLLHUP));
	sleep_ms(500);

	EXPECT_TRUE(users_run(pids));
	close(pty->master);
	EXPECT_TRUE(users_found_it_gone(pids));
	EXPECT_EQ(reap(holder), 0);
}

TTY_TEST(a_closed_port_gives_eio)
{
	int fd;

	/* While its master is open, a pty keeps the line discipline. */
	ASSERT_EQ(pty_attach(pty, MODEL), 0);
	fd = display_open(&pty->d, 0);
	display_sync(&pty->d);
	close(pty->slave);

	write_text(fd, "kept");
	EXPECT_EQ(ERRNO_OF(fsync(fd)), EIO);
	EXPECT_TRUE(status_is(&pty->d, EIO));

	pty->slave = open(ptsname(pty->master), O_RDWR | O_NOCTTY);
	sleep_ms(2000);
	EXPECT_STREQ(pty_look(pty), "kept");
	EXPECT_TRUE(status_is(&pty->d, 0));
}

TTY_TEST(a_stopped_port_times_out)
{
	int fd;

	ASSERT_EQ(tcflow(pty->slave, TCOOFF), 0);
	ASSERT_EQ(pty_attach(pty, MODEL), 0);
	fd = display_open(&pty->d, 0);
	EXPECT_EQ(ERRNO_OF(fsync(fd)), ETIMEDOUT);
	EXPECT_TRUE(status_is(&pty->d, ETIMEDOUT));
}

TEST_HARNESS_MAIN
