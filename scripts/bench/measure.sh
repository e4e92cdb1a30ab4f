# shellcheck shell=sh
# Sourced by run.sh: one timed program is one row of the CSV.

SOLUTION_VALUE='^s \(.*\)'

# start_csv FOLDER: makes a scratch folder there, which goes when the script ends.
start_csv() {
    mkdir -p "$1"
    work=$(mktemp -d "$1/work.XXXXXX")
    trap 'rm -rf "$work"' EXIT
    trap 'exit 3' HUP INT TERM
    csv=$work/bench.csv
    echo row,instance,arcs,program,status,runs,seconds,peak_bytes,value,agrees >"$csv"
}

measure_row() {
    row=$1
    "row_$row"
}

# use_input NAME FILE SIZE: the instance for the measurements that follow.
use_input() {
    instance=$1 network=$2 arcs=$3 reference=
}

# use_file NAME NETWORK
use_file() {
    use_input "$1" "$2" "$(awk '$1 == "p" { print $4; exit }' "$2")"
}

# generate FAMILY SIZE [OPTION]
generate() {
    "$POLYFLOW" gen "$1" --arcs "$(($2 / SHRINK))" --seed 1 ${3:+"$3"} >"$work/network" &&
        use_file "$1" "$work/network"
}

# Clp prints ten digits of a double. Every other value is exact, and spelt as polyflow spells it.
same_value() {
    [ "$program" = clp ] || { [ "$1" = "$2" ]; return; }
    awk -v exact="$1" -v other="$2" 'BEGIN {
        if (split(exact, part, "/") == 2) exact = part[1] / part[2]
        exit other == "" || (exact - other) ^ 2 > (1e-8 * (exact + 1)) ^ 2 }'
}

# record PROGRAM STATUS RUNS SECONDS BYTES VALUE: an instance's first value is its reference.
record() {
    program=$1 status=$2 seconds=$4 agrees=na
    if [ "$status" = ok ] && [ -z "$reference" ]; then
        reference=$6
    elif [ "$status" = ok ]; then
        same_value "$reference" "$6" && agrees=yes || agrees=no
    fi
    echo "$row,$instance,$arcs,$1,$2,$3,$4,$5,$6,$agrees" >>"$csv"
    echo "$row: $instance, $arcs arcs: $1 $2 ${4:+$4 s}" >&2
}

# little_more_than_last CAP: a second more than the last program took, or the cap if it was not run.
little_more_than_last() {
    awk -v last="$seconds" -v cap="$1" 'BEGIN { print (last != "" && last + 1 < cap ? last + 1 : cap) }'
}

# measure PROGRAM CAP PATTERN COMMAND...: the sed pattern's group is the value in the output.
measure() {
    program=$1 cap=$2 pattern=$3
    shift 3
    timing=$("$STOPWATCH" "$cap" "$work/$program.out" "$@" </dev/null)
    value=$(sed -n "/$pattern/{s//\\1/p;q;}" "$work/$program.out")
    case $timing in ok*) [ -n "$value" ] || timing="failed${timing#ok}" ;; *) value= ;; esac
    case $timing in failed*) tail -n 3 "$work/$program.out" >&2 ;; esac
    # shellcheck disable=SC2086 # four words
    record "$program" $timing "$value"
}

# time_if_built PROGRAM CAP PATTERN COMMAND...
time_if_built() {
    if [ -x "$4" ]; then
        measure "$@"
    else
        record "$1" absent 0 '' '' ''
    fi
}

time_solve() {
    measure solve "$OWN_CAP" "$SOLUTION_VALUE" "$POLYFLOW" solve "$network"
}

time_auto() {
    measure auto "$OWN_CAP" "$SOLUTION_VALUE" "$POLYFLOW" solve "$network" --algorithm auto
}

# After time_solve. A run that exits 0 has proved the value of that solution.
time_verify() {
    [ "$status" = ok ] || return 0
    # shellcheck disable=SC2046 # four words
    record verify $("$STOPWATCH" "$OWN_CAP" "$work/verify.out" \
        "$POLYFLOW" verify "$network" "$work/solve.out" </dev/null) "$reference"
}

# time_lp CAP
time_lp() {
    measure lp "$1" "$SOLUTION_VALUE" "$POLYFLOW" lp "$network" --exact never
}

# time_clp CAP: writing the program is not timed. Some networks have none of a usable size.
# Clp is left out where it would read a limit as infinite, and so solve another program.
time_clp() {
    if timeout "$CAP" "$POLYFLOW" lp "$network" --write "$work/program.lp" --write-only \
        2>"$work/warnings" && ! grep -q 'read as infinite' "$work/warnings"; then
        measure clp "$1" '^.*Optimal objective \([^ ]*\).*' clp "$work/program.lp" -solve
    else
        cat "$work/warnings" >&2
        record clp absent 0 '' '' ''
    fi
}

# Its Preflow for a maximal flow, and its network simplex for a cheapest one.
time_lemon() {
    measure lemon "$OWN_CAP" '^M.. flow [a-z]*: \(.*\)' dimacs-solver -long "$network"
}

time_boost() {
    time_if_built boost "$OWN_CAP" "$SOLUTION_VALUE" "${BUILD:-build}/boost-push-relabel" "$network"
}

# time_sage [WEIGHTS], for a rainbow network. Both matroids go to SageMath as binary matrices.
time_sage() {
    if ! command -v sage >/dev/null 2>&1; then
        record sage absent 0 '' '' ''
        return
    fi
    measure sage "$OWN_CAP" "$SOLUTION_VALUE" sage -c "$(awk '
        $1 == "p" { size = $4 }
        $1 == "f" { colours += $4 != "graphic" }
        $1 == "e" && NF == 4 { ends = ends "(" $3 "," $2 - 1 "):1,(" $4 "," $2 - 1 "):1," }
        $1 == "e" && NF == 2 { colour[$2] = colours }
        FILENAME != ARGV[1] && FNR > 1 && split($0, cell, ",") {
            weights = weights cell[1] - 1 ":" cell[2] ","
        }
        END {
            for (arc = 1; arc <= size; arc++)
                marks = marks "(" (arc in colour ? colour[arc] : ++colours) "," arc - 1 "):1,"
            print "A = Matroid(matrix(GF(2), {" ends "}, sparse=False))"
            print "B = Matroid(matrix(GF(2), {" marks "}, sparse=False))"
            if (weights == "")
                print "print(\"s\", len(A.intersection_unweighted(B)))"
            else
                print "w = {" weights "}\nprint(\"s\", sum(w[e] for e in A.intersection(B, w)))"
        }' "$network" "$@")"
}
