// SPDX-License-Identifier: GPL-2.0
/*
 * Each socket has a folder in /sys/kernel/debug/vfd-sim, which is /sim in the
 * guest. overlay.c has the files beside those folders.
 *
 * snapshot	a struct sim_snapshot, taken afresh by each read
 * state	the counters and the first fault, as "name value" lines
 * control	takes one command a write; a number left out is 0:
 *
 *   clear			zero the faults and counters
 *   power 0|1
 *   cut NTH RETURNS		cut the power after the NTH byte or strobe from now
 *   lose NTH
 *   flip NTH BITS
 *   nack NTH			the NTH byte on I2C is not acknowledged
 *   hold-busy 0|1
 *   warm-reboot SEED		leave the module as another program might have
 *   stall 0|1			the UART does not drain
 *   blind 0|1			it cannot tell when it has, like many USB adapters
 *   noise			it receives a byte
 *   refuse-speed 0|1		it stays at 115200 bit/s
 *   refuse-parity 0|1		it has none, like a Raspberry Pi's mini UART
 *   fail-spi COUNT SKIP	fail COUNT transfers, after SKIP good ones
 *   fail-gpio COUNT SKIP	likewise reads, turns and, from Linux 6.17, writes
 *
 * These put a new module in the socket, with one field of struct vmod_config
 * changed. Unbind the driver first.
 *
 *   readings MASK, seed N, jumpers N, exec-ns N, floats-high 0|1
 */
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "sim.h"

static struct sim_snapshot *sim_snapshot(struct sim_socket *s)
{
	struct sim_snapshot *shot = kzalloc(sizeof(*shot), GFP_KERNEL);
	struct vmod_faults *faults;

	if (!shot)
		return NULL;
	sim_lock(s);
	vmod_advance(&s->module, s->now_ns);
	shot->module = s->module;
	shot->count = s->count;
	shot->queued = kfifo_len(&s->uart.queue);
	sim_unlock(s);

	faults = &shot->module.faults;
	shot->faults = faults->count + shot->count.harmful_reads;
	if (faults->count)
		snprintf(shot->fault, sizeof(shot->fault), "%s (%u, %#x) at %llu ns",
			 faults->first.text, faults->first.value, faults->first.value,
			 faults->first.time_ns);
	else if (shot->faults)
		strscpy(shot->fault, "a read that puts 5 V on the host", sizeof(shot->fault));
	faults->first.text = NULL;
	faults->last.text = NULL;
	return shot;
}

static ssize_t sim_snapshot_read(struct file *file, char __user *buf, size_t count, loff_t *pos)
{
	struct sim_snapshot *shot = sim_snapshot(file->private_data);
	ssize_t ret;

	if (!shot)
		return -ENOMEM;
	ret = simple_read_from_buffer(buf, count, pos, shot, sizeof(*shot));
	kfree(shot);
	return ret;
}

static const struct file_operations sim_snapshot_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.read = sim_snapshot_read,
	.llseek = default_llseek,
};

