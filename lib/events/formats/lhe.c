#include "events/formats/lhe.h"

#include "events/text/fields.h"

#include <inttypes.h>

enum { fields_per_process = 4, fields_per_particle = 13, status_final = 1 };

static bool is_tag(mrc_piece piece, mrc_piece_kind kind, mrc_tag tag)
{
    return piece.kind == kind && piece.tag == tag;
}

/* Free text, which may mention any tag. */
static void skip_header(mrc_lhe *lhe, mrc_input *input)
{
    const uint64_t first_line = input->line_number;
    mrc_piece piece;
    do {
        piece = mrc_markup_next(&lhe->markup, input);
    } while (piece.kind != MRC_PIECE_END && !is_tag(piece, MRC_PIECE_CLOSE, MRC_TAG_HEADER));
    if (piece.kind == MRC_PIECE_END) {
        mrc_input_fail(input, "the file ends inside the <header> that starts at line %" PRIu64,
                       first_line);
    }
}

/* The nominal beams are here and not in the events, where radiation may have lowered them. */
static void read_init(mrc_lhe *lhe, mrc_input *input)
{
    mrc_piece piece = mrc_markup_next(&lhe->markup, input);
    if (piece.kind == MRC_PIECE_TEXT) {
        mrc_fields fields = {input, piece.text};
        lhe->beams.pdg[0] = mrc_fields_integer(&fields, "the first beam's PDG code");
        lhe->beams.pdg[1] = mrc_fields_integer(&fields, "the second beam's PDG code");
        const double forward = mrc_fields_number(&fields, "the first beam's energy");
        const double backward = mrc_fields_number(&fields, "the second beam's energy");
        lhe->beams.known = forward > 0 && backward > 0;
        lhe->beams.sum = mrc_beams_crossing(forward, backward, 0);
        piece = mrc_markup_next(&lhe->markup, input);
    }
    // A line for each process follows, and then perhaps a generator's own tags.
    const uint64_t other_tags = lhe->markup.other_tags;
    lhe->cross_section = 0;
    for (; piece.kind == MRC_PIECE_TEXT; piece = mrc_markup_next(&lhe->markup, input)) {
        if (lhe->markup.other_tags == other_tags &&
            mrc_count_numbers(piece.text) == fields_per_process) {
            lhe->cross_section += mrc_cross_section_in(piece.text);
        }
    }
    if (!is_tag(piece, MRC_PIECE_CLOSE, MRC_TAG_INIT)) {
        mrc_input_fail(input, "the <init> block has no </init>");
    }
}

static void read_particle(mrc_input *input, const char *text, mrc_record *record)
{
    mrc_fields fields = {input, text};
    mrc_particle particle = {0};
    particle.pdg = mrc_fields_integer(&fields, "the PDG code");
    particle.is_final = mrc_fields_integer(&fields, "the status") == status_final;
    const int first_mother = (int)mrc_fields_count(&fields, "the first mother");
    const int last_mother = (int)mrc_fields_count(&fields, "the last mother");
    mrc_fields_integer(&fields, "the colour");
    mrc_fields_integer(&fields, "the anticolour");
    if (particle.is_final) {
        particle.p = mrc_fields_momentum(&fields);
    } else {
        mrc_fields_check_momentum(&fields);
    }

    // Unused, but a line that lacks one of them has had its columns shifted.
    mrc_fields_skip(&fields, "the mass");
    mrc_fields_skip(&fields, "the lifetime");
    mrc_fields_skip(&fields, "the spin");

    const int node = mrc_record_add_particle(record, input, particle);
    mrc_record_add_link(record, input, first_mother, node);
    // The two are the ends of a range, though some generators write them the other way round.
    for (int mother = last_mother; mother > first_mother && first_mother > 0 && !input->failed;
         mother--) {
        mrc_record_add_link(record, input, mother, node);
    }
    if (last_mother < first_mother || first_mother == 0) {
        mrc_record_add_link(record, input, last_mother, node);
    }
}

