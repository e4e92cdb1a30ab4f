/* Weights as files give them: in w lines, and in tables. */
#include "apps/common/weights.h"

#include "tests/support/applications.h"
#include "tests/support/harness.h"

static void assert_weights(const struct ratio *weights, uint32_t size, const char *expected)
{
    const char *listed = "";
    for (uint32_t element = 0; element < size; element++)
        listed = pool_format(test_pool, "%s%s%s", listed, element > 0 ? " " : "",
                             ratio_text(test_pool, weights[element]));
    ck_assert_str_eq(listed, expected);
}

START_TEST(reads_w_lines_anywhere)
{
    struct ground_set ground = ground_set_of(
        "p polymatroid 3\nw 3 1e20\nf laminar\ng 1 1\nW 1 -1/3 # a cost\ng 1 2 3\nw 2 0\n");
    assert_weights(ground.weights, ground.size, "-1/3 0 100000000000000000000");
    ck_assert_ptr_null(ground_set_of("p polymatroid 1\nf cardinality 1\n").weights);
}
END_TEST

static void read_file(struct pool *pool, void *contents)
{
    (void)pool;
    ground_set_of(contents);
}

START_TEST(refuses_wrong_w_lines)
{
    static const char *const files[][2] = {
        {"w 1 1\n", "test: element 2 (b) has no weight"},
        {"w 1 1\nw 1 1\n", "test:5: element 1 has a weight already, from line 4"},
        {"w 3 1\n", "test:4: the element 3"},
        {"w 1\n", "test:4: the weight is missing"},
        {"w 1 inf\n", "test:4: the weight must be finite"},
        {"w 1 heavy\n", "test:4: the weight 'heavy'"},
        {"w 1 2 3\n", "test:4: "},
    };
    for (size_t i = 0; i < COUNT_OF(files); i++)
        assert_fails(
            read_file,
            pool_format(test_pool, "p polymatroid 2\nn 2 b\nf cardinality 1\n%s", files[i][0]),
            STATUS_BAD_INPUT, files[i][1]);
    assert_fails(read_file, pool_format(test_pool, "w 1 1\np polymatroid 1\nf cardinality 1\n"),
                 STATUS_BAD_INPUT, "test:1: the problem line must come before this one");
}
END_TEST

static const char named[] = "p polymatroid 3\nn 1 red one\nn 2 =b\nf cardinality 1\n";
static const char numbered[] = "p polymatroid 2\nn 1 2\nn 2 1\nf cardinality 1\n";
static const char parallel[] = "a b\nb c\na b\n";

/* A ground set, a table, and either its weights or the message that refuses it. */
struct table_case {
    const char *ground, *table, *expected;
};

static const struct table_case tables[] = {
    {named, "element,weight\n3,-1\n1,1/3\n2,2e3\n", "1/3 2000 -1"},
    {named, "weight,Name\n1, red one \n2,'=b\n3,3\n", "1 2 3"},
    {named, "element;weight\n=b;1.234,5\n1.0;0,5\n3;-2\n", "0.5 1234.5 -2"},
    {named, "element,name,weight,note\n1,red one,1,x\n2,,2,\n3,my own label,3,\n", "1 2 3"},
    {numbered, "name,weight\n1,5\n2,6\n", "6 5"},
    {numbered, "element,name,weight\n1,,5\n2,1,6\n", "5 6"},
    {"p polymatroid 2\nn 1 102\nn 2 101\nf cardinality 1\n", "element,weight\n101,5\n102,6\n",
     "6 5"},
    {parallel, "from\tto\tweight\na\tb\t1\nb\tc\t2\na\tb\t3\n", "1 2 3"},
    {parallel, "element,weight\n3,3\nb--c,2\n1,1\n", "1 2 3"},
};

START_TEST(reads_tables)
{
    struct ground_set ground = ground_set_of(tables[_i].ground);
    assert_weights(weights_read(test_pool, text_of(test_pool, tables[_i].table), &ground),
                   ground.size, tables[_i].expected);
}
END_TEST

static const struct table_case wrong_tables[] = {
    {named, "1,5\n2,6\n3,7\n", "no header: expected a line with the columns element, weight"},
    {named, "element,cost\n1,5\n", "test:1: the header has no column for the weight"},
    {named, "element,weight\n1,5\n3,7\n", "test: element 2 (=b) has no weight"},
    {named, "element,weight\n1,5\nred one,7\n", "test:3: element 1 has a weight already"},
    {named, "element,weight\n0,5\n", "test:2: the element 0"},
    {named, "element,weight\n1,\n", "test:2: the weight is empty"},
    {named, "element,weight\n,1\n", "test:2: the element is empty"},
    {named, "element,weight\n1,inf\n", "test:2: the weight must be finite"},
    {named, "element,weight\nTotal,5\n", "test:2: no element is called 'Total'"},
    {named, "name,weight\n1,5\n", "test:2: no element is called '1'"},
    {named, "element,name,weight\n2,red one,5\n",
     "test:2: element 2 is called '=b', not 'red one'"},
    {named, "element\tweight\n1\t1,234\n2\t1\n3\t1\n", "test:2: "},
    {numbered, "element,weight\n1,5\n2,6\n", "test:2: 1 is the number of one element and the name"},
    {parallel, "name,weight\nb--c,1\na--b,2\n", "test:3: several elements are called 'a--b'"},
    {parallel, "element,weight\na--b,1\n3,2\n2,3\n", "test:2: several elements are called 'a--b'"},
    {parallel, "source,target,weight\nc,b,1\n", "test:2: no element is called 'c--b'"},
    {parallel, "source,weight\na,1\n", "test:1: the header has a column for the source, but none"},
};

static void read_table(struct pool *pool, void *context)
{
    const struct table_case *wrong = context;
    struct ground_set ground = ground_set_of(wrong->ground);
    weights_read(pool, text_of(pool, wrong->table), &ground);
}

START_TEST(refuses_wrong_tables)
{
    struct table_case wrong = wrong_tables[_i];
    assert_fails(read_table, &wrong, STATUS_BAD_INPUT, wrong.expected);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, reads_w_lines_anywhere);
    tcase_add_test(tests, refuses_wrong_w_lines);
    tcase_add_loop_test(tests, reads_tables, 0, COUNT_OF(tables));
    tcase_add_loop_test(tests, refuses_wrong_tables, 0, COUNT_OF(wrong_tables));
}
