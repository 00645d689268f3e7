/* SPDX-License-Identifier: GPL-2.0 */
/*
 * vfdctl simulate: a server whose display is a virtual module, drawn in the terminal.
 */
#ifndef SIMULATE_SIMULATOR_H
#define SIMULATE_SIMULATOR_H

#include "../server/server.h"
#include "../pty.h"
#include "../text/strings.h"
#include "virtual-bus.h"

/* A cell is 36 half blocks of three bytes; the rest is for the frame and the colours. */
#define PICTURE_SIZE	(VMOD_MAX_CELLS * 200)

/**
 * struct simulator - the running command
 * @server: Its clients.
 * @driven: The module behind the server's display.
 * @driven_faults: How many of that module's faults have been named.
 * @serial: The pty, or -1 as its @fd; its module; how many of that one's faults
 *	have been named; and the only speed that it takes, or 0 for any.
 * @terminal: Whether the picture is redrawn in place, whether lines are typed
 *	under it, whether it must be in half blocks, and how it last looked.
 */
struct simulator {
	struct server server;
	struct virtual_bus driven;
	u32 driven_faults;

	struct {
		struct pty pty;
		struct vmod module;
		u32 faults, baud;
	} serial;
	struct {
		bool live, typed, blocks;
		char picture[PICTURE_SIZE];
	} terminal;
};

/* glass.c */
void glass_open(struct simulator *sim, const char *name);
int glass_show(struct simulator *sim);
void name_fault(const struct vmod *module, u32 *named);

void serial_open(struct simulator *sim, const char *baud);
bool serial_serve(struct simulator *sim);

void outlets_open(void);
bool outlets_push(void);
bool outlets_are_full(void);

void terminal_open(struct simulator *sim, bool blocks);
bool terminal_serve(struct simulator *sim);
bool terminal_draw(struct simulator *sim, const struct vmod_glass *glass);

#endif
