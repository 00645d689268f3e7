# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# vfdctl doctor, on copies of what a Raspberry Pi has in /boot, /proc and /sys.

TREE=sys/firmware/devicetree/base
PL011=$TREE/soc/serial@7e201000
MINI_UART=$TREE/soc/serial@7e215040
I2C=$TREE/soc/i2c@7e804000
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

# A display that only waits for its driver to take it.
pi_with_display()
{
	new_pi
	put "$1/display/compatible" 'samsung,20s207da4\0'
}

long_line()
{
	local line

	pi_with_display $PL011
	line=$(printf 'dtoverlay=vfd-serial,label=%071d' 0)
	put boot/firmware/config.txt "#$line$line\r\n$line \r\n"
	finds "has not taken it"

	put boot/firmware/config.txt "\n${line}1\n"
	fails 1 "line 2 of /boot/firmware/config.txt has 99 characters.*dtparam=" \
		vfdctl doctor --root .
	mv boot/firmware/{config,extra}.txt
	put boot/firmware/config.txt 'include extra.txt\ninclude config.txt\n'
	fails 1 "line 2 of /boot/firmware/extra.txt" vfdctl doctor --root .
}

late_disable_bt()
{
	pi_with_display $MINI_UART
	put $MINI_UART/status 'disabled\0'
	put boot/firmware/config.txt 'enable_uart=1\ndtoverlay=vfd-serial\ndtoverlay=disable-bt\n'
	finds "disable-bt comes after vfd-serial.*Move"
	put boot/firmware/config.txt 'dtoverlay=disable-bt\ndtoverlay=vfd-serial,uart=1\n'
	finds "serial@7e215040, is disabled"
}

# No device appears, so nothing loads the module either.
no_enable_uart()
{
	pi_with_display $MINI_UART
	rmdir sys/bus/serial/drivers/vfd-serdev
	put lib/modules/6.12.0-rpi/modules.dep 'updates/vfd-serdev.ko.xz: updates/vfd.ko.xz\n'
	put proc/cmdline 'coherent_pool=1M 8250.nr_uarts=0 rootwait\n'
	finds "mini UART.*Add enable_uart=1"
	put proc/cmdline 'coherent_pool=1M 8250.nr_uarts=1 rootwait\n'
	finds "modprobe vfd-serdev"
}

os_prefix()
{
	new_pi
	put boot/firmware/config.txt '\xef\xbb\xbfos_prefix=current/\r\ndtoverlay=vfd-serial\r\n'
	finds "running device tree lacks it"
	put boot/firmware/current/overlays/README ''
	finds "/boot/firmware/current/overlays has no such file.*dpkg-reconfigure"
	mv boot/firmware/{,current/}overlays/vfd-serial.dtbo
	finds "running device tree lacks it"
}

word_size()
{
	pi_with_display $PL011
	rmdir sys/bus/serial/drivers/vfd-serdev
	put proc/sys/kernel/osrelease '6.12.25+rpt-rpi-v8\n'
	put bin/sh '\x7fELF\x02\x01'
	finds "not installed for Linux.*linux-headers-rpi-v8 "
	put bin/sh '\x7fELF\x01\x01'
	finds "32-bit system runs a 64-bit kernel.*arm_64bit=0"
	put $TREE/compatible 'raspberrypi,5-model-b\0brcm,bcm2712\0'
	finds "32-bit system runs a 64-bit kernel.*Pi 5 has no other"

	rm -r $PL011/display
	fails 1 "32-bit system" vfdctl doctor --root .
	put proc/sys/kernel/osrelease '6.6.51+rpt-rpi-v7l\n'
	finds "no overlay"
}

# cells GPIO...: a property's value for those pins of pi_with_gpio, with printf's escapes.
cells()
{
	printf '\\0\\0\\0\\x07\\0\\0\\0\\x%02x\\0\\0\\0\\0' "$@"
}

# wire LINE GPIO: to the display of pi_with_gpio.
wire()
{
	put "$TREE/display/$1-gpios" "$(cells "$2")"
}

pi_with_gpio()
{
	new_pi
	mkdir -p sys/bus/platform/drivers/vfd-gpio
	put $TREE/compatible 'raspberrypi,4-model-b\0brcm,bcm2711\0'
	put $TREE/soc/gpio/phandle '\0\0\0\x07'
	put $TREE/__symbols__/gpio '/soc/gpio\0'
	put $TREE/display/compatible 'samsung,20t202da1j\0'
	wire data 6
}

