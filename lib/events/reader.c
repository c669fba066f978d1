#include "events/builtin/builtin.h"
#include "events/cuts/odd_cells.h"
#include "events/cuts/review.h"
#include "events/formats/parser.h"
#include "events/reader_details.h"
#include "events/select/balance.h"
#include "events/text/read_ahead.h"

#include <errno.h>
#include <mrc/reader.h>
#include <stdlib.h>
#include <sys/stat.h>

static const char builtin_prefix[] = "builtin:";

struct mrc_reader {
    char *name;
    FILE *own_stream; /* NULL if the stream is the caller's. */
    uint64_t size;    /* 0 if it is not known. */
    uint64_t event_count;
    bool at_end;
    mrc_input input;
    mrc_parser parser;
    mrc_record record;
    mrc_selector selector;
    mrc_balance balance;
    mrc_odd_cells *odd_cells;
    mrc_read_ahead *ahead;
};

static void copy_error(const mrc_reader *reader, mrc_error *error)
{
    if (error != NULL) {
        *error = reader->input.error;
    }
}

const mrc_csv_row *mrc_reader_header(const mrc_reader *reader)
{
    return reader->parser.format == MRC_FORMAT_CSV ? &reader->parser.csv.table.header : NULL;
}

static bool check_cuts(mrc_reader *reader)
{
    mrc_input *input = &reader->input;
    input->failed = !mrc_selector_check_cuts(&reader->selector, mrc_reader_header(reader),
                                             reader->name, &input->error);
    return !input->failed;
}

/* Files that were joined may differ in their columns. */
static bool has_new_header(const mrc_reader *reader)
{
    return reader->parser.csv.table.event_count == 1 && reader->event_count > 0;
}

static mrc_reader *open_stream(FILE *stream, const char *name, mrc_selection selection,
                               const char *other_cuts, mrc_error *error)
{
    name = name != NULL ? name : "input";
    if (stream == NULL) {
        mrc_error_set(error, name, 0, "[setting] no stream was given");
        return NULL;
    }
    struct stat file = {0};
    if (fileno(stream) >= 0 && fstat(fileno(stream), &file) == 0 && S_ISDIR(file.st_mode)) {
        mrc_error_set_system(error, name, "cannot read", EISDIR);
        return NULL;
    }

    mrc_reader *reader = calloc(1, sizeof *reader);
    if (reader == NULL || (reader->name = strdup(name)) == NULL) {
        mrc_error_set(error, name, 0, "[system] out of memory");
        mrc_reader_close(reader);
        return NULL;
    }
    if (!mrc_selector_init(&reader->selector, selection, name, error)) {
        mrc_reader_close(reader);
        return NULL;
    }

    reader->size = S_ISREG(file.st_mode) ? (uint64_t)file.st_size : 0;
    mrc_input_open(&reader->input, stream, reader->name);
    reader->input.other_cuts = other_cuts;
    if (!mrc_parser_detect(&reader->parser, &reader->input, &reader->selector.selection) ||
        !check_cuts(reader)) {
        copy_error(reader, error);
        mrc_reader_close(reader);
        return NULL;
    }
    mrc_review_for_input(reader->selector.cuts, selection.cut_count, mrc_reader_header(reader),
                         &reader->input);
    reader->odd_cells = mrc_odd_cells_new(reader->selector.cuts, selection.cut_count);
    return reader;
}

mrc_reader *mrc_reader_open_stream(FILE *stream, const char *name, mrc_selection selection,
                                   mrc_error *error)
{
    return open_stream(stream, name, selection, NULL, error);
}

static const mrc_builtin *find_builtin(const char *path)
{
    for (size_t i = 0; i < mrc_builtin_count && mrc_starts_with(path, builtin_prefix); i++) {
        if (strcmp(path + strlen(builtin_prefix), mrc_builtins[i].name) == 0) {
            return &mrc_builtins[i];
        }
    }
    return NULL;
}

mrc_reader *mrc_reader_open(const char *path, mrc_selection selection, mrc_error *error)
{
    return mrc_reader_open_for(path, selection, NULL, error);
}

