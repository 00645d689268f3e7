# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The monitor beside other writers, and when it, its display or a mount goes away.

# ends_at SIGNAL STATUS
ends_at()
{
	machine_with 20t202da1j
	vfdctl print Others
	celsius 90
	monitor
	soon showing alert
	kill -s "$1" "$MONITOR"
	ends_with "$2" "$MONITOR"
	soon showing page
	pages_are "Others|"
}

comes_back_after_a_clear()
{
	machine_with 20t202da1j
	monitor host
	vfdctl clear --all
	soon screen_is "Host           attic|"
}

hang() { rm -f "$MACHINE/disks/_nas" && mkfifo "$MACHINE/disks/_nas"; }
has_ended() { [[ $(ps -o stat= -p "$1") != [!Z]* ]]; }

hung_mount()
{
	local child

	machine_with 20t202da1j
	disk /nas 50
	monitor host disk=/nas
	soon screen_is "Host           attic|nas  ██▌··   14G/29G"
	hang
	soon screen_is "Host           attic|nas        no answer"
	put proc/sys/kernel/hostname cellar
	after 30 screen_is "Host          cellar|nas        no answer"
	same 1 "$(pgrep -cP "$MONITOR")"

	exec 3>"$MACHINE/disks/_nas"
	disk /nas 60
	exec 3>&-
	soon screen_is "Host          cellar|nas  ███··   17G/29G"

	hang
	soon screen_is "Host          cellar|nas        no answer"
	child=$(pgrep -P "$MONITOR")
	kill -9 "$MONITOR"
	soon screen_is "|"
	soon has_ended "$child"

	same "" "$(once host disk=/nas)"
	screen_is "Host          cellar|nas        no answer"
}

# plug_in MODEL: another simulator on the same socket
plug_in()
{
	TMPDIR=$SCRATCH vfdctl simulate "$1,page_ms=0" >/dev/null </dev/null &
	SIMULATOR=$!
}

pull_out()
{
	kill "$SIMULATOR"
	wait "$SIMULATOR"
}

replugged()
{
	machine_with 20t202da1j
	pull_out
	monitor host
	soon grep "waiting for the display" "$SCRATCH/messages"
	celsius 85
	plug_in 20t202da1j
	soon alert_is "⚠ Overheating|CPU 85°C"

	pull_out
	pass_seconds 10
	plug_in hd44780
	soon alert_is "⚠ Overheating|CPU 85°C"
	dismiss

	pull_out
	pass_seconds 0
	plug_in 12ss42da1
	soon screen_is "Host   attic"
	same 3 "$(wc -l <"$SCRATCH/messages")"
}

# Each look at the display comes after a change of the page that shows.
is_idle_after_a_change()
{
	put proc/sys/kernel/hostname "host$RANDOM"
	pass_seconds 0
	same 1 "$(vfdctl get idle)"
}

lets_the_display_idle()
{
	machine_with 20t202da1j,idle_timeout_s=1
	monitor host
	soon is_idle_after_a_change
	is_idle_after_a_change
	celsius 85
	soon alert_is "⚠ Overheating|CPU 85°C"
	same 0 "$(vfdctl get idle)"
}

UNIT=$TOP/userspace/systemd/vfd-monitor.service.in

unit_is_sound()
{
	sed "s|@PREFIX@/bin/vfdctl|$HOST/vfdctl|" "$UNIT" >"$HOST/vfd-monitor.service"
	silent systemd-analyze verify --man=no "$HOST/vfd-monitor.service"
	systemd-analyze security --offline=yes --threshold=30 "$HOST/vfd-monitor.service"
	grep -E "^u $(sed -n 's/^User=//p' "$UNIT") " "$TOP/userspace/systemd/sysusers.conf"
}

check "its pages and its alert go when it is stopped" ends_at TERM 0
check "they go after kill -9 too" ends_at KILL 137
check "its pages come back after somebody has cleared them" comes_back_after_a_clear
check "a hung mount costs only its line, and one child" hung_mount
check "it waits for its display, and comes back with it" replugged
check "its ticking lets the idle guard act, and its alert does not" lets_the_display_idle
check "its unit is clean, unprivileged and confined under systemd-analyze" unit_is_sound
