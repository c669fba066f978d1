#include "events/formats/file_beams.h"

#include "events/select/pdg.h"

#include <math.h>
#include <stdlib.h>

/* Belle II's beams, which cross most steeply, are up to 83 mrad from the axis. */
static const double steepest_beam = 0.12;

/* How well the particle would do as a beam; 0 if not at all. */
static int rank_of(const mrc_particle *particle)
{
    if (!particle->has_beam_status && !particle->is_orphan) {
        return 0;
    }
    const mrc_vec4 p = particle->p;
    const int code = abs(particle->pdg);
    const bool is_lepton = code == mrc_pdg_electron || code == mrc_pdg_muon;
    const bool could_be_beam =
        particle->has_beam_status ||
        ((is_lepton || code == mrc_pdg_proton) && hypot(p.px, p.py) < steepest_beam * fabs(p.pz));
    return could_be_beam && !isnan(p.e + p.px + p.py + p.pz)
               ? 4 * is_lepton + 2 * particle->is_orphan + particle->has_beam_status
               : 0;
}

mrc_beams mrc_find_beams(const mrc_record *record)
{
    // The best towards +z and the best towards −z.
    const mrc_particle *best[2] = {NULL, NULL};
    int ranks[2] = {0, 0};
    mrc_beams beams = {0};
    size_t marked_count = 0;
    mrc_vec4 marked_sum = {0};
    for (size_t i = 0; i < record->particle_count; i++) {
        const mrc_particle *particle = &record->particles[i];
        const int rank = rank_of(particle);
        if (rank == 0) {
            continue;
        }
        // A target at rest takes the side that the beam leaves free.
        const size_t side = particle->p.pz < 0 || (particle->p.pz == 0 && best[0] != NULL) ? 1 : 0;
        if (rank > ranks[side]) {
            ranks[side] = rank;
            best[side] = particle;
        }
        if (particle->has_beam_status && particle->is_orphan) {
            marked_count++;
            marked_sum = mrc_vec4_add(marked_sum, particle->p);
        }
    }
    beams.known = best[0] != NULL && best[1] != NULL;
    for (size_t side = 0; beams.known && side < 2; side++) {
        beams.pdg[side] = best[side]->pdg;
        beams.sum = mrc_vec4_add(beams.sum, best[side]->p);
        if (best[side]->has_beam_status && best[side]->is_orphan) {
            marked_count--;
            marked_sum = mrc_vec4_sub(marked_sum, best[side]->p);
        }
    }
    beams.overlay = beams.known && marked_count > 0 ? marked_sum : (mrc_vec4){0};
    return beams;
}
