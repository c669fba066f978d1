#include "events/text/name_list.h"

#include <stdio.h>

enum { longest_name = 60, room_for_the_ending = 32 };

void mrc_name_list_add(mrc_name_list *list, const char *name, size_t length)
{
    const int shown = length < longest_name ? (int)length : longest_name;
    char *end = list->text + list->length;
    const size_t room = sizeof list->text - list->length;
    if (list->left_out > 0 || (size_t)shown + 2 + room_for_the_ending > room) {
        snprintf(end, room, " and %zu more", ++list->left_out);
    } else {
        list->length +=
            (size_t)snprintf(end, room, "%s%.*s", list->count > 0 ? ", " : "", shown, name);
    }
    list->count++;
}
