# SPDX-License-Identifier: GPL-2.0
"""A handle of libvfd that is safe under threads, forks and the interpreter's exit."""

from __future__ import annotations

import atexit
import errno
import os
import threading
from contextlib import AbstractContextManager
from ctypes import c_void_p

from . import _library

_handles: set[Handle] = set()
_held_for_fork = threading.local()
_exiting_thread: int | None = None


def _stop_daemon_thread() -> None:
    """Once the program is ending, end any other thread that draws, without a traceback."""
    if _exiting_thread is not None and _exiting_thread != threading.get_ident():
        raise SystemExit


class Handle:
    """A struct vfd, and the lock that gives it to one thread at a time."""

    def __init__(self, name: bytes | None) -> None:
        self._library = _library.load()
        # It is reentrant because a signal handler may draw while its thread holds it.
        self.lock = threading.RLock()
        self._pointer = _library.checked(self._library.vfd_open(name))
        self._closes_with_process = False
        _handles.add(self)
        if _exiting_thread is not None:
            self.close_with_process()

    def turn(self) -> AbstractContextManager[object]:
        """The lock, for a caller that must keep several calls together."""
        _stop_daemon_thread()
        return self.lock

    def call(self, name: str, *arguments: object) -> object:
        function = getattr(self._library, name)
        with self.turn():
            _stop_daemon_thread()
            if self._pointer is None:
                raise OSError(errno.EBADF, "the display has been closed")
            return _library.checked(function(self._pointer, *arguments))

    def close(self) -> None:
        """Close the handle. It is no error if the display has gone by then."""
        with self.lock:
            pointer, self._pointer = self._pointer, None
            _handles.discard(self)
            if pointer is None or self._closes_with_process:
                return
            try:
                _library.checked(self._library.vfd_close(pointer))
            except OSError as error:
                if error.errno != errno.ENODEV:
                    raise

    def close_with_process(self) -> None:
        """Have the C library's exit() close the handle.

        With no kernel driver, it is the close that sends a script's last text. Python's own
        atexit is too early for it, as other exit handlers and __del__ methods may still draw.
        """
        with self.lock:
            if self._pointer is not None and not self._closes_with_process:
                self._closes_with_process = True
                register = getattr(_library.libc, "__cxa_atexit")
                register.argtypes = [c_void_p] * 3
                register(self._library.vfd_close, self._pointer, None)
            # Python may freeze a daemon thread just as that gets the old lock.
            self.lock = threading.RLock()


@atexit.register
def _at_exit() -> None:
    """Wait for the calls that daemon threads are in, and let those threads make no more."""
    global _exiting_thread
    _exiting_thread = threading.get_ident()
    for handle in list(_handles):
        handle.close_with_process()


def _before_fork() -> None:
    """Keep other threads out, or the child would get a handle that is in mid-call for ever."""
    _held_for_fork.handles = held = sorted(_handles, key=id)
    for handle in held:
        handle.lock.acquire()


def _after_fork_in_parent() -> None:
    for handle in _held_for_fork.handles:
        handle.lock.release()


def _after_fork_in_child() -> None:
    for handle in {*_handles, *_held_for_fork.handles}:
        handle.lock = threading.RLock()


os.register_at_fork(
    before=_before_fork, after_in_parent=_after_fork_in_parent, after_in_child=_after_fork_in_child
)
