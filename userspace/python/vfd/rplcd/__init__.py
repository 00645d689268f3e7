# SPDX-License-Identifier: GPL-2.0
"""Programs that were written for RPLCD, on any display. Only their import changes:

    from vfd.rplcd import CharLCD
"""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from typing import Any

from . import gpio, i2c
from .base import BaseCharLCD
from .gpio import BCM, BOARD

__all__ = ["BCM", "BOARD", "CharLCD", "cleared", "cursor"]

_I2C_WORDS = {"i2c_expander", "address", "expander_params", "port"}


class CharLCD(i2c.CharLCD, gpio.CharLCD):
    """Takes the arguments of either i2c.CharLCD or gpio.CharLCD."""

    def __init__(self, *arguments: Any, **options: Any) -> None:
        if (arguments and isinstance(arguments[0], str)) or _I2C_WORDS & options.keys():
            i2c.CharLCD.__init__(self, *arguments, **options)
        else:
            gpio.CharLCD.__init__(self, *arguments, **options)


@contextlib.contextmanager
def cursor(lcd: BaseCharLCD, row: int, col: int) -> Iterator[None]:
    lcd.cursor_pos = (row, col)
    yield


@contextlib.contextmanager
def cleared(lcd: BaseCharLCD) -> Iterator[None]:
    lcd.clear()
    yield
