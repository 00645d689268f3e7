// SPDX-License-Identifier: GPL-2.0
/*
 * The class of vacuum fluorescent displays, and a display's life cycle.
 */

#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/reboot.h>
#include <linux/slab.h>
#include <linux/vmalloc.h>

#include "file.h"
#include "led.h"
#include "sysfs.h"
#include "vfd.h"
#include "worker.h"

#define VFD_MINORS	256

static DEFINE_IDA(vfd_numbers);
static dev_t vfd_first_devt;
static struct class vfd_class;

unsigned int vfd_number(const struct vfd_device *vfd)
{
	return MINOR(vfd->dev.devt);
}
EXPORT_SYMBOL_GPL(vfd_number);

static int vfd_alloc_number(struct device *parent, struct fwnode_handle *fwnode)
{
	int alias = is_of_node(fwnode) ? of_alias_get_id(to_of_node(fwnode), "vfd") : -ENODEV;
	int number;

	if (alias < 0)
		return ida_alloc_range(&vfd_numbers, max(of_alias_get_highest_id("vfd") + 1, 0),
				       VFD_MINORS - 1, GFP_KERNEL);

	number = ida_alloc_range(&vfd_numbers, alias, min(alias, VFD_MINORS - 1), GFP_KERNEL);
	if (number == -ENOSPC)
		dev_err(parent, "the alias vfd%d is taken, or above vfd%d\n", alias,
			VFD_MINORS - 1);
	return number;
}

static void vfd_release(struct device *dev)
{
	struct vfd_device *vfd = to_vfd_device(dev);

	mutex_destroy(&vfd->lock);
	vfree(vfd->loop);
	kfree(vfd->label);
	kfree(vfd);
}

static void vfd_lcd_apply(struct vfd_bridge_client *client, const struct vfd_bridge_event *event)
{
	struct vfd_device *vfd = container_of(client, struct vfd_device, lcd);

	mutex_lock(&vfd->lock);
	vfd_lcd_edit(&vfd->loop->display, event, vfd_now_ms());
	vfd_worker_arm(vfd);
	mutex_unlock(&vfd->lock);
}

/* The engine and its arrays are one block, so that no write can fail for memory. */
static struct vfd_loop *vfd_alloc_loop(const struct vfd_model *model, struct vfd_port *port)
{
	struct vfd_loop *loop = kzalloc(sizeof(*loop), GFP_KERNEL);
	size_t size;

	if (!loop)
		return NULL;
	size = sizeof(*loop) + vfd_loop_init(loop, model, port, NULL, 0);
	kfree(loop);

	loop = vzalloc(size);
	if (loop)
		vfd_loop_init(loop, model, port, loop + 1, vfd_now_ms());
	return loop;
}

static struct vfd_device *vfd_alloc(struct device *parent, const char *label,
				    const struct vfd_model *model, struct vfd_port *port,
				    unsigned int number)
{
	struct vfd_device *vfd;

	vfd = kzalloc(sizeof(*vfd), GFP_KERNEL);
	if (!vfd)
		return NULL;

	vfd->loop = vfd_alloc_loop(model, port);
	if (!vfd->loop) {
		kfree(vfd);
		return NULL;
	}

	mutex_init(&vfd->lock);
	INIT_LIST_HEAD(&vfd->lcd.node);
	vfd->lcd.number = number;
	vfd->lcd.columns = vfd->loop->model.columns;
	vfd->lcd.rows = vfd->loop->model.rows;
	vfd_worker_init(vfd);
	cdev_init(&vfd->cdev, &vfd_fops);
	vfd->cdev.owner = THIS_MODULE;

	device_initialize(&vfd->dev);
	vfd->dev.class = &vfd_class;
	vfd->dev.parent = parent;
	vfd->dev.devt = vfd_first_devt + number;
	vfd->dev.release = vfd_release;

	/* A copy, as an overlay's strings may go before the last descriptor. */
	vfd->label = kstrdup(label, GFP_KERNEL);

	if (!vfd->label || dev_set_name(&vfd->dev, "vfd%u", number)) {
		put_device(&vfd->dev);
		return NULL;
	}
	return vfd;
}

/* Afterwards calls on descriptors fail, and the port is not used again. */
static void vfd_disconnect(struct vfd_device *vfd, unsigned int parking)
{
	mutex_lock(&vfd->lock);
	WRITE_ONCE(vfd->gone, true);
	mutex_unlock(&vfd->lock);
	wake_up_all(&vfd->wait);
	wake_up_all(&vfd->pollers);

	if (IS_ENABLED(CONFIG_VFD_CHARLCD))
		vfd_lcd_remove(&vfd->lcd);
	vfd_worker_park(vfd, parking);
}

/*
 * Make a module into /dev/vfdN, with the alias of @fwnode if there is one. The
 * module is reset in the background, and one that does not answer is tried again:
 * its supply may come up later.
 */
static struct vfd_device *vfd_register(struct device *parent, struct fwnode_handle *fwnode,
				       const char *port_name, const char *label,
				       const struct vfd_model *model, struct vfd_port *port)
{
	struct vfd_device *vfd;
	int number, err;

	number = vfd_alloc_number(parent, fwnode);
	if (number < 0)
		return ERR_PTR(number);

	vfd = vfd_alloc(parent, label, model, port, number);
	if (!vfd) {
		err = -ENOMEM;
		goto free_number;
	}

	strscpy(vfd->port_name, port_name, sizeof(vfd->port_name));
	err = cdev_device_add(&vfd->cdev, &vfd->dev);
	if (err)
		goto put_device;

	err = vfd_led_register(vfd);
	if (err)
		goto del_device;

	vfd_worker_start(vfd);
	if (IS_ENABLED(CONFIG_VFD_CHARLCD)) {
		vfd->lcd.apply = vfd_lcd_apply;
		vfd_lcd_add(&vfd->lcd);
	}
	return vfd;

del_device:
	cdev_device_del(&vfd->cdev, &vfd->dev);
put_device:
	/* It may have been opened already. */
	vfd_disconnect(vfd, VFD_PARK_DARK);
	put_device(&vfd->dev);
free_number:
	ida_free(&vfd_numbers, number);
	return ERR_PTR(err);
}

