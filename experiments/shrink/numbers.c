/* Edits of the amounts in a draft: own capacities, parameters, weights and values. */
#include "experiments/shrink/edits.h"

/* The amounts that are finite and not zero, in the order of the file. */
struct amounts {
    struct ratio **items; /* NULL to count only */
    size_t count;
    size_t most_bits;
};

static void note_amount(struct amounts *amounts, struct ratio *amount)
{
    if (int_is_infinite(amount->numerator) || int_is_zero(amount->numerator))
        return;
    if (amounts->items)
        amounts->items[amounts->count] = amount;
    amounts->count++;
    size_t bits = int_bits(amount->numerator);
    amounts->most_bits = bits > amounts->most_bits ? bits : amounts->most_bits;
}

static struct amounts find_amounts(const struct draft *draft, struct ratio **items)
{
    struct amounts amounts = {items, 0, 0};
    for (size_t arc = 0; arc < draft->arc_count; arc++)
        note_amount(&amounts, &draft->arcs[arc].capacity);
    for (size_t f = 0; f < draft->function_count; f++) {
        const struct draft_function *function = &draft->functions[f];
        for (size_t i = first_amount_parameter(function); i < function->parameter_count; i++)
            note_amount(&amounts, &function->parameters[i]);
        for (size_t i = 0; i < function->line_count; i++)
            note_amount(&amounts, &draft->lines[function->first_line + i].value);
    }
    return amounts;
}

static size_t count_amounts(const struct draft *draft)
{
    return find_amounts(draft, NULL).count;
}

static bool change_amounts(struct draft *draft, struct selection selection,
                           struct ratio (*change)(struct pool *, struct ratio, size_t variant))
{
    struct pool *pool = draft->pool;
    struct amounts amounts = find_amounts(draft, NEW(pool, struct ratio *, count_amounts(draft)));
    bool is_changed = false;
    for (size_t i = selection.first; i < selection.end; i++) {
        struct ratio changed = change(pool, *amounts.items[i], selection.variant);
        is_changed |= ratio_compare(pool, changed, *amounts.items[i]) != 0;
        *amounts.items[i] = changed;
    }
    return is_changed;
}

enum rounding { TO_ZERO, TO_ONE, DOWN, UP, ROUNDING_COUNT };

static struct ratio round_amount(struct pool *pool, struct ratio amount, size_t rounding)
{
    if (rounding == TO_ZERO || rounding == TO_ONE)
        return ratio_small(rounding == TO_ONE);
    pf_int remainder;
    pf_int whole = int_divide(pool, amount.numerator, amount.denominator, &remainder);
    bool goes_up = rounding == UP && !int_is_zero(remainder);
    return ratio_whole(goes_up ? int_add(pool, whole, INT_ONE) : whole);
}

static bool round_numbers(struct draft *draft, struct selection selection)
{
    return change_amounts(draft, selection, round_amount);
}

static size_t count_roundings(const struct draft *draft)
{
    (void)draft;
    return ROUNDING_COUNT;
}

/* Takes a half off the numerator, or a quarter, and so on down to 1: a bisection. */
static struct ratio lower_amount(struct pool *pool, struct ratio amount, size_t variant)
{
    pf_int part =
        int_divide(pool, amount.numerator, int_power(pool, int_small(2), variant + 1), NULL);
    return ratio_of(pool, int_sub(pool, amount.numerator, part), amount.denominator);
}

static bool lower_numbers(struct draft *draft, struct selection selection)
{
    return change_amounts(draft, selection, lower_amount);
}

static size_t count_bits(const struct draft *draft)
{
    return find_amounts(draft, NULL).most_bits;
}

const struct edit round_numbers_edit = {count_amounts, round_numbers, count_roundings};
const struct edit lower_numbers_edit = {count_amounts, lower_numbers, count_bits};
