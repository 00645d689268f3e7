// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/vfdN. The cdev holds its device for as long as a descriptor is open.
 */

#include <linux/fs.h>
#include <linux/module.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/termios.h>
#include <linux/uaccess.h>
#include <linux/uio.h>

#include "../engine/screen/read.h"
#include "../engine/terminal/writer.h"
#include "compat.h"
#include "file.h"
#include "ioctl.h"
#include "sysfs.h"
#include "worker.h"

/* A write of up to this many bytes is never interleaved with another. */
#define VFD_ATOMIC_WRITE	4096

/**
 * struct vfd_file - an open descriptor
 * @vfd: Its display.
 * @writer: Protected by the display's lock.
 * @read_lock: Protects the rest.
 * @was_read: There has been a read.
 * @snapshot_len: The length of @snapshot.
 * @snapshot: The screen as of the last read from offset 0, or else of the open.
 *	As much room again follows, for poll() to compare the present one in. A
 *	descriptor that cannot read has neither.
 */
struct vfd_file {
	struct vfd_device *vfd;
	struct vfd_writer writer;
	struct mutex read_lock; /* protects the snapshot */
	bool was_read;
	size_t snapshot_len;
	char snapshot[];
};

static size_t vfd_read_size(const struct vfd_device *vfd)
{
	return VFD_MAX_READ / VFD_MAX_ROWS * vfd->loop->display.model->rows;
}

static size_t vfd_read_screen(struct vfd_file *priv, char *text)
{
	size_t len;

	mutex_lock(&priv->vfd->lock);
	len = vfd_writer_read(&priv->writer, text);
	mutex_unlock(&priv->vfd->lock);

	return len;
}

static int vfd_open(struct inode *inode, struct file *file)
{
	struct vfd_device *vfd = container_of(inode->i_cdev, struct vfd_device, cdev);
	size_t room = file->f_mode & FMODE_READ ? 2 * vfd_read_size(vfd) : 0;
	struct vfd_file *priv;

	if (READ_ONCE(vfd->gone))
		return -ENODEV;

	priv = kzalloc(struct_size(priv, snapshot, room), GFP_KERNEL_ACCOUNT);
	if (!priv)
		return -ENOMEM;

	priv->vfd = vfd;
	mutex_init(&priv->read_lock);
	vfd_writer_open(&priv->writer, &vfd->loop->display,
			file->f_mode & FMODE_WRITE && file->f_flags & O_TRUNC);
	if (room)
		priv->snapshot_len = vfd_read_screen(priv, priv->snapshot);
	file->private_data = priv;

	return 0;
}

static int vfd_close(struct inode *inode, struct file *file)
{
	struct vfd_file *priv = file->private_data;
	struct vfd_device *vfd = priv->vfd;

	mutex_lock(&vfd->lock);
	if (vfd_writer_close(&priv->writer, vfd_now_ms()) && !vfd->gone)
		vfd_worker_kick(vfd);
	mutex_unlock(&vfd->lock);

	mutex_destroy(&priv->read_lock);
	kfree(priv);

	return 0;
}

static int vfd_write_chunk(struct vfd_file *priv, const u8 *bytes, size_t len, bool append)
{
	struct vfd_device *vfd = priv->vfd;
	int err = -ENODEV;

	mutex_lock(&vfd->lock);
	if (!vfd->gone) {
		priv->writer.append = append;
		err = vfd_writer_write(&priv->writer, bytes, len, vfd_now_ms());
		vfd_worker_arm(vfd);
	}
	mutex_unlock(&vfd->lock);

	if (err == -EILSEQ)
		dev_warn_ratelimited(&vfd->dev, "the text is UTF-16; convert it to UTF-8\n");
	return err;
}

static ssize_t vfd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	size_t len, done = 0, size = min_t(size_t, iov_iter_count(from), VFD_ATOMIC_WRITE);
	struct vfd_file *priv = iocb->ki_filp->private_data;
	u8 *bytes;
	int err;

	bytes = kmalloc(size, GFP_KERNEL);

	/* Call the engine even with no bytes, or the close would clear after a failed write. */
	do {
		len = bytes ? copy_from_iter(bytes, size, from) : 0;
		err = vfd_write_chunk(priv, bytes, len, iocb->ki_flags & IOCB_APPEND);
		if (!err && size && !len)
			err = bytes ? -EFAULT : -ENOMEM;
		if (err)
			break;

		done += len;
		cond_resched();
	} while (iov_iter_count(from) && !fatal_signal_pending(current));
	kfree(bytes);

	if (!done)
		return err;

	/* If a signal ends the wait, report success: a restarted call would write it twice. */
	err = iocb_is_dsync(iocb) ? vfd_worker_sync(priv->vfd) : 0;
	return err && err != -ERESTARTSYS ? err : done;
}

