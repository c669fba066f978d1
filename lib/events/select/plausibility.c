#include "events/select/plausibility.h"

#include "events/select/pdg.h"

#include <math.h>
#include <mrc/frame.h>
#include <mrc/masses.h>
#include <stdlib.h>

enum { least_events = 16 };

/* Where nothing is missing, as in muon pairs at the Z, resolution leaves most events without a
 * solution, but at LEP only a quarter miss one by this share of the collision's energy. */
static const double far = 0.15;

static void note_solution(mrc_plausibility *plausibility, const mrc_record *record,
                          const mrc_selector *selector)
{
    plausibility->has_missing = record->systems.has_missing;
    const mrc_vec4 visible = selector->final_state.visible;
    const mrc_event event = {selector->sides[0], selector->sides[1],
                             plausibility->has_missing ? record->systems.event.missing
                                                       : mrc_vec4_sub(selector->beams, visible)};
    const mrc_status status = mrc_masses_from_event(event, 0).status;
    if (status == MRC_NOT_FINITE || status == MRC_UNPHYSICAL_VISIBLE) {
        return;
    }
    plausibility->selected++;
    plausibility->has_recoil |= visible.e > 1.01 * (event.visible_a.e + event.visible_b.e);
    if (status != MRC_OK) {
        const mrc_frame frame = mrc_frame_from_event(event);
        const double excess =
            fmax(mrc_vec3_length(mrc_vec4_momentum(frame.missing)) - frame.missing.e,
                 2 * fmax(frame.visible_a.e, frame.visible_b.e) - frame.pair_energy);
        plausibility->far_from_solved += excess < far * frame.pair_energy ? 0 : 1;
    }
}

/* Two tracks of opposite charge that are not the two leptons which the selection wants. */
static void note_lost_pair(mrc_plausibility *plausibility, const mrc_selector *selector)
{
    size_t tracks = 0, leptons = 0, soft = 0;
    int charge = 0;
    for (const mrc_seen *seen = selector->seen; seen < selector->seen + selector->seen_count;
         seen++) {
        const bool is_lepton = abs(seen->pdg) == mrc_pdg_electron || abs(seen->pdg) == mrc_pdg_muon;
        charge += mrc_pdg_three_charge(seen->pdg);
        tracks += mrc_pdg_three_charge(seen->pdg) != 0 ? 1 : 0;
        leptons += is_lepton ? 1 : 0;
        soft += is_lepton && seen->p.e <= mrc_least_lepton_energy ? 1 : 0;
    }
    if (tracks == 2 && charge == 0) {
        plausibility->soft_pairs += leptons == 2 && soft > 0 ? 1 : 0;
        plausibility->hadron_pairs +=
            leptons < 2 && selector->selection.visible == MRC_VISIBLE_LEPTONS ? 1 : 0;
    }
}

void mrc_plausibility_note(mrc_plausibility *plausibility, const mrc_record *record,
                           const mrc_selector *selector)
{
    plausibility->events++;
    if (selector->has_sides &&
        (record->systems.has_missing || selector->selection.missing != MRC_MISSING_TRUTH)) {
        note_solution(plausibility, record, selector);
    } else if (!selector->has_sides && record->systems.row.header != NULL &&
               selector->seen_count > 0) {
        note_lost_pair(plausibility, selector);
    }
}

void mrc_plausibility_conclude(mrc_plausibility *plausibility, mrc_input *input, uint64_t line)
{
    if (plausibility->selected >= least_events &&
        5 * plausibility->far_from_solved > 3 * plausibility->selected) {
        mrc_input_warn(
            input, mrc_topic_balance, line,
            "[beams] %zu of %zu events from here on have no solution, by more than a "
            "detector's resolution explains, so the other masses are likely wrong too; check %-s%s",
            plausibility->far_from_solved, plausibility->selected,
            plausibility->has_missing ? "p_miss"
                                      : "that {sqrt_s} is the energy of both beams together",
            plausibility->has_recoil && !plausibility->has_missing
                ? ", and that R does not include V_a and V_b"
                : "");
    }
    const bool are_soft = 5 * plausibility->soft_pairs > plausibility->events;
    if (are_soft ||
        (plausibility->selected == 0 && 2 * plausibility->hadron_pairs > plausibility->events)) {
        mrc_input_warn(input, mrc_topic_lost_pairs, line,
                       "[selection] %zu of %zu events from here on are not selected because %s; "
                       "{columns=pair=charged} takes the two charged particles, whatever their "
                       "kind and energy",
                       are_soft ? plausibility->soft_pairs : plausibility->hadron_pairs,
                       plausibility->events,
                       are_soft ? "a lepton is below 1 GeV" : "their two tracks are not leptons");
    }
    *plausibility = (mrc_plausibility){0};
}
