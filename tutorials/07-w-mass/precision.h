/* The statistical error of each method, and the limit for any method. */
#ifndef MRC_TUTORIALS_PRECISION_H
#define MRC_TUTORIALS_PRECISION_H

#include "setting.h"

/* The templates of each channel, without radiation and with it. */
void print_errors(mrc_w_templates *const quiet[channel_count],
                  mrc_w_templates *const radiating[channel_count]);

#endif
