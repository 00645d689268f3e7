// SPDX-License-Identifier: GPL-2.0
/*
 * Taking, finding and freeing leases.
 */

#include "lease.h"

static_assert(VFD_MAX_LEASES <= ~0U >> VFD_MARK_SHIFT, "each lease has a mark");

void vfd_leases_init(struct vfd_leases *leases, struct vfd_screen *screens,
		     struct vfd_arena *arena)
{
	leases->screens = screens;
	leases->list = vfd_arena_take(arena, VFD_MAX_LEASES, sizeof(*leases->list));
}

static void free_lease(struct vfd_leases *leases, struct vfd_lease *lease)
{
	*lease = (struct vfd_lease){ .until_ms = VFD_NEVER };
	while (leases->count && leases->list[leases->count - 1].state == VFD_LEASE_FREE)
		leases->count--;
}

/* The lease of the text that @owner is writing on @screen, or %NULL. */
struct vfd_lease *vfd_lease_find(const struct vfd_leases *leases, const struct vfd_writer *owner,
				 unsigned int screen)
{
	struct vfd_lease *lease;

	for (lease = leases->list; lease < vfd_leases_end(leases); lease++) {
		if (lease->state == VFD_LEASE_OPEN && lease->owner == owner &&
		    lease->screen == screen)
			return lease;
	}
	return NULL;
}

/* Whether @owner has a text on the pop-up. */
bool vfd_leases_on_popup(const struct vfd_leases *leases, const struct vfd_writer *owner)
{
	struct vfd_lease *lease;

	for (lease = leases->list; lease < vfd_leases_end(leases); lease++) {
		if (lease->owner == owner && lease->screen == VFD_POPUP)
			return true;
	}
	return false;
}

/* The lease that expires first, or %NULL if there is none. */
struct vfd_lease *vfd_leases_first(const struct vfd_leases *leases)
{
	struct vfd_lease *lease, *first = NULL;

	for (lease = leases->list; lease < vfd_leases_end(leases); lease++) {
		if (lease->state != VFD_LEASE_FREE && (!first || lease->until_ms < first->until_ms))
			first = lease;
	}
	return first;
}

/* Free the leases on @screen that have no cell left, unless their state is below @state. */
static void sweep(struct vfd_leases *leases, unsigned int screen, enum vfd_lease_state state)
{
	const struct vfd_text *text = &leases->screens[screen].draft;
	const struct vfd_row *line;
	struct vfd_lease *lease;
	unsigned int i, at, mark;

	/* A blank pop-up covers the display too, and needs its lease to end. */
	if (!leases->count || (screen == VFD_POPUP && vfd_text_is_blank(text)))
		return;

	for (lease = leases->list; lease < vfd_leases_end(leases); lease++)
		lease->has_cells = false;
	for (i = 0; i < vfd_text_nr_lines(text); i++) {
		line = vfd_text_line(text, i);
		for (at = 0; at < line->len; at++) {
			mark = line->chars[at] >> VFD_MARK_SHIFT;
			if (mark)
				leases->list[mark - 1].has_cells = true;
		}
	}
	for (lease = leases->list; lease < vfd_leases_end(leases); lease++) {
		if (lease->screen == screen && lease->state >= state && !lease->has_cells)
			free_lease(leases, lease);
	}
}

/* Forget the finished texts on @screen that have been overwritten, so that they wake nobody. */
void vfd_leases_sweep(struct vfd_leases *leases, unsigned int screen)
{
	sweep(leases, screen, VFD_LEASE_FINISHED);
}

static struct vfd_lease *find_free(struct vfd_leases *leases)
{
	struct vfd_lease *lease;

	for (lease = leases->list; lease < vfd_leases_end(leases); lease++) {
		if (lease->state == VFD_LEASE_FREE)
			return lease;
	}
	return leases->count < VFD_MAX_LEASES ? &leases->list[leases->count++] : NULL;
}

/* Returns an open lease that never expires, or %NULL if all belong to texts that have cells. */
struct vfd_lease *vfd_lease_take(struct vfd_leases *leases, struct vfd_writer *owner,
				 unsigned int screen)
{
	struct vfd_lease *lease = find_free(leases);
	unsigned int i;

	for (i = 0; !lease && i < VFD_NR_SCREENS; i++) {
		sweep(leases, i, VFD_LEASE_OPEN);
		lease = find_free(leases);
	}
	if (lease)
		*lease = (struct vfd_lease){ owner, VFD_NEVER, VFD_LEASE_OPEN, screen };
	return lease;
}

/* Free all the leases on @screen, whose draft must be blank. */
void vfd_leases_drop(struct vfd_leases *leases, unsigned int screen)
{
	struct vfd_lease *lease;

	for (lease = leases->list; lease < vfd_leases_end(leases); lease++) {
		if (lease->screen == screen)
			free_lease(leases, lease);
	}
}

/* Blank the text's cells in the draft, and free its lease. Returns whether it had any. */
bool vfd_lease_expire(struct vfd_leases *leases, struct vfd_lease *lease)
{
	bool had_cells = vfd_text_erase_marked(&leases->screens[lease->screen].draft,
					       vfd_lease_mark(leases, lease));

	free_lease(leases, lease);
	return had_cells;
}
