# SPDX-License-Identifier: GPL-2.0
"""The package vfd, on the blank 20x2 display that $VFD_DISPLAY names. It prints TAP."""

import errno
import os
import random
import signal
import subprocess
import sys
import threading
import time
import traceback

import vfd


def rows(display):
    return [row.rstrip() for row in display.read()]


def comes_to(display, wanted):
    for _ in range(400):
        if rows(display) == wanted:
            return True
        time.sleep(0.05)
    return False


def fails(number, words, call, *arguments, **options):
    try:
        call(*arguments, **options)
    except OSError as error:
        return error.errno == number and words in str(error)
    return False


def test_show_replaces_the_screen_or_a_part(display):
    display.show("Kitchen\n21°C")
    assert rows(display) == ["Kitchen", "21°C"]
    display.show(3.5, row=2, column=15, align="right")
    display.show("1234.50", width=4, fit="mask")
    assert rows(display) == ["####hen", "21°C             3.5"]
    display.clear(row=1)
    assert rows(display) == ["", "21°C             3.5"]
    display.clear()
    assert rows(display) == ["", ""]


def test_numbers_clamp(display):
    display.show("a", row=-5, column=10**30)
    display.show("b", row=99, width=-1)
    assert rows(display) == [" " * 19 + "a", "b"]


def test_pages_alerts_and_the_popup(display):
    display.show("one")
    display.show("two", page=2)
    display.show("disk", alert=1)
    display.show("volume", popup_ms=60000)
    assert rows(display) == ["volume", ""]
    display.clear(popup=True)
    assert rows(display) == ["disk", ""]
    display.clear(alert=1)
    display.set(page="next")
    assert rows(display) == ["two", ""]
    display.show("stale", page=2, for_seconds=0.2)
    assert comes_to(display, ["one", ""])


def test_a_tied_alert_goes_with_a_killed_program(display):
    display.show("radio")
    program = "import vfd; d = vfd.Display(); d.show('copying', alert=1, tied=True); input()"
    with subprocess.Popen([sys.executable, "-c", program], stdin=subprocess.PIPE) as child:
        assert comes_to(display, ["copying", ""])
        child.send_signal(signal.SIGKILL)
        assert comes_to(display, ["radio", ""])


def test_no_text_acts_or_leaves_its_place(display):
    pieces = [*"ab é\0\b\f\r\t\x1b\x9b\ud83d", "\x1b[", "Ld", "3600000p", "2y", "\x1bc", "H"]
    seeded = random.Random(1)
    display.show("[          ]\nkept")
    for _ in range(200):
        display.show("".join(seeded.choices(pieces, k=12)), column=2, width=10, fit="cut")
        top, bottom = rows(display)
        assert (top[0], top[11:], bottom) == ("[", "]", "kept")
    display.show("a\0b\x1b[1mc")
    assert rows(display) == ["abc", ""]
    assert display.get("actual_brightness") == "100"


def test_glyphs(display):
    heart = display.glyph(3, [".....", ".#.#.", "#####", "#####", ".###.", 0b00100, 0])
    display.show(f"I {heart} it")
    assert rows(display) == ["I \ue003 it", ""]
    assert fails(errno.EINVAL, "slot", display.glyph, 16, [0] * 7)
    assert fails(errno.EINVAL, "'#'", display.glyph, 0, ["#"] * 7)


def test_settings(display):
    assert (display.columns, display.rows) == (20, 2)
    display.set(brightness=50, cursor="on")
    assert (display.get("brightness"), display.get("cursor")) == ("50", "on")
    display.set(brightness=100, cursor="off")


def test_failures_name_their_cause_and_change_nothing(display):
    display.show("kept")
    assert fails(errno.EINVAL, "left, center, right", display.show, "a", align="middle")
    assert fails(errno.EINVAL, "only one of", display.show, "a", page=1, alert=1)
    assert fails(errno.EINVAL, "0 to 100", display.set, brightness=101)
    assert fails(errno.ENOENT, "'colour'", display.get, "colour")
    assert fails(errno.ENODEV, "/nowhere", vfd.Display, "20s207da4:/nowhere")
    with vfd.Display() as closed:
        closed.close()
    assert fails(errno.EBADF, "closed", closed.show, "a")
    assert rows(display) == ["kept", ""]


def test_threads_share_it(display):
    def count(row):
        for number in range(100):
            display.show(number, row=row)
            display.read()

    threads = [threading.Thread(target=count, args=(row,)) for row in (1, 2)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert rows(display) == ["99", "99"]


def main():
    tests = [(name, test) for name, test in globals().items() if name.startswith("test_")]
    for number, (name, test) in enumerate(tests, 1):
        result = "ok"
        try:
            with vfd.Display() as display:
                display.set(page_ms=0)
                display.clear()
                test(display)
        except Exception:
            traceback.print_exc()
            result = "not ok"
        print(result, number, os.environ["WHERE"] + ":", name[5:].replace("_", " "), flush=True)


main()
