#!/bin/sh
# usage: [EXPERIMENT_PLAN=PLAN] [EXPERIMENT_OUT=DIR] run-plan.sh POLYFLOW [OPTION...]
# Finds the plan and the folder for `make experiments`. Only the default plan goes to results/
# unasked, since those files are committed.
set -eu

program=$1
shift
name=${EXPERIMENT_PLAN:-plans/default.plan}
plan=$name
for candidate in "$name" "$name.plan" "plans/$name" "plans/$name.plan"; do
    if [ -f "$candidate" ]; then
        plan=$candidate
        break
    fi
done

case ${plan#./} in
plans/default.plan) folder=results ;;
plans/quick.plan) folder=results/quick ;;
plans/large.plan) folder=results/large ;;
plans/costs.plan) folder=results/costs ;;
*) folder=results/other/$(basename -- "$plan" .plan) ;;
esac
exec "$program" experiment --out "${EXPERIMENT_OUT:-$folder}" "$@" -- "$plan"
