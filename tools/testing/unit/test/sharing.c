// SPDX-License-Identifier: GPL-2.0
/*
 * Writers that come and are killed at random, against a plain model of the rules in
 * docs/device.md. The model counts ticks of half a second, and each row holds a number.
 */
#include "common.h"

#define WRITERS		4
#define ROWS		2
#define POPUP		12
#define FIRST_ALERT	8
#define TICK_MS		500
#define TURN		8
#define RETURN		2	/* ticks in which a blanked screen can come back */
#define STEPS		600
#define NONE		99

struct place {
	unsigned int screen, ticks;
	bool tied, joins;
};

/* What one program wrote on one screen, until it ended that text. */
static struct text {
	struct program *owner;
	unsigned int ticks_left;
	bool tied;
} texts[STEPS];

static struct program {
	struct vfd_writer writer;
	struct place now, below;
	struct text *open[POPUP + 1];
} programs[WRITERS];

static struct screen {
	unsigned int rows[ROWS], old_rows[ROWS];
	struct text *texts[ROWS];
	unsigned int return_ticks;
	bool in_use;
} screens[POPUP + 1];

static struct turn {
	unsigned int first, count, up, ticks, owed, owed_ticks;
} pages, alerts;

static unsigned int nr_texts;
static u64 now_ms;

static unsigned int next_screen(const struct turn *turn, bool or_returning)
{
	for (unsigned int i = 1; i < turn->count; i++) {
		unsigned int screen = turn->first + (turn->up - turn->first + i) % turn->count;

		if (screens[screen].in_use || (or_returning && screens[screen].return_ticks))
			return screen;
	}
	return turn->up;
}

static unsigned int on_top(void)
{
	return screens[POPUP].in_use ? POPUP : screens[alerts.up].in_use ? alerts.up : pages.up;
}

static void skip_blank(struct turn *turn)
{
	if (screens[turn->up].in_use || next_screen(turn, false) == turn->up)
		return;

	if (turn->owed == NONE || !screens[turn->owed].return_ticks) {
		turn->owed = turn->up;
		turn->owed_ticks = turn->ticks;
	}
	turn->up = next_screen(turn, false);
	turn->ticks = 0;
}

static void turn_to(struct turn *turn, unsigned int screen)
{
	*turn = (struct turn){ turn->first, turn->count, screen, 0, NONE };
	skip_blank(turn);
}

/* A turn is counted while it shows, and another screen waits. */
static bool is_counted(const struct turn *turn)
{
	return on_top() == turn->up && screens[turn->up].in_use &&
	       next_screen(turn, true) != turn->up;
}

static void settle(struct turn *turn)
{
	if (!is_counted(turn))
		turn->ticks = 0;
	if (turn->ticks >= TURN)
		turn_to(turn, next_screen(turn, true));
}

static void drop_popup(void)
{
	screens[POPUP] = (struct screen){};
	for (unsigned int i = 0; i < WRITERS; i++)
		programs[i].open[POPUP] = NULL;
}

static void arrive(unsigned int index)
{
	struct turn *turn = index < FIRST_ALERT ? &pages : &alerts;
	struct screen *screen = &screens[index];
	bool same = !memcmp(screen->rows, screen->old_rows, sizeof(screen->rows));

	if (turn == &alerts && !(screen->return_ticks && same)) {
		drop_popup();
		turn_to(turn, index);
	} else if (turn->owed == index) {
		turn->owed = NONE;
		if (screen->return_ticks) {
			turn->up = index;
			turn->ticks = turn->owed_ticks;
		}
	}
}

static void publish(unsigned int index)
{
	struct screen *screen = &screens[index];
	bool was_in_use = screen->in_use;

	screen->in_use = screen->rows[0] || screen->rows[1];
	if (index == POPUP && was_in_use && !screen->in_use)
		drop_popup();
	else if (was_in_use && !screen->in_use)
		screen->return_ticks = RETURN;
	else if (index != POPUP && !was_in_use && screen->in_use)
		arrive(index);

	if (screen->in_use) {
		memcpy(screen->old_rows, screen->rows, sizeof(screen->rows));
		screen->return_ticks = 0;
	}
	skip_blank(&pages);
	skip_blank(&alerts);
}

