// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/lcd for vacuum fluorescent displays.
 *
 * charlcd's idea of the position is not always the module's, and programs have
 * come to rely on what an HD44780 shows then. So this keeps the address counter
 * of one, and moves it exactly as the hd44780 driver would.
 */

#include <linux/kernel.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/string.h>

#include "../engine/base/types.h"
#include "bridge.h"
#include "charlcd.h"

#define LINE_COLUMNS	40U
#define ADDRESSES	(2 * LINE_COLUMNS)

static bool enable = true;
module_param(enable, bool, 0444);
MODULE_PARM_DESC(enable, "Take /dev/lcd if no other driver has it (default: Y)");

/* Protects the client, the glyphs and the backlight. charlcd itself admits only one writer. */
static DEFINE_MUTEX(bridge_lock);
static struct vfd_bridge_client *bridge_client;
static u8 bridge_glyphs[VFD_BRIDGE_GLYPHS][VFD_BRIDGE_GLYPH_ROWS];
static unsigned long bridge_defined;
static bool bridge_lit, bridge_used;

static struct charlcd *bridge_lcd;
static unsigned int bridge_address;

/* An HD44780 has two lines. A glass of four rows folds each after a row's width. */
static unsigned int bridge_row_columns(const struct charlcd *lcd)
{
	return READ_ONCE(lcd->height) > 2 ? READ_ONCE(lcd->width) : LINE_COLUMNS;
}

static void bridge_tell_locked(enum vfd_bridge_action action, u8 value)
{
	unsigned int columns = bridge_client ? bridge_row_columns(bridge_lcd) : LINE_COLUMNS;
	const struct vfd_bridge_event event = {
		.action = action,
		.row = bridge_address / LINE_COLUMNS + bridge_address % LINE_COLUMNS / columns * 2,
		.column = bridge_address % LINE_COLUMNS % columns,
		.value = value,
		.dots = action == VFD_BRIDGE_DEFINE ? bridge_glyphs[value] : NULL,
	};

	if (bridge_client)
		bridge_client->apply(bridge_client, &event);
}

static int bridge_tell(enum vfd_bridge_action action, u8 value)
{
	mutex_lock(&bridge_lock);
	if (bridge_client && !bridge_used) {
		bridge_used = true;
		bridge_tell_locked(VFD_BRIDGE_BACKLIGHT, bridge_lit);
	}
	bridge_tell_locked(action, value);
	mutex_unlock(&bridge_lock);

	return 0;
}

/*
 * charlcd switches the light off after its banner, and from then on passes on
 * only what it takes for a change. So the light is left alone until /dev/lcd is
 * first used, and from then on is what charlcd believes, as with the hd44780 driver.
 */
static void bridge_backlight(struct charlcd *lcd, enum charlcd_onoff on)
{
	mutex_lock(&bridge_lock);
	bridge_lit = on;
	if (bridge_used)
		bridge_tell_locked(VFD_BRIDGE_BACKLIGHT, on);
	mutex_unlock(&bridge_lock);
}

static int bridge_move(unsigned int address)
{
	bridge_address = address % ADDRESSES;
	return bridge_tell(VFD_BRIDGE_MOVE, 0);
}

static int bridge_print(struct charlcd *lcd, int c)
{
	if (lcd->addr.x >= bridge_row_columns(lcd))
		return 1;

	bridge_tell(VFD_BRIDGE_PUT, c);
	return bridge_move(bridge_address + 1);
}

/* Rows 2 and 3 have no address on a glass that lacks them. Such a move is dropped. */
static int bridge_gotoxy(struct charlcd *lcd, unsigned int x, unsigned int y)
{
	unsigned int columns = bridge_row_columns(lcd);
	unsigned int address = (y & 1 ? 0x40 : 0) + (y & 2 ? columns : 0) + min(x, columns - 1);
	unsigned int line = address / 0x40, column = address % 0x40;

	return column < LINE_COLUMNS ? bridge_move(line * LINE_COLUMNS + column) : 0;
}

static int bridge_home(struct charlcd *lcd)
{
	return bridge_move(0);
}

static int bridge_clear_display(struct charlcd *lcd)
{
	bridge_tell(VFD_BRIDGE_CLEAR, 0);
	return bridge_move(0);
}

static int bridge_init_display(struct charlcd *lcd)
{
	bridge_tell(VFD_BRIDGE_RESET, 0);
	bridge_tell(VFD_BRIDGE_DISPLAY, true);
	bridge_tell(VFD_BRIDGE_CURSOR, true);
	bridge_tell(VFD_BRIDGE_BLINK, true);
	return bridge_clear_display(lcd);
}

static int bridge_shift_cursor(struct charlcd *lcd, enum charlcd_shift_dir dir)
{
	if (dir == CHARLCD_SHIFT_LEFT && lcd->addr.x < bridge_row_columns(lcd))
		return bridge_move(bridge_address + ADDRESSES - 1);
	if (dir == CHARLCD_SHIFT_RIGHT && lcd->addr.x < bridge_row_columns(lcd) - 1)
		return bridge_move(bridge_address + 1);
	return 0;
}

static int bridge_shift_display(struct charlcd *lcd, enum charlcd_shift_dir dir)
{
	return bridge_tell(VFD_BRIDGE_SHIFT, dir == CHARLCD_SHIFT_LEFT);
}

