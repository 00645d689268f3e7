/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the files of vfdctl check share.
 */
#ifndef VFDCTL_CHECK_H
#define VFDCTL_CHECK_H

#include "../engine.h"
#include "../text/strings.h"

/**
 * struct check - one walk through a module
 * @vfd: Its display.
 * @model: The module's description, with the size that it is driven as.
 * @font: The user's font setting.
 * @port: Sends bytes past the driver; %NULL unless this process is the driver.
 * @path: The report's file.
 * @heading: The report's first lines.
 * @report: It is opened at the first finding, so that a check with none keeps the last
 *	report. Each finding is written at once, so that a failed check still leaves some.
 * @wrong: How many findings were wrong.
 * @skipped: How many questions were skipped.
 * @last_cure: The cure that was just given, which is not repeated.
 * @ended: No more questions are to be asked.
 */
struct check {
	struct vfd *vfd;
	const struct vfd_model *model;
	char font[VFD_ATTR_SIZE];
	struct vfd_port *port;
	const char *path;
	struct text heading;
	FILE *report;
	unsigned int wrong, skipped;
	const char *last_cure;
	bool ended;
};

enum answer { ANSWER_SKIP = -1, ANSWER_YES, ANSWER_NO };

/* dialogue.c */
FILE *report_of(struct check *check);
void draw_rows(const struct check *check, const char *rows);
enum answer ask(struct check *check, const char *question);
int choose(struct check *check, const char *question, const char * const *choices, int count);
VFD_PRINTF(4, 5) void note(struct check *check, enum answer answer, const char *cure,
			   const char *subject, ...);

/* patterns.c */
void override_settings(struct check *check, const struct vfd_place *place);
void show_patterns(struct check *check);

/* readings.c */
void settle_readings(struct check *check);

/* cures.c */
enum symptom {
	SYMPTOM_DARK,
	SYMPTOM_REVERSED,
	SYMPTOM_MISPLACED,
	SYMPTOM_GARBLED,
	SYMPTOM_HALF,
	SYMPTOM_DOTS,
	SYMPTOM_LEVEL,
	SYMPTOM_LIGHT,
	SYMPTOM_GLYPHS,
	SYMPTOM_FONT,
	SYMPTOM_OTHER,
};

const char *cure_for(const struct vfd_model *model, enum symptom symptom);

#endif
