/* Follows a run one augmentation at a time, then holds it to every check, GLPK's among them.
 *
 *     cc steps.c $(pkg-config --cflags --libs polyflow-lp)
 *     ./a.out NETWORK */
#include <polyflow.h>

#include <inttypes.h>
#include <stdio.h>

static polyflow_status print_augmentation(polyflow_solver *solver)
{
    const char *delta;
    const int32_t *path;
    size_t length;
    polyflow_status status = polyflow_delta_text(solver, &delta);
    if (status == POLYFLOW_OK)
        status = polyflow_path(solver, &path, &length);
    if (status != POLYFLOW_OK)
        return status;
    printf("%s along", delta);
    for (size_t i = 0; i < length; i++)
        printf(" %+" PRId32, path[i]);
    putchar('\n');
    return POLYFLOW_OK;
}

static void print_verdicts(polyflow_solver *solver)
{
    const char *const checks[] = {"feasible", "value", "cut", "integral", "bound"};
    const char *const verdicts[] = {"undecided", "pass", "fail", "na"};
    for (int check = POLYFLOW_CHECK_FEASIBLE; check <= POLYFLOW_CHECK_BOUND; check++) {
        polyflow_verdict verdict;
        if (polyflow_get_verdict(solver, (polyflow_check)check, &verdict, NULL) == POLYFLOW_OK)
            printf("%s: %s\n", checks[check], verdicts[verdict]);
    }
}

int main(int count, char **words)
{
    polyflow_network *network = polyflow_network_create();
    polyflow_read_network_file(network, count > 1 ? words[1] : "-");
    fputs(polyflow_network_warnings(network), stderr);
    polyflow_solver *solver = polyflow_solver_create(network);
    polyflow_network_free(network);

    polyflow_status status = POLYFLOW_OK;
    for (bool augmented = true; augmented && status == POLYFLOW_OK;) {
        status = polyflow_augment(solver, &augmented);
        if (status == POLYFLOW_OK && augmented)
            status = print_augmentation(solver);
    }
    if (status == POLYFLOW_OK)
        status = polyflow_solve_lp(solver);
    if (status == POLYFLOW_OK)
        status = polyflow_verify(solver);
    if (status != POLYFLOW_OK)
        fprintf(stderr, "%s\n", polyflow_solver_message(solver));
    print_verdicts(solver);
    polyflow_solver_free(solver);
    return status != POLYFLOW_OK;
}
