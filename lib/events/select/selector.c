#include "events/select/selector.h"

#include "events/select/beams.h"
#include "events/select/far_decays.h"
#include "events/select/jets.h"
#include "events/select/own_selection.h"
#include "events/select/pdg.h"
#include "geometry/validity.h"
#include "support/array.h"

static const mrc_vec4 unknown = {NAN, NAN, NAN, NAN};

bool mrc_selector_init(mrc_selector *selector, mrc_selection selection, const char *source,
                       mrc_error *error)
{
    *selector =
        (mrc_selector){.selection = selection, .largest_pz_over_pt = sinh(selection.eta_max)};
    const char *problem = mrc_selection_own(&selector->selection, &selector->memory);
    if (problem != NULL) {
        return mrc_error_set(error, source, 0, "[setting] %s", problem);
    }
    selector->selection.cuts = selector->cut_texts;
    for (size_t i = 0; i < selection.cut_count; i++) {
        mrc_expression *cut = mrc_expression_parse(selection.cuts[i], true, source, 0, error);
        if (cut == NULL) {
            return false;
        }
        selector->cuts[i] = cut;
        selector->cut_texts[i] = cut->text;
        selector->selection.finds_jets |= mrc_expression_needs_jets(cut);
    }
    return true;
}

bool mrc_selector_check_cuts(const mrc_selector *selector, const mrc_csv_row *header,
                             const char *source, mrc_error *error)
{
    for (size_t i = 0; i < selector->selection.cut_count; i++) {
        if (!mrc_expression_check(selector->cuts[i], header, source, 0, error)) {
            return false;
        }
    }
    return true;
}

void mrc_selector_free(mrc_selector *selector)
{
    for (size_t i = 0; i < MRC_MOST_CUTS; i++) {
        mrc_expression_free(selector->cuts[i]);
    }
    free(selector->memory);
    free(selector->seen);
}

bool mrc_is_invisible_under(const mrc_selection *selection, int pdg)
{
    for (size_t i = 0; i < selection->invisible_count; i++) {
        if (selection->invisible_pdg[i] == pdg || selection->invisible_pdg[i] == -pdg) {
            return true;
        }
    }
    return mrc_pdg_is_invisible(pdg);
}

/* Without η itself, which is infinite along the beam. A particle with an unreadable direction is
 * not known to be outside, unless it has no transverse momentum at all. */
static bool is_outside_acceptance(const mrc_selector *selector, mrc_vec4 p)
{
    const double pt = sqrt(p.px * p.px + p.py * p.py);
    return !isinf(selector->largest_pz_over_pt) && p.pz != 0 &&
           (pt == 0 || fabs(p.pz) >= selector->largest_pz_over_pt * pt);
}

static bool is_possible(mrc_vec4 p)
{
    // A soft photon typed with three decimals has a rounding of its own.
    const double rounding = 1e-3;
    const double most = largest_momentum_over_energy * p.e + rounding;
    return most >= 0 && p.px * p.px + p.py * p.py + p.pz * p.pz <= most * most;
}

/* Why a momentum that is not possible spoils its event. */
static mrc_verdict blame(mrc_input *input, const mrc_record *record, const char *what, mrc_vec4 p)
{
    if (!is_finite_vec4(p)) {
        return MRC_UNREADABLE_PARTICLE;
    }
    mrc_input_warn(input, mrc_topic_impossible, record->line,
                   "%s has the energy %g GeV and the momentum %g GeV, which no particle can; %s",
                   what, p.e, mrc_vec3_length(mrc_vec4_momentum(p)),
                   input->is_of_arrays ? "leave such events out"
                                       : "such events have the status unphysical-visible");
    return MRC_IMPOSSIBLE_PARTICLE;
}

static void warn_if_suspect(mrc_input *input, const mrc_record *record, int pdg)
{
    const char *unstable = mrc_pdg_unstable_name(pdg);
    if (unstable != NULL) {
        mrc_input_warn(
            input, abs(pdg), record->line,
            "[selection] the final state holds undecayed %s (PDG %d), which count as visible; have "
            "the generator decay them, unless they are meant to be long-lived",
            unstable, abs(pdg));
    } else if (!mrc_pdg_is_known_visible(pdg)) {
        mrc_input_warn(input, abs(pdg), record->line,
                       "[selection] the final state holds the unknown particle %d, which counts as "
                       "visible; if it escapes unseen, give {invisible=%d}",
                       abs(pdg), abs(pdg));
    }
}

