/* Warnings and errors on standard error. */
#include "cli/command.h"
#include "cli/progress.h"

#include <stdio.h>

static void print_warning(void *context, const char *message)
{
    (void)context;
    progress_clear();
    fprintf(stderr, "%s\n", message);
}

const struct warnings print_warnings = {print_warning, NULL};

enum exit_code report_error(const struct error *error)
{
    bool is_bad_input = error->status == STATUS_BAD_INPUT;
    progress_clear();
    fprintf(stderr, "%s%s\n", is_bad_input ? "" : "polyflow: ", error->message);
    return is_bad_input ? EXIT_BAD_INPUT : EXIT_UNDECIDED;
}
