# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# What a program that includes rig.h is made of. Source tools/vm/lib.sh first.

ENGINE_SOURCES=("$TOP"/drivers/{engine,models}/*.c)
RIG_SOURCES=("$TOP"/drivers/bus/strobe.c "$TOP"/tools/{vmod,unit}/*.c)

# The drivers are held to the kernel's warnings, which leave these out.
RIG_CFLAGS=(-Wno-unused-parameter -Wno-sign-compare)
