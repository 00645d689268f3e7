// SPDX-License-Identifier: GPL-2.0
/*
 * Tries every mishap at every byte or strobe of some typical traffic, on every
 * wiring, and prints the tables in docs/healing.md. It fails if one does not heal
 * within two refresh periods, other than in the ways listed there.
 *
 *	healing [N]	tries only every Nth mishap
 */
#include "../judge.h"
#include "../made-up.h"

#define PERIOD_MS	10000
#define MAX_INPUTS	1024
#define MAX_COMPLAINTS	20
#define LCD_STRIDE	13

/* Of the 20L203DA2M and the 20S207DA4. On the other serial modules it leads to theirs. */
#define UDF		0x1b

enum kind { CUT, LOSS, FLIP, NACK, NR_KINDS };
enum outcome { HEALED, NEEDS_RESET, NEEDS_POWER_CYCLE, AFTER_SELF_TEST, FAILED, NR_OUTCOMES };

struct frame {
	const char *text;
	const char *brightness, *cursor, *marks, *font;
};

#define BELL	"\033[LG0040e0e0e1f0004;"

/* Their bytes could be ALD, UDF UDF, UDF 'o' and US @. */
#define WORST	"\033[LG1030c0d101e;\033[LG2030d1710;\033[LG308001010101010;"

/* From one frame to the next. Where there is no next, a refresh is what suffers. */
static const struct frame traffic[][2] = {
	{ { "Fri 12:59:59\n21 C, rain" }, { "Fri 13:00:00\n22 C, sun" } },
	{ { "eth0: link down\nretrying in 5 s" }, { "retrying in 5 s\neth0: link up", "50" } },
	{ { "Ready" }, { BELL "Żółć 21°C\n\ue000 9,99 € ▶", "60", "on", "0,3-5" } },
	{ { "Čaj 2 × 35 Kč\nΣύνολο", "40", "blink", "1-2" },
	  { "Итого: 70 ₽\nСдача", "100", "off", "19" } },
	{ { "Grüße" }, { "ｺﾝﾆﾁﾊ ¥100", "0", "off", "7", "katakana" } },
	{ { "Ready" }, { WORST "\001\002\003\033[2;20H@" } },
	{ { "Ready" }, { "\033[LIReset" } },
	{ { "Volume 40\nPaused" }, { "\033[1;1;4;2w♪ 5\033[2;3;5wKönig der Löwen\n" } },
	{ { "Ready" }, { "\033[15000pŁódź\033[2;1;0;2w21°C" } },
	{ { BELL "\ue000 Łódź 21°C", "60", "on", "2" }, {} },
};

static struct rig rig, ready;
static unsigned long counts[VMOD_MODELS][NR_KINDS][NR_OUTCOMES];
static unsigned int stride = 1, complaints;

/* Which inputs of the undisturbed traffic belong to a glyph, and how many there were. */
static bool is_glyph_data[MAX_INPUTS], in_glyph;
static unsigned int inputs;

/* The input that put the module in a state which a refresh does not end. */
static unsigned int fatal_input;

static void store(enum vfd_attr attr, const char *value)
{
	if (value && vfd_attr_exists(rig.model, attr))
		vfd_attr_store(&rig.loop.display, attr, value, rig_ms(&rig));
}

static void play(const struct frame *frame)
{
	if (!frame->text) {
		rig_run(&rig, rig_due_ms(&rig) - rig_ms(&rig));
		while (rig.loop.panel.refresh.stage && rig.loop.panel.state == VFD_PANEL_TEXT)
			rig_run(&rig, 0);
		return;
	}

	store(VFD_ATTR_BRIGHTNESS, frame->brightness);
	store(VFD_ATTR_CURSOR, frame->cursor);
	store(VFD_ATTR_MARKS, frame->marks);
	store(VFD_ATTR_FONT, frame->font);
	rig_write(&rig, frame->text);
}

