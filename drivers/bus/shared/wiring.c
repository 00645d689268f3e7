// SPDX-License-Identifier: GPL-2.0
/*
 * The wiring rules: what each of a module's ports needs, and what it may have.
 */

#include "wiring.h"

#define PIN(name)	BIT(VFD_PIN_##name)
#define OPTION(name)	BIT(VFD_OPTION_##name)

#define REFUSE(wiring, ...)	(scnprintf((wiring)->why, VFD_WHY_SIZE, __VA_ARGS__), -EINVAL)

static const struct rule {
	enum vfd_bus_type bus;
	enum vfd_interface interface;
	unsigned int needed;
	unsigned int optional;
} rules[] = {
	{ VFD_BUS_UART, VFD_INTERFACE_UART, 0, OPTION(SPEED) },
	{ VFD_BUS_SPI, VFD_INTERFACE_3WIRE, 0, OPTION(CLOCK) | OPTION(REVERSE) },
	{ VFD_BUS_GPIO, VFD_INTERFACE_3WIRE, PIN(CS) | PIN(SCK) | PIN(SDA), OPTION(REVERSE) },
	{ VFD_BUS_GPIO, VFD_INTERFACE_PARALLEL, PIN(DATA) | PIN(WR), PIN(SEL) | PIN(BUSY) },
	{ VFD_BUS_GPIO, VFD_INTERFACE_HD44780, PIN(DATA) | PIN(RS) | PIN(ENABLE),
	  PIN(RW) | OPTION(5V_TOLERANT) },
	{ VFD_BUS_GPIO, VFD_INTERFACE_I80, PIN(DATA) | PIN(RS) | PIN(WR),
	  PIN(RD) | OPTION(5V_TOLERANT) },
	{ VFD_BUS_I2C, VFD_INTERFACE_HD44780, 0,
	  OPTION(BACKPACK) | OPTION(ADDRESS) | OPTION(CLOCK) },
};

/*
 * Find the first rule that fits the module and the bus. If the user gave WR but not E, the
 * last one wins instead, which chooses i80 over M68.
 */
static const struct rule *find_rule(const struct vfd_wiring *wiring)
{
	const struct rule *rule, *found = NULL;

	for (rule = rules; rule < rules + ARRAY_SIZE(rules); rule++) {
		if (rule->bus != wiring->bus ||
		    !(wiring->model->connector.interfaces & BIT(rule->interface)) ||
		    (rule->needed & PIN(CS) && !wiring->names[VFD_PIN_CS]))
			continue;
		if (!found || (wiring->given & (PIN(WR) | PIN(ENABLE))) == PIN(WR))
			found = rule;
	}
	return found;
}

static int check_options(struct vfd_wiring *wiring, const struct rule *rule)
{
	const struct vfd_connector *connector = &wiring->model->connector;
	unsigned int allowed = rule->needed | rule->optional | connector->lines << VFD_PIN_LINES;
	const char * const *names = wiring->names, *model = wiring->model->name;
	unsigned int i, len = 0, missing = (rule->needed | wiring->needed) & ~wiring->given;

	if (rule->bus == VFD_BUS_UART && connector->parity)
		allowed |= OPTION(PARITY);
	if (connector->converter)
		allowed |= PIN(CONVERTER);
	if (wiring->model->optional_slots)
		allowed |= OPTION(GLYPH_SLOTS);
	if (wiring->model->sizes)
		allowed |= OPTION(COLUMNS) | OPTION(ROWS);
	if (wiring->model->halves)
		allowed |= OPTION(SINGLE_RUN);
	if (rule->bus == VFD_BUS_I2C)
		allowed &= ~(BIT(VFD_NR_PINS) - 1);
	if (wiring->model->rows > 1)
		allowed &= ~OPTION(REVERSE);
	allowed &= ~wiring->lacking;

	for (i = 0; i < VFD_NR_OPTIONS; i++) {
		if (allowed & BIT(i) && names[i])
			len += scnprintf(wiring->takes + len, sizeof(wiring->takes) - len, "%s, ",
					 names[i]);
	}
	scnprintf(wiring->takes + len, sizeof(wiring->takes) - len, "%s", wiring->others);

	/*
	 * Users may state the size even of a module that has only one. check_size() checks
	 * the value.
	 */
	allowed |= OPTION(COLUMNS) | OPTION(ROWS);
	if (wiring->given & ~allowed)
		return REFUSE(wiring, "a %s has no %s here; it takes %s", model,
			      names[ffs(wiring->given & ~allowed) - 1], wiring->takes);
	if (missing & PIN(ENABLE) && connector->interfaces & BIT(VFD_INTERFACE_I80))
		return REFUSE(wiring, "a %s needs either %s (M68) or %s (i80)", model,
			      names[VFD_PIN_ENABLE], names[VFD_PIN_WR]);
	if (missing)
		return REFUSE(wiring, "%s is missing; a %s takes %s", names[ffs(missing) - 1],
			      model, wiring->takes);

	if (rule->needed & PIN(DATA) && wiring->data_lines != 8 &&
	    !(rule->needed & PIN(RS) && wiring->data_lines == 4))
		return REFUSE(wiring, "%s is wrong; it takes %s8 lines, the lowest bit first",
			      names[VFD_PIN_DATA], rule->needed & PIN(RS) ? "4 or " : "");
	return 0;
}

