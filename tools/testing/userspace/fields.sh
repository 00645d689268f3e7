# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# vfdctl's fields and pop-ups, with no kernel driver.

fields()
{
	on_pty
	gives "|    Total" print --row 2 --column 5 Total
	gives "     3.50|    12.00" print -c 4 --width 6 -a right $'3.50\n12.00'
	gives "  A line|  that is" print -c 3 --width 8 --wrap A line that is too long
	gives "|          ██▌" bar -c 11 --width 5 52
	gives "               12:34|" clock --once -c 16 --format 12:34
	gives "   █|  ██" bars -c 3 --width 2 50 0 0 100

	fails 2 "--column cannot be '21'; it takes 1 to 20" vfdctl print -c 21 a
	fails 2 "--width cannot be '6'; it takes 1 to 5" vfdctl print -c 16 --width 6 a
	fails 2 "--popup cannot be '2s'" vfdctl print --popup 2s a
	fails 2 "either --fit or --scroll" vfdctl print --scroll --fit cut a
	fails 2 "percentage leaves no room" vfdctl bar --width 5 -p 1
}

scrolling()
{
	end_jobs_at_exit
	on_pty
	vfdctl -d "$VFD_DISPLAY,scroll_step_ms=500,scroll_pause_ms=0" print --scroll --hold -a right \
		$'abcdefghijklmnopqrstuvwxyz\nstill' &
	soon module_has text "cdefghijklmnopqrstuv|               still"
}

popups()
{
	end_jobs_at_exit
	on_pty
	vfdctl print --popup 3600000 --row 2 Muted &
	soon module_has text "|Muted"
	kill $!
	ends_with 0 $!
	module_has text "|"
	gives "|" bar --popup 50 100
}

check "--popup stays for its time, and no longer" popups
check "--column and --width" fields
check "print --scroll" scrolling
