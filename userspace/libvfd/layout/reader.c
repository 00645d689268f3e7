// SPDX-License-Identifier: GPL-2.0
/*
 * Decoding a text into lines. Characters are joined and split here by the engine's own
 * rules, so that the rest of the layout can count on one character for each cell.
 */

#include "engine/decode/cluster.h"
#include "engine/decode/escape.h"
#include "engine/decode/unicode.h"
#include "engine/decode/utf8.h"
#include "layout.h"

/* Reading stops this far from a line's end, which leaves room for any escape or spelling. */
#define RESERVE		(2 * VFD_ESCAPE_MAX)

/**
 * struct reader - a line that is being filled
 * @layout: The call.
 * @line: The line.
 * @last: How the line ends, for vfd_cluster_cells().
 * @unseen: The number of blanks and marks at the line's end.
 */
struct reader {
	struct vfd_layout *layout;
	struct vfd_span *line;
	u32 last;
	unsigned int unseen;
};

/* Whether @ch has no width, but guides line breaking or reordering. */
static bool is_mark(u32 ch)
{
	switch (ch) {
	case VFD_SOFT_HYPHEN:
	case 0x200b:		/* the space of no width */
	case 0x200e ... 0x200f:	/* the marks of direction */
	case 0x202a ... 0x202e:	/* embeddings and overrides */
	case 0x2060:		/* the word joiner */
	case 0x2066 ... 0x2069:	/* isolates */
		return true;
	}
	return false;
}

/* The number of cells that a character of a &struct vfd_span takes, which is 0 or 1. */
unsigned int vfd_char_cells(u32 ch)
{
	return ch < 0x80 || !(is_mark(ch) || vfd_is_escape_char(ch));
}

void vfd_span_add(struct vfd_span *line, u32 ch)
{
	line->chars[line->len++] = ch;
	line->cells += vfd_char_cells(ch);
}

/* Drop the blanks at a line's end, and any marks between them. */
void vfd_span_trim(struct vfd_span *line)
{
	unsigned int len;

	for (len = line->len; len && (line->chars[len - 1] == ' ' || is_mark(line->chars[len - 1]));
	     len--) {
		if (line->chars[len - 1] == ' ') {
			line->len = len - 1;
			line->cells--;
		}
	}
}

/* Returns the length of the character with which @text starts, which is not ASCII. */
static size_t decode(const char *text, u32 *ch)
{
	struct vfd_utf8 utf8 = {};
	u32 chars[VFD_UTF8_MAX];
	unsigned int count = 0;
	size_t len = 0;

	while (!count && text[len] & 0x80)
		count = vfd_utf8_decode(&utf8, text[len++], chars);

	*ch = count == 1 && !utf8.len ? chars[0] : vfd_char_from_cp1252(*text);
	return count == 1 && !utf8.len ? len : 1;
}

/* Move *@text past the escape with which it starts. Returns whether that one has an effect. */
static bool skip_escape(const char **text, struct vfd_escape *escape)
{
	enum vfd_escape_result result;

	escape->state = 0;
	do {
		result = vfd_escape_take(escape, **text);
		*text += result != VFD_ESCAPE_NOT_MINE;
	} while (escape->state && **text && **text != '\r' && **text != '\033');

	return result == VFD_ESCAPE_COMPLETE && !vfd_escape_is_csi(escape, 'm');
}

/* Whether @text would do more than print, apart from setting colours and defining glyphs. */
bool vfd_text_steers(const char *text)
{
	struct vfd_escape escape;

	while ((text = strpbrk(text, "\033\b\f\r"))) {
		if (!strncmp(text, "\r\n", 2))
			text++;
		else if (*text != '\033')
			return true;
		else if (skip_escape(&text, &escape) &&
			 (escape.kind != VFD_ESCAPE_CHARLCD || escape.body[0] != 'G'))
			return true;
	}
	return false;
}

static void add_escape(struct reader *reader, const char *start, const char *end)
{
	for (; start < end; start++)
		vfd_span_add(reader->line, VFD_FIRST_ESCAPE_CHAR + *start);
	reader->unseen = 0;
	reader->last = 0;
}

/* A run of blanks is cut to the length of the longest row, since no more of it could show. */
static void add_char(struct reader *reader, u32 ch)
{
	reader->unseen = ch == ' ' || is_mark(ch) ? reader->unseen + 1 : 0;
	if (reader->unseen <= VFD_MAX_ROW_CHARS && reader->line->len < VFD_LINE_SIZE - 1)
		vfd_span_add(reader->line, ch);
}

