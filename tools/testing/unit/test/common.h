/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the engine's tests share: one rig, and ways to say what it should show.
 */
#ifndef COMMON_H
#define COMMON_H

#include "../../check/check.h"
#include "../judge.h"

extern struct rig rig;

/*
 * Probe the next of the first @count wirings, under each of two opposite readings.
 * Unless @cells is 0, only those of that size count.
 */
bool probe_next(unsigned int *index, unsigned int count, unsigned int cells);

#define on_each(count, cells)	for (unsigned int n__ = 0; probe_next(&n__, count, cells);)
#define on_each_wiring()	on_each(nr_wirings, 0)
#define on_each_module()	on_each(VMOD_MODELS, 0)
#define on_each_20x2()		on_each(VMOD_MODELS, 40)

/* A fresh one of a module, for what does not depend on the readings. */
void probe(enum vmod_model model);

void no_complaint_at(const char *file, int line, const char *complaint);
void same_at(const char *file, int line, const char *wanted, const char *got);
void shows_at(const char *file, int line, const char *rows);
void reads_at(const char *file, int line, const char *rows);
void holds_at(const char *file, int line, const char *rows);

#define no_complaint(complaint)	no_complaint_at(__FILE__, __LINE__, complaint)
#define same(wanted, got)	same_at(__FILE__, __LINE__, wanted, got)

/*
 * The glass, read(), or both. Rows are split by "|", and have no trailing blanks;
 * blank rows at the end are left out.
 */
#define shows(rows)		shows_at(__FILE__, __LINE__, rows)
#define reads(rows)		reads_at(__FILE__, __LINE__, rows)
#define holds(rows)		holds_at(__FILE__, __LINE__, rows)

#define put(text)		expect(!rig_write(&rig, text))
#define append(text)		expect(!rig_append(&rig, text))
#define set(name, value)	expect(!rig_set(&rig, name, value))
#define run(ms)			expect(!rig_run(&rig, ms))

/* On a descriptor that stays open. The worker is not run. */
void write_to(struct vfd_writer *writer, const char *text);
void close_writer(struct vfd_writer *writer);

/* What is written to a fresh display, and the rows that it gives. */
struct example {
	const char *bytes;
	const char *rows;
};

/* Each in one write, and a byte at a time, on every 20x2 module. */
void try_examples_at(const char *file, int line, const char *name, const char *value,
		     const struct example *examples);

#define examples_with(name, value, ...) \
	try_examples_at(__FILE__, __LINE__, name, value, (struct example[]){ __VA_ARGS__, {} })
#define examples(...)	examples_with(NULL, NULL, __VA_ARGS__)

/* As put(), but it is left to rig_work() to send. */
void type(const char *text);

/* Like rig_send(), with a write for each byte. */
void trickle(bool replace, const char *bytes, size_t len);

/* Changes of the dots in these cells since the counters were cleared. */
unsigned int cell_changes(unsigned int first, unsigned int count);

void power_cycle(void);

/* A seeded number below @limit. */
unsigned int below(unsigned int limit);
void seed_with(unsigned int seed);

#endif
