# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Debian's unchanged LCDd and lcd4linux, with the configurations that we ship.
# Part of the suite "bridge".

# Only unpacked, as installing it would start a daemon.
unpack_lcd4linux()
{
	local libraries

	mapfile -t libraries < <(apt-cache depends lcd4linux | awk '/ Depends: lib/ { print $2 }')
	need "${libraries[@]}"
	unpack "$SUITE" "$(dpkg --print-architecture)" lcd4linux
}

# Only the port is changed, and the load made a known one.
lcd4linux_draws()
{
	local root row

	root=$(unpack_lcd4linux)
	printf -v row '%-16.16s 63%%' "$(uname -n)"
	bridge matrix-orbital 20t202da1j
	sed "s|/run/vfd-matrix-orbital/tty|$LINK|; s|proc_stat::cpu(.*)|63|" \
		"$TOP/userspace/lcdproc/lcd4linux.conf" | install -m 600 /dev/stdin "$SCRATCH/conf"

	"$root/usr/sbin/lcd4linux" -F -q -f "$SCRATCH/conf" &
	soon glass_is "100%|$row|████████████▌"
	kill $!
	soon glass_is "100%||"
	same "" "$(<"$SCRATCH/log")"
}

# The check wants a program that exists.
unit_is_valid()
{
	local unit=$BUILD/userspace-test/vfd-bridge@.service

	sed "s|@PREFIX@/bin/vfdctl|/bin/true|" "$TOP/userspace/systemd/vfd-bridge@.service.in" >"$unit"
	silent systemd-analyze verify --man=no "${unit/@/@matrix-orbital}"
}

check "lcd4linux shows a text and a bar" lcd4linux_draws
check "the unit is clean under systemd-analyze" unit_is_valid
in_guest bridge vfdctl -d "$TESTS/guest.dts" -p lcdproc \
	-f "$TOP/userspace/lcdproc/LCDd-bridge.conf" -f "$TOP/userspace/systemd/vfd-bridge@.service.in"
