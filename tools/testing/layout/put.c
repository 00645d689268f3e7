// SPDX-License-Identifier: GPL-2.0
/*
 * test-put TEXT [NAME=NUMBER]...: vfd_put() with those members of the place, or those
 * flags, on $VFD_DISPLAY. The status is 2 if it is refused.
 */

#include <errno.h>
#include <stdio.h>
#include <vfd.h>

static void take(struct vfd_place *place, const char *word)
{
	unsigned int on;

	sscanf(word, "page=%u", &place->page);
	sscanf(word, "alert=%u", &place->alert);
	sscanf(word, "popup_ms=%u", &place->popup_ms);
	sscanf(word, "row=%u", &place->row);
	sscanf(word, "column=%u", &place->column);
	sscanf(word, "width=%u", &place->width);
	sscanf(word, "align=%u", &place->align);
	sscanf(word, "fit=%u", &place->fit);
	if (sscanf(word, "wrap=%u", &on) == 1 && on)
		place->flags |= VFD_WRAP;
	if (sscanf(word, "big=%u", &on) == 1 && on)
		place->flags |= VFD_BIG;
	if (sscanf(word, "bidi=%u", &on) == 1 && !on)
		place->flags |= VFD_NO_BIDI;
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
