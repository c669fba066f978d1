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

/* The cross section over the mass plane, with the threshold. */
static mrc_axes draw_plane(mrc_canvas *canvas, mrc_box box, const scan *of, const char *title)
{
    const mrc_theme *theme = canvas->theme;
    mrc_text(canvas, mrc_bold(mrc_small, theme->ink),
             mrc_box_at(mrc_box_cut_top(&box, 22), 0.57, 0.45), mrc_centre, title);
    const mrc_axes axes =
        mrc_axes_in(box, (mrc_axis){near_threshold, 130, "smuon mass (GeV)", .step = 2},
                    (mrc_axis){0, lsp_masses[lsp_steps - 1], "LSP mass (GeV)", .step = 20});
    mrc_draw_axes(canvas, &axes);
    const mrc_field rate = field_of(of, of->cross_section);
    for (size_t i = 0; i <= MRC_COUNT(levels); i++) {
        mrc_fill_contour(canvas, &axes, &rate, i > 0 ? levels[i - 1] : 1e-30, shade_of(i));
    }
    mrc_draw_upright(canvas, &axes, 120, (mrc_pen){theme->faint_ink, 1, MRC_DOTTED});
    return axes;
}

static void draw_limits(mrc_canvas *canvas, const mrc_axes *axes, const scan *of, analysis which,
                        mrc_statistic statistic, mrc_colour colour)
{
    const mrc_field significance = field_of(of, of->significance[which][statistic]);
    mrc_draw_contour(canvas, axes, &significance, 5, (mrc_pen){colour, 1.8, MRC_SOLID});
    mrc_draw_contour(canvas, axes, &significance, 2, (mrc_pen){colour, 1.5, MRC_DASHED});
}

static void draw_paper_limits(mrc_canvas *canvas, const mrc_axes *axes)
{
    for (size_t i = 0; i < MRC_COUNT(paper_reach); i++) {
        mrc_draw_star(canvas, mrc_axes_to_page(axes, paper_reach[i], 0), 5.5, canvas->theme->truth);
    }
}

static void draw_panel(mrc_canvas *canvas, mrc_box box, const scan *of, analysis regions,
                       mrc_statistic statistic, const char *title)
{
    const mrc_theme *theme = canvas->theme;
    const mrc_axes axes = draw_plane(canvas, box, of, title);
    const analysis shown[] = {regions, PLAIN_BOXES, ALL_BOXES};
    const mrc_colour colours[] = {theme->ink, theme->visible, theme->plane};
    for (size_t i = regions == REGIONS ? MRC_COUNT(shown) : 1; i-- > 0;) {
        draw_limits(canvas, &axes, of, shown[i], statistic, colours[i]);
    }
    draw_paper_limits(canvas, &axes);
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

static void draw_label(mrc_canvas *canvas, const mrc_axes *axes, double x, double y,
                       const char *text)
{
    mrc_text(canvas, mrc_style_of(mrc_small + 1, canvas->theme->ink), mrc_axes_to_page(axes, x, y),
             mrc_centre, text);
}

/* Covers all where the smuon is less than `gap` above the LSP. */
static void fill_corner(mrc_canvas *canvas, const mrc_axes *axes, double gap, mrc_colour colour)
{
    const mrc_xy corner[] = {mrc_axes_to_page(axes, axes->x.low, axes->x.low - gap),
                             mrc_axes_to_page(axes, axes->y.high + gap, axes->y.high),
                             mrc_axes_to_page(axes, axes->x.low, axes->y.high)};
    mrc_path_points(canvas, corner, MRC_COUNT(corner));
    mrc_fill(canvas, colour);
}

/* One search and one statistic, with nothing to compare. */
static void draw_whole_plane(mrc_canvas *canvas, mrc_box page, const void *subject)
{
    const scan *of = subject;
    const mrc_theme *theme = canvas->theme;
    const mrc_key keys[] = {{"discovery, *Z*_{A} = 5", {theme->ink, 1.8, MRC_SOLID}},
                            {"exclusion, *Z*_{A} = 2", {theme->ink, 1.5, MRC_DASHED}},
                            {"√*s* / 2", {theme->faint_ink, 1, MRC_DOTTED}}};
    mrc_draw_legend_row(canvas, mrc_box_at(mrc_box_cut_top(&page, 36), 0.54, 0.6), keys,
                        MRC_COUNT(keys));
    const double top = lsp_masses[lsp_steps - 1];
    const mrc_axes axes =
        mrc_axes_in(mrc_box_inset(page, 14, 8),
                    (mrc_axis){smuon_masses[0], 130, "smuon mass (GeV)", .step = 10},
                    (mrc_axis){0, top, "LSP mass (GeV)", .step = 20});
    const mrc_field z = field_of(of, of->significance[REGIONS][MRC_STATISTIC_ASIMOV]);
    mrc_fill_contour(canvas, &axes, &z, 2, mrc_mix(mrc_white, theme->plane, 0.12));
    mrc_fill_contour(canvas, &axes, &z, 5, mrc_mix(mrc_white, theme->plane, 0.3));
    // The scan comes no nearer to equal masses than this.
    const double least_gap = 2;
    fill_corner(canvas, &axes, least_gap, mrc_white);
    fill_corner(canvas, &axes, 0, mrc_mix(mrc_white, theme->ink, 0.08));
    mrc_draw_axes(canvas, &axes);
    mrc_draw_upright(canvas, &axes, 120, keys[2].pen);
    draw_limits(canvas, &axes, of, REGIONS, MRC_STATISTIC_ASIMOV, theme->ink);
    draw_label(canvas, &axes, 85, 106, "LSP heavier");
    draw_label(canvas, &axes, 105, 50, "discovered");
    draw_label(canvas, &axes, 125.2, 70, "out of reach");
}

void save_reach(const scan both[2])
{
    save_figure("reach-plane", 620, 480, draw_whole_plane, &both[0]);
    save_figure("reach", 980, 680, draw, both);
}
