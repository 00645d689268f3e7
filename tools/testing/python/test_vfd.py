# SPDX-License-Identifier: GPL-2.0
"""vfd.Display, on any 20x2 VFD."""

import random
import threading
import time
from errno import EBADF, EILSEQ, EINVAL, ENODEV, ENOENT

import vfd
from harness import main, raises, rows, same, soon, start
from vfd import Display, _library


def test_show_replaces_the_screen_or_a_part(display: Display) -> None:
    display.show("Kitchen\n21°C")
    same(rows(display), ["Kitchen", "21°C"])
    display.show(3.5, row=2, column=15, align="right")
    display.show("1234.50", width=4, fit="mask")
    same(rows(display), ["####hen", "21°C             3.5"])
    display.clear(row=1)
    same(rows(display), ["", "21°C             3.5"])
    display.clear()
    same(rows(display), ["", ""])


def test_bytes_are_read_as_the_device_reads_them(display: Display) -> None:
    display.show("21°C".encode())
    same(rows(display), ["21°C", ""])
    display.show(bytearray(b"\xef\xbb\xbf9 \x80\0!\r\ncaf\xe9\r\n"))
    same(rows(display), ["9 €!", "café"])
    with raises("UTF-16", EILSEQ):
        display.show("text".encode("utf-16"))


def test_what_read_gives_can_be_shown_again(display: Display) -> None:
    for text in (["  two", "rows"], ["", "the second"], ["a row that is longer than the glass"]):
        display.show(text)
        saved = display.read()
        same(saved[-1].strip(), text[1] if text[1:] else "")
        display.show("something else")
        display.show(saved)
        same(display.read(), saved)
    display.show(("from readlines\n", 2))
    same(rows(display), ["from readlines", "2"])


def test_positions_count_from_1(display: Display) -> None:
    display.show("kept")
    for name in ("row", "column", "page", "alert"):
        for call in (display.clear, lambda **place: display.show("a", **place)):
            for number in (0, -1):
                with raises("count from 1", EINVAL):
                    call(**{name: number})
            for number in (21, 2**32 + 1):
                with raises(name, EINVAL):
                    call(**{name: number})
    with raises("count from 1", EINVAL):
        display.cursor(1, 0)
    same(rows(display), ["kept", ""])
    display.show("no alert", alert=False)
    same((rows(display)[0], display.get("showing")), ("no alert", "page 1"))


def test_wrap_and_bidi(display: Display) -> None:
    display.show("A sentence that breaks at a word", wrap=True)
    same(rows(display), ["A sentence that", "breaks at a word"])
    display.show("אבג")
    same(rows(display)[0].strip(), "גבא")
    display.show("אבג", bidi=False)
    same(rows(display)[0].strip(), "אבג")


def test_big_digits_take_both_rows(display: Display) -> None:
    display.show("21.5°", big=True)
    top, bottom = rows(display)
    assert len(top) > 8 and len(bottom) > 8 and not set("215") & set(top + bottom), (top, bottom)


def test_bars(display: Display) -> None:
    display.show("kept")
    display.bar(50)
    same(rows(display), ["kept", "█" * 10])
    display.bar(8, max=8, label="Vol", percent=True, row=1)
    same(rows(display)[0], "Vol " + "█" * 11 + " 100%")
    display.bars((value for value in (0, 5, 10)), max=10, width=3)
    same([row[:3] for row in rows(display)], ["  █", " ██"])
    with raises("a number", EINVAL):
        display.bar(None)
    with raises("list of numbers", EINVAL):
        display.bars(["1"])


def test_pages_alerts_and_the_popup(display: Display) -> None:
    display.show("one")
    display.show("two", page=2)
    display.show("disk", alert=1)
    display.show("volume", popup_ms=600000)
    same(rows(display), ["volume", ""])
    display.show("40", row=2, popup_ms=600000)
    same(rows(display), ["volume", "40"])
    display.clear(popup=True)
    same(rows(display), ["disk", ""])
    display.clear(alert=1)
    display.sync()
    display.set(page="next")
    same(rows(display), ["two", ""])
    display.show("stale", page=2, for_seconds=0.0001)
    soon(lambda: rows(display), ["one", ""])


