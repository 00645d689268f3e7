// SPDX-License-Identifier: GPL-2.0
/*
 * Which characters a display can show, from its ROM or in its glyph slots, and how the
 * others are spelt out.
 */

#include "engine/render/font.h"
#include "layout.h"

/* With @first_only, only the first of the tables that the font setting allows is searched. */
static bool is_in_rom(struct vfd_layout *layout, u32 ch, bool first_only)
{
	const struct vfd_model *model = layout->vfd->model;
	char *font = layout->font;
	unsigned int table;

	if (!*font)
		snprintf(font, sizeof(layout->font), "%s", vfd_layout_get(layout, "font"));

	for (table = 0; model && table < model->nr_tables; table++) {
		if (strcmp(font, "auto") ? strcmp(font, model->tables[table]->name) :
					   !vfd_model_is_sure_of(model, table))
			continue;
		if (vfd_rom_code(model->tables[table], vfd_char_fold(ch)) >= 0)
			return true;
		if (first_only)
			break;
	}
	return false;
}

static bool is_in_font(u32 ch)
{
	struct vfd_glyph glyph;

	return vfd_char_glyph(vfd_char_fold(ch), &glyph);
}

/* Whether @ch shows as anything but a question mark, as long as slots last. */
bool vfd_can_show(struct vfd_layout *layout, u32 ch)
{
	return ch < 0x80 || (ch >= VFD_USER_GLYPH_BASE && ch <= VFD_FIRST_CODE_CHAR + U8_MAX) ||
	       vfd_char_standin(ch) || (layout->vfd->slots && is_in_font(ch)) ||
	       is_in_rom(layout, ch, false);
}

/*
 * Which of @chars have their true shape together on one screen, as a bit for each. Slots
 * are given out in their order. A screen may have to do with one table, so only one counts.
 */
unsigned int vfd_true_shapes(struct vfd_layout *layout, const wchar_t *chars)
{
	unsigned int i, shapes = 0, slots = layout->vfd->slots;

	for (i = 0; chars[i]; i++) {
		if (chars[i] == ' ' || is_in_rom(layout, chars[i], true)) {
			shapes |= BIT(i);
		} else if (slots && is_in_font(chars[i])) {
			shapes |= BIT(i);
			slots--;
		}
	}
	return shapes;
}

/*
 * The C library's spelling of @ch in @ascii, or "" if it has none. Its tables belong to a
 * locale, so a fixed one is used, and every program gets the same text.
 */
const char *vfd_spell(struct vfd_layout *layout, u32 ch, char *ascii, size_t size)
{
	wchar_t wide = ch;
	size_t left = sizeof(wide), room = size - 1;
	char *from = (char *)&wide, *to = ascii;
	locale_t old;

	if (!layout->speller) {
		layout->speller = iconv_open("ASCII//TRANSLIT", "WCHAR_T");
		layout->locale = newlocale(LC_CTYPE_MASK, "C.UTF-8", NULL) ?:
				 newlocale(LC_CTYPE_MASK, "C", NULL);
	}
	if (layout->speller == (iconv_t)-1)
		return "";

	old = uselocale(layout->locale);
	if (iconv(layout->speller, &from, &left, &to, &room) == (size_t)-1 || *ascii == '?')
		to = ascii;
	uselocale(old);

	while (to > ascii && to[-1] == ' ')
		to--;
	*to = '\0';
	return ascii;
}
