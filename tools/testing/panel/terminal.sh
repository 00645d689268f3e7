# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Running a command in a terminal of its own, beside the simulator.

# shellcheck disable=SC2034 # for the callers
UP=$'\e[A' DOWN=$'\e[B' RIGHT=$'\e[C' LEFT=$'\e[D' ENTER=$'\r' ESC=$'\e'

# start COMMAND...: it sets STARTED to the command's process.
start()
{
	rm -f "$SCRATCH"/{pid,status,typed}
	mkfifo "$SCRATCH/typed"
	exec 7<>"$SCRATCH/typed"
	cat >"$SCRATCH/run" <<-EOF
		trap : INT QUIT
		echo \$\$ >"$SCRATCH/group"
		stty -g >"$SCRATCH/modes"
		(echo \$BASHPID >"$SCRATCH/pid"; exec ${*@Q}) >"$SCRATCH/printed" 2>"$SCRATCH/errors"
		status=\$?
		stty -g | cmp - "$SCRATCH/modes" >>"$SCRATCH/errors"
		echo \$status >"$SCRATCH/status"
	EOF
	SHELL=/bin/sh env --default-signal script -qc "exec bash $SCRATCH/run" /dev/null \
		<&7 >/dev/null &
	TERMINAL=$!
	trap 'end_terminal 2>/dev/null' EXIT
	soon test -s "$SCRATCH/pid"
	STARTED=$(<"$SCRATCH/pid")
}

# The command is killed before its terminal. A hang-up would send it SIGCONT, after which the leak
# check at its exit can spin for ever. And at SIGTERM, script would wait for two seconds.
end_terminal()
{
	[ -s "$SCRATCH/status" ] || kill -9 -- "-$(<"$SCRATCH/group")" "$TERMINAL" || :
	end_simulation
}

press()
{
	printf %s "$@" >&7
}

# press_unseen KEY: one that changes nothing on the glass. Wait until the command has taken it.
press_unseen()
{
	local switches

	soon is_asleep "$STARTED"
	switches=$(grep ^voluntary_ctxt "/proc/$STARTED/status")
	press "$1"
	soon refused '' grep -x "$switches" "/proc/$STARTED/status"
	soon is_asleep "$STARTED"
}

# ends STATUS [PRINTED]: with no message, and with the terminal's modes as they were.
ends()
{
	soon test -s "$SCRATCH/status"
	same "$1:${2-}" "$(<"$SCRATCH/status"):$(cat "$SCRATCH"/{printed,errors})"
}

# sees ROWS: the glass comes to show them, at any brightness.
sees()
{
	soon glass_has_rows "$1"
}

glass_has_rows()
{
	local seen

	seen=$(glass)
	[ "${seen#*|}" = "$1" ] || { echo "the glass is '$seen', not '$1'"; return 1; }
}

# reads_keys: the command has put the terminal into the mode in which it reads single keys.
reads_keys()
{
	stty -a -F "/proc/$STARTED/fd/0" | grep -e -icanon
}
