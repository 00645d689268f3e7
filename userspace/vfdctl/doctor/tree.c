// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl doctor: why the device tree has no display, or one has no driver.
 */

#include "doctor.h"

/* These are global because nftw() passes no context to its callback. */
static const glob_t *known_displays;
static unsigned int nodes_found;

static bool is_bound(const char *node)
{
	char other[PATH_MAX];

	for (char **folder = known_displays->gl_pathv; folder && *folder; folder++) {
		if (resolve(other, "%s/device/of_node", *folder) && !strcmp(other, node))
			return true;
	}
	return false;
}

/*
 * A UART that has a child in the tree gets no tty. So a console whose tty is missing is
 * taken to be on the display's UART.
 */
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
static bool check_controller(const char *controller, const char *setting)
{
	if (is_enabled(controller))
		return false;

	problem("the display's controller, %s, is disabled", basename(controller));
	cure("Enable it. On a Pi, add %s or its own overlay to config.txt.", setting);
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
	return check_mini_uart(uart, node) || check_controller(uart, "enable_uart=1") || found;
}

static bool check_spi(const char *controller, const char *node)
{
	if (!has_rival(controller, node, "spidev*"))
		return check_controller(controller, "dtparam=spi=on");

	problem("spidev has the display's chip select");
	cure("Disable its node, as dtoverlay=vfd-spi does, or use another chip select.");
	return true;
}

static bool check_i2c(const char *adapter, const char *node)
{
	if (!has_rival(adapter, node, "*"))
		return check_controller(adapter, "dtparam=i2c_arm=on");

	problem("another device in the tree has the display's I2C address");
	cure("Remove its overlay or node, or give the display the address that it has.");
	return true;
}

/*
 * Explain why the driver that belongs in @folder, below /sys/bus, has not taken a display.
 * If the bus is faulty, the device may not exist, and then nothing loads the driver.
 */
void check_driver(const char *folder, bool bus_is_faulty)
{
	bool loaded = resolve(NULL, "%s/sys/bus/%s", root, folder);
	char release[NAME_MAX], list[PATH_MAX], pattern[64];
	const char *driver = basename(folder), *flavour;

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
		cure("'sudo dmesg | grep vfd' names what is wrong.");
	}
}

static void check_node(const char *node, const struct vfd_model_facts *model)
{
	bool faulty = false, bound = is_bound(node);
	const char *driver;
	char parent[PATH_MAX];

	resolve(parent, "%s/..", node);
	if (!bound)
		say("found", "a %s in the device tree, at %s", model->name, IN_TREE(node));
	check_pins(node, parent);

	if (resolve(NULL, "%s/data-gpios", node)) {
		driver = "platform/drivers/vfd-gpio";
	} else if (model->spi) {
		driver = "spi/drivers/vfd-spi";
		faulty = !bound && check_spi(parent, node);
	} else if (resolve(NULL, "%s/reg", node)) {
		driver = I2C_DRIVER;
		faulty = !bound && check_i2c(parent, node);
	} else {
		driver = "serial/drivers/vfd-serdev";
		faulty = check_uart(parent, node);
	}

	if (!bound)
		check_driver(driver, faulty);
}

static int check_if_display(const char *path, const struct stat *st, int type, struct FTW *place)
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

/* @found_other tells of a display that is neither in the tree nor among the kernel's @displays. */
void check_tree(const glob_t *displays, bool found_other)
{
	char tree[PATH_MAX];
	bool has_tree = resolve(tree, "%s" TREE, root);

	known_displays = displays;
	if (has_tree) {
		nftw(tree, check_if_display, 16, FTW_PHYS);
		nftw(tree, check_input, 16, FTW_PHYS);
	}
	if (nodes_found || displays->gl_pathc || found_other)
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
	cure(OTHER_WAYS);
}
