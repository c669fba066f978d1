#include "support/error.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static const char *const code_names[] = {
    "other", "system",  "format",        "setting", "columns",    "beams", "selection",
    "cut",   "weights", "normalisation", "samples", "statistics", "model", "fit",
};

/* What a C caller reads for each setting: the field, then any value between its two marks. */
static const struct setting {
    const char *name, *field, *before, *after;
} settings[] = {
    {"background_cross_section", "cross_section", " = ", ""},
    {"beam_spread", "beam_spread", " = ", ""},
    {"beams", "beam_energy", " = ", ""},
    {"columns", "columns", " = \"", "\""},
    {"cross_section", "cross_section", " = ", ""},
    {"crossing_angle", "crossing_angle", " = ", " / 1000.0"},
    {"cut", "cuts", " = {\"", "\"}"},
    {"eta_max", "eta_max", " = ", ""},
    {"file_weights", "file_weights", " = ", ""},
    {"fsr", "has_final_radiation", " = ", ""},
    {"head_on", "head_on", " = ", ""},
    {"invisible", "invisible_pdg", " = {", "}"},
    {"isr", "has_radiation", " = ", ""},
    {"isr_angles", "has_radiation_angles", " = ", ""},
    {"luminosity", "luminosity", " = ", ""},
    {"m_visible", "m_visible", " = ", ""},
    {"method", "method", " = ", ""},
    {"missing", "missing", " = ", ""},
    {"model", "process.kind", " = ", ""},
    {"parent", "parent_pdg", " = ", ""},
    {"resolution", "resolution", " = ", ""},
    {"seed", "seed", " = ", ""},
    {"spin", "parent_is_fermion", ", for the spin ", ""},
    {"sqrt_s", "sqrt_s", " = ", ""},
    {"trials", "trials", " = ", ""},
    {"visible", "visible", " = ", ""},
    {"weight", "weight_name", " = \"", "\""},
    {"width_w", "model.width_w", " = ", ""},
    {"ww_only", "has_only_ww", " = ", ""},
    // These are no settings, but each client has its own words for them too.
    {"cut_table", "a table written after cuts", "", ""},
    {"pair_fit", "mrc_fit_pair()", "", ""},
    {"quoting", "", "", ""},
    {"settings", "settings", "", ""},
    {"w_fit", "mrc_w_fit_new()", "", ""},
    {"template_fit", "mrc_mass_fit_new()", "", ""},
    {"unpack", "unpack it first", ", with ", ""},
};

/* Callers allocate an mrc_error, so it cannot grow. This takes the last bytes of its message. */
typedef struct tail {
    uint32_t text_hash; /* Tells a text that somebody else has written since. */
    uint8_t code, severity;
    uint16_t count;
    struct span {
        uint16_t setting, start, end;
    } spans[MRC_MOST_ADVICE];
} tail;

enum {
    text_size = sizeof((mrc_error *)NULL)->message - sizeof(tail),
    longest_name = 400, /* A longer path loses its start, to leave room for the cause. */
    code_count = sizeof code_names / sizeof *code_names,
    setting_count = sizeof settings / sizeof *settings,
};

/* FNV-1a. */
static uint32_t hash_of(const char *text)
{
    uint32_t hash = 2166136261U;
    for (; *text != '\0'; text++) {
        hash = (hash ^ (unsigned char)*text) * 16777619U;
    }
    return hash;
}

static tail tail_of(const mrc_error *error)
{
    tail found;
    memcpy(&found, error->message + text_size, sizeof found);
    return found.text_hash == hash_of(error->message) ? found : (tail){0};
}

static void seal(mrc_error *error, tail details)
{
    error->message[text_size - 1] = '\0';
    details.text_hash = hash_of(error->message);
    memcpy(error->message + text_size, &details, sizeof details);
}

/* A formatted text. `marks` is the same, but blank where it came from an argument. */
typedef struct marked_text {
    char text[text_size], marks[text_size];
} marked_text;

