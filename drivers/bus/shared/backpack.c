// SPDX-License-Identifier: GPL-2.0
/*
 * Each byte of a write sets all of the expander's pins, so whole runs of strobes go in
 * one transfer, and the bus's own clock times them. A byte for the module is E up and
 * down for each half: four bytes. Where the bus is faster than the module, bytes that
 * change nothing fill the time.
 */

#include "backpack.h"
#include "strobe.h"

#define CLOCKS_PER_BYTE		9

/* Others share the bus, so a write is no longer than this. */
#define LONGEST_WRITE_NS	11500000U

/* The slowest instruction that half a byte, left by a failed write, could end in. */
#define LEFTOVER_US		5000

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

/* A register of an MCP23008, or the pins of a PCF8574. */
static u8 read_byte(struct vfd_backpack *backpack, u8 reg)
{
	int ret;

	if (has_registers(backpack))
		write_bytes(backpack, &reg, 1);
	ret = backpack->error ?: backpack->ops->read(backpack->port);
	backpack->error = min(ret, 0);
	return ret;
}

static void flush(struct vfd_backpack *backpack)
{
	if (backpack->len)
		write_bytes(backpack, backpack->queue, backpack->len);
	backpack->len = 0;
}

static void put(struct vfd_backpack *backpack, u8 pins)
{
	if (backpack->len >= backpack->max_len)
		flush(backpack);
	if (!backpack->len && has_registers(backpack))
		backpack->queue[backpack->len++] = MCP_GPIO;

	backpack->queue[backpack->len++] = pins | backpack->light;
	backpack->pins = pins;
}

/*
 * E may be high: a PCF8574 powers up so, and a write may have failed in mid-strobe.
 * It has to fall while the other pins stand still, or the module would take a read
 * for a write.
 */
static void set_up(struct vfd_backpack *backpack)
{
	const struct vfd_board *board = backpack->board;
	u8 pins = read_byte(backpack, MCP_GPIO) & ~(board->enable | board->lit | board->unlit);

	if (has_registers(backpack))
		write_bytes(backpack, (const u8 []){ MCP_IOCON, MCP_SEQOP }, 2);
	put(backpack, pins);
	put(backpack, 0);
	flush(backpack);
	if (has_registers(backpack))
		write_bytes(backpack, (const u8 []){ MCP_IODIR, 0 }, 2);

	if (!backpack->error)
		backpack->port->sleep(backpack->port, LEFTOVER_US);
}

/* After a power cut an MCP23008's pins are inputs, and a PCF8574's are high. */
static void check_power(struct vfd_backpack *backpack)
{
	u8 telltale = has_registers(backpack) ? U8_MAX : backpack->board->enable;

	if (read_byte(backpack, MCP_IODIR) & telltale && !backpack->error)
		backpack->error = -ECONNRESET;
}

/* A write would destroy the sign of a power cut, so every call looks for that first. */
static void begin(struct vfd_backpack *backpack)
{
	if (backpack->ready)
		check_power(backpack);
	else
		set_up(backpack);
}

static int end(struct vfd_backpack *backpack)
{
	int err;

	flush(backpack);
	err = backpack->error;
	backpack->error = 0;
	backpack->ready = !err;

	/* Adapters differ in what they call a missing acknowledge. */
	return err == -EREMOTEIO ? -ENXIO : err;
}

/* RS has to be steady before E rises, and so have the data for most modules. */
static void strobe(struct vfd_backpack *backpack, bool rs, u8 nibble)
{
	const struct vfd_board *board = backpack->board;
	u8 pins = (rs ? board->rs : 0) | nibble << board->db4;

	if ((pins ^ backpack->pins) & (backpack->connector->late_data ? board->rs : U8_MAX))
		put(backpack, pins);
	put(backpack, pins | board->enable);
	put(backpack, pins);
}

/* The byte that raises E again takes the last of the time. */
static void wait_out(struct vfd_backpack *backpack, u16 word)
{
	unsigned int ns = vfd_strobe_busy_us(backpack->connector, word) * 1000;
	unsigned int count = DIV_ROUND_UP(ns, backpack->byte_ns);

	while (--count)
		put(backpack, backpack->pins);
}

/**
 * vfd_backpack_send() - as &vfd_port.send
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

/* Switch the backlight. Returns as vfd_backpack_send(). */
int vfd_backpack_light(struct vfd_backpack *backpack, bool on)
{
	backpack->light = on ? backpack->board->lit : backpack->board->unlit;
	begin(backpack);
	put(backpack, backpack->pins);
	return end(backpack);
}

/* As &vfd_port.probe. A board that has not been set up yet is left alone. */
int vfd_backpack_probe(struct vfd_backpack *backpack)
{
	if (!backpack->ready)
		return 0;

	check_power(backpack);
	return end(backpack);
}

/**
 * vfd_backpack_init() - describe a board to the engine
 * @backpack: Has its operations, its port and its longest write.
 * @wiring: Has been checked.
 * @hz: The bus's clock, or anything faster.
 */
void vfd_backpack_init(struct vfd_backpack *backpack, const struct vfd_wiring *wiring, u32 hz)
{
	const struct vfd_connector *connector = &wiring->model->connector;
	unsigned int byte_ns = CLOCKS_PER_BYTE * (1000000000 / clamp(hz, 1000U, 5000000U));
	unsigned int longest = clamp(LONGEST_WRITE_NS / byte_ns, VFD_SMBUS_BYTES + 1,
				     VFD_I2C_MAX_BYTES);

	backpack->board = wiring->board;
	backpack->connector = connector;
	backpack->byte_ns = byte_ns;
	backpack->light = wiring->board->unlit;
	backpack->max_len = min(backpack->max_len, longest - 1);	/* less the address */

	vfd_wiring_describe(wiring, backpack->port);
	backpack->port->lines = wiring->model->connector.lines & BIT(VFD_LINE_BACKLIGHT);
	backpack->port->four_bit = true;

	/* Each write also carries the address, and perhaps a register's number. */
	byte_ns = byte_ns * (backpack->max_len + 1) / (backpack->max_len - has_registers(backpack));
	backpack->port->byte_us = max((connector->late_data ? 4 : 6) * byte_ns / 1000,
				      connector->execute_us);
}
