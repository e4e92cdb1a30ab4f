/* An intersection and its witness as CSV, with a row for each element. */
#include "apps/intersect/problem.h"

#include "apps/common/element_table.h"

enum column { COLUMN_ELEMENT, COLUMN_AMOUNT, COLUMN_WITNESS, COLUMN_COUNT };
static const char *const column_names[COLUMN_COUNT] = {"element", "amount", "witness"};

/* Each goal requires a first stretch of these. The own shares are 0 without their column. */
enum weighted_column {
    WEIGHTED_ELEMENT,
    WEIGHTED_AMOUNT,
    WEIGHTED_FIRST_SHARE,
    WEIGHTED_SECOND_SHARE,
    WEIGHTED_WITNESS,
    WEIGHTED_SHIFT,
    WEIGHTED_OWN_SHARE,
    WEIGHTED_COLUMN_COUNT
};
static const char *const weighted_column_names[WEIGHTED_COLUMN_COUNT] = {
    "element", "amount", "first_share", "second_share", "witness", "shift", "own_share"};

void intersection_write(struct pool *pool, FILE *stream, const struct ground_set *ground,
                        const struct intersection *answer)
{
    fputs("element,name,amount,witness\n", stream);
    for (uint32_t element = 0; element < ground->size; element++) {
        element_table_start_row(stream, ground, element);
        fprintf(stream, "%s,%s\n", ratio_text(pool, answer->amounts[element]),
                limiter_names[answer->limiters[element]]);
    }
}

static void read_row(struct pool *pool, struct csv *csv, uint32_t element, void *context)
{
    const struct intersection *answer = context;
    answer->amounts[element] = csv_finite_number(pool, csv, COLUMN_AMOUNT);
    answer->limiters[element] =
        (enum limiter)csv_choice(csv, COLUMN_WITNESS, limiter_names, LIMITER_COUNT);
}

struct intersection intersection_read(struct pool *pool, struct text *text,
                                      const struct ground_set *ground)
{
    struct intersection answer = intersection_create(pool, ground);
    struct csv *csv = csv_open(pool, text, column_names, COLUMN_COUNT, COLUMN_COUNT);
    element_table_read(pool, csv, ground->size, read_row, &answer);
    return answer;
}

void weighted_intersection_write(struct pool *pool, FILE *stream, const struct ground_set *ground,
                                 enum weighted_goal goal,
                                 const struct weighted_intersection *answer)
{
    struct pool *scratch = pool_child(pool);
    fputs("element,name,amount,witness,weight,first_share,second_share,own_share,shift\n", stream);
    for (uint32_t element = 0; element < ground->size; element++) {
        element_table_start_row(stream, ground, element);
        fprintf(stream, "%s,%s,%s", ratio_text(scratch, answer->vector.amounts[element]),
                goal == GOAL_HEAVIEST ? "" : limiter_names[answer->vector.limiters[element]],
                ratio_text(scratch, ground->weights[element]));
        for (enum limiter part = 0; part < LIMITER_COUNT; part++)
            fprintf(stream, ",%s", ratio_text(scratch, answer->shares[part][element]));
        fprintf(stream, ",%s\n", ratio_text(scratch, answer->shift));
        pool_clear(scratch);
    }
    pool_destroy(scratch);
}

struct weighted_reader {
    struct weighted_intersection answer;
    enum weighted_goal goal;
    bool has_shift;
};

static void read_weighted_row(struct pool *pool, struct csv *csv, uint32_t element, void *context)
{
    static const enum weighted_column share_columns[LIMITER_COUNT] = {
        WEIGHTED_FIRST_SHARE, WEIGHTED_SECOND_SHARE, WEIGHTED_OWN_SHARE};
    struct weighted_reader *reader = context;
    struct weighted_intersection *answer = &reader->answer;
    answer->vector.amounts[element] = csv_finite_number(pool, csv, WEIGHTED_AMOUNT);
    if (reader->goal == GOAL_HEAVIEST_OF_LARGEST)
        answer->vector.limiters[element] =
            (enum limiter)csv_choice(csv, WEIGHTED_WITNESS, limiter_names, LIMITER_COUNT);
    for (enum limiter part = 0; part < LIMITER_COUNT; part++)
        if (csv_has_column(csv, share_columns[part]))
            answer->shares[part][element] = csv_finite_number(pool, csv, share_columns[part]);
    if (!csv_has_column(csv, WEIGHTED_SHIFT))
        return;
    struct ratio shift = csv_finite_number(pool, csv, WEIGHTED_SHIFT);
    if (reader->has_shift && ratio_compare(pool, shift, answer->shift) != 0)
        fail_at(pool, csv_place(csv), "the shift is %.40s here, but %.40s in the rows above",
                ratio_text(pool, shift), ratio_text(pool, answer->shift));
    answer->shift = shift;
    reader->has_shift = true;
}

struct weighted_intersection weighted_intersection_read(struct pool *pool, struct text *text,
                                                        const struct ground_set *ground,
                                                        enum weighted_goal goal)
{
    struct weighted_reader reader = {weighted_intersection_create(pool, ground), goal, false};
    struct csv *csv = csv_open(pool, text, weighted_column_names, WEIGHTED_COLUMN_COUNT,
                               goal == GOAL_HEAVIEST ? WEIGHTED_WITNESS : WEIGHTED_OWN_SHARE);
    element_table_read(pool, csv, ground->size, read_weighted_row, &reader);
    return reader.answer;
}
