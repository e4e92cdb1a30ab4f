/* Solutions of networks with costs (docs/costs.md). */
#include "model/costs.h"
#include "model/formats/solution_arcs.h"
#include "model/formats/stray_line.h"
#include "model/limits.h"

#include <string.h>

static const char record_letters[] = "svfdyuwr";

/* Here and below, a number whose denominator is 0 has had no line. */
struct unscaled_dual {
    struct ratio *potential;
    struct ratio *price[2];
};

struct cost_reader {
    struct pool *pool;
    struct text *text;
    const struct network *network;
    struct place place;
    char *rest;
    size_t first_line[sizeof record_letters]; /* of each kind of record, or 0 */
    bool has_records;
    struct cost_optimum claim;
    struct ratio *flows;
    size_t flow_count;
    struct arc_matcher *matcher;
    struct unscaled_dual dual, cut;
    uint32_t *ray;
    size_t ray_length, ray_capacity;
    struct cell denominator, cost_denominator;
};

static size_t *first_line_of(struct cost_reader *reader, char letter)
{
    return &reader->first_line[strchr(record_letters, letter) - record_letters];
}

static struct ratio parse_finite(const struct cost_reader *reader, const char *what,
                                 const char *word)
{
    struct ratio number = ratio_parse_result(reader->pool, reader->place, what, word);
    if (int_is_infinite(number.numerator))
        fail_at(reader->pool, reader->place, "%s must be finite", what);
    return number;
}

static struct ratio read_finite(struct cost_reader *reader, const char *what,
                                struct cell *denominator)
{
    struct ratio number = parse_finite(reader, what, next_word(&reader->rest));
    widen_denominator_cell(reader->pool, reader->place, denominator, number);
    return number;
}

static uint32_t read_label(struct cost_reader *reader, const char *what, uint32_t most)
{
    const char *word = next_word(&reader->rest);
    if (most == 0)
        fail_at(reader->pool, reader->place, "%s is not in the network, which has none", what);
    return (uint32_t)parse_whole(reader->pool, reader->place, what, word, 1, most);
}

static void read_outcome(struct cost_reader *reader)
{
    const char *word = next_word(&reader->rest);
    for (enum cost_outcome outcome = COST_INFEASIBLE; word && outcome <= COST_NO_MAXIMUM; outcome++)
        if (same_word(word,
                      cost_optimum_text(reader->pool, (struct cost_optimum){.outcome = outcome})))
            reader->claim.outcome = outcome;
    if (reader->claim.outcome == COST_OPTIMAL)
        reader->claim.cost = parse_finite(reader, "the cost", word);
    if (reader->claim.outcome == COST_NO_MAXIMUM && reader->network->source == NONE)
        fail_at(reader->pool, reader->place, "'s no-maximum' needs a source and a sink");
}

static void read_flow_line(struct cost_reader *reader)
{
    if (reader->flow_count++ == reader->network->arc_count)
        fail_at(reader->pool, reader->place, "more f lines than the network's %u arcs",
                reader->network->arc_count);
    uint32_t tail = read_label(reader, "the tail", LIMIT_NODES);
    uint32_t head = read_label(reader, "the head", LIMIT_NODES);
    uint32_t arc = arc_matcher_next(reader->matcher, reader->place, tail, head);
    reader->flows[arc] = read_finite(reader, "the flow", &reader->denominator);
}

static void read_potential(struct cost_reader *reader, struct unscaled_dual *dual)
{
    const struct network *network = reader->network;
    uint32_t label = read_label(reader, "the node", network->declared_node_count);
    uint32_t node = network_find_node(network, label);
    struct ratio potential = read_finite(reader, "the potential", &reader->cost_denominator);
    if (node == NONE) /* it has no arc and no supply */
        return;
    if (!dual->potential)
        dual->potential = NEW(reader->pool, struct ratio, network->node_count);
    if (!int_is_zero(dual->potential[node].denominator))
        fail_at(reader->pool, reader->place, "node %u has a second potential", label);
    dual->potential[node] = potential;
}

static void read_prices(struct cost_reader *reader, struct unscaled_dual *dual)
{
    static const char *const names[] = {"the price at the tail", "the price at the head"};
    uint32_t arc = read_label(reader, "the arc", reader->network->arc_count) - 1;
    for (enum side side = SIDE_OUT; side <= SIDE_IN; side++) {
        if (!dual->price[side])
            dual->price[side] = NEW(reader->pool, struct ratio, reader->network->arc_count);
        if (!int_is_zero(dual->price[side][arc].denominator))
            fail_at(reader->pool, reader->place, "arc %u has a second line of prices", arc + 1);
        dual->price[side][arc] = read_finite(reader, names[side], &reader->cost_denominator);
    }
}

static void read_ray_arc(struct cost_reader *reader)
{
    uint32_t arc = read_label(reader, "the arc", reader->network->arc_count) - 1;
    if (reader->ray_length == reader->network->arc_count)
        fail_at(reader->pool, reader->place, "more r lines than the network has arcs");
    RESERVE(reader->pool, reader->ray, reader->ray_capacity, reader->ray_length + 1);
    reader->ray[reader->ray_length++] = arc;
}

