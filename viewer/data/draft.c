#include "data/draft.h"

#include "simulate/sampling/two_body.h"

#include <string.h>

draft draft_of(const stored_event *stored)
{
    const mrc_event *event = &stored->event;
    draft own = {true,
                 mrc_vec4_add(mrc_vec4_add(event->visible_a, event->visible_b),
                              mrc_vec4_add(event->missing, stored->recoil)),
                 {event->visible_a, event->visible_b, stored->recoil},
                 .truth = mrc_true_event_unknown()};
    const double s = mrc_vec4_mass_squared(own.total);
    if (!(s > 0 && own.total.e > 0 && isfinite(s))) {
        own = (draft){true,
                      mrc_beams_symmetric(240),
                      {{30, 30, 0, 0}, {40, 0, 40, 0}, {0, 0, 0, 0}},
                      .truth = own.truth};
    }
    // Adding the parts up leaves rounding where the beams were equal.
    if (mrc_vec3_length(mrc_vec4_momentum(own.total)) < 1e-12 * own.total.e) {
        own.total = mrc_beams_symmetric(round(1e10 * own.total.e) / 1e10);
    }
    return own;
}

stored_event draft_event(const draft *own)
{
    const mrc_vec4 *objects = own->objects;
    return (stored_event){mrc_event_from_beams(own->total, objects[OBJECT_A], objects[OBJECT_B],
                                               objects[OBJECT_RECOIL]),
                          objects[OBJECT_RECOIL],
                          own->truth,
                          .weight = 1,
                          .pt_jet = NAN,
                          .verdict = MRC_SELECTED};
}

double draft_mass(const draft *own, object which)
{
    const mrc_vec4 p = own->objects[which];
    const double squared = mrc_vec4_mass_squared(p);
    return squared > 1e-10 * p.e * p.e ? sqrt(squared) : 0;
}

static void forget_truth(draft *own)
{
    own->seed = 0;
    own->truth = mrc_true_event_unknown();
}

static void set_object(draft *own, object which, mrc_vec3 momentum, double mass)
{
    own->objects[which] = mrc_vec4_make(hypot(mrc_vec3_length(momentum), mass), momentum);
    forget_truth(own);
}

void draft_set_momentum(draft *own, object which, mrc_vec3 momentum)
{
    set_object(own, which, momentum, which == OBJECT_RECOIL ? 0 : draft_mass(own, which));
}

void draft_set_mass(draft *own, object which, double mass)
{
    set_object(own, which, mrc_vec4_momentum(own->objects[which]), mass);
}

void draft_set_sqrt_s(draft *own, double sqrt_s)
{
    const double old = sqrt(mrc_vec4_mass_squared(own->total));
    own->total = mrc_vec4_make(own->total.e / old * sqrt_s,
                               mrc_vec3_scale(sqrt_s / old, mrc_vec4_momentum(own->total)));
    forget_truth(own);
}

bool draft_throw(draft *own, double m_parent, double m_invisible, uint64_t seed, mrc_error *error)
{
    const mrc_vec4 pair = mrc_vec4_sub(own->total, own->objects[OBJECT_RECOIL]);
    const double s = pair.e > 0 ? fmax(0, mrc_vec4_mass_squared(pair)) : 0;
    if (!(m_invisible >= 0 && m_invisible < m_parent)) {
        return mrc_error_set(error, "throw", 0, "the parent must be heavier than the invisible");
    }
    if (!(4 * m_parent * m_parent < s)) {
        return mrc_error_set(error, "throw", 0,
                             "the pair has %.4g GeV, so a parent must be lighter than %.4g GeV",
                             sqrt(s), sqrt(s) / 2);
    }
    mrc_random random = mrc_random_for(seed, MRC_STREAM_EVENTS, 0);
    const double s_parent = m_parent * m_parent;
    mrc_vec4 parents[2] = {mrc_split_off(pair, s, s_parent, s_parent, mrc_any_direction(&random))};
    parents[1] = mrc_vec4_sub(pair, parents[0]);
    mrc_vec4 invisibles[2];
    for (size_t side = 0; side < 2; side++) {
        own->objects[side] = mrc_split_off(parents[side], s_parent, 0, m_invisible * m_invisible,
                                           mrc_any_direction(&random));
        invisibles[side] = mrc_vec4_sub(parents[side], own->objects[side]);
    }
    own->seed = seed;
    own->m_parent = m_parent;
    own->m_invisible = m_invisible;
    own->truth = mrc_true_event_of(draft_event(own).event, invisibles, parents);
    return true;
}

void history_add(history *past, draft next)
{
    if (past->present + 1 == most_drafts) {
        // The first stays, as the way back to the sample's event.
        memmove(past->drafts + 1, past->drafts + 2, (most_drafts - 2) * sizeof *past->drafts);
        past->present--;
    }
    past->last = ++past->present;
    past->drafts[past->present] = next;
}
