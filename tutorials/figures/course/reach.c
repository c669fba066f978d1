#include "figures/reach.h"

#include "common/paper.h"
#include "draw/plots/contours.h"
#include "draw/plots/legend.h"
#include "figures/course/save.h"
#include "support/array.h"

/* In fb. */
static const double levels[] = {0.03, 0.1, 0.3, 1, 3, 10};

static mrc_field field_of(const scan *of, const mass_plane values)
{
    return (mrc_field){smuon_masses, lsp_masses, (const double *)values, smuon_steps, of->rows};
}

static mrc_colour shade_of(size_t levels_passed)
{
    const size_t level_count = MRC_COUNT(levels);
    return mrc_mix(mrc_white,
                   mrc_colour_map(0.3 + 0.7 * (double)levels_passed / (double)level_count), 0.36);
}

static void draw_panel(mrc_canvas *canvas, mrc_box box, const scan *of, analysis regions,
                       mrc_statistic statistic, const char *title)
{
    const mrc_theme *theme = canvas->theme;
    mrc_text(canvas, mrc_bold(mrc_small, theme->ink),
             mrc_box_at(mrc_box_cut_top(&box, 22), 0.57, 0.45), mrc_centre, title);
    const mrc_axes axes =
        mrc_axes_in(box, (mrc_axis){smuon_masses[0], 130, "smuon mass (GeV)", .step = 2},
                    (mrc_axis){0, lsp_masses[lsp_steps - 1], "LSP mass (GeV)", .step = 20});
    mrc_draw_axes(canvas, &axes);
    const mrc_field rate = field_of(of, of->cross_section);
    for (size_t i = 0; i <= MRC_COUNT(levels); i++) {
        mrc_fill_contour(canvas, &axes, &rate, i > 0 ? levels[i - 1] : 1e-30, shade_of(i));
    }
    mrc_draw_upright(canvas, &axes, 120, (mrc_pen){theme->faint_ink, 1, MRC_DOTTED});

    const analysis shown[] = {regions, PLAIN_BOXES, ALL_BOXES};
    const mrc_colour colours[] = {theme->ink, theme->visible, theme->plane};
    for (size_t i = regions == REGIONS ? MRC_COUNT(shown) : 1; i-- > 0;) {
        const mrc_field significance = field_of(of, of->significance[shown[i]][statistic]);
        mrc_draw_contour(canvas, &axes, &significance, 5, (mrc_pen){colours[i], 1.8, MRC_SOLID});
        mrc_draw_contour(canvas, &axes, &significance, 2, (mrc_pen){colours[i], 1.5, MRC_DASHED});
    }
    for (size_t i = 0; i < MRC_COUNT(paper_reach); i++) {
        mrc_draw_star(canvas, mrc_axes_to_page(&axes, paper_reach[i], 0), 5.5, theme->truth);
    }
}

static void draw_scale(mrc_canvas *canvas, mrc_box box)
{
    const mrc_style style = mrc_style_of(mrc_small, canvas->theme->ink);
    mrc_text(canvas, style, mrc_box_at(mrc_box_cut_left(&box, 190), 0.95, 0.25), mrc_right,
             "cross section (fb)");
    const mrc_box bar = mrc_box_cut_left(&box, 320);
    for (size_t i = 0; i <= MRC_COUNT(levels); i++) {
        const mrc_box cell = mrc_box_cell(bar, MRC_COUNT(levels) + 1, 2, i);
        mrc_draw_box(canvas, cell, 0, shade_of(i));
        if (i > 0) {
            mrc_text(canvas, style, mrc_box_at(cell, 0, 1.65), mrc_centre,
                     mrc_fixed(levels[i - 1], mrc_decimals_for(1.01 * levels[i - 1], 1)).text);
        }
    }
    mrc_draw_star(canvas, mrc_box_at(box, 0.15, 0.25), 5.5, canvas->theme->truth);
    mrc_text(canvas, style, mrc_box_at(box, 0.18, 0.25), mrc_left,
             "the paper's 5*σ* and 2*σ* limits for a massless LSP");
}

static void draw(mrc_canvas *canvas, mrc_box page, const void *scans)
{
    const scan *both = scans;
    const mrc_theme *theme = canvas->theme;
    const mrc_key keys[] = {
        {"the paper's 12 regions", {theme->ink, 1.8, MRC_SOLID}},
        {"best cuts on energies, angles and *m*_{recoil}", {theme->visible, 1.8, MRC_SOLID}},
        {"the same with " MRC_M_RC_MIN " and " MRC_M_RC_MAX, {theme->plane, 1.8, MRC_SOLID}},
        {"5*σ*", {theme->faint_ink, 1.8, MRC_SOLID}},
        {"2*σ*", {theme->faint_ink, 1.5, MRC_DASHED}},
    };
    mrc_draw_legend_row(canvas, mrc_box_at(mrc_box_cut_top(&page, 38), 0.5, 0.55), keys,
                        MRC_COUNT(keys));
    draw_scale(canvas, mrc_box_inset(mrc_box_cut_bottom(&page, 46), 0, 8));

    static const char *const statistics[] = {"*s* / √(*s* + *b*)", "*Z*_{A}"};
    static const char *const settings[] = {"the paper's backgrounds", "our backgrounds",
                                           "ours, with radiation"};
    for (size_t i = 0; i < 6; i++) {
        draw_panel(canvas, mrc_box_inset(mrc_box_cell(page, 3, 2, i), 8, 4), &both[i % 3 / 2],
                   i % 3 == 0 ? REGIONS_PAPER_BACKGROUND : REGIONS, (mrc_statistic)(i / 3),
                   mrc_phrase_of("%s, %s", statistics[i / 3], settings[i % 3]).text);
    }
}

void save_reach(const scan both[2])
{
    save_figure("reach", 980, 680, draw, both);
}
