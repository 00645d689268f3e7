# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# For suites that have tests in C. Source tools/lib.sh and tap.sh first.

# run_c_tests PROGRAM: they number themselves from 1, so they come first in a suite.
# shellcheck disable=SC2034 # tap.sh reads the count and the verdict
run_c_tests()
{
	"$1" >"$1.log" || tap_failed=1
	cat "$1.log"
	tap_count=$(grep -cE '^(not )?ok ' "$1.log" || :)
}

# c_tests PROGRAM GCC_ARGUMENT...: build them under ASan and UBSan, and run them.
c_tests()
{
	local program=$1
	shift

	gcc -O1 -g -Wall -Wextra -Werror -fsanitize=address,undefined -fno-sanitize-recover=all \
		"$TOP/tools/testing/check/check.c" "$@" -o "$program"
	run_c_tests "$program"
}
