// SPDX-License-Identifier: GPL-2.0
/*
 * fake-systemd FILE: answer ListUnitsFiltered() on the bus $DBUS_SYSTEM_BUS_ADDRESS, as
 * org.freedesktop.systemd1(5) describes it. FILE has the failed units, one on each line.
 */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <systemd/sd-bus.h>

#define UNIT	"(ssssssouso)"

static void must(int ret)
{
	if (ret < 0)
		errx(1, "%s", strerror(-ret));
}

static void add_unit(sd_bus_message *answer, const char *name, const char *state)
{
	must(sd_bus_message_append(answer, UNIT, name, "A unit", "loaded", state, state, "",
				   "/org/freedesktop/systemd1/unit/some", 0, "", "/"));
}

static int list_units(sd_bus_message *call, void *path, sd_bus_error *error)
{
	FILE *file = fopen(path, "r");
	sd_bus_message *answer;
	const char *state;
	char name[256];

	must(sd_bus_message_new_method_return(call, &answer));
	must(sd_bus_message_open_container(answer, 'a', UNIT));
	if (sd_bus_message_read(call, "as", 1, &state) < 0 || strcmp(state, "failed"))
		add_unit(answer, "healthy.service", "active");
	while (file && fscanf(file, "%255s", name) == 1)
		add_unit(answer, name, "failed");
	must(sd_bus_message_close_container(answer));
	must(sd_bus_send(NULL, answer, NULL));

	sd_bus_message_unref(answer);
	if (file)
		fclose(file);
	return 1;
}

static const sd_bus_vtable manager[] = {
	SD_BUS_VTABLE_START(0),
	SD_BUS_METHOD("ListUnitsFiltered", "as", "a" UNIT, list_units, SD_BUS_VTABLE_UNPRIVILEGED),
	SD_BUS_VTABLE_END
};

int main(int argc, char **argv)
{
	sd_bus *bus;
	int ret;

	if (argc != 2 || !getenv("DBUS_SYSTEM_BUS_ADDRESS"))
		errx(2, "usage: DBUS_SYSTEM_BUS_ADDRESS=... fake-systemd FILE");

	must(sd_bus_open_system(&bus));
	must(sd_bus_add_object_vtable(bus, NULL, "/org/freedesktop/systemd1",
				      "org.freedesktop.systemd1.Manager", manager, argv[1]));
	must(sd_bus_request_name(bus, "org.freedesktop.systemd1", 0));
	do
		ret = sd_bus_process(bus, NULL) ?: sd_bus_wait(bus, UINT64_MAX);
	while (ret >= 0);
	sd_bus_unref(bus);
	return 0;
}