static int check_speed(struct vfd_wiring *wiring)
{
	const unsigned int *speeds = wiring->model->connector.speeds;
	char list[VFD_MAX_SPEEDS * sizeof(" 115200")];
	unsigned int i, len = 0;

	if (!vfd_wiring_has(wiring, VFD_OPTION_SPEED))
		wiring->speed = speeds[0];
	if (vfd_model_has_speed(wiring->model, wiring->speed))
		return 0;

	for (i = 0; i < VFD_MAX_SPEEDS && speeds[i]; i++)
		len += scnprintf(list + len, sizeof(list) - len, " %u", speeds[i]);
	return REFUSE(wiring, "%s is %u, but the jumpers of a %s select one of:%s",
		      wiring->names[VFD_OPTION_SPEED], wiring->speed, wiring->model->name, list);
}

static int check_parity(struct vfd_wiring *wiring)
{
	static const char * const parities[] = { "none", "even", "odd" };

	for (wiring->parity = 0; wiring->parity < ARRAY_SIZE(parities); wiring->parity++) {
		if (!strcasecmp(wiring->parity_name ?: "none", parities[wiring->parity]))
			return 0;
	}
	return REFUSE(wiring, "%s cannot be '%s'; it takes one of: none odd even",
		      wiring->names[VFD_OPTION_PARITY], wiring->parity_name);
}

static int check_backpack(struct vfd_wiring *wiring)
{
	const char *name = wiring->backpack_name ?: vfd_boards[0].name;
	unsigned int len = 0;
	char list[64];

	for (wiring->board = vfd_boards; wiring->board->name; wiring->board++) {
		if (!strcasecmp(name, wiring->board->name))
			return 0;
		len += scnprintf(list + len, sizeof(list) - len, " %s", wiring->board->name);
	}
	return REFUSE(wiring, "%s cannot be '%s'; it takes one of:%s",
		      wiring->names[VFD_OPTION_BACKPACK], name, list);
}

static int check_size(struct vfd_wiring *wiring)
{
	const struct vfd_model *model = wiring->model;
	const struct vfd_sizes *size;
	unsigned int len = 0;
	char list[64];

	if (!vfd_wiring_has(wiring, VFD_OPTION_COLUMNS))
		wiring->columns = model->columns;
	if (!vfd_wiring_has(wiring, VFD_OPTION_ROWS))
		wiring->rows = model->rows;
	if (wiring->columns == model->columns && wiring->rows == model->rows)
		return 0;

	scnprintf(list, sizeof(list), "%ux%u only", model->columns, model->rows);
	for (size = model->sizes; size && size->rows; size++) {
		if (wiring->rows == size->rows && wiring->columns >= size->narrowest &&
		    wiring->columns <= size->widest)
			return 0;
		len += scnprintf(list + len, sizeof(list) - len, "%s%ux%u to %ux%u",
				 len ? ", " : "", size->narrowest, size->rows, size->widest,
				 size->rows);
	}

	if (model->connector.interfaces & BIT(VFD_INTERFACE_HD44780) &&
	    wiring->columns == VFD_MAX_COLUMNS && wiring->rows == VFD_MAX_ROWS)
		return REFUSE(wiring, "a 40x4 is two controllers with an E each, %s; a %s is %s",
			      "and only one E is driven", model->name, list);
	return REFUSE(wiring, "a %s cannot be %ux%u; it is %s", model->name, wiring->columns,
		      wiring->rows, list);
}

/* The part of vfd_wiring_check() that needs no bus: the size and the glyph slots. */
int vfd_wiring_check_glass(struct vfd_wiring *wiring)
{
	if (wiring->glyph_slots <= wiring->model->optional_slots)
		return check_size(wiring);
	return REFUSE(wiring, "%s takes a number from 0 to %u",
		      wiring->names[VFD_OPTION_GLYPH_SLOTS], wiring->model->optional_slots);
}

/*
 * Check a wiring, before any line is driven. Returns 0, or -EINVAL with the reason in
 * @wiring->why.
 */
int vfd_wiring_check(struct vfd_wiring *wiring)
{
	static const char * const lacks[] = {
		"serial port", "SPI port", "port for GPIO lines", "port for an I2C backpack",
	};
	unsigned int interfaces = wiring->model->connector.interfaces;
	const struct rule *rule = find_rule(wiring);
	int err;

	if (!rule)
		return REFUSE(wiring, "a %s has no %s; it goes %s", wiring->model->name,
			      lacks[wiring->bus],
			      interfaces & BIT(VFD_INTERFACE_UART) ? "under a UART, or on a tty" :
			      interfaces & BIT(VFD_INTERFACE_3WIRE) ? "on SPI" :
			      "on GPIO lines, or on I2C");

	err = check_options(wiring, rule) ?: vfd_wiring_check_glass(wiring);
	if (!err && wiring->bus == VFD_BUS_UART)
		err = check_speed(wiring) ?: check_parity(wiring);
	if (!err && wiring->bus == VFD_BUS_I2C)
		err = check_backpack(wiring);
	return err;
}
EXPORT_SYMBOL_GPL(vfd_wiring_check);

/* Tell the engine what it has to know of a wiring. */
void vfd_wiring_describe(const struct vfd_wiring *wiring, struct vfd_port *port)
{
	port->lines = wiring->given >> VFD_PIN_LINES & (BIT(VFD_NR_LINES) - 1);
	port->glyph_slots = wiring->glyph_slots;
	port->columns = wiring->columns;
	port->rows = wiring->rows;
	port->single_run = vfd_wiring_has(wiring, VFD_OPTION_SINGLE_RUN);
	port->four_bit = wiring->data_lines == 4;
	port->reverse_columns = vfd_wiring_has(wiring, VFD_OPTION_REVERSE);
}
EXPORT_SYMBOL_GPL(vfd_wiring_describe);
