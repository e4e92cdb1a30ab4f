#!/bin/sh
# The solve command, and what all commands share: options, help and exit codes.
. tests/support/harness.sh

CASES=$ROOT/tests/data/cases

prints_flow_cut_and_trace() {
    expect_exit 0 polyflow solve "$CASES/machines.pmf" --trace trace.csv
    [ ! -s err ]
    expect_line out 's 7.5'
    expect_line out 'f 4 5 0.5'
    expect_line out 'x 4 head'
    expect_line trace.csv 'augmentation,phase,length,delta,path'
    expect_line trace.csv '3,1,2,0.5,+3 +6'
}

reads_standard_input_and_gzip() {
    polyflow solve "$CASES/laminar-rich.pmf" >plain
    gzip -c "$CASES/laminar-rich.pmf" | polyflow solve - | cmp - plain
    echo 'p max 2 x' >bad
    expect_exit 2 polyflow solve - <bad
    expect_text err '<stdin>:1: '
}

prints_json() {
    expect_exit 0 polyflow solve --json "$CASES/machines.pmf"
    expect_line out '  "value": "7.5",'
    expect_line out '  "flow": ["5", "2", "0.5", "5", "2", "0.5", "0"],'
    expect_line out '  "augmentations": 3,'
    expect_exit 0 polyflow solve --json "$ROOT/tests/data/inputs/unbounded.pmf"
    expect_line out '  "unbounded_path": [3],'
}

goes_on_from_where_it_stopped() {
    network=$CASES/fractional-rich.pmf
    polyflow solve "$network" --trace whole.csv >whole
    expect_exit 0 polyflow solve "$network" --stop-after 20
    expect_text err 'may not be maximal'
    mv out part
    expect_exit 1 polyflow verify "$network" part
    expect_exit 0 polyflow solve "$network" --start part --trace rest.csv
    [ "$(grep -v '^c' out)" = "$(grep -v '^c' whole)" ]
    [ "$(tail -n +22 whole.csv | cut -d, -f3-)" = "$(tail -n +2 rest.csv | cut -d, -f3-)" ]
}

refuses_an_infeasible_start() {
    printf 's 6\nf 1 2 6\nf 1 3 0\nf 1 4 0\nf 2 5 6\nf 3 5 0\nf 4 5 0\nf 1 5 0\n' >start
    expect_exit 2 polyflow solve "$CASES/machines.pmf" --start start
    expect_text err 'start: not a feasible flow'
}

a_limit_is_undecided_and_keeps_the_old_trace() {
    echo old >trace.csv
    expect_exit 3 polyflow solve "$CASES/machines.pmf" --augmentation-limit 2 --trace trace.csv
    expect_text err 'limit of 2 augmentations'
    [ ! -s out ]
    expect_line trace.csv old
    [ "$(ls -A)" = "$(printf 'err\nout\ntrace.csv')" ]
}

writes_through_links_and_to_standard_output() {
    echo old >real.csv
    ln -s real.csv link.csv
    polyflow solve "$CASES/machines.pmf" --trace link.csv >solution
    [ -L link.csv ]
    ln -s /proc/self/fd/1 stdout
    polyflow solve "$CASES/machines.pmf" --trace stdout >both
    cat real.csv solution | cmp - both
}

every_algorithm_gives_the_same_value_and_cut() {
    polyflow gen mixed --arcs 60 >mixed.pmf
    polyflow solve mixed.pmf >default.sol
    polyflow solve mixed.pmf --algorithm paths | cmp - default.sol
    grep '^[snx]' default.sol >expected
    for algorithm in push auto; do
        polyflow solve mixed.pmf --algorithm $algorithm >$algorithm.sol
        grep '^[snx]' $algorithm.sol | cmp - expected
        expect_exit 0 polyflow verify mixed.pmf $algorithm.sol
        expect_exit 0 polyflow check mixed.pmf --algorithm $algorithm
    done
    grep -q '^c pushes=[1-9][0-9]* relabellings=[0-9]*$' push.sol
    grep -q '^c augmentations=.* pushes=' auto.sol
    expect_exit 0 polyflow solve mixed.pmf --algorithm push --json --dot drawing.dot --start push.sol
    expect_text out '"relabellings": '
    expect_text drawing.dot digraph
}

options_of_paths_are_refused_with_another_algorithm() {
    polyflow gen mixed --arcs 20 >mixed.pmf
    for words in 'solve --trace=trace.csv' 'solve --rule=lex' 'solve --stop-after=1' \
        'solve --seed=1' 'solve --engine=literal' 'solve --augmentation-limit=9' \
        'check --audit' 'check --rule=queue' 'check --engine=both'; do
        option=${words#* }
        for algorithm in push auto; do
            expect_exit 2 polyflow "${words% *}" "$option" mixed.pmf --algorithm $algorithm
            expect_text err "${option%=*} is about augmenting paths"
        done
    done
    [ ! -e trace.csv ]
}

every_command_has_help() {
    expect_exit 0 polyflow --help
    sed -n 's/^  \([a-z]*\)  .*/\1/p' out >commands
    [ "$(wc -l <commands)" -eq 12 ]
    while read -r command; do
        expect_exit 0 polyflow "$command" --help
        expect_text out "usage: polyflow $command"
        expect_exit 2 polyflow "$command" --no-such-option
        expect_text err "there is no option '--no-such-option'"
    done <commands
    expect_exit 0 polyflow --version
    expect_text out 'polyflow '
}

bad_usage_exits_with_2() {
    for words in '' frobnicate solve 'solve a b' 'solve a --trace' 'solve a --json=1' \
        'solve a --rule best' 'solve a --seed -1' 'solve missing.pmf' 'solve .'; do
        # shellcheck disable=SC2086 # several words
        expect_exit 2 polyflow $words
        [ -s err ]
        [ ! -s out ]
    done
}

a_function_of_rank_zero_lets_nothing_through() {
    for function in 'cardinality 0' 'concave 0 0\ne 1 1' 'laminar\ng 0 1' 'coverage\ng 0 1' \
        'table\ng 0 1' 'graphic 0\ne 1 1 2' 'linear 2 0\ne 1 1'; do
        for side in '1 out' '2 in'; do
            printf 'p pmf 2 1\nn 1 s\nn 2 t\na 1 2 5\nf %s %b\n' "$side" "$function" >zero.pmf
            for option in --engine=both --algorithm=push --algorithm=auto; do
                expect_exit 0 polyflow check zero.pmf $option
                expect_line out 'zero.pmf: ok, value 0'
            done
            sed 's/pmf/pmin/; s/^a 1 2 5/a 1 2 0 5 -1/' zero.pmf >costs.pmf
            expect_exit 0 polyflow check costs.pmf
            expect_line out 'costs.pmf: ok, cost 0'
        done
    done
}

run_tests a_function_of_rank_zero_lets_nothing_through \
    prints_flow_cut_and_trace reads_standard_input_and_gzip prints_json \
    goes_on_from_where_it_stopped refuses_an_infeasible_start \
    a_limit_is_undecided_and_keeps_the_old_trace writes_through_links_and_to_standard_output \
    every_algorithm_gives_the_same_value_and_cut \
    options_of_paths_are_refused_with_another_algorithm every_command_has_help bad_usage_exits_with_2
