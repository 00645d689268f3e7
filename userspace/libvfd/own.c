// SPDX-License-Identifier: GPL-2.0
/*
 * What a handle keeps apart from other programs: its glyphs, its cursor and its overrides.
 */

#include "engine/screen/override.h"
#include "internal.h"

const char *vfd_glyph(struct vfd *vfd, unsigned int slot, const unsigned char *rows, size_t count,
		      unsigned int flags)
{
	static __thread char shared[VFD_ESCAPE_SIZE];
	char hex[sizeof(vfd->glyphs->rows)];
	int len = 0, err = 0;
	size_t i;

	if (flags & ~VFD_PRIVATE)
		err = vfd_fail(-EINVAL, "this libvfd does not know the flags %#x", flags);
	else if (slot >= VFD_USER_GLYPHS)
		err = vfd_fail(-EINVAL, "a glyph's number cannot be %u; it takes 0 to %d", slot,
			       VFD_USER_GLYPHS - 1);
	else if (count < VFD_GLYPH_ROWS || count > VFD_GLYPH_MAX_ROWS)
		err = vfd_fail(-EINVAL, "a glyph has 7 or 8 rows, not %zu", count);

	for (i = 0; i < count && !err; i++) {
		if (rows[i] >> VFD_GLYPH_COLUMNS)
			err = vfd_fail(-EINVAL, "a glyph's row cannot be %u; it takes 0 to 31",
				       rows[i]);
		sprintf(hex + 2 * i, "%02x", rows[i]);
	}
	if (vfd_result(err ?: vfd ? vfd_enter(vfd) : 0))
		return NULL;

	if (!vfd || !(flags & VFD_PRIVATE))
		len = sprintf(shared, "\033[LG%x%s%s;", slot, hex, count < 8 ? "00" : "");
	sprintf(shared + len, "\xee\x80%c", 0x80 + slot);	/* U+E000 + slot */
	if (!vfd)
		return shared;

	strcpy(vfd->glyphs[slot].rows, hex);
	strcpy(vfd->glyphs[slot].text, shared + len);
	vfd->glyphs_sent &= ~BIT(slot);

	/* The text that prints it usually follows, so the display waits a moment for that. */
	len += sprintf(shared + len, "\033[1z");
	err = vfd_send_glyphs(vfd, &vfd->own, BIT(slot)) ?: vfd_send(vfd, shared, len);
	return vfd_result(err) ? NULL : vfd->glyphs[slot].text;
}

/* Send @escape to the screen of @place. It is kept under @name, for a server's restart. */
static int send_standing(struct vfd *vfd, const struct vfd_place *place, const char *name,
			 const char *escape)
{
	struct vfd_standing *standing = vfd->standing;
	size_t len;

	while (*standing->name && strcmp(standing->name, name))
		standing++;

	strcpy(standing->name, name);
	len = vfd_place_escape(standing->escapes, &(struct vfd_place){
		.page = place->page, .alert = place->alert, .popup_ms = place->popup_ms,
		.flags = VFD_NO_RAISE | (place->flags & VFD_QUIET),
	});
	len += sprintf(standing->escapes + len, "%s\033[%dz", escape,
		       !!(place->flags & VFD_GATHER));
	return vfd_send(vfd, standing->escapes, len);
}

int vfd_cursor(struct vfd *vfd, const struct vfd_place *place, enum vfd_caret style)
{
	char escape[VFD_ESCAPE_SIZE];

	if (style > VFD_BLINKING)
		return vfd_result(vfd_fail(-EINVAL, "style is VFD_HIDDEN, _STEADY or _BLINKING"));

	place = place ?: &(struct vfd_place){};
	sprintf(escape, "\033[%u;%u;%ux", place->row ?: 1, place->column ?: 1, style);
	return vfd_result(vfd_enter(vfd) ?: vfd_place_check(vfd, place) ?:
			  send_standing(vfd, place, "caret", escape));
}

/* The display ignores a wrong override, so it is checked here, with the display's own parser. */
static int compose_override(const struct vfd_model *model, const char *name, const char *value,
			    char escape[VFD_ESCAPE_SIZE])
{
	const struct vfd_display display = { .model = model };
	char text[VFD_ESCAPE_SIZE - 4], *blank;
	struct vfd_override override;

	if (!model)
		return vfd_fail(-EPROTO, "this libvfd does not know the model; upgrade it");
	if (strchr(name, '=') || vfd_override_parse(&display, name, &override))
		return vfd_fail(-EINVAL, "'%s' cannot be overridden on a %s; see libvfd(3)", name,
				model->name);

	if (snprintf(text, sizeof(text), "%s%s%s", name, value ? "=" : "", value ?: "") <
	    (int)sizeof(text) - 1 && !vfd_override_parse(&display, text, &override)) {
		while ((blank = strpbrk(text, "\t\r\n")))
			*blank = ' ';
		sprintf(escape, "\033[Ls%.58s;", text);
		return 0;
	}

	if (strcmp(name, "glass") && strcmp(name, "test"))
		return vfd_fail_setting(-EINVAL, model, name, value);
	return vfd_fail(-EINVAL, "%s cannot be '%s'; it takes one of: %s off", name, value,
			*name == 'g' ? "on" : "all-on");
}

int vfd_override(struct vfd *vfd, const struct vfd_place *place, const char *name,
		 const char *value)
{
	char escape[VFD_ESCAPE_SIZE];

	place = place ?: &(struct vfd_place){};
	return vfd_result(vfd_enter(vfd) ?: vfd_place_check(vfd, place) ?:
			  compose_override(vfd->model, name, value, escape) ?:
			  send_standing(vfd, place, name, escape));
}
