# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# vfdctl menu and vfdctl keys, with the terminal's keys, on the simulator.

chooses()
{
	simulate 20t202da1j
	vfdctl print Page
	start vfdctl menu Radio Volume Reboot
	sees "▶ Radio|  Volume           ↓"
	press "$UP" "$DOWN"
	sees "  Radio|▶ Volume           ↓"
	press "$RIGHT" $'\eOB' $'\e[1;2B' x $'\e[3~'
	sees "  Volume           ↑|▶ Reboot"
	press "$LEFT" "$ENTER"
	ends 0 Volume
	sees "Page|"
}

backs_out()
{
	local way

	simulate 20t202da1j
	for way in "$ESC" $'\x7f' $'\x04' $'\x03' $'\x1c' TERM HUP; do
		start vfdctl menu --title "${way@Q}" a
		soon glass_matches '\|▶ a$'
		if [[ $way = [A-Z]* ]]; then kill "-$way" "$STARTED"; else press "$way"; fi
		ends 5
		sees "|"
	done
	start vfdctl menu --timeout 1 a
	ends 5
}

killed()
{
	simulate 20t202da1j,brightness=0
	vfdctl print Page
	start vfdctl menu a b
	soon glass_is "25%|▶ a|  b"
	kill -9 "$STARTED"
	soon glass_matches '^dark'
	vfdctl set brightness=100
	sees "Page|"
}

gives_way()
{
	simulate 20t202da1j
	start vfdctl menu --timeout 0 a b
	sees "▶ a|  b"
	vfdctl print --alert 1 Fire
	sees "Fire|"
	press "$ENTER"
	sees "▶ a|  b"
	vfdctl print --popup 600000 Door
	sees "Door|"
	press "$DOWN"
	sees "▶ a|  b"
	vfdctl print --popup 600000 --row 1 Bell
	sees "Bell|  b"
	press "$ENTER"
	sees "▶ a|  b"
	vfdctl print --alert 2 Flood
	sees "Flood|"
	press "$ESC"
	sees "▶ a|  b"
	press "$DOWN" "$ENTER"
	ends 0 b
	soon glass_matches 'Fire|Flood'
}

is()
{
	same "$2" "$(vfdctl get "$1")"
}

menu_wakes()
{
	simulate 20t202da1j,idle_timeout_s=2,idle_action=blank
	start vfdctl menu a b
	soon reads_keys
	soon is showing popup
	soon is idle 1
	press "$ENTER"
	sees "▶ a|  b"
	vfdctl set idle_timeout_s=0
	press "$DOWN" "$ENTER"
	ends 0 b
}

# dark_menu MODEL
dark_menu()
{
	simulate "$1"
	printf 'Page\e[Ld\e[L-' >"$FIFO"
	soon is actual_brightness 0
	start vfdctl menu --timeout 0 a b
	soon glass_is "100%|▶ a|  b"

	vfdctl set brightness=0
	is actual_brightness 0
	press "$ENTER"
	soon glass_matches '^[1-9][0-9]*%\|▶ a\|  b$'

	vfdctl set test=all-on
	press_unseen "$ENTER"
	vfdctl set test=off
	press "$DOWN" "$ENTER"
	ends 0 b
	is brightness 0
}

long_item()
{
	simulate 20t202da1j,scroll_step_ms=50,scroll_pause_ms=50
	start vfdctl menu "The first item is long, and ends here" "The second is a long one too"
	soon grep -F "ends here|  The second is a lo" "$SCRATCH/pictures"
	press "$ENTER"
	ends 0 "The first item is long, and ends here"
}

