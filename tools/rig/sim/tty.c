// SPDX-License-Identifier: GPL-2.0
/* /dev/ttyMUTE, whose driver cannot write. A line discipline has to check for that. */
#include <linux/tty.h>

#include "sim.h"

static struct tty_driver *sim_tty_driver;
static struct tty_port sim_tty_port;

static int sim_tty_open(struct tty_struct *tty, struct file *file)
{
	return 0;
}

static const struct tty_operations sim_tty_ops = {
	.open = sim_tty_open,
};

static void sim_tty_free(void)
{
	tty_driver_kref_put(sim_tty_driver);
	tty_port_destroy(&sim_tty_port);
}

int sim_tty_init(void)
{
	struct tty_driver *driver = tty_alloc_driver(1, TTY_DRIVER_UNNUMBERED_NODE);
	int ret;

	if (IS_ERR(driver))
		return PTR_ERR(driver);
	sim_tty_driver = driver;
	driver->name = "ttyMUTE";
	driver->init_termios = tty_std_termios;
	tty_set_operations(driver, &sim_tty_ops);
	tty_port_init(&sim_tty_port);
	tty_port_link_device(&sim_tty_port, driver, 0);

	ret = tty_register_driver(driver);
	if (ret)
		sim_tty_free();
	return ret;
}

void sim_tty_exit(void)
{
	tty_unregister_driver(sim_tty_driver);
	sim_tty_free();
}
