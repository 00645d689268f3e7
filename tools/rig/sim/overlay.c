// SPDX-License-Identifier: GPL-2.0
/*
 * Files in /sys/kernel/debug/vfd-sim. Each returns once all probing is over.
 *
 * apply	takes a whole overlay in one write: dd bs=1M if=x.dtbo of=/sim/apply
 * remove	any write removes the newest overlay
 * settle	any write only waits
 *
 * serdev ignores nodes that come later than its controller, so an overlay with
 * a serial display brings its own socket.
 */
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "sim.h"

#if KERNEL_BEFORE(6, 6)
#define of_overlay_fdt_apply(fdt, size, id, ...) of_overlay_fdt_apply(fdt, size, id)
#endif

static DEFINE_MUTEX(sim_overlay_lock);
static int sim_overlays[16];
static unsigned int sim_overlay_count;

static int sim_overlay_push(void *fdt, size_t size)
{
	int id = 0, ret;

	if (sim_overlay_count == ARRAY_SIZE(sim_overlays))
		return -ENOSPC;
	ret = of_overlay_fdt_apply(fdt, size, &id, NULL);
	if (ret)
		of_overlay_remove(&id);
	else
		sim_overlays[sim_overlay_count++] = id;
	return ret;
}

static int sim_overlay_pop(void)
{
	int ret;

	if (!sim_overlay_count)
		return -ENOENT;
	ret = of_overlay_remove(&sim_overlays[sim_overlay_count - 1]);
	if (!ret)
		sim_overlay_count--;
	return ret;
}

static ssize_t sim_settle_write(struct file *file, const char __user *buf, size_t count,
				loff_t *pos)
{
	wait_for_device_probe();
	return count;
}

static ssize_t sim_apply_write(struct file *file, const char __user *buf, size_t count,
			       loff_t *pos)
{
	void *fdt = memdup_user(buf, count);
	int ret;

	if (IS_ERR(fdt))
		return PTR_ERR(fdt);
	mutex_lock(&sim_overlay_lock);
	ret = sim_overlay_push(fdt, count);
	mutex_unlock(&sim_overlay_lock);
	kfree(fdt);
	return ret ?: sim_settle_write(file, buf, count, pos);
}

static ssize_t sim_remove_write(struct file *file, const char __user *buf, size_t count,
				loff_t *pos)
{
	int ret;

	mutex_lock(&sim_overlay_lock);
	ret = sim_overlay_pop();
	mutex_unlock(&sim_overlay_lock);
	return ret ?: sim_settle_write(file, buf, count, pos);
}

static const struct file_operations
	sim_apply_fops = { .owner = THIS_MODULE, .write = sim_apply_write },
	sim_remove_fops = { .owner = THIS_MODULE, .write = sim_remove_write },
	sim_settle_fops = { .owner = THIS_MODULE, .write = sim_settle_write };

void sim_overlay_init(struct dentry *root)
{
	debugfs_create_file("apply", 0200, root, NULL, &sim_apply_fops);
	debugfs_create_file("remove", 0200, root, NULL, &sim_remove_fops);
	debugfs_create_file("settle", 0200, root, NULL, &sim_settle_fops);
}

void sim_overlay_exit(void)
{
	while (!sim_overlay_pop())
		;
}
