#include "paint/sidebar.h"

#include "paint/lettering.h"
#include "paint/widgets.h"

#include "support/array.h"

typedef struct readout {
    const char *name;
    double value;
} readout;

static void paint_rule(mrc_canvas *canvas, mrc_box box)
{
    mrc_draw_box(canvas, (mrc_box){box.x, box.y, box.width, 1}, 0, canvas->theme->grid);
}

static void paint_section(mrc_canvas *canvas, mrc_box *box, const char *heading)
{
    paint_rule(canvas, *box);
    paint_heading(canvas, mrc_box_cut_top(box, panel_heading), heading);
}

/* Two to a line. */
static void paint_pairs(mrc_canvas *canvas, const view *state, mrc_box box, const readout *readouts,
                        size_t count)
{
    const mrc_style style = mrc_style_of(mrc_small, canvas->theme->ink);
    for (size_t i = 0; i < count; i++) {
        const mrc_xy left = {box.x + (i % 2 == 0 ? 0 : 0.55 * box.width),
                             box.y + 10 + 12 * (double)(i - i % 2)};
        mrc_text(canvas, style, left, mrc_left, readouts[i].name);
        mrc_text(canvas, style, (mrc_xy){left.x + 0.45 * box.width, left.y}, mrc_right,
                 in_gev(state, readouts[i].value).text);
    }
}

static void paint_bounds(mrc_canvas *canvas, const view *state, mrc_box box)
{
    const mrc_theme *theme = canvas->theme;
    const mrc_masses *masses = &state->scene.steps.masses;
    const mrc_disc *disc = &state->scene.steps.disc;
    const struct {
        readout bound;
        const char *place;
        mrc_colour colour;
    } lines[] = {
        {{MRC_M_RC_MIN, masses->m_rc_min}, "at *A*", theme->parent},
        {{MRC_M_RC_MAX, masses->m_rc_max},
         disc->oc > disc->oa ? "at *B*" : "at *C*",
         theme->parent},
        {{MRC_M_RING, masses->m_ring_max}, "at *B*", theme->parent},
        {{MRC_M_LSP_MAX, masses->m_lsp_max}, "at *O*", theme->invisible},
        {{MRC_DELTA_M_MAX, masses->delta_m_max}, "", theme->ink},
    };
    paint_section(canvas, &box, "This event's bounds (GeV)");
    for (size_t i = 0; i < MRC_COUNT(lines); i++) {
        const mrc_box line = mrc_box_cut_top(&box, 28);
        mrc_text(canvas, mrc_style_of(mrc_normal, lines[i].colour), mrc_box_at(line, 0, 0.42),
                 mrc_left, lines[i].bound.name);
        mrc_text(canvas, mrc_style_of(mrc_small, theme->faint_ink), mrc_box_at(line, 0.32, 0.42),
                 mrc_left, lines[i].place);
        mrc_text(canvas, mrc_style_of(mrc_normal, theme->ink), mrc_box_at(line, 1, 0.42), mrc_right,
                 in_gev(state, lines[i].bound.value).text);
    }
    paint_rule(canvas, (mrc_box){box.x, box.y + 2, box.width, 0});
}

void paint_sidebar(mrc_canvas *canvas, const view *state, const layout *places)
{
    const mrc_theme *theme = canvas->theme;
    const mrc_scene *scene = &state->scene;
    paint_heading(canvas, places->point_heading, "The unknown point *I*");
    mrc_text(canvas, mrc_style_of(mrc_large, theme->parent), mrc_box_at(places->readouts, 0, 0.28),
             mrc_left, MRC_M_RC);
    mrc_text(canvas, mrc_style_of(mrc_large, theme->invisible),
             mrc_box_at(places->readouts, 0, 0.7), mrc_left, MRC_M_LSP);
    paint_bounds(canvas, state, places->bounds);

    const mrc_disc *disc = &scene->steps.disc;
    mrc_box box = places->lengths;
    paint_section(canvas, &box, "Lengths (GeV)");
    paint_pairs(canvas, state, box,
                (readout[]){{"*PC*", disc->pc},
                            {"*OC*", disc->oc},
                            {"*OA*", disc->oa},
                            {"*h*", scene->steps.triangles.half_energy}},
                4);
    if (state->shows_truth) {
        box = places->truth;
        mrc_draw_star(canvas, (mrc_xy){mrc_box_right(box) - 8, box.y + 17}, 6, theme->truth);
        paint_section(canvas, &box, "True masses (GeV)");
        paint_pairs(canvas, state, box,
                    (readout[]){{"*m*_{Pa}", scene->truth.m_parent[0]},
                                {"*m*_{Ia}", scene->truth.m_invisible[0]},
                                {"*m*_{Pb}", scene->truth.m_parent[1]},
                                {"*m*_{Ib}", scene->truth.m_invisible[1]}},
                    4);
    }
}

void paint_readouts(mrc_canvas *canvas, const view *state, const layout *places)
{
    const mrc_point *point = &state->scene.point;
    mrc_text(canvas, mrc_bold(mrc_large + 2, canvas->theme->parent),
             mrc_box_at(places->readouts, 1, 0.28), mrc_right,
             mrc_phrase_of("%s GeV", in_gev(state, point->m_rc).text).text);
    mrc_text(canvas, mrc_bold(mrc_large + 2, canvas->theme->invisible),
             mrc_box_at(places->readouts, 1, 0.7), mrc_right,
             mrc_phrase_of("%s GeV", in_gev(state, point->m_lsp).text).text);
    for (size_t i = 0; i < places->widget_count; i++) {
        if (places->widgets[i].action == DO_SLIDE) {
            paint_knob(canvas, state, &places->widgets[i]);
        }
    }
}
