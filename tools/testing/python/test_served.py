# SPDX-License-Identifier: GPL-2.0
"""In a guest with ports.dts: a program finds the served display by its I2C address."""

import os
import subprocess

import vfd
from harness import main, shows, soon
from vfd import lcddriver
from vfd.rplcd import CharLCD

BUS = 4


def test_two_programs_share_the_served_display_on_their_port() -> None:
    del os.environ["VFD_DISPLAY"]
    with subprocess.Popen(["vfdctl", "serve", f"hd44780:/dev/i2c-{BUS},page_ms=0"]) as server:
        try:
            soon(lambda: "/run/vfd/display.socket" in vfd.displays(), True)
            first, second = lcddriver.lcd(port=BUS), CharLCD("PCF8574", 0x27, port=BUS, page=2)
            first.lcd_display_string("first")
            shows("bare-i2c", "first")
            second.write_string("second")
            first.lcd_clear()
            shows("bare-i2c", "second")
        finally:
            server.terminate()


main(globals())
