/** @file
 *  The expected significance of a counting experiment. */
#ifndef MRC_SIGNIFICANCE_H
#define MRC_SIGNIFICANCE_H

#include <mrc/status.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup significance Significance
 *  How clearly a counting experiment would see a signal.
 *
 *  `#include <mrc/significance.h>`, and link with `pkg-config --libs mrc`.
 *  @{ */

/** The median significance Z_A of a signal over an uncertain background, in standard deviations.
 *
 *  This is the Asimov formula that the paper quotes, rearranged as a sum of two terms that are
 *  never negative; as printed it is the difference of two nearly equal ones when s ≪ b, and 0/0
 *  when σ_b = 0.
 *
 *  @param signal           s ≥ 0, the expected signal events
 *  @param background       b > 0, the expected background events
 *  @param background_error σ_b ≥ 0, in events: 0.05 b for 5%
 *  @return Z_A, or ::MRC_INVALID_ARGUMENT */
MRC_API mrc_value mrc_significance_asimov(double signal, double background,
                                          double background_error);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
