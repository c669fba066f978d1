/* Sets one line of text, and remembers it.
 *
 * Pango's own markup cannot stack a subscript under a superscript, so ours is:
 *     *m*  a variable, in italics      @p@  a three-vector, in bold italics
 *     _{RC}  a subscript               ^{min}  a superscript        ~  a space that does not break
 * No text ever reaches Pango's markup parser. */
#ifndef MRC_DRAW_TYPESETTER_H
#define MRC_DRAW_TYPESETTER_H

#include "draw/base/surface.h"
#include "draw/base/theme.h"

typedef struct mrc_font {
    double size;
    bool bold;
    bool literal; /* For a user's text, in which no character is markup. */
} mrc_font;

typedef struct mrc_typesetter mrc_typesetter;
typedef struct mrc_line mrc_line;

/* Glyphs are fitted to a grid of this many pixels to a unit of the page. */
mrc_typesetter *mrc_typesetter_new(double pixels_per_unit);
void mrc_typesetter_free(mrc_typesetter *typesetter);

/* The line is valid until the next call. Without memory it is blank. */
const mrc_line *mrc_typeset(mrc_typesetter *typesetter, mrc_font font, const char *text);

/* From the start of the baseline: the full advance across, and the ink up and down. */
mrc_box mrc_line_extent(const mrc_line *line);

/* Draws from the start of the baseline. */
void mrc_line_show(const mrc_line *line, mrc_surface *surface, mrc_xy origin, mrc_colour colour);

#endif
