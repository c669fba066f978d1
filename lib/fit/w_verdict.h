/* Whether the templates of a finished W fit describe its events. */
#ifndef MRC_FIT_W_VERDICT_H
#define MRC_FIT_W_VERDICT_H

#include "fit/w_minimum.h"

/* Warns of whatever may have biased the mass, with its likely cause. It fails if the events are so
 * unlike the templates that the mass means nothing. `signs` are those of each channel's events. */
bool mrc_w_judge(const mrc_w_request *request, const mrc_w_result *result,
                 const mrc_signs signs[mrc_w_channel_count], mrc_ear ear, mrc_error *error);

#endif
