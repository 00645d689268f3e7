// SPDX-License-Identifier: GPL-2.0
/*
 * The rules of the layout, one by one, on a virtual module.
 */

#include <locale.h>

#include "handle.h"

static void same_at(int line, const char *wanted, const char *got)
{
	if (strcmp(wanted, got))
		fail_at(__FILE__, line, "wanted '%s', got '%s'", wanted, got);
}

/* What read() gives, in the form that watch() has. */
static const char *rows(void)
{
	static char text[VFD_MAX_READ + 1];
	char *end = text;

	expect(!rig_run(&rig, 300));
	for (const char *at = rig_read(&rig); *at; at++) {
		while (*at == '\n' && end > text && end[-1] == ' ')
			end--;
		*end++ = *at == '\n' ? '|' : *at;
	}
	end[-1] = '\0';
	return text;
}

#define passes(wanted)	same_at(__LINE__, wanted, watch(1, rig.model->columns))
#define reads(wanted)	same_at(__LINE__, wanted, rows())
#define put(text, ...)	expect(!vfd_put(vfd, PLACE(__VA_ARGS__), text))
#define refused(call)	expect((call) == -1 && errno == EINVAL)
#define warned(words)	expect(strstr(vfd_warning(vfd) ?: "", words))

TEST(beginning, "a text that does not fit keeps its beginning, and the rest scrolls")
{
	struct vfd *vfd = open_sized(16, 2);

	put("Disk 2 failed: replace it before Monday", .alert = 1);
	passes("Disk 2 failed:|replace it before Monday");
	put("Bohemian Rhapsody (Remastered)\nQueen", .alert = 1, .fit = VFD_SCROLL_LINES);
	passes("Bohemian Rhapsody (Remastered)|Queen");
	put("a.service\nb.service\n\nc.service\n", .alert = 1, .fit = VFD_SCROLL_LINES);
	passes("a.service|b.service   c.service");
	expect(!vfd_warning(vfd));
}

TEST(spare, "the first long line takes the spare rows that it needs, and then the next")
{
	struct vfd *vfd = open_sized(20, 4);

	put("The first line is a long one\nThe second line is a good deal longer than the first");
	passes("The first line is a|long one|The second line is a|good deal longer than the first");
	put("The first line is a good deal longer than the others\nShort\nThe third one is long");
	passes("The first line is a|good deal longer than the others|Short|The third one is long");
}

TEST(fitting, "a text that fits wraps where its rows are full, however it is aligned")
{
	struct vfd *vfd = open_sized(16, 2);

	for (unsigned int align = VFD_LEFT; align <= VFD_RIGHT; align++) {
		put("   A line that is too long", .align = align);
		reads("   A line that i|s too long");
	}
}

TEST(ends, "every line end counts, and blanks at the ends of lines and of the text do not")
{
	struct vfd *vfd = open_sized(16, 2);

	put("Padded              \x0ato twenty           ");
	passes("Padded|to twenty");
	put("one\rtwo\r\r \t\r");
	reads("one|two");
	put("\xef\xbb\xbfone \033[0m \r\ntwo\r\n\r\n", .align = VFD_RIGHT);
	reads("             one|             two");
	put("caf\xe9 \x80");
	reads("café €|");
	expect(vfd_put(vfd, NULL, "\xff\xfeH") == -1 && errno == EILSEQ);
	reads("café €|");
}

TEST(placed, "a placed line has one row, and scrolls unless it is to be cut, masked or wrapped")
{
	struct vfd *vfd = open_sized(16, 2);

	put("Kept", .row = 2);
	put("A line that is too long", .row = 1);
	passes("A line that is too long|Kept");
	put("A line that is too long", .row = 1, .fit = VFD_CUT);
	passes("A line that is t|Kept");
	put("1234.50", .row = 2, .column = 11, .fit = VFD_MASK);
	passes("A line that is t|Kept      ######");
	put("A line that is much too long for it", .row = 1, .flags = VFD_WRAP);
	passes("A line that is|much too long for it");
	put("one\ntwo", .row = 2, .width = 99);
	passes("A line that is|one   two");
}

