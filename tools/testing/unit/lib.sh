# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# For the scripts that run the engine on the host. Source tools/lib.sh first.

# build FLAVOUR/PROGRAM...: make them, under $BUILD/unit.
build()
{
	need make gcc libc6-dev
	MAKEFLAGS='' make -s -j"$JOBS" -C "$TOP" -f tools/testing/unit/Makefile "${@/#/build/unit/}" >&2
}
