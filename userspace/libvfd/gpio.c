// SPDX-License-Identifier: GPL-2.0
/*
 * Modules on GPIO lines: the drivers' strobe sequences, and the 3-wire port.
 */

#include <fcntl.h>
#include <pthread.h>
#include <sys/queue.h>

#include "wiring.h"

#define HALF_CLOCK_NS	(500000000 / VFD_3WIRE_MAX_HZ)

/* What a byte's system calls add to its time, roughly. */
#define OVERHEAD_US	100

struct gpio {
	struct vfd_bus bus;
	struct vfd_strobe strobe;
	struct vfd_lines *lines[VFD_NR_ROLES];

	LIST_ENTRY(gpio) link;
};

/* Lines stay taken while any process has them, so a forked child lets go of all. */
static LIST_HEAD(, gpio) open_buses;
static pthread_mutex_t open_buses_lock = PTHREAD_MUTEX_INITIALIZER;

static struct gpio *strobe_gpio(struct vfd_strobe *strobe)
{
	return container_of(strobe, struct gpio, strobe);
}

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
static int drive(struct gpio *gpio, unsigned int role, unsigned int levels)
{
	int err = gpio->lines[role] ? vfd_lines_set(gpio->lines[role], levels) : -EBADF;

	if (!err)
		vfd_lines_get(gpio->lines[role]);
	return err;
}

/* A pin is asserted when it is not at its idle level. */
static int assert_pin(struct gpio *gpio, unsigned int role, bool asserted)
{
	return drive(gpio, role, asserted != (vfd_roles[role].idle == VFD_LINES_HIGH));
}

static int set(struct vfd_strobe *strobe, enum vfd_pin pin, bool value)
{
	return assert_pin(strobe_gpio(strobe), pin, value);
}

static int get_busy(struct vfd_strobe *strobe)
{
	return vfd_lines_get(strobe_gpio(strobe)->lines[VFD_PIN_BUSY]);
}

static int set_data(struct vfd_strobe *strobe, u8 value)
{
	return drive(strobe_gpio(strobe), VFD_PIN_DATA, value);
}

static int get_data(struct vfd_strobe *strobe)
{
	return vfd_lines_get(strobe_gpio(strobe)->lines[VFD_PIN_DATA]);
}

static int turn_data(struct vfd_strobe *strobe, bool input)
{
	return vfd_lines_turn(strobe_gpio(strobe)->lines[VFD_PIN_DATA], input);
}

static const struct vfd_strobe_ops strobe_ops = {
	.set = set,
	.get_busy = get_busy,
	.set_data = set_data,
	.get_data = get_data,
	.turn_data = turn_data,
	.delay_ns = delay_ns,
	.sleep_us = vfd_sleep_us,
};

static int send_strobes(struct vfd_port *port, const u16 *words, unsigned int count)
{
	return vfd_strobe_send(&port_gpio(port)->strobe, words, count);
}

/* The lowest bit first. The module samples as the clock rises. */
static int shift_byte(struct gpio *gpio, u8 byte)
{
	unsigned int bit;
	int err = 0;

	for (bit = 0; bit < 8 && !err; bit++) {
		err = drive(gpio, VFD_PIN_SCK, 0) ?: drive(gpio, VFD_PIN_SDA, byte >> bit & 1);
		delay_ns(HALF_CLOCK_NS);
		if (!err)
			err = drive(gpio, VFD_PIN_SCK, 1);
		delay_ns(HALF_CLOCK_NS);
	}
	vfd_sleep_us(gpio->strobe.model->wiring.execute_us);

	return err;
}

static int send_frame(struct gpio *gpio, const u16 *words, unsigned int len)
{
	int ended, err = assert_pin(gpio, VFD_PIN_CS, true);

	delay_ns(HALF_CLOCK_NS);
	while (len-- && !err)
		err = shift_byte(gpio, *words++);

	vfd_sleep_us(VFD_3WIRE_CS_HOLD_US);
	ended = assert_pin(gpio, VFD_PIN_CS, false);
	delay_ns(HALF_CLOCK_NS);

	return err ?: ended;
}

