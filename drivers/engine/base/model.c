// SPDX-License-Identifier: GPL-2.0
/*
 * Look-ups in a model's description.
 */

#include "model.h"

/* Make a copy of a model describe the one module on @port: its glass and its glyph slots. */
void vfd_model_fit(struct vfd_model *copy, const struct vfd_port *port)
{
	copy->nr_slots += port->glyph_slots;
	copy->columns = port->columns ?: copy->columns;
	copy->rows = port->rows ?: copy->rows;

	if (copy->halves && copy->columns == VFD_HALVED_COLUMNS && copy->rows == 1 &&
	    !port->single_run)
		copy->protocol = copy->halves;
}

void vfd_model_send(const struct vfd_model *model, struct vfd_wire *wire, enum vfd_op op)
{
	const struct vfd_command *command = &model->protocol->commands[op];

	vfd_wire_put_command(wire, command->bytes, command->len);
	vfd_wire_settle(wire, command->settle_us);
}

/* The bytes that name the glyph slots, unless the engine had to move them. */
void vfd_model_slot_bytes(const struct vfd_model *model, u8 bytes[VFD_MAX_SLOTS])
{
	unsigned int slot;

	for (slot = 0; slot < model->nr_slots; slot++)
		bytes[slot] = model->slot_bytes ? model->slot_bytes[slot] : slot;
}

/* Whether what @byte shows depends on the national set. */
bool vfd_model_is_national(const struct vfd_model *model, u8 byte)
{
	return model->countries && byte && strchr(model->countries->bytes, byte);
}

/* The character that a ROM byte shows, or 0 if nobody knows. */
u32 vfd_model_char(const struct vfd_model *model, unsigned int table, unsigned int country,
		   u8 byte)
{
	const char *bytes;

	if (!country || !vfd_model_is_national(model, byte))
		return vfd_rom_char(model->tables[table], byte);

	bytes = model->countries->bytes;
	return model->countries->chars[country * strlen(bytes) + (strchr(bytes, byte) - bytes)];
}
