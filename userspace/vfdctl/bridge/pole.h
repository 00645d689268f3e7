/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The state of an ESC/POS pole display, and the commands that each file implements.
 */
#ifndef BRIDGE_POLE_H
#define BRIDGE_POLE_H

#include "emulator.h"

enum { STX = 0x02, HOM = 0x0b, CLR = 0x0c, DLE = 0x10, CAN = 0x18, ESC = 0x1b, FS, GS, US = 0x1f };

/* What happens at an edge, in the order of US 01 to US 03. */
enum mode { OVERWRITE = 1, SCROLL_VERTICALLY, SCROLL_HORIZONTALLY };

#define POLE_COLUMNS	20
#define POLE_ROWS	2
#define MOST_MACRO	80

/**
 * struct window - the end of an ESC W whose length is in doubt
 * @state: Which of the two bytes that may still follow comes next.
 * @column: The first of them, once it has come.
 * @due_ms: When to stop waiting for the second.
 */
struct window {
	enum { WINDOW_DONE, WINDOW_WANTS_COLUMN, WINDOW_WANTS_ROW } state;
	u8 column;
	u64 due_ms;
};

/**
 * struct macro - bytes that the display keeps and replays
 * @state: %MACRO_FEEDING means that it plays, and the byte being taken is one of its own.
 * @bytes: Its bytes, with room for the US that ends the recording.
 * @len: How many bytes it has.
 * @at: The index of the next byte to play.
 * @letter_ms: The pause after each character.
 * @hold_ms: The pause at its end.
 * @due_ms: When the pause ends.
 */
struct macro {
	enum { MACRO_STILL, MACRO_RECORDING, MACRO_PLAYING, MACRO_FEEDING } state;
	u8 bytes[MOST_MACRO + 1];
	unsigned int len, at;
	unsigned int letter_ms, hold_ms;
	u64 due_ms;
};

/**
 * struct pole - the display's state
 * @emulator: What every protocol has.
 * @is_aures: A client has sent Aures' switch to ESC/POS. That outlasts ESC @.
 * @mode: What happens at an edge. ESC @ resets this and the fields after it.
 * @deselected: The bytes are for a printer on the same line.
 * @filled_row: The last byte printed a row's last cell.
 * @last_cell: The cell that was printed last, which an accent would join; or %NULL.
 * @point: What is to be lit beside the next character, or 0.
 * @country: The national set of ESC R.
 * @uses_glyphs: Codes that have a glyph print it.
 * @has_glyph: For each code, whether it has a glyph.
 * @defining: The code whose glyph ESC & brings next.
 * @last: The last code that this ESC & defines.
 * @height: The number of bytes that it sends for each column.
 * @line_for: The letter after ESC Q, while its text is being received; or 0.
 * @line: The text of ESC Q so far.
 * @line_len: The length of @line.
 * @midnight_ms: When the clock read 00:00:00, modulo 2 to the 64.
 * @shows_clock: The clock is on the screen.
 * @macro: The macro that is stored, and how far it has played.
 * @window: An ESC W that may not have ended.
 */
struct pole {
	struct emulator emulator;
	bool is_aures;

	enum mode mode;
	bool deselected;
	bool filled_row;
	struct cell *last_cell;
	char point;
	u8 country;
	bool uses_glyphs;
	bool has_glyph[256];
	u8 defining, last, height;

	u8 line_for;
	struct cell line[MOST_BANNER];
	unsigned int line_len;

	u64 midnight_ms;
	bool shows_clock;
	struct macro macro;
	struct window window;
};

static inline struct pole *to_pole(struct emulator *emulator)
{
	return container_of(emulator, struct pole, emulator);
}

/* A till may send a small number as its digit. */
static inline u8 number_of(u8 byte)
{
	return isdigit(byte) ? byte - '0' : byte;
}

/* pole-moves.c */
command_fn move_left, move_right, move_up, move_down, move_to_row_end, move_to_last_cell;
command_fn move_to, move_by_letter;

/* pole-text.c */
void take_text(struct emulator *emulator, u8 code);
void end_line(struct emulator *emulator);
command_fn start_line, define_glyphs, use_glyphs, forget_glyph;
command_fn select_page, select_page_by_letter, select_country, select_country_by_letter;

/* pole-time.c */
void check_clock(struct emulator *emulator);
bool macro_takes(struct emulator *emulator, u8 byte);
u64 pole_tick(struct emulator *emulator);
command_fn set_clock, show_clock, record_macro, play_macro;

/* pole-window.c */
command_fn skip_window;
bool window_takes(struct emulator *emulator, u8 byte);
u64 tick_window(struct emulator *emulator);

/* pole-printer.c */
command_fn take_after_gs, take_after_fs;

#endif
