// SPDX-License-Identifier: GPL-2.0
/*
 * Each byte of an I2C write sets all of the expander's pins. So many strobes fit in one
 * transfer, and the bus's own clock times them. One byte for the module takes four on
 * the bus: E goes up and down for each nibble. If the bus is faster than the module,
 * idle bytes, which change no pin, fill the time.
 */

#include "backpack.h"
#include "strobe.h"

#define CLOCKS_PER_BYTE		9

/* Other devices share the bus, so no write may hold it for longer than this. */
#define LONGEST_WRITE_NS	11500000U

/*
 * An adapter that does not state its clock may run at any speed in this range. An MCP2221
 * runs at 400 kHz, and so does a DesignWare controller, unless ACPI sets it to 1 MHz.
 */
#define SLOWEST_UNKNOWN_HZ	100000
#define FASTEST_UNKNOWN_HZ	1000000

/*
 * USB adapters are among those, and do not declare their limits either. A CP2112 refuses
 * a write of over 61 bytes, and an MCP2221 may fail in the middle of one of over 60.
 */
#define LONGEST_UNKNOWN_WRITE	60

/* A strobe after a failed write may complete any instruction. This is the slowest one's time. */
#define LEFTOVER_US		5000U

/* Registers of the MCP23008 */
#define MCP_IODIR		0x00
#define MCP_IOCON		0x05
#define  MCP_SEQOP		BIT(5)	/* the address does not advance */
#define MCP_GPIO		0x09

static bool has_registers(const struct vfd_backpack *backpack)
{
	return backpack->board->chip == VFD_MCP23008;
}

static void write_bytes(struct vfd_backpack *backpack, const u8 *bytes, unsigned int len)
{
	if (!backpack->error)
		backpack->error = backpack->ops->write(backpack->port, bytes, len);
}

/* Read a register of an MCP23008, or the pins of a PCF8574. */
static u8 read_byte(struct vfd_backpack *backpack, u8 reg)
{
	int ret;

	if (has_registers(backpack))
		write_bytes(backpack, &reg, 1);
	ret = backpack->error ?: backpack->ops->read(backpack->port);
	backpack->error = min(ret, 0);
	return ret;
}

/*
 * Send the queue. An adapter refuses a write that is too long for it before it has sent
 * any of it, so that write is tried again in halves, and later writes are no longer.
 */
static void flush(struct vfd_backpack *backpack)
{
	unsigned int part, head = has_registers(backpack), len = backpack->len;
	u8 *bytes = backpack->queue;

	while (len > head && !backpack->error) {
		/* Each write to an MCP23008 starts with the register's number. */
		if (head)
			bytes[0] = MCP_GPIO;
		part = min(len, backpack->max_len);
		write_bytes(backpack, bytes, part);

		if ((backpack->error == -EINVAL || backpack->error == -EOPNOTSUPP) &&
		    part > VFD_SMBUS_BYTES) {
			backpack->max_len = DIV_ROUND_UP(part, 2);
			backpack->error = 0;
		} else {
			bytes += part - head;
			len -= part - head;
		}
	}
	backpack->len = 0;
}

static void put(struct vfd_backpack *backpack, u8 pins)
{
	if (backpack->len >= backpack->max_len)
		flush(backpack);
	if (!backpack->len)
		backpack->len = has_registers(backpack);

	backpack->queue[backpack->len++] = pins | backpack->light;
	backpack->pins = pins;
}

/* From power-on until the first write, an MCP23008's pins are inputs and a PCF8574's are high. */
static bool has_just_powered_up(struct vfd_backpack *backpack)
{
	u8 telltale = has_registers(backpack) ? U8_MAX : backpack->board->enable;

	return read_byte(backpack, MCP_IODIR) & telltale && !backpack->error;
}

/*
 * E may be high: a PCF8574 powers up so, and a write may have failed in mid-strobe.
 * E has to fall while the other pins stand still, or the module would take a read
 * for a write.
 */
static void set_up(struct vfd_backpack *backpack)
{
	const struct vfd_board *board = backpack->board;
	unsigned int wait_us = LEFTOVER_US;
	u8 pins;

	/* The power may have come only now, and the module is deaf while it starts. */
	if (has_just_powered_up(backpack))
		wait_us = max(wait_us, backpack->connector->start_us);

	pins = read_byte(backpack, MCP_GPIO) & ~(board->enable | board->lit | board->unlit);
	if (has_registers(backpack))
		write_bytes(backpack, (const u8 []){ MCP_IOCON, MCP_SEQOP }, 2);
	put(backpack, pins);
	put(backpack, 0);
	flush(backpack);
	if (has_registers(backpack))
		write_bytes(backpack, (const u8 []){ MCP_IODIR, 0 }, 2);

	if (!backpack->error)
		backpack->port->sleep(backpack->port, wait_us);
}

/* A write erases a PCF8574's only sign of a power cut, so check for one after every pause. */
static void begin(struct vfd_backpack *backpack)
{
	if (!backpack->ready)
		set_up(backpack);
	if (has_just_powered_up(backpack))
		backpack->error = -ECONNRESET;
}

