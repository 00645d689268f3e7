# SPDX-License-Identifier: GPL-2.0
"""vfd.rplcd and vfd.lcddriver, on simulated displays."""

import itertools
import json
import sys
import tempfile
import threading
from errno import EINVAL, ENODEV
from pathlib import Path
from unittest import mock

import programs
from harness import Module, main, raises, rows, run, same, simulator, soon, start
from vfd import Display, lcddriver, rplcd
from vfd.rplcd import CharLCD

BOX = [31, 17, 17, 17, 17, 17, 31, 0]
BAR = [4] * 8


def test_random_programs_draw_what_they_draw_through_rplcd() -> None:
    lines = Path(__file__).with_name("rplcd-screens.txt").read_text().splitlines()
    cases = [line.split(" ", 1) for line in lines if not line.startswith("#")]
    screens = {int(seed): json.loads(screen) for seed, screen in cases}
    same(len(screens), 70)
    by_size = itertools.groupby(sorted(screens, key=programs.size_of), programs.size_of)
    for (columns, height), seeds in by_size:
        with simulator(f"hd44780,size={columns}x{height}") as display:
            for seed in seeds:
                lcd = CharLCD("PCF8574", 0x27, cols=columns, rows=height, charmap="A00")
                programs.run(seed, lcd)
                same((seed, rows(display)), (seed, screens[seed]))


def test_every_way_to_make_one(display: Display) -> None:
    class Subclass(CharLCD):
        def __init__(self) -> None:
            super().__init__("MCP23017", 0x20, {"gpio_bank": "A"}, 0, 16, 2)

    pins = {"pin_rs": 15, "pin_rw": 18, "pin_e": 16, "pins_data": [21, 22, 23, 24]}
    for number, make in enumerate([
        lambda: CharLCD("PCF8574", 0x27),
        lambda: CharLCD(i2c_expander="MCP23008", address=0x20, port=0, dotsize=10),
        lambda: CharLCD(numbering_mode=rplcd.BOARD, **pins),
        lambda: CharLCD(rplcd.BCM, 26, None, 19, [13, 6, 5, 11], 4, "active_high", True, 16, 2),
        lambda: CharLCD(display=display.get("name")),
        lambda: rplcd.i2c.CharLCD("PCF8574", 0x3F),
        lambda: rplcd.gpio.CharLCD(**pins),
        Subclass,
    ]):
        make().write_string(f"way {number}")
        same(rows(display), [f"way {number}", ""])


def test_the_accessors_behind_the_attributes(display: Display) -> None:
    lcd = CharLCD("PCF8574", 0x27)
    lcd._set_cursor_pos((1, 2))
    lcd.write_string("here")
    same((rows(display), lcd._get_cursor_pos()), (["", "  here"], (1, 6)))


def test_it_sets_the_numbering_for_the_programs_own_pins() -> None:
    for mode, calls in [(None, [mock.call(rplcd.BCM)]), (rplcd.BOARD, [])]:
        rpi_gpio = mock.Mock(getmode=lambda: mode)
        with mock.patch.dict(sys.modules, {"RPi.GPIO": rpi_gpio}):
            CharLCD(rplcd.BCM, 26, None, 19, [13, 6, 5, 11])
        same(rpi_gpio.setmode.mock_calls, calls)


def test_codes_and_accents_show_what_was_meant(display: Display) -> None:
    lcd, driver = CharLCD("PCF8574", 0x27), lcddriver.lcd()
    for text, meant in [
        (f"21{chr(223)}C 70 {chr(223)}F 5{chr(223)}", "21°C 70 °F 5°"),
        (f"Temperature{chr(223)}C", "Temperature°C"),
        (f"Volume{chr(255) * 3}{chr(219) * 2} {chr(255)}", "Volume███ﾛﾛ █"),
        (f"5{chr(228)}g/m3 10k{chr(244)} {chr(127)}", "5µg/m3 10kΩ ←"),
        (f"{chr(255)}{chr(254) * 2}{chr(255)} Alþingi", "█  █ Alþingi"),
        ("Straße weiß GROßE", "Straße weiß GROßE"),
        (f"ße Fassung 21{chr(223)}c", "ße Fassung 21°c"),
        ("Queensrÿche 21°C", "Queensrÿche 21°C"),
        ("Żółć är à côté COÛT", "Żółć är à côté COÛT"),
        ("cafe\u0301 ﬁn\u200b! אב", "café fin! אב"),
    ]:
        lcd.clear()
        lcd.write_string(text)
        driver.lcd_display_string(text, 2)
        same(rows(display), [meant, meant])
    lcd.clear()
    for letter in "Fuß":
        lcd.write_string(letter)
    for code in (223, 255, 0xE1, 0x7E):
        lcd.write(code)
    same(rows(display)[0], "Fuß°█ä→")


