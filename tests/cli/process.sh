#!/bin/sh
# Signals, closed pipes and terminals, which sh cannot set up by itself.
# shellcheck source=tests/cli/lib.sh
. "$SRCDIR/tests/cli/lib.sh"

people 20000 >in.ged
run_python process.py