static int bridge_display(struct charlcd *lcd, enum charlcd_onoff on)
{
	return bridge_tell(VFD_BRIDGE_DISPLAY, on);
}

static int bridge_cursor(struct charlcd *lcd, enum charlcd_onoff on)
{
	return bridge_tell(VFD_BRIDGE_CURSOR, on);
}

static int bridge_blink(struct charlcd *lcd, enum charlcd_onoff on)
{
	return bridge_tell(VFD_BRIDGE_BLINK, on);
}

/* These two operations do nothing, but charlcd calls them without a check for NULL. */
static int bridge_fontsize(struct charlcd *lcd, enum charlcd_fontsize size)
{
	return 0;
}

static int bridge_lines(struct charlcd *lcd, enum charlcd_lines lines)
{
	return 0;
}

/* A character that is no hex digit counts as 0. Rows that are not given stay as they were. */
static void bridge_parse_glyph(u8 *rows, const char *digits)
{
	unsigned int i, row = 0;
	u8 value = 0;

	for (i = 0; digits[i] && row < VFD_BRIDGE_GLYPH_ROWS; i++) {
		int digit = hex_to_bin(digits[i]);

		if (digit < 0)
			continue;

		value |= i & 1 ? digit : digit << 4;
		if (i & 1) {
			rows[row++] = value;
			value = 0;
		}
	}
}

/* @esc is "G", a slot and rows. Returns whether the escape is complete. */
static int bridge_redefine_char(struct charlcd *lcd, char *esc)
{
	u8 slot = esc[1] - '0';

	if (!strchr(esc, ';'))
		return 0;
	if (slot >= VFD_BRIDGE_GLYPHS)
		return 1;

	mutex_lock(&bridge_lock);
	bridge_parse_glyph(bridge_glyphs[slot], esc + 2);
	__set_bit(slot, &bridge_defined);
	bridge_tell_locked(VFD_BRIDGE_DEFINE, slot);
	mutex_unlock(&bridge_lock);

	bridge_gotoxy(lcd, lcd->addr.x, lcd->addr.y);
	return 1;
}

static const struct charlcd_ops bridge_ops = {
	.backlight	= bridge_backlight,
	.print		= bridge_print,
	.gotoxy		= bridge_gotoxy,
	.home		= bridge_home,
	.clear_display	= bridge_clear_display,
	.init_display	= bridge_init_display,
	.shift_cursor	= bridge_shift_cursor,
	.shift_display	= bridge_shift_display,
	.display	= bridge_display,
	.cursor		= bridge_cursor,
	.blink		= bridge_blink,
	.fontsize	= bridge_fontsize,
	.lines		= bridge_lines,
	.redefine_char	= bridge_redefine_char,
};

/*
 * charlcd has one miscdevice for all its drivers, and misc_register() resets its
 * list head before finding the minor taken. A second charlcd_register() thus
 * corrupts the list of misc devices, so try the minor with a device of our own.
 */
static int bridge_check_minor(void)
{
	static struct miscdevice trial = { .minor = LCD_MINOR, .name = "vfd-lcd-trial" };
	int err;

	err = misc_register(&trial);
	if (!err)
		misc_deregister(&trial);
	return err;
}

/* There is no client yet, so charlcd's banner goes nowhere. */
static int bridge_register(const struct vfd_bridge_client *client)
{
	struct charlcd *lcd;
	int err;

	if (!enable)
		return -EPERM;

	err = bridge_check_minor();
	if (err)
		return err;

	lcd = charlcd_alloc(0);
	if (!lcd)
		return -ENOMEM;

	lcd->ops = &bridge_ops;
	lcd->width = client->columns;
	lcd->height = client->rows;

	err = charlcd_register(lcd);
	if (err) {
		charlcd_free(lcd);
		return err;
	}

	/* Nothing tells whether /dev/lcd is open, and a write after unregistering oopses. */
	__module_get(THIS_MODULE);
	bridge_lcd = lcd;
	return 0;
}

/**
 * vfd_bridge_connect() - point /dev/lcd at a display, taking it first if need be
 * @client: The display, or %NULL to discard what is written.
 *
 * Calls must not overlap. The last client is not used after this returns.
 *
 * Return: 0; -EPERM if this module is disabled; -EBUSY if another driver has
 * /dev/lcd; or -ENOMEM.
 */
int vfd_bridge_connect(struct vfd_bridge_client *client)
{
	unsigned int slot;
	int err;

	if (client && !bridge_lcd) {
		err = bridge_register(client);
		if (err)
			return err;
	}

	mutex_lock(&bridge_lock);
	bridge_client = client;
	bridge_used = false;
	if (client) {
		WRITE_ONCE(bridge_lcd->width, client->columns);
		WRITE_ONCE(bridge_lcd->height, client->rows);
	}
	for_each_set_bit(slot, &bridge_defined, VFD_BRIDGE_GLYPHS)
		bridge_tell_locked(VFD_BRIDGE_DEFINE, slot);
	mutex_unlock(&bridge_lock);

	return 0;
}
EXPORT_SYMBOL_GPL(vfd_bridge_connect);

MODULE_DESCRIPTION("/dev/lcd for vacuum fluorescent displays");
MODULE_LICENSE("GPL");
