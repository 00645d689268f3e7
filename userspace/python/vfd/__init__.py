# SPDX-License-Identifier: GPL-2.0
"""Text on character VFDs and LCDs, through libvfd.

    with vfd.Display() as display:
        display.show("Kitchen\\n21°C")

Every failure is an OSError, whose message names the cause. For programs that were written for
other libraries, there are vfd.rplcd and vfd.lcddriver.
"""

from __future__ import annotations

import array
import os
import weakref
from collections.abc import Iterable, Sequence
from typing import Literal, cast

from . import _arguments, _library
from ._handle import Handle
from ._library import displays

__all__ = ["Display", "displays"]


class Display:
    """A display, which threads may share.

    The name is one of displays(), a label, "MODEL:DEVICE[,OPTION]..." for a module with no
    kernel driver, or what "vfdctl simulate" prints. None is $VFD_DISPLAY, or else the first
    of displays().
    """

    # With these, a misspelt attribute raises AttributeError.
    __slots__ = ("_handle", "_cursor_place", "__weakref__")

    def __init__(self, name: str | os.PathLike[str] | None = None) -> None:
        path = None if name is None else os.fsencode(name)
        if path and b"\0" in path:
            raise _arguments.invalid("a display's name", name, "it holds a NUL")
        self._handle = Handle(path)
        self._cursor_place: _library.Place | None = None
        weakref.finalize(self, self._handle.close).atexit = False

    def show(
        self,
        text: object,
        *,
        row: int | None = None,
        column: int | None = None,
        width: int | None = None,
        align: Literal["left", "center", "right"] = "left",
        fit: Literal["scroll", "cut", "mask"] | None = None,
        wrap: bool = False,
        bidi: bool = True,
        big: bool = False,
        page: int | None = None,
        alert: int | None = None,
        popup_ms: int | None = None,
        for_seconds: float | None = None,
        tied: bool = False,
        quiet: bool = False,
        verbatim: bool = False,
        gather: bool = False,
    ) -> None:
        """Show a string, bytes, a list of rows or any other value. None of it acts as a command.

        The text replaces the screen, unless row, column or width name a part of it. The screen
        is page 1, or the page, alert or pop-up that is given. All of these count from 1.

        A text that does not fit keeps its beginning, and the rest scrolls. With fit, each line
        has one row. wrap breaks lines at words, and big draws digits over several rows. Give
        bidi=False for right-to-left text that is in the order of its cells already.

        The text is removed after for_seconds. If it is tied, it is removed when this Display
        is closed or its program dies. A quiet text does not wake an idle display.

        A verbatim text is laid out already, and is not trimmed, spelt out or reordered. With
        gather, the display waits up to 20 ms for the calls that complete this update.
        """
        place = _arguments.place(row, column, width, page, alert, popup_ms, for_seconds, tied)
        if isinstance(text, (list, tuple)):
            data = b"\n".join(_arguments.text(line).rstrip(b"\r\n") for line in text)
            if fit is None and not wrap:
                fit = "scroll"
        else:
            data = _arguments.text(text)
        place.align = _arguments.choice("align", align, _library.ALIGNS)
        if fit is not None:
            place.fit = _arguments.choice("fit", fit, _library.FITS)
        place.flags = (
            (_library.WRAP if wrap else 0)
            | (0 if bidi else _library.NO_BIDI)
            | (_library.BIG if big else 0)
            | (_library.QUIET if quiet else 0)
            | (_library.VERBATIM if verbatim else 0)
            | (_library.GATHER if gather else 0)
        )
        self._handle.call("vfd_put", place, data)

    def bar(
        self,
        value: float,
        *,
        label: object = None,
        max: float = 100,
        percent: bool = False,
        row: int | None = None,
        column: int | None = None,
        width: int | None = None,
        page: int | None = None,
        alert: int | None = None,
        popup_ms: int | None = None,
        for_seconds: float | None = None,
        tied: bool = False,
        quiet: bool = False,
    ) -> None:
        """Draw a bar for value out of max, on the last row unless a place is given.

        The label stands before the bar, and with percent the percentage stands after it.
        """
        place = _arguments.place(row, column, width, page, alert, popup_ms, for_seconds, tied)
        place.flags = (_library.PERCENT if percent else 0) | (_library.QUIET if quiet else 0)
        self._handle.call(
            "vfd_bar",
            place,
            None if label is None else _arguments.text(label),
            _arguments.real("a bar's value", value),
            _arguments.real("max", max),
        )

    def bars(
        self,
        values: Iterable[float],
        *,
        max: float = 100,
        row: int | None = None,
        column: int | None = None,
        width: int | None = None,
        page: int | None = None,
        alert: int | None = None,
        popup_ms: int | None = None,
        for_seconds: float | None = None,
        tied: bool = False,
        quiet: bool = False,
    ) -> None:
        """Draw an upright bar in each column, from the place's row down to the last."""
        place = _arguments.place(row, column, width, page, alert, popup_ms, for_seconds, tied)
        place.flags = _library.QUIET if quiet else 0
        try:
            doubles = array.array("d", list(values))
        except (TypeError, OverflowError):
            raise _arguments.invalid("values", values, "it takes a list of numbers") from None
        self._handle.call("vfd_bars", place, *doubles.buffer_info(), _arguments.real("max", max))

    def clear(
        self,
        *,
        row: int | None = None,
        column: int | None = None,
        width: int | None = None,
        page: int | None = None,
        alert: int | None = None,
        popup: bool = False,
    ) -> None:
        """Blank page 1, or the place that is given. popup=True also takes the pop-up down."""
        if not popup or alert or (row, column, width, page) != (None,) * 4:
            self._handle.call("vfd_clear", _arguments.place(row, column, width, page, alert))
        if popup:
            self._handle.call("vfd_clear", _arguments.place(popup_ms=1))

    def clear_all(self) -> None:
        """Blank every page and alert, whoever wrote it, and take the pop-up down."""
        self._handle.call("vfd_clear_all")

    def cursor(
        self,
        row: int | None,
        column: int = 1,
        style: Literal["blink", "on", "off"] = "blink",
        *,
        page: int | None = None,
        alert: int | None = None,
        popup: bool = False,
    ) -> None:
        """Show the cursor on a screen until this Display is closed. cursor(None) hides it."""
        if row is None:
            if self._cursor_place is not None:
                self._handle.call("vfd_cursor", self._cursor_place, _library.CARETS["off"])
            return
        place = _arguments.place(row, column, None, page, alert, 1 if popup else None)
        self._handle.call("vfd_cursor", place, _arguments.choice("style", style, _library.CARETS))
        self._cursor_place = place

    def glyph(self, slot: int, rows: Sequence[int | str], *, private: bool = False) -> str:
        """Define glyph 0 to 15 from rows such as "#...#" or 0b10001, and return its character.

        The texts of this Display keep that shape, whatever other programs define. A private
        glyph does not replace the one of that number that others print through the device.
        """
        number = _arguments.unsigned("a glyph's slot", slot, 0, "it takes 0 to 15")
        dots = bytes(map(_arguments.dots, rows))
        flags = _library.PRIVATE if private else 0
        return cast(bytes, self._handle.call("vfd_glyph", number, dots, len(dots), flags)).decode()

    def cells(self, text: object) -> int:
        """The number of cells that show() needs for the longest line of a text."""
        return cast(int, self._handle.call("vfd_cells", _arguments.text(text)))

    def write(self, text: str | bytes, *, append: bool = False) -> None:
        """Write as the shell's > or >> does. Escapes act, so this is for text of your own."""
        data = text.encode(errors="replace") if isinstance(text, str) else bytes(memoryview(text))
        self._handle.call("vfd_write", data, len(data), _library.APPEND if append else 0)

    def read(self) -> list[str]:
        """The rows that show."""
        return cast(bytes, self._handle.call("vfd_read")).decode().split("\n")[:-1]

    def get(self, name: str) -> str:
        """A fact or a setting, named and spelt as in sysfs."""
        value = self._handle.call("vfd_get", _arguments.text(name))
        return cast(bytes, value).decode(errors="replace")

    def set(self, **settings: str | int) -> None:
        """Change settings, as in set(brightness=50, page="next")."""
        for name, value in settings.items():
            self._handle.call("vfd_set", _arguments.text(name), _arguments.text(value))

    def override(
        self,
        *,
        page: int | None = None,
        alert: int | None = None,
        popup: bool = False,
        **settings: str | int | None,
    ) -> None:
        """Change settings only while one screen shows and this Display is open. None ends that."""
        place = _arguments.place(page=page, alert=alert, popup_ms=1 if popup else None)
        for name, value in settings.items():
            data = None if value is None else _arguments.text(value)
            self._handle.call("vfd_override", place, _arguments.text(name), data)

    @property
    def brightness(self) -> int:
        """The brightness in percent. It stays when the program ends."""
        return int(self.get("brightness"))

    @brightness.setter
    def brightness(self, percent: float) -> None:
        is_fraction = isinstance(percent, float) and 0 <= percent <= 100
        self.set(brightness=round(percent) if is_fraction else str(percent))

    @property
    def columns(self) -> int:
        return int(self.get("columns"))

    @property
    def rows(self) -> int:
        return int(self.get("rows"))

    def sync(self) -> None:
        """Wait until the module has been sent everything."""
        self._handle.call("vfd_sync")

    def close(self) -> None:
        """Sync, and let go of the display. Text that is not tied stays lit."""
        self._handle.close()

    def __enter__(self) -> Display:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()
