/* Each graph format, the options that choose among them, and the files that could mean two things.
 */
#include "apps/common/ground_set_read.h"

#include "tests/support/harness.h"

#include <string.h>

#define MTX "%%MatrixMarket matrix "

struct sample {
    const char *contents;
    const char *outcome; /* the edges, or part of the refusal */
    const char *reading; /* part of what the reader says, or NULL */
    const char *name;    /* of the file, or NULL */
    const char *columns;
    enum graph_format format;
};

static bool warned_of_cut;

static void note_warning(void *context, const char *message)
{
    (void)context;
    warned_of_cut = warned_of_cut || strstr(message, "cut short");
}

static struct ground_set read_sample(struct pool *pool, const struct sample *sample)
{
    static const struct warnings warnings = {note_warning, NULL};
    warned_of_cut = false;
    struct graph_options options = {.format = sample->format};
    if (sample->columns)
        graph_options_parse_columns(pool, &options, sample->columns);
    struct text *text = text_from_memory(pool, sample->name ? sample->name : "test",
                                         sample->contents, strlen(sample->contents), NULL);
    struct ground_set ground = {0};
    ground_set_read_as(pool, &ground, text, &warnings, &options);
    return ground;
}

static const char *edges_of(struct ground_set ground)
{
    const char *edges = "";
    for (uint32_t i = 0; i < ground.size; i++)
        edges = pool_format(test_pool, "%s%s%s", edges, i > 0 ? " " : "", ground.names[i]);
    return edges;
}

#define SAMPLE(text, ...)                                                                          \
    {                                                                                              \
        .contents = text, .outcome = __VA_ARGS__                                                   \
    }

static const struct sample readable[] = {
    SAMPLE("% sym unweighted\n% 1 34 34\n34 3", "34--3"),
    SAMPLE(MTX "coordinate pattern general\n34 34 1\n34 3", "34--3"),
    SAMPLE(MTX "coordinate real general\n%\n3 3 4\n1 2 .5\n2 1 1e-400\n1 3 -0.0D+00\n3 3 1\n",
           "1--2 2--1 3--3", .reading = "zero is no edge, and the file has 1"),
    SAMPLE(MTX "coordinate complex hermitian\n3 3 2\n2 1 0 1\n3 1 0 0\n", "2--1",
           .reading = "3 vertices (1 isolated), 1 edge,"),
    SAMPLE("Title\n%matrixmarket MATRIX coordinate pattern general\n1 2 2\n1 1 7\n1 2 7\n",
           "r1--c1 r1--c2"),
    SAMPLE(MTX "array integer general\n2 3\n1\n0\n0\n0\n4\n5\n", "r1--c1 r1--c3 r2--c3"),
    SAMPLE(MTX "array real symmetric\n3 3\n0\n1\n0\n0\n1\n2\n", "2--1 3--2 3--3"),
    SAMPLE(MTX "array real skew-symmetric\n3 3\n0\n1\n-1\n", "3--1 3--2"),
    SAMPLE("% asym positive\n% 3 5 5\n1 2 1 100\n2\t1 1 101\n1,2\n", "1--2 2--1 1--2",
           .reading = "Opposite entries (1) and repeated ones (1) count separately"),
    SAMPLE("% bip unweighted\n% 2 2 3\n1 1\n2 1\n", "L1--R1 L2--R1", .reading = "5 vertices"),
    SAMPLE("% sym unweighted\n% 1 34 34\n34 4", "34--4"),
    SAMPLE(MTX "coordinate pattern general\n34 34 1\n34 4", "34--4"),
    SAMPLE("% bip is a word\n1 1\n", "1--1", .reading = "as an edge list"),
    SAMPLE("p sp 2 2\na 1 2 7\na 2 1 7\n", "1--2 2--1", .reading = "DIMACS (p sp)"),
    SAMPLE("p q\np sp\n", "p--q p--sp"),
    SAMPLE("% c\n4 2\n3\n\n% c\n1 4\n3\n\n", "1--3 3--4", .name = "a.GRAPH.gz"),
    SAMPLE("4 1\n2\n1\n", "1--2", .name = "a.graph", .reading = "4 vertices (2 isolated)"),
    SAMPLE("3 2 1\n2 9\n1 9 3 1\n2 1\n", "1--2 2--3", .format = GRAPH_METIS),
    SAMPLE("2 1 010\n5 2\n6 1\n", "1--2", .name = "a.graph"),
    SAMPLE("2 1 111 2\n1 5 5 2 9\n1 6 6 1 9\n", "1--2", .name = "a.graph"),
    SAMPLE("1 2\n2 3\n", "1--2 2--3", .name = "a.graph", .reading = "as an edge list"),
    SAMPLE("p edge 2 1\ne 1 2\n", "1--2", .name = "a.graph"),
    SAMPLE("3 2\n1 2\n2 3\n", "3--2 1--2 2--3", .name = "a.graph", .format = GRAPH_EDGE_LIST),
    SAMPLE("0 1 1\n1 0 0\n1 0 0\n", "0--1 1--0 1--0", .format = GRAPH_EDGE_LIST),
    SAMPLE("1 pp 2\n1 pd x\n", "1--2 1--x", .columns = "1,3"),
    SAMPLE("id,p,q\n7,1,2\n8,2,3\n", "1--2 2--3", .columns = "2,3"),
    SAMPLE("w;p;q\n7;a;b\n8;b;c\n", "a--b b--c", .columns = "2,3"),
    SAMPLE("Calls\nid\tcallee\tcaller\n7\tA B\tC\n", "C--A B", .columns = "Caller, callee"),
    SAMPLE("start end\nstart a\n", "start--a", .columns = "start,end"),
    SAMPLE("id from to\n7 1 2\n", "1--2", .reading = "(columns 2 and 3)"),
    SAMPLE("# id source target\n7 1 2\n", "1--2"),
    SAMPLE("\"\",\"V1\",\"V2\"\n\"1\",5,6\n", "5--6"),
    SAMPLE("a,b,weight\n1,2,5\n", "1--2"),
    SAMPLE("from to\nc d\n1 2\n", "c--d 1--2"),
    SAMPLE("x y\ny z\n1 2\n", "x--y y--z 1--2"),
    SAMPLE("My road network\n1 2 3\n2 3 4\n3 4 5\n", "1--2 2--3 3--4"),
    SAMPLE("2 1 1\n3 1 2\n4 2 1\n5 2 3\n", "2--1 3--1 4--2 5--2"),
    SAMPLE("#a b\n\"x\" y\n", "x--y"),
    SAMPLE("user,item\n1,2\n", "1--2", .reading = "(line 1 is the header 'user,item'): 2 vert"),
    SAMPLE("userId,movieId\n1,2\n", "1--2", .reading = "header 'userId,movieId'"),
    SAMPLE("Our data\nAuthors\tPapers\n1\t2\n", "1--2", .reading = "line 2 is the header"),
    SAMPLE("x,y\n1,2\n2,3\n", "1--2 2--3", .reading = "header 'x,y'"),
    SAMPLE("\"Widget No\";\"gizmo\"\n1;2\n", "1--2", .reading = "header 'Widget No,gizmo'"),
    SAMPLE("user item\nitem 1\n1 2\n", "user--item item--1 1--2"),
};

