# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# A small Debian 12 in a folder, so that installing can be tested without
# touching this system. Needs stock.sh.

SYSTEM=$CACHE/system/copy

# system_base PACKAGE...: print the folder of a system that has these.
system_base()
{
	local dir mirror

	dir=$CACHE/system/base-$(echo "$*" | cksum | cut -d' ' -f1)
	if [ ! -d "$dir" ]; then
		say "Setting up Debian in a folder. This happens once."
		need mmdebstrap
		mirror=$(debian_mirror)
		as_root rm -rf "$CACHE"/system/base-*
		mkdir -p "$CACHE/system"
		# It never boots, and the kernel's own modules only slow depmod down.
		as_root env INITRD=No mmdebstrap --quiet --variant=apt --include="$*" \
			--dpkgopt='path-exclude=/lib/modules/*/kernel/*' \
			--dpkgopt='path-exclude=/usr/lib/modules/*/kernel/*' \
			bookworm "$dir.part" "deb $mirror bookworm main" \
			"deb $mirror bookworm-backports main" >&2
		mv "$dir.part" "$dir"
	fi
	echo "$dir"
}

# system_reset BASE
system_reset()
{
	as_root rsync -aH --delete "$1/" "$SYSTEM/"
}

# inside COMMAND...: run it there, as root, in /srv. The mounts end with it.
inside()
{
	# shellcheck disable=SC2016 # $0 is the folder
	as_root unshare --mount-proc="$SYSTEM/proc" \
		sh -c 'mount -t devpts devpts "$0/dev/pts" && exec chroot "$0" "$@"' "$SYSTEM" \
		env -i -C /srv HOME=/root PATH=/srv/bin:/usr/local/bin:/usr/sbin:/usr/bin "$@"
}

# system_runs RELEASE: make uname say so.
system_runs()
{
	as_root install -D /dev/stdin "$SYSTEM/srv/bin/uname" <<-END
		#!/bin/sh
		if [ "\$*" = -r ]; then echo $1; else exec /usr/bin/uname "\$@"; fi
	END
}

# Every file and link that installing could add.
system_files()
{
	inside find /boot /etc /usr /var/lib/dkms ! -type d | LC_ALL=C sort
}
