# SPDX-License-Identifier: GPL-2.0
#
# Overlays, installing and Debian packages. The top Makefile includes this.

DTC ?= dtc
OVERLAY_DIR ?= build/overlays

OVERLAYS := $(patsubst dt-bindings/overlays/%-overlay.dts,$(OVERLAY_DIR)/%.dtbo, \
		       $(wildcard dt-bindings/overlays/*-overlay.dts))

# The Pi's conventions: a pin for a unit address, and a parameter called "label".
DTC_FLAGS := -@ -Wno-unit_address_vs_reg -Wno-label_is_string

# Empty, for all of this system's kernels, unless the user has another in mind.
ONLY_KDIR := $(if $(DESTDIR)$(filter-out file,$(origin KDIR)),$(KDIR))

# DKMS rebuilds the modules for each new kernel, so it is used where it can be.
# It knows only this system's own kernels.
DKMS ?= $(if $(ONLY_KDIR),no,$(shell \
	PATH=$$PATH:/usr/sbin; command -v dkms >/dev/null && echo yes || echo no))

.PHONY: overlays install uninstall deb

overlays: $(OVERLAYS)

$(OVERLAY_DIR)/%.dtbo: dt-bindings/overlays/%-overlay.dts
	@command -v $(DTC) >/dev/null || \
		{ echo "$(DTC) is missing: install device-tree-compiler." >&2; exit 1; }
	@mkdir -p $(@D)
	$(DTC) $(DTC_FLAGS) -I dts -O dtb -o $@ $<

# Everything is built before anything is installed.
install:
	@packaging/modules check "$(ONLY_KDIR)" "$(DESTDIR)"
	$(MAKE) overlays userspace
	$(if $(filter yes,$(DKMS)),,+packaging/modules build "$(ONLY_KDIR)")
	packaging/modules $(if $(filter yes,$(DKMS)),register,install) "$(ONLY_KDIR)" "$(DESTDIR)"
	$(MAKE) install-userspace
	packaging/boot-overlays install $(OVERLAY_DIR) "$(DESTDIR)"

uninstall:
	packaging/modules uninstall "" "$(DESTDIR)"
	$(MAKE) -C userspace uninstall
	packaging/boot-overlays remove "$(DESTDIR)"

deb:
	packaging/build-deb
