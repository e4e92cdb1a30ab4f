#!/bin/sh
# The commands intersect, partition and schedule, as a user runs them.
. tests/support/harness.sh

EXAMPLES=$ROOT/examples
FROZEN=$ROOT/tests/data/compat/1.0

# expect_value NETWORK VALUE: a saved reduction is a network with that maximal flow.
expect_value() {
    expect_exit 0 polyflow solve "$1"
    expect_line out "s $2"
}

intersects_and_saves_the_network() {
    expect_exit 0 polyflow intersect "$EXAMPLES/rainbow.poly" --network saved.pmf
    expect_text out 'A largest common independent set has size 3:'
    expect_text out 'Checked:'
    expect_value saved.pmf 3
    expect_exit 0 polyflow intersect saved.pmf
    expect_text out 'has size 3:'
}

intersects_a_graph_with_a_polymatroid() {
    printf 'p polymatroid 10\nf cardinality 1/2 1/2 1/3\n' >budget.poly
    gzip <"$EXAMPLES/wheel.edges" >wheel.gz
    expect_exit 0 polyflow intersect - budget.poly <wheel.gz
    expect_text out 'A largest common vector has size 4/3: h--a = 0.5, h--b = 0.5, h--c = 1/3'
}

refuses_what_is_no_intersection() {
    expect_exit 2 polyflow intersect "$EXAMPLES/fano.poly"
    expect_text err 'takes two polymatroids, not 1'
    expect_exit 2 polyflow intersect "$EXAMPLES/fano.poly" "$EXAMPLES/wheel.edges"
    expect_text err 'wheel.edges: the ground set has 10 elements here, but 7 before'
    printf 'p polymatroid 1\nm\nm\n' >free.poly
    expect_exit 2 polyflow intersect free.poly
    expect_text err 'neither polymatroid limits element 1'
}

intersects_with_weights_and_saves_the_network() {
    printf 'p polymatroid 3\nw 1 1\nw 2 5\nw 3 2\nf laminar\ng 1 1 2\ng 1 3\n' >path.poly
    printf 'm\nf laminar\ng 1 1\ng 1 2 3\n' >>path.poly
    expect_exit 0 polyflow intersect path.poly --network saved.pmf
    expect_line out 'A heaviest common independent set has weight 5 and size 1: 2'
    expect_value saved.pmf -5
    expect_exit 0 polyflow intersect path.poly --largest --network saved.pmf
    expect_line out 'A heaviest largest common independent set has weight 3 and size 2: 1, 3'
    expect_value saved.pmf -3
    expect_exit 2 polyflow intersect saved.pmf
    expect_text err "a network with costs is not read as polymatroids: 'polyflow solve'"
    printf 'element,weight\n3,1e30\n2,-1\n1,1/2\n' >weights.csv
    expect_exit 0 polyflow intersect path.poly --weights weights.csv
    expect_text out 'has weight 1000000000000000000000000000000.5 and size 2: 1, 3'
    expect_text err 'weights.csv: warning: these weights replace those of the w lines'
    expect_exit 0 polyflow partition path.poly
    expect_text err 'warning: the weights play no part in partition'
}

weighs_the_arcs_of_a_network() {
    printf 'p pmf 2 2\nn 1 s\nn 2 t\na 1 2 1.5\na 1 2\nf 2 in cardinality 2\n' >two.pmf
    printf 'element,weight\n1,3\n2,1\n' >weights.csv
    expect_exit 0 polyflow intersect two.pmf --weights weights.csv
    expect_line out 'A heaviest common vector has weight 5 and size 2: 1 = 1.5, 2 = 0.5'
    expect_line out '  their own bounds allow weight 3 with: 1 = 2'
}

takes_weights_from_an_edge_list_or_a_spreadsheet() {
    printf 'source,target,weight\na,b,1\nb,c,2\na,b,4.5\nc,a,3\n' >graph.csv
    printf 'p polymatroid 4\nf cardinality 1 1 1\n' >three.poly
    expect_exit 0 polyflow intersect graph.csv three.poly --weights graph.csv
    expect_text out 'has weight 7.5 and size 2: a--b, c--a'
    mv out clean
    expect_exit 0 polyflow intersect graph.csv three.poly --largest
    expect_text err 'warning: neither w lines nor --weights give weights'
    printf 'Week 12;\r\n;\r\nWeight;ELEMENT\r\n4,5;3\r\n1;1\r\n3;"c--a"\r\n2;2\r\n' |
        iconv -t UTF-16 >saved.csv
    expect_exit 0 polyflow intersect graph.csv three.poly --weights saved.csv
    cmp clean out
}

