// SPDX-License-Identifier: GPL-2.0
/*
 * A depth-first search with a rising limit. A sequence counts if it is right
 * under both readings, causes no fault and keeps the rule in picture.h.
 *
 * The 20L203DA2M's wrap is left out, as a related module clears the screen there.
 */
#include <stdio.h>
#include <string.h>

#include "commands.h"
#include "picture.h"
#include "search.h"

#define SEEN_SLOTS	(1 << 20)

struct node {
	struct vmod_state state[READINGS];
	struct picture pictures[READINGS];
};

static struct {
	struct vmod modules[READINGS];
	struct picture wanted, blank;
	unsigned int new_rows;
	struct commands commands;
	const struct command *path[64];
	unsigned int depth, round;
	struct {
		__u64 key;
		unsigned int round;
		int bytes;
	} seen[SEEN_SLOTS];
} s;

/*
 * No scroll changes the order of a row's characters, or joins two rows. So of a
 * wanted row, all must be printed but what one row has at one offset.
 */
static int to_print(const __u64 *wanted, const struct picture *glass)
{
	int columns = glass->columns, least = columns;

	for (int row = 0; row < glass->cells; row += columns) {
		for (int offset = 1 - columns; offset < columns; offset++) {
			int count = 0;

			for (int x = 0, from = offset; x < columns; x++, from++)
				count += wanted[x] && (from < 0 || from >= columns ||
						       glass->dots[row + from] != wanted[x]);
			if (count < least)
				least = count;
		}
	}
	return least;
}

/*
 * Where nothing scrolls, each missing letter takes a command. So does each cell to
 * blank, if the rule forbids a clear. So does the way to each run of such cells but
 * the first, unless printing at a row's end can lead there.
 */
static int to_send(const struct picture *glass, bool chains)
{
	const __u64 *wanted = s.wanted.dots;
	bool may_clear = picture_is_steady(glass, &s.blank, &s.wanted, s.new_rows);
	int cells = 0, ways = 0;

	for (int row = 0; row < glass->cells; row += glass->columns) {
		int count = 0, runs = 0;
		bool in_run = true;

		for (int cell = row; cell < row + glass->columns; cell++) {
			bool needed = glass->dots[cell] != wanted[cell] &&
				      (wanted[cell] || !may_clear);

			count += needed;
			runs += needed && !in_run;
			in_run = needed;
		}
		cells += count;
		ways += runs ?: count && !chains;
	}
	return cells + (ways ? ways - 1 : 0);
}

/* At least this many bytes are needed. No command is cheaper than the first, a space. */
static int bound(const struct vmod *m, const struct picture *glass)
{
	int commands = 0;

	if (commands_can_scroll(m)) {
		for (int row = 0; row < glass->cells; row += glass->columns)
			commands += to_print(s.wanted.dots + row, glass);
	} else {
		commands = to_send(glass, commands_chain_rows(m));
	}

	if (!commands)
		commands = !!memcmp(glass->dots, s.wanted.dots, glass->cells * sizeof(__u64));
	return commands * s.commands.list[0].cost;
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
		command_send(m, command);
		picture_take(&to->pictures[i], m);
		if (m->faults.count ||
		    !picture_is_steady(&from->pictures[i], &to->pictures[i], &s.wanted, s.new_rows))
			return -1;

		bytes = bound(m, &to->pictures[i]);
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
	const struct command *c, *end = s.commands.list + s.commands.count;
	const struct command *jumps = end - s.wanted.cells;
	struct node next;

	/* Of two jumps in a row, the first was of no use. */
	if (s.depth && s.path[s.depth - 1] >= jumps)
		end = jumps;

	for (c = s.commands.list; c < end; c++) {
		int after = left - (int)c->cost, bytes = step(node, c, after, &next);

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
	s.depth = 0;
	s.round++;

	picture_of_text(&s.wanted, modules[0], screen);
	s.blank = (struct picture){ s.wanted.columns, s.wanted.cells };
	s.new_rows = picture_new_rows(&start.pictures[0], &s.wanted);
	commands_list(&s.commands, modules[0], screen,
		      s.new_rows == (1U << modules[0]->config.rows) - 1);

	bytes = bound(modules[0], &start.pictures[0]);
	while (bytes && bytes < limit && !reach(&start, bytes))
		bytes++;

	*path = '\0';
	for (unsigned int i = 0; i < s.depth; i++) {
		for (unsigned int j = 0; j < s.path[i]->len; j++)
			path += sprintf(path, "%02x%s", (__u8)s.path[i]->bytes[j],
					j + 1 < s.path[i]->len ? "" : " ");
	}
	return bytes;
}
