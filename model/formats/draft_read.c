/* Network files. A `p pmf` file is held to its header. A `p max` file may come from anyone's
 * generator, so a wrong arc count or a stray line in it is only a warning, unless that line may be
 * data. `p pmin` and `p min`, which have costs, differ in the same way. */
#include "model/costs.h"
#include "model/formats/function_read.h"
#include "model/formats/stray_line.h"
#include "model/kind.h"
#include "model/limits.h"

#include <ctype.h>
#include <string.h>

struct stray {
    const char *word; /* NULL if there is no such line */
    struct place place;
};

struct network_reader {
    struct pool *pool;
    struct text *text;
    struct draft *draft;
    bool takes_costs;
    struct cost_draft *costs; /* NULL unless the header announces them */
    struct place header;
    struct place place;
    char *rest; /* of the line */
    size_t declared_arcs;
    bool is_dimacs;
    struct stray unread; /* in a `p max` file: the first line that may be data */
    struct stray flow;   /* and the first flow line */
};

static bool starts_with_whole_number(const char *rest)
{
    rest += strspn(rest, " \t");
    size_t digits = strspn(rest, "0123456789");
    return digits > 0 && strchr(" \t#", rest[digits]);
}

/* As "comment" and "Created by" do. Such a line is a comment unless it may be data. */
static bool starts_like_comment(const char *word)
{
    return *word == 'c' || *word == 'C';
}

static void read_problem_line(struct network_reader *reader, const char *problem)
{
    struct pool *pool = reader->pool;
    struct place place = reader->header = reader->place;
    enum { PMF, MAX, PMIN, MIN, PROBLEM_COUNT };
    static const char *const problems[PROBLEM_COUNT] = {"pmf", "max", "pmin", "min"};
    size_t chosen = find_choice(problem, problems, PROBLEM_COUNT);
    if (chosen == PROBLEM_COUNT)
        fail_at(pool, place, "the problem is '%.40s': write 'p pmf NODES ARCS' or 'p max ...'%s",
                problem ? problem : "",
                reader->takes_costs ? ", or with costs 'p pmin ...' or 'p min ...'" : "");
    if (chosen >= PMIN && !reader->takes_costs)
        fail_at(pool, place,
                "the problem is '%s', which has costs, but only a maximal-flow network ('p pmf' or "
                "'p max') can be used here",
                problem);
    reader->is_dimacs = chosen == MAX || chosen == MIN;
    reader->costs = chosen >= PMIN ? cost_draft_create(reader->draft) : NULL;
    reader->draft->node_count =
        (uint32_t)parse_whole(pool, place, "the number of nodes", next_word(&reader->rest),
                              reader->costs ? 0 : 2, LIMIT_NODES);
    reader->declared_arcs =
        parse_whole(pool, place, "the number of arcs", next_word(&reader->rest), 0, LIMIT_ARCS);
    expect_line_end(pool, place, &reader->rest);
}

/* Reads up to the p line. Other text above it is a title. */
static void read_header(struct network_reader *reader)
{
    for (size_t titles = 0; titles <= LIMIT_TITLE_LINES;) {
        if (!(reader->rest = text_next_line(reader->text)))
            break;
        reader->place = text_place(reader->text);
        const char *first = next_word(&reader->rest);
        char letter = line_letter(first);
        if (letter == 'c')
            continue;
        if (letter == 'p') {
            read_problem_line(reader, next_word(&reader->rest));
            return;
        }
        if (strchr("anfeg", letter) && starts_with_whole_number(reader->rest))
            fail_at(reader->pool, reader->place,
                    "this %c line comes before the header 'p pmf NODES ARCS' or 'p max ...'",
                    letter);
        if (starts_like_comment(first) && !title_may_be_data(first, reader->rest))
            continue;
        skip_title(reader->pool, reader->text, first, reader->rest);
        titles++;
    }
    struct place place = text_place(reader->text);
    place.line += place.line == 0;
    fail_at(reader->pool, place,
            "no header 'p pmf NODES ARCS' was found, nor 'p max', 'p pmin' or 'p min'");
}

