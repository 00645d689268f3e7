// SPDX-License-Identifier: GPL-2.0
/*
 * A depth-first search with a rising limit. A sequence counts if it is right
 * under both readings, causes no fault and keeps the rule in picture.h.
 *
 * Left out are the commands that lose settings (resets), and the 20T202DA1J's
 * display shift and entry mode, which change what all later addresses mean. So
 * is the 20L203DA2M's wrap, at which a related module clears the screen.
 */
#include <stdio.h>
#include <string.h>

#include "picture.h"
#include "search.h"

#define SEEN_SLOTS	(1 << 20)

struct command {
	const char *bytes;
	unsigned int len;
	bool is_text;
};

struct node {
	struct vmod_state state[READINGS];
	struct picture pictures[READINGS];
};

/* Each is followed by a space. */
static const char * const controls[VMOD_MODELS] = {
	[VMOD_20L203DA2M] = "\x08 \x09 \x0d ",
	[VMOD_20S207DA4] = "\x08 \x09 \x0a \x0d \x11 \x12 \x16 ",
	[VMOD_20L203DA13] =
		"\x08 \x09 \x0a \x0b \x0c \x0d \x18 \x1f\x0a \x1f\x0d \x1f\x42 \x1f\x01 \x1f\x02 \x1f\x03 ",
	[VMOD_20T202DA1J] = "\x01 \x02 \x10 \x14 ",
	[VMOD_12SS42DA1] = "",
};

static struct {
	struct vmod modules[READINGS];
	const char *screen;
	struct picture wanted;
	unsigned int columns, rows, new_rows;
	struct command commands[96];
	unsigned int nr_commands;
	char jumps[VMOD_MAX_CELLS][4];
	const struct command *path[64];
	unsigned int depth, round;
	struct {
		__u64 key;
		unsigned int round;
		int bytes;
	} seen[SEEN_SLOTS];
} s;

static bool scrolls(enum vmod_model model)
{
	return model == VMOD_20S207DA4 || model == VMOD_20L203DA13;
}

static void add_command(const char *bytes, unsigned int len, bool is_text)
{
	s.commands[s.nr_commands++] = (struct command){ bytes, len, is_text };
}

static unsigned int encode_jump(enum vmod_model model, unsigned int cell, char *bytes)
{
	unsigned int column = cell % s.columns, row = cell / s.columns;

	switch (model) {
	case VMOD_20L203DA13:
		memcpy(bytes, (char []){ 0x1f, '$', column + 1, row + 1 }, 4);
		return 4;
	case VMOD_20T202DA1J:
		bytes[0] = 0x80 + 0x40 * row + column;
		return 1;
	case VMOD_12SS42DA1:
		bytes[0] = 0x10 + cell;
		return 1;
	default:
		memcpy(bytes, (char []){ 0x10, cell }, 2);
		return 2;
	}
}

/* A character that the screen lacks is never of more use than a space. */
static void list_commands(enum vmod_model model)
{
	const char *at;
	unsigned int cell;

	s.nr_commands = 0;
	add_command(" ", 1, true);
	for (at = s.screen; *at; at++) {
		if (*at != ' ' && strchr(s.screen, *at) == at)
			add_command(at, 1, true);
	}
	for (at = controls[model]; *at; at = strchr(at, ' ') + 1)
		add_command(at, strcspn(at, " "), false);

	/* Scrolling every row out is a way to clear the screen, and is judged as one. */
	if (scrolls(model) && s.new_rows == (1U << s.rows) - 1)
		add_command("\x0a\x0a\x0a\x0a", s.rows, false);

	for (cell = 0; cell < s.columns * s.rows; cell++)
		add_command(s.jumps[cell], encode_jump(model, cell, s.jumps[cell]), false);
}

static void send(struct vmod *m, const struct command *command)
{
	__u8 byte = command->bytes[0];

	if (m->config.model == VMOD_12SS42DA1 && !command->is_text)
		vmod_frame_start(m);

	if (m->config.model != VMOD_20T202DA1J) {
		vmod_bytes(m, command->bytes, command->len);
	} else if (m->config.four_lines) {
		vmod_strobe(m, command->is_text, byte >> 4);
		vmod_strobe(m, command->is_text, byte & 0xf);
	} else {
		vmod_strobe(m, command->is_text, byte);
	}
}

/*
 * No command changes the order of a row's characters, or joins two rows. So of
 * a wanted row, all must be printed but what one row has at one offset. Where
 * nothing scrolls, that is the row itself, in its place.
 */
