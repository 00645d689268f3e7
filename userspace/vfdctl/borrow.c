// SPDX-License-Identifier: GPL-2.0
/*
 * Using a display for a while, and leaving it as it was: at the end, when asked
 * to stop, after a failure and after kill -9. What is shown is a tied pop-up, so
 * the screens below go on taking others' text.
 */

#include <signal.h>

#include "borrow.h"
#include "cleaner.h"

/* In UTF-8, whatever the encoding setting is. */
#define POPUP	"\033%G\033[3600000;1p"

static struct vfd *borrowed;
static const char *name;
static struct borrowed *changed;

static int restore_settings(struct vfd *vfd)
{
	struct borrowed *each;
	int err = 0;

	for (each = changed; each->name; each++) {
		if (each->old)
			err = vfd_set(vfd, each->name, each->old) ?: err;
	}
	return err;
}

/* Ending the text unties the pop-up. If none is open, this is an empty one that is appended. */
static int put_back(void)
{
	struct vfd *vfd = borrowed;
	int err;

	borrowed = NULL;
	err = vfd_write(vfd, "", 0, VFD_APPEND);
	return restore_settings(vfd) ?: err ?: vfd_sync(vfd);
}

/* The dead program's handle may have been in the middle of a call. */
static void put_back_after_kill(void)
{
	struct vfd *vfd = vfd_open(name);

	if (vfd)
		restore_settings(vfd);
}

static void put_back_at_exit(void)
{
	if (borrowed)
		put_back();
}

/* Change @settings. Those that this module lacks are left out. */
void borrow_display(struct vfd *vfd, const struct args *args, struct borrowed *settings)
{
	struct borrowed *each;

	for (each = settings; each->name; each++) {
		const char *value = vfd_get(vfd, each->name);

		must(!value && errno != ENOENT);
		each->old = value ? must_have(strdup(value)) : NULL;
	}

	borrowed = vfd;
	changed = settings;
	name = vfd_path(vfd) ?: args->display;
	if (!is_direct(args))
		start_cleaner(put_back_after_kill);
	atexit(put_back_at_exit);
	catch_signals();
	signal(SIGPIPE, SIG_IGN);
	for (each = settings; each->name; each++)
		must(each->old && vfd_set(vfd, each->name, each->value));
}

/* Show @text, and wait until the module has it. */
void cover_display(struct text text)
{
	must(vfd_write(borrowed, POPUP, strlen(POPUP), VFD_MORE) ?:
	     vfd_write(borrowed, text.bytes, text.len, VFD_MORE) ?: vfd_sync(borrowed));
}

void give_back_display(void)
{
	must(put_back());
}
