// SPDX-License-Identifier: GPL-2.0
/*
 * The handle: opening and closing it, its two streams, and what becomes of it after a
 * fork or a server's restart.
 */

#include <poll.h>
#include <pthread.h>
#include <unistd.h>

#include "direct.h"

/* How often vfd_wait() checks a port that cannot be polled for an unplug. */
#define PRESENCE_MS	1000U

#define MOST_GLYPH_KEY	999999999

/* Guarded by vfd_lock(). */
static struct vfd *handles;

/* The caller holds vfd_lock(), so that a fork never finds a handle half freed. */
static void disconnect(struct vfd *vfd)
{
	vfd->backend->disconnect(vfd);
	vfd->fd = -1;
	vfd->connected = false;
	vfd->changed = false;
	vfd->own.open = false;
	vfd->text.open = false;
}

/*
 * A tie lasts for as long as any process has its descriptor, so a child closes its copies
 * at once. It keeps the shapes of the glyphs, but under a key of its own.
 */
static void after_fork(void)
{
	struct vfd *vfd;

	for (vfd = handles; vfd; vfd = vfd->next) {
		disconnect(vfd);
		memset(vfd->standing, 0, sizeof(vfd->standing));
		vfd->glyph_key = 0;
		vfd->tied_screens = 0;
	}
	vfd_unlock();
}

static __attribute__((constructor)) void watch_forks(void)
{
	pthread_atfork(vfd_lock, vfd_unlock, after_fork);
}

static struct vfd *new_handle(void)
{
	struct vfd *vfd = calloc(1, sizeof(*vfd));

	if (!vfd) {
		vfd_fail(-ENOMEM, "%m");
		return NULL;
	}

	vfd->backend = &vfd_direct_backend;
	vfd->fd = -1;
	vfd->own.lasting = true;
	vfd_lock();
	vfd->next = handles;
	handles = vfd;
	vfd_unlock();
	return vfd;
}

/* Returns @err, so that a caller can free the handle and fail in one step. */
static int free_handle(struct vfd *vfd, int err)
{
	struct vfd **link = &handles;

	vfd_lock();
	disconnect(vfd);
	while (*link != vfd)
		link = &(*link)->next;
	*link = vfd->next;
	vfd_unlock();

	free(vfd);
	return err;
}

/* As vfd_write(), on any stream. A failure ends the text. */
int vfd_stream_write(struct vfd *vfd, struct vfd_stream *stream, const void *bytes, size_t len,
		     unsigned int flags)
{
	int err = 0;

	if (!stream->open) {
		stream->append = flags & VFD_APPEND;
		err = vfd->backend->open ? vfd->backend->open(vfd, stream) : 0;
		if (err)
			return err;
		stream->open = true;
	}

	vfd->changed = true;
	if (len)
		err = vfd->backend->write(vfd, stream, bytes, len);
	if (err || !(flags & VFD_MORE)) {
		stream->open = false;
		err = vfd->backend->close(vfd, stream) ?: err;
	}
	return err == -EILSEQ ? vfd_fail(err, "the text is UTF-16; convert it to UTF-8") : err;
}

int vfd_send(struct vfd *vfd, const char *bytes, size_t len)
{
	return vfd_stream_write(vfd, &vfd->own, bytes, len, VFD_MORE);
}

/* Give @stream the shapes of the handle's glyphs. @slots has a bit for each that it needs. */
int vfd_send_glyphs(struct vfd *vfd, struct vfd_stream *stream, unsigned int slots)
{
	char escapes[VFD_USER_GLYPHS * VFD_ESCAPE_SIZE];
	unsigned int slot, len = 0;

	if (!vfd->glyph_key)
		vfd->glyph_key = (vfd_now_ns() + getpid() * 2654435761ULL) % MOST_GLYPH_KEY + 1;

	for (slot = 0; slot < VFD_USER_GLYPHS; slot++) {
		if (slots & BIT(slot) && *vfd->glyphs[slot].rows)
			len += sprintf(escapes + len, "\033[Lg%u,%x%s;", vfd->glyph_key, slot,
				       vfd->glyphs[slot].rows);
	}
	return len ? vfd_stream_write(vfd, stream, escapes, len, VFD_MORE) : 0;
}

static int get_number(struct vfd *vfd, const char *name, unsigned int *number, unsigned int most)
{
	int err = vfd->backend->get(vfd, name);

	*number = min(atoi(vfd->answer) + 0U, most);
	return err;
}

/* Read the facts that never change, and tell the display what it holds for this handle. */
static int greet(struct vfd *vfd)
{
	int err = get_number(vfd, "glyph_rows", &vfd->glyph_rows, VFD_GLYPH_MAX_ROWS);
	unsigned int i;

	if (err == -ENOENT)
		return vfd_fail(-EPROTO, "the server at %s is older than this libvfd; restart it",
				vfd->path);
	err = err ?: get_number(vfd, "columns", &vfd->columns, VFD_MAX_COLUMNS) ?:
	      get_number(vfd, "rows", &vfd->rows, VFD_MAX_ROWS) ?:
	      get_number(vfd, "glyph_slots", &vfd->slots, VFD_MAX_SLOTS) ?:
	      vfd->backend->get(vfd, "model") ?: vfd_send_glyphs(vfd, &vfd->own, UINT_MAX);
	vfd->model = vfd_model_find(vfd->answer);

	for (i = 0; i < ARRAY_SIZE(vfd->standing) && *vfd->standing[i].name && !err; i++)
		err = vfd_send(vfd, vfd->standing[i].escapes, strlen(vfd->standing[i].escapes));
	vfd->connected = !err;
	return err;
}