#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wformat-nonliteral"
/* Formats the first `length` bytes of `format`, and returns the length of the result. */
static size_t format_start(char text[text_size], const char *format, size_t length,
                           va_list arguments)
{
    char start[2 * text_size];
    snprintf(start, sizeof start, "%.*s", (int)length, format);
    va_list copy;
    va_copy(copy, arguments);
    vsnprintf(text, text_size, start, copy);
    va_end(copy);
    return strlen(text);
}
#pragma GCC diagnostic pop

static void format_marked(marked_text *out, const char *format, va_list arguments)
{
    memcpy(out->marks, out->text, format_start(out->text, format, strlen(format), arguments) + 1);
    for (const char *at = strchr(format, '%'); at != NULL; at = strchr(at, '%')) {
        const size_t before = (size_t)(at - format);
        const bool is_ours = strncmp(at, "%-s", 3) == 0;
        at += 1 + strcspn(at + 1, "%cdefgiosuxEGX");
        at += *at != '\0' ? 1 : 0;
        if (!is_ours) {
            char scratch[text_size];
            const size_t start = format_start(scratch, format, before, arguments);
            const size_t end = format_start(scratch, format, (size_t)(at - format), arguments);
            memset(out->marks + start, ' ', end - start);
        }
    }
}

static bool is_named(const char *text, const char *name, const char *ends)
{
    const size_t length = strlen(name);
    return strncmp(text, name, length) == 0 && text[length] != '\0' &&
           strchr(ends, text[length]) != NULL;
}

/* The setting whose braces open at `marks`, or NULL. */
static const struct setting *setting_at(const char *marks)
{
    for (size_t i = 0; *marks == '{' && i < setting_count; i++) {
        if (is_named(marks + 1, settings[i].name, "=}") && strchr(marks, '}') != NULL) {
            return &settings[i];
        }
    }
    return NULL;
}

MRC_PRINTF(2, 0) static void append(mrc_error *error, const char *format, va_list arguments)
{
    marked_text in;
    format_marked(&in, format, arguments);
    tail details = tail_of(error);
    size_t at = 0, used = strlen(error->message);
    for (size_t i = 0; in.marks[0] == '[' && i < code_count; i++) {
        if (is_named(in.marks + 1, code_names[i], "]") && in.marks[strlen(code_names[i]) + 2]) {
            details.code = (uint8_t)i;
            at = strlen(code_names[i]) + strlen("[] ");
        }
    }
    char *out = error->message;
    while (in.text[at] != '\0' && used + 1 < text_size) {
        const struct setting *setting = setting_at(in.marks + at);
        if (setting == NULL) {
            out[used++] = in.text[at++];
            continue;
        }
        const size_t value = at + strlen(setting->name) + strlen("{=");
        at = (size_t)(strchr(in.marks + at, '}') - in.marks) + 1;
        const size_t length =
            (size_t)(at > value ? snprintf(out + used, text_size - used, "%s%s%.*s%s",
                                           setting->field, setting->before, (int)(at - 1 - value),
                                           in.text + value, setting->after)
                                : snprintf(out + used, text_size - used, "%s", setting->field));
        if (used + length >= text_size) {
            break; // Half a piece of advice would mislead.
        }
        if (details.count < MRC_MOST_ADVICE) {
            details.spans[details.count++] = (struct span){
                (uint16_t)(setting - settings), (uint16_t)used, (uint16_t)(used + length)};
        }
        used += length;
    }
    out[used] = '\0';
    // Messages quote the file, whose bytes must not steer a terminal.
    for (char *c = out; *c != '\0'; c++) {
        if ((unsigned char)*c < ' ' || *c == '\x7f') {
            *c = '?';
        }
    }
    seal(error, details);
}

bool mrc_error_append(mrc_error *error, const char *format, ...)
{
    if (error != NULL) {
        va_list arguments;
        va_start(arguments, format);
        append(error, format, arguments);
        va_end(arguments);
    }
    return false;
}

