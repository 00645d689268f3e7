// SPDX-License-Identifier: GPL-2.0
/*
 * test-put TEXT [NAME=NUMBER]...: vfd_put() with those members of the place, on
 * $VFD_DISPLAY. Any of wrap=1, big=1 and bidi=0 gives its flag. The status is 2 if it is refused.
 */

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <vfd.h>

static void take(struct vfd_place *place, char *word)
{
	const struct {
		const char *name;
		unsigned int *member, flag;
	} *each, names[] = {
		{ "page", &place->page }, { "alert", &place->alert },
		{ "popup_ms", &place->popup_ms }, { "row", &place->row },
		{ "column", &place->column }, { "width", &place->width },
		{ "align", &place->align }, { "fit", &place->fit },
		{ "wrap", &place->flags, VFD_WRAP }, { "big", &place->flags, VFD_BIG },
		{ "bidi", &place->flags, VFD_NO_BIDI }, {}
	};
	const char *name = strsep(&word, "=");

	for (each = names; each->name; each++) {
		if (!strcmp(each->name, name))
			*each->member |= each->flag ?: atoi(word);
	}
}

int main(int argc, char **argv)
{
	struct vfd *vfd = vfd_open(NULL);
	struct vfd_place place = {};
	int status = 1;

	for (int i = 2; i < argc; i++)
		take(&place, argv[i]);
	if (vfd && argc > 1)
		status = !vfd_put(vfd, &place, argv[1]) ? 0 : errno == EINVAL ? 2 : 1;
	return vfd_close(vfd) ? 1 : status;
}
