# SPDX-License-Identifier: GPL-2.0
#
# Host programs that are made of the engine and the virtual modules. A target is
# build/unit/FLAVOUR/PROGRAM, from the top of the tree; see build() in lib.sh.

O := build/unit

ENGINE := $(wildcard drivers/engine/*/*.c drivers/protocols/*.c drivers/models/*.c) \
	  drivers/charlcd/edit.c
RIG := $(ENGINE) $(wildcard drivers/bus/shared/*.c userspace/virtual/*.c \
	userspace/virtual/*/*.c tools/testing/unit/*.c)
TESTS := tools/testing/check/check.c $(wildcard tools/testing/unit/test/*.c)

# Without the three that the kernel leaves out.
FLAGS := -g -Wall -Wextra -Werror -Wno-unused-parameter -Wno-sign-compare \
	 -Wno-missing-field-initializers
SANITIZE := -O1 -fsanitize=address,undefined -fno-sanitize-recover=all

# The tests have glass of up to 40x4, which would slow the sweeps down.
CC_checked := gcc $(SANITIZE) -DVMOD_MAX_CELLS=160
CC_fast := gcc -O2
CC_fuzz := clang $(SANITIZE) -D__SANITIZE_ADDRESS__

# Only the engine's coverage is measured, and only that steers the fuzzer.
PROBES_checked := --coverage
PROBES_fuzz := -fsanitize=fuzzer -fno-sanitize-coverage=trace-cmp

# $(call program,FLAVOUR,NAME,SOURCES)
define program
$(O)/$1/$2: $(patsubst %.c,$(O)/$1/%.o,$(RIG) $3)
	$$(CC_$1) $$(PROBES_$1) $$^ -o $$@

$(O)/$1/%.o: %.c tools/testing/unit/Makefile
	@mkdir -p $$(@D)
	@rm -f $$(@:.o=.gcda)
	$$(CC_$1) $$(FLAGS) $$(if $$(filter $$<,$$(ENGINE)),$$(PROBES_$1)) -MMD -MP -c $$< -o $$@

-include $(patsubst %.c,$(O)/$1/%.d,$(RIG) $3)
endef

$(eval $(call program,checked,tests,$(TESTS)))
$(eval $(call program,fast,languages,tools/testing/unit/measure/languages.c))
$(eval $(call program,checked,healing,tools/testing/unit/measure/healing.c))
$(eval $(call program,fast,healing,tools/testing/unit/measure/healing.c))
$(eval $(call program,fuzz,fuzzer,tools/testing/fuzz/engine.c))

$(O)/checked/tools/testing/unit/test/cases.o: private FLAGS += -I$(O)
$(O)/checked/tools/testing/unit/test/cases.o: $(O)/cases.h
$(O)/cases.h: tools/testing/check/cases tools/testing/cases.txt tools/testing/screens.txt
	@mkdir -p $(@D)
	cat $(filter %.txt,$^) | $< >$@

.DELETE_ON_ERROR:
