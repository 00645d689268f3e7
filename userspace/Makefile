# SPDX-License-Identifier: GPL-2.0
#
# libvfd, vfdctl and the files that go with them.
#
#   O		where to build
#   GPIOD	libgpiod's major version, 1 or 2, or none; by default what is installed
#   UNICODE	yes, or none to do without FriBidi and libunistring; likewise
#
# The target "library" builds libvfd.so.1 alone.

TOP		:= ..
O		?= $(TOP)/build/userspace
PREFIX		?= /usr/local
LIBDIR		?= $(PREFIX)/lib
PKG_CONFIG	?= pkg-config
CFLAGS		?= -O2 -g

# Debian's ncurses does not look in /usr/local.
TERMINFO_DIR	?= $(if $(filter /usr/local,$(PREFIX)),/etc,$(PREFIX)/share)/terminfo

GPIOD		?= $(or $(shell $(PKG_CONFIG) --modversion libgpiod 2>/dev/null | cut -d. -f1),none)
GPIOD_CFLAGS	?= $(shell $(PKG_CONFIG) --cflags libgpiod 2>/dev/null)
GPIOD_LIBS	?= $(if $(filter none,$(GPIOD)),,$(shell $(PKG_CONFIG) --libs libgpiod))

ifndef UNICODE
UNICODE		:= $(shell $(PKG_CONFIG) --exists fribidi 2>/dev/null && \
		   $(CC) $(CPPFLAGS) -E -include unilbrk.h -xc /dev/null >/dev/null 2>&1 && \
		   echo yes || echo none)
endif
UNICODE_CFLAGS	?= $(shell $(PKG_CONFIG) --cflags fribidi 2>/dev/null)
UNICODE_LIBS	?= $(if $(filter none,$(UNICODE)),,$(shell $(PKG_CONFIG) --libs fribidi) -lunistring)
LIBRARY_LIBS	= $(GPIOD_LIBS) $(UNICODE_LIBS)

# A command that needs a further library adds to these, in a .mk file in its folder. The
# last has the sources that are not to be built, from the top of the tree.
COMMAND_CFLAGS	:=
COMMAND_LIBS	:=
COMMAND_UNUSED	:=
include $(wildcard vfdctl/*/*.mk)

VERSION		:= $(shell cat $(TOP)/VERSION)
SONAME		:= libvfd.so.1

FLAGS	:= -std=gnu11 -pthread -fPIC -Wall -Wextra -Wno-unused-parameter -Wno-missing-field-initializers \
	   -Wmissing-prototypes \
	   -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -DVERSION='"$(VERSION)"' \
	   -I$(TOP)/drivers -I. -Ilibvfd \
	   $(GPIOD_CFLAGS) $(UNICODE_CFLAGS) $(COMMAND_CFLAGS) $(CPPFLAGS) $(CFLAGS)
LINK	:= $(CC) -pthread $(CFLAGS) $(LDFLAGS)

objects	= $(patsubst $(TOP)/%.c,$(O)/%.o,$(wildcard $(addprefix $(TOP)/,$1)))
gpio	:= $(if $(filter none,$(GPIOD)),gpio-none,gpio lines-v$(GPIOD))
unused	:= $(filter-out $(gpio),gpio-none gpio lines-v1 lines-v2) \
	   layout/unicode$(if $(filter none,$(UNICODE)),,-none)
library	:= $(call objects,drivers/engine/*/*.c drivers/protocols/*.c drivers/models/*.c \
	   drivers/bus/shared/*.c userspace/libvfd/*.c userspace/libvfd/*/*.c)
library	:= $(filter-out $(unused:%=$(O)/userspace/libvfd/%.o),$(library))
vmod	:= $(call objects,userspace/virtual/*.c userspace/virtual/*/*.c)
vfdctl	:= $(call objects,userspace/vfdctl/*.c userspace/vfdctl/*/*.c)
vfdctl	:= $(filter-out $(call objects,$(COMMAND_UNUSED)),$(vfdctl))

.PHONY: all library install uninstall clean FORCE
.DELETE_ON_ERROR:

all: $(O)/vfdctl library

library: $(O)/$(SONAME)

# Everything is built again when the flags or the libraries change.
$(O)/flags: export text := $(LINK) $(FLAGS) $(GPIOD) $(GPIOD_LIBS) $(UNICODE) $(UNICODE_LIBS)
$(O)/flags: FORCE
	@mkdir -p $(@D)
	@echo "$$text" | cmp -s - $@ || { echo "$$text" >$@; [ $(GPIOD) != none ] || \
		echo "libgpiod-dev is missing, so libvfd will not drive GPIO lines." >&2; \
		[ $(UNICODE) != none ] || echo "libfribidi-dev, libunistring-dev or pkgconf is" \
		"missing, so lines will break only at blanks, and right-to-left text will not be" \
		"reordered." >&2; }

