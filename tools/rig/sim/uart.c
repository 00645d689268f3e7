// SPDX-License-Identifier: GPL-2.0
/*
 * A serial controller that behaves as the tty-backed one does. It opens with
 * flow control on, and as no module has CTS it then sends nothing. Writes
 * return once they are queued, and the queue drains at the line's speed.
 */
#include <linux/jiffies.h>
#include <linux/sched/signal.h>

#include "sim.h"

#define OPEN_BAUD	115200
#define CLOSING_WAIT	(30 * HZ)	/* as a tty's */

#if KERNEL_BEFORE(6, 8)
#define sim_uart_alloc(s) serdev_controller_alloc((s)->dev, 0)
#define sim_count_t int
#else
#define sim_count_t ssize_t

static struct serdev_controller *sim_uart_alloc(struct sim_socket *s)
{
	return serdev_controller_alloc(s->dev, s->dev, 0);
}
#endif

static struct sim_socket *sim_uart_lock(struct serdev_controller *ctrl)
	__acquires(&s->lock)
{
	struct sim_socket *s = serdev_controller_get_drvdata(ctrl);

	sim_lock(s);
	return s;
}

static u32 sim_uart_byte_ns(const struct sim_uart *u)
{
	return (u->parity == VMOD_PARITY_NONE ? 10 : 11) * DIV_ROUND_UP(NSEC_PER_SEC, u->baud);
}

static bool sim_uart_stopped(const struct sim_uart *u)
{
	return u->flow_control || u->stalled;
}

/* Hand the module each byte whose stop bit has ended, at the time that it did. */
void sim_uart_run(struct sim_socket *s)
{
	struct sim_uart *u = &s->uart;
	u32 byte_ns = sim_uart_byte_ns(u);
	u8 byte;

	while (!sim_uart_stopped(u) && u->start_ns + byte_ns <= s->now_ns &&
	       kfifo_get(&u->queue, &byte)) {
		u->start_ns += byte_ns;
		vmod_uart_byte(&s->module, max(u->start_ns, s->module.now_ns), byte,
			       u->baud, u->parity);
	}
	if (sim_uart_stopped(u) || kfifo_is_empty(&u->queue))
		u->start_ns = s->now_ns;
}

static void sim_uart_changed(struct sim_uart *u)
{
	u->changes++;
	wake_up_all(&u->wait);
}

void sim_uart_stall(struct sim_socket *s, bool stalled)
{
	s->uart.stalled = stalled;
	sim_uart_changed(&s->uart);
}

void sim_uart_noise(struct sim_socket *s)
{
	static const u8 byte = 0xff;

	if (s->uart.ctrl->serdev && s->uart.ctrl->serdev->dev.driver)
		s->count.noise_taken += serdev_controller_receive_buf(s->uart.ctrl, &byte, 1);
}

/* Only a writer that found the queue full needs this, so an idle port has no timer. */
static void sim_uart_wakeup(struct work_struct *work)
{
	struct sim_uart *u = container_of(work, struct sim_uart, wakeup.work);
	struct sim_socket *s = sim_uart_lock(u->ctrl);
	bool full = kfifo_is_full(&u->queue);

	sim_unlock(s);
	if (full)
		schedule_delayed_work(&u->wakeup, HZ / 50);
	else
		serdev_controller_write_wakeup(u->ctrl);
}

static sim_count_t sim_uart_write(struct serdev_controller *ctrl, const u8 *bytes, size_t count)
{
	struct sim_socket *s = sim_uart_lock(ctrl);
	size_t taken = kfifo_in(&s->uart.queue, bytes, count);

	s->count.max_queued = max(s->count.max_queued, kfifo_len(&s->uart.queue));
	sim_unlock(s);
	if (taken < count)
		schedule_delayed_work(&s->uart.wakeup, HZ / 50);
	return taken;
}

/* The byte in the shift register cannot be called back. */
static void sim_uart_flush(struct serdev_controller *ctrl)
{
	struct sim_socket *s = sim_uart_lock(ctrl);
	struct sim_uart *u = &s->uart;
	bool sending;
	u8 byte;

	sending = !sim_uart_stopped(u) && kfifo_get(&u->queue, &byte);
	kfifo_reset(&u->queue);
	if (sending)
		kfifo_put(&u->queue, byte);
	sim_uart_changed(u);
	sim_unlock(s);
}