def test_no_text_acts_as_an_escape(display: Display) -> None:
    lcd = CharLCD("PCF8574", 0x27)
    lcd.write_string("a\x1b[2Jb\x9b1y\f\b\t\x1bc")
    for code in b"\x1bc":
        lcd.write(code)
    same(rows(display), ["a [2Jb 1y    c c", ""])
    lcddriver.lcd().lcd_display_string("\x1b[Ld\r\n.", 2)
    same(rows(display), ["", " [Ld  ."])


def test_a_size_that_differs_from_the_glass() -> None:
    text = "".join(letter * 4 for letter in "abcdefghijklmnopqrs")
    for glass, columns, height, length, wanted in [
        ("hd44780,size=16x2", 20, 4, 76, ["aaaabbbbccccdddd", "ffffgggghhhhiiii"]),
        ("20s401da1", 8, 2, 16, ["aaaabbbb", "ccccdddd", "", ""]),
        ("20s401da1", 4, 4, 16, ["aaaa", "bbbb", "cccc", "dddd"]),
        ("hd44780,size=16x4", 20, 4, 64, [text[at:][:16] for at in (0, 20, 40)] + ["pppp"]),
        ("16-sd-13gink", 8, 2, 16, ["aaaabbbbccccdddd"]),
        ("12ss42da1", 20, 4, 76, ["aaaabbbbcccc"]),
        ("20s207da4", 16, 1, 12, ["aaaabbbbcccc", ""]),
    ]:
        with simulator(glass) as display:
            CharLCD("PCF8574", 0x27, cols=columns, rows=height).write_string(text[:length])
            same((glass, rows(display)), (glass, wanted))


def test_text_out_of_sight_can_be_shifted_in(display: Display) -> None:
    lcd = CharLCD("PCF8574", 0x27, cols=20, rows=2, auto_linebreaks=False)
    lcd.write_string("A line that is longer than the glass")
    lcd.shift_display(-16)
    same(rows(display), ["onger than the glass", ""])
    lcd.home()
    same(rows(display)[0], "A line that is longe")


def test_what_cannot_be_done_is_named_and_changes_nothing(display: Display) -> None:
    lcd, driver = CharLCD("PCF8574", 0x27, cols=20, rows=2), lcddriver.Lcd()
    lcd.write_string("kept")
    for words, call in [
        ("0x39", lambda: lcd.command(0x39)),
        ("0x17", lambda: driver.lcd_write(0x17)),
        ("0x00", lambda: lcd.command(0)),
        ("256", lambda: lcd.command(256)),
        ("'a'", lambda: lcd.write("a")),
        ("rows 0 to 1", lambda: setattr(lcd, "cursor_pos", (2, 0))),
        ("hide, line, blink", lambda: setattr(lcd, "cursor_mode", "on")),
        ("location cannot be 8", lambda: lcd.create_char(8, BOX)),
        ("8 rows", lambda: lcd.create_char(0, BOX[1:])),
        ("count from 1", lambda: driver.lcd_display_string("a", 0)),
        ("'dim'", lambda: driver.backlight("dim")),
        ("charmap", lambda: CharLCD("PCF8574", 0x27, charmap="A01")),
        ("1 to 20", lambda: CharLCD("PCF8574", 0x27, cols=40)),
        ("pin_e cannot be 6", lambda: CharLCD(pin_rs=15, pin_e=6, pins_data=[21, 22, 23, 24])),
    ]:
        with raises(words, ValueError):
            call()
    with raises("PCF8575", NotImplementedError):
        CharLCD("PCF8575", 0x27)
    with raises("count from 1", EINVAL):
        CharLCD("PCF8574", 0x27, page=0)
    same(rows(display), ["kept", ""])


def test_it_leaves_other_cells_and_pages_alone(display: Display) -> None:
    lcd = CharLCD("PCF8574", 0x27, page=2)
    display.show("theirs", page=2, column=10)
    lcd.write_string("ours")
    same(rows(display), ["ours     theirs", ""])
    display.clear(page=2)
    lcd.home()
    lcd.write_string("ours")
    same(rows(display), ["ours", ""])
    display.show("first")
    lcd.clear()
    soon(lambda: rows(display), ["first", ""])


def test_glyphs_reach_the_module(module: Module) -> None:
    lcd = CharLCD("PCF8574", 0x27, display=module.name)
    lcd.create_char(0, BOX)
    lcd.write_string("\0")
    module.comes_to("dots", bytes(BOX[:7]).hex())
    lcd.create_char(0, BAR)
    module.comes_to("dots", bytes(BAR[:7]).hex())

    driver = lcddriver.lcd(display=module.name)
    driver.lcd_load_custom_chars([BAR, BOX])
    driver.lcd_write(0x80)
    driver.lcd_write_char(1)
    module.comes_to("dots", bytes(BOX[:7]).hex())
    custom = lcddriver.CustomCharacters(driver)
    custom.char_3_data = ["00001"] * 8
    custom.load_custom_characters_data()
    driver.lcd_display_extended_string("{0x02}", 1)
    module.comes_to("dots", "01" * 7)


