/* Text from a user, which may be in any encoding or cut in the middle of a character. */
#ifndef MRC_DRAW_UTF8_H
#define MRC_DRAW_UTF8_H

#include <stddef.h>

/* A copy in which U+FFFD stands for each byte that is not UTF-8. For free(); NULL without memory.
 */
char *mrc_utf8_mended(const char *text);

/* These take mended text. */
size_t mrc_utf8_length(const char *text);
const char *mrc_utf8_after(const char *text, size_t characters);

#endif
