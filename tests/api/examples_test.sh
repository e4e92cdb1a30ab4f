#!/bin/sh
# The programs in examples/ against the libraries as they were built, and what those export.
. tests/support/harness.sh

LIBRARY=$BUILD/lib
CASES=$ROOT/tests/data/cases
export LD_LIBRARY_PATH="$LIBRARY"

# compile SOURCE LINKER-ARGUMENT...: the program is named after its source.
# shellcheck disable=SC2086 # CC and CFLAGS may hold several words
compile() {
    source=$1
    shift
    ${CC:-cc} ${CFLAGS:-} -std=c99 -Wall -Wextra -Wpedantic -Werror -I"$ROOT/include" \
        "$source" -L"$LIBRARY" "$@" -o "$(basename "$source" .c)"
}

solving_and_verifying_need_no_glpk() {
    compile "$ROOT/examples/machines.c" "$LIBRARY/libpolyflow.a" -lgmp -lz -lm
    expect_exit 0 ./machines
    expect_line out 'job 1: 5 of 6'
    expect_line out 'job 3: 0.5 of 0.5'
    readelf -d "$LIBRARY/libpolyflow.so" >dynamic
    expect_text dynamic '[libpolyflow.so.1]'
    ! grep glpk dynamic || die 'libpolyflow needs GLPK'
}

a_custom_rank_function() {
    compile "$ROOT/examples/custom_rank.c" -lpolyflow
    expect_exit 0 ./custom_rank
    expect_line out '5 tasks can be done'
    [ "$(grep -c 'by day' out)" -eq 5 ]
}

a_cheapest_flow() {
    compile "$ROOT/examples/cheapest.c" -lpolyflow
    expect_exit 0 ./cheapest
    expect_line out 'the flows 4 2 1 cost 12'
}

two_threads() {
    compile "$ROOT/examples/two_threads.c" -pthread -lpolyflow
    expect_exit 0 ./two_threads "$CASES/all-kinds-rich.pmf"
    expect_line out 'lex: 69'
    expect_line out 'queue: 69'
    expect_exit 1 ./two_threads absent.pmf
    expect_text err 'absent.pmf: cannot open'
}

steps_with_glpk() {
    compile "$ROOT/examples/steps.c" -lpolyflow-lp -lpolyflow
    expect_exit 0 ./steps "$CASES/mixed-small.pmf"
    awk -F , 'NR > 1 { print $4 " along " $5 }' "$CASES/mixed-small.trace.csv" >wanted
    printf '%s: pass\n' feasible value cut integral bound >>wanted
    diff wanted out
}

a_rule_of_ones_own() {
    compile "$ROOT/examples/own_rule.c" -lpolyflow
    expect_exit 0 ./own_rule
    expect_text out 'both reach'
    expect_text out 'augmentations under lex'
    expect_exit 0 ./own_rule tangle
    expect_exit 1 ./own_rule no-such-family
    expect_text err no-such-family
}

the_manuals_first_program() {
    awk '/^```/ { inside = $0 == "```c"; next } inside' "$ROOT/docs/library.md" >first.c
    compile first.c -lpolyflow
    expect_exit 0 ./first
    expect_line out 22/3
}

# exports NM-OPTION FILE
exports() {
    nm "$1" --defined-only "$LIBRARY/$2" | awk 'NF == 3 && $2 != "A" { sub(/@.*/, ""); print $3 }' |
        grep -v '^_.*asan' | sort
}

the_libraries_export_the_header_and_no_more() {
    sed -n '/^typedef/!s/^[a-z].*[ *]\(polyflow_[a-z0-9_]*\)(.*/\1/p' "$ROOT/include/polyflow.h" |
        grep -vx polyflow_solve_lp | sort >declared
    expect_line declared polyflow_solve
    exports -D libpolyflow.so | diff declared -
    exports -g libpolyflow.a | diff declared -
    [ "$(exports -D libpolyflow-lp.so)" = polyflow_solve_lp ]
    [ "$(exports -g libpolyflow-lp.a)" = polyflow_solve_lp ]
}

# Sanitizers add writable tables of their own, but no named variables.
the_libraries_hold_no_variables() {
    objdump -t "$LIBRARY/libpolyflow.a" "$LIBRARY/libpolyflow-lp.a" >symbols
    expect_text symbols polyflow_solve
    ! grep -E '[[:space:]]\.t?(data|bss)(\.rel|\.rel\.local)?[[:space:]]' symbols |
        grep -Ev '[[:space:]](\.[A-Za-z.]+|_.*asan.*|__unnamed_[0-9]+)$' || die 'global state'
}

the_libraries_neither_print_nor_exit_nor_fork() {
    nm -D --undefined-only "$LIBRARY/libpolyflow.so" "$LIBRARY/libpolyflow-lp.so" | sed 's/.* //; s/@.*//' >used
    expect_line used free
    ! grep -Ex 'std(out|err)|(__)?v?printf(_chk)?|puts|putchar|perror|_?exit|v?fork|exec[a-z]*|posix_spawnp?|system|signal|sigaction' \
        used || die 'the library uses the functions above'
}

the_header_suits_cplusplus() {
    needs c++
    cat >program.cc <<'PROGRAM'
#include <polyflow.h>
int main() { return polyflow_solver_status(nullptr) != POLYFLOW_MISUSE; }
PROGRAM
    c++ -std=c++11 -Wall -Wextra -Wpedantic -Werror -I"$ROOT/include" -c program.cc
    # shellcheck disable=SC2086 # CC and CFLAGS may hold several words
    ${CC:-cc} ${CFLAGS:-} program.o -L"$LIBRARY" -lpolyflow -o program
    ./program
}

run_tests solving_and_verifying_need_no_glpk a_custom_rank_function two_threads steps_with_glpk \
    a_cheapest_flow a_rule_of_ones_own the_libraries_export_the_header_and_no_more the_libraries_hold_no_variables \
    the_libraries_neither_print_nor_exit_nor_fork the_header_suits_cplusplus the_manuals_first_program
