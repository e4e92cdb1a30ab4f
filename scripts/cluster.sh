# shellcheck shell=sh
# Sourced by run-parallel.sh and run-slurm.sh, whose first arguments are PLAN DIR SHARDS. Exports
# them, and the program, with paths that hold in any working folder.

absolute() {
    case $1 in /*) printf '%s\n' "$1" ;; *) printf '%s\n' "$PWD/$1" ;; esac
}

case ${3:-} in '' | 0* | *[!0-9]*)
    echo "usage: $0 PLAN DIR SHARDS [OPTION...]" >&2
    exit 2
    ;;
esac
POLYFLOW=${POLYFLOW:-$(dirname -- "$0")/../build/polyflow}
case $POLYFLOW in */*) POLYFLOW=$(absolute "$POLYFLOW") ;; esac
POLYFLOW_PLAN=$(absolute "$1")
POLYFLOW_OUT=$(absolute "$2")
POLYFLOW_SHARDS=$3
export POLYFLOW POLYFLOW_PLAN POLYFLOW_OUT POLYFLOW_SHARDS

# A mistake in the plan shows now, and once.
"$POLYFLOW" experiment "$POLYFLOW_PLAN" --dry-run >/dev/null