static int sim_state_show(struct seq_file *out, void *unused)
{
	struct sim_snapshot *shot = sim_snapshot(out->private);
	const struct vmod_counters *count;

	if (!shot)
		return -ENOMEM;
	count = &shot->module.count;
	seq_printf(out, "model %s\nbrightness %u\n", vmod_model_name(shot->module.config.model),
		   vmod_brightness(&shot->module));
	seq_printf(out, "bytes %u\nstrobes %u\nreads %u\npackets %u\nresets %u\nglyphs %u\n",
		   count->bytes, count->strobes, count->reads, count->packets, count->resets,
		   count->glyphs);
	seq_printf(out, "drives %u\nrefusals %u\nqueued %u\nmax_queued %u\n", shot->count.drives,
		   shot->count.refusals, shot->queued, shot->count.max_queued);
	seq_printf(out, "i2c_bytes %u\nstrangers %u\n", count->i2c_bytes, shot->count.strangers);
	seq_printf(out, "last_change_ns %llu\nfaults %u\nfault %s\n", count->last_change_ns,
		   shot->faults, shot->fault);
	kfree(shot);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(sim_state);

static bool sim_control_module(struct sim_socket *s, const char *command, u32 a, u32 b)
{
	struct vmod *m = &s->module;

	if (!strcmp(command, "clear")) {
		vmod_clear_faults(m);
		vmod_clear_counters(m);
		s->count = (struct sim_counters) {};
	} else if (!strcmp(command, "power")) {
		vmod_power(m, s->now_ns, a);
		s->power_cuts += !a;
	} else if (!strcmp(command, "cut")) {
		vmod_cut_power_after(m, a, b);
	} else if (!strcmp(command, "lose")) {
		vmod_lose(m, a);
	} else if (!strcmp(command, "flip")) {
		vmod_flip(m, a, b);
	} else if (!strcmp(command, "nack")) {
		vmod_nack(m, a);
	} else if (!strcmp(command, "hold-busy")) {
		vmod_hold_busy(m, a);
	} else if (!strcmp(command, "warm-reboot")) {
		vmod_warm_reboot(m, a);
	} else {
		return false;
	}
	return true;
}

static bool sim_control_bus(struct sim_socket *s, const char *command, u32 a, u32 b)
{
	if (!strcmp(command, "fail-spi"))
		s->spi_failure = (struct sim_failure) { .count = a, .skip = b };
	else if (!strcmp(command, "fail-gpio"))
		s->gpio_failure = (struct sim_failure) { .count = a, .skip = b };
	else if (!strcmp(command, "stall") && s->uart.ctrl)
		sim_uart_stall(s, a);
	else if (!strcmp(command, "noise") && s->uart.ctrl)
		sim_uart_noise(s);
	else if (!strcmp(command, "blind"))
		s->uart.blind = a;
	else if (!strcmp(command, "refuse-speed"))
		s->uart.refuse_speed = a;
	else if (!strcmp(command, "refuse-parity"))
		s->uart.refuse_parity = a;
	else
		return false;
	return true;
}

static int sim_control_config(struct sim_socket *s, const char *command, u32 value)
{
	struct vmod_config config = s->module.config;

	if (!strcmp(command, "readings"))
		config.readings = value;
	else if (!strcmp(command, "seed"))
		config.seed = value;
	else if (!strcmp(command, "jumpers"))
		config.font_jumpers = value;
	else if (!strcmp(command, "exec-ns"))
		config.exec_ns = value;
	else if (!strcmp(command, "floats-high"))
		config.floats_high = value;
	else
		return -EINVAL;
	return sim_replace_module(s, &config);
}

static ssize_t sim_control_write(struct file *file, const char __user *buf, size_t count,
				 loff_t *pos)
{
	struct sim_socket *s = file->private_data;
	char line[64] = "", command[16];
	int a = 0, b = 0, ret = 0;

	if (count >= sizeof(line))
		return -EINVAL;
	if (copy_from_user(line, buf, count))
		return -EFAULT;
	if (sscanf(line, "%15s %i %i", command, &a, &b) < 1)
		return -EINVAL;

	sim_lock(s);
	vmod_advance(&s->module, s->now_ns);
	if (!sim_control_module(s, command, a, b) && !sim_control_bus(s, command, a, b))
		ret = sim_control_config(s, command, a);
	sim_unlock(s);
	return ret ?: count;
}

static const struct file_operations sim_control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = sim_control_write,
};

static void sim_debugfs_remove(void *dir)
{
	debugfs_remove(dir);
}

int sim_debugfs_add(struct sim_socket *s, struct dentry *root)
{
	struct dentry *dir = debugfs_create_dir(s->name, root);

	debugfs_create_file("snapshot", 0444, dir, s, &sim_snapshot_fops);
	debugfs_create_file("state", 0444, dir, s, &sim_state_fops);
	debugfs_create_file("control", 0200, dir, s, &sim_control_fops);
	return devm_add_action_or_reset(s->dev, sim_debugfs_remove, dir);
}
