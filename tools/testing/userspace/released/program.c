// SPDX-License-Identifier: GPL-2.0
/*
 * A program as it was built for libvfd 1.2, which must work with every later library.
 * The vfd.h beside this file is that release's, and is never edited.
 */
#include <errno.h>
#include <string.h>

#include "testing/check/check.h"
#include "../pty.h"
#include "vfd.h"

#define AT(...)	(&(struct vfd_place){ __VA_ARGS__ })

/* The linker wrote these versions into the programs of that time. */
asm(".symver vfd_open, vfd_open@LIBVFD_1");
asm(".symver vfd_close, vfd_close@LIBVFD_1");
asm(".symver vfd_write, vfd_write@LIBVFD_1");
asm(".symver vfd_printf, vfd_printf@LIBVFD_1");
asm(".symver vfd_sync, vfd_sync@LIBVFD_1");
asm(".symver vfd_read, vfd_read@LIBVFD_1");
asm(".symver vfd_get, vfd_get@LIBVFD_1");
asm(".symver vfd_set, vfd_set@LIBVFD_1");
asm(".symver vfd_error, vfd_error@LIBVFD_1");
asm(".symver vfd_put, vfd_put@LIBVFD_1.1");

static struct pty pty;

static struct vfd *start(void)
{
	char name[64];
	struct vfd *vfd;

	pty_plug(&pty, "20l203da13", 9600);
	sprintf(name, "20l203da13:%s,page_ms=0", pty.path);
	vfd = vfd_open(name);
	if (!vfd)
		errx(1, "%s", vfd_error());
	return vfd;
}

static bool shows(struct vfd *vfd, const char *rows)
{
	return !vfd_sync(vfd) && pty_shows(&pty, rows);
}

TEST(writing, "a program for libvfd 1.2 writes, reads and sets")
{
	struct vfd *vfd = start();

	expect(!vfd_printf(vfd, "%d°C\n", 21) && !vfd_write(vfd, "t", 1, VFD_APPEND | VFD_MORE));
	expect(!vfd_write(vfd, "wo", 2, VFD_APPEND) && shows(vfd, "21°C\ntwo"));
	expect(!strcmp(trim_rows(strdupa(vfd_read(vfd))), "21°C\ntwo"));
	expect(!vfd_set(vfd, "brightness", "60") && !strcmp(vfd_get(vfd, "brightness"), "60"));
	expect(vfd_set(vfd, "rows", "4") && errno == EROFS && strstr(vfd_error(), "is a fact"));
	expect(!vfd_close(vfd) && pty_shows(&pty, "21°C\ntwo") && pty_brightness(&pty) == 60);
	pty_unplug(&pty);
}

TEST(places, "each member of its places means what it did")
{
	struct vfd *vfd = start();

	expect(!vfd_put(vfd, NULL, "A line that is too long"));
	expect(shows(vfd, "A line that is too l\nong"));
	expect(!vfd_put(vfd, AT(.row = 2, .align = VFD_RIGHT), "9.99"));
	expect(!vfd_put(vfd, AT(.width = 4, .fit = VFD_CUT), "Coffee"));
	expect(!vfd_put(vfd, AT(.column = 18, .fit = VFD_MASK), "1234"));
	expect(shows(vfd, "Coffne that is to###\n                9.99"));

	expect(!vfd_put(vfd, AT(.page = 2, .align = VFD_CENTER), "Rain"));
	expect(!vfd_set(vfd, "page", "2") && shows(vfd, "        Rain\n"));
	expect(!vfd_put(vfd, AT(.alert = 2, .for_ms = 1), "Brief"));
	expect(pty_comes_to_show(&pty, "        Rain\n"));
	expect(!vfd_put(vfd, AT(.alert = 1, .tied = 7), "Copying") && shows(vfd, "Copying\n"));
	expect(!vfd_put(vfd, AT(.popup_ms = 600000), "Volume") && shows(vfd, "Volume\n"));
	expect(!vfd_close(vfd) && pty_shows(&pty, "        Rain\n"));
	pty_unplug(&pty);
}
