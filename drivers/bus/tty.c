// SPDX-License-Identifier: GPL-2.0
/*
 * Vacuum fluorescent displays on a tty with no firmware node, such as a
 * USB adapter's. Userspace sets the speed, and names the model.
 */

#include <linux/capability.h>
#include <linux/device.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/poll.h>
#include <linux/slab.h>
#include <linux/tty.h>
#include <linux/uaccess.h>

#include "bus.h"
#include "tty-ioctl.h"

struct vfd_tty {
	struct vfd_port port;
	struct vfd_uart uart;
	struct tty_struct *tty;
	struct mutex lock;	/* protects the three members below */
	u32 glyph_slots;
	char label[VFD_TTY_LABEL_SIZE];
	struct vfd_device *vfd;
};

static struct vfd_tty *to_vfd_tty(struct vfd_port *port)
{
	return container_of(port, struct vfd_tty, port);
}

/* At the last close the port is shut down before the line discipline is told. */
static int vfd_tty_write(struct vfd_port *port, const u8 *bytes, size_t len)
{
	struct tty_struct *tty = to_vfd_tty(port)->tty;

	if (tty_io_error(tty))
		return -EIO;

	return tty->ops->write(tty, bytes, len);
}

/* A tty does not report a timeout, so compare the time with the deadline. */
static int vfd_tty_drain(struct vfd_port *port, unsigned int ms)
{
	unsigned long deadline = jiffies + msecs_to_jiffies(ms);
	struct tty_struct *tty = to_vfd_tty(port)->tty;

	if (!tty_io_error(tty))
		tty_wait_until_sent(tty, msecs_to_jiffies(ms));
	return time_before(jiffies, deadline) ? 0 : -ETIMEDOUT;
}

static void vfd_tty_discard(struct vfd_port *port)
{
	struct tty_struct *tty = to_vfd_tty(port)->tty;

	if (!tty_io_error(tty))
		tty_driver_flush_buffer(tty);
}

static const struct vfd_uart_ops vfd_tty_uart_ops = {
	.write = vfd_tty_write,
	.drain = vfd_tty_drain,
	.discard = vfd_tty_discard,
	.pace = vfd_bus_pace,
};

static int vfd_tty_send(struct vfd_port *port, const u16 *words, unsigned int count)
{
	return vfd_uart_send(&to_vfd_tty(port)->uart, words, count);
}

static int vfd_tty_check_termios(struct vfd_tty *priv, const struct vfd_model *model)
{
	static const char * const names[VFD_NR_OPTIONS] = {
		[VFD_OPTION_SPEED] = "the tty's speed",
		[VFD_OPTION_PARITY] = "parity",
		[VFD_OPTION_GLYPH_SLOTS] = "glyph_slots",
	};
	struct vfd_wiring wiring = { .model = model, .names = names, .others = "8 data bits" };
	struct tty_struct *tty = priv->tty;
	unsigned int cflag;

	down_read(&tty->termios_rwsem);
	wiring.speed = tty_get_baud_rate(tty);
	cflag = tty->termios.c_cflag;
	up_read(&tty->termios_rwsem);

	wiring.bus = VFD_BUS_UART;
	wiring.parity_name = cflag & PARENB ? "even" : "none";	/* or odd: only time counts */
	wiring.glyph_slots = priv->glyph_slots;
	wiring.given = BIT(VFD_OPTION_SPEED) | (cflag & PARENB ? BIT(VFD_OPTION_PARITY) : 0);
	if (vfd_wiring_check(&wiring) || (cflag & CSIZE) != CS8) {
		pr_err("vfd-tty: %s: %s\n", tty_name(tty),
		       *wiring.why ? wiring.why : "the module takes 8 data bits");
		return -EINVAL;
	}

	vfd_uart_init(&priv->uart, &wiring, cflag & CSTOPB ? 2 : 1);
	return 0;
}

/* Returns the display's number, or a negative errno. */
static int vfd_tty_register(struct vfd_tty *priv, const char *name)
{
	const struct vfd_model *model = vfd_model_find(name);
	struct device *dev = priv->tty->dev;
	struct vfd_device *vfd;
	int err;

	if (priv->vfd)
		return -EBUSY;

	if (!model) {
		pr_err("vfd-tty: %s: %*pE is no serial module\n", tty_name(priv->tty),
		       (int)strlen(name), name);
		return -EINVAL;
	}

	err = vfd_tty_check_termios(priv, model);
	if (err)
		return err;

	/*
	 * The parent cannot be the tty's own device, since the serial core deletes that
	 * before it hangs up.
	 */
	vfd = vfd_attach(dev ? dev->parent : NULL, tty_name(priv->tty), priv->label, model,
			 &priv->port);
	if (IS_ERR(vfd))
		return PTR_ERR(vfd);

	priv->vfd = vfd;
	return vfd_number(vfd);
}

