// SPDX-License-Identifier: GPL-2.0
/*
 * The name of a display that has no kernel driver.
 */

#include "bus/shared/backpack.h"
#include "engine/base/number.h"
#include "spec.h"

const char * const vfd_option_names[VFD_NR_OPTIONS] = {
	[VFD_PIN_WR]			= "wr_pin",
	[VFD_PIN_RD]			= "rd_pin",
	[VFD_PIN_ENABLE]		= "e_pin",
	[VFD_PIN_SEL]			= "sel_pin",
	[VFD_PIN_RS]			= "rs_pin",
	[VFD_PIN_RW]			= "rw_pin",
	[VFD_PIN_BUSY]			= "busy_pin",
	[VFD_PIN_CS]			= "cs_pin",
	[VFD_PIN_SCK]			= "sck_pin",
	[VFD_PIN_SDA]			= "sda_pin",
	[VFD_PIN_DATA]			= "data_pins",
	[VFD_PIN_CONVERTER]		= "enable_pin",
	[VFD_PIN_RESET]			= "reset_pin",
	[VFD_PIN_TEST]			= "test_pin",
	[VFD_PIN_BACKLIGHT]		= "backlight_pin",
	[VFD_OPTION_SPEED]		= "baud",
	[VFD_OPTION_PARITY]		= "parity",
	[VFD_OPTION_CLOCK]		= "speed",
	[VFD_OPTION_REVERSE]		= "reverse",
	[VFD_OPTION_5V_TOLERANT]	= "tolerates_5v",
	[VFD_OPTION_GLYPH_SLOTS]	= "glyph_slots",
	[VFD_OPTION_COLUMNS]		= "size",
	[VFD_OPTION_SINGLE_RUN]		= "single_run",
	[VFD_OPTION_BACKPACK]		= "backpack",
	[VFD_OPTION_ADDRESS]		= "addr",
};

static int find_model(struct vfd_spec *spec, const char *name)
{
	const struct vfd_model * const *model;
	char known[256];
	size_t len = 0;

	spec->model = vfd_model_find(name);
	if (spec->model)
		return 0;

	for (model = vfd_models; *model; model++)
		len += scnprintf(known + len, sizeof(known) - len, " %s", (*model)->name);
	return vfd_fail(-EINVAL, "there is no model '%s'; the models are:%s", name, known);
}

struct vfd_spec_option *vfd_spec_find(struct vfd_spec *spec, const char *name)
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

static int take_size(struct vfd_spec *spec)
{
	const char *text = vfd_spec_take(spec, "size"), *at = text;
	struct vfd_wiring *wiring = &spec->wiring;

	if (spec->model->halves && vfd_spec_take(spec, "single_run"))
		wiring->given |= BIT(VFD_OPTION_SINGLE_RUN);
	if (!text)
		return 0;

	wiring->given |= BIT(VFD_OPTION_COLUMNS) | BIT(VFD_OPTION_ROWS);
	if (vfd_take_number(&at, &wiring->columns) && tolower((u8)*at++) == 'x' &&
	    vfd_take_number(&at, &wiring->rows) && !*at)
		return 0;
	return vfd_fail(-EINVAL, "size cannot be '%s'; it takes columns and rows, such as 20x4",
			text);
}

/* Take the size and the glyph slots. They need no bus, so a virtual module has them too. */
static int take_glass(struct vfd_spec *spec)
{
	struct vfd_wiring *wiring = &spec->wiring;
	const char *text = spec->model->optional_slots ? vfd_spec_take(spec, "glyph_slots") : NULL;

	wiring->model = spec->model;
	wiring->names = vfd_option_names;
	if (text && (!vfd_take_number(&text, &wiring->glyph_slots) || *text))
		wiring->glyph_slots = UINT32_MAX;
	return take_size(spec) ?:
	       vfd_wiring_check_glass(wiring) ? vfd_fail(-EINVAL, "%s", wiring->why) : 0;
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
	err = find_model(spec, word);

	while (rest && !err) {
		field = next_field(&rest);
		word = strsep(&field, "=");

		if (vfd_spec_find(spec, word))
			err = vfd_fail(-EINVAL, "the option '%s' is given twice", word);
		else if (spec->nr_options == VFD_MAX_OPTIONS)
			err = vfd_fail(-EINVAL, "the display's name has too many options");
		else
			spec->options[spec->nr_options++] =
				(struct vfd_spec_option){ .name = word, .value = field ?: "" };
	}
	return err ?: take_glass(spec);
}

