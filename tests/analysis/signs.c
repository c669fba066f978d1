#include "fit/w/controls.h"
#include "harness/test.h"

typedef struct heard {
    char text[400];
    const char *setting; /* The first that it advises on. */
} heard;

static void keep(const char *message, bool is_warning, void *context)
{
    (void)is_warning;
    heard *last = context;
    snprintf(last->text, sizeof last->text, "%s", message);
    last->setting = mrc_diagnose(mrc_error_of(message)).advice[0].setting;
}

/* Beside a simulation in which 12% have a photon away from the leptons. */
static heard advice_on(double events, double share_with_photon, bool is_poor)
{
    const mrc_controls seen = {events, events, .photons = {0, share_with_photon * events}};
    const mrc_controls simulated = {1e6, 1e6, .photons = {0, 0.12e6}};
    heard last = {"", ""};
    const size_t count =
        mrc_controls_compare(&seen, &simulated, is_poor, (mrc_reporter){keep, &last});
    ck_assert_uint_eq(count, *last.text != '\0');
    return last;
}

TEST(another_rate_of_photons_is_named_if_it_is_clear_and_the_fit_is_poor)
{
    const heard more = advice_on(1e5, 0.16, true), fewer = advice_on(1e5, 0.09, true),
                none = advice_on(1e5, 0, true);
    EXPECT_HAS(more.text, "16.0% of the events have photons in R away from the leptons, but 12.0%");
    ck_assert_str_eq(fewer.setting, "template_fit");
    ck_assert_str_eq(none.setting, "isr_angles");
    const heard good_fit = advice_on(1e5, 0.16, false), by_chance = advice_on(500, 0.16, true);
    EXPECT(*good_fit.text == '\0' && *by_chance.text == '\0');
}
