#include "events/formats/hepmc_weights.h"

#include "support/array.h"
#include "support/number.h"

static bool keep(mrc_kept_text *kept, mrc_input *input, const char *text)
{
    const size_t size = strlen(text) + 1;
    char *room = mrc_array_reserve(kept->text, &kept->capacity, size, 1);
    if (room == NULL) {
        return mrc_input_fail(input, "[system] out of memory");
    }
    kept->text = memcpy(room, text, size);
    return true;
}

void mrc_hepmc_weights_forget_names(mrc_hepmc_weights *weights)
{
    weights->names = (mrc_weight_names){0};
    if (weights->name_line.text != NULL) {
        weights->name_line.text[0] = '\0';
    }
}

/* 2 "MUR=2" "Weight" */
void mrc_hepmc2_name_weights(mrc_hepmc_weights *weights, mrc_input *input, const char *text)
{
    if (weights->name_line.text != NULL && strcmp(weights->name_line.text, text) == 0) {
        return;
    }
    mrc_hepmc_weights_forget_names(weights);
    keep(&weights->name_line, input, text);
    for (const char *name;
         (name = strchr(text, '"')) != NULL && (text = strchr(++name, '"')) != NULL; text++) {
        mrc_weight_names_add(&weights->names, (mrc_word){name, (size_t)(text - name)},
                             weights->wanted);
    }
}

/* HepMC3 writes \| between the names, and reads blanks as well. */
void mrc_hepmc3_name_weights(mrc_hepmc_weights *weights, const char *text)
{
    static const char bar[] = "\\|";
    mrc_hepmc_weights_forget_names(weights);
    const bool has_bars = strstr(text, bar) != NULL;
    while (*(text = mrc_skip_blanks(text)) != '\0') {
        const char *end = has_bars ? strstr(text, bar) : strpbrk(text, " \t");
        const mrc_word name = {text, end != NULL ? (size_t)(end - text) : strlen(text)};
        mrc_weight_names_add(&weights->names, name, weights->wanted);
        text += name.length + (has_bars && end != NULL ? strlen(bar) : 0);
    }
}

void mrc_hepmc_weights_keep(mrc_hepmc_weights *weights, mrc_input *input, const char *values)
{
    weights->has_values = keep(&weights->values, input, values);
}

/* An event without weights has the nominal weight 1, as HepMC3 gives it. */
static double value_at(const mrc_hepmc_weights *weights, size_t index)
{
    const char *text = weights->has_values ? mrc_skip_blanks(weights->values.text) : "";
    if (*text == '\0') {
        return index == weights->names.nominal.index ? 1 : NAN;
    }
    mrc_word word = mrc_take_word(&text);
    for (; index > 0 && word.length > 0; index--) {
        word = mrc_take_word(&text);
    }
    return mrc_word_number(word);
}

/* Weights without names go by their places, from 0. */
static size_t wanted_index(const mrc_hepmc_weights *weights, mrc_input *input, uint64_t line)
{
    const mrc_weight_names *names = &weights->names;
    int64_t place = 0;
    if (names->wanted.rank > 0) {
        return names->wanted.index;
    }
    if (names->list.count == 0 &&
        mrc_integer_parse(weights->wanted, strlen(weights->wanted), &place) && place >= 0) {
        return (size_t)place;
    }
    if (!mrc_is_nominal_name(weights->wanted) ||
        (names->nominal.rank == 0 && names->list.count > 1)) {
        mrc_weight_names_refuse(names, input, line, weights->wanted);
    }
    return names->nominal.index;
}

void mrc_hepmc_weights_apply(mrc_hepmc_weights *weights, mrc_input *input, mrc_record *record)
{
    const mrc_weight_names *names = &weights->names;
    // A weight of 1 for an empty event could outweigh all the events that state theirs.
    const bool states_nothing = record->particle_count == 0 && !weights->has_values;
    const double nominal = states_nothing ? 0 : value_at(weights, names->nominal.index);
    double chosen = nominal;
    if (weights->wanted != NULL && record->particle_count > 0) {
        chosen = value_at(weights, wanted_index(weights, input, record->line));
    } else if (weights->wanted == NULL && names->nominal.rank == 0 && names->list.count > 1) {
        mrc_input_warn(input, mrc_topic_no_nominal_weight, record->line,
                       "[weights] no weight is named as the nominal one, so the first is taken; "
                       "{weight=NAME} chooses among %s",
                       names->list.text);
    }
    mrc_record_set_weights(record, input, chosen, nominal);
    weights->has_values = false;
}

void mrc_hepmc_weights_free(mrc_hepmc_weights *weights)
{
    free(weights->name_line.text);
    free(weights->values.text);
}
