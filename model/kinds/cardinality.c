/* ρ(X) = s1 + ... + s|X| (§12). */
#include "model/kind.h"

static _Noreturn void refuse_rising(const struct function_builder *builder, size_t rising)
{
    struct pool *pool = builder->scratch;
    const struct ratio *steps = builder->header->parameters;
    const char *witness = "";
    if (rising < builder->function->size) {
        struct ratio common = ratio_small(0);
        for (size_t i = 0; i + 1 < rising; i++)
            common = ratio_add(pool, common, steps[i]);
        struct ratio each = ratio_add(pool, common, steps[rising - 1]);
        uint32_t *elements = indices_up_to(pool, rising);
        const char *first = function_set_text(pool, builder->function, elements, rising);
        elements[rising - 1]++;
        witness = pool_format(
            pool, "; %s and %s have rank %s each, their union %s and their intersection %s", first,
            function_set_text(pool, builder->function, elements, rising), ratio_text(pool, each),
            ratio_text(pool, ratio_add(pool, each, steps[rising])), ratio_text(pool, common));
    }
    fail_at(pool, builder->place, "not submodular: the increments rise from %s to %s%s",
            ratio_text(pool, steps[rising - 1]), ratio_text(pool, steps[rising]), witness);
}

static void build(struct function_builder *builder)
{
    const struct ratio *steps = builder->header->parameters;
    size_t used = 0;
    for (size_t i = 0; i < builder->header->parameter_count; i++) {
        if (i > 0 && ratio_compare(builder->scratch, steps[i], steps[i - 1]) > 0)
            refuse_rising(builder, i);
        used += i < builder->function->size && !int_is_zero(steps[i].numerator);
    }
    builder_set_values(builder, steps, used);
}

static void prefix_ranks(struct pool *scratch, const struct function *function,
                         const uint32_t *elements, size_t count, pf_int *ranks)
{
    (void)elements;
    pf_int rank = INT_ZERO;
    for (size_t i = 0; i < count; i++) {
        if (i < function->value_count)
            rank = int_add(scratch, rank, function->values[i]);
        ranks[i] = rank;
    }
}

const struct kind_definition cardinality_kind = {
    .name = "cardinality",
    .header = " s1 s2 ...",
    .body = BODY_ELEMENT,
    .most_parameters = SIZE_MAX,
    .build = build,
    .prefix_ranks = prefix_ranks,
};
