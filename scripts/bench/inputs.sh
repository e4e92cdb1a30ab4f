# shellcheck shell=sh
# Sourced by run.sh: the inputs that no family gives. Each goes to standard output.

# Awks differ in their own random numbers, so these come from Park and Miller's generator.
DRAW='function draw(bound) { state = (state + !state) * 48271 % 2147483647; return state % bound }'

# ak_network K: Cherkassky and Goldberg's AK network, on which the usual methods are quadratic. In
# its first part each node of a falling chain sends 1 into a second chain; in its second, each node
# of a chain sends 1 to its mirror image.
ak_network() {
    awk -v k="$1" 'BEGIN {
        last = 4 * k + 6
        print "p max", last, 6 * k + 7 "\nn 1 s\nn 2 t"
        for (i = 0; i < k; i++) print "a", i + 3, i + 4, k + 1 - i "\na", i + 3, k + 4, 1
        print "a", k + 3, 2 * k + 4, 1 "\na", k + 3, k + 4, 1
        for (i = k + 4; i < 2 * k + 4; i++) print "a", i, i + 1, k + 1
        for (i = 2 * k + 5; i < last; i++) print "a", i, i + 1, k
        for (i = 0; i < k; i++) print "a", 2 * k + 5 + i, last - i, 1
        print "a 1 3 1000000\na 1", 2 * k + 5, 1000000
        print "a", 2 * k + 4, 2, 1000000 "\na", last, 2, 1000000
    }'
}

# skewed_graph EDGES: a random multigraph with a dense core, as social networks have.
skewed_graph() {
    awk -v edges="$1" "$DRAW"'
    function vertex() { return int((draw(1000000) / 1000000) ^ 3 * (edges / 15 + 2)) }
    BEGIN { while (edges > done) if ((u = vertex()) != (v = vertex())) { print u, v; done++ } }'
}

# complete_graph VERTICES
complete_graph() {
    awk -v n="$1" 'BEGIN { for (u = 1; u < n; u++) for (v = u + 1; v <= n; v++) print u, v }'
}

# two_graphs ELEMENTS: two random graphs with the same edge numbers, and half as many vertices.
two_graphs() {
    awk -v m="$1" "$DRAW"'BEGIN {
        print "p polymatroid", m
        for (graph = 1; graph <= 2; graph++) {
            print "m graph", graph "\nf graphic"
            for (e = 1; e <= m; e++) print "e", e, draw(int(m / 2) + 1), draw(int(m / 2) + 1)
        }
    }'
}

# random_weights ELEMENTS: from 1 to 1000.
random_weights() {
    awk -v m="$1" "$DRAW"'BEGIN {
        print "element,weight"
        for (e = 1; e <= m; e++) print e "," 1 + draw(1000)
    }'
}
