// SPDX-License-Identifier: GPL-2.0
/*
 * Drawing a menu. Each picture is a set of fields that cover the whole screen, so that a title
 * that scrolls goes on doing so while the selection moves.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "view.h"

#define MARKER		"▶"

/* From this width on there is a blank after the marker, and room for the arrows. */
#define ROOMY_COLUMNS	16
#define ARROW_COLUMNS	12

#define LONE_TITLE_MS	1200

/* This is more than a row can scroll, so a longer item need not be laid out. */
#define LINE_SIZE	4096

/* An item's line ends must not start rows. vfd_put() drops its other control characters. */
static const char *one_line(const char *text)
{
	static char line[LINE_SIZE];
	char *at;

	*(char *)mempcpy(line, text, strnlen(text, sizeof(line) - 1)) = '\0';
	for (at = line; (at = strpbrk(at, "\r\n"));)
		*at = ' ';
	return line;
}

static struct vfd_place field(int row, int column, int width)
{
	return (struct vfd_place){
		.popup_ms = VIEW_LIFE_MS, .tied = 1, .row = row, .column = column, .width = width,
		.fit = VFD_SCROLL_LINES, .flags = VFD_GATHER,
	};
}

/* The field that ends a picture has it sent at once. Pictures are drawn in reading order. */
static void put(const struct view *view, struct vfd_place place, enum vfd_align align,
		const char *text)
{
	if ((int)place.row == view->rows && (int)(place.column + place.width) > view->columns)
		place.flags &= ~VFD_GATHER;
	place.align = align;
	must(vfd_put(view->vfd, &place, one_line(text)));
}

static void put_row(const struct view *view, int row, enum vfd_align align, const char *text)
{
	put(view, field(row, 1, view->columns), align, text);
}

/* Put @left and @right at the ends of a row. @right has @width cells, and @left the others. */
static void put_pair(const struct view *view, int row, const char *left, const char *right,
		     int width)
{
	put(view, field(row, 1, view->columns - width), VFD_LEFT, left);
	put(view, field(row, view->columns - width + 1, width), VFD_RIGHT, right);
}

/* The cells that a range's widest number takes, with a blank before it. */
static int number_width(const struct choices *choices)
{
	int first = strlen(choices_text(choices, 0));
	int last = strlen(choices_text(choices, choices->count - 1));

	return (first > last ? first : last) + 1;
}

static bool title_is_alone(const struct view *view)
{
	if (!view->title)
		return false;
	if (view->choices->items)
		return view->rows == 1 && view->title_cells + 1 > view->columns / 2;
	return view->rows == 1 && view->title_cells + number_width(view->choices) > view->columns;
}

static void draw_bar(const struct view *view, int row)
{
	const struct choices *choices = view->choices;
	struct vfd_place place = field(row, 1, view->columns);

	if (row == view->rows)
		place.flags &= ~VFD_GATHER;
	must(vfd_bar(view->vfd, &place, NULL, choices->selected, choices->count - 1 ?: 1));
}

static void draw_range(const struct view *view)
{
	const struct choices *choices = view->choices;
	int width = number_width(choices), row = 1;
	bool titled = view->title && !title_is_alone(view);
	char lowest[32];

	if (titled && view->rows <= 2 && width < view->columns) {
		put_pair(view, row++, view->title, choices_text(choices, choices->selected), width);
	} else {
		if (view->rows > 2)
			put_row(view, row++, VFD_CENTER, view->title ?: "");
		put_row(view, row++, VFD_CENTER, choices_text(choices, choices->selected));
	}

	if (row <= view->rows)
		draw_bar(view, row++);
	if (row > view->rows)
		return;

	snprintf(lowest, sizeof(lowest), "%s", choices_text(choices, 0));
	if (2 * width <= view->columns)
		put_pair(view, row, lowest, choices_text(choices, choices->count - 1), width);
	else
		put_row(view, row, VFD_LEFT, "");
}

/* Draw the title's row. Returns whether the selection's position, such as 2/5, fits in it. */
static bool draw_heading(const struct view *view)
{
	const struct choices *choices = view->choices;
	char position[48];
	int width = 1 + sprintf(position, "%lld/%lld", choices->count, choices->count);

	if (view->title_cells + width > view->columns) {
		put_row(view, 1, VFD_LEFT, view->title);
		return false;
	}
	sprintf(position, "%lld/%lld", choices->selected + 1, choices->count);
	put_pair(view, 1, view->title, position, width);
	return true;
}

