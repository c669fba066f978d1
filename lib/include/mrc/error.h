/** @file
 *  What went wrong with a file. */
#ifndef MRC_ERROR_H
#define MRC_ERROR_H

#include <stdint.h>

/** A failure to read or write a file, ready to show to a person.
 *  @ingroup reader */
typedef struct mrc_error {
    uint64_t line;      /**< The line at fault, from 1; 0 if no one line is. */
    char message[1024]; /**< `FILE:LINE: cause`, on one line. */
} mrc_error;

#endif
