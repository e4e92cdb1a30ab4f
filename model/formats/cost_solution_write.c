#include "base/io/print.h"
#include "model/costs.h"

#include <inttypes.h>

static bool has_value(const struct cost_solution *solution)
{
    return costs_have_terminals(solution->costs) &&
           (solution->outcome == COST_OPTIMAL || solution->outcome == COST_UNBOUNDED);
}

static bool has_dual(const struct cost_solution *solution)
{
    return solution->outcome == COST_OPTIMAL || solution->outcome == COST_INFEASIBLE;
}

static bool has_price(const struct dual *dual, uint32_t arc)
{
    return !int_is_zero(dual->price[SIDE_OUT][arc]) || !int_is_zero(dual->price[SIDE_IN][arc]);
}

static void write_dual(struct pool *scratch, FILE *stream, const struct cost_network *costs,
                       const struct dual *dual, const char *node_line, const char *arc_line)
{
    const struct network *network = costs->network;
    for (uint32_t node = 0; node < network->node_count; node++)
        if (!int_is_zero(dual->potential[node])) {
            print_whole(stream, node_line, network_node_label(network, node));
            print_scaled(scratch, stream, " ", dual->potential[node], costs->cost_denominator);
            print_line_end(stream);
        }
    for (uint32_t arc = 0; arc < network->arc_count; arc++)
        if (has_price(dual, arc)) {
            print_whole(stream, arc_line, arc + 1);
            print_scaled(scratch, stream, " ", dual->price[SIDE_OUT][arc], costs->cost_denominator);
            print_scaled(scratch, stream, " ", dual->price[SIDE_IN][arc], costs->cost_denominator);
            print_line_end(stream);
        }
}

void cost_solution_write(struct pool *pool, FILE *stream, const struct cost_solution *solution)
{
    const struct network *network = solution->costs->network;
    struct pool *scratch = pool_child(pool);
    fprintf(stream, "s %s\n", cost_optimum_text(scratch, cost_solution_claim(scratch, solution)));
    if (has_value(solution))
        fprintf(stream, "v %s\n", scaled_text(scratch, solution->value, network->denominator));
    for (uint32_t arc = 0; solution->outcome != COST_INFEASIBLE && arc < network->arc_count;
         arc++) {
        print_whole(stream, "f ", network_node_label(network, network->arcs[arc].tail));
        print_whole(stream, " ", network_node_label(network, network->arcs[arc].head));
        print_scaled(scratch, stream, " ", solution->flow[arc], network->denominator);
        print_line_end(stream);
    }
    if (has_dual(solution))
        write_dual(scratch, stream, solution->costs, &solution->dual, "d ", "y ");
    for (size_t i = 0; !has_dual(solution) && i < solution->ray_length; i++)
        fprintf(stream, "r %u\n", solution->ray[i] + 1);
    if (has_value(solution))
        write_dual(scratch, stream, solution->costs, &solution->cut, "u ", "w ");
    if (!solution->was_read)
        fprintf(stream, "c augmentations=%" PRIu64 "\n", solution->augmentations);
    pool_destroy(scratch);
}

static void write_json_dual(struct pool *scratch, FILE *stream, const struct cost_network *costs,
                            const struct dual *dual, const char *prefix)
{
    const struct network *network = costs->network;
    pf_int denominator = costs->cost_denominator;
    const char *separator = "";
    fprintf(stream, ",\n  \"%spotentials\": [", prefix);
    for (uint32_t node = 0; node < network->node_count; node++)
        if (!int_is_zero(dual->potential[node])) {
            fprintf(stream, "%s{\"node\": %u", separator, network_node_label(network, node));
            print_scaled(scratch, stream, ", \"potential\": \"", dual->potential[node],
                         denominator);
            fputs("\"}", stream);
            separator = ", ";
        }
    fprintf(stream, "],\n  \"%sprices\": [", prefix);
    separator = "";
    for (uint32_t arc = 0; arc < network->arc_count; arc++)
        if (has_price(dual, arc)) {
            fprintf(stream, "%s{\"arc\": %u", separator, arc + 1);
            print_scaled(scratch, stream, ", \"tail\": \"", dual->price[SIDE_OUT][arc],
                         denominator);
            print_scaled(scratch, stream, "\", \"head\": \"", dual->price[SIDE_IN][arc],
                         denominator);
            fputs("\"}", stream);
            separator = ", ";
        }
    fputs("]", stream);
}

/* Amounts are strings, since JSON's readers would round them. */
void cost_solution_write_json(struct pool *pool, FILE *stream, const struct cost_solution *solution)
{
    const struct network *network = solution->costs->network;
    struct pool *scratch = pool_child(pool);
    fprintf(stream, "{\n  \"cost\": \"%s\"",
            cost_optimum_text(scratch, cost_solution_claim(scratch, solution)));
    if (has_value(solution))
        fprintf(stream, ",\n  \"value\": \"%s\"",
                scaled_text(scratch, solution->value, network->denominator));
    if (solution->outcome != COST_INFEASIBLE) {
        fputs(",\n  \"flow\": [", stream);
        for (uint32_t arc = 0; arc < network->arc_count; arc++) {
            print_scaled(scratch, stream, arc > 0 ? ", \"" : "\"", solution->flow[arc],
                         network->denominator);
            fputc('"', stream);
        }
        fputs("]", stream);
    }
    if (has_dual(solution)) {
        write_json_dual(scratch, stream, solution->costs, &solution->dual, "");
    } else {
        fprintf(stream, ",\n  \"unbounded_%s\": [",
                solution->outcome == COST_UNBOUNDED ? "cycle" : "path");
        for (size_t i = 0; i < solution->ray_length; i++)
            print_whole(stream, i > 0 ? ", " : "", solution->ray[i] + 1);
        fputs("]", stream);
    }
    if (has_value(solution))
        write_json_dual(scratch, stream, solution->costs, &solution->cut, "cut_");
    if (!solution->was_read)
        fprintf(stream, ",\n  \"augmentations\": %" PRIu64, solution->augmentations);
    fputs("\n}\n", stream);
    pool_destroy(scratch);
}
