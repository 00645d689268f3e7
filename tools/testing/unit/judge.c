// SPDX-License-Identifier: GPL-2.0
#include <locale.h>
#include <wctype.h>

#include "judge.h"

#define BOTTOM_ROW	0x1fULL
#define MAX_STEPS	64

static char complaint[512];

static bool is_user_glyph(u32 ch)
{
	return ch - VFD_USER_GLYPH_BASE < VFD_USER_GLYPHS;
}

/* The seven rows on which the cell's character belongs. With font=a02, letters are a row lower. */
static __u64 letter_dots(const struct rig *rig, unsigned int cell)
{
	struct vmod_cell got = vmod_cell(&rig->vmod, cell);
	unsigned int font = rig->loop.view.settings.font;
	u32 ch = rig->loop.view.chars[cell];

	ch = ch & VFD_RAW ? vfd_text_unicode(rig->model, ch) : ch;
	if (got.kind != VMOD_CELL_GLYPH || font == VFD_FONT_AUTO ||
	    strcmp(rig->model->tables[font - 1]->name, "a02") || is_user_glyph(ch) ||
	    (ch >= L'▀' && ch <= L'▟') || ch == L'⚌')
		return got.dots;
	return (got.dots << 5 | got.eighth_row) & VMOD_ALL_DOTS;
}

const char *glass_text(const struct rig *rig)
{
	static char text[VFD_MAX_READ];
	const struct vmod *m = &rig->vmod;
	size_t len = 0;

	for (unsigned int cell = 0; cell < m->cells; cell++) {
		u32 ch = vmod_dots_char(letter_dots(rig, cell));

		len += vfd_utf8_encode(ch ?: VFD_REPLACEMENT_CHAR, text + len);
		if (!((cell + 1) % m->config.columns))
			text[len++] = '\n';
	}
	text[len] = '\0';
	return text;
}

static __attribute__((__format__(printf, 2, 3)))
const char *complain(const struct rig *rig, const char *format, ...)
{
	char reason[128], *newline;
	va_list args;

	va_start(args, format);
	vsnprintf(reason, sizeof(reason), format, args);
	va_end(args);

	scnprintf(complaint, sizeof(complaint), "%s, readings %#x: %s; it shows |%s",
		  rig->wiring->name, rig->vmod.config.readings, reason, glass_text(rig));
	while ((newline = strchr(complaint, '\n')))
		*newline = '|';
	return complaint;
}

/* The virtual modules' name for one of the model's tables. */
static enum vmod_table table_of(const struct rig *rig, unsigned int index)
{
	enum vmod_table table = 0;

	/* An LCD has one ROM, whatever the driver is told. */
	if (rig->model->backlit)
		return rig->vmod.state.table;

	while (strcmp(vmod_table_name(table), rig->model->tables[index]->name))
		table++;
	return table;
}

/* The character that @cell is to show; U+FFFD for a ROM byte that is not known. */
static u32 wanted_char(const struct rig *rig, unsigned int cell)
{
	u32 ch = rig->loop.view.chars[cell];
	enum vmod_table table;

	if (!(ch & VFD_RAW))
		return ch;

	/* The drivers may trust less of a table than the virtual module draws. */
	if (vfd_text_unicode(rig->model, ch) == VFD_REPLACEMENT_CHAR)
		return VFD_REPLACEMENT_CHAR;

	table = table_of(rig, vfd_raw_table(ch));
	return vmod_rom_char(rig->vmod.config.model, table, vfd_raw_country(ch), (u8)ch) ?:
	       VFD_REPLACEMENT_CHAR;
}

/* Returns whether a glyph slot could show @ch. */
static bool shape_of(const struct rig *rig, u32 ch, __u64 *dots)
{
	if (!is_user_glyph(ch))
		return vmod_char_dots(vfd_char_fold(ch), dots);

	*dots = vmod_dots_of_rows(rig->loop.view.glyphs[ch - VFD_USER_GLYPH_BASE].rows);
	return rig->loop.view.defined & BIT(ch - VFD_USER_GLYPH_BASE);
}

static bool draws_cursor_in(const struct rig *rig, unsigned int cell)
{
	const struct vfd_view *view = &rig->loop.view;

	return view->cursor && view->cursor_lit && view->cursor_cell == cell &&
	       !rig->vmod.state.cursor;
}

