/* Numbers to and from text, the same in every locale. */
#ifndef MRC_SUPPORT_NUMBER_H
#define MRC_SUPPORT_NUMBER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Each reads the whole of text[0..length), or returns false. */

/* Correctly rounded. Takes C's and Fortran's decimal forms (1e5, 1D5, -.5, 0., 0.1-100), and nan,
 * inf and infinity in any case. */
bool mrc_number_parse(const char *text, size_t length, double *value);
bool mrc_integer_parse(const char *text, size_t length, int64_t *value);

enum { mrc_number_size = 32 };

/* Writes the first of 15, 16 or 17 digits that reads back as exactly `value`, and returns the
 * length. */
size_t mrc_number_format(double value, char text[mrc_number_size]);

/* As printf() would, but quicker. */
size_t mrc_count_format(uint64_t count, char text[mrc_number_size]);

#endif
