// SPDX-License-Identifier: GPL-2.0
/*
 * /sys/class/vfd/vfdN. Most files are the engine's, which libvfd shares.
 */

#include "../engine/screen/attr.h"
#include "ioctl.h"
#include "sysfs.h"
#include "worker.h"

/* Both arrays are in the order of enum vfd_attr. */
static struct device_attribute vfd_setting_attributes[VFD_NR_ATTRS];
static struct attribute *vfd_setting_attrs[VFD_NR_ATTRS + 1];

static ssize_t vfd_setting_show(struct device *dev, struct device_attribute *attribute, char *buf)
{
	struct vfd_device *vfd = to_vfd_device(dev);
	char value[VFD_ATTR_SIZE];

	mutex_lock(&vfd->lock);
	vfd_attr_show(&vfd->loop->display, attribute - vfd_setting_attributes, value, vfd_now_ms());
	mutex_unlock(&vfd->lock);

	return sysfs_emit(buf, "%s\n", value);
}

static ssize_t vfd_setting_store(struct device *dev, struct device_attribute *attribute,
				 const char *buf, size_t count)
{
	enum vfd_attr attr = attribute - vfd_setting_attributes;
	struct vfd_device *vfd = to_vfd_device(dev);
	char allowed[VFD_ATTR_SIZE];
	int err;

	mutex_lock(&vfd->lock);
	err = vfd->gone ? -ENODEV : vfd_attr_store(&vfd->loop->display, attr, buf, vfd_now_ms());
	if (!err)
		vfd_worker_kick(vfd);
	mutex_unlock(&vfd->lock);

	if (err == -EINVAL) {
		vfd_attr_describe(&vfd->loop->display, attr, allowed);
		dev_warn_ratelimited(dev, "%s takes %s\n", vfd_attr_name(attr), allowed);
	}
	return err ?: count;
}

static umode_t vfd_setting_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct vfd_device *vfd = to_vfd_device(kobj_to_dev(kobj));

	return vfd_attr_exists(vfd->loop->display.model, index) ? attr->mode : 0;
}

static const struct attribute_group vfd_setting_group = {
	.attrs = vfd_setting_attrs,
	.is_visible = vfd_setting_is_visible,
};

/* Get one of the values that the engine does not know. Returns false if @name is none of them. */
bool vfd_device_get(struct vfd_device *vfd, const char *name, char *buf, size_t size)
{
	int err = READ_ONCE(vfd->loop->error);

	if (!strcmp(name, "name"))
		strscpy(buf, dev_name(&vfd->dev), size);
	else if (!strcmp(name, "label"))
		strscpy(buf, vfd->label, size);
	else if (!strcmp(name, "port"))
		strscpy(buf, vfd->port_name, size);
	else if (!strcmp(name, "status") && err)
		snprintf(buf, size, "%pe", ERR_PTR(err));
	else if (!strcmp(name, "status"))
		strscpy(buf, "ok", size);
#ifdef CONFIG_VFD_CHARLCD
	else if (!strcmp(name, "charlcd"))
		snprintf(buf, size, "%d", vfd_lcd_is_owner(&vfd->lcd));
#endif
	else
		return false;
	return true;
}

static ssize_t vfd_device_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	char value[VFD_QUERY_VALUE_SIZE];

	vfd_device_get(to_vfd_device(dev), attr->attr.name, value, sizeof(value));
	return sysfs_emit(buf, "%s\n", value);
}

static struct device_attribute dev_attr_label = __ATTR(label, 0444, vfd_device_show, NULL);
static struct device_attribute dev_attr_port = __ATTR(port, 0444, vfd_device_show, NULL);
static struct device_attribute dev_attr_status = __ATTR(status, 0444, vfd_device_show, NULL);

#ifdef CONFIG_VFD_CHARLCD
static ssize_t charlcd_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	unsigned int take;
	int err;

	if (kstrtouint(buf, 10, &take) || take > 1) {
		dev_warn_ratelimited(dev, "charlcd takes 0 or 1\n");
		return -EINVAL;
	}

	err = vfd_lcd_choose(&to_vfd_device(dev)->lcd, take);
	if (err == -EBUSY || err == -EPERM)
		dev_warn_ratelimited(dev, "/dev/lcd is %s\n", err == -EBUSY ?
				     "held by another driver" : "disabled by vfd-charlcd.enable=0");
	return err ?: count;
}

static struct device_attribute dev_attr_charlcd =
	__ATTR(charlcd, 0644, vfd_device_show, charlcd_store);
#endif

static struct attribute *vfd_device_attrs[] = {
	&dev_attr_label.attr,
	&dev_attr_port.attr,
	&dev_attr_status.attr,
#ifdef CONFIG_VFD_CHARLCD
	&dev_attr_charlcd.attr,
#endif
	NULL
};

static const struct attribute_group vfd_device_group = {
	.attrs = vfd_device_attrs,
};

const struct attribute_group *vfd_groups[] = {
	&vfd_setting_group,
	&vfd_device_group,
	NULL
};

void __init vfd_sysfs_init(void)
{
	enum vfd_attr attr;

	for (attr = 0; attr < VFD_NR_ATTRS; attr++) {
		struct device_attribute *attribute = &vfd_setting_attributes[attr];
		bool writable = vfd_attr_is_writable(attr);

		sysfs_attr_init(&attribute->attr);
		attribute->attr.name = vfd_attr_name(attr);
		attribute->attr.mode = writable ? 0644 : 0444;
		attribute->show = vfd_setting_show;
		attribute->store = writable ? vfd_setting_store : NULL;
		vfd_setting_attrs[attr] = &attribute->attr;
	}
}
