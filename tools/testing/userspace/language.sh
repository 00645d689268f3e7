# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# What vfdctl does for a native reader: order, wrapping and spelling.

# Escapes keep an editor from reordering the tests themselves.
SHALOM=$'\u05e9\u05dc\u05d5\u05dd' MOLASH=$'\u05dd\u05d5\u05dc\u05e9'
OLAM=$'\u05e2\u05d5\u05dc\u05dd' MALO=$'\u05dd\u05dc\u05d5\u05e2'

# looks_as CELLS ARGUMENT...: the same dots as for that text, taken in the order given.
looks_as()
{
	same "$(vfdctl preview 20l203da2m --no-bidi "$1")" "$(vfdctl preview "${@:2}")"
}

reading_order()
{
	local long="$SHALOM $OLAM $OLAM $OLAM $OLAM 12"

	[ "$(vfdctl preview 20l203da2m --no-bidi "$SHALOM")" != \
	  "$(vfdctl preview 20l203da2m "$SHALOM")" ]
	looks_as "$MALO $MOLASH" 20l203da2m "$SHALOM $OLAM"
	looks_as "!(3.50) $MOLASH" 20l203da2m "$SHALOM (3.50)!"
	looks_as "Now: $MALO $MOLASH!" 20l203da2m "Now: $SHALOM $OLAM!"
	looks_as "$MALO $MOLASH" 20l203da2m "$SHALOM "$'\e[1;31m'"$OLAM"$'\e[m'
	looks_as "$MOLASH"$'\n'"$MALO" 20l203da2m --escapes "$SHALOM"$'\e[2H'"$OLAM"
	looks_as "$MOLASH"$'\n'"$MALO" 20l203da2m "$SHALOM"$'\r\n'"$OLAM"
	looks_as "$MALO 👍🏽 $MOLASH" 20l203da2m "$SHALOM 👍🏽 $OLAM"

	looks_as "$MALO $MALO $MALO $MOLASH"$'\n'"12 $MALO" 20l203da2m "$long"
	looks_as " $MALO $MALO $MALO $MOLASH" 20l203da2m --row 1 "$long"
	looks_as "$MALO $MALO $MALO $MOLASH" 20l203da2m --row 1 --fit cut "$long"
	looks_as "$MALO $MALO $MALO $MOLASH" 20l203da2m,line_overflow=clip "$long"
}

# It is read from the right, so its beginning is its last cells.
long_right_to_left()
{
	local long="$SHALOM $OLAM $OLAM $OLAM $OLAM $OLAM 12" start="$MALO $MALO $MALO $MOLASH" text

	for text in "$long" "$long$(printf " $OLAM%.0s" {1..70})"; do
		looks_as " $start" 20l203da2m --scroll "$text"
		looks_as " $start" 20l203da2m,line_overflow=marquee "$text"
	done
}

wrapping()
{
	on_pty
	gives "A line that is too|long for a row" print --wrap "A line that is too long for a row"
	gives "  A line that is too|                long" print -w -a right A line that is too long
	gives "Exactly twenty cells|and more" print -w "Exactly twenty cells   and more"
	gives "A rather long, well-|known word" print -w "A rather long, well-known word"
	gives "It all comes to|100 EUR" print -w $'It all comes to 100\u00a0EUR'
	gives "Vraiment, c'est|vrai ?" print -w "Vraiment, c'est vrai ?"
	gives "Die lange Donau-|dampfschifffahrt" print -w $'Die lange Donau\u00addampfschifffahrt'
	gives "one|two" print -w $'one\u2028two'
	gives "abcdefghijklmnopqrsé|uvwxyz 1" print -w $'abcdefghijklmnopqrse\u0301uvwxyz 1'
	gives "Un café, un thé, une|crème" print -w $'Un caf\xe9, un the\u0301, \e[1mune cr\xe8me'
	gives "|A line that is too l" print -w -r 2 "A line that is too long"
	gives "A line that is too|long" -d "$VFD_DISPLAY,encoding=rom" print -w "A line that is too long"
}

# instructions CHARACTERS: what it takes to wrap a word that long, with as many blanks after it.
instructions()
{
	perl -e "print 'x' x $1, ' ' x $1, 'y'" |
		valgrind --tool=callgrind --callgrind-out-file=/dev/null \
			"$PLAIN/vfdctl" preview --wrap 20t202da1j 2>&1 | sed -n 's/.*Collected : //p'
}

wraps_in_linear_time()
{
	local short long

	short=$(instructions 10000)
	long=$(instructions 40000)
	echo "$short and $long instructions"
	((short > 0 && long < 5 * short))
}

spelling()
{
	on_pty
	gives "98.5 MHz|Henry IV" print $'98.5 ㎒\nHenry Ⅳ'
	LC_ALL=C gives "                 MHz|" print -a right ㎒
	gives "1 1/3 cups, 2/3 l|" print "1⅓ cups, ⅔ l"
	gives "Żółć ½ 21°C €|?? ok" print $'Żółć ½ 21°C €\n你好 ok'
	gives "          PT final ?|" print -a right 🇵🇹 ﬁnal 👩🏽‍🚀
	gives "Nineteen cells: a of|" print --row 1 Nineteen cells: a oﬃce
	gives "|MHz ████████" bar --label ㎒ 50
}

# in_locale NAME CHARSET: with one made here, as the machine may have none.
in_locale()
{
	localedef -i "$1" -f "$2" "$WORK/$1"
	LOCPATH=$WORK LC_ALL=$1 "${@:3}"
}

# The month's name, as date(1) has it there.
clock_in_a_legacy_locale()
{
	local place month

	for place in "pl_PL ISO-8859-2" "ru_RU KOI8-R"; do
		read -ra place <<<"$place"
		simulate 20s207da4
		in_locale "${place[@]}" vfdctl clock --once -a left --format '%B%n%A'
		month=$(in_locale "${place[@]}" date +%B | iconv -f "${place[1]}")
		vfdctl show | grep -F "│$month "
		end_simulation
	done
}

# said_on_a_terminal ARGUMENT...
said_on_a_terminal()
{
	script -qec "vfdctl ${*@Q}" /dev/null </dev/null | tr -d '\r'
}

warning()
{
	on_pty
	same "vfdctl: the display has no shape for 你 (U+4F60), and shows it and its like as ?" \
	     "$(said_on_a_terminal print $'你好\n世界')"
	same "" "$(said_on_a_terminal print 'Żółć ㎒ ﬁ ア ♥? 🇵🇹 が')"
	silent vfdctl print 你好
}

# The make is a dry run, but for the file that notes the flags.
without_the_libraries()
{
	local make=(make -s -C "$TOP/userspace" O="$WORK/bare" PKG_CONFIG=false)

	fails 0 "libfribidi-dev, libunistring-dev" "${make[@]}" "$WORK/bare/flags"
	"${make[@]}" -n "$WORK/bare/vfdctl" | grep layout/unicode-none.c
	same "" "$("${make[@]}" -n library | grep -oE -- '-l(fribidi|unistring)|userspace/vfdctl/')"
}

check "right-to-left text stands in reading order" reading_order
check "a long right-to-left line is read from its beginning" long_right_to_left
check "print --wrap breaks by Unicode's rules" wrapping
check "its work grows as the text does" wraps_in_linear_time
check "clock reads the names of a locale that is not UTF-8" clock_in_a_legacy_locale
check "what the display lacks is spelt out" spelling
check "a terminal gets one warning of what stays a question mark" warning
check "a build without FriBidi or libunistring names them, and links neither" without_the_libraries
