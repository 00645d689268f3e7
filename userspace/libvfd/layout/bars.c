// SPDX-License-Identifier: GPL-2.0
/*
 * Bars, which grow by a column or a row of dots at a time.
 */

#include <math.h>
#include <wchar.h>

#include "layout.h"

#define PERCENT_CELLS	(sizeof(" 100%") - 1)

/**
 * choose_steps() - find the shapes for a bar's end
 * @layout: The call.
 * @all: A shape for each number of lit dots, from a blank to the full block.
 * @wanted: The same but for the blank, in the order in which they get slots.
 * @steps: Gets, for each of @all, the nearest that the display can show.
 */
static void choose_steps(struct vfd_layout *layout, const wchar_t *all, const wchar_t *wanted,
			 u32 *steps)
{
	unsigned int had = vfd_true_shapes(layout, wanted) | BIT(0);
	int i, step, near;

	for (i = 0; all[i]; i++) {
		for (near = 0, step = 1; all[step]; step++) {
			if (had & BIT(wcschr(wanted, all[step]) - wanted) &&
			    abs(step - i) < abs(near - i))
				near = step;
		}
		steps[i] = all[near];
	}
}

static int check_values(const double *values, size_t count, double max)
{
	if (!(max > 0) || !isfinite(max))
		return vfd_fail(-EINVAL, "a bar's maximum cannot be %g; it must be above 0", max);
	if (!count)
		return vfd_fail(-EINVAL, "there is no value to draw");
	while (count--) {
		if (isnan(values[count]))
			return vfd_fail(-EINVAL, "a bar's value must be a number, and not NaN");
	}
	return 0;
}

/* A label keeps the blanks at its end, with which a program lines up several bars. */
static int read_label(struct vfd_layout *layout, const char *label, struct vfd_span *row)
{
	const char *end = label + strlen(label), *rest = label;

	while (rest && row->len < VFD_LINE_SIZE / 2) {
		if (row->len)
			vfd_span_add(row, ' ');
		vfd_read_line(layout, &rest, row);
	}
	if (row->len >= VFD_LINE_SIZE / 2)
		return vfd_fail(-EINVAL, "the label leaves no room for a bar");

	row->direction = vfd_direction_of(layout, row);
	if (row->direction)
		layout->err = layout->err ?: vfd_reorder(row);

	do
		vfd_span_add(row, ' ');
	while (end > label && *--end == ' ' && !(layout->place.flags & VFD_VERBATIM) &&
	       row->cells < layout->width);
	return 0;
}

static int draw_bar(struct vfd_layout *layout, const char *label, double share)
{
	unsigned int i, dots, lit, after = layout->place.flags & VFD_PERCENT ? PERCENT_CELLS : 0;
	u32 chars[VFD_LINE_SIZE], steps[VFD_GLYPH_COLUMNS + 1];
	struct vfd_span row = { .chars = chars };
	int err = label ? read_label(layout, label, &row) : 0;
	char percent[16];

	if (err)
		return err;
	if (row.cells + after >= layout->width)
		return vfd_fail(-EINVAL, "the %s leaves no room for a bar",
				label ? "label" : "percentage");

	choose_steps(layout, L" ▏▍▌▊█", L"█▌▏▊▍", steps);
	dots = share * (layout->width - row.cells - after) * VFD_GLYPH_COLUMNS + 0.5;
	for (; row.cells + after < layout->width; dots -= lit) {
		lit = min(dots, VFD_GLYPH_COLUMNS + 0U);
		vfd_span_add(&row, steps[lit]);
	}

	sprintf(percent, " %3u%%", (unsigned int)(share * 100 + 0.5));
	for (i = 0; i < after; i++)
		vfd_span_add(&row, percent[i]);

	layout->place.row = layout->place.row ?: layout->vfd->rows;
	layout->rows = 1;
	vfd_out_screens(layout, &row, 1);
	return 0;
}

int vfd_bar(struct vfd *vfd, const struct vfd_place *place, const char *label, double value,
	    double max)
{
	struct vfd_layout layout;
	int err = vfd_layout_begin(&layout, vfd, place) ?: check_values(&value, 1, max);

	return vfd_layout_end(&layout,
			      err ?: draw_bar(&layout, label, clamp(value / max, 0.0, 1.0)));
}

/* With more values than columns, a column shows the highest of its share. */
static double highest(const double *values, u64 count, unsigned int column, unsigned int columns)
{
	double value = 0;
	u64 i;

	for (i = column * count / columns; i < (column + 1) * count / columns; i++)
		value = max(value, values[i]);
	return value;
}

static void draw_bars(struct vfd_layout *layout, const double *values, size_t count, double max)
{
	u32 chars[VFD_MAX_ROWS][VFD_MAX_COLUMNS], steps[VFD_GLYPH_ROWS + 1];
	unsigned int row, column, columns = min_t(size_t, count, layout->width);
	struct vfd_span rows[VFD_MAX_ROWS];

	choose_steps(layout, L" ▁▂▃▄▆▇█", L"█▄▂▇▁▃▆", steps);
	for (row = 0; row < layout->rows; row++)
		rows[row] = (struct vfd_span){ .chars = chars[row] };

	for (column = 0; column < columns; column++) {
		double share = min(highest(values, count, column, columns) / max, 1.0);
		int dots = share * layout->rows * VFD_GLYPH_ROWS + 0.5;

		for (row = layout->rows; row--; dots -= VFD_GLYPH_ROWS)
			vfd_span_add(&rows[row], steps[clamp(dots, 0, VFD_GLYPH_ROWS)]);
	}
	vfd_out_screens(layout, rows, layout->rows);
}

int vfd_bars(struct vfd *vfd, const struct vfd_place *place, const double *values, size_t count,
	     double max)
{
	struct vfd_layout layout;
	int err = vfd_layout_begin(&layout, vfd, place) ?: check_values(values, count, max);

	if (!err)
		draw_bars(&layout, values, count, max);
	return vfd_layout_end(&layout, err);
}
