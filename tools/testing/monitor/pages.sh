# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# What the monitor's pages say, and how they look. With $RENEW set, the pictures of
# docs/monitor.md are drawn anew instead of being compared.

# Print each page that has text, read back from its dots, and keep its drawing.
each_page()
{
	local page last=0

	vfdctl set page=1
	while page=$(vfdctl get page) && ((page > last)); do
		vfdctl show --dots
		vfdctl set page=next
		last=$page
	done >"$SCRATCH/drawings"

	# Some ROMs draw the degree with the dots of a Japanese sign.
	"$TOP/tools/rig/demo/as-text" <"$SCRATCH/drawings" | sed 's/^[^|]*|//; s/ﾟ/°/'
}

# pages_are PAGE...
pages_are() { same "$(printf '%s\n' "$@")" "$(each_page)"; }

# shows "WORD..." PAGE...: "monitor --once" with those words leaves these pages.
shows()
{
	local words

	read -ra words <<<"$1"
	once "${words[@]}"
	pages_are "${@:2}"
}

# pictured NAME: the docs' picture of that name has the drawings that were kept.
pictured()
{
	local picture=$TOP/docs/monitor/$1.svg

	"$TOP/tools/testing/userspace/as-svg" <"$SCRATCH/drawings" >"$SCRATCH/picture.svg"
	[ -z "${RENEW-}" ] || install -D -m 644 "$SCRATCH/picture.svg" "$picture"
	cmp "$SCRATCH/picture.svg" "$picture" ||
		{ echo "run RENEW=1 tools/testing/suites/monitor"; return 1; }
}

# designed MODEL PICTURE PAGE...
designed()
{
	machine_with "$1"
	once --page 1-8
	pages_are "${@:3}"
	same "" "$(<"$SCRATCH/faults")"
	[ -z "$2" ] || pictured "$2"
}

takes_pages_5_to_8()
{
	machine_with 20t202da1j
	vfdctl print --page 4 Others
	once
	vfdctl set page=5
	screen_is "Host           attic|IP      192.168.1.23"
	shows time "Others|" "Fri 15 Jan     14:05|"
}

saves_a_page()
{
	machine_with 20t202da1j
	shows "cpu memory" "CPU  █▏···  23% 48°C|Mem  █▌··· 1.2G/3.8G"
	shows "TIME Host" "Fri 15 Jan     14:05|Host           attic"
}

keeps_numbers_whole()
{
	machine_with 8-md-06inkm
	put proc/stat 'cpu  500 0 0 0 0 0 0 0 0 0'
	put proc/uptime '123456789.00 1.00'
	put proc/meminfo 'MemTotal: 1000 kB' 'MemAvailable: 0 kB'
	put addresses 'eth0 192.168.100.200 24'
	celsius -12
	disk / 89
	shows "--page 1-8 net uptime cpu memory disk" \
		192.168. …100.200 "Up 1428d" "CPU 100%" " -12°C" "Mem 100%" "Disk 89%"
}

has_readable_units()
{
	machine_with 20s401da1
	put disks/_a '999 999'
	put disks/_b '1023 3'
	put disks/_c '10480000 200000'
	put disks/_d '19500000000 19499999000'
	shows "disk=/a disk=/c/../d" "a    ·····   0B/999K|d          not found||"
	once disk=/a disk=/b disk=/c disk=/d
	vfdctl clear --alert 4
	pages_are "a    ·····   0B/999K|b    █████ 1.0M/1.0M|c    █████  9.8G/10G|d    ·····  1.0M/18T"
}

lines_up_long_names()
{
	machine_with 20s401da1
	disk /srv/backup/ 50
	disk /holiday-photos 7
	disk /a-name-that-is-too-long 5
	shows "disk disk=/srv/backup/ disk=/holiday-photos disk=/a-name-that-is-too-long" \
		"Disk   ███▏····  41%|backup ████····  50%|holiday-photos    7%|a-name-that-is-to 5%"
	put proc/sys/kernel/hostname attic.home.example.org
	shows host "Host           attic|||"
}

does_without()
{
	machine_with 20t202da1j
	rm -r "${MACHINE:?}"/sys "$MACHINE"/proc/{loadavg,mdstat,net,self}
	put proc/meminfo nonsense
	put proc/uptime
	shows "" "Host           attic|IP      192.168.1.23" \
		"Fri 15 Jan     14:05|CPU  █▏···       23%" "Disk ██···   12G/29G|"
}

prefers_the_processors_sensor()
{
	local hwmon=sys/class/hwmon/hwmon

	machine_with 12ss42da1
	put proc/stat
	put sys/class/thermal/thermal_zone0/type acpitz
	put ${hwmon}0/name nvme
	put ${hwmon}0/temp1_input 70000
	shows cpu "Temp    48°C"
	put ${hwmon}2/name coretemp
	put ${hwmon}2/temp1_input 51000
	put ${hwmon}10/name coretemp
	put ${hwmon}10/temp1_input 61500
	shows cpu "Temp    62°C"
}

