/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The way out of the engine: a port that takes words, and a buffer before it.
 */
#ifndef VFD_ENGINE_WIRE_H
#define VFD_ENGINE_WIRE_H

#include "types.h"

/*
 * A word is a byte for the module, and flags for the ports that need them.
 *
 * COMMAND: first byte of a command. It opens a 3-wire packet, and goes to the
 *	instruction register of an M68 or i80 port.
 * BLIND: the module may be out of step. Read no busy flag, and allow for any
 *	strobe to start an instruction.
 * NIBBLE: on a 4-bit bus, send the upper half only.
 * VERIFY: if the bus can be read, the address counter must then hold the
 *	byte's lower seven bits.
 */
#define VFD_WORD_COMMAND	0x100
#define VFD_WORD_BLIND		0x200
#define VFD_WORD_NIBBLE		0x400
#define VFD_WORD_VERIFY		0x800

#define VFD_MAX_WORDS		96	/* in one call of &vfd_port.send */
#define VFD_MAX_PACKET_WORDS	41	/* a packet this long is never split */

enum vfd_line {
	VFD_LINE_RESET,
	VFD_LINE_TEST,
	VFD_LINE_BACKLIGHT,
	VFD_NR_LINES
};

/**
 * struct vfd_port - the way to a module, and what its wiring tells of it
 * @send: Send @count words, and return once the module has taken the last.
 *	Returns 0 or a negative errno.
 * @sleep: Wait for at least @us.
 * @set_line: Assert or release one of @lines. Returns 0 or a negative errno.
 * @probe: Returns 0 if the module is there and has kept its power, or else a
 *	negative errno. %NULL if the bus cannot tell.
 * @byte_us: About how long one byte takes.
 * @lines: A bit for each &enum vfd_line that is wired.
 * @glyph_slots: What the user has allowed of &vfd_model.optional_slots.
 * @columns: The glass that the user has named, one of &vfd_model.sizes; or 0.
 * @rows: Likewise.
 * @single_run: That glass is not in halves; see &vfd_model.halves.
 * @four_bit: Only DB4 to DB7 are wired.
 * @reverse_columns: Address 0 is the right end of the glass.
 */
struct vfd_port {
	int (*send)(struct vfd_port *port, const u16 *words, unsigned int count);
	void (*sleep)(struct vfd_port *port, unsigned int us);
	int (*set_line)(struct vfd_port *port, enum vfd_line line, bool asserted);
	int (*probe)(struct vfd_port *port);
	unsigned int byte_us;
	unsigned int lines;
	unsigned int glyph_slots;
	unsigned int columns;
	unsigned int rows;
	bool single_run;
	bool four_bit;
	bool reverse_columns;
};

/**
 * struct vfd_wire - words on their way to a port
 * @port: Where they go. Without one they are only counted, which is how the
 *	planner learns what a sequence costs.
 * @words: Room for %VFD_MAX_WORDS, if there is a @port.
 * @queued: How many of @words wait.
 * @total: Words taken so far.
 * @recent: The bytes of the last two, the newer one in the lower half.
 * @error: The port's first error. Nothing is sent after it, so that those who
 *	encode commands need not check each one.
 */
struct vfd_wire {
	struct vfd_port *port;
	u16 *words;
	unsigned int queued;
	unsigned int total;
	u16 recent;
	int error;
};

void vfd_wire_put(struct vfd_wire *wire, u16 word);
void vfd_wire_put_command(struct vfd_wire *wire, const u8 *bytes, unsigned int len);
void vfd_wire_repeat(struct vfd_wire *wire, u16 word, unsigned int count);
void vfd_wire_flush(struct vfd_wire *wire);
void vfd_wire_settle(struct vfd_wire *wire, unsigned int us);
void vfd_wire_set_line(struct vfd_wire *wire, enum vfd_line line, bool asserted);

/* Send a command, given as its bytes. */
#define vfd_wire_command(wire, ...)					\
	do {								\
		const u8 __bytes[] = { __VA_ARGS__ };			\
									\
		vfd_wire_put_command(wire, __bytes, sizeof(__bytes));	\
	} while (0)

#endif
