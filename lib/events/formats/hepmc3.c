#include "events/formats/hepmc.h"

#include <stdlib.h>

/* The vertex count goes unchecked: most vertices are implied by a particle's mother. */
static void read_event_line(mrc_hepmc_event *event, mrc_fields *fields)
{
    mrc_fields_skip(fields, "the event number");
    mrc_fields_count(fields, "the number of vertices");
    event->particles_announced = mrc_fields_count(fields, "the number of particles");
}

/* "V -3 0 [4,5] @ x y z t": the status, the list and the position may each be absent. */
static void read_vertex_line(mrc_hepmc_event *event, mrc_fields *fields)
{
    const int vertex = -abs(mrc_fields_integer(fields, "the vertex number"));
    const char *c = fields->cursor;
    while (*c != '[' && *c != '\0') {
        c++;
    }
    if (*c == '\0') {
        return;
    }
    for (c++; *c != ']' && !fields->input->failed;) {
        if (*c == ',' || mrc_is_blank(*c)) {
            c++;
            continue;
        }
        c += *c == '+';
        const char *first = c;
        int incoming = 0;
        for (; mrc_is_digit(*c) && incoming <= mrc_most_particles; c++) {
            incoming = 10 * incoming + (*c - '0');
        }
        if (c == first || incoming > mrc_most_particles || *c == '+') {
            mrc_input_fail(fields->input, "the vertex's list of incoming particles is malformed");
            return;
        }
        mrc_record_add_link(event->record, fields->input, incoming, vertex);
    }
}

static void read_particle_line(mrc_hepmc_event *event, mrc_fields *fields)
{
    // Mothers and vertices refer to particles by their place.
    const size_t number = mrc_fields_count(fields, "the particle number");
    if (number != event->record->particle_count + 1) {
        mrc_input_fail(fields->input, "particle %zu stands where particle %zu should", number,
                       event->record->particle_count + 1);
    }
    const int mother_or_vertex = mrc_fields_integer(fields, "the mother");
    const int node = mrc_hepmc_read_particle(event, fields);
    if (!mrc_fields_at_end(fields)) {
        mrc_input_fail(fields->input, "the particle has more fields than HepMC3 allows");
    }
    mrc_record_add_link(event->record, fields->input, mother_or_vertex, node);
}

static void read_attribute_line(mrc_hepmc_event *event, const mrc_fields *fields)
{
    static const char name[] = "0 GenCrossSection ";
    const char *text = mrc_skip_blanks(fields->cursor);
    if (mrc_starts_with(text, name)) {
        event->record->cross_section = mrc_cross_section_in(text + strlen(name));
    }
}

void mrc_hepmc3_read_line(mrc_hepmc_event *event, char key, mrc_fields *fields)
{
    if (key == 'E') {
        read_event_line(event, fields);
    } else if (key == 'V') {
        read_vertex_line(event, fields);
    } else if (key == 'P') {
        read_particle_line(event, fields);
    } else if (key == 'A') {
        read_attribute_line(event, fields);
    } else if (key == 'W' && !mrc_fields_at_end(fields)) {
        event->record->weight = mrc_fields_number(fields, "the weight");
    }
}
