#include "events/text/input.h"

#include "support/array.h"
#include "support/decimal.h"

void mrc_input_open(mrc_input *input, FILE *stream, const char *name)
{
    input->name = name;
    mrc_decoder_open(&input->decoder, stream);
}

void mrc_input_close(mrc_input *input)
{
    mrc_decoder_close(&input->decoder);
    free(input->buffer);
}

/* Moves the unread text to the front and adds more behind it, ending in a NUL. */
static bool read_more(mrc_input *input)
{
    const size_t kept = input->end - input->start;
    const uint64_t line = input->line_number + 1;
    const size_t needed = kept + mrc_chunk_size + 1 + mrc_scan_padding;
    char *buffer = mrc_array_reserve(input->buffer, &input->capacity, needed, 1);
    if (buffer == NULL) {
        return mrc_input_fail_at(input, line, "[system] out of memory");
    }
    memmove(buffer, buffer + input->start, kept);
    const size_t added = mrc_decoder_read(&input->decoder, buffer + kept);
    input->buffer = buffer;
    input->start = 0;
    input->end = kept + added;
    memset(buffer + input->end, '\0', 1 + mrc_scan_padding);
    input->is_plain = strlen(buffer) == input->end && memchr(buffer, '\r', input->end) == NULL;
    input->bytes_since_event += added;
    if (input->bytes_since_event > mrc_most_text_per_event) {
        return mrc_input_fail_at(input, line,
                                 "a header or an event is longer than the limit of %d MiB",
                                 mrc_most_text_per_event >> 20);
    }
    if (added == 0 && input->decoder.failure != NULL) {
        return mrc_input_fail_at(input, line, "%-s", input->decoder.failure);
    }
    return added > 0;
}

/* Reads on until the whole of the next line is in the buffer, and returns its length. */
static size_t measure_line(mrc_input *input)
{
    size_t length = 0;
    do {
        if (input->after_carriage_return && input->start < input->end) {
            input->start += input->buffer[input->start] == '\n' ? 1 : 0;
            input->after_carriage_return = false;
        }
        if (input->start + length < input->end) {
            length += strcspn(input->buffer + input->start + length, "\r\n");
        }
        if (length > mrc_longest_line) {
            mrc_input_fail_at(input, input->line_number + 1,
                              "the line is longer than the limit of %d MiB",
                              mrc_longest_line >> 20);
            break;
        }
    } while (input->start + length == input->end && read_more(input));
    return length;
}

static __attribute__((noinline)) char *any_line(mrc_input *input)
{
    if (input->failed) {
        return NULL;
    }
    if (input->repeat_line) {
        input->repeat_line = false;
        return input->line;
    }
    const size_t length = measure_line(input);
    if (input->failed || input->start == input->end) {
        return NULL;
    }
    input->line_number++;
    char *line = input->buffer + input->start;
    input->line_is_unfinished = input->start + length == input->end;
    if (line[length] == '\0' && !input->line_is_unfinished) {
        mrc_input_fail(input, "a NUL byte: this is not a text file, or it is damaged");
        return NULL;
    }
    input->after_carriage_return = line[length] == '\r';
    input->start += length + (input->line_is_unfinished ? 0 : 1);
    line[length] = '\0';

    // Files joined end to end keep their byte-order marks.
    input->line = line[0] == '\xef' && mrc_starts_with(line, "\xef\xbb\xbf") ? line + 3 : line;
    return input->line;
}

char *mrc_input_line(mrc_input *input)
{
    if (!input->is_plain || input->failed || input->repeat_line || input->after_carriage_return) {
        return any_line(input);
    }
    char *line = input->buffer + input->start, *end = strchr(line, '\n');
    if (end == NULL || line[0] == '\xef') {
        return any_line(input);
    }
    *end = '\0';
    input->start = (size_t)(end + 1 - input->buffer);
    input->line_number++;
    return input->line = line;
}

void mrc_input_unread(mrc_input *input)
{
    input->repeat_line = true;
}

static void locate(mrc_error *out, const mrc_input *input, uint64_t line, mrc_severity severity,
                   const mrc_error *cause)
{
    *out = *cause;
    mrc_error_locate(out, input->name, line);
    mrc_error_classify(out, severity, MRC_CODE_FORMAT);
}

bool mrc_input_fail_with(mrc_input *input, uint64_t line, const mrc_error *cause)
{
    if (!input->failed) {
        locate(&input->error, input, line, MRC_SEVERITY_ERROR, cause);
        input->failed = true;
    }
    return false;
}

bool mrc_input_fail(mrc_input *input, const char *format, ...)
{
    mrc_error cause;
    va_list arguments;
    va_start(arguments, format);
    mrc_error_vset(&cause, NULL, 0, format, arguments);
    va_end(arguments);
    mrc_error_append(&cause, "%s",
                     input->line_is_unfinished ? " (the file ends in this line)" : "");
    return mrc_input_fail_with(input, input->line_number, &cause);
}

bool mrc_input_fail_at(mrc_input *input, uint64_t line, const char *format, ...)
{
    mrc_error cause;
    va_list arguments;
    va_start(arguments, format);
    mrc_error_vset(&cause, NULL, 0, format, arguments);
    va_end(arguments);
    return mrc_input_fail_with(input, line, &cause);
}

static bool takes_warning(const mrc_input *input, int topic)
{
    size_t particle_warnings = 0;
    for (size_t i = 0; i < input->warning_count; i++) {
        if (input->warning_topics[i] == topic) {
            return false;
        }
        particle_warnings += input->warning_topics[i] >= 0 ? 1 : 0;
    }
    // Many kinds of particle must not crowd out a warning about the file itself.
    return input->warning_count < mrc_most_warnings &&
           (topic < 0 || particle_warnings < mrc_most_warnings / 2);
}

void mrc_input_warn_with(mrc_input *input, int topic, uint64_t line, const mrc_error *cause)
{
    if (takes_warning(input, topic)) {
        locate(&input->warnings[input->warning_count], input, line, MRC_SEVERITY_WARNING, cause);
        input->warning_topics[input->warning_count++] = topic;
    }
}

void mrc_input_warn(mrc_input *input, int topic, uint64_t line, const char *format, ...)
{
    if (takes_warning(input, topic)) {
        mrc_error cause;
        va_list arguments;
        va_start(arguments, format);
        mrc_error_vset(&cause, NULL, 0, format, arguments);
        va_end(arguments);
        mrc_input_warn_with(input, topic, line, &cause);
    }
}

void mrc_input_warn_unreadable(mrc_input *input, const char *what, const char *text, size_t length)
{
    const int longest_quote = 40;
    const char *quote = length > 0 ? "'" : "";
    mrc_input_warn(input, mrc_topic_unreadable, input->line_number,
                   "%s is %s%.*s%s%s; an event that needs such a number has the status not-finite",
                   what, quote, length < (size_t)longest_quote ? (int)length : longest_quote, text,
                   quote, length > 0 ? ", which is not a finite number" : "empty");
}
