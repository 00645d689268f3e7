// SPDX-License-Identifier: GPL-2.0
/*
 * What a handle keeps apart from other programs: its glyphs, its cursor and its overrides.
 */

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

/* Send @escape for the screen of @place, and remember it in place of the last one for @key. */
static int stand(struct vfd *vfd, const struct vfd_place *place, const char *key,
		 const char *escape)
{
	struct vfd_standing *standing, **link = &vfd->standing;
	size_t len;

	while (*link && strcmp((*link)->key, key))
		link = &(*link)->next;
	standing = *link ?: calloc(1, sizeof(*standing));
	if (!standing)
		return vfd_fail(-ENOMEM, "%m");
	*link = standing;

	strcpy(standing->key, key);
	len = vfd_place_escape(standing->escapes, &(struct vfd_place){
		.page = place->page, .alert = place->alert, .popup_ms = place->popup_ms,
		.flags = VFD_NO_RAISE | (place->flags & VFD_QUIET),
	});
	len += sprintf(standing->escapes + len, "%s\033[%dz", escape, !!(place->flags & VFD_GATHER));
	return vfd_send(vfd, standing->escapes, len);
}

int vfd_cursor(struct vfd *vfd, const struct vfd_place *place, enum vfd_caret style)
{
	char escape[VFD_ESCAPE_SIZE];

	if (style > VFD_BLINKING)
		return vfd_result(vfd_fail(-EINVAL, "a cursor is VFD_HIDDEN, _STEADY or _BLINKING"));

	place = place ?: &(struct vfd_place){};
	sprintf(escape, "\033[%u;%u;%ux", place->row ?: 1, place->column ?: 1, style);
	return vfd_result(vfd_enter(vfd) ?: vfd_place_check(vfd, place) ?:
			  stand(vfd, place, "", escape));
}

int vfd_override(struct vfd *vfd, const struct vfd_place *place, const char *name,
		 const char *value)
{
	char key[VFD_ESCAPE_SIZE], escape[VFD_ATTR_SIZE];
	int err;

	place = place ?: &(struct vfd_place){};
	err = vfd_enter(vfd) ?: vfd_place_check(vfd, place);
	if (err)
		return vfd_result(err);

	snprintf(key, sizeof(key), "%u %u %s", place->popup_ms ? 0 : place->page ?: 1, place->alert,
		 name);
	snprintf(escape, sizeof(escape), "\033[Ls%s%s%s;", name, value ? "=" : "", value ?: "");
	return vfd_result(stand(vfd, place, key, escape));
}
