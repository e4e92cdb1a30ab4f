#!/bin/sh
# The formats that release 1.1 added must keep their meaning. Never rewrite these samples.
. tests/support/harness.sh

STORED=$ROOT/tests/data/compat/1.1

# same_columns STORED NEW: later releases may add columns. A program's checksum is left out, since
# it may cover the machine's shell.
same_columns() {
    columns=$(head -n 1 "$STORED/$1" | tr , '\n' | wc -l)
    sed 's/,x[0-9a-f]\{16\}/,/g' "$STORED/$1" >wanted
    cut -d , -f "1-$columns" "$2" | sed 's/,x[0-9a-f]\{16\}/,/g' | diff wanted -
}

# same_tables STUDY
same_tables() {
    same_columns "$1-augmentations.csv" "$1/augmentations.csv"
    same_columns "$1-summary.csv" "$1/summary.csv"
}

# Another cheapest flow or proof would be as right, so only the answers are compared.
networks_give_their_answers_and_solutions_verify() {
    for network in "$STORED"/*.pmf "$STORED"/*.min; do
        polyflow solve "$network" | grep '^[sv] ' >answer
        grep '^[sv] ' "${network%.*}.sol" | diff - answer
        expect_exit 0 polyflow verify "$network" "${network%.*}.sol" --lp auto
    done
}

json_keeps_its_keys() {
    polyflow solve "$STORED/terminals.pmf" --json >json
    grep -o '"[a-z_]*":' "$STORED/terminals.json" | while read -r key; do expect_text json "$key"; done
    expect_text json '"cost": "16"'
}

weights_and_their_answers_are_read() {
    expect_exit 0 polyflow intersect "$STORED/weighted.poly" --largest
    expect_text out 'has weight -6 and size 3'
    expect_exit 0 polyflow intersect "$STORED/weighted.poly" --largest --verify "$STORED/heaviest-largest.csv"
    expect_text out 'has weight -6 and size 3'
    expect_exit 0 polyflow intersect "$STORED/weighted.poly" --weights "$STORED/weights.csv" \
        --verify "$STORED/heaviest.csv"
    expect_text out 'has weight 8 and size 2'
}

plans_give_their_results() {
    for study in costs programs; do
        expect_exit 0 polyflow experiment "$STORED/$study.plan" --out $study
        same_tables $study
    done
    expect_exit 0 polyflow experiment --replay "$(sed -n 9p "$STORED/costs-augmentations.csv")"
}

shards_merge() {
    for study in costs programs; do
        expect_exit 0 polyflow merge "$STORED/$study-1-of-2.shard" "$STORED/$study-2-of-2.shard" --out $study
        same_tables $study
    done
}

run_tests networks_give_their_answers_and_solutions_verify json_keeps_its_keys \
    weights_and_their_answers_are_read plans_give_their_results shards_merge
