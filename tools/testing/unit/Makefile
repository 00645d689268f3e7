# SPDX-License-Identifier: GPL-2.0
#
# Host programs that are made of the engine and the virtual modules. A target is
# build/unit/FLAVOUR/PROGRAM, from the top of the tree; see build() in lib.sh.

O := build/unit

ENGINE := $(wildcard drivers/engine/*.c drivers/models/*.c)
RIG := $(ENGINE) drivers/bus/strobe.c $(wildcard tools/vmod/*.c tools/unit/*.c)
TESTS := tools/check/check.c $(wildcard tools/unit/test/*.c)

# Without the three that the kernel leaves out.
FLAGS := -g -Wall -Wextra -Werror -Wno-unused-parameter -Wno-sign-compare \
	 -Wno-missing-field-initializers
SANITIZE := -O1 -fsanitize=address,undefined -fno-sanitize-recover=all

CC_checked := gcc $(SANITIZE)
CC_fast := gcc -O2
CC_fuzz := clang $(SANITIZE)

# Only the engine's coverage is measured, and only that steers the fuzzer.
PROBES_checked := --coverage
PROBES_fuzz := -fsanitize=fuzzer -fno-sanitize-coverage=trace-cmp

# $(call program,FLAVOUR,NAME,SOURCES)
define program
$(O)/$1/$2: $(patsubst %.c,$(O)/$1/%.o,$(RIG) $3)
	$$(CC_$1) $$(PROBES_$1) $$^ -o $$@

$(O)/$1/%.o: %.c tools/unit/Makefile
	@mkdir -p $$(@D)
	@rm -f $$(@:.o=.gcda)
	$$(CC_$1) $$(FLAGS) $$(if $$(filter $$<,$$(ENGINE)),$$(PROBES_$1)) -MMD -MP -c $$< -o $$@

-include $(patsubst %.c,$(O)/$1/%.d,$(RIG) $3)
endef

$(eval $(call program,checked,tests,$(TESTS)))
$(eval $(call program,checked,languages,tools/unit/measure/languages.c))
$(eval $(call program,checked,healing,tools/unit/measure/healing.c))
$(eval $(call program,fast,healing,tools/unit/measure/healing.c))
$(eval $(call program,fuzz,fuzzer,tools/fuzz/engine.c))
$(eval $(call program,fast,planner,$(wildcard tools/planner/*.c)))

$(O)/checked/tools/unit/test/cases.o: private FLAGS += -I$(O)
$(O)/checked/tools/unit/test/cases.o: $(O)/cases.h
$(O)/cases.h: tools/unit/cases tools/cases.txt
	@mkdir -p $(@D)
	$< <tools/cases.txt >$@

.DELETE_ON_ERROR:
