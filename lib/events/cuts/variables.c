#include "events/cuts/variables.h"

#include "support/error.h"

#include <mrc/frame.h>
#include <strings.h>

enum { OF_A, OF_B, OF_R, OF_MISS, OF_VV, system_count };
static const struct system {
    const char *name, *letter, *letter_with_v, *words;
} systems[system_count] = {{"a", "a", "Va", "V_a"},
                           {"b", "b", "Vb", "V_b"},
                           {"r", "R", "R", "R, all that was seen besides the two V"},
                           {"miss", "miss", "miss", "p_miss, all that is missing"},
                           {"vv", "VV", "VV", "V_a + V_b"}};

static const char pair_frame_ending[] = "_pp";

/* The very last would be m_vv, which has a row of its own. */
int mrc_variable_count(void)
{
    return mrc_event_row_count + system_count * mrc_momentum_row_count - 1;
}

/* Negative for a row of the whole event. */
static int system_of(int variable)
{
    const int place = variable % mrc_variable_count() - mrc_event_row_count;
    return place < 0 ? -1 : place / mrc_momentum_row_count;
}

const mrc_variable_row *mrc_variable_row_of(int variable)
{
    const int place = variable % mrc_variable_count();
    return place < mrc_event_row_count
               ? &mrc_event_rows[place]
               : &mrc_momentum_rows[(place - mrc_event_row_count) % mrc_momentum_row_count];
}

static MRC_PRINTF(3, 4) void append(char *text, size_t size, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text + strlen(text), size - strlen(text), format, arguments);
    va_end(arguments);
}
#define APPEND(array, ...) append(array, sizeof(array), __VA_ARGS__)

static void make_out_for(mrc_variable *made, const mrc_variable_row *row, int whose)
{
    const struct system *system = &systems[whose];
    const bool is_energy = row == &mrc_momentum_rows[0];
    made->info.system = system->name;
    APPEND(made->info.name, "_%s", system->name);
    APPEND(made->info.meaning, " of %s", system->words);
    APPEND(made->symbol, "%s}", row->says_v ? system->letter_with_v : system->letter);
    if (whose == OF_R) {
        made->exact = MRC_EXACT_AT_0; // An event may have no R.
        made->brief = is_energy ? "all else seen" : made->brief;
    } else if (whose == OF_MISS && is_energy) {
        made->info.low = -INFINITY; // A detector may see more than the beams brought.
    }
}

mrc_variable mrc_variable_at(int variable)
{
    const mrc_variable_row *row = mrc_variable_row_of(variable);
    mrc_variable made = {.info = {.unit = row->unit == MRC_GEV       ? "GeV"
                                          : row->unit == MRC_RADIANS ? "rad"
                                                                     : "",
                                  .system = "",
                                  .low = row->possible.low,
                                  .high = row->possible.high,
                                  .takes_prior = row->argument == MRC_TAKES_PRIOR,
                                  .is_column = row->is_column},
                         .brief = row->brief,
                         .unit = row->unit,
                         .exact = row->exact};
    APPEND(made.info.name, "%s", row->name);
    APPEND(made.info.meaning, "%s", row->meaning);
    APPEND(made.symbol, "%s", row->symbol);
    if (system_of(variable) >= 0) {
        make_out_for(&made, row, system_of(variable));
    }
    if (variable >= mrc_variable_count()) {
        APPEND(made.info.name, "%s", pair_frame_ending);
        APPEND(made.symbol, "%s", strchr(made.symbol, '^') == NULL ? "^{PP}" : "");
    }
    char *plain = made.info.symbol;
    for (const char *c = made.symbol; *c != '\0'; c++) {
        if (strchr("*{}", *c) == NULL) {
            *plain++ = *c;
        }
    }
    return made;
}

bool mrc_variable_describe(size_t index, mrc_variable_info *info)
{
    const bool exists = index < (size_t)mrc_variable_count() && info != NULL;
    if (exists) {
        *info = mrc_variable_at((int)index).info;
    }
    return exists;
}

static int place_among(const char *name, size_t length, const mrc_variable_row *rows, int count)
{
    for (int i = 0; i < count; i++) {
        if (strlen(rows[i].name) == length && strncasecmp(name, rows[i].name, length) == 0) {
            return i;
        }
    }
    return -1;
}

