#!/bin/sh
# usage: apply.sh PATCH OUTPUT
# Writes the patched copy of the one source that PATCH names. The source itself is left alone.
set -eu

source=$(sed -n 's|^+++ b/||p' "$1")
patch --silent --force --fuzz=0 --reject-file=- --output="$2" "$source" "$1" >&2 || {
    echo "$1 no longer applies to $source" >&2
    exit 1
}
