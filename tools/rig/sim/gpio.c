// SPDX-License-Identifier: GPL-2.0
/* A socket's GPIO chip. Its lines are named SOCKET.PIN, such as spare-m68.d4. */
#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/module.h>
#include <linux/property.h>

#include "sim.h"

/* Three bytes to an expander on a 400 kHz I2C bus */
#define EXPANDER_US	70
/* spi-gpio ignores the clock speed: only the time that a change takes keeps it slow enough. */
#define THREE_WIRE_NS	300
#define FUTABA_NS	1000
/* Posted writes that follow each other within this time arrive all at once. */
#define POSTED_NS	5000

static const struct sim_line {
	const char *name;
	u32 pin;
} sim_common_lines[] = {
	{ "vcc" }, { "reset", VMOD_PIN_RST }, { "test", VMOD_PIN_TEST },
}, sim_port_lines[][PIN_D0 - PIN_WR] = {
	[VMOD_PARALLEL] = { { "wr", VMOD_PIN_WR }, { "sel", VMOD_PIN_SEL },
			    { "busy", VMOD_PIN_BUSY } },
	[VMOD_M68] = { { "e", VMOD_PIN_E }, { "rw", VMOD_PIN_RW }, { "rs", VMOD_PIN_RS } },
	[VMOD_I80] = { { "wr", VMOD_PIN_WR }, { "rd", VMOD_PIN_RD }, { "rs", VMOD_PIN_RS } },
	[VMOD_3WIRE] = { { "cs", VMOD_PIN_CS }, { "sck", VMOD_PIN_CLK }, { "sda", VMOD_PIN_SDA } },
};

static const struct sim_line sim_converter_line = { "en", VMOD_PIN_EN };
static const struct sim_line sim_light_line = { "light", VMOD_PIN_LIGHT };

static bool sim_is_futaba(const struct sim_socket *s)
{
	return s->module.config.model == VMOD_8_MD_06INKM ||
	       s->module.config.model == VMOD_16_SD_13GINK;
}

static struct sim_socket *sim_gpio_lock(struct gpio_chip *chip)
	__acquires(&s->lock)
{
	struct sim_socket *s = container_of(chip, struct sim_socket, chip);

	if (chip->can_sleep)
		usleep_range(EXPANDER_US, EXPANDER_US + 10);
	else if (s->module.config.wiring == VMOD_3WIRE)
		ndelay(sim_is_futaba(s) ? FUTABA_NS : THREE_WIRE_NS);
	sim_lock(s);
	return s;
}

static u32 sim_pins(const struct sim_socket *s, unsigned long lines)
{
	u32 pins = (lines >> PIN_D0) & VMOD_PIN_DATA;

	for (lines &= BIT(PIN_D0) - 1; lines; lines &= lines - 1)
		pins |= s->pin[__ffs(lines)];
	return pins;
}

static void sim_gpio_drive(struct sim_socket *s, unsigned long lines, unsigned long levels)
{
	if (lines & ~levels & (s->levels | ~s->outputs) & BIT(PIN_RESET))
		s->count.reset_pulses++;
	s->outputs |= lines;
	s->levels = (s->levels & ~lines) | (levels & lines);

	if (s->switched && (lines & BIT(PIN_VCC)))
		vmod_power(&s->module, s->now_ns, levels & BIT(PIN_VCC));
	if ((lines & BIT(PIN_RW)) && !!(levels & BIT(PIN_RW)) == s->harmful)
		s->count.harmful_reads++;
	vmod_drive(&s->module, s->now_ns, sim_pins(s, lines), sim_pins(s, lines & levels));
}

/* Show a new module the lines as they are. */
void sim_gpio_reconnect(struct sim_socket *s)
{
	if (s->switched && !(s->levels & BIT(PIN_VCC)))
		vmod_power(&s->module, s->now_ns, false);
	sim_gpio_drive(s, s->outputs, s->levels);
}

static int sim_gpio_write(struct gpio_chip *chip, unsigned long lines, unsigned long levels,
			  bool turn, bool can_fail)
{
	struct sim_socket *s = sim_gpio_lock(chip);
	bool fails = can_fail && sim_fails(s, &s->gpio_failure);

	if (!fails) {
		if (s->posted && s->unread && s->now_ns - s->module.now_ns < POSTED_NS)
			s->now_ns = s->module.now_ns;
		s->unread = true;
		s->count.drives++;
		sim_gpio_drive(s, turn ? lines : lines & s->outputs, levels);
	}
	sim_unlock(s);
	return fails ? -EIO : 0;
}

#if !KERNEL_BEFORE(6, 17)
static int sim_gpio_set(struct gpio_chip *chip, unsigned int line, int value)
{
	return sim_gpio_write(chip, BIT(line), value ? ~0UL : 0, false, true);
}

static int sim_gpio_set_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	return sim_gpio_write(chip, *mask, *bits, false, true);
}
#else
static void sim_gpio_set(struct gpio_chip *chip, unsigned int line, int value)
{
	sim_gpio_write(chip, BIT(line), value ? ~0UL : 0, false, false);
}

