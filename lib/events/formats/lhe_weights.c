#include "events/formats/lhe_weights.h"

#include <strings.h>

static void add_name(const mrc_lhe_weights *weights, mrc_weight_names *names, const char *name)
{
    mrc_weight_names_add(names, (mrc_word){name, strlen(name)}, weights->wanted);
}

void mrc_lhe_weights_declare(mrc_lhe_weights *weights, mrc_piece tag)
{
    if (tag.kind != MRC_PIECE_CLOSE &&
        (tag.tag == MRC_TAG_WEIGHTINFO || tag.tag == MRC_TAG_WEIGHT)) {
        add_name(weights, tag.tag == MRC_TAG_WEIGHT ? &weights->by_id : &weights->by_info,
                 tag.text);
        add_name(weights, &weights->all, tag.text);
    }
}

void mrc_lhe_weights_begin(mrc_lhe_weights *weights)
{
    weights->is_awaited = false;
    weights->value = NAN;
}

static void note_text(mrc_lhe_weights *weights, const char *text)
{
    for (mrc_word word; weights->is_awaited && (word = mrc_take_word(&text)).length > 0;) {
        if (weights->ahead-- == 0) {
            weights->value = mrc_word_number(word);
            weights->is_awaited = false;
        }
    }
}

void mrc_lhe_weights_note(mrc_lhe_weights *weights, mrc_piece piece)
{
    if (piece.kind == MRC_PIECE_TEXT) {
        note_text(weights, piece.text);
    } else if (piece.kind != MRC_PIECE_OPEN) {
        weights->is_awaited = false;
    } else if (piece.tag == MRC_TAG_WEIGHTS) {
        const mrc_weight_names *order =
            weights->by_info.list.count > 0 ? &weights->by_info : &weights->by_id;
        weights->is_awaited = order->wanted.rank > 0 && isnan(weights->value);
        weights->ahead = order->wanted.index;
    } else {
        // Another case of the letters serves only until the very name comes.
        weights->is_awaited = isnan(weights->value) ? strcasecmp(piece.text, weights->wanted) == 0
                                                    : strcmp(piece.text, weights->wanted) == 0;
        weights->ahead = 0;
        if (!weights->has_had_event && (weights->by_id.list.count == 0 || weights->is_awaited)) {
            add_name(weights, &weights->all, piece.text);
        }
    }
}

double mrc_lhe_weights_end(mrc_lhe_weights *weights, mrc_input *input, uint64_t line,
                           double nominal)
{
    weights->has_had_event = true;
    if (weights->all.wanted.rank > 0) {
        return weights->value;
    }
    if (!mrc_is_nominal_name(weights->wanted)) {
        mrc_weight_names_refuse(&weights->all, input, line, weights->wanted);
    }
    return nominal;
}
