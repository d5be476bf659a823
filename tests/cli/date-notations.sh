#!/bin/sh
# Every row of tests/cases/notations.tsv, through the command.
# shellcheck source=tests/cli/lib.sh
. "$SRCDIR/tests/cli/lib.sh"

rows=0
while IFS=$(printf '\t') read -r from to input wanted options; do
    case $from in '#'* | '') continue ;; esac
    # shellcheck disable=SC2086 # The options are separate words.
    set -- date --from "$from" --to "$to" $options -- "$input"
    if [ "$wanted" = '!' ]; then
        run 1 "$@"
        empty "$out"
    else
        run 0 "$@"
        [ "$(cat "$out")" = "$wanted" ] || fail "wanted: $wanted"
    fi
    rows=$((rows + 1))
done <"$SRCDIR/tests/cases/notations.tsv"
[ "$rows" -gt 0 ] || fail "the table is empty"
