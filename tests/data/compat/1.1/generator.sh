#!/bin/sh
# usage: generator.sh SIZE SEED. Parallel arcs from the source to the sink.
printf 'p max 2 %s\nn 1 s\nn 2 t\n' "$1"
seq "$1" | awk -v seed="$2" '{ print "a 1 2", $1 * seed }'
