// SPDX-License-Identifier: GPL-2.0
/*
 * The public calls that show and blank text.
 */

#include "layout.h"

#define JOINT	"   "	/* between lines that share a row */

/* Read a line after those that @line has. Returns false if there is no room for more. */
static bool join_line(struct vfd_layout *layout, const char **text, struct vfd_span *line)
{
	const struct vfd_span before = *line;
	unsigned int i;

	if (line->len + sizeof(JOINT) > VFD_LINE_SIZE)
		return false;

	for (i = 0; before.len && JOINT[i]; i++)
		vfd_span_add(line, JOINT[i]);
	if (!vfd_read_line(layout, text, line))
		return false;
	if (line->len <= before.len + i)
		*line = before;
	return true;
}

/*
 * Read @text into at most @most @lines, and return how many it needs. What no row could
 * show is skipped without being decoded, so a huge text costs little.
 */
static unsigned int read_lines(struct vfd_layout *layout, const char *text, struct vfd_span *lines,
			       unsigned int most)
{
	unsigned int i, count = 0;

	for (i = 0; text; i += i + 1 < most) {
		if (!join_line(layout, &text, &lines[i])) {
			lines[i].cut = true;
			text = i + 1 < most ? strpbrk(text, "\r\n") : NULL;
			if (text)
				text += strncmp(text, "\r\n", 2) ? 1 : 2;
		}
		if (lines[i].len)
			count = i + 1;
	}
	return count;
}

static int put_lines(struct vfd_layout *layout, const char *text)
{
	unsigned int i, count, most = layout->rows * vfd_nr_pages(&layout->place);
	u32 *chars = malloc((most + 1) * VFD_LINE_SIZE * sizeof(*chars));
	struct vfd_span lines[VFD_MAX_TEXT_ROWS + 1];

	if (!chars)
		return vfd_fail(-ENOMEM, "%m");

	for (i = 0; i <= most; i++)
		lines[i] = (struct vfd_span){ .chars = chars + i * VFD_LINE_SIZE };
	count = read_lines(layout, text, lines, most);
	if (layout->place.flags & VFD_BIG)
		count = vfd_enlarge(layout, lines, count);
	vfd_lay_out(layout, lines, count);

	free(chars);
	return 0;
}

static int check_text(struct vfd_layout *layout, const char *text)
{
	if (layout->place.flags & VFD_ENCODED)
		layout->encoded = strcmp(vfd_layout_get(layout, "encoding"), "utf-8");
	if (!layout->encoded && (!strncmp(text, "\xff\xfe", 2) || !strncmp(text, "\xfe\xff", 2)))
		return vfd_fail(-EILSEQ, "the text is UTF-16; convert it to UTF-8");
	return layout->err;
}

static int put(struct vfd_layout *layout, const char *text)
{
	const struct vfd_place *place = &layout->place;
	bool flows = vfd_is_whole(place) && !place->fit && !(place->flags & VFD_BIG) &&
		     vfd_nr_pages(place) == 1;

	if (place->flags & VFD_LOG && !flows)
		return vfd_fail(-EINVAL, "a log takes one whole screen, with no fit or big digits");

	layout->steers = flows && place->flags & VFD_ESCAPES && vfd_text_steers(text);
	if (!layout->steers && !(place->flags & VFD_LOG))
		return put_lines(layout, text);

	vfd_lay_out_stream(layout, text);
	return 0;
}

int vfd_put(struct vfd *vfd, const struct vfd_place *place, const char *text)
{
	struct vfd_layout layout;
	int err = vfd_layout_begin(&layout, vfd, place);

	return vfd_layout_end(&layout, err ?: check_text(&layout, text) ?: put(&layout, text));
}

int vfd_cells(struct vfd *vfd, const char *text)
{
	unsigned int cells = 0, most = 0;
	char warning[sizeof(vfd->warning)];
	struct vfd_layout layout;
	u32 chars[VFD_LINE_SIZE];
	int err;

	/* Counting shows nothing, so the warning stays that of the last call that did. */
	strcpy(warning, vfd->warning);
	err = vfd_layout_begin(&layout, vfd, NULL) ?: check_text(&layout, text);
	while (!err && text) {
		struct vfd_span line = { .chars = chars };
		bool ends = vfd_read_line(&layout, &text, &line);

		cells += line.cells;
		most = max(most, cells);
		if (ends)
			cells = 0;
	}
	strcpy(vfd->warning, warning);
	return vfd_layout_end(&layout, err) ?: (int)most;
}

int vfd_clear(struct vfd *vfd, const struct vfd_place *place)
{
	struct vfd_layout layout;
	int err = vfd_layout_begin(&layout, vfd, place);
	bool had_changed = vfd->changed;

	layout.place.flags &= ~VFD_LOG;
	if (!err && layout.place.popup_ms && vfd_is_whole(&layout.place))
		vfd_out_dismiss(&layout);
	else if (!err)
		vfd_out_screens(&layout, NULL, 0);

	/* A page now waits for the next program's text. A sync at the close would end that. */
	if (!layout.place.popup_ms && !layout.place.alert && vfd_is_whole(&layout.place))
		vfd->changed = had_changed;
	return vfd_layout_end(&layout, err);
}

int vfd_clear_all(struct vfd *vfd)
{
	struct vfd_layout layout;
	int err = vfd_layout_begin(&layout, vfd, NULL);
	unsigned int i;

	if (err)
		return vfd_layout_end(&layout, err);

	for (i = 1; i <= VFD_PAGES + VFD_ALERTS; i++) {
		layout.place = i <= VFD_PAGES ? (struct vfd_place){ .page = i } :
						(struct vfd_place){ .alert = i - VFD_PAGES };
		vfd_out_begin(&layout);
	}
	vfd_out_dismiss(&layout);
	return vfd_layout_end(&layout, 0);
}
