#!/bin/sh
# usage: check-includes.sh [ROOT]
# Fails on an include that breaks the table in docs/design.md. The three parties stay independent
# only as long as none can see another.
set -eu
cd "${1:-.}"

allowed() {
    case $1 in
    model) echo model ;;
    engine | lp | gen | verify) echo "model|$1" ;;
    apps) echo 'model|engine|apps' ;;
    api) echo 'model|engine|lp|verify|api' ;;
    experiments) echo 'model|engine|lp|gen|verify|apps|experiments' ;;
    cli) echo 'model|engine|lp|gen|verify|apps|experiments|cli' ;;
    include) echo nothing ;;
    esac
}

include='^[[:space:]]*#[[:space:]]*include[[:space:]]*'
faults=$(for folder in model engine lp gen verify apps api experiments cli include; do
    [ -d "$folder" ] || continue
    grep -rnE "$include\"" "$folder" | grep -vE "\"($(allowed "$folder"))/[a-z0-9_/]+\\.h\"" || true
    [ "$folder" = lp ] || grep -rnE "$include<glpk" "$folder" || true
done)
[ -z "$faults" ] || {
    echo "$faults" | sed 's/$/: this folder may not include that/' >&2
    exit 1
}
