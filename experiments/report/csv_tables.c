#include "experiments/report/tables.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

static void write_statistics(struct pool *pool, FILE *stream, const struct tally *tally)
{
    double share = tally->peaks[QUANTITY_BOUND_SHARE].value;
    fprintf(stream, "%" PRIu64 ",%s,%s,%s,%s,%s,%s,%s,", tally->runs,
            statistic_text(pool, tally->mean_arcs, 2, ""),
            statistic_text(pool, tally->median, 1, ""), statistic_text(pool, tally->mean, 2, ""),
            statistic_text(pool, tally->peaks[QUANTITY_AUGMENTATIONS].value, 0, ""),
            isnan(share) ? "" : pool_format(pool, "%.4g", share),
            statistic_text(pool, tally->peaks[QUANTITY_PHASES].value, 0, ""),
            statistic_text(pool, tally->pairs_per_augmentation, 3, ""));
}

static void write_growth(FILE *stream, struct fit fit)
{
    if (fit.points == 0)
        fputs(",,,,0", stream);
    else
        fprintf(stream, "%.3f,%.3f,%.3f,%.2f,%zu", fit.exponent, fit.exponent - fit.half_width,
                fit.exponent + fit.half_width, fit.least_x, fit.points);
}

static void write_steps(struct pool *pool, FILE *stream, const struct tally *tally, struct fit fit)
{
    fprintf(stream, ",%" PRIu64 ",%s,%s,", tally->not_applicable,
            statistic_text(pool, tally->mean_pushes, 2, ""),
            statistic_text(pool, tally->mean_relabellings, 2, ""));
    if (fit.points == 0)
        fputs(",,\n", stream);
    else
        fprintf(stream, "%.3f,%.3f,%.3f\n", fit.exponent, fit.exponent - fit.half_width,
                fit.exponent + fit.half_width);
}

static void write_cost_summary(struct pool *pool, FILE *stream, const struct summary *summary)
{
    fputs("family,size,rule,instances,optimal,infeasible,unbounded,no_maximum,repeats,failed,"
          "undecided,"
          "mean_arcs,mean_cost_digits,median,mean,max,exponent,exponent_low,exponent_high,fit_from_"
          "arcs,fit_sizes\n",
          stream);
    for (size_t i = 0; i < summary->family_count; i++) {
        const struct series *series = summary->families[i].series;
        for (size_t j = 0; j < series->size_count; j++) {
            const struct tally *tally = &series->sizes[j].tally;
            fprintf(stream, "%s,%" PRIu64 ",%s,%" PRIu64 ",", summary->families[i].name,
                    series->sizes[j].size, series->name, tally->ok_instances);
            for (size_t outcome = 0; outcome < OUTCOME_COUNT; outcome++)
                fprintf(stream, "%" PRIu64 ",", tally->by_outcome[outcome]);
            fprintf(stream, "%" PRIu64 ",%" PRIu64 ",%" PRIu64 ",%s,%s,%s,%s,%s,",
                    tally->ok - tally->runs, tally->failed, tally->undecided,
                    statistic_text(pool, tally->mean_arcs, 2, ""),
                    statistic_text(pool, tally->mean_cost_digits, 2, ""),
                    statistic_text(pool, tally->median, 1, ""),
                    statistic_text(pool, tally->mean, 2, ""),
                    statistic_text(pool, tally->peaks[QUANTITY_AUGMENTATIONS].value, 0, ""));
            write_growth(stream, series->growth);
            fputc('\n', stream);
        }
    }
}

void write_summary_csv(struct pool *pool, FILE *stream, const struct summary *summary)
{
    if (summary->has_costs) {
        write_cost_summary(pool, stream, summary);
        return;
    }
    fputs("family,size,rule,count,mean_arcs,median,mean,max,max_share,max_phases,"
          "pairs_per_augmentation,exponent,exponent_low,exponent_high,fit_from_arcs,fit_sizes,"
          "failed,undecided,instances,repeats,not_applicable,mean_pushes,mean_relabellings,"
          "steps_exponent,steps_exponent_low,steps_exponent_high\n",
          stream);
    for (size_t i = 0; i < summary->family_count; i++) {
        for (size_t s = 0; s < summary->families[i].series_count; s++) {
            const struct series *series = &summary->families[i].series[s];
            for (size_t j = 0; j < series->size_count; j++) {
                const struct size_summary *size = &series->sizes[j];
                fprintf(stream, "%s,%" PRIu64 ",%s,", summary->families[i].name, size->size,
                        series->name);
                write_statistics(pool, stream, &size->tally);
                write_growth(stream, series->growth);
                const struct tally *tally = &size->tally;
                fprintf(stream, ",%" PRIu64 ",%" PRIu64 ",%" PRIu64 ",%" PRIu64, tally->failed,
                        tally->undecided, tally->ok_instances, tally->ok - tally->runs);
                write_steps(pool, stream, tally, series->step_growth);
            }
        }
    }
}

/* A sum of means: to two decimals, or none if both are 0. */
static const char *sum_text(struct pool *pool, double sum)
{
    char *text = pool_format(pool, "%.2f", sum);
    char *zeros = strstr(text, ".00");
    if (zeros)
        *zeros = '\0';
    return text;
}

void write_rules_csv(struct pool *pool, FILE *stream, const struct summary *summary)
{
    fputs("family,rule,instances,augmentations,lex_augmentations,ratio,max_ratio,"
          "fewer,equal,more,runs\n",
          stream);
    for (size_t i = 0; i < summary->family_count; i++) {
        for (size_t s = 0; s < summary->families[i].series_count; s++) {
            const struct series *series = &summary->families[i].series[s];
            struct comparison pairs = series->against_lex;
            if (pairs.instances == 0)
                continue;
            const char *ratios =
                pairs.lex_augmentations == 0
                    ? ","
                    : pool_format(pool, "%.4f,%.4f", comparison_ratio(&pairs), pairs.largest_ratio);
            fprintf(stream, "%s,%s,%" PRIu64 ",%s,%" PRIu64 ",%s,", summary->families[i].name,
                    series->name, pairs.instances, sum_text(pool, pairs.augmentations),
                    pairs.lex_augmentations, ratios);
            fprintf(stream, "%" PRIu64 ",%" PRIu64 ",%" PRIu64 ",%" PRIu64 "\n", pairs.fewer,
                    pairs.instances - pairs.fewer - pairs.more, pairs.more, pairs.runs);
        }
    }
}
