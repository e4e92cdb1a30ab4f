/* ρ(X) = min over k of b_k + a_k · weight(X), for X not empty. */
#include "model/kind.h"

/* Makes the weights coprime whole numbers, and returns what 1 of them is worth. */
static struct ratio take_weights(struct function_builder *builder)
{
    struct pool *scratch = builder->scratch;
    size_t count = builder->header->line_count;
    struct cell denominator = {INT_ONE};
    for (size_t i = 0; i < count; i++)
        widen_denominator_cell(scratch, builder->place, &denominator, builder->lines[i].value);
    check_scaled_size(scratch, builder->place, denominator.value, count);
    pf_int *weights = NEW(builder->pool, pf_int, count);
    pf_int divisor = INT_ZERO;
    for (size_t i = 0; i < count; i++) {
        pf_int weight = ratio_over(scratch, builder->lines[i].value, denominator.value);
        weights[builder_element(builder, builder->lines[i].arc)] = weight;
        divisor = int_gcd(scratch, divisor, weight);
    }
    for (size_t e = 0; e < count && !int_is_zero(divisor); e++)
        weights[e] = int_copy(builder->pool, int_divide(scratch, weights[e], divisor, NULL));
    builder->function->shape.weights = weights;
    return ratio_of(scratch, divisor, denominator.value);
}

static void build(struct function_builder *builder)
{
    size_t count = builder->header->parameter_count;
    if (count % 2 != 0)
        fail_at(builder->pool, builder->place,
                "concave takes pairs b1 a1 b2 a2 ..., but has %zu numbers", count);
    struct ratio unit = take_weights(builder);
    struct ratio *amounts =
        pool_copy(builder->scratch, builder->header->parameters, count, sizeof *amounts);
    for (size_t slope = 1; slope < count; slope += 2)
        amounts[slope] = ratio_mul(builder->scratch, amounts[slope], unit);
    builder_set_values(builder, amounts, count);
}

static void prefix_ranks(struct pool *scratch, const struct function *function,
                         const uint32_t *elements, size_t count, pf_int *ranks)
{
    pf_int weight = INT_ZERO;
    for (size_t i = 0; i < count; i++) {
        weight = int_add(scratch, weight, function->shape.weights[elements[i]]);
        ranks[i] = INT_INFINITY;
        for (size_t k = 0; k < function->value_count; k += 2) {
            pf_int rise = int_mul(scratch, function->values[k + 1], weight);
            ranks[i] = int_min(ranks[i], int_add(scratch, function->values[k], rise));
        }
    }
}

const struct kind_definition concave_kind = {
    .name = "concave",
    .header = " b1 a1 b2 a2 ...",
    .body = BODY_WEIGHTED,
    .least_parameters = 2,
    .most_parameters = SIZE_MAX,
    .build = build,
    .prefix_ranks = prefix_ranks,
};
