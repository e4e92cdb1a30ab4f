#!/bin/sh
# shellcheck source=tests/support/harness.sh
. tests/support/harness.sh

FAULTY=$BUILD/tests/experiments/faulty-polyflow

make_input() {
    polyflow gen mixed --arcs 24 --seed 1 >big.pmf
    mkdir temporary
    export TMPDIR="$PWD/temporary"
}

expect_arcs() {
    [ "$(grep -c '^a ' "$1")" -eq "$2" ] || die "not $2 arcs: $(cat "$1")"
}

expect_no_litter() {
    [ -z "$(ls -A temporary)" ] || die "left behind: $(ls -AR temporary)"
}

a_failed_check_is_shrunk() {
    make_input
    export FAULT=lp-value FAULT_ARCS=3
    for check in value any; do
        expect_exit 0 "$FAULTY" shrink big.pmf --check "$check"
        expect_arcs out 3
        expect_text err 'arcs 24 -> 3'
    done
    mv out small.pmf
    expect_exit 1 "$FAULTY" check small.pmf
    expect_exit 2 "$FAULTY" shrink big.pmf --check cut
    expect_text err "the check 'cut' does not fail"
}

the_rule_reaches_the_check() {
    make_input
    export FAULT=engine-cut FAULT_RULE=queue
    expect_exit 2 "$FAULTY" shrink big.pmf --check cut
    expect_exit 0 "$FAULTY" shrink big.pmf --check cut --rule queue
}

# shellcheck disable=SC2016 # the inner shell expands these
the_command_gets_the_network_in_three_ways() {
    make_input
    for script in '[ "$(grep -c "^a " {})" -lt 2 ]' '[ "$(grep -c "^a " "$0")" -lt 2 ]' \
        'touch "$0.litter"; echo noise; [ "$(grep -c "^a ")" -lt 2 ]'; do
        expect_exit 0 polyflow shrink - -- sh -c "$script" <big.pmf
        expect_arcs out 2
        polyflow solve out >solution
    done
    expect_no_litter
}

one_exit_code_can_be_singled_out() {
    make_input
    script='grep -q "^a " {} || exit 1; kill -TERM $$'
    expect_exit 0 polyflow shrink big.pmf -- sh -c "$script"
    expect_arcs out 0
    expect_exit 0 polyflow shrink big.pmf --exit 143 --out small.pmf -- sh -c "$script"
    expect_arcs small.pmf 1
    [ ! -s out ]
}

a_limit_leaves_the_best_so_far() {
    make_input
    expect_exit 3 polyflow shrink big.pmf --trials 3 -- sh -c '! grep -q "^a " {}'
    expect_arcs out 12
    expect_text err 'stopped by --trials'
}

# The command itself asks polyflow to stop, once it sees 6 arcs.
# shellcheck disable=SC2016
a_signal_leaves_the_best_so_far() {
    make_input
    expect_exit 3 polyflow shrink big.pmf -- sh -c \
        'case $(grep -c "^a " {}) in 0) exit 0 ;; 6) kill -TERM $PPID; sleep 60 ;; esac; exit 1'
    expect_arcs out 12
    expect_text err 'interrupted'
    expect_no_litter
}

a_slow_run_is_not_a_failure() {
    make_input
    expect_exit 3 polyflow shrink big.pmf --timeout 1 -- sh -c 'sleep 60; exit 1'
    expect_text err 'ran past --timeout'
}

mistakes_are_explained() {
    make_input
    expect_exit 2 polyflow shrink big.pmf -- true
    expect_text err 'nothing to shrink: the command exits with 0'
    expect_exit 2 polyflow shrink big.pmf -- ./missing
    expect_text err 'cannot run ./missing'
    expect_exit 2 polyflow shrink big.pmf --check any
    expect_text err 'no check fails'
    expect_exit 2 polyflow shrink big.pmf
    expect_exit 2 polyflow shrink big.pmf --check cut -- false
    expect_exit 2 polyflow shrink big.pmf --check cut --exit 1
    expect_text err '--exit does not go with --check'
    expect_exit 3 polyflow shrink big.pmf --out missing/small.pmf -- false
    expect_no_litter
}

run_tests a_failed_check_is_shrunk the_rule_reaches_the_check \
    the_command_gets_the_network_in_three_ways one_exit_code_can_be_singled_out \
    a_limit_leaves_the_best_so_far a_signal_leaves_the_best_so_far a_slow_run_is_not_a_failure \
    mistakes_are_explained
