// SPDX-License-Identifier: GPL-2.0
/*
 * A virtual module behind a port of the engine's.
 */

#include <sys/eventfd.h>

#include "virtual-bus.h"
#include "../vfdctl.h"

static struct virtual_bus *to_virtual(struct vfd_port *port)
{
	return container_of(port, struct virtual_bus, bus.port);
}

static int send_packet(struct vfd_port *port, const u8 *bytes, unsigned int len)
{
	struct vmod *module = &to_virtual(port)->module;

	vmod_packet_start(module);
	vmod_bytes(module, bytes, len);
	vmod_packet_end(module);
	return 0;
}

static struct vmod *lock_module(struct virtual_bus *virtual)
{
	pthread_mutex_lock(&virtual->lock);
	if (virtual->sent >= 0)
		vmod_advance(&virtual->module, vfd_now_ns());
	return &virtual->module;
}

static int unlock_module(struct virtual_bus *virtual)
{
	pthread_mutex_unlock(&virtual->lock);
	eventfd_write(virtual->sent, 1);
	return 0;
}

static int send_words(struct vfd_port *port, const u16 *words, unsigned int count)
{
	struct virtual_bus *virtual = to_virtual(port);
	struct vmod *module = lock_module(virtual);
	unsigned int i;

	if (module->config.wiring == VMOD_3WIRE) {
		vfd_send_packets(&virtual->connector, port, words, count, send_packet);
		return unlock_module(virtual);
	}

	for (i = 0; i < count; i++) {
		if (module->config.wiring == VMOD_M68)
			vmod_strobe(module, !(words[i] & VFD_WORD_COMMAND), words[i]);
		else
			vmod_byte(module, words[i]);
	}
	return unlock_module(virtual);
}

/* The only line is an LCD's backlight. */
static int set_line(struct vfd_port *port, enum vfd_line line, bool on)
{
	struct vmod *module = lock_module(to_virtual(port));

	vmod_drive(module, module->now_ns, VMOD_PIN_LIGHT, on ? VMOD_PIN_LIGHT : 0);
	return unlock_module(to_virtual(port));
}

static void skip_sleep(struct vfd_port *port, unsigned int us)
{
}

static void keep_module(struct vfd_bus *bus)
{
}

/* An LCD has the A00 mask, unless the name says that it has the other. */
static bool make_module(struct vmod *module, struct vfd_spec *spec)
{
	const struct vfd_spec_option *font = vfd_spec_find(spec, "font");
	const struct vfd_wiring *wiring = &spec->wiring;
	struct vmod_config config = {
		.model = vmod_find_model(wiring->model->name),
		.columns = wiring->columns,
		.rows = wiring->rows,
		.single_run = vfd_wiring_has(wiring, VFD_OPTION_SINGLE_RUN),
		.light_wired = true,
		.font_jumpers = wiring->model->backlit && font && !strcasecmp(font->value, "a02"),
	};

	if (config.model == VMOD_MODELS)
		return false;
	config.wiring = vmod_first_wiring(config.model);
	return vmod_init(module, &config);
}

void virtual_bus_init(struct virtual_bus *virtual, struct vfd_spec *spec, const char *name)
{
	must(vfd_result(vfd_spec_parse(spec, name) ?: vfd_spec_check_rest(spec, "")));
	if (!make_module(&virtual->module, spec))
		fail(STATUS_FAILED, "there is no virtual %s to draw on", spec->model->name);

	pthread_mutex_init(&virtual->lock, NULL);
	virtual->sent = -1;
	virtual->connector = spec->model->connector;
	virtual->bus = (struct vfd_bus){
		.port = { .send = send_words, .set_line = set_line, .sleep = skip_sleep },
		.fd = -1,
		.close = keep_module,
	};
	vfd_wiring_describe(&spec->wiring, &virtual->bus.port);
	virtual->bus.port.byte_us = 1;
	virtual->bus.port.lines = spec->model->connector.lines & BIT(VFD_LINE_BACKLIGHT);
}
