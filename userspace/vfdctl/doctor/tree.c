// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl doctor: why the device tree has no display, or one has no driver.
 */

#include <ftw.h>

#include "doctor.h"

/* nftw() passes no context. */
static const glob_t *known_displays;
static unsigned int nodes_found;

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
	char tty[VFD_VALUE_SIZE];

	if (!find_line("/proc/consoles", "tty[A-Z]*", tty, sizeof(tty)))
		return false;
	tty[strcspn(tty, " ")] = '\0';
	if (!is_on_uart(tty, uart))
		return false;

	cure_console(tty);
	return true;
}

/* Each of these returns whether it found a reason for the driver not to work. */
static bool check_controller(const char *controller)
{
	if (is_enabled(controller))
		return false;

	problem("the display's controller, %s, is disabled", basename(controller));
	cure("Enable it. On a Pi, add enable_uart=1 or its own overlay to config.txt.");
	return true;
}

static bool check_uart(const char *uart, const char *node)
{
	bool found = console_interferes(uart);

	if (has_rival(uart, node, "bluetooth*")) {
		problem("Bluetooth is on the display's UART");
		cure(DISABLE_BT);
		return true;
	}
	return check_mini_uart(uart, node) || check_controller(uart) || found;
}

static bool check_spi(const char *controller, const char *node)
{
	if (!has_rival(controller, node, "spidev*"))
		return check_controller(controller);

	problem("spidev has the display's chip select");
	cure("Disable its node, as dtoverlay=vfd-spi does, or use another chip select.");
	return true;
}

/* With a fault on the bus there may be no device, and then nothing loads the driver. */
static void check_driver(const char *bus, const char *driver, bool bus_is_faulty)
{
	bool loaded = resolve(NULL, "%s/sys/bus/%s/drivers/%s", root, bus, driver);
	char release[NAME_MAX], list[PATH_MAX], pattern[64];
	const char *flavour;

	vfd_sysfs_read(root, RELEASE, release, sizeof(release));
	snprintf(list, sizeof(list), "/lib/modules/%s/modules.dep", release);
	snprintf(pattern, sizeof(pattern), "*%s.ko*:*", driver);

	if (!loaded && !find_line(list, pattern, NULL, 0)) {
		if (check_word_size())
			return;

		/* On a Pi this names the metapackage, which follows upgrades. */
		flavour = strstr(release, "-rpi-");
		problem("the module %s is not installed for Linux %s", driver, release);
		cure("Install linux-headers-%s and samsung-vfd-dkms, or 'sudo make install'.",
		     flavour ? flavour + 1 : release);
	} else if (!bus_is_faulty && !loaded) {
		problem("the module %s is not loaded", driver);
		cure("Run 'sudo modprobe %s'.", driver);
	} else if (!bus_is_faulty) {
		problem("its driver is loaded, but has not taken it");
		cure("'sudo dmesg | grep vfd' names the property or the pin that is wrong.");
	}
}

static void check_node(const char *node, const struct vfd_model_facts *model)
{
	bool faulty = false, bound = is_bound(node);
	const char *bus, *driver;
	char parent[PATH_MAX];

	resolve(parent, "%s/..", node);
	if (!bound)
		printf("%-9sa %s in the device tree, at %s\n", "found", model->name,
		       strstr(node, TREE) ? strstr(node, TREE) + strlen(TREE) : node);

	if (resolve(NULL, "%s/data-gpios", node)) {
		bus = "platform";
		driver = "vfd-gpio";
		check_pulls(node);
		check_i2s(node);
	} else if (model->spi) {
		bus = "spi";
		driver = "vfd-spi";
		faulty = !bound && check_spi(parent, node);
	} else if (resolve(NULL, "%s/reg", node)) {
		bus = "i2c";
		driver = "vfd-i2c";
		faulty = !bound && check_i2c(parent, node);
	} else {
		bus = "serial";
		driver = "vfd-serdev";
		faulty = check_uart(parent, node);
	}

	if (!bound)
		check_driver(bus, driver, faulty);
}

static int visit(const char *path, const struct stat *st, int type, struct FTW *place)
{
	char compatible[VFD_VALUE_SIZE];
	struct vfd_model_facts model;
	unsigned int i;

	if (type != FTW_D || vfd_sysfs_read(path, "compatible", compatible, sizeof(compatible)))
		return 0;

	for (i = 0; vfd_model_facts(i, &model); i++) {
		if (!strcmp(compatible, model.compatible) && is_enabled(path)) {
			nodes_found++;
			check_node(path, &model);
		}
	}
	return 0;
}

void check_tree(const glob_t *displays)
{
	char tree[PATH_MAX];
	bool has_tree = resolve(tree, "%s" TREE, root);

	known_displays = displays;
	if (has_tree)
		nftw(tree, visit, 16, FTW_PHYS);
	if (nodes_found || displays->gl_pathc)
		return;

	check_word_size();
	if (explain_no_overlay())
		return;

	if (has_tree) {
		problem("the device tree has no display");
		cure("Add a node for it, with a compatible such as samsung,20s207da4.");
	} else {
		problem("no display is attached, and there is no device tree to name one");
	}
	cure(USE_ATTACH);
}
