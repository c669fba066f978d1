#include "events/select/selector.h"

#include "events/select/beams.h"
#include "events/select/pdg.h"
#include "geometry/validity.h"
#include "support/array.h"

#include <limits.h>

static const char *problem_with(const mrc_selection *selection)
{
    if ((unsigned)selection->visible > MRC_VISIBLE_PARENTS ||
        (unsigned)selection->missing > MRC_MISSING_TRUTH) {
        return "the selection names an unknown choice";
    }
    if (selection->visible == MRC_VISIBLE_PARENTS &&
        (selection->parent_pdg == 0 || selection->parent_pdg == INT_MIN)) {
        return "the selection by parents needs their PDG code";
    }
    if (!(selection->eta_max > 0)) {
        return "the selection's eta_max must be above 0";
    }
    if (!isfinite(selection->sqrt_s) || selection->sqrt_s < 0) {
        return "the selection's sqrt_s must be finite and not negative";
    }
    if (selection->invisible_count > 0 && selection->invisible_pdg == NULL) {
        return "the selection counts invisible particles but lists none";
    }
    return NULL;
}

const char *mrc_selector_init(mrc_selector *selector, mrc_selection selection)
{
    *selector =
        (mrc_selector){.selection = selection, .largest_pz_over_pt = sinh(selection.eta_max)};
    const char *problem = problem_with(&selection);
    if (problem != NULL || selection.invisible_count == 0) {
        return problem;
    }
    selector->invisible_pdg = calloc(selection.invisible_count, sizeof(int));
    if (selector->invisible_pdg == NULL) {
        return "out of memory";
    }
    memcpy(selector->invisible_pdg, selection.invisible_pdg,
           selection.invisible_count * sizeof(int));
    selector->selection.invisible_pdg = selector->invisible_pdg;
    return NULL;
}

void mrc_selector_free(mrc_selector *selector)
{
    free(selector->invisible_pdg);
    free(selector->seen);
}

bool mrc_selector_is_invisible(const mrc_selector *selector, int pdg)
{
    const mrc_selection *selection = &selector->selection;
    for (size_t i = 0; i < selection->invisible_count; i++) {
        if (selection->invisible_pdg[i] == pdg || selection->invisible_pdg[i] == -pdg) {
            return true;
        }
    }
    return mrc_pdg_is_invisible(pdg);
}

/* Without η itself, which is infinite along the beam. */
static bool is_in_acceptance(const mrc_selector *selector, mrc_vec4 p)
{
    return isinf(selector->largest_pz_over_pt) || p.pz == 0 ||
           fabs(p.pz) < selector->largest_pz_over_pt * sqrt(p.px * p.px + p.py * p.py);
}

static void warn_if_suspect(mrc_input *input, const mrc_record *record, int pdg)
{
    const char *unstable = mrc_pdg_unstable_name(pdg);
    if (unstable != NULL) {
        mrc_input_warn(input, abs(pdg), record->line,
                       "the final state holds undecayed %s (PDG %d), which count as visible; have "
                       "the generator decay them",
                       unstable, abs(pdg));
    } else if (!mrc_pdg_is_known_visible(pdg)) {
        mrc_input_warn(input, abs(pdg), record->line,
                       "the final state holds the unknown particle %d, which counts as visible; if "
                       "it escapes unseen, give --invisible %d",
                       abs(pdg), abs(pdg));
    }
}

typedef struct final_state {
    mrc_vec4 visible, invisible;
} final_state;

static final_state sort_final_state(mrc_selector *selector, mrc_input *input,
                                    const mrc_record *record)
{
    final_state state = {0};
    selector->seen_count = 0;
    for (size_t i = 0; i < record->particle_count; i++) {
        const mrc_particle *particle = &record->particles[i];
        if (!particle->is_final) {
            continue;
        }
        if (mrc_selector_is_invisible(selector, particle->pdg)) {
            state.invisible = mrc_vec4_add(state.invisible, particle->p);
            continue;
        }
        warn_if_suspect(input, record, particle->pdg);
        if (is_in_acceptance(selector, particle->p)) {
            state.visible = mrc_vec4_add(state.visible, particle->p);
            selector->seen[selector->seen_count++] =
                (mrc_seen){.p = particle->p, .index = i, .pdg = particle->pdg};
        }
    }
    return state;
}

static bool find_beams(const mrc_selection *selection, mrc_input *input, const mrc_record *record,
                       mrc_vec4 *beams)
{
    for (size_t i = 0; i < 2; i++) {
        const int pdg = abs(record->beams.pdg[i]);
        if (pdg != 0 && pdg != mrc_pdg_electron && pdg != mrc_pdg_muon) {
            return mrc_input_fail_at(input, record->line,
                                     "this is not a lepton collider (the beams are PDG %d and %d), "
                                     "so they do not fix the missing momentum; --missing truth "
                                     "takes it from the invisible particles",
                                     record->beams.pdg[0], record->beams.pdg[1]);
        }
    }
    if (selection->sqrt_s == 0 && selection->beam_energy[0] == 0 && !record->beams.known) {
        return mrc_input_fail_at(input, record->line,
                                 "the file does not give the beam energies%s; state the collision "
                                 "energy with --sqrt-s GEV",
                                 record->systems.known ? " (sqrt_s) or miss_e to miss_pz" : "");
    }
    *beams = mrc_chosen_beams(selection, record->beams.sum);
    return true;
}

