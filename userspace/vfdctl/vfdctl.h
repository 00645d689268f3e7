/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What vfdctl's files share. A function here that fails ends the program.
 */
#ifndef VFDCTL_H
#define VFDCTL_H

#include <ctype.h>
#include <errno.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <vfd.h>

#include "macros.h"

enum status {
	STATUS_OK,
	STATUS_FAILED,
	STATUS_USAGE,		/* or wrong input */
	STATUS_NO_DISPLAY,
	STATUS_DENIED,
	STATUS_CANCELLED,	/* nothing was chosen from a menu */
};

/* Each option is the text that was given for it, "" for a switch, or %NULL. */
struct args {
	const char *alert, *align, *all, *baud, *big, *blocks, *code_page, *column, *display, *dots;
	const char *escape, *escapes, *file, *fit, *follow, *font, *for_seconds, *format;
	const char *glyph_slots, *help, *hold, *json, *label, *make, *max, *models, *no_bidi, *once;
	const char *page, *parity, *percent, *popup, *root, *row, *scroll, *seconds, *settings;
	const char *keys, *range, *selected, *timeout, *title, *version, *width, *wrap;
	char **words;
	int count;
	char **dashes;		/* the first of the words that stood after a -- */
	const char **all_keys;	/* every --keys */
	int nr_keys;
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
int run_keys(const struct args *args);
int run_list(const struct args *args);
int run_menu(const struct args *args);
int run_monitor(const struct args *args);
int run_preview(const struct args *args);
int run_print(const struct args *args);
int run_restore(const struct args *args);
int run_save(const struct args *args);
int run_serve(const struct args *args);
int run_set(const struct args *args);
int run_show(const struct args *args);
int run_simulate(const struct args *args);

/* commands/ */
struct vfd *open_to_set(const struct args *args);
void restore_saved(struct vfd *vfd, const char *label);

/* simulate/preview.c */
struct vfd *preview_open(const char *name);
struct vfd *preview_open_like(struct vfd *vfd);
void preview_close(struct vfd *vfd, const struct args *args);
void list_models(void);

/* cleaner.c */
void start_cleaner(void (*clean)(void));

/* options.c */
#define MOST_POPUP_MS	3600000

extern const struct vfd_place pattern_popup;
struct vfd_place place_from(struct vfd *vfd, const struct args *args);
void tie_place(struct vfd_place *place, const struct args *args);

/* common.c */
_Noreturn void quit(enum status status);
VFD_PRINTF(2, 3) _Noreturn void fail(enum status status, const char *format, ...);
enum status status_for(int error);
_Noreturn void fail_as_library(int error);
void must(int result);
void must_show(struct vfd *vfd, int result);
void *must_have(const void *pointer);
unsigned int parse_number(const char *what, const char *text, unsigned int low, unsigned int high);
unsigned int parse_word(const char *what, const char *text, const char *words);
u64 now_ms(void);

struct vfd *open_display(const struct args *args);
struct vfd *open_lasting(const struct args *args, const char *reason);
bool has_backend(struct vfd *vfd, const char *backend);
const char *get(struct vfd *vfd, const char *name);
int drop_display(struct vfd *vfd);
int close_display(struct vfd *vfd, const struct args *args);

int catch_signals(void);
bool is_stopped(void);
bool wait_for(int fd, short events, int timeout_ms);
bool wait_while_present(int fd);

#endif
