/* Whether the result of a fit to a user's templates can be trusted. */
#ifndef MRC_FIT_MASS_QUALITY_H
#define MRC_FIT_MASS_QUALITY_H

#include "fit/mass/model.h"

/* Warns if the templates do not quite describe the data, and fails if they are nothing like them.
 * The model must be at the fit's result, and is left on another grid. */
bool mrc_mass_check_shape(mrc_mass_model *model, mrc_error *error);

/* Warns or fails if the templates are too close, or too far apart, for the error to be right. The
 * model must be at the fit's result, and stays there. */
bool mrc_mass_check_spacing(mrc_mass_model *model, mrc_error *error);

#endif