static void sim_uart_drain(struct serdev_controller *ctrl, long timeout)
{
	u64 limit_ns = KTIME_MAX / 2;

	if (timeout && timeout != MAX_SCHEDULE_TIMEOUT)
		limit_ns = ktime_get_ns() + jiffies_to_nsecs(timeout);

	while (!signal_pending(current)) {
		struct sim_socket *s = sim_uart_lock(ctrl);
		struct sim_uart *u = &s->uart;
		unsigned int changes = u->changes, queued = kfifo_len(&u->queue);
		u64 end_ns = u->start_ns + (u64)queued * sim_uart_byte_ns(u);
		s64 left_ns = (sim_uart_stopped(u) ? limit_ns : min(end_ns, limit_ns)) - s->now_ns;

		sim_unlock(s);
		if (!queued || left_ns <= 0)
			return;
		wait_event_interruptible_hrtimeout(u->wait, READ_ONCE(u->changes) != changes,
						   ns_to_ktime(left_ns));
	}
}

static void sim_uart_wait_until_sent(struct serdev_controller *ctrl, long timeout)
{
	struct sim_socket *s = serdev_controller_get_drvdata(ctrl);

	if (!READ_ONCE(s->uart.blind))
		sim_uart_drain(ctrl, timeout);
}

static int sim_uart_open(struct serdev_controller *ctrl)
{
	struct sim_socket *s = sim_uart_lock(ctrl);

	s->uart.baud = OPEN_BAUD;
	s->uart.parity = VMOD_PARITY_NONE;
	s->uart.flow_control = true;
	sim_unlock(s);
	return 0;
}

static void sim_uart_close(struct serdev_controller *ctrl)
{
	struct sim_socket *s;

	sim_uart_drain(ctrl, CLOSING_WAIT);
	s = sim_uart_lock(ctrl);
	kfifo_reset(&s->uart.queue);
	sim_unlock(s);
	cancel_delayed_work_sync(&s->uart.wakeup);
}

static void sim_uart_set_flow_control(struct serdev_controller *ctrl, bool enable)
{
	struct sim_socket *s = sim_uart_lock(ctrl);

	s->uart.flow_control = enable;
	sim_uart_changed(&s->uart);
	sim_unlock(s);
}

static int sim_uart_set_parity(struct serdev_controller *ctrl, enum serdev_parity parity)
{
	struct sim_socket *s = sim_uart_lock(ctrl);
	bool refused = s->uart.refuse_parity && parity != SERDEV_PARITY_NONE;

	if (refused)
		s->count.refusals++;
	else
		s->uart.parity = parity == SERDEV_PARITY_ODD ? VMOD_PARITY_ODD :
				 parity == SERDEV_PARITY_EVEN ? VMOD_PARITY_EVEN : VMOD_PARITY_NONE;
	sim_unlock(s);
	return refused ? -EINVAL : 0;
}

static unsigned int sim_uart_set_baudrate(struct serdev_controller *ctrl, unsigned int baud)
{
	struct sim_socket *s = sim_uart_lock(ctrl);

	if (s->uart.refuse_speed || baud < 50)
		s->count.refusals++;
	else
		s->uart.baud = baud;
	baud = s->uart.baud;
	sim_unlock(s);
	return baud;
}

static const struct serdev_controller_ops sim_uart_ops = {
	.open = sim_uart_open,
	.close = sim_uart_close,
	.write_buf = sim_uart_write,
	.write_flush = sim_uart_flush,
	.wait_until_sent = sim_uart_wait_until_sent,
	.set_flow_control = sim_uart_set_flow_control,
	.set_parity = sim_uart_set_parity,
	.set_baudrate = sim_uart_set_baudrate,
};

static void sim_uart_put(void *ctrl)
{
	serdev_controller_put(ctrl);
}

static void sim_uart_remove(void *ctrl)
{
	serdev_controller_remove(ctrl);
}

int sim_uart_add(struct sim_socket *s)
{
	struct sim_uart *u = &s->uart;
	u8 *buffer;
	int ret;

	buffer = devm_kmalloc(s->dev, SIM_UART_QUEUE, GFP_KERNEL);
	if (!buffer)
		return -ENOMEM;
	ret = kfifo_init(&u->queue, buffer, SIM_UART_QUEUE);
	if (ret)
		return ret;
	INIT_DELAYED_WORK(&u->wakeup, sim_uart_wakeup);
	init_waitqueue_head(&u->wait);
	u->baud = OPEN_BAUD;

	u->ctrl = sim_uart_alloc(s);
	if (!u->ctrl)
		return -ENOMEM;
	u->ctrl->ops = &sim_uart_ops;
	serdev_controller_set_drvdata(u->ctrl, s);

	return devm_add_action_or_reset(s->dev, sim_uart_put, u->ctrl) ?:
	       serdev_controller_add(u->ctrl) ?:
	       devm_add_action_or_reset(s->dev, sim_uart_remove, u->ctrl);
}
