// SPDX-License-Identifier: GPL-2.0
/*
 * The list of modules.
 */

#include "models.h"

const struct vfd_model * const vfd_models[] = {
#define VFD_MODEL(model, ...)	&(model),
#include "list.h"
	NULL
};

/* Find a model by its name, in either letter case. Returns %NULL if there is none. */
const struct vfd_model *vfd_model_find(const char *name)
{
	const struct vfd_model * const *model = vfd_models;

	while (*model && strcasecmp((*model)->name, name))
		model++;
	return *model;
}
EXPORT_SYMBOL_GPL(vfd_model_find);

/* Whether the module's UART can be jumpered for @speed, in bit/s. */
bool vfd_model_has_speed(const struct vfd_model *model, unsigned int speed)
{
	unsigned int i;

	for (i = 0; i < VFD_MAX_SPEEDS; i++) {
		if (speed && model->connector.speeds[i] == speed)
			return true;
	}
	return false;
}
EXPORT_SYMBOL_GPL(vfd_model_has_speed);