$(O)/%.o: $(TOP)/%.c $(O)/flags
	@mkdir -p $(@D)
	$(CC) $(FLAGS) -MMD -MP -MT $@ -c -o $@ $<

$(O)/$(SONAME): $(library) libvfd/libvfd.map
	$(LINK) -shared -Wl,-soname,$(SONAME),--version-script,libvfd/libvfd.map -o $@ \
		$(library) $(LIBRARY_LIBS)

# It uses more of the library than is public.
$(O)/vfdctl: $(vfdctl) $(library) $(vmod)
	$(LINK) -o $@ $^ $(LIBRARY_LIBS) $(COMMAND_LIBS)

prefix	:= $(DESTDIR)$(PREFIX)
libdir	:= $(DESTDIR)$(LIBDIR)
units	:= $(prefix)/lib/systemd/system
services := $(patsubst systemd/%.in,%,$(wildcard systemd/*.service.in))

# fill TEMPLATE,FILE
fill	= sed 's|@PREFIX@|$(PREFIX)|; s|@LIBDIR@|$(LIBDIR)|; s|@VERSION@|$(VERSION)|' $1 | \
	  install -D -m 644 /dev/stdin $2

# Only on the running system, and only root can.
as_root	= [ -n "$(DESTDIR)" ] || [ "$$(id -u)" != 0 ] || { PATH=$$PATH:/sbin; $1; }

install: all
	install -D -t $(prefix)/bin $(O)/vfdctl
	install -D -m 644 -t $(libdir) $(O)/$(SONAME)
	ln -sf $(SONAME) $(libdir)/libvfd.so
	$(call fill,libvfd/libvfd.pc.in,$(libdir)/pkgconfig/libvfd.pc)
	install -D -m 644 -t $(prefix)/include libvfd/vfd.h
	sed 's|/usr/bin/vfdctl|$(PREFIX)/bin/vfdctl|' udev/60-vfd.rules | \
		install -D -m 644 /dev/stdin $(prefix)/lib/udev/rules.d/60-vfd.rules
	install -D -m 644 -t $(prefix)/lib/udev/rules.d udev/95-vfd-files.rules
	install -D -m 644 systemd/sysusers.conf $(prefix)/lib/sysusers.d/samsung-vfd.conf
	$(foreach unit,$(services),$(call fill,systemd/$(unit).in,$(units)/$(unit)) &&) :
	install -D -m 644 -t $(prefix)/share/man/man1 vfdctl/vfdctl.1
	install -D -m 644 -t $(prefix)/share/man/man3 libvfd/libvfd.3
	install -D -m 644 vfdctl/completion.bash $(prefix)/share/bash-completion/completions/vfdctl
	install -D -m 644 -t $(prefix)/share/samsung-vfd lcdproc/*.conf
	install -D -t $(prefix)/share/samsung-vfd/examples examples/*
	install -d $(DESTDIR)$(TERMINFO_DIR)/v
	umask 022; tic -o $(DESTDIR)$(TERMINFO_DIR) terminfo/vfd.ti
	$(call as_root,ldconfig)
	$(call as_root,! command -v systemd-sysusers >/dev/null || systemd-sysusers \
		$(abspath systemd/sysusers.conf))

uninstall:
	rm -f $(addprefix $(prefix)/,bin/vfdctl include/vfd.h lib/sysusers.d/samsung-vfd.conf \
		$(patsubst udev/%,lib/udev/rules.d/%,$(wildcard udev/*)) \
		share/man/man1/vfdctl.1 share/man/man3/libvfd.3 \
		$(patsubst lcdproc/%,share/samsung-vfd/%,$(wildcard lcdproc/*.conf)) \
		$(addprefix share/samsung-vfd/,$(wildcard examples/*)) \
		share/bash-completion/completions/vfdctl) \
		$(addprefix $(units)/,$(services)) \
		$(addprefix $(libdir)/,$(SONAME) libvfd.so pkgconfig/libvfd.pc) \
		$(addprefix $(DESTDIR)$(TERMINFO_DIR)/v/,vfd vfd-[0-9]*x[0-9])
	rmdir $(prefix)/share/samsung-vfd/examples $(prefix)/share/samsung-vfd \
		$(DESTDIR)$(TERMINFO_DIR)/v 2>/dev/null || :
	$(call as_root,ldconfig)

clean:
	rm -rf $(O)

-include $(wildcard $(TOP)/tools/testing/userspace/*.mk)
-include $(wildcard $(O)/*/*/*.d $(O)/*/*/*/*.d $(O)/*/*/*/*/*.d)
