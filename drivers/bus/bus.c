// SPDX-License-Identifier: GPL-2.0
/*
 * What all wirings in a device tree share: their properties, supply and GPIO lines.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/sched.h>

#include "../core/compat.h"
#include "bus.h"

#define VFD_MAX_SLACK_US	200U

/* A working UART may finish this much later than its speed implies. */
#define VFD_UART_LAG_US		100000

static const char * const vfd_properties[VFD_NR_OPTIONS] = {
	[VFD_PIN_WR]			= "wr-gpios",
	[VFD_PIN_RD]			= "rd-gpios",
	[VFD_PIN_ENABLE]		= "enable-gpios",
	[VFD_PIN_SEL]			= "sel-gpios",
	[VFD_PIN_RS]			= "rs-gpios",
	[VFD_PIN_RW]			= "rw-gpios",
	[VFD_PIN_BUSY]			= "busy-gpios",
	[VFD_PIN_DATA]			= "data-gpios",
	[VFD_PIN_CONVERTER]		= "enable-gpios",
	[VFD_PIN_RESET]			= "reset-gpios",
	[VFD_PIN_TEST]			= "test-gpios",
	[VFD_PIN_BACKLIGHT]		= "backlight-gpios",
	[VFD_OPTION_SPEED]		= "current-speed",
	[VFD_OPTION_PARITY]		= "samsung,parity",
	[VFD_OPTION_CLOCK]		= "spi-max-frequency",
	[VFD_OPTION_REVERSE]		= "samsung,reverse-columns",
	[VFD_OPTION_5V_TOLERANT]	= "samsung,5v-tolerant-bus",
	[VFD_OPTION_GLYPH_SLOTS]	= "glyph-slots",
	[VFD_OPTION_COLUMNS]		= "display-width-chars",
	[VFD_OPTION_ROWS]		= "display-height-chars",
	[VFD_OPTION_SINGLE_RUN]		= "single-run",
	[VFD_OPTION_BACKPACK]		= "backpack",
};

/*
 * Unlike fsleep(), this never spins. It sleeps as TASK_IDLE, so that a slow bus does not
 * raise the load average.
 */
void vfd_bus_sleep(struct vfd_port *port, unsigned int us)
{
	usleep_range_state(us, us + min(us / 4, VFD_MAX_SLACK_US), TASK_IDLE);
}
EXPORT_SYMBOL_GPL(vfd_bus_sleep);

/* Sleep with no slack, for &vfd_uart_ops.pace. */
void vfd_bus_pace(struct vfd_port *port, unsigned int us)
{
	usleep_range_state(us, us, TASK_IDLE);
}
EXPORT_SYMBOL_GPL(vfd_bus_pace);

/*
 * After a display has been removed, give its UART time to finish, and then discard what is
 * still queued. A stalled UART would otherwise hold up its close for 30 s.
 */
void vfd_bus_finish_uart(const struct vfd_uart *uart)
{
	vfd_bus_sleep(uart->port, VFD_UART_LAG_US);
	uart->ops->discard(uart->port);
}
EXPORT_SYMBOL_GPL(vfd_bus_finish_uart);

/*
 * Set the lines of @pin to @values, the first line from bit 0, and wait until they have
 * changed. A Raspberry Pi 5 posts its GPIO writes over PCIe, so a delay between two of
 * them can vanish. A read cannot overtake those writes, so a line is read back, and the
 * result is ignored.
 */
int vfd_bus_set(struct vfd_bus *bus, enum vfd_option pin, unsigned long values)
{
	struct gpio_descs *lines = bus->pins[pin];
	int err;

	if (pin == VFD_PIN_DATA)
		err = gpiod_set_array_value_cansleep(lines->ndescs, lines->desc, lines->info,
						     &values);
	else
		err = vfd_gpiod_set(lines->desc[0], values);

	if (!gpiod_cansleep(lines->desc[0]))
		gpiod_get_value(lines->desc[0]);
	return err;
}
EXPORT_SYMBOL_GPL(vfd_bus_set);

static int vfd_bus_set_line(struct vfd_port *port, enum vfd_line line, bool asserted)
{
	return vfd_bus_set(container_of(port, struct vfd_bus, port), VFD_PIN_LINES + line,
			   asserted);
}

