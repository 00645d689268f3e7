// SPDX-License-Identifier: GPL-2.0
/*
 * Using a display for a while, and leaving it as it was: at the end, when asked
 * to stop, and after a failure as far as the display allows. What is shown is a
 * pop-up, so the screen below goes on scrolling and taking others' text.
 */

#include <signal.h>

#include "borrow.h"

#define POPUP_UP	"\033[3600000p"
#define POPUP_DOWN	"\033[0p"

static struct vfd *borrowed;
static struct borrowed *changed;

static int put_back(void)
{
	struct vfd *vfd = borrowed;
	struct borrowed *each;
	int err;

	borrowed = NULL;
	err = vfd_write(vfd, POPUP_DOWN, strlen(POPUP_DOWN), VFD_APPEND);
	for (each = changed; each->name; each++) {
		if (each->old)
			err = vfd_set(vfd, each->name, each->old) ?: err;
	}
	return err ?: vfd_sync(vfd);
}

static void put_back_at_exit(void)
{
	if (borrowed)
		put_back();
}

/* Change @settings. Those that this module lacks are left out. */
void borrow_display(struct vfd *vfd, struct borrowed *settings)
{
	struct borrowed *each;

	for (each = settings; each->name; each++) {
		const char *value = vfd_get(vfd, each->name);

		must(!value && errno != ENOENT);
		each->old = value ? must_have(strdup(value)) : NULL;
	}

	borrowed = vfd;
	changed = settings;
	atexit(put_back_at_exit);
	catch_signals();
	signal(SIGPIPE, SIG_IGN);
	for (each = settings; each->name; each++)
		must(each->old && vfd_set(vfd, each->name, each->value));
}

/* Show @text, and wait until the module has it. */
void cover_display(struct text text)
{
	must(vfd_write(borrowed, POPUP_UP, strlen(POPUP_UP), VFD_MORE) ?:
	     vfd_write(borrowed, text.bytes, text.len, 0) ?: vfd_sync(borrowed));
}

void give_back_display(void)
{
	must(put_back());
}
