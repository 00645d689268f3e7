# SPDX-License-Identifier: GPL-2.0
"""Text on character VFDs and LCDs, through libvfd.

    with vfd.Display() as display:
        display.show("Kitchen\\n21°C")

Every failure is an OSError, whose message names the cause.
"""

from __future__ import annotations

import errno
import os
import threading
import weakref
from collections.abc import Sequence
from typing import Literal, cast

from . import _library

__all__ = ["Display"]

_FIRST_GLYPH = 0xE000
_DOTS = str.maketrans("#.", "10")


def _number(value: float | None, least: int = 1) -> int:
    """As a field of struct vfd_place, in which 0 is the default."""
    return 0 if value is None else int(min(max(value, least), 0xFFFFFFFF))


def _choice(name: str, value: str, choices: Sequence[str]) -> int:
    if value not in choices:
        raise OSError(errno.EINVAL, f"{name} cannot be {value!r}; it takes {', '.join(choices)}")
    return choices.index(value)


def _encode(text: object) -> bytes:
    """A NUL would end the C string, and lose the rest."""
    return str(text).replace("\0", "").encode(errors="replace")


def _dots(row: int | str) -> int:
    if isinstance(row, int) and 0 <= row < 32:
        return row
    if isinstance(row, str) and len(row) == 5 and not row.strip("#."):
        return int(row.translate(_DOTS), 2)
    raise OSError(errno.EINVAL, f"a glyph's row is 0 to 31, or five of # and .; not {row!r}")


class Display:
    """A display, which threads may share.

    The name is "vfd0", a label, "MODEL:DEVICE[,OPTION]..." for one with no kernel driver, or
    what "vfdctl simulate" prints. None is $VFD_DISPLAY, or else the lowest /dev/vfdN.
    """

    def __init__(self, name: str | os.PathLike[str] | None = None) -> None:
        self._lock = threading.RLock()
        self._handle = _library.call("vfd_open", None if name is None else os.fsencode(name))
        # At exit too: with no kernel driver, a script's last text would never be sent.
        self._close = weakref.finalize(self, _library.call, "vfd_close", self._handle)

    def _call(self, name: str, *arguments: object) -> object:
        with self._lock:
            if not self._close.alive:
                raise OSError(errno.EBADF, "the display has been closed")
            return _library.call(name, self._handle, *arguments)

    def show(
        self,
        text: object,
        *,
        row: int | None = None,
        column: int | None = None,
        width: int | None = None,
        align: Literal["left", "center", "right"] = "left",
        fit: Literal["scroll", "cut", "mask"] = "scroll",
        page: int | None = None,
        alert: int | None = None,
        popup_ms: int | None = None,
        for_seconds: float | None = None,
        tied: bool = False,
    ) -> None:
        """Show any text; none of it acts as a command. Numbers count from 1, and clamp.

        It replaces the screen, unless row, column or width name a part of it. The screen is
        page 1, or the page, alert or pop-up that is given. It is blanked after for_seconds,
        or if tied when this Display is closed or its program dies.
        """
        place = _library.Place(
            page=_number(page),
            alert=_number(alert),
            popup_ms=_number(popup_ms),
            for_ms=_number(for_seconds * 1000 if for_seconds else None),
            tied=bool(tied),
            row=_number(row),
            column=_number(column),
            width=_number(width, least=0),
            align=_choice("align", align, _library.ALIGNS),
            fit=_choice("fit", fit, _library.FITS),
        )
        self._call("vfd_put", place, _encode(text))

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
        """Blank page 1 or the place that is given, or take the pop-up down."""
        if popup:
            self.write("\033[0p", append=True)
        if not popup or (row, column, width, page, alert) != (None,) * 5:
            self.show("", row=row, column=column, width=width, page=page, alert=alert)

    def write(self, text: str | bytes, *, append: bool = False) -> None:
        """As the shell's > or >>. Escapes act, so this is for text of your own."""
        data = text if isinstance(text, bytes) else text.encode(errors="replace")
        self._call("vfd_write", data, len(data), _library.APPEND if append else 0)

    def glyph(self, slot: int, rows: Sequence[int | str]) -> str:
        """Define glyph 0 to 15 from rows such as "#...#" or 0b10001, and return its character."""
        if not 0 <= slot < 16 or len(rows) not in (7, 8):
            raise OSError(errno.EINVAL, "a glyph has a slot from 0 to 15, and 7 or 8 rows")
        self.write(f"\033[LG{slot:x}{bytes(map(_dots, rows)).hex()};", append=True)
        return chr(_FIRST_GLYPH + slot)

    def read(self) -> list[str]:
        """The rows that show."""
        return cast(bytes, self._call("vfd_read")).decode().split("\n")[:-1]

    def get(self, name: str) -> str:
        """A fact or a setting, named and spelt as in sysfs."""
        return cast(bytes, self._call("vfd_get", _encode(name))).decode(errors="replace")

    def set(self, **settings: str | int) -> None:
        """Change settings, as in set(brightness=50, page="next")."""
        for name, value in settings.items():
            self._call("vfd_set", _encode(name), _encode(value))

    @property
    def columns(self) -> int:
        return int(self.get("columns"))

    @property
    def rows(self) -> int:
        return int(self.get("rows"))

    def sync(self) -> None:
        """Wait until the module has been sent everything."""
        self._call("vfd_sync")

    def close(self) -> None:
        """Sync, and let go of the display. Text that is not tied stays lit."""
        with self._lock:
            self._close()

    def __enter__(self) -> Display:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()
