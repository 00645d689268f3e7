// SPDX-License-Identifier: GPL-2.0
/*
 * The options of a module on GPIO lines, checked before any line is driven.
 */

#include "engine/base/number.h"
#include "wiring.h"

#define PIN(name)	BIT(VFD_PIN_##name)

const struct vfd_role vfd_roles[VFD_NR_ROLES] = {
	[VFD_PIN_WR]		= { "wr_pin", VFD_LINES_HIGH },
	[VFD_PIN_RD]		= { "rd_pin", VFD_LINES_HIGH },
	[VFD_PIN_ENABLE]	= { "e_pin", VFD_LINES_LOW },
	[VFD_PIN_SEL]		= { "sel_pin", VFD_LINES_HIGH },
	[VFD_PIN_RS]		= { "rs_pin", VFD_LINES_LOW },
	[VFD_PIN_RW]		= { "rw_pin", VFD_LINES_LOW },
	[VFD_PIN_BUSY]		= { "busy_pin", VFD_LINES_INPUT },
	[VFD_PIN_RESET]		= { "reset_pin", VFD_LINES_HIGH },
	[VFD_PIN_TEST]		= { "test_pin", VFD_LINES_HIGH },
	[VFD_PIN_CS]		= { "cs_pin", VFD_LINES_HIGH },
	[VFD_PIN_SCK]		= { "sck_pin", VFD_LINES_HIGH },
	[VFD_PIN_SDA]		= { "sda_pin", VFD_LINES_LOW },
	[VFD_PIN_DATA]		= { "data_pins", VFD_LINES_LOW },
};

struct port {
	unsigned int needed;
	unsigned int optional;
	const char *flag;
	const char *example;
};

static const struct port parallel = {
	PIN(DATA) | PIN(WR), PIN(SEL) | PIN(BUSY), NULL, "data_pins=16,17,22-27,wr_pin=5",
}, m68 = {
	PIN(DATA) | PIN(RS) | PIN(ENABLE), PIN(RW), "tolerates_5v",
	"data_pins=6,13,19,26,rs_pin=20,e_pin=21",
}, i80 = {
	PIN(DATA) | PIN(RS) | PIN(WR), PIN(RD), "tolerates_5v",
	"data_pins=6,13,19,26,rs_pin=20,wr_pin=5",
}, three_wire = {
	PIN(CS) | PIN(SCK) | PIN(SDA), 0, "reverse", "cs_pin=8,sck_pin=11,sda_pin=10",
};

static const struct port *find_port(struct vfd_spec *spec)
{
	unsigned int interfaces = spec->model->wiring.interfaces;

	if (interfaces & BIT(VFD_INTERFACE_HD44780))
		return vfd_spec_take(spec, "wr_pin") ? &i80 : &m68;
	if (interfaces & BIT(VFD_INTERFACE_PARALLEL))
		return &parallel;
	return interfaces & BIT(VFD_INTERFACE_3WIRE) ? &three_wire : NULL;
}

/* Numbers and ranges, such as 6,13-15. Returns how many lines; 0 if it is no such list. */
static unsigned int parse_list(const char *text, unsigned int offsets[VFD_MAX_LINES])
{
	unsigned int count = 0;
	u32 first, last;

	do {
		if (!vfd_take_number(&text, &first))
			return 0;
		last = first;
		if (*text == '-') {
			text++;
			if (!vfd_take_number(&text, &last))
				return 0;
		}
		if (first > last || last - first >= VFD_MAX_LINES - count)
			return 0;
		while (first <= last)
			offsets[count++] = first++;
	} while (*text++ == ',');

	return text[-1] ? 0 : count;
}

static int take_role(struct vfd_gpio_wiring *wiring, struct vfd_spec *spec, unsigned int role)
{
	bool narrow = spec->model->wiring.interfaces & BIT(VFD_INTERFACE_HD44780);
	const char *option = vfd_roles[role].option, *value = vfd_spec_take(spec, option);
	unsigned int count;

	if (!value)
		return 0;

	count = parse_list(value, wiring->offsets[role]);
	if (role != VFD_PIN_DATA && count != 1)
		return vfd_fail(-EINVAL, "%s cannot be '%s'; it takes one line's number", option,
				value);
	if (role == VFD_PIN_DATA && count != 8 && !(narrow && count == 4))
		return vfd_fail(-EINVAL, "%s cannot be '%s'; it takes %s8 lines, lowest bit first",
				option, value, narrow ? "4 or " : "");

	wiring->counts[role] = count;
	wiring->roles |= BIT(role);
	return 0;
}

static int check_distinct(const struct vfd_gpio_wiring *wiring)
{
	unsigned int seen[VFD_NR_ROLES + VFD_MAX_LINES], count = 0, role, i, j;

	for (role = 0; role < VFD_NR_ROLES; role++) {
		for (i = 0; i < wiring->counts[role]; i++)
			seen[count++] = wiring->offsets[role][i];
	}
	for (i = 0; i < count; i++) {
		for (j = 0; j < i; j++) {
			if (seen[i] == seen[j])
				return vfd_fail(-EINVAL, "line %u is given for two pins", seen[i]);
		}
	}
	return 0;
}

int vfd_gpio_parse(struct vfd_gpio_wiring *wiring, struct vfd_spec *spec)
{
	const struct vfd_model *model = spec->model;
	const struct port *port = find_port(spec);
	unsigned int role, allowed, missing, len = 0;
	char options[VFD_ATTR_SIZE];
	int err = 0;

	*wiring = (struct vfd_gpio_wiring){};
	if (!port)
		return vfd_fail(-EINVAL, "a %s has only a serial port; name its tty", model->name);

	allowed = port->needed | port->optional |
		  (model->wiring.lines & BIT(VFD_LINE_RESET) ? PIN(RESET) : 0) |
		  (model->wiring.lines & BIT(VFD_LINE_TEST) ? PIN(TEST) : 0);
	for (role = 0; role < VFD_NR_ROLES && !err; role++) {
		if (!(allowed & BIT(role)))
			continue;
		err = take_role(wiring, spec, role);
		len += scnprintf(options + len, sizeof(options) - len, "%s%s", len ? ", " : "",
				 vfd_roles[role].option);
	}
	if (port->flag && !err) {
		bool *flag = port == &three_wire ? &wiring->reverse : &wiring->readable;

		scnprintf(options + len, sizeof(options) - len, ", %s", port->flag);
		err = vfd_spec_take_flag(spec, port->flag, flag);
	}
	if (!err)
		err = vfd_spec_check_rest(spec, options);
	if (err)
		return err;

	missing = port->needed & ~wiring->roles;
	if (missing)
		return vfd_fail(-EINVAL, "%s is missing; a whole name is %s:%s,%s",
				vfd_roles[ffs(missing) - 1].option, model->name, spec->device,
				port->example);
	if (wiring->readable && !(wiring->roles & port->optional))
		return vfd_fail(-EINVAL, "%s needs %s, to read the bus with", port->flag,
				vfd_roles[ffs(port->optional) - 1].option);

	return check_distinct(wiring);
}