static void sim_gpio_set_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	sim_gpio_write(chip, *mask, *bits, false, false);
}
#endif

static int sim_gpio_output(struct gpio_chip *chip, unsigned int line, int value)
{
	return sim_gpio_write(chip, BIT(line), value ? ~0UL : 0, true, true);
}

/* As on a Raspberry Pi, a pull outlasts the request. Only a converter's line needs one. */
static int sim_gpio_set_config(struct gpio_chip *chip, unsigned int line, unsigned long config)
{
	struct sim_socket *s = container_of(chip, struct sim_socket, chip);

	if (s->pin[line] != VMOD_PIN_EN ||
	    pinconf_to_config_param(config) != PIN_CONFIG_BIAS_PULL_UP)
		return -ENOTSUPP;
	__set_bit(line, &s->pulled_up);
	return 0;
}

static int sim_gpio_release(struct gpio_chip *chip, unsigned int line, bool can_fail)
{
	struct sim_socket *s = sim_gpio_lock(chip);
	bool fails = can_fail && sim_fails(s, &s->gpio_failure);

	if (!fails) {
		__clear_bit(line, &s->outputs);
		if (test_bit(line, &s->pulled_up))
			vmod_drive(&s->module, s->now_ns, s->pin[line], s->pin[line]);
		else
			vmod_release(&s->module, s->now_ns, s->pin[line]);
	}
	sim_unlock(s);
	return fails ? -EIO : 0;
}

static int sim_gpio_input(struct gpio_chip *chip, unsigned int line)
{
	return sim_gpio_release(chip, line, true);
}

/* Without this, 6.12 frees an arbitrary line when it has no memory for a label. */
static int sim_gpio_request(struct gpio_chip *chip, unsigned int line)
{
	return 0;
}

/* As on a Raspberry Pi, a line that is given back becomes an input. */
static void sim_gpio_free(struct gpio_chip *chip, unsigned int line)
{
	sim_gpio_release(chip, line, false);
}

static int sim_gpio_get_direction(struct gpio_chip *chip, unsigned int line)
{
	struct sim_socket *s = container_of(chip, struct sim_socket, chip);

	return test_bit(line, &s->outputs) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int sim_gpio_get(struct gpio_chip *chip, unsigned int line)
{
	struct sim_socket *s = sim_gpio_lock(chip);
	int ret;

	s->unread = false;
	if (test_bit(line, &s->outputs))
		ret = test_bit(line, &s->levels);
	else if (sim_fails(s, &s->gpio_failure))
		ret = -EIO;
	else
		ret = !!vmod_sense(&s->module, s->now_ns, s->pin[line]);
	sim_unlock(s);
	return ret;
}

static const char *sim_gpio_connect(struct sim_socket *s, unsigned int line)
{
	const struct sim_line *to;

	if (line >= PIN_D0) {
		s->pin[line] = VMOD_PIN_D0 << (line - PIN_D0);
		return devm_kasprintf(s->dev, GFP_KERNEL, "%s.d%u", s->name, line - PIN_D0);
	}
	if (line >= PIN_WR)
		to = &sim_port_lines[s->module.config.wiring][line - PIN_WR];
	else if (line == PIN_CONVERTER && sim_is_futaba(s))
		to = &sim_converter_line;
	else if (line == PIN_LIGHT && s->module.config.model == VMOD_HD44780)
		to = &sim_light_line;
	else
		to = &sim_common_lines[line];
	s->pin[line] = to->pin;
	return devm_kasprintf(s->dev, GFP_KERNEL, "%s.%s", s->name, to->name);
}

int sim_gpio_add(struct sim_socket *s, unsigned int lines)
{
	enum vmod_wiring wiring = s->module.config.wiring;
	const char **names;
	unsigned int i;

	names = devm_kcalloc(s->dev, lines, sizeof(*names), GFP_KERNEL);
	if (!names)
		return -ENOMEM;
	for (i = 0; i < lines; i++) {
		names[i] = sim_gpio_connect(s, i);
		if (!names[i])
			return -ENOMEM;
	}

	s->harmful = wiring == VMOD_M68 ? 1 : wiring == VMOD_I80 ? 0 : -1;
	if (device_property_read_bool(s->dev, "host-5v-tolerant"))
		s->harmful = -1;
	s->switched = device_property_read_bool(s->dev, "switched-supply");
	s->posted = device_property_read_bool(s->dev, "posted-writes");
	sim_lock(s);
	sim_gpio_reconnect(s);
	sim_unlock(s);

	s->chip = (struct gpio_chip) {
		.label = s->name,
		.parent = s->dev,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = lines,
		.names = names,
		.can_sleep = device_property_read_bool(s->dev, "can-sleep"),
		.request = sim_gpio_request,
		.free = sim_gpio_free,
		.get_direction = sim_gpio_get_direction,
		.direction_input = sim_gpio_input,
		.direction_output = sim_gpio_output,
		.set_config = sim_gpio_set_config,
		.get = sim_gpio_get,
		.set = sim_gpio_set,
		.set_multiple = sim_gpio_set_multiple,
	};
	return devm_gpiochip_add_data(s->dev, &s->chip, s);
}
