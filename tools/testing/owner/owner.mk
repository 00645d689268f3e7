# SPDX-License-Identifier: GPL-2.0
#
# To be read after userspace/Makefile.

$(O)/vfdctl-owned: $(call objects,tools/testing/owner/*.c) $(vfdctl) $(library) $(vmod)
	$(LINK) -Wl,--wrap=vfd_tty_open -o $@ $^ $(LIBRARY_LIBS) $(COMMAND_LIBS)
