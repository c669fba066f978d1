#include "support/error.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

/* A longer path loses its start, so that there is always room for the cause. */
enum { longest_name = 400 };

bool mrc_error_vset(mrc_error *error, const char *name, uint64_t line, const char *format,
                    va_list arguments)
{
    if (error == NULL) {
        return false;
    }
    const size_t name_length = strlen(name);
    const char *dots = name_length > longest_name ? "..." : "";
    const char *shown = name_length > longest_name ? name + name_length - longest_name : name;

    char *message = error->message;
    const size_t size = sizeof error->message;
    const int used = line > 0 ? snprintf(message, size, "%s%s:%" PRIu64 ": ", dots, shown, line)
                              : snprintf(message, size, "%s%s: ", dots, shown);
    vsnprintf(message + used, size - (size_t)used, format, arguments);
    error->line = line;

    // Messages quote the file, whose bytes must not steer a terminal.
    for (char *c = message; *c != '\0'; c++) {
        if ((unsigned char)*c < ' ' || *c == '\x7f') {
            *c = '?';
        }
    }
    return false;
}

bool mrc_error_set(mrc_error *error, const char *name, uint64_t line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    mrc_error_vset(error, name, line, format, arguments);
    va_end(arguments);
    return false;
}

bool mrc_error_set_system(mrc_error *error, const char *name, const char *action, int code)
{
    char cause[128];
    if (strerror_r(code, cause, sizeof cause) != 0) {
        snprintf(cause, sizeof cause, "error %d", code);
    }
    return mrc_error_set(error, name, 0, "%s: %s", action, cause);
}
