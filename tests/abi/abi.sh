#!/bin/sh
# Holds both shared libraries to the released interface, which libNAME.abi beside this script describes.
# Usage: abi.sh check|release BUILD-FOLDER    of a build with -g; `release` rewrites the descriptions
set -eu

here=$(cd "$(dirname "$0")" && pwd)
action=$1
build=$2
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Only what the public header declares, and no path of the machine.
describe() {
    mkdir "$work/$1"
    cp "$here/../../lib/$1/$1.h" "$work/$1"
    abidw --headers-dir "$work/$1" --drop-private-types --exported-interfaces-only --drop-undefined-syms \
        --no-corpus-path --no-comp-dir-path --no-architecture --no-elf-needed --short-locs --type-id-style hash \
        "$build/lib/$1/.libs/lib$1.so"
}

# Prints description $2 without the members that have been added, since description $1, to the structures that
# gedmend.h allows to grow. A suppression for abidiff would also hide any other change to those structures.
without_new_members() {
    awk -F "'" -v OFS="'" '
        /<class-decl name=.gedmend_(rule|change|summary_piece|media_file). size-in-bits/ {
            name = $2; members = 0
            if (NR == FNR) size[name] = $4; else if (name in size) $4 = size[name]
        }
        name && /<data-member/ { members++; if (NR == FNR) count[name] = members }
        /<\/class-decl/ { name = "" }
        NR > FNR && !(name in count && members > count[name])
    ' "$1" "$2"
}

compare() {
    abidiff --no-added-syms --no-default-suppression "$@"
}

for name in geddate gedmend; do
    released=$here/lib$name.abi
    describe "$name" >"$work/whole.abi"
    if [ "$action" = release ]; then
        cp "$work/whole.abi" "$released"
        continue
    fi
    without_new_members "$released" "$work/whole.abi" >"$work/now.abi"
    compare "$released" "$work/now.abi" || { echo "lib$name breaks its released interface" >&2 && exit 1; }
    # Without debug information abidiff compares names alone, and would pass any change of a type.
    sed "s/\(_OK' value='\)0/\19/" "$released" >"$work/other.abi"
    if compare "$work/other.abi" "$work/now.abi" >/dev/null; then
        echo "abidiff does not see the types of lib$name: build it with -g" >&2
        exit 1
    fi
    echo "lib$name keeps its released interface"
done
