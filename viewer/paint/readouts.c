/* The blocks of numbers in the sidebar, and the strip that stands in for them. */
#include "paint/contents.h"
#include "panels/panel.h"
#include "support/array.h"

enum { most_readings = 5 };

typedef struct reading {
    const char *name;
    mrc_phrase value;
    mrc_colour colour;
} reading;

typedef struct block {
    reading readings[most_readings];
    size_t count, columns;
    double size;
} block;

static block in_pairs(const view *state, const char *const names[4], const double values[4])
{
    block made = {.count = 4, .columns = 2, .size = mrc_small};
    for (size_t i = 0; i < made.count; i++) {
        made.readings[i] = (reading){names[i], in_gev(state, values[i]), view_theme(state)->ink};
    }
    return made;
}

static block of_yields(const view *state)
{
    const yields left = view_yields(state);
    block made = {.count = left.count, .columns = 1, .size = mrc_normal};
    for (size_t i = 0; i < left.count; i++) {
        made.readings[i] = (reading){left.names[i], left.values[i], view_theme(state)->ink};
    }
    return made;
}

static block block_of(const view *state, widget_kind kind)
{
    const mrc_theme *theme = view_theme(state);
    const mrc_scene *scene = &state->scene;
    const mrc_masses *masses = &scene->steps.masses;
    const mrc_disc *disc = &scene->steps.disc;
    const mrc_true_event *truth = &scene->truth;
    switch (kind) {
    case WIDGET_MASSES:
        return (block){{{MRC_M_RC, mrc_phrase_of("%s GeV", in_gev(state, scene->point.m_rc).text),
                         theme->parent},
                        {MRC_M_LSP, mrc_phrase_of("%s GeV", in_gev(state, scene->point.m_lsp).text),
                         theme->invisible}},
                       2,
                       1,
                       mrc_large + 1};
    case WIDGET_BOUNDS:
        return (block){{{MRC_M_RC_MIN, answer_in_gev(state, masses->m_rc_min), theme->parent},
                        {MRC_M_RC_MAX, answer_in_gev(state, masses->m_rc_max), theme->parent},
                        {MRC_M_RING, answer_in_gev(state, masses->m_ring_max), theme->parent},
                        {MRC_M_LSP_MAX, answer_in_gev(state, masses->m_lsp_max), theme->invisible},
                        {MRC_DELTA_M_MAX, answer_in_gev(state, masses->delta_m_max), theme->ink}},
                       5,
                       1,
                       mrc_normal};
    case WIDGET_LENGTHS:
        return in_pairs(
            state, (const char *[]){"*PC*", "*OC*", "*OA*", "*h*"},
            (double[]){disc->pc, disc->oc, disc->oa, scene->steps.triangles.half_energy});
    case WIDGET_ENERGIES:
        return in_pairs(
            state, (const char *[]){"*E*_{Va}", "*E*_{miss}", "*E*_{Vb}", "|" MRC_P_MISS "|"},
            (double[]){scene->event.visible_a.e, scene->event.missing.e, scene->event.visible_b.e,
                       mrc_vec3_length(mrc_vec4_momentum(scene->event.missing))});
    case WIDGET_TRUTH:
        return in_pairs(state, (const char *[]){"*m*_{Pa}", "*m*_{Ia}", "*m*_{Pb}", "*m*_{Ib}"},
                        (double[]){truth->m_parent[0], truth->m_invisible[0], truth->m_parent[1],
                                   truth->m_invisible[1]});
    default:
        return of_yields(state);
    }
}

static mrc_box cell_of(const widget *which, const block *numbers, size_t index)
{
    mrc_box box = which->box;
    mrc_box_cut_top(&box, *which->label.text != '\0' ? heading_height - 3 : 0);
    mrc_box_cut_bottom(&box, 5);
    box.width += 22;
    box = mrc_box_cell(box, numbers->columns, numbers->count / numbers->columns, index);
    box.width -= 22;
    return box;
}

void paint_readout_names(mrc_canvas *canvas, const view *state, const widget *which)
{
    const mrc_theme *theme = canvas->theme;
    const mrc_box box = which->box;
    if (*which->label.text != '\0') {
        mrc_draw_box(canvas, (mrc_box){box.x, box.y + 1, box.width, 1}, 0, theme->grid);
        mrc_text(canvas, mrc_bold(usual_size(state), theme->ink), (mrc_xy){box.x, box.y + 17},
                 mrc_left, which->label.text);
    }
    if (which->kind == WIDGET_TRUTH) {
        mrc_draw_star(canvas, (mrc_xy){mrc_box_right(box) - 8, box.y + 17}, 6, theme->truth);
    }
    const block numbers = block_of(state, which->kind);
    for (size_t i = 0; i < numbers.count; i++) {
        const reading *each = &numbers.readings[i];
        mrc_text(canvas, mrc_style_of(numbers.size, each->colour),
                 mrc_box_at(cell_of(which, &numbers, i), 0, 0.5), mrc_left, each->name);
    }
}

