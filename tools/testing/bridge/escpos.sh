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
	soon marks_are 10111111111111111111
	draws '\e@c' "80%|c|"

	printf '\x1fE\x0a\x1fX\2' >"$LINK"
	soon glass_matches '^60%'
	soon glass_is "dark||"
	stop_bridge
	stays "80%|c|"
}

cursor()
{
	bridge escpos 20t202da1j
	draws '\x1fC\1ab' "100%|ab <_>|"
	draws '\x1f$\2\2' "100%|ab|  <_>"
	draws '\x1fC\0' "100%|ab|"
}

# A 20x2 till on other sizes: its gaps are squeezed, or there is room to spare.
sizes()
{
	bridge escpos "$1"
	draws "$ITEM$TOTAL" "$2"
}

# What is still too long scrolls, and on one row the total follows the item.
scrolls_to_the_total()
{
	bridge escpos 12ss42da1,scroll_step_ms=50,scroll_pause_ms=0
	printf %s "$ITEM$TOTAL" >"$LINK"
	soon grep "|Coffee 3.50$" "$SCRATCH/pictures"
	soon grep "Total 12.80" "$SCRATCH/pictures"
}

aures()
{
	bridge escpos 20t202da1j
	draws '\2\5C1\3Hello' "100%|Hello|"
	draws '\e@\et\x0b\x95\xab\xa5\xa1 \et\x09\xbdurek' "100%|Xлeб Żurek|"
}

# reads_page MAKE BYTES ROW
reads_page()
{
	bridge escpos 20t202da1j ${1:+--make "$1"}
	draws "$2" "100%|$3|"
}

utf_8()
{
	bridge escpos 20t202da1j --code-page UTF-8
	draws 'Café cafe\xcc\x81 \xc3' "100%|Café café|"
	draws '\f\xee\x80\x80\xc2\x9b\xe2\x821' "100%|??1|"
}

cd5220()
{
	bridge escpos 20t202da1j,scroll_step_ms=50
	draws 'old row\eQATea\r\eQB2.50\r' "100%|Tea|2.50"
	draws '\e[H\e[Ca\e[B\e[Db\e[Lc\e[A\e[Rd\e[Ke' "100%|Taa                d|cb50               e"
	draws '\f\efG[\ecR\x86\e*\1\e_\1' "25%|ÄЖ <_>|"
	printf '\e@\eQDA text that is too long for its row\r' >"$LINK"
	soon grep "for its row" "$SCRATCH/pictures"

	# A Bixolon's client
	draws "\e@\e=\2\e\x13\e_\0\f$ITEM$TOTAL" "100%|$ITEM|$TOTAL"
}

cd5220_modes()
{
	bridge escpos 20t202da1j --make partner
	draws "\e\x13${ITEM}ab" "100%|${ITEM#Co}ab|"
	draws '\e\x12\fone\r\ntwo\r\nthree' "100%|two|three"
}

# skips_whole MAKE COMMAND...: each command leaves the amount after it whole, and in its place.
skips_whole()
{
	local command n=0

	bridge escpos 20t202da1j ${1:+--make "$1"}
	for command in "${@:2}"; do
		draws "\fSum $command\x31$((++n)).50" "100%|Sum 1$n.50|"
	done
}

# Epson's shortest ESC W can be the start of a CD5220's, but what follows it must still act.
control_after_a_window()
{
	bridge escpos 20t202da1j
	exec 3>"$LINK"
	printf 'old\eW\1\0\fnew' >&3
	soon glass_is "100%|new|"
	printf '\eW\1\1\x0a\1\f' >&3
	soon glass_is "100%||"
}

# wraps_as_20x2 SIZE EMPTY-ROWS: the till never clears, and its next total overwrites the last.
wraps_as_20x2()
{
	local next='Total          99.00'

	bridge escpos "hd44780,size=$1"
	draws "$ITEM$TOTAL" "100%|$ITEM|$TOTAL$2"
	draws "$ITEM$next" "100%|$ITEM|$next$2"
	draws '\e@\x1f\2a\r\nb\r\nc\x1fB\bd' "100%|b|c                 d$2"
}

# Only the direction in which the till went beyond 20x2 grows, and ESC @ undoes that.
grows_when_addressed()
{
	bridge escpos hd44780,size=20x4
	draws "\x1f\$\1\3$ITEM$TOTAL" "100%|||$ITEM|$TOTAL"
	draws "\e@$ITEM${TOTAL}X" "100%|X${ITEM#C}|$TOTAL||"
	end_simulation

	bridge escpos hd44780,size=40x2
	draws "\el\x15\1$ITEM\v$TOTAL\t\t\t\t\t\t-" "100%|$TOTAL${ITEM/  /- }|"
	draws "\e@\eQB$ITEM$TOTAL\r" "100%||$ITEM$TOTAL"
}

clock()
{
	bridge escpos 20t202da1j
	printf 'gone\x1fT\x17\x3b' >"$LINK"
	soon glass_matches '^100%\|\| {12}23:59:0[1-9]$'
	draws '\fSale' "100%|Sale|"
	printf '\x1fU' >"$LINK"
	soon glass_matches '^100%\|Sale\| {12}23:59:..$'
}

