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
    expect_exit 0 polyflow verify net.pmf uncut
}

the_lp_is_asked_only_on_request() {
    printf 'p max 2 1\nn 1 s\nn 2 t\na 1 2 3\n' >net.max
    printf 's 3\nf 1 2 3\n' >full
    expect_exit 0 polyflow verify net.max full
    ! grep '^value' out || die 'the LP was run'
    expect_exit 0 polyflow verify net.max full --lp auto
    expect_text out 'value     pass'
    sed 's/3/2/' full >short
    expect_exit 1 polyflow verify net.max short --lp auto
    expect_text out 'value     fail'
    expect_exit 2 polyflow verify net.max full --lp simplex
}

a_flow_without_a_cut_is_decided() {
    faults=$ROOT/tests/data/faults
    expect_exit 0 polyflow verify "$faults/no-cut.max" "$faults/no-cut.sol"
    expect_text out 'cut       pass      the flow is maximal'
    printf 's 2.5\nf 1 2 2.5\n' >short
    expect_exit 1 polyflow verify "$faults/no-cut.max" short
    expect_text out 'not maximal: +1 is an augmenting path'
    for network in "$CASES"/*.pmf; do
        polyflow solve "$network" >solution
        for dropped in n x nx; do
            grep -v "^[$dropped]" solution >part
            expect_exit 0 polyflow verify "$network" part
        done
    done
}

large_functions_need_no_cut() {
    for family in star:kind=concave star:kind=laminar rainbow mixed; do
        polyflow gen $family --arcs 30000 >net.pmf
        polyflow solve net.pmf | grep '^[sf]' >uncut
        expect_exit 0 polyflow verify net.pmf uncut
    done
}

no_finite_flow_is_maximal_in_an_unbounded_network() {
    printf 'p pmf 3 2\nn 1 s\nn 3 t\na 1 2\na 2 3\n' >net.pmf
    printf 's 7\nf 1 2 7\nf 2 3 7\n' >solution
    expect_exit 1 polyflow verify net.pmf solution
    expect_text out '+1 +2 is an augmenting path'
}

a_source_without_arcs_has_the_zero_flow() {
    printf 'p max 1000000 1\nn 500 s\nn 3 t\na 2 3 4\n' >net.max
    for cut in '' 'n 500' 'n 500\nn 9'; do
        printf 's 0\nf 2 3 0\n%b\n' "$cut" >solution
        expect_exit 0 polyflow verify net.max solution
    done
}

other_programs_may_reorder_flows_and_omit_zeros() {
    printf 'p max 4 6\nn 1 s\nn 4 t\na 1 2 3\na 1 3 2\na 2 3 1\na 2 4 3\na 3 4 1\na 3 4 1\n' >net.max
    printf 'f 3 4 1\nf 2 4 3\nf 1 2 3\nf 3 4 1\nf 1 3 2\ns 5\n' >solution
    expect_exit 0 polyflow verify net.max solution
    expect_text err 'no f line for 1 of the 6 arcs'
    expect_text err 'parallel arcs'
    echo 's 0' >zero
    expect_exit 1 polyflow verify net.max zero
    expect_text out 'is an augmenting path'
    printf 's 4\nf 1 2 3\nf 1 3 1\nf 2 4 3\nf 3 4 1\n' >ambiguous
    expect_exit 2 polyflow verify net.max ambiguous
    expect_text err 'only some of the parallel arcs from 3 to 4'
    printf 's 5\nf 1 2 3\nf 1 3 2\n' >truncated
    expect_exit 2 polyflow verify net.max truncated
    expect_text err "2 f lines for the network's 6 arcs"
    printf 's 5\nf 1 2 3\nf 1 2 3\n' >repeated
    expect_exit 2 polyflow verify net.max repeated
    expect_text err 'repeated:3: more f lines than arcs from 1 to 2'
    echo 's 5' >value
    expect_exit 2 polyflow verify net.max value
    expect_text err 'a value alone proves nothing'
    printf 's bas 4 6 f f 5\n' >glpk
    expect_exit 2 polyflow verify net.max glpk
    expect_text err "GLPK's own format"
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

a_trace_may_claim_only_its_paths() {
    polyflow solve "$RICH" --rule random --trace made.csv >solution
    awk -F , -v OFS=, 'NR > 1 { $2 = 0 } 1' made.csv >trace.csv
    expect_exit 0 polyflow verify "$RICH" solution --trace trace.csv --rule shortest
    expect_text out 'bound     na'
    expect_exit 1 polyflow verify "$RICH" solution --trace trace.csv --rule random
    polyflow solve "$RICH" --rule depth --trace trace.csv >solution
    expect_exit 0 polyflow verify "$RICH" solution --trace trace.csv --rule any
    expect_exit 1 polyflow verify "$RICH" solution --trace trace.csv --rule shortest
    sed '$d' trace.csv >short.csv
    expect_exit 1 polyflow verify "$RICH" solution --trace short.csv --rule any
}

gen_names_its_format() {
    polyflow gen classical --dimacs >wanted
    polyflow gen classical --format dimacs | diff wanted -
    expect_text wanted 'p max'
    polyflow gen classical >wanted
    polyflow gen classical --format pmf | diff wanted -
    expect_exit 2 polyflow gen layered --format dimacs
    expect_text err 'has capacity functions'
    expect_exit 2 polyflow gen classical --format pmf --dimacs
    expect_exit 2 polyflow gen classical --format csv
    expect_text err 'pmf, dimacs'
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

run_tests the_lp_is_asked_only_on_request \
    every_stored_trace_passes a_fractional_solution_passes_and_a_wrong_one_fails \
    a_flow_without_a_cut_is_decided large_functions_need_no_cut \
    no_finite_flow_is_maximal_in_an_unbounded_network \
    a_source_without_arcs_has_the_zero_flow other_programs_may_reorder_flows_and_omit_zeros \
    a_trace_is_held_to_lex_unless_a_rule_is_named a_trace_may_begin_at_a_start_flow \
    a_trace_may_claim_only_its_paths gen_names_its_format \
    an_unbounded_network_passes a_large_audit_is_undecided bad_usage_prints_no_verdict
