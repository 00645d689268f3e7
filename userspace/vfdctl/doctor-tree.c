// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl doctor: why the device tree has no display, or one has no driver.
 */

#include <ftw.h>

#include "doctor.h"

#define TREE	"/sys/firmware/devicetree/base"
#define VENDOR	"samsung,"

#define DISABLE_BT \
	"Put dtoverlay=disable-bt before the display's line in config.txt, and reboot."

/* nftw() passes no context. */
static const glob_t *known_displays;
static unsigned int nodes_found;

/* Of a list of strings, this sees the first. */
static bool has_value(const char *node, const char *property, const char *start)
{
	char value[VFD_ATTR_SIZE];

	return !vfd_sysfs_read(node, property, value, sizeof(value)) &&
	       !strncmp(value, start, strlen(start));
}

static bool is_enabled(const char *node)
{
	return !resolve(NULL, "%s/status", node) || has_value(node, "status", "ok");
}

static bool is_bound(const char *node)
{
	char other[PATH_MAX];
	size_t i;

	for (i = 0; i < known_displays->gl_pathc; i++) {
		if (resolve(other, "%s/device/of_node", known_displays->gl_pathv[i]) &&
		    !strcmp(other, node))
			return true;
	}
	return false;
}

/* A UART with a child in the tree gets no tty, so a console that has none is on such a one. */
static bool is_on_uart(const char *tty, const char *uart)
{
	char device[PATH_MAX], node[PATH_MAX], *slash;

	if (!resolve(device, "%s/sys/class/tty/%s", root, tty))
		return true;

	while ((slash = strrchr(device, '/'))) {
		if (resolve(node, "%s/of_node", device))
			return !strcmp(node, uart);
		*slash = '\0';
	}
	return false;
}

static bool console_interferes(const char *uart)
{
	char tty[VFD_ATTR_SIZE];

	if (!find_line("/proc/consoles", "tty[A-Z]*", tty, sizeof(tty)))
		return false;
	tty[strcspn(tty, " ")] = '\0';
	if (!is_on_uart(tty, uart))
		return false;

	cure_console(tty);
	return true;
}

/* Whether another enabled child of @bus fits a pattern, and has the reg of @node if any. */
static bool has_rival(const char *bus, const char *node, const char *pattern)
{
	char path[PATH_MAX + NAME_MAX], ours[8] = "", theirs[8] = "";
	bool found = false;
	glob_t children = {};
	size_t i;

	vfd_sysfs_read(node, "reg", ours, sizeof(ours));
	snprintf(path, sizeof(path), "%s/%s/", bus, pattern);
	glob(path, 0, NULL, &children);
	for (i = 0; i < children.gl_pathc && !found; i++) {
		vfd_sysfs_read(children.gl_pathv[i], "reg", theirs, sizeof(theirs));
		found = is_enabled(children.gl_pathv[i]) && !memcmp(ours, theirs, sizeof(ours));
	}
	globfree(&children);

	return found;
}

/* Each of these returns whether it found a reason for the driver not to work. */
static bool check_uart(const char *uart, const char *node)
{
	bool found = console_interferes(uart);

	if (has_rival(uart, node, "bluetooth*")) {
		problem("Bluetooth is on the display's UART");
		cure(DISABLE_BT);
		found = true;
	} else if (has_value(uart, "compatible", "brcm,bcm2835-aux-uart") &&
		   (has_value(node, "samsung,parity", "odd") ||
		    has_value(node, "samsung,parity", "even"))) {
		problem("the display is on the mini UART, which has no parity");
		cure(DISABLE_BT);
		found = true;
	}
	return found;
}

static bool check_spi(const char *controller, const char *node)
{
	if (!has_rival(controller, node, "spidev*"))
		return false;

	problem("spidev has the display's chip select");
	cure("Disable its node, as dtoverlay=vfd-12ss42 does, or use another chip select.");
	return true;
}

static bool check_driver(const char *bus, const char *driver)
{
	char release[NAME_MAX], list[PATH_MAX], pattern[64];

	if (resolve(NULL, "%s/sys/bus/%s/drivers/%s", root, bus, driver))
		return false;

	vfd_sysfs_read(root, "proc/sys/kernel/osrelease", release, sizeof(release));
	snprintf(list, sizeof(list), "/lib/modules/%s/modules.dep", release);
	snprintf(pattern, sizeof(pattern), "*%s.ko*:*", driver);
	if (find_line(list, pattern, NULL, 0)) {
		problem("the module %s is not loaded", driver);
		cure("Run 'sudo modprobe %s'.", driver);
	} else {
		problem("the module %s is not installed for Linux %s", driver, release);
		cure("Install that kernel's headers and samsung-vfd-dkms, or 'sudo make install'.");
	}
	return true;
}

