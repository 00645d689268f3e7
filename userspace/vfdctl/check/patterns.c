// SPDX-License-Identifier: GPL-2.0
/*
 * What the owner is shown through the driver, as any program would show it.
 */

#include <wchar.h>

#include "check.h"

#define SAMPLE_SIZE	8U

/* No two cells of a column, and no two of a row, are alike. */
static const char * const row_texts[VFD_MAX_ROWS] = {
	"ABCDEFGHIJKLMNOPQRST", "abcdefghijklmnopqrst", "0123456789UVWXYZ+-=?",
	"uvwxyz<>()!%&/:;,.'*",
};

/* Two sets of letters that are in no module's first table, and are not symmetrical. */
static const wchar_t * const drawn_letters[] = {
	L"ŁĘĄŚĆŃŹŻŐŰŘŠŽČŇĚ", L"łęąśćńźżőűřšžčňě",
};

/* Give @place's screen plain settings. A refresh would mend a fault before the owner saw it. */
void override_settings(struct check *check, const struct vfd_place *place)
{
	const char * const settings[][2] = {
		{ "font", check->model->tables[0]->name }, { "country", "usa" }, { "test", "off" },
		{ "brightness", "100" }, { "cursor", "off" }, { "marks", "" }, { "blink_ms", "0" },
		{ "idle_timeout_s", "0" }, { "refresh_ms", "0" },
	};
	unsigned int i;

	/* Only some modules have a country or marks. */
	for (i = 0; i < ARRAY_SIZE(settings); i++) {
		if (vfd_get(check->vfd, settings[i][0]))
			must(vfd_override(check->vfd, place, settings[i][0], settings[i][1]));
	}
}

static void set(struct check *check, const char *name, const char *value)
{
	must(vfd_override(check->vfd, &pattern_popup, name, value) ?: vfd_sync(check->vfd));
}

static void show(struct check *check, const char *text)
{
	must(vfd_put(check->vfd, &pattern_popup, text) ?: vfd_sync(check->vfd));
}

static void show_and_free(struct check *check, struct text text)
{
	show(check, text.bytes);
	free(text.bytes);
}

/* The cursor stands after the word "Cursor". */
static void show_cursor(struct check *check, enum vfd_caret style)
{
	const struct vfd_place place = { .popup_ms = MOST_POPUP_MS, .row = 1, .column = 7 };

	must(vfd_cursor(check->vfd, &place, style) ?: vfd_sync(check->vfd));
}

/* Add the character for @cell, after a line end if it is the first of a later row. */
static void add_cell(struct text *text, const struct check *check, unsigned int cell, u32 ch)
{
	if (cell && cell % check->model->columns == 0)
		text_add_char(text, '\n');
	text_add_char(text, ch);
}

static enum answer ask_about_screen(struct check *check, const char *question)
{
	struct text screen = read_screen(check->vfd);

	draw_rows(check, screen.bytes);
	free(screen.bytes);
	return ask(check, question);
}

static void judge(struct check *check, enum answer answer, enum symptom symptom,
		  const char *subject, const char *detail)
{
	note(check, answer, cure_for(check->model, symptom), "%s%s", subject, detail);
}

/* Show a letter in every cell. If not 0, @first and @last replace the ends of each row. */
static void fill_cells(struct check *check, char first, char last)
{
	unsigned int columns = check->model->columns, cell;
	struct text text = {};

	for (cell = 0; cell < vfd_model_cells(check->model); cell++) {
		const char *row = row_texts[cell / columns];
		unsigned int column = cell % columns;
		char end = !column ? first : column == columns - 1 ? last : 0;

		add_cell(&text, check, cell, end ?: row[column % strlen(row)]);
	}
	show_and_free(check, text);
}

/* If plain text is wrong, every later pattern would be too, so the check then ends. */
static void check_text(struct check *check)
{
	static const char * const symptoms[] = {
		[SYMPTOM_DARK] = "nothing is lit",
		[SYMPTOM_REVERSED] = "it runs from right to left",
		[SYMPTOM_MISPLACED] = "rows or letters are missing, or in other places",
		[SYMPTOM_GARBLED] = "there are other characters",
		[SYMPTOM_HALF] = "only the left half is right",
	};
	const struct vfd_model *model = check->model;
	bool has_halves = model->halves && model->rows == 1 && model->columns == VFD_HALVED_COLUMNS;
	enum answer answer;
	int symptom;

	fill_cells(check, 0, 0);
	answer = ask_about_screen(check,
				  "Does the glass show this, in order, with no cell to spare?");
	if (answer != ANSWER_NO) {
		judge(check, answer, SYMPTOM_OTHER, "every cell, in order", "");
		return;
	}

	symptom = choose(check, "Which is nearest?", symptoms, ARRAY_SIZE(symptoms) - !has_halves);
	if (symptom == ANSWER_SKIP)
		judge(check, answer, SYMPTOM_GARBLED, "every cell, in order", "");
	else
		judge(check, answer, symptom, "every cell, in order: ", symptoms[symptom]);
	check->ended = true;
}

/* Datasheets are least clear on what follows a row's last cell. */
static void check_row_ends(struct check *check)
{
	fill_cells(check, 0, '*');
	fill_cells(check, '+', '*');
	judge(check, ask_about_screen(check, "Does the glass show this, with new ends?"),
	      SYMPTOM_OTHER, "the ends of the rows", "");
}

