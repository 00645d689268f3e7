// SPDX-License-Identifier: GPL-2.0
/* A bus that ends in a virtual module, which is as faulty as $TRAITS says. */
#include <err.h>
#include <pthread.h>

#include "bus.h"
#include "spec.h"
#include "owner.h"

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static struct vmod module;

bool module_is(const char *word)
{
	return strstr(getenv("TRAITS") ?: "", word);
}

static void send_word(u16 word)
{
	bool is_command = word & VFD_WORD_COMMAND;
	u8 byte = word;

	if (module_is("stuck-line") && !is_command && islower(byte))
		byte |= 1;

	if (is_command || module.config.model == VMOD_20T202DA2JA)
		vmod_packet_start(&module);
	if (module.config.model == VMOD_20T202DA2JA)
		vmod_byte(&module, is_command ? 0xf8 : 0xfa);
	if (module.config.wiring == VMOD_M68)
		vmod_strobe(&module, !is_command, byte);
	else
		vmod_byte(&module, byte);
}

static int send_words(struct vfd_port *port, const u16 *words, unsigned int count)
{
	pthread_mutex_lock(&lock);
	while (count--)
		send_word(*words++);
	vmod_packet_end(&module);
	pthread_mutex_unlock(&lock);
	return 0;
}

static int set_light(struct vfd_port *port, enum vfd_line line, bool on)
{
	pthread_mutex_lock(&lock);
	vmod_drive(&module, 0, VMOD_PIN_LIGHT, on != module_is("inverted-light") ? ~0 : 0);
	pthread_mutex_unlock(&lock);
	return 0;
}

static void spoil(struct vmod_cell *cell)
{
	if (module_is("no-glyphs") && cell->kind == VMOD_CELL_GLYPH)
		cell->dots = 0;
	if (module_is("other-rom") && cell->kind != VMOD_CELL_GLYPH && cell->code >= 0x80 &&
	    cell->dots != VMOD_ALL_DOTS)
		cell->dots >>= 1;
}

void look(struct vmod_glass *glass)
{
	pthread_mutex_lock(&lock);
	vmod_glass(&module, glass);
	pthread_mutex_unlock(&lock);

	for (unsigned int i = 0; i < glass->columns * glass->rows; i++)
		spoil(&glass->cell[i]);
	for (unsigned int i = 0; module_is("swapped-rows") && i < glass->columns; i++) {
		struct vmod_cell top = glass->cell[i];

		glass->cell[i] = glass->cell[glass->columns + i];
		glass->cell[glass->columns + i] = top;
	}
	if (module_is("dead-dot") && glass->cell[0].dots == VMOD_ALL_DOTS)
		glass->cell[0].dots--;
	if (module_is("no-dimming") && glass->brightness)
		glass->brightness = 100;
	if (module_is("no-cursor"))
		glass->cursor = VMOD_CURSOR_OFF;
	if (module_is("no-marks"))
		glass->marks = 0;
}

static void pass_time(struct vfd_port *port, unsigned int us)
{
}

static void sum_up(struct vfd_bus *bus)
{
	fprintf(stderr, "%u faults, %u glyphs%s%s\n", module.faults.count, module.count.glyphs,
		module.faults.count ? ": " : "", module.faults.first.text);
}

/* The linker puts this in the place of vfd_tty_open(). */
int __wrap_vfd_tty_open(struct vfd_spec *spec, struct vfd_bus **bus);

int __wrap_vfd_tty_open(struct vfd_spec *spec, struct vfd_bus **bus)
{
	static struct vfd_bus wire = {
		.port.send = send_words, .port.sleep = pass_time, .port.byte_us = 1,
		.port.set_line = set_light, .close = sum_up,
	};
	struct vmod_config config = {
		.model = vmod_find_model(spec->model->name), .reversed = module_is("reversed"),
		.columns = spec->wiring.columns, .rows = spec->wiring.rows,
		.single_run = module_is("one-run"), .font_jumpers = module_is("a02"),
		.light_wired = spec->model->backlit,
	};

	if (module_is("glass=") &&
	    sscanf(strchr(getenv("TRAITS"), '='), "=%hhux%hhu", &config.columns, &config.rows) != 2)
		errx(2, "glass= takes a size");
	if (module_is("readings="))
		config.readings = strtoul(strchr(getenv("TRAITS"), '=') + 1, NULL, 0);
	if (config.model < VMOD_MODELS)
		config.wiring = vmod_first_wiring(config.model);
	if (!vmod_init(&module, &config))
		errx(2, "there is no virtual %s", spec->model->name);
	vmod_power(&module, 0, !module_is("unplugged"));
	if (!module_is("scripted"))
		start_owner();

	vfd_wiring_describe(&spec->wiring, &wire.port);
	wire.port.reverse_columns = vfd_spec_take(spec, "reverse");
	wire.port.lines = spec->model->connector.lines & BIT(VFD_LINE_BACKLIGHT);
	*bus = &wire;
	return 0;
}
