#include <mrc/fit_pair.h>

bool mrc_fit_pair(const mrc_entry *entries, size_t count, mrc_pair_options options,
                  mrc_pair_fit *result, mrc_error *error)
{
    mrc_two_mass_fit *fit = mrc_two_mass_fit_new(options, error);
    bool is_sound = fit != NULL;
    for (size_t i = 0; is_sound && entries != NULL && i < count; i++) {
        is_sound = mrc_two_mass_fit_add(fit, &entries[i], error);
    }
    is_sound = is_sound && mrc_two_mass_fit_run(fit, result, error);
    mrc_two_mass_fit_free(fit);
    return is_sound;
}
