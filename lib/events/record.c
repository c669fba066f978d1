#include "events/record.h"

#include "support/array.h"

#include <math.h>

void mrc_record_begin(mrc_record *record, const mrc_input *input)
{
    record->line = input->line_number;
    record->flaw = MRC_SELECTED;
    record->weight = 1;
    record->nominal_weight = 1;
    record->weights_are_pb = false;
    record->cross_section = 0;
    record->beams = (mrc_beams){0};
    record->systems = (mrc_systems){0};
    record->particle_count = 0;
    record->link_count = 0;
    record->far_count = 0;
}

void mrc_record_free(mrc_record *record)
{
    free(record->particles);
    free(record->links);
    free(record->far_decays);
}

int mrc_record_add_particle(mrc_record *record, mrc_input *input, mrc_particle particle)
{
    if (record->particle_count == mrc_most_particles) {
        mrc_input_fail(input, "the event has more than the limit of %d particles",
                       mrc_most_particles);
        return 0;
    }
    mrc_particle *particles = mrc_array_reserve(record->particles, &record->particle_capacity,
                                                record->particle_count + 1, sizeof *particles);
    if (particles == NULL) {
        mrc_input_fail(input, "[system] out of memory");
        return 0;
    }
    record->particles = particles;
    particles[record->particle_count++] = particle;
    return (int)record->particle_count;
}

void mrc_record_add_link(mrc_record *record, mrc_input *input, int from, int to)
{
    if (from == 0 || to == 0) {
        return;
    }
    if (record->link_count == mrc_most_links) {
        mrc_input_fail(input, "the event has more than the limit of %d mother-daughter links",
                       mrc_most_links);
        return;
    }
    mrc_link *links = mrc_array_reserve(record->links, &record->link_capacity,
                                        record->link_count + 1, sizeof *links);
    if (links == NULL) {
        mrc_input_fail(input, "[system] out of memory");
        return;
    }
    record->links = links;
    links[record->link_count++] = (mrc_link){from, to};
}

void mrc_record_add_far_decay(mrc_record *record, mrc_input *input, int node)
{
    int *nodes = mrc_array_reserve(record->far_decays, &record->far_capacity, record->far_count + 1,
                                   sizeof *nodes);
    if (nodes == NULL) {
        mrc_input_fail(input, "[system] out of memory");
        return;
    }
    record->far_decays = nodes;
    nodes[record->far_count++] = node;
}

void mrc_record_set_weights(mrc_record *record, mrc_input *input, double chosen, double nominal)
{
    record->weight = isfinite(chosen) ? chosen : 0;
    record->nominal_weight = isfinite(nominal) ? nominal : 0;
    if (!isfinite(chosen)) {
        record->flaw = MRC_UNREADABLE_WEIGHT;
        mrc_input_warn(input, mrc_topic_weight, record->line,
                       "[weights] the event's weight is missing or is not a finite number; such "
                       "events have the weight 0 and the status not-finite");
    }
}
