# shellcheck shell=sh
# Sourced by the fault tests: a small run of every command. Each runs in an empty folder, with its
# inputs in the folder above.
#
# What each fault must end with:
#   a failed allocation     exit code 3 and a message, or else the unchanged result; no leak
#   a full disk, a closed pipe   exit code 3 and the system's reason
#   a fatal error in GLPK   undecided, with GLPK's message
# Any file that a faulty run leaves equals that of a clean run, but for an experiment's rows with the
# status memory-limit. Two things are excused: GLPK leaks when an error ends its exact simplex
# (leaks.txt), and GMP cannot be told that an allocation failed, so the command then exits at once.
. tests/support/harness.sh

FAULTY=$BUILD/tests/faults/polyflow
COMMANDS='solve lp verify check gen shrink intersect partition schedule experiment merge hunt'
COMMANDS="$COMMANDS solve_costs verify_costs check_costs intersect_weights"

# An error of a sanitizer must not look like a failed check.
export ASAN_OPTIONS="exitcode=99:${ASAN_OPTIONS:-}" UBSAN_OPTIONS="exitcode=99:${UBSAN_OPTIONS:-}"
export LSAN_OPTIONS="suppressions=$ROOT/tests/faults/leaks.txt:print_suppressions=0"

# make_inputs NAME
make_inputs() {
    cp "$ROOT/tests/data/fuzz/network/seed.pmf" kinds.pmf
    gzip -c kinds.pmf >kinds.pmf.gz
    cp "$ROOT/tests/data/cases/machines.pmf" "$ROOT"/tests/data/compat/1.0/two.poly \
        "$ROOT"/tests/data/compat/1.0/graph.edges "$ROOT"/tests/data/compat/1.0/jobs.csv .
    cp "$ROOT"/tests/data/compat/1.1/terminals.* "$ROOT"/tests/data/compat/1.1/weight* .
    [ "$1" != verify ] || polyflow solve kinds.pmf --trace kinds.csv >kinds.sol
    printf 'plan 1\nsizes 4\nseeds 1..2\nlp none\nfamily classical\n' >tiny.plan
    [ "$1" != merge ] || "$FAULTY" experiment tiny.plan --shard 1/1 --out shard >/dev/null 2>&1
}

# run_command NAME [VARIABLE=VALUE...] PROGRAM
run_command() {
    run_name=$1
    shift
    set -- env "$@"
    case $run_name in
    solve) "$@" solve ../kinds.pmf.gz --trace trace.csv --dot flow.dot ;;
    lp) "$@" lp ../kinds.pmf --write program.lp ;;
    verify) "$@" verify ../kinds.pmf ../kinds.sol --trace ../kinds.csv ;;
    check) "$@" check ../machines.pmf --audit ;;
    gen) "$@" gen mixed --arcs 12 ;;
    shrink) "$@" shrink ../machines.pmf -- /bin/false ;;
    intersect) "$@" intersect ../two.poly --network network.pmf ;;
    partition) "$@" partition ../graph.edges --network network.pmf ;;
    schedule) "$@" schedule ../jobs.csv --speeds 2,2 --gantt chart.svg --network network.pmf ;;
    solve_costs) "$@" solve ../terminals.pmf ;;
    verify_costs) "$@" verify ../terminals.pmf ../terminals.sol ;;
    check_costs) "$@" check ../terminals.pmf ;;
    intersect_weights)
        "$@" intersect ../weighted.poly --weights ../weights.csv --largest --network network.pmf
        ;;
    experiment) "$@" experiment ../tiny.plan --out results --jobs 1 ;;
    merge) "$@" merge ../shard --out results ;;
    hunt)
        "$@" hunt --arcs 8 --evaluations 0 --draws 1 --families classical --jobs 1 --out hunt
        ;;
    esac
}

# run_in FOLDER NAME [VARIABLE=VALUE...]: sets `code`. Without a PATH, no time goes to gnuplot.
run_in() {
    rm -rf "$1"
    mkdir "$1"
    cd "$1" || exit
    shift
    run_command "$@" PATH=/nonexistent "$FAULTY" && code=0 || code=$?
    cd ..
}

# Every file in `faulty` is whole: it is the file in `clean`. Some differ from run to run, and a
# journal may end in a torn line, which resuming drops. A hunt saves a record that it cannot check.
expect_no_partial_file() {
    diff -rq -x .work -x timings.csv -x provenance.txt -x '*.rejected.pmf' \
        clean faulty >differences || true
    ! grep -v '^Only in clean' differences || die "$1: partial output"
}

# run_tests_for_commands FUNCTION [TEST...]: a test for each command, or for those in ONLY.
run_tests_for_commands() {
    for_each=$1
    shift
    for command in ${ONLY:-$COMMANDS}; do
        eval "in_$command() { $for_each $command; }"
        set -- "$@" "in_$command"
    done
    run_tests "$@"
}
