#include <math.h>
#include <mrc/construction.h>

mrc_construction mrc_construction_from_event_unequal(mrc_event event, double m_invisible_a,
                                                     double m_invisible_b)
{
    const double m_lighter = fmin(m_invisible_a, m_invisible_b);

    mrc_construction steps;
    steps.frame = mrc_frame_from_event(event);
    steps.triangles = mrc_triangles_from_frame_unequal(steps.frame, m_invisible_a, m_invisible_b);
    steps.plane = mrc_plane_from_triangles(steps.triangles);
    steps.disc = mrc_disc_from_plane(steps.triangles, steps.plane, m_lighter);
    steps.masses = mrc_masses_from_disc(steps.disc);
    return steps;
}

mrc_construction mrc_construction_from_event(mrc_event event, double m_invisible)
{
    return mrc_construction_from_event_unequal(event, m_invisible, m_invisible);
}
