# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash

# shellcheck source=tools/testing/userspace/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../userspace/lib.sh"

TESTS=$TOP/tools/testing/python

# python_in_guest FLAVOUR PART...: run each test_PART.py on the modules of ports.dts.
python_in_guest()
{
	local part commands='modprobe i2c-dev'

	for part in "${@:2}"; do
		commands+=" && python3 -B /test/test_$part.py"
	done
	build_for_guest libvfd-wheel.so vfdctl
	"$TOP/tools/rig/vm/run" -k "$1" -t 900 -d "$TESTS/ports.dts" -p python3 -f "$TESTS:/test" \
		-f "$TOP/userspace/python/vfd:/site/vfd" -f "$GUEST/vfdctl:/usr/bin/vfdctl" \
		-f "$GUEST/libvfd-wheel.so:/site/vfd/libvfd.so.1" \
		"export VFD_DISPLAY=m68 WHERE='in a guest' PYTHONPATH=/site; $commands"
}
