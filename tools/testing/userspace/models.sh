# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The commands that depend on a display's size and slots, on the simulator of
# each model. glass_is reads the dots, so a shape that got no slot shows up.

# row_of CHARACTER COUNT
row_of()
{
	local row

	printf -v row '%*s' "$2" ''
	echo "${row// /$1}"
}

big_digits()
{
	case $COLUMNS_X_ROWS:$SLOTS in
	*x1:*) echo " +18:59" ;;
	16x2:*) echo "▔█  █⚌█•█⚌⚌ █⚌█\|▂█▂ █▂█•▂▂█ ▂▂█" ;;
	20x2:0) echo " ▀█  █≡█ ■ █▀▀ █▀█\| ▄█▄ █▄█ ■ ▄▄█ ▀▀█" ;;
	20x2:*) echo " ▔█  █⚌█ • █⚌⚌ █⚌█\| ▂█▂ █▂█ • ▂▂█ ▂▂█" ;;
	20x4:*) echo " ▄█  █▀█   █▀▀ █▀█\|  █  █▄█ ■ █▄▄ █▄█\|  █  █ █ ■   █   █\| ▄█▄ █▄█   ▄▄█ ▄▄█" ;;
	esac
}

works_on()
{
	local columns=${COLUMNS_X_ROWS%x*} rows=${COLUMNS_X_ROWS#*x} steps=_▂▃▄▆▇█ tip=▍ own=♥ above

	((SLOTS)) || steps=__▄▄▄██ tip=▌ own='?'
	simulate "$1"
	above=$(vfdctl get actual_brightness)%$(row_of '|' "$rows")

	vfdctl bars --row "$rows" --max 7 1 2 3 4 5 6 7
	soon glass_is "$above$steps"
	vfdctl bar --max $((5 * columns)) $((5 * columns - 3))
	soon glass_is "$above$(row_of █ $((columns - 1)))$tip"

	vfdctl glyph 0 "$HEART"
	vfdctl clock --big --once --format 18:59
	soon glass_matches "%\|$(big_digits)$"
	vfdctl print --row "$rows" --align right $'\ue000'
	vfdctl clear --row "$rows" --width $((columns - 1))
	soon glass_matches "\| {$((columns - 1))}[$own]$"

	vfdctl chart --seconds 0 --font auto >"$SCRATCH/chart"
	same "$(printf %s {A..O})" "$(grep '^4.: ' "$SCRATCH/chart" | cut -c5- | tr -d ' @\n')"
	same "$(vfdctl preview "$1" Żółw)" "$(vfdctl print Żółw; vfdctl show --dots)"
}

mapfile -t models < <(vfdctl list --models | tail -n +2)
for model in "${models[@]}"; do
	read -r model COLUMNS_X_ROWS SLOTS _ <<<"$model"
	check "bars, bar, glyph, clock --big, chart and preview on a $model" works_on "$model"
done
check "list --models has found them" test ${#models[@]} -ge 14

sized()
{
	simulate "$1"
	vfdctl print --row "$(vfdctl get rows)" --align right '°~'
	soon glass_is "100%$2"
}

check "a simulated LCD of 40x2" sized hd44780,size=40x2 "||$(row_of ' ' 38)°~"
check "one of 16x1, in two halves" sized hd44780,size=16x1 "|$(row_of ' ' 14)°~"
check "one of 16x1, in one run" sized hd44780,size=16x1,single_run "|$(row_of ' ' 14)°~"
check "a Futaba of six digits" sized 8-md-06inkm,size=6x1 "|    °~"
