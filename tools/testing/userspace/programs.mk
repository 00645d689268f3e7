# SPDX-License-Identifier: GPL-2.0
#
# The tests' programs. lib.sh builds them, for this machine and for the guest.

pty	:= $(call objects,tools/testing/userspace/pty.c) $(vmod)
check	:= $(call objects,tools/testing/check/check.c)
test	= $(call objects,tools/testing/userspace/$1.c)

$(O)/tools/testing/userspace/%.o: private FLAGS += -I$(TOP)/tools -I$(O)

$(call test,cases): $(O)/cases.h
$(O)/cases.h: $(addprefix $(TOP)/tools/testing/,check/cases cases.txt screens.txt)
	@mkdir -p $(@D)
	cat $(filter %.txt,$^) | $< >$@

$(O)/pty-module: $(call test,pty-module) $(pty)
$(O)/test-api: $(call test,api) $(check) $(pty) $(library)
$(O)/test-ldisc: $(call test,ldisc) $(check) $(pty)
$(O)/test-cases: $(call test,cases) $(pty) $(library)
$(O)/test-served: $(call test,served) $(check) $(pty) $(library)
$(O)/test-process: $(call test,process) $(library)
$(addprefix $(O)/,pty-module test-api test-ldisc test-cases test-served test-process):
	$(LINK) -o $@ $^ $(LIBRARY_LIBS)

# It loads the library that is beside it.
$(O)/test-released: $(call test,released/program) $(check) $(pty) $(O)/$(SONAME)
	$(LINK) -Wl,-rpath,'$$ORIGIN' -o $@ $^

# With GPIOD=1, the same again over the libgpiod 2 that is unpacked in GPIOD2.
$(O)/test-cases-gpiod2: libvfd/lines-v2.c $(call test,cases) $(pty) \
			$(filter-out %/lines-v1.o,$(library))
	$(LINK) -I$(GPIOD2)/usr/include $(FLAGS) -o $@ $^ $(GPIOD2)/usr/lib/*/libgpiod.a \
		$(UNICODE_LIBS)

# With the ncurses that is unpacked in CURSES.
$(O)/scribble: $(TOP)/tools/testing/userspace/scribble.c $(O)/flags
	$(LINK) -I$(CURSES)/usr/include $(FLAGS) -o $@ $< $(CURSES)/usr/lib/*/lib{ncursesw,tinfo}.a

$(O)/scribble: SHELL := bash
