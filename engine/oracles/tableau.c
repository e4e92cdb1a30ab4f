/* A linear function with one vector per arc, whose flow is an independent set.
 *
 * The vectors are the columns of a tableau, reduced so that each one that carries flow is a unit
 * column and owns its row. A column is saturated when it is zero in every free row, and its set is
 * the owners of its other rows. Which entries are nonzero is kept in bits, 64 rows to a word; over
 * GF(2) those bits are the whole tableau. A question reads a column or a row, and a rise in flow
 * costs a pivot. */
#include "base/bits.h"
#include "base/field.h"
#include "engine/oracles/oracles.h"

struct tableau {
    struct oracle oracle;
    uint64_t prime;
    size_t column_count, row_count, word_count;
    uint64_t *nonzero; /* word by word, so that one row of all columns lies together */
    uint64_t *entries; /* column by column; NULL over GF(2) */
    uint64_t *free_rows;
    uint32_t *owner;      /* per row */
    uint32_t *own_row;    /* per column with flow */
    uint32_t *pivot_list; /* the nonzero words or rows of a pivot column */
};

static uint64_t row_bit(size_t row)
{
    return (uint64_t)1 << row % 64;
}

static uint64_t *bits_of(const struct tableau *tableau, size_t word, size_t column)
{
    return &tableau->nonzero[word * tableau->column_count + column];
}

static void set_entry(struct tableau *tableau, size_t row, size_t column, uint64_t value)
{
    uint64_t *bits = bits_of(tableau, row / 64, column);
    *bits = value != 0 ? *bits | row_bit(row) : *bits & ~row_bit(row);
    if (tableau->entries)
        tableau->entries[column * tableau->row_count + row] = value;
}

static uint32_t first_free_row(const struct tableau *tableau, uint32_t column)
{
    for (size_t word = 0; word < tableau->word_count; word++) {
        uint64_t bits = *bits_of(tableau, word, column) & tableau->free_rows[word];
        if (bits != 0)
            return (uint32_t)(64 * word + (size_t)__builtin_ctzll(bits));
    }
    return NONE;
}

static size_t list_nonzero_rows(const struct tableau *tableau, uint32_t column, uint32_t *rows)
{
    size_t count = 0;
    for (size_t word = 0; word < tableau->word_count; word++)
        for (uint64_t bits = *bits_of(tableau, word, column); bits != 0; bits &= bits - 1)
            rows[count++] = (uint32_t)(64 * word + (size_t)__builtin_ctzll(bits));
    return count;
}

static void pivot_binary(struct tableau *tableau, uint32_t row, uint32_t pivot)
{
    *bits_of(tableau, row / 64, pivot) ^= row_bit(row);
    size_t count = 0;
    for (uint32_t word = 0; word < tableau->word_count; word++)
        if (*bits_of(tableau, word, pivot) != 0)
            tableau->pivot_list[count++] = word;
    const uint64_t *in_row = bits_of(tableau, row / 64, 0);
    for (size_t column = 0; count > 0 && column < tableau->column_count; column++)
        for (size_t i = 0; (in_row[column] & row_bit(row)) != 0 && i < count; i++)
            *bits_of(tableau, tableau->pivot_list[i], column) ^=
                *bits_of(tableau, tableau->pivot_list[i], pivot);
    for (size_t i = 0; i < count; i++)
        *bits_of(tableau, tableau->pivot_list[i], pivot) = 0;
    *bits_of(tableau, row / 64, pivot) = row_bit(row);
}

static void pivot_modular(struct tableau *tableau, uint32_t row, uint32_t pivot)
{
    uint64_t prime = tableau->prime;
    const uint64_t *pivot_entries = &tableau->entries[pivot * tableau->row_count];
    uint64_t inverse = field_inverse(prime, pivot_entries[row]);
    set_entry(tableau, row, pivot, 0);
    size_t count = list_nonzero_rows(tableau, pivot, tableau->pivot_list);
    const uint64_t *in_row = bits_of(tableau, row / 64, 0);
    for (size_t column = 0; column < tableau->column_count; column++) {
        if ((in_row[column] & row_bit(row)) == 0)
            continue;
        uint64_t *entries = &tableau->entries[column * tableau->row_count];
        uint64_t factor = entries[row] = field_mul(prime, entries[row], inverse);
        for (size_t i = 0; i < count; i++) {
            uint32_t r = tableau->pivot_list[i];
            set_entry(tableau, r, column,
                      field_sub(prime, entries[r], field_mul(prime, factor, pivot_entries[r])));
        }
    }
    for (size_t i = 0; i < count; i++)
        set_entry(tableau, tableau->pivot_list[i], pivot, 0);
    set_entry(tableau, row, pivot, 1);
}

