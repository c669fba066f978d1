/** @file
 *  A sample of events from files, the simulation or memory, with its identity and normalisation. */
#ifndef MRC_DATASET_H
#define MRC_DATASET_H

#include <mrc/sample.h>
#include <mrc/simulate.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup dataset Datasets
 *  A dataset says where the events of one process come from, and how they are weighted. It holds no
 *  events: a search, a histogram or a fit reads them through it, and they are scaled as @ref sample
 *  describes. While they pass, it learns their energy, the settings and seeds with which mrc
 *  simulated them, if it did, and a fingerprint of their momenta. So the same events are recognised
 *  in a copy, in another order or in another format.
 *
 *  `#include <mrc/dataset.h>`, and link with `pkg-config --libs mrc-analysis`.
 *  @{ */

/** A dataset. Every call takes NULL for one that could not be made, and then fails. */
typedef struct mrc_dataset mrc_dataset;

/** What a dataset is used for, which decides what it may share with another. */
typedef enum mrc_role {
    MRC_ROLE_SIGNAL = 0,     /**< What a search looks for. */
    MRC_ROLE_BACKGROUND = 1, /**< One of several processes that are added. */
    MRC_ROLE_DATA = 2,       /**< What a fit measures. */
    MRC_ROLE_TEMPLATE = 3,   /**< The signal of a fit, at one mass. */
    MRC_ROLE_OVERLAY = 4     /**< A curve that is only drawn with the others, at any energy. */
} mrc_role;

/** How much each run counts in a dataset that has no luminosity. */
typedef enum mrc_file_weights {
    MRC_OWN_WEIGHTS = 0,          /**< The weights stay as they are. */
    MRC_EQUAL_WEIGHTS = 1,        /**< Each run's weights get a mean size of 1. */
    MRC_CROSS_SECTION_WEIGHTS = 2 /**< Each run's weights add up to its cross section in fb. */
} mrc_file_weights;

/** When an ::mrc_watcher is called. */
typedef enum mrc_moment {
    MRC_FILE_OPENED = 0, /**< Before the first event of each file. */
    MRC_EVENT_READ = 1,  /**< After every event. */
    MRC_FILE_CLOSES = 2  /**< After the last event of each file, or its fault. */
} mrc_moment;

/** Follows the reading, for instance to show progress.
 *
 *  @param moment  what has happened
 *  @param reader  the open file; NULL if the events come from none
 *  @param entry   the event, with its weight not yet scaled; NULL at the other moments
 *  @param context mrc_sample::context
 *  @return false, after an event, to stop the reading with an error */
typedef bool mrc_watcher(mrc_moment moment, mrc_reader *reader, const mrc_entry *entry,
                         void *context);

/** All zeros are the defaults. */
typedef struct mrc_dataset_options {
    mrc_role role;                 /**< What it is used for. */
    const char *name;              /**< What messages call it; NULL takes its first file's name. */
    mrc_file_weights file_weights; /**< Used only without a luminosity. */
    mrc_watcher *watch;            /**< May be NULL. */
} mrc_dataset_options;

/** The events of files that are runs of one process.
 *
 *  @param sample  the files, their selection and their normalisation; all that it points to must
 *                 outlive the dataset
 *  @param options the same holds for its texts
 *  @return a dataset to free with mrc_dataset_free(), or NULL if memory ran out */
MRC_API mrc_dataset *mrc_dataset_from_files(mrc_sample sample, mrc_dataset_options options);

/** Simulated events, which are made as they are read. They know their cross section.
 *
 *  @param process  what to simulate
 *  @param sampling how many events, and from which seed
 *  @param sample   as for mrc_dataset_from_files(), but its paths are not used
 *  @param options  as for mrc_dataset_from_files()
 *  @return a dataset to free with mrc_dataset_free(), or NULL if memory ran out */
MRC_API mrc_dataset *mrc_dataset_from_simulation(mrc_process process, mrc_sampling sampling,
                                                 mrc_sample sample, mrc_dataset_options options);

/** Events in memory, which have been selected already. With a luminosity they need a cross section.
 *
 *  @param entries all the events, selected or not; they must outlive the dataset
 *  @param count   how many there are
 *  @param sample  as for mrc_dataset_from_files(), but its paths and selection are not applied
 *  @param options as for mrc_dataset_from_files()
 *  @return a dataset to free with mrc_dataset_free(), or NULL if memory ran out */
MRC_API mrc_dataset *mrc_dataset_from_entries(const mrc_entry *entries, size_t count,
                                              mrc_sample sample, mrc_dataset_options options);

/** Frees a dataset.
 *
 *  @param dataset may be NULL */
MRC_API void mrc_dataset_free(mrc_dataset *dataset);

/** All the events of the last reading, selected or not.
 *
 *  @param dataset a dataset
 *  @return their number and their scaled weights; zeros before it has been read */
MRC_API mrc_count mrc_dataset_count(const mrc_dataset *dataset);

/** Checks that datasets may be used together in their roles, once they have been read. A fit does
 *  this itself. Of two that look like runs of one process but are added as two, the later one's
 *  listener is warned.
 *
 *  @param datasets   the signal, the backgrounds and any overlays, of which each is compared
 *                    only with the backgrounds that follow it
 *  @param count      how many there are
 *  @param[out] error why they may not; may be NULL
 *  @return false if a background holds the events of another dataset, or if normalised datasets
 *          that are not overlays differ in energy */
MRC_API bool mrc_dataset_check_together(mrc_dataset *const *datasets, size_t count,
                                        mrc_error *error);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