follows_the_work()
{
	machine_with 20t202da1j
	monitor cpu
	put proc/stat 'cpu  270 10 30 760 20 5 5 0 50 0'
	celsius 60
	soon screen_is "CPU  ████▌ 0.92  90%|Temp ███▊·      60°C"
}

reads_as() { same "$1" "$(screen | sed 's/^IP//' | tr -d ' |')"; }

# address_is TEXT ENTRY...: with these lines in the machine's "addresses"
address_is()
{
	put addresses 'lo 127.0.0.1 8 loopback' 'lo ::1 128 loopback' 'docker0 172.17.0.1 16' "${@:2}"
	pass_seconds 0
	soon reads_as "$1"
}

chooses_the_address()
{
	local eth='eth0 192.168.1.23 24' wlan='wlan0 192.168.1.99 24' net=sys/class/net

	machine_with 20t202da1j
	put $net/wlan0/device
	put $net/inner/bridge
	put $net/br0/bridge
	put $net/br0/lower_bond0/lower_eth1/device
	monitor net

	address_is 192.168.1.23 "$wlan" "$eth"
	address_is 192.168.1.23 'eth0 10.9.9.9 8' 'eth0:1 192.168.1.23 24'
	address_is 192.168.1.99 "$eth down" "$wlan"
	routes eth0:600 wlan0:100
	address_is 192.168.1.99 "$eth" "$wlan"
	routes tun0:0 eth0:100
	address_is 192.168.1.23 'tun0 10.8.0.2 24 ptp' "$eth"

	routes
	address_is noaddress 'inner 10.0.3.1 24' 'br-0123456789ab 172.18.0.1 16' \
		'virbr0 192.168.122.1 24' 'veth12ab 169.254.3.3 16' 'eth0 fe80::1 64'
	address_is 192.168.1.5 'inner 10.0.3.1 24' 'br0 192.168.1.5 24'
	address_is 169.254.7.7 'eth0 169.254.7.7 16'
	address_is 192.168.1.99 'eth0 169.254.7.7 16' "$wlan"

	put proc/net/if_inet6 '20010db8000000000000000000000bad 02 40 00 01 eth0'
	address_is 2001:db8::7 'eth0 2001:db8::bad 64' 'eth0 2001:db8::7 64'
	address_is 192.168.1.23 'eth0 2001:db8::7 64' "$eth"
}

keeps_a_long_address_together()
{
	machine_with 20t202da1j
	put addresses 'eth0 2001:1db8:aaaa:bbbb:cccc:dddd:eeee:ffff 64'
	shows "host net" "Host           attic|" "2001:1db8:aaaa:bbbb:|cccc:dddd:eeee:ffff"
}

# With no --root, the addresses are listed again only when the kernel announces a change.
hears_of_a_change()
{
	local pid

	machine_with 20t202da1j
	DBUS_SYSTEM_BUS_ADDRESS=unix:path=$SCRATCH/no-bus \
		unshare -rn fake-vfdctl monitor net 2>/dev/null &
	pid=$!
	soon screen_is "IP      192.168.1.23|"
	put addresses 'eth0 192.0.2.8 24'
	pass_seconds 10
	screen_is "IP      192.168.1.23|"
	nsenter -t "$pid" --user --net --preserve-credentials ip address add 192.0.2.8/24 dev lo
	soon screen_is "IP         192.0.2.8|"
}

# Print what shows before each of COUNT presses of a button that turns the page.
walk()
{
	local i

	for ((i = 0; i < $1; i++)); do
		screen
		vfdctl set page=next
		pass_seconds 2
	done
}

turn_in_order()
{
	local all=(" attic" 192.168. " …1.23" "Up 3d 4h" " 14:05" "CPU  23%" "CPU 48°C" "Mem  32%"
		   "Disk 41%")

	machine_with 8-md-06inkm
	vfdctl set page_ms=60000
	monitor
	soon screen_is "${all[0]}"
	same "$(printf '%s\n' "${all[@]}" "${all[0]}")" "$(walk 10)"
}

was_on_the_glass() { grep -qF "|$1" "$SCRATCH/pictures"; }

turn_on_one_page()
{
	local text

	machine_with 12ss42da1
	monitor --page 2
	for text in Host 192.168.1.23 Uptime "15 Jan" CPU Temp Mem Disk; do
		soon was_on_the_glass "$text"
	done
	same 2 "$(vfdctl get page)"
}

