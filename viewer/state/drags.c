#include "state/drags.h"

#include "draw/plots/ticks.h"
#include "state/challenges.h"
#include "state/cutting.h"
#include "state/panels.h"
#include "state/sums.h"

/* The pile's slider is logarithmic, after a stretch for "off". */
static const double pile_off = 0.06;

double slider_position(const view *state, slider which)
{
    const double positions[slider_count] = {
        state->phi / (2 * M_PI),
        state->r / state->scene.widest.disc.oa,
        state->prior / state->scene.widest.disc.m_lsp_max,
        state->pile.size > 0 ? pile_off + (1 - pile_off) * log(state->pile.size) /
                                              log(fmax(view_pile_limit(state), 2))
                             : 0,
    };
    return mrc_clamp(positions[which], 0, 1);
}

void view_set_round_prior(view *state, double prior, double steps)
{
    const double limit = state->scene.widest.disc.m_lsp_max;
    if (mrc_scene_is_point(&state->scene)) {
        view_set_prior(state, 0);
        return;
    }
    const double step = mrc_round_up(limit / steps);
    view_set_prior(state, prior >= limit ? limit : mrc_clamp(mrc_round_to(prior, step), 0, limit));
}

void slider_move(view *state, slider which, double position)
{
    position = mrc_clamp(position, 0, 1);
    const mrc_disc *widest = &state->scene.widest.disc;
    if (which == SLIDER_PHI) {
        view_set_point(state, round(360 * position) / 360 * 2 * M_PI, state->r);
    } else if (which == SLIDER_R) {
        view_set_point(state, state->phi, position * widest->oa);
    } else if (which == SLIDER_PRIOR) {
        view_set_round_prior(state, position * widest->m_lsp_max, 200);
    } else {
        const double size = pow(view_pile_limit(state), (position - pile_off) / (1 - pile_off));
        state->pile.is_growing = false;
        view_bring_up(state, PART_REGION);
        view_set_pile_size(state, position < pile_off / 2 ? 0 : fmax(1, round(size)));
    }
}

void view_release(view *state)
{
    const drag_kind kind = state->held.kind;
    state->held.kind = DRAG_NONE;
    state->dragging.is_hurried = false;
    if (kind == DRAG_NONE) {
        return;
    }
    if (state->counts.holds_ranges) {
        state->counts.holds_ranges = false;
        counts_outdate(&state->counts);
        view_keep_to_passing(state);
    }
    const bool follows_tip =
        state->task.tip == 1 ? kind == DRAG_I : kind == DRAG_OBJECT && state->held.has_moved;
    state->task.tip += state->task.tip > 0 && state->task.tip < tip_count && follows_tip ? 1 : 0;
    state->dragging.least_radius = state->dragging.lab_scale = 0;
    view_notice_success(state);
    view_restage(state);
}
