// SPDX-License-Identifier: GPL-2.0
/*
 * Glyph slots: the user's glyphs, and what happens when slots run short.
 *
 * Boot: -d tools/rig/sim/dts/five.dts
 */
#include "lib/fixture.h"

#define USER_GLYPHS	16
#define USER_BASE	0xe000

/* No module has these in ROM, and each is its stand-in with an accent. */
static const __u16 accented[] = u"ĀāĒēĪīŌōŪūĈĉĜĝĤĥĴĵŜŝ";
static const char plain[] = "AaEeIiOoUuCcGgHhJjSs";

/* Unlike its mirror image, and unlike any letter. */
static __u64 define(struct display *d, unsigned int glyph, unsigned int version)
{
	const __u8 rows[] = { 0x10 | glyph, 0x15, 0x0a, version, 0x18, 0x03, 0x1d };
	char text[32], *end = text + sprintf(text, LCD "G%x", glyph);

	for (int y = 0; y < ARRAY_SIZE(rows); y++)
		end += sprintf(end, "%02x", rows[y]);
	strcat(text, "00;");
	append(d, text);
	return vmod_dots_of_rows(rows);
}

static char *put_chars(char *end, const __u16 *chars, unsigned int count)
{
	while (count--)
		end = put_char(end, *chars++);
	return end;
}

/* How many of the first @count of accented[] have their shape; the rest must be plain. */
static int true_shapes(struct display *d, unsigned int count)
{
	const struct vmod_glass *glass = look(d);
	int shapes = 0;

	for (int i = 0; i < count; i++) {
		if (glass->cell[i].dots == dots_of(accented[i]))
			shapes++;
		else if (glass->cell[i].dots != dots_of(plain[i]))
			return complain("cell %d is neither its letter nor the stand-in", i) - 1;
	}
	return shapes;
}

DISPLAYS(user, EACH_MODEL);

DISPLAY_TEST(user, sixteen_on_every_module)
{
	__u64 dots[USER_GLYPHS];
	char text[8];

	for (int i = 0; i < USER_GLYPHS; i++)
		dots[i] = define(d, i, 0);
	for (int i = 0; i < USER_GLYPHS; i++) {
		put_char(text, USER_BASE + i);
		put(d, text);
		EXPECT_EQ(look(d)->cell[0].dots, dots[i]);
		EXPECT_TRUE(reads(d, text));
	}
}

DISPLAY_TEST(user, bytes_print_the_first_eight_once_defined)
{
	for (char byte = 0; byte < 8; byte++) {
		int fd = display_open(d, O_SYNC);
		const char text[] = { '\f', byte, 'x' };
		__u64 dots;

		ASSERT_EQ(write(fd, text, sizeof(text)), sizeof(text));
		EXPECT_TRUE(holds(d, "x"));
		dots = define(d, byte, 0);
		ASSERT_EQ(write(fd, text, sizeof(text)), sizeof(text));
		EXPECT_EQ(look(d)->cell[0].dots, dots);
		EXPECT_EQ(look(d)->cell[1].dots, dots_of('x'));
		close(fd);
	}
}

DISPLAY_TEST(user, redefining_changes_the_cells_in_view)
{
	for (int other = 0; other < 2; other++) {
		display_unbind(d);
		ASSERT_TRUE(faultless(d));
		sim(d, "readings %d", other ? 0 : VMOD_ALL_READINGS);
		display_bind(d);

		define(d, 3, 0);
		put(d, "\ue003 \ue003");
		for (int version = 1; version < 4; version++) {
			__u64 dots = define(d, 3, version);

			EXPECT_EQ(look(d)->cell[0].dots, dots);
			EXPECT_EQ(look(d)->cell[2].dots, dots);
		}
	}
}

/* The 12SS42DA1 has room for 12 of them. */
DISPLAY_TEST(user, surplus_ones_show_a_question_mark)
{
	unsigned int count = facts(d)->columns < USER_GLYPHS ? facts(d)->columns : USER_GLYPHS;
	unsigned int shown = 0;
	__u64 dots[USER_GLYPHS];
	char text[64], *end = text;

	for (int i = 0; i < count; i++) {
		dots[i] = define(d, i, 0);
		end = put_char(end, USER_BASE + i);
	}
	put(d, text);
	for (int i = 0; i < count; i++) {
		if (look(d)->cell[i].dots == dots[i])
			shown++;
		else
			EXPECT_EQ(d->glass.cell[i].dots, dots_of('?'));
	}
	EXPECT_EQ(shown, facts(d)->slots);
	EXPECT_TRUE(reads(d, text));
}

DISPLAYS(slots, EACH_MODEL);

DISPLAY_TEST(slots, stand_ins_give_way_when_a_slot_falls_free)
{
	unsigned int slots = facts(d)->slots, count = slots + 2;
	char text[64];

	put_chars(text, accented, count);
	put(d, text);
	EXPECT_EQ(true_shapes(d, count), slots);
	EXPECT_TRUE(reads(d, text));

	/* Blank two that have a slot, and write nothing else. */
	for (int i = 0, freed = 0; freed < 2 && i < count; i++) {
		if (look(d)->cell[i].dots != dots_of(accented[i]))
			continue;
		sprintf(text, CSI "1;%dH ", i + 1);
		append(d, text);
		freed++;
	}
	for (int i = 0; i < count; i++)
		EXPECT_NE(look(d)->cell[i].dots, dots_of(plain[i]));
}

DISPLAY_TEST(slots, the_users_glyphs_come_first)
{
	unsigned int slots = facts(d)->slots;
	__u64 dots = define(d, 9, 0);
	char text[64];

	put_chars(text, accented, slots);
	put(d, text);
	EXPECT_EQ(true_shapes(d, slots), slots);
	append(d, "\ue009");
	EXPECT_EQ(look(d)->cell[slots].dots, dots);
	EXPECT_EQ(true_shapes(d, slots), slots - 1);
}

/* Without a slot, the first would be a question mark and the second a plain O. */
DISPLAY_TEST(slots, a_lost_accent_is_the_least_harm)
{
	unsigned int slots = facts(d)->slots;
	char text[64];

	put_chars(text, accented, slots);
	put(d, text);
	append(d, "♥Œ");
	EXPECT_EQ(look(d)->cell[slots].dots, dots_of(u'♥'));
	EXPECT_EQ(look(d)->cell[slots + 1].dots, dots_of(u'Œ'));
	EXPECT_EQ(true_shapes(d, slots), slots - 2);
}

DISPLAY_TEST(slots, look_alikes_and_repeats_cost_none)
{
	unsigned int slots = facts(d)->slots;
	char text[64];

	/* Cyrillic and Greek A, then the first letter again */
	put_chars(put_chars(text, accented, slots), u"\u0410\u0391Ā", 3);
	EXPECT_TRUE(gives(d, text, text));
}

DISPLAY_TEST(slots, a_letter_that_stays_keeps_its_slot)
{
	unsigned int slots = facts(d)->slots, changes;
	char text[64];

	put(d, "ŭ");
	changes = counters(d)->cell_changes[0];
	for (int first = 0; first + slots - 1 <= strlen(plain); first++) {
		put_chars(put_char(text, u'ŭ'), accented + first, slots - 1);
		put(d, text);
		EXPECT_TRUE(holds(d, text));
	}
	EXPECT_EQ(counters(d)->cell_changes[0], changes);
}

TEST_HARNESS_MAIN
