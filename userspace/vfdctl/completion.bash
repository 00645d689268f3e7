# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Completion for vfdctl. Commands, options and settings come from vfdctl itself.

# The values of a setting, on the display that the caller's $display names.
_vfdctl_values()
{
	case $1 in
	brightness) "$vfdctl" get "${display[@]}" brightness_levels ;;
	font) "$vfdctl" get "${display[@]}" available_fonts ;;
	encoding) echo utf-8 rom hd44780 ;;
	country) echo usa france germany uk denmark1 sweden italy spain japan norway denmark2 ;;
	cursor) echo off on blink ;;
	line_overflow) echo wrap clip shift marquee ;;
	screen_overflow) echo scroll wrap ;;
	page) seq 8; echo next previous ;;
	test) echo off all-on self-test ;;
	idle_action) echo dim blank scroll ;;
	shutdown_action) echo blank keep ;;
	esac
}

# The help for the command in the caller's $operands, or for none.
_vfdctl_help()
{
	"$vfdctl" "${operands[@]:0:1}" --help 2>/dev/null
}

# The models whose line of 'list --models' has at least so many words; serial ones have 4.
_vfdctl_models()
{
	"$vfdctl" list --models | awk -v words="$1" 'NR > 1 && NF >= words { print tolower($1) }'
}

# The speeds of the model in the caller's $operands, or of all.
_vfdctl_speeds()
{
	"$vfdctl" list --models | grep -i "^${operands[1]}" | grep -oP ' \K\d{4,}' | sort -nu
}

_vfdctl_words()
{
	case $prev in
	-d | --display) "$vfdctl" list | sed '1d; s/ .*//; s|^/dev/||'; return ;;
	-a | --align) echo left center right; return ;;
	-r | --row) seq "$("$vfdctl" get "${display[@]}" rows)"; return ;;
	-c | --column | --width) seq "$("$vfdctl" get "${display[@]}" columns)"; return ;;
	--fit) echo scroll cut mask; return ;;
	--page) seq 8; return ;;
	--alert) seq 4; return ;;
	--make) echo epson aures bixolon partner; return ;;
	--baud) _vfdctl_speeds; return ;;
	--parity) echo none odd even; return ;;
	--keys) compgen -G '/dev/input/by-*/*event*'; return ;;
	--font) _vfdctl_values font; return ;;
	esac

	case $cur:${operands[0]}:${#operands[@]} in
	-*) _vfdctl_help | sed -n 's/^  .\{4\}\(--[a-z-]*\).*/\1/p' ;;
	*::0 | *:help:1) "$vfdctl" --help | sed -n 's/^  \([a-z]\+\) .*/\1/p' ;;
	*:get:*) "$vfdctl" get "${display[@]}" | cut -d= -f1 ;;
	*:set:*)
		_vfdctl_values "$prev" | grep . ||
			"$vfdctl" get "${display[@]}" --settings | cut -d= -f1 ;;
	*:bridge:1) echo matrix-orbital escpos ;;
	*:monitor:*) echo host net cpu memory disk uptime time ;;
	*:keys:*) compgen -G '/dev/input/by-*/*event*' ;;
	*:attach:1) _vfdctl_models 4 ;;
	*:attach:2) compgen -G '/dev/tty[A-Z]*'; compgen -G '/dev/serial/by-id/*' ;;
	*:preview:1 | *:simulate:1 | *:serve:1) _vfdctl_models 1 ;;
	esac
}

_vfdctl()
{
	local vfdctl=$1 cur=$2 prev=$3 display=() operands=() i

	# Bash splits NAME=VALUE into three words.
	[[ $prev != = ]] || prev=${COMP_WORDS[COMP_CWORD - 2]}
	[[ $cur != = ]] || cur=

	for ((i = 1; i < COMP_CWORD; i++)); do
		case ${COMP_WORDS[i]} in
		-d | --display) display=(-d "${COMP_WORDS[++i]}") ;;
		-[rcafml]) ((i++)) ;;
		--*) ! _vfdctl_help | grep -q -- " ${COMP_WORDS[i]} [A-Z]" || ((i++)) ;;
		-*) ;;
		*) operands+=("${COMP_WORDS[i]}") ;;
		esac
	done

	if [[ $prev =~ ^(-f|--file|--root)$ ||
	      ( $cur != -* && ${operands[0]}:${#operands[@]} =~ ^((glyph|bridge|serve):2|(save|restore|check):1)$ ) ]]; then
		compopt -o default 2>/dev/null
		COMPREPLY=()
	else
		mapfile -t COMPREPLY < <(compgen -W "$(_vfdctl_words 2>/dev/null)" -- "$cur")
	fi
}

complete -F _vfdctl vfdctl