START_TEST(reads_each_format)
{
    struct ground_set ground = read_sample(test_pool, &readable[_i]);
    ck_assert_str_eq(edges_of(ground), readable[_i].outcome);
    assert_contains(ground.reading, readable[_i].reading ? readable[_i].reading : "Read ");
}
END_TEST

static const struct sample refused[] = {
    SAMPLE(MTX "coordinate pattern general\n2 2 2\n1 2\n", "test:2: the size line says 2 entries"),
    SAMPLE(MTX "coordinate pattern general\n2 2 1\n1 2\n2 1\n", "test:4: more entries than the 1"),
    SAMPLE(MTX "coordinate pattern general\n2 3 1\n3 1\n", "test:3: the row 3 is outside"),
    SAMPLE(MTX "coordinate pattern general\n2 2 1\n0 1\n", "test:3: vertices count from 1"),
    SAMPLE(MTX "coordinate real general\n2 2 1\n1 2\n", "test:3: a value is missing"),
    SAMPLE(MTX "coordinate real general\n2 2 1\n1 2 0,5\n", "test:3: the value '0,5' is not"),
    SAMPLE(MTX "coordinate real symmetric\n2 3 0\n", "test:2: only a general matrix"),
    SAMPLE(MTX "array pattern general\n", "test:1: an array has values"),
    SAMPLE(MTX "sparse real general\n", "test:1: the banner has 'sparse'"),
    SAMPLE("2 2 1\n1 2\n", "test:1: Matrix Market starts with", .format = GRAPH_MATRIX_MARKET),
    SAMPLE("% sym unweighted\n% 3 3 3\n1 2\n", "test:2: the header says 3 edges"),
    SAMPLE("% sym unweighted\n% 2 3 3\n1 2\n", "test:2: the header says 2 edges"),
    SAMPLE("% sym unweighted\n% 1 3 3\n1 2\n2 3\n", "test:2: the header says 1 edges"),
    SAMPLE("% sym unweighted\n% 2\n1 2\n", "test:2: the header says 2 edges"),
    SAMPLE("% bip multiple\n% 1 3 2\n1 3\n", "test:3: the vertex 3 is outside"),
    SAMPLE("% asym unweighted\n% 1 3 2\n1 2\n", "test:2: the two numbers of vertices differ"),
    SAMPLE("% sym unweighted\n1 2\n% bip unweighted\n1 1\n", "test:3: a second banner"),
    SAMPLE("% bip unweighted\n", "test:1: no edge follows the banner"),
    SAMPLE(MTX "coordinate pattern symmetric\n2 2 2\n2 1\n1 2\n", "test:3: a symmetric matrix"),
    SAMPLE(MTX "coordinate real skew-symmetric\n2 2 1\n1 1 5\n", "test:3: a skew-symmetric"),
    SAMPLE("2 2\n2\n1\n", "a.graph:1: the header says 2 edges", .name = "a.graph"),
    SAMPLE("3 1 10\n5 2\n5 1\n", "a.graph:1: the header says 3 vertices", .name = "a.graph"),
    SAMPLE("4 4\n2 4\n1 3\n", "a.metis:1: the header says 4 vertices", .name = "a.metis"),
    SAMPLE("p sp 3 2\na 1 2 7\n", "test:1: the header says 2 edges"),
    SAMPLE("% sym dynamic\n1 2 +1 5\n1 2 -1 6\n", "test:3: this line removes an edge"),
    SAMPLE("% sym unweighted\n1 2 x\n", "test:2: 'x' is no weight"),
    SAMPLE("1 2\n", "test:1: KONECT starts with", .format = GRAPH_KONECT),
    SAMPLE("p sp 3 3\na 1 2 7\n", "test:1: the header says 3 edges"),
    SAMPLE("p sp 3 1\ne 1 2\n", "test:2: a line starts with c, n or a"),
    SAMPLE("1 2\np edge 2 1\ne 1 2\n", "test:1: the line that starts with '1' may be data"),
    SAMPLE("cardinality 1\np polymatroid 1\nm\n", "test:1: the line that starts with 'card"),
    SAMPLE("3 2\n2 3\n1\n\n", "a.graph:2: vertex 1 lists 3, which does not", .name = "a.graph"),
    SAMPLE("2 3\n2\n1\n", "a.graph:1: the header says 3 edges", .name = "a.graph"),
    SAMPLE("3 2\n2\n", "a.graph:1: the header says 3 vertices", .name = "a.graph"),
    SAMPLE("2 1\n2\n1\n1\n", "give --format edges", .name = "a.graph"),
    SAMPLE("2 1\n1\n\n", "test:2: vertex 1 lists itself", .format = GRAPH_METIS),
    SAMPLE("2 1 1\n2\n1\n", "test:2: vertex 1 lacks a weight", .format = GRAPH_METIS),
    SAMPLE("2 1 2\n", "test:1: the flags '2'", .format = GRAPH_METIS),
    SAMPLE("4 6 0\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n", "give --format metis"),
    SAMPLE("3 3 2\n2 1 1\n3 2 1\n", "test:1: this looks like the size line"),
    SAMPLE("0 2 5\n2 0 3\n5 3 0\n", "adjacency matrix"),
    SAMPLE("1 2 3\n2 1 3\n3 1 2\n", "adjacency lists"),
    SAMPLE("1 2 3\n2 3\n3\n", "Or the file holds adjacency lists"),
    SAMPLE("DL n=3\ndata:\n", "UCINET"),
    SAMPLE("p asn 2 1\n", "a DIMACS problem other than a graph"),
    SAMPLE("c costs\np min 2 1\n", ":2: a network with costs is not read as polymatroids"),
    SAMPLE("11 1 2\n12 2 3\n13 3 1\n", "--columns 2,3 if the first only labels"),
    SAMPLE("id,a,b\n1,1,2\n", "test:1: which columns hold the two ends?"),
    SAMPLE(",0,1\n0,5,6\n", "test:1: this looks like the numbers that pandas", .columns = "2,3"),
    SAMPLE("(1, 2)\n(2, 3)\n", "test:1: brackets or marks"),
    SAMPLE("Alice Bob\n1 2\n", "test:1: 'Alice Bob' may be an edge or a title"),
    SAMPLE("a b\n1 2\n2 3\n", "test:1: 'a b' may be an edge or a title"),
    SAMPLE("david,astrid\n1,2\n", "test:1: 'david,astrid' may be an edge or a title"),
    SAMPLE("user_id,item_id\nu1,i1\nu2,i1\n", "test:1: 'user_id item_id' may be an edge or a"),
    SAMPLE("user,item\n1,2\nuser,item\n2,3\n", "test:1: 'user item' may be an edge or a header"),
    SAMPLE("user,item\n", "test:1: 'user item' may be an edge or a header"),
    SAMPLE("1,2\n#N/A,3\n", "test:2: a spreadsheet's error"),
    SAMPLE("from,to\n1,#REF!\n", "test:2: a spreadsheet's error"),
    SAMPLE("user,bob\n1,2\n", "test:1: 'user,bob' may be an edge or a title"),
    SAMPLE("a b\nuser item\n1 2\n", "test:1: 'a b' may be an edge or a title"),
    SAMPLE("Road network\na b\nb c\n", "test:1: 'Road network' may be an edge or a title"),
    SAMPLE("actor,film\nann,1\nbob,1\n", "test:1: 'actor film' may be an edge or a title"),
    SAMPLE("1 2\nc d\n", "test:2: 'c d' may be an edge or a comment"),
    SAMPLE("1 2\nsource target\n3 4\n", "test:1: '1 2' may be an edge"),
    SAMPLE("a b red\nb c\nc d\n", "test:1: 'a b red' names a vertex"),
    SAMPLE("a b\nb c\nc\n", "test:3: 'c' names a vertex"),
    SAMPLE("node1 node2\nnode3 node4\n", "test:1: 'node3' is a vertex"),
    SAMPLE("from,to\n1,2\nfrom,to\n", "test:3: this line repeats the header"),
    SAMPLE("#a b\nb #c\n", "test:1: this line may be a comment or an edge"),
    SAMPLE("a,b\n1,2\n", "test:1: no header has the columns 'a' and 'c'", .columns = "a,c"),
    SAMPLE("1 2 3\n1 2\n", "test:2: an edge needs two vertices, in columns 1 and 3",
           .columns = "1,3"),
    SAMPLE("p edge 2 0\n", "only an edge list has columns", .columns = "1,2"),
    SAMPLE("", "takes two columns", .columns = "1"),
    SAMPLE("", "two different columns", .columns = "2,02"),
    SAMPLE("", "not one of each", .columns = "1,to"),
    SAMPLE("", "the column 0 is outside", .columns = "0,1"),
};

