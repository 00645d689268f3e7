# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# vfdctl on the host, with no kernel driver: on a pty, or on no display at all.

HEART=$TOP/tools/testing/userspace/heart.txt
HEART_DOTS=000a1f1f0e0400

on_pty()
{
	plug 20l203da13 19200
	export VFD_DISPLAY=20l203da13:$TTY,baud=19200
}

# gives ROWS ARGUMENT...
gives()
{
	vfdctl "${@:2}"
	module_has text "$1"
}

help_and_version()
{
	local command option manual=$TOP/userspace/vfdctl/vfdctl.1

	same "vfdctl $(cat "$TOP/VERSION")" "$(vfdctl --version)"
	vfdctl --help | grep "^  print "
	for command in $(vfdctl --help | grep -oP '^  \K[a-z]+'); do
		grep "^\.BR\? $command\b" "$manual"
		grep "^| \`$command\b" "$TOP/docs/vfdctl.md"
		for option in $(vfdctl help "$command" | grep -oP '^  .{4}--\K[\w-]+'); do
			grep -F -- "\-\-${option//-/\\-}" "$manual"
			grep -F -- "--$option" "$TOP/docs/vfdctl.md"
		done
	done
}

wrong_usage()
{
	on_pty
	fails 2 "command is missing" vfdctl
	fails 2 "no command 'prnt'" vfdctl prnt
	fails 2 "no option --colour" vfdctl print --colour
	fails 2 "list has no --row" vfdctl list -r 1
	fails 2 "--row needs a value" vfdctl print --row
	fails 2 "attach takes MODEL TTY" vfdctl attach 20s207da4
	fails 2 "clear takes only options" vfdctl clear all
	fails 2 "it takes 1 to 2" vfdctl print -r 0 text
	fails 2 "one of: left center right" vfdctl print -a middle text
	fails 2 "either a text or --file" vfdctl print -f "$HEART" text
	fails 2 "cannot read /nowhere: No such" vfdctl print -f /nowhere
	fails 2 "cannot read /: Is a directory" vfdctl print -f /
	fails 2 "over 1 MiB" vfdctl print -f /dev/zero
	fails 2 "give --hold" vfdctl set brightness=50
	fails 2 "no setting 'colour'" vfdctl get colour
	fails 2 "cannot be read" vfdctl show
	fails 3 "there is no /nowhere" vfdctl -d 20s207da4:/nowhere clear
	fails 1 "cannot write the output" sh -c 'vfdctl get >/dev/full'
	module_has text "|"
}

printing()
{
	on_pty
	gives "Hello, world|" print Hello, world
	gives "-5°C --row|" print -5°C -- --row
	gives "|second" print --row 2 second
	gives "        Żółć|       right" print -a centre $'Żółć\n   right  '
	gives "                café|" print -a right $'cafe\xcc\x81'
	gives "                café|" print -a right $'\e[1mcaf\xe9'
	gives "A line that is too l|ong" print -a right "A line that is too long"
	gives "A line that is too é|" print -r 1 $'A line that is too e\xcc\x81ong'
	gives "one|two   three" print <<<$'one\ntwo\nthree\n\n'
	gives "|one   two" print -r 2 $'one\ntwo'
	gives "|" clear
	same $'20\n2' "$(vfdctl get columns rows)"
	vfdctl get | grep -x 'brightness_levels=40 60 80 100'
	gives "dim|" -d "$VFD_DISPLAY,brightness=40" print dim
	module_has brightness 40
}

saved_in_many_ways()
{
	local text=$'Käse 9,99 €\nGrüße\n' encoding mark

	on_pty
	for encoding in UTF-8 UTF-16LE UTF-16BE UTF-32LE UTF-32BE; do
		for mark in $'\xef\xbb\xbf' ''; do
			printf %s "$mark${text//$'\n'/$'\r\n'}" | iconv -t $encoding >"$WORK/saved"
			if [[ -n $mark || $encoding = UTF-8 ]]; then
				gives "         Käse 9,99 €|               Grüße" print -a right <"$WORK/saved"
			else
				fails 2 "without a byte-order mark" vfdctl print <"$WORK/saved"
			fi
		done
	done
	iconv -f UTF-8 -t CP1252 <<<"$text" | gives "Käse 9,99 €|Grüße" print
	printf 'one\rtwo\r\r\032' | gives "one|two" print
	printf '\377\376a\0=\330\0\336b\0\0\330c' | fails 2 "as the UTF-16 that" vfdctl print
}

following()
{
	local pipe

	on_pty
	printf 'one\ntwo\nthree' | gives "two|three" print --follow
	printf 'a long one\nshort\n' | gives "|               short" print -F -r 2 -a right

	exec {pipe}> >(vfdctl print --follow)
	echo "before the end" >&"$pipe"
	soon module_has text "before the end|"
	exec {pipe}>&-
	ends_with 0 $!
}

holding()
{
	end_jobs_at_exit
	on_pty
	vfdctl -d "$VFD_DISPLAY,line_overflow=marquee,scroll_step_ms=500" print --hold \
		abcdefghijklmnopqrstuvwxyz &
	soon module_has text "bcdefghijklmnopqrstu|"
	fails 1 "another program has" vfdctl clear
	kill $!
	ends_with 0 $!
	module_has brightness 100
}

