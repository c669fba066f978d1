/* Three events in columns, as a data frame would hold them. */
#include <mrc/mrc.h>
#include <stdio.h>

int main(void)
{
    //! [columns]
    enum { count = 3 };
    const double a_e[count] = {30, 50, 130}, b_e[count] = {40, 20, 40}, zero[count] = {0};
    const double miss_e[count] = {170, 170, 70};
    const double miss_px[count] = {-30, -50, -130}, miss_py[count] = {-40, -20, -40};
    const mrc_event_columns events = {
        .visible_a = {a_e, a_e, zero, zero},
        .visible_b = {b_e, zero, b_e, zero},
        .missing = {miss_e, miss_px, miss_py, zero},
    };
    uint8_t status[count];
    double m_rc_min[count];
    mrc_masses_from_columns(count, events, 0,
                            (mrc_mass_columns){.status = status, .m_rc_min = m_rc_min});
    //! [columns]
    for (size_t i = 0; i < count; i++) {
        printf("%s %.3f\n", mrc_status_name((mrc_status)status[i]), m_rc_min[i]);
    }
}
