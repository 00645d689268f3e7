// SPDX-License-Identifier: GPL-2.0
/*
 * The back end without a kernel driver. As in vfd.ko, callers only change the
 * wanted screen, and a worker keeps the module in step with it.
 */

#include <limits.h>
#include <pthread.h>
#include <signal.h>

#include "buses.h"
#include "core/watch.h"
#include "direct.h"

/**
 * struct direct - a handle on a module that this process drives
 * @vfd: What users see.
 * @bus: Its port.
 * @device: The port's path, for messages.
 * @worker: Starts with the first change, so that a mere look resets no module.
 * @started: It has.
 * @texts: The caller's own. The second is for %VFD_HELD.
 * @lock: Guards the fields below. It is never held across bus I/O.
 * @changed: Tells the worker of new work, and the caller of frames that were sent.
 * @watch: The looks at a module that can be asked.
 * @loop: The engine, with the screens that are wanted.
 * @arrays: The block of the engine's arena.
 */
struct direct {
	struct vfd vfd;
	struct vfd_bus *bus;
	char device[256];
	pthread_t worker;
	bool started;
	struct vfd_direct_text texts[2];

	pthread_mutex_t lock;
	pthread_cond_t changed;
	struct vfd_watch watch;
	struct vfd_loop loop;
	u64 arrays[];
};

static struct direct *to_direct(struct vfd *vfd)
{
	return container_of(vfd, struct direct, vfd);
}

static u64 now_ms(void)
{
	return vfd_now_ns() / 1000000;
}

static void look(struct direct *direct)
{
	int err;

	pthread_mutex_unlock(&direct->lock);
	err = direct->watch.look(&direct->bus->port);
	pthread_mutex_lock(&direct->lock);
	vfd_watch_saw(&direct->watch, &direct->loop, err, now_ms());
}

static void *work(void *data)
{
	struct direct *direct = data;
	struct vfd_loop *loop = &direct->loop;

	pthread_mutex_lock(&direct->lock);
	while (loop->phase != VFD_PARKED) {
		u64 due_ms = vfd_watch_due_ms(&direct->watch, loop);
		struct timespec due = { due_ms / 1000, due_ms % 1000 * 1000000 };

		if (due_ms == VFD_NEVER)
			pthread_cond_wait(&direct->changed, &direct->lock);
		else if (due_ms > now_ms())
			pthread_cond_timedwait(&direct->changed, &direct->lock, &due);

		if (vfd_watch_is_due(&direct->watch, loop, now_ms()))
			look(direct);
		while (vfd_loop_next(loop, now_ms())) {
			pthread_cond_signal(&direct->changed);
			pthread_mutex_unlock(&direct->lock);
			vfd_loop_work(loop, now_ms());
			pthread_mutex_lock(&direct->lock);
		}
		pthread_cond_signal(&direct->changed);
	}
	pthread_mutex_unlock(&direct->lock);

	return NULL;
}

/* Tell the worker of a change, with the lock held. Signals are the program's, not its. */
static int wake_worker(struct direct *direct)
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

int vfd_direct_write(struct vfd *vfd, struct vfd_direct_text *state, const void *text, size_t size,
		     unsigned int flags)
{
	struct direct *direct = to_direct(vfd);
	struct vfd_writer *writer = &state->writer;
	int err = 0;

	pthread_mutex_lock(&direct->lock);
	if (!state->open) {
		vfd_writer_open(writer, &direct->loop.display, !(flags & VFD_APPEND));
		writer->append = flags & VFD_APPEND;
	}
	if (size)
		err = vfd_writer_write(writer, text, size, now_ms());

	state->open = !err && flags & VFD_MORE;
	if (!state->open)
		vfd_writer_close(writer, now_ms());
	if (!err)
		err = wake_worker(direct);
	pthread_mutex_unlock(&direct->lock);

	return err;
}

static int direct_write(struct vfd *vfd, const void *text, size_t size, unsigned int flags)
{
	return vfd_direct_write(vfd, &to_direct(vfd)->texts[!!(flags & VFD_HELD)], text, size,
				flags);
}

static int direct_sync(struct vfd *vfd)
{
	struct direct *direct = to_direct(vfd);
	int err;

	pthread_mutex_lock(&direct->lock);
	vfd_loop_request(&direct->loop, now_ms());
	err = wake_worker(direct);
	while (!err && direct->loop.completed != direct->loop.requested)
		pthread_cond_wait(&direct->changed, &direct->lock);
	if (!err)
		err = vfd_fail_bus(direct->loop.error, direct->device);
	pthread_mutex_unlock(&direct->lock);

	return err;
}

static int direct_read(struct vfd *vfd)
{
	struct direct *direct = to_direct(vfd);

	pthread_mutex_lock(&direct->lock);
	vfd->answer[vfd_display_read(&direct->loop.display, vfd->answer)] = '\0';
	pthread_mutex_unlock(&direct->lock);

	return 0;
}

