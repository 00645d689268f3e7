// SPDX-License-Identifier: GPL-2.0
/*
 * The list of causes. A check calls causes_note() for all that it finds wrong, and then
 * causes_end_check(), which drops the causes that it no longer finds.
 */

#include "../vfdctl.h"
#include "causes.h"

static struct cause *find(const struct causes *causes, enum trouble trouble, const char *name)
{
	struct cause *cause = causes->newest;

	while (cause && (cause->trouble != trouble || strcmp(cause->name, name)))
		cause = cause->next;
	return cause;
}

/* A check asks this in order to use a lower threshold for a cause that is already known. */
bool causes_have(const struct causes *causes, enum trouble trouble, const char *name)
{
	return find(causes, trouble, name);
}

void causes_note(struct causes *causes, enum trouble trouble, const char *name, int value,
		 unsigned int severity)
{
	struct cause *cause = find(causes, trouble, name);

	if (!cause) {
		cause = must_have(calloc(1, sizeof(*cause) + strlen(name) + 1));
		*cause = (struct cause){ causes->newest, trouble, .is_new = true };
		strcpy(cause->name, name);
		causes->newest = cause;
	}
	if (severity > cause->severity) {
		cause->severity = severity;
		cause->is_new = true;
		cause->dismissed = false;
	}
	cause->value = value;
	cause->missed = 0;
}

/* A cause outlasts @patience checks that do not find it, so that it cannot flap. */
void causes_end_check(struct causes *causes, enum trouble trouble, unsigned int patience)
{
	struct cause **link = &causes->newest, *cause;

	while ((cause = *link)) {
		if (cause->trouble == trouble && cause->missed++ > patience) {
			*link = cause->next;
			free(cause);
		} else {
			link = &cause->next;
		}
	}
}

void causes_free(struct causes *causes)
{
	struct cause *cause;

	while ((cause = causes->newest)) {
		causes->newest = cause->next;
		free(cause);
	}
}