refuses_what_is_no_weighted_intersection() {
    printf 'p polymatroid 2\nw 1 1\nw 2 0\nf laminar\ng 1 1\nm\n' >free.poly
    expect_exit 0 polyflow intersect free.poly
    expect_text out 'has weight 1 and size 1: 1'
    expect_exit 2 polyflow intersect free.poly --largest
    expect_text err 'neither polymatroid limits element 2, so no vector is largest'
    sed 's/w 2 0/w 2 1/' free.poly >heavy.poly
    expect_exit 2 polyflow intersect heavy.poly
    expect_text err 'element 2, whose weight is positive, so no vector is heaviest'
    printf 'p polymatroid 1\nw 1 1\nm\nm\nf table tolerance 1e-9\ng 1 1\n' >real.poly
    expect_exit 2 polyflow intersect real.poly
    expect_text err 'real.poly:5: a function with a tolerance cannot be used with weights'
    printf 'p polymatroid 1\nw 1 1\nf cardinality 1\n' >one.poly
    expect_exit 2 polyflow intersect one.poly
    expect_text err 'takes two polymatroids, not 1'
    expect_exit 2 polyflow intersect one.poly one.poly
    expect_text err 'one.poly:2: the file before this one has given the weights already'
}

partitions_and_saves_the_network() {
    expect_exit 0 polyflow partition "$EXAMPLES/petersen.col" --network saved.pmf
    expect_text out 'The arboricity is 2'
    expect_text out '1 x 9 = 9 of the 15 edges'
    expect_value saved.pmf 15
    expect_exit 0 polyflow partition "$EXAMPLES/fano.poly" --sets 2 --network saved.pmf
    expect_text out 'no partition of the 7 elements into 2 independent sets: at most 6 fit'
    expect_value saved.pmf 6
    expect_exit 0 polyflow partition "$EXAMPLES/rainbow.poly"
    expect_text out 'There is a partition of the 6 elements into 2 independent sets'
}

reports_loops_and_merges_parallel_edges() {
    printf 'a b\nb a\nb b\n' >graph
    expect_exit 0 polyflow partition graph
    expect_text out 'There is no partition, because no forest holds a loop'
    expect_text out 'it takes 2 forests'
    expect_line out '  loops: b--b'
    expect_text err 'with --simple it counts once'
    expect_exit 0 polyflow partition graph --simple
    expect_text out 'it takes 1 forest '
}

refuses_what_is_no_partition() {
    printf 'p polymatroid 2\nf cardinality 1/2\n' >half.poly
    expect_exit 2 polyflow partition half.poly
    expect_text err 'needs ranks that are whole numbers'
    expect_exit 2 polyflow partition "$EXAMPLES/rainbow.poly" --sets 3
    expect_text err '2 matroids take one set each'
    expect_exit 2 polyflow partition "$EXAMPLES/fano.poly" --simple
    expect_text err 'only a graph file'
    printf 'p max 2 1\nn 1 s\nn 2 t\na 1 2 1\n' >network.max
    expect_exit 2 polyflow partition network.max
    expect_text err 'not a network'
}

schedules_or_names_the_overloaded_jobs() {
    expect_exit 0 polyflow schedule "$EXAMPLES/jobs.csv" --speeds 3,2 --network saved.pmf
    expect_line out 'Every job can finish in time on 2 machines.'
    expect_value saved.pmf 31.5
    expect_exit 0 polyflow schedule "$EXAMPLES/jobs.csv" --machines 5
    expect_text out 'need 25.5, but between their releases and deadlines can get only 14'
    expect_text out 'the shortfall in work is 11.5'
    expect_exit 2 polyflow schedule "$EXAMPLES/jobs.csv"
    expect_text err 'give either --speeds'
}

reads_jobs_from_a_spreadsheet() {
    polyflow schedule "$EXAMPLES/jobs.csv" --speeds 3,2 >clean
    {
        printf 'Week 12;;;\r\n;;;\r\nDeadline;NAME;Release time;Work\r\n'
        awk -F, 'NR > 1 { sub(/\./, ",", $2); printf "%s;\"%s\";%s;%s\r\n", $4, $1, $3, $2 }' \
            "$EXAMPLES/jobs.csv"
    } | iconv -t UTF-16 >saved.csv
    expect_exit 0 polyflow schedule saved.csv --speeds 3,2
    cmp clean out
    printf 'name,work,release,deadline\ncaf\351,1,0,1\n' >legacy.csv
    expect_exit 0 polyflow schedule legacy.csv --machines 1 --csv
    expect_line out 'café,1,0,1,no'
    expect_text err 'legacy.csv:2: warning: the file is not UTF-8'
}

keeps_names_as_text() {
    printf 'name,work,release,deadline\n"<b>&amp;\033,""x",1,0,1\n=1+1,2,1,2\n' >jobs.csv
    expect_exit 0 polyflow schedule jobs.csv --machines 1 --gantt chart.svg --csv
    expect_line out '"<b>&amp; ,""x",1,0,1,no'
    expect_line out "'=1+1,1,1,2,yes"
    expect_text err 'the shortfall in work is 1.'
    expect_text chart.svg '>&#60;b&#62;&#38;amp; ,"x</text>'
    expect_text chart.svg '>* =1+1</text>'
    mv out saved.csv
    expect_exit 0 polyflow schedule jobs.csv --machines 1 --verify saved.csv
}

charts_times_far_from_zero() {
    printf 'name,work,release,deadline\na,1,1e20,100000000000000000002\n' >jobs.csv
    expect_exit 0 polyflow schedule jobs.csv --machines 1 --gantt chart.svg
    expect_text chart.svg 'width="360.00"'
    expect_text chart.svg '>100000000000000000001</text>'
}

