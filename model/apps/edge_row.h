/* One line of an edge list, cut into fields. For model/apps/edge_list.c. */
#ifndef POLYFLOW_MODEL_APPS_EDGE_ROW_H
#define POLYFLOW_MODEL_APPS_EDGE_ROW_H

#include "model/csv_record.h"

/* Where the two ends stand, and what parts the fields: a blank stands for any run of blanks. */
struct edge_layout {
    char separator;
    size_t columns[2];
    size_t header_width; /* 0 without a header */
};

/* Cuts a line into the record, and returns its width, or 0 for a misplaced quote. Without a
 * header, a comment, `--` or `->` between the ends, and attributes in braces are left out. */
size_t edge_row_cut(struct csv_record *record, const char *line, const struct edge_layout *layout);
/* Whether a line names the columns, as `source,target` does. If so, sets the layout. */
bool edge_layout_from_header(struct csv_record *record, const char *line,
                             struct edge_layout *layout);
/* The layout of a list without a header, from one of its edges. */
struct edge_layout edge_layout_from_edge(struct csv_record *record, const char *line);
/* Whether the record holds two names, and after them nothing but numbers. */
bool edge_row_is_plain(const struct csv_record *record);
/* Whether a field is written as a number of any kind. */
bool edge_field_is_number(const char *field);

#endif
