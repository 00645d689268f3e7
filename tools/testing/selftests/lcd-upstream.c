// SPDX-License-Identifier: GPL-2.0
/*
 * The same seeded random streams give the same screens through the kernel's
 * hd44780 as through our /dev/lcd. There is only one /dev/lcd, so hd44780 goes
 * first and its screens are kept.
 *
 * Boot: -d tools/testing/selftests/dts/upstream.dts -m vfd-sim -S 5
 */
#include "lib/fixture.h"

#define STREAMS		25
#define WRITES		12	/* in each, with a look at the screen after every one */
#define TOKENS		6	/* in each write */

#define DRIVER		"/sys/bus/platform/drivers/hd44780"

struct chunk {
	char bytes[32 * TOKENS];
	int len;
};

/* By the number of rows, less one */
static struct vmod_glass wanted[2][STREAMS][WRITES];

#define one_of(seed, string)	((string)[pick(seed, sizeof(string) - 1)])

PRINTF(2, 3) static void add(struct chunk *chunk, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	chunk->len += vsprintf(chunk->bytes + chunk->len, format, args);
	va_end(args);
}

static void add_definition(struct chunk *chunk, __u64 *seed, int glyph)
{
	add(chunk, LCD "G%d", glyph);
	for (int y = 0; y < 7; y++)
		add(chunk, "%02x", pick(seed, 0x100));
	add(chunk, "00;");
}

/*
 * Two glyphs and an arrow leave the 20L203DA13 a slot for its cursor. The other
 * codes are those on which the virtual module's ROM agrees with A00.
 */
static void add_token(struct chunk *chunk, __u64 *seed, unsigned int rows)
{
	static const char * const rare[] = {
		"\f", CSI "2J", CSI "H", CSI "H", LCD "I", LCD "x;", CSI "1m\n",
	};

	switch (pick(seed, 16)) {
	case 0 ... 4:
		for (int count = 1 + pick(seed, 14); count; count--)
			add(chunk, "%c", ' ' + pick(seed, '~' - ' '));
		break;
	case 5:
		add(chunk, "%c", one_of(seed, "\000\003\013\176\\\341\367"));
		break;
	case 6 ... 7:
		add(chunk, "%c", one_of(seed, "\b\b\t\n\n\r"));
		break;
	case 8 ... 9:
		add(chunk, LCD "x%03uy%u;", pick(seed, 24), pick(seed, rows));
		break;
	case 10:
		add(chunk, LCD "x%u;", pick(seed, 45));
		break;
	case 11 ... 12:
		add(chunk, LCD "%c", one_of(seed, "llrrkLR"));
		break;
	case 13:
		add(chunk, LCD "%c", one_of(seed, "DDDDdCcBbb+-*fF"));
		break;
	case 14:
		add_definition(chunk, seed, 3 * pick(seed, 2));
		break;
	default:
		add(chunk, "%s", rare[pick(seed, ARRAY_SIZE(rare))]);
	}
}

static struct chunk send_chunk(__u64 *seed, unsigned int rows, bool first)
{
	int fd = open("/dev/lcd", O_WRONLY);
	struct chunk chunk = {};

	if (first) {
		add(&chunk, LCD "I\f" LCD "c" LCD "b");
		add_definition(&chunk, seed, 0);
		add_definition(&chunk, seed, 3);
	} else {
		for (int i = 0; i < TOKENS; i++)
			add_token(&chunk, seed, rows);
	}
	if (write(fd, chunk.bytes, chunk.len) != chunk.len)
		fail("/dev/lcd: %m");
	close(fd);
	return chunk;
}

static void record(const char *device, const char *socket, unsigned int rows)
{
	struct display d = {};

	snprintf(d.label, sizeof(d.label), "%s", socket);
	sim(&d, "readings 0");
	shell("echo %s >" DRIVER "/bind", device);
	for (int stream = 0; stream < STREAMS; stream++) {
		__u64 seed = stream;

		for (int i = 0; i < WRITES; i++) {
			send_chunk(&seed, rows, !i);
			wanted[rows - 1][stream][i] = *look(&d);
		}
	}
	shell("echo %s >" DRIVER "/unbind", device);
}

static void __attribute__((constructor(BEFORE_DISPLAYS))) record_upstream(void)
{
	if (have_charlcd()) {
		shell("cd /sys/bus/platform && echo 0 >drivers_autoprobe && modprobe hd44780");
		record("upstream-display", "upstream", 2);
		record("upstream-small", "spare-m68", 1);
		shell("rmmod hd44780 && echo 1 >/sys/bus/platform/drivers_autoprobe");
	}
	shell("modprobe -a vfd-serdev vfd-spi vfd-gpio && echo >/sim/settle");
}

/* Where the driver may draw the cursor, cursor.c checks that cell. */
static bool equals(struct display *d, const struct vmod_glass *theirs)
{
	const struct vmod_glass *ours = look(d);
	bool native = ours->model == VMOD_20T202DA1J || ours->model == VMOD_20S207DA4;
	int at = theirs->cursor && theirs->cursor_cell < ours->columns * ours->rows ?
		 theirs->cursor_cell : -1;

	for (int i = 0; i < ours->columns * ours->rows; i++)
		if (ours->cell[i].dots != theirs->cell[i].dots && (native || i != at))
			return complain("cell %d differs", i);
	if (native && (ours->cursor != theirs->cursor || (at >= 0 && ours->cursor_cell != at)))
		return complain("the cursor is of style %d at %d, not of style %d at %d",
				ours->cursor, ours->cursor_cell, theirs->cursor, at);
	return true;
}

static void explain(struct display *d, const struct vmod_glass *theirs, const struct chunk *chunk)
{
	char text[4 * sizeof(chunk->bytes)], *end = text;

	for (int i = 0; i < chunk->len; i++)
		end += sprintf(end, isprint(chunk->bytes[i]) ? "%c" : "\\%03o", chunk->bytes[i]);
	complain("after %s", text);
	complain("ours shows:\n%s", sim_text(&d->glass, text));
	complain("hd44780 shows:\n%s", sim_text(theirs, text));
}

DISPLAYS_IF(upstream, EACH_MODEL, have_charlcd());

DISPLAY_TEST(upstream, screens_are_equal)
{
	unsigned int rows = facts(d)->rows;

	attr_set(d, "refresh_ms", "0");
	attr_set(d, "charlcd", "1");
	for (int stream = 0; stream < STREAMS; stream++) {
		__u64 seed = stream;

		for (int i = 0; i < WRITES; i++) {
			const struct vmod_glass *theirs = &wanted[rows - 1][stream][i];
			struct chunk chunk = send_chunk(&seed, rows, !i);

			display_sync(d);
			ASSERT_TRUE(equals(d, theirs)) {
				TH_LOG("stream %d, write %d", stream, i);
				explain(d, theirs, &chunk);
			}
		}
	}
}

TEST_HARNESS_MAIN