bars()
{
	local value

	on_pty
	gives "|" bar 0
	gives "|██████████" bar 50
	gives "████████████████████|" bar -r 1 250
	gives "|Vol ████▌        42%" bar --label Vol --percent 42
	gives "|█████" bar --max 0.5 0.125
	gives "|█████" bar --max 7 25%
	printf '10\r\n\n100\n5\n' | gives "|█" bar -

	for value in 1:10 2:18 3:1c 4:1e 5:1f; do
		vfdctl bar -r 1 "${value%:*}"
		module_has dots "$(printf "%.0s${value#*:}" {1..7})"
	done
	for value in 4,2 half nan ''; do
		fails 2 "it takes a number" vfdctl bar "$value"
	done
	fails 2 "above 0" vfdctl bar -m 0 1
	fails 2 "no room for a bar" vfdctl bar -p -l "A label of 14 c" 1
}

glyphs()
{
	on_pty
	vfdctl print --escapes "$(vfdctl glyph --escape 15 "$HEART")"
	module_has dots $HEART_DOTS

	set -- "$(vfdctl glyph -e a "$HEART")"
	same $'\e[LGa'${HEART_DOTS}$'00;\xee\x80\x8a' "$1"
	same "$1" "$(sed 's/./& /g; s/^/\t/; s/$/\r\n/' "$HEART" | iconv -t UTF-16 | vfdctl glyph -e 10)"
	same "$1" "$(echo ..... | cat "$HEART" - | tr '#.' 10 | vfdctl glyph -e 10)"
	same "$1" "$(sed 's/#/█/g; s/\./·/g' "$HEART" | vfdctl glyph -e 10)"

	fails 2 "it takes 0 to 15" vfdctl glyph -e 16 "$HEART"
	fails 2 "glyph --escape" vfdctl glyph 0 "$HEART"
	head -6 "$HEART" | fails 2 "has 6 rows" vfdctl glyph -e 0
	echo '#....' | cat "$HEART" - | vfdctl glyph -e 0 | grep "${HEART_DOTS}10;"
	printf '#....\n%.0s' {1..9} | fails 2 "line 9: one row too many" vfdctl glyph -e 0
	tr . ' ' <"$HEART" | fails 2 "line 2: the row has 2 dots" vfdctl glyph -e 0
	tr '#' o <"$HEART" | fails 2 "line 2: 'o' is no dot" vfdctl glyph -e 0
}

# The heart in half blocks, which join two rows of dots.
previews()
{
	local model heart

	heart=$(vfdctl glyph -e 0 "$HEART")
	for model in 20l203da2m 20s207da4 20l203da13 20t202da1j 12SS42DA1; do
		same $'│  ▄ ▄\n│ █████\n│  ▀█▀' \
		     "$(vfdctl preview --escapes --blocks $model "$heart" | sed -n 's/ *│$//; 2,4p')"
	done
	vfdctl preview 20t202da1j,brightness=50 a | grep "20T202DA1J, 50%"
	same "$(vfdctl preview 12ss42da1 'A long text')" \
	     "$(vfdctl preview 12ss42da1 <<<'A long text that scrolls')"
	fails 2 "the models are" vfdctl preview hd44781 text
	fails 2 "two controllers" vfdctl preview hd44780,size=40x4 text
	fails 2 "no option 'baud'" vfdctl preview 20s207da4,baud=9600 text
}

charts()
{
	local pipe

	on_pty
	vfdctl chart --seconds 0 --font cp866 | tee "$WORK/chart"
	grep -x '80: АБВГДЕЖЗИЙКЛМНОП' "$WORK/chart"
	same 14 "$(grep -c '^[2-9A-F]0: ' "$WORK/chart")"
	same 2 "$(printf '\nq\n' | vfdctl chart | grep -c cp437)"
	fails 2 "one of: auto cp437" vfdctl chart --font latin1

	exec {pipe}> >(vfdctl chart --font cp866)
	printf '\n\n\n' >&"$pipe"
	soon module_has text "80: AБBΓДEЖЗИЙKЛMHOΠ|90: PCTУΦXЦЧШЩЪЫЬЭЮЯ"
	exec {pipe}>&-
	ends_with 0 $!
}

# completes WORDS COMPLETIONS: the last word is the one being typed.
completes()
{
	read -ra COMP_WORDS <<<"vfdctl $1"
	[[ $1 != *' ' ]] || COMP_WORDS+=('')
	COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
	_vfdctl vfdctl "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}" || :
	same "$2" "${COMPREPLY[*]}"
}

completion()
{
	on_pty
	set +u
	# shellcheck source=userspace/vfdctl/completion.bash
	. "$TOP/userspace/vfdctl/completion.bash"
	completes cl "clear clock"
	completes "-d vfd1 pr" "print preview"
	completes "print --f" "--for --fit --file --follow"
	completes "print --n" "--no-bidi"
	completes "print -a " "left center right"
	completes "print --fit " "scroll cut mask"
	completes "print --alert " "1 2 3 4"
	completes "get idle_" "idle_timeout_s idle_threshold idle_action"
	completes "monitor h" host
	completes "set cursor =" "off on blink"
	completes "set font = cp86" "cp866 cp862 cp864"
	completes "set brightness " "40 60 80 100"
	completes "attach --baud 9600 20l" "20l203da2m 20l203da13"
	completes "attach 20s207da4 --baud " "1200 2400 4800 9600"
	completes "attach 12" ""
	completes "preview 12" 12ss42da1
	completes "print --row " "1 2"
	completes "set m" marks
	completes "glyph 0 " ""
}

check "--help, --version, and every option is in both manuals" help_and_version
check "a wrong command line names its cause, and sends nothing" wrong_usage
check "print, clear and get" printing
check "print reads a file however it was saved" saved_in_many_ways
check "print --follow" following
check "--hold keeps a marquee moving, until stopped" holding
check "bar" bars
check "glyph" glyphs
check "preview" previews
check "chart" charts
check "shell completion" completion
