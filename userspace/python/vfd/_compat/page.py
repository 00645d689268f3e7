# SPDX-License-Identifier: GPL-2.0
"""The light of a page, which all of a program's objects for that page share.

While the program runs, a dark page is an override, so that alerts and other pages keep their
light. But a program that ends dark means to stay dark, and overrides end with it.
"""

from __future__ import annotations

import atexit
import contextlib
import os
import weakref

from .. import Display

_pages: weakref.WeakValueDictionary[tuple[str, int | None], Page] = weakref.WeakValueDictionary()
_is_exiting = False


class Page:
    """A program that names no page is on the first, and takes the light for its own."""

    def __init__(self, display: Display, number: int | None) -> None:
        self.display, self.number = display, number
        self._is_on = self._is_lit = True
        self._pid = os.getpid()
        # A VFD has no backlight. Its dimmest level is the nearest thing that stays readable.
        self._unlit = 0 if display.get("backlight") == "1" else 1

    def switch(self, is_on: bool, is_lit: bool) -> None:
        self.display.override(
            page=self.number,
            brightness=None if is_lit else self._unlit,
            glass=None if is_on else "off",
        )
        self._is_on, self._is_lit = is_on, is_lit
        if is_lit and self.number is None and self.display.brightness == self._unlit:
            with contextlib.suppress(PermissionError):  # In a container, the host decides.
                self.display.brightness = 100
        if _is_exiting:
            self.leave()

    def leave(self) -> None:
        if os.getpid() != self._pid:
            return
        with contextlib.suppress(OSError):  # The display may have gone.
            if not self._is_on:
                self.display.clear(page=self.number)
            if not self._is_lit and self.number is None:
                self.display.brightness = self._unlit

    def __del__(self) -> None:
        if not _is_exiting:
            self.leave()


def _has_gone(display: Display) -> bool:
    try:
        display.get("status")
    except OSError:
        return True
    return False


def find(display: Display, number: int | None) -> Page:
    """A program may make a new object after an unplug, while it still holds the old one."""
    key = (display.get("name"), number)
    page = _pages.get(key)
    if page is None or _has_gone(page.display):
        page = _pages[key] = Page(display, number)
    return page


@atexit.register
def _at_exit() -> None:
    global _is_exiting
    _is_exiting = True
    for page in list(_pages.values()):
        page.leave()
