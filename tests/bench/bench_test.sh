#!/bin/sh
# The benchmark's plumbing, at toy sizes. No speed is asserted.
. tests/support/harness.sh

# bench ROW...: results go to the folder `result`.
bench() {
    here=$PWD
    (cd "$ROOT" && BUILD=$BUILD SHRINK=100 PATH=$here:$PATH sh scripts/bench/run.sh "$here/result" "$@")
}

# fake_clp COMMAND
fake_clp() {
    printf '#!/bin/sh\n%s\n' "$1" >clp
    chmod +x clp
}

values_agree_with_the_peers() {
    needs clp
    needs dimacs-solver
    expect_exit 0 bench layered frames quadratic partition intersect callbacks costs digits \
        transshipment
    expect_text out 'comparisons of values agree.'
    expect_text out 'Frames, geometric mean of 3'
    expect_text out two-graphs
    expect_text out 'a quarter of the digits'
    expect_text out log-det-real-prefix
    [ "$(grep -cE ',(clp|lp|auto|lemon|pebbles),.*,yes$' result/bench.csv)" -eq 18 ] ||
        die "$(cat result/bench.csv)"
}

a_wrong_or_silent_peer_fails_the_run() {
    fake_clp 'sleep 0.1; echo Optimal objective 0.5 - 1 iterations'
    expect_exit 1 bench layered
    expect_text out 'clp gives another value'
    fake_clp 'sleep 0.1'
    expect_exit 1 bench layered
    expect_text out 'clp failed'
    expect_exit 2 bench nothing
}

the_stopwatch_tells_caps_from_failures() {
    expect_exit 0 "$BUILD/stopwatch" 0.05 log sleep 30
    expect_text out 'capped 1 0.050000 '
    expect_exit 0 "$BUILD/stopwatch" 30 log false
    expect_text out 'failed 1 '
    expect_exit 0 "$BUILD/stopwatch" 30 log echo hello
    expect_text out 'ok '
    expect_line log hello
}

# expect_report SOLVE_STATUS CLP_STATUS CLP_SECONDS TEXT: solve takes 1 s.
expect_report() {
    printf 'header\nlayered,x,9,solve,%s,1,1,1,1,na\nlayered,x,9,clp,%s,1,%s,1,1,na\n' "$1" "$2" "$3" |
        awk -F , -f "$ROOT/scripts/bench/report.awk" >out
    expect_text out "$4"
}

a_capped_time_is_only_a_bound() {
    expect_report ok ok 200 '| 200× as fast | ≥ 100 | met |'
    expect_report ok ok 50 '| 50× as fast | ≥ 100 | **missed** |'
    expect_report ok capped 200 '| > 200× as fast | ≥ 100 | met |'
    expect_report ok capped 50 '| > 50× as fast | ≥ 100 | unknown |'
    expect_report capped ok 200 '| < 200× as fast | ≥ 100 | unknown |'
    expect_report capped ok 50 '| < 50× as fast | ≥ 100 | **missed** |'
    expect_report capped capped 200 '|  | ≥ 100 | unknown |'
}

# report_rounds SOLVE_SECONDS:CLP_STATUS:CLP_SECONDS...
report_rounds() {
    {
        echo header
        printf '%s\n' "$@" | awk -F : '{
            print "layered,x,9,solve,ok,1," $1 ",1,1,na\nlayered,x,9,clp," $2 ",1," $3 ",1,1,na" }'
    } | awk -F , -f "$ROOT/scripts/bench/report.awk" >out
}

the_median_round_counts() {
    report_rounds 20:ok:1000 1:ok:90 2:ok:600
    expect_text out '| solve 2 s | clp 600 s | 90× as fast | ≥ 100 | **missed** |'
    report_rounds 1:ok:300 1:capped:400 1:ok:100 1:ok:200
    expect_text out '| > 250× as fast | ≥ 100 | met |'
}

run_tests values_agree_with_the_peers a_wrong_or_silent_peer_fails_the_run \
    the_stopwatch_tells_caps_from_failures a_capped_time_is_only_a_bound the_median_round_counts
