// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/vfdN. The cdev holds its device for as long as a descriptor is open.
 */

#include <linux/fs.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/termios.h>
#include <linux/uaccess.h>
#include <linux/uio.h>

#include "../engine/terminal/writer.h"
#include "device.h"

/* A write of up to this many bytes is never interleaved with another. */
#define VFD_ATOMIC_WRITE	4096

/**
 * struct vfd_file - an open descriptor
 * @vfd: Its display.
 * @writer: Protected by the display's lock.
 * @read_lock: Protects the rest.
 * @snapshot: The screen as of the last read from offset 0.
 * @snapshot_len: Its length.
 */
struct vfd_file {
	struct vfd_device *vfd;
	struct vfd_writer writer;
	struct mutex read_lock; /* see above */
	char *snapshot;
	size_t snapshot_len;
};

static int vfd_open(struct inode *inode, struct file *file)
{
	struct vfd_device *vfd = container_of(inode->i_cdev, struct vfd_device, cdev);
	struct vfd_file *priv;

	if (READ_ONCE(vfd->gone))
		return -ENODEV;

	priv = kzalloc(sizeof(*priv), GFP_KERNEL_ACCOUNT);
	if (!priv)
		return -ENOMEM;

	priv->vfd = vfd;
	mutex_init(&priv->read_lock);
	vfd_writer_open(&priv->writer, &vfd->screen,
			file->f_mode & FMODE_WRITE && file->f_flags & O_TRUNC);
	file->private_data = priv;

	return 0;
}

static int vfd_close(struct inode *inode, struct file *file)
{
	struct vfd_file *priv = file->private_data;
	struct vfd_device *vfd = priv->vfd;

	mutex_lock(&vfd->lock);
	if (!vfd->gone && vfd_writer_close(&priv->writer, vfd_now_ms()))
		vfd_worker_kick(vfd);
	mutex_unlock(&vfd->lock);

	mutex_destroy(&priv->read_lock);
	kfree(priv->snapshot);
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
	if (!bytes)
		return -ENOMEM;

	/* A write of nothing counts too: it keeps the close from clearing. */
	do {
		len = copy_from_iter(bytes, size, from);
		if (size && !len)
			err = -EFAULT;
		else
			err = vfd_write_chunk(priv, bytes, len, iocb->ki_flags & IOCB_APPEND);
		if (err)
			break;

		done += len;
		cond_resched();
	} while (iov_iter_count(from) && !fatal_signal_pending(current));
	kfree(bytes);

	if (!done)
		return err;

	/* After a signal the text has still been taken, and must not come twice. */
	err = iocb_is_dsync(iocb) ? vfd_worker_sync(priv->vfd) : 0;
	return err && err != -ERESTARTSYS ? err : done;
}

static int vfd_take_snapshot(struct vfd_file *priv)
{
	struct vfd_device *vfd = priv->vfd;

	if (!priv->snapshot)
		priv->snapshot = kmalloc(VFD_MAX_READ, GFP_KERNEL_ACCOUNT);
	if (!priv->snapshot)
		return -ENOMEM;

	mutex_lock(&vfd->lock);
	priv->snapshot_len = vfd_screen_read(&vfd->screen, priv->snapshot);
	mutex_unlock(&vfd->lock);

	return 0;
}

static ssize_t vfd_read(struct file *file, char __user *buf, size_t count, loff_t *pos)
{
	struct vfd_file *priv = file->private_data;
	ssize_t ret = 0;

	if (READ_ONCE(priv->vfd->gone))
		return -ENODEV;
	if (mutex_lock_interruptible(&priv->read_lock))
		return -ERESTARTSYS;

	if (!*pos || !priv->snapshot)
		ret = vfd_take_snapshot(priv);
	if (!ret)
		ret = simple_read_from_buffer(buf, count, pos, priv->snapshot, priv->snapshot_len);

	mutex_unlock(&priv->read_lock);
	return ret;
}

static int vfd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct vfd_file *priv = file->private_data;

	return vfd_worker_sync(priv->vfd);
}

static long vfd_ioctl(struct file *file, unsigned int cmd, unsigned long arg)
{
	struct vfd_file *priv = file->private_data;
	const struct vfd_model *model = priv->vfd->screen.model;
	struct winsize size = { .ws_row = model->rows, .ws_col = model->columns };

	if (READ_ONCE(priv->vfd->gone))
		return -ENODEV;
	if (cmd != TIOCGWINSZ)
		return -ENOTTY;

	return copy_to_user((void __user *)arg, &size, sizeof(size)) ? -EFAULT : 0;
}

const struct file_operations vfd_fops = {
	.owner		= THIS_MODULE,
	.open		= vfd_open,
	.release	= vfd_close,
	.write_iter	= vfd_write_iter,
	.read		= vfd_read,
	.llseek		= default_llseek,
	.fsync		= vfd_fsync,
	.unlocked_ioctl	= vfd_ioctl,
	.compat_ioctl	= compat_ptr_ioctl,
};
