// SPDX-License-Identifier: GPL-2.0
/*
 * The memory of scrolling fields and of the pop-up. A write reserves what it
 * might need before it changes anything, and what is not in use is given back.
 */

#include "display.h"

#define FIELD_BYTES	(VFD_SCROLLING_FIELDS * sizeof(struct vfd_field))

/* One block serves the draft and the published text. */
static void set_fields(struct vfd_text *draft, struct vfd_text *shown, struct vfd_field *block)
{
	draft->fields = block;
	shown->fields = block ? block + VFD_SCROLLING_FIELDS : NULL;
}

/* Returns 0 or -ENOMEM. */
int vfd_display_reserve_fields(struct vfd_display *display)
{
	if (!display->draft.fields)
		set_fields(&display->draft, &display->shown, display->heap->take(2 * FIELD_BYTES));
	return display->draft.fields ? 0 : -ENOMEM;
}

/* Returns 0 or -ENOMEM. Until it is given a time, the pop-up is as good as gone. */
int vfd_display_reserve_popup(struct vfd_display *display)
{
	size_t text_bytes = display->model->rows * sizeof(struct vfd_row) + FIELD_BYTES;
	struct vfd_arena arena = {};
	struct vfd_popup *popup;

	if (display->popup)
		return 0;

	popup = display->heap->take(sizeof(*popup) + 2 * text_bytes);
	if (!popup)
		return -ENOMEM;

	arena.block = (u8 *)popup->arrays;
	vfd_text_init(&popup->draft, display->model, &arena);
	vfd_text_init(&popup->shown, display->model, &arena);
	set_fields(&popup->draft, &popup->shown, vfd_arena_take(&arena, 2, FIELD_BYTES));
	display->popup = popup;
	return 0;
}

static bool has_scrolling_field(const struct vfd_text *text)
{
	unsigned int i;

	for (i = 0; i < vfd_text_nr_fields(text); i++) {
		if (text->fields[i].text.len)
			return true;
	}
	return false;
}

static void free_fields(struct vfd_display *display)
{
	if (display->draft.fields)
		display->heap->give(display->draft.fields);
	set_fields(&display->draft, &display->shown, NULL);
}

/* End a pop-up whose time is up, and give back what is not in use. */
void vfd_display_trim(struct vfd_display *display, u64 now_ms)
{
	if (display->popup && now_ms >= display->popup->until_ms) {
		display->heap->give(display->popup);
		display->popup = NULL;
	}
	if (!has_scrolling_field(&display->draft) && !has_scrolling_field(&display->shown))
		free_fields(display);
}

/* Give all of it back, at the end of the screen's life. */
void vfd_display_free(struct vfd_display *display)
{
	vfd_display_trim(display, VFD_NEVER);
	free_fields(display);
}