/* An odd momentum does no harm unless it goes into a sum that we use. */
static mrc_verdict sort_final_state(mrc_selector *selector, mrc_input *input,
                                    const mrc_record *record)
{
    const bool from_truth = selector->selection.missing == MRC_MISSING_TRUTH;
    mrc_final_state state = {0};
    mrc_verdict verdict = MRC_EMPTY_EVENT;
    const mrc_particle *odd = NULL;
    for (size_t i = 0; i < record->particle_count; i++) {
        const mrc_particle *particle = &record->particles[i];
        if (!particle->is_final) {
            continue;
        }
        verdict = MRC_SELECTED;
        if (mrc_is_invisible_under(&selector->selection, particle->pdg)) {
            state.invisible = mrc_vec4_add(state.invisible, particle->p);
            odd = from_truth && !is_possible(particle->p) ? particle : odd;
            continue;
        }
        warn_if_suspect(input, record, particle->pdg);
        if (is_outside_acceptance(selector, particle->p)) {
            state.lost = mrc_vec4_add(state.lost, particle->p);
            continue;
        }
        odd = is_possible(particle->p) ? odd : particle;
        state.visible = mrc_vec4_add(state.visible, particle->p);
        selector->seen[selector->seen_count++] =
            (mrc_seen){.p = particle->p, .index = i, .pdg = particle->pdg};
    }
    selector->final_state = state;
    if (verdict == MRC_EMPTY_EVENT) {
        mrc_input_warn(input, mrc_topic_empty_event, record->line,
                       "[selection] the event has no final particle; such events are not selected");
    }
    return odd != NULL ? blame(input, record, "a final particle", odd->p) : verdict;
}

static bool ask_for_beams(const mrc_selector *selector, mrc_input *input, const mrc_record *record)
{
    // A record that lacks its invisibles says nothing of the beams.
    const mrc_vec4 sum = mrc_final_sum(&selector->final_state);
    const bool has_hint = selector->final_state.invisible.e > 0 && mrc_vec4_mass_squared(sum) > 0;
    return mrc_input_fail_at(
        input, record->line,
        "[beams] the file does not give the beam energies%s; state them with {sqrt_s=GEV} if they "
        "are equal and head on, or else with {beams=GEV:GEV} and {crossing_angle=MRAD}%s%-s",
        record->systems.known ? " (sqrt_s) or miss_e to miss_pz" : "",
        has_hint ? "; this event's final particles add up to " : "",
        has_hint ? mrc_beam_settings_for(mrc_beam_pair_of(sum)).text : "");
}

static bool has_beams(const mrc_selector *selector, const mrc_record *record)
{
    return mrc_states_energy(&selector->selection) || record->beams.known;
}

static bool check_beams(const mrc_selector *selector, mrc_input *input, const mrc_record *record)
{
    for (size_t i = 0; i < 2; i++) {
        const int pdg = abs(record->beams.pdg[i]);
        if (pdg != 0 && pdg != mrc_pdg_electron && pdg != mrc_pdg_muon) {
            return mrc_input_fail_at(input, record->line,
                                     "[beams] this is not a lepton collider (the beams are PDG %d "
                                     "and %d), so they do not fix the missing momentum; "
                                     "{missing=truth} takes it from the invisible particles",
                                     record->beams.pdg[0], record->beams.pdg[1]);
        }
    }
    return has_beams(selector, record) || ask_for_beams(selector, input, record);
}

static void warn_if_beams_are_unused(const mrc_selection *selection, mrc_input *input,
                                     const mrc_record *record)
{
    const char *setting = selection->sqrt_s > 0           ? "{sqrt_s}"
                          : selection->beam_energy[0] > 0 ? "{beams}"
                                                          : "{crossing_angle}";
    if (mrc_states_energy(selection) || selection->crossing_angle != 0) {
        mrc_input_warn(input, mrc_topic_unused_beams, record->line,
                       "[setting] %-s has no effect on rows that give miss_e to miss_pz; "
                       "{columns=miss=} leaves those out",
                       setting);
    }
}

