/* The commands, each defined in the file of its name. */
#ifndef POLYFLOW_CLI_COMMANDS_H
#define POLYFLOW_CLI_COMMANDS_H

#include "cli/command.h"

extern const struct command solve_command, lp_command, verify_command, check_command, gen_command,
    experiment_command, merge_command, hunt_command, shrink_command, intersect_command,
    partition_command, schedule_command;

#endif