void mrc_error_locate(mrc_error *error, const char *name, uint64_t line)
{
    mrc_error made = {.line = line};
    if (name != NULL) {
        const size_t excess = strlen(name) > longest_name ? strlen(name) - longest_name : 0;
        mrc_error_append(&made, line > 0 ? "%s%s:%" PRIu64 ": " : "%s%s: ", excess > 0 ? "..." : "",
                         name + excess, line);
    }
    const size_t shift = strlen(made.message);
    mrc_error_append(&made, "%s", error->message);
    tail details = tail_of(error);
    for (struct span *span = details.spans; span < details.spans + details.count; span++) {
        span->start = (uint16_t)(span->start + shift);
        span->end = (uint16_t)(span->end + shift);
    }
    while (details.count > 0 && details.spans[details.count - 1].end >= text_size) {
        const size_t start = details.spans[--details.count].start;
        made.message[start < text_size ? start : text_size - 1] = '\0';
    }
    seal(&made, details);
    *error = made;
}

bool mrc_error_vset(mrc_error *error, const char *name, uint64_t line, const char *format,
                    va_list arguments)
{
    if (error != NULL) {
        mrc_error made = {0}; // An argument may be the old message.
        append(&made, format, arguments);
        mrc_error_locate(&made, name, line);
        *error = made;
    }
    return false;
}

bool mrc_error_set(mrc_error *error, const char *name, uint64_t line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    mrc_error_vset(error, name, line, format, arguments);
    va_end(arguments);
    return false;
}

bool mrc_error_set_system(mrc_error *error, const char *name, const char *action, int code)
{
    char cause[128];
    if (strerror_r(code, cause, sizeof cause) != 0) {
        snprintf(cause, sizeof cause, "error %d", code);
    }
    return mrc_error_set(error, name, 0, "[system] %s: %s", action, cause);
}

void mrc_error_classify(mrc_error *error, mrc_severity severity, mrc_code code)
{
    if (error != NULL) {
        tail details = tail_of(error);
        details.severity = (uint8_t)severity;
        details.code = details.code == MRC_CODE_OTHER ? (uint8_t)code : details.code;
        seal(error, details);
    }
}

mrc_diagnostic mrc_error_read(const mrc_error *error)
{
    const tail details = tail_of(error);
    mrc_diagnostic found = {.code = (mrc_code)details.code,
                            .code_name = code_names[details.code],
                            .severity = (mrc_severity)details.severity,
                            .advice_count = details.count};
    for (size_t i = 0; i < details.count; i++) {
        const struct span span = details.spans[i];
        const struct setting *setting = &settings[span.setting];
        const size_t field_end = span.start + strlen(setting->field);
        found.advice[i] =
            (mrc_advice){.setting = setting->name, .start = span.start, .end = span.end};
        if (span.end > field_end) {
            const size_t value = field_end + strlen(setting->before);
            found.advice[i].value = error->message + value;
            found.advice[i].value_length = span.end - strlen(setting->after) - value;
        }
    }
    return found;
}

mrc_error mrc_error_reword(const mrc_error *error, mrc_wording *word)
{
    const mrc_diagnostic found = mrc_error_read(error);
    mrc_error worded = {.line = error->line};
    size_t done = 0;
    for (size_t i = 0; i < found.advice_count; i++) {
        const mrc_advice *advice = &found.advice[i];
        char value[text_size], words[text_size];
        snprintf(value, sizeof value, "%.*s", (int)advice->value_length,
                 advice->value != NULL ? advice->value : "");
        snprintf(words, sizeof words, "%.*s", (int)(advice->end - advice->start),
                 error->message + advice->start);
        word(advice->setting, advice->value != NULL ? value : NULL, words, sizeof words);
        mrc_error_append(&worded, "%.*s%s", (int)(advice->start - done), error->message + done,
                         words);
        done = advice->end;
    }
    mrc_error_append(&worded, "%s", error->message + done);
    mrc_error_classify(&worded, found.severity, found.code);
    return worded;
}
