// SPDX-License-Identifier: GPL-2.0
/*
 * Asking systemd for its failed units. See org.freedesktop.systemd1(5).
 */

#include <err.h>

#include "../vfdctl.h"
#include "bus.h"
#include "files.h"
#include "machine.h"

/* Failed units are remembered through this many errors, such as while systemd is upgraded. */
#define ERROR_PATIENCE	10

/* The types of a unit's values after its name. 'u' is a number, and the others are strings. */
#define UNIT_DETAILS	"sssssouso"

static const struct method list_failed = {
	"org.freedesktop.systemd1", "/org/freedesktop/systemd1",
	"org.freedesktop.systemd1.Manager", "ListUnitsFiltered", "failed"
};

static struct bus bus = { .fd = -1 };

/* This is how sd_booted() tells. Whoever names a bus expects systemd to be on it. */
static bool has_systemd(void)
{
	return file_exists("/run/systemd", "system") || getenv("DBUS_SYSTEM_BUS_ADDRESS");
}

static void note_error(struct causes *causes, const char *reason)
{
	static bool warned;

	if (!warned)
		warnx("failed units raise no alert while systemd cannot be asked through dbus: %s",
		      reason);
	warned = true;
	causes_end_check(causes, TROUBLE_UNIT, ERROR_PATIENCE);
}

/* The reply is one list, which begins with its length. */
static void note_units(struct causes *causes, struct reply *reply)
{
	const char *type;

	reply_number(reply);
	while (reply_enter_struct(reply)) {
		causes_note(causes, TROUBLE_UNIT, reply_string(reply), 0, 0);
		for (type = UNIT_DETAILS; *type; type++) {
			if (*type == 'u')
				reply_number(reply);
			else
				reply_string(reply);
		}
	}
	causes_end_check(causes, TROUBLE_UNIT, 0);
}

static int take_reply(struct causes *causes, int wait_ms)
{
	struct reply reply;
	int err = bus_receive(&bus, &reply, wait_ms);

	if (err)
		return err;
	if (reply.is_error)
		note_error(causes, reply_string(&reply));
	else
		note_units(causes, &reply);
	return 0;
}

/* A reply that comes late is taken at the next check. Until then we do not ask again. */
void units_check(struct causes *causes, int wait_ms)
{
	int err = 0;

	if (!has_systemd())
		return;

	if (bus.fd < 0)
		err = bus_open(&bus);
	else if (bus.owed_replies)
		err = take_reply(causes, 0);
	err = err ?: bus_call(&bus, &list_failed) ?: take_reply(causes, wait_ms);

	if (err && err != -EAGAIN) {
		note_error(causes, strerror(-err));
		bus_close(&bus);
	}
}

void units_stop(void)
{
	bus_close(&bus);
}
