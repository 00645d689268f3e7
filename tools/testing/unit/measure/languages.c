// SPDX-License-Identifier: GPL-2.0
/*
 * Shows the lines of ./samples on each module, and prints the table in
 * docs/languages.md: the shares of letters that can be read, and that have their
 * true shape. It fails if the first falls short on a module with glyph slots.
 */
#include <err.h>
#include <locale.h>
#include <wchar.h>
#include <wctype.h>

#include "../judge.h"

#define MAX_LANGUAGES		64
#define MAX_SAMPLES		100
#define LEAST_PERCENT		97
#define LEAST_PERCENT_20X4	95

static struct language {
	char name[32];
	wchar_t samples[MAX_SAMPLES][VMOD_MAX_CELLS + 1];
	unsigned int nr_samples;
	char figures[256];
} languages[MAX_LANGUAGES];

struct tally {
	unsigned int letters;
	unsigned int readable;
	unsigned int true_shapes;
};

static unsigned int nr_languages;
static struct rig rig;
static bool failed;

static void read_samples(void)
{
	struct language *language = NULL;
	char name[sizeof(language->name)], text[1024];

	while (scanf(" %31[^\t]\t%1023[^\n]", name, text) == 2) {
		if (!language || strcmp(language->name, name)) {
			if (nr_languages == MAX_LANGUAGES)
				errx(1, "too many languages");
			language = &languages[nr_languages++];
			strcpy(language->name, name);
		}
		if (language->nr_samples == MAX_SAMPLES)
			errx(1, "too many samples of %s", name);
		if (mbstowcs(language->samples[language->nr_samples++], text, VMOD_MAX_CELLS) !=
		    VMOD_MAX_CELLS)
			errx(1, "this would not fill every screen: %s", text);
	}
}

/* Fill the screen with the beginning of @text. */
static void show(const wchar_t *text, struct tally *tally)
{
	char bytes[VMOD_MAX_CELLS * VFD_UTF8_MAX];
	size_t len = 0;

	for (unsigned int cell = 0; cell < rig.vmod.cells; cell++)
		len += vfd_utf8_encode(text[cell], bytes + len);
	if (rig_send(&rig, true, bytes, len) || rig.vmod.faults.count)
		errx(1, "%s", judge(&rig) ?: "a sample was refused");

	for (unsigned int cell = 0; cell < rig.vmod.cells; cell++) {
		enum shown shown = judge_cell(&rig, cell);

		if (rig.loop.view.chars[cell] != text[cell] || shown == SHOWN_WRONG)
			errx(1, "%s: cell %u is wrong in %ls", rig.wiring->name, cell, text);
		if (!iswalpha(text[cell]))
			continue;

		tally->letters++;
		tally->readable += shown == SHOWN_TRUE || shown == SHOWN_READABLE;
		tally->true_shapes += shown == SHOWN_TRUE;
	}
}

/* The shares are rounded down, so that 100 means every letter. */
static void measure(struct language *language, const struct wiring *wiring)
{
	const struct vfd_model *model = &rig.loop.model;
	char *end = strchr(language->figures, '\0');
	unsigned int readable, true_shapes;
	struct tally tally = {};

	rig_probe(&rig, wiring, 0, 0);
	for (unsigned int i = 0; i < language->nr_samples; i++)
		show(language->samples[i], &tally);

	readable = 100 * tally.readable / tally.letters;
	true_shapes = 100 * tally.true_shapes / tally.letters;
	if (true_shapes == 100)
		strcpy(end, " all |");
	else
		sprintf(end, " %u/%u |", readable, true_shapes);

	if (model->nr_slots && readable < (model->rows == 4 ? LEAST_PERCENT_20X4 : LEAST_PERCENT)) {
		warnx("only %u%% of %s can be read on the %s", readable, language->name,
		      model->name);
		failed = true;
	}
}

static unsigned int slots_of(const struct wiring *wiring)
{
	return wiring->model->nr_slots + wiring->glyph_slots;
}

/* Modules of one size, with the same slots and ROM, share a column. */
static bool are_alike(const struct wiring *one, const struct wiring *other)
{
	const struct vfd_model *a = one->model, *b = other->model;

	return a->columns == b->columns && a->rows == b->rows && slots_of(one) == slots_of(other) &&
	       a->nr_tables == b->nr_tables &&
	       !memcmp(a->tables, b->tables, a->nr_tables * sizeof(*a->tables));
}

static bool heads_column(const struct wiring *head)
{
	for_first_wirings(head - wirings) {
		if (are_alike(wiring, head))
			return false;
	}
	return true;
}

static void print_heading(const struct wiring *head)
{
	putchar(' ');
	for_each_module() {
		if (are_alike(wiring, head))
			printf("%s<br>", wiring->model->name);
	}
	printf("%ux%u, %u slots |", head->model->columns, head->model->rows, slots_of(head));
}

/* Languages with the same figures share a row. */
static void print_rows(void)
{
	struct language *language, *other, *end = languages + nr_languages;

	for (language = languages; language < end; language++) {
		if (!*language->figures)
			continue;

		printf("| %s", language->name);
		for (other = language + 1; other < end; other++) {
			if (!strcmp(other->figures, language->figures)) {
				printf(", %s", other->name);
				*other->figures = '\0';
			}
		}
		printf(" |%s\n", language->figures);
	}
}

int main(void)
{
	unsigned int columns = 0;

	if (!setlocale(LC_CTYPE, "C.UTF-8"))
		errx(1, "there is no locale C.UTF-8");
	read_samples();

	printf("| Language |");
	for_each_module() {
		if (!heads_column(wiring))
			continue;

		print_heading(wiring);
		columns++;
		for (unsigned int i = 0; i < nr_languages; i++)
			measure(&languages[i], wiring);
	}
	printf("\n|---|");
	while (columns--)
		printf("--:|");
	putchar('\n');
	print_rows();

	return failed;
}
