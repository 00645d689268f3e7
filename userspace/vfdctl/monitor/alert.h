/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The one alert that all the causes share.
 */
#ifndef MONITOR_ALERT_H
#define MONITOR_ALERT_H

#include <vfd.h>

#include "causes.h"

/**
 * struct alert - the monitor's alert
 * @place: Which of the display's alerts it is.
 * @vfd: The display.
 * @columns: Its width.
 * @rows: Its height.
 * @text: What we last wrote there, or NULL if the alert is blank as far as we know.
 */
struct alert {
	struct vfd_place place;
	struct vfd *vfd;
	unsigned int columns, rows;
	char *text;
};

/* alert.c; these return 0, or -1 as libvfd does. */
int alert_start(struct alert *alert, struct vfd *vfd, unsigned int columns, unsigned int rows);
int alert_update(struct alert *alert, struct causes *causes);

/* wording.c */
char *alert_words(const struct alert *alert, const struct causes *causes);

#endif
