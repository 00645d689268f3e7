// SPDX-License-Identifier: GPL-2.0
/*
 * The names that an I2C adapter's new_device file takes. Such a device has no
 * properties, so its name also has to give an LCD's size and its backpack.
 */

#include <linux/module.h>
#include <linux/notifier.h>
#include <linux/string.h>

#include "i2c-names.h"
#include "shared/backpack.h"

#define VFD_LCD_NAME	"hd44780"
#define VFD_LCD_SIZES	"8x1 8x2 12x2 16x1 16x2 16x4 20x1 20x2 20x4 24x2 40x2"
#define VFD_LCD_IDS(prefix)								\
	{ #prefix "-8x1" }, { #prefix "-8x2" }, { #prefix "-12x2" }, { #prefix "-16x1" },	\
	{ #prefix "-16x2" }, { #prefix "-16x4" }, { #prefix "-20x1" }, { #prefix "-20x2" },	\
	{ #prefix "-20x4" }, { #prefix "-24x2" }, { #prefix "-40x2" }

/* Models without an M68 port, and the 40x4, are listed so that the probe can say what is wrong. */
const struct i2c_device_id vfd_i2c_ids[] = {
#define VFD_MODEL(model, vendor, name)	{ name, (kernel_ulong_t)&(model) },
#include "../models/list.h"
	{ "hd44780" }, { "escpos" },
	{ "HD44780" }, { "20T202DA1J" }, { "CU16025" }, { "CU20025" }, { "CU20045" },
	VFD_LCD_IDS(hd44780), { "hd44780-40x4" },
	VFD_LCD_IDS(pcf8574), VFD_LCD_IDS(lcm1602), VFD_LCD_IDS(mjkdz),
	VFD_LCD_IDS(lcdxio), VFD_LCD_IDS(mcp23008),
	{ }
};
MODULE_DEVICE_TABLE(i2c, vfd_i2c_ids);

/* The I2C core also matches a compatible, such as "hit,hd44780u". */
static const struct vfd_model *vfd_i2c_find_model(const char *name)
{
	const char *comma = strchr(name, ',');
	const struct i2c_device_id *id;

	for (id = vfd_i2c_ids; id->driver_data; id++) {
		if (!strcmp(id->name, comma ? comma + 1 : name))
			return (const struct vfd_model *)id->driver_data;
	}
	return vfd_model_find(name);
}

/* An LCD's name is PREFIX-COLUMNSxROWS. The prefix is a backpack's name, or else the LCD's. */
static int vfd_i2c_parse_lcd(const char *name, struct vfd_wiring *wiring)
{
	const char *size = strchrnul(name, '-');
	const struct vfd_board *board;

	wiring->model = &vfd_hd44780;
	wiring->given = BIT(VFD_OPTION_COLUMNS) | BIT(VFD_OPTION_ROWS);
	for (board = vfd_boards; board->name; board++) {
		if (str_has_prefix(name, board->name))
			wiring->backpack_name = board->name;
	}
	return sscanf(size, "-%ux%u", &wiring->columns, &wiring->rows) == 2 ? 0 : -ENODEV;
}

/* What to write to new_device instead, when nothing answers at the address of @client. */
const char *vfd_i2c_other_names(const struct i2c_client *client)
{
	if (client->addr == 0x27)
		return "0x3f, or mcp23008-SIZE at 0x20";
	if (client->addr == 0x3f)
		return "0x27, or mcp23008-SIZE at 0x20";
	return VFD_LCD_NAME " at 0x27 or 0x3f";
}

/* Fill in @wiring for a device that has no node. Returns 0 or a negative errno. */
int vfd_i2c_parse_name(struct i2c_client *client, struct vfd_wiring *wiring)
{
	if (!vfd_i2c_is_expander(client->addr) || client->flags & I2C_CLIENT_TEN)
		return dev_err_probe(&client->dev, -EINVAL,
				     "no backpack is at %#x; they are at " VFD_I2C_ADDRESSES "\n",
				     client->addr);

	wiring->model = vfd_i2c_find_model(client->name);
	return wiring->model ? 0 : vfd_i2c_parse_lcd(client->name, wiring);
}

/*
 * A name that begins like one of these is meant for a display, and no driver in the kernel
 * has such a name. The aliases load this module for the likeliest, so that they are reported.
 */
static const char * const vfd_i2c_near_names[] = {
	"hd4", "lcd16", "lcd20", "lcm", "mjkdz", "lcdxio", "pcf8574-", "mcp23008-", "20t2", "cu16",
	"cu20", "vfd",
};

MODULE_ALIAS(I2C_MODULE_PREFIX "[Hh][Dd]4*");
MODULE_ALIAS(I2C_MODULE_PREFIX "[Ll][Cc][DdMm][12][06]0*");

static bool vfd_i2c_is_near(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(vfd_i2c_near_names); i++) {
		if (!strncasecmp(name, vfd_i2c_near_names[i], strlen(vfd_i2c_near_names[i])))
			return true;
	}
	return false;
}

/* The I2C core says nothing when no driver knows a name, so report those that are nearly ours. */
static int vfd_i2c_report_name(struct device *dev, void *unused)
{
	struct i2c_client *client = i2c_verify_client(dev);

	if (client && !dev_fwnode(dev) && !i2c_match_id(vfd_i2c_ids, client) &&
	    vfd_i2c_is_near(client->name))
		dev_err(dev, "vfd-i2c: no display is called %s; use a model's name, or %s-SIZE with one of %s\n",
			client->name, VFD_LCD_NAME, VFD_LCD_SIZES);
	return 0;
}

static int vfd_i2c_notify(struct notifier_block *notifier, unsigned long action, void *dev)
{
	if (action == BUS_NOTIFY_ADD_DEVICE)
		vfd_i2c_report_name(dev, NULL);
	return NOTIFY_DONE;
}

static struct notifier_block vfd_i2c_notifier = { .notifier_call = vfd_i2c_notify };

void vfd_i2c_names_init(void)
{
	bus_register_notifier(&i2c_bus_type, &vfd_i2c_notifier);
	i2c_for_each_dev(NULL, vfd_i2c_report_name);
}

void vfd_i2c_names_exit(void)
{
	bus_unregister_notifier(&i2c_bus_type, &vfd_i2c_notifier);
}