macros()
{
	bridge escpos 20t202da1j
	printf '\x1f:\fWelcome\x1f:\x1f^\5\x14' >"$LINK"
	soon grep -E "\|W(e|el|elc|elco|elcom)\|$" "$SCRATCH/pictures"
	soon glass_is "100%|Welcome|"
	draws '\x1fr\1Reversed\x1fr\0' "100%|Reversed|"
}

printer()
{
	bridge escpos 20t202da1j
	draws 'a\x1d!\x11b\x1dVA0c\x1dk\2CODE\0d\x1dkI\4CODEe\x1d(k\3\0001Q0f' "100%|abcdef|"
	draws '\x1dv0\0\2\0\2\0LOGOg\x1cp\0010h' "100%|abcdefgh|"
}

levels_differ()
{
	bridge escpos 20t202da1j
	draws '\x1fX\2a' "50%|a|"
	draws '\x1fX\3' "75%|a|"
}

last_cell_and_digits()
{
	bridge escpos 20t202da1j
	draws "$ITEM${TOTAL%0}\x1f.0" "100%|$ITEM|Total         12.80."
	draws '\f\e=1receipt\e=2shown' "100%|shown|"
}

skipping()
{
	bridge escpos 20t202da1j
	draws 'a\e=\1receipt\n\e@\e\e=\2b' "100%|ab|"
	draws '\x1fv1c\eW11wxyzd\eW10e\ep0xxf\x1fv0\e&\2AA\2wxyzg\ezh' "100%|abcdefgh|"
	same "1F 76,1B 57,1B 70,1B 26,1B 7A" "$(grep -o '1[BF] ..' "$SCRATCH/log" | paste -sd,)"

	# The device's own escapes, and U+E000 in UTF-8
	draws '\f\e[2J\e[Ld\xee\x80\x80' "100%|dεÇÇ|"
}

check "escpos: pyposdisplay's three models" pyposdisplay
check "escpos: CP437, CP866, other pages and national sets" code_pages
check "escpos: --code-page overrules the till" fixed_code_page
check "escpos: moves and the three modes" moves
check "escpos: glyphs" glyphs
check "escpos: brightness, blinking and marks, which its end undoes" settings
check "escpos: the cursor" cursor
check "escpos: on 16x2 the whole price shows" sizes cu16025 "100%|Coffee      3.50|Total      12.80"
check "escpos: on 12x1 the total comes by" scrolls_to_the_total
check "escpos: on 20x4" sizes cu20045 "100%|$ITEM|$TOTAL||"
check "escpos: Aures' switch is no text, and names its pages" aures
check "escpos: Bixolon's page 31" reads_page bixolon '\et\x1fYo\xa7urt' Yoğurt
check "escpos: which needs no --make, as Epson has none" reads_page "" '\et\x1fYo\xa7urt' Yoğurt
check "escpos: page 17 is Greek on an Aures" reads_page aures '\et\x11\xe1\xe2' αβ
check "escpos: --code-page UTF-8" utf_8
check "escpos: the CD5220's commands" cd5220
check "escpos: and its modes, under --make partner" cd5220_modes
check "escpos: the CD5220's ESC W is four bytes" skips_whole "" \
	'\eW\1\1\x0a\1' '\eW\1\1\x14\2' '\eW\1\5\x0c\2' '\eW\1\4\x0d\1' '\eW\1\0\x0c\1' \
	'\eW\0\0\0\1' '\eW\0\1\x0a\2'
check "escpos: ESC W under --make partner" skips_whole partner '\eW\1\1\x0a\1' '\eW\1\0\x09\2'
check "escpos: Epson's ESC W is two or six" skips_whole "" \
	'\eW\1\0' '\eW\1\1\1\1\x0c\2' '\eW\1\1\5\2\x14\2' '\eW\2\0' '\eW\4\1\1\1\x0a\1' \
	'\eW\1\x30' '\eW\1\x31\1\1\x0a\1'
check "escpos: a control after an ESC W acts" control_after_a_window
check "escpos: the CD5220's other commands have their lengths" skips_whole "" \
	'\e#1' '\e#7' '\es\1' '\es1' '\ed\1' "\eb$(printf %400s demo)" '\e?A' '\e%%0' '\e=2' '\e_0' \
	'\efA' '\ecA' '\e*4' '\e&\1zz\5abcde' '\e\x11' '\x1f@' '\x1fE\0'
check "escpos: on 20x4 a till wraps as on 20x2" wraps_as_20x2 20x4 "||"
check "escpos: on 40x2 a till wraps as on 20x2" wraps_as_20x2 40x2 ""
check "escpos: a till that addresses a cell beyond 20x2 gets the glass" grows_when_addressed
check "escpos: the clock runs" clock
check "escpos: a macro plays, and reversed text shows" macros
check "escpos: a printer's commands are skipped with their data" printer
check "escpos: US X 2 and 3 differ" levels_differ
check "escpos: a point in the last cell, and ESC = with a digit" last_cell_and_digits
check "escpos: what is not for it is skipped whole, and logged once" skipping
