/* Arrays: their size, their growth and their order. */
#ifndef MRC_SUPPORT_ARRAY_H
#define MRC_SUPPORT_ARRAY_H

#include <stdint.h>
#include <stdlib.h>

#define MRC_COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* Returns `items`, moved if need be, with room for `needed` of them. Without memory it returns NULL
 * and leaves `items` as they were. */
static inline void *mrc_array_reserve(void *items, size_t *capacity, size_t needed,
                                      size_t item_size)
{
    if (items != NULL && needed <= *capacity) {
        return items;
    }
    if (needed > SIZE_MAX / 4 / item_size) {
        return NULL;
    }
    const size_t enlarged = needed + needed / 2 + 16;
    void *moved = realloc(items, enlarged * item_size);
    if (moved != NULL) {
        *capacity = enlarged;
    }
    return moved;
}

static inline int mrc_ascending(const void *left, const void *right)
{
    const double a = *(const double *)left, b = *(const double *)right;
    return (a > b) - (a < b);
}

static inline void mrc_sort(double *values, size_t count)
{
    qsort(values, count, sizeof *values, mrc_ascending);
}

#endif
