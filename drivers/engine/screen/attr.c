// SPDX-License-Identifier: GPL-2.0
/*
 * Parsing and printing of settings.
 */

#include "attr.h"
#include "../base/number.h"

enum kind { FACT, NUMBER, KEYWORD, COLUMN_LIST, PAGE_NUMBER };

/* A number is 0, or from @min to @max. A keyword's value is its index. */
struct description {
	const char *name;
	enum kind kind;
	size_t offset;
	u32 min, max;
	const char * const *keywords;
};

static const char * const encodings[] = { "utf-8", "rom", "hd44780", NULL };
static const char * const cursors[] = { "off", "on", "blink", NULL };
static const char * const line_overflows[] = { "wrap", "clip", "shift", "marquee", NULL };
static const char * const screen_overflows[] = { "scroll", "wrap", NULL };
static const char * const tests[] = { "off", "all-on", "self-test", NULL };
static const char * const idle_actions[] = { "dim", "blank", "scroll", NULL };
static const char * const shutdown_actions[] = { "blank", "keep", NULL };

#define SETTING(field, _kind)	.name = #field, .kind = _kind, .offset = VFD_SETTING(field)
#define RANGE(field, low, high)	{ SETTING(field, NUMBER), .min = low, .max = high }
#define PERIOD(field)		RANGE(field, 50, 3600000)
#define CHOICE(field, list)	{ SETTING(field, KEYWORD), .keywords = list }

static const struct description descriptions[VFD_NR_ATTRS] = {
	[VFD_ATTR_MODEL]		= { .name = "model" },
	[VFD_ATTR_COLUMNS]		= { .name = "columns" },
	[VFD_ATTR_ROWS]			= { .name = "rows" },
	[VFD_ATTR_GLYPH_SLOTS]		= { .name = "glyph_slots" },
	[VFD_ATTR_GLYPH_ROWS]		= { .name = "glyph_rows" },
	[VFD_ATTR_BACKLIGHT]		= { .name = "backlight" },
	[VFD_ATTR_SHOWING]		= { .name = "showing" },
	[VFD_ATTR_IDLE]			= { .name = "idle" },
	[VFD_ATTR_ACTUAL_BRIGHTNESS]	= { .name = "actual_brightness" },
	[VFD_ATTR_MAX_BRIGHTNESS]	= { .name = "max_brightness" },
	[VFD_ATTR_BRIGHTNESS_LEVELS]	= { .name = "brightness_levels" },
	[VFD_ATTR_AVAILABLE_FONTS]	= { .name = "available_fonts" },
	[VFD_ATTR_BRIGHTNESS]		= RANGE(brightness, 0, 100),
	[VFD_ATTR_FONT]			= CHOICE(font, NULL),
	[VFD_ATTR_ENCODING]		= CHOICE(encoding, encodings),
	[VFD_ATTR_COUNTRY]		= CHOICE(country, NULL),
	[VFD_ATTR_CURSOR]		= CHOICE(cursor, cursors),
	[VFD_ATTR_LINE_OVERFLOW]	= CHOICE(line_overflow, line_overflows),
	[VFD_ATTR_SCREEN_OVERFLOW]	= CHOICE(screen_overflow, screen_overflows),
	[VFD_ATTR_SCROLL_STEP_MS]	= PERIOD(scroll_step_ms),
	[VFD_ATTR_SCROLL_PAUSE_MS]	= PERIOD(scroll_pause_ms),
	[VFD_ATTR_PAGE_MS]		= PERIOD(page_ms),
	[VFD_ATTR_PAGE]			= { .name = "page", .kind = PAGE_NUMBER, .max = VFD_PAGES },
	[VFD_ATTR_BLINK_MS]		= PERIOD(blink_ms),
	[VFD_ATTR_MARKS]		= { SETTING(marks, COLUMN_LIST) },
	[VFD_ATTR_TEST]			= CHOICE(test, tests),
	[VFD_ATTR_IDLE_TIMEOUT_S]	= RANGE(idle_timeout_s, 0, 86400),
	[VFD_ATTR_IDLE_THRESHOLD]	= RANGE(idle_threshold, 0, 1000),
	[VFD_ATTR_IDLE_ACTION]		= CHOICE(idle_action, idle_actions),
	[VFD_ATTR_REFRESH_MS]		= PERIOD(refresh_ms),
	[VFD_ATTR_SHUTDOWN_ACTION]	= CHOICE(shutdown_action, shutdown_actions),
};

