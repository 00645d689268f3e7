# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The examples of docs/recipes.md, on the simulator. With $RENEW set, their
# pictures are drawn anew instead of being compared.

# shellcheck source=tools/testing/userspace/mpd.sh
. "$TOP/tools/testing/userspace/mpd.sh"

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
	run_mpd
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
	ends_with 1 $script
	soon glass_is "100%||"
}

# player TITLE ARTIST TIME: from now on, mpc says that this plays.
player()
{
	local part

	if [ ! -e "$SCRATCH/mpc" ]; then
		install /dev/stdin "$SCRATCH/mpc" <<-'EOF'
			#!/bin/bash
			cd "${0%/*}"
			case $* in
			status*)		echo "playing $(<time) 40%" ;;
			*%title%*%name%*%file%*) [ -s title ] && cat title || echo Jazz FM ;;
			*%title%*)		[ -s title ] && cat title || echo http://stream ;;
			*%artist%*)		cat artist ;;
			idle*)			sleep 0.1 ;;
			esac
		EOF
		PATH=$SCRATCH:$PATH
	fi
	for part in title artist time; do
		printf %s "$1" >"$SCRATCH/new"
		mv "$SCRATCH/new" "$SCRATCH/$part"
		shift
	done
}

names_a_station()
{
	simulate hd44780,size=16x2
	player "" "" 0:05
	"$EXAMPLES/now-playing" &
	soon glass_is "100%|▶ Jazz FM   0:05|"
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

# scanned LINE GLASS
scanned()
{
	printf '%b\n' "$1" >&"$keys"
	soon glass_is "100%|$2"
}

till_takes_any_amount()
{
	local keys

	simulate 20t202da1j,scroll_step_ms=0
	exec {keys}> >("$EXAMPLES/till")
	scanned '\xef\xbb\xbf0,5 Gum' "Gum             0.50|Total           0.50"
	scanned '-1.00 Voucher' "Voucher        -1.00|Total          -0.50"
	scanned '5 Soup' "Soup            5.00|Total           4.50"
	scanned '12000.00 Motorcycle hire' "Motorcycle  12000.00|Total       12004.50"
	scanned '99999999.99 Ocean liner' "Ocean li 99999999.99|Total   100012004.49"
	scanned '-100012000 Refund' "Refund -100012000.00|Total           4.49"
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

has_settings() { same "$1" "$(vfdctl get --settings)"; }

# clock_puts_back SIGNAL [-]: the second word sends it to the script's whole process group.
clock_puts_back()
{
	local before

	simulate 20t202da1j,idle_timeout_s=600,idle_action=blank,idle_threshold=2
	before=$(vfdctl get --settings)
	setsid "$EXAMPLES/bedside-clock" 1 </dev/null &
	soon glass_matches '^25%'
	kill -s "$1" -- "${2-}$!"
	soon has_settings "$before"
	[ -n "${2-}" ] || soon glass_is "100%||"
}

# recipe HEADING: the code under it in the manual.
recipe()
{
	awk -v heading="$1" '!code && sub(/^#+ /, "") { here = $0 == heading }
		/^```/ { code = !code; next } here && code' "$TOP/docs/recipes.md" | grep .
}

# cron HEADING TIME: run the recipe's jobs for that time as cron would, but with our $PATH.
# A variable that the caller has exported stands for the user's change to that line.
cron()
{
	local job name

	recipe "$1" | tr -s ' ' | while read -r job; do
		name=${job%%=*}
		[[ ! $name =~ ^[A-Z]+$ ]] || export "$name=${!name-${job#*=}}"
		[[ $job = "$2 root "* ]] || continue
		sh -c "$(sed 's/\([^\\]\)%.*/\1/; s/\\%/%/g' <<<"${job#"$2 root "}")" </dev/null
	done
}

# The suite all/home-server runs the unit. Here the monitor gets the recipe's items directly.
home_server()
{
	local items

	simulate 20t202da1j,page_ms=300
	install /dev/stdin "$SCRATCH/apt-get" <<<$'#!/bin/sh\nprintf "%s\\n" Inst Conf Inst Conf'
	ln -s /bin/true "$SCRATCH/my-backup"
	PATH=$SCRATCH:$PATH

	mkdir -p "$SCRATCH/root/proc/sys/kernel"
	echo attic >"$SCRATCH/root/proc/sys/kernel/hostname"
	read -ra items < <(recipe "A home server" | sed -n 's/.*ITEMS="\(.*\)".*/\1/p')
	cron "A home server" "0 * * * *"
	cron "A home server" "0 3 * * *"
	vfdctl monitor --root "$SCRATCH/root" "${items[@]}" &
	soon grep -E '\|Host +attic\|' "$SCRATCH/pictures"
	soon glass_was "100%|Updates: 2|"
	kill $!
	ends_with 0 $!

	ln -sf /bin/false "$SCRATCH/my-backup"
	cron "A home server" "0 3 * * *"
	cron "A home server" "0 * * * *"
	soon glass_is "100%|⚠ Backup failed|"
	vfdctl clear --alert 1
	soon glass_is "100%|Updates: 2|"
}

# unit_runs KEY: that command of the greeting's unit.
unit_runs()
{
	local command

	read -ra command < <(recipe "Starting and farewell" | sed -n "s/^$1=-\?//p")
	"${command[@]}"
}

greeting()
{
	simulate 20t202da1j
	unit_runs ExecStart
	soon glass_is "100%|      Starting|"
	vfdctl print Ready
	soon glass_is "100%|Ready|"
	vfdctl print --alert 1 "Disk failed"
	unit_runs ExecStop
	soon glass_is "100%|      Goodbye|"
}

# recipe_is_a_unit HEADING
recipe_is_a_unit()
{
	recipe "$1" | sed "s|\(^Exec.*=-\?\)vfdctl|\1$HOST/vfdctl|
			   s|/usr/share/samsung-vfd/examples|$EXAMPLES|" >"$HOST/recipe.service"
	silent systemd-analyze verify --man=no "$HOST/recipe.service"
}

night()
{
	local hour

	simulate 20t202da1j
	cron "Dimming at night" "0 22 * * *"
	soon glass_is "25%||"
	for hour in 7:100 21:100 22:25 0:25 6:25; do
		cron "Dimming at night" "0 7 * * *"
		TZ=$(zone_at "${hour%:*}" 30 0) cron "Dimming at night" @reboot
		same "$hour" "${hour%:*}:$(vfdctl get brightness)"
	done
}

night_on_an_lcd()
{
	local night

	night=$(grep -oP 'An LCD .*`NIGHT=\K\d+' "$TOP/docs/recipes.md")
	simulate hd44780,size=16x2
	vfdctl print Text
	NIGHT=$night cron "Dimming at night" "0 22 * * *"
	soon glass_is "100%, light off|Text|"
	cron "Dimming at night" "0 7 * * *"
	soon glass_is "100%|Text|"
}

are_in_the_manual()
{
	local example

	for example in "$EXAMPLES"/*; do
		(($(wc -l <"$example") < 40))
		grep -F "(../userspace/examples/${example##*/})" "$TOP"/docs/{recipes,menu}.md
	done
}

check "now-playing, with Debian's mpd and mpc" now_playing
check "now-playing names a radio station, on 16 columns" names_a_station
check "till" till
check "till takes any amount, and the label gives way" till_takes_any_amount
check "bedside-clock dims, and wakes for the date" bedside_clock
check "bedside-clock stays dim as the minute turns" stays_dim_as_the_minute_turns
check "bedside-clock puts the settings back when it is stopped" clock_puts_back TERM -
check "bedside-clock puts the settings back after kill -9" clock_puts_back KILL
check "bedside-clock puts the settings back after kill -9 of its group" clock_puts_back KILL -
check "a home server's jobs share the display with the monitor" home_server
check "a greeting and a farewell" greeting
check "the greeting's unit is clean under systemd-analyze" recipe_is_a_unit "Starting and farewell"
check "so is the unit of mqtt-pages" recipe_is_a_unit "A program as a service"
check "dimming at night" night
check "an LCD's backlight goes off at night, and its text stays" night_on_an_lcd
check "the examples are short, and the manual has each" are_in_the_manual
