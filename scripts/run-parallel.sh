#!/bin/sh
# usage: run-parallel.sh PLAN DIR SHARDS [OPTION...]
# Runs a plan in shards under GNU parallel, which gets the options, and merges them into DIR.
# The same command resumes. POLYFLOW names the program; the default is build/polyflow.
set -eu
# shellcheck source=scripts/cluster.sh
. "$(dirname -- "$0")/cluster.sh"
shift 3

# Names go through the environment: on its command line, parallel would expand braces in them.
# A shard whose rows are not all ok is still merged; one that was refused (exit code 2) is not.
# shellcheck disable=SC2016
shard='"$POLYFLOW" experiment "$POLYFLOW_PLAN" --out "$POLYFLOW_OUT" --jobs 1 \
    --shard {}/"$POLYFLOW_SHARDS" || test $? -ne 2'
seq "$POLYFLOW_SHARDS" | PARALLEL_SHELL=/bin/sh parallel --env POLYFLOW --env POLYFLOW_PLAN \
    --env POLYFLOW_OUT --env POLYFLOW_SHARDS "$@" "$shard" >&2 || exit 2
exec "$POLYFLOW" merge "$POLYFLOW_OUT" --plan "$POLYFLOW_PLAN" --out "$POLYFLOW_OUT"
