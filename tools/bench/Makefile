# SPDX-License-Identifier: GPL-2.0
#
# The benchmark's programs, for the guest. tools/bench/run calls this in the
# folder of the guest's other programs, whose objects they share.

include $(TOP)/tools/rig/vm/guest/Makefile

sections := $(basename $(call sources,tools/bench/*.c))

$(sections): %: %.o $(call sources,tools/bench/common/*.c tools/bench/lib/*.c) $(rig) $(vmod)
	$(CC) $(LDFLAGS) -o $@ $^
