// SPDX-License-Identifier: GPL-2.0
/* Mishaps that a test can cause, such as power cuts, lost bytes and a warm reboot. */
#include "internal.h"

void vmod_power(struct vmod *m, __u64 now_ns, bool on)
{
	vmod_advance(m, now_ns);
	if (on != has_flag(m, F_UNPOWERED))
		return;

	vmod_cold_start(m);
	put_flag(m, F_UNPOWERED, !on);
	put_flag(m, F_SELF_TEST, on && !(m->port.levels & VMOD_PIN_TEST));
	m->port.busy_ns = 0;
	m->port.ready_ns = m->now_ns + ops_of(m)->start_ns;
	m->port.bits = 0;
	vmod_expander_power_on(m);
	vmod_settle(m);
}

void vmod_cut_power_after(struct vmod *m, __u32 nth, bool returns)
{
	m->mishaps.cut_in = nth;
	m->mishaps.power_returns = returns;
}

void vmod_lose(struct vmod *m, __u32 nth)
{
	m->mishaps.lose_in = nth;
}

void vmod_flip(struct vmod *m, __u32 nth, __u8 bits)
{
	m->mishaps.flip_in = nth;
	m->mishaps.flip_bits = bits;
}

void vmod_nack(struct vmod *m, __u32 nth)
{
	m->mishaps.nack_in = nth;
}

void vmod_hold_busy(struct vmod *m, bool hold)
{
	m->mishaps.hold_busy = hold;
}

/* A pseudo-random number below @limit. */
unsigned int vmod_random(__u32 *seed, unsigned int limit)
{
	*seed = vmod_mix(*seed) >> 32;
	return (*seed >> 8) % limit;
}

/* Feed bytes as a program before a warm reboot sent them. They bypass the port and the mishaps. */
void vmod_feed(struct vmod *m, const __u8 *bytes, unsigned int count)
{
	while (count--)
		ops_of(m)->input(m, *bytes++);
}

void vmod_feed_random(struct vmod *m, __u32 *seed, unsigned int count,
		      unsigned int first, unsigned int last)
{
	while (count--)
		ops_of(m)->input(m, first + vmod_random(seed, last - first + 1));
}

void vmod_warm_reboot(struct vmod *m, __u32 seed)
{
	__u32 glyphs_ever = m->glyphs_ever;

	vmod_cold_start(m);
	ops_of(m)->meddle(m, &seed);
	m->glyphs_ever = glyphs_ever;
	put_flag(m, F_LEFTOVER, m->state.received);
	m->port.busy_ns = 0;
	m->port.ready_ns = 0;
	vmod_settle(m);
	vmod_clear_faults(m);
	vmod_clear_counters(m);
}