def test_a_new_object_finds_a_display_that_was_plugged_in_again() -> None:
    with tempfile.TemporaryDirectory() as folder:
        link = Path(folder, "tty")
        with Module() as module:
            link.symlink_to(module.name.split(":")[1])
            old = CharLCD("PCF8574", 0x27, display=f"20l203da13:{link}")
        with raises("is gone", ENODEV):
            soon(lambda: old.write_string("lost"), "an error")
        link.unlink()
        with Module() as module:
            link.symlink_to(module.name.split(":")[1])
            new = CharLCD("PCF8574", 0x27, display=f"20l203da13:{link}")
            new.write_string("back")
            module.comes_to("text", "back|")


def test_a_loop_that_never_sleeps_still_shows(module: Module) -> None:
    with start("""
        import sys
        from vfd import lcddriver
        lcd = lcddriver.lcd(display=sys.argv[1])
        while True:
            lcd.lcd_clear()
            lcd.lcd_display_string("No time", 1)
            lcd.lcd_display_string("to waste", 2)
    """, module.name) as child:
        try:
            module.comes_to("text", "No time|to waste")
        finally:
            child.kill()


def test_a_killed_program_leaves_its_text_and_gives_back_the_light(display: Display) -> None:
    with start("""
        from vfd.rplcd import CharLCD
        lcd = CharLCD("PCF8574", 0x27)
        lcd.write_string("text")
        lcd.display_enabled = False
        input()
    """) as child:
        soon(lambda: display.get("actual_brightness"), "0")
        child.kill()
    soon(lambda: (display.get("actual_brightness"), rows(display)[0]), ("100", "text"))


def test_it_works_again_after_close(module: Module) -> None:
    lcd = CharLCD("PCF8574", 0x27, display=module.name)
    lcd.write_string("before")
    lcd.close()
    module.comes_to("text", "before|")
    Display(module.name).close()
    lcd.write_string(", after")
    module.comes_to("text", "before, after|")
    lcd.close(clear=True)
    module.comes_to("text", "|")


def test_the_backlight_is_the_programs_until_it_ends() -> None:
    for model, unlit in [("hd44780", "0"), ("20t202da1j", "25")]:
        with simulator(model) as display:
            def light() -> str:
                return display.get("actual_brightness")

            lcd = CharLCD("PCF8574", 0x27, backlight_enabled=False)
            lcd.write_string("night")
            same((light(), display.brightness), (unlit, 100))
            display.show("Fire", alert=1)
            same(light(), "100")
            display.clear(alert=1)
            soon(light, unlit)

            # The old object is collected after the new one has switched the light on.
            lcd = CharLCD("PCF8574", 0x27)
            same(light(), "100")
            lcd.close()

            run("from vfd import lcddriver; lcd = lcddriver.lcd(); lcd.lcd_backlight('Off')")
            same(light(), unlit)
            run("from vfd import lcddriver; lcddriver.lcd(page=2)")
            same(light(), unlit)
            run("from vfd import lcddriver; lcddriver.lcd()")
            same(light(), "100")


def test_display_enabled_darkens_only_its_page(display: Display) -> None:
    lcd = CharLCD("PCF8574", 0x27)
    lcd.write_string("text")
    lcd.display_enabled = False
    same(display.get("actual_brightness"), "0")
    lcd.display_enabled = True
    same((display.get("actual_brightness"), rows(display)[0]), ("100", "text"))
    lcd.display_enabled = False
    lcd.close()
    same((display.get("actual_brightness"), rows(display)[0]), ("100", ""))


def test_the_tutorials_calls() -> None:
    with simulator("20s401da1") as display:
        lcd = lcddriver.lcd(0x3F, 0)
        for line in (1, 2, 3, 4):
            lcd.lcd_display_string(f"line {line} is long", line)
        lcd.lcd_display_string("no pad")
        lcd.lcd_display_string_pos("~", 2, 19)
        lcd.lcd_display_extended_string("{0xDF}{0xe4}", 3)
        lcd.lcd_write(lcddriver.LCD_SETDDRAMADDR + 0x54 + 1)
        lcd.lcd_write(ord("o"), lcddriver.Rs)
        same(rows(display), [
            "no pad is long", "line 2 is long     →", "°µne 3 is long", "lone 4 is long",
        ])
        for code in (0x33, 0x32, 0x28, 0x0C, 0x06):
            lcd.lcd_write(code)
        lcd.lcd_clear()
        same(rows(display), [""] * 4)


def test_threads_keep_to_their_lines(display: Display) -> None:
    lcd = lcddriver.lcd()
    strays = []

    def count(line: int) -> None:
        for _ in range(300):
            lcd.lcd_display_string(str(line) * 20, line)
            strays.extend(set(rows(display)[line - 1]) - {str(line)})

    threads = [threading.Thread(target=count, args=(line,)) for line in (1, 2)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    same((strays, rows(display)), ([], ["1" * 20, "2" * 20]))


main(globals())
