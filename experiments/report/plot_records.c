/* The figure of the hunt's records. */
#include "experiments/report/plots.h"

#include "experiments/files.h"
#include "model/csv.h"

#include <inttypes.h>
#include <math.h>

bool plot_records(struct pool *pool, FILE *script, const struct figure_source *source)
{
    static const char *const columns[] = {"arcs", "augmentations", "best_random", "best_classical"};
    const char *path = path_in(pool, source->folder, "records/records.csv");
    if (!path_exists(path))
        return false;
    struct csv *csv =
        csv_open(pool, text_open(pool, path, NULL), columns, COUNT_OF(columns), COUNT_OF(columns));

    plot_preamble(script, "records", 2.6);
    fputs("$records << END\n", script);
    double least = INFINITY, most = 0;
    while (csv_next_row(csv)) {
        uint64_t arcs = csv_whole(csv, 0, 1, UINT32_MAX);
        least = fmin(least, (double)arcs);
        most = fmax(most, (double)arcs);
        fprintf(script, "%" PRIu64, arcs);
        for (size_t i = 1; i < COUNT_OF(columns); i++)
            fprintf(script, " %" PRIu64, csv_whole(csv, i, 0, UINT64_MAX));
        fputc('\n', script);
    }
    fprintf(script,
            "END\nset logscale xy\nset xrange [%.4g:%.4g]\nset yrange [1:*]\nunset mxtics\n"
            "set xlabel 'arcs, m'\nset ylabel 'augmentations'\nset key above left horizontal\n"
            "set samples 2\nplot \\\n"
            "    $records using 1:2:xtic(1) with linespoints ls 1 title 'hunt', \\\n"
            "    $records using 1:3 with linespoints ls 2 title 'best random', \\\n"
            "    $records using 1:4 with linespoints ls 3 title 'best classical', \\\n"
            "    x ** 2 / 24 ls %d title 'm^2/24' enhanced\n",
            least / 1.1, most * 1.1, REFERENCE_STYLE);
    return most > 0;
}
