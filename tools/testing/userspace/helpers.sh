# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# For tests in shell, on the host or in the guest. They need tap.sh.

# plug MODEL BAUD: a virtual module on the pty $TTY, until unplug or the test's end.
plug()
{
	coproc MODULE { pty-module "$@"; }
	# shellcheck disable=SC2034 # for the caller
	read -r TTY <&"${MODULE[0]}"
}

unplug()
{
	local fd=${MODULE[1]}

	exec {fd}>&-
}

# module_has QUESTION ANSWER: see pty-module.c.
module_has()
{
	local answer

	echo "$1" >&"${MODULE[1]}"
	IFS= read -r answer <&"${MODULE[0]}"
	[ "$answer" = "$2" ] || { echo "$1: wanted '$2', got '$answer'"; return 1; }
}

# soon COMMAND...: it must come to succeed.
soon()
{
	local tries

	for ((tries = 0; tries < 200; tries++)); do
		! "$@" >/dev/null 2>&1 || return 0
		sleep 0.1
	done
	"$@"
}

# fails STATUS PATTERN COMMAND...: with that status, and a message that matches.
fails()
{
	local wanted=$1 pattern=$2 output status=0
	shift 2

	output=$("$@" 2>&1) || status=$?
	[[ $status = "$wanted" && $output =~ $pattern ]] ||
		{ echo "$*: status $status, not $wanted, or no '$pattern' in: $output"; return 1; }
}

# ends_with STATUS PID
ends_with()
{
	local status=0

	wait "$2" || status=$?
	[ $status = "$1" ] || { echo "it ended with status $status, not $1"; return 1; }
}

# A test that fails must leave nothing running that would hold its output open.
end_jobs_at_exit()
{
	trap 'kill $(jobs -p) 2>/dev/null || :' EXIT
}
