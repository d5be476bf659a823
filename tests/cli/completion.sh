#!/bin/sh
# The man page and the completions of each shell offer just what the program takes.
# shellcheck source=tests/cli/lib.sh
. "$SRCDIR/tests/cli/lib.sh"

run_python completion.py
