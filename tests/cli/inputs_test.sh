#!/bin/sh
# Awkward and invalid files: each outcome, and the words of each message.
. tests/support/harness.sh

INPUTS=$ROOT/tests/data/inputs

every_file_has_its_outcome() {
    expect_exit 0 sh "$ROOT/scripts/check-table.sh" "$POLYFLOW" "$INPUTS/EXPECTED.tsv"
}

a_wrong_outcome_is_noticed() {
    cp "$INPUTS/dos.max" "$INPUTS/negative.max" .
    printf 'file\tvalue\ndos.max\t8\ndos.max\treject\nnegative.max\t0\n' >table
    expect_exit 1 sh "$ROOT/scripts/check-table.sh" "$POLYFLOW" table
    expect_text out '1 outcomes right, 8 wrong'
}

messages_name_the_cause() {
    while IFS='|' read -r file message; do
        polyflow solve "$INPUTS/$file" >out 2>err || true
        expect_text err "$file:$message"
    done <<'MESSAGES'
title-tabs-capitals.max|1: warning: 'Water...' is taken as a title
count-too-high.max|1: warning: the header declares 9 arcs, but the file has 6
stray-line.max|4: warning: the line that starts with 's' is skipped
cut-short.pmf|1: the header declares 3 arcs, but the file has 2
source-is-sink.max|3: node 1 is both the source and the sink
zero-based.max|2: there is no node 0: nodes count from 1
decimal-comma.max|4: the capacity '1,500' has a comma
negative.max|4: the capacity '-3' is negative
rising-increments.pmf|7: not submodular: the increments rise from 2 to 5; {1} and {2}
crossing-groups.pmf|9: the groups {1, 2} on line 8 and {2, 3} on line 9 cross
not-submodular.pmf|10: not submodular: {1} has rank 1 and {2} has rank 1, but their union {1, 2} has rank 3
not-monotone.pmf|10: not monotone: {2} has rank 3, but its superset {1, 2} has rank 2; 'table closure'
wrong-side.pmf|8: arc 1 does not enter node 1
governed-twice.pmf|9: arc 2 is governed twice, by the functions on line 7 and line 8
composite-field.pmf|7: 4 is not prime
MESSAGES
}

a_denominator_of_a_thousand_bits_is_exact() {
    awk 'BEGIN {
        print "p pmf 2 800\nn 1 s\nn 2 t"
        for (k = 1; k <= 800; k++) print "a 1 2 1/" k * (k + 1)
    }' >telescope.pmf
    polyflow solve telescope.pmf >solution
    expect_line solution 's 800/801'
    expect_exit 0 polyflow verify telescope.pmf solution
    expect_exit 0 polyflow check telescope.pmf
}

run_tests every_file_has_its_outcome a_wrong_outcome_is_noticed messages_name_the_cause \
    a_denominator_of_a_thousand_bits_is_exact
