#!/bin/sh
# shellcheck source=tests/experiments/support.sh
. tests/experiments/support.sh

CASES=$ROOT/tests/data/cases
INPUTS=$ROOT/tests/data/inputs

expect_verdict() {
    grep -Eq "^$1 +$2" out || die "$1 is not $2: $(cat out)"
}

passes_a_good_network() {
    expect_exit 0 polyflow check "$CASES/machines.pmf" --audit --engine both
    expect_line out "$CASES/machines.pmf: ok, value 7.5"
    for check in engine feasible value cut bound searches audit; do expect_verdict $check pass; done
    expect_verdict integral na
    expect_text out lemma-11.4
}

gives_each_input_its_outcome() {
    tail -n +2 "$INPUTS/EXPECTED.tsv" >table
    expect_exit 2 polyflow check "$INPUTS"/*.max "$INPUTS"/*.pmf
    while read -r file value _; do
        case $value in
        reject) expect_text err "$INPUTS/$file:" ;;
        */*) expect_text out "$INPUTS/$file: ok, value " ;;
        *) expect_line out "$INPUTS/$file: ok, value $value" ;;
        esac
    done <table
}

says_when_the_lp_is_approximate_or_absent() {
    printf 'p max 2 1\nn 1 s\nn 2 t\na 1 2 %s\n' 123456789012345678901234567890123456789 >long.max
    expect_exit 0 polyflow check long.max
    expect_verdict cut pass
    expect_verdict value pass
    expect_verdict integral "pass .*so is the LP's optimum"
    expect_exit 3 faulty lp-rounded check long.max
    expect_verdict value 'undecided .*approximate'
    expect_exit 1 faulty lp-beaten check long.max
    expect_verdict value fail
    expect_exit 1 faulty lp-half check long.max
    expect_verdict integral fail
    expect_exit 0 polyflow check - --lp none <long.max
    expect_verdict value 'na +the LP was not run'
}

catches_each_fault() {
    while read -r fault code status options; do
        # shellcheck disable=SC2086 # several options, or none
        expect_exit "$code" faulty "$fault" check "$CASES/laminar-rich.pmf" $options
        expect_text out ": $status"
    done <<TABLE
engine-flow 1 feasible-failed
engine-cut 1 cut-failed
engine-count 1 bound-failed
engine-trace 1 searches-failed --engine both
engine-trace 1 audit-failed --audit
engine-bug 1 engine-failed
engine-error 3 engine-undecided
lp-value 1 value-failed
lp-error 3 value-undecided
none 3 engine-undecided --rule depth --augmentation-limit 1
TABLE
}

a_failed_check_outranks_a_bad_file() {
    expect_exit 1 faulty lp-value check missing.pmf "$CASES/machines.pmf"
    expect_text err missing.pmf
    expect_exit 2 polyflow check "$CASES/machines.pmf" --lp fast
    expect_text err 'must be one of'
}

shows_progress_only_on_a_terminal() {
    cp "$CASES/machines.pmf" net.pmf
    expect_exit 0 faulty lp-slow check net.pmf
    [ ! -s err ] || die "progress went to a file: $(cat err)"
    FAULT=lp-slow script -qec "'$FAULTY' check net.pmf >verdicts" screen >shown </dev/null
    expect_text shown 'solving the LP'
    cmp out verdicts || die "the progress changed the output"
}

gives_the_interval_of_a_repaired_network() {
    sed 's/table/table tolerance 1e-15/' "$ROOT/tests/data/faults/two-coins.pmf" >net.pmf
    expect_exit 0 polyflow check net.pmf
    expect_text out 'the true value is in ['
    expect_exit 1 faulty lp-value check net.pmf
    expect_text out "these numbers are the repaired network's"
    polyflow solve net.pmf | grep '^[sf]' >uncut
    expect_exit 0 polyflow verify net.pmf uncut
    expect_text out 'the true value is in ['
}

names_the_main_counts_of_each_algorithm() {
    polyflow gen sparse >network
    paths='augmentations [0-9]*, phases [0-9]*' pushes='pushes [0-9]*, relabellings [0-9]*'
    for pair in "paths:$paths" "push:$pushes" "auto:$paths, $pushes"; do
        expect_exit 0 polyflow check network --algorithm "${pair%:*}"
        grep -q "^ *engine  *pass  *${pair#*:}\$" out || die "$(cat out)"
    done
}

run_tests names_the_main_counts_of_each_algorithm \
    shows_progress_only_on_a_terminal gives_the_interval_of_a_repaired_network \
    passes_a_good_network gives_each_input_its_outcome \
    says_when_the_lp_is_approximate_or_absent catches_each_fault a_failed_check_outranks_a_bad_file
