# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The example mqtt-pages, with Debian's mosquitto on loopback. It needs recipes.sh.

# The clients take the port from their files of options.
choose_port()
{
	local port

	port=$(perl -MIO::Socket::INET -E \
		'say IO::Socket::INET->new(Listen => 1, LocalAddr => "127.0.0.1")->sockport')
	printf 'listener %s 127.0.0.1\nallow_anonymous true\n' "$port" >"$SCRATCH/broker.conf"
	echo "-p $port" | tee "$SCRATCH/mosquitto_pub" >"$SCRATCH/mosquitto_sub"
	export XDG_CONFIG_HOME=$SCRATCH broker=127.0.0.1
}

start_broker()
{
	/usr/sbin/mosquitto -c "$SCRATCH/broker.conf" 2>/dev/null &
	BROKER=$!
	soon publish probe -n
}

publish() { mosquitto_pub -h "$broker" -t "$@"; }

# Run the recipe's first line. The script's process, SCRIPT, leads a session of its own.
subscribe()
{
	PATH=$EXAMPLES:$PATH setsid bash -c "exec $(recipe MQTT | sed -n '1s/&$//p')" \
		2>"$SCRATCH/messages" &
	SCRIPT=$!
}

# The names of the live processes in the script's session, in order.
session_is()
{
	same "$1" "$(ps -s "$SCRIPT" -o stat=,comm= | awk '!/^Z/ { print $2 }' | sort | xargs)"
}

pages_and_alerts()
{
	local lines

	simulate 20t202da1j
	choose_port
	start_broker
	mapfile -t lines < <(recipe MQTT)
	eval "${lines[1]}"
	subscribe
	soon glass_is "100%|🌡 21ﾟC|"
	eval "${lines[2]}"
	soon glass_is "100%|Door open|"
	eval "${lines[3]}"
	soon glass_is "100%|🌡 21ﾟC|"

	publish vfd/alert/9 -m Nowhere
	publish vfd/page/2 -m $'Two\r\nrows'
	soon glass_is "100%|Two|rows"
	refused '' grep Nowhere "$SCRATCH/pictures"
	same "mqtt-pages: there is no 'alert/9'" "$(<"$SCRATCH/messages")"
}

# The service's command gets the topics of Home Assistant's example. Home Assistant is not run.
home_assistant()
{
	local topics page command

	mapfile -t topics < <(recipe "Home Assistant" | sed -n 's/.*topic: //p')
	page=$(recipe "Home Assistant" | sed -n 's/.*payload: "\(.*\){{.*}}\(.*\)"/\1-3.5\2/p')
	simulate 20t202da1j
	choose_port
	start_broker
	publish "${topics[0]}" -r -m 50
	publish "${topics[2]}" -r -m "$page"
	read -ra command < <(recipe "A program as a service" | sed -n 's|^ExecStart=.*/||p')
	PATH=$EXAMPLES:$PATH "${command[@]}" &
	soon glass_is "50%|Outside -3.5ﾟC|"

	publish "${topics[1]}" -m "The washing machine has finished"
	soon glass_was "50%|The washing machine|has finished"
	soon glass_is "50%|Outside -3.5ﾟC|"
}

brightness_and_popup()
{
	local wrong

	simulate 20t202da1j
	choose_port
	start_broker
	publish vfd/brightness -r -m $' 50%\r\n'
	subscribe
	soon glass_is "50%||"
	for wrong in 101 dim '25 page_ms=1' ''; do
		publish vfd/brightness -m "$wrong"
	done
	publish vfd/brightness -m +25
	soon glass_is "75%||"
	same 3 "$(grep -c brightness "$SCRATCH/messages")"

	vfdctl print --popup 600000 Bell
	soon glass_is "75%|Bell|"
	publish vfd/popup -n
	soon glass_is "75%||"
	same "page 1" "$(vfdctl get showing)"
}

waits_for_the_broker()
{
	local text

	simulate 20t202da1j
	choose_port
	subscribe
	soon grep refused "$SCRATCH/messages"
	for text in Started Restarted; do
		start_broker
		publish vfd/page/1 -r -m $text
		soon glass_is "100%|$text|"
		kill "$BROKER"
		wait "$BROKER"
	done
	fails 2 "Unknown option '--hots'" timeout 20 "$EXAMPLES/mqtt-pages" --hots "$broker"
}

# leaves_no_child SIGNAL: first while it waits for the broker, and then while it is subscribed.
leaves_no_child()
{
	simulate 20t202da1j
	choose_port
	subscribe
	soon session_is "mqtt-pages sleep"
	kill -s "$1" "$SCRIPT"
	soon session_is ""

	start_broker
	publish vfd/page/1 -r -m Here
	subscribe
	soon glass_is "100%|Here|"
	soon session_is "mosquitto_sub mqtt-pages"
	kill -s "$1" "$SCRIPT"
	soon session_is ""
}

check "mqtt-pages writes pages and alerts" pages_and_alerts
check "mqtt-pages takes the topics of Home Assistant's example" home_assistant
check "mqtt-pages refuses a wrong brightness, and takes a pop-up down" brightness_and_popup
check "mqtt-pages waits for a broker that is late or restarts" waits_for_the_broker
check "mqtt-pages leaves no child when it is stopped" leaves_no_child TERM
check "nor after kill -9" leaves_no_child KILL
