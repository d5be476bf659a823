#!/bin/sh
# Past each limit comes a refusal that names the line and the setting, within 512 MiB and ten seconds of
# processor time, which does not depend on the machine's load. An unoptimised build sets CPU_SECONDS higher.
# shellcheck source=tests/cli/lib.sh
. "$SRCDIR/tests/cli/lib.sh"

# A sanitizer reserves terabytes, and some systems cannot limit the address space.
confine="ulimit -v 524288 && ulimit -t ${CPU_SECONDS:-10}"
sh -c "$confine"' && "$GEDMEND" --version' >/dev/null 2>&1 || confine=:

confined() {
    sh -c "$confine"' && exec "$GEDMEND" "$@"' sh "$@"
}

# Usage: stops PLACE SETTING FILE OPTION...
stops() {
    place=$1
    setting=$2
    shift 2
    for how in 'convert -o out.ged --threads 4' 'convert -o out.ged --one-pass' 'convert -o out.ged --rules dates-only' check; do
        # shellcheck disable=SC2086 # Several arguments.
        expect 2 confined $how --report report.txt "$@"
        said "gedmend: $place"
        said "$setting"
        absent out.ged
        absent report.txt
    done
}

# Usage: swollen START PIECE COUNT. Prints a small gzip file: START, then COUNT megabytes of PIECE.
swollen() {
    gedcom '0 @I1@ INDI' | sed '$d' | { cat && printf '%b' "$1"; } | gzip
    awk -v piece="$2" 'BEGIN { for (size = 0; size < 1000000; size += length(piece)) printf "%s", piece }' |
        gzip >megabyte.gz
    awk -v count="$3" 'BEGIN { while (count--) print "megabyte.gz" }' | xargs cat
}

nested() {
    gedcom '0 @I1@ INDI' "$(awk -v count="$1" 'BEGIN { for (i = 1; i <= count; i++) print i, "_PART text" }')"
}

swollen '1 NOTE ' xxxxxxxxxx 700 >line.gz
stops line.gz:1 limits.record_size line.gz
swollen '1 NOTE x\n' '2 CONT and so on, and so forth\n' 700 >record.gz
expect 2 confined convert record.gz
said 'record.gz:10: '
said limits.record_size
stops line.gz: limits.input_size line.gz --set limits.input_size=1M

gedcom '0 @I1@ INDI' "1 NOTE $(printf '%03000d' 0)" >note.ged
stops note.ged:1 limits.record_size note.ged --set limits.record_size=2K
expect 0 confined convert note.ged --set limits.record_size=4K

nested 5000 >deep.ged
stops deep.ged:11 limits.nesting deep.ged
nested 500 >deep.ged
expect 0 confined convert deep.ged --set limits.nesting=1000
has "$out" '500 _PART text'

padded="3 March$(printf '%2000s' '')1850"
gedcom '0 @I1@ INDI' '1 BIRT' "2 DATE $padded" >date.ged
expect 0 confined convert date.ged
has "$out" "3 PHRASE $padded"
lacks "$out" '3 MAR 1850'

awk 'BEGIN { print "a0: &a0 [x, x, x, x]"; for (i = 1; i < 40; i++) printf "a%d: &a%d [*a%d, *a%d]\n", i, i, i - 1, i - 1 }' \
    >aliases.yaml
stops aliases.yaml: alias note.ged --rules aliases.yaml
awk 'BEGIN { printf "tags: "; for (i = 0; i < 5000; i++) printf "[" }' >deep.yaml
stops deep.yaml:1: limits.policy_nesting note.ged --rules deep.yaml
stops /dev/zero: limits.policy_size note.ged --rules /dev/zero

# Within the limits, the same memory is enough.
people 20000 >many.ged
expect 0 confined convert many.ged --threads 4 -o out.ged
