// SPDX-License-Identifier: GPL-2.0
/*
 * A virtual module behind a port of the engine's.
 */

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

int virtual_bus_send(struct vfd_port *port, const u16 *words, unsigned int count)
{
	struct vmod *module = &to_virtual(port)->module;
	unsigned int i;

	if (module->config.wiring == VMOD_3WIRE)
		return vfd_send_packets(&to_virtual(port)->connector, port, words, count,
					send_packet);

	for (i = 0; i < count; i++) {
		if (module->config.wiring == VMOD_M68)
			vmod_strobe(module, !(words[i] & VFD_WORD_COMMAND), words[i]);
		else
			vmod_byte(module, words[i]);
	}
	return 0;
}

/* The only line is an LCD's backlight. */
int virtual_bus_set_line(struct vfd_port *port, enum vfd_line line, bool on)
{
	struct vmod *module = &to_virtual(port)->module;

	vmod_drive(module, module->now_ns, VMOD_PIN_LIGHT, on ? VMOD_PIN_LIGHT : 0);
	return 0;
}

static void skip_sleep(struct vfd_port *port, unsigned int us)
{
}

static void keep_module(struct vfd_bus *bus)
{
}

/* An LCD has the A00 mask, unless the name says that it has the other. */
static bool make_module(struct vmod *module, const struct vfd_wiring *wiring, const char *font)
{
	struct vmod_config config = {
		.model = vmod_find_model(wiring->model->name),
		.columns = wiring->columns,
		.rows = wiring->rows,
		.single_run = vfd_wiring_has(wiring, VFD_OPTION_SINGLE_RUN),
		.light_wired = true,
		.font_jumpers = wiring->model->backlit && !strcasecmp(font, "a02"),
	};

	if (config.model == VMOD_MODELS)
		return false;
	config.wiring = vmod_first_wiring(config.model);
	return vmod_init(module, &config);
}

static const char *font_of(const struct vfd_spec *spec)
{
	unsigned int i;

	for (i = 0; i < spec->nr_options; i++) {
		if (!strcmp(spec->options[i].name, "font"))
			return spec->options[i].value;
	}
	return "";
}

void virtual_bus_init(struct virtual_bus *virtual, struct vfd_spec *spec, const char *name)
{
	int err = vfd_spec_parse(spec, name) ?: vfd_spec_check_rest(spec, "");

	if (err)
		fail_as_library(-err);
	if (!make_module(&virtual->module, &spec->wiring, font_of(spec)))
		fail(STATUS_FAILED, "there is no virtual %s to draw on", spec->model->name);

	virtual->connector = spec->model->connector;
	virtual->bus = (struct vfd_bus){
		.port = { .send = virtual_bus_send, .sleep = skip_sleep, .byte_us = 1 },
		.fd = -1,
		.close = keep_module,
	};
	vfd_wiring_describe(&spec->wiring, &virtual->bus.port);
	virtual->bus.port.lines = spec->model->connector.lines & BIT(VFD_LINE_BACKLIGHT);
	virtual->bus.port.set_line = virtual_bus_set_line;
}