static unsigned int to_print(int wanted_row, const struct picture *glass)
{
	const __u64 *wanted = s.wanted.dots + wanted_row;
	bool moves = scrolls(s.modules[0].config.model);
	int columns = s.columns, least = columns;

	for (int row = 0; row < glass->cells; row += columns) {
		for (int offset = 1 - columns; offset < columns; offset++) {
			int count = 0;

			if (!moves && (offset || row != wanted_row))
				continue;
			for (int x = 0, from = offset; x < columns; x++, from++)
				count += wanted[x] && (from < 0 || from >= columns ||
						       glass->dots[row + from] != wanted[x]);
			if (count < least)
				least = count;
		}
	}
	return least;
}

/* At least this many bytes are needed. */
static int bound(const struct picture *glass)
{
	int bytes = 0;

	for (int row = 0; row < glass->cells; row += s.columns)
		bytes += to_print(row, glass);
	return bytes ?: !!memcmp(glass->dots, s.wanted.dots, glass->cells * sizeof(*glass->dots));
}

/* The 20L203DA2M's readings differ in their flags once its last cell is printed. */
static bool relies_on_wrap(const struct node *from, const struct command *command)
{
	unsigned int position = from->state[0].position;
	char byte = command->bytes[0];

	if (s.modules[0].config.model != VMOD_20L203DA2M || byte == 0x10 || byte == 0x0d)
		return false;

	return from->state[0].flags != from->state[1].flags || (byte == 0x08 && !position) ||
	       (byte == 0x09 && position == s.modules[0].cells - 1U);
}

/* Apply @command. Returns the bound, or -1 if it is above @left or the command is wrong. */
static int step(const struct node *from, const struct command *command, int left, struct node *to)
{
	int bytes, most = 0;

	if (left < 0 || relies_on_wrap(from, command))
		return -1;

	for (int i = 0; i < READINGS; i++) {
		struct vmod *m = &s.modules[i];

		vmod_restore(m, &from->state[i]);
		vmod_clear_faults(m);
		send(m, command);
		picture_take(&to->pictures[i], m);
		if (m->faults.count ||
		    !picture_is_steady(&from->pictures[i], &to->pictures[i], &s.wanted, s.new_rows))
			return -1;

		bytes = bound(&to->pictures[i]);
		if (bytes > left)
			return -1;
		if (bytes > most)
			most = bytes;
		to->state[i] = m->state;
	}
	return most;
}

/* Whether the modules were in this state before, with as many bytes left. */
static bool was_seen(int left)
{
	__u64 key = vmod_key(&s.modules[0]) * 31 + vmod_key(&s.modules[1]);
	typeof(*s.seen) *slot = &s.seen[key % SEEN_SLOTS];

	if (slot->round == s.round && slot->key == key && slot->bytes >= left)
		return true;

	*slot = (typeof(*slot)){ key, s.round, left };
	return false;
}

static bool reach(const struct node *node, int left)
{
	const struct command *c, *end = s.commands + s.nr_commands;
	const struct command *jumps = end - s.columns * s.rows;
	struct node next;

	/* Of two jumps in a row, the first was of no use. */
	if (s.depth && s.path[s.depth - 1] >= jumps)
		end = jumps;

	for (c = s.commands; c < end; c++) {
		int after = left - (int)c->len, bytes = step(node, c, after, &next);

		if (bytes < 0 || (bytes && was_seen(after)))
			continue;

		s.path[s.depth++] = c;
		if (!bytes || reach(&next, after))
			return true;
		s.depth--;
	}
	return false;
}

unsigned int fewest_bytes(const struct vmod *modules[READINGS], const char *screen,
			  unsigned int limit, char path[256])
{
	struct node start;
	unsigned int bytes;

	for (int i = 0; i < READINGS; i++) {
		s.modules[i] = *modules[i];
		start.state[i] = modules[i]->state;
		picture_take(&start.pictures[i], modules[i]);
	}
	s.screen = screen;
	s.columns = modules[0]->config.columns;
	s.rows = modules[0]->cells / s.columns;
	s.depth = 0;
	s.round++;

	picture_of_text(&s.wanted, modules[0], screen);
	s.new_rows = picture_new_rows(&start.pictures[0], &s.wanted);
	list_commands(modules[0]->config.model);

	for (bytes = bound(&start.pictures[0]); bytes && bytes < limit && !reach(&start, bytes);)
		bytes++;

	*path = '\0';
	for (unsigned int i = 0; i < s.depth; i++) {
		for (unsigned int j = 0; j < s.path[i]->len; j++)
			path += sprintf(path, "%02x%s", (__u8)s.path[i]->bytes[j],
					j + 1 < s.path[i]->len ? "" : " ");
	}
	return bytes;
}
