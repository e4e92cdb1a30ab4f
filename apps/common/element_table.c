#include "apps/common/element_table.h"

#include <inttypes.h>

void element_table_read(struct pool *pool, struct csv *csv, uint32_t size,
                        void (*read_row)(struct pool *, struct csv *, uint32_t element, void *),
                        void *answer)
{
    bool *seen = NEW(pool, bool, size);
    while (csv_next_row(csv)) {
        uint32_t element = (uint32_t)csv_whole(csv, 0, 1, size) - 1;
        if (seen[element])
            fail_at(pool, csv_place(csv), "element %" PRIu32 " has a row already", element + 1);
        seen[element] = true;
        read_row(pool, csv, element, answer);
    }
    for (uint32_t element = 0; element < size; element++)
        if (!seen[element])
            fail_at(pool, (struct place){csv_place(csv).file, 0}, "element %" PRIu32 " has no row",
                    element + 1);
}

void element_table_start_row(FILE *stream, const struct ground_set *ground, uint32_t element)
{
    fprintf(stream, "%" PRIu32 ",", element + 1);
    if (element_given_name(ground, element))
        csv_write_text(stream, ground->names[element]);
    fputc(',', stream);
}
