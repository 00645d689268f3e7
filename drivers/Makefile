# SPDX-License-Identifier: GPL-2.0

# Outside a kernel tree no Kconfig is read: build all that the kernel allows.
ifneq ($(KBUILD_EXTMOD),)
CONFIG_VFD		:= m
CONFIG_VFD_SERDEV	:= $(if $(CONFIG_SERIAL_DEV_BUS),m)
CONFIG_VFD_SPI		:= $(if $(CONFIG_SPI_MASTER),m)
CONFIG_VFD_GPIO		:= $(if $(CONFIG_GPIOLIB),m)
CONFIG_VFD_I2C		:= $(if $(CONFIG_I2C),m)
CONFIG_VFD_TTY		:= $(if $(CONFIG_TTY),m)
CONFIG_VFD_CHARLCD	:= $(if $(CONFIG_CHARLCD),y)
ccflags-$(CONFIG_VFD_CHARLCD) += -DCONFIG_VFD_CHARLCD
endif

obj-$(CONFIG_VFD)		+= vfd.o
obj-$(CONFIG_VFD_SERDEV)	+= vfd-serdev.o
obj-$(CONFIG_VFD_SPI)		+= vfd-spi.o
obj-$(CONFIG_VFD_GPIO)		+= vfd-gpio.o
obj-$(CONFIG_VFD_I2C)		+= vfd-i2c.o
obj-$(CONFIG_VFD_TTY)		+= vfd-tty.o
ifdef CONFIG_VFD_CHARLCD
obj-$(CONFIG_VFD)		+= vfd-charlcd.o
endif

# Every C file of these folders, so that a new module needs no line here.
vfd-dir		:= $(dir $(lastword $(MAKEFILE_LIST)))
vfd-objects	= $(patsubst $(vfd-dir)%.c,%.o,$(sort $(wildcard $(1:%=$(vfd-dir)%/*.c))))

vfd-y := $(call vfd-objects, engine/* protocols models core)
vfd-y += bus/bus.o bus/shared/boards.o bus/shared/uart.o bus/shared/wiring.o
vfd-$(CONFIG_VFD_CHARLCD) += charlcd/client.o charlcd/edit.o

vfd-charlcd-y	:= charlcd/bridge.o
vfd-serdev-y	:= bus/serdev.o
vfd-spi-y	:= bus/spi.o
vfd-gpio-y	:= bus/gpio.o bus/shared/strobe.o
vfd-i2c-y	:= bus/i2c.o bus/i2c-names.o bus/shared/backpack.o
vfd-tty-y	:= bus/tty.o