/* Blank the rows of the texts that have run out, or that are tied to @dead. */
static void end_texts(const struct program *dead)
{
	for (unsigned int i = 0; i <= POPUP; i++) {
		for (unsigned int row = 0; row < ROWS; row++) {
			const struct text *text = screens[i].texts[row];

			if (!text)
				continue;
			if (dead ? text->owner == dead && text->tied : text->ticks_left == 1)
				screens[i].rows[row] = 0;
		}
		for (unsigned int n = 0; n < WRITERS && !dead; n++) {
			if (programs[n].open[i] && programs[n].open[i]->ticks_left == 1)
				programs[n].open[i] = NULL;
		}
		publish(i);
	}
}

static void send(struct vfd_writer *writer, const char *format, ...)
{
	char text[48];
	va_list args;

	va_start(args, format);
	expect(!vfd_writer_write(writer, (u8 *)text, vsprintf(text, format, args), now_ms));
	va_end(args);
}

/* The text that the program's next write is part of; NULL if that has no time and no tie. */
static struct text *renew(struct program *program)
{
	const struct place *place = &program->now;
	struct text **text = &program->open[place->screen];

	if (!*text && !place->ticks && !place->tied)
		return NULL;
	if (!*text && place->screen == POPUP && !place->joins)
		drop_popup();

	*text = *text ?: &texts[nr_texts++];
	**text = (struct text){ program, place->ticks, place->tied };
	return *text;
}

/* A whole screen, perhaps with its clear in a write of its own, or a field. */
static void print(struct program *program)
{
	struct text *text = renew(program);
	struct screen *screen = &screens[program->now.screen];
	unsigned int kind = below(4), row = kind < 2 ? kind : 0;
	unsigned int number = below(2) ? screen->old_rows[row] : 0;

	number = number ?: 1 + below(9999);
	if (kind < 2)
		send(&program->writer, "\033[%uw%u\n", row + 1, number);
	else if (kind == 2)
		send(&program->writer, "\f%u", number);
	else
		send(&program->writer, "\f"), send(&program->writer, "%u", number);

	screen->rows[1] *= kind < 2;
	screen->rows[row] = number;
	screen->texts[row] = text;
	publish(program->now.screen);
}

static void send_choice(struct vfd_writer *writer, struct place place)
{
	if (place.screen == POPUP)
		send(writer, "\033[%u;%u;%up", place.ticks * TICK_MS, place.tied, 2 * place.joins);
	else
		send(writer, "\033[%u;%u;%u%c", place.screen % FIRST_ALERT + 1,
		     place.ticks * TICK_MS, place.tied, place.screen < FIRST_ALERT ? 'v' : 'y');
}

/* Few screens, so that programs meet on them. */
static unsigned int any_screen(void)
{
	static const unsigned int often[] = { 0, 0, 1, 1, 7, 7, FIRST_ALERT, POPUP - 1, POPUP };

	return often[below(ARRAY_SIZE(often))];
}

static void choose(struct program *program)
{
	struct place place = { any_screen() };

	place.ticks = place.screen < FIRST_ALERT && below(2) ? 0 : 1 + below(18);
	place.tied = below(2);
	place.joins = below(2);
	send_choice(&program->writer, place);
	program->now = place;
	if (place.screen == POPUP)
		program->open[POPUP] = NULL;
	else
		program->below = place;
	print(program);
}

static void forget_places(struct program *program)
{
	program->now = (struct place){};
	program->below = program->now;
	memset(program->open, 0, sizeof(program->open));
}

static void restart(struct program *program)
{
	vfd_writer_close(&program->writer, now_ms);
	end_texts(program);
	for (struct text *text = texts; text < texts + nr_texts; text++)
		text->owner = text->owner == program ? NULL : text->owner;
	forget_places(program);
	vfd_writer_open(&program->writer, &rig.loop.display, false);
}