/* Spell out a character that the display lacks, or else warn that it shows as a question mark. */
static void add_spelt(struct reader *reader, u32 ch)
{
	const struct vfd_span *line = reader->line;
	char ascii[32], shown[VFD_UTF8_MAX];
	const char *at = vfd_spell(reader->layout, ch, ascii, sizeof(ascii));

	/* A fraction is spelt with a blank before it, which is only needed after a digit. */
	if (!line->len || line->chars[line->len - 1] - '0' > 9)
		at += strspn(at, " ");

	if (!*at && !vfd_warning(reader->layout->vfd))
		vfd_layout_warn(reader->layout,
				"the display has no shape for %.*s (U+%04X), and shows it and its like as ?",
				(int)vfd_utf8_encode(ch, shown), shown, ch);
	if (!*at)
		add_char(reader, ch);
	while (*at)
		add_char(reader, *at++);
}

static void add_unicode(struct reader *reader, u32 ch)
{
	struct vfd_span *line = reader->line;
	u32 cells[VFD_CLUSTER_CELLS], composed;
	unsigned int i, count = vfd_cluster_cells(&reader->last, ch, cells);

	for (i = 0; i < count; i++) {
		if (reader->layout->place.flags & VFD_VERBATIM ||
		    vfd_can_show(reader->layout, cells[i]))
			add_char(reader, cells[i]);
		else
			add_spelt(reader, cells[i]);
	}
	if (count)
		return;

	composed = vfd_char_compose(reader->last, ch);
	if (composed && line->len && line->chars[line->len - 1] == reader->last) {
		line->chars[line->len - 1] = composed;
		reader->last = composed;
	} else if (is_mark(ch)) {
		add_char(reader, ch);
	}
}

/* Control characters are dropped, unless the caller lets them act. */
static void add_control(struct reader *reader, const char **text)
{
	bool acts = reader->layout->place.flags & VFD_ESCAPES;
	const char *start = *text;
	struct vfd_escape escape;

	if (*start == '\033')
		acts &= skip_escape(text, &escape) && *text - start <= VFD_ESCAPE_MAX + 3;
	else
		acts &= *(*text)++ < '\t' || *start == '\f' || *start == '\r';

	if (acts && *start < '\b')
		add_char(reader, VFD_USER_GLYPH_BASE + *start);
	else if (acts)
		add_escape(reader, start, *text);
}

/* The length of the line end with which @text starts; or 0. */
static size_t line_end(const struct vfd_layout *layout, const char *text)
{
	if (*text == '\r')
		return text[1] == '\n' ? 2 : !(layout->place.flags & VFD_ESCAPES);
	if (*text == '\xe2' && layout->place.flags & VFD_WRAP && !layout->encoded)
		return strncmp(text, "\u2028", 3) && strncmp(text, "\u2029", 3) ? 0 : 3;
	return *text == '\n';
}

/**
 * vfd_read_line() - decode the next line of a text
 * @layout: The call.
 * @text: Is moved past the line's end. After the last line it becomes %NULL.
 * @line: The characters are added to it. It has room for %VFD_LINE_SIZE.
 *
 * Return: false if the line was too long. *@text is then what is left of it, and @line
 * has room for one more character.
 */
bool vfd_read_line(struct vfd_layout *layout, const char **text, struct vfd_span *line)
{
	struct reader reader = { .layout = layout, .line = line };
	const char *at = *text;
	size_t end = 0;

	while (*at && !(end = line_end(layout, at))) {
		u32 ch = (u8)*at == '\t' ? ' ' : (u8)*at;

		if (ch != ' ' && line->len > VFD_LINE_SIZE - RESERVE) {
			*text = at;
			return false;
		}

		if (ch < ' ' || (ch == 0x7f && !layout->encoded)) {
			add_control(&reader, &at);
		} else if (ch < 0x7f || layout->encoded) {
			add_char(&reader, ch < 0x7f ? ch : VFD_FIRST_CODE_CHAR + ch);
			reader.last = ch;
			at++;
		} else {
			at += decode(at, &ch);
			add_unicode(&reader, ch);
		}
	}

	*text = end ? at + end : NULL;
	if (!(layout->place.flags & VFD_VERBATIM))
		vfd_span_trim(line);
	return true;
}
