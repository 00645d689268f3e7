/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The back end without a kernel driver: a name is parsed, a bus opened for it,
 * and the engine run on that bus.
 */
#ifndef LIBVFD_BUS_H
#define LIBVFD_BUS_H

#include "bus/shared/wiring.h"
#include "engine/terminal/writer.h"
#include "internal.h"
#include "lines.h"

#define VFD_MAX_OPTIONS	40

/**
 * struct vfd_spec - MODEL[:DEVICE][,OPTION[=VALUE]]..., taken apart
 * @model: The module.
 * @device: Its tty, spidev or GPIO chip; may be empty.
 * @options: A @value is empty if none was given.
 * @nr_options: How many.
 * @text: What the strings point into.
 * @wiring: The options that say how it is wired, after vfd_spec_take_wiring().
 * @offsets: Each pin's lines on the chip. Only the data bus has several.
 * @clock_hz: As given for SPI.
 */
struct vfd_spec {
	const struct vfd_model *model;
	const char *device;
	struct vfd_spec_option {
		const char *name;
		const char *value;
		bool taken;
	} options[VFD_MAX_OPTIONS];
	unsigned int nr_options;
	char text[1024];
	struct vfd_wiring wiring;
	unsigned int offsets[VFD_NR_PINS][VFD_MAX_LINES];
	u32 clock_hz;
};

/**
 * struct vfd_bus - an open port
 * @port: For the engine.
 * @fd: Its device; 0 if it has none.
 * @close: Release and free it.
 */
struct vfd_bus {
	struct vfd_port port;
	int fd;
	void (*close)(struct vfd_bus *bus);
};

/* spec.c */
extern const char * const vfd_option_names[VFD_NR_OPTIONS];
int vfd_spec_find_model(struct vfd_spec *spec, const char *name);
int vfd_spec_parse(struct vfd_spec *spec, const char *name);
const char *vfd_spec_take(struct vfd_spec *spec, const char *name);
int vfd_spec_take_wiring(struct vfd_spec *spec, enum vfd_bus_type bus);
int vfd_spec_check_rest(const struct vfd_spec *spec, const char *taken);

/* bus.c */
int vfd_bus_open(struct vfd_spec *spec, struct vfd_bus **bus);
int vfd_bus_lock(int fd, const char *path);
void vfd_bus_close(struct vfd_bus *bus);
bool vfd_bus_is_gone(const struct vfd_bus *bus);
void vfd_bus_sleep(struct vfd_port *port, unsigned int us);
u64 vfd_now_ns(void);

/* tty.c, spidev.c and gpio.c */
int vfd_tty_open_port(struct vfd_spec *spec);
int vfd_tty_open(struct vfd_spec *spec, struct vfd_bus **bus);
int vfd_spidev_open(struct vfd_spec *spec, struct vfd_bus **bus);
int vfd_gpio_open(const struct vfd_spec *spec, const char *chip, struct vfd_bus **bus);

/* One client's text. It starts as zeros, and must have ended before it is freed. */
struct vfd_direct_text {
	struct vfd_writer writer;
	bool open;
};

/* direct.c. The first closes @bus, also if it fails. The second is as vfd_write(). */
int vfd_direct_open(const struct vfd_spec *spec, struct vfd_bus *bus, struct vfd **vfd);
int vfd_direct_write(struct vfd *vfd, struct vfd_direct_text *state, const void *text, size_t size,
		     unsigned int flags);

#endif
