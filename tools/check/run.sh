# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# For suites that have tests in C. Source tools/vm/lib.sh and tap.sh first.

# c_tests PROGRAM GCC_ARGUMENT...: build them under ASan and UBSan, and run
# them. They number themselves from 1, so they come first in a suite.
# shellcheck disable=SC2034 # tap.sh reads the count and the verdict
c_tests()
{
	local program=$1
	shift

	gcc -O1 -g -Wall -Wextra -Werror -fsanitize=address,undefined -fno-sanitize-recover=all \
		"$TOP/tools/check/check.c" "$@" -o "$program"
	"$program" >"$program.log" || tap_failed=1
	cat "$program.log"
	tap_count=$(grep -cE '^(not )?ok ' "$program.log" || :)
}
