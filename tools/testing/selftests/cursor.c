// SPDX-License-Identifier: GPL-2.0
/*
 * The cursor, be it the module's or a drawn one.
 *
 * Boot: -d tools/rig/sim/dts/five.dts
 */
#include "lib/fixture.h"

#define UNDERLINE	0x1f

static bool is_drawn(struct display *d, enum vmod_cursor style, __u32 ch)
{
	switch (look(d)->model) {
	case VMOD_20L203DA2M:
		return style == VMOD_CURSOR_ON && ch != ' ';
	case VMOD_20L203DA13:
	case VMOD_12SS42DA1:
	case VMOD_8_MD_06INKM:
	case VMOD_16_SD_13GINK:
		return style != VMOD_CURSOR_OFF;
	case VMOD_20S401DA1:
	case VMOD_CU20045:
		return style == VMOD_CURSOR_ON;
	case VMOD_ESCPOS:
		return style == VMOD_CURSOR_BLINK;
	default:
		return false;
	}
}

static bool marks_char(__u64 dots, __u32 ch)
{
	__u64 bare = dots_of(ch);

	if (ch == ' ')
		return dots == dots_of('_');
	return dots != bare && (dots == (bare | UNDERLINE) || dots == (bare ^ VMOD_ALL_DOTS));
}

/* For two seconds, @cell holds @ch and a cursor of this @style. */
static bool has_cursor(struct display *d, enum vmod_cursor style, int cell, __u32 ch)
{
	bool drawn = is_drawn(d, style, ch);
	int marked = 0, looks = 20;

	/* A refresh hides the cursor while it is sent, as any text does. */
	attr_set(d, "refresh_ms", "0");
	for (int i = 0; i < looks; i++, sleep_ms(100)) {
		const struct vmod_glass *glass = look(d);

		if (glass->cursor != (drawn ? VMOD_CURSOR_OFF : style))
			return complain("the module's cursor is of style %d", glass->cursor);
		if (glass->cursor && glass->cursor_cell != cell)
			return complain("it is at %d, not %d", glass->cursor_cell, cell);
		if (drawn && marks_char(glass->cell[cell].dots, ch))
			marked++;
		else if (glass->cell[cell].dots != dots_of(ch))
			return complain("cell %d has the dots %#llx", cell, glass->cell[cell].dots);
	}

	if (!drawn || (style == VMOD_CURSOR_ON ? marked == looks : abs(2 * marked - looks) <= 4))
		return true;
	return complain("the cursor was drawn in %d of %d looks", marked, looks);
}

DISPLAYS(cursor, ANY_SIZE);

DISPLAY_TEST(cursor, each_mode_after_the_text)
{
	put(d, "abc");
	attr_set(d, "cursor", "on");
	EXPECT_TRUE(has_cursor(d, VMOD_CURSOR_ON, 3, ' '));
	attr_set(d, "cursor", "blink");
	EXPECT_TRUE(has_cursor(d, VMOD_CURSOR_BLINK, 3, ' '));
	EXPECT_TRUE(reads(d, "abc"));
	attr_set(d, "cursor", "off");
	EXPECT_TRUE(has_cursor(d, VMOD_CURSOR_OFF, 3, ' '));
	EXPECT_TRUE(holds(d, "abc"));
}

DISPLAY_TEST(cursor, it_never_wipes_a_character)
{
	static const __u16 chars[] = u"Tg_é€ ";

	for (enum vmod_cursor style = VMOD_CURSOR_ON; style <= VMOD_CURSOR_BLINK; style++) {
		attr_set(d, "cursor", style == VMOD_CURSOR_ON ? "on" : "blink");
		put(d, "\fTg_é€ x\r");
		for (int cell = 0; chars[cell]; cell++) {
			EXPECT_TRUE(has_cursor(d, style, cell, chars[cell]));
			append(d, CSI "C");
		}
		attr_set(d, "cursor", "off");
		EXPECT_TRUE(holds(d, "Tg_é€ x"));
	}
}

DISPLAY_TEST(cursor, escapes_set_the_file)
{
	static const struct {
		const char *escape, *value;
		enum vmod_cursor style;
	} steps[] = {
		{ LCD "C", "on", VMOD_CURSOR_ON },
		{ LCD "B", "blink", VMOD_CURSOR_BLINK },
		{ LCD "b", "on", VMOD_CURSOR_ON },
		{ LCD "c", "off", VMOD_CURSOR_OFF },
		{ CSI "?25h", "on", VMOD_CURSOR_ON },
		{ LCD "B" LCD "C", "blink", VMOD_CURSOR_BLINK },
		{ LCD "c", "blink", VMOD_CURSOR_BLINK },
		{ CSI "?25l", "off", VMOD_CURSOR_OFF },
	};

	put(d, "ab");
	for (int i = 0; i < ARRAY_SIZE(steps); i++) {
		append(d, steps[i].escape);
		EXPECT_TRUE(attr_is(d, "cursor", steps[i].value));
		EXPECT_TRUE(has_cursor(d, steps[i].style, 2, ' '));
	}
}

DISPLAY_TEST(cursor, it_stays_in_view_in_the_last_cell)
{
	const struct facts *model = facts(d);

	put(d, CSI "?25h" CSI "9;99HT");
	EXPECT_TRUE(has_cursor(d, VMOD_CURSOR_ON, model->columns * model->rows - 1, 'T'));
}

/* On these, the cursor follows the write position. */
DISPLAYS(serial, "da2m-9600 da4-1200");

DISPLAY_TEST(serial, it_is_hidden_while_text_is_sent)
{
	unsigned int changes;

	put(d, LCD "B" CSI "2;1H");
	changes = counters(d)->cursor_changes;
	append(d, CSI "Ha row full of text" CSI "2;1H");
	EXPECT_LE(counters(d)->cursor_changes - changes, 2);
	EXPECT_TRUE(has_cursor(d, VMOD_CURSOR_BLINK, 20, ' '));
}

TEST_HARNESS_MAIN
