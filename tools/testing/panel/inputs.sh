# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Input devices in a guest, made by fake-input.

# shellcheck disable=SC2034 # for the callers
declare -A NODE INPUT_PID

# plug_input NAME[@SOCKET] [EV_REP | CODE]...: it sets NODE[NAME[@SOCKET]] to the device's node.
# Devices of one NAME differ only in their socket.
plug_input()
{
	local fifo=/tmp/input-$1

	rm -f "$fifo" "$fifo.node"
	mkfifo "$fifo" "$fifo.node"
	fake-input "${1%@*}" "usb-${1#*@}/input0" "${@:2}" <>"$fifo" >"$fifo.node" &
	INPUT_PID[$1]=$!
	read -r "NODE[$1]" <"$fifo.node"
}

pull_input()
{
	kill "${INPUT_PID[$1]}"
	wait "${INPUT_PID[$1]}" || :
}

# send NAME CODE VALUE [CODE VALUE]...
send()
{
	echo "${@:2}" >"/tmp/input-$1"
}

# tap NAME KEY...: press each and let it go.
tap()
{
	local key

	for key in "${@:2}"; do
		send "$1" "KEY_$key" 1 "KEY_$key" 0
	done
}

# hold NAME KEY SECONDS
hold()
{
	send "$1" "KEY_$2" 1
	sleep "$3"
	send "$1" "KEY_$2" 0
}
