/* Short strings by value, for labels. */
#ifndef MRC_DRAW_PHRASE_H
#define MRC_DRAW_PHRASE_H

#include "support/error.h"
#include "support/symbols.h"

/* `mrc_phrase_of(...).text` lives to the end of the statement. */
typedef struct mrc_phrase {
    char text[256];
} mrc_phrase;

MRC_PRINTF(1, 2) mrc_phrase mrc_phrase_of(const char *format, ...);

/* With a real minus sign, a point whatever the locale, and a dash for NaN. From a million upwards
 * it takes a power of ten, in the markup of typesetter.h. */
mrc_phrase mrc_fixed(double value, int decimals);

/* The decimals that show about `digits` digits of a number of this size. */
int mrc_decimals_for(double size, int digits);

/* Symbols besides those of symbols.h, in the markup of typesetter.h. */
#define MRC_M_RC "*m*_{RC}"
#define MRC_M_LSP "*m*_{LSP}"
#define MRC_M_I "*m*_{I}"
#define MRC_P_VA "@p@_{Va}"
#define MRC_P_VB "@p@_{Vb}"
#define MRC_P_MISS "@p@_{miss}"

#endif
