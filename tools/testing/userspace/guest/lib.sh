# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The start of each script that runs in the guest.

set -euo pipefail
# shellcheck source=tools/testing/check/tap.sh
. /test/tap.sh
# shellcheck source=tools/testing/userspace/helpers.sh
. /test/helpers.sh

# The guest's clock does not depend on the host's load.
export TIMED_PTY=1

ln -s /proc/self/fd /dev/fd
printf '%s::%s:%s::/:/bin/sh\n' root 0 0 member 1000 1000 stranger 1001 1001 \
	nobody 65534 65534 >/etc/passwd
printf '%s\n' root:x:0: video:x:44:member >/etc/group

# as USER COMMAND...
as()
{
	su "$1" -c "exec ${*:2}"
}

# lit SOCKET: the dots as text, with | between rows and no blanks at their ends.
lit()
{
	local rows

	rows=$(vfd-glass -t "$1") || rows+=$'\n(faults)'
	rows=${rows//*( )$'\n'/|}
	echo "${rows%%*( )}"
}

shopt -s extglob

# shows SOCKET ROWS
shows()
{
	local rows

	rows=$(lit "$1")
	[ "$rows" = "$2" ] || { echo "$1 shows '$rows', not '$2'"; return 1; }
}

# glows SOCKET PERCENT
glows()
{
	vfd-glass "$1" | grep ", $2% "
}

# chip SOCKET: its /dev/gpiochipN.
chip()
{
	local folder=(/sys/devices/platform/"$1"/gpiochip*)

	echo "/dev/${folder[0]##*/}"
}
