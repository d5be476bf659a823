#!/bin/sh
# What the options of "gedmend convert" do, and what its summary says.
# shellcheck source=tests/cli/lib.sh
. "$SRCDIR/tests/cli/lib.sh"

people 1200 >in.ged
gedcom '0 @I1@ INDI' '1 NAME Ann /Lee/' '1 BIRT' '2 DATE 31 FEB 1850' | sed '$d' >doubt.ged

run 0 convert in.ged -o out.ged
empty "$out"
has out.ged '2 DATE 3 MAR 1801'
has "$err" 'in.ged: 1,201 records (1,200 people, 0 families), read as '
has "$err" ' 0 to review'
has "$err" 'written as GEDCOM 7.0 to out.ged'
tail -n 1 "$err" | grep -q '^Next: ' || fail 'the summary ends with no step'
run 0 convert in.ged -q
same out.ged "$out"
empty "$err"
run 0 convert in.ged --one-pass
has "$err" 'left unchecked'

gedcom '0 @I1@ INDI' '1 BIRT' '2 DATE 3/8/1902' '1 DEAT' '2 DATE 27/11/1957' '1 BURI' '2 DATE 30/11/1957' >order.ged
run 0 convert order.ged
has "$err" 'Next: add --set dates.numeric_order=dmy'
run 0 convert order.ged --report order.txt
has order.txt '"3/8/1902" -> "DATE 1902\n  PHRASE 3/8/1902"'

# Layers: every --rules in turn, then every --set, then --to and --encoding.
echo 'target: 5.5.1' >old.yaml
echo 'target: elf' >elf.yaml
run 0 convert in.ged --rules elf.yaml --rules old.yaml
has "$err" 'as GEDCOM 5.5.1'
run 0 convert in.ged --set target=elf --rules old.yaml
has "$err" 'as ELF'
run 0 convert in.ged --to 7.0 --set target=elf
has "$err" 'as GEDCOM 7.0'
gedcom '0 @I1@ INDI' "$(printf '1 NAME \310')" >coded.ged
gedcom '0 @I1@ INDI' "$(printf '1 NOTE \245\210\237')" >unsure.ged
run 0 convert unsure.ged
has "$err" 'if they are wrong, add --encoding NAME'
run 0 convert coded.ged --encoding windows-1251 --set input.encoding=windows-1252
has "$out" '1 NAME И'
echo 'taget: elf' >typo.yaml
refused 'typo.yaml:1:1: ' convert in.ged --rules typo.yaml -o never.ged
refused 'missing.yaml' convert in.ged --rules missing.yaml -o never.ged
absent never.ged

for suffix in txt jsonl csv HTML; do
    run 0 convert in.ged --dry-run -o never.ged --report "report.$suffix"
    absent never.ged
done
has report.txt 'in.ged:13: '
has report.jsonl '"line":13'
has report.csv ',13,'
has report.HTML '</html>'
run 0 convert in.ged --dry-run --report -
same report.txt "$out"
run 0 convert in.ged --dry-run
empty "$out"
has "$err" 'no output was written'

run 0 convert doubt.ged
has "$err" '1 x '
has "$err" 'Next: export or download the file again'
has "$out" '0 TRLR'
echo '0 TRLR' >>doubt.ged
run 1 convert doubt.ged --strict -o never.ged --report strict.txt
absent never.ged
has strict.txt 'doubt.ged:'
has "$err" 'Next: read strict.txt'
echo old >kept.ged
run 1 convert doubt.ged --strict -o kept.ged -q
said 'nothing was written'
has kept.ged old
run 1 convert doubt.ged --strict
empty "$out"
run 1 convert doubt.ged --strict --dry-run
run 0 convert in.ged --strict
same out.ged "$out"
