// SPDX-License-Identifier: GPL-2.0
/*
 * The points where a datasheet has two readings. The driver is right under both,
 * and so hides which is true. To find out, these send the module bytes of their
 * own, which only works where this process is the driver.
 */

#include "check.h"

#define BYTES(string)	.bytes = string, .len = sizeof(string) - 1

#define ESC		"\x1b"
#define US		"\x1f"
#define RST		"\x1f"
#define DP_0		"\x10\0"
#define USER_SET	"\v\x1b%\1\x1b&\1"	/* HOM, ESC % 1, and the start of ESC & */
#define BLOCK		"\x7f\x7f\x7f\x7f\x7f"	/* in columns */
#define PACKED_BLOCK	"\xff\xff\xff\xff\xff"	/* in rows */
#define BLANK		"\0\0\0\0\0"
#define MARK_LIT	"\nIs the triangle of column 1 lit?"
#define TO_18		"                  "

/**
 * struct point - something that a datasheet leaves open
 * @subject: What the report calls it.
 * @means: Each of the two readings, in a few words.
 * @glyphs: The test defines glyphs, so it needs slots.
 * @question: If set, it is asked in place of showing pictures. Yes means the first reading.
 */
struct point {
	const char *subject, *means[2];
	bool glyphs;
	const char *question;
};

#define POINT(name, what, first, second, ...) \
	static const struct point name = { what, .means = { first, second }, __VA_ARGS__ }

POINT(homing, "a reset", "moves to the right end", "moves to the left end");
POINT(wrapping, "a character after cell 40", "overwrites", "clears the screen");
POINT(row_end, "after a row's last cell", "comes the next row", "comes the same row");
POINT(line_feed, "LF", "moves down", "clears the screen");
POINT(dc6, "DC6", "shifts after the last cell", "shifts before the next character");
POINT(md3, "MD3", "shifts one row", "shifts both rows");
POINT(font, "switching the font", "leaves shown cells", "changes shown cells");
POINT(country, "switching the country", "leaves shown cells", "changes shown cells");
POINT(resetting, "a reset", "keeps glyphs", "forgets glyphs", .glyphs = true);
POINT(redefining, "redefining a glyph", "leaves cells", "changes cells", .glyphs = true);
POINT(renewing, "a glyph that is defined again", "keeps its age", "is the newest", .glyphs = true);
POINT(fifth, "a fifth glyph", "is refused", "evicts the first", .glyphs = true);
POINT(clearing, "clearing the screen", "keeps marks", "clears marks", .question = MARK_LIT);

/**
 * struct reading - how to make a module show which reading it follows
 * @model: The module's name.
 * @point: What is found out.
 * @bytes: What to send once the driver has reset the module.
 * @len: The length of @bytes.
 * @rows: The glass under either reading. The second is %NULL if it can be anything.
 * @udf: If set, the command that defines a glyph. Before @bytes, it is used to define
 *	the letters a to p, then a again, and then q.
 */
