/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Every difference between the kernels from 6.1 on.
 */
#ifndef VFD_CORE_COMPAT_H
#define VFD_CORE_COMPAT_H

#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/version.h>

/* What &serdev_device_ops.receive_buf returns. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 8, 0)
#define VFD_RECEIVED_T int
#elif LINUX_VERSION_CODE < KERNEL_VERSION(6, 9, 0)
#define VFD_RECEIVED_T ssize_t
#else
#define VFD_RECEIVED_T size_t
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#define VFD_I2C_PROBE		probe_new
#define vfd_spi_cs_gpio(spi)	((spi)->cs_gpiod)
#else
#define VFD_I2C_PROBE		probe
#define vfd_spi_cs_gpio(spi)	spi_get_csgpiod(spi, 0)
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 5, 0)
#define copy_splice_read	generic_file_splice_read
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 6, 0)
#define VFD_SPI_GPIO_SS		SPI_MASTER_GPIO_SS
#else
#define VFD_SPI_GPIO_SS		SPI_CONTROLLER_GPIO_SS
#endif

static inline void vfd_hrtimer_setup(struct hrtimer *timer,
				     enum hrtimer_restart (*function)(struct hrtimer *))
{
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
	hrtimer_init(timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	timer->function = function;
#else
	hrtimer_setup(timer, function, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
#endif
}

static inline int vfd_gpiod_set(struct gpio_desc *gpio, bool value)
{
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 15, 0)
	gpiod_set_value_cansleep(gpio, value);
	return 0;
#else
	return gpiod_set_value_cansleep(gpio, value);
#endif
}

#endif
