// SPDX-License-Identifier: GPL-2.0
/*
 * An ESC/POS display may keep its glyphs in EEPROM, so it gets none unasked.
 *
 * Boot: -d tools/testing/selftests/dts/escpos.dts
 */
#include <sys/ioctl.h>

#include "../../../drivers/bus/tty-ioctl.h"
#include "lib/fixture.h"
#include "lib/pty.h"

/* Letters that its ROM lacks, a user's glyph, the cursor and the test pattern */
static void tempt(const struct display *d)
{
	put(d, LCD "G01f1f0000001f1f00;\356\200\200 Łódź" LCD "B");
	attr_set(d, "test", "all-on");
	attr_set(d, "test", "off");
	attr_set(d, "cursor", "off");
	put(d, "Łódź");
	sleep_ms(25000);
}

DISPLAYS(plain, "escpos-*");

DISPLAY_TEST(plain, is_never_sent_a_glyph)
{
	EXPECT_EQ(attr_int(d, "glyph_slots"), 0);
	tempt(d);
	EXPECT_TRUE(shows(d, "Lódz"));
	EXPECT_EQ(d->shot.module.glyphs_ever, 0);
}

static int attach_with(struct pty *pty, const char *model, __u32 slots)
{
	return pty_set_discipline(pty->slave, N_VFD) ?:
	       ERRNO_OF(ioctl(pty->slave, VFD_TTY_SET_GLYPH_SLOTS, &slots)) ?:
	       pty_attach(pty, model);
}

FIXTURE(tty) { struct pty pty; };

FIXTURE_SETUP(tty)
{
	shell("modprobe vfd-tty");
	pty_open(&self->pty, VMOD_ESCPOS);
}

FIXTURE_TEARDOWN(tty)
{
	pty_close(&self->pty);
	EXPECT_EQ(self->pty.module.faults.count, 0);
}

TEST_F_TIMEOUT(tty, the_plain_ioctl_gives_no_slots, DISPLAY_TIMEOUT_S)
{
	ASSERT_EQ(pty_attach(&self->pty, "escpos"), 0);
	tempt(&self->pty.d);
	EXPECT_STREQ(pty_look(&self->pty), "Lódz");
	EXPECT_EQ(self->pty.module.glyphs_ever, 0);
}

TEST_F_TIMEOUT(tty, slots_are_asked_for_before, DISPLAY_TIMEOUT_S)
{
	struct pty *pty = &self->pty;

	EXPECT_EQ(attach_with(pty, "escpos", 17), EINVAL);
	EXPECT_EQ(attach_with(pty, "20l203da2m", 1), EINVAL);
	ASSERT_EQ(attach_with(pty, "escpos", 2), 0);
	EXPECT_EQ(attach_with(pty, "escpos", 3), EBUSY);

	EXPECT_EQ(attr_int(&pty->d, "glyph_slots"), 2);
	put(&pty->d, "Łódź");
	EXPECT_STREQ(pty_look(pty), "Łódź");

	ASSERT_EQ(seteuid(65534), 0);
	EXPECT_EQ(ERRNO_OF(ioctl(pty->slave, VFD_TTY_SET_GLYPH_SLOTS, &(__u32){ 1 })), EPERM);
}

TEST_HARNESS_MAIN
