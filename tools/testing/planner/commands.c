// SPDX-License-Identifier: GPL-2.0
/*
 * Left out are the commands that lose settings (resets), and an HD44780's display
 * shift and entry mode, which change what all later addresses mean. So is the
 * 20S401DA1's scroll, which moves one row or all, as its datasheet is read.
 */
#include <string.h>

#include "commands.h"

/* The 20T202DA2JA's start bytes */
#define START_INSTRUCTION	0xf8
#define START_DATA		0xfa

static const char da13_controls[] =
	"\x08 \x09 \x0a \x0b \x0c \x0d \x18 \x1f\x0a \x1f\x0d \x1f\x42 \x1f\x01 \x1f\x02 \x1f\x03 ";

/* Each is followed by a space. */
static const char *controls(enum vmod_model model)
{
	switch (model) {
	case VMOD_20L203DA2M:
		return "\x08 \x09 \x0d ";
	case VMOD_20S207DA4:
		return "\x08 \x09 \x0a \x0d \x11 \x12 \x16 ";
	case VMOD_20L203DA13:
		return da13_controls;
	case VMOD_20S401DA1:
		return "\x08 \x09 \x0a \x0c \x0d \x0e \x11 \x12 ";
	case VMOD_ESCPOS:
		return "\x0a \x0b \x0c \x0d ";
	case VMOD_12SS42DA1:
	case VMOD_8_MD_06INKM:
	case VMOD_16_SD_13GINK:
		return "";
	default:
		return "\x01 \x02 \x10 \x14 ";
	}
}

bool commands_can_scroll(const struct vmod *m)
{
	return m->config.model == VMOD_20S207DA4 || m->config.model == VMOD_20L203DA13;
}

bool commands_chain_rows(const struct vmod *m)
{
	if (m->config.model == VMOD_20S401DA1 || m->config.model == VMOD_ESCPOS)
		return !(m->config.readings & VMOD_ROWS_WRAP_ALONE);
	return m->config.model == VMOD_20L203DA2M || commands_can_scroll(m);
}

static struct command jump(const struct vmod *m, unsigned int cell)
{
	unsigned int columns = m->config.columns, column = cell % columns, row = cell / columns;

	switch (m->config.model) {
	case VMOD_20L203DA2M:
	case VMOD_20S207DA4:
		return (struct command){ { 0x10, cell }, 2 };
	case VMOD_20L203DA13:
	case VMOD_ESCPOS:
		return (struct command){ { 0x1f, '$', column + 1, row + 1 }, 4 };
	case VMOD_20S401DA1:
		return (struct command){ { 0x1b, 'H', cell }, 3 };
	case VMOD_12SS42DA1:
		return (struct command){ { 0x10 + cell }, 1 };
	case VMOD_8_MD_06INKM:
	case VMOD_16_SD_13GINK:
		return (struct command){ { 0x20 + cell }, 1 };
	default:
		return (struct command){ { 0x80 + row % 2 * 0x40 + row / 2 * 20 + column }, 1 };
	}
}

static void add(struct commands *commands, const char *bytes, unsigned int len, bool is_text)
{
	struct command *command = &commands->list[commands->count++];

	*command = (struct command){ .len = len, .is_text = is_text };
	memcpy(command->bytes, bytes, len);
}

/* A character that the screen lacks is never of more use than a space. */
void commands_list(struct commands *commands, const struct vmod *m, const char *screen,
		   bool may_scroll_out)
{
	enum vmod_model model = m->config.model;
	const char *at;

	commands->count = 0;
	add(commands, " ", 1, true);
	for (at = screen; *at; at++) {
		if (*at != ' ' && strchr(screen, *at) == at)
			add(commands, at, 1, true);
	}

	for (at = controls(model); *at; at = strchr(at, ' ') + 1)
		add(commands, at, strcspn(at, " "), false);
	if (may_scroll_out && commands_can_scroll(m))
		add(commands, "\x0a\x0a\x0a\x0a", m->config.rows, false);

	for (unsigned int cell = 0; cell < m->cells; cell++)
		commands->list[commands->count++] = jump(m, cell);
	for (unsigned int i = 0; i < commands->count; i++)
		commands->list[i].cost = commands->list[i].len + (model == VMOD_20T202DA2JA);
}

void command_send(struct vmod *m, const struct command *command)
{
	__u8 byte = command->bytes[0];

	if (m->config.model == VMOD_20T202DA2JA) {
		vmod_packet_start(m);
		vmod_byte(m, command->is_text ? START_DATA : START_INSTRUCTION);
		vmod_byte(m, byte);
		vmod_packet_end(m);
	} else if (m->config.four_lines) {
		vmod_strobe(m, command->is_text, byte >> 4);
		vmod_strobe(m, command->is_text, byte & 0xf);
	} else if (m->config.wiring == VMOD_M68 || m->config.wiring == VMOD_I80) {
		vmod_strobe(m, command->is_text, byte);
	} else {
		if (m->config.wiring == VMOD_3WIRE && !command->is_text)
			vmod_packet_start(m);
		vmod_bytes(m, command->bytes, command->len);
	}
}