static ssize_t vfd_read_iter(struct kiocb *iocb, struct iov_iter *to)
{
	struct vfd_file *priv = iocb->ki_filp->private_data;
	ssize_t ret = 0;

	if (READ_ONCE(priv->vfd->gone))
		return -ENODEV;
	if (mutex_lock_interruptible(&priv->read_lock))
		return -ERESTARTSYS;

	if (!iocb->ki_pos || !priv->was_read)
		priv->snapshot_len = vfd_read_screen(priv, priv->snapshot);
	priv->was_read = true;

	if (iocb->ki_pos < priv->snapshot_len && iov_iter_count(to)) {
		ret = copy_to_iter(priv->snapshot + iocb->ki_pos,
				   priv->snapshot_len - iocb->ki_pos, to) ?: -EFAULT;
		iocb->ki_pos += max_t(ssize_t, ret, 0);
	}

	mutex_unlock(&priv->read_lock);
	return ret;
}

static bool vfd_text_has_changed(struct vfd_file *priv)
{
	char *text = priv->snapshot + vfd_read_size(priv->vfd);
	bool changed;

	mutex_lock(&priv->read_lock);
	changed = vfd_read_screen(priv, text) != priv->snapshot_len ||
		  memcmp(text, priv->snapshot, priv->snapshot_len);
	mutex_unlock(&priv->read_lock);

	return changed;
}

static __poll_t vfd_poll(struct file *file, poll_table *wait)
{
	struct vfd_file *priv = file->private_data;

	poll_wait(file, &priv->vfd->pollers, wait);

	if (READ_ONCE(priv->vfd->gone))
		return DEFAULT_POLLMASK | EPOLLHUP;
	if (file->f_mode & FMODE_READ && vfd_text_has_changed(priv))
		return DEFAULT_POLLMASK | EPOLLPRI;
	return DEFAULT_POLLMASK;
}

static int vfd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct vfd_file *priv = file->private_data;

	return vfd_worker_sync(priv->vfd);
}

static long vfd_get_size(struct vfd_file *priv, struct winsize __user *arg)
{
	const struct vfd_model *model = priv->vfd->loop->display.model;
	struct winsize size = { .ws_row = model->rows, .ws_col = model->columns };

	return copy_to_user(arg, &size, sizeof(size)) ? -EFAULT : 0;
}

static long vfd_get_value(struct vfd_file *priv, struct vfd_query __user *arg)
{
	struct vfd_device *vfd = priv->vfd;
	struct vfd_query query = {};
	int err = 0;

	static_assert(sizeof(query.value) >= VFD_ATTR_SIZE);
	if (copy_from_user(query.name, arg->name, sizeof(query.name) - 1))
		return -EFAULT;

	if (!vfd_device_get(vfd, query.name, query.value, sizeof(query.value))) {
		mutex_lock(&vfd->lock);
		err = vfd_writer_get(&priv->writer, query.name, query.value, vfd_now_ms());
		mutex_unlock(&vfd->lock);
	}
	if (err)
		return err;
	return copy_to_user(arg->value, query.value, sizeof(query.value)) ? -EFAULT : 0;
}

static long vfd_ioctl(struct file *file, unsigned int cmd, unsigned long arg)
{
	struct vfd_file *priv = file->private_data;

	if (READ_ONCE(priv->vfd->gone))
		return -ENODEV;

	switch (cmd) {
	case TIOCGWINSZ:
		return vfd_get_size(priv, (void __user *)arg);
	case VFD_GET:
		return vfd_get_value(priv, (void __user *)arg);
	default:
		return -ENOTTY;
	}
}

const struct file_operations vfd_fops = {
	.owner		= THIS_MODULE,
	.open		= vfd_open,
	.release	= vfd_close,
	.write_iter	= vfd_write_iter,
	.read_iter	= vfd_read_iter,
	.splice_write	= iter_file_splice_write,
	.splice_read	= copy_splice_read,
	.poll		= vfd_poll,
	.llseek		= default_llseek,
	.fsync		= vfd_fsync,
	.unlocked_ioctl	= vfd_ioctl,
	.compat_ioctl	= compat_ptr_ioctl,
};
