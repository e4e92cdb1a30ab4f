#!/bin/sh
# Runs the commands in the docs' console blocks, and follows their links.
. tests/support/harness.sh

# Splits a page's console blocks into N.command and, where output is shown, N.output. A command
# goes on after a line that ends in a backslash.
split_examples() {
    awk -v to="$2" '
        /^```console/ { inside = 1; next }
        /^```/ { inside = 0 }
        !inside { next }
        continued { print > name ".command"; continued = /\\$/; next }
        /^\$ / {
            name = sprintf("%s/%03d", to, ++count)
            print substr($0, 3) > name ".command"
            continued = /\\$/
            next
        }
        { print > name ".output" }' "$1"
}

# A command must succeed unless its output, which then includes its messages, is shown.
run_examples() (
    steps=$(mktemp -d "$PWD/steps.XXXXXX")
    split_examples "$1" "$steps"
    cd "$(mktemp -d "$PWD/page.XXXXXX")" || exit 1
    cp -R "$ROOT/examples" "$ROOT/plans" "$ROOT/results" .
    for command in "$steps"/*.command; do
        [ -e "$command" ] || continue
        if grep -qw dot "$command" && ! command -v dot >/dev/null; then continue; fi
        shown=${command%.command}.output
        PATH=$BUILD:$PATH sh "$command" >"$steps/printed" 2>&1 || [ -e "$shown" ] ||
            die "$1: $(cat "$command" "$steps/printed")"
        [ ! -e "$shown" ] || diff "$shown" "$steps/printed" >&2 || die "$1: $(cat "$command")"
    done
)

the_examples_print_what_is_shown() {
    for page in "$ROOT/README.md" "$ROOT"/docs/*.md; do
        run_examples "$page"
    done
    [ "$(find steps.* -name '*.output' | wc -l)" -ge 10 ]
}

a_wrong_example_is_noticed() {
    # shellcheck disable=SC2016 # Markdown, not shell
    printf '```console\n$ polyflow --version\npolyflow 0\n```\n' >wrong.md
    expect_exit 1 run_examples "$PWD/wrong.md"
}

links_lead_somewhere() {
    for page in "$ROOT/README.md" "$ROOT"/docs/*.md "$ROOT/results/README.md"; do
        grep -o ']([^):#][^):#]*[)#]' "$page" | sed 's/^..//; s/.$//' | while read -r target; do
            [ -e "$(dirname "$page")/$target" ] || die "$page links to $target"
        done
    done
    for page in "$ROOT"/docs/*.md; do
        expect_text "$ROOT/README.md" "(docs/$(basename "$page"))"
    done
}

make_targets_exist() {
    make -s -C "$ROOT" help >targets
    cat "$ROOT/README.md" "$ROOT"/docs/*.md | grep -oE '(^|`)make( [a-z][a-z-]*)+' |
        cut -d ' ' -f 2- | tr ' ' '\n' | sort -u >named
    [ -s named ]
    while read -r target; do
        expect_text targets " $target "
    done <named
}

run_tests the_examples_print_what_is_shown a_wrong_example_is_noticed links_lead_somewhere \
    make_targets_exist