def test_a_tied_alert_goes_with_a_killed_program_that_cleared_a_row(display: Display) -> None:
    display.show("radio")
    with start(r"""
        import vfd
        display = vfd.Display()
        display.show("Copying\n10%", alert=1, tied=True)
        display.clear(row=2, alert=1)
        print(), input()
    """) as child:
        child.stdout.readline()
        same(rows(display), ["Copying", ""])
        child.kill()
        soon(lambda: rows(display), ["radio", ""])


def test_no_text_acts_or_leaves_its_place(display: Display) -> None:
    pieces = [*"ab é\0\b\f\t\x1b\x9b\ud83d", "\x1b[", "Ld", "3600000p", "2y", "\x1bc", "H"]
    seeded = random.Random(1)
    display.show("[          ]\nkept")
    for _ in range(200):
        text = "".join(seeded.choices(pieces, k=12))
        display.show(text, column=2, width=10, fit="cut", verbatim=seeded.random() < 0.5)
        top, bottom = rows(display)
        same((top[0], top[11:], bottom), ("[", "]", "kept"))
    display.show("a\0b\x1b[1mc")
    same(rows(display), ["abc", ""])
    same(display.get("actual_brightness"), "100")


def test_glyphs_and_cells(display: Display) -> None:
    heart = display.glyph(3, [".....", ".#.#.", "#####", "#####", ".###.", 0b00100, 0])
    display.show(f"I {heart} it")
    same(rows(display), ["I \ue003 it", ""])
    same(display.cells(f"e\u0301{heart}\nx"), 2)
    with raises("15", EINVAL):
        display.glyph(16, [0] * 7)
    with raises("8", EINVAL):
        display.glyph(0, [0] * 9)
    with raises("'#'", EINVAL):
        display.glyph(0, ["#"] * 7)


def test_settings(display: Display) -> None:
    same((display.columns, display.rows), (20, 2))
    display.set(brightness=50, cursor="on")
    same((display.brightness, display.get("cursor")), (50, "on"))
    display.set(cursor="off")
    display.brightness /= 2
    same(display.get("brightness"), "25")
    with raises("0 to 100", EINVAL):
        display.brightness = 101
    with raises("brigthness", AttributeError):
        display.brigthness = 50


def test_an_override_ends_with_its_display(display: Display) -> None:
    display.show("text")
    with Display() as other:
        other.override(brightness=25)
        same((display.get("actual_brightness"), display.brightness), ("25", 100))
    soon(lambda: display.get("actual_brightness"), "100")


def test_displays_has_the_kernels_and_no_simulator(display: Display) -> None:
    same(display.get("path") in vfd.displays(), display.get("backend") == "kernel")


def test_failures_name_their_cause_and_change_nothing(display: Display) -> None:
    display.show("kept")
    for words, options in [
        ("left, center, right", {"align": "middle"}),
        ("scroll, cut, mask", {"fit": ["cut"]}),
        ("only one of", {"page": 1, "alert": 1}),
        ("week", {"for_seconds": 8 * 86400}),
        ("week", {"for_seconds": float("inf")}),
        ("week", {"for_seconds": float("nan")}),
        ("row cannot be '1'", {"row": "1"}),
        ("width cannot be -1", {"width": -1}),
    ]:
        with raises(words, EINVAL):
            display.show("a", **options)
    with raises("blink", EINVAL):
        display.cursor(1, 1, "block")
    with raises("'colour'", ENOENT):
        display.get("colour")
    with raises("/nowhere", ENODEV):
        Display("20s207da4:/nowhere")
    with Display() as closed:
        closed.close()
    with raises("closed", EBADF):
        closed.show("a")
    same(rows(display), ["kept", ""])


def test_threads_share_it(display: Display) -> None:
    """Each call lingers in the library, so that two would surely meet there but for the lock."""
    library = _library.load()
    put, inside, company = library.vfd_put, [], []

    def slow_put(*arguments: object) -> object:
        inside.append(None)
        time.sleep(0.002)
        company.append(len(inside))
        result = put(*arguments)
        inside.pop()
        return result

    def count(row: int) -> None:
        together.wait()
        for number in range(50):
            display.show(number, row=row)

    together = threading.Barrier(2)
    threads = [threading.Thread(target=count, args=(row,)) for row in (1, 2)]
    library.vfd_put = slow_put
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    library.vfd_put = put
    same(company, [1] * 100)
    same(rows(display), ["49", "49"])


main(globals())
