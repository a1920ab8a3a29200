/* The readers of graph files. Each takes the source of its report. */
#pragma once

#include "formats/graphs/plain.h"
#include "formats/rows.h"

PlainReader read_dimacs, read_matrix_market, read_tntp, read_dot, read_graphml, read_python,
    read_prolog;
/* A table. Its context is the name of its layout, or NULL to have that found. */
PlainReader read_table;
/* Rows that are known to be all of one layout. Returns whether they fit it. */
bool read_rows_as(Plain *plain, const Rows *rows, const char *layout_name, bool is_sure);
/* Grids: Moving AI's, one drawn with letters, and those of 0 and 1 where 1 or 0 is a wall. */
PlainReader read_moving_ai, read_maze, read_grid, read_inverted_grid;

/* Takes positions and names from a second file: a table, or DIMACS coordinates. */
bool read_positions(Plain *plain, const char *path);
/* Adds the nodes of rows that each have one, and perhaps its name or its position. */
bool read_node_rows(Plain *plain, const Rows *rows);

/* The file of positions that goes with a graph by its name, as x.co does with x.gr; or NULL. `room`
 * holds PATH_MAX. */
const char *positions_beside(const char *path, char *room);

/* Adds a row to a grid, and then makes the graph of it. */
bool grid_add_row(Plain *plain, const char *letters, size_t length, FilePos place);
bool grid_finish(Plain *plain, FilePos place, bool names_ends);

/* Whether a text has only a maze's letters, and enough walls. */
bool maze_is_in(const Report *report);
/* Whether a text starts with Prolog facts. */
bool prolog_is_in(const Report *report);
