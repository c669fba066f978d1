#include "events/formats/hepmc.h"

#include "events/formats/cross_section.h"

#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>

/* The vertex count goes unchecked: most vertices are implied by a particle's mother. */
static void read_event_line(mrc_hepmc_event *event, mrc_fields *fields)
{
    mrc_fields_skip(fields, "the event number");
    mrc_fields_count(fields, "the number of vertices");
    event->particles_announced = mrc_fields_count(fields, "the number of particles");
}

/* Reads "4,5]", and returns what follows it. HepMC3 skips a number that is not above 0. */
static const char *read_incoming(mrc_record *record, mrc_input *input, const char *c, int vertex)
{
    while (*c != ']' && !input->failed) {
        if (*c == ',' || mrc_is_blank(*c)) {
            c++;
            continue;
        }
        const bool is_negative = *c == '-';
        c += *c == '+' || is_negative;
        const char *first = c;
        int incoming = 0;
        for (; mrc_is_digit(*c) && incoming <= mrc_most_particles; c++) {
            incoming = 10 * incoming + (*c - '0');
        }
        if (c == first || incoming > mrc_most_particles || *c == '+' || *c == '-') {
            mrc_input_fail(input, "the vertex's list of incoming particles is malformed");
        }
        mrc_record_add_link(record, input, is_negative ? 0 : incoming, vertex);
    }
    return c;
}

/* "V -3 0 [4,5] @ x y z t": the status, the list and the position may each be absent. */
static void read_vertex_line(mrc_hepmc_event *event, mrc_fields *fields)
{
    const int vertex = -abs(mrc_fields_integer(fields, "the vertex number"));
    for (const char *c = fields->cursor; *c != '\0'; c++) {
        if (*c == '[') {
            c = read_incoming(event->record, fields->input, c + 1, vertex);
            if (*c != ']') {
                return;
            }
        } else if (*c == '@') {
            fields->cursor = c + 1;
            mrc_hepmc_read_position(event, fields, vertex);
            return;
        }
    }
}

/* Mothers and vertices refer to particles by their number, and the lines may come in any order. */
static void put_in_place(mrc_hepmc_event *event, mrc_input *input, size_t number,
                         mrc_particle particle)
{
    mrc_record *record = event->record;
    const mrc_particle gap = {.pdg = INT_MIN};
    if (event->particles_read++ == event->particles_announced) {
        mrc_input_fail(input, "the event of line %" PRIu64 " has more particles than it announces",
                       record->line);
    } else if (number == 0 || number > event->particles_announced) {
        mrc_input_fail(input, "particle %zu stands in an event that announces %zu", number,
                       event->particles_announced);
    } else if (number > record->particle_count) {
        while (record->particle_count + 1 < number && !input->failed) {
            mrc_record_add_particle(record, input, gap);
        }
        mrc_record_add_particle(record, input, particle);
    } else if (record->particles[number - 1].pdg == gap.pdg) {
        record->particles[number - 1] = particle;
    } else {
        mrc_input_fail(input, "the event has two particles with the number %zu", number);
    }
}

static void read_particle_line(mrc_hepmc_event *event, mrc_fields *fields)
{
    size_t number = mrc_fields_count(fields, "the particle number");
    number = fields->is_garbled ? event->particles_read + 1 : number;
    const int mother_or_vertex = mrc_fields_integer(fields, "the mother");
    put_in_place(event, fields->input, number,
                 mrc_hepmc_read_particle(fields, mother_or_vertex == 0));
    mrc_record_add_link(event->record, fields->input, mother_or_vertex, (int)number);
}

/* "value error accepted tried" is for the first weight, and "value error" may follow for each of
 * the others. */
static const char *cross_section_of_weight(const char *text, size_t index)
{
    const char *rest = text;
    for (size_t word = 0; index > 0 && word < 2 * index + 2 && *rest != '\0'; word++) {
        mrc_take_word(&rest);
    }
    return *mrc_skip_blanks(rest) != '\0' ? rest : text;
}

static void read_attribute_line(mrc_hepmc_event *event, const mrc_fields *fields)
{
    static const char name[] = "0 GenCrossSection ";
    const char *text = mrc_skip_blanks(fields->cursor);
    if (mrc_starts_with(text, name)) {
        event->record->cross_section = mrc_cross_section_in(
            cross_section_of_weight(text + strlen(name), event->weights->names.nominal.index));
    }
}

/* Nothing marks an event's end, and the tools, attributes and names of weights of a new run may
 * follow it. */
static bool is_of_next_run(const mrc_hepmc_event *event, char key, const char *text)
{
    if (event->particles_read < event->particles_announced) {
        return false;
    }
    const bool starts_with_number = mrc_count_numbers(text) > 0;
    return key == 'T' || (key == 'A' && !starts_with_number) ||
           (key == 'W' && (event->weights->has_values || !starts_with_number));
}

bool mrc_hepmc3_read_line(mrc_hepmc_event *event, char key, mrc_fields *fields)
{
    if (key == 'P') {
        read_particle_line(event, fields);
    } else if (key == 'V') {
        read_vertex_line(event, fields);
    } else if (key == 'E') {
        read_event_line(event, fields);
    } else if (is_of_next_run(event, key, fields->cursor)) {
        return false;
    } else if (key == 'A') {
        read_attribute_line(event, fields);
    } else if (key == 'W') {
        mrc_hepmc_weights_keep(event->weights, fields->input, fields->cursor);
    }
    return true;
}
