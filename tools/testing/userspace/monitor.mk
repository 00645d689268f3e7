# SPDX-License-Identifier: GPL-2.0
#
# The programs of the monitor's tests, from tools/testing/monitor.

SYSTEMD_LIBS ?= -lsystemd

faked	:= vfd_wait wait_for localtime statvfs64 getifaddrs freeifaddrs

$(O)/fake-vfdctl: $(call objects,tools/testing/monitor/fake.c) $(vfdctl) $(library) $(vmod)
	$(LINK) $(faked:%=-Wl,--wrap=%) -o $@ $^ $(LIBRARY_LIBS) $(COMMAND_LIBS)

$(O)/fake-systemd: $(call objects,tools/testing/monitor/systemd.c)
	$(LINK) -o $@ $^ $(SYSTEMD_LIBS)
