#!/bin/sh
# usage: BUILD=DIR [CAP=SECONDS] [SHRINK=N] run.sh OUT [ROW...]
# Times whole processes one after another. Writes OUT/bench.csv and OUT/bench.md, prints the latter,
# and fails if a program failed or two values differ. A missed target is no failure.
set -eu
export LC_ALL=C

ALL_ROWS='layered families hard forest frames quadratic scaling degree verify partition intersect callbacks'
ALL_ROWS="$ALL_ROWS costs digits transshipment weights"
POLYFLOW=${BUILD:-build}/polyflow
STOPWATCH=${BUILD:-build}/stopwatch
EARLIER=${BUILD:-build}/earlier/build # release 1.0, where mk/bench.mk could build it
CAP=${CAP:-20} # for the LP solvers
OWN_CAP=120
ARBORICITY='^The arboricity is \([0-9]*\):.*'
SHRINK=${SHRINK:-1}
# These compare times that lie close to their targets, or seconds apart, so they are run in rounds.
REPEATED_ROWS='quadratic scaling degree intersect'
ROUNDS=$((SHRINK == 1 ? 7 : 2))

# shellcheck source=scripts/bench/measure.sh
. scripts/bench/measure.sh
# shellcheck source=scripts/bench/inputs.sh
. scripts/bench/inputs.sh

row_layered() {
    generate layered 10000
    time_solve
    time_clp "$OWN_CAP"
    time_lp "$CAP"
}

# against_both_solvers CAP. Only the faster one counts, so our LP gets little more time than Clp took.
against_both_solvers() {
    time_clp "$1"
    time_lp "$(little_more_than_last "$1")"
}

# families 1|0: those whose summary does, or does not, call them hard. No stress or cost family.
families() {
    "$POLYFLOW" gen --list |
        awk -v hard="$1" '/^[a-z]/ && $2 !~ /^(stress|costs):/ && ($2 ~ /^hard/) == hard { print $1 }'
}

row_families() {
    for family in $(families 0); do
        [ "$family" != layered ] || continue
        generate "$family" 10000
        time_solve
        time_auto
        against_both_solvers "$CAP"
    done
}

# The paper's algorithm would take days on some of these, so only `auto` runs. Each family is taken
# at the largest of these sizes that it accepts. It is enough to see whether an LP is faster.
row_hard() {
    for family in $(families 1); do
        for size in 10000 6000 2000 1000 500 250; do
            generate "$family" $size 2>/dev/null && break
        done
        time_auto
        against_both_solvers "$(little_more_than_last "$OWN_CAP")"
    done
}

row_forest() {
    generate rainbow 1000
    time_solve
    time_sage
    graphic_value=$reference
    generate rainbow-linear 1000
    reference=$graphic_value
    time_solve
}

against_push_relabel() {
    time_solve
    time_auto
    time_lemon
    time_boost
}

row_frames() {
    for shape in 24:24 8:256 48:6; do
        side=${shape%:*} depth=${shape#*:}
        generate "frames:side=$((side / SHRINK > 2 ? side / SHRINK : 2)):depth=$depth" 10000 --dimacs
        against_push_relabel
    done
}

row_quadratic() {
    ak_network $((4102 / SHRINK)) >"$work/network"
    use_file ak "$work/network"
    against_push_relabel
}

row_scaling() {
    for size in 100000 1000000; do
        generate layered $size
        time_solve
        time_verify
        time_if_built earlier "$OWN_CAP" "$SOLUTION_VALUE" "$EARLIER/polyflow" solve "$network"
    done
}

row_degree() {
    for kind in cardinality concave laminar coverage graphic linear; do
        for size in 10000 100000; do
            generate star:kind=$kind $size
            time_solve
        done
    done
}

# The row `scaling` adds the layered networks.
row_verify() {
    for family in frames sparse mixed intersection scheduling graphic linear; do
        generate $family 100000
        time_solve
        time_verify
    done
    generate rainbow 10000
    time_solve
    time_verify
}

# use_graph NAME: the edge list in $work/graph.
use_graph() {
    use_input "$1" "$work/graph" "$(grep -c '^[0-9]' "$work/graph")"
    measure partition "$OWN_CAP" "$ARBORICITY" "$POLYFLOW" partition "$network"
}

against_pebble_game() {
    use_graph "$1"
    time_if_built pebbles "$OWN_CAP" "$ARBORICITY" "${BUILD:-build}/pebble-game" "$network"
}

# The public graph is measured too, where it lies beside the project.
row_partition() {
    skewed_graph $((100000 / SHRINK)) >"$work/graph"
    against_pebble_game skewed
    public=../shared/graphs/wiki-Vote.txt.gz
    if [ -f $public ] && [ "$SHRINK" -eq 1 ]; then
        gzip -dc $public >"$work/graph"
        against_pebble_game wiki-Vote
    fi
    complete_graph $((1000 / SHRINK)) >"$work/graph"
    use_graph complete
}

row_intersect() {
    for size in 10000 100000; do
        two_graphs $((size / SHRINK)) >"$work/matroids"
        use_input two-graphs "$work/matroids" $((size / SHRINK))
        measure solve "$OWN_CAP" '^[^0-9]*\([0-9][0-9]*\).*' "$POLYFLOW" intersect "$network"
    done
}

# Two log-determinants. Release 1.0 takes only whole ranks, a set at a time.
row_callbacks() {
    for mode in whole whole-prefix real real-prefix; do
        for size in 40 100; do
            [ "$SHRINK" -eq 1 ] || size=$((size / 10))
            use_input "log-det-$mode" '' "$size"
            measure solve "$OWN_CAP" "$SOLUTION_VALUE" "${BUILD:-build}/callbacks" "$size" "$mode"
            [ "$mode:$size" != whole:40 ] ||
                time_if_built earlier "$CAP" "$SOLUTION_VALUE" "$EARLIER/callbacks" 40 whole
        done
    done
}

row_costs() {
    generate layered-costs 10000
    time_solve
    against_both_solvers "$OWN_CAP"
}

row_digits() {
    for digits in 3 12 48; do
        generate layered-costs:digits=$digits 10000
        time_solve
    done
}

row_transshipment() {
    for size in 10000 30000 100000; do
        generate transshipment $size
        time_solve
        time_lemon
    done
}

row_weights() {
    generate rainbow 1000
    random_weights "$arcs" >"$work/weights.csv"
    measure solve "$OWN_CAP" '^.* has weight \([^ ]*\) and size.*' \
        "$POLYFLOW" intersect "$network" --weights "$work/weights.csv"
    time_sage "$work/weights.csv"
}

out=${1:?usage: run.sh OUT [ROW...]}
shift
rows=${*:-$ALL_ROWS}
for row in $rows; do
    case " $ALL_ROWS " in *" $row "*) continue ;; esac
    echo "bench: there is no row '$row'; the rows are: $ALL_ROWS" >&2
    exit 2
done

start_csv "$out"
for row in $rows; do
    case " $REPEATED_ROWS " in *" $row "*) rounds=$ROUNDS ;; *) rounds=1 ;; esac
    for _ in $(seq "$rounds"); do
        measure_row "$row"
    done
done
mv "$csv" "$out/bench.csv"
awk -F , -v shrink="$SHRINK" -f scripts/bench/report.awk "$out/bench.csv" >"$out/bench.md" &&
    verdict=0 || verdict=$?
cat "$out/bench.md"
[ "$verdict" -eq 0 ]
