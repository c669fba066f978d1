#include "events/formats/hepmc.h"

#include "events/formats/cross_section.h"

#include <stdlib.h>

static void read_event_line(mrc_hepmc_event *event, mrc_fields *fields)
{
    // The event number, MPI count, scale, two couplings, process and signal vertex come first.
    enum { fields_before_vertex_count = 7 };
    for (int i = 0; i < fields_before_vertex_count; i++) {
        mrc_fields_skip(fields, "the number of vertices");
    }
    event->vertices_owed = mrc_fields_count(fields, "the number of vertices");
    mrc_fields_skip(fields, "the first beam's barcode");
    mrc_fields_skip(fields, "the second beam's barcode");

    const int random_states = mrc_fields_integer(fields, "the number of random states");
    for (int i = 0; i < random_states && !fields->input->failed && !fields->is_garbled; i++) {
        mrc_fields_skip(fields, "the last random state");
    }
    if (mrc_fields_integer(fields, "the number of weights") > 0) {
        mrc_hepmc_weights_keep(event->weights, fields->input, fields->cursor);
        mrc_fields_skip(fields, "the weight");
    }
}

void mrc_hepmc2_end_vertex(const mrc_hepmc_event *event, mrc_input *input)
{
    if (event->outgoing_owed == 0) {
        return;
    }
    // HepMC3 lets the particles that enter a vertex make up for those that should leave it.
    if (event->particles_read < event->particles_announced) {
        mrc_input_fail(input, "the vertex before this line lacks a particle that it announces");
    } else {
        mrc_input_warn(input, mrc_topic_vertex_count, input->line_number,
                       "fewer particles leave the vertex before this line than it announces");
    }
}

static void read_vertex_line(mrc_hepmc_event *event, mrc_fields *fields)
{
    mrc_hepmc2_end_vertex(event, fields->input);
    if (event->vertices_owed == 0) {
        mrc_input_fail(fields->input, "the event has more vertices than it announces");
        return;
    }
    event->vertices_owed--;
    event->vertex = -abs(mrc_fields_integer(fields, "the vertex barcode"));
    mrc_fields_skip(fields, "the vertex's status");
    mrc_hepmc_read_position(event, fields, event->vertex);
    mrc_fields_skip(fields, "the vertex's time");
    // Generators are known to miscount these, and a particle's end vertex tells them apart.
    mrc_fields_skip(fields, "the number of incoming orphans");
    event->particles_announced = mrc_fields_count(fields, "the number of outgoing particles");
    event->outgoing_owed = event->particles_announced;
    event->particles_read = 0;
    event->has_vertex = true;
}

/* The P lines behind a V line are the orphans that enter it, and what leaves it. */
static void read_particle_line(mrc_hepmc_event *event, mrc_fields *fields)
{
    if (!event->has_vertex) {
        mrc_input_fail(fields->input, "a particle before the event's first vertex");
    }
    mrc_fields_skip(fields, "the barcode");
    mrc_fields again = {fields->input, .cursor = fields->cursor};
    mrc_particle particle = mrc_hepmc_read_particle(fields, false);
    mrc_fields_skip(fields, "the polarisation");
    mrc_fields_skip(fields, "the polarisation");
    const int end_vertex = -abs(mrc_fields_integer(fields, "the end vertex"));
    mrc_fields_skip(fields, "the number of colour flows");

    const bool enters = end_vertex == event->vertex;
    particle.is_orphan = enters && !particle.is_final;
    if (particle.is_orphan && !particle.has_beam_status) {
        particle = mrc_hepmc_read_particle(&again, true);
    }
    const int node = mrc_record_add_particle(event->record, fields->input, particle);
    event->particles_read++;
    mrc_record_add_link(event->record, fields->input, node, end_vertex);
    if (!enters) {
        event->outgoing_owed -= event->outgoing_owed > 0 ? 1 : 0;
        mrc_record_add_link(event->record, fields->input, event->vertex, node);
    }
}

bool mrc_hepmc2_read_line(mrc_hepmc_event *event, char key, mrc_fields *fields)
{
    if (key == 'E') {
        read_event_line(event, fields);
    } else if (key == 'V') {
        read_vertex_line(event, fields);
    } else if (key == 'P') {
        read_particle_line(event, fields);
    } else if (key == 'C') {
        event->record->cross_section = mrc_cross_section_in(fields->cursor);
    } else if (key == 'N') {
        mrc_hepmc2_name_weights(event->weights, fields->input, fields->cursor);
    }
    return true;
}
