# SPDX-License-Identifier: GPL-2.0
"""In place of RPLCD.gpio."""

from __future__ import annotations

import os
import sys
from collections.abc import Sequence

from .._compat import ports
from .base import BaseCharLCD, Size, one_of

# As in RPi.GPIO
BOARD = 10
BCM = 11

# The GPIO line at each pin of a Raspberry Pi's header
_HEADER = {
    3: 2, 5: 3, 7: 4, 8: 14, 10: 15, 11: 17, 12: 18, 13: 27, 15: 22, 16: 23, 18: 24, 19: 10,
    21: 9, 22: 25, 23: 11, 24: 8, 26: 7, 27: 0, 28: 1, 29: 5, 31: 6, 32: 12, 33: 13, 35: 19,
    36: 16, 37: 26, 38: 20, 40: 21,
}


def _line(name: str, pin: int | None, mode: int) -> int:
    if pin is None:
        raise ValueError(f"{name} is missing")
    if mode == BCM:
        if pin not in range(54):
            raise ValueError(f"{name} cannot be {pin!r}; BCM numbers are 0 to 53")
        return int(pin)
    if pin not in _HEADER:
        raise ValueError(f"{name} cannot be {pin!r}; that pin of the header is no GPIO line")
    return _HEADER[pin]


class CharLCD(BaseCharLCD):
    """The display on some GPIO pins. `display` names another, and `page` chooses its page."""

    def __init__(
        self,
        numbering_mode: int = BOARD,
        pin_rs: int | None = None,
        pin_rw: int | None = None,
        pin_e: int | None = None,
        pins_data: Sequence[int] | None = None,
        pin_backlight: int | None = None,
        backlight_mode: str = "active_low",
        backlight_enabled: bool = True,
        cols: int = 20,
        rows: int = 4,
        dotsize: int = 8,
        charmap: str = "A02",
        auto_linebreaks: bool = True,
        compat_mode: bool = False,
        *,
        display: str | os.PathLike[str] | None = None,
        page: int | None = None,
    ) -> None:
        if numbering_mode not in (BOARD, BCM):
            raise ValueError(
                f"numbering_mode cannot be {numbering_mode!r}; it takes GPIO.BOARD or GPIO.BCM"
            )
        one_of("backlight_mode", backlight_mode, ("active_low", "active_high"))

        where = []
        if (pin_rs, pin_e, pins_data) != (None, None, None):
            if pins_data is None or len(pins_data) not in (4, 8):
                raise ValueError(f"pins_data cannot be {pins_data!r}; it takes 4 or 8 pins")
            data = [_line("a pin of pins_data", pin, numbering_mode) for pin in pins_data]
            given = {"rs": pin_rs, "e": pin_e, "rw": pin_rw, "backlight": pin_backlight}
            pins = {
                f"{name}_pin": _line(f"pin_{name}", pin, numbering_mode)
                for name, pin in given.items()
                if pin is not None or name in ("rs", "e")
            }
            where.append(ports.Gpio(pins, data, backlight_mode == "active_low", (cols, rows)))

            # RPLCD sets this mode, and a program may rely on that for its own pins.
            rpi_gpio = sys.modules.get("RPi.GPIO")
            if rpi_gpio and rpi_gpio.getmode() is None:
                rpi_gpio.setmode(numbering_mode)
        size = Size(rows, cols, dotsize)
        self._start(display, where, page, size, charmap, auto_linebreaks, backlight_enabled)