static int vfd_tty_attach(struct vfd_tty *priv, struct vfd_tty_attach __user *arg)
{
	char name[sizeof(arg->model) + 1] = "";
	int ret;

	if (!capable(CAP_SYS_ADMIN))
		return -EPERM;
	if (copy_from_user(name, arg->model, sizeof(arg->model)))
		return -EFAULT;

	mutex_lock(&priv->lock);
	ret = vfd_tty_register(priv, name);
	mutex_unlock(&priv->lock);

	return ret < 0 ? ret : put_user(ret, &arg->number);
}

static int vfd_tty_set_glyph_slots(struct vfd_tty *priv, u32 __user *arg)
{
	int ret;

	if (!capable(CAP_SYS_ADMIN))
		return -EPERM;

	mutex_lock(&priv->lock);
	ret = priv->vfd ? -EBUSY : get_user(priv->glyph_slots, arg);
	mutex_unlock(&priv->lock);

	return ret;
}

static int vfd_tty_set_label(struct vfd_tty *priv, const char __user *arg)
{
	char label[VFD_TTY_LABEL_SIZE];
	int ret = 0;

	if (!capable(CAP_SYS_ADMIN))
		return -EPERM;
	if (copy_from_user(label, arg, sizeof(label)))
		return -EFAULT;
	if (!memchr(label, '\0', sizeof(label)))
		return -EINVAL;

	mutex_lock(&priv->lock);
	if (priv->vfd)
		ret = -EBUSY;
	else
		strscpy(priv->label, label, sizeof(priv->label));
	mutex_unlock(&priv->lock);

	return ret;
}

static bool vfd_tty_sets_termios(unsigned int cmd)
{
	static const unsigned int setters[] = {
		TCSETS, TCSETSW, TCSETSF, TCSETA, TCSETAW, TCSETAF,
#ifdef TCSETS2
		TCSETS2, TCSETSW2, TCSETSF2,
#endif
#ifdef TIOCSETP
		TIOCSETP, TIOCSETN,
#endif
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(setters); i++) {
		if (cmd == setters[i])
			return true;
	}
	return false;
}

static int vfd_tty_ioctl(struct tty_struct *tty, unsigned int cmd, unsigned long arg)
{
	struct vfd_tty *priv = tty->disc_data;
	int ret;

	if (cmd == VFD_TTY_ATTACH)
		return vfd_tty_attach(priv, (void __user *)arg);
	if (cmd == VFD_TTY_SET_GLYPH_SLOTS)
		return vfd_tty_set_glyph_slots(priv, (void __user *)arg);
	if (cmd == VFD_TTY_SET_LABEL)
		return vfd_tty_set_label(priv, (void __user *)arg);
	if (!vfd_tty_sets_termios(cmd))
		return tty_mode_ioctl(tty, cmd, arg);

	/*
	 * Refuse new termios while attached. Locking them would not be enough, as some
	 * adapters take the speed from a field that the lock does not cover.
	 */
	mutex_lock(&priv->lock);
	ret = priv->vfd ? -EBUSY : tty_mode_ioctl(tty, cmd, arg);
	mutex_unlock(&priv->lock);

	return ret;
}

/* This only lets a poller be woken by a hang-up, which the tty core then reports itself. */
static __poll_t vfd_tty_poll(struct tty_struct *tty, struct file *file, poll_table *wait)
{
	poll_wait(file, &tty->read_wait, wait);

	return tty_hung_up_p(file) ? EPOLLHUP : 0;
}

static int vfd_tty_open(struct tty_struct *tty)
{
	struct vfd_tty *priv;

	if (!capable(CAP_SYS_ADMIN))
		return -EPERM;
	if (!tty->ops->write)
		return -EOPNOTSUPP;

	priv = kzalloc(sizeof(*priv), GFP_KERNEL);
	if (!priv)
		return -ENOMEM;

	priv->tty = tty;
	priv->port.send = vfd_tty_send;
	priv->port.sleep = vfd_bus_sleep;
	priv->uart.ops = &vfd_tty_uart_ops;
	priv->uart.port = &priv->port;
	mutex_init(&priv->lock);
	tty->disc_data = priv;

	/* With room but no receive_buf(), the tty core drops the noise from an open RX pin. */
	tty->receive_room = INT_MAX;

	return 0;
}

/* This also runs after a hang-up, as when an adapter is unplugged. No ioctl runs meanwhile. */
static void vfd_tty_close(struct tty_struct *tty)
{
	struct vfd_tty *priv = tty->disc_data;

	if (priv->vfd) {
		vfd_detach(priv->vfd);
		vfd_bus_finish_uart(&priv->uart);
	}

	tty->disc_data = NULL;
	mutex_destroy(&priv->lock);
	kfree(priv);
}

static struct tty_ldisc_ops vfd_tty_ldisc = {
	.owner = THIS_MODULE,
	.num = N_VFD,
	.name = "vfd",
	.open = vfd_tty_open,
	.close = vfd_tty_close,
	.ioctl = vfd_tty_ioctl,
	.poll = vfd_tty_poll,
};
module_driver(vfd_tty_ldisc, tty_register_ldisc, tty_unregister_ldisc);

MODULE_DESCRIPTION("Vacuum fluorescent displays on a tty");
MODULE_LICENSE("GPL");
MODULE_ALIAS_LDISC(N_VFD);
