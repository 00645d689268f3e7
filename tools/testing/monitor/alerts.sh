# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The monitor's alert: its causes, their thresholds, and its dismissal.

alert_is() { showing "alert ${2-4}" && screen_is "$1"; }

# after SECONDS COMMAND...: the command must succeed once the monitor has lived that long.
after()
{
	pass_seconds "$1"
	"${@:2}"
}

dismiss()
{
	vfdctl clear --alert 4
	pass_seconds 0
}

failed_units() { put failed "$@"; }

# A bus of our own, with fake-systemd on it as $SYSTEMD
start_systemd()
{
	export DBUS_SYSTEM_BUS_ADDRESS=unix:path=$SCRATCH/bus
	dbus-daemon --nofork --config-file="$TOP/tools/testing/monitor/bus.conf" \
		--address="$DBUS_SYSTEM_BUS_ADDRESS" &
	BUS=$!
	soon dbus-send --system --print-reply --dest=org.freedesktop.DBus / org.freedesktop.DBus.GetId
	fake-systemd "$MACHINE/failed" &
	SYSTEMD=$!
	soon dbus-send --system --print-reply --dest=org.freedesktop.systemd1 / \
		org.freedesktop.DBus.Peer.Ping
}

keeps_another_programs_alert()
{
	machine_with 20t202da1j
	vfdctl print --alert 4 Mine
	monitor
	after 6 alert_is "Mine|"
}

full_disk()
{
	machine_with 20t202da1j
	disk / 89
	monitor
	after 6 showing page
	disk / 90
	soon alert_is "⚠ Disk 90% full|on /"
	disk / 87
	after 12 alert_is "⚠ Disk 87% full|on /"
	disk / 86
	soon showing page
	disk / 89 97
	soon alert_is "⚠ Inodes 97% used|on /"
}

watches_local_disks()
{
	local path

	machine_with 20s401da1
	mounted '/media/my\040stick' vfat rw 8:1
	mounted /bound vfat rw 8:1
	mounted /snap/core squashfs ro
	mounted /lower ext4 ro
	mounted /nas nfs4
	mounted /nas/local ext4
	for path in "/media/my stick" /bound /snap/core /lower /nas /nas/local; do
		disk "$path" 95
	done
	once time
	alert_is "⚠ Disk 95% full|on /media/my stick||Free some space"
	disk "/media/my stick" 5
	once disk=/nas
	alert_is "⚠ Disk 95% full|on /nas||Free some space"
	once time
	showing page
}

overheating()
{
	machine_with hd44780
	celsius 79
	monitor time
	after 6 showing page
	celsius 80
	soon alert_is "⚠ Overheating|CPU 80°C"
	celsius 75
	after 20 alert_is "⚠ Overheating|CPU 75°C"
	celsius 74
	soon showing page
}

believes_the_sensors_limit()
{
	machine_with 12ss42da1
	put sys/class/hwmon/hwmon2/name coretemp
	put sys/class/hwmon/hwmon2/temp1_max 100000
	put sys/class/hwmon/hwmon2/temp1_input 95000
	once time
	showing page
	put sys/class/hwmon/hwmon2/temp1_input 100000
	once time
	alert_is "⚠ CPU 100°C"
}

# The time is counted from before the change, as the monitor may see that at once.
weak_supply()
{
	local start

	machine_with 20t202da1j
	monitor time
	low_voltage 1
	soon alert_is "⚠ Low voltage|Check the supply"
	start=$(stat -c %s "$MACHINE/ticks")
	low_voltage 0
	until showing page; do
		refused '' has_ticked $((start + 1000))
	done
	has_ticked $((start + 15))
}

degraded_raid()
{
	machine_with 20t202da1j
	monitor time
	array 2
	soon alert_is "⚠ RAID degraded|md0 lacks 1 disk"
	dismiss
	after 6 showing page
	array 1
	soon alert_is "⚠ RAID degraded|md0 lacks 2 disks"
	array 3
	put proc/spl/kstat/zfs/tank/state ONLINE
	soon showing page
	put proc/spl/kstat/zfs/tank/state DEGRADED
	soon alert_is "⚠ RAID degraded|tank"
}

failed_unit()
{
	machine_with 20t202da1j
	start_systemd
	monitor time
	after 6 showing page
	failed_units backup.service
	soon alert_is "⚠ Unit failed|backup.service"
	dismiss
	after 12 showing page
	failed_units backup.service srv.mount
	soon alert_is "⚠ Unit failed|srv.mount"
	failed_units
	soon showing page
	same "" "$(<"$SCRATCH/messages")"
}

# The reply is far longer than one read, and its names end at every alignment.
many_failed_units()
{
	local units=(unit-{1..300}.service)

	machine_with 20t202da1j
	start_systemd
	failed_units "${units[@]}"
	monitor time
	soon showing alert
	dismiss
	after 12 showing page
	failed_units "${units[@]}" last.timer
	soon alert_is "⚠ Unit failed|last.timer"
}

