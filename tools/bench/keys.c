// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl menu and vfdctl keys on a 20x4 LCD on I2C at 100 kHz, with a knob made by uinput: the
 * time from an event to the last change on the glass, lost steps, and wake-ups.
 *
 * Boot: -d tools/testing/panel/lcd.dts -p bash -f build/panel/root -f build/panel/bench
 */
#include <fcntl.h>
#include <linux/uinput.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lib/bench.h"

#define GOAL_MOVE_MS	25
#define GOAL_SCROLL_MS	50

#define KNOB		"/dev/input/event0"
#define ITEMS_FILE	"/tmp/items"
#define CHOICE_FILE	"/tmp/choice"
#define ITEM_CELLS	17	/* all that a row has beside the marker and the arrow */
#define MANY_ITEMS	10000
#define SPIN_STEPS	5000
#define SPIN_STEP_US	1000
#define SETTLE_MS	200
#define IDLE_S		3600

static struct display *lcd;
static int knob;

static void make_knob(void)
{
	const struct uinput_setup setup = { .name = "knob" };

	shell("insmod /evdev.ko && insmod /uinput.ko");
	knob = open("/dev/uinput", O_WRONLY | O_CLOEXEC);
	if (ioctl(knob, UI_SET_EVBIT, EV_REL) || ioctl(knob, UI_SET_RELBIT, REL_X) ||
	    ioctl(knob, UI_SET_EVBIT, EV_KEY) || ioctl(knob, UI_SET_KEYBIT, KEY_ENTER) ||
	    ioctl(knob, UI_DEV_SETUP, &setup) || ioctl(knob, UI_DEV_CREATE))
		fail("cannot make a knob: %m");
}

static void send_event(int type, int code, int value)
{
	const struct input_event events[] = {
		{ .type = type, .code = code, .value = value },
		{ .type = EV_SYN, .code = SYN_REPORT },
	};

	if (write(knob, events, sizeof(events)) != sizeof(events))
		fail("cannot send an event: %m");
}

/* Neighbours differ in every cell, which is the worst case for a list that scrolls. */
static const char *item(int index)
{
	static char text[ITEM_CELLS + 1];
	char digits[8];

	snprintf(digits, sizeof(digits), "%05u", index % 100000u);
	for (int i = 0; i < ITEM_CELLS; i++)
		text[i] = (index % 2 ? 'a' : 'A') + (i < 5 ? digits[i] - '0' : (index + i) % 26);
	return text;
}

static double ms_to_glass(__u64 start_ns)
{
	sleep_ms(SETTLE_MS);
	look(lcd);
	if (counters(lcd)->last_change_ns < start_ns || !faultless(lcd))
		fail("the glass did not change, or was driven wrongly");
	return (double)(counters(lcd)->last_change_ns - start_ns) / NS_PER_MS;
}

static pid_t start(const char *command)
{
	pid_t pid = fork();

	if (!pid) {
		execl("/bin/sh", "sh", "-c", command, NULL);
		_exit(127);
	}
	return pid;
}

static pid_t start_menu(int count, double *first_ms)
{
	FILE *file = fopen(ITEMS_FILE, "w");
	__u64 start_ns;
	pid_t pid;

	for (int i = 0; i < count; i++)
		fprintf(file, "%s\n", item(i));
	fclose(file);

	start_ns = now_ns();
	pid = start("exec vfdctl menu --keys " KNOB " --file " ITEMS_FILE " >" CHOICE_FILE);
	*first_ms = ms_to_glass(start_ns);
	return pid;
}

/* Press Enter, and return the index of the item that the menu prints. */
static int choose(pid_t menu)
{
	const char *choice;

	send_event(EV_KEY, KEY_ENTER, 1);
	send_event(EV_KEY, KEY_ENTER, 0);
	waitpid(menu, NULL, 0);
	sleep_ms(1000);

	choice = file_read(CHOICE_FILE);
	for (int i = 0; choice && i < MANY_ITEMS; i++) {
		if (!strcmp(choice, item(i)))
			return i;
	}
	fail("the menu printed no item");
	return -1;
}

