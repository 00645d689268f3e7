// SPDX-License-Identifier: GPL-2.0
/*
 * Cutting a stream into commands, and what to do about unknown ones.
 */

#include <err.h>
#include <wchar.h>

#include "emulator.h"

/*
 * This many different unknown commands are taken for noise. A client that was written
 * for a related make sends one or two.
 */
#define STRANGE_LIMIT	8

/* Returns %NULL without memory. Until emulator_resize(), the glass is taken to be the largest. */
struct emulator *emulator_new(const struct protocol *protocol)
{
	struct emulator *emulator = calloc(1, protocol->size);

	if (!emulator)
		return NULL;

	emulator->protocol = protocol;
	emulator->most_columns = VFD_MAX_COLUMNS;
	emulator->most_rows = VFD_MAX_ROWS;
	emulator_reset(emulator);
	return emulator;
}

/* Tell the emulator the real display's size. A canvas of the protocol's own size keeps it. */
void emulator_resize(struct emulator *emulator, unsigned int columns, unsigned int rows)
{
	const struct protocol *protocol = emulator->protocol;
	struct canvas *canvas = &emulator->canvas;

	emulator->most_columns = max(columns, protocol->columns);
	emulator->most_rows = max(rows, protocol->rows);
	if (canvas->columns != protocol->columns)
		canvas->columns = emulator->most_columns;
	if (canvas->rows != protocol->rows)
		canvas->rows = emulator->most_rows;
	canvas_move(canvas, min(canvas->column, canvas->columns - 1),
		    min(canvas->row, canvas->rows - 1));
	canvas->changed = true;
}

/*
 * Returns whether a client may address this cell. A client that addresses one beyond
 * its canvas knows that the glass is wider or taller, so the canvas grows that way.
 */
bool emulator_reach(struct emulator *emulator, unsigned int column, unsigned int row)
{
	struct canvas *canvas = &emulator->canvas;

	if (column >= emulator->most_columns || row >= emulator->most_rows)
		return false;

	if (column >= canvas->columns)
		canvas->columns = emulator->most_columns;
	if (row >= canvas->rows)
		canvas->rows = emulator->most_rows;
	return true;
}

void emulator_free(struct emulator *emulator)
{
	code_page_free(&emulator->page);
	free(emulator);
}

/* Load the code page that a client chose, unless the user fixed one. False if it is unknown. */
bool emulator_load_page(struct emulator *emulator, const char *name)
{
	return emulator->page_is_fixed || (name && code_page_load(&emulator->page, name));
}

/*
 * Take a byte of text. Returns whether it completes a @cell. An accent that is a
 * character of its own, as in UTF-8, goes to the cell @before, which may be %NULL.
 */
bool emulator_decode(struct emulator *emulator, u8 byte, struct cell *cell, struct cell *before)
{
	bool several_bytes = emulator->page.len;

	*cell = (struct cell){ .ch = code_page_take(&emulator->page, byte) };
	if (!several_bytes || cell->ch < 0x80 || wcwidth(cell->ch))
		return cell->ch != MORE_BYTES;

	if (before && !before->accent)
		before->accent = cell->ch;
	emulator->canvas.changed = true;
	return false;
}

u64 emulator_tick(struct emulator *emulator)
{
	return emulator->protocol->tick ? emulator->protocol->tick(emulator) : NEVER;
}

/* Return to the state of power-on. */
void emulator_reset(struct emulator *emulator)
{
	struct canvas *canvas = &emulator->canvas;

	canvas->columns = emulator->protocol->columns ?: emulator->most_columns;
	canvas->rows = emulator->protocol->rows ?: emulator->most_rows;
	canvas_clear(canvas);
	memset(canvas->glyphs, 0, sizeof(canvas->glyphs));
	canvas->appearance = (struct appearance){ .brightness = OWN_BRIGHTNESS };
	emulator_load_page(emulator, emulator->protocol->code_page);
	emulator->protocol->reset(emulator);
}

/* The client has gone. Modes stay, as many a till opens the port anew for each message. */
void emulator_hang_up(struct emulator *emulator)
{
	emulator->skipping = 0;
	emulator->then = NULL;
	emulator->page.len = 0;
	emulator->answered = 0;
	emulator->nr_strange = 0;
	memset(emulator->strange, 0, sizeof(emulator->strange));
	if (emulator->protocol->hang_up)
		emulator->protocol->hang_up(emulator);
}

void emulator_take(struct emulator *emulator, const u8 *bytes, size_t len)
{
	command_fn *then;

	for (; len; len--, bytes++) {
		if (emulator->torn && emulator->most && *bytes > emulator->most)
			emulator->then = NULL;

		if (emulator->skipping) {
			emulator->skipping--;
		} else if (!emulator->then) {
			emulator->protocol->take(emulator, *bytes);
		} else {
			emulator->args[emulator->received++] = *bytes;
			if (emulator->received < emulator->wanted)
				continue;
			then = emulator->then;
			emulator->then = NULL;
			then(emulator, emulator->args);
		}
	}
}

/* Give the next @length bytes, up to %MAX_ARGUMENTS, to @then. */
void emulator_expect(struct emulator *emulator, unsigned int length, command_fn *then)
{
	emulator->wanted = length;
	if (!length) {
		then(emulator, emulator->args);
		return;
	}

	emulator->then = then;
	emulator->received = 0;
	emulator->most = 0;
}

static unsigned int name_of(u8 prefix, u8 code)
{
	return (prefix << 8 | code) % COMMAND_NAMES;
}

void emulator_log_skipped(struct emulator *emulator, u8 prefix, u8 code)
{
	bool *logged = &emulator->logged[name_of(prefix, code)];

	if (*logged || emulator->garbled)
		return;

	*logged = true;
	if (prefix)
		warnx("skipping the command %02X %02X, now and later", prefix, code);
	else
		warnx("skipping the byte %02X, now and later", code);
}

static void note_unknown(struct emulator *emulator, u8 prefix, u8 code)
{
	bool *strange = &emulator->strange[name_of(prefix, code)];

	emulator_log_skipped(emulator, prefix, code);
	emulator->nr_strange += !*strange;
	*strange = true;

	if (emulator->nr_strange >= STRANGE_LIMIT && !emulator->garbled) {
		warnx("this client does not speak %s; the next one starts afresh",
		      emulator->protocol->name);
		emulator->garbled = true;
	}
}

/* Start the command that @table has for @code. An unknown one is taken to have no arguments. */
void emulator_dispatch(struct emulator *emulator, const struct command *table, u8 prefix, u8 code)
{
	while (table->code && table->code != code)
		table++;

	if (!table->code && prefix && emulator->torn && code >= ' ' && code <= '~') {
		emulator->protocol->take(emulator, code);
	} else if (!table->code) {
		note_unknown(emulator, prefix, code);
	} else if (table->run) {
		emulator_expect(emulator, table->length, table->run);
		if (table->most)
			emulator->most = table->most;
	} else {
		emulator_log_skipped(emulator, prefix, code);
		emulator->skipping = table->length;
	}
}

void emulator_answer(struct emulator *emulator, u8 byte)
{
	if (emulator->answered < sizeof(emulator->answer))
		emulator->answer[emulator->answered++] = byte;
}

void move_home(struct emulator *emulator, const u8 *args)
{
	canvas_move(&emulator->canvas, 0, 0);
}

void move_to_row_start(struct emulator *emulator, const u8 *args)
{
	emulator->canvas.column = 0;
}
