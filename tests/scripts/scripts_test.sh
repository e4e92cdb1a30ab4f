#!/bin/sh
# The scripts that guard the project: includes, packages and the test runner.
. tests/support/harness.sh

a_forbidden_include_fails() {
    mkdir lp verify
    echo '#include "model/pool.h"' >verify/good.c
    echo '#include <glpk.h>' >lp/good.c
    expect_exit 0 sh "$ROOT/scripts/check-includes.sh"
    for line in '#include "engine/engine.h"' '#include <glpk.h>' '#include "model/../lp/lp.h"'; do
        echo "$line" >verify/bad.c
        expect_exit 1 sh "$ROOT/scripts/check-includes.sh"
        expect_text err 'verify/bad.c:1:'
    done
}

# A compiler that finds every header but GLPK's, and stand-ins that only log their arguments.
pretend_glpk_is_missing() {
    mkdir bin
    printf '#!/bin/sh\n! grep -q glpk\n' >bin/picky-cc
    printf '#!/bin/sh\necho "$*" >>"%s/log"\n' "$PWD" >bin/apt-get
    printf '#!/bin/sh\necho sudo >>"%s/log"\nexec "$@"\n' "$PWD" >bin/sudo
    printf '#!/bin/sh\necho 1000\n' >bin/id
    chmod +x bin/*
    PATH=$PWD/bin:$PATH
}

a_missing_package_gives_one_line() {
    pretend_glpk_is_missing
    expect_exit 1 env CC=picky-cc sh "$ROOT/scripts/packages.sh" require build
    [ "$(cat err)" = "polyflow needs libglpk-dev: run 'make setup'" ]
    [ ! -e log ]
}

setup_installs_only_what_is_missing() {
    pretend_glpk_is_missing
    expect_exit 0 env CC=picky-cc sh "$ROOT/scripts/packages.sh" install plots
    [ ! -e log ]
    expect_exit 0 env CC=picky-cc sh "$ROOT/scripts/packages.sh" install build plots
    expect_line log sudo
    expect_line log 'install -y -qq --no-install-recommends libglpk-dev'
}

the_runner_counts_crashes_and_silence_as_failures() {
    echo 'echo "2 passed, 0 failed"' >good.sh
    echo 'echo "2 passed, 0 failed"; exit 1' >crashes.sh
    : >silent.sh
    expect_exit 0 env BUILD="$BUILD" sh "$ROOT/scripts/run-tests.sh" good.sh
    expect_exit 1 env BUILD="$BUILD" sh "$ROOT/scripts/run-tests.sh" good.sh crashes.sh silent.sh
    expect_line out '2 passed, 2 failed, 0 skipped'
}

run_tests a_forbidden_include_fails a_missing_package_gives_one_line \
    setup_installs_only_what_is_missing the_runner_counts_crashes_and_silence_as_failures