/* As a shell would, with > and the escape alone. */
static void dismiss(unsigned int screen)
{
	struct vfd_writer writer;

	vfd_writer_open(&writer, &rig.loop.display, true);
	send_choice(&writer, (struct place){ screen });
	vfd_writer_close(&writer, now_ms);
	for (struct program *each = programs; each < programs + WRITERS; each++) {
		if (screen == POPUP && each->open[POPUP] && each->now.screen == POPUP)
			each->now = each->below;
	}
	memset(screens[screen].rows, 0, sizeof(screens[screen].rows));
	publish(screen);
}

static void tick(void)
{
	now_ms += TICK_MS;
	pages.ticks += is_counted(&pages);
	alerts.ticks += is_counted(&alerts);
	for (struct screen *screen = screens; screen <= screens + POPUP; screen++)
		screen->return_ticks -= !!screen->return_ticks;
	end_texts(NULL);
	for (struct text *text = texts; text < texts + nr_texts; text++)
		text->ticks_left -= !!text->ticks_left;
}

static void act(void)
{
	struct program *program = &programs[below(WRITERS)];
	unsigned int choice = below(20);

	if (choice < 3) {
		choose(program);
	} else if (choice < 7) {
		print(program);
	} else if (choice < 8) {
		restart(program);
	} else if (choice < 9) {
		send(&program->writer, "\033[z");
		forget_places(program);
	} else if (choice < 11) {
		dismiss(below(2) ? on_top() : any_screen());
	} else {
		tick();
	}
	settle(&pages);
	settle(&alerts);
}

static bool has_rows(const char *text, const struct screen *screen)
{
	for (unsigned int row = 0; row < ROWS; row++, text += rig.model->columns + 1) {
		if ((*text == ' ' ? 0 : atoi(text)) != screen->rows[row])
			return false;
	}
	return true;
}

static bool agrees(void)
{
	unsigned int columns = rig.model->columns;
	char text[VFD_MAX_READ + 1];

	vfd_display_publish(&rig.loop.display, VFD_ALL_SCREENS, now_ms);
	vfd_view_take(&rig.loop.view, &rig.loop.display, now_ms);
	expect(!vfd_panel_update(&rig.loop.panel, &rig.loop.view, now_ms));

	for (unsigned int i = 0; i <= POPUP; i++) {
		text[vfd_display_read_screen(&rig.loop.display, i, text)] = '\0';
		if (!has_rows(text, &screens[i]))
			return false;
	}
	for (unsigned int cell = 0; cell < ROWS * columns; cell++)
		text[cell + cell / columns] = rig.loop.view.chars[cell];
	return has_rows(text, &screens[on_top()]) && has_rows(rig_read(&rig), &screens[on_top()]) &&
	       !judge(&rig);
}

TEST(sharing, "writers that are killed at random leave what a plain model of the rules does")
{
	for (unsigned int step, seed = 0; seed < 8 * VMOD_MODELS; seed++) {
		seed_with(seed);
		probe(seed % VMOD_MODELS);
		if (rig.model->rows < ROWS)
			continue;

		now_ms = rig_ms(&rig);
		nr_texts = 0;
		memset(screens, 0, sizeof(screens));
		memset(programs, 0, sizeof(programs));
		pages = (struct turn){ 0, FIRST_ALERT, 0, 0, NONE };
		alerts = (struct turn){ FIRST_ALERT, POPUP - FIRST_ALERT, FIRST_ALERT, 0, NONE };
		for (unsigned int i = 0; i < WRITERS; i++)
			vfd_writer_open(&programs[i].writer, &rig.loop.display, false);

		for (step = 0; step < STEPS && agrees(); step++)
			act();
		if (step < STEPS)
			fail_at(__FILE__, __LINE__, "seed %u, step %u: screen %u should show", seed,
				step, on_top());
	}
}
