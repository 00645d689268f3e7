// SPDX-License-Identifier: GPL-2.0
/*
 * What the engine knows of models, settings and characters, for vfdctl.
 */

#include "engine/decode/cluster.h"
#include "engine/render/font.h"
#include "internal.h"

#define THUMBS_UP	0x1f44d	/* any emoji that takes a skin tone */

static_assert(VFD_VALUE_SIZE == VFD_ATTR_SIZE, "a value fits");

/* False after the last. */
bool vfd_model_facts(unsigned int index, struct vfd_model_facts *facts)
{
	static const char * const compatibles[] = {
#define VFD_MODEL(model, vendor, part)	vendor "," part,
#include "models/list.h"
	};
	const struct vfd_model *model = vfd_models[index];

	if (!model)
		return false;

	*facts = (struct vfd_model_facts){
		.name = model->name,
		.compatible = compatibles[index],
		.columns = model->columns,
		.rows = model->rows,
		.slots = model->nr_slots,
		.spi = model->connector.interfaces & BIT(VFD_INTERFACE_3WIRE),
	};
	static_assert(sizeof(facts->speeds) > sizeof(model->connector.speeds), "a 0 follows");
	memcpy(facts->speeds, model->connector.speeds, sizeof(model->connector.speeds));
	return true;
}

/* Every name that some display has for vfd_get(), in turn; then %NULL. */
const char *vfd_value_name(unsigned int index, bool *writable)
{
	static const char * const others[] = { "charlcd", "label", "status", NULL };

	*writable = index < VFD_NR_ATTRS ? vfd_attr_is_writable(index) : index == VFD_NR_ATTRS;
	return index < VFD_NR_ATTRS ? vfd_attr_name(index) : others[index - VFD_NR_ATTRS];
}

/* @font is that setting's value. */
unsigned int vfd_ways_to_show(const struct vfd *vfd, const char *font, u32 ch)
{
	const struct vfd_model *model = vfd->model;
	unsigned int table, ways = 0, found = VFD_IN_FIRST_TABLE | VFD_IN_ROM;
	u32 cells[VFD_CLUSTER_CELLS];
	struct vfd_glyph glyph;

	/* A ligature, a flag's letter and a skin tone show as something else. */
	if (ch > '~' && (vfd_cluster_cells(&(u32){ THUMBS_UP }, ch, cells) != 1 || *cells != ch))
		ways = VFD_HAS_STAND_IN;

	for (table = 0; model && table < model->nr_tables; table++) {
		if (strcmp(font, "auto") ? strcmp(font, model->tables[table]->name) :
					   !vfd_model_is_sure_of(model, table))
			continue;
		if (vfd_rom_code(model->tables[table], vfd_char_fold(ch)) >= 0)
			ways |= found;
		found = VFD_IN_ROM;
	}

	return ways | (vfd_char_glyph(vfd_char_fold(ch), &glyph) ? VFD_IN_FONT : 0) |
	       (vfd_char_standin(ch) ? VFD_HAS_STAND_IN : 0);
}

/* The lowest code that prints a character of the ROM. */
unsigned int vfd_first_code(const struct vfd *vfd)
{
	return ' ' - (vfd->model ? vfd->model->protocol->low_codes : 0);
}

bool vfd_has_eighth_row(const struct vfd *vfd)
{
	return vfd->model && vfd->model->eighth_row;
}

/* Its /dev/vfdN; %NULL if it is not one of the kernel's. */
const char *vfd_path(const struct vfd *vfd)
{
	return vfd->backend == &vfd_device_backend ? vfd->path : NULL;
}

/* A descriptor that gives POLLHUP when the display goes, if it can be polled; or -1. */
int vfd_hangup_fd(const struct vfd *vfd)
{
	return vfd->fd;
}
