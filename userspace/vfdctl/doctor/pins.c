// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl doctor: the pins of a Raspberry Pi's header. A set of pins is a mask,
 * with a bit for each GPIO.
 */

#include <endian.h>

#include "doctor.h"

#define HEADER_GPIOS	28
#define PULLED_UP	GENMASK(8, 0)	/* from power-on; the others are pulled down */
#define I2S_PINS	GENMASK(21, 18)
#define lowest(pins)	(ffs(pins) - 1)

static u32 display_pins;

/* Find the enabled node that an alias or a label leads to. @name is as in "aliases/serial0". */
static bool follow(const char *name, char node[PATH_MAX])
{
	char path[NAME_MAX];

	snprintf(node, PATH_MAX, "%s" TREE, root);
	return !vfd_sysfs_read(node, name, path, sizeof(path)) &&
	       resolve(node, "%s" TREE "%s", root, path) && is_enabled(node);
}

/* The header's pins in those properties of @node that fit the shell pattern @names. */
static u32 pins_of(const char *node, const char *names)
{
	u32 phandle[2] = {}, pins = 0;
	char path[PATH_MAX];
	glob_t files;

	if (!resolve(path, "%s" TREE, root) || !has_value(path, "compatible", "raspberrypi,") ||
	    !follow("__symbols__/gpio", path) ||
	    vfd_sysfs_read(path, "phandle", (char *)phandle, sizeof(phandle)))
		return 0;

	files = find_files("%s/%s", node, names);
	for (char **file = files.gl_pathv; file && *file; file++) {
		u32 cells[8 * 3 + 1] = {}, *pin;

		/* Each pin is three cells: its controller, its number and its flags. */
		vfd_sysfs_read(node, basename(*file), (char *)cells, sizeof(cells));
		for (pin = cells; pin < cells + 8 * 3; pin += 3) {
			if (pin[0] == phandle[0] && be32toh(pin[1]) < HEADER_GPIOS)
				pins |= BIT(be32toh(pin[1]));
		}
	}
	globfree(&files);
	return pins;
}

/* Until the driver takes the pins, their pull resistors must not make the module drive them. */
static void check_pulls(const char *node)
{
	u32 rd = pins_of(node, "rd-gpios"), rw = pins_of(node, "rw-gpios");
	u32 e = pins_of(node, "enable-gpios");

	if (rd & ~PULLED_UP) {
		problem("/RD is on GPIO %d, which boots low: the module then drives 5 V",
			lowest(rd));
		cure("Switch off. Tie /RD to 5 V, or move it to one of GPIO 2 to 8.");
	} else if (rw & PULLED_UP && e & PULLED_UP) {
		problem("R/W and E are on GPIO %d and %d, which boot high: the module drives 5 V",
			lowest(rw), lowest(e));
		cure("Switch off. Tie R/W to ground, or move it to one of GPIO 9 to 27.");
	}
}

static u32 pins_if(const char *bus, const char *name, u32 pins)
{
	char node[PATH_MAX];

	return follow(name, node) && !strcmp(node, bus) ? pins : 0;
}

/* Check the pins of the display at @node, whose parent is @bus, and note them for check_input(). */
void check_pins(const char *node, const char *bus)
{
	u32 pins = pins_of(node, "*-gpios") | pins_of(bus, "*gpios") |
		   pins_if(bus, "__symbols__/i2c_arm", GENMASK(3, 2)) |
		   pins_if(bus, "__symbols__/spi0", GENMASK(11, 9)) |
		   pins_if(bus, "aliases/serial0", GENMASK(15, 14));
	char i2s[PATH_MAX];

	display_pins |= pins;
	check_pulls(node);

	/* The Pi 5 has two I2S controllers on these pins, of which a sound card enables one. */
	if (pins & I2S_PINS &&
	    (follow("__symbols__/i2s", i2s) || follow("__symbols__/i2s_clk_producer", i2s) ||
	     follow("__symbols__/i2s_clk_consumer", i2s))) {
		problem("the display is on GPIO %d, but an I2S sound card has 18 to 21",
			lowest(pins & I2S_PINS));
		cure("Switch off, and move those wires. For vfd-20t202, use");
		cure("rs_pin=23,e_pin=24,d6_pin=16.");
	}
}

/* A callback for nftw(). It reports a button or a knob that shares a pin with a display. */
int check_input(const char *node, const struct stat *st, int type, struct FTW *place)
{
	bool is_knob = type == FTW_D && has_value(node, "compatible", "rotary-encoder");
	bool is_key = type == FTW_D && has_value(node, "../compatible", "gpio-keys");
	u32 shared = is_knob || is_key ? pins_of(node, "gpios") & display_pins : 0;

	if (!shared || !is_enabled(node) || has_value(node, "../status", "disabled"))
		return 0;

	problem("the %s at %s is on GPIO %d, which the display or its bus needs",
		is_knob ? "knob" : "button", IN_TREE(node), lowest(shared));
	cure("Switch off, move it to a free pin, and set its overlay's gpio, pin_a or pin_b.");
	if (shared & BIT(7))
		cure("On SPI0, dtoverlay=spi0-1cs frees GPIO 7.");
	return 0;
}
