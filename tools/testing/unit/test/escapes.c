// SPDX-License-Identifier: GPL-2.0
/*
 * Every escape in the device's reference.
 */
#include "common.h"

#define TWO_ROWS	"abcdef\nghijkl"
#define FULL		"ABCDEFGHIJKLMNOPQRST"
#define LAST_COLUMN	"                   "

TEST(positions, "ECMA-48's moves go where they say, and clamp")
{
	examples({ "ab\033[Hx", "xb" },
		 { "\033[2;3Hx", "|  x" },
		 { "\033[2;3fx", "|  x" },
		 { "\033[;3Hx", "  x" },
		 { "\033[2Hx", "|x" },
		 { "ab\033[0;0Hx", "xb" },
		 { "\033[99;99999999999999999999Hx", "|" LAST_COLUMN "x" },
		 { "\nab\033[Ax", "  x|ab" },
		 { "ab\033[9Ax", "abx" },
		 { "ab\033[Bx\033[7By", "ab|  xy" },
		 { "a\033[Cb\033[2Cc\033[0Cd", "a b  c d" },
		 { "abcd\033[Dx\033[3Dy\033[50Dz", "zycx" },
		 { "abcd\033[3Gx\033[Gy", "ybxd" },
		 { "ab\033[2dx\033[dy", "ab y|  x" },
		 { "abc\r\033[Cx", "axc" },
		 { FULL "\033[Dx", "ABCDEFGHIJKLMNOPQRxT" },
		 { "a\033[2;1H\0337b\033[Hc\0338d", "c|d" },
		 { "abc\0338x", "xbc" });
}

TEST(erasing, "ESC[J and ESC[K erase their parts")
{
	examples({ TWO_ROWS "\033[1;3H\033[J", "ab" },
		 { TWO_ROWS "\033[2;3H\033[0Jx", "abcdef|ghx" },
		 { TWO_ROWS "\033[2;3H\033[1J", "|   jkl" },
		 { TWO_ROWS "\033[2Jx", "x" },
		 { TWO_ROWS "\033[3Jx", "abcdef|ghijklx" },
		 { TWO_ROWS "\033[1;3H\033[K", "ab|ghijkl" },
		 { TWO_ROWS "\033[1;3H\033[1K", "   def|ghijkl" },
		 { TWO_ROWS "\033[1;3H\033[2Kx", "  x|ghijkl" },
		 { TWO_ROWS "\033[1;3H\033[3K", "abcdef|ghijkl" },
		 { TWO_ROWS "\n\033[J\033[K", "abcdef|ghijkl" },
		 { FULL "\033[K", FULL });
}

TEST(charlcd_moves, "charlcd's escapes move, shift and erase")
{
	examples({ "\033[Lx2y1;a", "|  a" },
		 { "\033[Ly1x002;a", "|  a" },
		 { "ab\033[Ly1;c\033[Lx0;d", "ab|d c" },
		 { "\033[Lx99y99;a", "|" LAST_COLUMN "a" },
		 { "a\033[Lx;b\033[Lx1z1;c", "abc" },
		 { "ab\033[Llx\033[Lry", "ax y" },
		 { "\033[Lla", "a" },
		 { FULL "\033[Llx", "ABCDEFGHIJKLMNOPQRSx" },
		 { TWO_ROWS "\033[LL\033[LL", "cdef|ijkl" },
		 { TWO_ROWS "\033[LR", " abcdef| ghijkl" },
		 { TWO_ROWS "\033[LR\033[LL", "abcdef|ghijkl" },
		 { TWO_ROWS "\033[LR\033[2Jx", "x" },
		 { TWO_ROWS "\033[Lx2y0;\033[Lk", "ab|ghijkl" });
}

TEST(charlcd_idle, "the backlight, font-size and line-count escapes send nothing")
{
	on_each_module() {
		put("text");
		vmod_clear_counters(&rig.vmod);
		put("\033[L+\033[L-\033[L*\033[Lf\033[LF\033[Ln\033[LN");
		holds("text");
		expect(!rig.vmod.count.bytes);
	}
}

