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

# Only the engine is measured, and only its coverage steers the fuzzer.
$(ENGINE:%.c=$(O)/checked/%.o) $(O)/checked/tests $(O)/checked/healing: private PROBES := --coverage
$(ENGINE:%.c=$(O)/fuzz/%.o): private PROBES := -fsanitize=fuzzer-no-link
$(O)/fuzz/fuzzer: private PROBES := -fsanitize=fuzzer

# $(call program,FLAVOUR,NAME,SOURCES)
define program
$(O)/$1/$2: $(patsubst %.c,$(O)/$1/%.o,$(RIG) $3)
	$$(CC_$1) $$(PROBES) $$^ -o $$@

$(O)/$1/%.o: %.c tools/unit/Makefile
	@mkdir -p $$(@D)
	$$(CC_$1) $$(FLAGS) $$(PROBES) -MMD -MP -c $$< -o $$@

-include $(patsubst %.c,$(O)/$1/%.d,$(RIG) $3)
endef

$(eval $(call program,checked,tests,$(TESTS)))
$(eval $(call program,fast,languages,tools/unit/measure/languages.c))
$(eval $(call program,fast,healing,tools/unit/measure/healing.c))
$(eval $(call program,fuzz,fuzzer,tools/fuzz/engine.c))
$(eval $(call program,checked,healing,tools/unit/measure/healing.c))

$(O)/checked/tools/unit/test/cases.o: private FLAGS += -I$(O)
$(O)/checked/tools/unit/test/cases.o: $(O)/cases.h
$(O)/cases.h: tools/unit/cases tools/cases.txt
	@mkdir -p $(@D)
	$< <tools/cases.txt >$@

.DELETE_ON_ERROR:
