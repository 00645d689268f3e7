# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The parts of a guest, for tools/rig/vm/run. Each is built in a folder of its own
# and under a lock, so that several guests can start at once.

QEMU=(qemu-system-aarch64 -M "virt,dtb-randomness=off" -cpu cortex-a53 -m 512
      -nodefaults -display none)

# lock FOLDER: make it, and have it alone until this (sub)shell ends.
lock()
{
	mkdir -p "$1"
	exec 8>"$1.lock"
	flock 8
}

# mirror SOURCE COPY: print what had to change. Objects in the copy are kept.
mirror()
{
	rsync -rci --mkpath --delete --exclude={'*.o','*.ko','*.mod','*.mod.c','.*','*.gcno'} \
		--exclude={Module.symvers,modules.order} "$1/" "$2/"
}

# kbuild KERNEL FOLDER CHANGES [ARG]...: even an idle make takes a second or two.
kbuild()
{
	local kernel=$1 dir=$2 changes=$3
	shift 3

	[ -n "$changes" ] || [ "$kernel/built" -nt "$dir.built" ] || return 0
	rm -f "$dir.built"
	MAKEFLAGS='' make -s -j"$JOBS" -C "$kernel" M="$dir" ARCH=arm64 \
		CROSS_COMPILE=aarch64-linux-gnu- W=1 "$@" modules >&2 ||
		die "cannot build ${dir##*/} for the ${kernel##*/} kernel"
	touch "$dir.built"
}

# build_modules KERNEL DRIVERS [ARG]...: print the folder of the objects.
build_modules()
(
	local kernel=$1 drivers=$2 dir=$BUILD/vm/${1##*/} changes
	shift 2

	[ "$drivers $*" = "$TOP/drivers " ] || dir+=-$(echo "$drivers $*" | cksum | cut -d' ' -f1)
	lock "$dir"
	changes=$(mirror "$drivers" "$dir/drivers")
	[ ! -f "$drivers/Makefile" ] || kbuild "$kernel" "$dir/drivers" "$changes" "$@"
	changes=$(for part in tools/rig/sim userspace/virtual; do
		mirror "$TOP/$part" "$dir/$part"
	done)
	kbuild "$kernel" "$dir/tools/rig/sim" "$changes"
	echo "$dir"
)

# install_modules KERNEL OBJECTS ROOT
install_modules()
(
	local kernel=$1 built=$2 into=$3 release dir

	release=$(cat "$kernel/include/config/kernel.release")
	dir=$into/lib/modules/$release
	lock "$built"
	mkdir -p "$dir"
	find "$built" "$kernel/drivers" -name '*.ko' -exec cp -t "$dir" {} +
	cp "$kernel"/modules.{order,builtin,builtin.modinfo} "$dir"
	PATH=$PATH:/sbin depmod -b "$into" "$release"
)

# install_programs ROOT [TEST]...
install_programs()
(
	local into=$1 dir=$BUILD/vm/guest source=
	shift

	[ $# = 0 ] || source=$("$TOP/tools/rig/vm/kernel" 6.12)/source
	lock "$dir"
	install "$(unpack bookworm arm64 busybox-static)/bin/busybox" "$into/bin"
	MAKEFLAGS='' make -s -j"$JOBS" -C "$dir" -f "$TOP/tools/rig/vm/guest/Makefile" \
		TOP="$TOP" KERNEL_SOURCE="$source" TESTS="$*" ROOT="$into" install >&2 ||
		die "cannot build the guest's programs"
)

# guest_packages [SUITE/]PACKAGE[,PACKAGE]...: print a folder with their files.
guest_packages()
(
	local suite=${SUITE:?} names libraries list

	[[ $1 != */* ]] || suite=${1%/*}
	IFS=, read -ra names <<<"${1#*/}"
	list=$CACHE/debs/$suite-${1#*/}.libraries
	lock "$CACHE/debs"
	if [ ! -f "$list" ]; then
		libraries=$(private_apt "$suite" arm64 apt-get -s --no-install-recommends \
			    install "${names[@]}")
		# The rest serve the install scripts, which never run here.
		awk '$1 == "Inst" && $2 ~ /^(z?lib|ncurses-base|python)/ && $2 !~ /perl/ { print $2 }' \
			<<<"$libraries" >"$list"
	fi
	mapfile -t -O ${#names[@]} names <"$list"
	unpack "$suite" arm64 "${names[@]}"
)

# make_tree KERNEL DTS CPUS FOLDER: QEMU's own tree with DTS added, as FOLDER/tree.dtb.
make_tree()
{
	local kernel=$1 dts=$2 cpus=$3 dir=$4

	"${QEMU[@]}" -smp "$cpus" -M dumpdtb="$dir/virt.dtb" 2>/dev/null
	{
		dtc -q -I dtb -O dts "$dir/virt.dtb"
		gcc -E -P -nostdinc -undef -x assembler-with-cpp -I "$TOP/tools/rig/sim/dts" \
			-imacros "$kernel/include/generated/autoconf.h" "$dts"
	} | dtc -q -@ -I dts -O dtb -o "$dir/tree.dtb"
}
