# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The pictures and the hi-fi recipe of docs/menu.md. With $RENEW set, the pictures are drawn anew
# instead of being compared.

# shellcheck source=tools/testing/userspace/mpd.sh
. "$TOP/tools/testing/userspace/mpd.sh"

# drawing MODEL ROWS OPTION...: print the dots of a menu, once it shows those rows.
drawing()
(
	simulate "$1,scroll_step_ms=0"
	start vfdctl menu "${@:3}"
	sees "$2" >&2
	awk '/^┌/ { last = "" } { last = last $0 "\n" } END { printf "%s", last }' "$SCRATCH/output"
)

lists()
{
	local menu=(--title Stations --selected Jazz "BBC Radio 3" Jazz "Radio Kraków" "Ö1" Soul)

	drawing hd44780,size=20x4 "Stations         2/5|  BBC Radio 3|▶ Jazz|  Radio Kraków" "${menu[@]}"
	drawing 20t202da1j "  BBC Radio 3|▶ Jazz             ↓" "${menu[@]:2}"
	drawing hd44780,size=16x2 "Stations     2/5|▶ Jazz" "${menu[@]}"
	drawing 12ss42da1 "▶Jazz      ↕" "${menu[@]}"
	drawing 8-md-06inkm "▶Jazz" "${menu[@]}"
}

numbers()
{
	local menu=(--title Volume --range 0:100:5 --selected 50)

	drawing hd44780,size=20x4 "       Volume|         50|██████████|0                100" "${menu[@]}"
	drawing hd44780,size=16x2 "Volume        50|████████" "${menu[@]}"
	drawing 12ss42da1 "Volume    50" "${menu[@]}"
}

# is_pictured FUNCTION
is_pictured()
{
	local picture=$TOP/docs/menu/$1.svg drawn

	drawn=$("$1")
	drawn=$("$TOP/tools/testing/userspace/as-svg" <<<"$drawn")
	[ -z "${RENEW-}" ] || install -D -m 644 /dev/stdin "$picture" <<<"$drawn"
	cmp - "$picture" <<<"$drawn" || { echo "run RENEW=1 tools/testing/suites/panel"; return 1; }
}

# Each station is ten minutes of silence.
start_mpd()
{
	local station

	mkdir "$SCRATCH"/{music,playlists}
	for station in Jazz "-Rock & \$(roll)"; do
		{ printf '.snd\0\0\0\30\0\111\76\0\0\0\0\2\0\0\37\100\0\0\0\1'
		  head -c 4800000 /dev/zero; } >"$SCRATCH/music/${station:1:4}.au"
		echo "${station:1:4}.au" >"$SCRATCH/playlists/$station.m3u"
	done
	run_mpd
}

has_no_child()
{
	test -z "$(<"/proc/$STARTED/task/$STARTED/children")"
}

open_hi_fi()
{
	soon has_no_child
	soon reads_keys
	press "$ENTER"
	sees "Hi-fi            1/3|▶ Volume"
}

hi_fi()
{
	simulate 20t202da1j
	start_mpd
	mpc -q volume 40
	"$TOP/userspace/examples/now-playing" &
	soon glass_matches '\|⏸ Stopped'
	start vfdctl keys -- "$TOP/userspace/examples/hi-fi"

	open_hi_fi
	press "$RIGHT" "$ENTER"
	sees "Stations         1/2|▶ -Rock & \$(roll)"
	press "$ESC"
	sees "Hi-fi            2/3|▶ Stations"
	press "$ENTER"
	sees "Stations         1/2|▶ -Rock & \$(roll)"
	press "$ENTER"
	soon glass_matches '\|▶ Rock.au +0:[0-9]{2}\|'

	open_hi_fi
	press "$RIGHT" "$RIGHT" "$ENTER"
	soon glass_matches '\|⏸ Rock.au'

	open_hi_fi
	press "$ENTER"
	sees "Volume            40|████████"
	press "$RIGHT" "$RIGHT" "$ENTER"
	soon has_no_child
	same "50%" "$(mpc status '%volume%' | xargs)"
}

# I2C takes 0 to 3, SPI0 with its first chip select 8 to 11, the UART 14 and 15, and I2S 18 to 21.
pins_are_free()
{
	local page=$TOP/docs/menu.md lines pins taken

	lines=$(grep -E '^dtoverlay=(rotary-encoder|gpio-key),' "$page")
	mapfile -t pins < <(grep -oP ',(pin_a|pin_b|gpio)=\K\d+' <<<"$lines")
	same 3 "$(printf '%s\n' "${pins[@]}" | sort -u | wc -l)"

	taken=$(grep -ohP '<&gpio \K\d+' "$TOP"/dt-bindings/overlays/*.dts
		printf '%s\n' {0..3} {8..11} 14 15 {18..21})
	same "" "$(printf '%s\n' "${pins[@]}" | grep -xFe "$taken")"

	# The overlays name their devices after the first pin, in hexadecimal.
	grep -F "$(printf 'platform-rotary@%x-event' "${pins[0]}")" "$page"
	grep -F "$(printf 'platform-button@%x-event' "${pins[2]}")" "$page"
	grep ",keycode=$(awk '$2 == "KEY_ENTER" { print $3 }' \
		/usr/include/linux/input-event-codes.h)\b" <<<"$lines"
}

check "the lists look as pictured, from 20x4 to 8x1" is_pictured lists
check "so do the numbers" is_pictured numbers
check "the hi-fi tunes, pauses and sets the volume of a real mpd" hi_fi
check "its pins clash with no overlay's defaults, nor with I2C, I2S or the UART" pins_are_free
