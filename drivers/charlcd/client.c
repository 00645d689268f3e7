// SPDX-License-Identifier: GPL-2.0
/*
 * The core's side of /dev/lcd: which display has it, and what it does there.
 */

#include <linux/sysfs.h>

#include "../core/device.h"

#define HD44780_GLYPH_CODES	0x10

/*
 * The owner is the lowest-numbered display, unless a user has said otherwise in
 * the chooser's sysfs file. That holds for as long as the chooser is there.
 */
static DEFINE_MUTEX(vfd_lcd_lock);
static struct vfd_device *vfd_lcd_owner, *vfd_lcd_chooser;

static u32 vfd_lcd_char(u8 code)
{
	if (code < HD44780_GLYPH_CODES)
		return VFD_USER_GLYPH_BASE + code % VFD_BRIDGE_GLYPHS;

	return vfd_char_from_hd44780(code);
}

static void vfd_lcd_edit(struct vfd_screen *screen, const struct vfd_bridge_event *event)
{
	struct vfd_cursor at = { .column = event->column, .row = event->row, .address = true };
	struct vfd_text *text = &screen->draft;
	struct vfd_glyph glyph;

	switch (event->action) {
	case VFD_BRIDGE_MOVE:
		text->cursor = at;
		break;
	case VFD_BRIDGE_PUT:
		if (at.row < screen->model->rows)
			vfd_row_set(&text->rows[at.row], at.column, vfd_lcd_char(event->value));
		break;
	case VFD_BRIDGE_CLEAR:
		vfd_text_clear(text);
		break;
	case VFD_BRIDGE_RESET:
		text->resets++;
		break;
	case VFD_BRIDGE_SHIFT:
		vfd_text_pan(text, event->value);
		break;
	case VFD_BRIDGE_DISPLAY:
		screen->switched_off = !event->value;
		break;
	case VFD_BRIDGE_CURSOR:
		vfd_screen_switch_cursor(screen, VFD_CURSOR_ON, event->value);
		break;
	case VFD_BRIDGE_BLINK:
		vfd_screen_switch_cursor(screen, VFD_CURSOR_BLINK, event->value);
		break;
	case VFD_BRIDGE_DEFINE:
		memcpy(glyph.rows, event->dots, sizeof(glyph.rows));
		vfd_text_define(text, event->value, &glyph);
		break;
	}
}

/* charlcd does not say when a write ends or the file is closed, so time has to. */
static void vfd_lcd_apply(struct vfd_bridge_client *client, const struct vfd_bridge_event *event)
{
	struct vfd_device *vfd = container_of(client, struct vfd_device, lcd);

	mutex_lock(&vfd->lock);
	vfd_lcd_edit(&vfd->screen, event);
	vfd_screen_touch(&vfd->screen, vfd_now_ms() + VFD_GATHER_MS);
	vfd_worker_arm(vfd);
	mutex_unlock(&vfd->lock);
}

static int vfd_lcd_give(struct vfd_device *vfd)
{
	int err;

	lockdep_assert_held(&vfd_lcd_lock);

	if (vfd == vfd_lcd_owner)
		return 0;

	if (vfd)
		vfd->lcd = (struct vfd_bridge_client){
			.columns = vfd->screen.model->columns,
			.rows = vfd->screen.model->rows,
			.apply = vfd_lcd_apply,
		};

	err = vfd_bridge_connect(vfd ? &vfd->lcd : NULL);
	if (!err)
		vfd_lcd_owner = vfd;
	return err;
}

/* One that is not gone yet has still to pass vfd_lcd_remove(), and so our lock. */
static int vfd_lcd_find_lowest(struct device *dev, void *data)
{
	struct vfd_device *vfd = to_vfd_device(dev), **lowest = data;

	if (!READ_ONCE(vfd->gone) && (!*lowest || vfd_number(vfd) < vfd_number(*lowest)))
		*lowest = vfd;
	return 0;
}

/* A display is of use without /dev/lcd, so failing to take that is no error. */
static void vfd_lcd_choose(void)
{
	struct vfd_device *lowest = NULL;

	if (vfd_lcd_chooser)
		return;

	class_for_each_device(&vfd_class, NULL, &lowest, vfd_lcd_find_lowest);
	vfd_lcd_give(lowest);
}

void vfd_lcd_add(void)
{
	mutex_lock(&vfd_lcd_lock);
	vfd_lcd_choose();
	mutex_unlock(&vfd_lcd_lock);
}

/* @vfd must be marked as gone. */
void vfd_lcd_remove(struct vfd_device *vfd)
{
	mutex_lock(&vfd_lcd_lock);
	if (vfd_lcd_chooser == vfd)
		vfd_lcd_chooser = NULL;
	vfd_lcd_choose();
	mutex_unlock(&vfd_lcd_lock);
}

/* udev hears of /dev/lcd while it is being taken. The lock makes it wait for the answer. */
static ssize_t charlcd_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	bool owns;

	mutex_lock(&vfd_lcd_lock);
	owns = vfd_lcd_owner == to_vfd_device(dev);
	mutex_unlock(&vfd_lcd_lock);

	return sysfs_emit(buf, "%d\n", owns);
}

static ssize_t charlcd_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct vfd_device *vfd = to_vfd_device(dev);
	unsigned int take;
	int err = 0;

	if (kstrtouint(buf, 10, &take) || take > 1) {
		dev_warn_ratelimited(dev, "charlcd takes 0 or 1\n");
		return -EINVAL;
	}

	mutex_lock(&vfd_lcd_lock);
	if (READ_ONCE(vfd->gone)) {
		err = -ENODEV;
	} else if (take || vfd_lcd_owner == vfd) {
		err = vfd_lcd_give(take ? vfd : NULL);
		if (!err)
			vfd_lcd_chooser = vfd;
	}
	mutex_unlock(&vfd_lcd_lock);

	if (err == -EBUSY || err == -EPERM)
		dev_warn_ratelimited(dev, "/dev/lcd is %s\n", err == -EBUSY ?
				     "held by another driver" : "disabled by vfd-charlcd.enable=0");
	return err ?: count;
}
DEVICE_ATTR_RW(charlcd);
