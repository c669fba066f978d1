/** @file
 *  The masses of many events at once. */
#ifndef MRC_BATCH_H
#define MRC_BATCH_H

#include <mrc/export.h>
#include <mrc/status.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup batch Many events at once
 *  For events that lie in columns, as they do in a data frame. This is the fastest way to the
 *  masses. On x86-64 it uses AVX-512 or AVX2 where the processor has them, and the results are
 *  the same to the last bit whichever it uses.
 *
 *  `#include <mrc/batch.h>`, and link with `pkg-config --libs mrc`.
 *  @{ */

/** One four-momentum for each event, in GeV. The arrays need no special alignment. */
typedef struct mrc_vec4_columns {
    const double *e;  /**< Energy. */
    const double *px; /**< Momentum along x. */
    const double *py; /**< Momentum along y. */
    const double *pz; /**< Momentum along z. */
} mrc_vec4_columns;

/** The fields of ::mrc_event, each for all events. */
typedef struct mrc_event_columns {
    mrc_vec4_columns visible_a; /**< V_a. */
    mrc_vec4_columns visible_b; /**< V_b. */
    mrc_vec4_columns missing;   /**< p_miss. */
} mrc_event_columns;

/** Room for the fields of ::mrc_masses, each for all events. Leave NULL those you do not want. */
typedef struct mrc_mass_columns {
    uint8_t *status;     /**< Each event's ::mrc_status. */
    double *m_rc_min;    /**< m_RC^min. */
    double *m_rc_max;    /**< m_RC^max. */
    double *m_lsp_max;   /**< m_LSP^max. */
    double *delta_m_max; /**< Δm^max. */
    double *m_ring_max;  /**< The ring bound. */
} mrc_mass_columns;

/** Gives for every event exactly what mrc_masses_from_event() does.
 *
 *  It runs on the calling thread; to use more, give each a part of the columns.
 *
 *  @param count       how many events the columns hold
 *  @param events      all twelve columns
 *  @param m_invisible the prior of all events, in GeV; 0 assumes nothing
 *  @param[out] masses a column here may be one of @p events, but must not overlap one in part
 *  @return ::MRC_INVALID_ARGUMENT, with nothing written, if there are events but one of their
 *          columns is NULL; otherwise ::MRC_OK, whatever the events' own statuses */
MRC_API mrc_status mrc_masses_from_columns(size_t count, mrc_event_columns events,
                                           double m_invisible, mrc_mass_columns masses);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
