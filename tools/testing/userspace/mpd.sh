# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Debian's mpd, for the tests of the examples that need a player. It needs helpers.sh.

# run_mpd: on the folders $SCRATCH/music and playlists, with no sound card. It sets MPD_HOST.
run_mpd()
{
	mkdir -p "$SCRATCH/playlists"
	cat >"$SCRATCH/mpd.conf" <<-EOF
		music_directory "$SCRATCH/music"
		playlist_directory "$SCRATCH/playlists"
		db_file "$SCRATCH/database"
		bind_to_address "$SCRATCH/mpd"
		zeroconf_enabled "no"
		audio_output {
			type "null"
			name "nowhere"
			mixer_type "null"
		}
	EOF
	mpd --no-daemon "$SCRATCH/mpd.conf" &
	export MPD_HOST=$SCRATCH/mpd
	soon mpc -q update --wait
}
