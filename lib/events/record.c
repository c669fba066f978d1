#include "events/record.h"

#include "support/array.h"
#include "support/number.h"

void mrc_record_begin(mrc_record *record, const mrc_input *input)
{
    record->line = input->line_number;
    record->weight = 1;
    record->cross_section = 0;
    record->beams = (mrc_beams){0};
    record->systems = (mrc_systems){0};
    record->particle_count = 0;
    record->link_count = 0;
}

void mrc_record_free(mrc_record *record)
{
    free(record->particles);
    free(record->links);
}

/* Summed into V or R, such a particle could hide inside a system that looks sound. The slack spares
 * the very soft photons whose digits are all rounding. */
static bool is_impossible(mrc_vec4 p)
{
    const double slack = 1e-3;
    return mrc_vec3_length(mrc_vec4_momentum(p)) > 1.01 * p.e + slack;
}

int mrc_record_add_particle(mrc_record *record, mrc_input *input, mrc_particle particle)
{
    if (record->particle_count == mrc_most_particles) {
        mrc_input_fail(input, "the event has more than the limit of %d particles",
                       mrc_most_particles);
        return 0;
    }
    if (particle.is_final && is_impossible(particle.p)) {
        mrc_input_fail(input, "a final particle has the energy %g but the momentum %g",
                       particle.p.e, mrc_vec3_length(mrc_vec4_momentum(particle.p)));
        return 0;
    }
    mrc_particle *particles = mrc_array_reserve(record->particles, &record->particle_capacity,
                                                record->particle_count + 1, sizeof *particles);
    if (particles == NULL) {
        mrc_input_fail(input, "out of memory");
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
        mrc_input_fail(input, "out of memory");
        return;
    }
    record->links = links;
    links[record->link_count++] = (mrc_link){from, to};
}

double mrc_cross_section_in(const char *text)
{
    const double fb_per_pb = 1000;
    double numbers[] = {0, 0};
    for (size_t i = 0; i < MRC_COUNT(numbers); i++) {
        text = mrc_skip_blanks(text);
        const size_t length = strcspn(text, " \t");
        numbers[i] =
            mrc_number_parse(text, length, &numbers[i]) && isfinite(numbers[i]) ? numbers[i] : 0;
        text += length;
    }
    return numbers[0] == 1 || fabs(numbers[1]) >= fabs(numbers[0]) ? 0 : fb_per_pb * numbers[0];
}
