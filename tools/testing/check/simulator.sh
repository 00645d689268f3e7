# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# For tests on the host that look at the glass of "vfdctl simulate". They need
# tools/testing/userspace/helpers.sh, perl, and vfdctl in $PATH.

# simulate MODEL [OPTION]...: until the test ends. It sets VFD_DISPLAY, FIFO, LOG, PTY if the
# model is serial, and SIMULATOR to its process. The folder $SCRATCH has its "output", the same with
# each picture read back from its dots as a line in "pictures" (see as-text), and its "faults".
simulate()
{
	SCRATCH=$(mktemp -d)
	trap end_simulation EXIT
	: >"$SCRATCH/pictures"
	TMPDIR=$SCRATCH vfdctl simulate "$@" 2>"$SCRATCH/faults" \
		> >(tee "$SCRATCH/output" | "$TOP/tools/rig/demo/as-text" >"$SCRATCH/pictures") &
	# shellcheck disable=SC2034 # for the caller
	SIMULATOR=$!
	soon grep -qF '|' "$SCRATCH/pictures" || { cat "$SCRATCH/faults"; return 1; }

	VFD_DISPLAY=$(printed_name display)
	# shellcheck disable=SC2034
	FIFO=$(printed_name fifo) LOG=$(printed_name append) PTY=$(printed_name pty)
	export VFD_DISPLAY
}

end_simulation()
{
	# shellcheck disable=SC2046 # one word for each job
	kill $(jobs -p) 2>/dev/null || :
	wait
	rm -rf "$SCRATCH"
}

printed_name()
{
	awk -v kind="$1" '$1 == kind { print $2 }' "$SCRATCH/pictures"
}

# The last picture, without the model's name: "100%|ROW|ROW"; and the faults, if there were any.
glass()
{
	sed -n '$s/^[^,]*, //p' "$SCRATCH/pictures"
	cat "$SCRATCH/faults"
}

# A picture takes a moment to be read, so call these two through "soon".
glass_is()
{
	local seen

	seen=$(glass)
	[ "$seen" = "$1" ] || { echo "the glass is '$seen', not '$1'"; return 1; }
}

glass_matches()
{
	[[ $(glass) =~ $1 ]] || { echo "the glass is '$(glass)', not like '$1'"; return 1; }
}

# is_asleep PID: none of its threads runs for half a second.
is_asleep()
{
	local before

	before=$(grep -h ctxt_switches /proc/"$1"/task/*/status; cut -d' ' -f14,15 /proc/"$1"/stat)
	sleep 0.5
	same "$before" \
	     "$(grep -h ctxt_switches /proc/"$1"/task/*/status; cut -d' ' -f14,15 /proc/"$1"/stat)"
}