TEST(display_off, "ESC[Ld darkens, until ESC[LD or a write to brightness")
{
	on_each_wiring() {
		put("text\033[Ld");
		no_complaint(judge(&rig));
		expect(!vmod_lit_dots(&rig.vmod, 0));
		same("100", rig_get(&rig, "brightness"));
		same("0", rig_get(&rig, "actual_brightness"));
		put("\033[LD");
		holds("text");
		put("\033[Ld");
		set("brightness", "100");
		holds("text");
	}
}

TEST(cursor_escapes, "cursor escapes set the sysfs file, and blink wins over on")
{
	static const char * const steps[][2] = {
		{ "\033[LC", "on" }, { "\033[LB", "blink" }, { "\033[Lb", "on" },
		{ "\033[Lc", "off" }, { "\033[LB\033[LC", "blink" }, { "\033[Lc", "blink" },
		{ "\033[?25l", "off" }, { "\033[?25h", "on" }, { "\033[?12;25l", "off" },
		{ "\033[?25x\033[?25$h\033[25h", "off" },
	};

	on_each_module() {
		put("ab");
		for (unsigned int i = 0; i < ARRAY_SIZE(steps); i++) {
			put(steps[i][0]);
			same(steps[i][1], rig_get(&rig, "cursor"));
			holds("ab");
		}
	}
}

TEST(autowrap, "ESC[?7l stops wrapping, for its descriptor alone")
{
	examples({ "\033[?7l" FULL "xyz", "ABCDEFGHIJKLMNOPQRSz" },
		 { "\033[?7l\033[?7h" FULL "x", FULL "|x" });

	probe(VMOD_20S207DA4);
	put("\033[?7l");
	put(FULL "x");
	holds(FULL "|x");
}

TEST(module_reset, "ESC[LI resets the module and clears the screen, but keeps the settings")
{
	on_each_wiring() {
		set("brightness", "50");
		put("Żółć");
		vmod_warm_reboot(&rig.vmod, 7);
		append("\033[LIż");
		holds("ż");
		same("50", rig_get(&rig, "brightness"));
	}
}

TEST(terminal_reset, "ESC c resets what escapes can set, and nothing else")
{
	on_each_20x2() {
		set("brightness", "50");
		put("\033[LG01f;\033[?25h\033[Ld\033[2;2H\0337old\033[LL");
		append("\033[?7l\033c\0338" FULL "x\ue000");
		holds(FULL "|x\ue000");
		expect(vmod_shows(&rig.vmod, 21, '?'));
		same("off", rig_get(&rig, "cursor"));
		same("50", rig_get(&rig, "brightness"));
	}
}

TEST(dropped, "any other sequence is dropped whole")
{
	examples({ "a\033[38;2;1;2;3mb\033[38:5:1mc", "abc" },
		 { "a\033]0;tïtle\ab\033]8;;x\033\\c\033Pq\033\\d", "abcd" },
		 { "a\033(Bb\033 (Fc\033=d\033Me", "abcde" },
		 { "a\033[?1049hb\033[>0cc\033[2 qd\033[1 Ae\033[2Lf", "abcdef" },
		 { "a\033[Lzb", "ab" },
		 { "ab\033[\001\177Hx", "xb" });
}

TEST(broken, "LF, another escape or close ends a broken one")
{
	examples({ "a\033[12\nb", "a|b" },
		 { "a\033]0;title\nb", "a|b" },
		 { "a\033[LG0ff\nb", "a|b" },
		 { "a\033[1\033[Cb", "a b" },
		 { "a\033[1\030b\033[é", "abé" });

	probe(VMOD_20S207DA4);
	put("a\033[");
	append("Hb");
	holds("aHb");
}

TEST(too_long, "an escape is obeyed up to its stated length, and dropped past it")
{
	char text[2 * VFD_ESCAPE_MAX];

	probe(VMOD_20S207DA4);
	sprintf(text, "a\033[%0*dGb", VFD_ESCAPE_MAX - 1, 3);
	put(text);
	holds("a b");
	sprintf(text, "a\033[%0*dGb", VFD_ESCAPE_MAX, 3);
	put(text);
	holds("ab");
}
