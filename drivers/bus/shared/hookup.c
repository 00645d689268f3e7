// SPDX-License-Identifier: GPL-2.0
/*
 * The wiring rules: what each of a module's ports needs, and what it may have.
 */

#include "hookup.h"

#define PIN(name)	BIT(VFD_PIN_##name)
#define OPTION(name)	BIT(VFD_OPTION_##name)

#define REFUSE(hookup, ...)	(scnprintf((hookup)->why, VFD_WHY_SIZE, __VA_ARGS__), -EINVAL)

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
};

/* The first that fits the module, unless a later one has its write strobe given. */
static const struct rule *find_rule(const struct vfd_hookup *hookup)
{
	const struct rule *rule, *found = NULL;

	for (rule = rules; rule < rules + ARRAY_SIZE(rules); rule++) {
		if (rule->bus != hookup->bus ||
		    !(hookup->model->wiring.interfaces & BIT(rule->interface)) ||
		    (rule->needed & PIN(CS) && !hookup->names[VFD_PIN_CS]))
			continue;
		if (!found || (hookup->given & (PIN(WR) | PIN(ENABLE))) == PIN(WR))
			found = rule;
	}
	return found;
}

static int check_options(struct vfd_hookup *hookup, const struct rule *rule)
{
	const struct vfd_wiring *wiring = &hookup->model->wiring;
	unsigned int allowed = rule->needed | rule->optional | wiring->lines << VFD_PIN_LINES;
	const char * const *names = hookup->names, *model = hookup->model->name;
	unsigned int i, len = 0, missing = (rule->needed | hookup->needed) & ~hookup->given;

	if (rule->bus == VFD_BUS_UART && wiring->parity)
		allowed |= OPTION(PARITY);
	if (wiring->converter)
		allowed |= PIN(CONVERTER);
	if (hookup->model->optional_slots)
		allowed |= OPTION(GLYPH_SLOTS);
	if (hookup->model->rows > 1)
		allowed &= ~OPTION(REVERSE);
	allowed &= ~hookup->lacking;

	for (i = 0; i < VFD_NR_OPTIONS; i++) {
		if (allowed & BIT(i) && names[i])
			len += scnprintf(hookup->takes + len, sizeof(hookup->takes) - len, "%s, ",
					 names[i]);
	}
	scnprintf(hookup->takes + len, sizeof(hookup->takes) - len, "%s", hookup->others);

	if (hookup->given & ~allowed)
		return REFUSE(hookup, "a %s has no %s here; it takes %s", model,
			      names[ffs(hookup->given & ~allowed) - 1], hookup->takes);
	if (missing & PIN(ENABLE) && wiring->interfaces & BIT(VFD_INTERFACE_I80))
		return REFUSE(hookup, "a %s needs either %s (M68) or %s (i80)", model,
			      names[VFD_PIN_ENABLE], names[VFD_PIN_WR]);
	if (missing)
		return REFUSE(hookup, "%s is missing; a %s takes %s", names[ffs(missing) - 1],
			      model, hookup->takes);

	if (rule->needed & PIN(DATA) && hookup->data_lines != 8 &&
	    !(rule->needed & PIN(RS) && hookup->data_lines == 4))
		return REFUSE(hookup, "%s is wrong; it takes %s8 lines, the lowest bit first",
			      names[VFD_PIN_DATA], rule->needed & PIN(RS) ? "4 or " : "");
	return 0;
}

static int check_speed(struct vfd_hookup *hookup)
{
	const unsigned int *speeds = hookup->model->wiring.speeds;
	char list[VFD_MAX_SPEEDS * sizeof(" 115200")];
	unsigned int i, len = 0;

	if (!vfd_hookup_has(hookup, VFD_OPTION_SPEED))
		hookup->speed = speeds[0];
	if (vfd_model_has_speed(hookup->model, hookup->speed))
		return 0;

	for (i = 0; i < VFD_MAX_SPEEDS && speeds[i]; i++)
		len += scnprintf(list + len, sizeof(list) - len, " %u", speeds[i]);
	return REFUSE(hookup, "%s is %u, but the jumpers of a %s select one of:%s",
		      hookup->names[VFD_OPTION_SPEED], hookup->speed, hookup->model->name, list);
}

static int check_parity(struct vfd_hookup *hookup)
{
	static const char * const parities[] = { "none", "even", "odd" };

	for (hookup->parity = 0; hookup->parity < ARRAY_SIZE(parities); hookup->parity++) {
		if (!strcasecmp(hookup->parity_name ?: "none", parities[hookup->parity]))
			return 0;
	}
	return REFUSE(hookup, "%s cannot be '%s'; it takes one of: none odd even",
		      hookup->names[VFD_OPTION_PARITY], hookup->parity_name);
}

/* The one part of vfd_hookup_check() that needs no bus. */
int vfd_hookup_check_slots(struct vfd_hookup *hookup)
{
	if (hookup->glyph_slots <= hookup->model->optional_slots)
		return 0;
	return REFUSE(hookup, "%s takes a number from 0 to %u",
		      hookup->names[VFD_OPTION_GLYPH_SLOTS], hookup->model->optional_slots);
}

/* Call this before any line is driven. Returns 0, or -EINVAL with @hookup->why. */
int vfd_hookup_check(struct vfd_hookup *hookup)
{
	static const char * const lacks[] = { "serial port", "SPI port", "port for GPIO lines" };
	unsigned int interfaces = hookup->model->wiring.interfaces;
	const struct rule *rule = find_rule(hookup);

	if (!rule)
		return REFUSE(hookup, "a %s has no %s; it goes %s", hookup->model->name,
			      lacks[hookup->bus],
			      interfaces & BIT(VFD_INTERFACE_UART) ? "under a UART, or on a tty" :
			      interfaces & BIT(VFD_INTERFACE_3WIRE) ? "on SPI" : "on GPIO lines");
	if (hookup->bus != VFD_BUS_UART)
		return check_options(hookup, rule);
	return check_options(hookup, rule) ?: check_speed(hookup) ?: check_parity(hookup) ?:
	       vfd_hookup_check_slots(hookup);
}
EXPORT_SYMBOL_GPL(vfd_hookup_check);

/* Tell the engine what it has to know of a hookup. */
void vfd_hookup_describe(const struct vfd_hookup *hookup, struct vfd_port *port)
{
	port->lines = hookup->given >> VFD_PIN_LINES & (BIT(VFD_NR_LINES) - 1);
	port->glyph_slots = hookup->glyph_slots;
	port->four_bit = hookup->data_lines == 4;
	port->reverse_columns = vfd_hookup_has(hookup, VFD_OPTION_REVERSE);
}
