#!/bin/sh
# Input past the stated limits, and very large input within them, under caps on memory, stack and
# processor time. The caps are far above what the work needs: they catch a change of order.
. tests/support/harness.sh

# capped MEBIBYTES ARGUMENT...: the sanitizers reserve terabytes of addresses, so they get no cap
# on memory.
# shellcheck disable=SC3045 # dash and bash both have these limits
capped() (
    case ${CFLAGS:-} in *-fsanitize*) ;; *) ulimit -v $(($1 * 1024)) ;; esac
    ulimit -t 60
    ulimit -s 512
    shift
    exec "$POLYFLOW" "$@"
)

refused() {
    expect_exit 2 capped 200 solve input
    expect_text err "$1"
}

two_nodes() {
    printf 'p pmf 2 %s\nn 1 s\nn 2 t\n' "$1"
}

two_billion_nodes_cost_nothing() {
    printf 'p max 2000000000 2\nn 1 s\nn 2000000000 t\na 1 77 4\na 77 2000000000 3\n' >input
    capped 100 solve input >solution
    expect_line solution 's 3'
    expect_line solution 'f 77 2000000000 3'
    expect_line solution 'n 77'
    expect_exit 0 capped 100 verify input solution
    expect_exit 0 capped 100 check input
}

headers_past_the_limits_are_refused() {
    echo 'p max 99999999999 1' >input
    refused 'input:1: the number of nodes'
    echo 'p max 2 2000000000' >input
    refused 'input:1: the number of arcs'
    two_nodes 100000000 >input
    refused 'declares 100000000 arcs, but the file has 0'
}

numbers_past_the_limits_are_refused() {
    { two_nodes 1 && echo 'a 1 2 1e999999999'; } >input
    refused 'input:4: the capacity'
    { two_nodes 1 && printf 'a 1 2 ' && head -c 3000000 /dev/zero | tr '\0' 7; } >input
    refused 'limit of 100000 digits'
    { two_nodes 20000 && seq 1000001 1020000 | sed 's|^|a 1 2 1/|'; } >input
    refused 'common denominator is past the limit'
}

functions_past_the_limits_are_refused() {
    { two_nodes 40 && yes 'a 1 2' | head -n 40 && echo 'f 1 out table' && echo "g 1 $(seq -s ' ' 40)"; } >input
    refused 'a table on 40 arcs is past the limit of 20'
    { two_nodes 1 && printf 'a 1 2\nf 1 out linear 2\ne 1 ' && yes 1 | head -n 100001 | tr '\n' ' '; } >input
    refused 'input:6: the vector is past the limit'
}

endless_input_is_refused() {
    expect_exit 2 capped 100 solve /dev/zero
    expect_text err 'NUL byte'
    yes | expect_exit 2 capped 100 solve -
    expect_text err 'no header'
    yes | tr -d '\n' | expect_exit 2 capped 400 solve -
    expect_text err 'limit of 64 MiB'
}

solves_a_path_of_a_million_nodes() {
    awk 'BEGIN {
        n = 1000000
        print "p max", n, n - 1 "\nn 1 s\nn", n, "t"
        for (v = 1; v < n; v++) print "a", v, v + 1, 3 + v % 5
    }' >input
    capped 500 solve input >solution
    expect_line solution 's 3'
    expect_exit 0 capped 500 verify input solution
}

solves_a_star_of_a_hundred_thousand_arcs() {
    awk 'BEGIN {
        k = 50000
        print "p pmf", k + 2, 2 * k "\nn 1 s\nn 2 t"
        for (v = 3; v < k + 3; v++) print "a 1", v, 2 "\na", v, 2
        print "f 2 in concave 0 3 10000 1"
        for (v = 1; v <= k; v++) print "e", 2 * v, 1
    }' >input
    capped 200 solve input >solution
    expect_line solution 's 60000'
    expect_exit 0 capped 200 verify input solution
}

run_tests two_billion_nodes_cost_nothing headers_past_the_limits_are_refused \
    numbers_past_the_limits_are_refused functions_past_the_limits_are_refused \
    endless_input_is_refused solves_a_path_of_a_million_nodes \
    solves_a_star_of_a_hundred_thousand_arcs
