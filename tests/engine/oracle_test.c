/* Every oracle against brute force over subsets, along random walks through feasible flows. */
#include "engine/oracles/assignment.h"
#include "gen/numbers.h"
#include "gen/polymatroid.h"
#include "tests/support/harness.h"

enum { MOST_ARCS = 8, FUNCTIONS = 60, MOVES = 24 };

struct walk {
    struct pool *pool;
    struct random random;
    struct oracle *oracle;
    uint32_t size;
    pf_int unit;     /* moves are often multiples of this */
    unsigned spared; /* partners that lists have left out behind a fence */
    pf_int ranks[1 << MOST_ARCS];
    pf_int slacks[1 << MOST_ARCS];
};

static const struct function *random_function(struct walk *walk, enum kind kind)
{
    walk->size = random_between(&walk->random, 1, MOST_ARCS);
    struct draft *draft = draft_create(walk->pool, 2, 0, 1);
    for (uint32_t i = 0; i < walk->size; i++)
        draft_add_arc(draft, 0, 1, RATIO_INFINITY);
    struct polymatroid_request request = {.kind = kind,
                                          .arcs = indices_up_to(walk->pool, walk->size),
                                          .count = walk->size,
                                          .allow_zero = true};
    request.node = random_below(&walk->random, 2);
    request.side = request.node == 0 ? SIDE_OUT : SIDE_IN;
    request.share = random_between(&walk->random, 1, 6);
    polymatroid_add(draft, &walk->random, &request);
    const struct network *network = network_build(walk->pool, draft);
    return network_over(walk->pool, network, int_mul(walk->pool, network->denominator, walk->unit))
        ->functions;
}

static void tabulate_ranks(struct walk *walk)
{
    for (uint32_t set = 0; set < 1U << walk->size; set++) {
        uint32_t elements[MOST_ARCS], count = 0;
        for (uint32_t e = 0; e < walk->size; e++)
            if (set >> e & 1)
                elements[count++] = e;
        walk->slacks[set] = walk->ranks[set] =
            function_rank(walk->pool, walk->oracle->function, elements, count);
    }
}

static pf_int brute_slack(const struct walk *walk, uint32_t element, uint32_t excluded)
{
    pf_int least = INT_INFINITY;
    for (uint32_t set = 0; set < 1U << walk->size; set++)
        if ((set >> element & 1) && (excluded == NONE || !(set >> excluded & 1)))
            least = int_min(least, walk->slacks[set]);
    return least;
}

/* S(element) without the element; 0 too if it is unsaturated. */
static uint32_t brute_set(const struct walk *walk, uint32_t element)
{
    uint32_t common = UINT32_MAX;
    for (uint32_t set = 0; set < 1U << walk->size; set++)
        if ((set >> element & 1) && int_is_zero(walk->slacks[set]))
            common &= set;
    return common == UINT32_MAX ? 0 : common ^ 1U << element;
}

static void add_flow(struct walk *walk, uint32_t element, pf_int change)
{
    if (int_is_zero(change))
        return;
    oracle_set_flow(walk->oracle, element,
                    int_add(walk->pool, oracle_flow(walk->oracle, element), change));
    for (uint32_t set = 0; set < 1U << walk->size; set++)
        if (set >> element & 1)
            walk->slacks[set] = int_sub(walk->pool, walk->slacks[set], change);
}

/* Moves as much flow as fits from one element to another, with no question in between. */
static void exchange(struct walk *walk)
{
    uint32_t from = random_below(&walk->random, walk->size);
    uint32_t to = random_other(&walk->random, walk->size, from);
    pf_int amount =
        int_copy(walk->pool, int_min(oracle_flow(walk->oracle, from), brute_slack(walk, to, from)));
    add_flow(walk, from, int_negate(walk->pool, amount));
    add_flow(walk, to, amount);
}

/* Raises or lowers one flow: all the way, by units, or by an odd amount. */
static void move(struct walk *walk, bool all_the_way)
{
    uint32_t element = random_below(&walk->random, walk->size);
    pf_int flow = oracle_flow(walk->oracle, element);
    pf_int change = random_percent(&walk->random, 70) ? brute_slack(walk, element, NONE)
                                                      : int_negate(walk->pool, flow);
    if (!all_the_way && random_percent(&walk->random, 40))
        change =
            int_divide(walk->pool, change, int_small(random_between(&walk->random, 2, 3)), NULL);
    add_flow(walk, element, change);
}

