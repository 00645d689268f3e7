# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# What users try first with vfdctl, on a 16x2.

# reads ROWS: the screen as it first shows, with | between its rows.
reads()
{
	same "$1" "$(vfdctl show | sed -n 's/ *│$//; s/^│//p' | paste -sd'|')"
}

long_alerts()
{
	simulate hd44780,scroll_step_ms=50,scroll_pause_ms=0
	vfdctl print --alert 1 'Disk 2 failed: replace it before Monday'
	reads "Disk 2 failed:|replace it befor"
	soon grep -E '\|Disk 2 failed:\|.*Monday' "$SCRATCH/pictures"

	printf '%s.service\n' one two three | vfdctl print --alert 1 --scroll
	reads "one.service|two.service   th"
	soon grep -E '\|one.service\|.*three.service' "$SCRATCH/pictures"
	seq 200 | fails 0 "a row holds 256 characters" vfdctl print --alert 1
}

rows_on_a_popup()
{
	simulate hd44780
	vfdctl print --popup 600000 --row 1 Volume
	vfdctl print --popup 600000 --row 2 40
	reads "Volume|40"
}

after_a_placed_cursor()
{
	simulate hd44780
	vfdctl print $'Old text\nand more'
	printf '\e[2;3H' >"$FIFO"
	sleep 0.2
	vfdctl print NEW
	reads "NEW|"
}

# A busy machine may take longer than the glass waits, so one steady pair is enough.
clear_and_print_are_steady()
{
	local before

	before=$(wc -l <"$SCRATCH/pictures")
	vfdctl clear && vfdctl print "Frame $((++frame))" && soon glass_is "100%|Frame $frame|" &&
		! tail -n "+$((before + 1))" "$SCRATCH/pictures" | grep -v Frame
}

clear_then_print()
{
	local frame=0

	simulate hd44780
	vfdctl print "Frame 0"
	soon glass_is "100%|Frame 0|"
	soon clear_and_print_are_steady
}

timed_stream()
{
	simulate hd44780
	echo Hello | vfdctl print --follow --for 600
	reads "Hello|"
	fails 2 "it takes a whole number" vfdctl print --for 0.5 a
}

timed_row()
{
	simulate hd44780
	vfdctl print --row 1 Kitchen
	vfdctl print --row 2 --for 1 Saved
	soon grep -F '|Kitchen|Saved' "$SCRATCH/pictures"
	soon glass_is "100%|Kitchen|"

	vfdctl clock --row 1 --format %S &
	vfdctl print --row 2 --for 1 Again
	soon grep -F '|Again' "$SCRATCH/pictures"
	soon glass_matches '\| +[0-9]{2}\|$'
}

# killed_clock [OPTION]...
killed_clock()
{
	simulate hd44780
	vfdctl clock "$@" --row 1 --align left --format Tick &
	soon glass_is "100%|Tick|"
	vfdctl print "$@" --row 2 Kitchen
	kill -9 $!
	soon glass_is "100%||Kitchen"
}

cursor_stays()
{
	simulate 20s401da1
	printf '\e[4HName: ' >"$FIFO"
	soon glass_matches Name:
	vfdctl print --row 1 Title
	vfdctl bar --row 2 10
	vfdctl clock --once --row 3 --align left --format Tick
	printf Ann >"$LOG"
	soon glass_is "100%|Title|██|Tick|Name: Ann"
}

# "test-process hold" shows a text with a cursor on page 1, and another on page 2.
cursor_goes()
{
	simulate hd44780,page_ms=0
	test-process hold >/dev/null &
	soon glass_matches 'Hi.*<_>'
	vfdctl print --alert 1 Fire
	soon glass_is "100%|Fire|"
	vfdctl clear --alert 1
	soon glass_matches 'Hi.*<_>'
	kill -9 $!
	vfdctl print Next
	soon glass_is "100%|Next|"
}

# big_clock_at HOUR FORMAT: the first row, in a time zone where it is half past that hour.
big_clock_at()
{
	local west=$((($(date +%s) / 60 - $1 * 60 - 30) % 1440))

	TZ=ZZZ$((west / 60)):$((west % 60)) vfdctl clock --big --once --format "$2" 2>/dev/null
	vfdctl show | sed -n 2p
}

# The colon's upper dot is there if the clock is big.
one_size_all_day()
{
	local hour

	simulate hd44780
	for hour in 9 10 13 23; do
		big_clock_at $hour %-I:%M | grep -E '█⚌█•|⚌█•|█ •|▔█•|█▔█•'
		big_clock_at $hour '%-I:%M %p' | grep -E '[0-9]:[0-9]{2} .M'
		big_clock_at $hour %l:%M%P | grep -E '[0-9]:[0-9]{2}.m'
	done
}

big_numbers()
{
	simulate hd44780
	vfdctl print --big 21.5°C
	soon glass_is "100%|⚌⚌█ ▔█    █⚌⚌ •|█▂▂ ▂█▂ ▂ ▂▂█  C"
	printf '1\n7\n' | vfdctl print --big --follow
	soon glass_is "100%|▔▔█|  █"
	vfdctl print --big −7
	soon glass_is "100%|▂▂ ▔▔█|     █"
}

oversized_files()
{
	local command

	simulate hd44780
	for command in restore "glyph 0"; do
		# shellcheck disable=SC2086 # a command and its operand
		fails 2 "over 1 MiB; this command takes only a short file" vfdctl $command /dev/zero
	done
	fails 2 "over 1 MiB; for a stream, use 'vfdctl print --follow'" vfdctl print -f /dev/zero
}

rom_codes()
{
	simulate 20t202da1j,encoding=rom
	vfdctl print $'21\xdfC \xe1\e[2J'
	vfdctl bar 10
	reads "21ﾟC ä|██"
}

check "a long alert shows its beginning, and the rest scrolls" long_alerts
check "two rows share a pop-up" rows_on_a_popup
check "print replaces the screen, though another program has just placed the cursor" \
	after_a_placed_cursor
check "vfdctl clear and then print are one update" clear_then_print
check "a stream's last line stays for its time" timed_stream
check "a timed row goes alone, also beside a clock" timed_row
check "a killed clock goes, though another program wrote beside it" killed_clock --page 2
check "so does one that was given no page" killed_clock
check "print --row, bar and clock leave another program's cursor" cursor_stays
check "a cursor keeps to its screen, and goes when its program is killed" cursor_goes
check "a big clock has one size all day" one_size_all_day
check "print --big" big_numbers
check "an oversized file gets a message that suits its command" oversized_files
check "under encoding=rom, print takes the module's codes" rom_codes
