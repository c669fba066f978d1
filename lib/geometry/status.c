#include <mrc/status.h>

typedef struct wording {
    const char *name;
    const char *message;
} wording;

static wording wording_of(mrc_status status)
{
    switch (status) {
    case MRC_OK:
        return (wording){"ok", "the event has a solution"};
    case MRC_NOT_FINITE:
        return (wording){"not-finite", "a momentum is not a finite number"};
    case MRC_UNPHYSICAL_VISIBLE:
        return (wording){"unphysical-visible",
                         "a visible system has negative energy, or more momentum than energy"};
    case MRC_NO_REST_FRAME:
        return (wording){"no-rest-frame",
                         "the visible and missing momenta do not add up to a massive pair"};
    case MRC_NEGATIVE_INVISIBLE_ENERGY:
        return (wording){"negative-invisible-energy",
                         "a visible system has more than half of the pair's energy"};
    case MRC_SPACELIKE_MISSING:
        return (wording){"spacelike-missing",
                         "more momentum than energy is missing, so the spheres lie apart"};
    case MRC_SPHERES_DO_NOT_MEET:
        return (wording){"spheres-do-not-meet",
                         "the spheres do not meet, so equal masses cannot fit both sides"};
    case MRC_PRIOR_TOO_HEAVY:
        return (wording){"prior-too-heavy",
                         "the assumed invisible mass is more than the event allows"};
    case MRC_OUTSIDE_DISC:
        return (wording){"outside-disc", "the point or the masses are not on the event's disc"};
    case MRC_INVALID_ARGUMENT:
        return (wording){"invalid-argument", "a parameter is outside its range"};
    }
    return (wording){"unknown", "this is not a status of the library"};
}

const char *mrc_status_name(mrc_status status)
{
    return wording_of(status).name;
}

const char *mrc_status_message(mrc_status status)
{
    return wording_of(status).message;
}
