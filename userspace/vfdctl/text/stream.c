// SPDX-License-Identifier: GPL-2.0
/*
 * Standard input a line at a time, as it comes. stdio's buffer would hide from
 * poll() whether a line is there.
 */

#include <err.h>
#include <unistd.h>

#include "../vfdctl.h"

#define LONGEST_LINE	8191

static bool fill(struct text *unread)
{
	static char bytes[4096];
	static bool begun;
	const char *wide;
	ssize_t len;

	do {
		if (!wait_while_present(STDIN_FILENO))
			return false;
		len = read(STDIN_FILENO, bytes, sizeof(bytes));
	} while (len < 0 && (errno == EINTR || errno == EAGAIN));
	if (len < 0)
		fail(STATUS_USAGE, "cannot read the input: %m");

	*unread = (struct text){ bytes, len };
	wide = begun ? NULL : wide_encoding(*unread);
	if (wide)
		fail(STATUS_USAGE, "the input is %s; pipe it through 'iconv -f %s -t UTF-8'", wide,
		     wide);
	begun = true;
	return len;
}

static int next_byte(void)
{
	static struct text unread;
	static bool ended;

	ended = ended || is_stopped() || (!unread.len && !fill(&unread));
	if (ended)
		return EOF;

	unread.len--;
	return (u8)*unread.bytes++;
}

/* What is far too long for any row is dropped. */
static bool read_until(struct text *line, bool cr_ends)
{
	static char bytes[LONGEST_LINE + 1];
	static bool after_cr;
	int byte = next_byte();

	if (after_cr && byte == '\n')
		byte = next_byte();

	*line = (struct text){ bytes, 0 };
	for (; byte != EOF && byte != '\n' && !(cr_ends && byte == '\r'); byte = next_byte()) {
		if (line->len < LONGEST_LINE)
			bytes[line->len++] = byte;
	}
	after_cr = byte == '\r';
	drop_byte_order_marks(line);
	bytes[line->len] = '\0';

	return !is_stopped() && (byte != EOF || line->len);
}

/* The next line, without its LF, until the next call. False at the end, or if asked to stop. */
bool read_line(struct text *line)
{
	return read_until(line, false);
}

/* What would make a line's values be misread, or %NULL. */
static const char *damage_of(struct text line)
{
	if (strlen(line.bytes) < line.len)
		return "it holds a NUL";
	return line.len == LONGEST_LINE ? "it is far too long" : NULL;
}

/**
 * follow_values() - draw each line of numbers, and go on after a bad one
 * @draw: Returns what is wrong with the line, or %NULL.
 * @data: For @draw.
 *
 * A CR ends a line too, as progress meters write it.
 */
void follow_values(const char *(*draw)(void *data, char *line), void *data)
{
	unsigned int number = 0;
	bool good = false, bad = false;
	const char *problem;
	struct text line;

	catch_signals();
	while (read_until(&line, true)) {
		number++;
		problem = damage_of(line);
		line = trim_end(line);
		if (!line.len)
			continue;

		line.bytes[line.len] = '\0';
		problem = problem ?: draw(data, line.bytes);
		if (problem)
			warnx("line %u: %s", number, problem);
		good |= !problem;
		bad |= !!problem;
	}
	if (bad && !good && !is_stopped())
		fail(STATUS_USAGE, "no line of the input could be drawn");
}