says_why_it_cannot_ask()
{
	machine_with 20t202da1j
	DBUS_SYSTEM_BUS_ADDRESS=unix:path=$SCRATCH/none fails 0 "dbus: No such file" once time
	DBUS_SYSTEM_BUS_ADDRESS=nonsense fails 0 "dbus: Address family" once time
	start_systemd
	kill "$SYSTEMD"
	soon fails 0 "dbus: The name org.freedesktop.systemd1 was not provided" once time
	screen_is "Fri 15 Jan     14:05|"
}

outlasts_systemd()
{
	machine_with 20t202da1j
	start_systemd
	monitor host
	kill -STOP "$SYSTEMD"
	pass_seconds 6
	put proc/sys/kernel/hostname cellar
	after 0 screen_is "Host          cellar|" || { kill -CONT "$SYSTEMD"; return 1; }
	kill -CONT "$SYSTEMD"

	kill "$BUS"
	soon grep "systemd cannot be asked" "$SCRATCH/messages"
	wait "$BUS"
	failed_units late.service
	start_systemd
	soon alert_is "⚠ Unit failed|late.service"
	same 1 "$(wc -l <"$SCRATCH/messages")"
}

stays_dismissed()
{
	machine_with 20t202da1j
	disk / 91
	celsius 85
	monitor time
	soon alert_is "⚠ CPU too hot: 85°C|⚠ Disk / 91% full"
	dismiss

	# A number changes, and then one of the causes goes.
	disk / 95
	celsius 90
	after 6 showing page
	celsius 40
	after 12 showing page

	celsius 81
	soon alert_is "⚠ Overheating|CPU 81°C"
	celsius 40
	soon showing page
	disk / 99
	soon alert_is "⚠ Disk 99% full|on /"
}

dismissed_under_cover()
{
	machine_with 20t202da1j
	celsius 85
	monitor time
	soon showing alert
	vfdctl print --popup 600000 Volume
	dismiss
	celsius 86
	pass_seconds 0
	vfdctl clear --popup
	after 4 showing page
}

is_not_dismissed_by_cover()
{
	machine_with 20t202da1j
	celsius 85
	monitor --alert 2 time
	soon showing alert
	vfdctl print --popup 600000 Volume
	celsius 86
	after 0 screen_is "Volume|"
	vfdctl clear --popup
	soon alert_is "⚠ Overheating|CPU 86°C" 2
}

draw_alert()
{
	once time
	vfdctl show --dots >>"$SCRATCH/drawings"
}

alerts_are_pictured()
{
	machine_with 20l203da13
	mounted /srv ext4
	disk /srv 93
	draw_alert
	disk /srv 50
	start_systemd
	failed_units backup.service
	draw_alert
	failed_units
	array 2
	celsius 85
	draw_alert
	pictured alerts
}

scrolls_no_number()
{
	machine_with 8-md-06inkm
	vfdctl set scroll_step_ms=50 scroll_pause_ms=0
	disk / 97
	celsius 85
	once time
	soon was_on_the_glass "too hot"
	soon was_on_the_glass "ly full"
	refused '' grep '|.*[0-9]' "$SCRATCH/pictures"
}

names_stay_text()
{
	local text settings

	machine_with 20t202da1j
	vfdctl print Others
	settings=$(vfdctl get --settings)
	disk $'/a\e]\n' 95
	array 2
	once $'disk=/a\e]\n'
	alert_is "⚠ RAID md0 degraded|⚠ /a?]? 95% full"

	array 3
	while IFS= read -rd '' text; do
		put proc/sys/kernel/hostname "$text"
		once --page 2 host "disk=/x$text"
	done < <("$TOP/tools/testing/userspace/outside-text" "${SEED:-1}" 5)
	same "$settings" "$(vfdctl get --settings)"
	screen_is "Others|"
}

check "a full disk raises the alert at 90%, which goes below 87%" full_disk
check "every writable local disk is watched once, and others only if named" watches_local_disks
check "overheating raises it at 80°C, and it goes below 75°C" overheating
check "a sensor's own higher limit counts" believes_the_sensors_limit
check "low voltage raises it, and it stays for 30 s after" weak_supply
check "a degraded array raises it, and again when a second disk fails" degraded_raid
check "a failed unit raises it, and after a dismissal only another does" failed_unit
check "the last of hundreds of failed units is seen" many_failed_units
check "with no bus, or no systemd on it, it says so and goes on" says_why_it_cannot_ask
check "a systemd that hangs or restarts stops nothing else" outlasts_systemd
check "causes share it, and it stays dismissed until something new happens" stays_dismissed
check "a dismissal below a pop-up holds" dismissed_under_cover
check "with nothing wrong, it leaves another program's alert alone" keeps_another_programs_alert
check "a pop-up is no dismissal" is_not_dismissed_by_cover
check "an alert that has to scroll has no number" scrolls_no_number
check "the docs show the alerts as they are" alerts_are_pictured
check "names from outside stay text" names_stay_text
