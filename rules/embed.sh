#!/bin/sh
# Prints each policy file given as a row of lib/gedmend/policy/builtin.c: its name, then its bytes.
set -eu

for file; do
    bytes=$(od -An -v -tu1 "$file")
    printf '{"%s", (const unsigned char[]){\n' "$(basename "$file" .yaml)"
    printf '%s\n' "$bytes" | sed 's/[0-9][0-9]*/&,/g'
    printf '0}},\n'
done