static int direct_get(struct vfd *vfd, const char *name)
{
	enum vfd_attr attr = vfd_attr_find(vfd->model, name);
	struct direct *direct = to_direct(vfd);
	int err = 0;

	pthread_mutex_lock(&direct->lock);
	if (attr < VFD_NR_ATTRS)
		vfd_attr_show(&direct->loop.display, attr, vfd->answer, now_ms());
	else if (!strcmp(name, "label"))
		strcpy(vfd->answer, direct->device);
	else if (!strcmp(name, "status") && (direct->loop.error == -ENODEV ||
					     vfd_bus_is_gone(direct->bus)))
		err = vfd_fail_bus(-ENODEV, direct->device);
	else if (!strcmp(name, "status"))
		sprintf(vfd->answer, direct->loop.error ? "-%s" : "ok",
			strerrorname_np(-direct->loop.error));
	else
		err = -ENOENT;
	pthread_mutex_unlock(&direct->lock);

	return err;
}

static int store(struct direct *direct, const char *name, const char *value)
{
	enum vfd_attr attr = vfd_attr_find(direct->vfd.model, name);

	if (attr == VFD_NR_ATTRS)
		return strcmp(name, "label") && strcmp(name, "status") ? -ENOENT : -EROFS;
	if (!vfd_attr_is_writable(attr))
		return -EROFS;
	return vfd_attr_store(&direct->loop.display, attr, value, now_ms());
}

static int direct_set(struct vfd *vfd, const char *name, const char *value)
{
	struct direct *direct = to_direct(vfd);
	int err;

	pthread_mutex_lock(&direct->lock);
	err = store(direct, name, value) ?: wake_worker(direct);
	pthread_mutex_unlock(&direct->lock);

	return err;
}

/* Leave a picture that can stand: the lit half of a blink, or darkness if that is asked for. */
static int stop(struct direct *direct)
{
	bool dark = direct->loop.display.settings.shutdown_action == VFD_SHUTDOWN_BLANK;
	int err = direct_sync(&direct->vfd);

	pthread_mutex_lock(&direct->lock);
	vfd_loop_park(&direct->loop, dark ? VFD_PARK_DARK : 0, now_ms());
	pthread_cond_signal(&direct->changed);
	pthread_mutex_unlock(&direct->lock);
	pthread_join(direct->worker, NULL);

	return err ?: vfd_fail_bus(direct->loop.error, direct->device);
}

static int direct_close(struct vfd *vfd)
{
	struct direct *direct = to_direct(vfd);
	int err = 0;

	if (direct->texts[0].open)
		err = direct_write(vfd, NULL, 0, 0);
	if (direct->texts[1].open)
		err = direct_write(vfd, NULL, 0, VFD_HELD);
	if (direct->started)
		err = stop(direct);

	direct->bus->close(direct->bus);
	pthread_cond_destroy(&direct->changed);
	pthread_mutex_destroy(&direct->lock);
	free(direct);

	return err;
}

static const struct vfd_backend backend = {
	.write = direct_write,
	.sync = direct_sync,
	.read = direct_read,
	.get = direct_get,
	.set = direct_set,
	.close = direct_close,
};

static bool is_named(const char *path, const char *prefix)
{
	return !strncmp(basename(path), prefix, strlen(prefix));
}

/* The kind of port follows from the name of its device. */
int vfd_bus_open(struct vfd_spec *spec, struct vfd_bus **bus)
{
	char target[PATH_MAX];
	const char *path = realpath(spec->device, target) ?: spec->device;

	if (!*path)
		return vfd_fail(-EINVAL, "the device is missing; add it, as in %s:/dev/ttyUSB0",
				spec->model->name);
	if (is_named(path, "gpiochip"))
		return vfd_spec_take_wiring(spec, VFD_BUS_GPIO) ?:
		       vfd_gpio_open(spec, spec->device, bus);
	if (is_named(path, "spidev"))
		return vfd_spidev_open(spec, bus);
	if (is_named(path, "i2c-"))
		return vfd_i2c_open(spec, bus);
	return vfd_tty_open(spec, bus);
}

int vfd_direct_open(const struct vfd_spec *spec, struct vfd_bus *bus, struct vfd **vfd)
{
	const struct vfd_spec_option *option;
	pthread_condattr_t monotonic;
	struct direct *direct;

	direct = calloc(1, sizeof(*direct) +
			vfd_loop_init(&(struct vfd_loop){}, spec->model, &bus->port, NULL, 0));
	if (!direct) {
		bus->close(bus);
		return vfd_fail(-ENOMEM, "%m");
	}

	direct->vfd.backend = &backend;
	direct->vfd.model = &direct->loop.model;
	direct->vfd.hangup_fd = bus->fd ?: -1;
	direct->bus = bus;
	snprintf(direct->device, sizeof(direct->device), "%s", spec->device);
	vfd_loop_init(&direct->loop, spec->model, &bus->port, direct->arrays, now_ms());
	direct->watch.look = bus->look;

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
			direct_close(&direct->vfd);
			vfd_fail_setting(err, spec->model, option->name, option->value);
			return -EINVAL;
		}
	}

	*vfd = &direct->vfd;
	return 0;
}
