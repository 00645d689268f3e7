/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Holds the lit dots of a rig against the contract. Of the engine it believes
 * the view, which other tests check, and nothing that comes after it.
 */
#ifndef JUDGE_H
#define JUDGE_H

#include "../../../drivers/engine/render/font.h"
#include "rig.h"

enum shown {
	SHOWN_TRUE,
	SHOWN_READABLE,	/* in its other case, or short of an accent */
	SHOWN_STANDIN,
	SHOWN_QUESTION,
	SHOWN_CURSOR,	/* with a drawn cursor */
	SHOWN_WRONG,
};

/* How @cell shows its character. */
enum shown judge_cell(const struct rig *rig, unsigned int cell);

/* The same for the first cells, as one of "=-~?_!" each; or judge()'s complaint. */
const char *verdicts(const struct rig *rig, unsigned int count);

/* These return %NULL, or a complaint that lasts until the next. */

/* The glass shows the view, and no slot that could better it is idle. */
const char *judge_glass(const struct rig *rig);

/* That, and the module has seen no fault. */
const char *judge(const struct rig *rig);

/*
 * rig_update() and judge(), with a look after every byte: a cell shows nothing
 * but old text, new text, its stand-in or a blank, and not even that in a row
 * that stays.
 */
const char *judge_update(struct rig *rig);

/* The glass as text, a line for each row; U+FFFD for dots that are no character. */
const char *glass_text(const struct rig *rig);

#endif
