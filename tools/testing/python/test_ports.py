# SPDX-License-Identifier: GPL-2.0
"""In a guest with ports.dts: which display a program gets, and what reaches its module."""

import contextlib
import os
import time
from collections.abc import Iterator
from errno import EBUSY, ENXIO
from pathlib import Path
from unittest import mock

from harness import finish, main, output, raises, run, same, shows, soon, start
from vfd import Display, lcddriver
from vfd._compat import ports
from vfd.rplcd import BCM, CharLCD

ON_I2C, BARE_I2C = 3, 4
PINS = {"numbering_mode": BCM, "pin_rs": 5, "pin_e": 3, "pins_data": [10, 11, 12, 13]}
SIZE = {"cols": 16, "rows": 2}


def is_lit(socket: str) -> bool:
    return "light off" not in output("vfd-glass", socket)


def counter(socket: str, name: str) -> int:
    lines = Path("/sim", socket, "state").read_text().splitlines()
    return int(dict(line.split(" ", 1) for line in lines)[name])


def chip(socket: str) -> str:
    return next(Path("/sys/devices/platform", socket).glob("gpiochip*")).name


@contextlib.contextmanager
def unnamed() -> Iterator[None]:
    with mock.patch.dict(os.environ):
        del os.environ["VFD_DISPLAY"]
        yield


def test_the_variable_wins_over_the_port() -> None:
    CharLCD("PCF8574", 0x27, port=ON_I2C).write_string("named")
    shows("m68", "named")


@unnamed()
def test_the_kernels_display_on_the_port() -> None:
    CharLCD("PCF8574", 0x27, port=ON_I2C).write_string("by address")
    shows("on-i2c", "by address")
    lcddriver.lcd(0x27, ON_I2C).lcd_display_string("tutorial")
    shows("on-i2c", "tutorial")
    CharLCD(**PINS).write_string("by BCM pins")
    shows("m68", "by BCM pins")
    CharLCD(pin_rs=29, pin_e=5, pins_data=[19, 23, 32, 33]).write_string("by header pins")
    shows("m68", "by header pins")


@unnamed()
def test_a_port_with_no_driver_is_driven_directly() -> None:
    lcd = CharLCD("PCF8574", 0x27, port=BARE_I2C, **SIZE)
    lcd.write_string("direct")
    shows("bare-i2c", "direct")
    lcd = CharLCD("PCF8574", 0x27, port=BARE_I2C, **SIZE)
    lcd.write_string("a second object")
    shows("bare-i2c", "a second object")
    lcd.close()

    with start(f"from vfd import lcddriver; lcd = lcddriver.lcd(port={BARE_I2C}); print(); input()"
               ) as other:
        other.stdout.readline()
        with raises("another program", EBUSY):
            lcddriver.lcd(port=BARE_I2C)
        finish(other)


@unnamed()
def test_a_script_that_ends_dark_leaves_the_text_and_no_light() -> None:
    for socket, bus in (("bare-i2c", BARE_I2C), ("on-i2c", ON_I2C)):
        script = f"from vfd import lcddriver; lcd = lcddriver.lcd(port={bus}); "
        run(script + "lcd.lcd_display_string('night'); lcd.backlight(0)")
        shows(socket, "night")
        soon(lambda: is_lit(socket), False)
        run(script + "lcd.lcd_display_string('day')")
        shows(socket, "day")
        soon(lambda: is_lit(socket), True)


@unnamed()
def test_the_first_display_if_the_port_is_absent_or_silent() -> None:
    for text, make in [
        ("no bus", lambda: CharLCD("MCP23017", 0x20, port=9)),
        ("no answer", lambda: CharLCD("PCF8574", 0x3F, port=BARE_I2C)),
        ("no header", lambda: CharLCD(**{**PINS, "pin_e": 4})),
    ]:
        make().write_string(text)
        shows("first", text)
    with mock.patch.object(ports, "displays", list), raises("nothing answers at 0x3f", ENXIO):
        CharLCD("PCF8574", 0x3F, port=BARE_I2C)


@unnamed()
def test_pins_with_no_driver_are_driven_directly() -> None:
    # The sockets stand in for a Raspberry Pi, and one of them for its header.
    machine = Path("/tmp/sys")
    (machine / "bus/gpio/devices").mkdir(parents=True)
    name = f"bus/gpio/devices/{chip('bare-gpio')}"
    (machine / name).symlink_to(Path("/sys", name))
    driver = Path("/sys/devices/platform/bare-gpio/driver").resolve().name

    with mock.patch.multiple(ports, _SYS=machine, _HEADER_DRIVERS=[driver]):
        for mode in ("active_high", "active_low"):
            lcd = CharLCD(**PINS, **SIZE, pin_backlight=2, backlight_mode=mode)
            lcd.write_string(mode)
            shows("bare-gpio", mode)
            same(is_lit("bare-gpio"), mode == "active_high")
            lcd.close()


def test_the_wheels_gpio_lines_can_be_read() -> None:
    pins = "data_pins=10-13,rs_pin=5,e_pin=3,rw_pin=4,tolerates_5v"
    with Display(f"20t202da1j:/dev/{chip('readable')},{pins}") as display:
        display.show("read back")
        shows("readable", "read back")
    assert counter("readable", "reads") > 0


def test_a_clear_before_an_unchanged_frame_sends_nothing() -> None:
    with Display("on-i2c") as display:
        display.set(refresh_ms=0)
    lcd = CharLCD(**SIZE, display="on-i2c")
    sent = set()
    for _ in range(10):
        lcd.clear()
        time.sleep(0.05)
        lcd.write_string("Kitchen\r\n")
        lcd.write_string("21 C")
        time.sleep(0.5)
        sent.add(counter("on-i2c", "bytes"))
    shows("on-i2c", "Kitchen")
    same(len(sent), 1)


def test_eight_glyphs_and_the_block_show_at_once() -> None:
    lcd = CharLCD(**SIZE, display="on-i2c")
    for slot in range(8):
        lcd.create_char(slot, [31, slot, 0, 21, 10, 0, 17, 0])
    lcd.write_string("\0\1\2\3\4\5\6\7" + chr(255) + "ö")
    shows("on-i2c", "\ufffd" * 8 + "█ö")


def test_a_cursor_shows_on_its_own_screen_until_it_is_hidden_or_closed() -> None:
    def picture() -> str:
        watcher.sync()
        return output("vfd-glass", "on-i2c")

    watcher, display = Display("on-i2c"), Display("on-i2c")
    watcher.show("Name:")
    plain = picture()
    display.cursor(1, 7, "on")
    steady = picture()
    display.cursor(1, 7)
    same(len({plain, steady, picture()}), 3)
    display.cursor(None)
    same(picture(), plain)
    display.cursor(1, 7, "on", page=2)
    same(picture(), plain)
    display.cursor(1, 7, "on")
    display.close()
    same(picture(), plain)

    lcd = CharLCD(**SIZE, display="on-i2c")
    lcd.write_string("Name: ")
    lcd.cursor_mode = "line"
    same(picture(), steady)
    lcd.cursor_mode = "hide"
    same(picture(), plain)


main(globals())
