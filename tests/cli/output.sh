#!/bin/sh
# An output replaces a file only when it is whole, and never replaces another file of the run.
# shellcheck source=tests/cli/lib.sh
. "$SRCDIR/tests/cli/lib.sh"

# Usage: limited BLOCKS ARGUMENT...
limited() (
    ulimit -f "$1"
    shift
    exec "$GEDMEND" "$@"
)

# Usage: onto FILE ARGUMENT...
onto() {
    file=$1
    shift
    "$GEDMEND" "$@" >>"$file"
}

people 20000 >in.ged
cp in.ged "$scratch/original"
run 0 convert in.ged -o "$scratch/wanted"

# ---- The same file under another name ----
ln in.ged hard.txt
ln -s in.ged soft.txt
echo 'target: 7.0' >base.txt
echo 'extends: base.txt' >policy.txt
ln -s new.txt dangling.txt
for name in in.ged ./in.ged ../work/in.ged hard.txt soft.txt; do
    refused 'the output is the same file as the input' convert in.ged -o "$name"
    refused 'the report is the same file as the input' convert in.ged -o out.ged --report "$name"
    refused 'the report is the same file as the input' convert in.ged --in-place --report "$name"
    refused 'the report is the same file as a file to check' check base.txt in.ged --report "$name"
done
refused 'same file as the input' convert -o hard.txt <in.ged
for name in policy.txt base.txt; do
    refused 'same file as a policy' convert in.ged --rules policy.txt -o "$name"
    refused 'same file as a policy' convert in.ged --rules policy.txt --report "$name"
done
refused 'the report is the same file as the output' convert in.ged -o new.txt --report ./new.txt
refused 'the report is the same file as the output' convert in.ged -o new.txt --report dangling.txt
refused 'the report is the same file as the output' convert in.ged --report -
expect 2 onto in.ged convert in.ged
said 'standard output: the output is the same file as the input'
expect 2 onto in.ged check in.ged
same in.ged "$scratch/original"
only base.txt dangling.txt hard.txt in.ged policy.txt soft.txt
rm ./*.txt

# ---- Errors leave the old files ----
echo old >out.ged
echo old >report.txt
expect 2 limited 64 convert in.ged -o out.ged
said 'out.ged: cannot write: File too large'
expect 2 limited 64 convert in.ged --dry-run --report report.txt
said 'report.txt: cannot write: File too large'
expect 2 limited 64 convert in.ged --in-place
expect 2 limited 8 convert in.ged -o out.gz
run 2 convert in.ged -o out.ged --report report.txt --set limits.input_size=500K --one-pass
refused 'nowhere/out.ged: cannot write: No such file' convert in.ged -o nowhere/out.ged --report report.txt
refused 'Is a directory' convert in.ged -o .
[ "$(cat out.ged report.txt)" = "$(printf 'old\nold')" ] || fail 'an old file was harmed'
same in.ged "$scratch/original"
only in.ged out.ged report.txt

# ---- Permissions and links ----
chmod 604 out.ged
run 0 convert in.ged -o out.ged
has_mode out.ged 604
umask 027
run 0 convert in.ged -o new.ged
has_mode new.ged 640
mkdir folder
ln -s target.ged folder/link.ged
ln -s folder/link.ged link.ged
for _ in dangling existing; do
    run 0 convert in.ged -o link.ged
    same folder/target.ged "$scratch/wanted"
    [ -L link.ged ] || fail 'the link was replaced'
done
ln -s loop.ged loop.ged
refused 'loop.ged: cannot write' convert in.ged -o loop.ged
long=$(printf '%0250d' 0).ged
run 0 convert in.ged -o "$long"
if [ "$(id -u)" = 0 ]; then
    chown 12345:54321 out.ged
    run 0 convert in.ged -o out.ged
    [ -n "$(find out.ged -user 12345 -group 54321)" ] || fail 'the owner was not kept'
else
    chmod 444 out.ged
    refused 'out.ged: cannot write: Permission denied' convert in.ged -o out.ged
    chmod 555 folder
    refused 'cannot create a file in its folder' convert in.ged -o link.ged
fi

# ---- Streams. The FIFO comes first, so that a program that replaces them never gets to /dev. ----
mkfifo fifo
cat fifo >from-fifo &
run 0 convert in.ged -o fifo
[ -p fifo ] || { kill $! && fail 'the FIFO was replaced'; }
wait $!
same from-fifo "$scratch/wanted"
run 0 convert in.ged -o /dev/null --report /dev/null
echo first >log
expect 0 onto log convert in.ged -o /dev/stdout
{ echo first && cat "$scratch/wanted"; } | same - log
if [ -c /dev/full ]; then
    refused 'No space left' convert in.ged -o /dev/full
    for arguments in 'convert in.ged' 'convert in.ged --strict' 'check --as 7.0 in.ged' rules --help; do
        # shellcheck disable=SC2086 # Several arguments.
        expect 2 onto /dev/full $arguments
        said 'standard output: cannot write: No space left'
    done
fi

# The copy of a piped input must not take the place of a closed standard output.
# shellcheck disable=SC2016 # For the inner shell.
expect 2 sh -c 'printf "0 HEAD\n0 TRLR\n" | "$GEDMEND" convert >&-'
said 'standard output: cannot write'
