# SPDX-License-Identifier: GPL-2.0
"""In place of RPLCD.i2c."""

from __future__ import annotations

import os
from collections.abc import Mapping

from .._compat import ports
from .base import BaseCharLCD, Size

EXPANDERS = ("PCF8574", "MCP23008", "MCP23017")


class CharLCD(BaseCharLCD):
    """The display at an I2C address. `display` names another, and `page` chooses its page."""

    def __init__(
        self,
        i2c_expander: str = "PCF8574",
        address: int = 0x27,
        expander_params: Mapping[str, str] | None = None,
        port: int = 1,
        cols: int = 20,
        rows: int = 4,
        dotsize: int = 8,
        charmap: str = "A02",
        auto_linebreaks: bool = True,
        backlight_enabled: bool = True,
        *,
        display: str | os.PathLike[str] | None = None,
        page: int | None = None,
    ) -> None:
        if i2c_expander not in EXPANDERS:
            raise NotImplementedError(
                f"i2c_expander cannot be {i2c_expander!r}; it takes {', '.join(EXPANDERS)}"
            )
        where = ports.I2c(port, address, i2c_expander.lower(), (cols, rows))
        size = Size(rows, cols, dotsize)
        self._start(display, [where], page, size, charmap, auto_linebreaks, backlight_enabled)
