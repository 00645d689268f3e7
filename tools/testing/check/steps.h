/* SPDX-License-Identifier: GPL-2.0 */
/*
 * cases.txt and screens.txt as a list of steps. The script "cases" here makes cases.h.
 */
#ifndef STEPS_H
#define STEPS_H

#include <stdio.h>

enum step_kind {
	START,		/* a case */
	REPLACE,	/* bytes > $V */
	APPEND,		/* bytes >> $V */
	HOLD,		/* exec 3> $V */
	HELD,		/* bytes >&3 */
	RELEASE,	/* exec 3>&- */
	STORE,		/* bytes > $S/name */
	WAIT,		/* for len seconds */
	WANT,		/* a row */
};

#define CASE(columns, rows, name) { START, name, NULL, 0, columns, rows },
#define STEP(kind, bytes)	{ kind, NULL, bytes, sizeof(bytes) - 1 },
#define SETTING(name, value)	{ STORE, name, value },
#define SLEEP(seconds)		{ WAIT, NULL, NULL, seconds },
#define ROW(text)		{ WANT, NULL, text },

static const struct step {
	enum step_kind kind;
	const char *name;
	const char *bytes;
	size_t len;
	unsigned int columns, rows;
} steps[] = {
#include "cases.h"
	{ START },
};

/* The first step of the case after that of @step. The last has no name. */
static inline const struct step *next_case(const struct step *step)
{
	while ((++step)->kind != START)
		;
	return step;
}

#endif
