# SPDX-License-Identifier: GPL-2.0
"""Copies what a Controller would show to one page of a Display."""

from __future__ import annotations

import contextlib
import errno
import os
from collections.abc import Iterator, Sequence
from typing import Literal

from .. import Display
from . import page, ports
from .controller import CELLS, CONTROL_BLINK, CONTROL_CURSOR, CONTROL_ON, GLYPHS, Controller

_Cursor = tuple[int, int, Literal["blink", "on"]]

# An HD44780 shows its eight glyphs at the codes 0 to 7, and again at 8 to 15.
_GLYPH_CHARACTERS = {code: 0xE000 + code % GLYPHS for code in range(2 * GLYPHS)}
_IN_BOTH_ROMS = set(map(chr, range(0x20, 0x7E))) - {"\\"}


def _runs(
    glass: tuple[int, int], program: tuple[int, int] | None
) -> list[tuple[int, int, int, int, int]]:
    """The parts of the glass that show part of a line: row, column, length, line and offset."""
    columns, rows = glass
    width, height = program or glass
    if height == 1 and program:
        return [(0, 0, columns, 0, 0)]
    if rows == 1 and height == 2 and 2 * width <= columns:
        # Most 16x1 LCDs are an 8x2 inside, and programs for them say so.
        return [(0, 0, width, 0, 0), (0, width, width, 1, 0)]

    # Rows 3 and 4 continue rows 1 and 2, from where the program thinks that those end.
    stride = width if rows > 2 and height > 2 else columns
    stride = min(stride, CELLS // 4) if rows > 2 else stride
    return [(row, 0, min(columns, stride), row % 2, row // 2 * stride) for row in range(rows)]


class Glass:
    """A Controller and the page that shows it. `size` is the one that the program believes."""

    def __init__(
        self,
        name: str | os.PathLike[str] | None,
        where: Sequence[ports.Port],
        number: int | None,
        size: tuple[int, int] | None,
        backlight: bool,
    ) -> None:
        self.controller = Controller(lines=1 if size and size[1] == 1 else 2)
        self.backlight = backlight
        self._name, self._where, self._number, self._size = name, where, number, size
        self._slots: set[int] = set()
        self._page: page.Page | None = None
        with self.update():
            pass

    def _open(self) -> page.Page:
        display = ports.choose(self._name, self._where)
        self.columns, self.rows = display.columns, display.rows
        self._runs = _runs((self.columns, self.rows), self._size)
        self.controller.defined |= self._slots

        # What the display has been told, which is nothing so far
        self._shift: int | None = None
        self._cursor: _Cursor | None = None
        self._light: tuple[bool, bool] | None = None

        self._page = opened = page.find(display, self._number)
        self._rom_is_unknown = display.get("font") == "ascii"
        return opened

    @contextlib.contextmanager
    def update(self) -> Iterator[Controller]:
        """Change the controller, with other threads kept out, and then show the changes."""
        shown = self._page or self._open()
        display = shown.display
        with display._handle.turn():
            try:
                yield self.controller
            finally:
                self._show_glyphs(display)
                self._show_cells(display)
                self._show_cursor(display)
                light = (bool(self.controller.control & CONTROL_ON), self.backlight)
                if light != self._light:
                    shown.switch(*light)
                    self._light = light

    def _show_glyphs(self, display: Display) -> None:
        defined, self.controller.defined = self.controller.defined, set()
        for slot in defined:
            display.glyph(slot, self.controller.glyph(slot), private=True)
            self._slots.add(slot)

    def _show_cells(self, display: Display) -> None:
        """Write only the cells that the program wrote, as others may be using the rest."""
        controller = self.controller
        written, controller.written = controller.written, set()
        if controller.shift != self._shift:
            self._shift, length = controller.shift, controller.line_length
            self._places = {
                line * length + (offset + self._shift + i) % length: (row, column + i)
                for row, column, count, line, offset in self._runs
                for i in range(count)
            }
            if not controller.cleared:
                written = set(self._places)
        if controller.cleared:
            controller.cleared = False
            # Without gather, a loop that never sleeps would drop each frame before it shows.
            display.show("", page=self._number, gather=True)

        rows: dict[int, dict[int, str]] = {}
        for position in written & self._places.keys():
            row, column = self._places[position]
            rows.setdefault(row, {})[column] = controller.cells[position]
        if rows and self._slots and self._rom_is_unknown:
            self._spare_slots(display)
        for row, cells in sorted(rows.items()):
            for first in sorted(column for column in cells if column - 1 not in cells):
                text = ""
                while first + len(text) in cells:
                    text += cells[first + len(text)]
                display.show(
                    text.translate(_GLYPH_CHARACTERS),
                    row=row + 1,
                    column=first + 1,
                    width=len(text),
                    page=self._number,
                    fit="cut",
                    verbatim=True,
                    gather=True,
                )

    def _spare_slots(self, display: Display) -> None:
        """An LCD whose ROM is unknown draws signs such as the block in its eight glyph slots.

        A program counts on having all eight. So once they run out, assume the common ROM.
        """
        showing = "".join(self.controller.cells[position] for position in self._places)
        if len(set(showing.translate(_GLYPH_CHARACTERS)) - _IN_BOTH_ROMS) > GLYPHS:
            display.override(page=self._number, font="a00")
            self._rom_is_unknown = False

    def _show_cursor(self, display: Display) -> None:
        controller = self.controller
        cursor: _Cursor | None = None
        if controller.control & (CONTROL_CURSOR | CONTROL_BLINK) and not controller.in_glyphs:
            place = self._places.get(controller.position)
            if place:
                blinks = controller.control & CONTROL_BLINK
                cursor = (place[0] + 1, place[1] + 1, "blink" if blinks else "on")
        if cursor and cursor != self._cursor:
            display.cursor(*cursor, page=self._number)
        elif self._cursor and not cursor:
            display.cursor(None)
        self._cursor = cursor

    def close(self) -> None:
        """Let go of the display. The next update opens it again, as RPLCD allows that."""
        shown, self._page = self._page, None
        if shown:
            shown.leave()
            try:
                shown.display.cursor(None)
                shown.display.sync()
            except OSError as error:
                if error.errno != errno.ENODEV:
                    raise
