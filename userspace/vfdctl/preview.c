// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl preview: libvfd on a bus that ends in one of the tests' virtual modules.
 */

#include <sys/ioctl.h>
#include <unistd.h>

#include "bus.h"
#include "vfdctl.h"
#include "virtual/host/draw.h"

static struct vmod module;

static int send_words(struct vfd_port *port, const u16 *words, unsigned int count)
{
	bool framed = module.config.wiring == VMOD_3WIRE;
	unsigned int i, len;

	for (; count; count -= len, words += len) {
		len = vfd_frame_words(words, count);
		if (framed)
			vmod_frame_start(&module);
		for (i = 0; i < len; i++) {
			if (module.config.wiring == VMOD_M68)
				vmod_strobe(&module, !(words[i] & VFD_WORD_COMMAND), words[i]);
			else
				vmod_byte(&module, words[i]);
		}
		if (framed)
			vmod_frame_end(&module);
	}
	return 0;
}

static void skip_sleep(struct vfd_port *port, unsigned int us)
{
}

static void keep_module(struct vfd_bus *bus)
{
}

static void make_module(const struct vfd_model *model)
{
	struct vmod_config config = { .wiring = VMOD_UART };

	while (config.model < VMOD_MODELS && strcmp(vmod_model_name(config.model), model->name))
		config.model++;
	if (model->wiring.interfaces & BIT(VFD_INTERFACE_HD44780))
		config.wiring = VMOD_M68;
	if (model->wiring.interfaces & BIT(VFD_INTERFACE_3WIRE))
		config.wiring = VMOD_3WIRE;

	if (config.model == VMOD_MODELS || !vmod_init(&module, &config))
		fail(STATUS_FAILED, "there is no virtual %s to draw on", model->name);
}

/* @name is MODEL[,SETTING=VALUE]... A marquee stands at its start. */
struct vfd *preview_open(const char *name)
{
	static struct vfd_bus bus = {
		.port = { .send = send_words, .sleep = skip_sleep, .byte_us = 1 },
		.close = keep_module,
	};
	struct vfd_spec spec;
	struct vfd *vfd;
	int err = vfd_spec_parse(&spec, name) ?: vfd_spec_check_rest(&spec, "");

	if (!err) {
		make_module(spec.model);
		err = vfd_direct_open(&spec, &bus, &vfd);
	}
	if (err)
		fail_as_library(-err);

	must(vfd_set(vfd, "scroll_step_ms", "0"));
	return vfd;
}

/* Close it, and draw its glass: with half blocks where they fit, as they are easier to read. */
void preview_close(struct vfd *vfd, const struct args *args)
{
	struct winsize terminal = {};
	struct vmod_glass glass;
	bool blocks;

	must(vfd_close(vfd));
	vmod_glass(&module, &glass);

	ioctl(STDOUT_FILENO, TIOCGWINSZ, &terminal);
	blocks = args->blocks || terminal.ws_col >= vmod_draw_width(&glass, VMOD_DRAW_BLOCKS);
	vmod_draw(stdout, &glass, blocks ? VMOD_DRAW_BLOCKS : VMOD_DRAW_BRAILLE,
		  isatty(STDOUT_FILENO) && !getenv("NO_COLOR"));
}

int run_preview(const struct args *args)
{
	const struct layout layout = layout_for(preview_open(args->words[0]), args, ALIGN_LEFT);
	struct text text = read_text(args, 1);

	layout_print(&layout, text, 0);
	free(text.bytes);
	preview_close(layout.vfd, args);

	return STATUS_OK;
}
