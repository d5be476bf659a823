#!/bin/sh
# Leaves each static library libNAME.a exporting only NAME_*, as the shared one does.
# Usage: localize.sh ARCHIVE...    with AR, OBJCOPY, PRELINK and RANLIB as configure found them
set -eu

[ "$PRELINK" != no ] || exit 0
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

for archive; do
    [ -f "$archive" ] || continue
    name=$(basename "$archive" .a)
    mkdir "$work/$name"
    cp "$archive" "$work/whole.a"
    (cd "$work/$name" && $AR x ../whole.a)
    $PRELINK -o "$work/$name.o" "$work/$name"/*.o
    # Names that start with two underscores are the compiler's.
    $OBJCOPY --wildcard -G "${name#lib}_*" -G '__*' "$work/$name.o"
    $AR cr "$work/$name.a" "$work/$name.o"
    $RANLIB "$work/$name.a"
    cat "$work/$name.a" >"$archive"
done
