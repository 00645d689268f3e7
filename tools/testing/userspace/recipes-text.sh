# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Seeded random text, control bytes and escapes through each example and recipe that shows
# outside text. Nothing beside its place may change, and no setting. It needs recipes.sh
# and recipes-mqtt.sh.

mapfile -d '' TEXTS < <("$TOP/tools/testing/userspace/outside-text" "${SEED:-1}" 20)

# Another program's rows, with a glyph of its own, which is drawn as the font's heart.
OTHERS='\|Not yours ♥\|Nor this$'

write_others()
{
	local heart

	heart=$(printf '%s\n' ..... .#.#. '#####' '#####' .###. ..#.. ..... | vfdctl glyph 0)
	vfdctl print --row 3 "$@" "Not yours $heart"$'\nNor this'
	settings=$(vfdctl get --settings)
}

# only_pages NUMBERS: no other page has text, and the settings are as they were.
only_pages()
{
	local pages=()

	for _ in $1; do
		vfdctl set page=next
		pages+=("$(vfdctl get page)")
	done
	same "$1" "${pages[*]}"
	has_settings "$settings"
}

through_now_playing()
{
	local i settings

	simulate 20s401da1,scroll_step_ms=0
	player Title Artist start
	"$EXAMPLES/now-playing" &
	soon glass_matches ' start\|'
	write_others
	for i in "${!TEXTS[@]}"; do
		player "${TEXTS[i]}" "${TEXTS[i - 1]}" "0:$i"
		soon glass_matches "^100%\|▶ .{12} +0:$i\|.*$OTHERS"
	done
	only_pages 1
}

through_till()
{
	local i keys settings

	simulate 20s401da1,scroll_step_ms=0
	exec {keys}> >("$EXAMPLES/till")
	soon glass_matches Welcome
	write_others
	for i in "${!TEXTS[@]}"; do
		printf '1 %s\n' "${TEXTS[i]//$'\n'/}" >&"$keys"
		soon glass_matches "^100%\|.{12}    1\.00\|Total +$((i + 1))\.00$OTHERS"
	done

	printf '?%s\n' "${TEXTS[@]//$'\n'/}" >&"$keys"
	echo 80 Tea >&"$keys"
	soon glass_matches "^100%\|Tea +80\.00\|Total +100\.00$OTHERS"
	only_pages 1
	exec {keys}>&-
}

# stays_on_its_page PAGE COMMAND: which puts $1 on that page of 1 and 2, and then ends.
stays_on_its_page()
{
	local text settings

	write_others --page $((3 - $1))
	vfdctl set page=$((3 - $1))
	settings=$(vfdctl get --settings)
	for text in "${TEXTS[@]}" Last; do
		"$2" "$text"
	done
	soon page_has "$1" Last
	vfdctl set page=$((3 - $1))
	soon glass_matches "^100%\|\|?$OTHERS"
	only_pages "$1 $((3 - $1))"
}

page_has()
{
	vfdctl set page="$1"
	glass_matches "$2"
}

as_title() { title=$1 bash -c "$(recipe Shell | grep -F title)"; }

as_log()
{
	printf '%s\n' "$1" >"$SCRATCH/log"
	bash -c "journalctl() { cat '$SCRATCH/log'; }; $(recipe Shell | grep ^journalctl)"
}

as_message() { publish vfd/page/2 -r -m "$1"; }

# through_shell PAGE COMMAND
through_shell()
{
	simulate 20s401da1,scroll_step_ms=0,page_ms=0
	stays_on_its_page "$@"
}

through_mqtt()
{
	simulate 20s401da1,scroll_step_ms=0,page_ms=0
	choose_port
	start_broker
	subscribe
	as_message First
	soon page_has 2 First
	stays_on_its_page 2 as_message
}

# The page at the end shows that all the messages before it have been taken.
through_mqtt_popup()
{
	local text settings

	simulate 20s401da1,scroll_step_ms=0,page_ms=0
	choose_port
	start_broker
	subscribe
	write_others
	as_message First
	soon page_has 2 First
	vfdctl set page=1
	for text in "${TEXTS[@]}"; do
		publish vfd/popup -m "$text"
		publish vfd/brightness -m "x$text"
	done
	publish vfd/popup -n
	as_message Last
	soon page_has 2 Last
	vfdctl set page=1
	soon glass_matches "^100%\|\|?$OTHERS"
	only_pages "2 1"
	refused '' grep -P '[^\P{Cc}\n]' "$SCRATCH/messages"
}

check "outside text stays text in now-playing" through_now_playing
check "outside text stays text in till" through_till
check "outside text stays text in mqtt-pages" through_mqtt
check "and in its pop-up and brightness" through_mqtt_popup
check "outside text stays text as a title in the shell" through_shell 2 as_title
check "outside text stays text as a log in the shell" through_shell 1 as_log
