// SPDX-License-Identifier: GPL-2.0
/*
 * The public calls, which choose a back end and pass on to it.
 */

#include "direct.h"
#include "put.h"
#include "remote.h"

static int result(int err)
{
	if (!err)
		return 0;
	errno = -err;
	return -1;
}

static int open_direct(const char *name, struct vfd **vfd)
{
	struct vfd_spec spec;
	struct vfd_bus *bus;

	return vfd_spec_parse(&spec, name) ?: vfd_bus_open(&spec, &bus) ?:
	       vfd_direct_open(&spec, bus, vfd);
}

struct vfd *vfd_open(const char *name)
{
	struct vfd *vfd;
	int err;

	name = vfd_default_name(name);
	vfd_hold_stdio();
	if (vfd_name_is_remote(name))
		err = vfd_remote_open(name, &vfd);
	else if (vfd_name_is_direct(name))
		err = open_direct(name, &vfd);
	else
		err = vfd_device_open(name, &vfd);

	return result(vfd_release_stdio(err)) ? NULL : vfd;
}

int vfd_close(struct vfd *vfd)
{
	return vfd ? result(vfd->backend->close(vfd)) : 0;
}

static int write_result(int err)
{
	if (err == -EILSEQ)
		vfd_fail(err, "the text is UTF-16; convert it to UTF-8");
	return result(err);
}

int vfd_put(struct vfd *vfd, const struct vfd_place *place, const char *text)
{
	return write_result(vfd_put_text(vfd, place ?: &(struct vfd_place){}, text));
}

int vfd_write(struct vfd *vfd, const void *text, size_t size, unsigned int flags)
{
	if (flags & ~(VFD_APPEND | VFD_MORE))
		return result(vfd_fail(-EINVAL, "this libvfd does not know the flags %#x", flags));

	return write_result(vfd->backend->write(vfd, text, size, flags));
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
		return result(vfd_fail(-errno, "cannot format the text: %m"));

	len = vfd_write(vfd, text, len, 0);
	free(text);
	return len;
}

int vfd_sync(struct vfd *vfd)
{
	return result(vfd->backend->sync(vfd));
}

const char *vfd_read(struct vfd *vfd)
{
	return result(vfd->backend->read(vfd)) ? NULL : vfd->answer;
}

const char *vfd_get(struct vfd *vfd, const char *name)
{
	int err = vfd->backend->get(vfd, name);

	return result(vfd_fail_setting(err, vfd->model, name, "")) ? NULL : vfd->answer;
}

int vfd_set(struct vfd *vfd, const char *name, const char *value)
{
	return result(vfd_fail_setting(vfd->backend->set(vfd, name, value), vfd->model, name,
				       value));
}
