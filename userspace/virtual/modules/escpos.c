// SPDX-License-Identifier: GPL-2.0
/*
 * A 20x2 ESC/POS pole display of no particular make. No maker's whole manual could
 * be had, so it takes only the commands on which two or more sources agree, the
 * 20L203DA13's datasheet being one. Any other is a fault, though most makes have
 * more. Some keep glyphs in EEPROM, which wears out: hence vmod.glyphs_ever.
 */
#include "escpos.h"

/* Where the parts of ESC & are in the command. */
enum { AT_HEIGHT = 2, AT_FIRST, AT_LAST, AT_WIDTH, AT_COLUMNS };

/* ESC t, as on ESC/POS printers. */
static const __u8 pages[] = {
	VMOD_TABLE_CP437, VMOD_TABLE_KATAKANA, VMOD_TABLE_CP850, VMOD_TABLE_CP860,
	VMOD_TABLE_CP863, VMOD_TABLE_CP865,
	[16] = VMOD_TABLE_CP1252, VMOD_TABLE_CP866, VMOD_TABLE_CP852, VMOD_TABLE_CP858,
};

/* The levels of US X, in percent. Makes differ, so only their order is meaningful. */
static const __u8 levels[] = { 20, 40, 60, 100 };

/* Programs turn the cursor off, so on some makes it must start on. */
static void power_on(struct vmod *m)
{
	m->state.table = VMOD_TABLE_CP437;
	m->state.cursor = VMOD_CURSOR_ON;
}

static void print(struct vmod *m, __u8 code)
{
	struct vmod_state *s = &m->state;

	put_cell(m, s->position,
		 has_flag(m, F_USER_SET) ? vmod_code_cell(m, code) : vmod_rom_cell(m, code));
	if (reads_as(m, VMOD_ROWS_WRAP_ALONE) && s->mode == MODE_OVERWRITE)
		s->position = row_start(m) + (s->position + 1) % m->config.columns;
	else
		vmod_next_cell(m);
}

static void single_byte(struct vmod *m, __u8 code)
{
	struct vmod_state *s = &m->state;

	if (code >= ' ')
		print(m, code);
	else if (code == LF && s->mode == MODE_VERTICAL && in_last_row(m))
		vmod_scroll(m, true);
	else if (code == LF)
		vmod_step(m, m->config.columns);
	else if (code == HOM || code == CR)
		s->position = code == CR ? row_start(m) : 0;
	else if (code == CLR)
		vmod_clear_screen(m);
	else
		vmod_fault(m, VMOD_FAULT_CODE, "a control code that makes differ on", code);
}

static void us_command(struct vmod *m, __u8 code, __u8 n, __u8 line)
{
	struct vmod_state *s = &m->state;

	switch (code) {
	case MD1:
		s->mode = MODE_OVERWRITE;
		break;
	case '$':
		if (vmod_in_range(m, n, 1, m->config.columns, "US $ with no such column") &&
		    vmod_in_range(m, line, 1, 2, "US $ with no such line"))
			s->position = (line - 1) * m->config.columns + n - 1;
		break;
	case 'C':
		if (vmod_in_range(m, n, 0, 1, "US C neither on nor off"))
			s->cursor = n ? VMOD_CURSOR_ON : VMOD_CURSOR_OFF;
		break;
	case 'X':
		if (vmod_in_range(m, n, 1, 4, "US X with no such level"))
			s->level = levels[n - 1];
		break;
	default:
		vmod_fault(m, VMOD_FAULT_CODE, "a code after US that makes differ on", code);
	}
}

void vmod_escpos_esc(struct vmod *m, __u8 code, __u8 n)
{
	switch (code) {
	case '@':
		vmod_cold_start(m);
		m->count.resets++;
		break;
	case '%':
		if (vmod_in_range(m, n, 0, 1, "ESC % neither on nor off"))
			put_flag(m, F_USER_SET, n);
		break;
	case '=':
		if (vmod_in_range(m, n, 1, 3, "ESC = with no such device"))
			put_flag(m, F_DESELECTED, n == 1);
		break;
	default:
		vmod_fault(m, VMOD_FAULT_CODE, "an unknown code after ESC", code);
	}
}

static void esc_command(struct vmod *m, __u8 code, __u8 n)
{
	if (code != 't')
		vmod_escpos_esc(m, code, n);
	else if (n < sizeof(pages) && pages[n])
		vmod_select_font(m, pages[n]);
	else
		vmod_fault(m, VMOD_FAULT_RANGE, "ESC t with no such page", n);
}

static void define(struct vmod *m, __u8 code, __u64 dots)
{
	if (vmod_find_glyph(m, code) < 0 && m->state.glyphs == VMOD_COUNT(m->state.glyph)) {
		vmod_fault(m, VMOD_FAULT_RANGE, "a 17th glyph", code);
		return;
	}
	vmod_store_glyph(m, code, dots);
	if (reads_as(m, VMOD_GLYPH_CHANGES_CELLS))
		vmod_redraw_glyph(m, code, dots);
}

