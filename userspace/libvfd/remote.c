// SPDX-License-Identifier: GPL-2.0
/*
 * The back end for "vfdctl serve" and "vfdctl simulate", which keep the screens in their
 * own process.
 */

#include <libgen.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include "remote.h"

static int fail_ended(const struct vfd *vfd)
{
	bool simulated = strstr(vfd->path, "/" VFD_SIMULATOR_FOLDER);

	return vfd_fail(-ENODEV, "the %s at %s has ended; 'vfdctl %s' starts one",
			simulated ? "simulator" : "server", vfd->path,
			simulated ? "simulate" : "serve");
}

static int call(struct vfd *vfd, enum vfd_call what, u32 flags, const char *data, size_t size)
{
	u32 head[] = { what, flags };
	struct iovec request[] = { { head, sizeof(head) }, { (char *)data, size } };
	struct msghdr message = { .msg_iov = request, .msg_iovlen = ARRAY_SIZE(request) };
	struct vfd_reply reply;
	int len = -1;

	if (TEMP_FAILURE_RETRY(sendmsg(vfd->fd, &message, MSG_NOSIGNAL)) >= 0)
		len = TEMP_FAILURE_RETRY(recv(vfd->fd, &reply, sizeof(reply), 0));
	len -= offsetof(struct vfd_reply, text);
	if (len < 0)
		return fail_ended(vfd);
	if (reply.error)
		return vfd_fail(reply.error, "%.*s", len, reply.text);

	if (what == VFD_CALL_READ || what == VFD_CALL_GET)
		*(char *)mempcpy(vfd->answer, reply.text, len) = '\0';
	return 0;
}

static u32 flags_for(const struct vfd_stream *stream)
{
	return stream->lasting ? VFD_REMOTE_OWN : stream->append ? VFD_APPEND : 0;
}

static int remote_write(struct vfd *vfd, struct vfd_stream *stream, const char *bytes, size_t len)
{
	size_t done;
	int err = 0;

	for (done = 0; done < len && !err; done += VFD_REMOTE_DATA)
		err = call(vfd, VFD_CALL_WRITE, flags_for(stream) | VFD_MORE, bytes + done,
			   min(len - done, (size_t)VFD_REMOTE_DATA));

	/* The server has ended a text that it refused. An empty one after it must clear nothing. */
	stream->append |= err;
	return err;
}

static int remote_close(struct vfd *vfd, struct vfd_stream *stream)
{
	return call(vfd, VFD_CALL_WRITE, flags_for(stream), NULL, 0);
}

static int remote_sync(struct vfd *vfd)
{
	return call(vfd, VFD_CALL_SYNC, 0, NULL, 0);
}

static int remote_read(struct vfd *vfd)
{
	return call(vfd, VFD_CALL_READ, 0, NULL, 0);
}

static int remote_get(struct vfd *vfd, const char *name)
{
	size_t len = strlen(name) + 1;

	return len > VFD_REMOTE_DATA ? -ENOENT : call(vfd, VFD_CALL_GET, 0, name, len);
}

static int remote_set(struct vfd *vfd, const char *name, const char *value)
{
	char data[VFD_REMOTE_DATA];
	size_t len = snprintf(data, sizeof(data), "%s%c%s", name, 0, value) + 1;

	return len > sizeof(data) ? -EINVAL : call(vfd, VFD_CALL_SET, 0, data, len);
}

/*
 * In /tmp and the like, another user can make the folder first and then read what is sent. So
 * another user's server is only trusted if not everyone can write in its folder or the parent.
 */
static int check_owner(const struct vfd *vfd, char *path)
{
	socklen_t size = sizeof(struct ucred);
	struct ucred peer;
	struct stat st;

	if (!getsockopt(vfd->fd, SOL_SOCKET, SO_PEERCRED, &peer, &size) &&
	    (!peer.uid || peer.uid == geteuid()))
		return 0;
	if (!stat(dirname(path), &st) && !(st.st_mode & 0002) &&
	    !stat(dirname(path), &st) && !(st.st_mode & 0002))
		return 0;
	return vfd_fail(-EACCES, "%s is another user's; take the name that your simulator prints",
			vfd->path);
}

static int remote_connect(struct vfd *vfd)
{
	struct sockaddr_un address = { .sun_family = AF_UNIX };
	char *file = strrchr(vfd->path, '/') + 1;

	if (strlen(vfd->path) >= sizeof(address.sun_path))
		return vfd_fail(-EINVAL, "%s is too long for a socket's name", vfd->path);
	if (!strcmp(file, VFD_REMOTE_FIFO))
		strcpy(file, VFD_REMOTE_SOCKET);
	memccpy(address.sun_path, vfd->path, '\0', sizeof(address.sun_path) - 1);

	vfd->fd = socket(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0);
	if (vfd->fd >= 0 && !connect(vfd->fd, (struct sockaddr *)&address, sizeof(address)))
		return check_owner(vfd, address.sun_path);
	if (errno == ENOENT || errno == ECONNREFUSED)
		return fail_ended(vfd);
	if (errno == EACCES && !strstr(vfd->path, "/" VFD_SIMULATOR_FOLDER))
		return vfd_fail_access(-EACCES, dirname(address.sun_path));
	return vfd_fail(-errno, "cannot reach %s: %m", vfd->path);
}

static void remote_disconnect(struct vfd *vfd)
{
	if (vfd->fd >= 0)
		close(vfd->fd);
}

const struct vfd_backend vfd_remote_backend = {
	.connect = remote_connect,
	.write = remote_write,
	.close = remote_close,
	.sync = remote_sync,
	.read = remote_read,
	.get = remote_get,
	.set = remote_set,
	.disconnect = remote_disconnect,
};
