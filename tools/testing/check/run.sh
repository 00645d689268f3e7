# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# For suites that have tests in C. Source tools/lib.sh and tap.sh first.

# run_c_tests PROGRAM: its output stays in PROGRAM.log too.
run_c_tests()
{
	relay "$1" >"$1.log"
	cat "$1.log"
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
