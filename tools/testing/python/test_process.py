# SPDX-License-Identifier: GPL-2.0
"""A Display at its program's end, and across forks."""

import os

from harness import Module, finish, main, rows, run, same, simulator, soon, start
from vfd import Display

# Each call lingers in the library, so that the program surely ends in the middle of one.
DRAWING_DAEMON = """
import itertools, sys, threading, time, vfd
display = vfd.Display(*sys.argv[1:])
library = vfd._library.load()
put, drawing = library.vfd_put, threading.Event()

def slow_put(*arguments):
    drawing.set()
    time.sleep(0.05)
    return put(*arguments)

def draw():
    for number in itertools.count():
        display.show(number, row=2)

library.vfd_put = slow_put
for _ in range(2):
    threading.Thread(target=draw, daemon=True).start()
drawing.wait()
"""

# An exit handler that was registered this early runs after the package's own.
SLOW_EXIT = "import atexit, time; atexit.register(time.sleep, 0.3)"


def test_a_program_ends_while_daemon_threads_draw(module: Module) -> None:
    run(SLOW_EXIT + DRAWING_DAEMON)
    run(SLOW_EXIT + DRAWING_DAEMON, module.name)


def test_exit_handlers_and_destructors_may_still_draw(module: Module) -> None:
    run("""
        import atexit, sys
        atexit.register(lambda: display.show("handler", row=1))
        import vfd
        display = vfd.Display(sys.argv[1])

        class Panel:
            def __del__(self, display=display):
                display.show("destructor", row=2)

        panel = Panel()
    """, module.name)
    module.comes_to("text", "handler|destructor")


def test_with_no_driver_the_end_sends_the_text_and_blanks_timed_text(module: Module) -> None:
    run("""
        import sys, vfd
        display = vfd.Display(sys.argv[1])
        display.show("timed", row=2, for_seconds=600)
        display.sync()
        display.show("at exit", row=1)
    """, module.name)
    module.comes_to("text", "at exit|")


def test_a_simulator_that_has_gone_gives_no_traceback_at_the_end() -> None:
    with simulator("20s207da4"):
        children = [
            start("import vfd; d = vfd.Display(); d.show('a', tied=True); print(); input()"),
            start("import vfd\nwith vfd.Display() as d: d.show('a'); print(); input()"),
        ]
        for child in children:
            child.stdout.readline()
    for child in children:
        finish(child)


def test_with_no_driver_a_forked_child_is_refused_and_ends(module: Module) -> None:
    output = run("""
        import errno, os, signal, sys, vfd
        display = vfd.Display(sys.argv[1])
        display.show("before")
        for draws in (False, True):
            if not os.fork():
                signal.alarm(30)
                try:
                    draws and display.show("child")
                except OSError as error:
                    print(errno.errorcode[error.errno])
                sys.exit()
            print(os.wait()[1])
        display.show("after", row=2)
    """, module.name)
    same(output.split(), ["0", "EBUSY", "0"])
    module.comes_to("text", "before|after")


def test_a_child_that_ends_leaves_its_parent_the_tied_alert(display: Display) -> None:
    display.show("Copying", alert=1, tied=True)
    if not os.fork():
        display.show("child", page=2)
        display.close()
        os._exit(0)
    same(os.wait()[1], 0)
    display.sync()
    same(rows(display), ["Copying", ""])


def test_a_child_keeps_no_tied_alert_alive(display: Display) -> None:
    display.show("radio")
    with start("""
        import os, vfd
        display = vfd.Display()
        display.show("Copying", alert=1, tied=True)
        if not os.fork():
            print()
        input()
    """) as parent:
        parent.stdout.readline()
        soon(lambda: rows(display), ["Copying", ""])
        parent.kill()
        soon(lambda: rows(display), ["radio", ""])
        parent.stdin.write("\n")


def test_a_child_can_draw_though_another_thread_had_the_lock(display: Display) -> None:
    run(DRAWING_DAEMON + """
import os, signal
if not os.fork():
    signal.alarm(30)
    display.show("child", row=1)
    sys.exit()
sys.exit(os.wait()[1] != 0)
""")
    same(rows(display)[0], "child")


def test_in_a_pool_each_worker_gets_its_own_replies() -> None:
    output = run("""
        import multiprocessing, vfd
        display = vfd.Display()

        def ask(name):
            return name, {display.get(name) for _ in range(300)}

        with multiprocessing.get_context("fork").Pool(3) as pool:
            print(pool.map(ask, ["rows", "columns", "model"], chunksize=1))
    """)
    same(output, "[('rows', {'2'}), ('columns', {'20'}), ('model', {'20T202DA1J'})]\n")


def test_a_display_that_is_dropped_lets_go(display: Display) -> None:
    display.show("radio")
    Display().show("Copying", alert=1, tied=True)
    soon(lambda: rows(display), ["radio", ""])


main(globals())