/* A row that names its particles must have the flavours that are asked for. */
static void take_codes(mrc_visible told, const mrc_systems *systems, mrc_entry *entry)
{
    const int wanted = told == MRC_VISIBLE_MUONS       ? mrc_pdg_muon
                       : told == MRC_VISIBLE_ELECTRONS ? mrc_pdg_electron
                                                       : 0;
    const bool has_codes = systems->pdg[0] != 0 || systems->pdg[1] != 0;
    entry->pdg[0] = has_codes ? systems->pdg[0] : wanted;
    entry->pdg[1] = has_codes ? systems->pdg[1] : -wanted;
    if (!has_codes || entry->verdict != MRC_SELECTED || (wanted == 0 && told != MRC_VISIBLE_E_MU)) {
        return;
    }
    for (size_t side = 0; side < 2; side++) {
        const int kind = abs(entry->pdg[side]);
        if (wanted != 0 ? kind != wanted : kind != mrc_pdg_electron && kind != mrc_pdg_muon) {
            entry->verdict = MRC_TOO_FEW_LEPTONS;
            return;
        }
    }
    entry->verdict =
        wanted == 0 && abs(entry->pdg[0]) == abs(entry->pdg[1]) ? MRC_SAME_FLAVOUR : MRC_SELECTED;
}

static bool apply_to_systems(mrc_selector *selector, mrc_input *input, const mrc_record *record,
                             mrc_entry *entry)
{
    const mrc_systems *systems = &record->systems;
    const bool from_truth = selector->selection.missing == MRC_MISSING_TRUTH;
    entry->event = systems->event;
    entry->recoil = systems->recoil;
    take_codes(selector->selection.visible, systems, entry);
    if (selector->selection.eta_max < mrc_selection_default().eta_max) {
        mrc_input_warn(
            input, mrc_topic_unused_acceptance, record->line,
            "[setting] a table has no particles to choose from, so {eta_max} has no effect on it, "
            "except in {w_fit} and {pair_fit}; use the cut 'max(abs(eta_a), abs(eta_b)) < %g'",
            selector->selection.eta_max);
    }
    if (entry->verdict == MRC_REJECTED_EARLIER) {
        return true;
    }
    selector->final_state.visible = mrc_vec4_add(
        mrc_vec4_add(systems->event.visible_a, systems->event.visible_b), systems->recoil);
    if (systems->has_missing) {
        warn_if_beams_are_unused(&selector->selection, input, record);
        return true;
    }
    if (systems->has_missing_columns && (from_truth || !has_beams(selector, record))) {
        mrc_input_warn_unreadable(input, "the missing momentum", "", 0);
        entry->event.missing = unknown;
        return true;
    }
    if (from_truth) {
        return mrc_input_fail_at(input, record->line,
                                 "[setting] {missing=truth} needs miss_e to miss_pz in a CSV file");
    }
    // The geometry judges V_a and V_b, but sees R only as a part of p_miss.
    if (entry->verdict == MRC_SELECTED && is_finite_vec4(systems->recoil) &&
        !is_possible(systems->recoil)) {
        entry->verdict = blame(input, record, "the recoil system", systems->recoil);
    }
    entry->event = mrc_event_from_beams(selector->beams, systems->event.visible_a,
                                        systems->event.visible_b, systems->recoil);
    return check_beams(selector, input, record);
}

static bool choose_sides(mrc_selector *selector, const mrc_record *record, mrc_vec4 collision,
                         mrc_verdict *verdict)
{
    const mrc_selection *selection = &selector->selection;
    const size_t count = selector->seen_count;
    if (selection->visible == MRC_VISIBLE_PARENTS) {
        return mrc_sides_from_parents(selector->seen, count, record, selection, verdict);
    }
    *verdict = selection->visible == MRC_VISIBLE_HEMISPHERES
                   ? mrc_sides_from_hemispheres(selector->seen, count, collision)
                   : mrc_sides_from_leptons(selector->seen, count, selection->visible);
    return true;
}

