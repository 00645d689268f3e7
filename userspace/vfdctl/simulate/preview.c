// SPDX-License-Identifier: GPL-2.0
/*
 * Previews: libvfd on a bus that ends in a virtual module.
 */

#include <sys/ioctl.h>
#include <unistd.h>

#include "virtual-bus.h"
#include "../text/strings.h"
#include "virtual/host/draw.h"

static struct virtual_bus virtual;

/* @name is MODEL[,SETTING=VALUE]... A marquee stands at its start. */
struct vfd *preview_open(const char *name)
{
	struct vfd_spec spec;
	struct vfd *vfd;

	virtual_bus_init(&virtual, &spec, name);
	must(vfd_result(vfd_direct_open(&spec, &virtual.bus, &vfd)));
	must(vfd_set(vfd, "scroll_step_ms", "0"));
	return vfd;
}

/* Open a blank virtual display with the model, size and glyph slots of @vfd. */
struct vfd *preview_open_like(struct vfd *vfd)
{
	struct text name = {};
	struct vfd *copy;

	text_printf(&name, "%s", get(vfd, "model"));
	text_printf(&name, ",size=%s", get(vfd, "columns"));
	text_printf(&name, "x%s", get(vfd, "rows"));
	if (vfd->model && vfd->model->optional_slots)
		text_printf(&name, ",glyph_slots=%s", get(vfd, "glyph_slots"));
	copy = preview_open(name.bytes);
	free(name.bytes);
	return copy;
}

/* Close a virtual display, and draw it. Half blocks are used where they fit. */
void preview_close(struct vfd *vfd, const struct args *args)
{
	struct winsize terminal = {};
	struct vmod_glass glass;
	bool blocks;

	must(vfd_close(vfd));
	vmod_glass(&virtual.module, &glass);

	ioctl(STDOUT_FILENO, TIOCGWINSZ, &terminal);
	blocks = args->blocks || terminal.ws_col >= vmod_draw_width(&glass, VMOD_DRAW_BLOCKS);
	vmod_draw(stdout, &glass, blocks ? VMOD_DRAW_BLOCKS : VMOD_DRAW_BRAILLE,
		  isatty(STDOUT_FILENO) && !getenv("NO_COLOR"));
}

/* The models that can be previewed, which are all that libvfd has. */
void list_models(void)
{
	const struct vfd_model * const *model;
	unsigned int i;

	puts("MODEL          SIZE  SLOTS BAUD");
	for (model = vfd_models; *model; model++) {
		const struct vfd_connector *connector = &(*model)->connector;

		printf("%-14s %2ux%-2u %5u", (*model)->name, (*model)->columns, (*model)->rows,
		       (*model)->nr_slots);
		for (i = 0; i < ARRAY_SIZE(connector->speeds) && connector->speeds[i]; i++)
			printf(" %u", connector->speeds[i]);
		putchar('\n');
	}
}
