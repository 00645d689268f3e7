# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# For the suites of libvfd, vfdctl and other people's programs: builds, and guests.

# shellcheck source=tools/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../lib.sh"
# shellcheck source=tools/rig/vm/build.sh
. "$TOP/tools/rig/vm/build.sh"
# shellcheck source=tools/testing/check/tap.sh
. "$TOP/tools/testing/check/tap.sh"

HOST=$BUILD/userspace-test/host
PLAIN=$BUILD/userspace-test/plain
GUEST=$BUILD/userspace-test/arm64

# build FOLDER [PROGRAM | install | VARIABLE=VALUE]...
build()
(
	local dir=$1 word words=()

	for word in "${@:2}"; do
		[[ $word = install || $word = *=* ]] || word=$dir/$word
		words+=("$word")
	done
	lock "$dir"
	MAKEFLAGS='' make -s -j"$JOBS" -C "$TOP/userspace" O="$dir" CPPFLAGS= LDFLAGS= "${words[@]}"
)

# Under ASan and UBSan.
build_for_host()
{
	need make gcc libc6-dev pkgconf libgpiod-dev libfribidi-dev libunistring-dev libevdev-dev
	build "$HOST" "$@" \
		CFLAGS='-O1 -g -Werror -fsanitize=address,undefined -fno-sanitize-recover=all'
}

# For Python and valgrind, which cannot have ASan.
build_plain()
{
	build "$PLAIN" "$@" CFLAGS=-O0
}

# With Debian 12's libgpiod 1.6, and for one program Debian 13's libgpiod 2.
build_for_guest()
{
	local old new curses unicode evdev

	[ -z "${VFD_NO_GUEST-}" ] || return 0
	need make gcc-aarch64-linux-gnu libc6-dev-arm64-cross
	old=$(unpack bookworm arm64 libgpiod-dev)
	new=$(unpack trixie arm64 libgpiod-dev)
	curses=$(unpack bookworm arm64 libncurses-dev)
	unicode=$(unpack bookworm arm64 libfribidi-dev libunistring-dev)/usr
	evdev=$(unpack bookworm arm64 libevdev-dev)/usr
	build "$GUEST" "$@" CC=aarch64-linux-gnu-gcc CFLAGS='-O1 -Werror' GPIOD=1 UNICODE=yes \
		UNICODE_CFLAGS="-isystem $unicode/include -isystem $unicode/include/fribidi" \
		UNICODE_LIBS="-L$unicode/lib/aarch64-linux-gnu -l:libfribidi.a -l:libunistring.a" \
		EVDEV=yes EVDEV_CFLAGS="-isystem $evdev/include/libevdev-1.0" \
		EVDEV_LIBS="$evdev/lib/aarch64-linux-gnu/libevdev.a" \
		GPIOD_CFLAGS="-isystem $old/usr/include" GPIOD2="$new" CURSES="$curses" \
		GPIOD_LIBS="$old/usr/lib/aarch64-linux-gnu/libgpiod.a"
}

# in_guest SCRIPT PROGRAMS [OPTION]...: run guest/SCRIPT, with these programs of ours.
# The options are for tools/rig/vm/run, as are any in $VM_OPTIONS.
in_guest()
{
	local script=$1 programs program options
	read -ra programs <<<"$2"
	read -ra options <<<"${VM_OPTIONS-}"
	shift 2

	[ -z "${VFD_NO_GUEST-}" ] || return 0
	build_for_guest "${programs[@]}"
	for program in "${programs[@]}"; do
		options+=(-f "$GUEST/$program:/usr/bin/$program")
	done
	relay "$TOP/tools/rig/vm/run" -t 900 -p bash -f "$TOP/tools/testing/userspace:/test" \
		-f "$TOP/tools/testing/check/tap.sh:/test/tap.sh" "${options[@]}" "$@" \
		bash "/test/guest/$script"
}
