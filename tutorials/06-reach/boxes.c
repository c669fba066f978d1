#include "boxes.h"

#include "common/lesson.h"

mrc_optimiser *new_boxes(void)
{
    // Each cut is "above a threshold", so an upper limit is one on the negative.
    static const double softer[] = {3,  6,  10, 14, 18, 22, 26, 30, 34,
                                    38, 42, 46, 49, 52, 55, 57, 58};
    static const double harder[] = {-80, -74, -69, -65, -62, -59, -55, -50, -45,
                                    -40, -35, -30, -25, -20, -15, -11, -7};
    static const double forwards[] = {-0.7, -0.3};
    static const double m_recoil[] = {60, 100, 140};
    static const double m_rc_min[] = {85, 95};
    static const double m_rc_max[] = {110, 117};
    const mrc_cut_choice choices[all_variables] = {
        {"min(e_a, e_b)", softer, COUNT_OF(softer)},
        {"-max(e_a, e_b)", harder, COUNT_OF(harder)},
        // A W⁻ follows the electron, and its muon follows it.
        {"-max(cos_theta_a, -cos_theta_b)", forwards, COUNT_OF(forwards)},
        {"m_recoil", m_recoil, COUNT_OF(m_recoil)},
        {"m_rc_min", m_rc_min, COUNT_OF(m_rc_min)},
        {"m_rc_max", m_rc_max, COUNT_OF(m_rc_max)},
    };
    mrc_error error;
    mrc_optimiser *boxes = mrc_optimiser_new(choices, all_variables, &error);
    lesson_require(boxes != NULL, &error);
    return boxes;
}