static uint32_t node_numbered(const struct network_reader *reader, uint64_t node)
{
    if (node == 0)
        fail_at(reader->pool, text_place(reader->text), "there is no node 0: nodes count from 1");
    if (node > reader->draft->node_count)
        fail_at(reader->pool, text_place(reader->text),
                "there is no node %llu: the header declares %u", (unsigned long long)node,
                reader->draft->node_count);
    return (uint32_t)node - 1;
}

static uint32_t read_node(struct network_reader *reader, const char *what)
{
    return node_numbered(reader, parse_whole(reader->pool, reader->place, what,
                                             next_word(&reader->rest), 0, UINT64_MAX));
}

static void read_supply(struct network_reader *reader, uint32_t node, const char *word)
{
    struct ratio amount = ratio_parse(reader->pool, reader->place, "the supply", word);
    expect_line_end(reader->pool, reader->place, &reader->rest);
    cost_draft_add_supply(reader->costs, node, amount)->line = (uint32_t)reader->place.line;
}

static void read_node_line(struct network_reader *reader)
{
    struct draft *draft = reader->draft;
    uint32_t node = read_node(reader, "the node");
    const char *role = next_word(&reader->rest);
    bool is_terminal = role && (same_word(role, "s") || same_word(role, "t"));
    if (!is_terminal && reader->costs) {
        read_supply(reader, node, role);
        return;
    }
    if (!is_terminal)
        fail_at(reader->pool, reader->place,
                "write 'n NODE s' for the source, 'n NODE t' for the sink");
    expect_line_end(reader->pool, reader->place, &reader->rest);
    uint32_t *terminal = same_word(role, "s") ? &draft->source : &draft->sink;
    if (*terminal != NONE && *terminal != node)
        fail_at(reader->pool, reader->place, "a second %s: node %u is one already",
                terminal == &draft->source ? "source" : "sink", *terminal + 1);
    *terminal = node;
    if (draft->source == draft->sink)
        fail_at(reader->pool, reader->place, "node %u is both the source and the sink", node + 1);
}

static const char *arc_form(const struct network_reader *reader)
{
    return reader->costs ? "a TAIL HEAD LOWER CAPACITY COST" : "a TAIL HEAD CAPACITY";
}

static void add_arc_with_cost(struct network_reader *reader, uint32_t tail, uint32_t head,
                              struct ratio lower, struct ratio capacity, struct ratio cost)
{
    uint32_t arc = cost_draft_add_arc(reader->costs, tail, head, lower, capacity, cost);
    reader->costs->terms[arc].line = (uint32_t)text_place(reader->text).line;
}

static void read_arc_with_cost(struct network_reader *reader, uint32_t tail, uint32_t head)
{
    static const char *const names[] = {"the lower bound", "the capacity", "the cost"};
    struct ratio numbers[COUNT_OF(names)];
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const char *word = next_word(&reader->rest);
        if (!word)
            fail_at(reader->pool, reader->place, "a number is missing: with costs, an arc is '%s'",
                    arc_form(reader));
        numbers[i] = ratio_parse(reader->pool, reader->place, names[i], word);
    }
    expect_line_end(reader->pool, reader->place, &reader->rest);
    add_arc_with_cost(reader, tail, head, numbers[0], numbers[1], numbers[2]);
}

