// SPDX-License-Identifier: GPL-2.0
/*
 * What a line makes of a row's cells. The engine works that out, on a screen of
 * its own, so that accents, ligatures and escapes count as they will on the display.
 */

#include "engine/terminal/writer.h"
#include "../vfdctl.h"

static struct vfd_display display;
static struct vfd_writer writer;

static void start(const struct layout *layout)
{
	static u64 block[2 * VFD_MAX_ROWS * sizeof(struct vfd_row) / sizeof(u64)];
	static const struct vfd_port no_port;
	struct vfd_arena arena = { .block = memset(block, 0, sizeof(block)) };

	vfd_display_free(&display);
	vfd_display_init(&display, layout->vfd->model ?: vfd_models[0], &no_port, &arena, 0);
	display.heap = &vfd_libc_heap;
	display.settings.line_overflow = VFD_LINE_MARQUEE;
	display.settings.encoding = layout->rom ? VFD_ENCODING_ROM : VFD_ENCODING_UTF8;
	vfd_writer_open(&writer, &display, false);
}

static void take(const struct layout *layout, struct text line)
{
	start(layout);
	vfd_writer_write(&writer, (u8 *)line.bytes, line.len, 0);
	vfd_writer_close(&writer, 0);
}

/* Up to the most that a row can hold. */
unsigned int count_cells(const struct layout *layout, struct text line)
{
	take(layout, line);
	return writer.cursor.column;
}

/* The characters that the display keeps of @line, as it would give them back. */
struct text as_taken(const struct layout *layout, struct text line)
{
	static char rows[VFD_MAX_READ];

	take(layout, line);
	return (struct text){ rows, vfd_display_read(&display, rows) };
}

/* As many whole characters as fit in @cells. */
struct text cut_to(const struct layout *layout, struct text line, unsigned int cells)
{
	size_t i, len = 0;

	start(layout);
	for (i = 0; i < line.len && writer.cursor.column <= cells; i++) {
		vfd_writer_write(&writer, (u8 *)line.bytes + i, 1, 0);
		if (writer.cursor.column <= cells && !writer.utf8.len)
			len = i + 1;
	}
	vfd_writer_close(&writer, 0);

	return (struct text){ line.bytes, len };
}