const char *vfd_attr_name(enum vfd_attr attr)
{
	return descriptions[attr].name;
}

/* The VFD_SETTING() that holds the value of a writable attribute other than the page. */
size_t vfd_attr_setting(enum vfd_attr attr)
{
	return descriptions[attr].offset;
}

bool vfd_attr_is_writable(enum vfd_attr attr)
{
	return descriptions[attr].kind != FACT;
}

bool vfd_attr_exists(const struct vfd_model *model, enum vfd_attr attr)
{
	if (attr == VFD_ATTR_COUNTRY)
		return model->countries;
	return attr != VFD_ATTR_MARKS || model->protocol->set_mark;
}

/* Returns %VFD_NR_ATTRS if @model has no attribute of that name. */
enum vfd_attr vfd_attr_named(const struct vfd_model *model, const char *name)
{
	enum vfd_attr attr = 0;

	while (attr < VFD_NR_ATTRS &&
	       (strcmp(descriptions[attr].name, name) || !vfd_attr_exists(model, attr)))
		attr++;
	return attr;
}

/* The keywords that this display takes, in turn; %NULL after the last. */
static const char *keyword(const struct vfd_display *display, enum vfd_attr attr, u32 index)
{
	const struct vfd_model *model = display->model;

	if (attr == VFD_ATTR_FONT && index == VFD_FONT_AUTO)
		return "auto";
	if (attr == VFD_ATTR_FONT)
		return index <= model->nr_tables ? model->tables[index - 1]->name : NULL;
	if (attr == VFD_ATTR_COUNTRY)
		return model->countries->names[index];
	if (attr == VFD_ATTR_TEST && index == VFD_TEST_SELF && !display->can_self_test)
		return NULL;

	return descriptions[attr].keywords[index];
}

static void list_keywords(const struct vfd_display *display, enum vfd_attr attr, char *buf,
			  size_t size)
{
	const char *word;
	size_t len = 0;
	u32 i;

	for (i = 0; (word = keyword(display, attr, i)); i++)
		len += scnprintf(buf + len, size - len, "%s%s", i ? " " : "", word);
}

static void list_levels(const struct vfd_model *model, char *buf)
{
	size_t len = 0;
	unsigned int i;

	for (i = 0; i < model->nr_levels; i++)
		len += scnprintf(buf + len, VFD_ATTR_SIZE - len, "%s%u", i ? " " : "",
				 model->levels[i]);
}

/* As the kernel's "%*pbl", which libvfd would lack. */
static void list_columns(u64 mask, char *buf)
{
	unsigned int first, last;
	size_t len = 0;

	*buf = '\0';
	for (first = 0; mask >> first; first = last + 1) {
		last = first;
		if (!(mask & BIT_ULL(first)))
			continue;
		while (mask & BIT_ULL(last + 1))
			last++;

		len += scnprintf(buf + len, VFD_ATTR_SIZE - len, "%s%u", len ? "," : "", first);
		if (last > first)
			len += scnprintf(buf + len, VFD_ATTR_SIZE - len, "-%u", last);
	}
}

static void name_screen(unsigned int index, char *buf)
{
	if (index == VFD_POPUP)
		scnprintf(buf, VFD_ATTR_SIZE, "popup");
	else if (vfd_screen_is_alert(index))
		scnprintf(buf, VFD_ATTR_SIZE, "alert %u", index - VFD_FIRST_ALERT + 1);
	else
		scnprintf(buf, VFD_ATTR_SIZE, "page %u", index + 1);
}

