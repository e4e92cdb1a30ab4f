#include "experiments/fingerprint.h"

#include "base/io/digest.h"
#include "base/random.h"

uint64_t fingerprint_with(uint64_t fingerprint, uint64_t number)
{
    return random_next(&(struct random){fingerprint ^ number});
}

uint64_t text_fingerprint(const char *text)
{
    uint64_t fingerprint = 0;
    for (; *text; text++)
        fingerprint = fingerprint_with(fingerprint, (unsigned char)*text);
    return fingerprint;
}

uint64_t file_fingerprint(struct pool *pool, const char *path)
{
    struct digest digest = {0};
    return text_fingerprint(digest_file(&digest, path) ? digest_hex(pool, digest) : path);
}

static uint64_t with_integer(struct pool *scratch, uint64_t fingerprint, pf_int number)
{
    if (int_is_small(number))
        return fingerprint_with(fingerprint, (uint64_t)int_small_value(number));
    const char *text = int_is_infinite(number) ? "inf" : int_text(scratch, number);
    fingerprint = fingerprint_with(fingerprint, text_fingerprint(text));
    pool_clear(scratch);
    return fingerprint;
}

static uint64_t with_ratio(struct pool *scratch, uint64_t fingerprint, struct ratio number)
{
    return with_integer(scratch, with_integer(scratch, fingerprint, number.numerator),
                        number.denominator);
}

static uint64_t with_numbers(uint64_t fingerprint, const uint64_t *numbers, size_t count)
{
    for (size_t i = 0; i < count; i++)
        fingerprint = fingerprint_with(fingerprint, numbers[i]);
    return fingerprint;
}

static uint64_t with_line(struct pool *scratch, uint64_t fingerprint, enum body_form form,
                          const struct draft_line *line)
{
    fingerprint = fingerprint_with(fingerprint, form == BODY_GROUP ? line->group.count : line->arc);
    switch (form) {
    case BODY_ELEMENT:
        break;
    case BODY_WEIGHTED:
        return with_ratio(scratch, fingerprint, line->value);
    case BODY_EDGE:
        return with_numbers(fingerprint, line->ends, COUNT_OF(line->ends));
    case BODY_VECTOR:
        fingerprint = fingerprint_with(fingerprint, line->vector.count);
        for (uint32_t i = 0; i < line->vector.count; i++) {
            struct coordinate at = line->vector.coordinates[i];
            fingerprint = fingerprint_with(fingerprint_with(fingerprint, at.index), at.value);
        }
        break;
    case BODY_GROUP:
        for (size_t i = 0; i < line->group.count; i++)
            fingerprint = fingerprint_with(fingerprint, line->group.arcs[i]);
        return with_ratio(scratch, fingerprint, line->value);
    }
    return fingerprint;
}

static uint64_t with_function(struct pool *scratch, uint64_t fingerprint, const struct draft *draft,
                              const struct draft_function *function)
{
    const uint64_t header[] = {text_fingerprint(kind_name(function->kind)),
                               function->side,
                               function->node,
                               function->closure,
                               function->parameter_count,
                               function->line_count};
    fingerprint = with_numbers(fingerprint, header, COUNT_OF(header));
    for (size_t i = 0; i < function->parameter_count; i++)
        fingerprint = with_ratio(scratch, fingerprint, function->parameters[i]);
    for (size_t i = 0; i < function->line_count; i++)
        fingerprint = with_line(scratch, fingerprint, kind_body_form(function->kind),
                                &draft->lines[function->first_line + i]);
    return fingerprint;
}

uint64_t draft_fingerprint(struct pool *pool, const struct draft *draft)
{
    struct pool *scratch = pool_child(pool);
    const uint64_t header[] = {draft->node_count, draft->source, draft->sink, draft->arc_count};
    uint64_t fingerprint = with_numbers(0, header, COUNT_OF(header));
    for (size_t i = 0; i < draft->arc_count; i++) {
        const struct draft_arc *arc = &draft->arcs[i];
        fingerprint = fingerprint_with(fingerprint_with(fingerprint, arc->tail), arc->head);
        fingerprint = with_ratio(scratch, fingerprint, arc->capacity);
    }
    for (size_t i = 0; i < draft->function_count; i++)
        fingerprint = with_function(scratch, fingerprint, draft, &draft->functions[i]);
    pool_destroy(scratch);
    return fingerprint;
}

uint64_t cost_draft_fingerprint(struct pool *pool, const struct cost_draft *costs)
{
    struct pool *scratch = pool_child(pool);
    uint64_t fingerprint = draft_fingerprint(scratch, costs->draft), supplies = 0;
    for (size_t i = 0; i < costs->term_count; i++)
        fingerprint = with_ratio(scratch, with_ratio(scratch, fingerprint, costs->terms[i].lower),
                                 costs->terms[i].cost);
    for (size_t i = 0; i < costs->supply_count; i++) {
        const struct draft_supply *supply = &costs->supplies[i];
        if (!int_is_zero(supply->amount.numerator))
            supplies += with_ratio(scratch, fingerprint_with(0, supply->node), supply->amount);
    }
    pool_destroy(scratch);
    return fingerprint_with(fingerprint, supplies);
}
