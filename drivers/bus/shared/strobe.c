// SPDX-License-Identifier: GPL-2.0
/*
 * The strobe sequences of the parallel, M68 and i80 ports.
 *
 * A model has one pulse time for all its ports, and all models share the longest set-up
 * time. The time that this wastes is tiny beside the time that a module needs for a byte.
 */

#include "strobe.h"

#define SETUP_NS	60

#define BUSY_FLAG	0x80
#define BUSY_TIMEOUT_US	50000

static bool has(const struct vfd_strobe *strobe, enum vfd_option pin)
{
	return strobe->pins & BIT(pin);
}

/*
 * Note the first failure. After it the pins are in an unknown state, so a further step
 * could latch any command, or make both sides drive the bus. All steps but release()
 * therefore do nothing until recover() has run.
 */
static int check(struct vfd_strobe *strobe, int result)
{
	if (result < 0 && !strobe->error)
		strobe->error = result;
	return max(result, 0);
}

static void set(struct vfd_strobe *strobe, enum vfd_option pin, u8 value)
{
	if (has(strobe, pin) && !strobe->error)
		check(strobe, strobe->ops->set(strobe->port, pin, value));
}

static void release(struct vfd_strobe *strobe, enum vfd_option pin)
{
	check(strobe, strobe->ops->set(strobe->port, pin, false));
	strobe->ops->delay_ns(strobe->connector->pulse_ns);
}

static void turn_data(struct vfd_strobe *strobe, bool input)
{
	if (!strobe->error)
		check(strobe, strobe->ops->turn_data(strobe->port, input));
}

static void select_register(struct vfd_strobe *strobe, bool data)
{
	if (strobe->rs != data)
		set(strobe, VFD_PIN_RS, data);
	strobe->rs = data;
}

static void write_cycle(struct vfd_strobe *strobe, u8 value)
{
	enum vfd_option pin = has(strobe, VFD_PIN_ENABLE) ? VFD_PIN_ENABLE : VFD_PIN_WR;

	set(strobe, VFD_PIN_DATA, value);
	if (strobe->error)
		return;

	strobe->ops->delay_ns(SETUP_NS);
	set(strobe, pin, true);
	strobe->ops->delay_ns(strobe->connector->pulse_ns);
	release(strobe, pin);
}

static u8 read_cycle(struct vfd_strobe *strobe)
{
	enum vfd_option pin = has(strobe, VFD_PIN_ENABLE) ? VFD_PIN_ENABLE : VFD_PIN_RD;
	u8 value;

	if (strobe->error)
		return 0;

	strobe->ops->delay_ns(SETUP_NS);
	set(strobe, pin, true);
	strobe->ops->delay_ns(strobe->connector->pulse_ns);
	value = check(strobe, strobe->ops->get(strobe->port, VFD_PIN_DATA));
	release(strobe, pin);

	return value;
}

/* Read the busy flag and the address counter. */
static u8 read_status(struct vfd_strobe *strobe)
{
	u8 status;

	select_register(strobe, false);
	turn_data(strobe, true);
	set(strobe, VFD_PIN_RW, true);

	status = read_cycle(strobe);
	if (strobe->port->four_bit)
		status = status << 4 | read_cycle(strobe);

	set(strobe, VFD_PIN_RW, false);
	turn_data(strobe, false);

	return status;
}

static bool is_busy(struct vfd_strobe *strobe)
{
	if (strobe->readable)
		return read_status(strobe) & BUSY_FLAG;
	return check(strobe, strobe->ops->get(strobe->port, VFD_PIN_BUSY));
}

/* Poll four times in a byte's execution time at first, and less often as the wait goes on. */
static void wait_until_ready(struct vfd_strobe *strobe)
{
	unsigned int us, waited_us = 0;

	while (is_busy(strobe) && !strobe->error) {
		if (waited_us >= BUSY_TIMEOUT_US) {
			strobe->error = -ETIMEDOUT;
			return;
		}
		us = max(strobe->connector->execute_us, waited_us) / 4;
		strobe->port->sleep(strobe->port, us);
		waited_us += us;
	}
}

static void wait_out(struct vfd_strobe *strobe, u16 word)
{
	strobe->port->sleep(strobe->port, vfd_strobe_busy_us(strobe->connector, word));
}

static void write_word(struct vfd_strobe *strobe, u16 word)
{
	select_register(strobe, !(word & VFD_WORD_COMMAND));
	set(strobe, VFD_PIN_SEL, true);

	write_cycle(strobe, strobe->port->four_bit ? (u8)word >> 4 : (u8)word);
	if (strobe->port->four_bit && !(word & VFD_WORD_NIBBLE)) {
		if (word & VFD_WORD_BLIND)
			wait_out(strobe, word);
		write_cycle(strobe, word & 0xf);
	}

	set(strobe, VFD_PIN_SEL, false);
}

/*
 * Bring the pins back to a known state. The strobes must be inactive before the other pins
 * change.
 */
static void recover(struct vfd_strobe *strobe)
{
	strobe->error = 0;
	set(strobe, VFD_PIN_ENABLE, false);
	set(strobe, VFD_PIN_WR, false);
	set(strobe, VFD_PIN_RD, false);
	strobe->ops->delay_ns(strobe->connector->pulse_ns);

	set(strobe, VFD_PIN_RW, false);
	set(strobe, VFD_PIN_RS, strobe->rs);
	if (strobe->readable)
		turn_data(strobe, false);
}

/**
 * vfd_strobe_send() - send words to the module, as &vfd_port.send does
 * @strobe: The port.
 * @words: What to send.
 * @count: How many.
 *
 * Return: 0; -ETIMEDOUT if the module stays busy; -ENXIO if the bus can be read
 * and nothing answers; or the error of a pin operation.
 */
int vfd_strobe_send(struct vfd_strobe *strobe, const u16 *words, unsigned int count)
{
	bool can_ask;

	/* The module drives the data lines at 5 V, so read only if the host tolerates that. */
	strobe->readable = has(strobe, VFD_OPTION_5V_TOLERANT) &&
			   (has(strobe, VFD_PIN_RW) || has(strobe, VFD_PIN_RD));
	if (strobe->error)
		recover(strobe);

	for (; count && !strobe->error; count--, words++) {
		can_ask = has(strobe, VFD_PIN_BUSY) ||
			  (strobe->readable && !(*words & VFD_WORD_BLIND));

		if (can_ask)
			wait_until_ready(strobe);
		write_word(strobe, *words);

		if (!can_ask)
			wait_out(strobe, *words);
		else if (count == 1 || *words & VFD_WORD_VERIFY || words[1] & VFD_WORD_BLIND)
			wait_until_ready(strobe);

		if (*words & VFD_WORD_VERIFY && strobe->readable &&
		    read_status(strobe) != (*words & 0x7f))
			check(strobe, -ENXIO);
	}
	return strobe->error;
}
