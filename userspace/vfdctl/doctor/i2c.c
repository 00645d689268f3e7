// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl doctor: why a display on I2C does not work. It never scans a bus.
 */

#include "doctor.h"

/* Returns whether @status means that an I2C display's board is not there. */
bool check_i2c_answer(const char *folder, const char *status)
{
	unsigned int bus, address;
	char device[PATH_MAX];

	/* A kernel without CONFIG_SYMBOLIC_ERRNAME gives the error's number. */
	if ((strcmp(status, "-ENXIO") && atoi(status) != -ENXIO) ||
	    !resolve(device, "%s/device", folder) ||
	    sscanf(basename(device), "%u-%4x", &bus, &address) != 2)
		return false;

	problem("nothing answers at %#x on I2C bus %u, where %s should be", address, bus,
		basename(folder));
	cure("Check the board's supply, SDA and SCL.");

	/* The driver takes a board from new_device only if it answers, so that address is right. */
	if (resolve(NULL, "%s/of_node", device))
		cure("Or try %s.", vfd_i2c_other_addresses(address));
	return true;
}

/* Returns whether new_device has made a device at a backpack's address that has no driver. */
bool check_new_devices(void)
{
	glob_t clients = find_files("%s/sys/bus/i2c/devices/*-00{2[0-7],3[89a-f]}", root);
	unsigned int before = problems;
	char name[NAME_MAX];

	for (char **client = clients.gl_pathv; client && *client; client++) {
		if (resolve(NULL, "%s/driver", *client) || resolve(NULL, "%s/of_node", *client) ||
		    resolve(NULL, "%s/firmware_node", *client))
			continue;
		vfd_sysfs_read(*client, "name", name, sizeof(name));
		say("found", "'%s' at %s, made by new_device", name, basename(*client));
		check_driver(I2C_DRIVER, false);
		cure("Names are such as hd44780-20x4. To change one, use delete_device first.");
	}
	globfree(&clients);
	return problems > before;
}

/* @device is a /dev/i2c-N that does not exist. */
void explain_no_i2c_dev(const char *device)
{
	if (resolve(NULL, "%s/sys/bus/i2c/devices/%s", root, basename(device))) {
		problem("the bus is there, but %s is not", device);
		cure("Run 'sudo modprobe i2c-dev'. To have it loaded at every boot, also run");
		cure("'echo i2c-dev | sudo tee /etc/modules-load.d/i2c-dev.conf'.");
	} else {
		problem("there is no %s: I2C is switched off, or has another number", device);
		cure("On a Pi, 'sudo raspi-config nonint do_i2c 0' switches it on for good.");
	}
}
