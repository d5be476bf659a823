#!/bin/sh
# The HTML report in headless Chromium.
# shellcheck source=tests/cli/lib.sh
. "$SRCDIR/tests/cli/lib.sh"

have python3 || skip "the HTML report's test needs Python 3"
python3 -B "$SRCDIR/tests/browser/test_page.py"