TEST(overflow, "each line has one row if line_overflow is not wrap, and only clip cuts it")
{
	static const char * const settings[] = { "marquee", "shift", "clip" };

	for (unsigned int i = 0; i < ARRAY_SIZE(settings); i++) {
		struct vfd *vfd = open_sized(16, 2);

		expect(!rig_set(&rig, "line_overflow", settings[i]));
		put("A line that is too long");
		passes(i < 2 ? "A line that is too long|" : "A line that is t|");
	}
}

TEST(limit, "what a row cannot hold ends in an ellipsis, with a warning, and later lines stay")
{
	static char text[1 << 20];
	struct vfd *vfd = open_sized(16, 2);

	expect(!rig_set(&rig, "line_overflow", "marquee"));
	memset(text, 'x', VFD_MAX_ROW_CHARS);
	put(text);
	expect(!vfd_warning(vfd) && strlen(rows()) == VFD_MAX_ROW_CHARS + 1);

	for (size_t len = VFD_MAX_ROW_CHARS + 1; len < sizeof(text); len *= 15) {
		memset(text, 'x', len);
		strcpy(text + len, "\r\nQueen");
		put(text);
		warned("256 characters");
		same_at(__LINE__, "x…|Queen", rows() + VFD_MAX_ROW_CHARS - 2);
		put(text, .fit = VFD_CUT);
		expect(!vfd_warning(vfd));
	}

	memset(text, ' ', sizeof(text) - 1);
	text[0] = 'a';
	text[sizeof(text) - 2] = 'z';
	put(text, .flags = VFD_WRAP);
	reads("a|z");
}

TEST(refusals, "a wrong place or value is refused, and changes nothing")
{
	struct vfd *vfd = open_sized(16, 2);

	put("Kept");
	refused(vfd_put(vfd, PLACE(.row = 3), "x"));
	refused(vfd_put(vfd, PLACE(.column = 17), "x"));
	refused(vfd_put(vfd, PLACE(.page = 9), "x"));
	refused(vfd_put(vfd, PLACE(.for_ms = 7 * 24 * 3600 * 1000 + 1), "x"));
	refused(vfd_put(vfd, PLACE(.row = 1, .flags = VFD_LOG), "x"));
	refused(vfd_clear(vfd, PLACE(.alert = 5)));
	refused(vfd_bar(vfd, NULL, NULL, 1, 0));
	refused(vfd_bar(vfd, NULL, NULL, __builtin_nan(""), 1));
	refused(vfd_bar(vfd, NULL, "A label of 15 c", 1, 1));
	refused(vfd_bars(vfd, NULL, NULL, 0, 1));
	reads("Kept|");
}

TEST(popup, "rows share a pop-up, and each expires alone")
{
	struct vfd *vfd = open_sized(16, 2);

	put("Below");
	put("Volume", .popup_ms = 5000, .row = 1);
	put("40", .popup_ms = 2000, .row = 2);
	reads("Volume|40");
	expect(!rig_run(&rig, 2000));
	reads("Volume|");
	expect(!vfd_clear(vfd, PLACE(.popup_ms = 1)));
	reads("Below|");
}

TEST(tied, "writes and clears in a tied screen go with it, until it is replaced untied")
{
	struct vfd *vfd = open_sized(16, 2);

	put("Untied", .page = 1, .tied = 1);
	put("Radio");
	put("stays", .row = 2);
	put("Copying\n10%", .alert = 1, .tied = 1);
	expect(!vfd_clear(vfd, PLACE(.alert = 1, .row = 2)));
	put("20%", .alert = 1, .row = 2);
	expect(!vfd_bar(vfd, PLACE(.alert = 1, .column = 5), NULL, 1, 1));
	reads("Copying|20% ████████████");
	kill_handle(vfd);
	reads("Radio|stays");
}

