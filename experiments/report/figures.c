#include "experiments/report/figures.h"

#include "base/io/digest.h"
#include "base/io/files.h"
#include "base/io/memory_stream.h"
#include "base/io/output.h"
#include "base/io/process.h"
#include "experiments/names.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

static const struct figure figures[] = {
    {"augmentations", "Augmentations",
     "The most augmentations in each family at each size, against the m³ of Theorem 11.5. The "
     "highest families are named.",
     plot_augmentations, false},
    {"share", "Share of the bound",
     "The largest share of m³ in each family at each size. A count of m² would follow 1/m.",
     plot_share, false},
    {"phases", "Phases",
     "The most phases in each family at each size. Corollary 11.2 allows m of them.", plot_phases,
     false},
    {"rules", "Rules",
     "Each rule's augmentations over those of `lex`, both summed over the same instances.",
     plot_rules, false},
    {"comparison", "Rule against rule",
     "The mean augmentations of each rule and solver, at the sizes where all its rows are ok. Of "
     "more than six families, those with solvers and those where the lines differ most are shown.",
     plot_comparison, false},
    {"steps", "Paths against pushes",
     "The same for steps: augmentations, pushes and relabellings together. A push moves flow along "
     "one arc or exchange and an augmentation along a whole path, so compare slopes, not heights.",
     plot_steps, false},
    {"records", "Records of the hunt",
     "The most augmentations that `polyflow hunt` found for each m, beside the best random "
     "instance and the best classical and polymatroidal families, from `records/records.csv`.",
     plot_records, false},
    {"augmentations", "Augmentations",
     "The mean augmentations on the instances that have a cheapest flow, at the sizes where all "
     "rows are ok. The first 12 families with two such sizes are shown.",
     plot_cost_growth, true},
    {"digits", "Digits of the costs",
     "The same for families that differ only in `digits`, at one size. A count in proportion to "
     "the digits would rise tenfold from 10 to 100.",
     plot_cost_digits, true},
};

static const char *const formats[] = {"svg", "pdf"};

struct drawing {
    const struct figure *figure;
    struct figure_source source;
    const char *staging;
    bool is_drawn;
};

bool is_figure_file(const char *name)
{
    size_t stem = strcspn(name, ".");
    for (size_t i = 0; i < COUNT_OF(figures); i++)
        if (strlen(figures[i].name) == stem && strncmp(name, figures[i].name, stem) == 0)
            return !strcmp(name + stem, ".gp") || !strcmp(name + stem, ".svg") ||
                   !strcmp(name + stem, ".pdf");
    return false;
}

static const char *figure_path(struct pool *pool, const char *folder, const struct figure *figure,
                               const char *ending)
{
    return pool_format(pool, "%s/" FIGURES_FOLDER "/%s.%s", folder, figure->name, ending);
}

enum { TAIL_BYTES = 64 };

/* The comment goes just before the end, past all that a PDF's offsets point to. */
static struct bytes with_stamp(struct pool *pool, struct bytes image, bool is_pdf,
                               const char *stamp)
{
    const char *mark = is_pdf ? "startxref" : "</svg>";
    const char *comment = pool_format(pool, is_pdf ? "%% %s\n" : "<!-- %s -->\n", stamp);
    size_t tail = image.size < TAIL_BYTES ? image.size : TAIL_BYTES;
    const char *at = memmem(image.data + image.size - tail, tail, mark, strlen(mark));
    if (!at)
        fail(pool, STATUS_UNDECIDED, "gnuplot's output is cut short");
    size_t before = (size_t)(at - image.data);
    struct bytes stamped = {.size = image.size + strlen(comment)};
    stamped.data = NEW(pool, char, stamped.size + 1);
    memcpy(stpcpy(mempcpy(stamped.data, image.data, before), comment), at, image.size - before);
    return stamped;
}

/* What a script prints with its variable `format` set to "svg" or "pdf". No shell is involved, and
 * users' names hold nothing special to gnuplot. Fails with STATUS_UNDECIDED if it is missing or
 * objects. */
static struct bytes run_gnuplot(struct pool *pool, const char *script_path, const char *format)
{
    struct pool *holder = pool_child(pool); /* of the descriptors, which may be scarce */
    int script = open_descriptor(holder, script_path, O_RDONLY);
    if (script < 0)
        fail(pool, STATUS_UNDECIDED, "%s: cannot read: %s", script_path, strerror(errno));
    char name[] = "gnuplot", no_settings[] = "-d", execute[] = "-e", input[] = "/dev/stdin";
    char *words[] = {name,  no_settings, execute, pool_format(pool, "format = '%s'", format),
                     input, NULL};
    struct pipe *pipe = pipe_open(holder);
    struct process_command command = {
        .words = words, .input = script, .output = pipe->write_end, .errors = STDERR_FILENO};
    struct process *process = process_start(holder, &command);
    close_descriptor(&pipe->write_end);
    struct bytes image = read_whole(pool, pipe->read_end, "gnuplot's output");
    struct process_ending ending = process_wait(pool, process);
    pool_destroy(holder);
    if (ending.outcome == PROCESS_NOT_STARTED)
        fail(pool, STATUS_UNDECIDED, "cannot run gnuplot (Debian's gnuplot-nox): %s",
             strerror(ending.code));
    if (!process_succeeded(ending))
        fail(pool, STATUS_UNDECIDED, "gnuplot failed");
    return image;
}

static void draw(struct pool *pool, void *context)
{
    struct drawing *drawing = context;
    const struct figure *figure = drawing->figure;
    struct memory_stream *stream = memory_stream_open(pool);
    if (!figure->write(pool, memory_stream_file(stream), &drawing->source))
        return;
    const char *script = memory_stream_text(stream);
    const char *script_path = figure_path(pool, drawing->staging, figure, "gp");
    file_save(pool, script_path, script, strlen(script));

    struct digest digest = {0};
    digest_text(&digest, script);
    const char *stamp = pool_format(pool, "polyflow script %s", digest_hex(pool, digest));
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        struct bytes image =
            file_contents(pool, figure_path(pool, drawing->source.folder, figure, formats[i]));
        if (!image.data || !memmem(image.data, image.size, stamp, strlen(stamp)))
            image = with_stamp(pool, run_gnuplot(pool, script_path, formats[i]),
                               strcmp(formats[i], "pdf") == 0, stamp);
        file_save(pool, figure_path(pool, drawing->staging, figure, formats[i]), image.data,
                  image.size);
    }
    drawing->is_drawn = true;
}

struct drawn_figures figures_draw(struct pool *pool, const struct summary *summary,
                                  const char *folder, const char *staging,
                                  const struct warnings *warnings)
{
    struct drawn_figures drawn = {NEW(pool, const struct figure *, COUNT_OF(figures)), 0};
    for (size_t i = 0; i < COUNT_OF(figures); i++) {
        if (figures[i].has_costs != summary->has_costs)
            continue;
        struct drawing drawing = {&figures[i], {summary, folder}, staging, false};
        struct pool *scratch = pool_child(pool);
        struct error error;
        enum status status = attempt(scratch, draw, &drawing, &error);
        pool_destroy(scratch);
        if (status == STATUS_WRITE_FAILED || status == STATUS_NO_MEMORY)
            fail(pool, status, "%s", error.message);
        if (status != STATUS_OK)
            notify(pool, warnings, "warning: the figure '%s' was not drawn: %s", figures[i].name,
                   error.message);
        if (drawing.is_drawn)
            drawn.items[drawn.count++] = &figures[i];
    }
    return drawn;
}
