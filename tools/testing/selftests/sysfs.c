// SPDX-License-Identifier: GPL-2.0
/*
 * What the sysfs files read and take. Other programs check what they do.
 *
 * Boot: -d tools/rig/sim/dts/five.dts
 */
#include <sys/stat.h>

#include "lib/fixture.h"

#define PERIODS		"0|50|3600000"
#define NOT_PERIODS	"1|49|3600001|4294967346"

/* Values are split by bars. */
static const struct setting {
	const char *name, *initial, *good, *bad;
} settings[] = {
	{ "brightness", "100", "0|1|37|100", "101|256|4294967296|50%|1.5|1 2" },
	{ "font", "auto", "auto", "cp1251|auto auto|0" },
	{ "encoding", "utf-8", "rom|hd44780|utf-8", "latin1|ro|romm" },
	{ "country", "usa",
	  "france|germany|uk|denmark1|sweden|italy|spain|japan|norway|denmark2|usa", "denmark|1" },
	{ "cursor", "off", "on|blink|off", "o|1|on blink" },
	{ "line_overflow", NULL, "clip|shift|marquee|wrap", "scroll" },
	{ "screen_overflow", "scroll", "wrap|scroll", "clip" },
	{ "scroll_step_ms", "300", PERIODS, NOT_PERIODS },
	{ "scroll_pause_ms", "1000", "0|50|3600000", "3600001|1s" },
	{ "page_ms", "4000", PERIODS, NOT_PERIODS },
	{ "page", "1", "1", "0|9|first" },
	{ "blink_ms", "0", PERIODS, NOT_PERIODS },
	{ "marks", "", "0|19|0,3-5|0-19|", "20|0-20|5-3|3-|0,x|4294967296" },
	{ "test", "off", "all-on|off", "on|all" },
	{ "idle_timeout_s", "0", "1|86400|0", "86401|1s" },
	{ "idle_threshold", "0", "1|1000|0", "1001|2 cells" },
	{ "idle_action", "dim", "blank|scroll|dim", "off" },
	{ "refresh_ms", "10000", PERIODS, NOT_PERIODS },
	{ "shutdown_action", "blank", "keep|blank", "dim" },
	{ "charlcd", "1", "0|1", "2" },
	{ }
};

static const char * const read_only[] = {
	"model", "label", "columns", "rows", "glyph_slots", "actual_brightness", "max_brightness",
	"brightness_levels", "available_fonts", "status",
};

static bool applies(struct display *d, const struct setting *s)
{
	if (!strcmp(s->name, "marks"))
		return facts(d)->marks;
	if (!strcmp(s->name, "country"))
		return facts(d)->countries;
	return strcmp(s->name, "charlcd") || have_charlcd();
}

/* The first from @s on that the display has, or NULL. */
static const struct setting *setting_from(struct display *d, const struct setting *s)
{
	while (s->name && !applies(d, s))
		s++;
	return s->name ? s : NULL;
}

/* A @mode of 0 stands for no file. */
static bool has_mode(struct display *d, const char *name, unsigned int mode)
{
	struct stat st = {};
	char path[96];

	snprintf(path, sizeof(path), "%s/%s", d->sys, name);
	stat(path, &st);
	return (st.st_mode & 0777) == mode || complain("%s has the mode %o", name, st.st_mode);
}

static bool refuses(struct display *d, const char *name, const char *value)
{
	char *before = strdupa(attr_get(d, name));
	int ret = attr_try(d, name, value);

	if (ret != -EINVAL)
		return complain("%s gives %d for \"%.40s\"", name, ret, value);
	return attr_is(d, name, before);
}

DISPLAYS(sysfs, ANY_SIZE);

DISPLAY_TEST(sysfs, facts)
{
	const struct facts *model = facts(d);
	char text[80], *end = text;

	EXPECT_TRUE(attr_is(d, "model", model->model));
	EXPECT_TRUE(attr_is(d, "label", d->label));
	EXPECT_EQ(attr_int(d, "columns"), model->columns);
	EXPECT_EQ(attr_int(d, "rows"), model->rows);
	EXPECT_EQ(attr_int(d, "glyph_slots"), model->slots);
	EXPECT_EQ(attr_int(d, "actual_brightness"), brightest(d));
	EXPECT_TRUE(attr_is(d, "max_brightness", "100"));
	EXPECT_TRUE(attr_is(d, "status", "ok"));

	for (const unsigned int *level = model->levels; *level; level++)
		end += sprintf(end, " %u", *level);
	EXPECT_TRUE(attr_is(d, "brightness_levels", text + 1));
	sprintf(text, "auto %s", model->fonts);
	EXPECT_TRUE(attr_is(d, "available_fonts", text));
}

