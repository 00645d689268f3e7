# SPDX-License-Identifier: GPL-2.0
"""alike.py SEED COUNT: random texts and places must give one screen from vfdctl, C and Python.

It uses $VFD_DISPLAY, and needs vfdctl and test-put in $PATH.
"""

import errno
import random
import subprocess
import sys

import vfd

HEBREW = "\u05e9\u05dc\u05d5\u05dd"
WORDS = [
    "a", "Disk", "failed:", "well-known", "21.5°", "-3,7", "10:45", "x" * 23, "long " * 60,
    "Żółć", "e\u0301", "ﬁn", "㎒", "⅓", "你好", "👩🏽‍🚀", "Donau\u00addampfer", "5\u00a0€",
    HEBREW, "(\u05e2\u05d5\u05dc\u05dd)", "\033[31m", "\033[2J", "\f", "\b",
]
PIECES = [word.encode() for word in WORDS] + [b"caf\xe9", b"\xe2\x80"]
GAPS = [b" "] * 8 + [b"", b"\t", b" " * 9, b"\n", b"\n", b"\r\n", b"\r", b"  \n\n"]
ALIGNS = ["left", "center", "right"]
FITS = ["cut", "mask", "scroll"]


def make_place(chance, columns, rows):
    """The arguments of show(). A few name a row, column or screen that is not there."""
    place = {}
    for name, last in ("row", rows), ("column", columns):
        if chance.random() < 0.3:
            place[name] = last + 1 if chance.random() < 0.1 else chance.randint(1, last)
    if chance.random() < 0.3:
        place["width"] = chance.randint(1, max(columns - place.get("column", 1) + 1, 1))
    place.update(chance.choice([{}, {}, {"page": 1}, {"alert": 2}, {"popup_ms": 600000}] * 4
                               + [{"page": 9}, {"alert": 5}]))
    for name, values in ("align", ALIGNS), ("fit", FITS):
        if chance.random() < 0.4:
            place[name] = chance.choice(values)
    for name, value in ("wrap", True), ("big", True), ("bidi", False):
        if chance.random() < 0.2:
            place[name] = value
    return place


def make_text(chance, place):
    """A switch only shows on a text that it applies to, so such a text begins with one."""
    pieces = [chance.choice(PIECES) for _ in range(chance.choice([1, 1, 2, 3, 5, 12]))]
    if "bidi" in place:
        pieces[0] = HEBREW.encode()
    elif "big" in place:
        pieces[0] = str(chance.randint(-20, 200)).encode()
    return b"".join(piece + chance.choice(GAPS) for piece in pieces)


def status_of(command, text=b""):
    return subprocess.run(command, input=text, stderr=subprocess.DEVNULL, check=False).returncode


def with_python(display, text, place):
    try:
        display.show(text, **place)
    except OSError as error:
        return 2 if error.errno == errno.EINVAL else 1
    return 0


def with_c(display, text, place):
    numbers = dict(place)
    numbers["align"] = ALIGNS.index(place.get("align", "left"))
    numbers["fit"] = ([None] + FITS).index(place.get("fit"))
    return status_of(["test-put", text, *(f"{name}={int(n)}" for name, n in numbers.items())])


def options_for(place):
    switches = {"wrap": "--wrap", "big": "--big", "bidi": "--no-bidi"}
    return [switches.get(name, f"--{name.removesuffix('_ms')}={value}")
            for name, value in place.items()]


def with_argument(display, text, place):
    return status_of(["vfdctl", "print", *options_for(place), "--", text])


def with_input(display, text, place):
    return status_of(["vfdctl", "print", *options_for(place)], text)


def screen_after(display, way, text, place):
    display.clear_all()
    display.show(["." * display.columns] * display.rows)
    status = way(display, text, place)
    display.sync()
    return status, tuple(display.read())


def main():
    display = vfd.Display()
    chance = random.Random(f"{sys.argv[1]} {display.columns}x{display.rows}")
    count = int(sys.argv[2])
    seen = set()
    for _ in range(count):
        place = make_place(chance, display.columns, display.rows)
        text = make_text(chance, place)
        ways = with_python, with_c, chance.choice([with_argument, with_input])
        screens = {way.__name__: screen_after(display, way, text, place) for way in ways}
        if len(set(screens.values())) > 1 or screens["with_c"][0] == 1:
            sys.exit(f"{text!r} at {place} gives {screens}")
        seen.add(screens["with_c"])
    if len(seen) < count / 2:
        sys.exit(f"only {len(seen)} of the {count} screens differ")


main()
