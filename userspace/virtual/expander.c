// SPDX-License-Identifier: GPL-2.0
/*
 * I2C backpacks: a PCF8574 or an MCP23008, whose pins lead to an M68 port.
 *
 * A PCF8574 has one latch. A pin that it holds high is only pulled up, so the module may
 * drive it. An MCP23008 has registers, and its pins are inputs until IODIR makes them
 * outputs.
 */
#include "internal.h"

/* Those registers of the MCP23008 that matter here. */
enum { IODIR = 0x00, IOCON = 0x05, GPIO = 0x09, OLAT = 0x0a, REGISTERS };
#define IOCON_SEQOP	0x20

#define D(n)	(VMOD_PIN_D0 << (n))

/* Where the expander's pins 0 to 7 lead. */
static const struct board {
	const char *name;
	__u32 pins[8];
	bool inverts_light;
} boards[VMOD_BOARDS] = {
	[VMOD_NO_BOARD] = { "none" },
	[VMOD_PCF8574] = { "pcf8574", { VMOD_PIN_RS, VMOD_PIN_RW, VMOD_PIN_E, VMOD_PIN_LIGHT,
					D(4), D(5), D(6), D(7) } },
	[VMOD_LCM1602] = { "lcm1602", { VMOD_PIN_RS, VMOD_PIN_RW, VMOD_PIN_E, VMOD_PIN_LIGHT,
					D(4), D(5), D(6), D(7) }, true },
	[VMOD_MJKDZ] = { "mjkdz", { D(4), D(5), D(6), D(7),
				    VMOD_PIN_E, VMOD_PIN_RW, VMOD_PIN_RS, VMOD_PIN_LIGHT }, true },
	[VMOD_LCDXIO] = { "lcdxio", { D(4), D(5), D(6), D(7),
				      VMOD_PIN_RS, VMOD_PIN_RW, VMOD_PIN_E, VMOD_PIN_LIGHT },
			  true },
	[VMOD_MCP23008] = { "mcp23008", { 0, VMOD_PIN_RS, VMOD_PIN_E, D(4),
					  D(5), D(6), D(7), VMOD_PIN_LIGHT } },
};

const char *vmod_board_name(enum vmod_board board)
{
	return boards[board].name;
}

enum vmod_board vmod_find_board(const char *name)
{
	enum vmod_board board = 0;

	while (board < VMOD_BOARDS && strcasecmp(boards[board].name, name))
		board++;
	return board;
}

static bool is_mcp23008(const struct vmod *m)
{
	return m->config.board == VMOD_MCP23008;
}

/* The module's pins that the expander's @bits lead to. */
static __u32 pins_of(const struct vmod *m, __u8 bits)
{
	__u32 pins = 0;
	unsigned int i;

	for (i = 0; i < 8; i++)
		if (bits & 1 << i)
			pins |= boards[m->config.board].pins[i];
	return pins;
}

/* Find which of the module's pins the expander drives, and how. An input counts as low. */
static void find_levels(const struct vmod *m, __u32 *levels, __u32 *driven)
{
	__u8 outputs = ~m->expander.iodir;
	__u32 high = pins_of(m, m->expander.latch & outputs);

	*driven = pins_of(m, outputs);
	if (high & VMOD_PIN_RW)
		*driven &= ~(high & VMOD_PIN_DATA);
	if (boards[m->config.board].inverts_light)
		high ^= VMOD_PIN_LIGHT;
	*levels = (m->port.levels & ~pins_of(m, 0xff)) | high;
}

void vmod_expander_power_on(struct vmod *m)
{
	if (!m->config.board)
		return;

	m->expander = (struct vmod_expander){
		.latch = is_mcp23008(m) ? 0x00 : 0xff,
		.iodir = is_mcp23008(m) ? 0xff : 0x00,
	};
	find_levels(m, &m->port.levels, &m->port.driven);
}

/* Returns whether the byte is acknowledged. */
static bool count_byte(struct vmod *m, __u64 now_ns)
{
	vmod_advance(m, now_ns);
	m->count.i2c_bytes++;
	if (++m->expander.length > m->count.i2c_longest)
		m->count.i2c_longest = m->expander.length;
	return m->config.board && !has_flag(m, F_UNPOWERED);
}

bool vmod_i2c_start(struct vmod *m, __u64 now_ns)
{
	m->expander.length = 0;
	return count_byte(m, now_ns) && !is_due(&m->mishaps.nack_in);
}

static void advance_pointer(struct vmod_expander *chip)
{
	if (!(chip->iocon & IOCON_SEQOP))
		chip->pointer = (chip->pointer + 1) % REGISTERS;
}

static void write_register(struct vmod *m, __u8 byte)
{
	struct vmod_expander *chip = &m->expander;

	if (chip->length == 2) {
		if (vmod_in_range(m, byte, 0, REGISTERS - 1, "no such register"))
			chip->pointer = byte;
		return;
	}

	if (chip->pointer == IODIR)
		chip->iodir = byte;
	else if (chip->pointer == IOCON)
		chip->iocon = byte;
	else if (chip->pointer == GPIO || chip->pointer == OLAT)
		chip->latch = byte;
	advance_pointer(chip);
}

bool vmod_i2c_write(struct vmod *m, __u64 now_ns, __u8 byte)
{
	__u32 levels, driven;

	/* After a power cut, the chip ignores bytes until the next start condition. */
	if (!m->expander.length || !count_byte(m, now_ns) || is_due(&m->mishaps.nack_in))
		return false;

	if (is_mcp23008(m))
		write_register(m, byte);
	else
		m->expander.latch = byte;

	find_levels(m, &levels, &driven);
	vmod_set_pins(m, levels, driven);
	return true;
}

/* On most boards the light's pin feeds a transistor's base, and so never reads high. */
static __u8 read_pins(struct vmod *m)
{
	__u32 levels = vmod_sense(m, m->now_ns, pins_of(m, 0xff)) & ~VMOD_PIN_LIGHT;
	__u8 bits = 0;
	unsigned int i;

	for (i = 0; i < 8; i++)
		if (levels & pins_of(m, 1 << i))
			bits |= 1 << i;
	return bits & m->expander.latch;
}

__u8 vmod_i2c_read(struct vmod *m, __u64 now_ns)
{
	struct vmod_expander *chip = &m->expander;
	__u8 pointer = chip->pointer;

	if (!count_byte(m, now_ns))
		return 0xff;
	if (!is_mcp23008(m))
		return read_pins(m);

	advance_pointer(chip);
	if (pointer == GPIO)
		return read_pins(m);
	return pointer == IODIR ? chip->iodir : pointer == IOCON ? chip->iocon :
	       pointer == OLAT ? chip->latch : 0;
}