static bool read_event(mrc_lhe *lhe, mrc_input *input, mrc_record *record)
{
    mrc_record_begin(record, input);
    record->beams = lhe->beams;
    record->cross_section = lhe->cross_section;

    mrc_piece piece = mrc_markup_next(&lhe->markup, input);
    const bool is_empty = piece.kind != MRC_PIECE_TEXT;
    size_t announced = 0;
    if (!is_empty) {
        mrc_fields fields = {input, piece.text};
        announced = mrc_fields_count(&fields, "the number of particles");
        mrc_fields_integer(&fields, "the process number");
        record->weight = mrc_fields_number(&fields, "the weight");
        piece = mrc_markup_next(&lhe->markup, input);
    }

    // Generators may add lines of their own behind the particles, and any numbers in their tags.
    const uint64_t other_tags = lhe->markup.other_tags;
    for (; piece.kind == MRC_PIECE_TEXT; piece = mrc_markup_next(&lhe->markup, input)) {
        if (record->particle_count < announced) {
            read_particle(input, piece.text, record);
        } else if (lhe->markup.other_tags == other_tags &&
                   mrc_count_numbers(piece.text) == fields_per_particle) {
            mrc_input_fail(input, "the event announces %zu particles but has more", announced);
        }
    }

    if (piece.kind == MRC_PIECE_END) {
        return mrc_input_fail(input, "the file is cut off inside the event of line %" PRIu64,
                              record->line);
    }
    if (!is_tag(piece, MRC_PIECE_CLOSE, MRC_TAG_EVENT)) {
        return mrc_input_fail(input, "the event of line %" PRIu64 " has no </event>", record->line);
    }
    if (is_empty) {
        return mrc_input_fail(input, "the event is empty");
    }
    if (record->particle_count < announced) {
        return mrc_input_fail(input, "the event announces %zu particles but has %zu", announced,
                              record->particle_count);
    }
    return true;
}

static void read_between_events(mrc_lhe *lhe, mrc_input *input, mrc_piece piece)
{
    if (piece.kind == MRC_PIECE_TEXT) {
        if (mrc_starts_with(piece.text, "HepMC::")) {
            mrc_input_fail(input, "HepMC text inside an LHE file; give the files separately");
        }
    } else if (piece.tag == MRC_TAG_ROOT) {
        if (piece.kind == MRC_PIECE_OPEN && lhe->in_document) {
            mrc_input_fail(input, "a new file starts here, but the one before it is cut off");
        }
        lhe->in_document = piece.kind == MRC_PIECE_OPEN;
        if (lhe->in_document) {
            lhe->beams = (mrc_beams){0};
        }
    } else if (is_tag(piece, MRC_PIECE_OPEN, MRC_TAG_HEADER)) {
        skip_header(lhe, input);
    } else if (is_tag(piece, MRC_PIECE_OPEN, MRC_TAG_INIT)) {
        read_init(lhe, input);
    } else if (is_tag(piece, MRC_PIECE_EMPTY, MRC_TAG_EVENT)) {
        mrc_input_fail(input, "the event is empty");
    } else if (is_tag(piece, MRC_PIECE_CLOSE, MRC_TAG_EVENT)) {
        mrc_input_fail(input, "</event> without <event>");
    }
}

bool mrc_lhe_next(mrc_lhe *lhe, mrc_input *input, mrc_record *record)
{
    uint64_t line_of_text = 0;
    for (;;) {
        const mrc_piece piece = mrc_markup_next(&lhe->markup, input);
        if (piece.kind == MRC_PIECE_END) {
            break;
        }
        // A sentence that mentions a tag, as in a log behind the closing tag, opens nothing.
        if (line_of_text == input->line_number && piece.kind == MRC_PIECE_OPEN) {
            continue;
        }
        if (is_tag(piece, MRC_PIECE_OPEN, MRC_TAG_EVENT)) {
            return read_event(lhe, input, record);
        }
        line_of_text = piece.kind == MRC_PIECE_TEXT ? input->line_number : 0;
        read_between_events(lhe, input, piece);
    }
    if (lhe->in_document) {
        mrc_input_fail(input, "the file is cut off: it has no </LesHouchesEvents>");
    }
    return false;
}
