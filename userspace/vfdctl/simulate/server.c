// SPDX-License-Identifier: GPL-2.0
/*
 * The simulator's socket, on which libvfd's calls arrive from other programs.
 */

#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include "simulator.h"

void server_open(struct simulator *sim)
{
	struct sockaddr_un address = { .sun_family = AF_UNIX };
	int fd = socket(AF_UNIX, SOCK_SEQPACKET | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);

	snprintf(address.sun_path, sizeof(address.sun_path), "%s/" VFD_REMOTE_SOCKET, sim->folder);
	if (fd < 0 || bind(fd, (struct sockaddr *)&address, sizeof(address)) ||
	    listen(fd, SOMAXCONN))
		fail(STATUS_FAILED, "cannot listen on %s: %m", address.sun_path);

	sim->server.fd = fd;
	TAILQ_INIT(&sim->server.clients);
	watch(sim, fd, NULL);
}

static const char *refuse(void)
{
	vfd_fail(-EPROTO, "the simulator does not know this request; upgrade vfdctl");
	return NULL;
}

/* Returns the answer; or %NULL, with errno and vfd_error() set. */
static const char *carry_out(struct simulator *sim, struct client *client,
			     const struct vfd_request *request, size_t len)
{
	const char *name = request->data, *end = name + len, *value = memchr(name, '\0', len);
	int err;

	switch (request->call) {
	case VFD_CALL_WRITE:
		err = write_text(sim, request->flags & VFD_REMOTE_OWN ? &client->held : &client->text,
				 request->data, len, request->flags);
		errno = -err;
		return err ? NULL : "";
	case VFD_CALL_SYNC:
		if (vfd_sync(sim->vfd))
			return NULL;
		glass_show(sim);
		return "";
	case VFD_CALL_READ:
		return vfd_read(sim->vfd);
	case VFD_CALL_GET:
		if (value && !strcmp(name, "backend"))
			return "simulator";
		return value ? vfd_get(sim->vfd, name) : refuse();
	case VFD_CALL_SET:
		if (!value || ++value == end || end[-1])
			return refuse();
		sim->shows_serial = false;
		return vfd_set(sim->vfd, name, value) ? NULL : "";
	default:
		return refuse();
	}
}

static bool send_reply(int fd, int error, const char *text)
{
	struct vfd_reply reply = { .error = error };
	size_t len = strnlen(text, sizeof(reply.text));

	memcpy(reply.text, text, len);
	return send(fd, &reply, offsetof(struct vfd_reply, text) + len, 0) >= 0;
}

/* False if the client is gone, or has left so many replies unread that no more fit. */
static bool answer(struct simulator *sim, struct client *client, const struct vfd_request *request,
		   size_t len)
{
	const char *text = carry_out(sim, client, request, len);
	int error = text ? 0 : -errno;

	return send_reply(client->fd, error, text ?: vfd_error());
}

static bool serve_client(struct simulator *sim, struct client *client)
{
	const ssize_t head = offsetof(struct vfd_request, data);
	struct vfd_request request;
	ssize_t len = recv(client->fd, &request, sizeof(request), 0);

	client->ready = len >= 0 || errno != EAGAIN;
	if (!client->ready)
		return false;
	if (len < head || !answer(sim, client, &request, len - head))
		remove_client(sim, &sim->server.clients, client);
	return true;
}

/* A close with its first request unread would give the client ECONNRESET, not the reply. */
static void turn_away(int fd)
{
	shutdown(fd, SHUT_RD);
	recv(fd, &(char){ 0 }, 1, 0);
	send_reply(fd, -EMFILE, TOO_MANY);
	close(fd);
}

bool server_serve(struct simulator *sim)
{
	struct client *client, *next;
	bool busy = false;
	int fd;

	for (client = TAILQ_FIRST(&sim->server.clients); client; client = next) {
		next = TAILQ_NEXT(client, list);
		if (client->ready)
			busy |= serve_client(sim, client);
	}

	fd = accept4(sim->server.fd, NULL, NULL, SOCK_NONBLOCK | SOCK_CLOEXEC);
	if (is_one_too_many(sim, fd))
		turn_away(fd);
	else if (fd >= 0)
		add_client(sim, &sim->server.clients, fd);
	return busy || fd >= 0;
}
