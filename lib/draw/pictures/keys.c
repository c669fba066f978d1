#include "draw/pictures/keys.h"

#include "draw/pictures/caption.h"
#include "draw/pictures/series.h"
#include "support/array.h"

#include <string.h>

static const double sample_length = 20, sample_gap = 6, key_gap = 16, row_height = 21;

/* Lines and stacks each start from their own first colour; data are in ink. */
static mrc_pen pen_of(const mrc_series *series, size_t place, const mrc_theme *theme)
{
    if (series->is_restyled || series->is_text) {
        return series->is_restyled ? series->pen : (mrc_pen){.colour = theme->ink};
    }
    const mrc_colour hues[] = {theme->plane,  theme->visible, theme->invisible,
                               theme->parent, theme->truth,   theme->faint_ink};
    const size_t count = MRC_COUNT(hues);
    if (series->style == MRC_PLOT_STACKED) {
        const double strength = place / count % 2 == 0 ? 0.38 : 0.62;
        return (mrc_pen){mrc_mix(theme->paper, hues[count - 1 - place % count], strength), 11,
                         MRC_SOLID};
    }
    if (series->style == MRC_PLOT_POINTS) {
        return (mrc_pen){place == 0 ? theme->ink : hues[(place - 1) % count], 1, MRC_SOLID};
    }
    return (mrc_pen){hues[place % count], 1.8, (mrc_dash)(place / count % 3)};
}

/* The pen that the label of `series` has in the panels before this one; or NULL. */
static const mrc_pen *earlier_pen(const mrc_keys *keys, mrc_panels panels, size_t panel,
                                  const mrc_series *series)
{
    for (size_t k = 0; k < panel; k++) {
        for (size_t i = 0; i < panels.plots[k]->count; i++) {
            const mrc_series *other = &panels.plots[k]->series[i];
            if (keys->is_in_legend[k][i] && other->style == series->style &&
                strcmp(other->label, series->label) == 0) {
                return &keys->pens[k][i];
            }
        }
    }
    return NULL;
}

void mrc_keys_choose(mrc_keys *keys, mrc_panels panels, const mrc_theme *theme)
{
    keys->count = 0;
    // A key keeps its colour to itself in all later panels.
    size_t taken[MRC_PLOT_POINTS + 1] = {0};
    for (size_t panel = 0; panel < panels.count; panel++) {
        size_t next[MRC_COUNT(taken)];
        memcpy(next, taken, sizeof next);
        for (size_t i = 0; i < panels.plots[panel]->count; i++) {
            const mrc_series *series = &panels.plots[panel]->series[i];
            const bool has_key = series->label != NULL && !series->is_text;
            const mrc_pen *earlier = has_key ? earlier_pen(keys, panels, panel, series) : NULL;
            keys->pens[panel][i] =
                earlier != NULL ? *earlier : pen_of(series, next[series->style], theme);
            next[series->style] += earlier == NULL && !series->is_restyled && !series->is_text;
            keys->is_in_legend[panel][i] = has_key && earlier == NULL;
            if (keys->is_in_legend[panel][i]) {
                keys->count++;
                taken[series->style] = next[series->style];
            }
        }
    }
}

/* Long labels are shortened until all fit. */
void mrc_draw_keys(mrc_canvas *canvas, mrc_box *page, mrc_panels panels, const mrc_keys *keys)
{
    const mrc_style style = mrc_style_of(mrc_small, canvas->theme->ink);
    const double most_rows = floor(0.4 * page->height / row_height);
    const double widest = fmax(page->width / ceil((double)keys->count / most_rows) - sample_length -
                                   sample_gap - key_gap,
                               14);
    mrc_box row = {0};
    for (size_t panel = 0; panel < panels.count; panel++) {
        for (size_t i = 0; i < panels.plots[panel]->count; i++) {
            if (!keys->is_in_legend[panel][i]) {
                continue;
            }
            const mrc_series *series = &panels.plots[panel]->series[i];
            const mrc_caption label = mrc_caption_of(canvas, style, series->label, widest);
            const double width =
                sample_length + sample_gap + mrc_text_width(canvas, label.style.font, label.text);
            if (width > row.width && page->height < 6 * row_height) {
                return;
            }
            row = width > row.width ? mrc_box_cut_top(page, row_height) : row;
            const mrc_xy left = mrc_box_at(mrc_box_cut_left(&row, width + key_gap), 0, 0.5);
            mrc_draw_series_key(canvas, left, sample_length, series, keys->pens[panel][i]);
            mrc_text(canvas, label.style, (mrc_xy){left.x + sample_length + sample_gap, left.y},
                     mrc_left, label.text);
        }
    }
}
