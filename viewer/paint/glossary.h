/* What the symbols on the page mean. */
#ifndef MRC_VIEWER_PAINT_GLOSSARY_H
#define MRC_VIEWER_PAINT_GLOSSARY_H

#include <stddef.h>

typedef struct symbol {
    const char *start, *end; /* In the markup. NULL if there is none. */
    const char *meaning;     /* NULL if the glossary lacks it. */
} symbol;

/* The first in this markup. */
symbol symbol_in(const char *markup);

#endif