static bool is_marked(__u64 dots, __u64 plain)
{
	return dots != plain && (dots == (plain | BOTTOM_ROW) || dots == (plain ^ VMOD_ALL_DOTS));
}

/* By the C library's tables, not the engine's. */
static u32 other_case(u32 ch)
{
	static locale_t locale;

	locale = locale ?: newlocale(LC_CTYPE_MASK, "C.UTF-8", NULL);
	return towlower_l(ch, locale) == ch ? towupper_l(ch, locale) : towlower_l(ch, locale);
}

static bool dots_show(__u64 dots, u32 ch)
{
	return vmod_dots_show(dots, ch) || vmod_dots_show(dots, vfd_char_fold(ch));
}

/* Whether @dots are @ch or one of its bases, in its own case or in the other. */
static bool dots_read_as(__u64 dots, u32 ch, bool recased)
{
	for (; ch; ch = vfd_char_base(ch)) {
		if (dots_show(dots, recased ? other_case(ch) : ch))
			return true;
	}
	return false;
}

/* A cursor is drawn on the nearest shape that there is. */
static bool shows_cursor(const struct rig *rig, __u64 dots, u32 ch)
{
	__u64 plain;

	while (ch && !shape_of(rig, ch, &plain))
		ch = vfd_char_base(ch);
	if (!ch || vfd_char_fold(ch) == ' ' || !rig->model->nr_slots)
		return vmod_dots_show(dots, '_');
	return is_marked(dots, plain);
}

enum shown judge_cell(const struct rig *rig, unsigned int cell)
{
	struct vmod_cell got = vmod_cell(&rig->vmod, cell);
	u32 raw = rig->loop.view.chars[cell], ch = wanted_char(rig, cell);
	__u64 dots;
	bool drawable = shape_of(rig, ch, &dots);

	got.dots = letter_dots(rig, cell);
	if (got.underline)
		return SHOWN_WRONG;
	if (draws_cursor_in(rig, cell) && shows_cursor(rig, got.dots, ch))
		return SHOWN_CURSOR;

	if (raw & VFD_RAW && ch == VFD_REPLACEMENT_CHAR && got.kind != VMOD_CELL_GLYPH &&
	    got.code == (u8)raw && got.table == table_of(rig, vfd_raw_table(raw)))
		return SHOWN_TRUE;
	if ((drawable && got.dots == dots) || dots_show(got.dots, ch))
		return SHOWN_TRUE;
	if (dots_read_as(got.dots, ch, false) || dots_read_as(got.dots, ch, true))
		return SHOWN_READABLE;
	if (vfd_char_standin(ch) && vmod_dots_show(got.dots, vfd_char_standin(ch)))
		return SHOWN_STANDIN;

	return vmod_dots_show(got.dots, '?') ? SHOWN_QUESTION : SHOWN_WRONG;
}

const char *verdicts(const struct rig *rig, unsigned int count)
{
	static char text[VMOD_MAX_CELLS + 1];

	for (unsigned int cell = 0; cell < count; cell++)
		text[cell] = "=-~?_!"[judge_cell(rig, cell)];
	text[count] = '\0';
	return judge(rig) ?: text;
}

/* Slots with different shapes in view. The other half of a blink may hold one more. */
static unsigned int slots_in_use(const struct rig *rig)
{
	unsigned int count = rig->loop.view.cursor == VFD_CURSOR_BLINK && !rig->vmod.state.cursor;
	__u64 shapes[VMOD_MAX_CELLS];

	for (unsigned int cell = 0, i; cell < rig->vmod.cells; cell++) {
		struct vmod_cell got = vmod_cell(&rig->vmod, cell);

		got.dots = got.dots << 5 | got.eighth_row;
		shapes[cell] = got.kind == VMOD_CELL_GLYPH ? got.dots : U64_MAX;
		for (i = 0; shapes[i] != shapes[cell];)
			i++;
		count += got.kind == VMOD_CELL_GLYPH && i == cell;
	}
	return count;
}

static bool is_on_glass(const struct rig *rig, u32 ch)
{
	for (unsigned int cell = 0; cell < rig->vmod.cells; cell++) {
		if (dots_show(letter_dots(rig, cell), ch))
			return true;
	}
	return false;
}