static void change(struct oracle *oracle, uint32_t column, pf_int amount)
{
    struct tableau *tableau = (struct tableau *)oracle;
    uint32_t row = int_is_zero(amount) ? tableau->own_row[column] : first_free_row(tableau, column);
    if (row == NONE)
        oracle_contradiction(oracle, "the flow is on dependent vectors");
    tableau->free_rows[row / 64] ^= row_bit(row);
    if (int_is_zero(amount))
        return;
    tableau->owner[row] = column;
    tableau->own_row[column] = row;
    (tableau->entries ? pivot_modular : pivot_binary)(tableau, row, column);
}

static bool is_saturated(struct oracle *oracle, uint32_t column)
{
    return carries_scale(oracle, column) ||
           first_free_row((struct tableau *)oracle, column) == NONE;
}

static bool in_set(struct oracle *oracle, uint32_t column, uint32_t member)
{
    const struct tableau *tableau = (struct tableau *)oracle;
    uint32_t row = tableau->own_row[member];
    return (*bits_of(tableau, row / 64, column) & row_bit(row)) != 0;
}

static size_t list_set(struct oracle *oracle, uint32_t column)
{
    const struct tableau *tableau = (struct tableau *)oracle;
    if (carries_scale(oracle, column))
        return 0;
    uint32_t *listed = oracle->context->listed;
    size_t count = list_nonzero_rows(tableau, column, listed);
    for (size_t i = 0; i < count; i++)
        listed[i] = tableau->owner[listed[i]];
    return count;
}

static size_t list_dependents(struct oracle *oracle, uint32_t member)
{
    const struct tableau *tableau = (struct tableau *)oracle;
    uint32_t row = tableau->own_row[member];
    const uint64_t *in_row = bits_of(tableau, row / 64, 0);
    size_t count = 0;
    for (uint32_t column = 0; column < tableau->column_count; column++)
        if ((in_row[column] & row_bit(row)) != 0 && is_saturated(oracle, column))
            oracle->context->listed[count++] = column;
    return count;
}

static const struct oracle_kind tableau_kind = {
    .change = change,
    .is_saturated = is_saturated,
    .in_set = in_set,
    .slack = matroid_slack,
    .list_set = list_set,
    .list_dependents = list_dependents,
};

struct oracle *tableau_oracle(struct oracle_context *context, const struct function *function)
{
    const struct linear_shape *shape = function->shape.linear;
    struct pool *pool = context->pool;
    struct tableau *tableau = oracle_allocate(context, function, &tableau_kind, sizeof *tableau);
    tableau->prime = shape->prime;
    tableau->column_count = function->size;
    tableau->row_count = shape->dimension;
    tableau->word_count = bit_words(tableau->row_count);
    tableau->nonzero = NEW(pool, uint64_t, tableau->word_count * tableau->column_count);
    if (shape->prime != 2)
        tableau->entries = NEW(pool, uint64_t, tableau->row_count * tableau->column_count);
    tableau->free_rows = NEW(pool, uint64_t, tableau->word_count);
    tableau->owner = NEW(pool, uint32_t, tableau->row_count);
    tableau->own_row = NEW(pool, uint32_t, tableau->column_count);
    tableau->pivot_list = NEW(pool, uint32_t, tableau->row_count);
    for (size_t word = 0; word < tableau->word_count; word++)
        tableau->free_rows[word] = UINT64_MAX;
    for (size_t column = 0; column < tableau->column_count; column++)
        for (uint32_t k = 0; k < shape->vectors[column].count; k++) {
            const struct coordinate *coordinate = &shape->vectors[column].coordinates[k];
            set_entry(tableau, coordinate->index, column, coordinate->value);
        }
    return &tableau->oracle;
}

struct oracle *linear_oracle(struct oracle_context *context, const struct function *function)
{
    bool is_matroid = function->shape.linear->first_vector[function->size] == function->size;
    return is_matroid ? matroid_oracle(context, function, tableau_oracle, rank_oracle)
                      : rank_oracle(context, function);
}
