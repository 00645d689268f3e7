// SPDX-License-Identifier: GPL-2.0
/*
 * Cutting a stream into commands, and what to do about unknown ones.
 */

#include <err.h>

#include "emulator.h"

/* A client for a related make sends one or two different unknown commands. Noise has hundreds. */
#define STRANGE_LIMIT	8

/* @brightness is the display's own, to which a reset returns. Returns %NULL without memory. */
struct emulator *emulator_new(const struct protocol *protocol, const struct extent *extent,
			      unsigned int brightness)
{
	unsigned int columns = max(extent->columns, protocol->columns);
	unsigned int rows = max(extent->rows, protocol->rows);
	struct cell *cells = calloc(columns * rows, sizeof(*cells));
	struct emulator *emulator = cells ? calloc(1, protocol->size) : NULL;

	if (!emulator) {
		free(cells);
		return NULL;
	}

	emulator->protocol = protocol;
	emulator->canvas = (struct canvas){ .columns = columns, .rows = rows, .cells = cells };
	emulator->first_brightness = brightness;
	emulator_reset(emulator);
	return emulator;
}

void emulator_free(struct emulator *emulator)
{
	free(emulator->canvas.cells);
	free(emulator);
}

/* As at power-on. */
void emulator_reset(struct emulator *emulator)
{
	struct canvas *canvas = &emulator->canvas;

	canvas_clear(canvas);
	memset(canvas->glyphs, 0, sizeof(canvas->glyphs));
	canvas->look = (struct look){ .brightness = emulator->first_brightness };
	emulator_load_page(emulator, emulator->protocol->code_page);
	emulator->protocol->reset(emulator);
}

/* The client has gone. Modes stay, as many a till opens the port anew for each message. */
void emulator_hang_up(struct emulator *emulator)
{
	emulator->skipping = 0;
	emulator->then = NULL;
	emulator->answered = 0;
	emulator->nr_strange = 0;
	memset(emulator->strange, 0, sizeof(emulator->strange));
}

void emulator_take(struct emulator *emulator, const u8 *bytes, size_t len)
{
	void (*then)(struct emulator *emulator, const u8 *args);

	for (; len; len--, bytes++) {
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
void emulator_expect(struct emulator *emulator, unsigned int length,
		     void (*then)(struct emulator *emulator, const u8 *args))
{
	if (!length) {
		then(emulator, emulator->args);
		return;
	}

	emulator->then = then;
	emulator->wanted = length;
	emulator->received = 0;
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

/* Start the command that @table has for @code. One that it lacks is taken to end there. */
void emulator_dispatch(struct emulator *emulator, const struct command *table, u8 prefix, u8 code)
{
	while (table->code && table->code != code)
		table++;

	if (!table->code) {
		note_unknown(emulator, prefix, code);
	} else if (table->run) {
		emulator_expect(emulator, table->length, table->run);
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