static void note_glyph_data(struct rig *rig)
{
	const struct vmod_state *state = &rig->vmod.state;

	if (++inputs == MAX_INPUTS)
		abort();
	is_glyph_data[inputs] = in_glyph;
	in_glyph = state->received && state->command[0] == UDF;
}

static enum outcome state_of(const struct vmod *m)
{
	struct vmod_glass glass;

	if (m->test_end_ns)
		return AFTER_SELF_TEST;
	if ((m->config.model == VMOD_20S207DA4 || m->config.model == VMOD_20S401DA1) &&
	    memchr(m->state.glyph_code, UDF, m->state.glyphs))
		return NEEDS_POWER_CYCLE;
	if (m->config.model == VMOD_ESCPOS)
		return m->state.country || m->state.blink ? NEEDS_RESET : HEALED;
	if (m->config.model != VMOD_20L203DA2M || !m->state.flags)
		return HEALED;

	vmod_glass(m, &glass);
	return glass.all_on ? NEEDS_RESET : HEALED;
}

/* Whether the module is well, in what does not show yet too. */
static const char *examine(void)
{
	static const struct frame probe = { "\ue00fThe quick brown fox\n#$@[]{|} jumps", "80" };
	const char *complaint = judge_glass(&rig);

	if (complaint)
		return complaint;

	vmod_clear_faults(&rig.vmod);
	rig_append(&rig, "\033[0p\033[LGf1f111111111f00;");
	play(&probe);
	return judge(&rig);
}

static void power_cycle(void)
{
	vmod_power(&rig.vmod, rig.vmod.now_ns, false);
	vmod_power(&rig.vmod, rig.vmod.now_ns, true);
}

static void note_fatal_input(struct rig *rig)
{
	inputs++;
	if (!fatal_input && state_of(&rig->vmod) != HEALED)
		fatal_input = inputs;
}

/* ALD acts at once, but a stray UDF only after its six arguments. */
static bool follows_glyph_data(unsigned int input, enum outcome outcome)
{
	unsigned int first = input - min(input, outcome == NEEDS_RESET ? 0U : 6U);

	return memchr(is_glyph_data + first, true, input - first + 1);
}

static enum outcome suffer(const struct frame *frame, enum kind kind, const char **complaint)
{
	enum outcome outcome;
	u64 start_ms = frame->text ? rig_ms(&rig) : rig_due_ms(&rig);

	inputs = 0;
	fatal_input = 0;
	rig.watch = note_fatal_input;
	play(frame);
	rig.watch = NULL;

	/* Power may stay away for the rest of the update. */
	vmod_power(&rig.vmod, rig.vmod.now_ns, true);
	outcome = state_of(&rig.vmod);
	rig_run(&rig, start_ms + 2 * PERIOD_MS - 1 - rig_ms(&rig));
	if (outcome != AFTER_SELF_TEST)
		outcome = state_of(&rig.vmod);

	if (outcome == NEEDS_RESET)
		rig_append(&rig, "\033[LI");
	if (outcome == NEEDS_POWER_CYCLE)
		power_cycle();
	if (outcome != HEALED)
		rig_run(&rig, 2 * PERIOD_MS - 1);

	*complaint = examine();
	if (!*complaint && outcome != HEALED && kind != FLIP &&
	    (outcome == AFTER_SELF_TEST || !follows_glyph_data(fatal_input, outcome)))
		*complaint = "it needs help, and not through glyph data";

	return *complaint ? FAILED : outcome;
}

/* @variant is whether power returns at once, or which bit flips. */
static void try(const struct frame *frame, enum kind kind, unsigned int nth, unsigned int variant)
{
	static const char * const names[] = { "cut", "loss", "flip", "nack" };
	static unsigned long number;
	const char *complaint;

	if (number++ % stride)
		return;

	rig_copy(&rig, &ready);
	if (kind == CUT)
		vmod_cut_power_after(&rig.vmod, nth, variant);
	else if (kind == LOSS)
		vmod_lose(&rig.vmod, nth);
	else if (kind == NACK)
		vmod_nack(&rig.vmod, nth);
	else
		vmod_flip(&rig.vmod, nth, BIT(variant));

	counts[rig.vmod.config.model][kind][suffer(frame, kind, &complaint)]++;
	if (complaint && complaints++ < MAX_COMPLAINTS)
		fprintf(stderr, "%s: traffic %zu, %s %u at %u: %s\n", rig.wiring->name,
			(size_t)(frame - traffic[0]) / 2, names[kind], variant, nth, complaint);
}

