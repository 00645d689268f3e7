// SPDX-License-Identifier: GPL-2.0
/*
 * A libFuzzer target. The input picks a module, and then is a list of things
 * that programs do to it. After each frame the virtual module must show the
 * wanted screen, and have seen no fault.
 */
#include "../../../drivers/charlcd/edit.h"
#include "../unit/alphabets.h"
#include "../unit/judge.h"

#define DESCRIPTORS	3
#define MAX_WAKE_UPS	24	/* in one wait, which keeps an input quick */

static struct rig rig;
static struct vfd_writer writers[DESCRIPTORS];
static const u8 *input, *input_end;

/* Zeros follow the input's end. */
static u8 take(void)
{
	return input < input_end ? *input++ : 0;
}

static size_t take_bytes(const u8 **bytes, size_t most)
{
	size_t len = min(take() % (most + 1), (size_t)(input_end - input));

	*bytes = input;
	input += len;
	return len;
}

static void insist(const char *complaint)
{
	if (!complaint)
		return;

	fprintf(stderr, "%s\nread() gives\n%s", complaint, rig_read(&rig));
	abort();
}

/* While nothing moves and nothing waits, read() and the view have to agree. */
static void compare_with_read(void)
{
	const struct vfd_model *model = rig.model;
	char text[VFD_MAX_READ + 1];
	size_t len = 0;

	if (vfd_display_publish_ms(&rig.loop.display) != VFD_NEVER ||
	    rig.loop.view.settings.idle_timeout_s || rig.loop.view.moving)
		return;

	/* The view gives a program's own glyphs other numbers than read() does. */
	if (rig.loop.display.screens[vfd_turns_top(&rig.loop.display.turns)].shown.own_glyphs->key)
		return;

	for (unsigned int cell = 0; cell < vfd_model_cells(model); cell++) {
		u32 ch = vfd_text_unicode(model, rig.loop.view.chars[cell]);

		len += vfd_utf8_encode(ch, text + len);
		if (!((cell + 1) % model->columns))
			text[len++] = '\n';
	}
	text[len] = '\0';
	insist(strcmp(text, rig_read(&rig)) ? "the view differs from read()" : NULL);
}

static void update(struct vfd_writer *writer)
{
	insist(judge_update(&rig));
	compare_with_read();
}

static void write_bytes(struct vfd_writer *writer)
{
	const u8 *bytes;
	size_t len = take_bytes(&bytes, U8_MAX);

	vfd_writer_write(writer, bytes, len, rig_ms(&rig));
}

/* Random bytes would seldom be enough different letters to fill the slots. */
static void write_letters(struct vfd_writer *writer)
{
	unsigned int alphabet = take(), index = take(), count = take() % 48;
	char bytes[VFD_UTF8_MAX];

	while (count--) {
		size_t len = vfd_utf8_encode(letter_of(alphabet, index++), bytes);

		vfd_writer_write(writer, (u8 *)bytes, len, rig_ms(&rig));
	}
}

/* Likewise they would seldom be an escape with numbers that fit the screen. */
static void open_field(struct vfd_writer *writer)
{
	unsigned int row = take(), column = take() % 24, width = take() % 24;
	char text[32];

	sprintf(text, "\033[%u;%u;%u;%u;%uw", row % 5, column, width, row / 5 % 4, row / 20 % 5);
	vfd_writer_write(writer, (u8 *)text, strlen(text), rig_ms(&rig));
}

static void raise_popup(struct vfd_writer *writer)
{
	u8 time = take(), flags = take();
	char text[32];

	sprintf(text, "\033[%u;%u;%up", time / 2 * 40, time & 1, flags % 8);
	vfd_writer_write(writer, (u8 *)text, strlen(text), rig_ms(&rig));
}

static void choose_screen(struct vfd_writer *writer)
{
	u8 which = take(), time = take();
	char text[32];

	sprintf(text, "\033[%u;%u;%u;%u%c", which % 10, time / 2 * 40, time & 1, which / 64 & 1,
		"vy"[which >> 7]);
	vfd_writer_write(writer, (u8 *)text, strlen(text), rig_ms(&rig));
}

