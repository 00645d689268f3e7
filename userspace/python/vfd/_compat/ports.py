# SPDX-License-Identifier: GPL-2.0
"""Which display a program means by its I2C address or its GPIO pins."""

from __future__ import annotations

import errno
import os
import weakref
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Protocol

from .. import Display, displays

_SYS = Path("/sys")
_DEV = Path("/dev")
_ABSENT = (errno.ENOENT, errno.ENODEV, errno.ENXIO)

# The drivers of the chip behind a Raspberry Pi's header
_HEADER_DRIVERS = ("pinctrl-bcm2835", "pinctrl-rp1")

# Programs make a new object at will, but a port that this process drives has only one user.
_opened: weakref.WeakValueDictionary[str, Display] = weakref.WeakValueDictionary()


class Port(Protocol):
    def shared(self) -> Display | None:
        """The kernel's or the served display on this port."""

    def direct(self) -> Display:
        """Drive the port from this process."""


def _open(name: str, key: str) -> Display:
    try:
        display = _opened[key] = Display(name)
    except OSError as error:
        ours = _opened.get(key)
        if error.errno != errno.EBUSY or ours is None:
            raise
        return ours
    return display


class I2c:
    def __init__(self, bus: int, address: int, backpack: str, size: tuple[int, int]) -> None:
        if not isinstance(bus, int) or not isinstance(address, int):
            raise ValueError(f"the bus and address must be numbers, not {bus!r} and {address!r}")
        self._name = f"{bus}-{address:04x}"
        self._device = _DEV / f"i2c-{bus}"
        self._options = f"addr={address:#x},backpack={backpack},size={size[0]}x{size[1]}"

    def shared(self) -> Display | None:
        try:
            return Display(f"port={self._name}")
        except OSError as error:
            if error.errno != errno.ENODEV:
                raise
            return None

    def direct(self) -> Display:
        if not self._device.exists():
            raise OSError(errno.ENODEV, f"there is no {self._device}; is I2C switched on?")
        return _open(f"hd44780:{self._device},{self._options}", self._name)


class Gpio:
    """Lines of a Raspberry Pi's header. Elsewhere those numbers could be wired to anything."""

    def __init__(
        self,
        pins: Mapping[str, int],
        data_pins: Sequence[int],
        backlight_active_low: bool,
        size: tuple[int, int],
    ) -> None:
        self._strobe = pins["e_pin"]
        self._options = [f"{name}={line}" for name, line in pins.items()]
        self._options += [f"data_pins={','.join(map(str, data_pins))}", f"size={size[0]}x{size[1]}"]
        if backlight_active_low and "backlight_pin" in pins:
            self._options.append("backlight_active_low")

    def _is_here(self, display: Display) -> bool:
        if display.get("backend") != "kernel":
            return display.get("port").startswith("gpiochip")
        # The property's second cell is the line's number.
        strobe = _SYS / "class/vfd" / display.get("node") / "device/of_node/enable-gpios"
        return strobe.exists() and strobe.read_bytes()[4:8] == self._strobe.to_bytes(4, "big")

    def shared(self) -> Display | None:
        for name in displays():
            try:
                display = Display(name)
                if self._is_here(display):
                    return display
            except OSError:
                continue  # That display is not this user's, or it has just gone.
        return None

    def direct(self) -> Display:
        for chip in sorted(_SYS.glob("bus/gpio/devices/gpiochip*")):
            device = _DEV / chip.name
            if (chip / "../driver").resolve().name in _HEADER_DRIVERS and device.exists():
                return _open(",".join([f"hd44780:{device}", *self._options]), f"E {self._strobe}")
        raise OSError(errno.ENODEV, "this machine has no GPIO header of a Raspberry Pi")


def choose(name: str | os.PathLike[str] | None, ports: Sequence[Port]) -> Display:
    """The display that is named, or else the one on a port, or else the first."""
    name = os.fspath(name) if name else os.environ.get("VFD_DISPLAY")
    if name:
        return _open(name, name)

    causes = []
    for port in ports:
        try:
            return port.shared() or port.direct()
        except OSError as error:
            if error.errno not in _ABSENT:
                raise
            causes.append(error)
    if causes and not displays():
        raise OSError(
            causes[0].errno,
            f"{causes[0].strerror} (and there is no other display; $VFD_DISPLAY can name one)",
        )
    return Display()
