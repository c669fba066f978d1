/** @file
 *  Errors, warnings and notes. */
#ifndef MRC_ERROR_H
#define MRC_ERROR_H

#include <mrc/export.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup error Errors and warnings
 *  A call that can fail takes an mrc_error last, which may be NULL. On failure it returns false or
 *  NULL and fills the error. The message is ready to show, and advises on the fields of the C
 *  structs. A program with its own flags or controls uses mrc_diagnose() to word that advice in its
 *  own way.
 *
 *  `#include <mrc/error.h>`, and link with `pkg-config --libs mrc-events`.
 *  @{ */

/** A failure, a warning or a note. Copy it whole: mrc_diagnose() reads the end of the array. */
typedef struct mrc_error {
    uint64_t line;      /**< The line at fault, from 1; 0 if no one line is. */
    char message[1024]; /**< `FILE:LINE: cause`, on one line. */
} mrc_error;

/** What a message is about. Messages may be reworded; their codes stay. */
typedef enum mrc_code {
    MRC_CODE_OTHER = 0,         /**< None of these. */
    MRC_CODE_SYSTEM = 1,        /**< A file cannot be opened, read or written, or memory ran out. */
    MRC_CODE_FORMAT = 2,        /**< A file is broken, or of an unknown kind. */
    MRC_CODE_SETTING = 3,       /**< A setting is out of range, or has no effect here. */
    MRC_CODE_COLUMNS = 4,       /**< A table's columns are missing, unclear or in other units. */
    MRC_CODE_BEAMS = 5,         /**< The beams are unknown, or do not match the events. */
    MRC_CODE_SELECTION = 6,     /**< The particles do not suit the selection. */
    MRC_CODE_CUT = 7,           /**< A cut or an expression is mistyped or suspect. */
    MRC_CODE_WEIGHTS = 8,       /**< The events' weights are unclear or unusable. */
    MRC_CODE_NORMALISATION = 9, /**< A cross section is missing, or files disagree on it. */
    MRC_CODE_SAMPLES = 10,      /**< Samples repeat events, or do not belong together. */
    MRC_CODE_STATISTICS = 11,   /**< There are too few events, real or simulated. */
    MRC_CODE_MODEL = 12,        /**< What a fit assumes does not describe the events. */
    MRC_CODE_FIT = 13           /**< A fit finds no sound minimum. */
} mrc_code;

/** How much a message matters. */
typedef enum mrc_severity {
    MRC_SEVERITY_ERROR = 0,   /**< There is no result. */
    MRC_SEVERITY_WARNING = 1, /**< There is a result, and a reason to doubt it. */
    MRC_SEVERITY_NOTE = 2     /**< It says what was assumed. */
} mrc_severity;

/** A setting that a message advises on. */
typedef struct mrc_advice {
    const char *setting; /**< Its name, such as `sqrt_s`. */
    /** Its value, within the message and so not terminated; NULL if none is advised. Capitals, as
     *  in `GEV`, stand for a value that only the user knows. */
    const char *value;
    size_t value_length; /**< In bytes. */
    size_t start;        /**< Where the words for the setting and its value start in the message. */
    size_t end;          /**< Where they end. */
} mrc_advice;

enum {
    MRC_MOST_ADVICE = 12 /**< On mrc_diagnostic::advice_count. */
};

/** What a program can know of a message. */
typedef struct mrc_diagnostic {
    mrc_code code;                      /**< What it is about. */
    const char *code_name;              /**< Such as `beams` for ::MRC_CODE_BEAMS. */
    mrc_severity severity;              /**< How much it matters. */
    size_t advice_count;                /**< How many settings it names. */
    mrc_advice advice[MRC_MOST_ADVICE]; /**< In the message's order. */
} mrc_diagnostic;

/** Takes a message apart into its code, its severity and its advice.
 *
 *  @param error as the library filled it; it must outlive the result
 *  @return those parts; if the text is not the library's, an error of ::MRC_CODE_OTHER without
 *          advice */
MRC_API mrc_diagnostic mrc_diagnose(const mrc_error *error);

/** The mrc_error that holds a warning or a note, for mrc_diagnose().
 *
 *  @param message the very pointer that an ::mrc_listener was given or mrc_reader_warning()
 *                 returned, and not a copy of the text
 *  @return the error, which lives as long as @p message */
static inline const mrc_error *mrc_error_of(const char *message)
{
    return (const mrc_error *)(const void *)(message - offsetof(mrc_error, message));
}

/** @} */

#ifdef __cplusplus
}
#endif
#endif
