#include "events/select/far_decays.h"

#include "events/select/decay_graph.h"
#include "events/select/pdg.h"

#include <stdlib.h>

enum { born_far = 1, undone = 2 };

/* The particle that decays at a node, or 0. Where several meet, or a beam does, the collision
 * itself is far from the origin, and distances mean nothing. */
static int decaying_at(const mrc_decay_graph *upwards, int node)
{
    if (node < 0) {
        const size_t link = mrc_first_link_from(upwards, node);
        const bool has_one_mother =
            mrc_link_leaves(upwards, link, node) && !mrc_link_leaves(upwards, link + 1, node);
        node = has_one_mother ? upwards->links[link].to : 0;
    }
    const mrc_record *record = upwards->record;
    return mrc_node_is_particle(record, node) && !record->particles[node - 1].has_beam_status ? node
                                                                                              : 0;
}

static void undo_decay(const mrc_decay_graph *graph, mrc_record *record, mrc_input *input, int node)
{
    mrc_vec4 sum = {0};
    bool has_products = false;
    const size_t count = mrc_decay_graph_mark(graph, node, undone);
    for (size_t i = 0; i < count; i++) {
        if (mrc_node_is_particle(record, graph->reached[i])) {
            mrc_particle *product = &record->particles[graph->reached[i] - 1];
            sum = product->is_final ? mrc_vec4_add(sum, product->p) : sum;
            has_products = has_products || product->is_final;
            *product = (mrc_particle){0};
        }
    }
    if (!has_products) {
        return;
    }
    mrc_particle *mother = &record->particles[node - 1];
    *mother = (mrc_particle){sum, mother->pdg, .is_final = true};
    // Kaons, hyperons and muons do so all the time.
    if (!mrc_pdg_is_hadron(mother->pdg) && abs(mother->pdg) != mrc_pdg_muon) {
        mrc_input_warn(
            input, mrc_topic_far_decay, record->line,
            "[selection] a particle of PDG %d decays more than %g m from the collision, outside "
            "any detector; such particles count as stable, and their products are left out",
            mother->pdg, mrc_detector_reach_mm / 1000);
    }
}

bool mrc_undo_far_decays(mrc_record *record, mrc_input *input)
{
    mrc_decay_graph downwards = {0};
    mrc_decay_graph upwards = {0};
    const bool has_memory = mrc_decay_graph_init(&downwards, record, MRC_TO_DAUGHTERS) &&
                            mrc_decay_graph_init(&upwards, record, MRC_TO_MOTHERS);
    for (size_t i = 0; has_memory && i < record->far_count; i++) {
        mrc_decay_graph_mark(&downwards, record->far_decays[i], born_far);
    }
    for (size_t i = 0; has_memory && i < record->far_count; i++) {
        const int node = decaying_at(&upwards, record->far_decays[i]);
        if (node != 0 && downwards.particle_marks[node - 1] == 0) {
            undo_decay(&downwards, record, input, node);
        }
    }
    mrc_decay_graph_free(&downwards);
    mrc_decay_graph_free(&upwards);
    return has_memory;
}