bool vmod_escpos_definition(struct vmod *m, __u8 least_width,
			    void (*define)(struct vmod *m, __u8 code, __u64 dots))
{
	struct vmod_state *s = &m->state;
	__u8 *command = s->command, byte = command[s->received - 1];

	switch (s->received - 1) {
	case AT_HEIGHT - 1:
		m->glyphs_ever++;
		return false;
	case AT_HEIGHT:
		return !vmod_in_range(m, byte, 1, 1, "ESC & with s other than 1");
	case AT_FIRST:
		return !vmod_in_range(m, byte, 0x20, 0x7e, "ESC & outside 20-7E");
	case AT_LAST:
		return !vmod_in_range(m, byte, command[AT_FIRST], 0x7e, "ESC & with a wrong m");
	case AT_WIDTH:
		if (!vmod_in_range(m, byte, least_width, 5, "ESC & with a wrong width"))
			return true;
	}
	if (s->received < AT_COLUMNS + command[AT_WIDTH])
		return false;

	define(m, command[AT_FIRST], vmod_column_dots(command + AT_COLUMNS, false));
	memset(command + AT_WIDTH, 0, sizeof(s->command) - AT_WIDTH);
	s->received = AT_WIDTH;
	return command[AT_FIRST]++ == command[AT_LAST];
}

static unsigned int length_of(__u8 prefix, __u8 code)
{
	if (prefix == US)
		return code == '$' ? 4 : code == 'C' || code == 'X' ? 3 : 2;
	if (prefix == ESC)
		return code == '%' || code == '=' || code == 't' ? 3 : 2;
	return 1;
}

bool vmod_escpos_is_for_printer(struct vmod *m, __u8 byte)
{
	unsigned int received = m->state.received;

	if (!has_flag(m, F_DESELECTED) || received >= 2 || (received && byte == '='))
		return false;
	end_command(m);
	return byte != ESC;
}

static void input(struct vmod *m, unsigned int byte)
{
	__u8 *command = m->state.command;

	if (vmod_escpos_is_for_printer(m, byte))
		return;

	command[m->state.received++] = byte;
	if (command[0] == ESC && command[1] == '&') {
		if (vmod_escpos_definition(m, 5, define))
			end_command(m);
	} else if (m->state.received == length_of(command[0], command[1])) {
		if (command[0] == US)
			us_command(m, command[1], command[2], command[3]);
		else if (command[0] == ESC)
			esc_command(m, command[1], command[2]);
		else
			single_byte(m, byte);
		end_command(m);
	}
}

/* A till's program also uses commands that are refused above: ESC R, US 02 and US E. */
static void meddle(struct vmod *m, __u32 *seed)
{
	static const __u8 unfinished[][10] = {
		{ US, '$', 1 }, { US, 'C' }, { US, 'X' }, { ESC, '=' }, { ESC, 't' },
		{ ESC, '&', 1, 'e', 'e', 5, 0x55, 0x2a, 0x55, 0x2a },
	};
	const __u8 *half = unfinished[vmod_random(seed, VMOD_COUNT(unfinished))];
	unsigned int length = strnlen((const char *)half, sizeof(*unfinished));
	struct vmod_state *s = &m->state;

	define(m, 'a' + vmod_random(seed, 26), vmod_ram_noise(m, 0));
	put_flag(m, F_USER_SET, vmod_random(seed, 4));
	s->country = vmod_random(seed, 11);
	s->table = pages[vmod_random(seed, 6)];
	s->mode = vmod_random(seed, 2) ? MODE_VERTICAL : MODE_OVERWRITE;
	vmod_feed_random(m, seed, m->cells + vmod_random(seed, m->cells), '!', 0xfe);
	s->level = levels[vmod_random(seed, sizeof(levels))];
	s->cursor = vmod_random(seed, 2) ? VMOD_CURSOR_ON : VMOD_CURSOR_OFF;
	s->blink = vmod_random(seed, 4) ? 0 : 40;
	put_flag(m, F_DESELECTED, !vmod_random(seed, 4));
	if (vmod_random(seed, 3))
		vmod_feed(m, half, 1 + vmod_random(seed, length));
}

const struct vmod_ops vmod_escpos = {
	.name = "ESCPOS",
	.columns = 20,
	.rows = 2,
	.font_jumpers = 1,
	.has_parity = true,
	.wirings = 1 << VMOD_UART,
	.readings = VMOD_FONT_CHANGES_CELLS | VMOD_GLYPH_CHANGES_CELLS | VMOD_ROWS_WRAP_ALONE,
	.bauds = { 9600, 2400, 4800, 19200, 38400, 57600, 115200 },
	.power_on = power_on,
	.input = input,
	.meddle = meddle,
};
