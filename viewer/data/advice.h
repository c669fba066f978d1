/* The library's advice, in the words of the viewer's controls. */
#ifndef MRC_VIEWER_ADVICE_H
#define MRC_VIEWER_ADVICE_H

#include <mrc/error.h>

/* The message, with each setting that it advises on as the control that sets it. */
mrc_error view_worded(const mrc_error *error);

/* Without a window there are no controls, so from this call on the advice is in flags. */
void view_advise_in_flags(void);

#endif