/* The length of what comes before "_word" at the end of the name, or 0. */
static size_t stem_before(const char *word, const char *name, size_t length)
{
    const size_t ending = strlen(word);
    const bool is_there = length > ending && name[length - ending - 1] == '_' &&
                          strncasecmp(name + length - ending, word, ending) == 0;
    return is_there ? length - ending - 1 : 0;
}

static int find_in_file_frame(const char *name, size_t length)
{
    int found = place_among(name, length, mrc_event_rows, mrc_event_row_count);
    for (int whose = 0; found < 0 && whose < system_count; whose++) {
        const int what = place_among(name, stem_before(systems[whose].name, name, length),
                                     mrc_momentum_rows, mrc_momentum_row_count);
        found = what >= 0 ? mrc_event_row_count + whose * mrc_momentum_row_count + what : -1;
    }
    return found;
}

int mrc_variable_find(const char *name, size_t length)
{
    const size_t stem = stem_before(pair_frame_ending + 1, name, length);
    const int found = find_in_file_frame(name, stem > 0 ? stem : length);
    if (stem == 0 || found < 0) {
        return found;
    }
    // Of a jet only the pT is kept, which cannot be boosted.
    return mrc_variable_row_of(found)->needs_jets ? -1 : mrc_variable_count() + found;
}

bool mrc_variable_yields_to_column(int variable)
{
    return variable >= mrc_variable_count() ||
           (variable >= mrc_first_younger_row && variable < mrc_event_row_count);
}

const mrc_masses *mrc_subject_masses(mrc_subject *subject, const double prior[2])
{
    if (!subject->has_masses || prior[0] != subject->masses_prior[0] ||
        prior[1] != subject->masses_prior[1]) {
        subject->masses = mrc_masses_from_event_unequal(subject->entry->event, prior[0], prior[1]);
        memcpy(subject->masses_prior, prior, sizeof subject->masses_prior);
        subject->has_masses = true;
    }
    return &subject->masses;
}

static inline double in_file_frame(int variable, const double given[2], mrc_subject *subject)
{
    if (variable < mrc_event_row_count) {
        return mrc_event_rows[variable].value(subject, given);
    }
    const mrc_event *event = &subject->entry->event;
    const int place = variable - mrc_event_row_count, whose = place / mrc_momentum_row_count;
    const mrc_variable_row *row = &mrc_momentum_rows[place % mrc_momentum_row_count];
    if (whose == OF_VV) {
        return row->of_momentum(mrc_vec4_add(event->visible_a, event->visible_b));
    }
    return row->of_momentum(whose == OF_A   ? event->visible_a
                            : whose == OF_B ? event->visible_b
                            : whose == OF_R ? subject->entry->recoil
                                            : event->missing);
}

static __attribute__((noinline)) double in_pair_frame(int variable, const double given[2],
                                                      const mrc_subject *subject)
{
    const mrc_frame frame = mrc_frame_from_event(subject->entry->event);
    mrc_entry entry = *subject->entry;
    entry.event = (mrc_event){frame.visible_a, frame.visible_b, frame.missing};
    entry.recoil = mrc_frame_from_lab(frame, entry.recoil);
    mrc_subject boosted = {&entry, .prior = {subject->prior[0], subject->prior[1]}};
    return in_file_frame(variable, given, &boosted);
}

double mrc_variable_of(int variable, const double given[2], mrc_subject *subject)
{
    return variable < mrc_variable_count()
               ? in_file_frame(variable, given, subject)
               : in_pair_frame(variable - mrc_variable_count(), given, subject);
}

mrc_variable_list mrc_variable_list_all(void)
{
    mrc_variable_list list = {""};
    for (int i = 0; i < mrc_event_row_count + mrc_momentum_row_count; i++) {
        APPEND(list.text, "%s%s", mrc_variable_at(i).info.name,
               i + 1 == mrc_event_row_count ? "; " : ", ");
    }
    APPEND(list.text, "and the same with b, r, miss or vv for a; %s at the end gives the PP frame",
           pair_frame_ending);
    return list;
}

mrc_variable_list mrc_variable_list_with_prior(void)
{
    mrc_variable_list list = {""};
    for (int i = 0; i < mrc_event_row_count; i++) {
        if (mrc_event_rows[i].argument == MRC_TAKES_PRIOR) {
            APPEND(list.text, "%s%s", *list.text != '\0' ? ", " : "", mrc_event_rows[i].name);
        }
    }
    return list;
}
