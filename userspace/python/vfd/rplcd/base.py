# SPDX-License-Identifier: GPL-2.0
"""The calls and attributes of RPLCD's CharLCD, whatever the display is wired to."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from .._compat import codes
from .._compat import controller as hd44780
from .._compat.glass import Glass
from .._compat.ports import Port

_ALIGNS = {"left": hd44780.ENTRY_FORWARD, "right": 0}
_SHIFTS = {"cursor": 0, "display": hd44780.ENTRY_SHIFT}
_CURSORS = {"hide": 0, "line": hd44780.CONTROL_CURSOR, "blink": hd44780.CONTROL_BLINK}
_CHARMAPS = ("A00", "A02", "ST0B")
_LINE_ENDS = re.compile(r"([\r\n]+)")


class Size(NamedTuple):
    rows: int
    cols: int
    dotsize: int


def one_of(name: str, value: object, choices: Sequence[object] | Mapping[str, object]) -> None:
    if value not in list(choices):
        raise ValueError(f"{name} cannot be {value!r}; it takes {', '.join(map(str, choices))}")


class BaseCharLCD:
    """Rows and columns count from 0. No call waits for the bus."""

    def _start(
        self,
        display: str | os.PathLike[str] | None,
        ports: Sequence[Port],
        page: int | None,
        size: Size,
        charmap: str,
        auto_linebreaks: bool,
        backlight_enabled: bool,
    ) -> None:
        one_of("charmap", charmap, _CHARMAPS)
        one_of("dotsize", size.dotsize, (8, 10))
        one_of("rows", size.rows, (1, 2, 3, 4))
        most = hd44780.CELLS // (4 if size.rows > 2 else size.rows)
        if size.cols not in range(1, most + 1):
            raise ValueError(f"cols cannot be {size.cols!r}; {size.rows} rows take 1 to {most}")

        self.lcd = size
        self.auto_linebreaks = auto_linebreaks
        self.recent_auto_linebreak = False
        self._row = self._column = 0
        self._align, self._shift, self._cursor, self._enabled = "left", "cursor", "hide", True
        self._forget_cells()
        self._glass = Glass(display, ports, page, (size.cols, size.rows), bool(backlight_enabled))
        self._chip = self._glass.controller

    def _forget_cells(self) -> None:
        self._known = [[" "] * self.lcd.cols for _ in range(4)]

    def _address(self, row: int, column: int) -> int:
        address = row % 2 * hd44780.SECOND_LINE + row // 2 * self.lcd.cols + column
        return address % hd44780.SET_ADDRESS

    def _go_to(self, row: int, column: int) -> None:
        self._row, self._column = row, column
        self._chip.go_to(self._address(row, column))

    def _write_text(self, text: str) -> None:
        done = 0
        while done < len(text):
            done += self._write_run(text[done:done + self.lcd.cols])
            if done < len(text):
                self._write(text[done])
                done += 1

    def _write_run(self, text: str) -> int:
        """Write at once the cells before the row's last, and return how many those were.

        That equals _write() for each, unless a mode or a raw command has made the chip differ
        from what RPLCD believes of it.
        """
        chip, row, column = self._chip, self._row, self._column
        text = text[:max(self.lcd.cols - 1 - column, 0)]
        known, end = self._known[row], column + len(text)
        if not (
            text
            and column >= 0
            and self._align == "left"
            and chip.is_plain()
            and chip.position == chip.position_of(self._address(row, column))
            and chip.cells[chip.position:chip.position + len(text)] == known[column:end]
        ):
            return 0
        chip.write_all(text)
        known[column:end] = text
        self._column, self.recent_auto_linebreak = end, False
        return len(text)

    def _write(self, cell: str) -> None:
        row, column = self._row, self._column
        step = 1 if self._align == "left" else -1

        # RPLCD steps over a cell that has its character already, so the display does not shift.
        is_known = 0 <= column < self.lcd.cols and self._known[row][column] == cell
        if is_known:
            self._chip.written.add(self._chip.position)
        else:
            self._chip.write(cell)
            if 0 <= column < self.lcd.cols:
                self._known[row][column] = cell

        wraps = self.auto_linebreaks and not 0 <= column + step < self.lcd.cols
        self.recent_auto_linebreak = bool(wraps)
        if wraps:
            self._go_to((row + 1) % self.lcd.rows, self._first_column())
        elif is_known:
            self._go_to(row, column + step)
        else:
            self._column += step

    def _first_column(self) -> int:
        return 0 if self._align == "left" else self.lcd.cols - 1

    def _end_lines(self, ends: str) -> None:
        if self.recent_auto_linebreak:
            ends = re.sub("\r\n|\n\r", "", ends)
        for end in ends:
            if end == "\n":
                self._go_to((self._row + 1) % self.lcd.rows, self._column)
            else:
                self._go_to(self._row, self._first_column())

    def write_string(self, value: str) -> None:
        """Write at the cursor. LF keeps the column, CR the row, and \\x00 to \\x07 are glyphs."""
        if not isinstance(value, str):
            raise TypeError(f"write_string() takes a str, not {type(value).__name__}")
        with self._glass.update() as chip:
            parts = _LINE_ENDS.split(codes.cells(value, chip.cell_before()))
            for text, ends in zip(parts[::2], [*parts[1::2], ""]):
                self._write_text(text)
                self._end_lines(ends)

    def write(self, value: int) -> None:
        """Write the character that an LCD with the A00 ROM has at this code."""
        with self._glass.update() as chip:
            self._write(chip.cell_for(value))

    def command(self, value: int) -> None:
        """Do what this instruction does on an HD44780."""
        with self._glass.update() as chip:
            chip.command(value)
            if value == hd44780.CLEAR:
                self._forget_cells()

    def cr(self) -> None:
        self.write_string("\r")

    def lf(self) -> None:
        self.write_string("\n")

    def crlf(self) -> None:
        self.write_string("\r\n")

    def clear(self) -> None:
        """Blank the page. The glass keeps its text for a moment, in case the same comes again."""
        self.command(hd44780.CLEAR)
        self._row = self._column = 0

    def home(self) -> None:
        self.command(hd44780.HOME)
        self._row = self._column = 0

    def shift_display(self, amount: int) -> None:
        """Shift the text to the right, or with a negative amount to the left."""
        with self._glass.update() as chip:
            chip.shift_by(-range(amount).stop)

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        """Define glyph 0 to 7 from eight rows, with bit 4 at the left."""
        one_of("a glyph's location", location, range(hd44780.GLYPHS))
        if len(bitmap) != hd44780.GLYPH_ROWS:
            raise ValueError(f"a glyph's bitmap has 8 rows, not {len(bitmap)}")
        rows = "".join(chr(row & 0x1F) for row in bitmap)
        with self._glass.update() as chip:
            chip.command(hd44780.SET_GLYPH_ADDRESS + location * hd44780.GLYPH_ROWS)
            chip.write_all(rows)
            self._go_to(self._row, self._column)

    def close(self, clear: bool = False) -> None:
        """Wait until the module has been sent everything, and let go of the display."""
        if clear:
            self.clear()
        self._glass.close()

    @property
    def cursor_pos(self) -> tuple[int, int]:
        return self._row, self._column

    @cursor_pos.setter
    def cursor_pos(self, value: Sequence[int]) -> None:
        if not hasattr(value, "__getitem__") or len(value) != 2:
            raise ValueError(f"cursor_pos cannot be {value!r}; it takes a row and a column")
        # Without automatic line breaks, text may be put out of sight and shifted in later.
        rows = self.lcd.rows if self.auto_linebreaks else 4
        columns = self.lcd.cols if self.auto_linebreaks else hd44780.SET_ADDRESS
        if value[0] not in range(rows) or value[1] not in range(columns):
            raise ValueError(
                f"cursor_pos cannot be {value!r}; it takes rows 0 to {rows - 1} "
                f"and columns 0 to {columns - 1}"
            )
        with self._glass.update():
            self._go_to(int(value[0]), int(value[1]))

    def _set_entry_mode(self, align: str, shift: str) -> None:
        one_of("text_align_mode", align, _ALIGNS)
        one_of("write_shift_mode", shift, _SHIFTS)
        self._align, self._shift = align, shift
        self.command(hd44780.ENTRY_MODE | _ALIGNS[align] | _SHIFTS[shift])

    @property
    def text_align_mode(self) -> str:
        """Text runs from the "left" or from the "right"."""
        return self._align

    @text_align_mode.setter
    def text_align_mode(self, value: str) -> None:
        self._set_entry_mode(value, self._shift)

    @property
    def write_shift_mode(self) -> str:
        """Writing moves the "cursor" or the "display"."""
        return self._shift

    @write_shift_mode.setter
    def write_shift_mode(self, value: str) -> None:
        self._set_entry_mode(self._align, value)

    def _set_control(self, enabled: bool, cursor: str) -> None:
        one_of("cursor_mode", cursor, _CURSORS)
        self._enabled, self._cursor = enabled, cursor
        self.command(hd44780.CONTROL | (hd44780.CONTROL_ON if enabled else 0) | _CURSORS[cursor])

    @property
    def display_enabled(self) -> bool:
        return self._enabled

    @display_enabled.setter
    def display_enabled(self, value: bool) -> None:
        self._set_control(bool(value), self._cursor)

    @property
    def cursor_mode(self) -> str:
        """One of "hide", "line" and "blink"."""
        return self._cursor

    @cursor_mode.setter
    def cursor_mode(self, value: str) -> None:
        self._set_control(self._enabled, value)

    @property
    def backlight_enabled(self) -> bool:
        """False leaves the text readable: an LCD has no light, and a VFD is at its dimmest."""
        return self._glass.backlight

    @backlight_enabled.setter
    def backlight_enabled(self, value: bool) -> None:
        with self._glass.update():
            self._glass.backlight = bool(value)


def _offer_accessors() -> None:
    """Many programs call what is behind RPLCD's attributes, as in lcd._set_cursor_pos((1, 0))."""
    for name, attribute in list(vars(BaseCharLCD).items()):
        if isinstance(attribute, property):
            setattr(BaseCharLCD, f"_get_{name}", attribute.fget)
            setattr(BaseCharLCD, f"_set_{name}", attribute.fset)


_offer_accessors()
