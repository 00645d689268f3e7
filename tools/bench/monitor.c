// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl monitor against Debian's LCDd with "lcdproc C M D T". Each figure is of the whole guest,
 * less that of the idle guest. So ours includes the driver with its default refresh, and the
 * system bus on which a stand-in for systemd answers.
 *
 * Boot: -k sockets -m vfd-sim -d tools/bench/monitor.dts -f build/monitor
 */
#include <pty.h>
#include <signal.h>
#include <sys/wait.h>

#include "lib/bench.h"

#define GOAL_WAKE_UPS	0.1
#define GOAL_CPU	0.5
#define GOAL_MEMORY	1.0

#define BUS_SOCKET	"/tmp/bus"
#define BUS		"unix:path=" BUS_SOCKET
#define WARM_UP_MS	30000
#define MINUTES		2

/* The first two are for a minute. */
struct cost {
	double wake_ups, cpu_ms, kib;
};

static struct cost idle;
static int pty;

static pid_t start(const char *command)
{
	pid_t pid = fork();

	if (!pid) {
		execl("/bin/sh", "sh", "-c", command, NULL);
		_exit(127);
	}
	sleep_ms(2000);
	return pid;
}

static void stop(pid_t pid)
{
	if (waitpid(pid, NULL, WNOHANG))
		fail("a program has ended early");
	kill(pid, SIGTERM);
	waitpid(pid, NULL, 0);
}

static double resident_kib(pid_t pid)
{
	const char *line = strstr(file_read("/proc/%d/status", pid) ?: "", "VmRSS:");

	if (!line)
		fail("a program has ended early");
	return atof(line + strlen("VmRSS:"));
}

/* The probe takes time itself, so it is set only after the time has been measured. */
static struct cost measure(void)
{
	struct cost cost = {};
	__u64 start_ns;

	sleep_ms(WARM_UP_MS);
	start_ns = busy_ns();
	sleep_ms(MINUTES * 60000);
	cost.cpu_ms = (double)(busy_ns() - start_ns) / NS_PER_MS / MINUTES - idle.cpu_ms;

	shell("awk '$3 == \"try_to_wake_up\" { print $1 }' /proc/kallsyms >/tmp/address");
	probe_write("watch", "0x%s", file_read("/tmp/address"));
	probe_write("calls", "0");
	sleep_ms(MINUTES * 60000);
	cost.wake_ups = (double)probe_read("calls") / MINUTES - idle.wake_ups;
	shell("rmmod vfd_probe");
	return cost;
}

static struct cost their_cost(const char *command)
{
	pid_t server = start(command), client = start("exec lcdproc -f C M D T");
	struct cost cost = measure();

	cost.kib = resident_kib(server) + resident_kib(client);
	stop(client);
	stop(server);
	return cost;
}

static struct cost theirs_on_serial(void)
{
	struct cost cost = their_cost("exec LCDd -c /LCDd.conf");
	char sent[4096];
	ssize_t len = read(pty, sent, sizeof(sent));

	if (len < 0 || !memmem(sent, len, "CPU", strlen("CPU")))
		fail("LCDd has not sent the client's screens");
	return cost;
}

static struct cost theirs_on_i2c(void)
{
	struct display peer = { .label = "peer" };
	struct cost cost = their_cost("exec LCDd -c /LCDd.conf -d hd44780");

	if (counters(&peer)->glyphs == 0)
		fail("LCDd has not drawn the client's bars");
	return cost;
}

static double kernel_kib(void)
{
	return (free_bytes() + probe_read("slab_free_bytes")) / -1024.0;
}

/* The memory is the monitor's, and what the kernel takes for the modules and the display. */
static struct cost our_cost(const char *driver, const char *label)
{
	double driver_kib = -kernel_kib();
	struct display *d;
	struct cost cost;
	pid_t monitor;

	shell("modprobe %s && echo >/sim/settle", driver);
	driver_kib += kernel_kib();
	shell("rmmod vfd_probe");

	monitor = start("exec vfdctl monitor 2>/tmp/messages");
	cost = measure();
	cost.kib = resident_kib(monitor) + driver_kib;

	d = display_find(label);
	shell("! grep . /tmp/messages");
	shell("echo 5 >%s/page && sync %s && vfd-glass -t %s | grep -q Host", d->sys, d->dev,
	      label);
	if (!faultless(d))
		fail("the module was driven wrongly");
	stop(monitor);
	shell("rmmod %s vfd", driver);
	return cost;
}

static void share_cell(const char *module, const char *what, double ours, double theirs,
		       double most)
{
	cell("%.2f%s", ours / theirs,
	     goal(ours > 0 && ours <= most * theirs, "monitor, %s: %.1f %s, at most %g of %.1f",
		  module, ours, what, most, theirs));
}

static void compare(const char *module, struct cost theirs, struct cost ours)
{
	row("%s|wake-ups a minute|CPU ms a minute|memory, KiB", module);
	row("LCDd and lcdproc|%.0f|%.1f|%.0f", theirs.wake_ups, theirs.cpu_ms, theirs.kib);
	row("`vfdctl monitor` and the driver|%.0f|%.1f|%.0f", ours.wake_ups, ours.cpu_ms, ours.kib);
	cell("Of theirs");
	share_cell(module, "wake-ups", ours.wake_ups, theirs.wake_ups, GOAL_WAKE_UPS);
	share_cell(module, "ms of CPU", ours.cpu_ms, theirs.cpu_ms, GOAL_CPU);
	share_cell(module, "KiB", ours.kib, theirs.kib, GOAL_MEMORY);
	end_row();
	write_table();
}

static void prepare_guest(void)
{
	int tty;

	if (openpty(&pty, &tty, NULL, NULL, NULL) || symlink(ttyname(tty), "/tmp/lcdproc-tty"))
		fail("cannot make a pty: %m");
	shell("modprobe i2c-dev");
	shell("cd /sys/devices/platform/peer && ln -s /dev/$(echo i2c-*) /tmp/lcdproc-i2c");
	shell("ip link set lo up && echo root:x:0:0::/: >/etc/passwd && hostname bench");
	shell("echo rootfs / rootfs >/etc/fstab && echo 127.0.0.1 localhost >/etc/hosts");

	setenv("DBUS_SYSTEM_BUS_ADDRESS", BUS, 1);
	start("exec dbus-daemon --nofork --config-file=/bus.conf --address=" BUS);
	for (int tries = 0; tries < 100 && !exists(BUS_SOCKET); tries++)
		sleep_ms(100);
	start("exec fake-systemd /dev/null");
}

int main(void)
{
	struct cost theirs;

	prepare_guest();
	idle = measure();

	theirs = theirs_on_serial();
	compare("A 20x2 at 9600 bit/s", theirs, our_cost("vfd-serdev", "serial"));
	theirs = theirs_on_i2c();
	compare("A 20x4 on I2C", theirs, our_cost("vfd-i2c", "lcd"));
}
