// SPDX-License-Identifier: GPL-2.0
#include "common.h"

struct rig rig;

bool probe_next(unsigned int *index, unsigned int count, unsigned int cells)
{
	while (*index < 2 * count && cells && vfd_model_cells(wirings[*index / 2].model) != cells)
		++*index;
	if (*index == 2 * count)
		return false;

	rig_probe(&rig, &wirings[*index / 2], *index & 1 ? VMOD_ALL_READINGS : 0, *index);
	++*index;
	return true;
}

void probe(enum vmod_model model)
{
	rig_probe(&rig, &wirings[model], 0, 0);
}

void no_complaint_at(const char *file, int line, const char *complaint)
{
	if (complaint)
		fail_at(file, line, "%s", complaint);
}

void same_at(const char *file, int line, const char *wanted, const char *got)
{
	if (strcmp(wanted, got))
		fail_at(file, line, "%s: \"%s\", not \"%s\"", rig.wiring->name, got, wanted);
}

static size_t trim(const char *text, size_t len, char blank)
{
	while (len && text[len - 1] == blank)
		len--;
	return len;
}

static void same_rows(const char *file, int line, const char *wanted, const char *lines)
{
	char rows[VFD_MAX_READ + 1];
	size_t len = 0;

	for (; *lines; lines++) {
		if (*lines == '\n')
			len = trim(rows, len, ' ');
		rows[len++] = *lines == '\n' ? '|' : *lines;
	}
	rows[trim(rows, len, '|')] = '\0';
	same_at(file, line, wanted, rows);
}

void shows_at(const char *file, int line, const char *rows)
{
	const struct vfd_model *model = rig.model;
	char lines[VFD_MAX_READ];
	size_t len = 0;

	for (unsigned int cell = 0; cell < vfd_model_cells(model); cell++) {
		u32 ch = vfd_text_unicode(model, rig.loop.view.chars[cell]);

		len += vfd_utf8_encode(ch, lines + len);
		if (!((cell + 1) % model->columns))
			lines[len++] = '\n';
	}
	lines[len] = '\0';

	same_rows(file, line, rows, lines);
	no_complaint_at(file, line, rig.loop.view.level ? judge(&rig) : "it is dark");
}

void reads_at(const char *file, int line, const char *rows)
{
	same_rows(file, line, rows, rig_read(&rig));
}

void holds_at(const char *file, int line, const char *rows)
{
	shows_at(file, line, rows);
	reads_at(file, line, rows);
}

void write_to(struct vfd_writer *writer, const char *text)
{
	expect(!vfd_writer_write(writer, (const u8 *)text, strlen(text), rig_ms(&rig)));
}

void close_writer(struct vfd_writer *writer)
{
	vfd_writer_close(writer, rig_ms(&rig));

	/* These tests look at the result, so they skip the wait that follows a clear. */
	for (unsigned int i = 0; i < VFD_NR_SCREENS; i++) {
		if (rig.loop.display.screens[i].held_until_ms)
			vfd_display_publish(&rig.loop.display, BIT(i), rig_ms(&rig));
	}
	no_complaint(judge_update(&rig));
}

void type(const char *text)
{
	struct vfd_writer writer;

	vfd_writer_open(&writer, &rig.loop.display, true);
	write_to(&writer, text);
	rig.loop.changed = vfd_writer_close(&writer, rig_ms(&rig));
}

void trickle(bool replace, const char *bytes, size_t len)
{
	struct vfd_writer writer;

	vfd_writer_open(&writer, &rig.loop.display, replace);
	writer.append = !replace;
	while (len--)
		expect(!vfd_writer_write(&writer, (const u8 *)bytes++, 1, rig_ms(&rig)));
	close_writer(&writer);
}

void try_examples_at(const char *file, int line, const char *name, const char *value,
		     const struct example *example)
{
	for (; example->bytes; example++) {
		on_each_20x2() {
			if (name)
				set(name, value);
			if (rig.vmod.config.readings)
				trickle(true, example->bytes, strlen(example->bytes));
			else
				put(example->bytes);
			holds_at(file, line, example->rows);
		}
	}
}

unsigned int cell_changes(unsigned int first, unsigned int count)
{
	unsigned int sum = 0;

	while (count--)
		sum += rig.vmod.count.cell_changes[first++];
	return sum;
}

void power_cycle(void)
{
	vmod_power(&rig.vmod, rig.vmod.now_ns, false);
	vmod_power(&rig.vmod, rig.vmod.now_ns, true);
}

/* POSIX fixes this generator's numbers, unlike rand()'s. */
unsigned int below(unsigned int limit)
{
	return (lrand48() >> 8) % limit;
}

void seed_with(unsigned int seed)
{
	srand48(seed);
}
