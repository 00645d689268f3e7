# SPDX-License-Identifier: GPL-2.0
#
# The benchmark's sections that need no kernel. They are built on the engine's
# test rig, as build/unit/fast/bench-SECTION, from the top of the tree.

include tools/testing/unit/Makefile

shared := $(wildcard tools/bench/common/*.c tools/bench/host/lib/*.c)

$(foreach source,$(wildcard tools/bench/host/*.c), \
	$(eval $(call program,fast,bench-$(basename $(notdir $(source))),$(source) $(shared))))
