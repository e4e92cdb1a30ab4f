#!/bin/sh
# shellcheck source=tests/experiments/support.sh
. tests/experiments/support.sh

prepare() {
    skip_drawing
    small_plan
    expect_exit 0 polyflow experiment small.plan --out unbroken --jobs 3
}

has_ended() {
    ! grep -q '^State:.[^Z]' "/proc/$1/status"
}

resumes_after() {
    prepare
    start_stalled r
    worker=$(grep -ls "^PPid:.$pid\$" /proc/[0-9]*/status | cut -d / -f 3)
    [ -n "$worker" ]
    stop_stalled "$1"
    await has_ended "$worker"
    [ ! -e r/augmentations.csv ] || die 'an unfinished run wrote results'
    expect_exit 0 faulty lp-tell experiment small.plan --out r
    expect_text err '6 of 12 rows are done already'
    [ "$(grep -c 'solving the LP' err)" -eq 3 ] || die "work was repeated: $(cat err)"
    expect_same_results unbroken r
}

resumes_after_ctrl_c() {
    resumes_after INT
    expect_text stalled 'the same command resumes'
}

resumes_after_kill_9() {
    resumes_after KILL
}

# with_room BLOCKS COMMAND...: as on a disk that fills up. Messages go through a pipe.
with_room() {
    { (ulimit -f "$1" && shift && exec "$@") 2>&1 && echo 0 >code || echo $? >code; } | cat >&2
    return "$(cat code)"
}

resumes_after_a_full_disk() {
    prepare
    expect_exit 3 with_room 3 "$POLYFLOW" experiment small.plan --out r
    expect_text err 'journal: cannot write'
    [ ! -e r/augmentations.csv ] || die 'an unfinished run wrote results'
    expect_exit 0 polyflow experiment small.plan --out r
    grep -Eq '^[1-9][0-9]? of 12 rows are done' err || die "nothing was kept: $(cat err)"
    expect_same_results unbroken r
}

old_results_stay_until_all_new_ones_are_written() {
    prepare
    cp -R unbroken r
    write_plan other.plan 'sizes 8' 'family grid'
    printf '#!/bin/sh\nhead -c 99999 /dev/zero\necho "</svg> startxref"\n' >bin/gnuplot
    expect_exit 3 with_room 16 "$POLYFLOW" experiment other.plan --out r
    expect_text err '.svg: cannot write'
    expect_same_results unbroken r
    expect_exit 0 polyflow experiment other.plan --out r
    expect_text err '1 of 1 rows are done'
    expect_cells r/augmentations.csv family grid
    [ ! -e r/figures/rules.svg ] || die 'a figure of the old results was left'
}

a_damaged_row_is_run_again() {
    prepare
    cp -R unbroken r
    sed 's/sparse,48,2,lex,/sparse,48,2,lex,1/' unbroken/.work/journal >r/.work/journal
    expect_exit 0 polyflow experiment small.plan --out r
    expect_text err '11 of 12 rows are done'
    expect_same_results unbroken r
}

refuses_a_second_run_in_the_folder() {
    small_plan
    start_stalled r
    expect_exit 2 faulty none experiment small.plan --out r --fresh
    expect_text err 'another run is using this folder'
    expect_exit 2 faulty none experiment small.plan --out r --shard 1/2
    stop_stalled KILL
}

refuses_to_mix_plans_or_builds() {
    prepare
    start_stalled r
    stop_stalled KILL
    cp r/.work/journal before
    write_plan other.plan 'sizes 8 48' 'seeds 2..4' 'rules lex queue' 'family sparse'
    expect_exit 2 faulty none experiment other.plan --out r
    expect_text err 'from another plan'
    expect_exit 2 polyflow experiment small.plan --out r
    expect_text err 'another build'
    cmp before r/.work/journal
    expect_exit 0 polyflow experiment small.plan --out r --fresh
    expect_same_results unbroken r
}

a_finished_run_is_kept_or_replaced() {
    prepare
    cp -R unbroken r
    expect_exit 0 faulty lp-tell experiment small.plan --out r
    [ "$(grep -c 'solving the LP' err)" -eq 6 ] || die 'rows of another build were kept'
    echo '# A comment changes no work.' >>small.plan
    expect_exit 0 faulty lp-tell experiment small.plan --out r
    expect_line err '12 of 12 rows are done already; --fresh runs them again'
    expect_same_results unbroken r
}

a_changed_file_is_another_plan() {
    skip_drawing
    write_plan own.plan 'files *.max'
    for capacity in 3 4; do
        printf 'p max 2 1\nn 1 s\nn 2 t\na 1 2 %s\n' $capacity >one.max
        expect_exit 0 polyflow experiment own.plan --out r
        expect_cells r/augmentations.csv value $capacity
    done
}

run_tests resumes_after_ctrl_c resumes_after_kill_9 resumes_after_a_full_disk \
    old_results_stay_until_all_new_ones_are_written a_damaged_row_is_run_again \
    refuses_a_second_run_in_the_folder refuses_to_mix_plans_or_builds \
    a_finished_run_is_kept_or_replaced a_changed_file_is_another_plan
