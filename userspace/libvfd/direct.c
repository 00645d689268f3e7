// SPDX-License-Identifier: GPL-2.0
/*
 * The back end without a kernel driver. As in vfd.ko, callers only change the
 * wanted screen, and a worker keeps the module in step with it.
 */

#include <pthread.h>
#include <signal.h>
#include <sys/eventfd.h>
#include <unistd.h>

#include "buses.h"
#include "direct.h"
#include "engine/panel/loop.h"

/**
 * struct vfd_direct - a module that this process drives
 * @bus: Its port.
 * @owner: The process that opened the port.
 * @device: The port's path, for messages.
 * @worker: The thread. It starts at the first change, so that a program which only reads
 *	does not reset the module.
 * @started: @worker has started.
 * @lock: Guards the fields below. It is never held across bus I/O.
 * @changed: Tells the worker of new work, and the caller of frames that were sent.
 * @eventfd: Tells a server that a frame which it asked for was sent; or -1.
 * @reset: The worker is to start again with a reset of the module.
 * @loop: The engine, with the screens that are wanted.
 * @arrays: The block of the engine's arena.
 */
struct vfd_direct {
	struct vfd_bus *bus;
	pid_t owner;
	char device[256];
	pthread_t worker;
	bool started;

	pthread_mutex_t lock;
	pthread_cond_t changed;
	int eventfd;
	bool reset;
	struct vfd_loop loop;
	u64 arrays[];
};

static u64 now_ms(void)
{
	return vfd_now_ns() / 1000000;
}

static bool next_job(struct vfd_direct *direct)
{
	unsigned long completed = direct->loop.completed;
	bool more = vfd_loop_next(&direct->loop, now_ms());

	if (direct->loop.completed != completed) {
		pthread_cond_signal(&direct->changed);
		if (direct->eventfd >= 0)
			eventfd_write(direct->eventfd, 1);
	}
	return more;
}

static void *work(void *data)
{
	struct vfd_direct *direct = data;
	struct vfd_loop *loop = &direct->loop;

	pthread_mutex_lock(&direct->lock);
	while (loop->phase != VFD_PARKED) {
		u64 due_ms = vfd_loop_due_ms(loop);
		struct timespec due = { due_ms / 1000, due_ms % 1000 * 1000000 };

		if (due_ms == VFD_NEVER) {
			pthread_cond_wait(&direct->changed, &direct->lock);
		} else if (due_ms > now_ms()) {
			pthread_cond_timedwait(&direct->changed, &direct->lock, &due);
		} else {
			if (direct->reset && loop->phase == VFD_RUNNING)
				vfd_loop_start(loop);
			direct->reset = false;
			while (next_job(direct)) {
				pthread_mutex_unlock(&direct->lock);
				vfd_loop_work(loop, now_ms());
				pthread_mutex_lock(&direct->lock);
			}
		}
	}
	pthread_mutex_unlock(&direct->lock);

	return NULL;
}

static struct vfd_direct *lock(struct vfd *vfd)
{
	pthread_mutex_lock(&vfd->direct->lock);
	return vfd->direct;
}

/* Returns @err, so that it can enclose a call that needs the lock. */
static int unlock(struct vfd_direct *direct, int err)
{
	pthread_mutex_unlock(&direct->lock);
	return err;
}

/* Tell the worker of a change, with the lock held. It takes none of the program's signals. */
static int wake_worker(struct vfd_direct *direct)
{
	sigset_t all, old;
	int err;

	if (direct->loop.error == -ENODEV)
		return vfd_fail_bus(direct->loop.error, direct->device);

	direct->loop.changed = true;
	pthread_cond_signal(&direct->changed);
	if (direct->started)
		return 0;

	vfd_loop_start(&direct->loop);
	sigfillset(&all);
	pthread_sigmask(SIG_SETMASK, &all, &old);
	err = pthread_create(&direct->worker, NULL, work, direct);
	pthread_sigmask(SIG_SETMASK, &old, NULL);

	direct->started = !err;
	return err ? vfd_fail(-err, "cannot start a thread: %m") : 0;
}

static int direct_open(struct vfd *vfd, struct vfd_stream *stream)
{
	bool replace = !stream->append && !stream->lasting;
	struct vfd_direct *direct = lock(vfd);

	vfd_writer_open(&stream->writer, &direct->loop.display, replace);
	stream->writer.append = stream->append;
	return unlock(direct, 0);
}

