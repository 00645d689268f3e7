// SPDX-License-Identifier: GPL-2.0
/*
 * Standard input a line at a time, as it comes. stdio's buffer would hide from
 * poll() whether a line is there.
 */

#include <unistd.h>

#include "strings.h"

bool wants_numbers;

/* A few odd bytes are allowed, since a byte-order mark alone has three. */
static bool is_binary(struct text start)
{
	size_t i, odd = 0;

	for (i = 0; i < start.len; i++)
		odd += !isprint((u8)start.bytes[i]) && !isspace((u8)start.bytes[i]);
	return odd > 3 + start.len / 4;
}

/* A stream that is no text may never end a line, so it is judged by its first bytes. */
static void check_start(struct text start)
{
	const char *wide = marked_encoding(start);

	if (wide)
		fail(STATUS_USAGE, "the input is %s; pipe it through 'iconv -f %s -t UTF-8'", wide,
		     wide);
	if (memchr(start.bytes, '\0', start.len) || (wants_numbers && is_binary(start)))
		fail(STATUS_USAGE, "the input is binary, or UTF-16 with no mark; %s",
		     wants_numbers ? "give cava data_format = ascii, or use iconv" :
				     "convert it to UTF-8 with iconv");
}

static bool fill(struct text *unread)
{
	static char bytes[4096];
	static bool begun;
	ssize_t len;

	do {
		if (!wait_while_present(STDIN_FILENO))
			return false;
		len = read(STDIN_FILENO, bytes, sizeof(bytes));
	} while (len < 0 && (errno == EINTR || errno == EAGAIN));
	if (len < 0)
		fail(STATUS_USAGE, "cannot read the input: %m");

	*unread = (struct text){ bytes, len };
	if (!begun)
		check_start(*unread);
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

/*
 * The next line, without its end, until the next call. False at the end of the input,
 * or if asked to stop. What is far too long for any row is dropped.
 */
bool read_line(struct text *line, bool cr_ends)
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
