# SPDX-License-Identifier: GPL-2.0
"""libvfd's types and calls, as vfd.h declares them."""

import ctypes
import errno
import functools
import itertools
import os
from ctypes import POINTER, c_char_p, c_double, c_int, c_size_t, c_uint, c_void_p

SONAME = "libvfd.so.1"

ALIGNS = {"left": 0, "center": 1, "right": 2}
FITS = {"scroll": 3, "cut": 1, "mask": 2}
CARETS = {"off": 0, "on": 1, "blink": 2}

# Flags of a place
WRAP = 0x01
NO_BIDI = 0x02
BIG = 0x04
VERBATIM = 0x10
QUIET = 0x40
GATHER = 0x80
PERCENT = 0x100

APPEND = 0x1  # for vfd_write()
PRIVATE = 0x1  # for vfd_glyph()


class Place(ctypes.Structure):
    _fields_ = [
        *((name, c_uint) for name in ("page", "alert", "popup_ms", "for_ms", "tied")),
        *((name, c_uint) for name in ("row", "column", "width", "align", "fit")),
        *((name, c_uint) for name in ("flags", "last_page")),
        ("reserved", c_uint * 12),
    ]


_PLACE = POINTER(Place)
_CALLS = {
    "vfd_open": (c_void_p, [c_char_p]),
    "vfd_close": (c_int, [c_void_p]),
    "vfd_displays": (c_void_p, []),
    "vfd_error": (c_char_p, []),
    "vfd_put": (c_int, [c_void_p, _PLACE, c_char_p]),
    "vfd_bar": (c_int, [c_void_p, _PLACE, c_char_p, c_double, c_double]),
    "vfd_bars": (c_int, [c_void_p, _PLACE, c_void_p, c_size_t, c_double]),
    "vfd_clear": (c_int, [c_void_p, _PLACE]),
    "vfd_clear_all": (c_int, [c_void_p]),
    "vfd_cells": (c_int, [c_void_p, c_char_p]),
    "vfd_glyph": (c_char_p, [c_void_p, c_uint, c_char_p, c_size_t, c_uint]),
    "vfd_cursor": (c_int, [c_void_p, _PLACE, c_int]),
    "vfd_override": (c_int, [c_void_p, _PLACE, c_char_p, c_char_p]),
    "vfd_get": (c_char_p, [c_void_p, c_char_p]),
    "vfd_set": (c_int, [c_void_p, c_char_p, c_char_p]),
    "vfd_read": (c_char_p, [c_void_p]),
    "vfd_sync": (c_int, [c_void_p]),
    "vfd_write": (c_int, [c_void_p, c_char_p, c_size_t, c_uint]),
}

libc = ctypes.CDLL(None)


@functools.cache
def load() -> ctypes.CDLL:
    """Load the wheel's own copy of libvfd, or the system's if the package has none."""
    own = os.path.join(os.path.dirname(__file__), SONAME)
    try:
        library = ctypes.CDLL(own if os.path.exists(own) else SONAME, use_errno=True)
        for name, (result, arguments) in _CALLS.items():
            function = getattr(library, name)
            function.restype, function.argtypes = result, arguments
    except (OSError, AttributeError) as cause:
        raise OSError(
            errno.ELIBACC,
            f"libvfd 1.3 or later is needed ({cause}); install the package libvfd1, "
            "or install samsung-vfd with pip, which builds its own copy",
        ) from None
    return library


def checked(result: object) -> object:
    """Return a call's result, or raise the library's errno and message."""
    if result is None or result == -1:
        raise OSError(ctypes.get_errno(), load().vfd_error().decode(errors="replace"))
    return result


def displays() -> list[str]:
    """The names of the kernel's displays and of the served one. Display() takes each."""
    memory = load().vfd_displays()
    checked(memory)
    names = ctypes.cast(memory, POINTER(c_char_p))
    try:
        until_null = itertools.takewhile(bool, map(names.__getitem__, itertools.count()))
        return [os.fsdecode(name) for name in until_null]
    finally:
        libc.free(names)
