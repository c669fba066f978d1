#include "events/formats/lhe.h"

#include "events/formats/cross_section.h"
#include "events/formats/file_beams.h"
#include "events/formats/lhe_particle.h"

#include <inttypes.h>
#include <stdlib.h>

enum { fields_per_process = 4, fields_per_particle = 13 };

void mrc_lhe_open(mrc_lhe *lhe, const char *weight_name)
{
    lhe->weights.wanted = weight_name;
    lhe->markup.yields_weights = weight_name != NULL;
}

/* The next piece before the events, where the tags of weights declare their names. */
static mrc_piece next_declaring(mrc_lhe *lhe, mrc_input *input)
{
    mrc_piece piece;
    while (mrc_tag_is_of_weights((piece = mrc_markup_next(&lhe->markup, input)).tag)) {
        mrc_lhe_weights_declare(&lhe->weights, piece);
    }
    return piece;
}

/* The number behind the last `keyword` and one more character, or else `usual`. */
static uint64_t number_after(const char *text, const char *keyword, uint64_t usual)
{
    for (const char *at = text;
         (at = strstr(at, keyword)) != NULL && at[strlen(keyword)] != '\0';) {
        at += strlen(keyword) + 1;
        usual = strtoull(at, NULL, 10);
    }
    return usual;
}

/* Our simulation states its run in the header's first line. Its older files have only the command
 * there, which shows the seed. */
static void read_origin(mrc_lhe *lhe, mrc_input *input)
{
    mrc_markup *markup = &lhe->markup;
    if (markup->cursor == NULL || *markup->cursor != '\0' ||
        (markup->cursor = mrc_input_line(input)) == NULL) {
        return;
    }
    const char *run = strstr(markup->cursor, "<mrc>run ");
    if (run != NULL) {
        lhe->origin = (mrc_origin){number_after(run, " settings", 0), number_after(run, " seed", 0),
                                   number_after(run, " events", 0)};
    } else if (mrc_starts_with(markup->cursor, "<mrc>mrc simulate ")) {
        lhe->origin = (mrc_origin){.seed = number_after(markup->cursor, " --seed", 1), .size = 1};
    }
}

/* Free text, which may mention any tag. */
static void skip_header(mrc_lhe *lhe, mrc_input *input)
{
    const uint64_t first_line = input->line_number;
    read_origin(lhe, input);
    mrc_piece piece;
    do {
        piece = next_declaring(lhe, input);
    } while (piece.kind != MRC_PIECE_END && !mrc_piece_is(piece, MRC_PIECE_CLOSE, MRC_TAG_HEADER));
    if (piece.kind == MRC_PIECE_END) {
        mrc_input_fail(input, "the file ends inside the <header> that starts at line %" PRIu64,
                       first_line);
    }
}

/* Returns the number of processes that the line announces. */
static double read_beam_line(mrc_lhe_init *init, mrc_input *input, const char *text)
{
    enum { pdf_fields = 4, weights_in_pb = 4 };
    mrc_fields fields = {input, .cursor = text};
    init->beams.pdg[0] = mrc_fields_integer(&fields, "the first beam's PDG code");
    init->beams.pdg[1] = mrc_fields_integer(&fields, "the second beam's PDG code");
    const double forward = mrc_fields_number(&fields, "the first beam's energy");
    const double backward = mrc_fields_number(&fields, "the second beam's energy");
    init->beams.known = forward > 0 && backward > 0 && !fields.is_garbled;
    init->beams.sum = mrc_beams_crossing(forward, backward, 0);
    for (int i = 0; i < pdf_fields; i++) {
        mrc_take_word(&fields.cursor);
    }
    init->weights_are_pb = fabs(mrc_word_number(mrc_take_word(&fields.cursor))) == weights_in_pb;
    return mrc_word_number(mrc_take_word(&fields.cursor));
}

/* `mrc simulate` states its beams in a tag of its own if the first line cannot: when they cross, or
 * when that line has to leave room for their spread. */
static void read_nominal_beams(mrc_lhe_init *init, mrc_input *input, const char *text)
{
    static const char keyword[] = "nominal-beams ";
    if (mrc_starts_with(text, keyword)) {
        mrc_fields fields = {input, .cursor = text + strlen(keyword)};
        const double forward = mrc_fields_number(&fields, "the first beam's nominal energy");
        const double backward = mrc_fields_number(&fields, "the second beam's nominal energy");
        const double angle = mrc_fields_number(&fields, "the beams' crossing angle");
        init->beams.sum = mrc_beams_crossing(forward, backward, angle);
        init->beams.known = forward > 0 && backward > 0 && isfinite(init->beams.sum.e);
    }
}

