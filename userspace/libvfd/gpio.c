// SPDX-License-Identifier: GPL-2.0
/*
 * Modules on GPIO lines: the drivers' strobe sequences, and the 3-wire port.
 */

#include <fcntl.h>

#include "buses.h"
#include "bus/shared/packet.h"
#include "bus/shared/strobe.h"

/* These rest high, and are asserted low. */
#define ACTIVE_LOW	(BIT(VFD_PIN_WR) | BIT(VFD_PIN_RD) | BIT(VFD_PIN_SEL) | BIT(VFD_PIN_CS) | \
			 BIT(VFD_PIN_SCK) | BIT(VFD_PIN_RESET) | BIT(VFD_PIN_TEST))

/* The converter and the backlight are left on, so that the text stays lit. */
#define START_HIGH	(ACTIVE_LOW | BIT(VFD_PIN_CONVERTER) | BIT(VFD_PIN_BACKLIGHT))

/* What a byte's system calls add to its time, roughly. */
#define OVERHEAD_US	100

struct gpio {
	struct vfd_bus bus;
	struct vfd_strobe strobe;
	struct vfd_lines *lines[VFD_NR_PINS];
	unsigned int inverted;	/* the pins whose usual levels are swapped */
};

static struct gpio *port_gpio(struct vfd_port *port)
{
	return container_of(port, struct gpio, bus.port);
}

static void delay_ns(unsigned int ns)
{
	u64 end_ns = vfd_now_ns() + ns;

	while (vfd_now_ns() < end_ns)
		;
}

/* A Pi 5 posts its writes, and only a read keeps the delay between two from vanishing. */
static int set(struct vfd_port *port, enum vfd_option pin, unsigned int value)
{
	struct vfd_lines *lines = port_gpio(port)->lines[pin];
	bool low = (ACTIVE_LOW ^ port_gpio(port)->inverted) & BIT(pin);
	int err = lines ? vfd_lines_set(lines, low ? !value : value) : -EBADF;

	if (!err)
		vfd_lines_get(lines);
	return err;
}

static int get(struct vfd_port *port, enum vfd_option pin)
{
	return vfd_lines_get(port_gpio(port)->lines[pin]);
}

static int turn_data(struct vfd_port *port, bool input)
{
	return vfd_lines_turn(port_gpio(port)->lines[VFD_PIN_DATA], input);
}

static const struct vfd_strobe_ops strobe_ops = {
	.set = set,
	.get = get,
	.turn_data = turn_data,
	.delay_ns = delay_ns,
};

static int send_strobes(struct vfd_port *port, const u16 *words, unsigned int count)
{
	return vfd_strobe_send(&port_gpio(port)->strobe, words, count);
}

/* The module samples as the clock rises. */
static int shift_byte(struct vfd_port *port, const struct vfd_connector *connector, u8 byte)
{
	unsigned int bit, half_clock_ns = 500000000 / connector->max_hz;
	int err = 0;

	for (bit = 0; bit < 8 && !err; bit++) {
		err = set(port, VFD_PIN_SCK, true) ?:
		      set(port, VFD_PIN_SDA, byte >> (connector->start_bytes ? 7 - bit : bit) & 1);
		delay_ns(half_clock_ns);
		if (!err)
			err = set(port, VFD_PIN_SCK, false);
		delay_ns(half_clock_ns);
	}
	if (vfd_packet_gap_us(connector))
		vfd_bus_sleep(port, vfd_packet_gap_us(connector));

	return err;
}

static int send_packet(struct vfd_port *port, const u8 *bytes, unsigned int len)
{
	const struct vfd_connector *connector = port_gpio(port)->strobe.connector;
	int ended, err = set(port, VFD_PIN_CS, true);

	delay_ns(connector->select_ns);
	while (len-- && !err)
		err = shift_byte(port, connector, *bytes++);

	vfd_bus_sleep(port, connector->hold_us);
	ended = set(port, VFD_PIN_CS, false);
	delay_ns(connector->select_ns);

	return err ?: ended;
}

