# SPDX-License-Identifier: GPL-2.0
"""The six workloads as programs for RPLCD, and each Python call on small and large inputs."""

import subprocess
import time
from collections.abc import Callable
from pathlib import Path

import vfd
from vfd import lcddriver
from vfd.rplcd import CharLCD

GOAL_RATIO = 7
GOAL_FRAME_MS = 1

WORKLOADS = ("clock", "till", "ticker", "log", "meter", "pages")
COLUMNS = 20

# RPLCD 1.4.0's bus bytes for the same calls, with rows that are padded to the width and with
# rows that are not. docs/performance.md has the method.
RPLCD_BYTES = {
    "padded": (66528, 69376, 67840, 66656, 67376, 69248),
    "not padded": (52272, 65216, 65984, 43664, 53632, 68800),
}


def append(name: str, text: str) -> None:
    with open(name, "a") as file:
        print(text, file=file)


def goal(met: bool, text: str) -> str:
    append("goals", f"{'ok' if met else 'not ok'} {text}")
    return "" if met else " MISSED"


def write_table(rows: list[list[object]]) -> None:
    cells = [[str(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells)]
    lines = [
        [row[0].ljust(widths[0]), *(cell.rjust(width) for cell, width in zip(row[1:], widths[1:]))]
        for row in cells
    ]
    rule = "|".join("-" * (width + 1) + (":" if x else "-") for x, width in enumerate(widths))
    text = [f"| {' | '.join(line)} |" for line in lines]
    gap = [""] if Path("table").exists() else []
    append("table", "\n".join([*gap, text[0], f"|{rule}|", *text[1:]]))


def bus_bytes() -> int:
    lines = Path("/sim/lcd/state").read_text().splitlines()
    return int(dict(line.split(" ", 1) for line in lines)["i2c_bytes"])


def must_show(rows: list[str]) -> None:
    """vfd-glass also fails if the module has counted a fault."""
    seen = subprocess.run(["vfd-glass", "-t", "lcd"], check=True, capture_output=True, text=True)
    if [row.rstrip() for row in seen.stdout.splitlines()] != [row.rstrip() for row in rows]:
        raise SystemExit(f"the glass has {seen.stdout!r}, and not {rows!r}")


def play(lcd: CharLCD, name: str, is_padded: bool) -> tuple[int, list[float]]:
    """Returns the bus bytes and each frame's time in ms, from the second frame on."""
    first_bytes, times = None, []
    for line in Path(f"/workloads/{name}.tsv").read_text().splitlines():
        rows = [row.ljust(COLUMNS) if is_padded else row.rstrip() for row in line.split("\t")]
        start = time.perf_counter()
        lcd.clear()
        lcd.write_string(rows[0])
        lcd.cursor_pos = (1, 0)
        lcd.write_string(rows[1])
        times.append((time.perf_counter() - start) * 1000)
        time.sleep(0.1)
        must_show(rows)
        if first_bytes is None:
            first_bytes = bus_bytes()
    return bus_bytes() - first_bytes, times[1:]


def workloads_table() -> None:
    lcd = CharLCD("PCF8574", 0x27, cols=COLUMNS, rows=2)
    table = [["Bus bytes to a 20x2", *WORKLOADS, "total", "of RPLCD", "longest frame, ms"]]
    for style, theirs in RPLCD_BYTES.items():
        ours, times = zip(*(play(lcd, name, style == "padded") for name in WORKLOADS))
        longest = max(map(max, times))
        ratio, frame = f"1/{sum(theirs) / sum(ours):.1f}", f"{longest:.2f}"
        if style == "padded":
            ratio += goal(
                sum(ours) * GOAL_RATIO <= sum(theirs),
                f"vfd.rplcd: {sum(ours)} bus bytes, at most 1/{GOAL_RATIO} of {sum(theirs)}",
            )
        frame += goal(
            longest <= GOAL_FRAME_MS,
            f"vfd.rplcd, rows {style}: a frame takes {longest:.2f} ms, at most {GOAL_FRAME_MS}",
        )
        table.append([f"RPLCD, rows {style}", *theirs, sum(theirs), "", ""])
        table.append([f"vfd.rplcd, rows {style}", *ours, sum(ours), ratio, frame])
    write_table(table)


def best_us(call: Callable[[], object], tries: int) -> str:
    """The best try is one that the driver's worker did not interrupt."""
    times = []
    for _ in range(tries):
        start = time.perf_counter()
        call()
        times.append(time.perf_counter() - start)
        time.sleep(0.1)
    return f"{min(times) * 1e6:.0f}"


def calls_table() -> None:
    display, lcd, driver = vfd.Display(), CharLCD("PCF8574", 0x27), lcddriver.lcd()
    texts = ("Kitchen 21°C", "Kitchen 21°C " * 7693)
    sized = {
        "show(text)": (display.show, texts),
        "show(bytes)": (display.show, [text.encode() for text in texts]),
        "show(rows)": (display.show, [text.split() for text in texts]),
        "show(wrap=True)": (lambda text: display.show(text, wrap=True), texts),
        "show(big=True)": (lambda text: display.show(text, big=True), ("21.5", "21.5" * 25000)),
        "bars()": (display.bars, ([50] * 12, [50] * 100000)),
        "cells()": (display.cells, texts),
        "write()": (display.write, texts),
        "rplcd: write_string()": (lcd.write_string, texts),
        "lcddriver: lcd_display_string()": (driver.lcd_display_string, texts),
    }
    fixed = {
        "Display(), close()": lambda: vfd.Display().close(),
        "displays()": vfd.displays,
        "bar()": lambda: display.bar(50, label="Disk", percent=True),
        "clear()": display.clear,
        "clear_all()": display.clear_all,
        "cursor()": lambda: display.cursor(1, 1),
        "glyph()": lambda: display.glyph(0, ["#...#"] * 7),
        "read()": display.read,
        "get()": lambda: display.get("rows"),
        "set()": lambda: display.set(brightness=100),
        "override()": lambda: display.override(brightness=100),
        "rplcd: CharLCD()": lambda: CharLCD("PCF8574", 0x27),
        "rplcd: write()": lambda: lcd.write(0x41),
        "rplcd: clear()": lcd.clear,
        "rplcd: cursor_pos": lambda: setattr(lcd, "cursor_pos", (1, 0)),
        "rplcd: backlight_enabled": lambda: setattr(
            lcd, "backlight_enabled", not lcd.backlight_enabled
        ),
        "rplcd: create_char()": lambda: lcd.create_char(0, [17] * 8),
        "rplcd: shift_display()": lambda: lcd.shift_display(1),
    }
    table = [["Python's calls, µs", "small", "100,000 items"]]
    for name, (call, (small, large)) in sized.items():
        table.append([name, best_us(lambda: call(small), 20), best_us(lambda: call(large), 1)])
    table += [[name, best_us(call, 20), ""] for name, call in fixed.items()]
    write_table(table)


vfd.Display().set(refresh_ms=0)
workloads_table()
calls_table()
