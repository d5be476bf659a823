#!/bin/sh
# gedmend date: operands, standard input, messages, JSON and mistakes in the options.
# shellcheck source=tests/cli/lib.sh
. "$SRCDIR/tests/cli/lib.sh"

printed() {
    printf '%s\n' "$@" >wanted
    same wanted "$out"
}

run 0 date 'abt. 3 March 1850' 1851
printed 'ABT 3 MAR 1850' 1851
empty "$err"
run 0 date --from gedcomx -1321
printed '1322 BCE'
run 0 date --type age '3 years, 2 months'
printed '3y 2m'
run 0 date --type time --from 7.0 --to elf 2:50
printed 02:50:00
run 0 date --set numeric_order=dmy 3/8/1902
printed '3 AUG 1902'
run 0 date --set dates.numeric_order=mdy 3/8/1902
printed '8 MAR 1902'

# Losses and doubts are said, unless -q.
run 0 date --from 7.0 --to edtf 'EST JULIAN 30 JAN 1649'
printed '1649-02-09~'
said 'lossy: qualifier, calendar'
run 0 date 3/8/1902
said 'review: ambiguous'
run 0 date -q 3/8/1902
empty "$err"

# A refusal names the column and the cause, and keeps its place among the answers.
run 1 date -q --from edtf 1900-02-29
empty "$out"
said "'1900-02-29': column 9: the month has no such day"
run 1 date --from 7.0 --to gedcomx 1900 10000 1901
printed +1900 '' +1901
said "'10000': impossible: "
run 1 date --from edtf "$(printf '19\033[2J')"
said '19\x1B[2J'

# Standard input: a byte-order mark, CRLF, an empty line, a NUL and no last line end.
printf '\357\273\2771900\r\n1900-13\n\n19\0000\n1901-02' >in
run 1 date --from edtf <in
printed 1900 '' '' '' 'FEB 1901'
has "$err" "line 2: '1900-13': column 6: "
run 0 date </dev/null
empty "$out"

# Lines that cross the reader's buffer, and one that outgrows it.
awk 'BEGIN { for (i = 0; i < 30000; i++) print "T" i; printf "T"; for (i = 0; i < 30000; i++) printf "words"; print "" }' >in
run 0 date --from rootsmagic --to rootsmagic <in
same in "$out"

# Each line is answered before the next is read.
mkfifo questions answers
"$GEDMEND" date <questions >answers &
exec 3>questions 4<answers
echo '3 march 1850' >&3
read -r answer <&4
exec 3>&- 4<&-
wait $!
[ "$answer" = '3 MAR 1850' ] || fail "the answer was: $answer"

run 0 date --json --from 7.0 --to edtf 'JULIAN FEB 1649'
has "$out" '{"input":"JULIAN FEB 1649","result":"[1649-02-11..1649-03-10]","fidelity":"lossy","lost":["calendar"],'
has "$out" '"earliest":"1649-02-11","latest":"1649-03-10","sort_key":'
has "$out" '"edtf_level":2,"grade":"as-written","rule":null,"column":null,"cause":null}'
empty "$err"
run 0 date --json --from 7.0 'BEF 44 BCE'
has "$out" '"fidelity":"exact","lost":[],"earliest":null,"latest":"-0043-12-31"'
run 1 date --json --from edtf 1900-13
has "$out" '"result":null,"fidelity":"invalid"'
has "$out" '"column":6,"cause":"expected a month'
run 1 date --json --from rootsmagic --to edtf "$(printf 'T"\\\t\377\303\251')"
has "$out" "$(printf '{"input":"T\\"\\\\\\u0009\\ufffd\303\251","result":null,"fidelity":"impossible"')"
has "$out" '"sort_key":null'

run 0 date --json 'AFT 1900' 'JULIAN 25 DEC 1899' 'BEF 1900' '3 JAN 1900'
sed 's/{"input":"\([^"]*\)".*"sort_key":\([-0-9]*\).*/\2 \1/' "$out" | sort -n | cut -d ' ' -f 2- >sorted
cp sorted "$out"
printed 'BEF 1900' '3 JAN 1900' 'JULIAN 25 DEC 1899' 'AFT 1900'

refused "--to takes" date --to auto 1900
refused "--calendar is for dates only" date --type age --calendar julian 3y
refused "edtf cannot name the hebrew calendar" date --to edtf --calendar hebrew 1900
refused "cannot set 'numeric_order=ymd'" date --set numeric_order=ymd 1900
refused "cannot set 'numeric_order'" date --set numeric_order 1900
refused "--set is for --from auto" date --from edtf --set numeric_order=dmy 1900
refused "standard input: cannot read" date <&-

# Every example in the help works.
run 0 date --help
sed -n 's/^  gedmend //p' "$out" >examples
echo 3/8/1902 >dates.txt
[ -s examples ] || fail "the help has no examples"
while read -r example; do
    eval "run 0 $example"
done <examples
