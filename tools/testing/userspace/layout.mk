# SPDX-License-Identifier: GPL-2.0
#
# The programs that test and time the layout.

sources_in = $(call objects,$(addprefix tools/,$1))

$(O)/tools/testing/layout/%.o $(O)/tools/testing/unit/%.o $(O)/tools/bench/%.o: \
	private FLAGS += -I$(TOP)/tools -Wno-sign-compare

$(O)/test-layout: $(vmod) $(call sources_in,testing/check/check.c testing/layout/rules.c \
		  testing/layout/lossless.c testing/layout/handle.c testing/unit/rig.c \
		  testing/unit/ports.c testing/unit/wirings.c)
$(O)/test-put: $(call sources_in,testing/layout/put.c)
$(O)/bench-calls: $(call sources_in,bench/programs/calls.c bench/common/report.c)
$(addprefix $(O)/,test-layout test-put bench-calls): $(library)
	$(LINK) -o $@ $^ $(LIBRARY_LIBS)

# The library as UNICODE=none builds it, from the objects that are here already.
$(O)/bare/$(SONAME): $(filter-out %/layout/unicode.o,$(library)) \
		     $(O)/userspace/libvfd/layout/unicode-none.o
	@mkdir -p $(@D)
	$(LINK) -shared -Wl,--no-undefined -o $@ $^ $(GPIOD_LIBS)
