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
