#include "events/formats/lhe_particle.h"

#include "events/text/fields.h"

enum { status_beam = -9, status_final = 1, status_decayed = 2 };

/* The two are the ends of a range, though some generators write them the other way round. */
static void link_mothers(mrc_record *record, mrc_input *input, int first, int last, int node)
{
    mrc_record_add_link(record, input, first, node);
    for (int mother = last; mother > first && first > 0 && !input->failed; mother--) {
        mrc_record_add_link(record, input, mother, node);
    }
    if (last < first || first == 0) {
        mrc_record_add_link(record, input, last, node);
    }
}

/* The lifetime is the proper one, in mm. `from_momentum` stands before px. */
static bool decays_far_away(mrc_fields from_momentum, double lifetime)
{
    const mrc_vec4 p = mrc_fields_momentum(&from_momentum);
    const double mass = mrc_fields_number(&from_momentum, "the mass");
    return mass > 0 &&
           lifetime * mrc_vec3_length(mrc_vec4_momentum(p)) > mass * mrc_detector_reach_mm;
}

bool mrc_lhe_read_particle(mrc_input *input, const char *text, mrc_record *record)
{
    mrc_fields fields = {input, .cursor = text};
    mrc_particle particle = {0};
    particle.pdg = mrc_fields_integer(&fields, "the PDG code");
    const int status = mrc_fields_integer(&fields, "the status");
    const int first_mother = (int)mrc_fields_count(&fields, "the first mother");
    const int last_mother = (int)mrc_fields_count(&fields, "the last mother");
    if (fields.is_garbled) {
        record->flaw = MRC_UNREADABLE_PARTICLE;
    }
    particle.is_final = status == status_final;
    particle.has_beam_status = status == status_beam;
    mrc_fields_skip(&fields, "the colour");
    mrc_fields_skip(&fields, "the anticolour");

    const char *momentum = fields.cursor;
    if (particle.is_final || particle.has_beam_status) {
        particle.p = mrc_fields_momentum(&fields);
    } else {
        mrc_fields_skip_momentum(&fields);
    }
    // A line that lacks one of these has had its columns shifted.
    mrc_fields_skip(&fields, "the mass");
    double lifetime = 0;
    if (status == status_decayed) {
        lifetime = mrc_fields_number(&fields, "the lifetime");
    } else {
        mrc_fields_skip(&fields, "the lifetime");
    }
    mrc_fields_skip(&fields, "the spin");
    if (fields.is_garbled) {
        particle.p = (mrc_vec4){NAN, NAN, NAN, NAN};
    }

    const int node = mrc_record_add_particle(record, input, particle);
    link_mothers(record, input, first_mother, last_mother, node);
    if (lifetime > 0 && decays_far_away((mrc_fields){input, .cursor = momentum}, lifetime)) {
        mrc_record_add_far_decay(record, input, node);
    }
    return particle.has_beam_status;
}