static const struct reading {
	const char *model;
	const struct point *point;
	const char *bytes;
	size_t len;
	const char *rows[2], *udf;
} readings[] = {
	{ "20L203DA2M", &homing, BYTES(RST "A"), .rows = { TO_18 " A", "A" } },
	{ "20L203DA2M", &wrapping, BYTES("\x10\x26xyz"), .rows = { "z\n" TO_18 "xy", "z" } },
	{ "20L203DA2M", &resetting, BYTES(ESC "\0" PACKED_BLOCK RST DP_0 "\x1c\0"),
	  .rows = { "█" } },
	{ "20L203DA2M", &font, BYTES(DP_0 "\x1d\xb1\x1e"), .rows = { "ｱ" } },
	{ "20L203DA2M", &redefining, BYTES(DP_0 ESC "\0" PACKED_BLOCK "\x1c\0A" ESC "\0" BLANK),
	  .rows = { "█A", " A" } },
	{ "20L203DA2M", &clearing, BYTES("\x18\x14\r") },

	{ "20S207DA4", &dc6, BYTES("\x16\x10\x12xy"),
	  .rows = { "                 xy", TO_18 "xy" } },
	{ "20S207DA4", &font, BYTES(DP_0 "\x18\xb1\x19"), .rows = { "β", "ｱ" } },
	{ "20S207DA4", &redefining, BYTES(DP_0 "A" ESC "A" PACKED_BLOCK), .rows = { "A", "█" } },
	{ "20S207DA4", &renewing, BYTES(DP_0 "ab"), .rows = { "a█", "█b" }, .udf = ESC },

	{ "20L203DA13", &redefining, BYTES(USER_SET "AA\5" BLOCK "AB" ESC "&\1AA\5" BLANK),
	  .rows = { "█B", " B" } },
	{ "20L203DA13", &country, BYTES("\v[" ESC "R\2"), .rows = { "[", "Ä" } },
	{ "20L203DA13", &md3, BYTES(US "$\2\2B" US "\3" US "$\x14\1A"),
	  .rows = { TO_18 " A\n B", TO_18 " A\nB" } },
	{ "20L203DA13", &fifth,
	  BYTES(USER_SET "AE\5" BLOCK "\5" BLOCK "\5" BLOCK "\5" BLOCK "\5" BLOCK "AE"),
	  .rows = { "█E", "A█" } },
	{ "20L203DA13", &clearing, BYTES(US "#\1\1\f") },

	{ "20S401DA1", &row_end, BYTES(ESC "H\x13xy"), .rows = { TO_18 " x\ny", "y" TO_18 "x" } },
	{ "20S401DA1", &line_feed, BYTES("\fA\nB"), .rows = { "A\n B", " B" } },
	{ "20S401DA1", &resetting, BYTES(ESC "CA" PACKED_BLOCK ESC "IA"), .rows = { "█", "A" } },
	{ "20S401DA1", &font, BYTES("\f\x18\xb1\x19"), .rows = { "±", "ｱ" } },
	{ "20S401DA1", &redefining, BYTES("\fA" ESC "CA" PACKED_BLOCK), .rows = { "A", "█" } },
	{ "20S401DA1", &renewing, BYTES("\fab"), .rows = { "a█", "█b" }, .udf = ESC "C" },

	{ "ESCPOS", &row_end, BYTES(US "$\x14\1xy"), .rows = { TO_18 " x\ny", "y" TO_18 "x" } },
	{ "ESCPOS", &font, BYTES("\v" ESC "t\0\xd5" ESC "t\x13"), .rows = { "╒", "€" } },
	{ "ESCPOS", &redefining, BYTES(USER_SET "AA\5" BLOCK "AB" ESC "&\1AA\5" BLANK),
	  .rows = { "█B", " B" } },
};

/* Take the last pattern down, have the driver reset the module, and wait until it has. */
static void start_afresh(struct check *check)
{
	must(vfd_printf(check->vfd, ESC "[0p" ESC "[LI") ?: vfd_sync(check->vfd));
}

static void send_bytes(struct check *check, const char *bytes, size_t len)
{
	while (len--) {
		u16 word = (u8)*bytes++;
		int err = check->port->send(check->port, &word, 1);

		if (err)
			fail(STATUS_FAILED, "cannot send to the module: %s", strerror(-err));
	}
}

static void send_reading(struct check *check, const struct reading *reading)
{
	const char *code;

	for (code = "abcdefghijklmnopaq"; reading->udf && *code; code++) {
		send_bytes(check, reading->udf, strlen(reading->udf));
		send_bytes(check, code, 1);
		send_bytes(check, PACKED_BLOCK, strlen(PACKED_BLOCK));
	}
	send_bytes(check, reading->bytes, reading->len);
}

static enum answer ask_about(struct check *check, const struct reading *reading, int which)
{
	if (reading->point->question)
		return ask(check, reading->point->question);

	draw_rows(check, reading->rows[which]);
	return ask(check, which ? "Or does the glass show this?" : "Does the glass show this?");
}

static void settle(struct check *check, const struct reading *reading)
{
	const struct point *point = reading->point;
	enum answer answer;
	int which;

	start_afresh(check);
	send_reading(check, reading);

	answer = ask_about(check, reading, 0);
	which = answer == ANSWER_NO;
	if (which)
		answer = reading->rows[1] ? ask_about(check, reading, 1) : ANSWER_YES;
	note(check, answer, cure_for(check->model, SYMPTOM_OTHER), "reading: %s %s",
	     point->subject, answer == ANSWER_YES ? point->means[which] :
			     answer == ANSWER_NO ? "fits neither" : "is open");
}

void settle_readings(struct check *check)
{
	const struct reading *each;
	bool begun = false;

	for (each = readings; each < readings + ARRAY_SIZE(readings) && !check->ended; each++) {
		if (strcasecmp(each->model, check->model->name) ||
		    (each->point->glyphs && !check->vfd->slots))
			continue;
		if (!check->port) {
			fputs("The datasheet's two readings were not told apart.\n",
			      report_of(check));
			puts("\nThe driver hides how the module reads its datasheet. To find out,");
			puts("check again with no kernel driver: vfdctl check -d MODEL:DEVICE");
			return;
		}
		if (!begun) {
			puts("\nThe datasheet leaves the rest open, so no is a good answer too.");
			override_settings(check, &(struct vfd_place){ .page = 1 });
		}
		begun = true;
		settle(check, each);
	}
	if (begun)
		start_afresh(check);
}