/* The arrow that says, beside the item at @index, that there are more above or below. */
static const char *arrow(const struct view *view, long long index, int nr_visible)
{
	bool above = index == view->top && index > 0;
	bool below = index == view->top + nr_visible - 1 && index < view->choices->count - 1;

	return above && below ? "↕" : above ? "↑" : below ? "↓" : "";
}

/* Only the selected item scrolls, so that the eye finds it and the bus has time for the keys. */
static void draw_item(const struct view *view, struct vfd_place place, long long index)
{
	const struct choices *choices = view->choices;
	int margin = place.width + 1 >= ROOMY_COLUMNS ? 2 : 1;

	put(view, field(place.row, place.column, margin), VFD_LEFT,
	    index == choices->selected ? MARKER : "");

	place.column += margin;
	place.width -= margin;
	if (index != choices->selected)
		place.fit = VFD_CUT;
	put(view, place, VFD_LEFT, index < choices->count ? choices->items[index] : "");
}

static void scroll_to_selection(struct view *view, int nr_visible)
{
	long long selected = view->choices->selected;

	if (view->top > selected)
		view->top = selected;
	else if (view->top <= selected - nr_visible)
		view->top = selected - nr_visible + 1;
}

static void draw_list(struct view *view)
{
	bool arrows = view->columns >= ARROW_COLUMNS;
	int row = 1, column = 1, nr_visible;
	long long index;

	if (view->title && view->rows > 1) {
		arrows &= !draw_heading(view);
		row++;
	} else if (view->title && !title_is_alone(view)) {
		put(view, field(1, 1, view->title_cells + 1), VFD_LEFT, view->title);
		column += view->title_cells + 1;
	}

	nr_visible = view->rows - row + 1;
	arrows &= view->choices->count > nr_visible;
	scroll_to_selection(view, nr_visible);

	for (index = view->top; row <= view->rows; row++, index++) {
		draw_item(view, field(row, column, view->columns - column + 1 - arrows), index);
		if (arrows)
			put(view, field(row, view->columns, 1), VFD_LEFT,
			    arrow(view, index, nr_visible));
	}
}

static const char *read_screen(const struct view *view)
{
	const char *screen = vfd_read(view->vfd);

	must(!screen);
	return screen;
}

static void remember_picture(struct view *view)
{
	free(view->drawn);
	view->drawn = must_have(strdup(read_screen(view)));
}

static bool shows_text(struct vfd *vfd)
{
	return atoi(get(vfd, "actual_brightness")) && !atoi(get(vfd, "idle")) &&
	       !strcmp(get(vfd, "test"), "off");
}

/* The text is compared too, since another program's field may have joined our pop-up. */
bool view_is_visible(const struct view *view)
{
	return !strcmp(get(view->vfd, "showing"), "own popup") && shows_text(view->vfd) &&
	       !strcmp(read_screen(view), view->drawn);
}

void view_draw(struct view *view)
{
	if (view->choices->items)
		draw_list(view);
	else
		draw_range(view);
	remember_picture(view);
}

int view_draw_lone_title(struct view *view)
{
	int hidden = view->title_cells - view->columns;

	if (!title_is_alone(view))
		return 0;

	put_row(view, 1, VFD_LEFT, view->title);
	remember_picture(view);
	if (hidden <= 0)
		return LONE_TITLE_MS;
	if (hidden > VFD_MAX_ROW_CHARS)
		hidden = VFD_MAX_ROW_CHARS;
	return LONE_TITLE_MS + atoi(get(view->vfd, "scroll_pause_ms")) +
	       hidden * atoi(get(view->vfd, "scroll_step_ms"));
}

/* A menu must be seen to be used, so it lights a dark display for as long as it shows. */
void view_raise(struct view *view)
{
	const struct vfd_place whole = { .popup_ms = VIEW_LIFE_MS, .tied = 1, .flags = VFD_GATHER };

	must(vfd_put(view->vfd, &whole, " "));
	must(vfd_override(view->vfd, &whole, "glass", "on"));
	if (!atoi(get(view->vfd, "brightness")))
		must(vfd_override(view->vfd, &whole, "brightness", "1"));
}

void view_init(struct view *view, struct vfd *vfd, const struct choices *choices,
	       const char *title)
{
	*view = (struct view){ vfd, choices };
	view->columns = atoi(get(vfd, "columns"));
	view->rows = atoi(get(vfd, "rows"));
	view->title_cells = vfd_cells(vfd, one_line(title ?: ""));
	must(view->title_cells < 0);
	if (view->title_cells)
		view->title = title;
}
