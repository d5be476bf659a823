#!/bin/sh
# What "gedmend check" prints, and its exit status over several files.
# shellcheck source=tests/cli/lib.sh
. "$SRCDIR/tests/cli/lib.sh"

gedcom '0 @I1@ INDI' '1 NAME Ann /Lee/' >good.ged
gedcom '0 @I1@ INDI' '1 FAMC @F9@' >bad.ged

run 0 check good.ged
empty "$out"
said 'good.ged: valid as GEDCOM 5.5.1'
run 1 check good.ged --as 7.0
has "$err" 'as GEDCOM 7.0'

run 1 check -q good.ged bad.ged
grep -q '^bad\.ged:11: .* \[[a-z.-]*\]$' "$out" || fail 'the finding is not file:line: message [rule]'
lacks "$out" good.ged
empty "$err"
run 1 check bad.ged
has "$err" "Next: 'gedmend convert bad.ged -o valid.ged --to 5.5.1'"
run 1 check bad.ged good.ged
has "$err" "Next: 'gedmend convert FILE -o valid.ged --to same'"
run 1 check - <bad.ged
has "$out" '-:11: '

echo 'Dear cousin' >letter.ged
run 2 check missing.ged letter.ged bad.ged good.ged --report faults.jsonl
has "$err" 'missing.ged: cannot open'
has "$err" 'letter.ged: '
has "$out" 'bad.ged:11: '
has "$err" 'good.ged: valid'
has faults.jsonl '"bad.ged"'
run 2 check missing.ged --report faults.jsonl
has faults.jsonl '"bad.ged"'

refused limits.input_size check good.ged --set limits.input_size=20
