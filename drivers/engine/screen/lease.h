/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Texts that expire, or that are tied to a descriptor.
 *
 * Such a text has a lease, and each of its characters carries the lease's number
 * as a mark. The mark moves with the character and goes when it is overwritten.
 * So when the lease expires, just the cells that still hold the text are blanked.
 */
#ifndef VFD_ENGINE_LEASE_H
#define VFD_ENGINE_LEASE_H

#include "screen.h"

struct vfd_writer;

enum vfd_lease_state {
	VFD_LEASE_FREE,
	VFD_LEASE_OPEN,		/* the owner's next write on that screen is part of the text */
	VFD_LEASE_FINISHED,
};

/**
 * struct vfd_lease - how long one text stays
 * @owner: The descriptor that wrote it, or %NULL once that is closed.
 * @until_ms: When it expires.
 * @state: An &enum vfd_lease_state.
 * @screen: The number of the screen that it is on.
 * @tied: It expires when @owner is closed.
 * @has_cells: vfd_leases_sweep() last found characters with its mark on the screen.
 */
struct vfd_lease {
	struct vfd_writer *owner;
	u64 until_ms;
	u8 state;
	u8 screen;
	bool tied;
	bool has_cells;
};

/**
 * struct vfd_leases - all the leases of one display
 * @screens: The display's screens.
 * @list: Room for %VFD_MAX_LEASES.
 * @count: The index in @list from which on all leases are free.
 */
struct vfd_leases {
	struct vfd_screen *screens;
	struct vfd_lease *list;
	unsigned int count;
};

static inline struct vfd_lease *vfd_leases_end(const struct vfd_leases *leases)
{
	return leases->list + leases->count;
}

static inline u32 vfd_lease_mark(const struct vfd_leases *leases, const struct vfd_lease *lease)
{
	return (u32)(lease - leases->list + 1) << VFD_MARK_SHIFT;
}

void vfd_leases_init(struct vfd_leases *leases, struct vfd_screen *screens,
		     struct vfd_arena *arena);
struct vfd_lease *vfd_lease_find(const struct vfd_leases *leases, const struct vfd_writer *owner,
				 unsigned int screen);
struct vfd_lease *vfd_lease_take(struct vfd_leases *leases, struct vfd_writer *owner,
				 unsigned int screen);
bool vfd_leases_on_popup(const struct vfd_leases *leases, const struct vfd_writer *owner);
struct vfd_lease *vfd_leases_first(const struct vfd_leases *leases);
void vfd_leases_sweep(struct vfd_leases *leases, unsigned int screen);
void vfd_leases_drop(struct vfd_leases *leases, unsigned int screen);
bool vfd_lease_expire(struct vfd_leases *leases, struct vfd_lease *lease);

#endif