static void check_slacks(struct walk *walk, uint32_t element)
{
    for (uint32_t other = 0; other < walk->size; other++) {
        uint32_t excluded = other == element ? NONE : other;
        pf_int limit = random_percent(&walk->random, 70) ? INT_INFINITY : walk->unit;
        if (!int_equal(oracle_slack(walk->oracle, element, excluded, limit),
                       int_min(limit, brute_slack(walk, element, excluded))))
            ck_abort_msg("wrong slack of %u without %u", element, excluded);
        pool_clear(walk->oracle->context->scratch);
    }
}

/* Sweeps over every element that may be asked. Each list must hold only right answers, and all
 * that are not known yet. */
static void check_round(struct walk *walk, const uint32_t *wanted, uint32_t askable,
                        size_t (*list)(struct oracle *, uint32_t))
{
    oracle_start_round(walk->oracle->context);
    uint32_t known = 0, first = random_below(&walk->random, walk->size);
    for (uint32_t i = 0; i < walk->size; i++) {
        uint32_t asked = (first + i) % walk->size, listed = 0;
        if (!(askable >> asked & 1))
            continue;
        for (size_t count = list(walk->oracle, asked); count > 0; count--)
            listed |= 1U << walk->oracle->context->listed[count - 1];
        known |= listed | 1U << asked;
        if ((listed & ~(wanted[asked] | 1U << asked)) != 0 || (wanted[asked] & ~known) != 0)
            ck_abort_msg("listed %x for %u, not %x", listed, asked, wanted[asked]);
    }
}

/* `before[e]` holds the elements that can come before e in a saturated pair. */
static void check_nested_sets(const struct walk *walk, const uint32_t *before, uint32_t saturated)
{
    const struct oracle_kind *kind = walk->oracle->kind;
    for (uint32_t e = 0; kind->nested_set_of && e < walk->size; e++) {
        uint32_t nested = saturated >> e & 1 ? kind->nested_set_of(walk->oracle, e) : NONE;
        for (uint32_t other = 0; nested != NONE && other < walk->size; other++)
            if ((before[e] >> other & 1) && kind->is_outside_set(walk->oracle, other, nested))
                ck_abort_msg("%u is wrongly barred from %u", other, e);
    }
}

/* Whether the oracle says that `other` is a partner of an element, as in struct fence. */
static bool says_partner(struct oracle *oracle, uint32_t element, uint32_t other)
{
    return oracle->function->side == SIDE_OUT ? oracle_in_set(oracle, element, other)
                                              : oracle_in_set(oracle, other, element);
}

/* Behind a fence the answers that matter are right, and after it all are. `partners` is per
 * element, and all that can have or be one are `saturated`. */
static void check_fence(struct walk *walk, const uint32_t *partners, uint32_t saturated)
{
    struct oracle *oracle = walk->oracle;
    bool is_tail = oracle->function->side == SIDE_OUT;
    uint8_t distance[MOST_ARCS] = {0};
    uint32_t element = random_below(&walk->random, walk->size), unwanted = 1U << element;
    for (uint32_t e = 0; e < walk->size; e++)
        if (e != element && (saturated >> e & 1) && random_percent(&walk->random, 25)) {
            distance[e] = 1;
            unwanted |= 1U << e | partners[e];
        }
    if (partners[element] == 0)
        return;
    for (unsigned turn = 0; turn < 4; turn++) {
        bool is_fenced = turn % 2 == 0;
        uint32_t said = 0, listed = 0, wanted = is_fenced ? ~unwanted : ~(1U << element);
        oracle->context->fence =
            (struct fence){distance, 0, is_fenced ? oracle_start_round(oracle->context) : 0};
        for (uint32_t other = 0; other < walk->size; other++)
            if (other != element && (saturated >> other & 1))
                said |= (uint32_t)says_partner(oracle, element, other) << other;
        ck_assert_uint_eq(said & wanted, partners[element] & wanted);
        if (turn == 0) /* leaves the fenced search for the next turn to come upon */
            continue;
        oracle_start_round(oracle->context);
        size_t count = (is_tail ? oracle_list_set : oracle_list_dependents)(oracle, element);
        while (count > 0)
            listed |= 1U << oracle->context->listed[--count];
        ck_assert_uint_eq(listed & wanted, partners[element] & wanted);
        walk->spared += (partners[element] & ~listed) != 0;
    }
}

