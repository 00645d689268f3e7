# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2016 # $ is a command's byte
#
# The bridge as an ESC/POS pole display. Part of the suite "bridge".

ITEM='Coffee          3.50' TOTAL='Total          12.80'

# It opens the port for each message. Odoo pads its rows to the full width.
pyposdisplay()
{
	bridge escpos 20t202da1j
	draws '\x1fC\0\fWelcome\x1f$\1\2Bixolon' "100%|Welcome|Bixolon"
	draws "\x1fC\0\f$ITEM\x1f\$\1\2$TOTAL" "100%|$ITEM|$TOTAL"
	draws '\x1f\1\fWelcome\n\rLabau' "100%|Welcome|Labau"
	draws "\x1f\1\f$TOTAL\n\r$ITEM" "100%|$TOTAL|$ITEM"
	same "" "$(<"$SCRATCH/log")"

	# Its Epson has also been set up by a reset and an extended command.
	draws '\e@\x1f(D\4\0\3e\1\2\x1fC\0\fWelcome\x1f$\1\2Epson' "100%|Welcome|Epson"
	draws '\f\el\1\2Odoo' "100%||Odoo"
}

# Of letters that look alike, the font names one: the Latin one, where there is one.
code_pages()
{
	bridge escpos 20t202da1j
	draws '\fCaf\x82 \x9c3 \x81\xa4 \xab\r\n\xdb\xdd\xda\xbf' "100%|Café £3 üñ ½|█▌┌┐"
	draws '\et\x11\f\x88\xe2\xae\xa3\xae \x86\xef' "100%|Итoгo Жя|"
	draws '\f\x84\xa0' "100%|Дa|"
	draws '\et\x13\f9 \xd5 \et\x12\x9d \et\1\xb1 \et\x10\x80\x81' "100%|9 € Ł ｱ €?|"
	draws '\eR\2\f[\\{ \eR\3#\eR\0#' "100%|ÄÖä £#|"
	draws '\eR\2\e@\x82[' "100%|é[|"
}

fixed_code_page()
{
	bridge escpos 20t202da1j --code-page cp866
	draws '\x86\e@\x84\et\2\x88' "100%|ДИ|"
}

moves()
{
	bridge escpos 20t202da1j
	draws "$ITEM${TOTAL}X" "100%|X${ITEM#C}|$TOTAL"
	draws '\x1f$\5\2\x18a\tb\b\bc\x1f\nd\ve\x1f\rf' "100%|eodfee          3.5f|acb"
	draws '\f\x1fBz\x1f$\x15\1\x1f$\1\3\x1f$\0\0y\b\b\bx' "100%|y|                  xz"
	draws "\f$ITEM\r\n$TOTAL" "100%|$ITEM|$TOTAL"
	draws '\x1f\2\fone\r\ntwo\r\nthree' "100%|two|three"
	draws '\v\x1f\nzero' "100%|zero|two"
	draws '\x1f\3\f\x1f\rabc\r\b' "100%|                  ab|"
	draws '\e@1\x1f.250' "100%|12.50|"
}

glyphs()
{
	local box='\5\x7f\x41\x49\x41\x7f' flag='\2\x7f\x60'

	bridge escpos 20t202da1j
	draws "\e&\1AC$box$flag\0AB\e%%\1ABCD\e?AA" "100%|AB<1f11111511111f><18181010101010> DA|"
	draws '\e@\e%%\1AB' "100%|AB|"
}

settings()
{
	bridge escpos 20l203da13,brightness=80
	draws 'a' "80%|a|"
	draws '\x1fX\1' "40%|a|"
	draws '\x1fX\4\x1fX\x09' "100%|a|"
	draws '\x1fE\xff' "dark||"
	draws '\x1fE\0\x1f#\1\0\x1f#\0\2b' "100%|ab|"
	same 0,2-19 "$(vfdctl get marks)"
	draws '\e@c' "80%|c|"

	printf '\x1fE\x0a\x1fX\2' >"$LINK"
	soon glass_matches '^60%'
	same 500 "$(vfdctl get blink_ms)"
	stop_bridge
	same "80 0" "$(vfdctl get brightness blink_ms | xargs)"
}

cursor()
{
	bridge escpos 20t202da1j
	draws '\x1fC\1ab' "100%|ab <_>|"
	draws '\x1f$\2\2' "100%|ab|  <_>"
	draws '\x1fC\0' "100%|ab|"
}

# A 20x2 till on other sizes: the top left of its screen, or room to spare.
sizes()
{
	bridge escpos "$1"
	draws "$ITEM$TOTAL" "$2"
}

skipping()
{
	bridge escpos 20t202da1j
	draws 'a\e=\1receipt\n\e@\e\e=\2b' "100%|ab|"
	draws '\x1fT12c\eW11wxyzd\eW10e\ep0xxf\x1fT34\e&\2AA\2wxyzg\ezh' "100%|abcdefgh|"
	same "1F 54,1B 57,1B 70,1B 26,1B 7A" "$(grep -o '1[BF] ..' "$SCRATCH/log" | paste -sd,)"

	# The device's own escapes, and U+E000 in UTF-8
	draws '\f\e[2J\e[Ld\xee\x80\x80' "100%|2JLdεÇÇ|"
}

check "escpos: pyposdisplay's three models" pyposdisplay
check "escpos: CP437, CP866, other pages and national sets" code_pages
check "escpos: --code-page overrules the till" fixed_code_page
check "escpos: moves and the three modes" moves
check "escpos: glyphs" glyphs
check "escpos: brightness, blinking and marks, which its end undoes" settings
check "escpos: the cursor" cursor
check "escpos: on 12x1" sizes 12ss42da1 "94%|Coffee"
check "escpos: on 20x4" sizes cu20045 "100%|$ITEM|$TOTAL||"
check "escpos: what is not for it is skipped whole, and logged once" skipping
