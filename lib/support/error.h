/* Writing an mrc_error, and wording its advice.
 *
 * A format may start with a code, as in "[beams] ", and names settings in braces, as in
 * "give {sqrt_s=%g}, or see {isr}". error.c lists both. What %s puts in is never read in this way,
 * since it may be the user's text. For a piece of our own wording that should be, write %-s. */
#ifndef MRC_SUPPORT_ERROR_H
#define MRC_SUPPORT_ERROR_H

#include <mrc/error.h>
#include <stdarg.h>
#include <stdbool.h>

#define MRC_PRINTF(format_index, first_argument)                                                   \
    __attribute__((format(printf, format_index, first_argument)))

/* These fill `error`, unless it is NULL, with "name:line: cause", leaving out a line of 0 and a
 * name of NULL. They return false, so that a failing function can return their result. */
MRC_PRINTF(4, 5)
bool mrc_error_set(mrc_error *error, const char *name, uint64_t line, const char *format, ...);
MRC_PRINTF(4, 0)
bool mrc_error_vset(mrc_error *error, const char *name, uint64_t line, const char *format,
                    va_list arguments);
/* "name: action: what the system says of code". */
bool mrc_error_set_system(mrc_error *error, const char *name, const char *action, int code);
/* Puts "name:line: " before a message. */
void mrc_error_locate(mrc_error *error, const char *name, uint64_t line);
/* Adds to the end of a message. */
MRC_PRINTF(2, 3) bool mrc_error_append(mrc_error *error, const char *format, ...);

/* Sets the severity, and the code if the format gave none. */
void mrc_error_classify(mrc_error *error, mrc_severity severity, mrc_code code);

/* mrc_diagnose(), for those who do not link libmrc-events. */
mrc_diagnostic mrc_error_read(const mrc_error *error);

/* Replaces the C words for a setting by a client's own. `value` is NULL if none is advised. */
typedef void mrc_wording(const char *setting, const char *value, char *words, size_t size);
/* The message, with each setting in those words. */
mrc_error mrc_error_reword(const mrc_error *error, mrc_wording *word);

#endif