static void check_node(const char *node, const struct vfd_model *model)
{
	bool explained, bound = is_bound(node);
	char parent[PATH_MAX];

	resolve(parent, "%s/..", node);
	if (!bound)
		printf("%-9sa %s in the device tree, at %s\n", "found", model->name,
		       strstr(node, TREE) ? strstr(node, TREE) + strlen(TREE) : node);

	if (resolve(NULL, "%s/data-gpios", node))
		explained = !bound && check_driver("platform", "vfd-gpio");
	else if (model->wiring.interfaces & BIT(VFD_INTERFACE_3WIRE))
		explained = !bound && check_spi(parent, node) + check_driver("spi", "vfd-spi");
	else
		explained = check_uart(parent, node) +
			    (!bound && check_driver("serial", "vfd-serdev"));

	if (!is_enabled(parent)) {
		problem("the display's controller, %s, is disabled", basename(parent));
		cure("Enable it. On a Pi, add enable_uart=1 or that UART's overlay to config.txt.");
	} else if (!bound && !explained) {
		problem("its driver is loaded, but has not taken it");
		cure("'sudo dmesg | grep vfd' names the property or the pin that is wrong.");
	}
}

static int visit(const char *path, const struct stat *st, int type, struct FTW *place)
{
	const struct vfd_model *model;
	char compatible[VFD_ATTR_SIZE];

	if (type != FTW_D || !has_value(path, "compatible", VENDOR) || !is_enabled(path))
		return 0;

	vfd_sysfs_read(path, "compatible", compatible, sizeof(compatible));
	model = vfd_model_find(compatible + strlen(VENDOR));
	if (model) {
		nodes_found++;
		check_node(path, model);
	}
	return 0;
}

unsigned int check_tree(const glob_t *displays)
{
	char tree[PATH_MAX];

	known_displays = displays;
	if (resolve(tree, "%s" TREE, root))
		nftw(tree, visit, 16, FTW_PHYS);
	return nodes_found;
}

/* Returns whether @boot has a config.txt that asks for a display. */
static bool check_config(const char *boot)
{
	char config[64], line[256], *overlay = line + strlen("dtoverlay=");

	snprintf(config, sizeof(config), "%s/config.txt", boot);
	if (!find_line(config, "dtoverlay=vfd*", line, sizeof(line)))
		return false;

	overlay[strcspn(overlay, ",: \t")] = '\0';
	if (resolve(NULL, "%s%s/overlays/%s.dtbo", root, boot, overlay)) {
		problem("%s asks for %s, but the running device tree lacks it", config, overlay);
		cure("Reboot. If that does not help, check the line's parameters, and that it");
		cure("stands under [all]: 'sudo vclog --msg' says what the firmware did with it.");
	} else {
		problem("%s asks for %s, but %s/overlays has no such file", config, overlay, boot);
		cure("The overlays are vfd-serial, vfd-parallel, vfd-20t202 and vfd-12ss42.");
		cure("Correct the name, or install samsung-vfd-dkms, and reboot.");
	}
	return true;
}

void explain_no_node(void)
{
	const char *boot = "/boot/firmware";

	/* Where both exist, the one in /boot only says that it has moved. */
	if (!resolve(NULL, "%s%s/config.txt", root, boot))
		boot = "/boot";
	if (check_config(boot))
		return;

	if (resolve(NULL, "%s%s/config.txt", root, boot)) {
		problem("no overlay for a display is loaded");
		cure("Add a line such as dtoverlay=vfd-serial,20s207da4 to %s/config.txt,", boot);
		cure("and reboot.");
	} else if (resolve(NULL, "%s" TREE, root)) {
		problem("the device tree has no display");
		cure("Add a node for it, with a compatible such as samsung,20s207da4.");
	} else {
		problem("no display is attached, and there is no device tree to name one");
	}
	cure("For a USB adapter or a PC's port, run 'sudo vfdctl attach MODEL /dev/ttyUSB0'.");
}
