#!/bin/sh
# shellcheck source=tests/experiments/support.sh
. tests/experiments/support.sh

STORED=$ROOT/tests/data/experiments

writes_every_file_and_the_same_bytes_again() {
    write_plan figures.plan 'sizes 16 32 64' 'rules lex depth' 'family sparse zadeh'
    mkdir -p r/records
    printf 'arcs,augmentations,phases,best_random,best_classical\n8,9,2,4,3\n16,40,5,9,12\n' \
        >r/records/records.csv
    echo mine >r/bench.csv
    cp -R r again
    expect_exit 0 polyflow experiment figures.plan --out r
    [ ! -s err ] || die "$(cat err)"
    expect_text out 'PASS: all 12 rows (6 instances) are ok.'
    for figure in augmentations share phases rules records; do
        expect_text r/README.md "(figures/$figure.svg)"
        expect_text r/figures/$figure.svg '</svg>'
        expect_text r/figures/$figure.pdf '%%EOF'
    done
    expect_text r/figures/records.gp '16 40 9 12'
    for fact in commit compiler GLPK CPU plan work; do expect_text r/provenance.txt "$fact: "; done
    expect_line r/.gitignore /timings.csv
    expect_line r/bench.csv mine

    # An image is kept as long as its script is the same, whatever gnuplot would draw now.
    mkdir again/figures
    cp r/figures/*.svg r/figures/*.pdf again/figures
    skip_drawing
    expect_exit 0 polyflow experiment figures.plan --out again --jobs 1
    expect_same_results r again
}

every_column_and_macro_is_documented() {
    skip_drawing
    small_plan
    expect_exit 0 polyflow experiment small.plan --out r
    for name in $(head -qn 1 r/*.csv | tr , ' ') $(grep -o 'polyflow[A-Z][A-Za-z]*' r/macros.tex); do
        grep -qE "[\`\\]$name\`" "$ROOT/docs/experiments.md" || die "docs/experiments.md lacks $name"
    done
    for file in r/*.csv; do
        [ "$(awk -F , '{ print NF }' "$file" | sort -u | wc -l)" -eq 1 ] || die "$file is ragged"
    done
}

results_are_written_without_gnuplot() {
    small_plan
    expect_exit 0 env PATH=/nowhere "$POLYFLOW" experiment small.plan --out r
    expect_text err 'cannot run gnuplot'
    expect_text r/figures/augmentations.gp 'plot'
    ! grep svg r/README.md || die 'the README shows a figure that is not there'
}

a_stored_plan_and_shard_give_the_stored_rows() {
    skip_drawing
    expect_exit 0 polyflow merge "$STORED/1-of-1.shard" --plan "$STORED/sample.plan" --out merged
    cut -d , -f 1-27 merged/augmentations.csv | cmp - "$STORED/augmentations.csv"
    expect_exit 0 polyflow experiment "$STORED/sample.plan" --out r
    cut -d , -f 1-23 "$STORED/augmentations.csv" >expected
    cut -d , -f 1-23 r/augmentations.csv | cmp - expected
    expect_cells r/augmentations.csv lp_value "$(cells r/augmentations.csv value | cut -d ' ' -f 1-5) not-run"
}

every_row_replays_from_its_columns() {
    skip_drawing
    expect_exit 0 polyflow experiment "$STORED/sample.plan" --out r
    tail -n +2 r/augmentations.csv >rows
    while read -r row; do
        expect_exit 0 polyflow experiment "$STORED/sample.plan" --replay "$row"
        expect_line out "$row"
    done <rows
    expect_exit 1 polyflow experiment --replay "$(head -n 1 rows | sed 's/,lex,/,lex,9/')"
    expect_text err "nodes was '9"
    expect_exit 0 polyflow experiment --replay grid,16,1,queue
    expect_exit 2 polyflow experiment --replay grid,16
}

a_dry_run_lists_the_work_and_writes_nothing() {
    small_plan
    expect_exit 0 polyflow experiment small.plan --dry-run --out r
    expect_line out 'sparse, size 48, seeds 1..3, rules lex queue, settings default: 6 rows'
    expect_line out '6 instances, 12 rows'
    [ ! -e r ]
}

bad_work_is_refused_before_it_starts() {
    write_plan twice.plan 'sizes 8' 'seeds 1..5' 'family grid' 'seeds 5..9' 'family dense grid'
    expect_exit 2 polyflow experiment twice.plan --out r
    expect_text err 'twice.plan:6: line 4 also runs grid at size 8 with seed 5 and rule lex'
    write_plan none.plan 'files *.pmf'
    expect_exit 2 polyflow experiment none.plan --out r
    expect_text err "none.plan:2: no file matches '*.pmf'"
    small_plan
    echo mine >README.md
    expect_exit 2 polyflow experiment small.plan --out .
    expect_line README.md mine
    expect_exit 3 polyflow experiment small.plan --out README.md/r
    expect_exit 2 polyflow experiment small.plan
    [ ! -e r ]
}

a_value_that_is_only_an_interval_enters_no_table() {
    skip_drawing
    sed 's/table/table tolerance 1e-15/' "$ROOT/tests/data/faults/two-coins.pmf" >coins.pmf
    write_plan coins.plan 'files coins.pmf'
    expect_exit 3 polyflow experiment coins.plan --out r
    expect_text err 'only an interval'
    expect_cells r/augmentations.csv status bad-network
}

names_stay_text() {
    skip_drawing
    # shellcheck disable=SC2016
    name='=1+1,"a";`touch pwned`$(touch pwned)%\input{x}[*]'
    mkdir -- "$name"
    cp "$ROOT/tests/data/cases/machines.pmf" "$name/$name.pmf"
    cp "$ROOT/tests/data/cases/machines.pmf" "$name/-two
lines.pmf"
    write_plan "$name/$name.plan" 'files *.pmf as own'
    expect_exit 0 make -s -C "$ROOT" -o "$POLYFLOW" experiments BUILD="$BUILD" \
        PLAN="$PWD/$name/$name" OUT="$PWD/$name/\$(shell touch $PWD/pwned)"
    r="$name/\$(shell touch $PWD/pwned)"
    escaped='~3D1~2B1~2C~22a~22~3B~60touch~20pwned~60~24~28touch~20pwned~29~25~5Cinput~7Bx~7D~5B~2A~5D'
    expect_cells "$r/augmentations.csv" file "./-two~0Alines.pmf ./$escaped.pmf"
    expect_cells "$r/augmentations.csv" family 'files:own files:own'
    expect_text "$r/README.md" "plan \`$escaped\`"
    if [ -e pwned ] || [ -e "$ROOT/pwned" ]; then die 'a name was run'; fi
    ! grep -F -e '\input' -e 'touch pwned' "$r"/*.tex "$r"/figures/*.gp || die 'a name got through'
}

only_the_default_plan_goes_to_results() {
    mkdir plans
    touch plans/default.plan plans/quick.plan plans/costs.plan mine.plan
    for pair in :results quick:results/quick costs:results/costs mine:results/other/mine; do
        EXPERIMENT_PLAN=${pair%:*} sh "$ROOT/scripts/run-plan.sh" echo >out
        expect_text out "--out ${pair#*:} --"
    done
}

run_tests writes_every_file_and_the_same_bytes_again every_column_and_macro_is_documented \
    results_are_written_without_gnuplot a_stored_plan_and_shard_give_the_stored_rows \
    every_row_replays_from_its_columns a_dry_run_lists_the_work_and_writes_nothing \
    a_value_that_is_only_an_interval_enters_no_table \
    bad_work_is_refused_before_it_starts names_stay_text only_the_default_plan_goes_to_results
