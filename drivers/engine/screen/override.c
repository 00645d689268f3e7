// SPDX-License-Identifier: GPL-2.0
/*
 * Settings that hold only while a descriptor is open and its screen shows.
 *
 * The display's own settings are never changed by them. So nothing has to be put
 * back when a program dies, and sysfs goes on showing what the user chose.
 */

#include "override.h"

/*
 * In the order of &vfd_overrides.list. "glass" is applied after all these, because
 * setting the brightness also switches the glass on.
 */
static const enum vfd_attr attrs[] = {
	VFD_ATTR_BRIGHTNESS, VFD_ATTR_BLINK_MS, VFD_ATTR_CURSOR, VFD_ATTR_MARKS, VFD_ATTR_FONT,
	VFD_ATTR_COUNTRY, VFD_ATTR_TEST, VFD_ATTR_IDLE_TIMEOUT_S, VFD_ATTR_REFRESH_MS,
};

#define GLASS	ARRAY_SIZE(attrs)

static_assert(GLASS + 1 == VFD_NR_OVERRIDES, "each has its place in the list");

/* The place in the list of the setting that @text names, or -EINVAL. */
static int find(const struct vfd_display *display, const char *text)
{
	size_t len = strcspn(text, "=");
	const char *name;
	int i;

	for (i = 0; i < VFD_NR_OVERRIDES; i++) {
		name = i == GLASS ? "glass" : vfd_attr_name(attrs[i]);
		if (len == strlen(name) && !strncmp(text, name, len) &&
		    (i == GLASS || vfd_attr_exists(display->model, attrs[i])))
			return i;
	}
	return -EINVAL;
}

static int parse_glass(const char *value, struct vfd_override *override)
{
	override->setting = VFD_SETTING(switched_off);
	override->value = strcasecmp(value, "off") ? 0 : VFD_PART_GLASS;
	return override->value || !strcasecmp(value, "on") ? 0 : -EINVAL;
}

/**
 * vfd_override_parse() - read an override
 * @display: The display, whose model decides which values there are.
 * @text: "NAME=VALUE"; or "NAME" alone, which ends the override.
 * @override: Gets the setting and the value.
 *
 * Return: 0, or -EINVAL.
 */
int vfd_override_parse(const struct vfd_display *display, const char *text,
		       struct vfd_override *override)
{
	const char *value = strchr(text, '=');
	int index = find(display, text);

	if (index < 0 || !value)
		return min(index, 0);
	if (index == GLASS)
		return parse_glass(value + 1, override);

	override->setting = vfd_attr_setting(attrs[index]);
	if (!vfd_attr_parse(display, attrs[index], value + 1, &override->value))
		return -EINVAL;

	/* A self-test may not be stoppable, and so could outlast the descriptor. */
	return attrs[index] == VFD_ATTR_TEST && override->value == VFD_TEST_SELF ? -EINVAL : 0;
}

/* Apply @text, as vfd_override_parse() reads it, to @screen. A wrong one changes nothing. */
void vfd_override_set(struct vfd_display *display, struct vfd_overrides *overrides,
		      const char *text, unsigned int screen)
{
	struct vfd_override override = { .screens = strchr(text, '=') ? BIT(screen) : 0 };

	if (!vfd_override_parse(display, text, &override))
		overrides->list[find(display, text)] = override;
}

/* Take @overrides off the display's list, if they are on it. */
void vfd_overrides_remove(struct vfd_display *display, struct vfd_overrides *overrides)
{
	struct vfd_overrides **link = &display->overrides;

	if (!overrides->owner)
		return;

	while (*link != overrides)
		link = &(*link)->next;
	*link = overrides->next;
	overrides->owner = NULL;
	display->stale = true;
}

/* Put @overrides last on the display's list, so that the latest change wins. */
void vfd_overrides_add(struct vfd_display *display, struct vfd_overrides *overrides,
		       const struct vfd_writer *owner)
{
	struct vfd_overrides **link = &display->overrides;

	vfd_overrides_remove(display, overrides);
	while (*link)
		link = &(*link)->next;
	*link = overrides;
	overrides->next = NULL;
	overrides->owner = owner;
	display->stale = true;
}
