/* The commands, a file each. They return the exit status. */
#pragma once

#include "cli/args.h"

typedef enum { STATUS_DONE, STATUS_NO_ROUTE, STATUS_BAD_INPUT, STATUS_DISAGREEMENT } Status;

Status command_explore(const Args *args);
Status command_lesson(const Args *args);
Status command_route(const Args *args);
Status command_matrix(const Args *args);
Status command_check(const Args *args);
Status command_import(const Args *args);
Status command_bench(const Args *args);
Status command_growth(const Args *args);
Status command_generate(const Args *args);
Status command_assign(const Args *args);
Status command_draw(const Args *args);
Status command_export(const Args *args);
Status command_exercise(const Args *args);
Status command_mark(const Args *args);
