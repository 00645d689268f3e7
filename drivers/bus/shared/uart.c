// SPDX-License-Identifier: GPL-2.0
/*
 * A UART queues seconds of bytes ahead of the wire, and many USB adapters cannot
 * say when they are empty. Text in that queue could no longer be skipped, so the
 * worker is held for as long as its bytes must take.
 */

#include "uart.h"

/* How long a UART may take no byte, or keep the last ones, before it counts as stalled. */
#define STALL_MS	500

/* One late return is no proof of a stall, as the worker may have been kept off the CPU. */
#define DRAIN_TRIES	2

#define START_AND_DATA_BITS	9

static int write_all(const struct vfd_uart *uart, const u8 *bytes, unsigned int len)
{
	unsigned int stalled_us = 0, byte_us = uart->port->byte_us;
	int written;

	while (len) {
		written = uart->ops->write(uart->port, bytes, uart->paced ? 1 : len);
		if (written < 0)
			return written;

		stalled_us = written ? 0 : stalled_us + byte_us;
		if (stalled_us > STALL_MS * 1000)
			return -ETIMEDOUT;

		/* Slack after each single byte would slow a frame down by a quarter. */
		if (uart->paced || !written)
			uart->ops->pace(uart->port, byte_us);
		else
			uart->port->sleep(uart->port, written * byte_us);
		bytes += written;
		len -= written;
	}
	return 0;
}

static int drain(const struct vfd_uart *uart)
{
	int tries = DRAIN_TRIES, err = -ETIMEDOUT;

	while (tries-- && err == -ETIMEDOUT)
		err = uart->ops->drain(uart->port, STALL_MS / DRAIN_TRIES);
	return err;
}

/* As &vfd_port.send. */
int vfd_uart_send(const struct vfd_uart *uart, const u16 *words, unsigned int count)
{
	u8 bytes[VFD_MAX_WORDS];
	unsigned int i;
	int err;

	for (i = 0; i < count; i++)
		bytes[i] = words[i];

	err = write_all(uart, bytes, count) ?: drain(uart);
	if (err)
		uart->ops->discard(uart->port);
	return err;
}
EXPORT_SYMBOL_GPL(vfd_uart_send);

static unsigned int frame_us(const struct vfd_wiring *wiring, unsigned int stop_bits)
{
	return DIV_ROUND_UP((START_AND_DATA_BITS + !!wiring->parity + stop_bits) * 1000000,
			    wiring->speed);
}

/**
 * vfd_uart_init() - work out a UART's pace
 * @uart: Has its operations and its port.
 * @wiring: Has been checked.
 * @stop_bits: How many the UART sends. A pause stands in for a second that is
 *	needed, since serdev cannot ask for one.
 */
void vfd_uart_init(struct vfd_uart *uart, const struct vfd_wiring *wiring, unsigned int stop_bits)
{
	const struct vfd_connector *connector = &wiring->model->connector;
	unsigned int wire_us = frame_us(wiring, connector->two_stop_bits ? 2 : stop_bits);

	vfd_wiring_describe(wiring, uart->port);
	uart->port->byte_us = max(wire_us, connector->execute_us);
	uart->paced = uart->port->byte_us > frame_us(wiring, stop_bits);
}
EXPORT_SYMBOL_GPL(vfd_uart_init);