mrc_reader *mrc_reader_open_for(const char *path, mrc_selection selection, const char *other_cuts,
                                mrc_error *error)
{
    if (path == NULL) {
        mrc_error_set(error, "input", 0, "no path was given");
        return NULL;
    }
    if (strcmp(path, "-") == 0) {
        return open_stream(stdin, "standard input", selection, other_cuts, error);
    }
    const mrc_builtin *builtin = find_builtin(path);
    FILE *stream =
        builtin != NULL ? fmemopen((void *)builtin->bytes, builtin->size, "r") : fopen(path, "rb");
    if (stream == NULL) {
        mrc_error_set_system(error, path, "cannot open", errno);
        return NULL;
    }
    mrc_reader *reader = open_stream(stream, path, selection, other_cuts, error);
    if (reader == NULL) {
        (void)fclose(stream);
        return NULL;
    }
    reader->own_stream = stream;
    reader->size = builtin != NULL ? builtin->size : reader->size;
    return reader;
}

mrc_read mrc_reader_next(mrc_reader *reader, mrc_entry *entry, mrc_error *error)
{
    if (reader == NULL || entry == NULL) {
        mrc_error_set(error, "input", 0, "no reader or no entry was given");
        return MRC_READ_ERROR;
    }
    mrc_input *input = &reader->input;
    mrc_record *record = &reader->record;
    if (!reader->at_end && mrc_parser_next(&reader->parser, input, record) &&
        (!has_new_header(reader) || check_cuts(reader)) &&
        mrc_selector_apply(&reader->selector, input, record, entry)) {
        mrc_balance_note(&reader->balance, input, record, &reader->selector);
        input->bytes_since_event = 0;
        entry->number = ++reader->event_count;
        return MRC_READ_EVENT;
    }
    reader->at_end = true;
    mrc_balance_conclude(&reader->balance, input);
    mrc_odd_cells_warn(reader->odd_cells, input);
    if (reader->event_count == 0) {
        mrc_input_fail_at(input, input->line_number, "the file holds no events");
    }
    if (input->failed) {
        copy_error(reader, error);
        return MRC_READ_ERROR;
    }
    return MRC_READ_END;
}

const mrc_record *mrc_reader_record(const mrc_reader *reader)
{
    return &reader->record;
}

const mrc_selector *mrc_reader_selector(const mrc_reader *reader)
{
    return &reader->selector;
}

mrc_subject mrc_reader_subject(const mrc_reader *reader, const mrc_entry *entry)
{
    mrc_subject subject = {.entry = entry};
    if (reader != NULL) {
        subject.row = reader->record.systems.row;
        subject.odd_cells = reader->odd_cells;
        memcpy(subject.prior, reader->selector.selection.m_invisible, sizeof subject.prior);
    }
    return subject;
}

void mrc_reader_read_ahead(mrc_reader *reader)
{
    // A pipe, whose size is unknown, could keep the thread waiting when it is told to stop.
    if (reader != NULL && reader->size > 0 && reader->ahead == NULL) {
        reader->ahead = mrc_read_ahead_start(&reader->input.decoder);
    }
}

double mrc_reader_progress(const mrc_reader *reader)
{
    if (reader == NULL || reader->size == 0) {
        return -1;
    }
    return fmin((double)reader->input.decoder.bytes.consumed / (double)reader->size, 1);
}

const char *mrc_reader_warning(const mrc_reader *reader, size_t index)
{
    if (reader == NULL || index >= reader->input.warning_count) {
        return NULL;
    }
    return reader->input.warnings[index].message;
}

void mrc_reader_close(mrc_reader *reader)
{
    if (reader == NULL) {
        return;
    }
    mrc_read_ahead_stop(reader->ahead);
    mrc_selector_free(&reader->selector);
    mrc_record_free(&reader->record);
    mrc_parser_free(&reader->parser);
    mrc_input_close(&reader->input);
    if (reader->own_stream != NULL) {
        (void)fclose(reader->own_stream);
    }
    free(reader->odd_cells);
    free(reader->name);
    free(reader);
}

mrc_diagnostic mrc_diagnose(const mrc_error *error)
{
    return mrc_error_read(error);
}
