# SPDX-License-Identifier: GPL-2.0
"""Texts and the HD44780's codes, as strings that have one character for each cell.

In such a string, the characters 0 to 15 stand for the program's glyphs.
"""

from __future__ import annotations

import functools
import re
import unicodedata

# The ROM with the A00 mask, which nearly every LCD has. The two private characters are the
# font's superscript -1 and x with a bar.
A00 = (
    "".join(map(chr, range(0x10)))
    + " " * 0x10
    + "".join(map(chr, range(0x20, 0x7E))).replace("\\", "¥")
    + "→←"
    + " " * 0x21
    + "".join(map(chr, range(0xFF61, 0xFF9F)))
    + "°αäβεµσρg√\uf8e9jˣ¢£ñöpqθ∞ΩüΣπ\uf8f8y千万円÷ █"
)

# People write chr(223) for that ROM's degree sign, but to Python it is a sharp s. Each of
# these letters is taken for its code where it cannot be part of a word.
_MEANT_AS_CODE = re.compile(
    r"""
      (?<![aeiouäöüAEIOUÄÖÜ])ß(?![a-z])           # the degree sign, but not in Straße
    | (?<=\d)ß | ß(?=[CF]\b) | (?<=\d[ ])ß        # that sign after a number, or before a scale
    | (?<![a-z])ÿ | ÿ(?![a-z])                    # the full block, but not in Queensrÿche
    | þ(?![a-záæéíóöúý])                          # the blank of big digits, but not in Alþingi
    | (?<![^\W\dÛÿ])Û(?![^\W\dÛÿ])                # the empty box of a progress bar
    | (?<![^\W\d])ä(?=[gmsAFVWS]\b)               # micro, before a unit
    | (?<=\d)ô | (?<=\d[ kM])ô | (?<=\d[ ][kM])ô  # ohms, after a number
    """,
    re.VERBOSE,
)
_MAY_BE_CODE = re.compile("[ßÿþÛäô]")
_NOT_PLAIN = re.compile(r"[^\0-\7\n\r -~]")
_SKIN_TONES = range(0x1F3FB, 0x1F400)
_LIGATURES = {*range(0x1C4, 0x1CD), *range(0x1F1, 0x1F4), *range(0xFB00, 0xFB07)}


@functools.lru_cache(maxsize=1024)
def _cells_of(char: str) -> str:
    category = unicodedata.category(char)
    if char == "\x7f":
        return A00[0x7F]
    if category in ("Cc", "Zl", "Zp"):
        return " "
    if category in ("Mn", "Me", "Cf") or ord(char) in _SKIN_TONES:
        return ""
    return unicodedata.normalize("NFKC", char) if ord(char) in _LIGATURES else char


def cells(text: str, before: str = " ") -> str:
    """The cells of a text that follows the cell `before`. CR and LF are left to the caller."""
    if not _NOT_PLAIN.search(text):
        return text
    text = unicodedata.normalize("NFC", text)
    if _MAY_BE_CODE.search(text):
        # The expression must see the cell before, but that cell is not to change.
        text = _MEANT_AS_CODE.sub(lambda letter: A00[ord(letter[0])], before + text)[1:]
    return _NOT_PLAIN.sub(lambda char: _cells_of(char[0]), text)
