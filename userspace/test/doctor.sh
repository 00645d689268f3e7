# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# vfdctl doctor, on copies of what a Raspberry Pi has in /boot, /proc and /sys.

TREE=sys/firmware/devicetree/base
PL011=$TREE/soc/serial@7e201000
MINI_UART=$TREE/soc/serial@7e215040
SPI=$TREE/soc/spi@7e204000

# put FILE TEXT: with printf's escapes.
put()
{
	mkdir -p "${1%/*}"
	printf '%b' "$2" >"$1"
}

# With every driver loaded, and no display.
new_pi()
{
	cd "$(mktemp -d "$WORK/pi.XXXXXX")" || return
	put boot/config.txt 'The file has moved.\n'
	put boot/firmware/config.txt '#dtoverlay=vfd-serial\n[all]\n'
	put boot/firmware/overlays/vfd-serial.dtbo ''
	put proc/consoles 'tty1                 -WU (EC p  )    4:1\n'
	put proc/sys/kernel/osrelease '6.12.0-rpi\n'
	put $PL011/compatible 'arm,pl011\0arm,primecell\0'
	put $MINI_UART/compatible 'brcm,bcm2835-aux-uart\0'
	put $SPI/spidev@0/reg '\0\0\0\0'
	put $SPI/spidev@1/reg '\0\0\0\01'
	mkdir -p sys/bus/{serial/drivers/vfd-serdev,spi/drivers/vfd-spi}
}

# finds PATTERN: this one problem, and no other.
finds()
{
	fails 1 "$1" vfdctl doctor --root .
	same 1 "$(vfdctl doctor --root . | grep -c ^problem)"
}

no_overlay()
{
	new_pi
	finds "no overlay .*to /boot/firmware/config.txt"
	put boot/firmware/config.txt '  dtoverlay=vfd-serial,20s207da4\r\n'
	finds "asks for vfd-serial, but the running device tree lacks it.*Reboot"
	put boot/firmware/config.txt 'dtoverlay=vfd-seriell\r\n'
	finds "asks for vfd-seriell, but /boot/firmware/overlays has no such file"
	rm -r boot
	finds "the device tree has no display"
	rm -r sys
	finds "vfdctl attach"
	put dev/vfd0 'hello\n'
	fails 1 "plain file" vfdctl doctor --root .
	fails 2 "cannot look in /nowhere" vfdctl doctor --root /nowhere
}

no_module()
{
	new_pi
	put $PL011/display/compatible 'samsung,20s207da4\0'
	finds "has not taken it.*dmesg"
	rmdir sys/bus/serial/drivers/vfd-serdev
	finds "vfd-serdev is not installed for Linux 6.12.0-rpi"
	put lib/modules/6.12.0-rpi/modules.dep 'updates/vfd-serdev.ko.xz: updates/vfd.ko.xz\n'
	finds "modprobe vfd-serdev"
}

uart_is_taken()
{
	new_pi
	put $PL011/display/compatible 'samsung,20l203da13\0'
	put $PL011/status 'disabled\0'
	finds "serial@7e201000, is disabled"
	put $PL011/status 'okay\0'

	put $PL011/bluetooth/status 'okay\0'
	finds "Bluetooth is on the display's UART.*disable-bt"
	put $PL011/bluetooth/status 'disabled\0'
	finds "has not taken it"

	# A console on the other UART is no problem.
	put proc/consoles 'ttyS0                -W- (EC p a)    4:64\n'
	mkdir -p sys/devices/mini/port/tty/ttyS0 sys/class/tty
	ln -sr sys/devices/mini/port/tty/ttyS0 sys/class/tty
	ln -sr $MINI_UART sys/devices/mini/of_node
	finds "has not taken it"
	put proc/consoles 'tty1 -WU (EC p  ) 4:1\nttyAMA0 -W- (E  p a) 204:64\n'
	finds "console is on the display's UART, ttyAMA0.*cmdline.txt"

	put proc/consoles ''
	mv $PL011/display $MINI_UART
	put $MINI_UART/display/samsung,parity 'odd\0'
	finds "mini UART, which has no parity.*disable-bt"
}

chip_select_is_taken()
{
	new_pi
	put $SPI/display@1/compatible 'samsung,12ss42da1\0'
	put $SPI/display@1/reg '\0\0\0\01'
	finds "spidev has the display's chip select"
	put $SPI/spidev@1/status 'disabled\0'
	finds "has not taken it"
}

check "doctor: no overlay" no_overlay
check "doctor: no module" no_module
check "doctor: a console or Bluetooth on the UART" uart_is_taken
check "doctor: spidev on the chip select" chip_select_is_taken
