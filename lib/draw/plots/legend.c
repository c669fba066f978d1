#include "draw/plots/legend.h"

static const mrc_font font = {.size = mrc_small};
static const double sample_length = 20;
static const double sample_gap = 6;
static const double key_gap = 16;

static double width_of(mrc_canvas *canvas, const mrc_key *key)
{
    return sample_length + sample_gap + mrc_text_width(canvas, font, key->text);
}

static void draw_key(mrc_canvas *canvas, mrc_xy left, const mrc_key *key)
{
    mrc_draw_line(canvas, left, (mrc_xy){left.x + sample_length, left.y}, key->pen);
    mrc_claim_spot(canvas, (mrc_xy){left.x + sample_length / 2, left.y}, sample_length / 2);
    mrc_text(canvas, (mrc_style){font, canvas->theme->ink},
             (mrc_xy){left.x + sample_length + sample_gap, left.y}, mrc_left, key->text);
}

void mrc_draw_legend_row(mrc_canvas *canvas, mrc_xy centre, const mrc_key *keys, size_t count)
{
    mrc_xy left = {centre.x + key_gap / 2, centre.y};
    for (size_t i = 0; i < count; i++) {
        left.x -= (width_of(canvas, &keys[i]) + key_gap) / 2;
    }
    for (size_t i = 0; i < count; i++) {
        draw_key(canvas, left, &keys[i]);
        left.x += width_of(canvas, &keys[i]) + key_gap;
    }
}
