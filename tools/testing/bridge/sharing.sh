# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# A bridge beside the user and other programs. Part of the suite "bridge".

# The till's bytes for the lowest brightness, and for each other setting that it has.
DIM='\x1fX\1' DARK='\x1fE\xff' FLASHING='\x1fE\1' MARKS='\x1f#\1\0' CURSOR='\x1fC\1'

# Its page must keep its turn through each clear, and so show many totals running.
clears_and_then_writes()
{
	local n=0

	bridge escpos 20t202da1j,page_ms=2000 --page 3
	vfdctl print --page 2 Radio
	while :; do
		printf '\f'
		sleep 0.05
		printf 'Total %s' $((++n))
		sleep 0.1
	done >"$LINK" &
	soon eval "cut -d'|' -f2 '$SCRATCH/pictures' | xargs | grep -E '(Total [0-9]+ ?){5}'"
}

# keeps_to_its_page PROTOCOL MODEL BYTES PICTURE: the bytes change a setting.
keeps_to_its_page()
{
	bridge "$1" "$2,page_ms=0" --page 2
	vfdctl get --settings >"$SCRATCH/before"
	draws "Total$3" "$4"
	same "$(grep -v '^page=' "$SCRATCH/before")" "$(vfdctl get --settings | grep -v '^page=')"

	vfdctl print --alert 1 Fire
	stays "100%|Fire|"
	vfdctl clear --alert 1
	soon glass_is "$4"
	vfdctl print Radio
	vfdctl set page=1
	stays "100%|Radio|"
}

marks_keep_to_their_page()
{
	bridge escpos 20l203da13,page_ms=0 --page 2
	draws "Total$MARKS" "100%|Total|"
	soon marks_are 11111111111111111111
	same "" "$(vfdctl get marks)"
	vfdctl print --alert 1 Fire
	soon glass_is "100%|Fire|"
	soon marks_are 00000000000000000000
}

blinking_keeps_to_its_page()
{
	bridge escpos 20t202da1j --page 2
	# shellcheck disable=SC2059
	printf "Total$FLASHING" >"$LINK"
	soon grep ', dark|' "$SCRATCH/pictures"
	same 0 "$(vfdctl get blink_ms)"
	vfdctl print --alert 1 Fire
	stays "100%|Fire|"
}

# without_a_client PROTOCOL SIGNAL STATUS
without_a_client()
{
	bridge "$1" 20t202da1j,brightness=0
	soon is_asleep "$BRIDGE"
	kill "-$2" "$BRIDGE"
	ends_with "$3" "$BRIDGE"
	soon test ! -L "$LINK"
	same "0 0" "$(vfdctl get brightness actual_brightness | xargs)"
}

# user_wins PROTOCOL BYTES: they ask for 25%, and LCDd repeats them in every frame.
user_wins()
{
	bridge "$1" 20t202da1j
	draws "a$2" "25%|a|"
	vfdctl set brightness=50
	draws "\fb$2" "50%|b|"
	vfdctl set cursor=on
	stop_bridge
	same "50 50 on" "$(vfdctl get brightness actual_brightness cursor | xargs)"
}

saves_only_the_users()
{
	bridge escpos 20l203da13
	vfdctl save "$SCRATCH/before"
	# shellcheck disable=SC2059
	printf "a$DIM$MARKS$CURSOR$FLASHING" >"$LINK"
	soon grep ', 40%|a' "$SCRATCH/pictures"
	soon grep ', dark|' "$SCRATCH/pictures"
	vfdctl save "$SCRATCH/after"
	diff "$SCRATCH/before" "$SCRATCH/after"
}

# own_glyphs PROTOCOL BYTES: they draw a box with the client's first glyph.
own_glyphs()
{
	local box='<1f11111511111f>' stairs='<01020304050607>'

	bridge "$1" 20t202da1j,page_ms=0 --page 2
	printf '\e[LG001020304050607;\xee\x80\x80\n' >"$FIFO"
	soon glass_is "100%|$stairs|"
	# shellcheck disable=SC2059
	printf "$2" >"$LINK"
	soon eval "vfdctl set page=2; glass_is '100%|$box|'"

	vfdctl set page=1
	soon glass_is "100%|$stairs|"
	printf '\e[LG007060504030201;\xee\x80\x80\n' >"$FIFO"
	soon glass_is "100%|<07060504030201>|"
	vfdctl set page=2
	soon glass_is "100%|$box|"
}

# backlight PROTOCOL OFF ON: the bytes for 25% or less, and for the least that is more.
backlight()
{
	bridge "$1" hd44780
	draws "a$2" "100%, light off|a|"
	draws "$3" "100%|a|"
	draws "$2" "100%, light off|a|"
	stop_bridge
	soon glass_is "100%|a|"
}

check "a till that clears, and sends its total 50 ms later, gets its turn" clears_and_then_writes
check "escpos: display off hides no alert or other page" \
	keeps_to_its_page escpos 20t202da1j "$DARK" "dark||"
check "matrix-orbital: display off hides no alert or other page" \
	keeps_to_its_page matrix-orbital 20t202da1j '\xfeF' "dark||"
check "matrix-orbital: on an LCD, display off hides no alert or other page" \
	keeps_to_its_page matrix-orbital hd44780 '\xfeF' "dark||"
check "escpos: brightness and the cursor keep to their page" \
	keeps_to_its_page escpos 20t202da1j "$DIM$CURSOR" "25%|Total <_>|"
check "matrix-orbital: brightness and the cursor keep to their page" \
	keeps_to_its_page matrix-orbital 20t202da1j '\xfeY\0\xfeJ' "25%|Total <_>|"
check "escpos: marks keep to their page" marks_keep_to_their_page
check "escpos: blinking keeps to its page" blinking_keeps_to_its_page
check "a bridge with no client leaves a dark display dark" without_a_client escpos TERM 0
check "a killed bridge with no client leaves it dark too" without_a_client matrix-orbital KILL 137
check "escpos: what the user sets meanwhile holds, and stays" user_wins escpos "$DIM"
check "matrix-orbital: what the user sets meanwhile holds, and stays" \
	user_wins matrix-orbital '\xfe\x99\x3f'
check "save stores nothing that a till has set" saves_only_the_users
check "escpos: the client's glyphs are its own" own_glyphs escpos '\e&\1AA\5\x7f\x41\x49\x41\x7f\e%%\1A'
check "matrix-orbital: the client's glyphs are its own" \
	own_glyphs matrix-orbital '\xfeN\0\x1f\x11\x11\x15\x11\x11\x1f\0\0'
check "escpos: the lowest step puts an LCD's backlight out" backlight escpos "$DIM" '\x1fX\2'
check "matrix-orbital: 25% puts an LCD's backlight out" \
	backlight matrix-orbital '\xfe\x99\x3f' '\xfe\x99\x40'
check "matrix-orbital: the lowest level puts an LCD's backlight out" \
	backlight matrix-orbital '\xfeY\0' '\xfeY\1'
