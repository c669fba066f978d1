#include "state/challenges.h"

#include "state/editing.h"
#include "state/sums.h"

/* Rounded, as the task states it. */
static const double m_w = 80.4;
static const double sqrt_s = 240;

static const struct {
    const char *title, *task;
} challenges[1 + challenge_count] = {
    {"End the challenge", ""},
    {"Find the lightest parent",
     "Find the lightest parent: drag *I* to where " MRC_M_RC " is least."},
    {"Could this be a W pair?", "Could this be a W pair? Look for a place with " MRC_M_RC
                                " = 80.4~GeV and " MRC_M_LSP " = 0."},
    {"Refute equal masses", "Drag *V*_{a} and *V*_{b} until no two equal parents, with equal "
                            "invisibles, could have made the event."},
};

static const char *const tips[1 + tip_count] = {
    "",
    "Drag the green point *I* on the disc: each place is one way that this could have happened.",
    "Now change what was seen: drag an orange ring in the collision, and watch the disc.",
    "Point at any symbol to read what it means. Then try Step by step, or the Challenges.",
};

const char *challenge_title(challenge which)
{
    return challenges[which].title;
}

static const char *tip_for_search(const view *state)
{
    const cut_list *cuts = &state->events->cuts;
    const cut_list *paper = &state->samples.preselection;
    const quantity m_rc_min = quantity_of(VARIABLE_M_RC_MIN, 0);
    const window passing = cuts_window(cuts, m_rc_min);
    // The paper has its preselection, and then only a least m_RC^min.
    if (!cuts_have_all(cuts, paper, cuts_in_use(paper)) || isfinite(passing.edges[1]) ||
        !cuts_have_all(paper, cuts, cuts_in_use(cuts) & ~cuts_on(cuts, m_rc_min))) {
        return "These cuts are your own. The larger *Z*_{A} is, the better the signal stands out.";
    }
    const double edge = passing.edges[0];
    if (edge < 82) {
        return "Most of the background is W pairs, whose " MRC_M_RC_MIN
               " ends at the W's mass. Drag the left handle just past that cliff, and watch "
               "*Z*_{A}.";
    }
    return edge <= 88 ? "You have found the paper's region SRL-01, which asks for " MRC_M_RC_MIN
                        " > 85~GeV. What does a tighter cut gain, and lose?"
                      : "This suits smuons of 115~GeV, but would miss any lighter than the cut. "
                        "The paper's SRL-01 stops at 85~GeV.";
}

const char *banner_text(const view *state)
{
    if (state->task.challenge == CHALLENGE_NONE) {
        return state->task.tip == search_tip ? tip_for_search(state) : tips[state->task.tip];
    }
    return *state->task.feedback.text != '\0' ? state->task.feedback.text
                                              : challenges[state->task.challenge].task;
}

static mrc_solutions as_w_pair(const mrc_construction *steps)
{
    return mrc_solutions_for_masses(steps->frame, steps->disc, m_w, 0);
}

/* A fair one has a disc that a hand can explore, and an answer that does not hang on a digit. */
static bool is_fair(const draft *own, bool should_be_w)
{
    const double margin = 4;
    const mrc_construction steps = mrc_construction_from_event(draft_event(own).event, 0);
    const mrc_masses *masses = &steps.masses;
    return steps.disc.oa > 30 && steps.disc.oc > 8 && masses->m_rc_min > 30 &&
           fabs(masses->m_rc_min - m_w) > margin && fabs(masses->m_ring_max - m_w) > margin &&
           (as_w_pair(&steps).status == MRC_OK) == should_be_w;
}

static draft event_for(challenge which, uint64_t round)
{
    draft own = {true, mrc_beams_symmetric(sqrt_s), .truth = mrc_true_event_unknown()};
    if (which == CHALLENGE_REFUTE) {
        // Two massless visibles could not do it.
        own.objects[OBJECT_A] = (mrc_vec4){50, 0, 0, 14};
        own.objects[OBJECT_B] = (mrc_vec4){50, 0, 50, 0};
        return own;
    }
    // The bits of the golden ratio follow no pattern that a student would spot.
    const bool should_be_w = (UINT64_C(0x9E3779B97F4A7C15) >> (round % 64) & 1) != 0;
    uint64_t seed = 1000 * (2 * round + which);
    do {
        draft_throw(&own, should_be_w ? m_w : 105, 0, ++seed, NULL);
    } while (!is_fair(&own, should_be_w));
    own.seed = 0;
    own.truth = mrc_true_event_unknown();
    return own;
}