static u32 value_of(const struct vfd_display *display, enum vfd_attr attr, u64 now_ms)
{
	const struct vfd_model *model = display->model;
	unsigned int level;

	switch (attr) {
	case VFD_ATTR_COLUMNS:
		return model->columns;
	case VFD_ATTR_ROWS:
		return model->rows;
	case VFD_ATTR_GLYPH_SLOTS:
		return model->nr_slots;
	case VFD_ATTR_GLYPH_ROWS:
		return VFD_GLYPH_ROWS + model->eighth_row;
	case VFD_ATTR_BACKLIGHT:
		return display->has_backlight;
	case VFD_ATTR_IDLE:
		return now_ms >= vfd_display_idle_ms(display);
	case VFD_ATTR_ACTUAL_BRIGHTNESS:
		level = vfd_display_actual_level(display, now_ms);
		return level ? model->levels[level - 1] : 0;
	case VFD_ATTR_MAX_BRIGHTNESS:
		return descriptions[VFD_ATTR_BRIGHTNESS].max;
	case VFD_ATTR_PAGE:
		return display->turns.page.screen + 1;
	case VFD_ATTR_CURSOR:
		return vfd_settings_cursor(&display->settings);
	default:
		return *(const u32 *)((const char *)&display->settings + descriptions[attr].offset);
	}
}

/* The value as a string, without a newline. */
void vfd_attr_show(const struct vfd_display *display, enum vfd_attr attr, char buf[VFD_ATTR_SIZE],
		   u64 now_ms)
{
	u32 value = value_of(display, attr, now_ms);

	if (attr == VFD_ATTR_MODEL)
		scnprintf(buf, VFD_ATTR_SIZE, "%s", display->model->name);
	else if (attr == VFD_ATTR_SHOWING)
		name_screen(vfd_turns_top(&display->turns), buf);
	else if (attr == VFD_ATTR_BRIGHTNESS_LEVELS)
		list_levels(display->model, buf);
	else if (attr == VFD_ATTR_AVAILABLE_FONTS)
		list_keywords(display, VFD_ATTR_FONT, buf, VFD_ATTR_SIZE);
	else if (descriptions[attr].kind == KEYWORD)
		scnprintf(buf, VFD_ATTR_SIZE, "%s", keyword(display, attr, value));
	else if (descriptions[attr].kind == COLUMN_LIST)
		list_columns(display->settings.marks, buf);
	else
		scnprintf(buf, VFD_ATTR_SIZE, "%u", value);
}

/* What a writable attribute takes, to end a sentence that begins "It takes". */
void vfd_attr_describe(const struct vfd_display *display, enum vfd_attr attr,
		       char buf[VFD_ATTR_SIZE])
{
	const struct description *description = &descriptions[attr];
	size_t len;

	if (description->kind == KEYWORD) {
		len = scnprintf(buf, VFD_ATTR_SIZE, "one of: ");
		list_keywords(display, attr, buf + len, VFD_ATTR_SIZE - len);
	} else if (description->kind == COLUMN_LIST) {
		scnprintf(buf, VFD_ATTR_SIZE, "columns from 0 to %u, such as 0,3-5",
			  display->model->columns - 1);
	} else if (description->kind == PAGE_NUMBER) {
		scnprintf(buf, VFD_ATTR_SIZE, "1 to %u, next or previous", description->max);
	} else {
		scnprintf(buf, VFD_ATTR_SIZE, "%s%u to %u", description->min ? "0, or " : "",
			  description->min, description->max);
	}
}

static const char *skip_blanks(const char *text)
{
	return text + strspn(text, " \t\r\n");
}

static bool parse_number(const struct description *description, const char *text, u32 *value)
{
	if (*text == '+')
		text++;

	return vfd_take_number(&text, value) && !*skip_blanks(text) &&
	       (!*value || (*value >= description->min && *value <= description->max));
}