/* What libvfd sends for a handle's glyphs, cursor and overrides, and at the end of a text. */
static void write_own(struct vfd_writer *writer)
{
	static const char * const overrides[] = {
		"brightness=0", "brightness=30", "brightness", "glass=off", "glass=on", "cursor=on",
		"blink_ms=100", "marks=0-3", "test=all-on", "refresh_ms=0", "idle_timeout_s=1",
	};
	u8 kind = take() % 4, a = take(), b = take();
	char text[48];

	if (kind == 0)
		sprintf(text, "\033[Lg%u,%x%02x%02x;\356\200%c", a % 3, b % 16, a, b,
			0x80 + b % 16);
	else if (kind == 1)
		sprintf(text, "\033[%u;%u;%ux", a % 5, b % 24, a / 64);
	else if (kind == 2)
		sprintf(text, "\033[Ls%s;", overrides[a % ARRAY_SIZE(overrides)]);
	else
		sprintf(text, "%s\033[%uz", b & 1 ? "\f" : "", a & 1);
	vfd_writer_write(writer, (u8 *)text, strlen(text), rig_ms(&rig));
}

/* A character with the mark of a lease that is free, or another screen's, would never expire. */
static void check_marks(void)
{
	const struct vfd_display *display = &rig.loop.display;

	for (unsigned int screen = 0; screen < VFD_NR_SCREENS; screen++) {
		const struct vfd_text *text = &display->screens[screen].draft;

		for (unsigned int i = 0; i < vfd_text_nr_lines(text); i++) {
			const struct vfd_row *line = vfd_text_line(text, i);

			for (unsigned int mark, at = 0; at < line->len; at++) {
				mark = line->chars[at] >> VFD_MARK_SHIFT;
				if (mark && (!display->leases.list[mark - 1].state ||
					     display->leases.list[mark - 1].screen != screen))
					insist("a character is marked with the wrong lease");
				if (!mark && screen == VFD_POPUP && line->chars[at] != ' ')
					insist("a character on the pop-up has no lease to end it");
			}
		}
	}
}

/* What the bridge makes of a write to /dev/lcd, whose glass may be larger than this one. */
static void lcd_event(struct vfd_writer *writer)
{
	struct vfd_bridge_event event = { .action = take() % (VFD_BRIDGE_DEFINE + 1) };
	u8 dots[VFD_BRIDGE_GLYPH_ROWS];

	event.row = take() % VFD_MAX_ROWS;
	event.column = take() % VFD_MAX_COLUMNS;
	event.value = take();
	if (event.action == VFD_BRIDGE_DEFINE) {
		event.dots = memset(dots, event.value, sizeof(dots));
		event.value %= VFD_BRIDGE_GLYPHS;
	}
	vfd_lcd_edit(&rig.loop.display, &event, rig_ms(&rig));
}

static void reopen(struct vfd_writer *writer)
{
	u8 flags = take();

	vfd_writer_close(writer, rig_ms(&rig));
	vfd_writer_open(writer, &rig.loop.display, flags & 1);
	writer->append = flags & 2;
	update(writer);
}

static void store(enum vfd_attr attr, const char *text)
{
	const struct vfd_settings old = rig.loop.display.settings;
	char value[VFD_ATTR_SIZE];

	if (!vfd_attr_exists(rig.model, attr))
		return;

	if (vfd_attr_store(&rig.loop.display, attr, text, rig_ms(&rig))) {
		if (memcmp(&old, &rig.loop.display.settings, sizeof(old)))
			insist("a wrong value had an effect");
		return;
	}

	if (!rig_has_font(&rig, rig.loop.display.settings.font))
		rig.loop.display.settings.font = old.font;

	vfd_attr_show(&rig.loop.display, attr, value, rig_ms(&rig));
	if (vfd_attr_store(&rig.loop.display, attr, value, rig_ms(&rig)))
		insist("a setting refuses the value that it shows");
}

static void set_text(struct vfd_writer *writer)
{
	enum vfd_attr attr = take() % VFD_NR_ATTRS;
	char text[32] = "";
	const u8 *bytes;
	size_t len = take_bytes(&bytes, sizeof(text) - 1);

	memcpy(text, bytes, len);
	store(attr, text);
}