void view_start_challenge(view *state, challenge which)
{
    state->task.round = which == state->task.challenge ? state->task.round + 1 : 0;
    if (which == CHALLENGE_NONE) {
        view_go_to(state, state->at);
        return;
    }
    state->task.challenge = which;
    state->task.is_solved = false;
    state->task.feedback = (mrc_phrase){""};
    state->task.tip = state->motion.step = 0;
    state->motion.sweep = SWEEP_NONE;
    state->panels.enlarged = PART_NONE;
    state->sidebar.is_open = state->pile.is_growing = false;
    state->sidebar.tab = which == CHALLENGE_REFUTE ? TAB_EVENT : TAB_POINT;
    state->panels.on_desk |= PANEL(PART_COLLISION) | PANEL(PART_DISC);
    state->panels.pair = PANEL(PART_COLLISION) | PANEL(PART_DISC);
    view_set_pile_size(state, 0);
    view_set_prior(state, 0);
    view_take_draft(state, event_for(which, state->task.round));
    view_set_point(state, M_PI / 3, state->scene.steps.disc.oa / 2);
}

static bool judge_lightest(const mrc_scene *scene, mrc_phrase *feedback)
{
    const mrc_masses *masses = &scene->steps.masses;
    const double excess = scene->point.m_rc - masses->m_rc_min;
    const bool is_right = excess <= 0.01 * (masses->m_rc_max - masses->m_rc_min) + 1e-9;
    *feedback = is_right
                    ? mrc_phrase_of("Yes: " MRC_M_RC_MIN " = %s~GeV, at *A*. Farthest from *C*, "
                                    "the parent is fastest, and so lightest.",
                                    mrc_fixed(masses->m_rc_min, 1).text)
                    : mrc_phrase_of("Not yet: some place gives less than %s~GeV. The farther "
                                    "*I* is from *C*, the faster the parent.",
                                    mrc_fixed(scene->point.m_rc, 1).text);
    return is_right;
}

static bool judge_w_pair(const mrc_scene *scene, answer given, mrc_phrase *feedback)
{
    const bool could_be = as_w_pair(&scene->widest).status == MRC_OK;
    const bool is_right = given == (could_be ? ANSWER_YES : ANSWER_NO);
    *feedback =
        is_right ? mrc_phrase_of("Right, it could%s. Along the rim " MRC_M_RC " runs from %s to "
                                 "%s~GeV, which %s 80.4.",
                                 could_be ? "" : " not",
                                 mrc_fixed(scene->widest.masses.m_rc_min, 1).text,
                                 mrc_fixed(scene->widest.masses.m_ring_max, 1).text,
                                 could_be ? "includes" : "misses")
                 : mrc_phrase_of("%sA neutrino is massless, which puts *I* on the rim. Is " MRC_M_RC
                                 " 80.4~GeV anywhere there?",
                                 given == ANSWER_CHECK ? "" : "Not so. ");
    return is_right;
}

static bool judge_refutation(const mrc_scene *scene, mrc_phrase *feedback)
{
    const mrc_status status = scene->widest.disc.status;
    const mrc_vec4 missing = scene->event.missing;
    const bool is_possible = missing.e > 0 && mrc_vec4_mass_squared(missing) > 0;
    const bool is_right = is_possible && (status == MRC_SPHERES_DO_NOT_MEET ||
                                          status == MRC_NEGATIVE_INVISIBLE_ENERGY);
    if (is_right) {
        *feedback = mrc_phrase_of("Yes: particles could carry what is missing, and yet there is no "
                                  "disc. The two sides' masses must differ.");
    } else if (status == MRC_OK) {
        *feedback = mrc_phrase_of("Not yet: there is a disc. Make *E*_{Va} and *E*_{Vb}, under "
                                  "Event, differ by more than |" MRC_P_MISS "|.");
    } else {
        *feedback = mrc_phrase_of("Too far: more momentum than energy is missing, which no masses "
                                  "explain. Try smaller momenta.");
    }
    return is_right;
}

static bool judge(const view *state, answer given, mrc_phrase *feedback)
{
    if (state->task.challenge == CHALLENGE_REFUTE) {
        return judge_refutation(&state->scene, feedback);
    }
    if (state->scene.point.status != MRC_OK) {
        *feedback = mrc_phrase_of("This event has no disc now. Undo your change, or take another.");
        return false;
    }
    return state->task.challenge == CHALLENGE_LIGHTEST
               ? judge_lightest(&state->scene, feedback)
               : judge_w_pair(&state->scene, given, feedback);
}

void view_answer(view *state, answer given)
{
    state->task.is_solved = judge(state, given, &state->task.feedback);
    const mrc_solutions both = as_w_pair(&state->scene.steps);
    if (state->task.is_solved && given == ANSWER_YES && both.status == MRC_OK) {
        view_set_point(state, both.point[0].phi, both.point[0].r);
    }
    view_restage(state);
}

void view_notice_success(view *state)
{
    mrc_phrase unheard;
    if (state->task.challenge != CHALLENGE_NONE && judge(state, ANSWER_CHECK, &unheard)) {
        view_answer(state, ANSWER_CHECK);
    } else if (state->task.challenge == CHALLENGE_REFUTE) {
        state->task.is_solved = false;
        state->task.feedback = (mrc_phrase){""};
    }
}
