#!/bin/sh
# shellcheck source=tests/support/harness.sh
. tests/support/harness.sh

HASHES=$ROOT/tests/gen/hashes.txt

the_command_prints_the_pinned_network() {
    hash=$(polyflow gen mixed --arcs 200 --seed 18446744073709551615 | sha256sum | cut -c 1-32)
    expect_line "$HASHES" "$hash mixed 200 18446744073709551615"
}

every_family_is_pinned_and_documented() {
    expect_exit 0 polyflow gen --list
    grep -o '^[a-z-]\+' out >families
    [ "$(wc -l <families)" -ge 17 ]
    while read -r family; do
        expect_text "$HASHES" " $family "
        expect_text "$ROOT/docs/families.md" "\`$family\`"
    done <families
}

the_list_gives_parameters() {
    expect_exit 0 polyflow gen --list
    expect_text out '    machines '
    expect_text out '1 to 1000; default 3'
    expect_text out 'graphic, linear, mixed; default cardinality'
}

the_first_line_gives_the_network_again() {
    polyflow gen Tangle:KIND=table --seed 9 >first.pmf
    expect_line first.pmf 'c polyflow gen tangle:kind=table --arcs 100 --seed 9'
    polyflow gen tangle:kind=table --arcs 100 --seed 9 | cmp - first.pmf
    expect_exit 0 polyflow check first.pmf
}

dimacs_files_hold_the_same_network() {
    for family in classical frames; do
        polyflow gen "$family" --dimacs >network.max
        expect_text network.max 'p max '
        polyflow solve network.max >solution
        polyflow gen "$family" | polyflow solve - | cmp - solution
    done
    expect_exit 2 polyflow gen layered --dimacs
    expect_text err 'layered has capacity functions'
    [ ! -s out ]
}

only_transshipment_is_a_dimacs_file_with_costs() {
    polyflow gen transshipment --dimacs >network.min
    expect_line network.min 'p min 13 100'
    polyflow gen transshipment | cmp - network.min
    expect_exit 0 polyflow check network.min
    expect_exit 2 polyflow gen layered-costs --dimacs
    expect_text err 'layered-costs has capacity functions'
}

bad_usage_is_refused() {
    expect_exit 2 polyflow gen
    expect_text err 'either a family or --list'
    expect_exit 2 polyflow gen grid --list
    expect_exit 2 polyflow gen grid --arcs 0
    expect_exit 2 polyflow gen grid --seed -1
    expect_exit 2 polyflow gen gird
    expect_text err "no family 'gird'"
}

run_tests the_command_prints_the_pinned_network every_family_is_pinned_and_documented \
    the_list_gives_parameters the_first_line_gives_the_network_again \
    dimacs_files_hold_the_same_network only_transshipment_is_a_dimacs_file_with_costs \
    bad_usage_is_refused