static void sweep(const struct wiring *wiring, u32 readings, const struct frame frames[2])
{
	unsigned int length, i2c_bytes;

	/* The worst time: a refresh has just ended, and the second to come will not. */
	rig_probe(&rig, wiring, readings, readings);
	play(&frames[0]);
	play(&(struct frame){});
	rig_copy(&ready, &rig);

	inputs = 0;
	rig.watch = note_glyph_data;
	play(&frames[1]);
	length = inputs;
	i2c_bytes = rig.vmod.count.i2c_bytes - ready.vmod.count.i2c_bytes;

	for (unsigned int nth = 1; nth <= length; nth++) {
		try(&frames[1], CUT, nth, false);
		try(&frames[1], CUT, nth, true);
		try(&frames[1], LOSS, nth, 0);
		for (unsigned int bit = 0; bit < (rig.port.four_bit ? 4 : 8); bit++)
			try(&frames[1], FLIP, nth, bit);
	}
	for (unsigned int nth = 1; nth <= i2c_bytes; nth++)
		try(&frames[1], NACK, nth, 0);
}

static void print_counts(const unsigned long outcomes[NR_OUTCOMES])
{
	static const char * const names[NR_OUTCOMES] = {
		NULL, "need `ESC[LI`", "need a power cycle", "start the self-test", "FAIL",
	};
	unsigned long tried = 0;

	for (enum outcome outcome = 0; outcome < NR_OUTCOMES; outcome++)
		tried += outcomes[outcome];

	printf(" %lu", tried);
	for (enum outcome outcome = HEALED + 1; outcome < NR_OUTCOMES; outcome++) {
		if (outcomes[outcome])
			printf("; %lu %s", outcomes[outcome], names[outcome]);
	}
	printf(" |");
}

static unsigned int refresh_bytes(const struct wiring *wiring, const char *text)
{
	rig_probe(&rig, wiring, 0, 0);
	rig_write(&rig, text);
	vmod_clear_counters(&rig.vmod);
	play(&(struct frame){});

	return rig.vmod.count.bytes;
}

static void print_tables(void)
{
	puts("| Module | ASCII | `Żółć ♪ €` |\n|---|--:|--:|");
	for_each_module()
		printf("| %s | %u | %u |\n", wiring->model->name, refresh_bytes(wiring, "hello"),
		       refresh_bytes(wiring, "Żółć ♪ €"));

	puts("\n| Module | Power cuts | Lost bytes or strobes | Flipped bits | NACKs |");
	puts("|---|---|---|---|---|");
	for_each_module() {
		printf("| %s |", wiring->model->name);
		for (enum kind kind = 0; kind < NR_KINDS; kind++)
			print_counts(counts[wiring->config.model][kind]);
		putchar('\n');
	}
}

static void sweep_traffic(const struct wiring *wiring)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(traffic); i++) {
		sweep(wiring, 0, traffic[i]);
		if (vmod_readings_of(wiring->config.model))
			sweep(wiring, VMOD_ALL_READINGS, traffic[i]);
	}
}

int main(int argc, char **argv)
{
	if (argc > 1)
		stride = atoi(argv[1]);
	if (argc > 2 || (int)stride < 1) {
		fprintf(stderr, "usage: %s [N], to try only every Nth mishap\n", argv[0]);
		return 2;
	}

	for_each_wiring()
		sweep_traffic(wiring);

	/* The wirings have each size and each board; this is every pair of them. */
	stride *= LCD_STRIDE;
	for (unsigned int i = 0; i < nr_lcds; i++)
		sweep_traffic(lcd(i));

	print_tables();
	return complaints != 0;
}
