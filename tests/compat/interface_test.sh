#!/bin/sh
# A program or script that was written for any release must keep working. Each release's folder
# lists what it added to the header, the libraries and the help texts. Never rewrite those lists.
. tests/support/harness.sh

COMPAT=$ROOT/tests/data/compat

# stored LIST: of all releases.
stored() {
    cat "$COMPAT"/*/"$1"
}

# compiles: the C on standard input compiles after today's header.
# shellcheck disable=SC2086 # CC may hold several words
compiles() {
    { echo '#include <polyflow.h>' && cat; } >program.c
    ${CC:-cc} -std=c11 -I"$ROOT/include" -c program.c
}

# Exactly these, since a new function under an old version would load with that release and fail later.
every_function_keeps_its_symbol_version() {
    for library in libpolyflow libpolyflow-lp; do
        readelf -d "$BUILD/lib/$library.so" >dynamic
        expect_text dynamic "[$library.so.1]"
        objdump -T "$BUILD/lib/$library.so" | awk -v library="$library" \
            '!/\*UND\*/ && $NF ~ /^polyflow_/ { print library, $NF "@@" $(NF - 1) }' >>found
    done
    for release in "$COMPAT"/*; do
        sort "$release/symbols.txt" >wanted
        grep "@@POLYFLOW_${release##*/}\$" found | sort | diff wanted -
    done
}

# C lets a function or a type be declared again only with the same type.
every_function_keeps_its_type() {
    stored declarations.txt | compiles
    ! echo 'polyflow_number polyflow_whole(int32_t value);' | compiles 2>err || die 'another type passed'
}

every_enumerator_keeps_its_value() {
    stored enumerators.txt | awk '{ printf "_Static_assert(%s == %s, \"%s\");\n", $1, $2, $1 }' | compiles
    expect_text program.c 'POLYFLOW_INTERNAL == 10'
}

# Each struct is set beside one with the stored members, so that this holds on every platform.
every_struct_keeps_its_layout() {
    stored structs.txt | awk '{
        name = $1
        $1 = ""
        printf "struct old_%s {%s };\nstruct old_%s old_%s;\n%s new_%s;\n", name, $0, name, name, name, name
        printf "_Static_assert(sizeof old_%s == sizeof new_%s, \"size\");\n", name, name
        for (i = 2; i <= NF; i++) {
            member = $i
            if (!sub(/;$/, "", member))
                continue
            sub(/^\*/, "", member)
            sub(/\[[0-9]+\]/, "[0]", member)
            printf "_Static_assert(offsetof(struct old_%s, %s) == offsetof(%s, %s), \"place\");\n",
                name, member, name, member
            printf "_Static_assert(_Generic(new_%s.%s, __typeof__(old_%s.%s): 1), \"type\");\n",
                name, member, name, member
        }
    }' | compiles
    expect_text program.c 'offsetof(polyflow_group, arc_count)'
}

# Options are parsed even with --help: a flag must need no value, and any other must take one.
every_option_is_accepted() {
    stored options.txt >list
    while read -r command option form; do
        [ "$form" = flag ] || option=$option=1
        expect_exit 0 polyflow "$command" --help "$option"
    done <list
    expect_exit 2 polyflow solve --help --no-such-option
}

# try COMMAND OPTION WORD: gets the command as far as a missing file, which it opens after it has
# read its choices. shrink opens its file first, and then finds nothing to shrink.
try() {
    case $1 in
    verify) set -- "$@" absent absent --trace absent ;;
    hunt) set -- "$@" absent --arcs 8 --out hunt ;;
    shrink) set -- "$1" --check any "$2" "$3" "$COMPAT/1.0/classical.max" ;;
    *) set -- "$@" absent ;;
    esac
    expect_exit 2 polyflow "$@"
    grep -Eq 'absent: cannot open|nothing to shrink' err
}

every_choice_is_accepted() {
    stored choices.txt >list
    while read -r command option words; do
        for word in $words; do
            try "$command" "$option" "$word" || die "$command $option $word: $(cat err)"
        done
        ! try "$command" "$option" no-such-word || die "$command $option takes any word"
    done <list
}

run_tests every_function_keeps_its_symbol_version every_function_keeps_its_type \
    every_enumerator_keeps_its_value every_struct_keeps_its_layout every_option_is_accepted \
    every_choice_is_accepted
