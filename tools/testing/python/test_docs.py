# SPDX-License-Identifier: GPL-2.0
"""The docs' examples run on a 20x2, and each shows the block of text that follows it."""

import re
from pathlib import Path

import vfd
from harness import main, rows, same, simulator

EXAMPLE = re.compile(r"^```python\n(.*?)^```\n(?:\n```text\n(.*?)^```)?", re.M | re.S)


def run_examples(page: str) -> None:
    text = (Path(__file__).parents[3] / "docs" / page).read_text()
    examples = EXAMPLE.findall(text)
    assert examples and len(examples) == text.count("```python")
    for code, picture in examples:
        with simulator("20t202da1j") as display:
            names = {"vfd": vfd, "display": display}
            exec(code, names)
            if picture:
                same((code, "\n".join(rows(display)).rstrip()), (code, picture.rstrip()))


def test_the_examples_of_the_page_on_python() -> None:
    run_examples("python.md")


def test_the_examples_of_the_page_on_rplcd() -> None:
    run_examples("rplcd.md")


main(globals())
