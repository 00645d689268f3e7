# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The examples of docs/recipes.md, on the simulator. With $RENEW set, their
# pictures are drawn anew instead of being compared.

EXAMPLES=$TOP/userspace/examples

# is_pictured EXAMPLE GLASS...: its picture has these, which the simulator has drawn.
is_pictured()
{
	local picture=$TOP/docs/recipes/$1.svg glass number

	for glass in "${@:2}"; do
		number=$(grep -F '|' "$SCRATCH/pictures" | sed 's/^[^,]*, //' | grep -nxF -- "$glass")
		awk -v wanted="${number%%:*}" '/^┌/ { n++ } n == wanted' "$SCRATCH/output"
	done | "$TOP/tools/testing/userspace/as-svg" >"$SCRATCH/picture.svg"

	[ -z "${RENEW-}" ] || install -D -m 644 "$SCRATCH/picture.svg" "$picture"
	cmp "$SCRATCH/picture.svg" "$picture" ||
		{ echo "run RENEW=1 tools/testing/suites/programs"; return 1; }
}

# A pop-up may be over before a busy host lets us look.
glass_was()
{
	sed 's/^[^,]*, //' "$SCRATCH/pictures" | grep -xF -- "$1" || glass_is "$1"
}

# Ten minutes of silence, which a cue sheet gives its names.
start_mpd()
{
	mkdir "$SCRATCH/music"
	perl -e '$n = 8000 * 600; print pack("a4 V a8 V v v V V v v a4 V", "RIFF", 36 + $n,
		 "WAVEfmt ", 16, 1, 1, 8000, 8000, 1, 8, "data", $n), "\x80" x $n' \
		>"$SCRATCH/music/silence.wav"
	cat >"$SCRATCH/music/album.cue" <<-EOF
		PERFORMER "Dvořák"
		TITLE "Symphony 9"
		FILE "silence.wav" WAVE
		TRACK 01 AUDIO
		TITLE "From the New World"
		INDEX 01 00:00:00
		TRACK 02 AUDIO
		TITLE "Largo"
		INDEX 01 05:00:00
	EOF
	cat >"$SCRATCH/mpd.conf" <<-EOF
		music_directory "$SCRATCH/music"
		db_file "$SCRATCH/database"
		bind_to_address "$SCRATCH/mpd"
		zeroconf_enabled "no"
		audio_output {
			type "null"
			name "nowhere"
			mixer_type "null"
		}
	EOF
	mpd --no-daemon "$SCRATCH/mpd.conf" &
	export MPD_HOST=$SCRATCH/mpd
	soon mpc -q update --wait
	mpc -q load album.cue
}

# The time must not run away while we wait for the glass.
shows_at_1_07()
{
	mpc -q seek 1:07
	glass_was "$1"
}

now_playing()
{
	local playing="100%|▶ From the New  1:07|Dvořák - Symphony 9"
	local volume="100%|     Volume 40%|████████" script

	simulate 20t202da1j,scroll_step_ms=0
	start_mpd
	"$EXAMPLES/now-playing" "$FIFO" &
	script=$!
	soon glass_matches '^100%\|⏸ Stopped'

	mpc -q play
	soon shows_at_1_07 "$playing"
	mpc -q volume 40
	soon glass_was "$volume"
	is_pictured now-playing "$playing" "$volume"

	vfdctl set scroll_step_ms=300
	soon glass_matches '^100%\|▶ he New World  [1-4]:[0-9]{2}\|Dvořák - Symphony 9$'
	mpc -q next
	mpc -q pause
	soon glass_matches '^100%\|⏸ Largo +0:0[0-9]\|'

	kill "$(jobs -p %mpd)"
	ends_with 0 $script
	soon glass_is "100%||"
}

till()
{
	local sale="100%|Crème brûlée    8.09|Total          11.59" keys

	simulate 20l203da13
	exec {keys}> >("$EXAMPLES/till" "$FIFO")
	soon glass_is "100%|      Welcome|"
	printf '3.50 Coffee\n08,09 Crème brûlée\r\n' >&"$keys"
	soon glass_is "$sale"
	is_pictured till "$sale"

	echo tea >&"$keys"
	soon glass_was "100%|    Not a price:|        tea"
	echo "0.41 A name that is far too long" >&"$keys"
	soon glass_matches '^100%\|[^|]{12}    0\.41\|Total          12\.00$'
	echo >&"$keys"
	soon glass_was "100%|     Thank you|     Come again"
	soon glass_is "100%|      Welcome|"
	exec {keys}>&-
}

# A time zone in which it is now HOUR:MINUTE and SECOND.
zone_at()
{
	date -u -d "@$(($(date +%s) - ($1 * 60 + $2) * 60 - $3))" +ZZZ%T
}

bedside_clock()
{
	local time="| █▔█ █⚌⚌ • █▂█ █⚌⚌| █▂█ █▂█ •   █ ▂▂█" keys

	simulate 20t202da1j
	mkfifo "$SCRATCH/keys"
	exec {keys}<>"$SCRATCH/keys"
	TZ=$(zone_at 6 45 0) "$EXAMPLES/bedside-clock" 2 <&"$keys" &
	soon glass_is "25%$time"

	echo >&"$keys"
	soon grep -E '100%\| +[A-Z][a-z]+day\| +[0-9]+ [A-Z][a-z]+$' "$SCRATCH/pictures"
	soon glass_is "25%$time"
	is_pictured bedside-clock "25%$time"

	kill $!
	soon glass_is "100%||"
}

stays_dim_as_the_minute_turns()
{
	simulate 20t202da1j
	TZ=$(zone_at 9 59 55) "$EXAMPLES/bedside-clock" 1 </dev/null &
	soon glass_is "25%| ▔█  █▔█ • █▔█ █▔█| ▂█▂ █▂█ • █▂█ █▂█"
	same "" "$(sed -n '/ 25%|/,$p' "$SCRATCH/pictures" | grep ' 100%|')"
}

are_in_the_manual()
{
	local example

	for example in "$EXAMPLES"/*; do
		(($(wc -l <"$example") < 30))
		[[ $(<"$TOP/docs/recipes.md") = *"$(sed '2,3d' "$example")"*"(recipes/${example##*/}.svg)"* ]] ||
			{ echo "docs/recipes.md does not have $example as it is"; return 1; }
	done
}

check "now-playing, with Debian's mpd and mpc" now_playing
check "till" till
check "bedside-clock dims, and wakes for the date" bedside_clock
check "bedside-clock stays dim as the minute turns" stays_dim_as_the_minute_turns
check "the examples are short, and stand whole in the manual" are_in_the_manual
