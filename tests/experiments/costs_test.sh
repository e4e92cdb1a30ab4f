#!/bin/sh
# Plans and the soak on networks with costs.
# shellcheck source=tests/experiments/support.sh
. tests/experiments/support.sh

ROWS=r/augmentations.csv

write_cost_plan() {
    name=$1
    shift
    write_plan "$name" 'problem min-cost' "$@"
}

# Only the last 3 of the 6 rows have 30 arcs or more.
small_cost_plan() {
    write_cost_plan small.plan 'sizes 8 48' 'seeds 1..3' 'family transshipment'
}

# One file for each outcome, and one that differs from the first only in a cost.
write_networks() {
    printf '%s\n' 'p min 2 2' 'n 1 3' 'n 2 -3' 'a 1 2 0 2 1' 'a 1 2 0 2 -120' >a.min
    printf '%s\n' 'p pmin 2 2' 'n 1 3' 'n 2 -3' 'a 1 2 0 2 1' 'a 1 2 0 2 1/3' \
        'f 1 out cardinality 2' >b.min
    printf '%s\n' 'p pmin 2 2' 'n 1 s' 'n 2 t' 'a 1 2 0 5 1' 'a 2 2 0 inf -1' >c.min
    printf '%s\n' 'p pmin 2 1' 'n 1 s' 'n 2 t' 'a 1 2 0 inf 1' >d.min
    sed 's/-120/7/' a.min >e.min
}

every_proved_outcome_is_ok() {
    skip_drawing
    write_networks
    printf '%s\n' 'p min 2 2' 'n 2 -3' 'n 1 3' 'a 1 2 0 2 1' 'a 1 2 0 2 -120' >same-as-a.min
    write_cost_plan files.plan 'sizes 2' 'files *.min by size'
    expect_exit 0 polyflow experiment files.plan --out r
    expect_text out 'PASS: all 6 rows (5 instances) are ok.'
    expect_cells $ROWS outcome 'optimal infeasible unbounded no-maximum optimal optimal'
    expect_cells $ROWS lp_outcome "$(cells $ROWS outcome)"
    expect_cells $ROWS cost '-239    9 -239'
    expect_cells $ROWS lp_cost '-239    9 -239'
    expect_cells $ROWS value '  5   '
    expect_cells $ROWS cost_digits '3 1 1 1 1 3'
    expect_cells $ROWS check_proof 'pass pass pass pass pass pass'
    expect_cells $ROWS check_integral 'pass na pass pass pass pass'
    expect_text r/summary.csv 'files,2,cost-scaling,5,2,1,1,1,1,0,0,2.00,2.00,'
    expect_cells r/summary.csv mean "$(awk -F , '/,.\/[ae].min/ { sum += $14 }
        END { printf "%.2f", sum / 2 }' $ROWS)"
}