static int end(struct vfd_backpack *backpack)
{
	int err;

	flush(backpack);
	err = backpack->error;
	backpack->error = 0;
	backpack->ready = !err;

	/* Adapters report a missing acknowledge in different ways. A CP2112 may even time out. */
	return err == -EREMOTEIO || err == -EIO || err == -ETIMEDOUT ? -ENXIO : err;
}

/* RS has to be steady before E rises. On most modules the data lines have to be, too. */
static void strobe(struct vfd_backpack *backpack, bool rs, u8 nibble)
{
	const struct vfd_board *board = backpack->board;
	u8 pins = (rs ? board->rs : 0) | nibble << board->db4;

	if ((pins ^ backpack->pins) & (backpack->connector->late_data ? board->rs : U8_MAX))
		put(backpack, pins);
	put(backpack, pins | board->enable);
	put(backpack, pins);
}

/*
 * Pad with idle bytes until the instruction has finished. The next strobe's first byte
 * also counts, so send one fewer.
 */
static void wait_out(struct vfd_backpack *backpack, u16 word)
{
	unsigned int ns = vfd_strobe_busy_us(backpack->connector, word) * 1000;
	unsigned int count = DIV_ROUND_UP(ns, backpack->byte_ns);

	while (--count)
		put(backpack, backpack->pins);
}

/**
 * vfd_backpack_send() - send words to the module, as &vfd_port.send does
 * @backpack: The board.
 * @words: What to send.
 * @count: How many.
 *
 * Return: 0; -ENXIO if the board does not answer; -ECONNRESET if it has been
 * without power; or the adapter's error.
 */
int vfd_backpack_send(struct vfd_backpack *backpack, const u16 *words, unsigned int count)
{
	begin(backpack);
	for (; count && !backpack->error; count--, words++) {
		bool rs = !(*words & VFD_WORD_COMMAND);

		strobe(backpack, rs, (u8)*words >> 4);
		if (!(*words & VFD_WORD_NIBBLE)) {
			if (*words & VFD_WORD_BLIND)
				wait_out(backpack, *words);
			strobe(backpack, rs, *words & 0xf);
		}
		wait_out(backpack, *words);
	}
	return end(backpack);
}

/* Switch the backlight. The errors are those of vfd_backpack_send(). */
int vfd_backpack_light(struct vfd_backpack *backpack, bool on)
{
	backpack->light = on ? backpack->board->lit : backpack->board->unlit;
	begin(backpack);
	put(backpack, backpack->pins);
	return end(backpack);
}

/* This is &vfd_port.probe. An empty batch checks that the board answers and has kept its power. */
int vfd_backpack_probe(struct vfd_backpack *backpack)
{
	begin(backpack);
	return end(backpack);
}

static unsigned int byte_ns_at(u32 hz)
{
	return CLOCKS_PER_BYTE * (1000000000 / clamp(hz, 1000U, 5000000U));
}

/* Estimate &vfd_port.byte_us. With an unknown clock, the idle bytes may go at the slowest one. */
static unsigned int word_us(const struct vfd_backpack *backpack, u32 hz)
{
	const struct vfd_connector *connector = backpack->connector;
	unsigned int bytes = connector->late_data ? 4 : 6;
	unsigned int ns = byte_ns_at(hz ?: SLOWEST_UNKNOWN_HZ);

	if (!hz)
		bytes += connector->execute_us * 1000 / backpack->byte_ns;

	/* Each write also carries the address, and perhaps a register's number. */
	ns = ns * (backpack->max_len + 1) / (backpack->max_len - has_registers(backpack));
	return max(bytes * ns / 1000, connector->execute_us);
}

/**
 * vfd_backpack_init() - describe a board to the engine
 * @backpack: The caller has set its operations, its port and its longest write.
 * @wiring: A wiring that vfd_wiring_check() has passed.
 * @hz: The bus's clock or an upper bound on it; 0 if that is not known.
 */
void vfd_backpack_init(struct vfd_backpack *backpack, const struct vfd_wiring *wiring, u32 hz)
{
	unsigned int longest = LONGEST_UNKNOWN_WRITE;

	/* The address takes one byte's time. */
	if (hz)
		longest = clamp(LONGEST_WRITE_NS / byte_ns_at(hz), VFD_SMBUS_BYTES + 1,
				VFD_I2C_MAX_BYTES) - 1;

	backpack->board = wiring->board;
	backpack->connector = &wiring->model->connector;
	backpack->byte_ns = byte_ns_at(hz ?: FASTEST_UNKNOWN_HZ);
	backpack->light = wiring->board->unlit;
	backpack->max_len = min(backpack->max_len, longest);

	vfd_wiring_describe(wiring, backpack->port);
	backpack->port->lines = wiring->model->connector.lines & BIT(VFD_LINE_BACKLIGHT);
	backpack->port->four_bit = true;
	backpack->port->byte_us = word_us(backpack, hz);
}
