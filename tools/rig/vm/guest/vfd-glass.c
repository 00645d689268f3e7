// SPDX-License-Identifier: GPL-2.0
/*
 * vfd-glass [-t] [-c] [-b] SOCKET...: draw what virtual modules show. It fails
 * if one of them has counted a fault.
 *
 *   -t	as text, one line a row, read from the dots; U+FFFD where they are no character
 *   -c	in colour
 *   -b	with half blocks, which need 123 columns, in place of braille
 */
#include <err.h>
#include <stdio.h>
#include <unistd.h>

#include "rig/sim/guest.h"
#include "virtual/host/draw.h"

int main(int argc, char **argv)
{
	enum vmod_draw_style style = VMOD_DRAW_BRAILLE;
	bool text = false, colour = false;
	int option, status = 0;

	while ((option = getopt(argc, argv, "tcb")) != -1) {
		if (option == 't')
			text = true;
		else if (option == 'c')
			colour = true;
		else if (option == 'b')
			style = VMOD_DRAW_BLOCKS;
		else
			optind = argc;
	}
	if (optind == argc)
		errx(2, "usage: vfd-glass [-t] [-c] [-b] SOCKET...");

	for (; optind < argc; optind++) {
		char rows[SIM_TEXT_SIZE];
		struct sim_snapshot shot;
		struct vmod_glass glass;

		sim_look(argv[optind], &shot, &glass);
		if (text)
			fputs(sim_text(&glass, rows), stdout);
		else
			vmod_draw(stdout, &glass, style, colour);
		if (shot.faults) {
			warnx("%s: %u faults, first: %s", argv[optind], shot.faults, shot.fault);
			status = 1;
		}
	}
	return status;
}
