// SPDX-License-Identifier: GPL-2.0
/*
 * The time of each call of libvfd and each command of vfdctl that shows or asks something,
 * against a raw write of the same text. tools/bench/host/calls runs it in a guest.
 */
#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>
#include <vfd.h>

#include "bench/common/common.h"

#define DEVICE		"/dev/vfd3"
#define GOAL_RATIO	2
#define CALLS		1000	/* enough that one frame's time on the bus hardly counts */
#define MIB		(1024 * 1024)
#define ROW		(&(struct vfd_place){ .row = 1 })
#define COUNT(array)	(sizeof(array) / sizeof(*(array)))

static const char * const texts[] = { "Kitchen 21.5 C 45% a", "Kitchen 21.6 C 45% b" };
static char large[MIB + 1];
static struct vfd *vfd;

static double now_us(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1e6 + now.tv_nsec / 1e3;
}

/* The mean time of an expression that is true if it fails. It may use the round's number, i. */
#define TIME(rounds, failure) ({					\
	int count = (rounds);						\
	double start = (vfd_sync(vfd), now_us());			\
									\
	for (int i = 0; i < count; i++) {				\
		if (failure)						\
			errx(1, "%s: %s", #failure, vfd_error());	\
	}								\
	(now_us() - start) / count;					\
})

/* As the shell's printf '%s%s' ESCAPE TEXT > DEVICE, without the shell. */
static int write_raw(const char *escape, const char *text)
{
	int fd = open(DEVICE, O_WRONLY | O_TRUNC);
	char bytes[64];
	ssize_t len = stpcpy(stpcpy(bytes, escape), text) - bytes;

	return (write(fd, bytes, len) != len) | close(fd);
}

static int write_open(int fd, const char *text)
{
	char bytes[64];
	ssize_t len = stpcpy(stpcpy(bytes, "\033[1w"), text) - bytes;

	return write(fd, bytes, len) != len;
}

static int run(const char *command)
{
	int status;
	pid_t pid;

	return posix_spawnp(&pid, "sh", NULL, NULL, (char *[]){ "sh", "-c", (char *)command, NULL },
			    environ) ||
	       waitpid(pid, &status, 0) < 0 || status;
}

static int list_displays(void)
{
	char **names = vfd_displays();

	free(names);
	return !names;
}

static void time_small_calls(void)
{
	static const unsigned char dots[VFD_GLYPH_ROWS] = { 4, 14, 31 };
	static const double values[20] = { 1, 5, 9, 3 };
	double raw = TIME(CALLS, write_raw("\033[1w", texts[i % 2]));
	double put = TIME(CALLS, vfd_put(vfd, ROW, texts[i % 2]));
	int fd = open(DEVICE, O_WRONLY);
	const struct {
		const char *name;
		double us;
	} calls[] = {
		{ "`write()` alone, on a descriptor that stays open",
		  TIME(CALLS, write_open(fd, texts[i % 2])) },
		{ "`vfd_put()`, a screen",
		  TIME(CALLS, vfd_put(vfd, NULL, i % 2 ? "Hall\n21.5°C" : "Hall\n21.6°C")) },
		{ "`vfd_put()`, wrapped and scrolling",
		  TIME(CALLS, vfd_put(vfd, NULL, "Disk 2 failed: replace it before Monday noon")) },
		{ "`vfd_put()`, Hebrew",
		  TIME(CALLS, vfd_put(vfd, ROW, "\u05e9\u05dc\u05d5\u05dd 12")) },
		{ "`vfd_put()`, spelt out", TIME(CALLS, vfd_put(vfd, ROW, "98.5 ㎒")) },
		{ "`vfd_put()`, big digits",
		  TIME(CALLS, vfd_put(vfd, &(struct vfd_place){ .flags = VFD_BIG }, "21.5°")) },
		{ "`vfd_bar()`", TIME(CALLS, vfd_bar(vfd, NULL, "Vol", i, CALLS)) },
		{ "`vfd_bars()`",
		  TIME(CALLS, vfd_bars(vfd, NULL, values, COUNT(values), 9 + i % 2)) },
		{ "`vfd_clear()`", TIME(CALLS, vfd_clear(vfd, NULL)) },
		{ "`vfd_clear_all()`", TIME(CALLS, vfd_clear_all(vfd)) },
		{ "`vfd_cells()`", TIME(CALLS, vfd_cells(vfd, texts[0]) < 0) },
		{ "`vfd_write()`", TIME(CALLS, vfd_write(vfd, texts[i % 2], strlen(*texts), 0)) },
		{ "`vfd_printf()`", TIME(CALLS, vfd_printf(vfd, "Kitchen %d", i)) },
		{ "`vfd_glyph()`", TIME(CALLS, !vfd_glyph(vfd, 0, dots, COUNT(dots), 0)) },
		{ "`vfd_cursor()`", TIME(CALLS, vfd_cursor(vfd, ROW, VFD_HIDDEN)) },
		{ "`vfd_override()`", TIME(CALLS, vfd_override(vfd, NULL, "brightness", "100")) },
		{ "`vfd_get()`", TIME(CALLS, !vfd_get(vfd, "brightness")) },
		{ "`vfd_set()`", TIME(CALLS, vfd_set(vfd, "brightness", "100")) },
		{ "`vfd_read()`", TIME(CALLS, !vfd_read(vfd)) },
		{ "`vfd_sync()`, with nothing to send", TIME(CALLS, vfd_sync(vfd)) },
		{ "`vfd_wait()`, for no time", TIME(CALLS, vfd_wait(vfd, -1, 0)) },
		{ "`vfd_displays()`", TIME(CALLS / 10, list_displays()) },
		{ "`vfd_open()` and `vfd_close()`", TIME(CALLS / 10, vfd_close(vfd_open(DEVICE))) },
	};

	close(fd);
	row("A call|µs|of a raw write");
	row("A raw write of one row: open, write, close|%.1f|1.00", raw);
	row("`vfd_put()`, that row|%.1f|%.2f%s", put, put / raw,
	    goal(put <= GOAL_RATIO * raw,
		 "vfd_put() of one row: %.2f times a raw write, at most %d",
		 put / raw, GOAL_RATIO));
	for (unsigned int i = 0; i < COUNT(calls); i++)
		row("%s|%.1f|%.2f", calls[i].name, calls[i].us, calls[i].us / raw);
	write_table();
}

