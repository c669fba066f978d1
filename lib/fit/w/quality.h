/* Whether the templates of a finished W fit describe its events. */
#ifndef MRC_FIT_W_QUALITY_H
#define MRC_FIT_W_QUALITY_H

#include "fit/w/minimum.h"

/* Warns of whatever may have biased the mass, with its likely cause. It fails if the events are so
 * unlike the templates that the mass means nothing. `controls` are those of each channel's events.
 */
bool mrc_w_check_quality(const mrc_w_request *request, const mrc_w_result *result,
                         const mrc_controls controls[mrc_w_channel_count], mrc_reporter reporter,
                         mrc_error *error);

#endif