/* The longest of @count single steps */
static double slowest_step_ms(int direction, int count)
{
	double slowest = 0;

	while (count--) {
		__u64 start_ns = now_ns();
		double ms;

		send_event(EV_REL, REL_X, direction);
		ms = ms_to_glass(start_ns);
		if (ms > slowest)
			slowest = ms;
	}
	return slowest;
}

static void list_row(int count)
{
	int moves = count < MOST_ROWS ? count - 1 : MOST_ROWS - 1;
	int scrolls = count > MOST_ROWS ? 30 : 0;
	double first_ms, move_ms, scroll_ms;
	pid_t menu = start_menu(count, &first_ms);

	move_ms = slowest_step_ms(1, moves);
	scroll_ms = slowest_step_ms(1, scrolls);
	if (choose(menu) != moves + scrolls)
		fail("the menu chose a wrong item");

	cell("%d items", count);
	cell("%.1f", first_ms);
	cell("%.1f%s", move_ms,
	     goal(move_ms <= GOAL_MOVE_MS, "%d items: a move takes %.1f ms, at most %d", count,
		  move_ms, GOAL_MOVE_MS));
	if (!scrolls) {
		row("-");
		return;
	}
	row("%.1f%s", scroll_ms,
	    goal(scroll_ms <= GOAL_SCROLL_MS, "%d items: a scroll takes %.1f ms, at most %d", count,
		 scroll_ms, GOAL_SCROLL_MS));
}

static void spin_row(void)
{
	double first_ms;
	pid_t menu = start_menu(MANY_ITEMS, &first_ms);
	__u64 start_ns = now_ns();
	int lost;

	for (__u64 i = 0; i < SPIN_STEPS; i++) {
		sleep_until_ns(start_ns + i * SPIN_STEP_US * NS_PER_US);
		send_event(EV_REL, REL_X, 1);
	}
	lost = SPIN_STEPS - choose(menu);
	row("Steps lost of %d, at one a millisecond|%d%s", SPIN_STEPS, lost,
	    goal(!lost, "a spinning knob: %d steps are lost, at most 0", lost));
}

/* How often the threads of a process have left the CPU */
static long switches(pid_t pid)
{
	shell("cat /proc/%d/task/*/status | awk '/ctxt_switches/ { n += $2 } END { print n }' >%s",
	      pid, "/tmp/count");
	return atol(file_read("/tmp/count"));
}

static void wakeups_row(void)
{
	pid_t keys = start("exec vfdctl keys " KNOB);
	long before, wakeups;

	put(lcd, "One" CSI "2vTwo");
	sleep_ms(1000);
	send_event(EV_REL, REL_X, 1);
	sleep_ms(1000);
	must_show(lcd, "Two");

	before = switches(keys);
	sleep_ms(IDLE_S * 1000);
	wakeups = switches(keys) - before;

	send_event(EV_REL, REL_X, 1);
	sleep_ms(1000);
	must_show(lcd, "One");
	if (switches(keys) == before + wakeups)
		fail("a press was not counted as a wake-up");
	kill(keys, SIGTERM);

	row("Wake-ups of `keys` in an hour with no press|%ld%s", wakeups,
	    goal(!wakeups, "keys: %ld wake-ups in an hour, at most 0", wakeups));
}

int main(void)
{
	lcd = display_find("lcd");
	attr_set(lcd, "refresh_ms", "0");
	attr_set(lcd, "page_ms", "0");
	make_knob();

	row("A menu on a 20x4|from its start, ms|a move, ms|a scroll, ms");
	list_row(3);
	list_row(MANY_ITEMS);
	write_table();

	row("A knob|measured");
	spin_row();
	wakeups_row();
	write_table();
}
