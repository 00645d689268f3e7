// SPDX-License-Identifier: GPL-2.0
/*
 * What all wirings in a device tree share: the check of their properties, the
 * supply, and the reset and test lines.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/sched.h>

#include "../core/compat.h"
#include "../core/vfd.h"

#define VFD_MAX_SLACK_US	200U

static const char * const vfd_property_names[VFD_NR_PROPS] = {
	[VFD_PROP_SPEED]		= "current-speed",
	[VFD_PROP_PARITY]		= "samsung,parity",
	[VFD_PROP_SPI_FREQUENCY]	= "spi-max-frequency",
	[VFD_PROP_REVERSE_COLUMNS]	= "samsung,reverse-columns",
	[VFD_PROP_DATA]			= "data-gpios",
	[VFD_PROP_RS]			= "rs-gpios",
	[VFD_PROP_ENABLE]		= "enable-gpios",
	[VFD_PROP_RW]			= "rw-gpios",
	[VFD_PROP_WR]			= "wr-gpios",
	[VFD_PROP_RD]			= "rd-gpios",
	[VFD_PROP_SEL]			= "sel-gpios",
	[VFD_PROP_BUSY]			= "busy-gpios",
	[VFD_PROP_5V_TOLERANT]		= "samsung,5v-tolerant-bus",
	[VFD_PROP_RESET]		= "reset-gpios",
	[VFD_PROP_TEST]			= "test-gpios",
};

static const char * const vfd_line_names[VFD_NR_LINES] = {
	[VFD_LINE_RESET]	= "reset",
	[VFD_LINE_TEST]		= "test",
};

bool vfd_has_property(struct device *dev, enum vfd_property property)
{
	return device_property_present(dev, vfd_property_names[property]);
}
EXPORT_SYMBOL_GPL(vfd_has_property);

static int vfd_refuse_property(struct device *dev, const struct vfd_model *model,
			       enum vfd_property property, unsigned long allowed)
{
	char list[128] = "";
	unsigned int i;
	size_t len = 0;

	for_each_set_bit(i, &allowed, VFD_NR_PROPS)
		len += scnprintf(list + len, sizeof(list) - len, "%s ", vfd_property_names[i]);

	return dev_err_probe(dev, -EINVAL,
			     "%s is not allowed; wired so, a %s takes: %slabel vcc-supply\n",
			     vfd_property_names[property], model->name, list);
}

/**
 * vfd_check_properties() - refuse a node that does not fit its module and wiring
 * @dev: The bus device. Call this before any line is driven.
 * @model: The kind of module, which says whether it has a reset and a test line.
 * @required: A bit for each &enum vfd_property that the wiring must have.
 * @optional: Likewise for those that it may have.
 *
 * Return: 0, or -EINVAL after a message that names the property.
 */
int vfd_check_properties(struct device *dev, const struct vfd_model *model, unsigned int required,
			 unsigned int optional)
{
	enum vfd_property property;

	if (model->wiring.lines & BIT(VFD_LINE_RESET))
		optional |= BIT(VFD_PROP_RESET);
	if (model->wiring.lines & BIT(VFD_LINE_TEST))
		optional |= BIT(VFD_PROP_TEST);

	for (property = 0; property < VFD_NR_PROPS; property++) {
		bool present = vfd_has_property(dev, property);

		if (!present && required & BIT(property))
			return dev_err_probe(dev, -EINVAL, "%s is missing, and a %s needs it\n",
					     vfd_property_names[property], model->name);
		if (present && !((required | optional) & BIT(property)))
			return vfd_refuse_property(dev, model, property, required | optional);
	}
	return 0;
}
EXPORT_SYMBOL_GPL(vfd_check_properties);

/* Unlike fsleep() this never spins, and a slow wire adds nothing to the load average. */
void vfd_sleep_us(unsigned int us)
{
	usleep_range_state(us, us + min(us / 4, VFD_MAX_SLACK_US), TASK_IDLE);
}
EXPORT_SYMBOL_GPL(vfd_sleep_us);

/*
 * Wait until a write has reached its pin. On a Raspberry Pi 5 writes are posted
 * over PCIe, and a delay between two of them can vanish; a read cannot overtake
 * them. What it gives, or that the line cannot be read, does not matter.
 */
void vfd_flush_gpio(struct gpio_desc *gpio)
{
	if (!gpiod_cansleep(gpio))
		gpiod_get_value(gpio);
}
EXPORT_SYMBOL_GPL(vfd_flush_gpio);

int vfd_set_gpio(struct gpio_desc *gpio, bool value)
{
	int err = vfd_gpiod_set(gpio, value);

	vfd_flush_gpio(gpio);
	return err;
}
EXPORT_SYMBOL_GPL(vfd_set_gpio);

static int vfd_link_set_line(struct vfd_port *port, enum vfd_line line, bool asserted)
{
	struct vfd_link *link = container_of(port, struct vfd_link, port);

	return vfd_set_gpio(link->lines[line], asserted);
}

/**
 * devm_vfd_link_init() - power a module, and take its reset and test lines
 * @dev: The bus device. Call this before driving any other line, which could
 *	feed an unpowered module through its inputs.
 * @link: Is filled in, but for how its port sends.
 *
 * Return: 0 or a negative errno.
 */
int devm_vfd_link_init(struct device *dev, struct vfd_link *link)
{
	enum vfd_line line;
	int err;

	err = devm_regulator_get_enable_optional(dev, "vcc");
	if (err && err != -ENODEV)
		return dev_err_probe(dev, err, "cannot enable vcc-supply\n");

	for (line = 0; line < VFD_NR_LINES; line++) {
		const char *name = vfd_line_names[line];

		link->lines[line] = devm_gpiod_get_optional(dev, name, GPIOD_OUT_LOW);
		if (IS_ERR(link->lines[line]))
			return dev_err_probe(dev, PTR_ERR(link->lines[line]),
					     "cannot get %s-gpios\n", name);
		if (link->lines[line])
			link->port.lines |= BIT(line);
	}

	link->port.set_line = vfd_link_set_line;
	return 0;
}
EXPORT_SYMBOL_GPL(devm_vfd_link_init);
