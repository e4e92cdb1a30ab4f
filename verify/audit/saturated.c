/* Lemmas 2.2, 2.3 and 8.1 (iii), (iv): which sets are saturated, by the definition of rank. */
#include "verify/audit/statements.h"
#include "verify/verdict.h"

/* Up to this size all subsets are examined; above it, the minimal saturated sets and their
 * running unions. */
enum { LARGEST_ENUMERATED = 8 };

/* One function under one flow. Its sets are rows of bits. */
struct subject {
    struct ledger *ledger;
    struct pool *scratch;
    const struct network *network;
    const struct function *function;
    const pf_int *load;
    struct minimal_sets sets;
};

static struct subject subject_of(struct ledger *ledger, const struct flow_state *state,
                                 uint32_t index)
{
    const struct network *network = state->graph->network;
    const struct function *function = &network->functions[index];
    return (struct subject){ledger,
                            pool_child(ledger->scratch),
                            network,
                            function,
                            function_load(ledger->scratch, function, state->flow),
                            state->sets[index]};
}

static struct element_set members(const struct subject *subject, const uint64_t *bits)
{
    struct element_set set = {NEW(subject->scratch, uint32_t, subject->function->size), 0};
    for (uint32_t element = 0; element < subject->function->size; element++)
        if (bit_test(bits, element))
            set.elements[set.count++] = element;
    return set;
}

static bool is_within(const struct subject *subject, const uint64_t *part, const uint64_t *whole)
{
    for (size_t word = 0; word < subject->sets.row_words; word++)
        if ((part[word] & ~whole[word]) != 0)
            return false;
    return true;
}

static bool is_saturated(const struct subject *subject, const uint64_t *bits)
{
    pool_clear(subject->scratch);
    return int_is_zero(
        slack_of_set(subject->scratch, subject->function, subject->load, members(subject, bits)));
}

static void require_saturated(const struct subject *subject, enum statement statement,
                              const uint64_t *bits, const char *role)
{
    if (is_saturated(subject, bits))
        return;
    struct pool *scratch = subject->scratch;
    struct element_set set = members(subject, bits);
    pf_int rank = function_rank(scratch, subject->function, set.elements, set.count);
    ledger_fail(
        subject->ledger, statement, "%s, %s, carry %s but have capacity %s",
        element_set_text(scratch, subject->network, subject->function, set), role,
        flow_amount_text(scratch, subject->network, load_of_set(scratch, subject->load, set)),
        flow_amount_text(scratch, subject->network, rank));
}

/* `saturated` is a saturated set, so it must hold the minimal one of each of its elements. */
static void require_closed(const struct subject *subject, const uint64_t *saturated)
{
    for (uint32_t element = 0; element < subject->function->size; element++) {
        const uint64_t *minimal = minimal_set(subject->sets, element);
        if (!bit_test(saturated, element) ||
            (bit_test(minimal, element) && is_within(subject, minimal, saturated)))
            continue;
        ledger_fail(subject->ledger, STATEMENT_MINIMAL_SET,
                    "%s are saturated, but do not hold the minimal saturated set of arc %u",
                    element_set_text(subject->scratch, subject->network, subject->function,
                                     members(subject, saturated)),
                    subject->function->arcs[element] + 1);
        return;
    }
}

static void check_minimal_set(const struct subject *subject, uint32_t element)
{
    const uint64_t *minimal = minimal_set(subject->sets, element);
    require_saturated(subject, STATEMENT_MINIMAL_SET, minimal, "a minimal saturated set");
    struct element_set set = members(subject, minimal);
    ledger_meet(subject->ledger, STATEMENT_MINIMAL_SET, set.count > 1);
    for (size_t i = 0; i < set.count; i++)
        if (set.elements[i] != element && int_is_zero(subject->load[set.elements[i]]))
            ledger_fail(subject->ledger, STATEMENT_MINIMAL_SET,
                        "the void arc %u is in the minimal saturated set of arc %u",
                        subject->function->arcs[set.elements[i]] + 1,
                        subject->function->arcs[element] + 1);
    require_closed(subject, minimal);
}

static const char union_role[] = "the union of two saturated sets";
static const char meet_role[] = "the intersection of two saturated sets";

