// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl doctor: why a display on I2C does not work. It never scans a bus.
 */

#include "doctor.h"

#define ENABLE_I2C	"On a Pi, add dtparam=i2c_arm=on to config.txt, and reboot."

/* Returns whether it found a reason for the driver not to work. */
bool check_i2c(const char *adapter, const char *node)
{
	if (!is_enabled(adapter)) {
		problem("I2C is switched off: the display's bus, %s, is disabled",
			basename(adapter));
		cure(ENABLE_I2C);
		return true;
	}
	if (has_rival(adapter, node, "*")) {
		problem("another device in the tree has the display's I2C address");
		cure("Remove its overlay or node, or give the display the address that it has.");
		return true;
	}
	return false;
}

/* Returns whether @status means that an I2C display's board is not there. */
bool check_i2c_answer(const char *folder, const char *status)
{
	unsigned int bus, address;
	char device[PATH_MAX];

	/* A kernel without the names of errors gives the number. */
	if ((strcmp(status, "-ENXIO") && atoi(status) != -ENXIO) ||
	    !resolve(device, "%s/device", folder) ||
	    sscanf(basename(device), "%u-%4x", &bus, &address) != 2)
		return false;

	problem("nothing answers at %#x on I2C bus %u, where %s should be", address, bus,
		basename(folder));
	cure("Check the board's supply, SDA and SCL. Most are at addr=0x27, those with a");
	cure("PCF8574A at 0x3f, and an MCP23008 at 0x20.");
	return true;
}

void explain_no_i2c_dev(const char *device, int len)
{
	if (resolve(NULL, "%s/sys/bus/i2c/devices/%.*s", root, len - (int)strlen("/dev/"),
		    device + strlen("/dev/"))) {
		problem("the bus is there, but %.*s is not", len, device);
		cure("Run 'sudo modprobe i2c-dev'.");
	} else {
		problem("there is no %.*s: I2C is switched off, or has another number", len,
			device);
		cure(ENABLE_I2C);
	}
}
