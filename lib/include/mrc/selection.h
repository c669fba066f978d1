/** @file
 *  Which particles of an event are V_a, V_b, R and the invisibles. */
#ifndef MRC_SELECTION_H
#define MRC_SELECTION_H

#include <mrc/export.h>
#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup selection Selection
 *  A particle is visible if it is in the final state, within the acceptance in η, and not a
 *  neutrino, a sneutrino, the lightest neutralino (1000022) or the gravitino (1000039). Two groups
 *  of the visible particles become V_a and V_b, and the rest are R.
 *
 *  `#include <mrc/selection.h>`, and link with `pkg-config --libs mrc-events`.
 *  @{ */

/** How V_a and V_b are chosen. In the four lepton choices, each electron and muon first takes the
 *  photons within ΔR < 0.1; exactly two of the chosen kinds must then have E > 1 GeV, with opposite
 *  charges, and a is the negative one. */
typedef enum mrc_visible {
    MRC_VISIBLE_LEPTONS = 0,   /**< Two electrons or muons, in any mix. */
    MRC_VISIBLE_MUONS = 1,     /**< Two muons; electrons join R. */
    MRC_VISIBLE_ELECTRONS = 2, /**< Two electrons; muons join R. */
    MRC_VISIBLE_E_MU = 3,      /**< One electron and one muon. */
    /** Everything visible, split across the thrust axis in the collision's rest frame. a is the
     *  half with the lower charge or, if the charges are equal, the higher energy. */
    MRC_VISIBLE_HEMISPHERES = 4,
    /** The visible descendants of each of two parents, mrc_selection::parent_pdg. What a parent
     *  radiates before it decays joins R. a is the parent with the lower charge, or else the first
     *  in the file. */
    MRC_VISIBLE_PARENTS = 5
} mrc_visible;

/** Where p_miss comes from. */
typedef enum mrc_missing {
    MRC_MISSING_BEAMS = 0, /**< The nominal beams minus everything visible, as in an experiment. */
    MRC_MISSING_TRUTH = 1  /**< The sum of the final particles of invisible kinds, at any η. */
} mrc_missing;

/** The limits of a selection. */
enum {
    MRC_MOST_CUTS = 64 /**< On mrc_selection::cut_count. */
};

/** The choices of a selection. Start from mrc_selection_default(). */
typedef struct mrc_selection {
    mrc_visible visible; /**< How V_a and V_b are chosen. */
    mrc_missing missing; /**< Where p_miss comes from. */
    int parent_pdg;      /**< For ::MRC_VISIBLE_PARENTS; its sign is ignored. */
    double eta_max;      /**< Visible means |η| below this; INFINITY sees everything. */
    double sqrt_s;       /**< If above 0, equal beams of this √s in GeV replace the file's. */
    const int *invisible_pdg; /**< More invisible kinds, of either sign. The reader copies them. */
    size_t invisible_count;   /**< How many there are. */
    /** If above 0, the energies in GeV of the beams that run towards +z and −z. They replace the
     *  file's beams, as `sqrt_s` does; give only one of the two. */
    double beam_energy[2];
    /** The beams' full crossing angle in radians, as for mrc_beams_crossing(). `sqrt_s` stays the
     *  invariant mass, and `beam_energy` the energies in the lab. With neither, the same holds for
     *  whichever the file states; and if this is 0, the file gives the angle too. */
    double crossing_angle;
    bool head_on;               /**< A `crossing_angle` of 0 replaces the file's angle. */
    const int *more_parent_pdg; /**< More kinds of parent. The reader copies them. */
    size_t more_parent_count;   /**< How many there are. */
    /** The name of the weight to read, or NULL for the nominal one. The reader copies it. */
    const char *weight_name;
    /** Which columns of a CSV file hold what, as in `a_e=E1,b=mu2,sqrt_s=Ecm`, or NULL. The reader
     *  copies it. */
    const char *columns;
    /** Texts such as `m_rc_min > 85`, which must all hold; see @ref cuts. The reader copies them.
     */
    const char *const *cuts;
    size_t cut_count; /**< How many there are; at most ::MRC_MOST_CUTS. */
    /** The masses in GeV of I_a and I_b, for a mass in a cut that states no prior of its own. */
    double m_invisible[2];
    bool finds_jets; /**< Fills mrc_entry::pt_jet, as a cut on `pt_jet` does too. */
} mrc_selection;

/** Whether an event was selected, or the first requirement that it failed. Later releases may add
 *  more. */
typedef enum mrc_verdict {
    MRC_SELECTED = 0,          /**< It has a V_a and a V_b. */
    MRC_TOO_FEW_LEPTONS = 1,   /**< Fewer than two leptons pass. */
    MRC_TOO_MANY_LEPTONS = 2,  /**< More than two leptons pass. */
    MRC_SAME_FLAVOUR = 3,      /**< ::MRC_VISIBLE_E_MU found two of one kind. */
    MRC_SAME_CHARGE = 4,       /**< The two leptons have the same charge. */
    MRC_NOT_TWO_PARENTS = 5,   /**< The event does not hold exactly two parents. */
    MRC_UNDECAYED_PARENT = 6,  /**< A parent has no decay in the file. */
    MRC_SHARED_DESCENDANT = 7, /**< A visible particle descends from both parents. */
    MRC_EMPTY_SIDE = 8,        /**< A parent or a hemisphere has nothing visible. */
    MRC_EMPTY_EVENT = 9,       /**< The event has no final particle. */
    /** A particle that matters has NaN, Fortran's stars or the like for a number. */
    MRC_UNREADABLE_PARTICLE = 10,
    /** A particle that matters has a negative energy or mass, or far more momentum than energy. */
    MRC_IMPOSSIBLE_PARTICLE = 11,
    /** The weight is missing or is no finite number. The entry has the weight 0. */
    MRC_UNREADABLE_WEIGHT = 12,
    MRC_FAILED_CUT = 13,      /**< It fails the cut whose index is mrc_entry::cuts_passed. */
    MRC_REJECTED_EARLIER = 14 /**< Its row has the status `not-selected`, from `mrc masses`. */
} mrc_verdict;

/** The default selection.
 *
 *  @return two electrons or muons within |η| < 3, p_miss from the file's beams, and no cuts */
MRC_API mrc_selection mrc_selection_default(void);

/** Explains a verdict to a person.
 *
 *  @param verdict any value, even one that this release does not know
 *  @return a constant phrase, never NULL; its wording may change between releases */
MRC_API const char *mrc_verdict_message(mrc_verdict verdict);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