static void vfd_unregister(struct vfd_device *vfd, unsigned int parking)
{
	vfd_disconnect(vfd, parking);
	vfd_led_unregister(vfd);
	cdev_device_del(&vfd->cdev, &vfd->dev);
	ida_free(&vfd_numbers, vfd_number(vfd));
	put_device(&vfd->dev);
}

/* Neither a reboot nor an unplugged adapter is kept waiting by a self-test. */
static unsigned int vfd_shutdown_parking(struct vfd_device *vfd)
{
	u32 action = READ_ONCE(vfd->loop->display.settings.shutdown_action);

	return VFD_PARK_HURRY | (action == VFD_SHUTDOWN_BLANK ? VFD_PARK_DARK : 0);
}

/**
 * vfd_attach() - register a display that the firmware does not describe
 * @parent: The device that must be awake for @port to work; or %NULL.
 * @port_name: The kernel's name for the port, such as "ttyUSB0".
 * @label: A name for users to find it by; may be empty.
 * @model: The kind of module.
 * @port: The way to it. It must outlast vfd_detach().
 *
 * Return: the display, or an error pointer.
 */
struct vfd_device *vfd_attach(struct device *parent, const char *port_name, const char *label,
			      const struct vfd_model *model, struct vfd_port *port)
{
	return vfd_register(parent, NULL, port_name, label, model, port);
}
EXPORT_SYMBOL_GPL(vfd_attach);

/**
 * vfd_detach() - remove a display, and leave it as its shutdown_action says
 * @vfd: From vfd_attach().
 */
void vfd_detach(struct vfd_device *vfd)
{
	vfd_unregister(vfd, vfd_shutdown_parking(vfd));
}
EXPORT_SYMBOL_GPL(vfd_detach);

static void vfd_unbind(void *vfd)
{
	vfd_unregister(vfd, VFD_PARK_DARK);
}

/**
 * devm_vfd_register() - register a display that goes dark, and away, at unbind
 * @parent: The bus device, whose node has the alias and the label.
 * @model: The kind of module.
 * @port: The way to it. What it needs must have been acquired before.
 *
 * Return: 0 or a negative errno.
 */
int devm_vfd_register(struct device *parent, const struct vfd_model *model, struct vfd_port *port)
{
	struct vfd_device *vfd;
	const char *label = "";

	device_property_read_string(parent, "label", &label);
	vfd = vfd_register(parent, dev_fwnode(parent), dev_name(parent), label, model, port);
	if (IS_ERR(vfd))
		return dev_err_probe(parent, PTR_ERR(vfd), "cannot register the display\n");

	return devm_add_action_or_reset(parent, vfd_unbind, vfd);
}
EXPORT_SYMBOL_GPL(devm_vfd_register);

/* A display is its bus device's child, so the bus is awake for both of these. */
static int vfd_suspend(struct device *dev)
{
	vfd_worker_park(to_vfd_device(dev), VFD_PARK_DARK | VFD_PARK_HURRY);
	return 0;
}

static int vfd_resume(struct device *dev)
{
	vfd_worker_start(to_vfd_device(dev));
	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(vfd_pm_ops, vfd_suspend, vfd_resume);

static struct class vfd_class = {
	.name = "vfd",
	.dev_groups = vfd_groups,
	.pm = pm_sleep_ptr(&vfd_pm_ops),
};

static int vfd_shut_down(struct device *dev, void *unused)
{
	struct vfd_device *vfd = to_vfd_device(dev);

	vfd_worker_park(vfd, vfd_shutdown_parking(vfd));
	return 0;
}

static int vfd_reboot(struct notifier_block *notifier, unsigned long action, void *unused)
{
	class_for_each_device(&vfd_class, NULL, NULL, vfd_shut_down);
	return NOTIFY_DONE;
}

/* Not every bus has a shutdown callback. This also precedes charlcd's farewell. */
static struct notifier_block vfd_reboot_notifier = {
	.notifier_call = vfd_reboot,
	.priority = 1,
};

static int __init vfd_init(void)
{
	int err;

	vfd_sysfs_init();

	err = vfd_workers_init();
	if (err)
		return err;

	err = alloc_chrdev_region(&vfd_first_devt, 0, VFD_MINORS, "vfd");
	if (err)
		goto exit_workers;

	err = class_register(&vfd_class);
	if (err)
		goto unregister_region;

	register_reboot_notifier(&vfd_reboot_notifier);
	return 0;

unregister_region:
	unregister_chrdev_region(vfd_first_devt, VFD_MINORS);
exit_workers:
	vfd_workers_exit();
	return err;
}
subsys_initcall(vfd_init);

static void __exit vfd_exit(void)
{
	unregister_reboot_notifier(&vfd_reboot_notifier);
	class_unregister(&vfd_class);
	unregister_chrdev_region(vfd_first_devt, VFD_MINORS);
	vfd_workers_exit();
	ida_destroy(&vfd_numbers);
}
module_exit(vfd_exit);

MODULE_DESCRIPTION("Vacuum fluorescent character displays");
MODULE_LICENSE("GPL");
