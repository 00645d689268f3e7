# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Upright bars and big digits.

upright_bars()
{
	on_pty
	gives "  ▄█|▄███" bars 25 50 75 100
	gives "|_▂▃▄▆▇█" bars --row 2 --max 7 1 2 3 4 5 6 7
	gives "                   █|                 █ █" bars -a right 50% -3 1e9
	printf '0;50;100;\n' | gives "  █| ██" bars -
	printf '0;500;1000;\n0;500;70;\n' | gives "| █_" bars -
	{ printf '0;7;2;1;%.0s' {1..10}; echo; } | gives "|█▂█▂█▂█▂█▂█▂█▂█▂█▂█▂" bars -r 2 -m 7 -

	printf '1 2\n3 x\n;\n100\t50\r\n' | fails 0 "line 2: .*'x'.*line 3: .*no value" vfdctl bars -
	module_has text "█|██"
	fails 2 "cannot be '4,2'" vfdctl bars 4,2
	fails 2 "over 1024" vfdctl bars {1..1025}
}

# The module has four slots, and this table no blocks.
bars_within_the_slots()
{
	on_pty
	gives "|_▂▂▄▄▇█" -d "$VFD_DISPLAY,font=cp864" bars -r 2 -m 7 1 2 3 4 5 6 7
}

small_digits_say_why()
{
	on_pty
	fails 0 "stay small, as they need two rows" vfdctl clock --big --once -r 2 --format 12:34
	module_has text "|       12:34"
	fails 0 "too wide" vfdctl clock --big --once --format 12:34:56
	module_has text "      12:34:56|"
}

check "bars, also from cava's output" upright_bars
check "bars stay within the glyph slots" bars_within_the_slots
check "clock --big says why its digits stay small" small_digits_say_why
