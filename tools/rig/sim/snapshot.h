/* SPDX-License-Identifier: GPL-2.0 */
/* What a socket's "snapshot" file in debugfs holds. */
#ifndef VFD_SIM_SNAPSHOT_H
#define VFD_SIM_SNAPSHOT_H

#include "../../../userspace/virtual/vmod.h"

/**
 * struct sim_counters - what the controllers saw since the last "clear"
 * @drives: calls that drove a GPIO line, the supply's included
 * @reset_pulses: times that the reset line was pulled low
 * @harmful_reads: times that a host which is not 5 V tolerant asked for a read
 * @refusals: calls that failed because a test said so
 * @max_queued: the most bytes that waited for the UART's wire
 * @noise_taken: received bytes that the UART's client took
 * @strangers: I2C messages to an address at which nothing is
 * @suspends: times that the system went to sleep
 * @lit_in_suspend: cells, marks and cursors that were lit then
 */
struct sim_counters {
	__u32 drives;
	__u32 reset_pulses;
	__u32 harmful_reads;
	__u32 refusals;
	__u32 max_queued;
	__u32 noise_taken;
	__u32 strangers;
	__u32 suspends;
	__u32 lit_in_suspend;
};

/**
 * struct sim_snapshot - a socket at one instant
 * @module: for vmod_glass() and the like; its faults' text pointers are NULL
 * @count: see above
 * @faults: the module's, and the harmful reads
 * @queued: bytes that wait for the UART's wire
 * @fault: the first fault, in words
 */
struct sim_snapshot {
	struct vmod module;
	struct sim_counters count;
	__u32 faults;
	__u32 queued;
	char fault[160];
};

#endif
