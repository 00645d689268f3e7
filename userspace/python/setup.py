# SPDX-License-Identifier: GPL-2.0
"""Builds libvfd into the package, with nothing but a C compiler."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.command.sdist import sdist

try:
    from setuptools.command.bdist_wheel import bdist_wheel
except ImportError:  # before setuptools 70.1
    from wheel.bdist_wheel import bdist_wheel

# An sdist has its own copy of the library's part of the tree.
COPY = Path("source")
TOP = (COPY if COPY.is_dir() else Path("../..")).resolve()
LIBRARY = TOP / "userspace/libvfd"
FOLDERS = [
    "drivers/engine",
    "drivers/protocols",
    "drivers/models",
    "drivers/bus/shared",
    "userspace/libvfd",
]

# lines.c in this folder takes the place of libgpiod.
GPIOD_SOURCES = {"gpio-none.c", "lines-v1.c", "lines-v2.c"}
UNICODE_LIBRARIES = ["fribidi", "unistring"]
UNICODE_FLAGS = ["-I/usr/include/fribidi"]
UNICODE_PROBE = "#include <fribidi.h>\n#include <unilbrk.h>\nint main(void) { return 0; }\n"


def sources() -> list[Path]:
    return sorted(path for folder in FOLDERS for path in (TOP / folder).rglob("*.c"))


def headers() -> list[Path]:
    return [*(TOP / "drivers").rglob("*.h"), *LIBRARY.rglob("*.h"), LIBRARY / "libvfd.map"]


class BuildLibrary(build_ext):
    """The result is a plain shared library for ctypes, and needs no header of Python's."""

    def get_ext_filename(self, fullname: str) -> str:
        return os.path.join(*fullname.split(".")) + ".so.1"

    def has_unicode(self) -> bool:
        """As in the makefile, UNICODE=none does without FriBidi and libunistring."""
        if os.environ.get("UNICODE") == "none":
            return False
        with tempfile.TemporaryDirectory() as folder:
            command = [*self.compiler.compiler, *UNICODE_FLAGS, "-xc", "-", "-o", f"{folder}/probe"]
            command += [f"-l{name}" for name in UNICODE_LIBRARIES]
            result = subprocess.run(command, input=UNICODE_PROBE.encode(), capture_output=True)
        return result.returncode == 0

    def build_extension(self, extension: Extension) -> None:
        if not shutil.which(self.compiler.compiler[0]):
            sys.exit(f"samsung-vfd needs a C compiler, and {self.compiler.compiler[0]} is missing")
        if self.has_unicode():
            unused = {"unicode-none.c", *GPIOD_SOURCES}
            extension.libraries += UNICODE_LIBRARIES
            extension.extra_compile_args += UNICODE_FLAGS
        else:
            unused = {"unicode.c", *GPIOD_SOURCES}
        extension.sources += [
            str(path) for path in sources() if not (LIBRARY in path.parents and path.name in unused)
        ]
        self.force = True  # setuptools does not know which headers the sources include.
        super().build_extension(extension)

    def get_libraries(self, extension: Extension) -> list[str]:
        return extension.libraries


class WheelForAnyPython(bdist_wheel):
    def get_tag(self) -> tuple[str, str, str]:
        return "py3", "none", super().get_tag()[2]


class SdistWithLibrary(sdist):
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        # LICENSE and VERSION are links out of this folder, so all files are copied.
        super().make_release_tree(base_dir, [])
        copies = {Path(name): Path(name) for name in files}
        for path in sources() + headers():
            copies[COPY / path.relative_to(TOP)] = path
        for name, source in copies.items():
            (base_dir / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(source, base_dir / name)


setup(
    ext_modules=[
        Extension(
            "vfd.libvfd",
            sources=["lines.c"],
            include_dirs=[str(TOP / "drivers"), str(TOP / "userspace"), str(LIBRARY)],
            define_macros=[
                ("_GNU_SOURCE", None),
                ("_FILE_OFFSET_BITS", "64"),
                ("VERSION", f'"{Path("VERSION").read_text().strip()}"'),
            ],
            extra_compile_args=[
                *("-std=gnu11", "-pthread", "-g0", "-Wno-sign-compare"),
                *("-include", "libc.h"),
            ],
            extra_link_args=[
                "-pthread",
                f"-Wl,--version-script,{LIBRARY / 'libvfd.map'}",
                "-Wl,-Bsymbolic,--no-undefined",
            ],
        )
    ],
    cmdclass={
        "build_ext": BuildLibrary,
        "bdist_wheel": WheelForAnyPython,
        "sdist": SdistWithLibrary,
    },
)