/* Moving text keeps a letter's other case rather than flip it. */
static bool may_keep_case(const struct rig *rig, unsigned int cell, u32 ch)
{
	return rig->loop.view.moving && dots_read_as(letter_dots(rig, cell), ch, true);
}

static const char *judge_cells(const struct rig *rig)
{
	bool slot_free = slots_in_use(rig) < rig->model->nr_slots;

	for (unsigned int cell = 0; cell < rig->vmod.cells; cell++) {
		enum shown shown = judge_cell(rig, cell);
		u32 ch = wanted_char(rig, cell);
		char standin = vfd_char_standin(ch);
		__u64 dots;

		if (shown == SHOWN_WRONG)
			return complain(rig, "cell %u is not %#x", cell, ch);
		if (shown == SHOWN_CURSOR)
			continue;

		if (slot_free && draws_cursor_in(rig, cell))
			return complain(rig, "no cursor in cell %u", cell);
		if (slot_free && shown != SHOWN_TRUE && shape_of(rig, ch, &dots) &&
		    !may_keep_case(rig, cell, ch))
			return complain(rig, "%#x in cell %u lacks a slot that is free", ch, cell);
		if (shown == SHOWN_STANDIN && vfd_char_other_case(ch) &&
		    is_on_glass(rig, other_case(ch)))
			return complain(rig, "%#x in cell %u is not its other case", ch, cell);

		/* Some ROMs lack these two, and national sets more. */
		if (shown == SHOWN_QUESTION && standin && !strchr("\\~", standin) &&
		    !rig->vmod.state.country)
			return complain(rig, "%#x in cell %u is without its stand-in", ch, cell);
	}
	return NULL;
}

static const char *judge_all_cells(const struct rig *rig, __u64 dots)
{
	for (unsigned int cell = 0; cell < rig->vmod.cells; cell++) {
		if (vmod_lit_dots(&rig->vmod, cell) != dots)
			return complain(rig, "cell %u is not all %s", cell, dots ? "lit" : "dark");
	}
	return NULL;
}

const char *judge_glass(const struct rig *rig)
{
	const struct vfd_view *view = &rig->loop.view;
	const struct vfd_settings *settings = &view->settings;
	bool self_test = settings->test == VFD_TEST_SELF;
	struct vmod_glass glass;

	vmod_glass(&rig->vmod, &glass);
	if (rig->loop.panel.deaf_until_ms)
		return NULL;
	if (glass.self_test != self_test)
		return complain(rig, "the self-test is %s", glass.self_test ? "on" : "off");
	if (glass.self_test)
		return NULL;

	if (rig->port.lines & BIT(VFD_LINE_BACKLIGHT) && glass.unlit == view->backlight)
		return complain(rig, "the backlight is %s", glass.unlit ? "off" : "on");

	if (!view->level) {
		if (glass.cursor || glass.marks)
			return complain(rig, "a cursor or mark is lit in the dark");
		return judge_all_cells(rig, 0);
	}

	if (glass.brightness != rig->model->levels[view->level - 1] || glass.blink_ms)
		return complain(rig, "the brightness is %u, blinking at %u ms", glass.brightness,
				glass.blink_ms);
	if (settings->test == VFD_TEST_ALL_ON)
		return judge_all_cells(rig, VMOD_ALL_DOTS);

	if (glass.marks != settings->marks)
		return complain(rig, "the marks are %#llx, not %#llx", glass.marks,
				settings->marks);
	if (glass.cursor &&
	    (glass.cursor != view->cursor || glass.cursor_cell != view->cursor_cell))
		return complain(rig, "cursor %u is in cell %d", glass.cursor, glass.cursor_cell);
	if (settings->font != VFD_FONT_AUTO && glass.table != table_of(rig, settings->font - 1))
		return complain(rig, "the table is %s", vmod_table_name(glass.table));

	return judge_cells(rig);
}

const char *judge(const struct rig *rig)
{
	const struct vmod_fault *fault = &rig->vmod.faults.first;

	if (rig->vmod.faults.count)
		return complain(rig, "fault: %s (%#x)", fault->text, fault->value);
	return judge_glass(rig);
}

/* All that one cell showed, from before an update to after it. */
struct history {
	__u64 dots[MAX_STEPS];
	unsigned int last;
};

