# SPDX-License-Identifier: GPL-2.0
#
#   SD_BUS	yes, or none to do without the alert for failed units; by default what is installed
#
# The monitor loads libsystemd when it runs, so the build needs only the header.

ifndef SD_BUS
SD_BUS		:= $(shell $(CC) $(CPPFLAGS) -E -include systemd/sd-bus.h -xc /dev/null \
		   >/dev/null 2>&1 && echo yes || echo none)
endif
COMMAND_CFLAGS	+= $(if $(filter none,$(SD_BUS)),,-DHAVE_SD_BUS)