static int send_frames(struct vfd_port *port, const u16 *words, unsigned int count)
{
	unsigned int done, len;
	int err = 0;

	for (done = 0; done < count && !err; done += len) {
		len = vfd_frame_words(words + done, count - done);
		err = send_frame(port_gpio(port), words + done, len);
	}
	return err;
}

static int set_line(struct vfd_port *port, enum vfd_line line, bool asserted)
{
	return assert_pin(port_gpio(port), line == VFD_LINE_RESET ? VFD_PIN_RESET : VFD_PIN_TEST,
			  asserted);
}

static void release_lines(struct gpio *gpio)
{
	unsigned int role = VFD_NR_ROLES;

	while (role--) {
		if (gpio->lines[role])
			vfd_lines_release(gpio->lines[role]);
		gpio->lines[role] = NULL;
	}
}

static void lock_buses(void)
{
	pthread_mutex_lock(&open_buses_lock);
}

static void unlock_buses(void)
{
	pthread_mutex_unlock(&open_buses_lock);
}

static void release_in_child(void)
{
	struct gpio *gpio;

	for (gpio = LIST_FIRST(&open_buses); gpio; gpio = LIST_NEXT(gpio, link))
		release_lines(gpio);
	unlock_buses();
}

static __attribute__((constructor)) void watch_forks(void)
{
	pthread_atfork(lock_buses, unlock_buses, release_in_child);
}

static void gpio_close(struct vfd_bus *bus)
{
	struct gpio *gpio = port_gpio(&bus->port);

	lock_buses();
	release_lines(gpio);
	LIST_REMOVE(gpio, link);
	unlock_buses();
	vfd_bus_close(bus);
}

static int fail_request(int err, const char *chip, const char *option)
{
	if (err == -EBUSY)
		return vfd_fail(err, "a line of %s is in use; 'gpioinfo' tells by what", option);
	if (err == -EINVAL)
		return vfd_fail(err, "%s lacks a line of %s; 'gpioinfo' lists its lines", chip,
				option);
	return vfd_fail_access(err, chip);
}

int vfd_gpio_open(struct vfd_spec *spec, struct vfd_bus **bus)
{
	struct vfd_gpio_wiring wiring;
	struct gpio *gpio;
	unsigned int role;
	int err = vfd_gpio_parse(&wiring, spec);

	if (err)
		return err;
	gpio = calloc(1, sizeof(*gpio));
	if (!gpio)
		return vfd_fail(-ENOMEM, "%m");

	/* The strobes come first, so that nothing latches the other lines' first change. */
	lock_buses();
	LIST_INSERT_HEAD(&open_buses, gpio, link);
	for (role = 0; role < VFD_NR_ROLES && !err; role++) {
		if (wiring.counts[role])
			err = vfd_lines_request(&gpio->lines[role], spec->device,
						wiring.offsets[role], wiring.counts[role],
						vfd_roles[role].idle);
	}
	unlock_buses();
	if (err) {
		gpio_close(&gpio->bus);
		return fail_request(err, spec->device, vfd_roles[role - 1].option);
	}

	gpio->strobe = (struct vfd_strobe){
		.ops = &strobe_ops,
		.model = spec->model,
		.pins = wiring.roles & GENMASK(VFD_NR_PINS - 1, 0),
		.four_bit = wiring.counts[VFD_PIN_DATA] == 4,
		.readable = wiring.readable,
	};
	gpio->bus.port = (struct vfd_port){
		.send = gpio->lines[VFD_PIN_DATA] ? send_strobes : send_frames,
		.sleep = vfd_bus_sleep,
		.set_line = set_line,
		.byte_us = spec->model->wiring.execute_us + OVERHEAD_US,
		.lines = (gpio->lines[VFD_PIN_RESET] ? BIT(VFD_LINE_RESET) : 0) |
			 (gpio->lines[VFD_PIN_TEST] ? BIT(VFD_LINE_TEST) : 0),
		.four_bit = gpio->strobe.four_bit,
		.reverse_columns = wiring.reverse,
	};
	gpio->bus.fd = vfd_open_file(spec->device, O_PATH);
	gpio->bus.close = gpio_close;
	*bus = &gpio->bus;
	return 0;
}
