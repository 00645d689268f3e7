# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Seeded random text, control bytes and escapes through each command that takes text.

mapfile -d '' TEXTS < <("$TOP/tools/testing/userspace/outside-text" "${SEED:-1}" 20)
FIELD=(--row 2 --column 3 --width 8)

as_argument() { vfdctl print "${FIELD[@]}" "${@:2}" -- "$1"; }
as_input() { printf %s "$1" | vfdctl print "${FIELD[@]}" "${@:2}"; }
as_label() { vfdctl bar "${FIELD[@]}" --label "$1" 50; }
as_value() { printf '%s\n1\n' "$1" | vfdctl "$2" "${FIELD[@]}" -; }
as_format() { vfdctl clock "${FIELD[@]}" --once --format "$1"; }

# stays_in_its_field COMMAND [OPTION]...: each line has the field on a row of its own. A text
# may be refused. Nothing mends what another program has round the field, so one look will do.
stays_in_its_field()
{
	local text settings shown=0 dots=....................

	simulate 20s401da1,scroll_step_ms=0
	vfdctl print "$(printf '%s\n' $dots $dots $dots $dots)"
	settings=$(vfdctl get --settings)
	for text in "${TEXTS[@]}"; do
		if "$1" "$text" "${@:2}"; then ((++shown)); else (($? == 2)); fi
	done
	((shown > 0))

	vfdctl print --row 1 --width 4 Last
	soon glass_matches '^100%\|Last\.{16}(\|\.\..{8}\.{10}){3}$'
	vfdctl set page=next
	same "$settings" "$(vfdctl get --settings)"
}

drops_what_would_act()
{
	simulate 20t202da1j
	vfdctl print $'Radio\nKept'
	vfdctl print --row 1 --width 14 $'Song\ftitle \e[1;31m\e[LdA\e[3600000p'
	soon glass_is "100%|Songtitle A|Kept"
	vfdctl print --escapes --row 1 $'\e[2;1HMine'
	soon glass_matches '\|Mine$'
	same "$(vfdctl preview 20t202da1j ab)" "$(vfdctl preview 20t202da1j $'a\f\e[2;5Hb')"
}

check "print and preview drop escapes and controls, but for --escapes" drops_what_would_act
for how in as_argument{," --wrap"," --scroll"," --fit cut"} as_input{," --follow"} as_label \
	   "as_value "{bar,bars} as_format; do
	# shellcheck disable=SC2086 # a command and its options
	check "outside text stays in its field: ${how/_/ }" stays_in_its_field $how
done