DISPLAY_TEST(sysfs, files_and_modes)
{
	for (int i = 0; i < ARRAY_SIZE(read_only); i++)
		EXPECT_TRUE(has_mode(d, read_only[i], 0444));
	for (const struct setting *s = settings; s->name; s++)
		EXPECT_TRUE(has_mode(d, s->name, applies(d, s) ? 0644 : 0));
}

DISPLAY_TEST(sysfs, defaults)
{
	const char *overflow = facts(d)->rows == 1 ? "marquee" : "wrap";

	for (const struct setting *s = settings; (s = setting_from(d, s)); s++) {
		bool ascii = facts(d)->backlit && !strcmp(s->name, "font");

		EXPECT_TRUE(attr_is(d, s->name, ascii ? "ascii" : s->initial ?: overflow));
	}
}

DISPLAY_TEST(sysfs, good_values_read_back_and_keep_the_text)
{
	put(d, "kept é€");
	for (const struct setting *s = settings; (s = setting_from(d, s)); s++) {
		char *before = strdupa(attr_get(d, s->name)), *values = strdupa(s->good), *value;

		while ((value = strsep(&values, "|"))) {
			attr_set(d, s->name, "%s", value);
			EXPECT_TRUE(attr_is(d, s->name, value));
			EXPECT_TRUE(reads(d, "kept é€"));
		}
		attr_set(d, s->name, "%s", before);
		EXPECT_TRUE(shows(d, "kept é€")) TH_LOG("after %s", s->name);
	}
}

DISPLAY_TEST(sysfs, letter_case_and_the_newline_do_not_matter)
{
	for (const struct setting *s = settings; (s = setting_from(d, s)); s++) {
		char *values = strdupa(s->good), *value = strsep(&values, "|");
		char *shouted = strdupa(value), path[96];

		for (char *at = shouted; *at; at++)
			*at = toupper(*at);
		snprintf(path, sizeof(path), "%s/%s", d->sys, s->name);
		EXPECT_EQ(file_write(path, "%s", shouted), 0);
		EXPECT_TRUE(attr_is(d, s->name, value));
	}
}

DISPLAY_TEST(sysfs, wrong_values_change_nothing)
{
	char endless[1000] = "";
	unsigned int sent;

	memset(endless, '9', sizeof(endless) - 1);
	attr_set(d, "refresh_ms", "0");
	put(d, "kept");
	sent = bytes_sent(d);

	for (const struct setting *s = settings; (s = setting_from(d, s)); s++) {
		char *values = strdupa(s->bad), *value;

		while ((value = strsep(&values, "|")))
			EXPECT_TRUE(refuses(d, s->name, value));
		EXPECT_TRUE(refuses(d, s->name, "-1"));
		EXPECT_TRUE(refuses(d, s->name, "junk"));
		EXPECT_TRUE(refuses(d, s->name, endless));
		if (strcmp(s->name, "marks"))
			EXPECT_TRUE(refuses(d, s->name, ""));
	}
	display_sync(d);
	EXPECT_EQ(bytes_sent(d), sent);
	EXPECT_TRUE(holds(d, "kept"));
}

DISPLAY_TEST(sysfs, what_the_module_lacks_is_refused)
{
	static const char * const fonts[] = { "european", "katakana", "cp437", "cp852", "rom" };

	for (int i = 0; i < ARRAY_SIZE(fonts); i++)
		if (!strstr(facts(d)->fonts, fonts[i]))
			EXPECT_TRUE(refuses(d, "font", fonts[i]));
	if (look(d)->model != VMOD_20L203DA13)
		EXPECT_TRUE(refuses(d, "test", "self-test"));
}

TEST_HARNESS_MAIN
