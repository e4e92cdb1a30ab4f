#!/bin/sh
# Allocations of every command fail in turn: once, and from then on. With EVERY_ALLOCATION set that
# is each of them, and otherwise a spread that thins out.
. tests/faults/runs.sh

# A run under the sanitizers takes ten times as long.
case ${CFLAGS:-} in *sanitize*) GROWTH=7 ;; *) GROWTH=2 ;; esac

# A worker without memory is not the end of an experiment: its row says so, and all rows are there.
has_a_row_without_memory() {
    rows=results/augmentations.csv
    [ "$code" -eq 3 ] && grep -qs ',memory-limit,' "faulty/$rows" &&
        [ "$(wc -l <"faulty/$rows")" -eq "$(wc -l <"clean/$rows")" ]
}

judge() {
    ! has_a_row_without_memory || return 0
    case $code in
    0) cmp -s clean.out out || die "$1: other output, and exit 0: $(diff clean.out out)" ;;
    3) grep -qi memory err out || die "$1: no word of memory: $(cat err)" ;;
    *) die "$1: exit $code: $(cat out err)" ;;
    esac
    expect_no_partial_file "$1"
    [ "$code" -ne 0 ] || [ ! -s differences ] || die "$1: exit 0, but $(cat differences)"
}

# sweep NAME LASTS
sweep() {
    allocation=1 refusals=0
    [ -z "$2" ] || [ -n "${EVERY_ALLOCATION:-}" ] || allocation=2 # so that the two spreads differ
    while :; do
        rm -f mark
        run_in faulty "$1" FAULT_AT="$allocation" FAULT_LASTS="$2" FAULT_MARK="$PWD/mark" \
            >out 2>err
        judge "$1, allocation $allocation${2:+ and all later}"
        [ -e mark ] || break
        [ "$code" -eq 0 ] || refusals=$((refusals + 1))
        [ -n "${EVERY_ALLOCATION:-}" ] || allocation=$((allocation * GROWTH))
        allocation=$((allocation + 1))
    done
    [ "$refusals" -gt 0 ] || die "$1: no failure was injected"
    [ -z "${EVERY_ALLOCATION:-}" ] || echo "$1: $((allocation - 1)) allocations, $refusals refusals"
}

fail_allocations() {
    make_inputs "$1"
    run_in clean "$1" >clean.out 2>err
    [ "$code" -eq 0 ] || die "$1: exit $code: $(cat err)"
    sweep "$1" ''
    sweep "$1" y
}

run_tests_for_commands fail_allocations
