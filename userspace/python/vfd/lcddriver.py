# SPDX-License-Identifier: GPL-2.0
"""Programs that were written for the tutorials' I2C driver, on any display.

    from vfd import lcddriver
    from vfd import lcddriver as I2C_LCD_driver

The copies of that driver differ, so this one has the calls of all the common ones.
"""

from __future__ import annotations

import os
import re
from collections.abc import Iterable

from . import displays
from ._compat import codes, ports
from ._compat import controller as hd44780
from ._compat.glass import Glass

# A program may change these two before it makes an Lcd.
I2CBUS = 1
ADDRESS = 0x27

_OTHER_ADDRESS = 0x3F  # of a backpack with a PCF8574A

# For lcd_write()
Rs = 0x01
LCD_CLEARDISPLAY, LCD_RETURNHOME = hd44780.CLEAR, hd44780.HOME
LCD_ENTRYMODESET, LCD_ENTRYLEFT, LCD_ENTRYRIGHT = hd44780.ENTRY_MODE, hd44780.ENTRY_FORWARD, 0
LCD_ENTRYSHIFTINCREMENT, LCD_ENTRYSHIFTDECREMENT = hd44780.ENTRY_SHIFT, 0
LCD_DISPLAYCONTROL, LCD_DISPLAYON, LCD_DISPLAYOFF = hd44780.CONTROL, hd44780.CONTROL_ON, 0
LCD_CURSORON, LCD_CURSOROFF = hd44780.CONTROL_CURSOR, 0
LCD_BLINKON, LCD_BLINKOFF = hd44780.CONTROL_BLINK, 0
LCD_CURSORSHIFT, LCD_DISPLAYMOVE, LCD_CURSORMOVE = hd44780.SHIFT, hd44780.SHIFT_DISPLAY, 0
LCD_MOVERIGHT, LCD_MOVELEFT = hd44780.SHIFT_RIGHT, 0
LCD_SETCGRAMADDR, LCD_SETDDRAMADDR = hd44780.SET_GLYPH_ADDRESS, hd44780.SET_ADDRESS

# That driver knows no size. A 20x4's addresses suit the smaller LCDs too.
_SIZE = (20, 4)
_STATES = {"1": True, "on": True, "true": True, "0": False, "off": False, "false": False}
_CODE = re.compile(r"\{0[xX]([0-9a-fA-F]{2})\}")

# It sends every character as a code. But nobody means a glyph by a TAB or a line end.
_AS_CODES = {code: " " if code in b"\t\n\r" else chr(code % 8) for code in range(8, 16)}
_AS_CODES[0x7E] = codes.A00[0x7E]


class Lcd:
    """Lines count from 1, and columns from 0. No call waits for the bus."""

    def __init__(
        self,
        addr: int | None = None,
        port: int | None = None,
        *,
        display: str | os.PathLike[str] | None = None,
        page: int | None = None,
    ) -> None:
        self.addr = ADDRESS if addr is None else addr
        addresses = [self.addr]
        if addr is None and not displays():
            # The address was a constant in the program's own copy of the driver.
            addresses.append(_OTHER_ADDRESS)
        bus = I2CBUS if port is None else port
        where = [ports.I2c(bus, address, "pcf8574", _SIZE) for address in addresses]
        self._glass = Glass(display, where, page, None, backlight=True)

    def _go_to(self, line: int, pos: int) -> None:
        if line not in (1, 2, 3, 4):
            raise ValueError(f"line cannot be {line!r}; lines count from 1 to 4")
        if pos not in range(40):
            raise ValueError(f"pos cannot be {pos!r}; it takes 0 to 39")
        glass = self._glass
        chip = glass.controller
        chip.go_to((int(line) - 1) % 2 * hd44780.SECOND_LINE + int(pos))
        if line > 2:
            stride = glass.columns if glass.rows > 2 else _SIZE[0]
            chip.position = (chip.position + stride) % hd44780.CELLS

    def _write(self, string: str) -> None:
        if not isinstance(string, str):
            string = "".join(string)
        chip = self._glass.controller
        chip.write_all(codes.cells(string.translate(_AS_CODES), chip.cell_before()))

    def lcd_display_string(self, string: str, line: int = 1, pos: int = 0) -> None:
        """Write over part of a line. The rest of the line is kept."""
        with self._glass.update():
            self._go_to(line, pos)
            self._write(string)

    lcd_display_string_pos = lcd_display_string

    def lcd_display_extended_string(self, string: str, line: int = 1, pos: int = 0) -> None:
        """As lcd_display_string(), where {0xDF} stands for that code."""
        with self._glass.update() as chip:
            self._go_to(line, pos)
            for index, part in enumerate(_CODE.split(string)):
                if index % 2:
                    chip.write(chip.cell_for(int(part, 16)))
                else:
                    self._write(part)

    def lcd_clear(self) -> None:
        """Blank the page. The glass keeps its text for a moment, in case the same comes again."""
        self.lcd_write(hd44780.CLEAR)

    def lcd_write(self, cmd: int, mode: int = 0) -> None:
        """Do what this instruction does on an HD44780. With the mode Rs, it is a code instead."""
        with self._glass.update() as chip:
            if mode & Rs:
                chip.write(chip.cell_for(cmd))
            else:
                chip.command(cmd)

    def lcd_write_char(self, charvalue: int, mode: int = Rs) -> None:
        self.lcd_write(charvalue, mode)

    def lcd_load_custom_chars(self, fontdata: Iterable[Iterable[int]]) -> None:
        """Define the glyphs from 0 on. Each has eight rows, with bit 4 at the left."""
        rows = "".join(chr(row & 0x1F) for glyph in fontdata for row in glyph)
        with self._glass.update() as chip:
            chip.command(hd44780.SET_GLYPH_ADDRESS)
            chip.write_all(rows)

    def backlight(self, state: int | str) -> None:
        """Off leaves the text readable: an LCD has no light, and a VFD is at its dimmest."""
        if str(state).lower() not in _STATES:
            raise ValueError(f"the backlight cannot be {state!r}; it takes 1, 0, 'on' or 'off'")
        with self._glass.update():
            self._glass.backlight = _STATES[str(state).lower()]

    lcd_backlight = backlight

    def backlightOn(self) -> None:
        self.backlight(1)

    def backlightOff(self) -> None:
        self.backlight(0)

    def close(self) -> None:
        """Wait until the module has been sent everything, and let go of the display."""
        self._glass.close()


lcd = Lcd


class CustomCharacters:
    """Set char_1_data to char_8_data to eight rows such as "10001", and then load them."""

    def __init__(self, lcd: Lcd) -> None:
        self.lcd = lcd
        for number in range(1, hd44780.GLYPHS + 1):
            setattr(self, f"char_{number}_data", ["11111", *["10001"] * 6, "11111"])

    def load_custom_characters_data(self) -> None:
        glyphs = [getattr(self, f"char_{number}_data") for number in range(1, hd44780.GLYPHS + 1)]
        self.lcd.lcd_load_custom_chars([[int(row, 2) for row in rows[:8]] for rows in glyphs])
