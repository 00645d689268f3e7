// SPDX-License-Identifier: GPL-2.0
/* Power cuts, damaged bytes, a stuck BUSY and warm reboots. */
#include "bench.h"

#define SEEDS	200

TEST(power, "mishaps: without power it is dark and deaf, and it forgets everything")
{
	start(20S207DA4);
	send("1b 'a' ff ff ff ff ff 14 'a'");
	vmod_power(&m, MS, true);
	shows("█");
	vmod_power(&m, MS, false);
	after("'b'", "", 0);
	expect(!glass()->powered && !glass()->brightness);
	vmod_power(&m, MS, true);
	after("'a'", "a", 1);
	expect(glass()->cursor == VMOD_CURSOR_ON);
}

TEST(floating, "mishaps: without power, BUSY and the bus float either way")
{
	for (int high = 0; high < 2; high++) {
		start(20S207DA4, .wiring = VMOD_PARALLEL, .floats_high = high);
		vmod_power(&m, 0, false);
		check(high, !!sense(0, VMOD_PIN_BUSY) == high);
		start(20T202DA1J, .floats_high = high);
		vmod_power(&m, 0, false);
		check(high, vmod_strobe_read(&m, false) == 0xff * high);
	}
}

TEST(countdowns, "mishaps: the nth byte is lost, flipped, or the last before a power cut")
{
	start(20L203DA13);
	vmod_lose(&m, 2);
	vmod_flip(&m, 3, 0x20);
	after("'abcd'", "aCd", 3);
	vmod_lose(&m, 1);
	vmod_lose(&m, 0);
	after("'e'", "aCde", 4);
	vmod_cut_power_after(&m, 2, true);
	after("'fgh'", "h", 1);
	vmod_cut_power_after(&m, 1, false);
	after("'ij'", "", 0);
	expect(!glass()->powered);
}

TEST(lost_nibble, "mishaps: a lost strobe swaps the 20T202DA1J's nibbles")
{
	start(20T202DA1J, .four_lines = true);
	send("2 2 8 0 c");
	vmod_lose(&m, 1);
	after("+4 +3 +5 +4 +6", "5F", 2);
}

TEST(stuck_busy, "mishaps: BUSY and the busy flag stick, and writes are then lost")
{
	start(20S207DA4, .wiring = VMOD_PARALLEL);
	vmod_hold_busy(&m, true);
	expect(sense(1000 * MS, VMOD_PIN_BUSY));
	ignored("'a'", BUSY);
	vmod_hold_busy(&m, false);
	expect(!sense(0, VMOD_PIN_BUSY));
	after("'b'", "b", 1);

	start(20T202DA1J);
	vmod_hold_busy(&m, true);
	expect(vmod_strobe_read(&m, false) == 0x80);
}

TEST(warm_reboot, "mishaps: a warm reboot leaves what its seed says, often half a command")
{
	for (enum vmod_model model = 0; model < VMOD_MODELS; model++) {
		unsigned int halves = 0, dimmed = 0;
		__u64 key = 0;

		start_with((struct vmod_config){ .model = model });
		for (__u32 seed = 0; seed < SEEDS; seed++) {
			vmod_warm_reboot(&m, seed);
			check(seed, vmod_key(&m) != key && !m.faults.count && !m.count.bytes);
			key = vmod_key(&m);
			halves += !!m.state.received;
			dimmed += vmod_brightness(&m) < 90;
			vmod_warm_reboot(&m, seed);
			check(seed, vmod_key(&m) == key);
		}
		check(model, dimmed && dimmed < SEEDS && halves < SEEDS);
		check(model, !halves == (m.config.wiring == VMOD_3WIRE));
	}
}

TEST(leftover, "mishaps: completing the half is no fault, but later mistakes are")
{
	start(20L203DA2M);
	for (__u32 seed = 0; seed < SEEDS; seed++) {
		vmod_warm_reboot(&m, seed);
		after("1f 1f 1f 1f 1f 1f 1f", "", 19);
		ignored("10 ff", RANGE);
	}
}
