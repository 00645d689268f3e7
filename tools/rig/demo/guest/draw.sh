# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# Drawing the virtual modules by the number of their /dev/vfdN.

# shellcheck disable=SC2034 # for those who source this
DISPLAYS='0 1 2 3 4 5 6 7 8 9 10'

# The guest's output is its console even when the host's is a pipe. Its input is not.
on_terminal()
{
	[ -t 0 ] && [ -t 1 ]
}

# draw N [OPTION]...: once all that was written has arrived.
draw()
{
	local name=vfd$1 label
	shift

	read -r label <"/sys/class/vfd/$name/label" && sync "/dev/$name" || return
	! on_terminal || set -- -c "$@"
	vfd-glass "$@" "$label"
}

# live N [TENTHS]: redraw in place for that long, or until a key is pressed.
live()
{
	local left=${2--1} lines

	lines=$(draw "$1" | wc -l)
	draw "$1" || return
	# shellcheck disable=SC3045 # busybox has these options
	while [ $((left -= 1)) != 0 ] && ! read -rsn1 -t0.1 _; do
		printf '\033[%dA' "$lines"
		draw "$1"
	done
}