static void check_dots(struct check *check)
{
	set(check, "test", "all-on");
	judge(check, ask(check, "\nIs every dot of every cell lit?"), SYMPTOM_DOTS,
	      "every dot", "");
	set(check, "test", "off");
}

/* The levels go from the brightest down. The owner sees each change just after answering. */
static void check_levels(struct check *check)
{
	const char *question = "\nIs the text bright, and evenly so?";
	const char *last = "Is it dark now?";
	bool backlit = check->model->backlit;
	int level;

	if (backlit)
		question = "\nIs the backlight on?";
	if (atoi(get(check->vfd, "backlight")))
		last = "Is the backlight off now, with the text still there?";
	fill_cells(check, 0, 0);
	for (level = check->model->nr_levels - 1; level >= -1 && !check->ended; level--) {
		char percent[8];

		sprintf(percent, "%u", level < 0 ? 0 : check->model->levels[level]);
		set(check, "brightness", percent);
		judge(check, ask(check, level < 0 ? last : question),
		      backlit ? SYMPTOM_LIGHT : SYMPTOM_LEVEL, "brightness ", percent);
		question = "Did it just get dimmer?";
	}
	set(check, "brightness", "100");
}

static void check_cursors(struct check *check)
{
	static const char * const kinds[][2] = {
		{ "on", "Is a steady cursor, a line or a block, next after the text?" },
		{ "blink", "Does the cursor blink now?" },
	};
	unsigned int i;

	show(check, "Cursor");
	draw_rows(check, "Cursor_");
	for (i = 0; i < ARRAY_SIZE(kinds) && !check->ended; i++) {
		show_cursor(check, i ? VFD_BLINKING : VFD_STEADY);
		judge(check, ask(check, kinds[i][1]), SYMPTOM_OTHER, "cursor ", kinds[i][0]);
	}
	show_cursor(check, VFD_HIDDEN);
}

static void check_marks(struct check *check)
{
	if (!vfd_get(check->vfd, "marks"))
		return;

	show(check, "Marks");
	set(check, "marks", "0,2-3");
	judge(check, ask(check, "\nAre the triangles of columns 1, 3 and 4 lit, and no others?"),
	      SYMPTOM_OTHER, "marks", "");
	set(check, "marks", "");
}

/* The second set redefines slots that are on view, a case on which datasheets are unclear. */
static void check_glyphs(struct check *check)
{
	unsigned int count = min(check->vfd->slots, vfd_model_cells(check->model)), i, cell;

	for (i = 0; i < ARRAY_SIZE(drawn_letters) && count && !check->ended; i++) {
		struct text text = {};

		for (cell = 0; cell < count && drawn_letters[i][cell]; cell++)
			add_cell(&text, check, cell, drawn_letters[i][cell]);
		show_and_free(check, text);
		judge(check, ask_about_screen(check, "Does the glass show this, with each accent?"),
		      SYMPTOM_GLYPHS, "glyphs", i ? ", drawn again" : "");
	}
}

/*
 * Is @code a good sample of @table? It must differ from the same code in the earlier
 * tables, not be a glyph slot's, and take one cell of a terminal.
 */
static bool is_telling(const struct vfd_model *model, unsigned int table, u8 code)
{
	u32 ch = vfd_model_char(model, table, 0, code);

	if (ch <= 0xa0 || ch == 0xad || ch == VFD_REPLACEMENT_CHAR || wcwidth(ch) != 1)
		return false;
	if (model->slot_bytes && memchr(model->slot_bytes, code, model->nr_slots))
		return false;
	while (table--) {
		if (ch == vfd_model_char(model, table, 0, code))
			return false;
	}
	return true;
}

/* Pick codes from all over a table. If only its ASCII is known, pick where ROMs often differ. */
static struct text sample_of(const struct check *check, unsigned int table)
{
	unsigned int count = 0, size, code, i;
	struct text text = {};
	u8 codes[0x80];

	for (code = 0x80; code <= 0xff; code++) {
		if (is_telling(check->model, table, code))
			codes[count++] = code;
	}
	if (!count)
		count = sprintf((char *)codes, "#$@[]^`|");

	size = min(count, SAMPLE_SIZE);
	for (i = 0; i < size; i++)
		add_cell(&text, check, i, FIRST_ROM_CHAR + codes[i * count / size]);
	return text;
}

static void check_fonts(struct check *check)
{
	unsigned int table;

	for (table = 0; table < check->model->nr_tables && !check->ended; table++) {
		const char *name = check->model->tables[table]->name;
		enum answer answer;

		set(check, "font", name);
		show_and_free(check, sample_of(check, table));
		answer = ask_about_screen(check, "Does the glass show this, in any style?");

		/* An LCD has only one ROM. A mismatch is a fault only for the user's font. */
		if (check->model->backlit && table && answer == ANSWER_NO &&
		    strcmp(name, check->font))
			judge(check, ANSWER_YES, SYMPTOM_FONT, "the ROM is not ", name);
		else
			judge(check, answer, SYMPTOM_FONT, "font ", name);
	}
	set(check, "font", check->model->tables[0]->name);
}

void show_patterns(struct check *check)
{
	static void (* const steps[])(struct check *check) = {
		check_text, check_row_ends, check_dots, check_levels, check_cursors, check_marks,
		check_glyphs, check_fonts,
	};
	unsigned int i;

	override_settings(check, &pattern_popup);
	for (i = 0; i < ARRAY_SIZE(steps) && !check->ended; i++)
		steps[i](check);
}