static int connect_to(struct vfd *vfd, const char *name)
{
	vfd_hold_stdio();
	return vfd_release_stdio(vfd_find(vfd, name) ?: vfd->backend->connect(vfd)) ?: greet(vfd);
}

int vfd_enter(struct vfd *vfd)
{
	struct pollfd hangup = { .fd = vfd->fd };

	if (vfd->connected && (vfd->backend != &vfd_remote_backend || poll(&hangup, 1, 0) <= 0))
		return 0;

	vfd_lock();
	disconnect(vfd);
	vfd_unlock();
	return connect_to(vfd, vfd->name);
}

struct vfd *vfd_open(const char *name)
{
	struct vfd *vfd = new_handle();
	int err = vfd ? connect_to(vfd, vfd_default_name(name)) : -ENOMEM;

	if (!err)
		vfd_identify(vfd);
	else if (vfd)
		free_handle(vfd, err);
	return vfd_result(err) ? NULL : vfd;
}

/* Open a handle on a port that the caller has made. It closes @bus, also if it fails. */
int vfd_direct_open(const struct vfd_spec *spec, struct vfd_bus *bus, struct vfd **vfd)
{
	int err;

	*vfd = new_handle();
	if (!*vfd) {
		bus->close(bus);
		return -ENOMEM;
	}

	snprintf((*vfd)->path, PATH_MAX, "%s:%s", spec->model->name, spec->device);
	vfd_identify(*vfd);
	err = vfd_direct_start(*vfd, spec, bus) ?: greet(*vfd);
	return err ? free_handle(*vfd, err) : 0;
}

int vfd_close(struct vfd *vfd)
{
	bool changed = vfd && vfd->changed;
	int err = 0;

	if (!vfd)
		return 0;

	if (vfd->text.open)
		err = vfd_stream_write(vfd, &vfd->text, NULL, 0, 0);
	if (vfd->own.open)
		err = vfd_stream_write(vfd, &vfd->own, NULL, 0, 0) ?: err;
	if (vfd->direct || changed)
		err = (vfd->direct ? vfd_direct_finish(vfd) : vfd->backend->sync(vfd)) ?: err;
	return vfd_result(free_handle(vfd, err));
}

int vfd_write(struct vfd *vfd, const void *text, size_t size, unsigned int flags)
{
	int err;

	if (flags & ~(VFD_APPEND | VFD_MORE))
		return vfd_result(vfd_fail(-EINVAL, "this libvfd does not know the flags %#x",
					   flags));

	err = vfd_enter(vfd);
	if (!vfd->text.open)
		vfd->glyphs_sent = 0;

	/* Glyphs are not sent before an empty text or a UTF-16 mark, as they would hide it. */
	if (!err && size && *(const u8 *)text < 0xfe) {
		err = vfd_stream_write(vfd, &vfd->text, NULL, 0, flags | VFD_MORE) ?:
		      vfd_send_glyphs(vfd, &vfd->text, ~vfd->glyphs_sent);
		vfd->glyphs_sent = UINT_MAX;
	}
	return vfd_result(err ?: vfd_stream_write(vfd, &vfd->text, text, size, flags));
}

int vfd_printf(struct vfd *vfd, const char *format, ...)
{
	va_list args;
	char *text;
	int len;

	va_start(args, format);
	len = vasprintf(&text, format, args);
	va_end(args);
	if (len < 0)
		return vfd_result(vfd_fail(-errno, "cannot format the text: %m"));

	len = vfd_write(vfd, text, len, 0);
	free(text);
	return len;
}

int vfd_sync(struct vfd *vfd)
{
	return vfd_result(vfd_enter(vfd) ?: vfd->backend->sync(vfd));
}

const char *vfd_read(struct vfd *vfd)
{
	return vfd_result(vfd_enter(vfd) ?: vfd->backend->read(vfd)) ? NULL : vfd->answer;
}

/* A server that has restarted has lost the texts, so the wait fails once and does not reconnect. */
int vfd_wait(struct vfd *vfd, int fd, int timeout_ms)
{
	u64 end_ns = vfd_now_ns() + timeout_ms * 1000000ULL;
	int err = vfd->connected ? 0 : vfd_enter(vfd), left_ms = timeout_ms;
	struct pollfd fds[] = { { .fd = vfd->fd }, { .fd = fd, .events = POLLIN } };
	bool checking;

	/* A display whose refresh_ms is 0 promises to wake nothing up. */
	checking = !err && vfd->fd < 0 && !vfd->backend->get(vfd, "refresh_ms") &&
		   atoi(vfd->answer);

	while (!err) {
		/* As an unsigned number, a time of -1 is longer than any other. */
		if (poll(fds, 2, checking ? (int)min(left_ms + 0U, PRESENCE_MS) : left_ms) < 0)
			err = vfd_fail(-errno, "the wait has ended: %m");
		else if (fds[0].revents)
			err = vfd_fail_bus(-ENODEV, vfd->path);
		else if (fds[1].revents & POLLNVAL)
			err = vfd_fail(-EBADF, "cannot wait for descriptor %d: %m", fd);
		else if (vfd->fd < 0)
			err = vfd->backend->get(vfd, "status");

		if (timeout_ms >= 0)
			left_ms = DIV_ROUND_UP(end_ns - min(vfd_now_ns(), end_ns), 1000000);
		if (!err && (fds[1].revents || !left_ms))
			return !!fds[1].revents;
	}

	if (fds[0].revents && vfd->backend == &vfd_remote_backend)
		vfd->connected = false;
	return vfd_result(err);
}