read_at_boot()
{
	pi_with_gpio
	wire rd 8
	finds "has not taken it"
	wire rd 9
	fails 1 "/RD is on GPIO 9.*5 V" vfdctl doctor --root .
	put $TREE/soc/gpio/phandle '\0\0\0\x08'
	finds "has not taken it"
	put $TREE/soc/gpio/phandle '\0\0\0\x07'

	rm $TREE/display/rd-gpios
	wire rw 4
	wire enable 21
	finds "has not taken it"
	wire enable 5
	fails 1 "R/W and E are on GPIO 4 and 5.*5 V" vfdctl doctor --root .
}

# knows NODE COMPATIBLE NAME DRIVER
knows()
{
	new_pi
	rm -r sys/bus $SPI/spidev*
	put "$1/compatible" "$2\0"
	[[ ${1##*/} != *@* ]] || put "$1/reg" ''
	[[ $1 != "$TREE/display" ]] || put "$1/data-gpios" ''
	finds "found +a $3 in the device tree.*module $4 is not installed"
}

every_vendor()
{
	knows $SPI/display@0 samsung,20t202da2ja 20T202DA2JA vfd-spi
	knows $SPI/display@0 futaba,16-sd-13gink 16-SD-13GINK vfd-spi
	knows $PL011/display samsung,20s401da1 20S401DA1 vfd-serdev
	knows $PL011/display epson,escpos-display ESCPOS vfd-serdev
	knows $TREE/display samsung,20s401da1 20S401DA1 vfd-gpio
	knows $TREE/display noritake,cu20045 CU20045 vfd-gpio
	knows $I2C/display@27 hit,hd44780u HD44780 vfd-i2c
}

i2s_clash()
{
	pi_with_gpio
	wire rs 20
	put $TREE/__symbols__/i2s '/soc/i2s\0'
	put $TREE/soc/i2s/status 'disabled\0'
	finds "has not taken it"
	put $TREE/soc/i2s/status 'okay\0'
	fails 1 "GPIO 20, but an I2S sound card.*rs_pin=23" vfdctl doctor --root .
}

i2c()
{
	new_pi
	mkdir -p sys/bus/i2c/drivers/vfd-i2c
	put $I2C/display@27/compatible 'hit,hd44780u\0'
	put $I2C/display@27/reg '\0\0\0\x27'
	put $I2C/status 'disabled\0'
	finds "i2c@7e804000, is disabled.*dtparam=i2c_arm=on"
	put $I2C/status 'okay\0'
	put $I2C/pcf857x@27/reg '\0\0\0\x27'
	finds "another device in the tree has the display's I2C address"

	new_pi
	put boot/firmware/config.txt 'dtoverlay=hd44780-i2c-lcd,addr=0x27\n'
	fails 1 "hd44780-i2c-lcd, is loaded.*dtoverlay=vfd-i2c" vfdctl doctor --root .
	fails 1 "no /dev/i2c-1: I2C is switched off.*raspi-config nonint do_i2c 0" \
		vfdctl doctor --root . -d hd44780:/dev/i2c-1
	mkdir -p sys/bus/i2c/devices/i2c-1
	fails 1 "modprobe i2c-dev.*/etc/modules-load.d" \
		vfdctl doctor --root . -d hd44780:/dev/i2c-1,addr=0x27
}

# silent_at ADDRESS: a display of the tree's whose board does not answer.
silent_at()
{
	new_pi
	put sys/class/vfd/vfd0/status '-ENXIO\n'
	mkdir -p "sys/devices/1-00$1/of_node"
	ln -sr "sys/devices/1-00$1" sys/class/vfd/vfd0/device
}

other_addresses()
{
	silent_at 27
	fails 1 "at 0x27 .*try addr=0x3f or addr=0x20,backpack=mcp23008" vfdctl doctor --root .
	silent_at 3f
	fails 1 "at 0x3f .*try addr=0x27 or addr=0x20,backpack=mcp23008" vfdctl doctor --root .
	rmdir sys/devices/1-003f/of_node
	same 0 "$(vfdctl doctor --root . | grep -c addr=)"
}

new_device()
{
	local client=sys/bus/i2c/devices/7-0027

	new_pi
	finds "no overlay.*new_device"
	put $client/name 'hd44780-20x4\n'
	finds "'hd44780-20x4' at 7-0027, made by new_device.*vfd-i2c is not installed"
	mkdir -p sys/bus/i2c/drivers/vfd-i2c
	finds "has not taken it.*dmesg.*delete_device"
	mkdir $client/driver
	finds "no overlay"
}

served()
{
	new_pi
	put etc/default/vfd-serve 'SERVE=hd44780:/dev/i2c-1\n'
	finds "server at ./run/vfd/display.socket has ended.*systemctl status vfd-serve"

	simulate hd44780
	fails 0 "display.socket, a HD44780.No problem" vfdctl doctor --root .
	mkdir run
	ln -s "${VFD_DISPLAY%/*}" run/vfd
	unset VFD_DISPLAY
	fails 0 "found +./run/vfd/display.socket, a HD44780.No problem" vfdctl doctor --root .
	vfdctl -d ./run/vfd/display.socket set brightness=0
	finds "light of ./run/vfd/display.socket is switched off"
}

# The module ends when its input does, so the server must not hold that open.
served_and_unplugged()
{
	local input

	new_pi
	SCRATCH=$(mktemp -d)
	trap end_simulation EXIT
	plug 20l203da13 9600
	input=${MODULE[1]}
	vfdctl serve "20l203da13:$TTY" "$SCRATCH/vfd" {input}>&- &
	mkdir run
	ln -s "$SCRATCH/vfd" run/vfd
	soon fails 0 "display.socket, a 20L203DA13.No problem" vfdctl doctor --root .
	unplug
	soon finds "bus of ./run/vfd/display.socket fails: -ENXIO"
}

# input NODE GPIO...: as the Pi's overlays gpio-key and rotary-encoder make them.
input()
{
	case $1 in
	*/key)	put "$TREE/${1%/*}/compatible" 'gpio-keys\0' ;;
	*)	put "$TREE/$1/compatible" 'rotary-encoder\0' ;;
	esac
	put "$TREE/$1/gpios" "$(cells "${@:2}")"
}

button_on_a_pin()
{
	pi_with_gpio
	put $TREE/display/data-gpios "$(cells 16 17 22 23 24 25 26 27)"
	wire wr 5
	input rotary@4 4 12
	input button@7/key 7
	finds "has not taken it"
	input rotary@4 4 17
	fails 1 "knob at /rotary@4 is on GPIO 17.*pin_b" vfdctl doctor --root .
	put $TREE/rotary@4/status 'disabled\0'
	input button@5/key 5
	fails 1 "button at /button@5/key is on GPIO 5" vfdctl doctor --root .
	put $TREE/button@5/status 'disabled\0'
	finds "has not taken it"
}

# button_on_a_bus BUS NAME COMPATIBLE GPIO [CURE]: NAME is the bus's label or alias.
button_on_a_bus()
{
	pi_with_gpio
	rm -r $TREE/display $SPI/spidev*
	mkdir -p sys/bus/i2c/drivers/vfd-i2c
	put "$TREE/$2" "${1#"$TREE"}\0"
	put "$1/display/compatible" "$3\0"
	[ "$1" = $PL011 ] || put "$1/display/reg" ''
	put $SPI/cs-gpios "$(cells 8 7)"
	input button@4/key 4
	finds "has not taken it"
	input button@4/key "$4"
	fails 1 "button at /button@4/key is on GPIO $4,.*${5-}" vfdctl doctor --root .
}

buttons_on_buses()
{
	button_on_a_bus $I2C __symbols__/i2c_arm hit,hd44780u 3
	button_on_a_bus $PL011 aliases/serial0 samsung,20s207da4 14
	button_on_a_bus $SPI __symbols__/spi0 samsung,12ss42da1 11
	button_on_a_bus $SPI __symbols__/spi0 samsung,12ss42da1 7 spi0-1cs
}

check "doctor: no overlay" no_overlay
check "doctor: no module" no_module
check "doctor: a console or Bluetooth on the UART" uart_is_taken
check "doctor: spidev on the chip select" chip_select_is_taken
check "doctor: a line that the firmware cuts" long_line
check "doctor: disable-bt after vfd-serial" late_disable_bt
check "doctor: no enable_uart" no_enable_uart
check "doctor: overlays below an os_prefix" os_prefix
check "doctor: a 32-bit system on a 64-bit kernel" word_size
check "doctor: pins that make the module drive the bus at boot" read_at_boot
check "doctor: pins that an I2S sound card has" i2s_clash
check "doctor: I2C switched off, its address taken, or the Pi's own overlay" i2c
check "doctor: the other usual addresses, each with its backpack" other_addresses
check "doctor: a display that new_device has made" new_device
check "doctor: a served display" served
check "doctor: a server whose adapter has gone" served_and_unplugged
check "doctor: a button or a knob on a display's pin" button_on_a_pin
check "doctor: a button on the pins of a display's bus" buttons_on_buses
check "doctor: the modules of every vendor and bus" every_vendor
