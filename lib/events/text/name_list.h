/* Names joined by commas for a message, with "and N more" for those that do not fit. */
#ifndef MRC_EVENTS_NAME_LIST_H
#define MRC_EVENTS_NAME_LIST_H

#include <stddef.h>

/* Starts zeroed. */
typedef struct mrc_name_list {
    char text[440];
    size_t length, count, left_out;
} mrc_name_list;

void mrc_name_list_add(mrc_name_list *list, const char *name, size_t length);

#endif
