// SPDX-License-Identifier: GPL-2.0
/*
 * Raising the alert, and respecting its dismissal.
 *
 * Anybody may dismiss the alert by blanking it. We see that when a page shows although we
 * have text on the alert. While a pop-up or another alert shows we cannot tell, and so we
 * write only for a new cause, which is to raise the alert in any case.
 */

#include "../vfdctl.h"
#include "alert.h"

enum sight { SHOWING, DISMISSED, COVERED };

static enum sight look(const struct alert *alert)
{
	const char *showing = vfd_get(alert->vfd, "showing") ?: "", *text;
	unsigned int number;

	if (sscanf(showing, "page %u", &number) == 1)
		return DISMISSED;
	if (sscanf(showing, "alert %u", &number) != 1 || number != alert->place.alert)
		return COVERED;

	/* A blanked screen stays on the glass for a moment, but reads as blank at once. */
	text = vfd_read(alert->vfd) ?: "";
	return text[strspn(text, "\n ")] ? SHOWING : COVERED;
}

static void remember(struct alert *alert, char *text)
{
	free(alert->text);
	alert->text = text;
}

static int show(const struct alert *alert)
{
	if (vfd_put(alert->vfd, &alert->place, alert->text))
		return -1;

	/*
	 * The display waits a moment for more text, and meanwhile says that a page shows. That
	 * would look like a dismissal. A broken bus is no reason to give up the display.
	 */
	vfd_sync(alert->vfd);
	return 0;
}

/*
 * Take the alert of a display that has just been opened. Under --once the last run may have
 * left text there. Otherwise what is there is another program's, and is kept.
 */
int alert_start(struct alert *alert, struct vfd *vfd, unsigned int columns, unsigned int rows)
{
	alert->vfd = vfd;
	alert->columns = columns;
	alert->rows = rows;
	alert->place.fit = VFD_SCROLL_LINES;
	alert->place.flags = VFD_QUIET;
	remember(alert, NULL);
	return alert->place.tied ? 0 : vfd_clear(vfd, &alert->place);
}

int alert_update(struct alert *alert, struct causes *causes)
{
	enum sight sight = alert->text ? look(alert) : COVERED;
	bool has_news = false;
	struct cause *cause;
	char *text;

	if (sight == DISMISSED)
		remember(alert, NULL);
	for (cause = causes->newest; cause; cause = cause->next) {
		cause->dismissed |= sight == DISMISSED && !cause->is_new;
		has_news |= cause->is_new;
		cause->is_new = false;
	}

	text = alert_words(alert, causes);
	if (!text && !alert->text)
		return 0;
	if (text && alert->text && !has_news && (sight != SHOWING || !strcmp(text, alert->text))) {
		free(text);
		return 0;
	}

	remember(alert, text);
	return text ? show(alert) : vfd_clear(alert->vfd, &alert->place);
}
