# SPDX-License-Identifier: GPL-2.0
#
# The guest's programs. tools/vm/run calls this in the build folder, and sets
# TOP, ROOT and, for the selftests that it names in TESTS, KERNEL_SOURCE.

CC	:= aarch64-linux-gnu-gcc
AR	:= aarch64-linux-gnu-ar
CFLAGS	:= -O2 -Wall -Werror -MMD -MP -D_GNU_SOURCE= -I$(TOP)/tools
LDFLAGS	:= -static -s

sources	= $(patsubst $(TOP)/tools/%.c,%.o,$(wildcard $(addprefix $(TOP)/tools/,$1)))
vmod	:= $(call sources,vmod/*.c vmod/host/draw.c)
rig	:= $(call sources,selftests/lib/*.c)
tools	:= vm/guest/vm-host vm/guest/vfd-glass
tests	:= $(addprefix selftests/,$(TESTS))
data	:= $(TOP)/tools/cases.txt $(wildcard $(TOP)/tools/selftests/*.txt)
dtbos	:= $(patsubst $(TOP)/tools/%.dtso,%.dtbo,$(wildcard $(TOP)/tools/selftests/dts/*.dtso))

vpath %.c $(TOP)/tools
vpath %.dtso $(TOP)/tools

.PHONY: install
.SECONDARY:
.DELETE_ON_ERROR:

install: $(tools) $(tests) $(if $(tests),$(dtbos))
	install $(TOP)/tools/vm/guest/init $(ROOT)
	install $(tools) $(ROOT)/bin
	$(if $(tests),install -D -t $(ROOT)/selftests $(tests) $(data) $(dtbos))

vm/guest/vfd-glass: $(vmod)
$(tests): $(rig) $(vmod)
$(tools) $(tests): %: %.o
	$(CC) $(LDFLAGS) -o $@ $^

$(tests:=.o): CFLAGS += -isystem $(KERNEL_SOURCE)/tools/testing/selftests
%.o: %.c
	mkdir -p $(@D)
	$(CC) $(CFLAGS) -c -o $@ $<

%.dtbo: %.dtso $(TOP)/tools/sim/dts/sockets.dtsi
	mkdir -p $(@D)
	$(CC) -E -P -nostdinc -undef -x assembler-with-cpp -I$(TOP)/tools/sim/dts -o $@.tmp $<
	dtc -q -I dts -O dtb -o $@ $@.tmp

-include $(wildcard */*.d */*/*.d)
