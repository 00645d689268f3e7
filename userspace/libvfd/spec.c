// SPDX-License-Identifier: GPL-2.0
/*
 * The name of a display that has no kernel driver.
 */

#include "bus.h"

int vfd_spec_find_model(struct vfd_spec *spec, const char *name)
{
	const struct vfd_model * const *model;
	char known[VFD_ATTR_SIZE];
	size_t len = 0;

	spec->model = vfd_model_find(name);
	if (spec->model)
		return 0;

	for (model = vfd_models; *model; model++)
		len += scnprintf(known + len, sizeof(known) - len, " %s", (*model)->name);
	return vfd_fail(-EINVAL, "there is no model '%s'; the models are:%s", name, known);
}

static struct vfd_option *find(struct vfd_spec *spec, const char *name)
{
	unsigned int i;

	for (i = 0; i < spec->nr_options; i++) {
		if (!strcmp(spec->options[i].name, name))
			return &spec->options[i];
	}
	return NULL;
}

/* A comma before a digit is part of a list, as in data=6,13,19,26 or marks=0,3-5. */
static char *next_field(char **rest)
{
	char *field = *rest, *comma = strchr(field, ',');

	while (comma && isdigit((u8)comma[1]))
		comma = strchr(comma + 1, ',');

	*rest = comma ? comma + 1 : NULL;
	if (comma)
		*comma = '\0';
	return field;
}

int vfd_spec_parse(struct vfd_spec *spec, const char *name)
{
	char *rest = spec->text, *field, *word;
	int err;

	if (strlen(name) >= sizeof(spec->text))
		return vfd_fail(-EINVAL, "the display's name is too long");
	*spec = (struct vfd_spec){};
	strcpy(spec->text, name);

	field = strsep(&rest, ",");
	word = strsep(&field, ":");
	spec->device = field ?: "";
	err = vfd_spec_find_model(spec, word);

	while (rest && !err) {
		field = next_field(&rest);
		word = strsep(&field, "=");

		if (find(spec, word))
			err = vfd_fail(-EINVAL, "the option '%s' is given twice", word);
		else if (spec->nr_options == VFD_MAX_OPTIONS)
			err = vfd_fail(-EINVAL, "the display's name has too many options");
		else
			spec->options[spec->nr_options++] =
				(struct vfd_option){ .name = word, .value = field ?: "" };
	}
	return err;
}

/* The option's value, or %NULL if it is not given. */
const char *vfd_spec_take(struct vfd_spec *spec, const char *name)
{
	struct vfd_option *option = find(spec, name);

	if (!option)
		return NULL;
	option->taken = true;
	return option->value;
}

int vfd_spec_take_flag(struct vfd_spec *spec, const char *name, bool *flag)
{
	const char *value = vfd_spec_take(spec, name);

	*flag = value;
	if (value && *value)
		return vfd_fail(-EINVAL, "%s takes no value; give it alone, or leave it out", name);
	return 0;
}

/* What the bus did not take must be settings. @taken lists the bus's own, for the message. */
int vfd_spec_check_rest(const struct vfd_spec *spec, const char *taken)
{
	const struct vfd_option *option;

	for (option = spec->options; option < spec->options + spec->nr_options; option++) {
		if (!option->taken && vfd_attr_find(spec->model, option->name) == VFD_NR_ATTRS)
			return vfd_fail(-EINVAL, "a %s has no option '%s' here; it takes %s%s%s",
					spec->model->name, option->name, taken,
					*taken ? ", and " : "", "settings such as brightness=50");
	}
	return 0;
}
