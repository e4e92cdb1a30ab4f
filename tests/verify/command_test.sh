#!/bin/sh
# shellcheck source=tests/support/harness.sh
. tests/support/harness.sh

CASES=$ROOT/tests/data/cases
RICH=$CASES/mixed-rich.pmf

every_stored_trace_passes() {
    for network in "$CASES"/*.pmf; do
        polyflow solve "$network" >solution
        expect_exit 0 polyflow verify "$network" - --trace "${network%.pmf}.trace.csv" <solution
        expect_text out 'audit     pass'
    done
}

a_fractional_solution_passes_and_a_wrong_one_fails() {
    printf 'p pmf 2 2\nn 1 s\nn 2 t\na 1 2\na 1 2\nf 1 out graphic\ne 1 1 2\ne 2 1 2\n' >net.pmf
    printf 's 1\nf 1 2 1/3\nf 1 2 2/3\nn 1\nx 1 tail\nx 2 tail\n' >good
    expect_exit 0 polyflow verify net.pmf good
    expect_text out 'integral  na'
    sed 's|1/3|2/3|; s|^s 1|s 4/3|' good >bad
    expect_exit 1 polyflow verify net.pmf bad
    expect_text out 'arcs {1, 2} out of node 1 carry 4/3 > their capacity 1'
    grep -v '^[nx]' good >uncut
    expect_exit 1 polyflow verify net.pmf uncut
    expect_text out 'cut       fail'
}

a_trace_is_held_to_lex_unless_a_rule_is_named() {
    for rule in queue random depth shuffle; do
        polyflow solve "$RICH" --rule $rule --trace trace.csv >solution
        expect_exit 0 polyflow verify "$RICH" solution --trace trace.csv --rule $rule
        expect_exit 1 polyflow verify "$RICH" solution --trace trace.csv
    done
    expect_exit 1 polyflow verify "$RICH" solution --trace trace.csv --rule shuffle --seed 5
    expect_text out 'lexicographically smaller'
}

a_trace_may_begin_at_a_start_flow() {
    polyflow solve "$RICH" >start
    polyflow solve "$RICH" --start start --trace trace.csv >solution
    expect_exit 0 polyflow verify "$RICH" solution --trace trace.csv --start start
    expect_text out '(vacuous)'
    expect_exit 1 polyflow verify "$RICH" solution --trace trace.csv
}

an_unbounded_network_passes() {
    network=$ROOT/tests/data/inputs/unbounded.pmf
    polyflow solve "$network" --trace trace.csv >solution
    expect_exit 0 polyflow verify "$network" solution --trace trace.csv
}

a_large_audit_is_undecided() {
    polyflow gen classical --arcs 3000 --seed 1 >net.pmf
    polyflow solve net.pmf --trace trace.csv >solution
    expect_exit 3 polyflow verify net.pmf solution --trace trace.csv
    expect_text out 'bound     pass'
    expect_text out 'audit     undecided'
}

bad_usage_prints_no_verdict() {
    polyflow solve "$RICH" >solution
    expect_exit 2 polyflow verify "$RICH" solution --rule queue
    expect_text err 'needs --trace'
    expect_exit 2 polyflow verify - - </dev/null
    expect_text err 'standard input'
    expect_exit 2 polyflow verify "$RICH" solution --trace solution
    [ ! -s out ] || die "a verdict was printed: $(cat out)"
}

run_tests every_stored_trace_passes a_fractional_solution_passes_and_a_wrong_one_fails \
    a_trace_is_held_to_lex_unless_a_rule_is_named a_trace_may_begin_at_a_start_flow \
    an_unbounded_network_passes a_large_audit_is_undecided bad_usage_prints_no_verdict
