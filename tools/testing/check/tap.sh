# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# TAP output for the suites that are written in shell.

tap_count=0
tap_failed=0

# check NAME COMMAND...: one test. The command runs in a subshell that stops at
# its first failure, and what it prints is shown only then.
check()
{
	local name=$1 output status
	shift

	# Within "if" or "||", set -e would do nothing.
	set +e
	output=$(set -e; "$@" 2>&1)
	status=$?
	set -e
	((++tap_count))
	if [ $status = 0 ]; then
		echo "ok $tap_count $name"
	else
		echo "not ok $tap_count $name"
		tail -n 40 <<<"$output" | sed 's/^/# /'
		tap_failed=1
	fi
}

# relay COMMAND...: take its TAP lines into this suite's count. If it fails
# without a "not ok", as in a crash, that is one more.
relay()
{
	local output line status=0 explained=

	output=$("$@" 2>&1) || status=$?
	while IFS= read -r line; do
		if [[ $line =~ ^(not )?ok\ [0-9]+\ (.*) ]]; then
			echo "${BASH_REMATCH[1]}ok $((++tap_count)) ${BASH_REMATCH[2]}"
			explained+=${BASH_REMATCH[1]}
		elif [[ $line != 1..* ]]; then
			echo "# ${line#\# }"
		fi
	done <<<"$output"

	[ $status = 0 ] && [ -z "$explained" ] && return
	[ -n "$explained" ] || echo "not ok $((++tap_count)) ${1##*/} ended with status $status"
	tap_failed=1
}

finish()
{
	echo "1..$tap_count"
	return $tap_failed
}

# same WANTED GOT
same()
{
	diff -u --label wanted --label got <(echo "$1") <(echo "$2")
}

# silent COMMAND...: it must succeed and print nothing.
silent()
{
	local output

	output=$("$@" 2>&1) || output+=$'\n'"exit status $?"
	same "" "$output"
}

# refused PATTERN COMMAND...: it must fail, with a message that matches.
refused()
{
	local pattern=$1 output
	shift

	if output=$("$@" 2>&1); then
		echo "it succeeded: $output"
		return 1
	fi
	echo "$output"
	grep -qE -- "$pattern" <<<"$output"
}
