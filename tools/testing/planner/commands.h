/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The commands that move, clear or scroll, from each module's datasheet.
 */
#ifndef COMMANDS_H
#define COMMANDS_H

#include "../../../userspace/virtual/vmod.h"

/* @cost is its bytes on the wire. */
struct command {
	char bytes[4];
	unsigned int len, cost;
	bool is_text;
};

/* All that are of use to @m on the way to a screen. The jumps are the last, one for each cell. */
struct commands {
	struct command list[96];
	unsigned int count;
};

/* With @may_scroll_out, scrolling every row out is one command more, as a way to clear. */
void commands_list(struct commands *commands, const struct vmod *m, const char *screen,
		   bool may_scroll_out);
bool commands_can_scroll(const struct vmod *m);
/* Whether printing goes on from the end of a row to the next row */
bool commands_chain_rows(const struct vmod *m);
void command_send(struct vmod *m, const struct command *command);

#endif
