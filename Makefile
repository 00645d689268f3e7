# SPDX-License-Identifier: GPL-2.0

KDIR ?= /lib/modules/$(shell uname -r)/build

.PHONY: modules userspace install-userspace simulate demo selftest check test test-all bench lint clean help

modules:
	@test -f "$(KDIR)/Makefile" || { echo "There are no kernel headers in $(KDIR)." \
		"Install $$(packaging/headers-package), or set KDIR." >&2; exit 1; }
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)/drivers" modules

userspace:
	$(MAKE) -C userspace

install-userspace:
	$(MAKE) -C userspace install

include packaging/install.mk

simulate:
	@echo "Building vfdctl"
	@$(MAKE) -s -j"$$(nproc)" -C userspace
	@build/userspace/vfdctl simulate $(or $(MODEL),20t202da1j)

demo:
	@tools/rig/vm/demo

selftest:
	@mkdir -p build
	$(CC) -O2 -Wall -o build/selftest tools/testing/selftests/any-display.c
	build/selftest $(DEVICE)

check:
	@tools/testing/run-tests --host

test:
	@tools/testing/run-tests

test-all:
	@tools/testing/run-tests --all

bench:
	@tools/bench/run

lint:
	@tools/testing/run-tests lint

clean:
	rm -rf build
	find drivers \( -name '*.o' -o -name '*.ko' -o -name '*.mod' -o -name '*.mod.c' -o \
		-name '.*.cmd' -o -name '.*.d' -o -name Module.symvers -o -name modules.order \) -delete

help:
	@echo 'modules            the kernel modules, for KDIR [ARCH, CROSS_COMPILE]'
	@echo 'overlays           the Raspberry Pi overlays'
	@echo 'userspace          vfdctl and libvfd'
	@echo 'install-userspace  install those two [DESTDIR, PREFIX]'
	@echo 'install, uninstall all of the above'
	@echo 'deb                the same as Debian packages'
	@echo 'simulate           a virtual module in the terminal, with no kernel [MODEL]'
	@echo 'demo               virtual modules on a real kernel, drawn in the terminal'
	@echo 'selftest           test the displays of this machine [DEVICE=/dev/vfdN]'
	@echo 'check              the tests that need no guest, in under three minutes'
	@echo 'test, test-all     the tests; with the slow ones too'
	@echo 'lint               only the style and type checks'
	@echo 'bench              the benchmark'
	@echo 'clean              remove what was built, but for the cached test kernels'
