// SPDX-License-Identifier: GPL-2.0
/*
 * A server's socket, on which libvfd's calls arrive from other programs.
 */

#include <sys/eventfd.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include "server.h"

void socket_open(struct server *server)
{
	struct sockaddr_un address = { .sun_family = AF_UNIX };
	int fd = socket(AF_UNIX, SOCK_SEQPACKET | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);

	sprintf(address.sun_path, "%s/" VFD_REMOTE_SOCKET, server->folder);
	if (fd < 0 || bind(fd, (struct sockaddr *)&address, sizeof(address)) ||
	    folder_share(server, address.sun_path, 0660) || listen(fd, SOMAXCONN))
		fail(STATUS_FAILED, "cannot listen on %s: %m", address.sun_path);

	server->socket = fd;
	server->synced = eventfd(0, EFD_NONBLOCK | EFD_CLOEXEC);
	TAILQ_INIT(&server->connections);
	watch(server, fd, NULL);
	watch(server, server->synced, NULL);
}

static int get_value(struct server *server, struct client *client, const char *name,
		     const char **answer)
{
	struct vfd *vfd = server->vfd;

	*answer = !strcmp(name, "backend") ? server->backend :
		  !strcmp(name, "label") ? server->label :
		  !strcmp(name, "port") ? server->port : NULL;
	if (*answer)
		return 0;

	*answer = vfd->answer;
	return vfd_fail_setting(vfd_direct_get(vfd, &client->own, name), vfd->model, name, "");
}

/* Returns 0, and may set @answer; or else a negative errno, with a message in vfd_error(). */
static int carry_out(struct server *server, struct client *client,
		     const struct vfd_request *request, size_t len, const char **answer)
{
	const char *name = request->data, *end = name + len, *value = memchr(name, '\0', len);
	struct vfd_stream *stream = request->flags & VFD_REMOTE_OWN ? &client->own : &client->text;

	switch (request->call) {
	case VFD_CALL_WRITE:
		return vfd_stream_write(server->vfd, stream, request->data, len, request->flags);
	case VFD_CALL_SYNC:
		return vfd_direct_request(server->vfd, server->synced, &client->ticket) ?:
		       -EINPROGRESS;
	case VFD_CALL_READ:
		*answer = vfd_read(server->vfd);
		return 0;
	case VFD_CALL_GET:
		if (!value)
			break;
		return get_value(server, client, name, answer);
	case VFD_CALL_SET:
		if (!value || ++value == end || end[-1])
			break;
		return vfd_set(server->vfd, name, value) ? -errno : 0;
	}
	return vfd_fail(-EPROTO, "the server does not know this request; upgrade and restart it");
}

static bool send_reply(int fd, int error, const char *text)
{
	struct vfd_reply reply = { .error = error };
	size_t len = strnlen(text, sizeof(reply.text));

	memcpy(reply.text, text, len);
	return send(fd, &reply, offsetof(struct vfd_reply, text) + len, 0) >= 0;
}

/* A client whose sync has not ended gets no reply yet, and its next request is not read. */
static bool serve_client(struct server *server, struct client *client)
{
	const ssize_t head = offsetof(struct vfd_request, data);
	struct vfd_request request;
	const char *answer = "";
	ssize_t len = head;
	int err;

	if (client->syncing) {
		err = vfd_direct_result(server->vfd, client->ticket);
		if (!err && server->on_sync)
			server->on_sync();
	} else {
		len = recv(client->fd, &request, sizeof(request), 0);
		client->ready = len >= 0 || errno != EAGAIN;
		if (!client->ready)
			return false;
		err = len < head ? 0 : carry_out(server, client, &request, len - head, &answer);
	}

	/* A reply cannot be sent if the client is gone, or has left too many of them unread. */
	client->syncing = err == -EINPROGRESS;
	if (client->syncing)
		return false;
	if (len < head || !send_reply(client->fd, err, err ? vfd_error() : answer))
		remove_client(server, &server->connections, client);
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

bool socket_serve(struct server *server)
{
	struct client *client, *next;
	bool busy = false;
	int fd;

	for (client = TAILQ_FIRST(&server->connections); client; client = next) {
		next = TAILQ_NEXT(client, list);
		if (client->ready)
			busy |= serve_client(server, client);
	}

	fd = accept4(server->socket, NULL, NULL, SOCK_NONBLOCK | SOCK_CLOEXEC);
	if (fd > server->max_fd)
		turn_away(fd);
	else if (fd >= 0)
		add_client(server, &server->connections, fd);
	return busy || fd >= 0;
}
