// SPDX-License-Identifier: GPL-2.0
/*
 * vfd-sim: virtual VFD modules behind a GPIO chip, and an SPI, I2C or serial
 * controller, for tests. dts/sockets.dtsi describes the nodes.
 */
#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/timekeeping.h>

#include "sim.h"

/* spi-bcm2835 polls for transfers that are shorter than this. */
#define POLL_LIMIT_NS	30000

static unsigned int readings = VMOD_ALL_READINGS;
module_param(readings, uint, 0644);
MODULE_PARM_DESC(readings, "The enum vmod_reading mask that new modules start with");

static const struct sim_port {
	const char *name;
	enum vmod_wiring wiring;
	unsigned int lines;
	int (*add_controller)(struct sim_socket *s);
} sim_ports[] = {
	{ "serial", VMOD_UART, PIN_TEST + 1, sim_uart_add },
	{ "spi", VMOD_3WIRE, PIN_CONVERTER + 1, sim_spi_add },
	{ "pi5-spi", VMOD_3WIRE, PIN_CS + 1, sim_spi_add_pi5 },
	{ "3-wire", VMOD_3WIRE, PIN_SDA + 1 },
	{ "parallel", VMOD_PARALLEL, PIN_COUNT },
	{ "m68", VMOD_M68, PIN_COUNT },
	{ "i2c", VMOD_M68, PIN_VCC + 1, sim_i2c_add },
	{ "i80", VMOD_I80, PIN_COUNT },
};

static struct dentry *sim_root;

/* Nothing runs between calls: the wire catches up whenever someone looks. */
void sim_lock(struct sim_socket *s)
	__acquires(&s->lock)
{
	spin_lock(&s->lock);
	s->now_ns = max(ktime_get_ns(), s->module.now_ns);
	if (s->uart.ctrl)
		sim_uart_run(s);
}

void sim_unlock(struct sim_socket *s)
	__releases(&s->lock)
{
	spin_unlock(&s->lock);
}

/* The module has taken a transfer already, at the times that are still to come. */
void sim_wait_until(u64 end_ns)
{
	s64 left_ns;

	while ((left_ns = end_ns - ktime_get_ns()) > 0) {
		if (left_ns < POLL_LIMIT_NS)
			ndelay(left_ns);
		else
			usleep_range(div_s64(left_ns, NSEC_PER_USEC),
				     div_s64(left_ns, NSEC_PER_USEC) + 2);
	}
}

bool sim_fails(struct sim_socket *s, struct sim_failure *failure)
{
	if (!failure->count)
		return false;
	if (failure->skip) {
		failure->skip--;
		return false;
	}
	failure->count--;
	s->count.refusals++;
	return true;
}

int sim_replace_module(struct sim_socket *s, const struct vmod_config *config)
{
	struct vmod_config old = s->module.config;
	bool valid = vmod_init(&s->module, config);

	if (!valid)
		vmod_init(&s->module, &old);
	sim_gpio_reconnect(s);
	return valid ? 0 : -EINVAL;
}

static const struct sim_port *sim_read_config(struct device *dev, struct vmod_config *config)
{
	const char *model = "", *port = "", *board = "none";
	unsigned int i;
	u32 width = 8, columns = 0, rows = 0;

	device_property_read_string(dev, "model", &model);
	device_property_read_string(dev, "port", &port);
	device_property_read_string(dev, "board", &board);
	device_property_read_u32(dev, "columns", &columns);
	device_property_read_u32(dev, "rows", &rows);
	device_property_read_u32(dev, "bus-width", &width);
	device_property_read_u32(dev, "jumper-speed", &config->baud);
	if (device_property_match_string(dev, "jumper-parity", "odd") == 0)
		config->parity = VMOD_PARITY_ODD;
	if (device_property_match_string(dev, "jumper-parity", "even") == 0)
		config->parity = VMOD_PARITY_EVEN;
	config->sel_wired = device_property_read_bool(dev, "sel-wired");
	config->reversed = device_property_read_bool(dev, "reverse-columns");
	config->en_wired = device_property_read_bool(dev, "enable-wired");
	config->light_wired = device_property_read_bool(dev, "light-wired");
	config->single_run = device_property_read_bool(dev, "single-run");
	config->four_lines = width == 4;
	config->board = vmod_find_board(board);
	config->columns = columns;
	config->rows = rows;
	config->readings = readings;

	config->model = vmod_find_model(model);
	if (config->model == VMOD_MODELS || config->board == VMOD_BOARDS)
		return NULL;
	for (i = 0; i < ARRAY_SIZE(sim_ports); i++) {
		if (!strcmp(port, sim_ports[i].name)) {
			config->wiring = sim_ports[i].wiring;
			return &sim_ports[i];
		}
	}
	return NULL;
}

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct vmod_config config = {};
	const struct sim_port *port;
	struct sim_socket *s;
	int ret;

	s = devm_kzalloc(dev, sizeof(*s), GFP_KERNEL);
	if (!s)
		return -ENOMEM;
	s->dev = dev;
	s->name = dev->of_node->name;
	spin_lock_init(&s->lock);
	platform_set_drvdata(pdev, s);

	port = sim_read_config(dev, &config);
	if (!port || !vmod_init(&s->module, &config))
		return dev_err_probe(dev, -EINVAL, "there is no such module\n");

	ret = sim_gpio_add(s, port->lines);
	if (!ret && port->add_controller)
		ret = port->add_controller(s);
	return ret ?: sim_debugfs_add(s, sim_root);
}

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "vfd-sim,socket" },
	{ }
};

static struct platform_driver sim_driver = {
	.probe = sim_probe,
	.shutdown = sim_shutdown,
	.driver = {
		.name = "vfd-sim",
		.of_match_table = sim_of_match,
		.pm = &sim_pm_ops,
	},
};

static const struct of_device_id sim_davinci_of_match[] = {
	{ .compatible = "vfd-sim,davinci-socket" },
	{ }
};

static struct platform_driver sim_davinci_driver = {
	.probe = sim_probe,
	.driver = {
		.name = "spi_davinci",
		.of_match_table = sim_davinci_of_match,
		.pm = &sim_pm_ops,
	},
};

static struct platform_driver * const sim_drivers[] = { &sim_driver, &sim_davinci_driver };

static int __init sim_init(void)
{
	int ret;

	ret = sim_tty_init();
	if (ret)
		return ret;

	sim_root = debugfs_create_dir("vfd-sim", NULL);
	sim_overlay_init(sim_root);
	ret = platform_register_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
	if (ret) {
		debugfs_remove(sim_root);
		sim_tty_exit();
	}
	return ret;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	platform_unregister_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
	debugfs_remove(sim_root);
	sim_overlay_exit();
	sim_tty_exit();
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Virtual Samsung VFD modules, for tests");
MODULE_LICENSE("GPL");
