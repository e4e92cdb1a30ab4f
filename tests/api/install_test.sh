#!/bin/sh
# `make install` and `make uninstall`, from a copy of the project.
. tests/support/harness.sh

# The copy takes the objects along, with their times, so that it need not be compiled again.
copy_project() {
    mkdir -p copy/build
    for path in "$ROOT"/*; do
        name=${path##*/}
        case $name in build | docs | results | tests) continue ;; esac
        cp -pR "$path" copy
        [ ! -e "$BUILD/$name" ] || cp -pR "$BUILD/$name" copy/build
    done
    cp -pPR "$BUILD/lib" "$BUILD/parts.a" "$BUILD/polyflow" copy/build
}

make_in_copy() {
    make -s -C copy BUILD=build LDCONFIG=true "$@" >log 2>&1 || die "$(cat log)"
}

an_installation_outlives_its_source() {
    copy_project
    make_in_copy install PREFIX="$PWD/usr"
    cp copy/examples/steps.c copy/examples/custom_rank.c .
    rm -rf copy
    export PKG_CONFIG_PATH="$PWD/usr/lib/pkgconfig"
    [ "$(usr/bin/polyflow --version)" = "polyflow $(pkg-config --modversion polyflow)" ]
    usr/bin/polyflow gen layered --arcs 30 --seed 1 >network.pmf
    expect_exit 0 usr/bin/polyflow check network.pmf

    # shellcheck disable=SC2046,SC2086 # these hold several words
    ${CC:-cc} ${CFLAGS:-} steps.c $(pkg-config --cflags --libs polyflow-lp) -o shared
    expect_exit 0 env LD_LIBRARY_PATH="$PWD/usr/lib" ./shared network.pmf
    expect_line out 'value: pass'

    rm usr/lib/*.so*
    # shellcheck disable=SC2046,SC2086
    ${CC:-cc} ${CFLAGS:-} steps.c $(pkg-config --static --cflags --libs polyflow-lp) -o static
    expect_exit 0 ./static network.pmf
    expect_line out 'value: pass'
    # shellcheck disable=SC2046,SC2086
    ${CC:-cc} ${CFLAGS:-} custom_rank.c $(pkg-config --static --cflags --libs polyflow) -o static
    expect_exit 0 ./static
}

a_staged_installation_comes_and_goes() {
    copy_project
    stage="$PWD/a stage"
    make_in_copy install DESTDIR="$stage" PREFIX=/opt/polyflow
    expect_line "$stage/opt/polyflow/lib/pkgconfig/polyflow.pc" libdir=/opt/polyflow/lib
    [ -e "$stage/opt/polyflow/lib/libpolyflow.so" ]

    manual=$stage/opt/polyflow/share/man/man1/polyflow.1
    for command in solve lp verify check gen experiment merge hunt shrink intersect partition \
        schedule; do
        expect_line "$manual" ".SS $command"
    done
    expect_line "$manual" '\fB\-\-trace\fP \fIFILE\fP'

    make_in_copy uninstall DESTDIR="$stage" PREFIX=/opt/polyflow
    [ -z "$(find "$stage" ! -type d)" ] || die "left: $(find "$stage" ! -type d)"
}

run_tests an_installation_outlives_its_source a_staged_installation_comes_and_goes
