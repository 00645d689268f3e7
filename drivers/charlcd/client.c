// SPDX-License-Identifier: GPL-2.0
/*
 * Which display has /dev/lcd.
 */

#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/of.h>

#include "client.h"

/*
 * The lowest-numbered display owns /dev/lcd. A user can take it for another, or
 * away from its owner, through a display's charlcd file. That choice then stands
 * until the display on which it was made, vfd_lcd_chosen_on, is removed.
 */
static DEFINE_MUTEX(vfd_lcd_lock);
static LIST_HEAD(vfd_lcd_displays);
static struct vfd_bridge_client *vfd_lcd_owner, *vfd_lcd_chosen_on;

static int vfd_lcd_give(struct vfd_bridge_client *client)
{
	int err = client == vfd_lcd_owner ? 0 : vfd_bridge_connect(client);

	if (!err)
		vfd_lcd_owner = client;
	return err;
}

/*
 * Whether the device tree has a display for another driver of charlcd. If that one
 * found /dev/lcd taken, its registration would corrupt the list of misc devices.
 */
static bool vfd_lcd_is_spoken_for(void)
{
	static const struct of_device_id others[] = {
		{ .compatible = "hit,hd44780" },
		{ .compatible = "modtronix,lcd2s" },
		{ }
	};
	struct device_node *node;

	for_each_matching_node(node, others) {
		if (of_device_is_available(node)) {
			of_node_put(node);
			return true;
		}
	}
	return false;
}

/* A display is of use without /dev/lcd, so failing to take that is no error. */
static void vfd_lcd_give_to_lowest(void)
{
	struct vfd_bridge_client *client, *lowest = NULL;

	list_for_each_entry(client, &vfd_lcd_displays, node) {
		if (!lowest || client->number < lowest->number)
			lowest = client;
	}
	if (!vfd_lcd_chosen_on)
		vfd_lcd_give(vfd_lcd_owner || !vfd_lcd_is_spoken_for() ? lowest : NULL);
}

void vfd_lcd_add(struct vfd_bridge_client *client)
{
	mutex_lock(&vfd_lcd_lock);
	list_add(&client->node, &vfd_lcd_displays);
	vfd_lcd_give_to_lowest();
	mutex_unlock(&vfd_lcd_lock);
}

void vfd_lcd_remove(struct vfd_bridge_client *client)
{
	mutex_lock(&vfd_lcd_lock);
	list_del_init(&client->node);
	if (vfd_lcd_chosen_on == client)
		vfd_lcd_chosen_on = NULL;
	vfd_lcd_give_to_lowest();
	mutex_unlock(&vfd_lcd_lock);
}

/* udev asks for the owner while /dev/lcd is still being taken. The lock makes it wait for that. */
bool vfd_lcd_is_owner(const struct vfd_bridge_client *client)
{
	bool owns;

	mutex_lock(&vfd_lcd_lock);
	owns = vfd_lcd_owner == client;
	mutex_unlock(&vfd_lcd_lock);

	return owns;
}

/* Take /dev/lcd, or give it up. Returns as vfd_bridge_connect(), or -ENODEV if not listed. */
int vfd_lcd_choose(struct vfd_bridge_client *client, bool take)
{
	int err = 0;

	mutex_lock(&vfd_lcd_lock);
	if (list_empty(&client->node)) {
		err = -ENODEV;
	} else if (take || vfd_lcd_owner == client) {
		err = vfd_lcd_give(take ? client : NULL);
		if (!err)
			vfd_lcd_chosen_on = client;
	}
	mutex_unlock(&vfd_lcd_lock);

	return err;
}