/* Fill large[] and the file "large" with @unit, over and over. */
static void make_large(const char *unit)
{
	FILE *file = fopen("/tmp/large", "w");
	char *end = large;

	while (end + strlen(unit) <= large + MIB)
		end = stpcpy(end, unit);
	if (!file || fputs(large, file) < 0 || fclose(file))
		err(1, "/tmp/large");
}

static void time_large_texts(void)
{
	static const char * const kinds[][2] = {
		{ "Lines of a log", "Jan  1 08:30:17 host unit[412]: Started the daily job.\n" },
		{ "One line", "word " }, { "One word", "x" }, { "Blanks", " " },
		{ "Empty lines", "\n" }, { "Escapes", "\033[31m" }, { "Accents alone", "\u0301" },
		{ "Hebrew", "\u05e9\u05dc\u05d5\u05dd " }, { "Chinese", "你好" },
	};

	row("1 MiB of|`cat`, ms|`vfdctl print`|`--wrap`|`--escapes`|`vfd_put()`|`vfd_cells()`");
	for (unsigned int k = 0; k < COUNT(kinds); k++) {
		double raw, print;

		make_large(kinds[k][1]);
		raw = TIME(1, run("cat /tmp/large >" DEVICE) || vfd_sync(vfd));
		print = TIME(1, run("vfdctl print </tmp/large 2>/dev/null"));
		cell("%s", kinds[k][0]);
		cell("%.0f", raw / 1000);
		cell("%.2f%s", print / raw,
		     goal(print <= GOAL_RATIO * raw,
			  "vfdctl print of 1 MiB (%s): %.2f times a raw write, at most %d",
			  kinds[k][0], print / raw, GOAL_RATIO));
		cell("%.2f", TIME(1, run("vfdctl print --wrap </tmp/large 2>/dev/null")) / raw);
		cell("%.2f", TIME(1, run("vfdctl print --escapes </tmp/large 2>/dev/null")) / raw);
		cell("%.2f", TIME(1, vfd_put(vfd, NULL, large)) / raw);
		cell("%.2f", TIME(1, vfd_cells(vfd, large) < 0) / raw);
		end_row();
	}
	write_table();
}

static void time_commands(void)
{
	static const char * const commands[] = {
		"echo Kitchen >" DEVICE "; sync " DEVICE, "vfdctl print Kitchen",
		"vfdctl print --big 21.5°", "vfdctl clear", "vfdctl bar 42",
		"vfdctl bars 10 40 90", "vfdctl clock --once", "vfdctl clock --once --big",
		"vfdctl glyph 0 heart", "vfdctl show", "vfdctl show --dots", "vfdctl list",
		"vfdctl get", "vfdctl set brightness=100", "vfdctl save saved",
		"vfdctl restore saved", "vfdctl monitor --once", "vfdctl clear --all",
		"vfdctl preview 20t202da1j Kitchen", "vfdctl chart --seconds 0",
		"cat 10000-lines >" DEVICE, "vfdctl print --follow <10000-lines",
		"vfdctl bar - <10000-lines", "vfdctl bars - <10000-lines",
		"vfdctl restore 10000-settings", "vfdctl preview 20t202da1j <10000-lines",
	};
	char line[128];

	if (chdir("/tmp") || run("seq 10000 | sed 's/.*\\(..\\)/\\1/' >10000-lines") ||
	    run("sed 's/^/brightness=/' 10000-lines >10000-settings") ||
	    run("for i in 1 2 3 4 5 6 7; do echo '.#.#.'; done >heart"))
		errx(1, "cannot make the commands' files");

	row("A command, from its start until the module has all|ms");
	for (unsigned int k = 0; k < COUNT(commands); k++) {
		snprintf(line, sizeof(line), "{ %s; } >/dev/null 2>&1", commands[k]);
		row("`%s`|%.1f", commands[k], TIME(1, run(line)) / 1000);
	}
	if (chdir("/out"))
		err(1, "/out");
	write_table();
}

int main(void)
{
	setenv("VFD_DISPLAY", DEVICE, 1);
	vfd = vfd_open(NULL);
	if (!vfd || vfd_set(vfd, "refresh_ms", "0") || vfd_set(vfd, "scroll_step_ms", "0"))
		errx(1, "%s", vfd_error());

	time_small_calls();
	time_large_texts();
	time_commands();
	return vfd_close(vfd);
}
