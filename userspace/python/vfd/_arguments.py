# SPDX-License-Identifier: GPL-2.0
"""Python's values as libvfd takes them. What depends on the display is checked by libvfd."""

from __future__ import annotations

import errno
import math
from collections.abc import Mapping

from . import _library

_UINT_MAX = 0xFFFFFFFF
_WEEK_S = 7 * 24 * 3600
_DOTS = str.maketrans("#.", "10")


def invalid(name: str, value: object, allowed: str) -> OSError:
    return OSError(errno.EINVAL, f"{name} cannot be {value!r:.60}; {allowed}")


def choice(name: str, value: str, choices: Mapping[str, int]) -> int:
    try:
        return choices[value]
    except (KeyError, TypeError):
        raise invalid(name, value, f"it takes {', '.join(choices)}") from None


def unsigned(name: str, value: float, least: int, allowed: str) -> int:
    """ctypes would wrap a large number round without a word."""
    try:
        if least <= value <= _UINT_MAX:
            return int(value)
    except TypeError:
        raise invalid(name, value, "it takes a number") from None
    raise invalid(name, value, "that is too large" if value > _UINT_MAX else allowed)


def real(name: str, value: float) -> float:
    try:
        return float(value)
    except (TypeError, ValueError, OverflowError):
        raise invalid(name, value, "it takes a number") from None


def place(
    row: int | None = None,
    column: int | None = None,
    width: int | None = None,
    page: int | None = None,
    alert: int | None = None,
    popup_ms: int | None = None,
    for_seconds: float | None = None,
    tied: bool = False,
) -> _library.Place:
    """In C, 0 stands for None. A 0 from Python is a mistake in counting, and is refused."""
    result = _library.Place()
    if row is not None:
        result.row = unsigned("row", row, 1, "rows count from 1")
    if column is not None:
        result.column = unsigned("column", column, 1, "columns count from 1")
    if width is not None:
        result.width = unsigned("width", width, 0, "it takes a number of cells")
    if page is not None:
        result.page = unsigned("page", page, 1, "pages count from 1")
    if alert is not None and alert is not False:
        result.alert = unsigned("alert", alert, 1, "alerts count from 1")
    if popup_ms is not None:
        result.popup_ms = unsigned("popup_ms", popup_ms, 1, "it takes 1 ms or more")
    if for_seconds is not None:
        seconds = real("for_seconds", for_seconds)
        if not 0 <= seconds <= _WEEK_S:
            raise invalid("for_seconds", for_seconds, f"it takes up to a week, which is {_WEEK_S}")
        result.for_ms = math.ceil(seconds * 1000)
    if tied:
        result.tied = 1
    return result


def text(value: object) -> bytes:
    """NULs are dropped, since one would end the C string and lose the rest."""
    if isinstance(value, (bytes, bytearray, memoryview)):
        return bytes(value).replace(b"\0", b"")
    return str(value).encode(errors="replace").replace(b"\0", b"")


def dots(row: int | str) -> int:
    if isinstance(row, int) and 0 <= row < 32:
        return row
    if isinstance(row, str) and len(row) == 5 and not row.strip("#."):
        return int(row.translate(_DOTS), 2)
    raise invalid("a glyph's row", row, "it takes 0 to 31, or five of # and .")
