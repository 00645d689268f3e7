# SPDX-License-Identifier: GPL-2.0
#
#   EVDEV	yes, or none to do without libevdev; by default what is installed. Without it,
#		menu and keys read only the terminal.

# The compiler is asked too, as pkg-config may know only of another architecture's library.
ifndef EVDEV
EVDEV		:= $(shell $(PKG_CONFIG) --exists libevdev 2>/dev/null && \
		   test -e "$$($(CC) -print-file-name=libevdev.so)" && echo yes || echo none)
endif
EVDEV_CFLAGS	?= $(shell $(PKG_CONFIG) --cflags libevdev)
EVDEV_LIBS	?= $(shell $(PKG_CONFIG) --libs libevdev)

ifeq ($(EVDEV),none)
COMMAND_UNUSED	+= userspace/vfdctl/panel/evdev*.c
else
COMMAND_UNUSED	+= userspace/vfdctl/panel/no-evdev.c
COMMAND_CFLAGS	+= $(EVDEV_CFLAGS)
COMMAND_LIBS	+= $(EVDEV_LIBS)
endif
