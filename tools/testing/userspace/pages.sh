# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# vfdctl on a display that it shares with other programs.

page_is()
{
	vfdctl set page="$1"
	soon glass_is "100%|$2"
}

pages_and_alerts()
{
	simulate 20t202da1j,page_ms=0
	vfdctl print Radio
	vfdctl print --page 3 --align right Rain
	vfdctl bar --page 3 50
	page_is 1 "Radio|"
	page_is next "                Rain|██████████"

	vfdctl print --alert 2 "Disk 2 failed"
	vfdctl print --popup 3600000 Volume
	soon glass_is "100%|Volume|"
	vfdctl clear --popup
	soon glass_is "100%|Disk 2 failed|"
	vfdctl clear --alert 2
	vfdctl clear --page 3
	soon glass_is "100%|Radio|"

	vfdctl print --alert 1 --for 1 Door
	soon grep -F "|Door|" "$SCRATCH/pictures"
	soon glass_is "100%|Radio|"
	vfdctl print --alert 4 four
	vfdctl clear --all
	soon glass_is "100%||"
}

wrong_places()
{
	simulate 20t202da1j
	fails 2 "--page cannot be '9'; it takes 1 to 8" vfdctl print --page 9 a
	fails 2 "--alert cannot be '0'" vfdctl print --alert 0 a
	fails 2 "the last page cannot be '2'" vfdctl print --page 3-2 a
	fails 2 "only one of --page, --alert and --popup" vfdctl print --page 1 --alert 1 a
	fails 2 "leave out --for" vfdctl print --popup 5 --for 5 a
	fails 2 "one of: scroll cut mask" vfdctl print --fit shrink a
	glass_is "100%||"
}

spreading()
{
	simulate 20t202da1j,page_ms=0
	vfdctl print --page 5 kept
	vfdctl print --wrap --page 2-4 "It was a bright cold day in April, and the clocks were striking"
	page_is 2 "It was a bright cold|day in April, and"
	page_is next "the clocks were|striking"
	page_is next "kept|"

	vfdctl print --wrap --page 2-4 Short
	page_is 3 "kept|"
	seq 6 | vfdctl print --page 2-3
	page_is 3 "3|4   5   6"
	seq 99 | fails 0 "only the beginning" vfdctl print --page 2-3
}

# killed_leaves_nothing ARGUMENT...: its input stays open.
killed_leaves_nothing()
{
	simulate 20t202da1j
	vfdctl print Radio
	mkfifo "$SCRATCH/input"
	vfdctl "$@" <>"$SCRATCH/input" >/dev/null &
	echo 50 >"$SCRATCH/input"
	soon eval '! glass_is "100%|Radio|"'
	kill -9 $!
	soon glass_is "100%|Radio|"
}

fitting()
{
	simulate 20t202da1j
	vfdctl print -r 1 --width 6 --fit mask -a right 1234.50
	vfdctl print -r 2 --width 6 --fit cut 1234.50
	soon glass_is "100%|######|1234.5"
}

steps()
{
	local step

	simulate 20t202da1j
	for step in 50%:50 +10:60 -25:35 -99:0 +5%:5 +999:100; do
		vfdctl set "brightness=${step%:*}"
		same "${step#*:}" "$(vfdctl get brightness)"
	done
	fails 2 "it takes 0 to 100" vfdctl set brightness=101%
}

chart_spares_others()
{
	local chart

	simulate 20s207da4
	mkfifo "$SCRATCH/input"
	vfdctl chart <>"$SCRATCH/input" >/dev/null &
	chart=$!
	soon glass_matches 20:
	same utf-8 "$(vfdctl get encoding)"
	vfdctl print Żółw
	kill -9 $chart
	soon glass_is "100%|Żółw|"
	soon eval 'vfdctl get font | grep -x auto'
}

check "--page, --alert, --for, and clear for each" pages_and_alerts
check "a wrong place is named, and nothing is written" wrong_places
check "print --page 2-4 spreads a text, and blanks the pages that it does not need" spreading
for command in "print --follow --alert 1" "bar - --alert 2" "clock --alert 3" \
	       "print --hold --alert 4 held" "check /dev/null"; do
	# shellcheck disable=SC2086
	check "vfdctl $command leaves nothing after kill -9" killed_leaves_nothing $command
done
check "--fit" fitting
check "set brightness takes steps and percentages" steps
check "chart leaves the encoding alone, and puts the font back after kill -9" chart_spares_others
