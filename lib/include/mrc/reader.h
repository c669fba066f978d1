/** @file
 *  Events from LHE, HepMC2, HepMC3, LHCO and CSV files. */
#ifndef MRC_READER_H
#define MRC_READER_H

#include <mrc/error.h>
#include <mrc/event.h>
#include <mrc/selection.h>
#include <stdint.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup reader Reading events
 *  A reader streams one file, plain or gzip, tells its format from its content, and applies a
 *  selection to each event. It yields every event, selected or not: an odd one gets a verdict, and
 *  only broken structure is an error. Readers share nothing, so each thread may have its own.
 *
 *  `#include <mrc/reader.h>`, and link with `pkg-config --libs mrc-events`.
 *  @{ */

/** An open event file. */
typedef struct mrc_reader mrc_reader;

/** One event of a file, after the selection. Momenta are in GeV, in the file's frame, and NaN
 *  unless the verdict is ::MRC_SELECTED. */
typedef struct mrc_entry {
    uint64_t number;     /**< Its place in the file, from 1, whatever the generator called it. */
    uint64_t line;       /**< The line on which it starts. */
    double weight;       /**< The nominal or the named weight, not normalised; 1 if none. */
    mrc_verdict verdict; /**< Whether it was selected. */
    mrc_event event;     /**< V_a, V_b and p_miss. */
    mrc_vec4 recoil;     /**< R. */
    size_t cuts_passed;  /**< How many of the selection's cuts hold, before the first that fails. */
    /** The PDG codes of V_a and V_b, where each is one particle besides photons; or else 0. For
     *  CSV they are the columns `a_pdg` and `b_pdg`, or else the one flavour that
     *  mrc_selection::visible names. */
    int pdg[2];
    bool has_jets; /**< Whether jets were looked for. If not, cuts take R for one jet. */
    /** Then the pT of the hardest anti-kT jet (R = 0.4), or 0. The jets are made of the particles
     *  of R, but not its muons. */
    double pt_jet;
} mrc_entry;

/** What mrc_reader_next() found. */
typedef enum mrc_read {
    MRC_READ_EVENT = 0, /**< Another event. */
    MRC_READ_END = 1,   /**< The end of a sound file that held at least one event. */
    MRC_READ_ERROR = 2  /**< Bad input. The events before it are good; no more will come. */
} mrc_read;

/** Opens an event file.
 *
 *  @param path      a file; `-` for standard input; or `builtin:ww` for the built-in sample
 *  @param selection how to turn particles into V_a, V_b and p_miss; a table that already
 *                   holds them takes only the beams, the flavours, the weight, the columns
 *                   and the cuts
 *  @param[out] error why it failed, if it did; may be NULL
 *  @return a reader to close with mrc_reader_close(), or NULL */
MRC_API mrc_reader *mrc_reader_open(const char *path, mrc_selection selection, mrc_error *error);

/** Like mrc_reader_open(), for a stream that stays the caller's to close.
 *
 *  @param stream    open for reading; it need not be seekable
 *  @param name      what messages call it
 *  @param selection as for mrc_reader_open()
 *  @param[out] error why it failed, if it did; may be NULL
 *  @return a reader to close with mrc_reader_close(), or NULL */
MRC_API mrc_reader *mrc_reader_open_stream(FILE *stream, const char *name, mrc_selection selection,
                                           mrc_error *error);

/** Reads and selects the next event.
 *
 *  @param reader     an open reader
 *  @param[out] entry filled on ::MRC_READ_EVENT
 *  @param[out] error filled on ::MRC_READ_ERROR; may be NULL
 *  @return what was found; after the end or an error, the same again */
MRC_API mrc_read mrc_reader_next(mrc_reader *reader, mrc_entry *entry, mrc_error *error);

/** Has a second thread unpack a gzip file, which makes reading quicker. It does nothing for other
 *  files or for a pipe. The thread ends when the reader is closed.
 *
 *  @param reader an open reader, or NULL */
MRC_API void mrc_reader_read_ahead(mrc_reader *reader);

/** How much of its file a reader has read.
 *
 *  @param reader an open reader
 *  @return a share from 0 to 1; negative if the file's size is unknown, as a pipe's is */
MRC_API double mrc_reader_progress(const mrc_reader *reader);

/** One of the warnings that a reader has gathered so far, such as that of undecayed W bosons in the
 *  final state. Each is given once for a file, and some only at its end.
 *
 *  @param reader an open reader
 *  @param index  which warning, from 0
 *  @return its text, which lives until the reader is closed; NULL past the last one */
MRC_API const char *mrc_reader_warning(const mrc_reader *reader, size_t index);

/** What a user could try about events that were not selected.
 *
 *  @param verdict why they were not
 *  @return a note, which is empty for ::MRC_SELECTED */
MRC_API mrc_error mrc_verdict_advice(mrc_verdict verdict);

/** Says why none of the events that were read has masses, if none has.
 *
 *  @param by_verdict    how many events had each ::mrc_verdict
 *  @param verdict_count its length
 *  @param by_status     how many of the selected ones had each ::mrc_status
 *  @param status_count  its length
 *  @param[out] cause    a warning that names the commonest cause
 *  @param[out] advice   what to try; it may be empty
 *  @return false, with nothing written, if an event has masses or there are no events */
MRC_API bool mrc_explain_no_masses(const uint64_t *by_verdict, size_t verdict_count,
                                   const uint64_t *by_status, size_t status_count, mrc_error *cause,
                                   mrc_error *advice);

/** Closes a reader and frees it.
 *
 *  @param reader may be NULL */
MRC_API void mrc_reader_close(mrc_reader *reader);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
