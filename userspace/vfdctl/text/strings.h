/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Texts, and where they come from.
 */
#ifndef VFDCTL_STRINGS_H
#define VFDCTL_STRINGS_H

#include "../vfdctl.h"

/* This character and the next 15 print the user's glyphs. */
#define FIRST_GLYPH_CHAR	0xe000

/* This character and the next 255 print the codes of the chosen ROM table. */
#define FIRST_ROM_CHAR		0xe100

/* text.c */
struct text {
	char *bytes;
	size_t len;
};

struct text text_of(const char *string);
void text_add(struct text *text, const char *bytes, size_t len);
size_t next_char(const char *text, size_t len, u32 *ch);
void text_add_char(struct text *text, u32 ch);
VFD_PRINTF(2, 3) void text_printf(struct text *text, const char *format, ...);
bool starts_with(struct text text, const char *bytes, size_t len);
void drop_byte_order_marks(struct text *text);
struct text trim_start(struct text text);
struct text trim_end(struct text text);
bool next_line(struct text *rest, struct text *line);
const char *printable(struct text text);

/* frame.c */
void print_frame(struct vfd *vfd, const char *title, struct text screen);
struct text read_screen(struct vfd *vfd);

/* input.c */
const char *marked_encoding(struct text text);
bool load_file(const char *path, struct text *text);
struct text read_file(const char *path);
struct text read_text(const struct args *args, int first_word);

/* stream.c */
#define LONGEST_LINE	8191

/* A command that reads numbers sets this, so that input with many odd bytes is refused too. */
extern bool wants_numbers;

bool read_line(struct text *line, bool cr_ends);

#endif
