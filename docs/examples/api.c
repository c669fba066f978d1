/* The examples of the API reference. They follow one event through every step. */
#include <mrc/cross_section.h>
#include <mrc/mrc.h>
#include <mrc/reader.h>
#include <mrc/significance.h>
#include <stdio.h>

static int use_geometry(void)
{
    //! [vector]
    const mrc_vec4 muon = {30, 30, 0, 0};
    const mrc_vec4 antimuon = {40, 0, 40, 0};
    printf("m^2 = %g GeV^2\n", mrc_vec4_mass_squared(mrc_vec4_add(muon, antimuon)));
    //! [vector]

    //! [event]
    const mrc_vec4 photon = {5, 0, 3, 4};
    const mrc_event event = mrc_event_from_beams(mrc_beams_symmetric(240), muon, antimuon, photon);
    printf("m_recoil = %g GeV\n", mrc_event_m_recoil(event).value);
    //! [event]

    //! [frame]
    const mrc_frame frame = mrc_frame_from_event(event);
    printf("E_PP = %g GeV, and there the photon has %g GeV\n", frame.pair_energy,
           mrc_frame_from_lab(frame, photon).e);
    //! [frame]

    //! [triangles]
    const mrc_triangles triangles = mrc_triangles_from_frame(frame);
    printf("the radii are %g and %g GeV\n", triangles.sphere_a.radius, triangles.sphere_b.radius);
    //! [triangles]

    //! [plane]
    const mrc_plane plane = mrc_plane_from_triangles(triangles);
    printf("x = %g GeV\n", plane.offset);
    //! [plane]

    //! [disc]
    const double prior = 20;
    const mrc_disc disc = mrc_disc_from_plane(triangles, plane, prior);
    printf("C is %s the disc\n", disc.oc > disc.oa ? "outside" : "inside");
    //! [disc]

    //! [point]
    const mrc_point point = mrc_point_on_disc(frame, disc, 1.2, disc.oa / 2);
    printf("m_RC = %g GeV, and I_a has %g GeV in the lab\n", point.m_rc, point.lab.invisible_a.e);
    //! [point]

    //! [masses]
    const mrc_masses masses = mrc_masses_from_event(event, prior);
    printf("%g <= m_P <= %g GeV\n", masses.m_rc_min, masses.m_rc_max);
    //! [masses]

    //! [status]
    const mrc_masses too_heavy = mrc_masses_from_event(event, 100);
    if (too_heavy.status != MRC_OK) {
        printf("%s: %s\n", mrc_status_name(too_heavy.status), mrc_status_message(too_heavy.status));
    }
    //! [status]

    //! [construction]
    const mrc_construction steps = mrc_construction_from_event(event, 0);
    printf("PC = %g GeV, m_LSP^max = %g GeV\n", steps.disc.pc, steps.masses.m_lsp_max);
    //! [construction]

    //! [solutions]
    const mrc_solutions both = mrc_solutions_for_masses(steps.frame, steps.disc, 80.4, 0);
    for (int i = 0; both.status == MRC_OK && i < 2; i++) {
        printf("the W may have pz = %g GeV\n", both.point[i].lab.parent_a.pz);
    }
    //! [solutions]

    //! [region]
    const mrc_mass_range range = mrc_region_slice(steps.disc, 40);
    printf("for m_I = 40 GeV, %g <= m_P <= %g GeV\n", range.m_parent_min, range.m_parent_max);
    //! [region]

    return point.status == MRC_OK && both.status == MRC_OK && range.status == MRC_OK ? 0 : 1;
}

static int use_counting(void)
{
    //! [cross_section]
    const mrc_value femtobarns = mrc_cross_section_smuon_pair(mrc_electroweak_default(), 240, 115);
    printf("%g events in 5/ab\n", 5000 * femtobarns.value);
    //! [cross_section]

    //! [significance]
    const double background = 900;
    const mrc_value z = mrc_significance_asimov(300, background, 0.05 * background);
    printf("Z_A = %g\n", z.value);
    //! [significance]

    return femtobarns.status == MRC_OK && z.status == MRC_OK ? 0 : 1;
}

static int use_reader(void)
{
    //! [selection]
    mrc_selection selection = mrc_selection_default();
    selection.visible = MRC_VISIBLE_E_MU;
    selection.eta_max = 2.5;
    //! [selection]

    //! [reader]
    mrc_error error;
    mrc_reader *reader = mrc_reader_open("builtin:ww", selection, &error);
    mrc_read read = MRC_READ_ERROR;
    mrc_entry entry;
    double heaviest = 0;
    while (reader != NULL && (read = mrc_reader_next(reader, &entry, &error)) == MRC_READ_EVENT) {
        if (entry.verdict == MRC_SELECTED) {
            heaviest = fmax(heaviest, mrc_masses_from_event(entry.event, 0).m_rc_min);
        }
    }
    mrc_reader_close(reader);
    if (read == MRC_READ_ERROR) {
        fprintf(stderr, "%s\n", error.message);
        return 1;
    }
    printf("the greatest m_RC^min is %g GeV\n", heaviest);
    //! [reader]
    return 0;
}

int main(void)
{
    return use_geometry() + use_counting() + use_reader();
}