static int direct_write(struct vfd *vfd, struct vfd_stream *stream, const char *bytes, size_t len)
{
	struct vfd_direct *direct = lock(vfd);

	return unlock(direct, vfd_writer_write(&stream->writer, (const u8 *)bytes, len, now_ms()) ?:
			      wake_worker(direct));
}

static int direct_close(struct vfd *vfd, struct vfd_stream *stream)
{
	struct vfd_direct *direct = lock(vfd);
	bool changed = vfd_writer_close(&stream->writer, now_ms());

	return unlock(direct, changed ? wake_worker(direct) : 0);
}

/* Returns the module's port, or %NULL if this process does not drive the module. */
struct vfd_port *vfd_direct_port(struct vfd *vfd)
{
	return vfd->direct ? &vfd->direct->bus->port : NULL;
}

void vfd_direct_reset(struct vfd *vfd)
{
	lock(vfd)->reset = true;
	unlock(vfd->direct, wake_worker(vfd->direct));
}

/* Begin a sync. @eventfd, unless it is -1, is signalled whenever one may have ended. */
int vfd_direct_request(struct vfd *vfd, int eventfd, unsigned long *ticket)
{
	struct vfd_direct *direct = lock(vfd);

	direct->eventfd = eventfd;
	*ticket = vfd_loop_request(&direct->loop, now_ms());
	return unlock(direct, wake_worker(direct));
}

static int result_for(const struct vfd_direct *direct, unsigned long ticket)
{
	if ((long)(direct->loop.completed - ticket) < 0)
		return -EINPROGRESS;
	return vfd_fail_bus(direct->loop.error, direct->device);
}

/* How the sync with that ticket went, or -EINPROGRESS. */
int vfd_direct_result(struct vfd *vfd, unsigned long ticket)
{
	struct vfd_direct *direct = lock(vfd);

	return unlock(direct, result_for(direct, ticket));
}

static int direct_sync(struct vfd *vfd)
{
	unsigned long ticket;
	int err = vfd_direct_request(vfd, -1, &ticket);
	struct vfd_direct *direct = lock(vfd);

	while (!err && result_for(direct, ticket) == -EINPROGRESS)
		pthread_cond_wait(&direct->changed, &direct->lock);
	return unlock(direct, err ?: result_for(direct, ticket));
}

static int direct_read(struct vfd *vfd)
{
	struct vfd_direct *direct = lock(vfd);

	vfd->answer[vfd_display_read(&direct->loop.display, vfd->answer)] = '\0';
	return unlock(direct, 0);
}

/* As &vfd_backend.get, but on behalf of the handle whose own stream @stream is. */
int vfd_direct_get(struct vfd *vfd, const struct vfd_stream *stream, const char *name)
{
	struct vfd_direct *direct = lock(vfd);
	struct vfd_writer fresh = { .display = &direct->loop.display };
	int err = 0, status = vfd_bus_is_gone(direct->bus) ? -ENODEV : direct->loop.error;

	if (!strcmp(name, "backend"))
		strcpy(vfd->answer, "direct");
	else if (!strcmp(name, "label"))
		strcpy(vfd->answer, direct->device);
	else if (strcmp(name, "status"))
		err = vfd_writer_get(stream->open ? &stream->writer : &fresh, name, vfd->answer,
				     now_ms());
	else if (status == -ENODEV)
		err = vfd_fail_bus(status, direct->device);
	else
		sprintf(vfd->answer, status ? "-%s" : "ok", strerrorname_np(-status));
	return unlock(direct, err);
}

static int direct_get(struct vfd *vfd, const char *name)
{
	return vfd_direct_get(vfd, &vfd->own, name);
}

static int store(struct vfd_direct *direct, const char *name, const char *value)
{
	enum vfd_attr attr = vfd_attr_named(&direct->loop.model, name);

	if (attr == VFD_NR_ATTRS)
		return -ENOENT;
	if (!vfd_attr_is_writable(attr))
		return -EROFS;
	return vfd_attr_store(&direct->loop.display, attr, value, now_ms());
}

static int direct_set(struct vfd *vfd, const char *name, const char *value)
{
	struct vfd_direct *direct = lock(vfd);

	return unlock(direct, store(direct, name, value) ?: wake_worker(direct));
}

/*
 * Stop the worker. A blinking screen is left lit, unless shutdown_action asks for darkness.
 * Timed text goes now, since nothing would be left to blank it later.
 */
