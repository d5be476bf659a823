#!/bin/sh
# docs/rules.md lists the rules of the program. With UPDATE=1 in the environment, this writes the list there.
# shellcheck disable=SC2016 # The backquotes are Markdown.
# shellcheck source=tests/cli/lib.sh
. "$SRCDIR/tests/cli/lib.sh"

page=$SRCDIR/docs/rules.md
run 0 rules --list
{
    sed '/^|---/q' "$page"
    sed -n -E '/^Rules/,$ s/^  ([a-z.-]+) +([a-z]+) +(.*)/| `\1` | \2 | \3 |/p' "$out" |
        sed -E 's/(_[A-Z]+|@[A-Z#]+@)/`\1`/g' | sort
} >rules.md
has rules.md 'date.swap-range'
[ "${UPDATE:-}" != 1 ] || cp rules.md "$page"
diff "$page" rules.md || fail 'docs/rules.md is out of date: run this test with UPDATE=1'
