// SPDX-License-Identifier: GPL-2.0
/*
 * A back end for libvfd that ends in the rig.
 */

#include "engine/decode/utf8.h"
#include "handle.h"

struct rig rig;

static int open_stream(struct vfd *vfd, struct vfd_stream *stream)
{
	vfd_writer_open(&stream->writer, &rig.loop.display, !stream->lasting && !stream->append);
	stream->writer.append = stream->append;
	return 0;
}

static int write_stream(struct vfd *vfd, struct vfd_stream *stream, const char *bytes, size_t len)
{
	return vfd_writer_write(&stream->writer, (const u8 *)bytes, len, rig_ms(&rig));
}

static int close_stream(struct vfd *vfd, struct vfd_stream *stream)
{
	vfd_writer_close(&stream->writer, rig_ms(&rig));
	return 0;
}

static int get(struct vfd *vfd, const char *name)
{
	strcpy(vfd->answer, rig_get(&rig, name));
	return 0;
}

static const struct vfd_backend backend = {
	.open = open_stream, .write = write_stream, .close = close_stream, .get = get,
};

struct vfd *open_on(const struct wiring *wiring)
{
	static struct vfd vfd;

	rig_probe(&rig, wiring, 0, 0);
	expect(!rig_set(&rig, "scroll_step_ms", "1000") && !rig_set(&rig, "scroll_pause_ms", "0"));
	expect(!rig_set(&rig, "refresh_ms", "0") && !rig_set(&rig, "idle_timeout_s", "0"));
	expect(!rig_set(&rig, "page_ms", "0"));

	vfd = (struct vfd){
		.backend = &backend,
		.connected = true,
		.own.lasting = true,
		.model = rig.model,
		.columns = rig.model->columns,
		.rows = rig.model->rows,
		.slots = atoi(rig_get(&rig, "glyph_slots")),
	};
	return &vfd;
}

struct vfd *open_sized(unsigned int columns, unsigned int rows)
{
	for_each_module() {
		if (wiring->model->columns == columns && wiring->model->rows == rows)
			return open_on(wiring);
	}
	abort();
}

void kill_handle(struct vfd *vfd)
{
	close_stream(vfd, &vfd->own);
}

static void look(u32 cells[VFD_MAX_ROWS][VFD_MAX_COLUMNS], unsigned int column, unsigned int width)
{
	struct vmod_glass glass;

	vmod_glass(&rig.vmod, &glass);
	for (unsigned int row = 0; row < glass.rows; row++) {
		for (unsigned int i = 0; i < width; i++)
			cells[row][i] = glass.cell[row * glass.columns + column - 1 + i].ch ?: '*';
	}
}

static char *add_row(char *out, const u32 *chars, unsigned int len)
{
	while (len && chars[len - 1] == ' ')
		len--;
	while (len--)
		out += vfd_utf8_encode(*chars++, out);
	*out++ = '|';
	return out;
}

const char *watch(unsigned int column, unsigned int width)
{
	u32 first[VFD_MAX_ROWS][VFD_MAX_COLUMNS] = {}, now[VFD_MAX_ROWS][VFD_MAX_COLUMNS] = {};
	u32 passed[VFD_MAX_ROWS][2 * VFD_MAX_ROW_CHARS];
	unsigned int row, lens[VFD_MAX_ROWS] = {}, moving = BIT(rig.model->rows) - 1;
	static char text[4 * sizeof(passed)];
	char *end = text;

	expect(!rig_run(&rig, STEP_MS / 2));
	look(first, column, width);
	for (unsigned int step = 0; moving && step < ARRAY_SIZE(*passed); step++) {
		for (row = 0; row < rig.model->rows; row++) {
			if (moving & BIT(row))
				passed[row][lens[row]++] = step ? now[row][0] : first[row][0];
		}

		expect(!rig_run(&rig, STEP_MS));
		look(now, column, width);
		for (row = 0; row < rig.model->rows; row++) {
			if (!memcmp(now[row], first[row], sizeof(*now)))
				moving &= ~BIT(row);
		}
	}
	expect(!moving);

	for (row = 0; row < rig.model->rows; row++)
		end = lens[row] > 1 ? add_row(end, passed[row], lens[row]) :
				      add_row(end, first[row], width);
	end[-1] = '\0';
	return text;
}
