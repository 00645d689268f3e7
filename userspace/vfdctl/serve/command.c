// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl serve: share a module that has no kernel driver.
 */

#include <poll.h>
#include <sys/epoll.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include "folder.h"
#include "port.h"

/* Not on the stack, as the folder is emptied however the program ends. */
static struct server server;
static struct lasting_port port;

/* A FIFO that outlived the server would block its writers for ever. */
static void empty_folder(void)
{
	folder_empty(&server);
}

/* The kernel's defaults come first, then the saved settings, and then the name's options. */
static void apply_settings(const struct vfd_spec *spec)
{
	const struct vfd_spec_option *option;

	must(vfd_set(server.vfd, "shutdown_action", "blank"));
	restore_saved(server.vfd, server.label);
	for (option = spec->options; option < spec->options + spec->nr_options; option++) {
		if (!option->taken)
			must(vfd_set(server.vfd, option->name, option->value));
	}
}

static void open_module(const char *name)
{
	port_open(&port, name, server.epoll);
	must(vfd_result(vfd_direct_open(&port.spec, &port.bus, &server.vfd)));

	server.port = port.port_name;
	server.label = port.label ?: port.port_name;
	apply_settings(&port.spec);
}

/* Tell systemd that clients can start, as sd_notify(3) describes. */
static void notify_ready(void)
{
	struct sockaddr_un address = { .sun_family = AF_UNIX };
	const char *path = getenv("NOTIFY_SOCKET") ?: "";
	int fd;

	if (*path != '/')
		return;

	snprintf(address.sun_path, sizeof(address.sun_path), "%s", path);
	fd = socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0);
	sendto(fd, "READY=1", strlen("READY=1"), 0, (struct sockaddr *)&address, sizeof(address));
	close(fd);
}

/* End the clients' ties too, in case shutdown_action keeps the picture. */
static void stop(void)
{
	empty_folder();
	while (!TAILQ_EMPTY(&server.connections))
		remove_client(&server, &server.connections, TAILQ_FIRST(&server.connections));
	while (!TAILQ_EMPTY(&server.fifos))
		remove_client(&server, &server.fifos, TAILQ_FIRST(&server.fifos));

	/* A server that was asked to stop has not failed if its module is unplugged. */
	vfd_close(server.vfd);
}

int run_serve(const struct args *args)
{
	bool busy = true;

	if (!strchr(args->words[0], ':'))
		fail(STATUS_USAGE, "serve needs a model and its device, as in hd44780:/dev/i2c-1");

	server.backend = "server";
	folder_claim(&server, args->count > 1 ? args->words[1] : VFD_SERVED_FOLDER);

	/* The cleaner starts before the port is opened, so that it never holds the port. */
	start_cleaner(empty_folder);
	atexit(empty_folder);
	catch_signals();
	server.epoll = epoll_create1(EPOLL_CLOEXEC);
	open_module(args->words[0]);
	server_open(&server);
	notify_ready();

	while (wait_for(server.epoll, POLLIN, busy ? 0 : -1)) {
		busy = server_serve(&server);
		if (port.hangup.ready)
			vfd_direct_reset(server.vfd);
		port.hangup.ready = false;
	}

	stop();
	return STATUS_OK;
}
