/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFD_SIM_H
#define VFD_SIM_H

#include <linux/gpio/driver.h>
#include <linux/i2c.h>
#include <linux/kfifo.h>
#include <linux/platform_device.h>
#include <linux/serdev.h>
#include <linux/spinlock.h>
#include <linux/version.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "pins.h"
#include "snapshot.h"

#define SIM_UART_QUEUE	4096

#define KERNEL_BEFORE(major, minor) \
	(KERNEL_VERSION(LINUX_VERSION_MAJOR, LINUX_VERSION_PATCHLEVEL, 0) < \
	 KERNEL_VERSION(major, minor, 0))

/* Let @skip calls pass, and fail the next @count. */
struct sim_failure {
	u32 skip, count;
};

struct sim_uart {
	struct serdev_controller *ctrl;
	DECLARE_KFIFO_PTR(queue, u8);
	struct delayed_work wakeup;
	wait_queue_head_t wait;
	unsigned int changes;	/* to when the queue will be empty */
	u64 start_ns;		/* of the oldest byte's start bit */
	u32 baud;
	enum vmod_parity parity;
	bool flow_control, stalled, blind, refuse_speed, refuse_parity;
};

struct sim_i2c {
	const struct sim_adapter *kind;
	struct i2c_adapter adapter, channel;
	struct i2c_adapter_quirks quirks;
	u32 clock_ns;
	u16 address;
};

/**
 * struct sim_socket - a virtual module and the controllers in front of it
 * @dev: the platform device
 * @name: of its node
 * @lock: guards all that follows; take it with sim_lock()
 * @now_ns: when the lock was taken
 * @module: the virtual module
 * @count: the controllers' counters
 * @power_cuts: how often a test has switched the power off
 * @chip: the GPIO lines
 * @pin: each line's enum vmod_pin
 * @outputs: the lines that the host drives
 * @levels: their levels
 * @pulled_up: the lines that stay high when it does not
 * @harmful: the level of R/W or /RD that this host must not drive, or -1
 * @switched: the module's supply follows PIN_VCC
 * @posted: writes to the lines can overtake the delays between them
 * @unread: no read has followed the last write
 * @spi_enabled: the Pi 5's controller has been told to select somebody
 * @gpio_failure: for the calls that can return an error
 * @spi_failure: for transfers
 * @uart: the serial port
 * @i2c: the I2C bus
 */
struct sim_socket {
	struct device *dev;
	const char *name;
	spinlock_t lock;	/* see above */
	u64 now_ns;
	struct vmod module;
	struct sim_counters count;
	unsigned int power_cuts;

	struct gpio_chip chip;
	u32 pin[PIN_COUNT];
	unsigned long outputs, levels, pulled_up;
	int harmful;
	bool switched, posted, unread, spi_enabled;

	struct sim_failure gpio_failure, spi_failure;
	struct sim_uart uart;
	struct sim_i2c i2c;
};

void sim_lock(struct sim_socket *s);
void sim_unlock(struct sim_socket *s);
void sim_wait_until(u64 end_ns);

/* With the lock held */
bool sim_fails(struct sim_socket *s, struct sim_failure *failure);
int sim_replace_module(struct sim_socket *s, const struct vmod_config *config);
void sim_gpio_reconnect(struct sim_socket *s);
void sim_uart_run(struct sim_socket *s);
void sim_uart_stall(struct sim_socket *s, bool stalled);
void sim_uart_noise(struct sim_socket *s);

/* These undo themselves when the socket is unbound. */
int sim_gpio_add(struct sim_socket *s, unsigned int lines);
int sim_i2c_add(struct sim_socket *s);
int sim_spi_add(struct sim_socket *s);
int sim_spi_add_pi5(struct sim_socket *s);
int sim_uart_add(struct sim_socket *s);
int sim_debugfs_add(struct sim_socket *s, struct dentry *root);

void sim_overlay_init(struct dentry *root);
void sim_overlay_exit(void);

int sim_tty_init(void);
void sim_tty_exit(void);

extern const struct dev_pm_ops sim_pm_ops;
void sim_shutdown(struct platform_device *pdev);

#endif
