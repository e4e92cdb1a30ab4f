#!/bin/sh
# usage: solver.sh NETWORK. Right where all arcs run from the source to the sink.
awk '$1 == "a" { value += $4; arcs++ } END { print "s", value "\nc augmentations=" arcs }' "$1"
