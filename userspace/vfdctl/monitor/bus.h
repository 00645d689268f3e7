/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Calling a method on the system bus (D-Bus), one call at a time and without blocking.
 */
#ifndef MONITOR_BUS_H
#define MONITOR_BUS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/**
 * struct bus - a connection
 * @fd: Its socket, or -1.
 * @serial: The number of the last call.
 * @owed_lines: How many lines of the bus's greeting are still to come.
 * @owed_replies: How many calls have no reply yet.
 * @input: What has been received.
 * @len: Its bytes.
 * @used: How many of those have been dealt with.
 */
struct bus {
	int fd;
	uint32_t serial;
	unsigned int owed_lines, owed_replies;
	char *input;
	size_t len, used;
};

/* A call. Unless @word is NULL, its argument is a list of that one string. */
struct method {
	const char *service, *path, *interface, *name, *word;
};

/**
 * struct reply - the values of a reply, until the bus is next used
 * @is_error: The call has failed, and the first value says why.
 * @body: The values.
 * @len: Their bytes.
 * @at: The offset of the next. It is beyond @len after a value that was not there.
 */
struct reply {
	bool is_error;
	const char *body;
	size_t len, at;
};

/* These return 0 or a negative errno. After any but -EAGAIN, the bus must be closed. */
int bus_open(struct bus *bus);
int bus_call(struct bus *bus, const struct method *method);
int bus_receive(struct bus *bus, struct reply *reply, int wait_ms);
void bus_close(struct bus *bus);

uint32_t reply_number(struct reply *reply);
const char *reply_string(struct reply *reply);
bool reply_enter_struct(struct reply *reply);

#endif