the_report_is_of_costs_alone() {
    skip_drawing
    small_plan
    expect_exit 0 polyflow experiment small.plan --out r
    [ -f r/figures/share.gp ]
    write_cost_plan costs.plan 'seeds 1..8' 'sizes 16 32 64' 'family sparse-costs' 'sizes 16' \
        'family sparse-costs:digits=30'
    expect_exit 0 polyflow experiment costs.plan --out r
    [ "$(echo r/figures/*.gp)" = 'r/figures/augmentations.gp r/figures/digits.gp' ]
    expect_text r/figures/digits.gp "title 'sparse-costs, size 16'"
    expect_text $ROWS ',infeasible,'
    expect_cells r/summary.csv fit_sizes '3 3 3 0'
    expect_line r/macros.tex '\newcommand{\polyflowLargestShare}{--}'
    if grep -l 'm^3\|,lex,\|bound,' out r/*.csv r/table.tex r/figures/*.gp; then
        die 'the bound for maximal flows is in the report'
    fi
    for name in $(head -qn 1 r/*.csv | tr , ' '); do
        expect_text "$ROOT/docs/experiments.md" "\`$name\`"
    done
    for file in r/*.csv; do
        [ "$(awk -F , '{ print NF }' "$file" | sort -u | wc -l)" -eq 1 ] || die "$file is ragged"
    done
}

gnuplot_draws_both_figures() {
    write_cost_plan costs.plan 'sizes 16 64' 'family layered-costs layered-costs:digits=9'
    expect_exit 0 polyflow experiment costs.plan --out r
    [ ! -s err ]
    expect_text r/figures/augmentations.svg 'layered-costs:digits=9'
    expect_text r/figures/digits.svg 'layered-costs, size 64'
}

shards_and_resumed_runs_give_the_same_results() {
    skip_drawing
    small_cost_plan
    expect_exit 0 polyflow experiment small.plan --out r
    for shard in 1 2; do
        expect_exit 0 polyflow experiment small.plan --out parts --shard $shard/2
    done
    expect_exit 0 polyflow merge parts --out merged
    expect_same_results r merged
    start_stalled resumed
    stop_stalled KILL
    expect_exit 0 "$FAULTY" experiment small.plan --out resumed
    expect_text err '3 of 6 rows are done already'
    expect_same_results r resumed
}

rows_replay_and_settings_apply() {
    skip_drawing
    write_networks
    write_cost_plan p.plan 'sizes 20' 'lp rank' 'exact never' 'family sparse-costs' 'lp none' \
        'files a.min'
    expect_exit 0 polyflow experiment p.plan --out r
    expect_cells $ROWS lp_formulation 'rank not-run'
    expect_cells $ROWS lp_precision 'exact not-run'
    expect_cells $ROWS check_lp 'pass na'
    sed 1d $ROWS | while read -r row; do
        expect_exit 0 polyflow experiment p.plan --replay "$row"
        expect_line out "$row"
        expect_line out "$(head -n 1 $ROWS)"
    done
    expect_exit 1 polyflow experiment p.plan --replay "$(sed -n '3s/-239/-238/p' $ROWS)"
    expect_text err "cost was '-238', and is now '-239'"
    expect_exit 0 polyflow experiment --replay transshipment,20,1,cost-scaling
    expect_exit 2 polyflow experiment --replay transshipment,20,1,lex
    expect_text err 'The rule in its rows is cost-scaling'
    expect_exit 2 polyflow experiment p.plan --replay "$(sed -n '3s/lp=none/audit=yes/p' $ROWS)"
    expect_text err 'only for rows without costs'
}

a_users_generator_runs() {
    skip_drawing
    cat >mine.sh <<'END'
printf '%s\n' 'p min 2 1' "n 1 $1" "n 2 -$1" "a 1 2 0 5 $2" | gzip
END
    write_cost_plan p.plan 'generator mine sh mine.sh {size} {seed}' 'sizes 4 6' 'seeds 3' \
        'family mine'
    expect_exit 0 polyflow experiment p.plan --out r
    expect_cells $ROWS outcome 'optimal infeasible'
    expect_cells $ROWS cost '12 '
    expect_exit 1 faulty engine-flow experiment p.plan --out bad
    expect_line bad/failures/row-1.pmf 'a 1 2 0 5 3'
}

a_faulty_party_fails_its_rows() {
    skip_drawing
    small_cost_plan
    export FAULT_ARCS=30
    for pair in engine-flow:feasible-failed engine-cost:cost-failed engine-blind:proof-failed \
        engine-infeasible:proof-failed engine-bug:engine-failed engine-abort:crash \
        lp-value:lp-failed; do
        status=${pair#*:}
        expect_exit 1 faulty "${pair%:*}" experiment small.plan --out r --fresh
        expect_cells $ROWS status "ok ok ok $status $status $status"
        expect_cells r/summary.csv optimal '3 0'
        [ "$(echo r/failures/*)" = "$(echo r/failures/row-[456].pmf)" ]
        polyflow gen transshipment --arcs 48 --seed 1 | sed 1d >network
        sed 1d r/failures/row-4.pmf | cmp - network
        expect_exit 1 faulty "${pair%:*}" experiment --replay transshipment,48,1,cost-scaling
    done
    expect_exit 1 faulty engine-blind check r/failures/row-4.pmf --lp none
    expect_text out 'proof-failed'
}

limits_leave_rows_undecided() {
    skip_drawing
    write_cost_plan p.plan 'time-limit 0.3' 'sizes 8' 'family transshipment'
    expect_exit 3 faulty engine-spin experiment p.plan --out r
    expect_cells $ROWS status time-limit
    expect_cells $ROWS check_proof undecided
    for pair in lp-spin:time-limit lp-error:lp-undecided; do
        expect_exit 3 faulty "${pair%:*}" experiment p.plan --out r --fresh
        expect_cells $ROWS status "${pair#*:}"
        expect_cells $ROWS check_proof pass
        expect_cells $ROWS check_lp undecided
    done
}

# refused MESSAGE LINE...
refused() {
    message=$1
    shift
    write_plan bad.plan "$@"
    expect_exit 2 polyflow experiment bad.plan --dry-run
    expect_text err "$message"
}

what_cannot_apply_is_refused() {
    for line in 'rules lex' 'solver mine true' 'engine both' 'audit yes' 'augmentation-limit 5'; do
        refused "bad.plan:3: '${line%% *}' is only for plans without" 'problem min-cost' "$line"
    done
    refused "with the line 'problem min-cost'" 'sizes 8' 'family transshipment'
    refused 'bad.plan:4: layered has no costs' 'problem min-cost' 'sizes 8' 'family layered'
    refused "'all' stands for families without costs" 'problem min-cost' 'sizes 8' 'family all'
    refused 'bad.plan:3: a plan has one problem' 'sizes 8' 'problem min-cost'
    refused 'max-flow, min-cost' 'problem cheapest'
    refused "is not a rule" 'rules cost-scaling'
    refused "polyflow's own" 'solver cost-scaling true'
    expect_exit 2 polyflow hunt --arcs 8 --families tangle-costs --out hunt
    expect_text err 'the hunt is only for maximal flows'
    write_networks
    expect_exit 2 polyflow shrink a.min --check any
    expect_text err 'which has costs'
}

a_file_of_the_other_problem_is_a_bad_network() {
    skip_drawing
    write_networks
    polyflow gen sparse >f.pmf
    write_cost_plan costs.plan 'files a.min' 'files f.pmf'
    expect_exit 3 polyflow experiment costs.plan --out r
    expect_cells $ROWS status 'ok bad-network'
    expect_text err 'f.pmf: the network has no costs'
    write_plan flows.plan 'problem max-flow' 'files a.min' 'files f.pmf'
    expect_exit 3 polyflow experiment flows.plan --out r
    expect_cells $ROWS status 'bad-network ok'
    expect_text err "a.min: the network has costs: it needs a plan with the line 'problem min-cost'"
}

a_faulty_engine_fails_the_soak() {
    soak=$BUILD/tests/experiments/faulty-soak
    expect_exit 0 "$soak" 40 failures sparse tangle-costs
    expect_line out '40 instances of 1 families with costs: 40 rows ok, 0 not ok'
    export FAULT=engine-blind
    expect_exit 1 "$soak" 40 failures sparse tangle-costs
    expect_text out 'algorithms: 320 rows ok, 0 not ok'
    expect_text err 'proof-failed'
    set -- failures/row-*.pmf
    expect_text "$1" 'p pmin '
    expect_exit 0 polyflow check "$@"
}

run_tests every_proved_outcome_is_ok the_report_is_of_costs_alone gnuplot_draws_both_figures \
    shards_and_resumed_runs_give_the_same_results rows_replay_and_settings_apply \
    a_users_generator_runs a_faulty_party_fails_its_rows limits_leave_rows_undecided \
    what_cannot_apply_is_refused a_file_of_the_other_problem_is_a_bad_network \
    a_faulty_engine_fails_the_soak
