# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# For the scripts that "boot" runs, which find this file as /rig/guest.sh.

# report KEY VALUE: print "SCRIPT: KEY: VALUE" in the log, for a suite to judge. "boot" acts on:
#
#   report plug NAME.N	plug in a USB serial adapter, whose bytes go to the file NAME.N
#   report pull NAME	pull it out
report()
{
	echo "${0##*/}: $1: $2"
}

# await COMMAND...: wait until it succeeds. After a minute, give up and fail.
await()
{
	local until=$((SECONDS + 60))

	until "$@" 2>/dev/null; do
		((SECONDS <= until)) || return 1
		sleep 0.2
	done
}

# "boot" stops the guest when the script has ended, however that came about.
trap 'report end $?' EXIT
