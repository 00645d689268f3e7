// SPDX-License-Identifier: GPL-2.0
/*
 * Probes for the benchmark, on an arm64 guest with one CPU. The files are in
 * /sys/kernel/debug/vfd-probe; write 0 to a count to start it again.
 *
 * longest_spin_ns	the longest busy-wait that was asked of __delay(), where
 *			ndelay(), udelay() and mdelay() all end
 * longest_run_ns	the most that one task asked for without leaving the CPU
 * watch		takes the address of a function
 * calls		counts the calls of those
 * slab_free_bytes	the room that is left in slabs
 */
#include <linux/debugfs.h>
#include <linux/kprobes.h>
#include <linux/module.h>
#include <linux/sched.h>
#include <linux/slab.h>
#include <linux/timex.h>

#include <mm/slab.h>

struct probe_watch {
	struct list_head node;
	struct kprobe kprobe;
};

static u64 longest_spin_ns, longest_run_ns, calls;
static LIST_HEAD(probe_watches);
static struct dentry *probe_dir;

static int probe_delay(struct kprobe *kprobe, struct pt_regs *regs)
{
	u64 ns = div_u64(regs_get_kernel_argument(regs, 0) * NSEC_PER_SEC, arch_timer_get_cntfrq());
	static unsigned long switches;
	static u64 run_ns;
	static pid_t pid;

	if (pid != current->pid || switches != current->nvcsw + current->nivcsw)
		run_ns = 0;
	pid = current->pid;
	switches = current->nvcsw + current->nivcsw;
	run_ns += ns;

	longest_spin_ns = max(longest_spin_ns, ns);
	longest_run_ns = max(longest_run_ns, run_ns);
	return 0;
}

static struct kprobe probe_delay_kprobe = { .symbol_name = "__delay", .pre_handler = probe_delay };

static int probe_call(struct kprobe *kprobe, struct pt_regs *regs)
{
	calls++;
	return 0;
}

static int probe_watch_set(void *unused, u64 address)
{
	struct probe_watch *watch = kzalloc(sizeof(*watch), GFP_KERNEL);
	int ret;

	if (!watch)
		return -ENOMEM;
	watch->kprobe.addr = (kprobe_opcode_t *)address;
	watch->kprobe.pre_handler = probe_call;

	ret = register_kprobe(&watch->kprobe);
	if (ret)
		kfree(watch);
	else
		list_add(&watch->node, &probe_watches);
	return ret;
}
DEFINE_DEBUGFS_ATTRIBUTE(probe_watch_fops, NULL, probe_watch_set, "%llx\n");

/* Exact under SLUB_TINY, which keeps no objects aside for a CPU, but has no slabinfo. */
static int probe_slab_get(void *unused, u64 *bytes)
{
	unsigned long pfn;

	*bytes = 0;
	for (pfn = node_start_pfn(0); pfn < node_end_pfn(0); pfn++) {
		struct page *page = pfn_to_page(pfn);
		struct slab *slab = page_slab(page);

		if (!PageTail(page) && PageSlab(page))
			*bytes += slab_size(slab) * (slab->objects - slab->inuse) / slab->objects;
	}
	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(probe_slab_fops, probe_slab_get, NULL, "%llu\n");

static int __init probe_init(void)
{
	int ret = register_kprobe(&probe_delay_kprobe);

	if (ret)
		return ret;
	probe_dir = debugfs_create_dir("vfd-probe", NULL);
	debugfs_create_u64("longest_spin_ns", 0644, probe_dir, &longest_spin_ns);
	debugfs_create_u64("longest_run_ns", 0644, probe_dir, &longest_run_ns);
	debugfs_create_u64("calls", 0644, probe_dir, &calls);
	debugfs_create_file_unsafe("watch", 0200, probe_dir, NULL, &probe_watch_fops);
	debugfs_create_file_unsafe("slab_free_bytes", 0444, probe_dir, NULL, &probe_slab_fops);
	return 0;
}
module_init(probe_init);

static void __exit probe_exit(void)
{
	struct probe_watch *watch, *next;

	debugfs_remove(probe_dir);
	list_for_each_entry_safe(watch, next, &probe_watches, node) {
		unregister_kprobe(&watch->kprobe);
		kfree(watch);
	}
	unregister_kprobe(&probe_delay_kprobe);
}
module_exit(probe_exit);

MODULE_DESCRIPTION("Counts busy-waits, calls and memory, for the VFD benchmark");
MODULE_LICENSE("GPL");