void paint_readout_values(mrc_canvas *canvas, const view *state, const widget *which)
{
    const mrc_theme *theme = canvas->theme;
    const mrc_disc *disc = &state->scene.steps.disc;
    const char *const places[most_readings] = {"at *A*", disc->oc > disc->oa ? "at *B*" : "at *C*",
                                               "at *B*", "at *O*", ""};
    const block numbers = block_of(state, which->kind);
    for (size_t i = 0; i < numbers.count; i++) {
        const reading *each = &numbers.readings[i];
        const mrc_box cell = cell_of(which, &numbers, i);
        const bool is_main =
            which->kind == WIDGET_MASSES || (which->kind == WIDGET_YIELDS && i == 2);
        mrc_text(canvas,
                 is_main ? mrc_bold(numbers.size + 1, each->colour)
                         : mrc_style_of(numbers.size, theme->ink),
                 mrc_box_at(cell, 1, 0.5), mrc_right, each->value.text);
        if (which->kind == WIDGET_BOUNDS && !view_hides_answers(state)) {
            mrc_text(canvas, mrc_style_of(mrc_small, theme->faint_ink), mrc_box_at(cell, 0.32, 0.5),
                     mrc_left, places[i]);
        }
    }
}

/* In columns, so that a number which grows does not push the next one along. */
static void paint_cell(mrc_canvas *canvas, mrc_style style, mrc_box *line, double width,
                       const char *name, const char *value)
{
    const mrc_phrase text = mrc_phrase_of("%s = %s", name, value);
    paint_if_room(canvas, style, line,
                  fmax(13, width - mrc_text_width(canvas, style.font, text.text)), text.text);
}

static void paint_progress(mrc_canvas *canvas, const view *state, mrc_box box)
{
    const sample *loading = stack_loading(state->events);
    if (loading != NULL) {
        mrc_box bar = mrc_box_cut_top(&box, 3);
        bar.width *= fmax(0.02, sample_progress(loading));
        mrc_draw_box(canvas, bar, 1, canvas->theme->plane);
    }
}

/* Where the page is about many events, one event's masses would mislead. Returns whether it is. */
static bool paint_if_about_sample(mrc_canvas *canvas, const view *state, mrc_box box)
{
    const unsigned many = FOLLOWS_COUNTS | (state->pile.size > 0 ? FOLLOWS_PILE : 0);
    bool shows_event = false;
    for (part each = 0; each < panel_count; each++) {
        shows_event = shows_event ||
                      (view_shows(state, each) && (panel_of(each)->follows[BACKDROP] & many) == 0);
    }
    const bool is_cutting = state->sidebar.is_open && state->sidebar.tab == TAB_CUTS;
    if (!is_cutting && (!state->page.is_presenting || shows_event)) {
        return false;
    }
    const mrc_style style = mrc_bold(mrc_small, canvas->theme->ink);
    if (!is_cutting) {
        mrc_text_fitted(canvas, style, box, mrc_left, view_title(state));
        return true;
    }
    const yields left = view_yields(state);
    for (size_t i = 0; i < left.count; i++) {
        paint_cell(canvas, style, &box, 0, left.names[i], left.values[i].text);
    }
    return true;
}

void paint_strip(mrc_canvas *canvas, const view *state, mrc_box box)
{
    const mrc_theme *theme = canvas->theme;
    const mrc_scene *scene = &state->scene;
    const mrc_masses *masses = &scene->steps.masses;
    paint_progress(canvas, state, box);
    if (*state->remark.text != '\0') {
        paint_centred_paragraph(canvas,
                                (mrc_style){{.size = mrc_small, .literal = true}, theme->ink}, box,
                                state->remark.text);
        return;
    }
    if (paint_if_about_sample(canvas, state, box)) {
        return;
    }
    if (scene->point.status != MRC_OK) {
        paint_centred_paragraph(canvas, mrc_bold(mrc_small, theme->ink), box,
                                "No disc, and so no masses.");
        return;
    }
    // A hall has no use for the last digit.
    const int decimals = mrc_scene_decimals(scene) - 1;
    mrc_box first = box;
    mrc_box second = box.height > 40 ? mrc_box_cut_bottom(&first, box.height / 2) : (mrc_box){0};
    const double wide = decimals > 1 ? 104 : 96;
    const int digits = state->page.is_presenting ? decimals : decimals + 1;
    paint_cell(canvas, mrc_bold(mrc_small, theme->parent), &first, wide + 7 * (digits - decimals),
               MRC_M_RC, mrc_fixed(scene->point.m_rc, digits).text);
    paint_cell(canvas, mrc_bold(mrc_small, theme->invisible), &first, 0, MRC_M_LSP,
               mrc_phrase_of("%s GeV", mrc_fixed(scene->point.m_lsp, digits).text).text);
    if (second.height == 0) {
        second = box;
        mrc_box_cut_left(&second, fmax(first.x - box.x, 2 * wide + 42 + 14 * (digits - decimals)));
    }
    const struct {
        const char *name;
        double value;
        mrc_colour colour;
    } bounds[] = {{MRC_M_RC_MIN, masses->m_rc_min, theme->parent},
                  {MRC_M_RC_MAX, masses->m_rc_max, theme->parent},
                  {MRC_M_LSP_MAX, masses->m_lsp_max, theme->invisible}};
    for (size_t i = 0; i < MRC_COUNT(bounds); i++) {
        paint_cell(canvas, mrc_style_of(mrc_small, bounds[i].colour), &second, 0, bounds[i].name,
                   view_hides_answers(state) ? "?" : mrc_fixed(bounds[i].value, digits).text);
    }
    if (state->prior > 0) {
        paint_cell(canvas, mrc_style_of(mrc_small, theme->ink), box.height > 40 ? &first : &second,
                   0, "prior", mrc_fixed(state->prior, decimals).text);
    }
}
