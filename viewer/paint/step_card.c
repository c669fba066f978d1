/* The words and numbers of one step. */
#include "paint/contents.h"
#include "state/steps.h"

static mrc_phrase scalar(const view *state, const char *name, double value)
{
    return mrc_phrase_of("%s = %s", name, in_gev(state, value).text);
}

static mrc_phrase bound(const view *state, const char *name, char point, double value)
{
    return view_hides_answers(state)
               ? mrc_phrase_of("%s = ?", name)
               : mrc_phrase_of("at *%c*:  %s", point, scalar(state, name, value).text);
}

static mrc_phrase vector(const view *state, const char *name, mrc_vec4 p)
{
    const int decimals = mrc_decimals_for(state->scene.steps.frame.pair_energy, 4);
    return mrc_phrase_of("%s = (%s, %s, %s, %s)", name, mrc_fixed(p.e, decimals).text,
                         mrc_fixed(p.px, decimals).text, mrc_fixed(p.py, decimals).text,
                         mrc_fixed(p.pz, decimals).text);
}

static double momentum_of(mrc_vec4 p)
{
    return mrc_vec3_length(mrc_vec4_momentum(p));
}

static void find_numbers(const view *state, mrc_phrase lines[step_count][lines_per_step])
{
    const mrc_event *lab = &state->scene.event;
    const mrc_construction *found = &state->scene.steps;
    const mrc_frame *frame = &found->frame;
    const double h = found->triangles.half_energy;
    lines[0][0] = vector(state, "*p*_{Va}", lab->visible_a);
    lines[0][1] = vector(state, "*p*_{Vb}", lab->visible_b);
    lines[0][2] = vector(state, "*p*_{R}", state->scene.recoil);
    lines[0][3] = vector(state, "*p*_{miss}", lab->missing);
    lines[1][0] = vector(state, "*p*_{Va}", frame->visible_a);
    lines[1][1] = vector(state, "*p*_{Vb}", frame->visible_b);
    lines[1][2] = vector(state, "*p*_{miss}", frame->missing);
    lines[1][3] =
        mrc_phrase_of("%s,  *β* = %s", scalar(state, "*h*", h).text,
                      mrc_fixed(momentum_of(frame->pair_lab) / frame->pair_lab.e, 3).text);
    lines[2][0] = scalar(state, "|" MRC_P_VA "|", momentum_of(frame->visible_a));
    lines[2][1] = scalar(state, "|" MRC_P_VB "|", momentum_of(frame->visible_b));
    lines[2][2] = scalar(state, "|" MRC_P_MISS "|", momentum_of(frame->missing));
    lines[3][0] = mrc_phrase_of(
        "*E*_{Ia} = %s − %s", in_gev(state, h).text,
        scalar(state, in_gev(state, frame->visible_a.e).text, found->triangles.energy_a).text);
    lines[3][1] = mrc_phrase_of(
        "*E*_{Ib} = %s − %s", in_gev(state, h).text,
        scalar(state, in_gev(state, frame->visible_b.e).text, found->triangles.energy_b).text);
    lines[4][0] = scalar(state, "*p*", momentum_of(frame->missing));
    lines[4][1] = scalar(state, "*x*", found->plane.offset);
    lines[4][2] = scalar(state, "radius of the circle", found->plane.circle_radius);
    lines[5][0] = scalar(state, "*OA* = *OB*", found->disc.oa);
    lines[5][1] = scalar(state, "*PC*", found->disc.pc);
    lines[5][2] = scalar(state, "*OC*", found->disc.oc);
    if (found->disc.status == MRC_OK) {
        lines[5][3] = mrc_phrase_of("so *C* is %s the disc",
                                    found->disc.oc > found->disc.oa ? "outside" : "inside");
    }
    lines[6][0] = bound(state, MRC_M_RC_MIN, 'A', found->masses.m_rc_min);
    lines[6][1] = bound(state, MRC_M_RC_MAX, found->disc.oc > found->disc.oa ? 'B' : 'C',
                        found->masses.m_rc_max);
    lines[6][2] = bound(state, MRC_M_LSP_MAX, 'O', found->masses.m_lsp_max);
}

