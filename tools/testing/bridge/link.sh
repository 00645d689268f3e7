# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The bridge's link and its life, whatever the protocol. Part of the suite "bridge".

resident_kib()
{
	awk '$1 == "RssAnon:" { print $2 }' "/proc/$BRIDGE/status"
}

# noise PROTOCOL ENDING BYTES: the noise ends in the worst state, and the next client is at once.
noise()
{
	local before

	# Without the parts of ASan that grow by themselves
	ASAN_OPTIONS=quarantine_size_mb=0:detect_stack_use_after_return=0 bridge "$1" 20t202da1j
	draws ready "100%|ready|"
	before=$(resident_kib)

	perl -e 'srand 1; print pack "L*", map { rand 2**32 } 1 .. 2500 for 1 .. 1000' \
		>"$SCRATCH/noise"
	# shellcheck disable=SC2059
	printf "$2" >>"$SCRATCH/noise"
	cat "$SCRATCH/noise" >"$LINK"
	draws "$3" "100%|Café [1]|Next"

	echo "from $before KiB to $(resident_kib), and $(wc -l <"$SCRATCH/log") lines of log"
	[ $(($(resident_kib) - before)) -lt 2048 ]
	[ "$(wc -l <"$SCRATCH/log")" -lt 20 ]
	soon is_asleep "$BRIDGE"
	stop_bridge
}

half_a_command()
{
	bridge escpos 20t202da1j
	draws 'a\x1f$\1' "100%|a|"
	soon is_asleep "$BRIDGE"
	draws 'b' "100%|ab|"

	exec 3>"$LINK"
	printf 'c\x1f$\1' >&3
	soon glass_is "100%|abc|"
	soon is_asleep "$BRIDGE"
	printf '\2d' >&3
	soon glass_is "100%|abc|d"
}

# Its answers fill the pty. They must hold nobody up, nor reach the next client.
unread_answers()
{
	bridge matrix-orbital 20t202da1j
	perl -e 'print "\xfe6" x 200_000, "done"' >"$LINK"
	soon glass_is "100%|done|"
	soon is_asleep "$BRIDGE"

	exec 3<>"$LINK"
	printf '\xfe7' >&3
	same " 0e" "$(timeout 20 head -c 1 <&3 | od -An -tx1)"
}

# With TIOCEXCL, and then TIOCGEXCL, as root would be let in anyway.
dies_with_a_claim()
{
	bridge escpos 20t202da1j
	perl -e 'ioctl STDOUT, 0x540c, 0 or die; print "claimed"' >"$LINK"
	soon glass_is "100%|claimed|"
	soon is_asleep "$BRIDGE"
	perl -e 'ioctl STDOUT, 0x80045440, $on = "" or die; exit unpack "i", $on' >"$LINK"
	draws '\n\rnext' "100%|claimed|next"
}

on_a_port()
{
	simulate 20s207da4
	LINK=$SCRATCH/link
	vfdctl --display "20s207da4:$PTY,baud=9600,encoding=rom" bridge escpos "$LINK" &
	soon test -e "$LINK"
	draws 'Caf\x82' "100%|Café|"
}

life_of_the_link()
{
	bridge escpos 20t202da1j
	fails 1 "in use" vfdctl bridge escpos "$LINK"
	kill -9 "$BRIDGE"
	ends_with 137 "$BRIDGE"
	soon test ! -L "$LINK"

	# As after a power cut, which leaves nobody to remove it
	ln -s /dev/pts/9999 "$LINK"
	vfdctl bridge escpos "$LINK" &
	BRIDGE=$!
	soon test -e "$LINK"
	draws again "100%|again|"
	stop_bridge
	[ ! -L "$LINK" ]
	glass_is "100%|again|"
}

# The simulator comes back under the same name.
restart_simulator()
{
	TMPDIR=$SCRATCH vfdctl simulate 20t202da1j \
		> >("$TOP/tools/rig/demo/as-text" >"$SCRATCH/pictures") &
	SIMULATOR=$!
}

display_goes()
{
	bridge escpos 20t202da1j
	exec 3>"$LINK"
	printf '\x1fX\2Total' >&3
	soon glass_is "50%|Total|"
	kill "$SIMULATOR"
	ends_with 0 "$SIMULATOR"
	soon grep "waiting for the display" "$SCRATCH/log"

	printf ' 12.50' >&3
	restart_simulator
	soon glass_is "50%|Total 12.50|"
	printf '!' >&3
	soon glass_is "50%|Total 12.50!|"
	stop_bridge
}

display_is_late()
{
	simulate 20t202da1j
	kill "$SIMULATOR"
	ends_with 0 "$SIMULATOR"
	LINK=$SCRATCH/link
	vfdctl bridge escpos "$LINK" &
	soon test -e "$LINK"
	printf early >"$LINK"
	restart_simulator
	soon glass_is "100%|early|"
}

killed_in_the_dark()
{
	bridge escpos 20t202da1j,brightness=75
	draws 'a\x1fE\xff' "dark||"
	kill -9 "$BRIDGE"
	soon test ! -L "$LINK"
	soon glass_is "75%|a|"
}

reopens_at_once()
{
	local n

	bridge escpos 20t202da1j
	for n in {10..29}; do
		printf '\f\x1f$' >"$LINK"
		draws "$n.50" "100%|$n.50|"
	done
}

on_a_page()
{
	bridge escpos 20t202da1j,page_ms=0 --page 2
	vfdctl print Radio
	printf Total >"$LINK"
	soon eval 'vfdctl set page=2; glass_is "100%|Total|"'
	kill -9 "$BRIDGE"
	soon glass_is "100%|Radio|"
}

wrong_arguments()
{
	simulate 20t202da1j
	cd "$SCRATCH" || return
	echo kept >file
	ln -s file other

	fails 2 "one of: matrix-orbital escpos" vfdctl bridge epson link
	fails 2 "file exists" vfdctl bridge escpos file
	fails 2 "other exists" vfdctl bridge escpos other
	fails 2 "cannot make the link no/link: No such" vfdctl bridge escpos no/link
	fails 2 "no code page 'klingon'" vfdctl bridge escpos link --code-page klingon
	fails 2 "'utf-16' that has ASCII" vfdctl bridge escpos link --code-page utf-16
	fails 2 "one of: epson aures" vfdctl bridge escpos link --make acme
	same kept "$(<other)"
}

check "escpos: 10 MB of noise, and then a client" \
	noise escpos '\e=\2\e=\2\x1fE\xff\eR\2\et\x11\x1f\3\e=\1\e=' '\fCaf\x82 [1]\n\rNext'
check "matrix-orbital: 10 MB of noise, and then a client" \
	noise matrix-orbital '\xfeF\xfeF\xfeJ\xfeN\1' '\fCaf\xe9 [1]\xfeG\1\2Next'
check "half a command waits for its client, but not for the next; idle, it sleeps" half_a_command
check "a client that never reads" unread_answers
check "a client that dies with the port claimed" dies_with_a_claim
check "on a serial port, with no kernel driver" on_a_port
check "a live bridge keeps its link, a dead one's is taken, and a stop removes it" life_of_the_link
check "a till that holds its port never notices the display go and return" display_goes
check "the port is there before the display" display_is_late
check "a killed bridge leaves no link, and no dark display" killed_in_the_dark
check "a client that ends in mid-command and reopens at once loses no digit" reopens_at_once
check "--page leaves the others alone, and goes with the bridge" on_a_page
check "wrong arguments are named, and harm no file" wrong_arguments
