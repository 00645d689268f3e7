// SPDX-License-Identifier: GPL-2.0
/*
 * replay BAUD BRIGHTNESS 'ROW|ROW' <BYTES
 *
 * Send a UART's bytes to a virtual 20L203DA2M with the factory's jumpers, and
 * draw its glass. Succeeds if the dots show those rows, at that brightness, and
 * the module saw no fault.
 */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "../../../userspace/virtual/host/draw.h"
#include "../../testing/check/shows.h"

#define NS_PER_S	1000000000ULL
#define BITS_PER_BYTE	10	/* with the start and stop bits */

/* QEMU's UART takes no time, so assume the worst: no gap between bytes. */
static void feed(struct vmod *m, unsigned int baud)
{
	__u64 now_ns = 0;
	int byte;

	while ((byte = getchar()) != EOF) {
		now_ns += (BITS_PER_BYTE * NS_PER_S + baud - 1) / baud;
		vmod_uart_byte(m, now_ns, byte, baud, VMOD_PARITY_NONE);
	}
}

int main(int argc, char **argv)
{
	static const struct vmod_config config = {
		.model = VMOD_20L203DA2M,
		.wiring = VMOD_UART,
		.baud = 9600,
	};
	struct vmod_glass glass;
	struct vmod m;

	if (argc != 4 || atoi(argv[1]) <= 0)
		errx(2, "usage: replay BAUD BRIGHTNESS 'ROW|ROW' <BYTES");
	if (!vmod_init(&m, &config))
		errx(2, "cannot set up the virtual module");

	feed(&m, atoi(argv[1]));
	vmod_glass(&m, &glass);
	vmod_draw(stdout, &glass, VMOD_DRAW_BRAILLE, false);

	if (m.faults.count)
		errx(1, "%u faults, first: %s", m.faults.count, m.faults.first.text);
	if ((int)glass.brightness != atoi(argv[2]))
		errx(1, "the brightness is %u", glass.brightness);
	if (!glass_shows(&glass, argv[3], '|'))
		errx(1, "the glass does not show \"%s\"", argv[3]);
	return 0;
}