static void sum_sides(const mrc_selector *selector, mrc_entry *entry)
{
    mrc_vec4 sums[3] = {{0}};
    int codes[3] = {0};
    size_t counts[3] = {0};
    for (const mrc_seen *seen = selector->seen; seen < selector->seen + selector->seen_count;
         seen++) {
        sums[seen->side] = mrc_vec4_add(sums[seen->side], seen->p);
        if (seen->pdg != mrc_pdg_photon) {
            codes[seen->side] = counts[seen->side]++ == 0 ? seen->pdg : 0;
        }
    }
    entry->event.visible_a = sums[MRC_SIDE_A];
    entry->event.visible_b = sums[MRC_SIDE_B];
    entry->recoil = sums[MRC_SIDE_RECOIL];
    entry->pdg[0] = codes[MRC_SIDE_A];
    entry->pdg[1] = codes[MRC_SIDE_B];
    entry->has_jets = selector->selection.finds_jets && entry->verdict == MRC_SELECTED;
    if (entry->has_jets) {
        entry->pt_jet = mrc_hardest_jet(selector->seen, selector->seen_count);
    }
}

static bool apply_to_particles(mrc_selector *selector, mrc_input *input, mrc_record *record,
                               mrc_entry *entry)
{
    mrc_seen *seen = mrc_array_reserve(selector->seen, &selector->seen_capacity,
                                       record->particle_count, sizeof *seen);
    selector->seen = seen != NULL ? seen : selector->seen;
    if (seen == NULL || (record->far_count > 0 && !mrc_undo_far_decays(record, input))) {
        return mrc_input_fail_at(input, record->line, "[system] out of memory");
    }
    if (entry->verdict == MRC_SELECTED) {
        entry->verdict = sort_final_state(selector, input, record);
    }
    if (entry->verdict != MRC_SELECTED) {
        return true;
    }

    const mrc_final_state *state = &selector->final_state;
    const bool from_truth = selector->selection.missing == MRC_MISSING_TRUTH;
    if (!from_truth && !check_beams(selector, input, record)) {
        return false;
    }
    const mrc_vec4 collision =
        from_truth ? mrc_vec4_add(state->visible, state->invisible) : selector->beams;
    if (!choose_sides(selector, record, collision, &entry->verdict)) {
        return mrc_input_fail_at(input, record->line, "[system] out of memory");
    }
    sum_sides(selector, entry);
    entry->event = mrc_event_from_beams(collision, entry->event.visible_a, entry->event.visible_b,
                                        entry->recoil);
    if (from_truth) {
        entry->event.missing = state->invisible;
    }
    return true;
}

size_t mrc_selector_cuts_passed(const mrc_selector *selector, const mrc_entry *entry,
                                mrc_table_row row)
{
    const mrc_selection *selection = &selector->selection;
    mrc_subject subject = {entry, row,
                           .prior = {selection->m_invisible[0], selection->m_invisible[1]}};
    size_t passed = 0;
    while (passed < selection->cut_count &&
           mrc_expression_of(selector->cuts[passed], &subject) == 1) {
        passed++;
    }
    return passed;
}

static void apply_cuts(const mrc_selector *selector, const mrc_record *record, mrc_entry *entry)
{
    entry->cuts_passed = mrc_selector_cuts_passed(selector, entry, record->systems.row);
    entry->verdict =
        entry->cuts_passed == selector->selection.cut_count ? MRC_SELECTED : MRC_FAILED_CUT;
}

bool mrc_selector_apply(mrc_selector *selector, mrc_input *input, mrc_record *record,
                        mrc_entry *entry)
{
    selector->seen_count = 0;
    selector->final_state = (mrc_final_state){0};
    selector->is_row = record->systems.known;
    selector->beams = has_beams(selector, record) ? mrc_chosen_beams(&selector->selection, record)
                                                  : (mrc_vec4){0};
    *entry = (mrc_entry){.line = record->line, .weight = record->weight, .verdict = record->flaw};
    const bool is_sound = selector->is_row ? apply_to_systems(selector, input, record, entry)
                                           : apply_to_particles(selector, input, record, entry);
    selector->has_sides = entry->verdict == MRC_SELECTED;
    selector->sides[0] = entry->event.visible_a;
    selector->sides[1] = entry->event.visible_b;
    if (entry->verdict == MRC_SELECTED && selector->selection.cut_count > 0) {
        apply_cuts(selector, record, entry);
    }
    if (entry->verdict != MRC_SELECTED) {
        entry->event = (mrc_event){unknown, unknown, unknown};
        entry->recoil = unknown;
    }
    return is_sound;
}
