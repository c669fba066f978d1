#include "events/formats/cross_section.h"

#include "events/text/fields.h"

/* Sherpa and others write 1 pb, and KKMC 0.1 ± 1e-6 pb, whatever they have made. */
static bool is_placeholder(double value, double error)
{
    return value == 1 || value == 0 || (value == 0.1 && error == 1e-6);
}

void mrc_stated_total_add(mrc_stated_total *total, const char *text)
{
    const double value = mrc_word_number(mrc_take_word(&text));
    const double error = mrc_word_number(mrc_take_word(&text));
    total->pb += value;
    total->variance += isnan(error) ? 0 : error * error;
    total->has_real_part = total->has_real_part || !is_placeholder(value, error);
}

double mrc_stated_total_fb(mrc_stated_total total)
{
    const double fb = 1000 * total.pb;
    const bool exceeds_its_error = total.pb > 0 && total.pb * total.pb > total.variance;
    return total.has_real_part && exceeds_its_error && isfinite(fb) ? fb : 0;
}

double mrc_cross_section_in(const char *text)
{
    mrc_stated_total total = {0};
    mrc_stated_total_add(&total, text);
    return mrc_stated_total_fb(total);
}
