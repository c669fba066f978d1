/** @file
 *  The list of the variables that cuts, plots, fits and tables know. */
#ifndef MRC_VARIABLES_H
#define MRC_VARIABLES_H

#include <mrc/export.h>
#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @addtogroup cuts
 *  @{ */

/** What there is to say of one variable. */
typedef struct mrc_variable_info {
    char name[32];      /**< For mrc_variable_parse(), such as `m_rc_min`. */
    char symbol[48];    /**< As plain UTF-8 text, such as `m_RC^min`. */
    char meaning[128];  /**< One line, without a full stop. */
    const char *unit;   /**< `GeV`, `rad` or empty. */
    const char *system; /**< Whose four-momentum it is a part of, such as `miss`; or else empty. */
    double low;         /**< No value is below this, which may be −∞. */
    double high;        /**< No value is above this, which may be ∞. */
    bool takes_prior;   /**< Whether it may be written as `m_rc_min(40)` is. */
    bool is_column;     /**< Whether every ::mrc_mass_table has it. */
} mrc_variable_info;

/** Describes one of the variables. Those of the PP frame, which end in `_pp`, are not listed again.
 *
 *  @param index     its place in the list, from 0; a later release may move it
 *  @param[out] info filled if there is such a variable
 *  @return false past the last one */
MRC_API bool mrc_variable_describe(size_t index, mrc_variable_info *info);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
