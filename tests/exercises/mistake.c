#include "mistake.h"

static const char *chosen;

bool draws(const char *words)
{
    static long offered;
    const char *number = getenv("MISTAKE");
    if (chosen == NULL && number != NULL && offered++ == strtol(number, NULL, 10)) {
        chosen = words;
        (void)fputs(words, stderr);
    }
    return chosen == words;
}

double no_more(void)
{
    (void)fputs("no more", stderr);
    exit(0);
}
