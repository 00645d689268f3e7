# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The bridge as a Matrix Orbital display. Part of the suite "bridge".

orbital_text()
{
	local full=12345678901234567890

	bridge matrix-orbital 20t202da1j
	draws 'Mot\xf6rhead\xfeG\3\2\x7e\x7f\xff\x5c' "100%|Motörhead|  →←█\\"
	draws "\xfeX$full$full" "100%|$full|$full"
	draws 'up' "100%|$full|up"
	draws "\xfeR\xfeG\x14\2ab" "100%|b${full#1}|up                 a"
	draws "\f\xfeD${full}lost\xfeG\x19\1lost\xfeG\1\3lost" "100%|$full|"
	draws '\xfeH\xfeMx\xfeL\xfeLy\nab\bc\rd' "100%|yx${full#12}|dc"
	draws '\f\e[2Jx\e[Ld' "100%|[2Jx[Ld|"
}

orbital_glyphs()
{
	bridge matrix-orbital 20t202da1j
	draws '\xfeN\0\xfe\0\0\0\0\0\x11\x1f\0a\7\0' "100%|<1e000000000011>a <1e000000000011>|"
	draws '\xfeN\0\0\0\0\0\0\0\0\x15' "100%|…a …|"
	draws '\xfeN\0\1\2\3\4\5\6\7\x08' "100%|<01020304050607>a <01020304050607>|"
}

# The 20L203DA13 has four slots.
orbital_short_of_slots()
{
	local n bytes='' dots='\0\0\0\0\0\0\0'

	bridge matrix-orbital 20l203da13
	for n in 1 2 3 5 7; do
		bytes+="\xfeN\x0$n\x0$n$dots\x0$n"
	done
	draws "$bytes\xfeN\6\x1e\x1f\x1f\x1f\x1f\0\0\0\6" \
		"100%|$(printf '<0%d000000000000>' 1 2 3 5).#|"
}

# Half a block is in CP437, and needs no slot.
orbital_without_slots()
{
	bridge matrix-orbital escpos
	draws '\xfeN\1\x1c\x1c\x1c\x1c\x1c\x1c\x1c\x1c\xfeN\2\0\x0a\x1f\x0e\4\0\0\0\xff\1\2' "100%|█▌*|"
}

orbital_settings()
{
	bridge matrix-orbital 20t202da1j
	draws 'a\xfe\x99\x7f' "50%|a|"
	draws '\xfeF' "dark||"
	draws '\xfeB\0' "50%|a|"
	draws '\xfeY\0' "25%|a|"
	draws '\xfeY\3\xfeJ' "100%|a <_>|"
	draws '\xfeK\xfeV\1\xfeW\xfeP\x80\xfe|\1\1\0Ab\xfeVc\xfeP!' "100%|abc|"
	same "FE 50,FE 7C" "$(grep -o 'FE ..' "$SCRATCH/log" | paste -sd,)"
}

# The lengths are those of the VK202-25's manual.
orbital_lengths()
{
	local x16=xxxxxxxxxxxxxxxx

	bridge matrix-orbital 20t202da1j
	draws "a\xfe4${x16}b\xfe:xxc\xfe@$x16$x16$x16$x16${x16}d\xfe\xd5$x16$x16${x16}xxe" "100%|abcde|"
	draws '\xfe\xc8\1\0\x10\0xxf\xfe\x91\3\xfe\xc1\1\2\1\2\3\4\5\6\7\0\xfe\xc0\1\2' \
		"25%|abcdef<01020304050607>|"
}

orbital_cyrillic()
{
	bridge matrix-orbital 20t202da1j --code-page CP1251
	grep "CP1251 has letters at FE and FF.*use ISO-8859-5" "$SCRATCH/log"
	end_simulation
	bridge matrix-orbital 20t202da1j --code-page ISO-8859-5
	draws '\xee\xef' "100%|юя|"
	same "" "$(<"$SCRATCH/log")"
}

orbital_answers()
{
	bridge matrix-orbital 20t202da1j
	exec 3<>"$LINK"
	printf '\xfe7\xfe6\xfe5' >&3
	same " 0e 00 00 00" "$(timeout 20 head -c 4 <&3 | od -An -tx1)"
}

check "matrix-orbital: text, moves, wrapping and scrolling" orbital_text
check "matrix-orbital: a glyph changes where it shows" orbital_glyphs
check "matrix-orbital: shapes beyond the module's slots get stand-ins" orbital_short_of_slots
check "matrix-orbital: a bar on a module with no slots" orbital_without_slots
check "matrix-orbital: brightness, the cursor, and what is skipped" orbital_settings
check "matrix-orbital: the longer commands" orbital_lengths
check "matrix-orbital: CP1251 gets its cure named, which works" orbital_cyrillic
check "matrix-orbital: it says what it is" orbital_answers
