// SPDX-License-Identifier: GPL-2.0
/*
 * Letters that the ROM lacks: what they show as when slots are short.
 */
#include <wchar.h>

#include "common.h"

static void put_wide(const wchar_t *text, unsigned int len)
{
	char bytes[VFD_MAX_ROW_CHARS * VFD_UTF8_MAX];
	size_t size = 0;

	while (len--)
		size += vfd_utf8_encode(*text++, bytes + size);
	expect(!rig_send(&rig, true, bytes, size));
	no_complaint(judge(&rig));
}

/* From @cell on, the lit dots are those of @text. */
static void looks(unsigned int cell, const wchar_t *text)
{
	no_complaint(judge(&rig));
	for (; *text; text++, cell++)
		check(*text, vmod_shows(&rig.vmod, cell, vfd_char_fold(*text)));
}

TEST(other_case_in_rom, "a letter whose other case is in the ROM leaves its slot to others")
{
	probe(VMOD_20T202DA1J);
	put("бгджзилпвкмнт");
	looks(0, L"бгджзилпВКМНТ");
	put("бгджзилвкмнтт");
	looks(0, L"бгджзилВКМНтт");
	put("Южный Ветер, живой эфир без рекламы");
	looks(0, L"ЮжНыи ВеТер, жиВои эфир бе3 реКлаМы");
}

TEST(other_case_in_slot, "one slot serves both cases, in the shape that more cells have")
{
	probe(VMOD_20T202DA1J);
	put("бгдзилпЖжж");
	looks(0, L"бгдзилпжжж");
	reads("бгдзилпЖжж");
	put("ЖЖжбгдзилп");
	looks(0, L"ЖЖЖбгдзилп");
}

TEST(base_in_slot, "a letter takes its base's slot before it becomes another alphabet's")
{
	probe(VMOD_20T202DA1J);
	put("ййибгджзлп");
	looks(0, L"ииибгджзлп");
	put("бгджзлпйй");
	looks(0, L"бгджзлпйй");
}

TEST(scarce_order, "wrong letters get slots first, then lost tails, and last cases and quotes")
{
	probe(VMOD_20T202DA1J);
	put("«ттт» бгджзилқ");
	looks(0, L"<ТТТ> бгджзилқ");
	put("ққңң бгджзилп");
	looks(0, L"ККНН бгджзилп");
}

TEST(kept_slots, "a letter on the glass keeps its slot against equal needs, under a cursor too")
{
	probe(VMOD_12SS42DA1);
	set("cursor", "blink");
	put("ąćęłńśź\033[H");
	append("\033[1;9Hżż\033[H");
	looks(8, L"zz");

	/* Ά mends more cells, but would change the case of an ά that is there already. */
	probe(VMOD_12SS42DA1);
	put("♠♣☂☁♭♯♮άΆΆΆ");
	looks(7, L"ΆΆΆΆ");
	put("♠♣☂☁♭♯♮ά");
	append("ΆΆΆ");
	looks(7, L"άAAA");
}

TEST(own_shapes, "Kazakh, Vietnamese and signs have shapes of their own")
{
	static const char * const texts[] = {
		"Қазақ теңге", "Tổng tiền",
		"₼₾₮♭〜\u05f4", "♯☆♡【】",
	};

	on_each_module() {
		if (rig.model->nr_slots < 8 || rig.vmod.cells < 12)
			continue;
		for (unsigned int i = 0; i < ARRAY_SIZE(texts); i++) {
			put(texts[i]);
			same("============", verdicts(&rig, 12));
		}
	}
}

TEST(undrawn_letters, "a letter that is not drawn keeps the marks that can be")
{
	probe(VMOD_12SS42DA1);
	put("ἄǟḗ");
	looks(0, L"άäē");
	holds("ἄǟḗ");
}

TEST(kana, "hiragana shows as katakana, and a voiced kana is never shown plain")
{
	probe(VMOD_20T202DA1J);
	put("ありがとう");
	looks(0, L"アリガトウ");
	holds("ありがとう");

	put("がぎぐげござじずぜ");
	expect(!strchr(verdicts(&rig, 9), '-') && strchr(verdicts(&rig, 9), '~'));
}

