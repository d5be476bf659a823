#!/bin/sh
# Subcommands, the shapes of options, help, and what a mistake is told.
# shellcheck source=tests/cli/lib.sh
. "$SRCDIR/tests/cli/lib.sh"

run 0 --version
grep -q '^gedmend [0-9][0-9.]*$' "$out" || fail 'no release'
run 2
has "$err" 'Commands:'
run 0 --help
cp "$out" help
run 0 help
same help "$out"
for name in convert check date rules; do
    has help "  $name "
    run 0 "$name" --help
    has "$out" "Usage: gedmend $name"
    has "$out" 'Examples:'
    [ -z "$(awk 'length > 80' "$out")" ] || fail 'a line is wider than 80 columns'
    cp "$out" own
    run 0 help "$name"
    same own "$out"
done
rm help own

people 2 >in.ged
refused "did you mean 'convert'?" covnert in.ged
refused "did you mean '--version'?" --verison
refused "'gedmend convert in.ged'" in.ged
refused "unknown command 'zebra'" zebra
refused "did you mean '--dry-run'?" convert in.ged --dryrun
refused "did you mean '--report'?" convert in.ged --rep=r.txt
refused "did you mean '--one-pass'?" convert in.ged -one-pass
refused "unknown option '-x'" convert in.ged -x
refused '--output needs a value' convert in.ged -o
refused '--output needs a value' convert in.ged -o ''
refused '--output needs a value' convert in.ged -o --dry-run
refused '--strict takes no value' convert in.ged --strict=no
refused "--to takes 7.0|5.5.1|elf|same, not '5.5'" convert in.ged --to 5.5
refused '--threads takes a number' convert in.ged --threads 0
refused '--threads takes a number' convert in.ged --threads 2x
refused '--encoding:' convert in.ged --encoding klingon
refused '--output may be given only once' convert in.ged -o a.ged -o b.ged
refused "to write to 'out.ged', put -o before it" convert in.ged out.ged
refused 'either -o or --in-place' convert in.ged --in-place -o out.ged
refused '--in-place needs the name of a file' convert --in-place <in.ged
refused 'must end in .txt, .jsonl, .csv or .html' convert in.ged -o out.ged --report other.ged
only in.ged

run 0 convert -q --to elf -o wanted.ged in.ged
has wanted.ged '1 ELF 1.0.0'
cp in.ged ./-dash.ged
while read -r arguments; do
    rm -f got.ged
    # shellcheck disable=SC2086 # Each row is several arguments.
    run 0 convert $arguments <in.ged
    same wanted.ged got.ged
    empty "$err"
done <<'ROWS'
in.ged --to=elf --output=got.ged --quiet
-qogot.ged --to ELF in.ged
-qo got.ged --to 7 --to elf -
-q --to elf -o got.ged -- -dash.ged
-q --to elf -o got.ged --threads 3
-q --to elf -o got.ged --set target=5.5.1
ROWS
