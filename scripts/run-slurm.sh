#!/bin/sh
# usage: run-slurm.sh PLAN DIR SHARDS [OPTION...]
# Submits a plan as a Slurm job array with a task for each shard, and a job that then merges them
# into DIR. sbatch gets the options. All nodes must see the program, PLAN and DIR at the same
# paths. The same command resumes. POLYFLOW names the program; the default is build/polyflow.
set -eu
# shellcheck source=scripts/cluster.sh
. "$(dirname -- "$0")/cluster.sh"
shift 3

array=$(sbatch --parsable --job-name=polyflow "$@" --export=ALL --array="1-$POLYFLOW_SHARDS" <<'JOB'
#!/bin/sh
exec "$POLYFLOW" experiment "$POLYFLOW_PLAN" --out "$POLYFLOW_OUT" \
    --jobs "${SLURM_CPUS_PER_TASK:-1}" --shard "$SLURM_ARRAY_TASK_ID/$POLYFLOW_SHARDS"
JOB
)
# However the tasks end, the merge runs: it names any shard that is missing or unfinished.
array=${array%%;*}
merge=$(sbatch --parsable --job-name=polyflow-merge "$@" --export=ALL --dependency="afterany:$array" <<'JOB'
#!/bin/sh
exec "$POLYFLOW" merge "$POLYFLOW_OUT" --plan "$POLYFLOW_PLAN" --out "$POLYFLOW_OUT"
JOB
)
echo "submitted the shards as job $array, and their merge as job ${merge%%;*}"
