#!/bin/sh
# usage: run.sh FUZZER SECONDS TARGET
# Fuzzes one target. Its corpus, log and findings stay in runs/TARGET beside the fuzzer, so that the
# next run goes on from there.
set -eu
fuzzer=$1 seconds=$2 target=$3
work=$(dirname "$fuzzer")/runs/$target
mkdir -p "$work/corpus" "$work/seeds"

case $target in network | solve)
    cp -f tests/data/cases/*-small.pmf tests/data/inputs/*.max tests/data/inputs/*.pmf "$work/seeds"
    ;;
esac
for seed in "tests/data/fuzz/$target"/seed*; do
    gzip -nc "$seed" >"$work/seeds/${seed##*/}.gz"
    for encoding in UTF-16 UTF-16BE UTF-32; do
        iconv -f UTF-8 -t "$encoding" "$seed" >"$work/seeds/${seed##*/}.$encoding"
    done
done

started=$(date +%s)
"$fuzzer" --target="$target" -max_total_time="$seconds" -max_len=4096 -timeout=300 \
    -rss_limit_mb=2048 -dict=tests/fuzz/words.dict -print_final_stats=1 -artifact_prefix="$work/" \
    "$work/corpus" "$work/seeds" "tests/data/fuzz/$target" >"$work/log" 2>&1 && code=0 || code=$?
wall=$(($(date +%s) - started))
times >"$work/times"
cpu=$(awk -F '[ms ]+' 'NR == 2 { printf "%.0f", 60 * ($1 + $3) + $2 + $4 }' "$work/times")
executions=$(awk '/number_of_executed_units/ { print $2 }' "$work/log")
echo "$target: $wall s, $cpu s of CPU, ${executions:-0} executions"
if [ "$code" -ne 0 ]; then
    grep -E '^finding:|^usage:|ERROR|runtime error|Test unit written' "$work/log" >&2 || true
    echo "$target: see $work/log" >&2
    exit 1
fi
