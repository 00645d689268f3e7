// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl bridge: an emulated display between a pty and a real one.
 */

#include <poll.h>
#include <time.h>
#include <unistd.h>

#include "../vfdctl.h"
#include "emulator.h"
#include "link.h"

/* Clients send a screen in several writes, and its first would flicker if shown alone. */
#define GATHER_MS	20

/**
 * struct bridge - the running command
 * @vfd: The real display.
 * @extent: Its size.
 * @has_marks: It has triangles under its columns.
 * @emulator: The display that clients see.
 * @shown: The look that @vfd was last given. Only what clients change is passed on.
 * @column: Likewise for the cursor.
 * @row: See @column.
 */
struct bridge {
	struct vfd *vfd;
	struct extent extent;
	bool has_marks;
	struct emulator *emulator;
	struct look shown;
	unsigned int column, row;
};

/* Not in &struct bridge, as it must be removed however the program ends. */
static struct link port;

static void close_port(void)
{
	link_close(&port);
}

static u64 now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000ULL + now.tv_nsec / 1000000;
}

static void set_number(struct vfd *vfd, const char *name, unsigned int old, unsigned int new)
{
	char value[16];

	snprintf(value, sizeof(value), "%u", new);
	if (old != new)
		must(vfd_set(vfd, name, value));
}

static void set_marks(struct bridge *bridge, u64 marks)
{
	char list[256] = "";
	unsigned int column, len = 0;

	for (column = 0; column < bridge->extent.columns; column++, marks >>= 1) {
		if (marks & 1)
			len += sprintf(list + len, len ? ",%u" : "%u", column);
	}
	must(vfd_set(bridge->vfd, "marks", list));
}

static unsigned int brightness_of(const struct look *look)
{
	return look->dark ? 0 : look->brightness;
}

static const char *cursor_of(const struct look *look)
{
	return look->block ? "blink" : look->underline ? "on" : "off";
}

static void show_look(struct bridge *bridge, const struct look *look)
{
	const struct look *shown = &bridge->shown;

	set_number(bridge->vfd, "brightness", brightness_of(shown), brightness_of(look));
	set_number(bridge->vfd, "blink_ms", shown->blink_ms, look->blink_ms);
	if (strcmp(cursor_of(shown), cursor_of(look)))
		must(vfd_set(bridge->vfd, "cursor", cursor_of(look)));
	if (bridge->has_marks && shown->marks != look->marks)
		set_marks(bridge, look->marks);
	bridge->shown = *look;
}

static void show_text(struct bridge *bridge, struct canvas *canvas)
{
	char *text = must_have(canvas_text(canvas, &bridge->extent));

	must(vfd_write(bridge->vfd, text, strlen(text), 0));
	free(text);

	canvas->changed = false;
	bridge->column = canvas->column;
	bridge->row = canvas->row;
}

static void show(struct bridge *bridge)
{
	struct canvas *canvas = &bridge->emulator->canvas;
	bool moved = canvas->column != bridge->column || canvas->row != bridge->row;

	if (canvas->changed || (moved && (canvas->look.underline || canvas->look.block)))
		show_text(bridge, canvas);
	show_look(bridge, &canvas->look);
}

/* Returns whether anything happened, and so more may be waiting. */
static bool listen_to_client(struct emulator *emulator)
{
	u8 bytes[4096];
	size_t len = sizeof(bytes);
	enum link_event event = link_read(&port, bytes, &len);

	if (event == LINK_CLOSED || event == LINK_RENEWED)
		emulator_hang_up(emulator);
	if (event == LINK_RENEWED && emulator->garbled) {
		emulator_reset(emulator);
		emulator->garbled = false;
	}

	emulator_take(emulator, bytes, len);
	if (emulator->garbled)
		link_renew(&port);

	/* As on a real port, what the client has no room for is lost. */
	if (emulator->answered)
		(void)!write(port.pty.fd, emulator->answer, emulator->answered);
	emulator->answered = 0;

	return event != LINK_QUIET;
}

static void serve(struct bridge *bridge)
{
	int timeout_ms = -1;
	u64 due_ms = 0;

	while (wait_for(port.epoll, POLLIN, timeout_ms)) {
		bool busy = listen_to_client(bridge->emulator);
		u64 now = now_ms();

		if (busy && !due_ms)
			due_ms = now + GATHER_MS;
		if (due_ms && due_ms <= now) {
			show(bridge);
			due_ms = 0;
		}
		timeout_ms = busy ? 0 : due_ms ? (int)(due_ms - now) : -1;
	}
	if (due_ms)
		show(bridge);
}

static const struct protocol *find_protocol(const char *name)
{
	const struct protocol *protocols[] = { &matrix_orbital_protocol, &escpos_protocol };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(protocols); i++) {
		if (!strcasecmp(name, protocols[i]->name))
			return protocols[i];
	}
	fail(STATUS_USAGE, "there is no protocol '%s'; it is matrix-orbital or escpos", name);
}

int run_bridge(const struct args *args)
{
	const struct protocol *protocol = find_protocol(args->words[0]);
	struct bridge bridge = { .vfd = open_display(args) };
	struct look first;

	bridge.extent.columns = atoi(get(bridge.vfd, "columns"));
	bridge.extent.rows = atoi(get(bridge.vfd, "rows"));
	bridge.extent.glyph_slots = atoi(get(bridge.vfd, "glyph_slots"));
	bridge.has_marks = vfd_get(bridge.vfd, "marks");
	bridge.emulator = must_have(emulator_new(protocol, &bridge.extent,
						 atoi(get(bridge.vfd, "brightness"))));
	first = bridge.emulator->canvas.look;
	bridge.shown = first;

	if (!emulator_load_page(bridge.emulator, args->code_page ?: protocol->code_page))
		fail(STATUS_USAGE, "there is no code page of single bytes '%s'; see iconv -l",
		     args->code_page ?: protocol->code_page);
	bridge.emulator->page_is_fixed = args->code_page;
	if (strcmp(get(bridge.vfd, "encoding"), "utf-8"))
		must(vfd_set(bridge.vfd, "encoding", "utf-8"));

	catch_signals();
	link_open(&port, args->words[1]);
	atexit(close_port);
	serve(&bridge);

	/* The text stays, but a client's dimming is not to be where the next run starts. */
	show_look(&bridge, &first);
	emulator_free(bridge.emulator);
	must(vfd_close(bridge.vfd));
	return STATUS_OK;
}
