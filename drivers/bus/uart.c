// SPDX-License-Identifier: GPL-2.0
/*
 * Sending on a UART, for serdev and the line discipline alike.
 *
 * A UART queues seconds of bytes ahead of the wire, and many USB adapters cannot
 * say when they are empty. Text in that queue could no longer be skipped, so the
 * worker is held for as long as its bytes must take.
 */

#include <linux/delay.h>
#include <linux/jiffies.h>
#include <linux/sched.h>
#include <linux/time64.h>

#include "bus.h"

/* Beyond the time that the bytes should have taken. */
#define VFD_UART_TIMEOUT_MS	500
#define VFD_UART_DRAIN_TRIES	2

/* How far a working adapter may be behind the time that its bytes should have taken. */
#define VFD_UART_LAG_US		100000

/*
 * Neither kind of UART says whether its wait timed out, so only the clock can.
 * One late return is no proof, as the worker may have been kept off the CPU.
 */
static int vfd_uart_drain(struct vfd_uart *uart)
{
	long timeout = msecs_to_jiffies(VFD_UART_TIMEOUT_MS / VFD_UART_DRAIN_TRIES);
	unsigned long deadline;
	unsigned int i;

	for (i = 0; i < VFD_UART_DRAIN_TRIES; i++) {
		deadline = jiffies + timeout;
		uart->drain(uart, timeout);
		if (time_before(jiffies, deadline))
			return 0;
	}
	return -ETIMEDOUT;
}

static int vfd_uart_write_paced(struct vfd_uart *uart, const u8 *bytes, unsigned int len)
{
	long timeout = msecs_to_jiffies(VFD_UART_TIMEOUT_MS);
	unsigned int byte_us = uart->bus.port.byte_us;
	unsigned long deadline = jiffies + timeout;
	int written;

	while (len) {
		written = uart->write(uart, bytes, uart->paced ? 1 : len);
		if (written < 0)
			return written;
		if (!written && time_after_eq(jiffies, deadline))
			return -ETIMEDOUT;

		/* Slack after each single byte would slow a frame down by a quarter. */
		if (uart->paced)
			usleep_range_state(byte_us, byte_us, TASK_IDLE);
		else
			vfd_bus_sleep(&uart->bus.port, max(written, 1) * byte_us);
		if (written)
			deadline = jiffies + timeout;
		bytes += written;
		len -= written;
	}
	return 0;
}

static int vfd_uart_send(struct vfd_port *port, const u16 *words, unsigned int count)
{
	struct vfd_uart *uart = container_of(port, struct vfd_uart, bus.port);
	u8 bytes[VFD_MAX_WORDS];
	unsigned int i;
	int err;

	for (i = 0; i < count; i++)
		bytes[i] = words[i];

	err = vfd_uart_write_paced(uart, bytes, count) ?: vfd_uart_drain(uart);
	if (err)
		uart->discard(uart);
	return err;
}

/**
 * vfd_uart_init() - make a UART into a port
 * @uart: Has its operations.
 * @wiring: Has been checked.
 * @frame_bits: In a byte, with its start, parity and stop bits.
 */
void vfd_uart_init(struct vfd_uart *uart, const struct vfd_wiring *wiring, unsigned int frame_bits)
{
	unsigned int wire_us = DIV_ROUND_UP(frame_bits * USEC_PER_SEC, wiring->speed);

	vfd_wiring_describe(wiring, &uart->bus.port);
	uart->bus.port.sleep = vfd_bus_sleep;
	uart->bus.port.send = vfd_uart_send;
	uart->bus.port.byte_us = max(wire_us, wiring->model->connector.execute_us);
	uart->paced = uart->bus.port.byte_us > wire_us;
}
EXPORT_SYMBOL_GPL(vfd_uart_init);

/**
 * vfd_uart_finish() - empty a UART's queue, after its display has been removed
 * @uart: From vfd_uart_init().
 *
 * One that has stalled, and cannot say so, would hold up its close for 30 s.
 */
void vfd_uart_finish(struct vfd_uart *uart)
{
	vfd_bus_sleep(&uart->bus.port, VFD_UART_LAG_US);
	uart->discard(uart);
}
EXPORT_SYMBOL_GPL(vfd_uart_finish);