/* One of the words in which the attribute describes what it takes. */
static void set_word(struct vfd_writer *writer)
{
	enum vfd_attr attr = take() % VFD_NR_ATTRS;
	char words[VFD_ATTR_SIZE], *word;

	if (!vfd_attr_exists(rig.model, attr) || !vfd_attr_is_writable(attr))
		return;

	vfd_attr_describe(&rig.loop.display, attr, words);
	word = strtok(words, " ");
	for (u8 skip = take() % 16; skip; skip--)
		word = strtok(NULL, " ") ?: word;
	store(attr, word);
}

/* One piece of a refresh, which must not show. */
static void refresh_some(bool text_waits)
{
	const struct vmod_counters old = rig.vmod.count;
	const struct vmod_counters *new = &rig.vmod.count;

	if (vfd_panel_refresh(&rig.loop.panel, rig_ms(&rig), text_waits))
		insist("a refresh failed");
	insist(judge(&rig));
	if (memcmp(old.cell_changes, new->cell_changes, sizeof(old.cell_changes)) ||
	    old.mark_changes != new->mark_changes ||
	    old.brightness_changes != new->brightness_changes)
		insist("a refresh showed");
}

static void wait(struct vfd_writer *writer)
{
	u8 time = take();
	u64 end_ms = rig_ms(&rig) + time * time;

	update(writer);
	for (unsigned int i = 0; i <= time % MAX_WAKE_UPS && rig_due_ms(&rig) <= end_ms; i++) {
		vmod_advance(&rig.vmod, rig_due_ms(&rig) * NS_PER_MS);
		update(writer);
		refresh_some(time & 1);
	}
	vmod_advance(&rig.vmod, end_ms * NS_PER_MS);
}

/* The bus fails for one frame, or the machine sleeps with the module unpowered. */
static void interrupt(struct vfd_writer *writer)
{
	if (take() & 1) {
		rig.error = -EIO;
		rig_update(&rig);
		rig.error = 0;
	} else {
		rig_resume(&rig);
	}
	update(writer);
}

static void (* const actions[])(struct vfd_writer *writer) = {
	write_bytes, write_letters, reopen, update, set_text, set_word, wait, interrupt,
	open_field, raise_popup, choose_screen, lcd_event, write_own,
};

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	const struct wiring *wiring;
	u32 readings, seed;

	input = data;
	input_end = data + size;

	/* Half of the inputs go to one wiring of each module. */
	seed = take();
	wiring = &wirings[seed / 2 % (seed & 1 ? nr_wirings : VMOD_MODELS)];
	readings = take() << 16;
	readings |= take() << 8;
	readings |= take();
	seed = take();

	rig_init(&rig, wiring, readings & VMOD_ALL_READINGS, seed);
	if (seed & 0x80)
		vmod_warm_reboot(&rig.vmod, seed);
	for (unsigned int i = 0; i < DESCRIPTORS; i++)
		vfd_writer_open(&writers[i], &rig.loop.display, i == 1);
	update(NULL);

	while (input < input_end) {
		u8 choice = take();
		struct vfd_writer *writer = &writers[choice / ARRAY_SIZE(actions) % DESCRIPTORS];

		actions[choice % ARRAY_SIZE(actions)](writer);
	}

	for (unsigned int i = 0; i < DESCRIPTORS; i++)
		vfd_writer_close(&writers[i], rig_ms(&rig));
	update(NULL);
	check_marks();
	insist(rig.loop.display.overrides ? "an override outlived its descriptor" : NULL);

	/* Nothing that was written can leave the display stuck. */
	rig_write(&rig, "\033[1y\033[2y\033[3y\033[4y\033[v\033c!");
	rig_set(&rig, "page", "1");
	insist(*rig_read(&rig) == ' ' ? "ESC c left something behind" : NULL);

	/* As at unbind. */
	vfd_view_still(&rig.loop.view, &rig.loop.display, true, rig_ms(&rig));
	vfd_panel_update(&rig.loop.panel, &rig.loop.view, rig_ms(&rig));
	insist(judge(&rig));
	return 0;
}