/* Whether @cell shows its letter with all its marks, in the other case. */
static bool is_recased(unsigned int cell)
{
	u32 other = vfd_char_other_case(rig.loop.view.chars[cell]);

	return other && judge_cell(&rig, cell) != SHOWN_TRUE &&
	       vmod_shows(&rig.vmod, cell, vfd_char_fold(other));
}

/* Returns how often a letter had to go into its other case. */
static unsigned int watch_marquee(unsigned int steps)
{
	unsigned int flips = 0, columns = rig.model->columns;
	enum shown was[VMOD_MAX_CELLS];
	bool recased[VMOD_MAX_CELLS];

	while (steps--) {
		for (unsigned int cell = 0; cell < columns; cell++) {
			was[cell] = judge_cell(&rig, cell);
			recased[cell] = is_recased(cell);
		}
		run(rig.next_ms - rig_ms(&rig));
		no_complaint(judge(&rig));

		for (unsigned int cell = 0; cell + 1 < columns; cell++) {
			check(rig.loop.view.chars[cell], !recased[cell + 1] || is_recased(cell));
			flips += was[cell + 1] == SHOWN_TRUE && is_recased(cell);
		}
	}
	return flips;
}

TEST(steady_case, "a marquee's letter changes case only to give up its slot, and not back")
{
	on_each_module() {
		set("line_overflow", "marquee");
		set("refresh_ms", "0");
		put("Южный Ветер, живой эфир без рекламы\n");
		watch_marquee(80);
		put("Ευχαριστούμε για την αγορά σας, ψωμί\n");
		watch_marquee(80);
	}

	/* The п that comes in takes the slot of т, which б then frees again. */
	probe(VMOD_20T202DA1J);
	set("line_overflow", "marquee");
	put("..бгджзил..........тп..............\n");
	looks(19, L"т");
	expect(watch_marquee(12) == 1);
	looks(7, L"Тп");

	/* With slots to spare nothing flips, and still text gets them back. */
	put("тихий вечер в Томске, ветер стих\n");
	expect(!watch_marquee(70));
	put("бгджзилпт\n");
	put("\033[H.");
	looks(0, L".гджзилпт");
}

/*
 * The share of true shapes that the first release had for each, in percent, on
 * its five modules.
 */
static const struct sample {
	const wchar_t *text;
	u8 percent[5];
} samples[] = {
	{ L"Schöne Grüße aus Köln, später Frühstück!", { 100, 100, 100, 100, 100 } },
	{ L"Reçu : un café crème à 3,50 €. À bientôt", { 100, 100, 100, 100, 100 } },
	{ L"¡Buenos días! Mañana lloverá más en León", { 100, 100, 100, 100, 100 } },
	{ L"Dziękujemy, życzymy miłej podróży. Cześć", { 100, 100, 100, 100, 100 } },
	{ L"Děkujeme za váš nákup, přijďte i příště!", { 100, 100, 100, 100, 100 } },
	{ L"Günaydın! Bugün hava çok soğuk, yağışlı.", { 100, 100, 100, 100, 100 } },
	{ L"Ευχαριστούμε για την αγορά σας. Καλημέρα",
	  { 100, 100, 100, 91, 97 } },
	/* That was 82, with three letters of another alphabet; their slots cost one capital. */
	{ L"Спасибо за покупку! Ждём вас ещё. Удачи!",
	  { 100, 100, 100, 79, 100 } },
};

/* A smaller glass shows each window of the text in turn. */
static void show_sample(const struct sample *sample, unsigned int percent)
{
	unsigned int total = 0, true_shapes = 0, cells = rig.vmod.cells;

	for (const wchar_t *text = sample->text; wcslen(text) >= cells; text++) {
		put_wide(text, cells);
		for (unsigned int cell = 0; cell < cells; cell++) {
			enum shown shown = judge_cell(&rig, cell);

			check(text[cell], shown == SHOWN_TRUE || shown == SHOWN_READABLE);
			true_shapes += shown == SHOWN_TRUE && text[cell] != ' ';
			total += text[cell] != ' ';
		}
	}
	check(sample - samples, 100 * true_shapes / total >= percent);
}

TEST(released_samples, "every letter of eight sentences can be read, and no shape has got worse")
{
	for (enum vmod_model model = 0; model < ARRAY_SIZE(samples->percent); model++) {
		for (unsigned int i = 0; i < ARRAY_SIZE(samples); i++) {
			probe(model);
			show_sample(&samples[i], samples[i].percent[model]);
		}
	}
}