static void record(struct rig *rig)
{
	struct history *history = rig->data;

	for (unsigned int cell = 0; cell < rig->vmod.cells; cell++, history++) {
		__u64 dots = vmod_lit_dots(&rig->vmod, cell);

		if (dots != history->dots[history->last] && history->last + 1 < MAX_STEPS)
			history->dots[++history->last] = dots;
	}
}

static bool may_pass(const struct history *histories, unsigned int cells, unsigned int cell,
		     __u64 dots)
{
	__u64 old = histories[cell].dots[0], new = histories[cell].dots[histories[cell].last];

	/* Its own glyph, half way to its new shape. */
	if (!dots || !((dots ^ old) & (dots ^ new)))
		return true;

	for (unsigned int i = 0; i < cells; i++) {
		if (dots == histories[i].dots[0] || dots == histories[i].dots[histories[i].last])
			return true;
	}
	return false;
}

/*
 * A letter has to go blank for a moment if it needs a slot that only a change of
 * table frees, or if the slots must make way for the ROM bytes that they hide.
 * So has one that two pages of an ESC/POS display have at different bytes.
 */
static bool must_blink(const struct rig *rig, const struct vfd_registers *old,
		       unsigned int old_slots)
{
	const struct vfd_registers *new = &rig->loop.panel.shadow.regs;

	return memcmp(old->slot_bytes, new->slot_bytes, sizeof(old->slot_bytes)) ||
	       (old->table != new->table && rig->wiring->model == &vfd_escpos) ||
	       ((old->table != new->table || old->country != new->country) &&
		old_slots + slots_in_use(rig) > rig->model->nr_slots);
}

/* Rather than go dark, a cell may show this while it waits for its glyph or table. */
static bool is_stopgap(u32 ch, __u64 dots)
{
	return vmod_dots_show(dots, isalnum(vfd_char_standin(ch)) ? vfd_char_standin(ch) : '?');
}

static const char *judge_histories(const struct rig *rig, const struct vfd_view *old,
				   const struct history *histories, bool may_blink)
{
	unsigned int columns = rig->model->columns;

	for (unsigned int cell = 0; cell < rig->vmod.cells; cell++) {
		const struct history *history = &histories[cell];
		unsigned int row = cell - cell % columns;

		if (history->last && history->dots[0] == history->dots[history->last] &&
		    !memcmp(old->chars + row, rig->loop.view.chars + row, columns * sizeof(u32)) &&
		    !may_blink)
			return complain(rig, "cell %u flickered in a row that stays", cell);

		for (unsigned int step = 1; step < history->last; step++) {
			if (!may_pass(histories, rig->vmod.cells, cell, history->dots[step]) &&
			    !is_stopgap(rig->loop.view.chars[cell], history->dots[step]))
				return complain(rig, "cell %u showed %#x on the way", cell,
						vmod_dots_char(history->dots[step]));
		}
	}
	return NULL;
}

const char *judge_update(struct rig *rig)
{
	static struct history histories[VMOD_MAX_CELLS];
	bool steady = rig->loop.panel.state == VFD_PANEL_TEXT;
	const struct vfd_registers old_regs = rig->loop.panel.shadow.regs;
	unsigned int old_slots = slots_in_use(rig);
	struct vfd_view old = rig->loop.view;
	u32 old_chars[VMOD_MAX_CELLS];
	bool may_blink;
	int err;

	for (unsigned int cell = 0; cell < rig->vmod.cells; cell++) {
		histories[cell].dots[0] = vmod_lit_dots(&rig->vmod, cell);
		histories[cell].last = 0;
	}

	old.chars = memcpy(old_chars, old.chars, rig->vmod.cells * sizeof(*old_chars));
	rig->watch = record;
	rig->data = histories;
	err = rig_update(rig);
	rig->watch = NULL;

	if (err && err != -EINPROGRESS)
		return complain(rig, "%s", strerror(-err));
	if (!steady || rig->loop.panel.state != VFD_PANEL_TEXT ||
	    old.resets != rig->loop.view.resets)
		return judge(rig);

	/* No row stays as the glass goes dark or fills with dots, or comes back. */
	may_blink = !old.level != !rig->loop.view.level ||
		    old.settings.test != rig->loop.view.settings.test ||
		    must_blink(rig, &old_regs, old_slots);

	return judge(rig) ?: judge_histories(rig, &old, histories, may_blink);
}
