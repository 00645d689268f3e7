# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# A made-up machine for "vfdctl monitor", in the folder $MACHINE. fake.c lists the files
# that it has besides /proc and /sys. These need simulator.sh, and fake-vfdctl in $PATH.

# put FILE [LINE]...: replace a file of the machine in one step.
put()
{
	local file=$MACHINE/$1

	[ -d "${file%/*}" ] || mkdir -p "${file%/*}"
	[ ! -e "$file" ] || file+=.new
	if [ $# -gt 1 ]; then printf '%s\n' "${@:2}"; fi >"$file"
	[[ $file != *.new ]] || mv "$file" "${file%.new}"
}

# disk PATH PERCENT [INODES-PERCENT]: it has 29 GiB.
disk()
{
	put "disks/${1//\//_}" "30400000 $((304000 * (100 - $2))) 100 $((100 - ${3-1}))"
}

# mounted PATH TYPE [OPTIONS [DEVICE]]
mounted()
{
	local number=$(($(wc -l <"$MACHINE/proc/self/mountinfo") + 20))

	echo "$number 1 ${4-8:$number} / $1 ro,relatime shared:1 - $2 /dev/some ${3-rw}" \
		>>"$MACHINE/proc/self/mountinfo"
}

celsius() { put sys/class/thermal/thermal_zone0/temp "${1}000"; }
low_voltage() { put sys/class/hwmon/hwmon1/in0_lcrit_alarm "$1"; }

# array WORKING: of the three disks of md0
array()
{
	put proc/mdstat 'Personalities : [raid1] [raid0]' \
		'md1 : active raid0 sdd1[1] sde1[0]' '      2093056 blocks super 1.2 512k chunks' '' \
		'md0 : active raid1 sdc1[2] sdb1[1] sda1[0]' \
		"      1046528 blocks super 1.2 [3/$1] [UUU]" \
		'      bitmap: 0/1 pages [0KB], 65536KB chunk' '' 'unused devices: <none>'
}

# routes [INTERFACE:METRIC]...: default routes, each through 192.168.1.1
routes()
{
	local route lines=('Iface Destination Gateway Flags RefCnt Use Metric Mask MTU Window IRTT'
			   'docker0 000011AC 00000000 0001 0 0 0 0000FFFF 0 0 0')

	for route; do
		lines+=("${route%:*} 00000000 0101A8C0 0003 0 0 ${route#*:} 00000000 0 0 0")
	done
	put proc/net/route "${lines[@]}"
}

# A healthy Raspberry Pi with no systemd. The machine's own bus is never asked.
make_machine()
{
	export MACHINE=$SCRATCH/machine
	unset DBUS_SYSTEM_BUS_ADDRESS

	# The search for leaks takes most of a short run's time, so only the monitor has it.
	export ASAN_OPTIONS=detect_leaks=0

	put ticks
	put proc/sys/kernel/hostname attic
	put proc/uptime '274920.55 1000000.00'
	put proc/loadavg '0.92 0.58 0.59 1/189 1234'
	put proc/stat 'cpu  180 10 30 750 20 5 5 0 0 0' 'cpu0 1 2 3 4 5 6 7 8 9 10'
	put proc/meminfo 'MemTotal:        3980000 kB' 'MemFree:          100000 kB' \
		'MemAvailable:    2700000 kB'
	put proc/self/mountinfo
	mounted / ext4
	disk / 41
	put addresses 'lo 127.0.0.1 8 loopback' 'eth0 192.168.1.23 24'
	put sys/class/net/eth0/device
	routes eth0:100
	put sys/class/thermal/thermal_zone0/type cpu-thermal
	celsius 48
	put sys/class/hwmon/hwmon1/name rpi_volt
	low_voltage 0
	array 3
}

# machine_with MODEL: a simulator whose pages do not turn by themselves, and a machine.
machine_with()
{
	simulate "$1,page_ms=0,scroll_step_ms=0"
	make_machine
}

once() { ASAN_OPTIONS='' fake-vfdctl monitor --once --root "$MACHINE" "$@"; }

# monitor [WORD]...: start it as $MONITOR, and wait for its first update.
monitor()
{
	ASAN_OPTIONS='' fake-vfdctl monitor --root "$MACHINE" "$@" 2>"$SCRATCH/messages" &
	# shellcheck disable=SC2034 # for the caller
	MONITOR=$!
	pass_seconds 0
}

has_ticked() { (($(stat -c %s "$MACHINE/ticks") >= $1)); }

# pass_seconds N: wait until the monitor has lived through at least that many, as it counts them.
pass_seconds()
{
	soon has_ticked $(($(stat -c %s "$MACHINE/ticks") + $1 / 2 + 2))
}

# The text that shows, as "ROW|ROW", without the blanks at the rows' ends
screen()
{
	vfdctl show | sed -n 's/^│\(.*\)│$/\1/p' | sed 's/ *$//' | paste -sd'|'
}

screen_is() { same "$1" "$(screen)"; }
showing() { [[ $(vfdctl get showing) = "$1"* ]]; }
