// SPDX-License-Identifier: GPL-2.0
/*
 * The served display's port. To the engine, an unplugged adapter looks like a module that does
 * not answer. So the engine keeps the screens and tries again every second, and each try
 * opens the adapter's device anew.
 */

#include <err.h>
#include <sys/epoll.h>
#include <unistd.h>

#include "port.h"

#define DEFAULT_I2C_ADDRESS	0x27

static struct lasting_port *to_lasting(struct vfd_port *port)
{
	return container_of(port, struct lasting_port, bus.port);
}

static int open_adapter(struct lasting_port *port, struct vfd_spec *spec)
{
	struct epoll_event hangup = { .events = EPOLLET, .data.ptr = &port->hangup };
	struct vfd_bus *adapter;
	int err = vfd_spec_parse(spec, port->name);

	if (err)
		return err;
	vfd_spec_take(spec, "label");
	err = vfd_bus_open(spec, &adapter);
	if (err)
		return err;

	/* A tty that is held open after an unplug would come back under another name. */
	if (isatty(adapter->fd))
		epoll_ctl(port->epoll, EPOLL_CTL_ADD, adapter->fd, &hangup);
	port->adapter = adapter;
	return 0;
}

static void close_adapter(struct vfd_bus *bus)
{
	struct lasting_port *port = to_lasting(&bus->port);

	if (port->adapter)
		port->adapter->close(port->adapter);
	port->adapter = NULL;
}

/* The adapter's own port, or %NULL while it is unplugged. */
static struct vfd_port *reach(struct vfd_port *ours)
{
	struct lasting_port *port = to_lasting(ours);
	struct vfd_spec spec;

	if (!port->adapter && !open_adapter(port, &spec))
		warnx("%s is back", port->spec.device);
	return port->adapter ? &port->adapter->port : NULL;
}

/* Pass on the adapter's result. If it has been unplugged, close it and give -ENXIO instead. */
static int check_unplug(struct vfd_port *ours, int err)
{
	struct lasting_port *port = to_lasting(ours);

	if (!err || (err != -ENODEV && !vfd_bus_is_gone(port->adapter)))
		return err;

	warnx("%s is gone; its screens are kept until it is back", port->spec.device);
	close_adapter(&port->bus);
	return -ENXIO;
}

static int send_words(struct vfd_port *ours, const u16 *words, unsigned int count)
{
	struct vfd_port *port = reach(ours);

	return port ? check_unplug(ours, port->send(port, words, count)) : -ENXIO;
}

static int set_line(struct vfd_port *ours, enum vfd_line line, bool asserted)
{
	struct vfd_port *port = reach(ours);

	return port ? check_unplug(ours, port->set_line(port, line, asserted)) : -ENXIO;
}

static int probe(struct vfd_port *ours)
{
	struct vfd_port *port = reach(ours);

	return port ? check_unplug(ours, port->probe(port)) : -ENXIO;
}

static void name_port(const struct vfd_spec *spec, char *name, size_t size)
{
	char target[PATH_MAX], number[16];
	const char *path = realpath(spec->device, target) ?: spec->device;

	if (sscanf(basename(path), "i2c-%15s", number) == 1)
		snprintf(name, size, "%s-%04x", number, spec->address ?: DEFAULT_I2C_ADDRESS);
	else if (sscanf(basename(path), "spidev%15s", number) == 1)
		snprintf(name, size, "spi%s", number);
	else if (sscanf(path, "/dev/pts/%15s", number) == 1)
		snprintf(name, size, "pts%s", number);
	else
		snprintf(name, size, "%s", basename(path));
}

void port_open(struct lasting_port *port, const char *name, int epoll)
{
	port->name = name;
	port->epoll = epoll;
	must(vfd_result(open_adapter(port, &port->spec)));
	name_port(&port->spec, port->port_name, sizeof(port->port_name));
	port->label = vfd_spec_take(&port->spec, "label");

	port->bus = (struct vfd_bus){ .fd = -1, .close = close_adapter };
	port->bus.port = port->adapter->port;
	port->bus.port.send = send_words;
	port->bus.port.sleep = vfd_bus_sleep;
	port->bus.port.set_line = set_line;
	if (port->bus.port.probe)
		port->bus.port.probe = probe;
}
