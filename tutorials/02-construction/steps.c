/* The construction, one call for each step. */
#include <mrc/mrc.h>
#include <stdio.h>

int main(void)
{
    // [steps]
    const mrc_vec4 a = {20, -16, 12, 0}, b = {37, -35, -12, 0}, photon = {90, 90, 0, 0};
    const mrc_event event = mrc_event_from_beams(mrc_beams_symmetric(240), a, b, photon);
    const mrc_frame frame = mrc_frame_from_event(event);
    const mrc_triangles triangles = mrc_triangles_from_frame(frame);
    const mrc_plane plane = mrc_plane_from_triangles(triangles);
    const mrc_disc disc = mrc_disc_from_plane(triangles, plane, 0);
    const mrc_masses masses = mrc_masses_from_disc(disc);
    if (masses.status != MRC_OK) {
        puts(mrc_status_message(masses.status));
        return 1;
    }
    // [steps]
    printf("h = %.2f, E_Ia = %.2f, E_Ib = %.2f\n", triangles.half_energy, triangles.energy_a,
           triangles.energy_b);
    printf("p = %.2f, x = %.2f\n", mrc_vec3_length(triangles.missing), plane.offset);
    printf("OA = %.2f, PC = %.2f, OC = %.2f\n", disc.oa, disc.pc, disc.oc);
    printf("m_RC^min = %.2f, m_RC^max = %.2f, m_LSP^max = %.2f\n", masses.m_rc_min, masses.m_rc_max,
           masses.m_lsp_max);
}
