// SPDX-License-Identifier: GPL-2.0
/*
 * Writers that come and are killed at random, against a plain model of the rules in
 * docs/device.md. The model counts whole seconds, and each text is a number.
 */
#include "common.h"

#define WRITERS		4
#define POPUP		12
#define FIRST_ALERT	8
#define TURN_S		4

struct place {
	unsigned int screen, seconds;
	bool tied;
};

static struct program {
	struct vfd_writer writer;
	struct place now, below;
} programs[WRITERS];

static struct screen {
	unsigned int text, seconds_left;
	struct program *author;
	bool tied;
} screens[POPUP + 1];

static struct turn {
	unsigned int first, count, up, seconds;
} pages, alerts;

static u64 now_ms;

static unsigned int next_with_text(const struct turn *turn)
{
	for (unsigned int i = 1; i < turn->count; i++) {
		unsigned int screen = turn->first + (turn->up - turn->first + i) % turn->count;

		if (screens[screen].text)
			return screen;
	}
	return turn->up;
}

static unsigned int on_top(void)
{
	return screens[POPUP].text ? POPUP : screens[alerts.up].text ? alerts.up : pages.up;
}

static void turn_to(struct turn *turn, unsigned int screen)
{
	turn->up = screen;
	turn->seconds = 0;
}

static void skip_blank(struct turn *turn)
{
	if (!screens[turn->up].text)
		turn_to(turn, next_with_text(turn));
}

/* A turn is counted while it shows, and another screen waits. */
static void settle(struct turn *turn)
{
	if (on_top() != turn->up || next_with_text(turn) == turn->up)
		turn->seconds = 0;
	if (turn->seconds == TURN_S)
		turn_to(turn, next_with_text(turn));
}

static void send(struct vfd_writer *writer, const char *format, unsigned int a, unsigned int b,
		 unsigned int c)
{
	char text[32];

	expect(!vfd_writer_write(writer, (u8 *)text, sprintf(text, format, a, b, c), now_ms));
}

static void print(struct program *program)
{
	const struct place *place = &program->now;
	unsigned int text = 1 + below(9999);

	send(&program->writer, "\f%u", text, 0, 0);
	if (place->screen >= FIRST_ALERT && place->screen < POPUP && !screens[place->screen].text) {
		screens[POPUP] = (struct screen){};
		turn_to(&alerts, place->screen);
	}
	screens[place->screen] = (struct screen){ text, place->seconds, program, place->tied };
}

static void send_choice(struct vfd_writer *writer, struct place place)
{
	if (place.screen == POPUP)
		send(writer, "\033[%u;%up", place.seconds * 1000, place.tied, 0);
	else
		send(writer, place.screen < FIRST_ALERT ? "\033[%u;%u;%uv" : "\033[%u;%u;%uy",
		     place.screen % FIRST_ALERT + 1, place.seconds * 1000, place.tied);
}

static void choose(struct program *program)
{
	struct place place = { below(3) ? below(FIRST_ALERT) : FIRST_ALERT + below(5) };

	place.seconds = place.screen < FIRST_ALERT && below(2) ? 0 : 1 + below(9);
	place.tied = below(2);
	send_choice(&program->writer, place);
	program->now = place;
	if (place.screen != POPUP)
		program->below = place;
	print(program);
}

static void restart(struct program *program)
{
	vfd_writer_close(&program->writer, now_ms);
	for (struct screen *screen = screens; screen <= screens + POPUP; screen++) {
		if (screen->author == program && screen->tied)
			*screen = (struct screen){};
		else if (screen->author == program)
			screen->author = NULL;
	}
	*program = (struct program){};
	vfd_writer_open(&program->writer, &rig.loop.display, false);
}

/* As a shell would, with > and the escape alone. */
static void dismiss(unsigned int screen)
{
	struct vfd_writer writer;

	vfd_writer_open(&writer, &rig.loop.display, true);
	send_choice(&writer, (struct place){ screen });
	vfd_writer_close(&writer, now_ms);
	if (screen == POPUP && screens[POPUP].author)
		screens[POPUP].author->now = screens[POPUP].author->below;
	screens[screen] = (struct screen){};
}

static void pass_a_second(void)
{
	now_ms += 1000;
	pages.seconds++;
	alerts.seconds++;
	pages.seconds *= on_top() == pages.up;
	alerts.seconds *= on_top() == alerts.up;
	for (struct screen *screen = screens; screen <= screens + POPUP; screen++) {
		if (screen->seconds_left && !--screen->seconds_left)
			*screen = (struct screen){};
	}
}

static void act(void)
{
	struct program *program = &programs[below(WRITERS)];
	unsigned int choice = below(16);

	if (choice < 2)
		choose(program);
	else if (choice < 3)
		print(program);
	else if (choice < 4)
		restart(program);
	else if (choice < 5)
		dismiss(below(POPUP + 1));
	else
		pass_a_second();

	skip_blank(&pages);
	skip_blank(&alerts);
	settle(&pages);
	settle(&alerts);
}

static bool agrees(void)
{
	char text[VFD_MAX_READ + 1];

	vfd_display_publish(&rig.loop.display, VFD_ALL_SCREENS, now_ms);
	vfd_view_take(&rig.loop.view, &rig.loop.display, now_ms);
	expect(!vfd_panel_update(&rig.loop.panel, &rig.loop.view, now_ms));

	for (unsigned int i = 0; i <= POPUP; i++) {
		text[vfd_display_read_screen(&rig.loop.display, i, text)] = '\0';
		if (atoi(text) != screens[i].text)
			return false;
	}
	for (unsigned int cell = 0; cell < 4; cell++)
		text[cell] = rig.loop.view.chars[cell];
	text[4] = '\0';
	return atoi(text) == screens[on_top()].text &&
	       atoi(rig_read(&rig)) == screens[on_top()].text && !judge(&rig);
}

TEST(sharing, "writers that are killed at random leave what a plain model of the rules does")
{
	for (unsigned int step, seed = 0; seed < 5 * VMOD_MODELS; seed++) {
		seed_with(seed);
		probe(seed % VMOD_MODELS);
		now_ms = rig_ms(&rig);
		memset(screens, 0, sizeof(screens));
		memset(programs, 0, sizeof(programs));
		pages = (struct turn){ 0, FIRST_ALERT };
		alerts = (struct turn){ FIRST_ALERT, POPUP - FIRST_ALERT, FIRST_ALERT };
		for (unsigned int i = 0; i < WRITERS; i++)
			vfd_writer_open(&programs[i].writer, &rig.loop.display, false);

		for (step = 0; step < 500 && agrees(); step++)
			act();
		if (step < 500)
			fail_at(__FILE__, __LINE__, "seed %u, step %u: screen %u should show", seed,
				step, on_top());
	}
}