static void check_all_subsets(const struct subject *subject)
{
    bool is_listed[1 << LARGEST_ENUMERATED] = {true};
    uint64_t listed[1 << LARGEST_ENUMERATED];
    size_t count = 0;
    for (uint64_t set = 1; set < UINT64_C(1) << subject->function->size; set++) {
        is_listed[set] = is_saturated(subject, &set);
        if (is_listed[set]) {
            require_closed(subject, &set);
            listed[count++] = set;
        }
    }
    uint64_t pairs = 0;
    for (size_t i = 0; i < count; i++)
        for (size_t k = 0; k < i; k++) {
            uint64_t both = listed[i] & listed[k], either = listed[i] | listed[k];
            pairs += both != listed[k];
            if (!is_listed[either])
                require_saturated(subject, STATEMENT_LATTICE, &either, union_role);
            if (!is_listed[both])
                require_saturated(subject, STATEMENT_LATTICE, &both, meet_role);
        }
    ledger_meet(subject->ledger, STATEMENT_LATTICE, pairs);
}

static void check_running_union(const struct subject *subject)
{
    uint64_t *either = NEW(subject->ledger->scratch, uint64_t, subject->sets.row_words);
    uint64_t *both = NEW(subject->ledger->scratch, uint64_t, subject->sets.row_words);
    for (uint32_t element = 0; element < subject->function->size; element++) {
        const uint64_t *minimal = minimal_set(subject->sets, element);
        if (is_within(subject, minimal, either))
            continue;
        bool is_nested = is_within(subject, either, minimal);
        for (size_t word = 0; word < subject->sets.row_words; word++) {
            both[word] = either[word] & minimal[word];
            either[word] |= minimal[word];
        }
        if (is_nested)
            continue;
        ledger_meet(subject->ledger, STATEMENT_LATTICE, 1);
        require_saturated(subject, STATEMENT_LATTICE, either, union_role);
        require_saturated(subject, STATEMENT_LATTICE, both, meet_role);
    }
}

void check_saturated_sets(struct ledger *ledger, const struct flow_state *state)
{
    for (uint32_t index = 0; index < state->graph->network->function_count; index++) {
        if (!state->is_fresh[index])
            continue;
        struct subject subject = subject_of(ledger, state, index);
        if (subject.function->size <= LARGEST_ENUMERATED)
            check_all_subsets(&subject);
        else
            check_running_union(&subject);
        for (uint32_t element = 0; element < subject.function->size; element++)
            if (bit_test(minimal_set(subject.sets, element), element))
                check_minimal_set(&subject, element);
        pool_destroy(subject.scratch);
    }
}

/* The functions of a side form a direct sum, so each pair adds to the union within its own. */
static void check_growing_unions(struct ledger *ledger, const struct move *move, enum side side)
{
    const struct network *network = move->before->graph->network;
    bool at_heads = side == SIDE_IN;
    enum statement statement = at_heads ? STATEMENT_HEAD_SETS : STATEMENT_TAIL_SETS;
    uint64_t **unions = NEW(ledger->scratch, uint64_t *, network->function_count);
    for (size_t k = 0; k <= move->length; k++) {
        const signed_arc *pair = move->steps + (at_heads ? k : move->length - k);
        if (pair_kind(move->before, pair[0], pair[1]) != (at_heads ? PAIR_HEAD : PAIR_TAIL))
            continue;
        struct membership forward = network->arcs[arc_of(pair[at_heads ? 0 : 1])].at[side];
        struct minimal_sets sets = move->before->sets[forward.function];
        if (!unions[forward.function])
            unions[forward.function] = NEW(ledger->scratch, uint64_t, sets.row_words);
        for (size_t word = 0; word < sets.row_words; word++)
            unions[forward.function][word] |= minimal_set(sets, forward.element)[word];
        struct subject subject = subject_of(ledger, move->after, forward.function);
        ledger_meet(ledger, statement, 1);
        require_saturated(&subject, statement, unions[forward.function],
                          at_heads ? "the union of the first head sets"
                                   : "the union of the last tail sets");
        pool_destroy(subject.scratch);
    }
}

void check_sets_stay_saturated(struct ledger *ledger, const struct move *move)
{
    check_growing_unions(ledger, move, SIDE_IN);
    check_growing_unions(ledger, move, SIDE_OUT);
}
