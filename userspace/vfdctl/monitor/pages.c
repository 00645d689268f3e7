// SPDX-License-Identifier: GPL-2.0
/*
 * Writing the pages. Only those that have changed are sent, and none wakes an idle display.
 */

#include "../vfdctl.h"
#include "pages.h"

/* Unchanged pages are sent again this often, in case somebody has cleared them. */
#define RENEW_TICKS	TICKS(10)

static struct vfd_place place_of(const struct pages *pages, unsigned int index)
{
	return (struct vfd_place){
		.page = pages->first + index,
		.tied = pages->tied,
		.flags = VFD_QUIET | VFD_GATHER,
	};
}

static int clear_page(struct pages *pages, unsigned int index)
{
	struct vfd_place place = place_of(pages, index);

	pages->written[index].count = 0;
	return vfd_clear(pages->grid.vfd, &place);
}

static int write_field(const struct pages *pages, unsigned int index, const struct field *field)
{
	struct vfd_place place = place_of(pages, index);

	place.row = field->row;
	place.column = field->column;
	place.width = field->width;
	place.align = field->align;
	if (field->dots)
		return vfd_bar(pages->grid.vfd, &place, NULL, field->dots,
			       field->width * VFD_GLYPH_COLUMNS);
	return vfd_put(pages->grid.vfd, &place, field->text);
}

static bool is_same(const struct page *a, const struct page *b)
{
	return a->count == b->count && !memcmp(a->fields, b->fields, a->count * sizeof(*a->fields));
}

static int update_page(struct pages *pages, unsigned int index, const struct lines *lines)
{
	struct page page, *written = &pages->written[index];
	unsigned int screenful = index;

	if (pages->wanted > pages->count)
		screenful = turns_screenful(pages, index);
	if (screenful >= pages->wanted)
		return written->count ? clear_page(pages, index) : 0;

	design_page(&pages->grid, lines, screenful, &page);
	if (is_same(&page, written) && pages->ticks % RENEW_TICKS)
		return 0;

	written->scrolling_cells = page.scrolling_cells;
	for (written->count = 0; written->count < page.count; written->count++) {
		written->fields[written->count] = page.fields[written->count];
		if (write_field(pages, index, &page.fields[written->count]))
			return -1;
	}
	return 0;
}

/* Take the pages of a display that has just been opened. An earlier run may have left text. */
int pages_start(struct pages *pages, struct vfd *vfd, unsigned int columns, unsigned int rows)
{
	unsigned int i;

	grid_init(&pages->grid, vfd, columns, rows);
	pages->turns = (struct turns){};
	pages->ticks = 0;
	for (i = 0; i < pages->count; i++) {
		if (clear_page(pages, i))
			return -1;
	}
	return 0;
}

int pages_update(struct pages *pages, struct lines *lines)
{
	unsigned int i;

	pages->wanted = grid_arrange(&pages->grid, lines);
	if (pages->wanted > pages->count && pages->ticks)
		turns_follow(pages);

	for (i = 0; i < pages->count; i++) {
		if (update_page(pages, i, lines))
			return -1;
	}
	pages->ticks++;
	return 0;
}
