/* SPDX-License-Identifier: GPL-2.0 */
/* How a program in the guest looks at a socket. Link it with userspace/virtual. */
#ifndef VFD_SIM_GUEST_H
#define VFD_SIM_GUEST_H

#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

#include "snapshot.h"

#define SIM_DIR		"/sim/"
#define SIM_TEXT_SIZE	(3 * VMOD_MAX_CELLS + 3)

static inline void sim_look(const char *socket, struct sim_snapshot *shot,
			    struct vmod_glass *glass)
{
	char path[128];
	int fd;

	snprintf(path, sizeof(path), SIM_DIR "%s/snapshot", socket);
	fd = open(path, O_RDONLY);
	if (fd < 0 || read(fd, shot, sizeof(*shot)) != sizeof(*shot))
		err(1, "%s", path);
	close(fd);
	vmod_glass(&shot->module, glass);
}

/* Append @ch, which is below U+10000, as UTF-8. Returns the NUL that follows it. */
static inline char *put_char(char *end, __u32 ch)
{
	if (ch >= 0x800) {
		*end++ = 0xe0 | ch >> 12;
		*end++ = 0x80 | (ch >> 6 & 0x3f);
	} else if (ch >= 0x80) {
		*end++ = 0xc0 | ch >> 6;
	}
	*end++ = ch >= 0x80 ? 0x80 | (ch & 0x3f) : ch;
	*end = '\0';
	return end;
}

/* The dots, read back as UTF-8 lines. Of look-alikes, this gives the lowest. */
static inline char *sim_text(const struct vmod_glass *glass, char text[SIM_TEXT_SIZE])
{
	char *end = text;

	for (unsigned int i = 0; i < glass->columns * glass->rows; i++) {
		end = put_char(end, vmod_dots_char(glass->cell[i].dots) ?: 0xfffd);
		if ((i + 1) % glass->columns == 0)
			end = put_char(end, '\n');
	}
	return text;
}

#endif