/*
 * If a property is present but malformed, these two functions return a value that
 * vfd_wiring_check() refuses.
 */
static u32 vfd_read_number(struct device *dev, const struct vfd_wiring *wiring,
			   enum vfd_option option)
{
	u32 value = vfd_wiring_has(wiring, option) ? U32_MAX : 0;

	device_property_read_u32(dev, vfd_properties[option], &value);
	return value;
}

static const char *vfd_read_name(struct device *dev, const struct vfd_wiring *wiring,
				 enum vfd_option option)
{
	const char *name = vfd_wiring_has(wiring, option) ? "" : NULL;

	device_property_read_string(dev, vfd_properties[option], &name);
	return name;
}

static void vfd_read_properties(struct device *dev, struct vfd_wiring *wiring)
{
	enum vfd_option option;

	wiring->model = device_get_match_data(dev);
	for (option = 0; option < VFD_NR_OPTIONS; option++) {
		if (vfd_properties[option] && device_property_present(dev, vfd_properties[option]))
			wiring->given |= BIT(option);
	}

	/* "enable-gpios" is the converter's pin on SPI, and the strobe E elsewhere. */
	wiring->given &= ~BIT(wiring->bus == VFD_BUS_SPI ? VFD_PIN_ENABLE : VFD_PIN_CONVERTER);

	wiring->data_lines = max(gpiod_count(dev, "data"), 0);
	wiring->glyph_slots = vfd_read_number(dev, wiring, VFD_OPTION_GLYPH_SLOTS);
	wiring->speed = vfd_read_number(dev, wiring, VFD_OPTION_SPEED);
	wiring->columns = vfd_read_number(dev, wiring, VFD_OPTION_COLUMNS);
	wiring->rows = vfd_read_number(dev, wiring, VFD_OPTION_ROWS);
	wiring->parity_name = vfd_read_name(dev, wiring, VFD_OPTION_PARITY);
	wiring->backpack_name = vfd_read_name(dev, wiring, VFD_OPTION_BACKPACK);
}

static int vfd_get_pin(struct device *dev, struct vfd_bus *bus, enum vfd_option pin)
{
	const char *property = vfd_properties[pin];
	char name[sizeof("backlight")];

	snprintf(name, sizeof(name), "%.*s", (int)strcspn(property, "-"), property);
	bus->pins[pin] = devm_gpiod_get_array(dev, name,
					      pin == VFD_PIN_BUSY ? GPIOD_IN : GPIOD_OUT_LOW);
	if (IS_ERR(bus->pins[pin]))
		return dev_err_probe(dev, PTR_ERR(bus->pins[pin]), "cannot get %s\n", property);
	return 0;
}

/**
 * devm_vfd_bus_init() - check a node, power its module, and take its lines
 * @dev: The bus device.
 * @bus: Is filled in. The caller then only has to set how its port sends.
 * @wiring: The caller has set its bus. The rest is read from the device's node, unless
 *	the caller has set the model too.
 *
 * Return: 0, or a negative errno after a message.
 */
int devm_vfd_bus_init(struct device *dev, struct vfd_bus *bus, struct vfd_wiring *wiring)
{
	enum vfd_option pin;
	int err;

	wiring->names = vfd_properties;
	wiring->others = "label, vcc-supply";
	if (!wiring->model)
		vfd_read_properties(dev, wiring);
	if (!wiring->model)
		return -ENODEV;

	if (vfd_wiring_check(wiring))
		return dev_err_probe(dev, -EINVAL, "%s\n", wiring->why);

	/*
	 * Enable the supply before the lines, which could otherwise feed the module
	 * through its inputs.
	 */
	err = devm_regulator_get_enable_optional(dev, "vcc");
	if (err && err != -ENODEV)
		return dev_err_probe(dev, err, "cannot enable vcc-supply\n");

	for (pin = 0, err = 0; pin < VFD_NR_PINS && !err; pin++) {
		if (vfd_wiring_has(wiring, pin))
			err = vfd_get_pin(dev, bus, pin);
	}

	bus->model = wiring->model;
	bus->port.sleep = vfd_bus_sleep;
	bus->port.set_line = vfd_bus_set_line;
	vfd_wiring_describe(wiring, &bus->port);
	return err;
}
EXPORT_SYMBOL_GPL(devm_vfd_bus_init);
