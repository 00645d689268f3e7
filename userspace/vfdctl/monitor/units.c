// SPDX-License-Identifier: GPL-2.0
/*
 * Asking systemd for its failed units, over the system bus.
 *
 * libsystemd is loaded only here. Linking it, and the seven libraries that it needs, would
 * slow the start of every other command.
 */

#include <dlfcn.h>
#include <err.h>

#include "../vfdctl.h"
#include "files.h"
#include "machine.h"

/* This is how sd_booted() tells. Whoever names a bus expects systemd to be on it. */
static bool has_systemd(void)
{
	return file_exists("/run/systemd", "system") || getenv("DBUS_SYSTEM_BUS_ADDRESS");
}

static void warn_once(const char *reason)
{
	static bool warned;

	if (!warned)
		warnx("failed units raise no alert for now, as systemd cannot be asked: %s",
		      reason);
	warned = true;
}

#ifdef HAVE_SD_BUS

#include <systemd/sd-bus.h>

/* No more than this many fit on an alert, even when it scrolls. */
#define MOST_UNITS	64

/* Failed units are remembered through this many errors, such as while systemd is upgraded. */
#define ERROR_PATIENCE	10

static struct {
	typeof(sd_bus_open_system) *open_system;
	typeof(sd_bus_close_unref) *close_unref;
	typeof(sd_bus_call_method_async) *call_method_async;
	typeof(sd_bus_process) *process;
	typeof(sd_bus_wait) *wait;
	typeof(sd_bus_message_get_error) *message_get_error;
	typeof(sd_bus_message_enter_container) *message_enter_container;
	typeof(sd_bus_message_read) *message_read;
} sd;

static sd_bus *bus;
static bool is_asking;

#define LOAD(library, function)	(sd.function = dlsym(library, "sd_bus_" #function))

static bool load_library(void)
{
	static bool tried, loaded;
	void *lib;

	if (tried)
		return loaded;

	tried = true;
	lib = dlopen("libsystemd.so.0", RTLD_LAZY);
	loaded = lib && LOAD(lib, open_system) && LOAD(lib, close_unref) &&
		 LOAD(lib, call_method_async) && LOAD(lib, process) && LOAD(lib, wait) &&
		 LOAD(lib, message_get_error) && LOAD(lib, message_enter_container) &&
		 LOAD(lib, message_read);
	if (!loaded)
		warn_once(dlerror());
	return loaded;
}

/* Each unit in the answer has ten fields, of which the first is its name. */
static int take_answer(sd_bus_message *answer, void *causes, sd_bus_error *unused)
{
	const sd_bus_error *error = sd.message_get_error(answer);
	unsigned int count = 0;
	const char *name;

	is_asking = false;
	if (error || sd.message_enter_container(answer, 'a', "(ssssssouso)") <= 0) {
		warn_once(error ? error->message ?: error->name : "its answer is not a list");
		causes_end_check(causes, TROUBLE_UNIT, ERROR_PATIENCE);
		return 0;
	}

	while (count++ < MOST_UNITS &&
	       sd.message_read(answer, "(ssssssouso)", &name, NULL, NULL, NULL, NULL, NULL, NULL,
			       NULL, NULL, NULL) > 0)
		causes_note(causes, TROUBLE_UNIT, name, 0, 0);
	causes_end_check(causes, TROUBLE_UNIT, 0);
	return 0;
}

/* Let sd-bus work until the answer has come, for @wait_ms at most. Returns a negative errno. */
static int await_answer(int wait_ms)
{
	uint64_t deadline_ms = now_ms() + wait_ms, now;
	int ret;

	for (;;) {
		ret = sd.process(bus, NULL);
		if (ret > 0)
			continue;
		now = now_ms();
		if (ret < 0 || !is_asking || now >= deadline_ms)
			return ret;
		sd.wait(bus, (deadline_ms - now) * 1000);
	}
}

/* An answer that comes late is taken at the next check. Until then we do not ask again. */
static int ask(struct causes *causes, int wait_ms)
{
	int ret = bus ? await_answer(0) : sd.open_system(&bus);

	if (ret < 0 || is_asking)
		return ret;

	ret = sd.call_method_async(bus, NULL, "org.freedesktop.systemd1",
				   "/org/freedesktop/systemd1", "org.freedesktop.systemd1.Manager",
				   "ListUnitsFiltered", take_answer, causes, "as", 1, "failed");
	if (ret < 0)
		return ret;

	is_asking = true;
	return await_answer(wait_ms);
}

void units_check(struct causes *causes, int wait_ms)
{
	int ret;

	if (!has_systemd() || !load_library())
		return;

	ret = ask(causes, wait_ms);
	if (ret < 0) {
		char reason[128];

		snprintf(reason, sizeof(reason), "the system bus (dbus) gives '%s'",
			 strerror(-ret));
		warn_once(reason);
		units_stop();
		causes_end_check(causes, TROUBLE_UNIT, ERROR_PATIENCE);
	}
}

void units_stop(void)
{
	if (bus)
		bus = sd.close_unref(bus);
	is_asking = false;
}

#else

void units_check(struct causes *causes, int wait_ms)
{
	if (has_systemd())
		warn_once("vfdctl was built without libsystemd-dev");
}

void units_stop(void)
{
}

#endif
