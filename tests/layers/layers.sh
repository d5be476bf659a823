#!/bin/sh
# The sources keep to the layers of docs/architecture.md, and the check notices each way of breaking them.
# shellcheck source=tests/cli/lib.sh
. "$SRCDIR/tests/cli/lib.sh"
have python3 || skip 'no python3'

layers() {
    python3 -B "$SRCDIR/tests/layers/layers.py" "$@"
}

expect 0 layers "$SRCDIR"

(cd "$SRCDIR" && find docs/architecture.md lib src -name '*.[ch]' -o -name '*.md') >sources
mkdir copy
(cd "$SRCDIR" && tar cf - -T "$scratch/work/sources") | (cd copy && tar xf -)
chmod -R u+w copy

# noticed FILE LINE TEXT: a new file with this one line is a fault.
noticed() {
    mkdir -p "copy/${1%/*}"
    echo "$2" >"copy/$1"
    expect 1 layers copy
    has "$out" "$3"
    rm "copy/$1"
}
noticed lib/gedmend/policy/new.c '#include "job/job.h"' 'policy/new.c:1: lib/gedmend/job/job.h is in a folder'
noticed lib/gedmend/io/read/new.h '#include "../write/writer.h"' 'writer.h is in a folder'
noticed lib/gedmend/check/new.c '#include "notation/gedcom.h"' 'lib/gedmend may not include'
noticed lib/geddate/value/new.c '#include <gedmend.h>' 'lib/geddate may not include'
noticed src/files/new.c '#include "geddate_internal.h"' 'src may not include'
noticed lib/gedmend/other/new.c '' 'does not list this folder'

for number in $(seq 21); do
    : >"copy/src/files/file$number.c"
done
expect 1 layers copy
has "$out" 'split the folder'
