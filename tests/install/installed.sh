#!/bin/sh
# Installs into a scratch DESTDIR, uses the program and both libraries from there, and uninstalls.
# shellcheck disable=SC2046,SC2086 # Compiler flags are several words.
set -eu

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
root=$work/root
lib=$root$LIBDIR
export LC_ALL=C PKG_CONFIG_LIBDIR="$lib/pkgconfig" PKG_CONFIG_PATH='' PKG_CONFIG_SYSROOT_DIR="$root"
export PKG_CONFIG_ALLOW_SYSTEM_CFLAGS=1 PKG_CONFIG_ALLOW_SYSTEM_LIBS=1
export LD_LIBRARY_PATH="$lib" DYLD_LIBRARY_PATH="$lib"

fail() {
    echo "FAIL: $*" >&2
    exit 1
}

# The names that a library exports are the functions of its header. Usage: check_exports NAME NM-ARGUMENT...
check_exports() {
    sed 's|/\*.*\*/||; /^ *\/\{0,1\}\*/d' "$root$INCLUDEDIR/$1.h" | grep -o "$1_[a-z0-9_]*(" | tr -d '(' | sort -u >declared
    shift
    $NM "$@" | awk 'NF == 3 && $3 !~ /^_/ { print $3 }' | sort -u >exported
    if [ ! -s declared ] || ! diff declared exported; then
        fail "nm $*: not the header's functions"
    fi
}

try_dates() {
    ./example 'abt. 27.11.1757' 'entre 3 janvier 1850 et mars 1851' >out
    diff - out <<'END'
7.0: ABT 27 NOV 1757
edtf: 1757-11-27~
on: about gregorian year 1757, month 11, day 27
years only: ABT 1757
7.0: BET 3 JAN 1850 AND MAR 1851
edtf: [1850-01-03..1851-03-31]
between: gregorian year 1850, month 1, day 3
and: gregorian year 1851, month 3, day 0
years only: BET 1850 AND 1851
END
}

try_convert() {
    ./example "$SRCDIR/examples/messy.ged" >out 2>doubts
    cmp out messy-7.ged
    grep -q '^line 33: INDI.BIRT.DATE: ' doubts || fail "3/8/1782 is not listed for review"
}

# Usage: check_library NAME EXAMPLE
check_library() {
    source=$SRCDIR/examples/$2.c
    flags="$CFLAGS -Wall -Wextra -Werror $($PKG_CONFIG --cflags "$1") $LDFLAGS"
    libs=$($PKG_CONFIG --libs "$1")
    [ -f "$lib/lib$1.so" ] || libs=$($PKG_CONFIG --static --libs "$1")

    echo "$2.c as C"
    $CC $flags -std=c99 -pedantic -o example "$source" $libs
    "try_$2"
    if echo '#include <cstdio>' | $CC -x c++ -fsyntax-only - 2>/dev/null; then
        echo "$2.c as C++"
        # Compiled without a sanitizer, whose checks of C++ would need that language's runtime.
        $CC $($PKG_CONFIG --cflags "$1") -Wall -Wextra -Werror -x c++ -std=c++11 -pedantic -fno-exceptions \
            -c -o example.o "$source"
        $CC $flags -o example example.o $libs
        "try_$2"
    fi
    [ ! -f "$lib/lib$1.so" ] || check_exports "$1" -D --defined-only "$lib/lib$1.so"

    [ -f "$lib/lib$1.a" ] || return 0
    echo "$2.c with the static library"
    rm -f "$lib/lib$1".so* "$lib/lib$1".*dylib
    $CC $flags -o example "$source" $($PKG_CONFIG --static --libs "$1")
    "try_$2"
    [ "$PRELINK" = no ] || check_exports "$1" -g --defined-only "$lib/lib$1.a"
}

$MAKE -s install DESTDIR="$root" >"$work/install.log" 2>&1 || fail "make install: $(cat "$work/install.log")"
$MAKE -s uninstall DESTDIR="$root" >/dev/null
[ -z "$(find "$root" ! -type d)" ] || fail "make uninstall left $(find "$root" ! -type d)"
$MAKE -s install DESTDIR="$root" >/dev/null 2>&1

cd "$work"
"$root$BINDIR/gedmend" convert -q "$SRCDIR/examples/messy.ged" -o messy-7.ged
"$root$BINDIR/gedmend" check messy-7.ged
"$root$BINDIR/gedmend" convert -q --rules old-style "$SRCDIR/examples/messy.ged" -o old-style.ged
for file in "$SRCDIR"/docs/*.[15] "$SRCDIR"/rules/*.yaml "$SRCDIR"/data/*.json; do
    [ -n "$(find "$root" -name "${file##*/}")" ] || fail "${file##*/} is not installed"
done

check_library geddate dates
check_library gedmend convert