/* Returns how many pairs of an element and another in its set there are. */
static unsigned check_all_answers(struct walk *walk)
{
    uint32_t sets[MOST_ARCS] = {0}, dependents[MOST_ARCS] = {0}, saturated = 0, nonvoid = 0;
    unsigned pairs = 0;
    for (uint32_t e = 0; e < walk->size; e++) {
        bool is_saturated = int_is_zero(brute_slack(walk, e, NONE));
        if (oracle_is_saturated(walk->oracle, e) != is_saturated)
            ck_abort_msg("wrong saturation of %u", e);
        bool (*is_alone)(struct oracle *, uint32_t) = walk->oracle->kind->is_saturated_alone;
        if (is_alone && is_alone(walk->oracle, e) && !int_is_zero(walk->slacks[1U << e]))
            ck_abort_msg("%u is not saturated alone", e);
        saturated |= (uint32_t)is_saturated << e;
        nonvoid |= (uint32_t)!oracle_is_void(walk->oracle, e) << e;
        sets[e] = brute_set(walk, e);
        pairs += (unsigned)__builtin_popcount(sets[e]);
        for (uint32_t member = 0; is_saturated && member < walk->size; member++) {
            dependents[member] |= (sets[e] >> member & 1) << e;
            if (member != e && oracle_in_set(walk->oracle, e, member) != (sets[e] >> member & 1))
                ck_abort_msg("wrong about %u in the set of %u", member, e);
        }
    }
    if (walk->oracle->kind->saturated_bits)
        ck_assert_uint_eq(walk->oracle->kind->saturated_bits(walk->oracle, walk->size), saturated);
    check_slacks(walk, random_below(&walk->random, walk->size));
    const uint32_t *partners = walk->oracle->function->side == SIDE_OUT ? sets : dependents;
    check_nested_sets(walk, partners, saturated);
    check_fence(walk, partners, saturated);
    check_round(walk, sets, saturated, oracle_list_set);
    check_round(walk, dependents, saturated & nonvoid, oracle_list_dependents);
    return pairs;
}

static void walk_many(enum kind kind, pf_int unit, unsigned function_count)
{
    unsigned pairs = 0, spared = 0;
    for (unsigned seed = 0; seed < function_count; seed++) {
        struct pool *pool = pool_child(test_pool);
        struct walk walk = {.pool = pool, .random = random_seeded(seed), .unit = unit};
        struct oracle_context context = {.denominator = INT_ONE,
                                         .pool = pool,
                                         .scratch = pool_child(pool),
                                         .listed = NEW(pool, uint32_t, MOST_ARCS)};
        walk.oracle = oracle_create(&context, random_function(&walk, kind));
        tabulate_ranks(&walk);
        for (unsigned i = 0; i < MOVES; i++) {
            move(&walk, seed % 2 == 0);
            while (walk.size > 1 && random_percent(&walk.random, 40))
                exchange(&walk);
            if (random_percent(&walk.random, 70))
                pairs += check_all_answers(&walk);
        }
        spared += walk.spared;
        pool_destroy(pool);
    }
    ck_assert_int_eq(spared > 0, kind == KIND_COVERAGE || kind == KIND_GRAPHIC);
    ck_assert_uint_gt(pairs, function_count);
}

START_TEST(oracles_agree_with_brute_force)
{
    walk_many((enum kind)_i, INT_ONE, 4 * FUNCTIONS);
}
END_TEST

START_TEST(oracles_agree_with_brute_force_past_64_bits)
{
    walk_many((enum kind)_i, number_of("1000000000000000000000000000057").numerator, FUNCTIONS);
}
END_TEST

/* Only the number of links is read before the refusal. */
static void assign_too_many(struct pool *pool, void *unused)
{
    (void)unused;
    static const uint32_t start[] = {0, NONE - 2};
    struct oracle_context context = {.pool = pool};
    struct assignment assignment;
    assignment_init(&assignment, &context, (struct lists){start, NULL}, 1, 2);
}

START_TEST(an_assignment_refuses_more_amounts_than_it_can_number)
{
    assert_fails(assign_too_many, NULL, STATUS_BAD_INPUT, "past the limit of 2^32");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, an_assignment_refuses_more_amounts_than_it_can_number);
    tcase_add_loop_test(tests, oracles_agree_with_brute_force, 0, GENERATED_KIND_COUNT);
    tcase_add_loop_test(tests, oracles_agree_with_brute_force_past_64_bits, 0,
                        GENERATED_KIND_COUNT);
}
