#!/bin/sh
# gzip is known by its bytes on input and chosen by its suffix on output.
# shellcheck source=tests/cli/lib.sh
. "$SRCDIR/tests/cli/lib.sh"

people 5000 >in.ged
run 0 convert in.ged -o wanted.ged

{ head -n 99 in.ged | gzip && tail -n +100 in.ged | gzip; } >members.ged
run 0 convert members.ged -o out.ged.GZ
expect 0 gzip -dc <out.ged.GZ
same wanted.ged "$out"
run 0 check out.ged.GZ

run 0 convert members.ged --in-place
same members.ged out.ged.GZ

dd if=out.ged.GZ of=cut.gz bs=5000 count=1 2>/dev/null
refused 'cut off' convert cut.gz -o none.ged
refused 'cut off' check cut.gz
cat out.ged.GZ in.ged >trailing.gz
refused 'damaged' convert trailing.gz -o none.ged
refused 'limits.input_size' convert out.ged.GZ -o none.ged --set limits.input_size=100K
absent none.ged
