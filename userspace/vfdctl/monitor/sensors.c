// SPDX-License-Identifier: GPL-2.0
/*
 * The processor's temperature, and a Raspberry Pi's alarm for low voltage.
 */

#include <fnmatch.h>

#include "../vfdctl.h"
#include "files.h"
#include "machine.h"

/* A Raspberry Pi slows down from here on. */
#define HOT_CELSIUS		80
#define HYSTERESIS_CELSIUS	5
#define HEAT_PATIENCE		TICKS(10)

/* A weak supply dips whenever the load rises, and is fine in between. */
#define POWER_PATIENCE		TICKS(30)

/* The names of hwmon devices and the types of thermal zones, with the most telling first */
static const char *const thermometer_names[] = {
	"@(coretemp|k10temp|k8temp|zenpower)",
	"@(*cpu*|x86_pkg_temp|bcm2835*)",
	"@(*soc*|package*)",
	"acpitz",
};

/* On a board that we do not know, the first thermal zone is nearly always the processor's. */
#define RANK_FIRST_ZONE		ARRAY_SIZE(thermometer_names)
#define RANK_NONE		(RANK_FIRST_ZONE + 1)

static unsigned int rank_of(const char *name)
{
	unsigned int rank;

	for (rank = 0; rank < ARRAY_SIZE(thermometer_names); rank++) {
		if (!fnmatch(thermometer_names[rank], name, FNM_EXTMATCH | FNM_CASEFOLD))
			return rank;
	}
	return RANK_NONE;
}

static void set_sensor(struct sensor *sensor, const char *folder, const char *file)
{
	snprintf(sensor->folder, sizeof(sensor->folder), "%s", folder);
	sensor->file = file;
}

/* The kernel gives thousandths of a degree. Some drivers give nonsense for a missing sensor. */
static bool read_celsius(const char *folder, const char *file, int *celsius)
{
	long value;

	if (!file_number(folder, file, &value) || value < -99000 || value > 200000)
		return false;
	*celsius = (value + (value < 0 ? -500 : 500)) / 1000;
	return true;
}

/* Keep this thermometer, unless it cannot be read or a better kind is known. */
static void offer(struct sensors *sensors, const char *folder, const char *file, unsigned int rank)
{
	int celsius;

	if (rank == RANK_NONE || rank > sensors->rank || !read_celsius(folder, file, &celsius))
		return;
	if (rank < sensors->rank)
		sensors->nr_thermometers = 0;
	sensors->rank = rank;
	if (sensors->nr_thermometers < MOST_THERMOMETERS)
		set_sensor(&sensors->thermometers[sensors->nr_thermometers++], folder, file);
}

static void visit_hwmon(const char *folder, void *data)
{
	const char *name = file_text(folder, "name");
	struct sensors *sensors = data;

	if (!strcmp(name, "rpi_volt"))
		set_sensor(&sensors->supply, folder, "in0_lcrit_alarm");
	else
		offer(sensors, folder, "temp1_input", rank_of(name));
}

static void visit_zone(const char *folder, void *data)
{
	unsigned int rank = rank_of(file_text(folder, "type"));

	if (!strcmp(basename(folder), "thermal_zone0"))
		rank = min(rank, RANK_FIRST_ZONE);
	offer(data, folder, "temp", rank);
}

void sensors_find(struct sensors *sensors)
{
	int high;

	*sensors = (struct sensors){ .rank = RANK_NONE, .limit = HOT_CELSIUS };
	files_each("/sys/class/hwmon", "hwmon*", visit_hwmon, sensors);
	files_each("/sys/class/thermal", "thermal_zone*", visit_zone, sensors);

	/* Many PCs' processors are made to run hotter, and say so. */
	if (sensors->nr_thermometers &&
	    read_celsius(sensors->thermometers[0].folder, "temp1_max", &high))
		sensors->limit = max(sensors->limit, high);
}

static void check_heat(struct sensors *sensors, struct causes *causes)
{
	const struct sensor *sensor = sensors->thermometers;
	int celsius, limit = sensors->limit;

	sensors->has_celsius = false;
	for (; sensor < sensors->thermometers + sensors->nr_thermometers; sensor++) {
		if (!read_celsius(sensor->folder, sensor->file, &celsius))
			continue;
		sensors->celsius = sensors->has_celsius ? max(sensors->celsius, celsius) : celsius;
		sensors->has_celsius = true;
	}

	if (causes_have(causes, TROUBLE_HEAT, "CPU"))
		limit -= HYSTERESIS_CELSIUS;
	if (sensors->has_celsius && sensors->celsius >= limit)
		causes_note(causes, TROUBLE_HEAT, "CPU", sensors->celsius, 0);
	causes_end_check(causes, TROUBLE_HEAT, HEAT_PATIENCE);
}

static void check_power(const struct sensor *supply, struct causes *causes)
{
	long alarm;

	if (supply->file && file_number(supply->folder, supply->file, &alarm) && alarm)
		causes_note(causes, TROUBLE_POWER, "", 0, 0);
	causes_end_check(causes, TROUBLE_POWER, POWER_PATIENCE);
}

void sensors_check(struct sensors *sensors, struct causes *causes)
{
	check_heat(sensors, causes);
	check_power(&sensors->supply, causes);
}
