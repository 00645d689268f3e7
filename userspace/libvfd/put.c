// SPDX-License-Identifier: GPL-2.0
/*
 * vfd_put()'s text and place, as the escapes that the display takes.
 */

#include "put.h"

/* Room for one escape with five numbers, and an LF. */
#define ESCAPE_SIZE	64

static int check_place(const struct vfd_place *place)
{
	static const struct vfd_place zeroes;

	if (memcmp(place->reserved, zeroes.reserved, sizeof(zeroes.reserved)))
		return vfd_fail(-EINVAL, "the place has a field that this libvfd does not know");
	if (!!place->page + !!place->alert + !!place->popup_ms > 1)
		return vfd_fail(-EINVAL, "give only one of page, alert and popup_ms");
	if (place->popup_ms && place->for_ms)
		return vfd_fail(-EINVAL, "a pop-up's time is popup_ms; give no other");
	return 0;
}

static bool is_partial(const struct vfd_place *place)
{
	return place->row || place->column || place->width;
}

/* UTF-8 is asked for, whatever the encoding setting is. */
static char *add_screen(char *out, const struct vfd_place *place)
{
	if (place->popup_ms)
		return out + sprintf(out, "\033%%G\033[%u;%dp", place->popup_ms, !!place->tied);
	return out + sprintf(out, "\033%%G\033[%u;%u;%d%c", place->alert ?: place->page,
			     place->for_ms, !!place->tied, place->alert ? 'y' : 'v');
}

/* A field for each line, which the escape of the next one ends. */
static int add_fields(char **out, const struct vfd_place *place, char *text, unsigned int rows)
{
	unsigned int row, first = clamp(place->row, 1U, rows);

	for (row = first; text && row <= rows; row++)
		*out += sprintf(*out, "\033[%u;%u;%u;%u;%uw%s", row, place->column, place->width,
				place->align, min(place->fit, VFD_MASK + 0U), strsep(&text, "\n"));
	if (text)
		return vfd_fail(-EINVAL, "from row %u on, there is room for only %u of the lines",
				first, rows - first + 1);
	return 0;
}

/* Blank lines at the end are dropped, as they would scroll the text away. */
static char *make_plain(const char *text)
{
	char *plain = malloc(VFD_PLAIN_SIZE(strlen(text)) + 1);
	size_t len;

	if (!plain)
		return NULL;

	len = vfd_make_plain(plain, text, strlen(text), false);
	while (len && plain[len - 1] == '\n')
		len--;
	plain[len] = '\0';
	return plain;
}

static int write_plain(struct vfd *vfd, const struct vfd_place *place, char *plain, char *bytes)
{
	char *end = add_screen(bytes, place);
	int err = 0;

	if (!is_partial(place))
		*end++ = '\f';

	if (is_partial(place) || place->align || place->fit)
		err = vfd->backend->get(vfd, "rows") ?:
		      add_fields(&end, place, plain, clamp(atoi(vfd->answer), 1, VFD_MAX_ROWS));
	else
		end += sprintf(end, "%s\n", plain);

	/* A tie lasts for as long as the descriptor that wrote is open. */
	return err ?: (place->tied ? vfd_send(vfd, bytes, end - bytes) :
		       vfd_stream_write(vfd, &vfd->text, bytes, end - bytes, 0));
}

int vfd_put_text(struct vfd *vfd, const struct vfd_place *place, const char *text)
{
	char *plain, *bytes;
	int err = check_place(place);

	if (err)
		return err;
	if (!strncmp(text, "\xff\xfe", 2) || !strncmp(text, "\xfe\xff", 2))
		return vfd_fail(-EILSEQ, "the text is UTF-16; convert it to UTF-8");

	plain = make_plain(text);
	bytes = plain ? malloc(strlen(plain) + (VFD_MAX_ROWS + 1) * ESCAPE_SIZE) : NULL;
	err = bytes ? write_plain(vfd, place, plain, bytes) : vfd_fail(-ENOMEM, "%m");
	free(bytes);
	free(plain);
	return err;
}
