// SPDX-License-Identifier: GPL-2.0
/* What lets a test see the glass during a suspend, and at the end of a shutdown. */
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/sched.h>
#include <linux/slab.h>

#include "sim.h"

static bool hold_shutdown;
module_param(hold_shutdown, bool, 0644);
MODULE_PARM_DESC(hold_shutdown, "Stop a halt or reboot after its notifiers, with programs running");

/* Every ordinary suspend callback has run. Like many boards, this one cuts the power. */
static int sim_suspend_late(struct device *dev)
{
	struct vmod_glass *glass = kmalloc(sizeof(*glass), GFP_KERNEL);
	struct sim_socket *s = dev_get_drvdata(dev);
	unsigned int i;

	if (!glass)
		return -ENOMEM;
	sim_lock(s);
	vmod_advance(&s->module, s->now_ns);
	vmod_glass(&s->module, glass);

	s->count.suspends++;
	s->count.lit_in_suspend += hweight32(glass->marks) + (glass->cursor != VMOD_CURSOR_OFF);
	for (i = 0; i < glass->columns * glass->rows; i++)
		s->count.lit_in_suspend += !!glass->cell[i].dots;

	vmod_power(&s->module, s->now_ns, false);
	vmod_power(&s->module, s->now_ns, glass->powered);
	sim_unlock(s);
	kfree(glass);
	return 0;
}

const struct dev_pm_ops sim_pm_ops = {
	.suspend_late = sim_suspend_late,
};

void sim_shutdown(struct platform_device *pdev)
{
	if (!hold_shutdown)
		return;
	pr_info("vfd-sim: the shutdown is held\n");
	for (;;)
		schedule_timeout_idle(MAX_SCHEDULE_TIMEOUT);
}
