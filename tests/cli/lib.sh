# shellcheck shell=sh
# What the command-line tests share. Start a test with:
#
#     # shellcheck source=tests/cli/lib.sh
#     . "$SRCDIR/tests/cli/lib.sh"
#
# It then runs in an empty folder that is removed afterwards, and ends at its first failure.
set -eu
: "${GEDMEND:?the program to test}" "${SRCDIR:?the root of the sources}"
LC_ALL=C
export LC_ALL
unset NO_COLOR

scratch=$(mktemp -d)
trap 'cd / && chmod -R u+rwx "$scratch" && rm -rf "$scratch"' EXIT
trap 'exit 99' HUP INT TERM
mkdir "$scratch/work"
cd "$scratch/work"

# What the last `run` printed.
out=$scratch/stdout
err=$scratch/stderr
: >"$out"
: >"$err"
last=nothing

fail() {
    printf 'FAIL: %s\nafter: %s\n' "$*" "$last" >&2
    head -n 20 "$out" "$err" >&2
    exit 1
}

skip() {
    printf 'SKIP: %s\n' "$*" >&2
    exit 77
}

have() {
    command -v "$1" >/dev/null 2>&1
}

# expect STATUS COMMAND...: runs any command, into $out and $err.
expect() {
    wanted_status=$1
    shift
    last=$*
    got_status=0
    "$@" >"$out" 2>"$err" || got_status=$?
    [ "$got_status" = "$wanted_status" ] || fail "exit status $got_status, not $wanted_status"
}

# run STATUS ARGUMENT...: the same for gedmend.
run() {
    wanted_status=$1
    shift
    expect "$wanted_status" "$GEDMEND" "$@"
}

# has FILE TEXT, lacks FILE TEXT: TEXT is a fixed string within one line.
has() {
    grep -a -F -q -e "$2" "$1" || fail "$1 lacks: $2"
}

lacks() {
    [ -e "$1" ] || fail "$1 is missing"
    if grep -a -F -q -e "$2" "$1"; then fail "$1 has: $2"; fi
}

same() {
    cmp -s "$1" "$2" || fail "$1 and $2 differ"
}

empty() {
    [ ! -s "$1" ] || fail "$1 is not empty"
}

absent() {
    if [ -e "$1" ] || [ -L "$1" ]; then fail "$1 exists"; fi
}

# said TEXT: standard error was one line that holds TEXT.
said() {
    has "$err" "$1"
    [ "$(wc -l <"$err")" -eq 1 ] || fail "the message is not one line"
}

# refused TEXT ARGUMENT...: gedmend exits 2 with one line that holds TEXT, and prints nothing else.
refused() {
    wanted_text=$1
    shift
    run 2 "$@"
    said "$wanted_text"
    empty "$out"
}

# gedcom LINE...: prints a 5.5.1 file with these lines between its header and its trailer.
gedcom() {
    printf '%s\n' '0 HEAD' '1 SOUR TEST' '1 SUBM @U1@' '1 GEDC' '2 VERS 5.5.1' '2 FORM LINEAGE-LINKED' \
        '1 CHAR UTF-8' '0 @U1@ SUBM' '1 NAME Tester' "$@" '0 TRLR'
}

# people COUNT: prints a 5.5.1 file with that many people, each with a date to respell.
people() {
    gedcom '0 TRLR' | sed '/TRLR/d'
    awk -v count="$1" 'BEGIN {
        for (i = 1; i <= count; i++)
            printf "0 @I%d@ INDI\n1 NAME Ann /Number %d/\n1 BIRT\n2 DATE 3 march %d\n", i, i, 1800 + i % 200
        print "0 TRLR"
    }'
}

# only NAME...: the current folder holds just these, in sorted order, and no temporary file.
only() {
    found=$(find . ! -name . -prune | sed 's|^\./||' | sort | tr '\n' ' ')
    [ "$found" = "$* " ] || fail "the folder holds: $found"
}

# has_mode FILE OCTAL
has_mode() {
    [ -n "$(find "$1" -perm "$2")" ] || fail "the mode of $1 is not $2"
}

# run_python SCRIPT: runs a test of this folder, with the program on its PATH.
run_python() {
    have python3 || skip 'python3 is missing'
    PATH=$(dirname "$GEDMEND"):$PATH python3 -B "$SRCDIR/tests/cli/$1"
}