static void warn_if_beyond_beams(mrc_input *input, const mrc_record *record, double visible_energy,
                                 mrc_vec4 beams)
{
    const double highest_plausible_energy = 5e4;
    // Beam spread and resolution can add a little; nothing doubles the energy.
    if (isfinite(visible_energy) && visible_energy > 2 * beams.e) {
        mrc_input_warn(input, mrc_topic_units, record->line,
                       "the visible energy is %g but the beams have %g GeV; are the momenta in "
                       "MeV, or is the collision energy wrong?",
                       visible_energy, beams.e);
    } else if (beams.e > highest_plausible_energy) {
        mrc_input_warn(input, mrc_topic_units, record->line,
                       "the collision has %g GeV; is the file in MeV?", beams.e);
    }
}

/* The geometry judges V_a and V_b, but sees R only as a part of p_miss. */
static bool check_recoil(mrc_input *input, const mrc_record *record, mrc_vec4 p)
{
    // A soft photon typed with three decimals has a rounding of its own.
    const double rounding = 1e-3;
    p.e += rounding;
    return !is_finite_vec4(p) || is_physical(p) ||
           mrc_input_fail_at(input, record->line,
                             "the recoil system has the energy %g GeV and the momentum "
                             "%g GeV, which no particle can",
                             p.e - rounding, mrc_vec3_length(mrc_vec4_momentum(p)));
}

static bool apply_to_systems(const mrc_selection *selection, mrc_input *input,
                             const mrc_record *record, mrc_entry *entry)
{
    const mrc_systems *systems = &record->systems;
    entry->verdict = MRC_SELECTED;
    entry->event = systems->event;
    entry->recoil = systems->recoil;
    if (systems->has_missing) {
        if (selection->sqrt_s > 0) {
            mrc_input_warn(input, mrc_topic_unused_sqrt_s, record->line,
                           "--sqrt-s has no effect on rows that give miss_e to miss_pz");
        }
        if (selection->sqrt_s > 0 || record->beams.known) {
            const mrc_vec4 stated =
                selection->sqrt_s > 0 ? mrc_beams_symmetric(selection->sqrt_s) : record->beams.sum;
            warn_if_beyond_beams(input, record,
                                 systems->event.visible_a.e + systems->event.visible_b.e, stated);
        }
        return true;
    }
    if (selection->missing == MRC_MISSING_TRUTH) {
        return mrc_input_fail_at(input, record->line,
                                 "--missing truth needs miss_e to miss_pz in a CSV file");
    }
    mrc_vec4 beams = {0};
    if (!find_beams(selection, input, record, &beams) ||
        !check_recoil(input, record, systems->recoil)) {
        return false;
    }
    entry->event = mrc_event_from_beams(beams, systems->event.visible_a, systems->event.visible_b,
                                        systems->recoil);
    warn_if_beyond_beams(input, record, beams.e - entry->event.missing.e, beams);
    return true;
}

static bool choose_sides(mrc_selector *selector, mrc_record *record, size_t count,
                         mrc_vec4 collision, mrc_verdict *verdict)
{
    const mrc_selection *selection = &selector->selection;
    if (selection->visible == MRC_VISIBLE_PARENTS) {
        return mrc_sides_from_parents(selector->seen, count, record, selection->parent_pdg,
                                      verdict);
    }
    *verdict = selection->visible == MRC_VISIBLE_HEMISPHERES
                   ? mrc_sides_from_hemispheres(selector->seen, count, collision)
                   : mrc_sides_from_leptons(selector->seen, count, selection->visible);
    return true;
}

static bool apply_to_particles(mrc_selector *selector, mrc_input *input, mrc_record *record,
                               mrc_entry *entry)
{
    const bool from_truth = selector->selection.missing == MRC_MISSING_TRUTH;
    mrc_vec4 collision = {0};
    if (!from_truth && !find_beams(&selector->selection, input, record, &collision)) {
        return false;
    }
    mrc_seen *seen = mrc_array_reserve(selector->seen, &selector->seen_capacity,
                                       record->particle_count, sizeof *seen);
    if (seen == NULL) {
        return mrc_input_fail_at(input, record->line, "out of memory");
    }
    selector->seen = seen;

    const final_state state = sort_final_state(selector, input, record);
    if (from_truth) {
        collision = mrc_vec4_add(state.visible, state.invisible);
    }
    warn_if_beyond_beams(input, record, state.visible.e, collision);
    if (!choose_sides(selector, record, selector->seen_count, collision, &entry->verdict)) {
        return mrc_input_fail_at(input, record->line, "out of memory");
    }
    if (entry->verdict != MRC_SELECTED) {
        const mrc_vec4 none = {NAN, NAN, NAN, NAN};
        entry->event = (mrc_event){none, none, none};
        entry->recoil = none;
        return true;
    }

    mrc_vec4 sums[3] = {{0}};
    for (size_t i = 0; i < selector->seen_count; i++) {
        sums[seen[i].side] = mrc_vec4_add(sums[seen[i].side], seen[i].p);
    }
    entry->recoil = sums[MRC_SIDE_RECOIL];
    entry->event =
        mrc_event_from_beams(collision, sums[MRC_SIDE_A], sums[MRC_SIDE_B], entry->recoil);
    if (from_truth) {
        entry->event.missing = state.invisible;
    }
    return true;
}

bool mrc_selector_apply(mrc_selector *selector, mrc_input *input, mrc_record *record,
                        mrc_entry *entry)
{
    return record->systems.known ? apply_to_systems(&selector->selection, input, record, entry)
                                 : apply_to_particles(selector, input, record, entry);
}
