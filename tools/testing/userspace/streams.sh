# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# vfdctl when its input, its output, its memory or its display lets it down.

closed_descriptors()
{
	on_pty
	fails 2 '^$' sh -c 'vfdctl set --hold brightness=500 2>&-'
	fails 1 "cannot write the output" sh -c 'vfdctl get >&-'
	fails 2 "cannot read .*Bad file" sh -c 'vfdctl print <&-'
	fails 2 "cannot read .*Bad file" sh -c 'vfdctl print --follow <&-'
	module_has text "|"

	vfdctl print alone <&- >&- 2>&-
	module_has text "alone|"
}

unreadable_streams()
{
	local command encoding

	on_pty
	for command in "print --follow" "print --follow --row 1" "bar -"; do
		read -ra command <<<"$command"
		fails 2 "cannot read .*Is a directory" vfdctl "${command[@]}" </
		for encoding in UTF-16 UTF-16LE UTF-16BE UTF-32; do
			printf '10\n20\n' | iconv -t $encoding >"$WORK/wide"
			fails 2 "is .*${encoding%?E}.*iconv" vfdctl "${command[@]}" <"$WORK/wide"
		done
	done
	module_has text "|"
	fails 2 "cannot read .*Is a directory" vfdctl chart </
}

# The room for a file is more than ASan lets a block have here.
short_of_memory()
{
	on_pty
	ASAN_OPTIONS=allocator_may_return_null=1:max_allocation_size_mb=1 \
		fails 1 "out of memory" vfdctl print -f "$HEART"
}

untidy_values()
{
	on_pty
	printf '\357\273\27710\r\n' | gives "|██" bar -
	printf '10\r20\r\032' | gives "|████" bar -

	printf '10\nN/A\n\0335\n50\n' | fails 0 "line 2: .*'N/A'.*line 3: .*'␛5'" vfdctl bar -
	module_has text "|██████████"
	echo N/A | fails 2 "line 1: .*'N/A'" vfdctl bar -
	printf '\0\1\2\3%.0s' {1..9} | fails 2 "binary.*data_format = ascii" vfdctl bars -
	printf '\200\311\377\250%.0s' {1..9} | fails 2 "binary.*data_format = ascii" vfdctl bars -
	printf '%09000d\n1\0002\n' 5 | fails 2 "1: it is far too long.*2: it holds a NUL" vfdctl bar -
}

# leaves_with_its_display ARGUMENT...: its input stays open, and says no more.
leaves_with_its_display()
{
	end_jobs_at_exit
	on_pty
	rm -f "$WORK/input"
	mkfifo "$WORK/input"
	vfdctl "$@" <>"$WORK/input" 2>"$WORK/errors" &
	echo 50 >"$WORK/input"
	soon module_has text "$SHOWN"
	unplug
	soon grep "is gone" "$WORK/errors"
	ends_with 3 $!
}

check "closed standard descriptors never lead to the module" closed_descriptors
check "a stream that cannot be read, or is UTF-16, is an error" unreadable_streams
check "a text that does not fit in memory is an error" short_of_memory
check "bar - takes a byte-order mark, and goes on after a bad line" untidy_values
SHOWN="held|" check "--hold ends when its display has gone" leaves_with_its_display print --hold held
SHOWN="50|" check "so does a command that waits for a line" leaves_with_its_display print --follow
