# SPDX-License-Identifier: GPL-2.0
"""What the tests of the Python package share. They print TAP; ONLY=WORDS picks some."""

import contextlib
import inspect
import os
import subprocess
import sys
import tempfile
import textwrap
import time
import traceback
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import vfd

PATIENCE_S = 60


def rows(display: vfd.Display) -> list[str]:
    return [row.rstrip() for row in display.read()]


def same(got: object, wanted: object) -> None:
    assert got == wanted, f"got {got!r}, not {wanted!r}"


def soon(look: Callable[[], object], wanted: object) -> None:
    end = time.monotonic() + PATIENCE_S
    while (got := look()) != wanted:
        assert time.monotonic() < end, f"got {got!r}, not {wanted!r}"
        time.sleep(0.02)


@contextlib.contextmanager
def raises(words: str, kind: Any) -> Iterator[None]:
    """`kind` is a class of exception, or the errno of an OSError."""
    try:
        yield
    except (OSError if isinstance(kind, int) else kind) as error:
        assert words in str(error), f"no {words!r} in {error!r}"
        assert not isinstance(kind, int) or error.errno == kind, repr(error)
    else:
        raise AssertionError(f"nothing was raised for {words!r}")


def output(*command: str) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def shows(socket: str, text: str) -> None:
    """In a guest, wait for the first row of a virtual module."""
    soon(lambda: output("vfd-glass", "-t", socket).split("\n")[0].rstrip(), text)


def start(program: str, *arguments: str) -> "subprocess.Popen[str]":
    """Run Python code, with pipes for its three streams."""
    pipe = subprocess.PIPE
    # From 3.12 on, Python warns of every fork in a program that has threads.
    quiet = "-Wignore:This process:DeprecationWarning"
    command = [sys.executable, quiet, "-uc", textwrap.dedent(program), *arguments]
    return subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe, text=True)


def finish(child: "subprocess.Popen[str]") -> str:
    """It must end well, and print no error. Returns the rest of its output."""
    try:
        rest, errors = child.communicate("\n", timeout=PATIENCE_S)
    finally:
        child.kill()
    same((child.returncode, errors), (0, ""))
    return rest


def run(program: str, *arguments: str) -> str:
    return finish(start(program, *arguments))


@contextlib.contextmanager
def simulator(model: str) -> Iterator[vfd.Display]:
    """A simulated display, which $VFD_DISPLAY names meanwhile."""
    with tempfile.TemporaryDirectory() as folder, subprocess.Popen(
        ["vfdctl", "simulate", f"{model},page_ms=0"],
        env={**os.environ, "TMPDIR": folder},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
    ) as server:
        socket = Path(folder, "vfd-sim0/display.socket")
        try:
            soon(lambda: _answers(socket), True)
            os.environ["VFD_DISPLAY"] = str(socket)
            with vfd.Display() as display:
                yield display
        finally:
            os.environ.pop("VFD_DISPLAY", None)
            server.terminate()


def _answers(name: Path) -> bool:
    with contextlib.suppress(OSError), vfd.Display(name):
        return True
    return False


class Module:
    """A virtual 20L203DA13 on a pty, for tests with no kernel driver. See pty-module.c."""

    def __init__(self) -> None:
        pipe = subprocess.PIPE
        command = ["pty-module", "20l203da13", "9600"]
        self._child = subprocess.Popen(command, stdin=pipe, stdout=pipe, text=True)
        self.name = "20l203da13:" + self._child.stdout.readline().strip()

    def ask(self, question: str) -> str:
        print(question, file=self._child.stdin, flush=True)
        return self._child.stdout.readline().rstrip("\n")

    def comes_to(self, question: str, answer: str) -> None:
        soon(lambda: self.ask(question), answer)

    def __enter__(self) -> "Module":
        return self

    def __exit__(self, *exception: object) -> None:
        self._child.communicate()


def _blanked(display: vfd.Display) -> vfd.Display:
    display.clear_all()
    display.set(page_ms=0, brightness=100)
    return display


def main(names: dict[str, Any], model: str = "20t202da1j") -> None:
    """Run each function test_*. It gets a blank `display` and a `module`, if it names them.

    The display is the one in $VFD_DISPLAY, or else a simulated `model`.
    """
    with contextlib.ExitStack() as whole:
        name = os.environ.get("VFD_DISPLAY") or whole.enter_context(simulator(model)).get("name")
        tests = [test for key, test in names.items() if key.startswith("test_")]
        for number, test in enumerate(tests, 1):
            title = test.__name__[len("test_"):].replace("_", " ")
            if os.environ.get("ONLY", "") not in title:
                continue
            os.environ["VFD_DISPLAY"] = name
            result = "ok"
            try:
                with contextlib.ExitStack() as stack:
                    makers = {"display": lambda: _blanked(vfd.Display()), "module": Module}
                    wanted = inspect.signature(test).parameters
                    test(*(stack.enter_context(makers[argument]()) for argument in wanted))
            except Exception:
                traceback.print_exc()
                result = "not ok"
            print(result, number, f"{os.environ.get('WHERE', 'python')}: {title}", flush=True)
