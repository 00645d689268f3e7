// SPDX-License-Identifier: GPL-2.0
/*
 * A UART can queue seconds of bytes ahead of the wire, and many USB adapters cannot report
 * when they are empty. Queued text could no longer be skipped in favour of newer text. So
 * each send blocks the worker for as long as its bytes take on the wire.
 */

#include "uart.h"

/* A UART counts as stalled if it accepts no byte, or does not drain, for this long. */
#define STALL_MS	500

/* One timeout does not prove a stall, as the worker may just have been kept off the CPU. */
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

		/*
		 * pace() has no timer slack, which after every byte would add a quarter to
		 * a frame's time.
		 */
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

/* Send words to the module, as &vfd_port.send does. */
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
 * @uart: The caller has set its operations and its port.
 * @wiring: A wiring that vfd_wiring_check() has passed.
 * @stop_bits: How many the UART sends. If the module needs a second stop bit, a
 *	pause replaces it, since serdev cannot ask for one.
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
