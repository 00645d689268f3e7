/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A whole display on the host: the engine, wired to a virtual module, on a
 * virtual clock. The Makefile here builds programs from it.
 */
#ifndef RIG_H
#define RIG_H

#include "../../../drivers/bus/shared/backpack.h"
#include "../../../drivers/bus/shared/strobe.h"
#include "../../../drivers/engine/panel/loop.h"
#include "../../../drivers/engine/screen/attr.h"
#include "../../../drivers/engine/screen/read.h"
#include "../../../drivers/engine/terminal/writer.h"
#include "../../../drivers/models/models.h"
#include "../../../userspace/virtual/vmod.h"

#define NS_PER_US	1000ULL
#define NS_PER_MS	1000000ULL

/**
 * struct wiring - one way to connect one module
 * @name: For messages.
 * @model: The driver's description.
 * @config: The virtual module's.
 * @pins: As &vfd_strobe.pins.
 * @readable: As &vfd_strobe.readable.
 * @lines: As &vfd_port.lines.
 * @glyph_slots: As &vfd_port.glyph_slots.
 * @i2c_hz: The clock of a board's bus, if it is not 100 kHz.
 * @i2c_longest: The longest write that its adapter takes, if there is a limit.
 */
struct wiring {
	const char *name;
	const struct vfd_model *model;
	struct vmod_config config;
	unsigned int pins;
	bool readable;
	unsigned int lines;
	unsigned int glyph_slots;
	unsigned int i2c_hz;
	unsigned int i2c_longest;
};

/* The first are one of each module, in the order of &enum vmod_model. */
extern const struct wiring wirings[];
extern const unsigned int nr_wirings;

/* These declare @wiring. */
#define for_first_wirings(count) \
	for (const struct wiring *wiring = wirings; wiring < wirings + (count); wiring++)
#define for_each_wiring()	for_first_wirings(nr_wirings)
#define for_each_module()	for_first_wirings(VMOD_MODELS)

/**
 * struct rig - a display
 * @wiring: How it is connected.
 * @vmod: The module. Its time is the rig's clock.
 * @loop: The engine.
 * @model: The engine's copy of the wiring's model.
 * @port: The way there.
 * @strobe: Part of that, on a parallel bus.
 * @backpack: Likewise on I2C.
 * @next_ms: When the view changes by itself.
 * @error: Makes the port fail with it, while it is not 0.
 * @watch: Called after each byte, or each write strobe. Optional.
 * @data: For @watch.
 * @used: How much of @arrays.
 * @arrays: The block of the engine's arena, with room for its red zones.
 */
struct rig {
	const struct wiring *wiring;
	struct vmod vmod;
	struct vfd_loop loop;
	const struct vfd_model *model;
	struct vfd_port port;
	struct vfd_strobe strobe;
	struct vfd_backpack backpack;
	u64 next_ms;
	int error;
	void (*watch)(struct rig *rig);
	void *data;
	size_t used;
	u64 arrays[1 << 18];
};

static inline u64 rig_ms(const struct rig *rig)
{
	return rig->vmod.now_ns / NS_PER_MS;
}

/* ports.c, for rig.c */
void rig_connect(struct rig *rig);

/* Power on. @seed picks the RAM's noise and the font jumpers. Nothing is sent. */
void rig_init(struct rig *rig, const struct wiring *wiring, u32 readings, u32 seed);

/* The same, and then what a probe does. The module's counters start from there. */
void rig_probe(struct rig *rig, const struct wiring *wiring, u32 readings, u32 seed);

/* A copy only works once it is copied back. */
void rig_copy(struct rig *to, const struct rig *from);

/* False if @font, as in &vfd_settings.font, names a ROM that this LCD does not have. */
bool rig_has_font(const struct rig *rig, unsigned int font);

/* As after a suspend without power. */
void rig_resume(struct rig *rig);

/* The worker. Send what is published, and no refresh. Returns the panel's result. */
int rig_update(struct rig *rig);

/* Let it run for @ms, refreshes and all. Returns its first error. */
int rig_run(struct rig *rig, u64 ms);

/* The same through the loop, as the drivers do. Returns how many jobs it did. */
unsigned int rig_work(struct rig *rig, u64 ms);

/* When it would wake next. */
u64 rig_due_ms(const struct rig *rig);

/* What users do. Each ends with rig_update(). */
int rig_send(struct rig *rig, bool replace, const void *bytes, size_t len);
int rig_write(struct rig *rig, const char *text);	/* printf text > /dev/vfd0 */
int rig_append(struct rig *rig, const char *text);	/* printf text >> /dev/vfd0 */
int rig_set(struct rig *rig, const char *name, const char *value);

/* These return a buffer that the next call of the same function reuses. */
const char *rig_get(const struct rig *rig, const char *name);
const char *rig_read(const struct rig *rig);

#endif
