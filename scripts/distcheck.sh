#!/bin/sh
# usage: [TESTS=PATTERN] distcheck.sh TARBALL COMPILER...
# With each compiler: unpacks the tarball outside git, builds, tests and installs it, deletes the
# source, and runs the quick plan with the installed command. All must give the same CSV.
set -eu
tarball=$1
shift
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 130' HUP INT TERM
unset MAKEFLAGS MFLAGS MAKELEVEL BUILD DESTDIR GIT_DIR GIT_WORK_TREE
export GIT_CEILING_DIRECTORIES="$work"

number=0
for compiler in "$@"; do
    number=$((number + 1))
    home=$work/$number
    echo "== $compiler"
    mkdir -p "$home/source"
    tar -xzf "$tarball" -C "$home/source" --strip-components=1
    for goal in check install; do
        make -s -C "$home/source" -j "${JOBS:-$(nproc)}" "$goal" CC="$compiler" \
            TESTS="${TESTS:-}" PREFIX="$home/prefix" LDCONFIG=true
    done
    cp -R "$home/source/plans" "$home/plans"
    rm -rf "$home/source"
    (cd "$home" && prefix/bin/polyflow experiment plans/quick.plan --out results)
    cmp "$work/1/results/augmentations.csv" "$home/results/augmentations.csv"
done
rows=$(($(wc -l <"$work/1/results/augmentations.csv") - 1))
echo "$tarball builds, tests and installs with $*, and each gives the same $rows rows"
