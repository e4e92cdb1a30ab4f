# shellcheck shell=sh
# What the tests of experiments share.
# shellcheck source=tests/support/harness.sh
. tests/support/harness.sh

FAULTY=$BUILD/tests/experiments/faulty-polyflow

# faulty FAULT ARGUMENT...: the command with a fault in it, as faults.c describes.
faulty() {
    fault=$1
    shift
    FAULT=$fault "$FAULTY" "$@"
}

# write_plan FILE LINE...
write_plan() {
    file=$1
    shift
    printf '%s\n' 'plan 1' "$@" >"$file"
}

# 6 instances and 12 rows. Only the last 6 rows have 30 arcs or more.
small_plan() {
    write_plan small.plan 'sizes 8 48' 'seeds 1..3' 'rules lex queue' 'family sparse'
}

# Drawing takes most of the time of a small run, so most tests leave it to a stand-in.
skip_drawing() {
    mkdir bin
    printf '#!/bin/sh\necho "</svg> startxref"\n' >bin/gnuplot
    chmod +x bin/gnuplot
    PATH=$PWD/bin:$PATH
}

# cells FILE COLUMN: that column's cells, on one line.
cells() {
    awk -F , -v name="$2" '
        NR == 1 { for (i = 1; i <= NF; i++) if ($i == name) column = i; next }
        { printf "%s%s", (NR > 2 ? " " : ""), $column }' "$1"
}

# expect_cells FILE COLUMN CELLS
expect_cells() {
    [ "$(cells "$1" "$2")" = "$3" ] || die "$2 is '$(cells "$1" "$2")', not '$3'"
}

expect_same_results() {
    diff -r -x .work -x shards -x timings.csv -x provenance.txt "$1" "$2" || die "$1 and $2 differ"
}

# await COMMAND...: until it succeeds.
await() {
    tries=0
    until "$@" 2>/dev/null; do
        tries=$((tries + 1))
        [ "$tries" -lt 1200 ] || die "gave up waiting for: $*"
        sleep 0.05
    done
}

# start_stalled DIR [OPTION...]: starts small.plan, and returns once its first 6 rows are done and
# its worker hangs over the next. Sets `pid`.
start_stalled() {
    folder=$1
    shift
    : >stalled
    FAULT=engine-wait FAULT_ARCS=30 "$FAULTY" experiment small.plan --out "$folder" --jobs 1 "$@" \
        2>stalled &
    pid=$!
    await grep -q waiting stalled
}

# stop_stalled SIGNAL
stop_stalled() {
    kill -s "$1" "$pid"
    ! wait "$pid" 2>/dev/null || die 'an interrupted run exited with 0'
}
