// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl doctor: what is particular to a Raspberry Pi. That is its config.txt,
 * its mix of 32 and 64 bits, its mini UART, and its own overlay for LCDs.
 */

#include <elf.h>

#include "doctor.h"

#define MAX_LINE	98	/* the firmware ignores the rest */
#define BYTE_ORDER_MARK	"\xef\xbb\xbf"

/**
 * struct config - what config.txt says; its [filters] are ignored
 * @boot: The folder that it is in, or %NULL if there is none.
 * @overlay: The last of our overlays that it loads, or "".
 * @os_prefix: The first os_prefix that it sets. Later ones are for [tryboot].
 * @overlay_prefix: The part of an overlay's path between @os_prefix and its name.
 * @late_disable_bt: disable-bt follows vfd-serial.
 * @own_lcd: It loads the Pi's own overlay for an LCD on I2C.
 */
static struct config {
	const char *boot;
	char overlay[MAX_LINE];
	char os_prefix[MAX_LINE];
	char overlay_prefix[MAX_LINE];
	bool late_disable_bt;
	bool own_lcd;
} config = { .overlay_prefix = "overlays/" };

static void note_setting(const char *line)
{
	char value[MAX_LINE];

	if (sscanf(line, " os_prefix=%97s", value) == 1) {
		if (!*config.os_prefix)
			strcpy(config.os_prefix, value);
	} else if (sscanf(line, " overlay_prefix=%97s", value) == 1) {
		strcpy(config.overlay_prefix, value);
	} else if (sscanf(line, " dtoverlay=%97[^,: \t]", value) == 1) {
		if (!strncmp(value, "vfd", strlen("vfd")))
			strcpy(config.overlay, value);
		else if (!strcmp(value, "disable-bt") && !strcmp(config.overlay, "vfd-serial"))
			config.late_disable_bt = true;
		else if (!strcmp(value, "hd44780-i2c-lcd"))
			config.own_lcd = true;
	}
}

/* Includes are followed @depth deep, since a file may include itself. */
static void read_config(const char *name, unsigned int depth)
{
	char path[PATH_MAX], included[MAX_LINE], *buffer = NULL;
	unsigned int number = 0;
	size_t room, len;
	FILE *file;

	file = resolve(path, "%s%s/%s", root, config.boot, name) ? fopen(path, "re") : NULL;
	if (!file)
		return;

	while (getline(&buffer, &room, file) > 0) {
		char *line = buffer;

		if (!number++ && !strncmp(line, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK)))
			line += strlen(BYTE_ORDER_MARK);
		for (len = strlen(line); len && strchr(" \t\r\n", line[len - 1]); len--)
			line[len - 1] = '\0';

		if (len > MAX_LINE && line[strspn(line, " \t")] != '#') {
			problem("line %u of %s/%s has %zu characters, and the firmware reads %d",
				number, config.boot, name, len, MAX_LINE);
			cure("Move an overlay's last parameters to a dtparam= line just below it.");
		}
		if (depth && sscanf(line, " include %97s", included) == 1 && strcmp(included, name))
			read_config(included, depth - 1);
		else
			note_setting(line);
	}
	free(buffer);
	fclose(file);
}

void check_config(void)
{
	/* If both files exist, the one in /boot only says that the real one has moved. */
	config.boot = resolve(NULL, "%s/boot/firmware/config.txt", root) ? "/boot/firmware" :
		      resolve(NULL, "%s/boot/config.txt", root) ? "/boot" : NULL;
	if (!config.boot)
		return;

	read_config("config.txt", 3);
	if (config.own_lcd && (!*config.overlay || !strcmp(config.overlay, "vfd-i2c"))) {
		problem("the Pi's own overlay, hd44780-i2c-lcd, is loaded, and takes the board");
		cure("Replace its line in %s/config.txt with dtoverlay=vfd-i2c, and reboot.",
		     config.boot);
		cure("addr, display_width and display_height stay as they are.");
	}
}

/* Explain why the device tree has no display. Returns false if this is not a Pi. */
bool explain_no_overlay(void)
{
	const char *boot = config.boot, *os = config.os_prefix, *overlays = config.overlay_prefix;

	if (!boot)
		return false;

	/* Without a README below os_prefix, the firmware looks for overlays outside of it. */
	if (!resolve(NULL, "%s%s/%s%sREADME", root, boot, os, overlays))
		os = "";

	if (!*config.overlay) {
		problem("no overlay for a display is loaded");
		cure("Add a line such as dtoverlay=vfd-i2c to %s/config.txt, and reboot.", boot);
		cure(OTHER_WAYS);
	} else if (resolve(NULL, "%s%s/%s%s%s.dtbo", root, boot, os, overlays, config.overlay)) {
		problem("%s/config.txt asks for %s, but the running device tree lacks it", boot,
			config.overlay);
		cure("Reboot. If that does not help, check the line's parameters, and that it");
		cure("stands under [all]: 'sudo vclog --msg' says what the firmware did with it.");
	} else {
		problem("%s/config.txt asks for %s, but %s/%s%.*s has no such file", boot,
			config.overlay, boot, os, (int)strcspn(overlays, "/"), overlays);
		cure("The overlays are vfd-i2c, vfd-serial, vfd-parallel, vfd-spi, vfd-20t202 and");
		cure("vfd-12ss42. Correct the name, or copy them there with 'sudo make install'");
		cure("or 'sudo dpkg-reconfigure samsung-vfd-dkms', and reboot.");
	}
	return true;
}

/* Returns whether it found a reason for a display on @uart not to work. */
bool check_mini_uart(const char *uart, const char *node)
{
	if (!has_value(uart, "compatible", "brcm,bcm2835-aux-uart"))
		return false;

	if (config.late_disable_bt && !is_enabled(uart)) {
		problem("disable-bt comes after vfd-serial, and turns off the display's UART");
		cure("Move its line above the display's in config.txt, and reboot.");
	} else if (has_value(node, "samsung,parity", "odd") ||
		   has_value(node, "samsung,parity", "even")) {
		problem("the display is on the mini UART, which has no parity");
		cure(DISABLE_BT);
	} else if (find_line("/proc/cmdline", "*8250.nr_uarts=0*", NULL, 0)) {
		problem("the display is on the mini UART, which the firmware has not turned on");
		cure("Add enable_uart=1 to config.txt, and reboot.");
	} else {
		return false;
	}
	return true;
}

/* Report a 32-bit system that cannot build modules for its kernel. Returns whether it did. */
bool check_word_size(void)
{
	char shell[EI_NIDENT] = "", tree[PATH_MAX];

	vfd_sysfs_read(root, "bin/sh", shell, sizeof(shell));
	if (memcmp(shell, ELFMAG, SELFMAG) || shell[EI_CLASS] != ELFCLASS32 ||
	    !(find_line(RELEASE, "*-v8*", NULL, 0) || find_line(RELEASE, "*-2712*", NULL, 0)))
		return false;

	problem("this 32-bit system runs a 64-bit kernel, and cannot build modules for it");
	if (resolve(tree, "%s" TREE, root) && has_value(tree, "compatible", "raspberrypi,5")) {
		cure("A Pi 5 has no other kernel, so install the 64-bit system.");
	} else {
		cure("On a Pi 4 that has kernel7l.img beside config.txt, add arm_64bit=0 there");
		cure("and reboot. Otherwise install the 64-bit system.");
	}
	cure("Or do without the modules: vfdctl --display MODEL:DEVICE needs none.");
	return true;
}
