#!/bin/sh
# usage: BUILD=DIR run-tests.sh TEST...
# Runs test programs and scripts on all cores, shows the output of those that fail, and counts.
set -eu

if [ "${1:-}" = --one ]; then
    log=$LOGS/$(echo "$2" | tr / _)
    case $2 in *.sh) runner='sh' ;; *) runner='env' ;; esac
    if $runner "$2" >"$log" 2>&1 </dev/null; then
        echo "ok    ${2#"${2%%tests/*}"}: $(tail -n 1 "$log")"
    else
        printf 'FAIL  %s\n%s\n' "$2" "$(cat "$log")"
        tail -n 1 "$log" | grep -Eq ' passed, [1-9][0-9]* failed' || echo '0 passed, 1 failed' >>"$log"
    fi
    exit 0
fi

[ $# -gt 0 ] || { echo 'no test was chosen' >&2; exit 1; }
LOGS=$(mktemp -d)
trap 'rm -rf "$LOGS"' EXIT
export LOGS POLYFLOW="$BUILD/polyflow"
unset MAKEFLAGS MFLAGS MAKELEVEL
printf '%s\n' "$@" | xargs -n 1 -P "$(nproc)" sh "$0" --one

# Each log ends with its own count; one that does not is a failure.
for log in "$LOGS"/*; do tail -n 1 "$log" | grep -a . || echo empty; done | awk '
    /^[0-9]+ passed, [0-9]+ failed/ { passed += $1; failed += $3; skipped += $5; next }
    { failed++ }
    END {
        printf "%d passed, %d failed, %d skipped\n", passed, failed, skipped
        exit failed > 0 || passed == 0
    }'