int vfd_direct_finish(struct vfd *vfd)
{
	struct vfd_direct *direct = vfd->direct;
	bool dark = direct->loop.display.settings.shutdown_action == VFD_SHUTDOWN_BLANK;
	int err;

	if (!direct->started)
		return 0;

	vfd_display_expire_all(&lock(vfd)->loop.display, now_ms());
	unlock(direct, 0);
	err = direct_sync(vfd);

	vfd_loop_park(&lock(vfd)->loop, dark ? VFD_PARK_DARK : 0, now_ms());
	pthread_cond_signal(&direct->changed);
	unlock(direct, 0);
	pthread_join(direct->worker, NULL);

	return err ?: vfd_fail_bus(direct->loop.error, direct->device);
}

static void direct_disconnect(struct vfd *vfd)
{
	struct vfd_direct *direct = vfd->direct;

	if (!direct)
		return;

	/* A bus unlocks its port when it closes. In a forked child, that lock is the parent's. */
	if (direct->owner != getpid() && direct->bus->fd > 0) {
		close(direct->bus->fd);
		direct->bus->fd = -1;
	}
	direct->bus->close(direct->bus);
	vfd->direct = NULL;
	free(direct);
}

/* The kind of port follows from the name of its device. */
int vfd_bus_open(struct vfd_spec *spec, struct vfd_bus **bus)
{
	char target[PATH_MAX];
	const char *node = basename(realpath(spec->device, target) ?: spec->device);

	if (!*spec->device)
		return vfd_fail(-EINVAL, "the device is missing; add it, as in %s:/dev/ttyUSB0",
				spec->model->name);
	if (!strncmp(node, "gpiochip", strlen("gpiochip"))) {
		spec->backlight_active_low = vfd_spec_take(spec, "backlight_active_low");
		return vfd_spec_take_wiring(spec, VFD_BUS_GPIO) ?:
		       vfd_gpio_open(spec, spec->device, bus);
	}
	if (!strncmp(node, "spidev", strlen("spidev")))
		return vfd_spidev_open(spec, bus);
	if (!strncmp(node, "i2c-", strlen("i2c-")))
		return vfd_i2c_open(spec, bus);
	return vfd_tty_open(spec, bus);
}

/* Run the engine on @bus, which the handle closes from now on. */
int vfd_direct_start(struct vfd *vfd, const struct vfd_spec *spec, struct vfd_bus *bus)
{
	const struct vfd_spec_option *option;
	pthread_condattr_t monotonic;
	struct vfd_direct *direct;

	direct = calloc(1, sizeof(*direct) +
			vfd_loop_init(&(struct vfd_loop){}, spec->model, &bus->port, NULL, 0));
	if (!direct) {
		bus->close(bus);
		return vfd_fail(-ENOMEM, "%m");
	}

	direct->bus = bus;
	direct->owner = getpid();
	direct->eventfd = -1;
	snprintf(direct->device, sizeof(direct->device), "%s", spec->device);
	vfd_loop_init(&direct->loop, spec->model, &bus->port, direct->arrays, now_ms());
	vfd->direct = direct;
	vfd->fd = bus->fd > 0 && isatty(bus->fd) ? bus->fd : -1;

	/* A program that prints and ends wants its text seen. */
	direct->loop.display.settings.shutdown_action = VFD_SHUTDOWN_KEEP;

	pthread_mutex_init(&direct->lock, NULL);
	pthread_condattr_init(&monotonic);
	pthread_condattr_setclock(&monotonic, CLOCK_MONOTONIC);
	pthread_cond_init(&direct->changed, &monotonic);
	pthread_condattr_destroy(&monotonic);

	for (option = spec->options; option < spec->options + spec->nr_options; option++) {
		int err = option->taken ? 0 : store(direct, option->name, option->value);

		if (err) {
			vfd_fail_setting(err, spec->model, option->name, option->value);
			return -EINVAL;
		}
	}
	return 0;
}

static int direct_connect(struct vfd *vfd)
{
	struct vfd_spec spec;
	struct vfd_bus *bus;

	return vfd_spec_parse(&spec, vfd->path) ?: vfd_bus_open(&spec, &bus) ?:
	       vfd_direct_start(vfd, &spec, bus);
}

const struct vfd_backend vfd_direct_backend = {
	.connect = direct_connect,
	.open = direct_open,
	.write = direct_write,
	.close = direct_close,
	.sync = direct_sync,
	.read = direct_read,
	.get = direct_get,
	.set = direct_set,
	.disconnect = direct_disconnect,
};