static void read_arc(struct network_reader *reader)
{
    uint32_t tail = read_node(reader, "the tail");
    uint32_t head = read_node(reader, "the head");
    if (reader->costs) {
        read_arc_with_cost(reader, tail, head);
        return;
    }
    const char *word = next_word(&reader->rest);
    if (!word && reader->is_dimacs)
        fail_at(reader->pool, reader->place,
                "the capacity is missing: in a 'p max' file, write inf for none");
    struct ratio capacity =
        word ? ratio_parse(reader->pool, reader->place, "the capacity", word) : RATIO_INFINITY;
    if (int_sign(capacity.numerator) < 0)
        fail_at(reader->pool, reader->place, "the capacity '%.40s' is negative", word);
    expect_line_end(reader->pool, reader->place, &reader->rest);
    draft_add_arc(reader->draft, tail, head, capacity);
}

/* The arc lines that come next, for as long as they hold only whole numbers. */
static void read_plain_arcs(struct network_reader *reader)
{
    enum { TAIL, HEAD, CAPACITY, MOST };
    uint64_t numbers[MOST];
    size_t least = reader->is_dimacs ? MOST : CAPACITY;
    for (size_t count; (count = text_next_numbers(reader->text, 'a', numbers, least, MOST)) > 0;) {
        uint32_t tail = node_numbered(reader, numbers[TAIL]);
        uint32_t head = node_numbered(reader, numbers[HEAD]);
        draft_add_arc(reader->draft, tail, head,
                      count == MOST ? ratio_small((int64_t)numbers[CAPACITY]) : RATIO_INFINITY);
    }
}

static void read_plain_arcs_with_costs(struct network_reader *reader)
{
    enum { TAIL, HEAD, LOWER, CAPACITY, COST, COUNT };
    uint64_t numbers[COUNT];
    while (text_next_numbers(reader->text, 'a', numbers, COUNT, COUNT) > 0) {
        uint32_t tail = node_numbered(reader, numbers[TAIL]);
        uint32_t head = node_numbered(reader, numbers[HEAD]);
        add_arc_with_cost(reader, tail, head, ratio_small((int64_t)numbers[LOWER]),
                          ratio_small((int64_t)numbers[CAPACITY]),
                          ratio_small((int64_t)numbers[COST]));
    }
}

static void read_function(struct network_reader *reader)
{
    uint32_t node = read_node(reader, "the node");
    const char *side = next_word(&reader->rest);
    if (!side || (!same_word(side, "in") && !same_word(side, "out")))
        fail_at(reader->pool, reader->place, "write 'f NODE in|out KIND [PARAMETER...]'");
    function_read_header(reader->draft, reader->place, node,
                         same_word(side, "in") ? SIDE_IN : SIDE_OUT, &reader->rest);
}

/* In a `p max` file, a flow line left from a solution has a number where a function has its side.
 */
static bool opens_function(const char *rest)
{
    rest += strspn(rest, " \t");
    rest += strspn(rest, "0123456789");
    return !isdigit((unsigned char)rest[strspn(rest, " \t")]);
}

/* A line of no known kind in a `p max` file. The s and f lines of a solution say nothing about the
 * network. Others that may be data are refused at the end, when the number of arcs is known. */
static void read_stray_line(struct network_reader *reader, const char *first)
{
    char letter = line_letter(first);
    bool may_be_data = stray_line_may_be_data(first, reader->rest);
    bool is_value = letter == 's' && next_word(&reader->rest) && !next_word(&reader->rest);
    struct stray *stray = letter == 'f' ? &reader->flow : &reader->unread;
    if (may_be_data && !is_value && !stray->word)
        *stray = (struct stray){pool_format(reader->pool, "%.40s", first), reader->place};
    if (!may_be_data || is_value || letter == 'f')
        text_warn(reader->text, reader->place, "the line that starts with '%.40s' is skipped",
                  first);
}

