// SPDX-License-Identifier: GPL-2.0
/*
 * What the engine knows of its models, for vfdctl doctor.
 */

#include "internal.h"

static_assert(VFD_VALUE_SIZE == VFD_ATTR_SIZE, "a value fits");

/* Returns false if @index is one past the last model. */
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
		.spi = model->connector.interfaces & BIT(VFD_INTERFACE_3WIRE),
	};
	return true;
}