outside_text()
{
	local items before i

	mapfile -d '' items < <("$TOP/tools/testing/userspace/outside-text" 1 20)
	simulate hd44780,size=20x4,scroll_step_ms=0
	vfdctl print Page
	before=$(vfdctl get --settings)
	start vfdctl menu --title $'\e[3yTi\e[2Jtle\nrow' -- "${items[@]}"
	for ((i = 1; i <= ${#items[@]}; i++)); do
		soon glass_matches "^100%\|Title row +$i/20\|"
		same 1 "$(glass | grep -o '|▶' | wc -l)"
		press "$DOWN"
	done
	press "$ENTER"
	soon test -s "$SCRATCH/status"
	printf '%s\n' "${items[-1]}" | cmp - "$SCRATCH/printed"
	sees "Page|||"
	same "$before" "$(vfdctl get --settings)"
}

many_items()
{
	simulate 20t202da1j
	start sh -c 'seq -f "Song %g" 10000 | vfdctl menu --title Songs --selected "Song 9000"'
	sees "Songs     9000/10000|▶ Song 9000"
	for _ in {1..500}; do press "$DOWN"; done
	press "$ENTER"
	ends 0 "Song 9500"
}

saved_files()
{
	local file

	simulate 20t202da1j
	cd "$SCRATCH" || return
	printf '\xef\xbb\xbfJazz\r\n\r\nŻółć  \r\n \r\n' >windows
	printf 'Jazz\rŻółć' >mac
	printf 'Jazz\r\nŻółć\r\n' | iconv -f UTF-8 -t UTF-16 >utf-16
	for file in windows mac utf-16; do
		start vfdctl menu --file $file --title $file --selected 2
		soon glass_matches "\|$file +2/2\|▶ Żółć$"
		press "$ENTER"
		ends 0 Żółć
	done
}

# gives NUMBER KEYS OPTION...
gives()
{
	start vfdctl menu "${@:3}"
	soon is showing popup
	press "$2" "$ENTER"
	ends 0 "$1"
}

ranges()
{
	simulate 20t202da1j
	start vfdctl menu --title Volume --range 0:100:5 --selected 43
	sees "Volume            45|█████████"
	press "$RIGHT"
	sees "Volume            50|██████████"
	press "$ENTER"
	ends 0 50

	gives -10 "$LEFT" --range -10:10
	gives 9 "$RIGHT$RIGHT" --range 0:10:3 --selected 10
	gives 0.0 "$RIGHT" --range -0.5:0.5:0.5
	gives 87.7 "$RIGHT$RIGHT" --range 87.5:108:0.1
	gives 7 "$RIGHT" --range 7:7
	gives 999999999 "$RIGHT" --range -999999999:999999999 --selected 999999998
	gives 2 "" --selected 2 2 1
}

title_on_one_row()
{
	simulate 8-md-06inkm,scroll_step_ms=0,scroll_pause_ms=600000
	start vfdctl menu --title 'Reboot now?' Yes No
	sees "Reboot n"
	press "$ENTER"
	sees "▶Yes"
	press "$DOWN" "$ENTER"
	ends 0 No

	start vfdctl menu --title 'Reboot?' Yes No
	sees "▶Yes"
	grep -F '|Reboot?' "$SCRATCH/pictures"
}

display_goes()
{
	simulate 20t202da1j
	start vfdctl menu a
	sees "▶ a|"
	kill "$SIMULATOR"
	soon test -s "$SCRATCH/status"
	same 3 "$(<"$SCRATCH/status")"
	same 1 "$(wc -l <"$SCRATCH/errors")"
}

wrong_input()
{
	local range

	simulate 20t202da1j
	for range in 5 1: a:b 1:2:3:4 0:1:0.0001 1:9999999999 0,5:3; do
		fails 2 "takes MIN:MAX or" vfdctl menu --range $range
	done
	fails 2 "MAX must not be below MIN" vfdctl menu --range 2:1
	fails 2 "STEP must be above 0" vfdctl menu --range 1:2:0
	fails 2 "a number within --range" vfdctl menu --range 1:5 --selected 6
	fails 2 "takes an item, or a position from 1 to 2" vfdctl menu --selected 3 a b
	fails 2 "only one of" vfdctl menu --range 1:5 a
	fails 2 "takes 0 to 86400" vfdctl menu --timeout -1 a
	fails 2 "the input has no items" vfdctl menu <<<" "
	fails 2 "cannot read $SCRATCH/none" vfdctl menu --file "$SCRATCH/none"
	fails 2 "no terminal" setsid -w vfdctl menu a </dev/null
	fails 2 "no terminal" setsid -w vfdctl keys </dev/null
	fails 2 "/dev/null is not an input device" vfdctl menu --keys /dev/null a
	fails 2 "not an input device; put -- before a command" vfdctl keys /bin/true
	fails 2 "$SCRATCH/none is not an input device" vfdctl keys "$SCRATCH/none"
	VFD_KEYS=" /dev/null" fails 2 "^vfdctl: /dev/null is not" vfdctl menu a
	is showing "page 1"
}

three_pages()
{
	simulate 20t202da1j,page_ms=0
	vfdctl print --page 1 One
	vfdctl print --page 2 Two
	vfdctl print --page 5 Five
}

keys_turn_pages()
{
	three_pages
	start vfdctl keys
	soon reads_keys
	press "$RIGHT"
	sees "Two|"
	press "$ENTER" "$UP" "$LEFT"
	sees "Five|"
	soon is_asleep "$STARTED"

	vfdctl set idle_timeout_s=2
	soon is idle 1
	press "$DOWN"
	soon glass_is "100%|Five|"
	kill "$STARTED"
	ends 0
}

keys_run_a_menu()
{
	local display

	three_pages
	display=$VFD_DISPLAY
	vfdctl print --alert 3 Fire
	# shellcheck disable=SC2016 # no shell must see the last word
	start env -u VFD_DISPLAY VFD_KEYS=/dev/null vfdctl keys --display "$display" -- \
		vfdctl menu a '$(b)'
	soon reads_keys
	press "$ENTER"
	sees "One|"
	press "$ENTER"
	sees "▶ a|  \$(b)"
	press "$DOWN" "$ENTER"
	sees "One|"
	soon is_asleep "$STARTED"
	press "$DOWN"
	sees "Two|"

	press "$ENTER"
	sees "▶ a|  \$(b)"
	kill "$STARTED"
	ends 0 "\$(b)"
	sees "Two|"
}

keys_outlast_a_wrong_command()
{
	three_pages
	start vfdctl keys -- no-such-command
	soon reads_keys
	press "$ENTER"
	soon grep "cannot run no-such-command: No such file" "$SCRATCH/errors"
	press "$DOWN"
	sees "Two|"
}

check "menu prints the item that the arrows select, and uncovers the page" chooses
check "Esc, a signal and the timeout give status 5, and the terminal its modes" backs_out
check "a menu lights a dark display, and kill -9 leaves nothing of it" killed
check "a key on a covered menu only brings it back" gives_way
check "a key on an idle menu only wakes it" menu_wakes
check "nothing is chosen on a menu that has gone dark or is under a test" dark_menu 20t202da1j
check "the same holds on an LCD" dark_menu hd44780,size=16x2
check "the selected item scrolls" long_item
check "items and titles are outside text, and are printed as they came" outside_text
check "10,000 items come from a pipe, and no step is lost" many_items
check "--file takes a file as people save it" saved_files
check "--range asks for a number" ranges
check "on one row the title comes first, and Enter cannot choose under it" title_on_one_row
check "menu ends with status 3 when its display goes" display_goes
check "wrong input is refused with its cause" wrong_input
check "keys turns the pages, sleeps, and only wakes an idle display" keys_turn_pages
check "Enter dismisses the alert, or else runs the command" keys_run_a_menu
check "keys outlasts a command that is missing" keys_outlast_a_wrong_command
