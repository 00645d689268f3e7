// SPDX-License-Identifier: GPL-2.0
/*
 * Prints the tables in docs/languages.md: how much of an everyday sentence each
 * module shows in its true shapes. It fails if one falls short of the promises.
 */
#include <wchar.h>

#include "../judge.h"

#define SAMPLE_LENGTH	40

enum promise {
	NO_QUESTION_MARK,
	WHOLE_ON_20L203DA13,
	WHOLE_WITH_8_SLOTS,	/* and on the 20L203DA13 */
};

static const struct sample {
	const char *language;
	enum promise promise;
	const wchar_t *text;
} samples[] = {
	{ "German", WHOLE_WITH_8_SLOTS, L"Schöne Grüße aus Köln, später Frühstück!" },
	{ "French", WHOLE_WITH_8_SLOTS, L"Reçu : un café crème à 3,50 €. À bientôt" },
	{ "Spanish", WHOLE_WITH_8_SLOTS, L"¡Buenos días! Mañana lloverá más en León" },
	{ "Polish", WHOLE_ON_20L203DA13, L"Dziękujemy, życzymy miłej podróży. Cześć" },
	{ "Czech", WHOLE_ON_20L203DA13, L"Děkujeme za váš nákup, přijďte i příště!" },
	{ "Turkish", NO_QUESTION_MARK, L"Günaydın! Bugün hava çok soğuk, yağışlı." },
	{ "Greek", WHOLE_ON_20L203DA13,
	  L"Ευχαριστούμε για την αγορά σας. Καλημέρα" },
	{ "Russian", WHOLE_ON_20L203DA13,
	  L"Спасибо за покупку! Ждём вас ещё. Удачи!" },
};

static struct rig rig;
static bool failed;

static void fail(const struct sample *sample, const char *reason)
{
	fprintf(stderr, "%s on the %s: %s\n", sample->language, rig.screen.model->name, reason);
	failed = true;
}

/* Show a screenful from @text on, and count its characters other than spaces. */
static void show(const struct sample *sample, const wchar_t *text, unsigned int *true_shapes,
		 unsigned int *total)
{
	char bytes[SAMPLE_LENGTH * VFD_UTF8_MAX];
	size_t len = 0;

	for (unsigned int cell = 0; cell < rig.vmod.cells; cell++)
		len += vfd_utf8_encode(text[cell], bytes + len);
	rig_send(&rig, true, bytes, len);
	if (judge(&rig))
		fail(sample, judge(&rig));

	for (unsigned int cell = 0; cell < rig.vmod.cells; cell++) {
		if (rig.view.chars[cell] != text[cell])
			fail(sample, "the view is another text");
		if (vmod_shows(&rig.vmod, cell, '?'))
			fail(sample, "it shows a question mark");
		if (text[cell] != ' ') {
			*true_shapes += judge_cell(&rig, cell) == SHOWN_TRUE;
			++*total;
		}
	}
}

/* Rounded down, so that 100 means every one. */
static unsigned int percent(const struct sample *sample, const struct wiring *wiring, u32 readings)
{
	unsigned int true_shapes = 0, total = 0;

	rig_probe(&rig, wiring, readings, 0);
	for (unsigned int first = 0; first + rig.vmod.cells <= SAMPLE_LENGTH; first++)
		show(sample, sample->text + first, &true_shapes, &total);

	return 100 * true_shapes / total;
}

static bool must_be_whole(const struct sample *sample, const struct vfd_model *model)
{
	return (sample->promise >= WHOLE_ON_20L203DA13 && model == &vfd_20l203da13) ||
	       (sample->promise == WHOLE_WITH_8_SLOTS && model->nr_slots >= 8);
}

static void print_row(const struct sample *sample)
{
	char bytes[VFD_UTF8_MAX];

	printf("| %s | `", sample->language);
	for (const wchar_t *ch = sample->text; *ch; ch++)
		fwrite(bytes, 1, vfd_utf8_encode(*ch, bytes), stdout);
	printf("` |");

	for_each_module() {
		unsigned int share = min(percent(sample, wiring, 0),
					 percent(sample, wiring, VMOD_ALL_READINGS));

		if (share < 100 && must_be_whole(sample, wiring->model))
			fail(sample, "it shows a stand-in");
		printf(" %u%% |", share);
	}
	putchar('\n');
}

int main(void)
{
	printf("| Language | Sample |");
	for_each_module()
		printf(" %s |", wiring->model->name);
	printf("\n|---|---|");
	for_each_module()
		printf("--:|");
	putchar('\n');

	for (unsigned int i = 0; i < ARRAY_SIZE(samples); i++) {
		const struct sample *sample = &samples[i];

		if (wcslen(sample->text) != SAMPLE_LENGTH) {
			fprintf(stderr, "the %s sample has %zu characters\n", sample->language,
				wcslen(sample->text));
			return 1;
		}
		print_row(sample);
	}
	return failed;
}