the_manual_shows_the_present_chart() {
    expect_exit 0 polyflow schedule "$EXAMPLES/jobs.csv" --speeds 3,2 --gantt chart.svg
    cmp chart.svg "$ROOT/docs/figures/gantt.svg"
}

graphviz_accepts_the_drawings() {
    needs dot
    for network in "$EXAMPLES/exchange.pmf" "$ROOT/tests/data/inputs/unbounded.pmf" \
        "$ROOT/tests/data/inputs/loops-and-parallels.max" "$ROOT/tests/data/inputs/no-arcs.max"; do
        expect_exit 0 polyflow solve "$network" --dot flow.dot
        expect_exit 0 dot -Tsvg flow.dot
        expect_text out '(t)'
    done
}

# expect_round_trip EDIT COMMAND...: the saved answer passes, and fails after a sed edit.
expect_round_trip() {
    edit=$1
    shift
    polyflow "$@" >words
    polyflow "$@" --csv >saved.csv
    expect_exit 0 polyflow "$@" --verify saved.csv
    cmp words out
    sed "$edit" saved.csv >wrong.csv
    expect_exit 1 polyflow "$@" --verify wrong.csv
    expect_text err 'the check of the answer failed'
    [ ! -s out ] || die 'a failed answer was printed'
}

a_failed_check_exits_with_1() {
    expect_round_trip 's/,0,/,1,/' intersect "$EXAMPLES/rainbow.poly"
    expect_round_trip 's/,1,,/,0,,/' intersect "$EXAMPLES/rainbow.poly" \
        --weights "$EXAMPLES/rainbow-weights.csv"
    expect_round_trip 's/,[0-9]*$/,99/' intersect "$EXAMPLES/arborescence.poly" --largest
    expect_round_trip 's/,2,yes/,1,yes/' partition "$EXAMPLES/wheel.edges"
    expect_round_trip 's/yes/no/' partition "$EXAMPLES/fano.poly" --sets 2
    expect_round_trip '2d' schedule "$EXAMPLES/jobs.csv" --speeds 3,2
    expect_round_trip 's/yes/no/' schedule "$EXAMPLES/jobs.csv" --speeds 2,2
    expect_exit 1 polyflow schedule "$EXAMPLES/jobs.csv" --speeds 2,2 --verify wrong.csv --gantt no.svg
    [ ! -e no.svg ] || die 'a failed answer was drawn'
}

a_failed_write_exits_with_3() {
    make_full_device
    expect_exit 3 polyflow schedule "$EXAMPLES/jobs.csv" --machines 2 --gantt full
    expect_exit 3 polyflow partition "$EXAMPLES/fano.poly" --network missing/saved.pmf
    expect_exit 3 polyflow intersect "$EXAMPLES/rainbow.poly" --network full
    expect_exit 3 polyflow intersect "$EXAMPLES/arborescence.poly" --network full
}

refuses_reductions_past_the_limits() {
    awk 'BEGIN { for (i = 0; i < 4000; i++) print "a b" }' >parallel
    expect_exit 0 polyflow partition parallel
    expect_text out 'The arboricity is 4000:'
    expect_exit 2 polyflow partition parallel --network saved.pmf
    expect_text err '4000 sets of 4000 elements or lines are past the limit'
    awk 'BEGIN { print "name,work,release,deadline"
                 for (i = 0; i < 4000; i++) print i ",1," i "," 8000 - i }' >jobs.csv
    expect_exit 2 polyflow schedule jobs.csv --machines 1
    expect_text err 'past the limit of 10000000 pairs'
}

opens_the_files_of_release_1_0() {
    expect_exit 0 polyflow intersect "$FROZEN/two.poly" --verify "$FROZEN/intersection.csv"
    expect_text out 'has size 4.5:'
    expect_exit 0 polyflow partition "$FROZEN/graph.col" --verify "$FROZEN/partition.csv"
    expect_text out 'The arboricity is 2'
    expect_exit 0 polyflow partition "$FROZEN/graph.edges"
    expect_text out 'it takes 2 forests to hold the 10 edges'
    expect_exit 0 polyflow schedule "$FROZEN/jobs.csv" --speeds 2,2 --verify "$FROZEN/schedule.csv"
    expect_text out 'the shortfall in work is 2.'
}

run_tests intersects_and_saves_the_network intersects_a_graph_with_a_polymatroid \
    intersects_with_weights_and_saves_the_network weighs_the_arcs_of_a_network \
    takes_weights_from_an_edge_list_or_a_spreadsheet refuses_what_is_no_weighted_intersection \
    refuses_what_is_no_intersection partitions_and_saves_the_network \
    reports_loops_and_merges_parallel_edges refuses_what_is_no_partition \
    schedules_or_names_the_overloaded_jobs reads_jobs_from_a_spreadsheet keeps_names_as_text \
    charts_times_far_from_zero a_failed_check_exits_with_1 a_failed_write_exits_with_3 \
    the_manual_shows_the_present_chart graphviz_accepts_the_drawings \
    refuses_reductions_past_the_limits opens_the_files_of_release_1_0
