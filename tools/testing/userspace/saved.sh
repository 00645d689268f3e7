# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Saved settings. The folder saved/ has a file of each format that was ever
# released, which must never be edited: every later release has to read it.

SAMPLE=$TOP/tools/testing/userspace/saved/format-1.conf

# restores FILE STATUS: what it says is in $WORK/errors, and the glass is at 60%.
restores()
{
	end_jobs_at_exit
	vfdctl print reset
	vfdctl restore --hold "$1" 2>"$WORK/errors" &
	soon module_has brightness 60
	kill $!
	ends_with "$2" $!
}

saving()
{
	local file=$WORK/saved.conf number

	on_pty
	vfdctl get --settings >"$WORK/settings"
	same "" "$(grep -E '^(model|rows|label|status|actual_brightness)=' "$WORK/settings")"
	fails 2 "either names or --settings" vfdctl get --settings rows

	vfdctl save "$file"
	same 644 "$(stat -c %a "$file")"
	chmod 640 "$file"
	number=$(stat -c %i "$file")
	ln -s "$file" "$WORK/link.conf"
	vfdctl -d "$VFD_DISPLAY,brightness=60" save "$WORK/link.conf"
	[[ -L $WORK/link.conf && $(stat -c %i "$file") != "$number" && $(stat -c %a "$file") = 640 ]]
	same "$(sed '/^test=/d; /^page=/d; /^shutdown_action=/d; s/^brightness=100/brightness=60/' "$WORK/settings")" \
	     "$(grep -v '^#' "$file")"
	restores "$file" 0

	fails 1 "cannot write .*too large" bash -c "trap '' XFSZ; ulimit -f 0; vfdctl save '$file'"
	grep -x brightness=60 "$file"
	same "$file" "$(echo "$file"*)"
	fails 1 "cannot write /nowhere/a: No such" vfdctl save /nowhere/a
	fails 2 "no plain file" vfdctl save "$WORK"
	fails 2 "name a file" vfdctl save
	fails 2 "give --hold" vfdctl restore "$file"
	fails 2 "cannot read /nowhere" vfdctl restore --hold /nowhere
}

restoring()
{
	on_pty
	restores "$SAMPLE" 0
	silent cat "$WORK/errors"

	sed 's/.*/\U&/; s/=\(.*\)/ =\t"\1"  # why=not/; s/^/\r\n\t/; s/$/\r\n; font=none\r/' "$SAMPLE" |
		iconv -t UTF-16 >"$WORK/edited.conf"
	restores "$WORK/edited.conf" 0
	silent cat "$WORK/errors"

	printf '%s\n' colour=red '' cursor=fat rows=4 dim brightness=40 brightness=60 >"$WORK/bad.conf"
	restores "$WORK/bad.conf" 2
	same "1: this 20L203DA13 has no setting 'colour'; 'vfdctl get' lists them
3: cursor cannot be 'fat'; it takes one of: off on blink
4: rows is a fact about the display, and cannot be set
5: 'dim' is not NAME=VALUE" "$(sed 's/.*bad.conf, line //' "$WORK/errors")"
}

passing_states()
{
	simulate 20t202da1j
	ln -s "$WORK/not-yet.conf" "$WORK/dangling.conf"
	vfdctl save "$WORK/dangling.conf"
	[ -L "$WORK/dangling.conf" ]
	grep -x brightness=100 "$WORK/not-yet.conf"
	same "" "$(grep -E '^(refresh_ms|shutdown_action|page)=' "$WORK/not-yet.conf")"
}

check "save leaves out the simulator's own defaults, and keeps a dangling link" passing_states
check "save replaces a file whole or not at all, with what get --settings gives" saving
check "restore reads the first format, however edited, and goes on after a bad line" restoring