static void read_refused(struct pool *pool, void *sample)
{
    read_sample(pool, sample);
}

START_TEST(refuses_with_line_and_cause)
{
    struct sample sample = refused[_i];
    assert_fails(read_refused, &sample, STATUS_BAD_INPUT, sample.outcome);
}
END_TEST

static const struct sample whole_files[] = {
    SAMPLE(MTX "coordinate pattern symmetric\n12 12 2\n2 1\n12 11\n", "2--1 12--11"),
    SAMPLE(MTX "coordinate real general\n12 12 2\n2 1 1\n12 11 0.25\n", "2--1 12--11"),
    SAMPLE("% bip unweighted\n% 2 2 12\n1 1\n2 12\n", "L1--R1 L2--R12"),
    SAMPLE("4 3 1\n2 10\n1 10 3 10\n2 10 4 10\n3 10\n", "1--2 2--3 3--4", .name = "a.graph"),
};

static void read_whole_or_fail(struct pool *pool, void *context)
{
    const struct sample *sample = context;
    const char *edges = edges_of(read_sample(pool, sample));
    if (!warned_of_cut)
        ck_assert_str_eq(edges, sample->outcome);
}

START_TEST(no_cut_gives_another_graph_unannounced)
{
    struct sample cut = whole_files[_i];
    size_t size = strlen(cut.contents);
    for (size_t length = 0; length <= size; length++) {
        cut.contents = pool_format(test_pool, "%.*s", (int)length, whole_files[_i].contents);
        enum status status = attempt(test_pool, read_whole_or_fail, &cut, NULL);
        ck_assert(status == STATUS_OK || (status == STATUS_BAD_INPUT && length < size));
    }
    ck_assert(!warned_of_cut);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, reads_each_format, 0, COUNT_OF(readable));
    tcase_add_loop_test(tests, refuses_with_line_and_cause, 0, COUNT_OF(refused));
    tcase_add_loop_test(tests, no_cut_gives_another_graph_unannounced, 0, COUNT_OF(whole_files));
}
