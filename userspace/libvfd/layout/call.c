// SPDX-License-Identifier: GPL-2.0
/*
 * What every call that shows something does first and last.
 */

#include "layout.h"

/* Whatever this returns, vfd_layout_end() must follow. */
int vfd_layout_begin(struct vfd_layout *layout, struct vfd *vfd, const struct vfd_place *place)
{
	int err;

	memset(layout, 0, offsetof(struct vfd_layout, bytes));
	layout->vfd = vfd;
	if (place)
		layout->place = *place;
	place = &layout->place;
	vfd->warning[0] = '\0';

	err = vfd_enter(vfd) ?: vfd_place_check(vfd, place);
	layout->width = min(place->width ?: UINT_MAX, vfd->columns - (place->column ?: 1) + 1);
	layout->rows = vfd->rows - (place->row ?: 1) + 1;
	return err;
}

/* Returns what the public call is to return. */
int vfd_layout_end(struct vfd_layout *layout, int err)
{
	if (layout->speller && layout->speller != (iconv_t)-1)
		iconv_close(layout->speller);
	if (layout->locale)
		freelocale(layout->locale);
	return vfd_result(err ?: layout->err);
}

/* A setting's value, until the next call; or "" after a failure. */
const char *vfd_layout_get(struct vfd_layout *layout, const char *name)
{
	layout->err = layout->err ?: layout->vfd->backend->get(layout->vfd, name);
	return layout->err ? "" : layout->vfd->answer;
}

/* A later warning replaces an earlier one, since the gravest are found last. */
void vfd_layout_warn(struct vfd_layout *layout, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vsnprintf(layout->vfd->warning, sizeof(layout->vfd->warning), format, args);
	va_end(args);
}

const char *vfd_warning(struct vfd *vfd)
{
	return vfd->warning[0] ? vfd->warning : NULL;
}