static void read_init(mrc_lhe *lhe, mrc_input *input)
{
    lhe->init = (mrc_lhe_init){0};
    mrc_piece piece = next_declaring(lhe, input);
    double processes_owed = 0;
    if (piece.kind == MRC_PIECE_TEXT) {
        processes_owed = read_beam_line(&lhe->init, input, piece.text);
    }
    // A line for each process follows, and then perhaps a generator's own tags.
    const uint64_t other_tags = lhe->markup.other_tags;
    mrc_stated_total total = {0};
    while (piece.kind == MRC_PIECE_TEXT &&
           (piece = next_declaring(lhe, input)).kind == MRC_PIECE_TEXT) {
        read_nominal_beams(&lhe->init, input, piece.text);
        const bool is_before_tags = lhe->markup.other_tags == other_tags;
        const size_t numbers = mrc_count_numbers(piece.text);
        const bool is_process =
            numbers == fields_per_process
                ? is_before_tags || processes_owed > 0
                : is_before_tags && processes_owed > 0 && (numbers > 0 || piece.text[0] == '*');
        if (is_process) {
            mrc_stated_total_add(&total, piece.text);
            processes_owed--;
        }
    }
    lhe->init.cross_section = mrc_stated_total_fb(total);
    if (!mrc_piece_is(piece, MRC_PIECE_CLOSE, MRC_TAG_INIT)) {
        mrc_input_fail(input, "the <init> block has no </init>");
    }
}

static void begin_event(mrc_lhe *lhe, const mrc_input *input, mrc_record *record)
{
    mrc_record_begin(record, input);
    record->run += lhe->init.has_had_event ? 0 : 1;
    lhe->init.has_had_event = true;
    lhe->markup.misspelt_tag = MRC_TAG_NONE;
    // Until its first line is read. A weight of 1 could outweigh all the events that state theirs.
    record->weight = record->nominal_weight = 0;
    record->origin = lhe->origin;
    record->beams = lhe->init.beams;
    record->cross_section = lhe->init.cross_section;
    record->weights_are_pb = lhe->init.weights_are_pb;
}

/* The nominal beams are in <init> and not in the events, where radiation may have lowered them. But
 * <init> cannot say that they cross. */
static void consider_own_beams(mrc_record *record)
{
    const double least_lean = 1e-6;
    const mrc_beams own = mrc_find_beams(record);
    if (own.known &&
        (!record->beams.known || hypot(own.sum.px, own.sum.py) > least_lean * own.sum.e)) {
        record->beams = own;
    }
}

static bool check_ending(const mrc_markup *markup, mrc_input *input, const mrc_record *record,
                         mrc_piece last, size_t announced)
{
    if (!mrc_piece_is(last, MRC_PIECE_CLOSE, MRC_TAG_EVENT) &&
        markup->misspelt_tag == MRC_TAG_EVENT && markup->misspelt_line >= record->line) {
        return mrc_input_fail_at(input, markup->misspelt_line, "%s should be </event>",
                                 markup->misspelt);
    }
    if (last.kind == MRC_PIECE_END) {
        return mrc_input_fail(input, "the file is cut off inside the event of line %" PRIu64,
                              record->line);
    }
    if (!mrc_piece_is(last, MRC_PIECE_CLOSE, MRC_TAG_EVENT)) {
        return mrc_input_fail(input, "the event of line %" PRIu64 " has no </event>", record->line);
    }
    if (record->particle_count < announced) {
        return mrc_input_fail(input, "the event announces %zu particles but has %zu", announced,
                              record->particle_count);
    }
    return true;
}

