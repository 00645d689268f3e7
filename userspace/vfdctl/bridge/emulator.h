/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Another maker's display, in software: a client's bytes go in, and a canvas
 * and answers come out.
 */
#ifndef BRIDGE_EMULATOR_H
#define BRIDGE_EMULATOR_H

#include "canvas.h"
#include "code-page.h"

#define MAX_ARGUMENTS	10
#define NEVER		UINT64_MAX

/* Commands are told apart by two bytes: a control code or FE, and any other. */
#define COMMAND_NAMES	(0x20 * 0x100)

struct emulator;

typedef void command_fn(struct emulator *emulator, const u8 *args);

/**
 * struct command - an entry in a protocol's table, which ends with an empty one
 * @code: The byte after the prefix.
 * @length: How many bytes follow.
 * @run: Is called with those bytes. If it is %NULL, they are skipped and that is logged.
 * @most: If not 0, the largest sensible argument. While &emulator.torn is set, a larger
 *	byte abandons the command.
 */
struct command {
	u8 code;
	u16 length;
	command_fn *run;
	u8 most;
};

#define SKIP(code, length)	{ code, length, NULL }

/* The make of display that a till was set up for, which decides its code pages' numbers. */
enum make { MAKE_ANY, MAKE_EPSON, MAKE_AURES, MAKE_BIXOLON, MAKE_PARTNER };

/**
 * struct protocol - a command set
 * @name: Its name on the command line.
 * @size: The size of its state, which starts with a &struct emulator.
 * @columns: The width that clients take for granted; 0 if users tell them the size.
 * @rows: The height that they take for granted, or 0.
 * @code_page: The code page at power-on, as iconv names it.
 * @reset: Give the rest of its state the values of power-on.
 * @take: Handle a byte that is not an argument of a command.
 * @hang_up: Drop what a client has left unfinished. Optional.
 * @tick: Do the timed work that is due, and return the time of the next or %NEVER. Optional.
 */
struct protocol {
	const char *name;
	size_t size;
	unsigned int columns, rows;
	const char *code_page;
	void (*reset)(struct emulator *emulator);
	void (*take)(struct emulator *emulator, u8 byte);
	void (*hang_up)(struct emulator *emulator);
	u64 (*tick)(struct emulator *emulator);
};

extern const struct protocol escpos_protocol, matrix_orbital_protocol;

/**
 * struct emulator - the state that all protocols have
 * @protocol: Its command set.
 * @canvas: What has been drawn.
 * @most_columns: The width to which the canvas can grow.
 * @most_rows: The height to which it can grow.
 * @now_ms: The time, which the caller keeps current.
 * @make: The make that --make names.
 * @page: The code page.
 * @page_is_fixed: The user chose the code page, so clients cannot change it.
 * @torn: The caller sets it while the bytes may be from several clients, one of which may
 *	have left in mid-command. A byte that makes no sense in a command is then text.
 * @most: The &command.most of the command that is being received.
 * @skipping: How many bytes are yet to be dropped.
 * @then: The function that waits for a command's arguments, or %NULL.
 * @wanted: How many bytes it needs.
 * @received: How many of them have come.
 * @args: The bytes that have come.
 * @answer: Bytes for the client. The caller sends them, and zeroes @answered.
 * @answered: The length of @answer.
 * @logged: The commands that the log has named.
 * @strange: The unknown commands that this client has sent.
 * @nr_strange: How many different ones it has sent.
 * @garbled: This client sends noise, so the next one gets the state of power-on.
 */
struct emulator {
	const struct protocol *protocol;
	struct canvas canvas;
	unsigned int most_columns, most_rows;
	u64 now_ms;

	enum make make;
	struct code_page page;
	bool page_is_fixed;

	bool torn;
	u8 most;
	unsigned int skipping;
	command_fn *then;
	unsigned int wanted, received;
	u8 args[MAX_ARGUMENTS];

	u8 answer[32];
	unsigned int answered;

	bool logged[COMMAND_NAMES];
	bool strange[COMMAND_NAMES];
	unsigned int nr_strange;
	bool garbled;
};

/* For the bridge */
struct emulator *emulator_new(const struct protocol *protocol);
void emulator_resize(struct emulator *emulator, unsigned int columns, unsigned int rows);
void emulator_free(struct emulator *emulator);
void emulator_take(struct emulator *emulator, const u8 *bytes, size_t len);
void emulator_hang_up(struct emulator *emulator);
void emulator_reset(struct emulator *emulator);
u64 emulator_tick(struct emulator *emulator);

/* For protocols. A command of one byte has a @prefix of 0. */
void emulator_expect(struct emulator *emulator, unsigned int length, command_fn *then);
void emulator_dispatch(struct emulator *emulator, const struct command *table, u8 prefix, u8 code);
void emulator_log_skipped(struct emulator *emulator, u8 prefix, u8 code);
bool emulator_reach(struct emulator *emulator, unsigned int column, unsigned int row);
void emulator_answer(struct emulator *emulator, u8 byte);
bool emulator_load_page(struct emulator *emulator, const char *name);
bool emulator_decode(struct emulator *emulator, u8 byte, struct cell *cell, struct cell *before);
command_fn move_home, move_to_row_start;

#endif
