#!/bin/sh
# Networks with costs, through the commands.
. tests/support/harness.sh

COSTS=$ROOT/tests/data/costs
EXAMPLE=$COSTS/example.pmf

every_file_has_its_cost() {
    expect_exit 0 sh "$ROOT/scripts/check-table.sh" "$POLYFLOW" "$COSTS/EXPECTED.tsv"
    cp "$EXAMPLE" .
    printf 'file\tcost\nexample.pmf\t-12\nexample.pmf\tinfeasible\n' >table
    expect_exit 1 sh "$ROOT/scripts/check-table.sh" "$POLYFLOW" table
    expect_text out '4 wrong'
}

solutions_verify_and_false_claims_do_not() {
    for network in "$COSTS"/*.pmf; do
        polyflow solve "$network" >solution
        expect_exit 0 polyflow verify "$network" solution
        sed 's/^s [-0-9][0-9./]*$/s 1000/' solution | grep -v '^[dyr] ' >wrong
        expect_exit 1 polyflow verify "$network" wrong
    done
}

verify_compares_any_flow_with_the_lp() {
    polyflow solve "$EXAMPLE" >solution
    expect_exit 0 polyflow verify "$EXAMPLE" solution --lp auto
    expect_text out "the answer equals the LP's, 12"
    printf 's 13\nf 1 2 3\nf 1 2 3\nf 1 2 1\n' >dearer
    expect_exit 1 polyflow verify "$EXAMPLE" dearer --lp rank
    expect_text out "the answer is 13, but the LP's is 12"
}

# expect_answer ARCS LINE...: solves a network from node 1 to node 3 in all three ways.
expect_answer() {
    printf 'p pmin 3 2\nn 1 s\nn 3 t\n%b\n' "$1" >network
    shift
    polyflow solve network >solution
    polyflow lp network >optimum
    for line in "$@"; do
        expect_line solution "$line"
        expect_line optimum "$line"
    done
    expect_exit 0 polyflow verify network solution
    expect_exit 0 polyflow check network
}

a_source_and_a_sink_give_the_cheapest_maximal_flow() {
    expect_answer 'a 1 2 0 5 1/2\na 2 3 1 inf 2\nf 3 in cardinality 3' 's 7.5' 'v 3'
    expect_line out 'network: ok, cost 7.5'
    expect_text out 'no flow has a value above 3'
    expect_answer 'a 1 3 0 1 1\na 3 1 4 9 1' 's 5' 'v -3'
    expect_answer 'a 1 2 0 1 0\na 2 3 2 5 0' 's infeasible'
    expect_answer 'a 1 3 0 2 0\na 2 2 0 inf -1' 's -inf' 'v 2'
    expect_answer 'a 1 2 0 inf 1\na 2 3 1 inf 1' 's no-maximum'
}

json_holds_the_answer_and_its_proof() {
    needs python:json
    for name in example unbounded infeasible-1; do
        polyflow solve --json "$COSTS/$name.pmf" >"$name"
    done
    printf 'p pmin 2 1\nn 1 s\nn 2 t\na 1 2 0 1/3 2\n' | polyflow solve --json - >maximal
    "$PYTHON" -c '
import json
a, b, c, d = (json.load(open(name)) for name in ("example", "unbounded", "infeasible-1", "maximal"))
assert a["cost"] == "12" and a["flow"] == ["4", "2", "1"] and a["prices"][0]["arc"] == 1
assert b["cost"] == "-inf" and sorted(b["unbounded_cycle"]) == [1, 2]
assert c["cost"] == "infeasible" and "flow" not in c
assert d["cost"] == "2/3" and d["value"] == "1/3" and d["cut_potentials"]'
}

other_programs_files_are_read() {
    printf 'Depots\r\nP MIN 2 1\r\na\t1 2 0 9 3\r\nn 1 4\r\nn 2 -4\r\ns 12\r\nf 1 2 4' |
        iconv -t UTF-16 | gzip >depots.min.gz
    expect_exit 0 polyflow solve depots.min.gz
    expect_line out 's 12'
    expect_text err "the line that starts with 'f' is skipped"
}

options_that_do_not_apply_are_refused() {
    for option in '--trace saved' '--dot saved' '--start saved' '--rule lex' '--algorithm push'; do
        # shellcheck disable=SC2086 # an option and its value
        expect_exit 2 polyflow solve "$EXAMPLE" $option
        expect_text err "has costs, and $option is only for"
    done
    [ ! -e saved ]
    expect_exit 2 polyflow check "$EXAMPLE" --audit
    polyflow solve "$EXAMPLE" --algorithm auto >solution
    expect_exit 2 polyflow verify "$EXAMPLE" solution --trace solution
    expect_text err 'has costs'
    expect_exit 0 polyflow check "$EXAMPLE" "$ROOT/examples/machines.pmf" --lp none
    expect_text out 'lp        na'
}

other_commands_refuse_costs() {
    expect_exit 2 polyflow shrink "$EXAMPLE" -- true
    expect_text err 'has costs'
    expect_exit 2 polyflow intersect "$EXAMPLE"
    expect_text err 'is not read as polymatroids'
}

the_written_program_has_the_same_optimum() {
    needs glpsol
    polyflow lp "$EXAMPLE" --write program.lp --write-only
    glpsol --lp program.lp -o report >log
    expect_text report '= 12 (MINimum)'
}

run_tests every_file_has_its_cost solutions_verify_and_false_claims_do_not \
    verify_compares_any_flow_with_the_lp \
    a_source_and_a_sink_give_the_cheapest_maximal_flow json_holds_the_answer_and_its_proof \
    other_programs_files_are_read options_that_do_not_apply_are_refused other_commands_refuse_costs \
    the_written_program_has_the_same_optimum
