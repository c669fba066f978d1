/* Three walks on one disc: walk points, walk prior or walk solutions. */
#include <mrc/mrc.h>
#include <stdio.h>
#include <string.h>

static const mrc_event event = {{30, 30, 0, 0}, {40, 0, 40, 0}, {170, -30, -40, 0}};

static void walk_points(const mrc_construction *steps)
{
    puts("  phi      r    m_RC   m_LSP");
    for (int half_radii = 0; half_radii <= 2; half_radii++) {
        for (int degrees = 0; degrees <= (half_radii > 0 ? 180 : 0); degrees += 90) {
            const mrc_point point = mrc_point_on_disc(
                steps->frame, steps->disc, degrees * M_PI / 180, half_radii * steps->disc.oa / 2);
            printf("%5d %6.2f %7.2f %7.2f\n", degrees, point.r, point.m_rc, point.m_lsp);
        }
    }
}

static void walk_prior(void)
{
    puts("prior m_RC^min  m_RC^max  ring bound");
    for (int prior = 0; prior <= 80; prior += 20) {
        const mrc_masses m = mrc_masses_from_event(event, prior);
        if (m.status == MRC_OK) {
            printf("%5d %8.2f %9.2f %11.2f\n", prior, m.m_rc_min, m.m_rc_max, m.m_ring_max);
        } else {
            printf("%5d %s\n", prior, mrc_status_name(m.status));
        }
    }
}

static void walk_solutions(const mrc_construction *steps)
{
    const mrc_solutions both = mrc_solutions_for_masses(steps->frame, steps->disc, 80.4, 0);
    for (int i = 0; i < 2; i++) {
        const mrc_vec4 neutrino = both.point[i].lab.invisible_a;
        printf("phi = %6.1f: I_a = (%.2f, %.2f, %.2f, %.2f)\n", both.point[i].phi * 180 / M_PI,
               neutrino.e, neutrino.px, neutrino.py, neutrino.pz);
    }
}

int main(int argc, char **argv)
{
    const mrc_construction steps = mrc_construction_from_event(event, 0);
    const char *walk = argc == 2 ? argv[1] : "";
    if (strcmp(walk, "points") == 0) {
        walk_points(&steps);
    } else if (strcmp(walk, "prior") == 0) {
        walk_prior();
    } else if (strcmp(walk, "solutions") == 0) {
        walk_solutions(&steps);
    } else {
        fputs("Usage: walk points|prior|solutions\n", stderr);
        return 2;
    }
    return 0;
}
