/* Writing an mrc_error. */
#ifndef MRC_SUPPORT_ERROR_H
#define MRC_SUPPORT_ERROR_H

#include <mrc/error.h>
#include <stdarg.h>
#include <stdbool.h>

#define MRC_PRINTF(format_index, first_argument)                                                   \
    __attribute__((format(printf, format_index, first_argument)))

/* These fill `error`, unless it is NULL, with "name:line: cause", leaving out a line of 0. They
 * return false, so that a failing function can return their result. */
MRC_PRINTF(4, 5)
bool mrc_error_set(mrc_error *error, const char *name, uint64_t line, const char *format, ...);
MRC_PRINTF(4, 0)
bool mrc_error_vset(mrc_error *error, const char *name, uint64_t line, const char *format,
                    va_list arguments);

/* "name: action: what the system says of code". */
bool mrc_error_set_system(mrc_error *error, const char *name, const char *action, int code);

#endif
