# SPDX-License-Identifier: GPL-2.0
"""On a 16x2, the obvious call loses nothing."""

from errno import EINVAL

from harness import Module, main, raises, rows, same
from vfd import Display


def test_a_long_title_keeps_its_beginning(display: Display) -> None:
    for fit in ("scroll", None):
        display.show("Bohemian Rhapsody (Remastered)\nQueen", fit=fit)
        same([row[:16] for row in rows(display)], ["Bohemian Rhapsod", "Queen"])


def test_and_the_rest_of_it_scrolls_past(module: Module) -> None:
    with Display(module.name + ",scroll_step_ms=100,scroll_pause_ms=0") as display:
        display.show("Bohemian Rhapsody (Remastered)\nQueen", fit="scroll")
        module.comes_to("text", "hapsody (Remastered)|Queen")


def test_lines_that_are_padded_to_20_columns(display: Display) -> None:
    display.show("First".ljust(20) + "\n" + "Second".ljust(20))
    same(rows(display), ["First", "Second"])


def test_rows_0_and_1(display: Display) -> None:
    with raises("count from 1", EINVAL):
        display.show("top", row=0)
    same(rows(display), ["", ""])


main(globals(), "hd44780,size=16x2")