/* Mark an option as used, and return its value; or %NULL if it is not given. */
const char *vfd_spec_take(struct vfd_spec *spec, const char *name)
{
	struct vfd_spec_option *option = vfd_spec_find(spec, name);

	if (!option)
		return NULL;
	option->taken = true;
	return option->value;
}

/* Numbers and ranges, such as 6,13-15. Returns how many lines; 0 if it is no such list. */
static unsigned int parse_list(const char *text, unsigned int offsets[VFD_MAX_LINES])
{
	unsigned int count = 0;
	u32 first, last;

	do {
		if (!vfd_take_range(&text, &first, &last) || last - first >= VFD_MAX_LINES - count)
			return 0;
		while (first <= last)
			offsets[count++] = first++;
	} while (*text++ == ',');

	return text[-1] ? 0 : count;
}

static bool parse_address(const char *text, u32 *address)
{
	unsigned long value;
	char *end;

	value = strtoul(text, &end, 0);
	*address = value;
	return !*end && vfd_i2c_is_expander(value);
}

static int parse_option(struct vfd_spec *spec, enum vfd_option option, const char *value)
{
	struct vfd_wiring *wiring = &spec->wiring;
	const char *end = value, *takes = NULL;

	if (option == VFD_PIN_DATA) {
		wiring->data_lines = parse_list(value, spec->offsets[option]);
	} else if (option < VFD_NR_PINS) {
		if (parse_list(value, spec->offsets[option]) != 1)
			takes = "one line's number";
	} else if (option == VFD_OPTION_SPEED || option == VFD_OPTION_CLOCK) {
		u32 *number = option == VFD_OPTION_SPEED ? &wiring->speed : &spec->clock_hz;

		if (!vfd_take_number(&end, number) || *end)
			takes = "a number";
	} else if (option == VFD_OPTION_PARITY) {
		wiring->parity_name = value;
		if (!strcasecmp(value, "none"))
			return 0;
	} else if (option == VFD_OPTION_BACKPACK) {
		wiring->backpack_name = value;
	} else if (option == VFD_OPTION_ADDRESS) {
		if (!parse_address(value, &spec->address))
			takes = VFD_I2C_ADDRESSES;
	} else if (*value && option != VFD_OPTION_GLYPH_SLOTS && option != VFD_OPTION_COLUMNS) {
		takes = "no value; give it alone, or leave it out";
	}

	wiring->given |= BIT(option);
	return takes ? vfd_fail(-EINVAL, "%s cannot be '%s'; it takes %s", wiring->names[option],
				value, takes) : 0;
}

/* Fill in and check @spec->wiring. A bus calls this before it opens anything. */
int vfd_spec_take_wiring(struct vfd_spec *spec, enum vfd_bus_type bus)
{
	struct vfd_wiring *wiring = &spec->wiring;
	enum vfd_option option;
	int err = 0;

	wiring->bus = bus;
	wiring->others = "and settings such as brightness=50";
	wiring->lacking = bus == VFD_BUS_UART ? BIT(VFD_NR_PINS) - 1 : 0;
	for (option = 0; option < VFD_NR_OPTIONS && !err; option++) {
		const char *name = vfd_option_names[option];
		const char *value = name ? vfd_spec_take(spec, name) : NULL;

		if (value)
			err = parse_option(spec, option, value);
	}
	if (!err && vfd_wiring_check(wiring))
		err = vfd_fail(-EINVAL, "%s", wiring->why);
	return err ?: vfd_spec_check_rest(spec, wiring->takes);
}

/* Refuse any option that the bus did not take and that is no setting. @taken is for the message. */
int vfd_spec_check_rest(const struct vfd_spec *spec, const char *taken)
{
	const struct vfd_spec_option *option;

	for (option = spec->options; option < spec->options + spec->nr_options; option++) {
		if (!option->taken && vfd_attr_named(spec->model, option->name) == VFD_NR_ATTRS)
			return vfd_fail(-EINVAL, "a %s has no option '%s' here; it takes %s",
					spec->model->name, option->name,
					*taken ? taken : "settings such as brightness=50");
	}
	return 0;
}