static void read_record(struct network_reader *reader)
{
    const char *first = next_word(&reader->rest);
    char letter = line_letter(first);
    bool is_strict = !reader->is_dimacs || reader->draft->function_count > 0;
    if (letter == 'a')
        read_arc(reader);
    else if (letter == 'n')
        read_node_line(reader);
    else if (letter == 'f' && (is_strict || opens_function(reader->rest)))
        read_function(reader);
    else if ((letter == 'e' || letter == 'g') && is_strict)
        function_read_line(reader->draft, reader->place, letter, &reader->rest);
    else if (letter == 'p')
        fail_at(reader->pool, reader->place, "a second header: the first is on line %zu",
                reader->header.line);
    else if (letter == 'c')
        return;
    else if (!is_strict)
        read_stray_line(reader, first);
    else if (starts_like_comment(first) && !stray_line_may_be_data(first, reader->rest))
        skip_stray_line(reader->pool, reader->text, first, reader->rest);
    else
        fail_at(reader->pool, reader->place,
                "a line cannot start with '%.40s': only with c, n, a, f, e or g (a function is "
                "'f NODE in|out KIND ...', and a comment has a blank after its c)",
                first);
}

static void refuse_unread_lines(const struct network_reader *reader)
{
    size_t count = reader->draft->arc_count, declared = reader->declared_arcs;
    struct stray stray = reader->unread.word || count >= declared ? reader->unread : reader->flow;
    const char *loss = "";
    if (count < declared)
        loss = count == 0
                   ? pool_format(reader->pool, "none of the %zu arcs was read: ", declared)
                   : pool_format(reader->pool, "%zu of the %zu arcs were read: ", count, declared);
    if (stray.word)
        fail_at(reader->pool, stray.place,
                "%sthe line that starts with '%s' may be data, but is of no known kind; an arc is "
                "'%s', and a comment is 'c TEXT'",
                loss, stray.word, arc_form(reader));
    if (reader->is_dimacs && count == 0 && declared > 0)
        fail_at(reader->pool, reader->header, "%san arc is '%s'", loss, arc_form(reader));
}

static void check_complete(const struct network_reader *reader)
{
    const struct draft *draft = reader->draft;
    refuse_unread_lines(reader);
    if (draft->arc_count != reader->declared_arcs) {
        const char *cause =
            pool_format(reader->pool, "the header declares %zu arcs, but the file has %zu",
                        reader->declared_arcs, draft->arc_count);
        if (!reader->is_dimacs || draft->function_count > 0)
            fail_at(reader->pool, reader->header, "%s", cause);
        text_warn(reader->text, reader->header, "%s", cause);
    }
    bool needs_terminals = !reader->costs || draft->source != NONE || draft->sink != NONE;
    if (needs_terminals && draft->source == NONE)
        fail_at(reader->pool, reader->header, "there is no source: add a line 'n NODE s'");
    if (needs_terminals && draft->sink == NONE)
        fail_at(reader->pool, reader->header, "there is no sink: add a line 'n NODE t'");
    for (size_t i = 0; i < draft->function_count; i++) {
        const struct draft_function *function = &draft->functions[i];
        if (function->line_count == 0 && !kind_definition(function->kind)->governs_whole_side)
            text_warn(reader->text, (struct place){draft->file, function->line},
                      "the %s function has no body, so it governs no arc",
                      kind_name(function->kind));
    }
}

struct draft *draft_read_any(struct pool *pool, struct text *text, struct cost_draft **costs)
{
    struct network_reader reader = {.pool = pool,
                                    .text = text,
                                    .draft = draft_create(pool, 0, NONE, NONE),
                                    .takes_costs = costs != NULL};
    reader.draft->file = pool_format(pool, "%s", text_place(text).file);
    read_header(&reader);
    while ((reader.rest = text_next_line(text)) != NULL) {
        reader.place = text_place(text);
        read_record(&reader);
        if (reader.costs)
            read_plain_arcs_with_costs(&reader);
        else
            read_plain_arcs(&reader);
    }
    check_complete(&reader);
    if (costs)
        *costs = reader.costs;
    return reader.draft;
}

struct draft *draft_read(struct pool *pool, struct text *text)
{
    return draft_read_any(pool, text, NULL);
}