static void read_line(struct cost_reader *reader)
{
    const char *first = next_word(&reader->rest);
    char letter = line_letter(first);
    if (letter == 'c')
        return;
    if (!strchr(record_letters, letter)) {
        (reader->has_records ? skip_stray_line : skip_title)(reader->pool, reader->text, first,
                                                             reader->rest);
        return;
    }
    reader->has_records = true;
    size_t *first_line = first_line_of(reader, letter);
    if (*first_line == 0)
        *first_line = reader->place.line;
    else if (letter == 's' || letter == 'v')
        fail_at(reader->pool, reader->place, "a second %c line: the first is on line %zu", letter,
                *first_line);
    if (letter == 's')
        read_outcome(reader);
    else if (letter == 'v')
        reader->claim.value = read_finite(reader, "the value", &reader->denominator);
    else if (letter == 'f')
        read_flow_line(reader);
    else if (letter == 'd' || letter == 'u')
        read_potential(reader, letter == 'd' ? &reader->dual : &reader->cut);
    else if (letter == 'y' || letter == 'w')
        read_prices(reader, letter == 'y' ? &reader->dual : &reader->cut);
    else
        read_ray_arc(reader);
    expect_line_end(reader->pool, reader->place, &reader->rest);
}

/* No line may make a claim that would go unchecked. */
static void check_lines(struct cost_reader *reader)
{
    static const char *const allowed[] = {[COST_OPTIMAL] = "sfdyvuw",
                                          [COST_INFEASIBLE] = "sdy",
                                          [COST_UNBOUNDED] = "sfrvuw",
                                          [COST_NO_MAXIMUM] = "sfr"};
    const char *letters = allowed[reader->claim.outcome];
    bool has_terminals = reader->network->source != NONE;
    if (*first_line_of(reader, 's') == 0)
        fail_at(reader->pool, reader->place, "there is no line 's COST'");
    for (const char *letter = record_letters; *letter; letter++) {
        struct place place = {reader->place.file, *first_line_of(reader, *letter)};
        if (place.line > 0 && !has_terminals && strchr("vuw", *letter))
            fail_at(reader->pool, place, "%c lines are for networks with a source and a sink",
                    *letter);
        if (place.line > 0 && !strchr(letters, *letter))
            fail_at(reader->pool, place, "%c lines do not go with 's %.40s'", *letter,
                    cost_optimum_text(reader->pool, reader->claim));
    }
    if (has_terminals && strchr(letters, 'v') && *first_line_of(reader, 'v') == 0)
        fail_at(reader->pool, reader->place, "there is no line 'v VALUE' for the flow's value");
    size_t arc_count = reader->network->arc_count;
    if (!strchr(letters, 'f'))
        return;
    arc_matcher_finish(reader->matcher, reader->text, reader->place);
    if (reader->flow_count < arc_count)
        text_warn(reader->text, reader->place, "no f line for %zu of the %zu arcs: they carry 0",
                  arc_count - reader->flow_count, arc_count);
}

/* `numbers` may be NULL. */
static void scale_all(struct pool *pool, struct pool *scratch, const struct ratio *numbers,
                      size_t count, pf_int denominator, pf_int *scaled)
{
    for (size_t i = 0; numbers && i < count; i++)
        if (!int_is_zero(numbers[i].denominator))
            scaled[i] = int_copy(pool, ratio_over(scratch, numbers[i], denominator));
}

static void scale_dual(struct pool *pool, const struct cost_reader *reader,
                       const struct unscaled_dual *from, struct dual *to)
{
    pf_int denominator = reader->cost_denominator.value;
    scale_all(pool, reader->pool, from->potential, reader->network->node_count, denominator,
              to->potential);
    for (enum side side = SIDE_OUT; side <= SIDE_IN; side++)
        scale_all(pool, reader->pool, from->price[side], reader->network->arc_count, denominator,
                  to->price[side]);
}

struct cost_solution *cost_solution_read(struct pool *pool, struct text *text,
                                         const struct cost_network *costs)
{
    const struct network *network = costs->network;
    struct cost_reader reader = {.pool = pool_child(pool),
                                 .text = text,
                                 .network = network,
                                 .place = {text_place(text).file, 1},
                                 .claim = {COST_OPTIMAL, ratio_small(0), ratio_small(0)}};
    reader.flows = NEW(reader.pool, struct ratio, network->arc_count);
    reader.matcher = arc_matcher_create(reader.pool, network);
    cell_set(reader.pool, &reader.denominator, network->denominator);
    cell_set(reader.pool, &reader.cost_denominator, costs->cost_denominator);
    while ((reader.rest = text_next_line(text)) != NULL) {
        reader.place = text_place(text);
        read_line(&reader);
    }
    check_lines(&reader);

    pf_int denominator = reader.denominator.value;
    size_t count = network_number_count(network) + network->arc_count + network->node_count;
    check_scaled_size(pool, reader.place, denominator, count);
    check_scaled_size(pool, reader.place, reader.cost_denominator.value, count);
    struct cost_solution *solution = cost_solution_create(
        pool, cost_network_over(pool, costs, denominator, reader.cost_denominator.value));
    solution->outcome = reader.claim.outcome;
    solution->cost = ratio_copy(pool, reader.claim.cost);
    scale_all(pool, reader.pool, &reader.claim.value, 1, denominator, &solution->value);
    scale_all(pool, reader.pool, reader.flows, network->arc_count, denominator, solution->flow);
    scale_dual(pool, &reader, &reader.dual, &solution->dual);
    scale_dual(pool, &reader, &reader.cut, &solution->cut);
    solution->ray = pool_copy(pool, reader.ray, reader.ray_length, sizeof *reader.ray);
    solution->ray_length = reader.ray_length;
    solution->was_read = true;
    pool_destroy(reader.pool);
    return solution;
}
