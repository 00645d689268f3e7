/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What vfdctl's files share. A function here that fails ends the program.
 */
#ifndef VFDCTL_H
#define VFDCTL_H

#include "internal.h"

enum status {
	STATUS_OK,
	STATUS_FAILED,
	STATUS_USAGE,		/* or wrong input */
	STATUS_NO_DISPLAY,
	STATUS_DENIED,
};

/* Each option is the text that was given for it, "" for a switch, or %NULL. */
struct args {
	const char *align, *baud, *big, *blocks, *code_page, *column, *display, *dots, *escape;
	const char *file, *follow, *font, *format, *glyph_slots, *help, *hold, *json, *label, *max;
	const char *models, *no_bidi, *once, *parity, *percent, *popup, *root, *row, *scroll;
	const char *seconds, *settings, *version, *width, *wrap;
	char **words;
	int count;
};

/* The commands, which return an &enum status. */
int run_attach(const struct args *args);
int run_bar(const struct args *args);
int run_bars(const struct args *args);
int run_bridge(const struct args *args);
int run_chart(const struct args *args);
int run_check(const struct args *args);
int run_clear(const struct args *args);
int run_clock(const struct args *args);
int run_doctor(const struct args *args);
int run_get(const struct args *args);
int run_glyph(const struct args *args);
int run_list(const struct args *args);
int run_preview(const struct args *args);
int run_print(const struct args *args);
int run_restore(const struct args *args);
int run_save(const struct args *args);
int run_set(const struct args *args);
int run_show(const struct args *args);
int run_simulate(const struct args *args);

/* common.c */
VFD_PRINTF(2, 3) _Noreturn void fail(enum status status, const char *format, ...);
enum status status_for(int error);
_Noreturn void fail_as_library(int error);
void must(int result);
void *must_have(const void *pointer);
unsigned int parse_number(const char *what, const char *text, unsigned int low, unsigned int high);

struct vfd *open_display(const struct args *args);
bool is_direct(const struct args *args);
const char *get(struct vfd *vfd, const char *name);
int close_display(struct vfd *vfd, const struct args *args);

void catch_signals(void);
bool is_stopped(void);
bool wait_for(int fd, short events, int timeout_ms);
bool wait_while_present(int fd);

/* text.c. A text may hold NUL, which prints glyph 0. */
struct text {
	char *bytes;
	size_t len;
};

struct text text_of(const char *string);
void text_add(struct text *text, const char *bytes, size_t len);
void text_add_char(struct text *text, u32 ch);
VFD_PRINTF(2, 3) void text_printf(struct text *text, const char *format, ...);
bool starts_with(struct text text, const char *bytes, size_t len);
void drop_byte_order_marks(struct text *text);
struct text trim_start(struct text text);
struct text trim_end(struct text text);
bool next_line(struct text *rest, struct text *line);
const char *printable(struct text text);

/* input.c */
const char *wide_encoding(struct text text);
struct text read_file(const char *path);
struct text read_text(const struct args *args, int first_word);

/* stream.c */
bool read_line(struct text *line);
void follow_values(const char *(*draw)(void *data, char *line), void *data);

/* values.c */
const char *parse_value(const char *what, const char *text, double whole, double *value);
void must_be_right(const char *problem);
double parse_max(const struct args *args);

/* settings.c */
struct text list_values(struct vfd *vfd, bool facts);
void need_lasting_settings(const struct args *args);

/* layout.c */
enum align { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

/**
 * struct layout - where text goes
 * @vfd: The display.
 * @columns: Its width.
 * @rows: Its height.
 * @slots: Its glyph slots.
 * @tables: The ROM tables that its font setting lets it use.
 * @nr_tables: How many.
 * @rom: The encoding is not UTF-8, and each byte takes a cell.
 * @wraps: A line that is too long would spill into the next row.
 * @clips: It would lose its end.
 * @row: The first row to write, counted from 1; 0 replaces the whole screen.
 * @column: Where each row's field starts, counted from 1; 0 uses no fields.
 * @width: The cells that a row of the text has.
 * @align: Within those.
 * @popup_ms: How long it covers the screen; 0 writes on the screen itself.
 * @word_wrap: Break long lines at words.
 * @bidi: Put right-to-left text into reading order.
 */
struct layout {
	struct vfd *vfd;
	unsigned int columns, rows, slots;
	const struct vfd_rom * const *tables;
	unsigned int nr_tables;
	bool rom, wraps, clips;

	unsigned int row, column, width;
	enum align align;
	unsigned int popup_ms;
	bool word_wrap, bidi;
};

struct layout layout_for(struct vfd *vfd, const struct args *args, enum align align);
void need_utf8(const struct layout *layout, const char *what);
int rows_left(const struct layout *layout);
struct text layout_rows(const struct layout *layout, struct text text);
void layout_put(const struct layout *layout, struct text rows, unsigned int flags);
void layout_print(const struct layout *layout, struct text text, unsigned int flags);

/* cells.c */
unsigned int count_cells(const struct layout *layout, struct text line);
struct text as_taken(const struct layout *layout, struct text line);
struct text cut_to(const struct layout *layout, struct text line, unsigned int cells);

/* shapes.c. The characters that are to have the glyph slots of one screen. */
struct shapes {
	const struct layout *layout;
	u32 drawn[VFD_MAX_SLOTS];
	unsigned int count;
};

bool can_show(const struct layout *layout, u32 ch);
bool take_shape(struct shapes *shapes, u32 ch);
void choose_steps(const struct layout *layout, const wchar_t *all, const wchar_t *wanted,
		  u32 *steps);

/* digits.c */
const char *add_big_digits(struct text *out, const struct layout *layout, struct text line,
			   int most_rows);

/* preview.c */
struct vfd *preview_open(const char *name);
void preview_close(struct vfd *vfd, const struct args *args);

#endif
