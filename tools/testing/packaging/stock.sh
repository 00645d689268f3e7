# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Debian's stock kernels and headers for any architecture, unpacked in the
# cache. Needs tools/lib.sh. SERIES is 6.1 or 6.12; ARCH is Debian's name.

declare -A STOCK_SUITE=([6.1]=bookworm [6.12]=bookworm-backports)
# The headers want the compiler of their own release.
# shellcheck disable=SC2153 # tools/lib.sh sets SUITE
[ "$SUITE" = bookworm ] || STOCK_SUITE[6.12]=trixie
declare -A STOCK_FLAVOUR=([amd64]=amd64 [arm64]=arm64 [armhf]=armmp)
declare -A KERNEL_ARCH=([amd64]=x86 [arm64]=arm64 [armhf]=arm)
declare -A TRIPLET=([amd64]=x86_64-linux-gnu [arm64]=aarch64-linux-gnu
		    [armhf]=arm-linux-gnueabihf)

# stock_release SERIES ARCH: print what uname -r says on the newest such kernel.
stock_release()
{
	private_apt "${STOCK_SUITE[$1]}" "$2" apt-cache pkgnames "linux-headers-$1." |
		sed -n "s/^linux-headers-\([0-9.]*[-+][a-z0-9]*-${STOCK_FLAVOUR[$2]}\)$/\1/p" |
		sort -V | tail -n 1 | grep . || die "Debian has no $1 headers for $2"
}

# emulate_modpost SUITE KBUILD ROOT: the modpost that Debian builds for 64-bit
# machines has the wrong size for a 32-bit module's device tables.
emulate_modpost()
{
	local modpost=usr/lib/$2/scripts/mod/modpost native

	need qemu-user libc6-armhf-cross
	native=$(unpack "$1" armhf "$2")/$modpost.real-lsb-32
	printf '#!/bin/sh\nexec qemu-arm -L /usr/%s "%s" "$@"\n' "${TRIPLET[armhf]}" "$native" \
		>"$3/$modpost"
}

# stock_headers SERIES ARCH: print a KDIR.
stock_headers()
{
	local suite=${STOCK_SUITE[$1]} release common kbuild root tools

	release=$(stock_release "$1" "$2")
	common=linux-headers-${release%-*}-common
	kbuild=$(private_apt "$suite" "$2" apt-cache depends "linux-headers-$release" |
		 grep -o 'linux-kbuild-[^ >]*')
	root=$(unpack "$suite" "$2" "linux-headers-$release" "$common")
	tools=$(unpack "$suite" "$(dpkg --print-architecture)" "$kbuild")

	# They expect to be in /usr, with build tools that run on this machine.
	if [ ! -e "$root/usr/lib/$kbuild" ]; then
		sed -i "s| /usr/src/| $root/usr/src/|" "$root/usr/src/linux-headers-$release/Makefile"
		mkdir -p "$root/usr/lib"
		cp -r "$tools/usr/lib/$kbuild" "$root/usr/lib"
		[ "$2" != armhf ] || emulate_modpost "$suite" "$kbuild" "$root"
	fi
	echo "$root/usr/src/linux-headers-$release"
}

# make_for ARCH ARG...: make, with the compiler for that architecture. BTF would
# need pahole and the kernel's image.
make_for()
{
	local arch=$1
	shift

	MAKEFLAGS='' make -s -j"$JOBS" ARCH="${KERNEL_ARCH[$arch]}" \
		CROSS_COMPILE="${TRIPLET[$arch]}-" CONFIG_DEBUG_INFO_BTF_MODULES= "$@"
}

# stock_install SERIES ROOT [MODULE]...: build the drivers for arm64, and put them and these
# other modules into ROOT. Needs tools/rig/vm/build.sh.
stock_install()
{
	local release headers objects modules

	release=$(stock_release "$1" arm64)
	headers=$(stock_headers "$1" arm64)
	objects=$BUILD/stock/$release
	modules=$2/lib/modules/$release

	mirror "$TOP/drivers" "$objects" >/dev/null
	make_for arm64 -C "$headers" M="$objects" modules
	install -D -m 644 -t "$modules" "$objects"/*.ko "${@:3}"
	touch "$modules"/modules.{order,builtin,builtin.modinfo}
	PATH=$PATH:/sbin depmod -b "$2" "$release"
}

# The modules that the drivers give for a kernel with no charlcd, as Debian's are.
STOCK_MODULES=$(printf '%s.ko\n' vfd-gpio vfd-i2c vfd-serdev vfd-spi vfd-tty vfd)
export STOCK_MODULES

# modules_in FOLDER
modules_in()
{
	find "$1" -name 'vfd*.ko*' -printf '%f\n' | sed 's/\.xz$//' | LC_ALL=C sort
}
