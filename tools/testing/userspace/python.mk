# SPDX-License-Identifier: GPL-2.0
#
# libvfd with the GPIO lines of the Python wheel, which pip does not build for the guest.

$(O)/libvfd-wheel.so: $(call objects,userspace/python/lines.c) \
		      $(filter-out %/lines-v$(GPIOD).o,$(library))
	$(LINK) -shared -Wl,--version-script,libvfd/libvfd.map -o $@ $^ $(UNICODE_LIBS)
