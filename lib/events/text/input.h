/* A text file read line by line, with its first error and its warnings. Once it has failed it
 * yields no more lines and keeps that error, so a parser need not check after every field. */
#ifndef MRC_EVENTS_INPUT_H
#define MRC_EVENTS_INPUT_H

#include "events/text/decoder.h"
#include "support/error.h"

#include <string.h>

enum { mrc_longest_line = 4 << 20, mrc_most_text_per_event = 128 << 20, mrc_most_warnings = 32 };

/* Warnings about a kind of particle use its PDG code, which is positive, as their topic. */
enum {
    mrc_topic_no_end_line = -100,
    mrc_topic_units,
    mrc_topic_no_units,
    mrc_topic_unused_beams,
    mrc_topic_unused_acceptance,
    mrc_topic_unused_columns,
    mrc_topic_ignored_columns,
    mrc_topic_unreadable,
    mrc_topic_impossible,
    mrc_topic_turn,
    mrc_topic_weight,
    mrc_topic_no_nominal_weight,
    mrc_topic_vertex_count,
    mrc_topic_no_beams,
    mrc_topic_varying_beams,
    mrc_topic_overlay,
    mrc_topic_balance,
    mrc_topic_far_decay,
    mrc_topic_empty_event,
    mrc_topic_empty_row,
    mrc_topic_filler,
    mrc_topic_absent,
    mrc_topic_cut_filler,
    mrc_topic_code,
    mrc_topic_no_codes,
    mrc_topic_like_sign,
    mrc_topic_table_beams,
    mrc_topic_rows_apart,
    mrc_topic_rows_differ,
    mrc_topic_event_numbers,
    mrc_topic_frames,
    mrc_topic_axial_drift,
    mrc_topic_lost_pairs,
    mrc_topic_status
};

typedef struct mrc_input {
    const char *name;
    const char *other_cuts; /* Besides the selection's; may be NULL. */
    bool is_of_arrays;      /* The events have no file, so advice on columns would not help. */
    uint64_t line_number;
    uint64_t bytes_since_event; /* The reader resets it. */
    bool failed;
    mrc_error error;

    size_t warning_count;
    int warning_topics[mrc_most_warnings];
    mrc_error warnings[mrc_most_warnings];

    mrc_decoder decoder;
    char *buffer;
    size_t capacity, start, end;
    bool is_plain; /* The buffer holds no CR and no NUL, so LF alone is looked for. */
    char *line;
    bool repeat_line;
    bool after_carriage_return;
    bool line_is_unfinished;
} mrc_input;

/* `input` starts zeroed and must not move afterwards. `name` must outlive it. */
void mrc_input_open(mrc_input *input, FILE *stream, const char *name);
void mrc_input_close(mrc_input *input);

/* The next line without its LF, CRLF or CR, valid until the next call and with mrc_scan_padding
 * bytes behind it; NULL at the end or after a failure. */
char *mrc_input_line(mrc_input *input);

/* Makes the next call yield the present line again. */
void mrc_input_unread(mrc_input *input);

/* These return false. The first blames the present line. The code is [format] unless one is given.
 */
MRC_PRINTF(2, 3) bool mrc_input_fail(mrc_input *input, const char *format, ...);
MRC_PRINTF(3, 4) bool mrc_input_fail_at(mrc_input *input, uint64_t line, const char *format, ...);

/* `cause` is a message without a name. */
bool mrc_input_fail_with(mrc_input *input, uint64_t line, const mrc_error *cause);

/* These keep the first warning on each topic. */
void mrc_input_warn_with(mrc_input *input, int topic, uint64_t line, const mrc_error *cause);
MRC_PRINTF(4, 5)
void mrc_input_warn(mrc_input *input, int topic, uint64_t line, const char *format, ...);

/* The warning for a field or a cell that should have been a number. */
void mrc_input_warn_unreadable(mrc_input *input, const char *what, const char *text, size_t length);

static inline bool mrc_is_blank(char c)
{
    return c == ' ' || c == '\t' || c == '\f' || c == '\v';
}

static inline const char *mrc_skip_blanks(const char *text)
{
    while (mrc_is_blank(*text)) {
        text++;
    }
    return text;
}

static inline bool mrc_starts_with(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

#endif
