// SPDX-License-Identifier: GPL-2.0
/*
 * Showing a canvas. Any failure counts as the display's going, and the caller opens it again.
 */

#include <err.h>

#include "output.h"

#define LACKING	"-"

static const char * const settings[LOOK_SETTINGS] = { "brightness", "blink_ms", "cursor", "marks" };

/* Each reason is logged once. It leaves errno as it was. */
static void lose(struct output *output)
{
	int error = errno;

	if (strncmp(output->complaint, vfd_error(), sizeof(output->complaint) - 1) &&
	    status_for(error) != STATUS_USAGE)
		warnx("waiting for the display: %s", vfd_error());
	snprintf(output->complaint, sizeof(output->complaint), "%s", vfd_error());

	vfd_close(output->vfd);
	output->vfd = NULL;
	errno = error;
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
}

/* Returns whether the display is there. If not, errno says why. */
bool output_open(struct output *output)
{
	unsigned int i;

	output->vfd = vfd_open(output->name);
	if (!output->vfd) {
		lose(output);
		return false;
	}

	output->extent = (struct extent){
		.columns = clamp(get_number(output->vfd, "columns"), 1U, MOST_COLUMNS + 0U),
		.rows = clamp(get_number(output->vfd, "rows"), 1U, MOST_ROWS + 0U),
		.glyph_slots = get_number(output->vfd, "glyph_slots"),
		.eighth_row = vfd_has_eighth_row(output->vfd),
	};
	find_levels(output);
	for (i = 0; i < LOOK_SETTINGS; i++) {
		snprintf(output->own[i], VFD_VALUE_SIZE, "%s",
			 vfd_get(output->vfd, settings[i]) ?: LACKING);
		strcpy(output->given[i], output->own[i]);
	}

	/* No display powers up dark. A bridge that was killed with its cleaner left it so. */
	if (!strcmp(output->own[LOOK_BRIGHTNESS], "0"))
		strcpy(output->own[LOOK_BRIGHTNESS], "100");

	output_check(output);
	return output->vfd;
}

void output_check(struct output *output)
{
	if (output->vfd && !vfd_get(output->vfd, "status"))
		lose(output);
}

static int give(struct output *output, unsigned int setting, const char *value)
{
	char *given = output->given[setting];

	if (!strcmp(given, value) || !strcmp(given, LACKING))
		return 0;

	snprintf(given, VFD_VALUE_SIZE, "%s", value);
	return vfd_set(output->vfd, settings[setting], value);
}

/* Where a client has asked for nothing, the display's own settings hold. */
static int give_look(struct output *output, const struct look *look)
{
	int percent = look->dark ? 0 : look->step ? (int)output->levels[look->step - 1] :
						    look->brightness;
	char brightness[16], blink_ms[16], marks[VFD_VALUE_SIZE] = "";
	const char *cursor = look->block ? "blink" : look->underline ? "on" : NULL;
	unsigned int column, len = 0;

	sprintf(brightness, "%d", percent);
	sprintf(blink_ms, "%u", look->blink_ms);
	for (column = 0; column < output->extent.columns; column++) {
		if (look->marks >> column & 1)
			len += sprintf(marks + len, len ? ",%u" : "%u", column);
	}

	return give(output, LOOK_BRIGHTNESS,
		    percent == OWN_BRIGHTNESS ? output->own[LOOK_BRIGHTNESS] : brightness) ?:
	       give(output, LOOK_BLINK, look->blink_ms ? blink_ms : output->own[LOOK_BLINK]) ?:
	       give(output, LOOK_CURSOR, cursor ?: output->own[LOOK_CURSOR]) ?:
	       give(output, LOOK_MARKS, len ? marks : output->own[LOOK_MARKS]);
}

/* A page of its own is tied, and so its text stays open. */
static int give_text(struct output *output, struct canvas *canvas)
{
	const char *escape = place_escape(&output->place, output->place.first);
	char *text = must_have(picture_of(canvas, &output->extent));
	int err = vfd_write(output->vfd, escape, strlen(escape), VFD_MORE) ?:
		  vfd_write(output->vfd, text, strlen(text), output->place.tied ? VFD_MORE : 0);

	free(text);
	canvas->changed = false;
	output->column = canvas->column;
	output->row = canvas->row;
	return err;
}

void output_show(struct output *output, struct canvas *canvas)
{
	bool moved = canvas->column != output->column || canvas->row != output->row;
	bool redraw = canvas->changed || (moved && (canvas->look.underline || canvas->look.block));

	if (!output->vfd)
		return;
	if ((redraw && give_text(output, canvas)) || give_look(output, &canvas->look))
		lose(output);
	else
		*output->complaint = '\0';
}

/* The text stays, but a client's dimming is not to be where the next run starts. */
void output_restore(struct output *output)
{
	if (output->vfd)
		give_look(output, &(struct look){ .brightness = OWN_BRIGHTNESS });
	vfd_close(output->vfd);
}
