# SPDX-License-Identifier: GPL-2.0
"""Seeded random programs for RPLCD's CharLCD. rplcd-screens.txt has what some of them draw."""

import random
from collections.abc import Sequence
from typing import Any

SIZES = [(16, 2), (20, 2), (20, 4), (16, 4), (8, 2), (40, 2), (24, 2)]
PIECES = [*"abcXYZ019.:%[   ", *"°äöüñπ█→", *"\0\1\2\3\7\n\r", "\r\n", "\n\r", "Kitchen", "    "]


def size_of(seed: int) -> tuple[int, int]:
    return SIZES[seed % len(SIZES)]


def run(seed: int, lcd: Any) -> None:
    """Run a program on a CharLCD of size_of(seed) whose charmap is A00."""
    seeded = random.Random(seed)
    columns, rows = size_of(seed)

    # Of the module's functions, only random() gives the same numbers in every Python.
    def pick(choices: Sequence[Any]) -> Any:
        return choices[int(seeded.random() * len(choices))]

    def text() -> str:
        return "".join(pick(PIECES) for _ in range(pick([1, 3, 8, columns])))

    def define(slot: int) -> None:
        lcd.create_char(slot, [pick(range(32)) for _ in range(8)])

    def place() -> None:
        lcd.cursor_pos = (pick(range(rows)), pick(range(columns)))

    def write_unbroken() -> None:
        lcd.auto_linebreaks, lcd.text_align_mode = False, "left"
        lcd.cursor_pos = (pick(range(rows)), 0)
        lcd.write_string("".join(pick("abc 12") for _ in range(pick(range(20)))))
        lcd.auto_linebreaks = True
        place()

    steps = [
        *[lambda: lcd.write_string(text())] * 12,
        *[place] * 5,
        lambda: lcd.write_string("=" * columns + pick(["", "\r\n", "\n"])),
        lambda: lcd.write(pick([0, 9, 0x41, 0x5C, 0x7F, 0xB1, 0xDF, 0xE4, 0xF4, 0xFF])),
        lambda: pick([lcd.cr, lcd.lf, lcd.crlf])(),
        lambda: pick([lcd.clear, lcd.home])(),
        lambda: define(pick(range(8))),
        lambda: lcd.shift_display(pick(range(-5, 6))),
        lambda: lcd.command(pick([0x02, 0x10, 0x14, 0x18, 0x1C, 0x80, 0x85])),
        lambda: setattr(lcd, "text_align_mode", pick(["left", "left", "right"])),
        lambda: setattr(lcd, "write_shift_mode", pick(["cursor", "cursor", "display"])),
        lambda: setattr(lcd, "cursor_mode", pick(["hide", "line", "blink"])),
        lambda: setattr(lcd, "display_enabled", pick([True, True, True, False])),
        lambda: setattr(lcd, "backlight_enabled", pick([True, False])),
        write_unbroken,
    ]
    for slot in range(8):
        define(slot)
    for _ in range(pick(range(3, 40))):
        pick(steps)()
