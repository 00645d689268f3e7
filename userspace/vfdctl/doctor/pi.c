// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl doctor: what is particular to a Raspberry Pi. That is its config.txt,
 * its mix of 32 and 64 bits, its mini UART, its own overlay for LCDs, and its pins.
 */

#include <elf.h>
#include <endian.h>

#include "doctor.h"

#define MAX_LINE	98	/* the firmware ignores the rest */
#define LAST_PULLED_UP	8	/* from power-on, higher GPIOs are pulled down */
#define FIRST_I2S_PIN	18
#define LAST_I2S_PIN	21
#define BYTE_ORDER_MARK	"\xef\xbb\xbf"

/**
 * struct config - what config.txt says, under whichever [filter]
 * @boot: The folder that it is in, or %NULL if there is none.
 * @overlay: The last of our overlays that it loads, or "".
 * @os_prefix: The first one; later ones are for [tryboot].
 * @overlay_prefix: What stands between that and an overlay's name.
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
	/* Where both exist, the one in /boot only says that it has moved. */
	if (resolve(NULL, "%s/boot/firmware/config.txt", root))
		config.boot = "/boot/firmware";
	else if (resolve(NULL, "%s/boot/config.txt", root))
		config.boot = "/boot";
	else
		return;

	read_config("config.txt", 3);
	if (config.own_lcd && (!*config.overlay || !strcmp(config.overlay, "vfd-i2c"))) {
		problem("the Pi's own overlay, hd44780-i2c-lcd, is loaded, and takes the board");
		cure("Replace its line in %s/config.txt with dtoverlay=vfd-i2c, and reboot.",
		     config.boot);
		cure("addr, display_width and display_height stay as they are.");
	}
}

/* Why the device tree has no display. Returns false if this is no Pi. */
bool explain_no_overlay(void)
{
	const char *boot = config.boot, *os = config.os_prefix, *overlays = config.overlay_prefix;

	if (!boot)
		return false;

	/* The firmware then takes the overlays to be shared by all systems. */
	if (!resolve(NULL, "%s%s/%s%sREADME", root, boot, os, overlays))
		os = "";

	if (!*config.overlay) {
		problem("no overlay for a display is loaded");
		cure("Add a line such as dtoverlay=vfd-serial,20s207da4 to %s/config.txt,", boot);
		cure("and reboot.");
		cure(USE_ATTACH);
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

/* Returns whether no module can be built for this kernel, and then says so. */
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

/* The GPIO of the Pi's own header that a property has as its @index-th, or -1. */
static int header_gpio(const char *node, const char *property, unsigned int index)
{
	char tree[PATH_MAX], label[NAME_MAX], controller[PATH_MAX];
	u32 cells[8 * 3 + 1] = {}, phandle[2] = {};

	if (!resolve(tree, "%s" TREE, root) || !has_value(tree, "compatible", "raspberrypi,") ||
	    vfd_sysfs_read(tree, "__symbols__/gpio", label, sizeof(label)) ||
	    !resolve(controller, "%s%s", tree, label) ||
	    vfd_sysfs_read(controller, "phandle", (char *)phandle, sizeof(phandle)) ||
	    vfd_sysfs_read(node, property, (char *)cells, sizeof(cells)))
		return -1;

	return cells[3 * index] == phandle[0] ? (int)be32toh(cells[3 * index + 1]) : -1;
}

/* Until the driver takes the pins, their pulls must not spell a read. */
void check_pulls(const char *node)
{
	int rd = header_gpio(node, "rd-gpios", 0), rw = header_gpio(node, "rw-gpios", 0);
	int e = header_gpio(node, "enable-gpios", 0);

	if (rd > LAST_PULLED_UP) {
		problem("/RD is on GPIO %d, which boots low: the module then drives 5 V", rd);
		cure("Switch off. Tie /RD to 5 V, or move it to one of GPIO 2 to 8.");
	} else if (rw >= 0 && rw <= LAST_PULLED_UP && e >= 0 && e <= LAST_PULLED_UP) {
		problem("R/W and E are on GPIO %d and %d, which boot high: the module drives 5 V",
			rw, e);
		cure("Switch off. Tie R/W to ground, or move it to one of GPIO 9 to 27.");
	}
}

/* The Pi 5 has two I2S controllers on these pins, of which a sound card enables one. */
static bool has_i2s(void)
{
	static const char * const labels[] = { "i2s", "i2s_clk_producer", "i2s_clk_consumer" };
	char symbols[PATH_MAX], label[NAME_MAX], node[PATH_MAX];
	unsigned int i;

	snprintf(symbols, sizeof(symbols), "%s" TREE "/__symbols__", root);
	for (i = 0; i < ARRAY_SIZE(labels); i++) {
		if (!vfd_sysfs_read(symbols, labels[i], label, sizeof(label)) &&
		    resolve(node, "%s" TREE "%s", root, label) && is_enabled(node))
			return true;
	}
	return false;
}

void check_i2s(const char *node)
{
	static const char * const pins[] = {
		"data-gpios", "rs-gpios", "enable-gpios", "rw-gpios", "wr-gpios", "rd-gpios",
		"sel-gpios", "busy-gpios", "reset-gpios", "test-gpios", "backlight-gpios",
	};
	unsigned int i;

	for (i = 0; i < 8 * ARRAY_SIZE(pins) && has_i2s(); i++) {
		int gpio = header_gpio(node, pins[i / 8], i % 8);

		if (gpio >= FIRST_I2S_PIN && gpio <= LAST_I2S_PIN) {
			problem("the display is on GPIO %d, but an I2S sound card has %d to %d",
				gpio, FIRST_I2S_PIN, LAST_I2S_PIN);
			cure("Switch off, and move those wires. For vfd-20t202, use");
			cure("rs_pin=23,e_pin=24,d6_pin=16.");
			return;
		}
	}
}
