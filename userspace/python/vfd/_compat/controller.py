# SPDX-License-Identifier: GPL-2.0
"""An HD44780 in memory, whose cells hold characters where the chip's hold codes."""

from __future__ import annotations

from . import codes

CLEAR = 0x01
HOME = 0x02
ENTRY_MODE = 0x04
ENTRY_FORWARD = 0x02
ENTRY_SHIFT = 0x01
CONTROL = 0x08
CONTROL_ON = 0x04
CONTROL_CURSOR = 0x02
CONTROL_BLINK = 0x01
SHIFT = 0x10
SHIFT_DISPLAY = 0x08
SHIFT_RIGHT = 0x04
FUNCTION_SET = 0x20
SET_GLYPH_ADDRESS = 0x40
SET_ADDRESS = 0x80

SECOND_LINE = 0x40  # its first address
CELLS = 80
GLYPHS = 8
GLYPH_ROWS = 8

# Function sets that bring a bus of four lines into step, at the start of a program
_RESETS = (0x32, 0x33)


class Controller:
    """The chip's state, and what has changed in it since a Glass last looked."""

    def __init__(self, lines: int) -> None:
        self.line_length = CELLS // lines
        self.cells = [" "] * CELLS
        self.dots = bytearray(GLYPHS * GLYPH_ROWS)
        self.position = 0  # in cells, or in dots while in_glyphs
        self.in_glyphs = False
        self.step = 1
        self.shifts_on_write = False
        self.shift = 0  # to the left
        self.control = CONTROL_ON

        self.cleared = True
        self.written: set[int] = set()
        self.defined: set[int] = set()

    def command(self, code: int) -> None:
        if not isinstance(code, int) or not 0 <= code <= 0xFF:
            raise ValueError(f"the raw command {code!r} is not a byte; it takes 0x01 to 0xff")
        if code & SET_ADDRESS:
            self.go_to(code - SET_ADDRESS)
        elif code & SET_GLYPH_ADDRESS:
            self.position, self.in_glyphs = code - SET_GLYPH_ADDRESS, True
        elif not code or (code >= SHIFT and code & 0x03 and code not in _RESETS):
            # Other controllers put their extensions in these two spare bits.
            raise ValueError(f"the raw command {code:#04x} is unknown; an HD44780 has no such")
        elif code & FUNCTION_SET:
            pass  # The bus and the size are the driver's business.
        elif code & SHIFT:
            step = 1 if code & SHIFT_RIGHT else -1
            if code & SHIFT_DISPLAY:
                self.shift_by(-step)
            else:
                self._move(step)
        elif code & CONTROL:
            self.control = code - CONTROL
        elif code & ENTRY_MODE:
            self.step = 1 if code & ENTRY_FORWARD else -1
            self.shifts_on_write = bool(code & ENTRY_SHIFT)
        else:
            self.position, self.in_glyphs, self.shift = 0, False, 0
            if code == CLEAR:
                self.cells, self.step = [" "] * CELLS, 1
                self.cleared, self.written = True, set()

    def position_of(self, address: int) -> int:
        if self.line_length < CELLS and address >= SECOND_LINE:
            address += self.line_length - SECOND_LINE
        return address % CELLS

    def go_to(self, address: int) -> None:
        self.position, self.in_glyphs = self.position_of(address), False

    def shift_by(self, cells: int) -> None:
        self.shift = (self.shift + cells) % self.line_length

    def _move(self, step: int) -> None:
        self.position = (self.position + step) % (len(self.dots) if self.in_glyphs else CELLS)

    def cell_for(self, code: int) -> str:
        """What write() takes for a raw byte of data."""
        if not isinstance(code, int) or not 0 <= code <= 0xFF:
            raise ValueError(f"the code {code!r} is not a byte; it takes 0 to 255")
        return chr(code) if self.in_glyphs else codes.A00[code]

    def cell_before(self) -> str:
        return " " if self.in_glyphs else self.cells[self.position - 1]

    def write(self, cell: str) -> None:
        if self.in_glyphs:
            self.dots[self.position] = ord(cell) & 0x1F
            self.defined.add(self.position // GLYPH_ROWS)
        else:
            self.cells[self.position] = cell
            self.written.add(self.position)
            if self.shifts_on_write:
                self.shift_by(self.step)
        self._move(self.step)

    def is_plain(self) -> bool:
        """Whether writing just fills the cells from left to right."""
        return self.step == 1 and not self.shifts_on_write and not self.in_glyphs

    def write_all(self, cells: str) -> None:
        if not self.is_plain():
            for cell in cells:
                self.write(cell)
            return
        # The position wraps, so only the last cells of a long text remain.
        self._move(max(len(cells) - CELLS, 0))
        cells = cells[-CELLS:]
        while cells:
            first, end = self.position, min(self.position + len(cells), CELLS)
            self.cells[first:end], cells = cells[:end - first], cells[end - first:]
            self.written.update(range(first, end))
            self.position = end % CELLS

    def glyph(self, slot: int) -> list[int]:
        return list(self.dots[slot * GLYPH_ROWS:][:GLYPH_ROWS])
