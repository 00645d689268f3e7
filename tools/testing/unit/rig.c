// SPDX-License-Identifier: GPL-2.0
/*
 * What the kernel's core does around the engine: the worker's loop, and files.
 */
#include <assert.h>

#include "rig.h"

/* Returns how much of @rig is in use, and takes the arena's red zones away. */
static size_t open_up(const struct rig *rig)
{
#ifdef __SANITIZE_ADDRESS__
	ASAN_UNPOISON_MEMORY_REGION(rig->arrays, rig->used);
#endif
	return offsetof(struct rig, arrays) + rig->used;
}

void rig_copy(struct rig *to, const struct rig *from)
{
	open_up(to);
	memcpy(to, from, open_up(from));
}

static unsigned int font_jumpers(const struct vfd_model *model, u32 seed)
{
	if (model->backlit)
		return seed / 2 % 2;
	return model->sure_tables ? 0 : seed % model->nr_tables;
}

bool rig_has_font(const struct rig *rig, unsigned int font)
{
	return !rig->model->backlit || font < 2 || font == 2U + rig->vmod.config.font_jumpers;
}

void rig_init(struct rig *rig, const struct wiring *wiring, u32 readings, u32 seed)
{
	struct vmod_config config = wiring->config;

	config.readings = readings;
	config.seed = seed;
	config.font_jumpers = font_jumpers(wiring->model, seed);

	memset(rig, 0, open_up(rig));
	rig->wiring = wiring;
	if (!vmod_init(&rig->vmod, &config))
		abort();

	rig_connect(rig);
	rig->used = vfd_loop_init(&rig->loop, wiring->model, &rig->port, rig->arrays, rig_ms(rig));
	assert(rig->used <= sizeof(rig->arrays));
	rig->model = &rig->loop.model;
}

void rig_probe(struct rig *rig, const struct wiring *wiring, u32 readings, u32 seed)
{
	rig_init(rig, wiring, readings, seed);
	if (rig_update(rig))
		abort();
	vmod_clear_counters(&rig->vmod);
}

void rig_resume(struct rig *rig)
{
	vmod_power(&rig->vmod, rig->vmod.now_ns, false);
	vmod_power(&rig->vmod, rig->vmod.now_ns, true);
	if (rig->port.probe)
		rig->port.probe(&rig->port);
	vfd_panel_forget(&rig->loop.panel);
}

int rig_update(struct rig *rig)
{
	rig->next_ms = vfd_view_take(&rig->loop.view, &rig->loop.display, rig_ms(rig));
	return vfd_panel_update(&rig->loop.panel, &rig->loop.view, rig_ms(rig));
}

u64 rig_due_ms(const struct rig *rig)
{
	return min(min(rig->next_ms, vfd_display_publish_ms(&rig->loop.display)),
		   vfd_panel_due_ms(&rig->loop.panel));
}

int rig_run(struct rig *rig, u64 ms)
{
	u64 end_ms = rig_ms(rig) + ms;
	int err, first = 0;

	while (rig_due_ms(rig) <= end_ms && rig_ms(rig) <= end_ms) {
		vmod_advance(&rig->vmod, rig_due_ms(rig) * NS_PER_MS);
		err = rig_update(rig) ?: vfd_panel_refresh(&rig->loop.panel, rig_ms(rig), false);
		first = first ?: err;
	}
	vmod_advance(&rig->vmod, end_ms * NS_PER_MS);

	return first;
}

unsigned int rig_work(struct rig *rig, u64 ms)
{
	struct vfd_loop *loop = &rig->loop;
	u64 end_ms = rig_ms(rig) + ms;
	unsigned int jobs = 0;

	while (vfd_loop_due_ms(loop) <= end_ms) {
		vmod_advance(&rig->vmod, vfd_loop_due_ms(loop) * NS_PER_MS);
		for (; vfd_loop_next(loop, rig_ms(rig)); jobs++)
			vfd_loop_work(loop, rig_ms(rig));
	}
	vmod_advance(&rig->vmod, end_ms * NS_PER_MS);
	return jobs;
}

int rig_send(struct rig *rig, bool replace, const void *bytes, size_t len)
{
	struct vfd_writer writer;
	int err;

	vfd_writer_open(&writer, &rig->loop.display, replace);
	writer.append = !replace;
	err = vfd_writer_write(&writer, bytes, len, rig_ms(rig));
	vfd_writer_close(&writer, rig_ms(rig));
	vfd_display_publish(&rig->loop.display, VFD_ALL_SCREENS, rig_ms(rig));

	return rig_update(rig) ?: err;
}

int rig_write(struct rig *rig, const char *text)
{
	return rig_send(rig, true, text, strlen(text));
}

int rig_append(struct rig *rig, const char *text)
{
	return rig_send(rig, false, text, strlen(text));
}

int rig_set(struct rig *rig, const char *name, const char *value)
{
	enum vfd_attr attr = vfd_attr_named(rig->model, name);

	if (attr == VFD_NR_ATTRS)
		return -EINVAL;
	return vfd_attr_store(&rig->loop.display, attr, value, rig_ms(rig)) ?: rig_update(rig);
}

const char *rig_get(const struct rig *rig, const char *name)
{
	static char value[VFD_ATTR_SIZE];

	vfd_attr_show(&rig->loop.display, vfd_attr_named(rig->model, name), value, rig_ms(rig));
	return value;
}

const char *rig_read(const struct rig *rig)
{
	static char text[VFD_MAX_READ + 1];

	text[vfd_display_read(&rig->loop.display, text)] = '\0';
	return text;
}
