# SPDX-License-Identifier: GPL-2.0
"""libvfd's types and calls, as vfd.h declares them."""

import ctypes
import errno
import functools
from ctypes import POINTER, c_char_p, c_int, c_size_t, c_uint, c_void_p

APPEND = 0x1
ALIGNS = ("left", "center", "right")
FITS = ("scroll", "cut", "mask")


class Place(ctypes.Structure):
    _fields_ = [
        *((name, c_uint) for name in ("page", "alert", "popup_ms", "for_ms", "tied")),
        *((name, c_uint) for name in ("row", "column", "width", "align", "fit")),
        ("reserved", c_uint * 14),
    ]


_CALLS = {
    "vfd_open": (c_void_p, [c_char_p]),
    "vfd_close": (c_int, [c_void_p]),
    "vfd_put": (c_int, [c_void_p, POINTER(Place), c_char_p]),
    "vfd_write": (c_int, [c_void_p, c_char_p, c_size_t, c_uint]),
    "vfd_sync": (c_int, [c_void_p]),
    "vfd_read": (c_char_p, [c_void_p]),
    "vfd_get": (c_char_p, [c_void_p, c_char_p]),
    "vfd_set": (c_int, [c_void_p, c_char_p, c_char_p]),
    "vfd_error": (c_char_p, []),
}


@functools.cache
def load() -> ctypes.CDLL:
    try:
        library = ctypes.CDLL("libvfd.so.1", use_errno=True)
        for name, (result, arguments) in _CALLS.items():
            function = getattr(library, name)
            function.restype, function.argtypes = result, arguments
    except (OSError, AttributeError) as cause:
        raise OSError(
            errno.ELIBACC,
            f"libvfd 1.2 or later is needed ({cause}); install the package libvfd1, "
            "or run 'sudo make install-userspace' in samsung-vfd's source",
        ) from None
    return library


def call(name: str, *arguments: object) -> object:
    """Return the result, or raise the library's errno and message."""
    result = getattr(load(), name)(*arguments)
    if result is None or result == -1:
        raise OSError(ctypes.get_errno(), load().vfd_error().decode(errors="replace"))
    return result
