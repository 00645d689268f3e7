// SPDX-License-Identifier: GPL-2.0
/*
 * The memory of scrolling fields and of the pop-up. A write reserves what it
 * might need before it changes anything, and what is not in use is given back.
 */

#include "screen.h"

#define FIELD_BYTES	(VFD_SCROLLING_FIELDS * sizeof(struct vfd_field))

/* One block serves the draft and the published text. */
static void set_fields(struct vfd_text *draft, struct vfd_text *shown, struct vfd_field *block)
{
	draft->fields = block;
	shown->fields = block ? block + VFD_SCROLLING_FIELDS : NULL;
}

/* Returns 0 or -ENOMEM. */
int vfd_screen_reserve_fields(struct vfd_screen *screen)
{
	if (!screen->draft.fields)
		set_fields(&screen->draft, &screen->shown, screen->heap->take(2 * FIELD_BYTES));
	return screen->draft.fields ? 0 : -ENOMEM;
}

/* Returns 0 or -ENOMEM. Until it is given a time, the pop-up is as good as gone. */
int vfd_screen_reserve_popup(struct vfd_screen *screen)
{
	size_t text_bytes = screen->model->rows * sizeof(struct vfd_row) + FIELD_BYTES;
	struct vfd_arena arena = {};
	struct vfd_popup *popup;

	if (screen->popup)
		return 0;

	popup = screen->heap->take(sizeof(*popup) + 2 * text_bytes);
	if (!popup)
		return -ENOMEM;

	arena.block = (u8 *)popup->arrays;
	vfd_text_init(&popup->draft, screen->model, &arena);
	vfd_text_init(&popup->shown, screen->model, &arena);
	set_fields(&popup->draft, &popup->shown, vfd_arena_take(&arena, 2, FIELD_BYTES));
	screen->popup = popup;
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

static void free_fields(struct vfd_screen *screen)
{
	if (screen->draft.fields)
		screen->heap->give(screen->draft.fields);
	set_fields(&screen->draft, &screen->shown, NULL);
}

/* End a pop-up whose time is up, and give back what is not in use. */
void vfd_screen_trim(struct vfd_screen *screen, u64 now_ms)
{
	if (screen->popup && now_ms >= screen->popup->until_ms) {
		screen->heap->give(screen->popup);
		screen->popup = NULL;
	}
	if (!has_scrolling_field(&screen->draft) && !has_scrolling_field(&screen->shown))
		free_fields(screen);
}

/* Give all of it back, at the end of the screen's life. */
void vfd_screen_free(struct vfd_screen *screen)
{
	vfd_screen_trim(screen, VFD_NEVER);
	free_fields(screen);
}
