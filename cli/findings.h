/* How verdicts are printed, and the exit code for them. */
#ifndef POLYFLOW_CLI_FINDINGS_H
#define POLYFLOW_CLI_FINDINGS_H

#include "cli/command.h"
#include "verify/audit.h"

/* One line on standard output: the check's name, its verdict and the detail. */
void print_finding(const char *name, struct finding finding);
/* An indented line for each statement: its verdict, and how often its premise was met. */
void print_audit_table(const struct audit *audit);
enum exit_code exit_code_for_verdict(enum verdict verdict);

#endif