# The page is written anew far more often than the name takes to pass.
scrolls_while_it_updates()
{
	machine_with 12ss42da1
	vfdctl set scroll_step_ms=50 scroll_pause_ms=0
	put proc/sys/kernel/hostname the-machine-under-the-stairs
	monitor host
	soon was_on_the_glass "r-the-stairs"
}

once_says_what_is_left_out()
{
	machine_with 8-md-06inkm
	fails 0 "only 4 of the 9 screenfuls" once
}

refuses()
{
	machine_with 20t202da1j
	fails 2 "no item 'cpus'; the items are host, net" once cpus
	fails 2 "cpu takes no value" once cpu=1
	fails 2 "disk= needs a path" once disk=
	fails 2 "time is named twice" once time time
	fails 2 "32 items at most" once disk=/{1..33}
	fails 2 "1 to 8" once --page 9
	fails 2 "5 to 8" once --page 5-4
	fails 2 "1 to 4" once --alert 5
	fails 2 "--root cannot be '$SCRATCH/none': No such" once --root "$SCRATCH/none"
	fails 2 "not a folder" once --root "$MACHINE/ticks"
	fails 3 "" once --display "$SCRATCH/none.socket"
	screen_is "|"
}

# This is the shipped vfdctl, on this machine's own /proc, disk and clock.
shows_this_machine()
{
	local percent

	machine_with 20t202da1j
	export DBUS_SYSTEM_BUS_ADDRESS=unix:path=$SCRATCH/no-bus
	percent=$(df --output=pcent "$TOP/docs" | tr -dc 0-9)
	ln -s "$TOP/docs" "$SCRATCH/documents"
	vfdctl monitor --once "disk=$SCRATCH/documents" memory uptime time
	vfdctl clear --alert 4
	[[ $(each_page | xargs) =~ ^documents.*\ ([0-9]+)%\|Mem.*%\ Uptime\ .*\ [0-9:]{5}$ ]]
	((BASH_REMATCH[1] - percent <= 1 && percent - BASH_REMATCH[1] <= 1))
}

check "the pages on 12x1" designed 12ss42da1 "" "Host   attic" 192.168.1.23 "Uptime 3d 4h" \
	"15 Jan 14:05" "CPU      23%" "Temp    48°C" "Mem      32%" "Disk     41%"
check "the pages on 8x1" designed 8-md-06inkm 8x1 " attic" 192.168. " …1.23" "Up 3d 4h" " 14:05" \
	"CPU  23%" "CPU 48°C" "Mem  32%"
check "the pages on 16x2" designed hd44780 16x2 \
	"Host       attic|IP  192.168.1.23" "Uptime     3d 4h|Fri 15 Jan 14:05" \
	"CPU  █▍····  23%|Temp ███▌·· 48°C" "Mem  ██····  32%|Disk ██▍···  41%"
check "the pages on 20x2" designed 20l203da13 "" \
	"Host           attic|IP      192.168.1.23" "Uptime         3d 4h|Fri 15 Jan     14:05" \
	"CPU  █▏··· 0.92  23%|Temp ███··      48°C" "Mem  █▌··· 1.2G/3.8G|Disk ██···   12G/29G"
check "the pages on 20x4" designed 20s401da1 20x4 \
	"Host           attic|IP      192.168.1.23|Uptime         3d 4h|Fri 15 Jan     14:05" \
	"CPU  █▏··· 0.92  23%|Temp ███··      48°C|Mem  █▌··· 1.2G/3.8G|Disk ██···   12G/29G"
check "the pages on 40x2" designed hd44780,size=40x2 "" \
	"Host          attic  Uptime        3d 4h|IP     192.168.1.23  Fri 15 Jan    14:05" \
	"CPU  █··· 0.92  23%  Mem  █▏·· 1.2G/3.8G|Temp ██▍·      48°C  Disk █▌··   12G/29G"
check "it takes pages 5 to 8, and blanks those that it no longer needs" takes_pages_5_to_8
check "items keep their order, and the temperature gives up its line to save a page" saves_a_page
check "the widest numbers are whole on 8x1" keeps_numbers_whole
check "sizes take four cells at most" has_readable_units
check "long names move the bars, give them up, or scroll" lines_up_long_names
check "a missing file costs only its line" does_without
check "the temperature is that of the hottest processor" prefers_the_processors_sensor
check "the processor's share is of the last tick" follows_the_work
check "the address is the one that others use" chooses_the_address
check "an IPv6 address is broken between its numbers, on one page" keeps_a_long_address_together
check "the address follows the kernel's announcements" hears_of_a_change
check "nine screenfuls come in order on four pages" turn_in_order
check "they take turns on a single page too" turn_on_one_page
check "an update does not restart a name that scrolls" scrolls_while_it_updates
check "--once warns if the pages are too few" once_says_what_is_left_out
check "wrong items and options are refused" refuses
check "this machine's disk is as full as df says" shows_this_machine