static bool read_event(mrc_lhe *lhe, mrc_input *input, mrc_record *record)
{
    mrc_piece piece = mrc_markup_next(&lhe->markup, input);
    size_t announced = 0;
    double nominal = 0;
    bool is_count_known = true;
    if (piece.kind == MRC_PIECE_TEXT) {
        mrc_fields fields = {input, .cursor = piece.text};
        announced = mrc_fields_count(&fields, "the number of particles");
        is_count_known = !fields.is_garbled;
        mrc_fields_integer(&fields, "the process number");
        nominal = mrc_fields_number(&fields, "the weight");
        piece = mrc_markup_next(&lhe->markup, input);
    }

    // Generators may add lines of their own behind the particles, and any numbers in their tags.
    const uint64_t other_tags = lhe->markup.other_tags;
    bool has_own_beams = false;
    mrc_lhe_weights_begin(&lhe->weights);
    for (; piece.kind == MRC_PIECE_TEXT || mrc_tag_is_of_weights(piece.tag);
         piece = mrc_markup_next(&lhe->markup, input)) {
        const bool is_text = piece.kind == MRC_PIECE_TEXT;
        if (is_text && record->particle_count < announced) {
            has_own_beams = mrc_lhe_read_particle(input, piece.text, record) || has_own_beams;
        } else if (!is_text || lhe->markup.other_tags != other_tags) {
            mrc_lhe_weights_note(&lhe->weights, piece);
        } else if (is_count_known && mrc_count_numbers(piece.text) == fields_per_particle) {
            mrc_input_fail(input, "the event announces %zu particles but has more", announced);
        }
    }
    if (!check_ending(&lhe->markup, input, record, piece, announced)) {
        return false;
    }
    if (!is_count_known) {
        record->flaw = MRC_UNREADABLE_PARTICLE;
    }
    if (has_own_beams) {
        consider_own_beams(record);
    }
    const bool is_named = lhe->weights.wanted != NULL && announced > 0;
    mrc_record_set_weights(
        record, input,
        is_named ? mrc_lhe_weights_end(&lhe->weights, input, record->line, nominal) : nominal,
        nominal);
    return !input->failed;
}

/* Whether a misspelt closing tag follows the last event, which shows that the file is whole. */
static bool ends_misspelt(mrc_lhe *lhe, mrc_input *input)
{
    const mrc_markup *markup = &lhe->markup;
    if (markup->misspelt_tag != MRC_TAG_ROOT) {
        return false;
    }
    mrc_input_warn(input, mrc_topic_no_end_line, markup->misspelt_line,
                   "%s is taken for </LesHouchesEvents>", markup->misspelt);
    lhe->markup.misspelt_tag = MRC_TAG_NONE;
    return true;
}

static void read_between_events(mrc_lhe *lhe, mrc_input *input, mrc_piece piece)
{
    if (piece.kind == MRC_PIECE_TEXT) {
        if (mrc_starts_with(piece.text, "HepMC::")) {
            mrc_input_fail(input, "HepMC text inside an LHE file; give the files separately");
        }
    } else if (piece.tag == MRC_TAG_ROOT) {
        if (piece.kind == MRC_PIECE_OPEN && lhe->in_document && !ends_misspelt(lhe, input)) {
            mrc_input_fail(input, "<LesHouchesEvents> starts a new file here, but the one before "
                                  "it is cut off, or this should be </LesHouchesEvents>");
        }
        lhe->in_document = piece.kind == MRC_PIECE_OPEN;
        if (lhe->in_document) {
            lhe->origin = (mrc_origin){0};
            lhe->init = (mrc_lhe_init){0};
            lhe->weights = (mrc_lhe_weights){.wanted = lhe->weights.wanted};
        }
    } else if (mrc_piece_is(piece, MRC_PIECE_OPEN, MRC_TAG_HEADER)) {
        skip_header(lhe, input);
    } else if (mrc_piece_is(piece, MRC_PIECE_OPEN, MRC_TAG_INIT)) {
        read_init(lhe, input);
    } else if (mrc_piece_is(piece, MRC_PIECE_CLOSE, MRC_TAG_EVENT)) {
        mrc_input_fail(input, "</event> without <event>");
    }
}

bool mrc_lhe_next(mrc_lhe *lhe, mrc_input *input, mrc_record *record)
{
    uint64_t line_of_text = 0;
    for (;;) {
        const mrc_piece piece = next_declaring(lhe, input);
        if (piece.kind == MRC_PIECE_END) {
            break;
        }
        // A sentence that mentions a tag, as in a log behind the closing tag, opens nothing.
        if (line_of_text == input->line_number && piece.kind != MRC_PIECE_CLOSE &&
            piece.kind != MRC_PIECE_TEXT) {
            continue;
        }
        if (piece.tag == MRC_TAG_EVENT && piece.kind != MRC_PIECE_CLOSE) {
            begin_event(lhe, input, record);
            return piece.kind == MRC_PIECE_EMPTY || read_event(lhe, input, record);
        }
        line_of_text = piece.kind == MRC_PIECE_TEXT ? input->line_number : 0;
        read_between_events(lhe, input, piece);
    }
    if (lhe->in_document && !ends_misspelt(lhe, input)) {
        mrc_input_fail(input, "the file is cut off: it has no </LesHouchesEvents>");
    }
    return false;
}
