#!/bin/sh
# Configures a build folder, unless it already has these options.
# Usage: configure-in.sh FOLDER [CONFIGURE-OPTION]...
set -eu

source=$(cd "$(dirname "$0")/.." && pwd)
mkdir -p "$1"
cd "$1"
shift

wanted="$source $(cksum <"$source/configure") $*"
if [ -f Makefile ] && [ -f config.options ] && [ "$(cat config.options)" = "$wanted" ]; then
    exit 0
fi
rm -f config.options
"$source/configure" --quiet "$@"
# Objects that were compiled under other options look up to date to make.
"${MAKE:-make}" -s mostlyclean >/dev/null
printf '%s\n' "$wanted" >config.options
