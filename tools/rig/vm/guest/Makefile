# SPDX-License-Identifier: GPL-2.0
#
# The guest's programs. tools/rig/vm/run calls this in the build folder, and sets
# TOP, ROOT and, for the selftests that it names in TESTS, KERNEL_SOURCE.

CC	:= aarch64-linux-gnu-gcc
AR	:= aarch64-linux-gnu-ar
CFLAGS	:= -O2 -Wall -Werror -MMD -MP -D_GNU_SOURCE= -I$(TOP)/tools -I$(TOP)/userspace
LDFLAGS	:= -static -s

sources	= $(patsubst $(TOP)/%.c,%.o,$(wildcard $(addprefix $(TOP)/,$1)))
vmod	:= $(call sources,$(addprefix userspace/virtual/,*.c modules/*.c host/draw.c))
rig	:= $(call sources,tools/testing/selftests/lib/*.c)
tools	:= tools/rig/vm/guest/vm-host tools/rig/vm/guest/vfd-glass
tests	:= $(addprefix tools/testing/selftests/,$(TESTS))
data	:= $(wildcard $(TOP)/tools/testing/*.txt $(TOP)/tools/testing/selftests/*.txt)
dtbos	:= $(patsubst $(TOP)/%.dtso,%.dtbo,$(wildcard $(TOP)/tools/testing/selftests/dts/*.dtso))

vpath %.c $(TOP)
vpath %.dtso $(TOP)

.PHONY: install
.SECONDARY:
.DELETE_ON_ERROR:

install: $(tools) $(tests) $(if $(tests),$(dtbos))
	install $(TOP)/tools/rig/vm/guest/init $(ROOT)
	install $(tools) $(ROOT)/bin
	$(if $(tests),install -D -t $(ROOT)/selftests $(tests) $(data) $(dtbos))

tools/rig/vm/guest/vfd-glass: $(vmod)
$(tests): $(rig) $(vmod)
$(tools) $(tests): %: %.o
	$(CC) $(LDFLAGS) -o $@ $^

$(tests:=.o): CFLAGS += -isystem $(KERNEL_SOURCE)/tools/testing/selftests
%.o: %.c
	mkdir -p $(@D)
	$(CC) $(CFLAGS) -c -o $@ $<

%.dtbo: %.dtso $(TOP)/tools/rig/sim/dts/sockets.dtsi
	mkdir -p $(@D)
	$(CC) -E -P -nostdinc -undef -x assembler-with-cpp -I$(TOP)/tools/rig/sim/dts -o $@.tmp $<
	dtc -q -I dts -O dtb -o $@ $@.tmp

-include $(shell find . -name '*.d')
