// SPDX-License-Identifier: GPL-2.0
/*
 * Putting lines on rows, aligned.
 */

#include "engine/terminal/writer.h"
#include "vfdctl.h"

static enum align parse_align(const char *text)
{
	if (!strcasecmp(text, "left"))
		return ALIGN_LEFT;
	if (!strcasecmp(text, "center") || !strcasecmp(text, "centre"))
		return ALIGN_CENTER;
	if (!strcasecmp(text, "right"))
		return ALIGN_RIGHT;
	fail(STATUS_USAGE, "--align cannot be '%s'; it takes one of: left center right", text);
}

/* From --row and --align; @align is the default. */
struct layout layout_for(struct vfd *vfd, const struct args *args, enum align align)
{
	struct layout layout = { .vfd = vfd };

	layout.columns = atoi(get(vfd, "columns"));
	layout.rows = atoi(get(vfd, "rows"));
	layout.rom = strcmp(get(vfd, "encoding"), "utf-8");
	layout.wraps = !strcmp(get(vfd, "line_overflow"), "wrap");
	layout.row = args->row ? parse_number("--row", args->row, 1, layout.rows) : 0;
	layout.align = args->align ? parse_align(args->align) : align;

	return layout;
}

/*
 * Cut @line to at most @columns cells, and return how many it takes. The engine
 * does the counting, on a screen of its own, so that accents, escapes and bytes
 * that are not UTF-8 count as they will on the display.
 */
unsigned int layout_fit(const struct layout *layout, struct text *line, unsigned int columns)
{
	static const struct vfd_port no_port;
	u64 block[VFD_MAX_ROWS * (VFD_MAX_ROW_CHARS + 8)] = {};
	struct vfd_arena arena = { .block = (u8 *)block };
	struct vfd_screen screen;
	struct vfd_writer writer;
	unsigned int width = 0;
	size_t i, len = 0;

	vfd_screen_init(&screen, layout->vfd->model ?: vfd_models[0], &no_port, &arena, 0);
	screen.settings.line_overflow = VFD_LINE_MARQUEE;
	screen.settings.encoding = layout->rom ? VFD_ENCODING_ROM : VFD_ENCODING_UTF8;
	vfd_writer_open(&writer, &screen, false);

	for (i = 0; i < line->len && writer.cursor.column <= columns; i++) {
		vfd_writer_write(&writer, (u8 *)line->bytes + i, 1, 0);
		if (i + 1 == line->len)
			vfd_writer_close(&writer, 0);

		/* Bytes that wait to become a character take a cell each if they are cut off. */
		if (writer.cursor.column + writer.utf8.len <= columns) {
			width = writer.cursor.column + writer.utf8.len;
			len = i + 1;
		}
	}

	line->len = len;
	return width;
}

static void put_line(struct text *out, const struct layout *layout, struct text line)
{
	struct text cut;
	unsigned int room;

	line = trim_end(layout->align == ALIGN_LEFT ? line : trim_start(line));

	cut = line;
	room = layout->columns - layout_fit(layout, &cut, layout->columns);
	if (layout->align != ALIGN_LEFT)
		text_printf(out, "%*s", layout->align == ALIGN_RIGHT ? room : room / 2, "");

	text_add(out, line.bytes, layout->row && layout->wraps ? cut.len : line.len);
	text_add_char(out, '\n');
}

/* In one write, so that no half frame shows. Blank lines at the end would scroll text away. */
void layout_print(const struct layout *layout, struct text text, unsigned int flags)
{
	struct text out = {}, line;
	unsigned int row = layout->row;

	text = trim_end(text);
	if (row)
		text_printf(&out, "\033[%uH", row);

	while (next_line(&text, &line)) {
		if (layout->row && row++ > layout->rows)
			fail(STATUS_USAGE, "from row %u on, there is room for only %u of the lines",
			     layout->row, layout->rows - layout->row + 1);
		put_line(&out, layout, line);
	}

	must(vfd_write(layout->vfd, out.bytes, out.len, flags));
	free(out.bytes);
}