TEST(cursor, "a whole text replaces the screen wherever the cursor is, and a part leaves that")
{
	struct vfd *vfd = open_sized(16, 2);

	expect(!rig_write(&rig, "Old text\nstays?") && !rig_write(&rig, "\033[2;3H"));
	put("NEW");
	reads("NEW|");
	expect(!rig_append(&rig, "log"));
	put("12:00", .column = 12);
	expect(!vfd_bar(vfd, PLACE(.row = 1, .column = 5, .width = 2), NULL, 1, 1));
	expect(!vfd_clear(vfd, PLACE(.width = 1)) && !rig_append(&rig, "ged"));
	reads(" EW ██     12:00|logged");
}

TEST(ticking, "a long line goes on scrolling when it is put again")
{
	struct vfd *vfd = open_sized(16, 2);

	put("A line that is too long 0:01\nThe second is too long too", .fit = VFD_SCROLL_LINES);
	expect(!rig_run(&rig, 2 * STEP_MS));
	put("A line that is too long 0:02\nThe second is too long too", .fit = VFD_SCROLL_LINES);
	passes("line that is too long 0:02   A|e second is too long too   Th");
}

TEST(log, "a log scrolls up, and a text with escapes replaces the screen only as > would")
{
	struct vfd *vfd = open_sized(16, 2);

	put("one");
	put("two\nthree\n\n", .flags = VFD_LOG);
	reads("two|three");
	put("\033[2wPaused", .flags = VFD_ESCAPES);
	reads("two|Paused");
	put("\033[2vRain", .flags = VFD_ESCAPES);
	reads("two|Paused");
	put("\033[1mDisk 2 failed: replace it before Monday", .flags = VFD_ESCAPES);
	passes("Disk 2 failed:|replace it before Monday");
}

TEST(pages, "a text is spread over pages, and the last row takes what is left")
{
	struct vfd *vfd = open_sized(16, 2);

	put("1\n2\n3\n4\n5", .page = 2, .last_page = 3, .for_ms = 60000);
	reads("1|2");
	expect(!rig_set(&rig, "page", "3"));
	reads("3|4   5");
	expect(!rig_run(&rig, 60000));
	reads("|");
}

TEST(verbatim, "a verbatim text keeps its blanks, its order and its signs")
{
	struct vfd *vfd = open_sized(16, 2);

	put("\u05d0\u05d1 ㎒  ", .align = VFD_RIGHT, .flags = VFD_VERBATIM);
	reads("          \u05d0\u05d1 ㎒|");
	put("\u05d0\u05d1\n㎒");
	reads("\u05d1\u05d0|MHz");
}

TEST(spelling, "spelling and counting do not depend on the program's locale, nor change it")
{
	struct vfd *vfd = open_sized(16, 2);

	put("Ⅳ ⅓ ᴀ 你");
	reads("IV 1/3 A 你|");
	warned("U+4F60");
	expect(uselocale(NULL) == LC_GLOBAL_LOCALE && !strcmp(setlocale(LC_ALL, NULL), "C"));
	expect(vfd_cells(vfd, "a\ne\u0301 ㎒ ﬁ 👩🏽‍🚀\033[1m \t\nb") == 10);
	warned("U+4F60");
}

TEST(encoded, "bytes are UTF-8 whatever the encoding is, unless the caller says otherwise")
{
	struct vfd *vfd = open_sized(20, 2);

	expect(!rig_set(&rig, "encoding", "hd44780"));
	put("é");
	put("\xe1\\ \xf4\033[2J", .row = 2, .flags = VFD_ENCODED);
	reads("é|ä¥ Ω");
}

TEST(big, "digits and their signs are drawn large, and other characters small")
{
	struct vfd *vfd = open_sized(16, 2);

	put("-21.5°C", .flags = VFD_BIG);
	reads("▂▂⚌⚌█ ▔█  █⚌⚌•|  █▂▂ ▂█▂▂▂▂█ C");
	expect(!vfd_warning(vfd));
	put("123456", .flags = VFD_BIG);
	reads("123456|");
	warned("too wide");

	vfd = open_sized(20, 4);
	put("1,5°\nKitchen", .flags = VFD_BIG);
	same_at(__LINE__,
		"▄█    █▀▀ █▀█| █    ▀▀█ ▀▀▀|▀▀▀ █ ▀▀▀|Kitchen",
		rows());
}