static int send_packets(struct vfd_port *port, const u16 *words, unsigned int count)
{
	return vfd_send_packets(port_gpio(port)->strobe.connector, port, words, count, send_packet);
}

static int set_line(struct vfd_port *port, enum vfd_line line, bool asserted)
{
	return set(port, VFD_PIN_LINES + line, asserted);
}

static void gpio_close(struct vfd_bus *bus)
{
	struct gpio *gpio = port_gpio(&bus->port);
	unsigned int pin = VFD_NR_PINS;

	while (pin--) {
		if (gpio->lines[pin])
			vfd_lines_release(gpio->lines[pin]);
	}
	vfd_bus_close(bus);
}

static unsigned int count_lines(const struct vfd_spec *spec, enum vfd_option pin)
{
	return pin == VFD_PIN_DATA ? spec->wiring.data_lines : vfd_wiring_has(&spec->wiring, pin);
}

static int check_distinct(const struct vfd_spec *spec)
{
	unsigned int seen[VFD_NR_PINS + VFD_MAX_LINES], count = 0, pin, i, j;

	for (pin = 0; pin < VFD_NR_PINS; pin++) {
		for (i = 0; i < count_lines(spec, pin); i++)
			seen[count++] = spec->offsets[pin][i];
	}
	for (i = 0; i < count; i++) {
		for (j = 0; j < i; j++) {
			if (seen[i] == seen[j])
				return vfd_fail(-EINVAL, "line %u is given for two pins", seen[i]);
		}
	}
	return 0;
}

static int request_pin(struct gpio *gpio, const struct vfd_spec *spec, const char *chip,
		       enum vfd_option pin)
{
	const char *option = vfd_option_names[pin];
	int err = vfd_lines_request(&gpio->lines[pin], chip, spec->offsets[pin],
				    count_lines(spec, pin), pin == VFD_PIN_BUSY ? VFD_LINES_INPUT :
				    (START_HIGH ^ gpio->inverted) & BIT(pin) ? VFD_LINES_HIGH :
				    VFD_LINES_LOW);

	if (err == -EBUSY)
		return vfd_fail(err, "a line of %s is in use; 'gpioinfo' tells by what", option);
	if (err == -EINVAL)
		return vfd_fail(err, "%s lacks a line of %s; 'gpioinfo' lists its lines", chip,
				option);
	return err ? vfd_fail_access(err, chip) : 0;
}

/* Request the pins of @spec->wiring. spidev.c also calls this, for reset and enable lines. */
int vfd_gpio_open(const struct vfd_spec *spec, const char *chip, struct vfd_bus **bus)
{
	int err = check_distinct(spec);
	enum vfd_option pin;
	struct gpio *gpio;

	if (err)
		return err;
	gpio = calloc(1, sizeof(*gpio));
	if (!gpio)
		return vfd_fail(-ENOMEM, "%m");

	gpio->inverted = spec->backlight_active_low ? BIT(VFD_PIN_BACKLIGHT) : 0;
	for (pin = 0; pin < VFD_NR_PINS && !err; pin++) {
		if (count_lines(spec, pin))
			err = request_pin(gpio, spec, chip, pin);
	}
	if (err) {
		gpio_close(&gpio->bus);
		return err;
	}

	gpio->strobe = (struct vfd_strobe){
		.ops = &strobe_ops,
		.port = &gpio->bus.port,
		.connector = &spec->model->connector,
		.pins = spec->wiring.given,
	};
	gpio->bus.port = (struct vfd_port){
		.send = gpio->lines[VFD_PIN_DATA] ? send_strobes : send_packets,
		.sleep = vfd_bus_sleep,
		.set_line = set_line,
		.byte_us = spec->model->connector.execute_us + OVERHEAD_US,
	};
	vfd_wiring_describe(&spec->wiring, &gpio->bus.port);
	gpio->bus.fd = vfd_open_file(chip, O_PATH);
	gpio->bus.close = gpio_close;
	*bus = &gpio->bus;
	return 0;
}
