// SPDX-License-Identifier: GPL-2.0
/*
 * Showing a canvas. A client's settings become overrides of the bridge's page, so they
 * end with the handle, and the user's own settings are never written.
 */

#include <err.h>
#include <poll.h>

#include "../text/strings.h"
#include "output.h"

/* A backlight is only on or off. LCDd asks for 25% when a client turns it off. */
#define BACKLIGHT_OFF_PERCENT	25

/* Log the library's message, unless it was the last one logged. */
static void complain(struct output *output, const char *consequence)
{
	if (strncmp(output->complaint, vfd_error(), sizeof(output->complaint) - 1))
		warnx("%s: %s", consequence, vfd_error());
	snprintf(output->complaint, sizeof(output->complaint), "%s", vfd_error());
}

static void lose(struct output *output)
{
	complain(output, "waiting for the display");
	vfd_close(output->vfd);
	output->vfd = NULL;
}

static unsigned int get_number(struct vfd *vfd, const char *name)
{
	return atoi(vfd_get(vfd, name) ?: "0");
}

/* The steps are spread over the levels that the module has, so that they differ if they can. */
static void find_levels(struct output *output)
{
	const char *list = vfd_get(output->vfd, "brightness_levels") ?: "";
	unsigned int levels[16] = { 100 }, count = 0, step;
	char *end;

	for (; count < ARRAY_SIZE(levels) && *list; list = end)
		levels[count++] = strtoul(list, &end, 10);
	for (step = 0; step < STEPS; step++)
		output->levels[step] = levels[(step * (max(count, 1U) - 1) + 1) / (STEPS - 1)];
	if (output->has_backlight)
		output->levels[0] = BACKLIGHT_OFF_PERCENT;
}

/* Returns whether the display is there. At the @first attempt a wrong name ends the program. */
bool output_open(struct output *output, bool first)
{
	struct vfd *vfd = vfd_open(output->name);

	if (!vfd && first && status_for(errno) == STATUS_USAGE)
		fail_as_library(errno);
	if (!vfd) {
		lose(output);
		return false;
	}

	/* Once this display is unplugged another is the first, and that one is not ours. */
	if (!*output->name)
		snprintf(output->name, sizeof(output->name), "%s", get(vfd, "name"));

	output->vfd = vfd;
	output->extent = (struct extent){
		.columns = clamp(get_number(vfd, "columns"), 1U, VFD_MAX_COLUMNS + 0U),
		.rows = clamp(get_number(vfd, "rows"), 1U, VFD_MAX_ROWS + 0U),
		.glyph_slots = get_number(vfd, "glyph_slots"),
		.eighth_row = get_number(vfd, "glyph_rows") > VFD_GLYPH_ROWS,
	};
	output->has_backlight = get_number(vfd, "backlight");
	output->has_marks = vfd_get(vfd, "marks");
	output->caret = VFD_HIDDEN;
	memset(output->overrides, 0, sizeof(output->overrides));
	*output->complaint = '\0';
	find_levels(output);
	return true;
}

/* Sleep until @fd can be read, the time is up, a signal comes or the display goes. */
void output_wait(struct output *output, int fd, int timeout_ms)
{
	if (!output->vfd)
		wait_for(fd, POLLIN, timeout_ms);
	else if (vfd_wait(output->vfd, fd, timeout_ms) < 0 && errno != EINTR)
		lose(output);
}

/* Only an unplug closes the display. After any other refusal the rest is still shown. */
static void note_result(struct output *output, int result)
{
	if (result && errno == ENODEV)
		lose(output);
	else if (result)
		complain(output, "going on without it");
}

static int send_shapes(struct vfd *vfd, const struct picture *picture)
{
	unsigned int i;

	for (i = 0; i < picture->nr_shapes; i++) {
		if (!vfd_glyph(vfd, i, picture->shapes[i].rows, VFD_GLYPH_MAX_ROWS, VFD_PRIVATE))
			return -1;
	}
	return 0;
}

static void send_text(struct output *output, const struct canvas *canvas, unsigned int flags)
{
	const struct vfd_place place = {
		.page = output->page, .tied = output->page, .fit = VFD_SCROLL_LINES,
		.flags = VFD_VERBATIM | flags,
	};
	struct picture picture;
	struct text text = {};
	unsigned int i;

	draw_picture(&picture, canvas, &output->extent);
	for (i = 0; i < picture.len; i++)
		text_add_char(&text, picture.text[i]);
	note_result(output, send_shapes(output->vfd, &picture) ?:
		    vfd_put(output->vfd, &place, text.bytes ?: ""));
	free(text.bytes);
}

static void send_text_and_cursor(struct output *output, struct canvas *canvas)
{
	const struct appearance *asked = &canvas->appearance;
	enum vfd_caret caret = asked->block ? VFD_BLINKING :
			       asked->underline ? VFD_STEADY : VFD_HIDDEN;
	const struct vfd_place place = {
		.page = output->page,
		.column = min(canvas->column + 1, output->extent.columns),
		.row = min(canvas->row + 1, output->extent.rows),
	};
	bool has_cursor = caret != VFD_HIDDEN || output->caret != VFD_HIDDEN;

	if (canvas->changed)
		send_text(output, canvas, has_cursor ? VFD_GATHER : 0);
	canvas->changed = false;

	output->caret = caret;
	if (has_cursor && output->vfd)
		note_result(output, vfd_cursor(output->vfd, &place, caret));
}

/*
 * An empty @value ends the override. LCDd repeats its brightness in every frame, and
 * sending that again would undo what the user has set since.
 */
static void override(struct output *output, enum setting setting, const char *value)
{
	static const char * const names[] = { "brightness", "glass", "blink_ms", "marks" };
	const struct vfd_place place = { .page = output->page };

	if (!output->vfd || !strcmp(output->overrides[setting], value))
		return;

	strcpy(output->overrides[setting], value);
	note_result(output,
		    vfd_override(output->vfd, &place, names[setting], *value ? value : NULL));
}

static void send_appearance(struct output *output, const struct appearance *asked)
{
	int percent = asked->step ? (int)output->levels[asked->step - 1] : asked->brightness;
	char brightness[16] = "", blink_ms[16] = "", marks[VALUE_SIZE] = "";
	unsigned int column, len = 0;

	if (percent != OWN_BRIGHTNESS)
		sprintf(brightness, "%d",
			output->has_backlight && percent <= BACKLIGHT_OFF_PERCENT ? 0 : percent);
	if (asked->blink_ms)
		sprintf(blink_ms, "%u", asked->blink_ms);
	for (column = 0; column < output->extent.columns && output->has_marks; column++) {
		if (asked->marks >> column & 1)
			len += sprintf(marks + len, len ? ",%u" : "%u", column);
	}

	override(output, SETTING_BRIGHTNESS, brightness);
	override(output, SETTING_GLASS, asked->dark ? "off" : "");
	override(output, SETTING_BLINK, blink_ms);
	override(output, SETTING_MARKS, marks);
}

void output_show(struct output *output, struct canvas *canvas)
{
	if (!output->vfd)
		return;

	send_text_and_cursor(output, canvas);
	send_appearance(output, &canvas->appearance);
}
