// SPDX-License-Identifier: GPL-2.0
/*
 * The back end for "vfdctl simulate", which has the screen in its own process.
 */

#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include "remote.h"

/**
 * struct remote - a handle on a simulator
 * @vfd: What users see.
 * @fd: The connection.
 * @address: Its socket.
 * @writing: The last text is to go on.
 * @holding: So is one with %VFD_HELD.
 * @changed: There is something to wait for at the end.
 */
struct remote {
	struct vfd vfd;
	int fd;
	struct sockaddr_un address;
	bool writing;
	bool holding;
	bool changed;
};

static struct remote *to_remote(struct vfd *vfd)
{
	return container_of(vfd, struct remote, vfd);
}

static int fail_ended(const struct remote *remote)
{
	return vfd_fail(-ENODEV, "the simulator at %s has ended; 'vfdctl simulate' starts one",
			remote->address.sun_path);
}

static int call(struct vfd *vfd, const struct vfd_request *request, size_t data_len)
{
	size_t size = offsetof(struct vfd_request, data) + data_len;
	struct remote *remote = to_remote(vfd);
	struct vfd_reply reply;
	int len = -1;

	if (TEMP_FAILURE_RETRY(send(remote->fd, request, size, MSG_NOSIGNAL)) >= 0)
		len = TEMP_FAILURE_RETRY(recv(remote->fd, &reply, sizeof(reply), 0));
	len -= offsetof(struct vfd_reply, text);
	if (len < 0)
		return fail_ended(remote);
	if (reply.error)
		return vfd_fail(reply.error, "%.*s", len, reply.text);

	if (request->call == VFD_CALL_READ || request->call == VFD_CALL_GET)
		*(char *)mempcpy(vfd->answer, reply.text, len) = '\0';
	return 0;
}

static int remote_write(struct vfd *vfd, const void *text, size_t size, unsigned int flags)
{
	struct vfd_request request = { .call = VFD_CALL_WRITE };
	struct remote *remote = to_remote(vfd);
	size_t done = 0;
	int err;

	do {
		size_t len = min(size - done, sizeof(request.data));

		if (len)
			memcpy(request.data, (const char *)text + done, len);
		done += len;
		request.flags = done < size ? flags | VFD_MORE : flags;
		err = call(vfd, &request, len);
	} while (!err && done < size);

	*(flags & VFD_HELD ? &remote->holding : &remote->writing) = !err && flags & VFD_MORE;
	remote->changed = true;
	return err;
}

static int remote_sync(struct vfd *vfd)
{
	return call(vfd, &(struct vfd_request){ .call = VFD_CALL_SYNC }, 0);
}

static int remote_read(struct vfd *vfd)
{
	return call(vfd, &(struct vfd_request){ .call = VFD_CALL_READ }, 0);
}

static int remote_get(struct vfd *vfd, const char *name)
{
	struct vfd_request request = { .call = VFD_CALL_GET };
	size_t len = snprintf(request.data, sizeof(request.data), "%s", name) + 1;

	return len > sizeof(request.data) ? -ENOENT : call(vfd, &request, len);
}

static int remote_set(struct vfd *vfd, const char *name, const char *value)
{
	struct vfd_request request = { .call = VFD_CALL_SET };
	size_t len = snprintf(request.data, sizeof(request.data), "%s%c%s", name, 0, value) + 1;

	to_remote(vfd)->changed = true;
	return len > sizeof(request.data) ? -EINVAL : call(vfd, &request, len);
}

static int remote_close(struct vfd *vfd)
{
	struct remote *remote = to_remote(vfd);
	int err = remote->writing ? remote_write(vfd, NULL, 0, 0) : 0;

	if (!err && remote->holding)
		err = remote_write(vfd, NULL, 0, VFD_HELD);
	if (!err && remote->changed)
		err = remote_sync(vfd);
	close(remote->fd);
	free(remote);

	return err;
}

static const struct vfd_backend backend = {
	.write = remote_write,
	.sync = remote_sync,
	.read = remote_read,
	.get = remote_get,
	.set = remote_set,
	.close = remote_close,
};

/* The simulator's name is in /tmp, where another user can take it first. */
static int check_owner(const struct remote *remote)
{
	socklen_t size = sizeof(struct ucred);
	struct ucred peer;

	if (!getsockopt(remote->fd, SOL_SOCKET, SO_PEERCRED, &peer, &size) && peer.uid == geteuid())
		return 0;
	return vfd_fail(-EACCES, "%s is another user's; take the name that your simulator prints",
			remote->address.sun_path);
}

int vfd_remote_open(const char *name, struct vfd **vfd)
{
	struct remote *remote = calloc(1, sizeof(*remote));
	const char *file = strrchr(name, '/') + 1;
	int err = 0;

	if (!remote)
		return vfd_fail(-ENOMEM, "%m");

	remote->vfd.backend = &backend;
	remote->address.sun_family = AF_UNIX;
	snprintf(remote->address.sun_path, sizeof(remote->address.sun_path), "%.*s%s",
		 (int)(file - name), name,
		 strcmp(file, VFD_REMOTE_FIFO) ? file : VFD_REMOTE_SOCKET);
	remote->fd = socket(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0);
	if (remote->fd < 0 ||
	    connect(remote->fd, (struct sockaddr *)&remote->address, sizeof(remote->address)))
		err = errno == ENOENT || errno == ECONNREFUSED ? fail_ended(remote) :
		      vfd_fail(-errno, "cannot reach the simulator at %s: %m", name);

	err = err ?: check_owner(remote) ?: remote_get(&remote->vfd, "model");
	if (err) {
		remote_close(&remote->vfd);
		return err;
	}

	remote->vfd.hangup_fd = remote->fd;
	remote->vfd.model = vfd_model_find(remote->vfd.answer);
	*vfd = &remote->vfd;
	return 0;
}
