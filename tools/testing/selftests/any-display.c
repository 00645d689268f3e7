// SPDX-License-Identifier: GPL-2.0
/*
 * any-display [/dev/vfdN]...: test these displays, or all, with no simulator.
 * "make selftest" builds and runs it, so it needs only libc, and prints its own
 * KTAP. It cannot see the glass; "vfdctl check" asks you about that.
 *
 * Nothing else may write to a display meanwhile. Its text and settings are put back.
 *
 * Boot: -d tools/rig/sim/dts/models.dts
 */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <poll.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define CSI			"\033["
#define TEXT_SIZE		8192

enum { KSFT_PASS, KSFT_FAIL, KSFT_SKIP = 4 };

#define REQUIRE(condition) \
	((condition) || !printf("# line %d: not %s\n", __LINE__, #condition))

/* What the tests start from */
static const char * const settings[][2] = {
	{ "test", "off" }, { "encoding", "utf-8" }, { "line_overflow", "clip" },
	{ "screen_overflow", "scroll" }, { "idle_timeout_s", "0" }, { "blink_ms", "0" },
	{ "cursor", "off" }, { "brightness", "100" },
};

static const char *device;
static char folder[64];
static struct winsize size;
static int fd;

static int open_setting(const char *name, int flags)
{
	char path[128];

	snprintf(path, sizeof(path), "%s/%s", folder, name);
	return open(path, flags);
}

/* Without its newline, in a buffer that the next call reuses. */
static const char *get(const char *name)
{
	static char value[256];
	int file = open_setting(name, O_RDONLY);
	ssize_t len = read(file, value, sizeof(value));

	close(file);
	value[len > 0 ? len - 1 : 0] = '\0';
	return value;
}

/* Returns 0 or an errno. */
static int set(const char *name, const char *value)
{
	int file = open_setting(name, O_WRONLY);
	int err = file < 0 || dprintf(file, "%s\n", value) < 0 ? errno : 0;

	close(file);
	return err;
}

/* As the shell's > (O_TRUNC) or >> (O_APPEND), and then wait for the bus. */
static __attribute__((format(printf, 2, 3))) bool print(int flags, const char *format, ...)
{
	int len, file = open(device, O_WRONLY | flags);
	va_list args;

	va_start(args, format);
	len = vdprintf(file, format, args);
	va_end(args);
	return (len >= 0 && !close(file) && !fsync(fd)) || !printf("# %s: %m\n", device);
}

static char *read_screen(char text[TEXT_SIZE])
{
	ssize_t len = pread(fd, text, TEXT_SIZE - 1, 0);

	text[len > 0 ? len : 0] = '\0';
	return text;
}

/* Whether that row, counted from 1, has @wanted and then only blanks. */
static bool row_is(unsigned int row, const char *wanted)
{
	char text[TEXT_SIZE], *rest = read_screen(text), *line = "";
	size_t len = strlen(wanted);

	for (unsigned int i = 0; i < row; i++)
		line = strsep(&rest, "\n") ?: "";
	return (!strncmp(line, wanted, len) && !line[len + strspn(line + len, " ")]) ||
	       !printf("# row %u is \"%s\", not \"%s\"\n", row, line, wanted);
}

static bool size_agrees(void)
{
	char text[TEXT_SIZE];

	return REQUIRE(atoi(get("columns")) == size.ws_col) &&
	       REQUIRE(atoi(get("rows")) == size.ws_row) && print(O_TRUNC, "\f") &&
	       REQUIRE(strlen(read_screen(text)) == (size.ws_col + 1U) * size.ws_row);
}

static bool each_row_takes_text(void)
{
	bool good = print(O_TRUNC, "\f");
	char text[16];

	for (int row = 1; row <= size.ws_row; row++)
		good &= print(O_APPEND, CSI "%dH%d Łódź", row, row);
	for (int row = 1; row <= size.ws_row; row++) {
		sprintf(text, "%d Łódź", row);
		good &= row_is(row, text);
	}
	return good;
}

static bool append_scrolls(void)
{
	bool good = print(O_TRUNC, "0\n");
	char last[8];

	for (int line = 1; line <= size.ws_row; line++)
		good &= print(O_APPEND, "%d\n", line);
	sprintf(last, "%d", size.ws_row);
	return good && row_is(1, "1") && row_is(size.ws_row, last);
}

static bool positions_clamp(void)
{
	char row[64];

	snprintf(row, sizeof(row), "%*s", size.ws_col, "Z");
	return print(O_TRUNC, "\f" CSI "999;999HZ") && row_is(size.ws_row, row);
}

static bool a_field_spares_its_neighbours(void)
{
	return print(O_TRUNC, "[123456]\n") && print(O_TRUNC, CSI "1;2;6;2wok") &&
	       row_is(1, "[    ok]");
}

static bool a_pop_up_comes_and_goes(void)
{
	return print(O_TRUNC, "below\n") && print(O_TRUNC, CSI "60000pabove") &&
	       row_is(1, "above") && print(O_APPEND, CSI "0p") && row_is(1, "below");
}

static bool poll_tells_of_new_text(void)
{
	struct pollfd news = { .fd = fd, .events = POLLPRI };

	return print(O_TRUNC, "old") && row_is(1, "old") && REQUIRE(!poll(&news, 1, 0)) &&
	       print(O_TRUNC, "new") && REQUIRE(poll(&news, 1, 0) == 1);
}

static bool each_level_is_taken(void)
{
	char levels[256], *rest = strcpy(levels, get("brightness_levels")), *level;
	bool good = print(O_TRUNC, "level");

	while (good && (level = strsep(&rest, " ")))
		good = REQUIRE(!set("brightness", level)) && REQUIRE(!fsync(fd)) &&
		       REQUIRE(!strcmp(get("actual_brightness"), level));
	return good;
}

static bool bad_input_changes_nothing(void)
{
	int file = open(device, O_WRONLY);
	bool good = print(O_TRUNC, "kept") && REQUIRE(set("brightness", "101") == EINVAL) &&
		    REQUIRE(write(file, "\xff\xfex", 3) < 0 && errno == EILSEQ);

	close(file);
	return good && row_is(1, "kept");
}

static bool the_bus_bears_a_flood(void)
{
	for (int i = 0; i < 1000; i++)
		dprintf(fd, "\f%d", i);
	return REQUIRE(!fsync(fd)) && row_is(1, "999") && REQUIRE(!strcmp(get("status"), "ok"));
}

#define TEST(function)	{ #function, function }

static const struct {
	const char *name;
	bool (*run)(void);
} tests[] = {
	TEST(size_agrees), TEST(each_row_takes_text), TEST(append_scrolls), TEST(positions_clamp),
	TEST(a_field_spares_its_neighbours), TEST(a_pop_up_comes_and_goes),
	TEST(poll_tells_of_new_text), TEST(each_level_is_taken), TEST(bad_input_changes_nothing),
	TEST(the_bus_bears_a_flood),
};

/* A path that is no display's must not be opened, let alone truncated. */
static int open_display(void)
{
	struct stat st;

	if (stat(device, &st))
		return -errno;
	snprintf(folder, sizeof(folder), "/sys/dev/char/%u:%u", major(st.st_rdev),
		 minor(st.st_rdev));
	if (!S_ISCHR(st.st_mode) || !*get("glyph_slots"))
		return -ENODEV;

	fd = open(device, O_RDWR);
	if (fd < 0 || ioctl(fd, TIOCGWINSZ, &size))
		return -errno;
	return -set("brightness", get("brightness"));
}

/* Rows read back as UTF-8, and a scrolling one in full. */
static void put_back(char *text, char old[][32])
{
	char *row;

	print(O_TRUNC, "\f");
	set("line_overflow", "marquee");
	for (int i = 1; (row = strsep(&text, "\n")) && *row; i++) {
		size_t len = strlen(row);

		while (len && row[len - 1] == ' ')
			len--;
		if (len)
			print(O_APPEND, CSI "%dH%.*s", i, (int)len, row);
	}
	for (unsigned int i = 0; i < ARRAY_SIZE(settings); i++)
		set(settings[i][0], old[i]);
	fsync(fd);
}

static bool test_display(unsigned int *number)
{
	char old[ARRAY_SIZE(settings)][32], text[TEXT_SIZE];
	int err = open_display();
	bool all_good = true;

	if (err) {
		printf("# cannot test %s: %s\n", device, strerror(-err));
	} else {
		printf("# %s is a %s\n", device, get("model"));
		read_screen(text);
	}
	for (unsigned int i = 0; !err && i < ARRAY_SIZE(settings); i++) {
		snprintf(old[i], sizeof(*old), "%.31s", get(settings[i][0]));
		set(settings[i][0], settings[i][1]);
	}

	for (unsigned int i = 0; i < ARRAY_SIZE(tests); i++) {
		bool good = !err && tests[i].run();

		printf("%s %u %s.%s\n", good ? "ok" : "not ok", ++*number, device, tests[i].name);
		all_good &= good;
	}

	if (!err) {
		put_back(text, old);
		close(fd);
	}
	return all_good;
}

int main(int argc, char **argv)
{
	glob_t devices = { .gl_pathc = argc - 1, .gl_pathv = argv + 1 };
	unsigned int number = 0;
	bool good = true;

	setlinebuf(stdout);
	puts("TAP version 13");
	if (argc == 1 && glob("/dev/vfd[0-9]*", 0, NULL, &devices)) {
		puts("1..0 # SKIP there is no /dev/vfdN; 'vfdctl doctor' finds out why");
		return KSFT_SKIP;
	}

	printf("1..%zu\n", devices.gl_pathc * ARRAY_SIZE(tests));
	for (size_t i = 0; i < devices.gl_pathc; i++) {
		device = devices.gl_pathv[i];
		good &= test_display(&number);
	}
	return good ? KSFT_PASS : KSFT_FAIL;
}
