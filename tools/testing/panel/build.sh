# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# What a guest needs for input devices. This needs tools/testing/userspace/lib.sh.

# Each function below adds to this folder, which is to be copied to the guest's root.
INPUT_FILES=$BUILD/panel/root

build_fake_input()
(
	local evdev

	evdev=$(unpack bookworm arm64 libevdev-dev)/usr
	lock "$INPUT_FILES"
	mkdir -p "$INPUT_FILES/usr/bin"
	aarch64-linux-gnu-gcc -O1 -Wall -Wextra -Werror -static -o "$INPUT_FILES/usr/bin/fake-input" \
		-isystem "$evdev/include/libevdev-1.0" "$TOP/tools/testing/panel/fake-input.c" \
		"$evdev/lib/aarch64-linux-gnu/libevdev.a"
	install -D -t "$INPUT_FILES/test" "$TOP/tools/testing/panel/inputs.sh"
)

# The test kernel has the input core, but neither evdev nor uinput. They become /NAME.ko.
build_input_modules()
(
	local kernel dir=$BUILD/panel/modules changes

	kernel=$("$TOP/tools/rig/vm/kernel" 6.12)
	lock "$dir"
	mkdir -p "$dir/misc"
	echo 'obj-m := evdev.o misc/uinput.o' >"$dir/Kbuild"
	changes=$(cd "$kernel/source/drivers/input" &&
		  rsync -ciR evdev.c input-compat.h misc/uinput.c "$dir")
	kbuild "$kernel" "$dir" "$changes"
	install -D -t "$INPUT_FILES" "$dir"/{evdev,misc/uinput}.ko
)
