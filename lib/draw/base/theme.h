/* Colours. A thing has the same colour in every picture. */
#ifndef MRC_DRAW_THEME_H
#define MRC_DRAW_THEME_H

typedef struct mrc_colour {
    double red, green, blue, alpha;
} mrc_colour;

typedef struct mrc_theme {
    mrc_colour desk;  /* Behind the panels. */
    mrc_colour paper; /* Inside them. */
    mrc_colour ink, faint_ink, grid;
    mrc_colour visible, invisible, parent, plane, truth;
} mrc_theme;

/* The hues are Okabe and Ito's, which stay apart under the common kinds of colour blindness. */
extern const mrc_theme mrc_theme_light;
extern const mrc_theme mrc_theme_dark;

static const mrc_colour mrc_black = {0, 0, 0, 1};
static const mrc_colour mrc_white = {1, 1, 1, 1};

static inline mrc_colour mrc_fade(mrc_colour colour, double opacity)
{
    colour.alpha *= opacity;
    return colour;
}

mrc_colour mrc_mix(mrc_colour from, mrc_colour to, double share);

/* The perceptually uniform map viridis, by van der Walt and Smith, for `share` from 0 to 1. */
mrc_colour mrc_colour_map(double share);

#endif