static bool is_word(const char *text, const char *word)
{
	return !strncasecmp(text, word, strlen(word)) && !*skip_blanks(text + strlen(word));
}

static bool parse_keyword(const struct vfd_display *display, enum vfd_attr attr, const char *text,
			  u32 *value)
{
	const char *word;

	for (*value = 0; (word = keyword(display, attr, *value)); ++*value) {
		if (is_word(text, word))
			return true;
	}
	return false;
}

static bool parse_columns(const char *text, unsigned int columns, u64 *mask)
{
	u32 first, last;

	for (*mask = 0; *text; text += strspn(text, ", \t\r\n")) {
		if (!vfd_take_range(&text, &first, &last) || last >= columns)
			return false;
		*mask |= GENMASK_ULL(last, first);
	}
	return true;
}

/* Read the value of any setting but the page. Blanks around @text are ignored. */
bool vfd_attr_parse(const struct vfd_display *display, enum vfd_attr attr, const char *text,
		    u64 *value)
{
	enum kind kind = descriptions[attr].kind;
	u32 number = 0;
	bool good;

	text = skip_blanks(text);
	if (kind == COLUMN_LIST)
		return parse_columns(text, display->model->columns, value);

	good = (kind == NUMBER && parse_number(&descriptions[attr], text, &number)) ||
	       (kind == KEYWORD && parse_keyword(display, attr, text, &number));
	*value = number;
	return good;
}

/* What a user sets has to show, so it ends the descriptors' overrides of that setting. */
static void end_overrides(struct vfd_display *display, size_t setting)
{
	struct vfd_overrides *each;
	unsigned int i;

	for (each = display->overrides; each; each = each->next) {
		for (i = 0; i < VFD_NR_OVERRIDES; i++) {
			if (each->list[i].setting == setting)
				each->list[i].screens = 0;
		}
	}
}

/* Change a setting other than the page, as a user does, to a value that is known to be good. */
void vfd_attr_set(struct vfd_display *display, enum vfd_attr attr, u64 value, u64 now_ms)
{
	unsigned int self_test_ms = display->model->self_test_ms;

	if (attr == VFD_ATTR_IDLE_TIMEOUT_S ||
	    (attr == VFD_ATTR_BRIGHTNESS && value >= display->settings.brightness))
		display->changed_ms = now_ms;
	if (attr == VFD_ATTR_TEST && value != display->settings.test)
		display->test_ends_ms = value == VFD_TEST_SELF && self_test_ms ?
				       now_ms + self_test_ms : VFD_NEVER;

	if (attr == VFD_ATTR_BRIGHTNESS)
		end_overrides(display, VFD_SETTING(switched_off));
	end_overrides(display, descriptions[attr].offset);
	vfd_settings_put(&display->settings, descriptions[attr].offset, value);
}

static int store_page(struct vfd_display *display, const char *text, u64 now_ms)
{
	struct vfd_turns *turns = &display->turns;
	bool forward = is_word(text, "next");
	u32 page = 0;

	if (!forward && !is_word(text, "previous") &&
	    !(parse_number(&descriptions[VFD_ATTR_PAGE], text, &page) && page))
		return -EINVAL;

	/* A page whose text is still being gathered would be passed over as blank. */
	vfd_display_publish(display, VFD_ALL_SCREENS, now_ms);
	vfd_turns_go(turns, page ? page - 1 : vfd_turns_other_page(turns, forward), now_ms);
	display->changed_ms = now_ms;
	return 0;
}

/* Returns 0, or -EINVAL with nothing changed. Blanks around @text are ignored. */
int vfd_attr_store(struct vfd_display *display, enum vfd_attr attr, const char *text, u64 now_ms)
{
	u64 value;

	if (attr == VFD_ATTR_PAGE)
		return store_page(display, skip_blanks(text), now_ms);
	if (!vfd_attr_exists(display->model, attr) || !vfd_attr_parse(display, attr, text, &value))
		return -EINVAL;

	vfd_attr_set(display, attr, value, now_ms);
	return 0;
}