void paint_step_card(mrc_canvas *canvas, const view *state, mrc_box box)
{
    const mrc_theme *theme = canvas->theme;
    const mrc_style style = mrc_style_of(mrc_normal, theme->ink);
    const size_t step = (size_t)state->motion.step - 1;
    box = mrc_box_inset(box, 6, 0);
    mrc_box_cut_top(&box, 12);
    const mrc_box numbers = mrc_box_cut_right(&box, 288);
    const mrc_box equations = mrc_box_inset(mrc_box_cut_right(&box, 280), 14, 0);
    mrc_paragraph(canvas, mrc_style_of(mrc_normal + 1, theme->ink), box, mrc_left,
                  step_texts[step].sentence);

    mrc_phrase lines[step_count][lines_per_step] = {{{""}}};
    find_numbers(state, lines);
    mrc_draw_box(canvas, equations, 5, mrc_fade(theme->plane, 0.09));
    mrc_text(canvas, mrc_style_of(mrc_small, theme->faint_ink), (mrc_xy){numbers.x, numbers.y + 11},
             mrc_left,
             state->motion.step <= MRC_STAGE_BOOST
                 ? "This event, as (*E*, *p*_{x}, *p*_{y}, *p*_{z}) in GeV"
                 : "This event, in GeV");
    double equation_count = 0;
    for (size_t i = 0; i < lines_per_step; i++) {
        equation_count += step_texts[step].equations[i] != NULL ? 1 : 0;
    }
    for (size_t i = 0; i < lines_per_step; i++) {
        if (step_texts[step].equations[i] != NULL) {
            const mrc_xy middle = mrc_box_at(equations, 0.5, 0.5);
            mrc_text(canvas, style,
                     (mrc_xy){middle.x, middle.y + 33 * ((double)i - (equation_count - 1) / 2)},
                     mrc_centre, step_texts[step].equations[i]);
        }
        mrc_text(canvas, style, (mrc_xy){numbers.x, numbers.y + 40 + 30 * (double)i}, mrc_left,
                 lines[step][i].text);
    }
}

static void find_brief_numbers(const view *state, mrc_phrase lines[step_count][lines_per_step])
{
    const mrc_construction *found = &state->scene.steps;
    const mrc_event *lab = &state->scene.event;
    lines[0][0] = scalar(state, "*E*_{Va}", lab->visible_a.e);
    lines[0][1] = scalar(state, "*E*_{Vb}", lab->visible_b.e);
    lines[0][2] = scalar(state, "*E*_{R}", state->scene.recoil.e);
    lines[0][3] = scalar(state, "|" MRC_P_MISS "|", momentum_of(lab->missing));
    lines[1][0] = mrc_phrase_of(
        "*β* = %s",
        mrc_fixed(momentum_of(found->frame.pair_lab) / found->frame.pair_lab.e, 3).text);
    lines[1][1] = scalar(state, "*h*", found->triangles.half_energy);
    lines[1][2] = lines[1][3] = lines[4][2] = lines[5][3] = (mrc_phrase){""};
    lines[3][0] = scalar(state, "*E*_{Ia}", found->triangles.energy_a);
    lines[3][1] = scalar(state, "*E*_{Ib}", found->triangles.energy_b);
    lines[5][0] = scalar(state, "*OA*", found->disc.oa);
}

static mrc_box cut_live_numbers(const view *state, mrc_box *box)
{
    const double height = box->width < 300 ? 52 : 26;
    return mrc_box_cut_bottom(box, state->motion.step == step_count ? height : 0);
}

void paint_short_card(mrc_canvas *canvas, const view *state, mrc_box box)
{
    const mrc_theme *theme = canvas->theme;
    const mrc_style style = mrc_style_of(mrc_small, theme->ink);
    const size_t step = (size_t)state->motion.step - 1;
    cut_live_numbers(state, &box);
    mrc_box_cut_top(&box, 4);
    mrc_box_cut_top(
        &box, paint_fitted_paragraph(canvas, style, box, step_texts[step].short_sentence) + 6);
    if (box.height < 30) {
        return;
    }
    const mrc_box equation = mrc_box_cut_top(&box, 30);
    mrc_draw_box(canvas, equation, 5, mrc_fade(theme->plane, 0.12));
    mrc_text(canvas, style, mrc_box_at(equation, 0.5, 0.5), mrc_centre,
             step_texts[step].short_equation);
    mrc_box_cut_top(&box, 4);

    mrc_phrase lines[step_count][lines_per_step] = {{{""}}};
    find_numbers(state, lines);
    find_brief_numbers(state, lines);
    mrc_box line = {0};
    for (size_t i = 0; i < lines_per_step && *lines[step][i].text != '\0'; i++) {
        const mrc_phrase text =
            mrc_phrase_of("%s%s", lines[step][i].text, step == 1 && i == 0 ? "" : " GeV");
        if (!paint_if_room(canvas, style, &line, 90, text.text) && box.height >= 24) {
            line = mrc_box_cut_top(&box, 24);
            paint_if_room(canvas, style, &line, 30, text.text);
        }
    }
}

void paint_short_card_marks(mrc_canvas *canvas, const view *state, mrc_box box)
{
    const mrc_point *point = &state->scene.point;
    if (state->motion.step < step_count || point->status != MRC_OK) {
        return;
    }
    const mrc_box room = cut_live_numbers(state, &box);
    const mrc_phrase texts[] = {scalar(state, MRC_M_RC, point->m_rc),
                                scalar(state, MRC_M_LSP, point->m_lsp)};
    for (size_t i = 0; i < 2; i++) {
        mrc_box cell = room.height > 30 ? mrc_box_cell(room, 1, 2, i) : mrc_box_cell(room, 2, 1, i);
        paint_if_room(
            canvas, mrc_bold(mrc_normal, i == 0 ? canvas->theme->parent : canvas->theme->invisible),
            &cell, 0, mrc_phrase_of("%s GeV", texts[i].text).text);
    }
}
