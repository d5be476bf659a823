#!/bin/sh
# The commands that the README, the manual, the man page and --help show are run.
# shellcheck source=tests/cli/lib.sh
. "$SRCDIR/tests/cli/lib.sh"

run_python documents.py
