// SPDX-License-Identifier: GPL-2.0
/*
 * Probes that have to wait, or that no wait can help. Without fw_devlink the
 * drivers meet the missing supplier themselves.
 *
 * Boot: -d tools/testing/selftests/dts/probe.dts -m vfd-sim -a fw_devlink=off
 */
#include "lib/fixture.h"

#define DEFERRED	"/sys/kernel/debug/devices_deferred"

static const char *name_of(const struct display *d)
{
	return strrchr(d->device, '/') + 1;
}

static bool waits_for(const struct display *d, const char *property)
{
	const char *line = strstr(file_read(DEFERRED), name_of(d));
	const char *reason = line ? strstr(line, property) : NULL;

	return (reason && reason < strchrnul(line, '\n')) ||
	       complain("%s does not wait for %s:\n%s", d->label, property, file_read(DEFERRED));
}

TEST(deferred_until_the_supplier_comes)
{
	shell("cd /sys/bus/platform/drivers && { ! [ -e reg-fixed-voltage ] || %s; } && %s",
	      "echo late-supply >reg-fixed-voltage/unbind", "echo late >vfd-sim/unbind");
	shell("modprobe -a vfd-serdev vfd-spi vfd-gpio && echo >/sim/settle");

	for (struct display **at = display_list(); *at; at++) {
		struct display *d = *at;

		EXPECT_FALSE(display_bound(d));
		if (display_matches(d, "misfit-*"))
			continue;
		EXPECT_TRUE(waits_for(d, display_has(d, "vcc-supply") ? "vcc-supply" : "-gpios"));
		EXPECT_EQ(bytes_sent(d), 0);
		EXPECT_TRUE(faultless(d));
	}

	shell("cd /sys/bus/platform/drivers && %s && { ! [ -e reg-fixed-voltage ] || %s; }",
	      "echo late >vfd-sim/bind", "echo late-supply >reg-fixed-voltage/bind");
	shell("echo >/sim/settle");

	for (struct display **at = display_list(); *at; at++) {
		struct display *d = *at;

		if (display_matches(d, "misfit-*"))
			continue;
		ASSERT_TRUE(display_bound(d)) TH_LOG("%s", d->label);
		EXPECT_TRUE(gives(d, "at last", "at last"));
		EXPECT_TRUE(faultless(d));
	}
}

FIXTURE(misfit) {};

FIXTURE_SETUP(misfit)
{
	shell("modprobe -a vfd-spi vfd-gpio vfd-i2c");
}

FIXTURE_TEARDOWN(misfit) {}

TEST_F(misfit, spi_controller_without_mode_3)
{
	struct display *d = display_find("misfit-mode-0");

	EXPECT_EQ(display_try_bind(d), -EINVAL);
	EXPECT_GT(log_count(name_of(d), "mode 3"), 0);
	EXPECT_EQ(bytes_sent(d), 0);
}

TEST_F(misfit, i2c_adapter_that_writes_single_bytes)
{
	struct display *d = display_find("misfit-i2c");

	EXPECT_EQ(display_try_bind(d), -EOPNOTSUPP);
	EXPECT_GT(log_count(name_of(d), "the adapter cannot"), 0);
	EXPECT_EQ(counters(d)->i2c_bytes, 0);
}

TEST_F(misfit, serial_module_on_gpio_lines)
{
	struct display *d = display_find("misfit-da13");

	EXPECT_EQ(display_try_bind(d), -EINVAL);
	EXPECT_GT(log_count(name_of(d), "under a UART"), 0);
	EXPECT_EQ(bytes_sent(d), 0);
}

TEST_F(misfit, driver_override)
{
	static const char * const labels[] = { "misfit-spi", "misfit-gpio" };

	for (int i = 0; i < ARRAY_SIZE(labels); i++) {
		struct display *d = display_find(labels[i]);

		shell("echo %s >%s/driver_override", d->driver, d->device);
		EXPECT_EQ(display_try_bind(d), -ENODEV);
	}
}

TEST_HARNESS_MAIN
