// SPDX-License-Identifier: GPL-2.0
/*
 * Putting numbers and names into words.
 */

#include <stdarg.h>

#include "../vfdctl.h"
#include "line.h"

/* Room for a size such as "999M" or "1.2G" */
#define SIZE_CHARS	8

/*
 * libvfd lets no outside text act. But a line end in a name would still start a row,
 * and an unfinished escape would swallow the words that we put after the name.
 */
void mask_controls(char *text)
{
	for (; *text; text++) {
		if (iscntrl((unsigned char)*text))
			*text = '?';
	}
}

void forms_add(struct forms *forms, const char *format, ...)
{
	char *text = forms->texts[forms->count++];
	va_list args;

	va_start(args, format);
	vsnprintf(text, TEXT_SIZE, format, args);
	va_end(args);
	mask_controls(text);
}

/* In powers of 1024, as by "df -h", but never in more than four cells. */
static const char *format_size(char text[SIZE_CHARS], double size)
{
	const char *unit = "BKMGTPE";

	for (; size >= 999.5; size /= 1024)
		unit++;
	snprintf(text, SIZE_CHARS, "%.*f%c", size < 9.95 && *unit != 'B', size, *unit);
	return text;
}

/* As in "1.2G/3.8G" */
void forms_add_sizes(struct forms *forms, uint64_t used, uint64_t size)
{
	char first[SIZE_CHARS], second[SIZE_CHARS];

	forms_add(forms, "%s/%s", format_size(first, used), format_size(second, size));
}
