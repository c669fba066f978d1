#include "shell/advice.h"

#include "support/error.h"

#include <stdio.h>
#include <string.h>

static bool needs_quotes(const char *value)
{
    return strpbrk(value, " \"'`$&|;<>()[]{}*?!#~\\") != NULL;
}

/* A flag is its setting's name with dashes. */
static void word_as_flag(const char *setting, const char *value, char *words, size_t size)
{
    static const char *const others[][2] = {
        {"background_cross_section", "the cross section as FILE:FB"},
        {"head_on", "--crossing-angle 0"},
        {"cut_table", "mrc masses --momenta --cut"},
        {"template_fit", "mrc fit"},
        {"w_fit", "fit-w"},
        {"pair_fit", "fit-pair"},
        {"settings", "flags"},
        {"quoting", "; in a shell, put it in quotes"},
    };
    for (size_t i = 0; i < sizeof others / sizeof *others; i++) {
        if (strcmp(setting, others[i][0]) == 0) {
            snprintf(words, size, "%s", others[i][1]);
            return;
        }
    }
    if (strcmp(setting, "unpack") == 0) {
        snprintf(words, size, "pipe it in: %sc FILE | mrc masses -", value);
        return;
    }
    size_t used = (size_t)snprintf(words, size, "--%s", setting);
    for (char *c = words; (c = strchr(c, '_')) != NULL;) {
        *c = '-';
    }
    if (value != NULL) {
        const char *quote = needs_quotes(value) ? "'" : "";
        used += (size_t)snprintf(words + used, size - used, " %s", quote);
        for (; *value != '\0' && used + sizeof "'\\'''" < size; value++) {
            used += (size_t)snprintf(words + used, size - used, *value == '\'' ? "'\\'%c" : "%c",
                                     *value);
        }
        snprintf(words + used, size - used, "%s", quote);
    }
}

mrc_error cli_worded(const mrc_error *error)
{
    return mrc_error_reword(error, word_as_flag);
}
