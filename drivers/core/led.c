// SPDX-License-Identifier: GPL-2.0
/*
 * The brightness as an LED, for triggers and for tools such as brightnessctl.
 */

#include "../engine/screen/attr.h"
#include "led.h"
#include "worker.h"

static bool vfd_led_has_trigger(const struct led_classdev *led)
{
#ifdef CONFIG_LEDS_TRIGGERS
	return READ_ONCE(led->trigger);
#else
	return false;
#endif
}

/* A trigger is no user: it neither ends the idle guard, nor a program's override. */
static int vfd_led_set(struct led_classdev *led, enum led_brightness brightness)
{
	struct vfd_device *vfd = container_of(led, struct vfd_device, led);
	struct vfd_display *display = &vfd->loop->display;

	mutex_lock(&vfd->lock);
	if (vfd_led_has_trigger(led))
		vfd_settings_put(&display->settings, VFD_SETTING(brightness), brightness);
	else
		vfd_attr_set(display, VFD_ATTR_BRIGHTNESS, brightness, vfd_now_ms());
	vfd_worker_kick(vfd);
	mutex_unlock(&vfd->lock);

	return 0;
}

static enum led_brightness vfd_led_get(struct led_classdev *led)
{
	struct vfd_device *vfd = container_of(led, struct vfd_device, led);

	return READ_ONCE(vfd->loop->display.settings.brightness);
}

int vfd_led_register(struct vfd_device *vfd)
{
	if (!IS_REACHABLE(CONFIG_LEDS_CLASS))
		return 0;

	snprintf(vfd->led_name, sizeof(vfd->led_name), "%s::backlight", dev_name(&vfd->dev));
	vfd->led.name = vfd->led_name;
	vfd->led.max_brightness = 100;
	vfd->led.brightness_set_blocking = vfd_led_set;
	vfd->led.brightness_get = vfd_led_get;

	return led_classdev_register(&vfd->dev, &vfd->led);
}

/* This switches the LED off, so the worker must have been parked. */
void vfd_led_unregister(struct vfd_device *vfd)
{
	if (!IS_REACHABLE(CONFIG_LEDS_CLASS))
		return;

	/*
	 * The LED core removes the trigger before the sysfs files. One that a user
	 * set in between would outlive the display.
	 */
	mutex_lock(&vfd->led.led_access);
	led_sysfs_disable(&vfd->led);
	mutex_unlock(&vfd->led.led_access);

	led_classdev_unregister(&vfd->led);
}
