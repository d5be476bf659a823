#!/bin/sh
# --in-place keeps the original, and notices an input that changes.
# shellcheck source=tests/cli/lib.sh
. "$SRCDIR/tests/cli/lib.sh"

people 50000 >"$scratch/original"
run 0 convert "$scratch/original" -o "$scratch/wanted"

cp "$scratch/original" tree.ged
chmod 440 tree.ged
run 0 convert tree.ged --in-place --dry-run
only tree.ged
run 0 convert tree.ged --in-place
has "$err" 'the original is now tree.ged.bak'
same tree.ged "$scratch/wanted"
has_mode tree.ged 440
has_mode tree.ged.bak 440
ln -s elsewhere tree.ged.bak.1
run 0 convert tree.ged --in-place --to elf
same tree.ged.bak "$scratch/original"
same tree.ged.bak.2 "$scratch/wanted"
only tree.ged tree.ged.bak tree.ged.bak.1 tree.ged.bak.2
rm -f tree.*

gzip -c "$scratch/original" >packed.ged
ln -s packed.ged link.ged
run 0 convert link.ged --in-place
gzip -dc <packed.ged | same - "$scratch/wanted"
[ -L link.ged ] || fail 'the link was replaced'
gedcom '0 @I1@ INDI' | sed '$d' >doubt.ged
run 1 convert doubt.ged --in-place --strict
echo 'Dear cousin' >letter.ged
run 2 convert letter.ged --in-place
refused 'needs a regular file' convert /dev/null --in-place --dry-run
only doubt.ged letter.ged link.ged packed.ged packed.ged.bak
rm ./*

append() {
    echo '0 @X@ NOTE late' >>tree.ged
}

overwrite_unseen() {
    touch -r tree.ged "$scratch/stamp"
    printf 9 | dd of=tree.ged bs=1 seek=3000000 conv=notrunc 2>/dev/null
    touch -r "$scratch/stamp" tree.ged
}

save_by_renaming() {
    cp tree.ged "$scratch/saved"
    mv tree.ged "$scratch/moved"
    rm "$scratch/moved"
    mv "$scratch/saved" tree.ged
}

# Usage: meddle ACTION OPTION... The report fills a FIFO, which holds the conversion up after its survey.
meddle() {
    action=$1
    shift
    cp "$scratch/original" tree.ged
    { head -c 1 && "$action" && cp tree.ged "$scratch/changed" && cat; } <report.txt >/dev/null &
    run 2 convert tree.ged --report report.txt --threads 1 "$@"
    wait $!
    said 'tree.ged: the file changed while it was being read'
    same tree.ged "$scratch/changed"
    only report.txt tree.ged
}

mkfifo report.txt
meddle append -o out.ged
meddle overwrite_unseen -o out.ged
meddle append --in-place
meddle save_by_renaming --in-place
