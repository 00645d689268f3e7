// SPDX-License-Identifier: GPL-2.0
/*
 * pty-module MODEL BAUD: a virtual module on a pty, as a shell's coprocess. It
 * prints the pty's path, and then answers each line of its input with one:
 *
 *   text	the rows, split by |, and the first fault if there was any
 *   brightness
 *   dots	those of the first cell, as seven rows in hex
 *
 * At the end of its input it is unplugged.
 */
#include <stdlib.h>
#include <string.h>

#include "pty.h"

static void answer(const struct vmod *module, const char *question)
{
	char text[SIM_TEXT_SIZE];

	if (!strcmp(question, "brightness\n")) {
		printf("%u", vmod_brightness(module));
	} else if (!strcmp(question, "dots\n")) {
		for (unsigned int y = 0; y < 7; y++)
			printf("%02x", vmod_dots_row(vmod_lit_dots(module, 0), y));
	} else {
		for (const char *at = glass_text(module, text); *at; at++)
			putchar(*at == '\n' ? '|' : *at);
		if (module->faults.count)
			printf(" (fault: %s)", module->faults.first.text);
	}
	putchar('\n');
}

int main(int argc, char **argv)
{
	static struct pty pty;
	char question[32];

	if (argc != 3)
		errx(2, "usage: pty-module MODEL BAUD");

	setlinebuf(stdout);
	pty_plug(&pty, argv[1], atoi(argv[2]));
	puts(pty.path);
	while (fgets(question, sizeof(question), stdin)) {
		answer(pty_lock(&pty), question);
		pty_unlock(&pty);
	}
	pty_unplug(&pty);
	return 0;
}
