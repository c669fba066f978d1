#include "commands.h"
#include "shell/event_files.h"
#include "shell/selection_flags.h"
#include "shell/values.h"

#include <inttypes.h>
#include <mrc/mrc.h>

/* Seven decimals would show rounding as "-0.0000000". */
static double tidy(double value)
{
    return fabs(value) < 5e-8 ? 0 : value;
}

static void print_value(const char *name, double value, const char *meaning)
{
    if (!isnan(value)) {
        printf("  %-12s %13.7f   %s\n", name, tidy(value), meaning);
    }
}

static void print_vec3(const char *name, mrc_vec3 v, const char *meaning)
{
    if (!isnan(v.x)) {
        printf("  %-3s (%12.7f, %12.7f, %12.7f)   %s\n", name, tidy(v.x), tidy(v.y), tidy(v.z),
               meaning);
    }
}

static void print_vec4(const char *name, mrc_vec4 v)
{
    printf("  %-12s %13.7f %13.7f %13.7f %13.7f\n", name, tidy(v.e), tidy(v.px), tidy(v.py),
           tidy(v.pz));
}

static void print_vec4_heading(void)
{
    printf("  %-12s %13s %13s %13s %13s\n", "", "E", "px", "py", "pz");
}

/* Each step returns whether the next one has anything to work on. */
static bool goes_on(mrc_status status)
{
    if (status != MRC_OK) {
        printf("\nNo solution (%s): %s.\n", mrc_status_name(status), mrc_status_message(status));
    }
    return status == MRC_OK;
}

static void explain_missing(const mrc_entry *entry)
{
    puts("\nStep 1. The missing momentum, in the lab frame\n"
         "  What V_a, V_b and the rest of the visible event, R, leave over is I_a + I_b.");
    print_vec4_heading();
    print_vec4("V_a", entry->event.visible_a);
    print_vec4("V_b", entry->event.visible_b);
    print_vec4("R", entry->recoil);
    print_vec4("p_miss", entry->event.missing);
    print_value("m_vv", mrc_event_m_vv(entry->event).value, "the mass of V_a + V_b");
    print_value("m_recoil", mrc_event_m_recoil(entry->event).value, "the mass of p_miss");
}

static bool explain_frame(const mrc_frame *frame)
{
    puts("\nStep 2. The boost to the PP frame, where V_a + V_b + p_miss is at rest");
    if (frame->status == MRC_OK) {
        print_vec4_heading();
        print_vec4("PP (lab)", frame->pair_lab);
        print_vec4("V_a", frame->visible_a);
        print_vec4("V_b", frame->visible_b);
        print_vec4("p_miss", frame->missing);
        print_value("E_PP", frame->pair_energy, "the mass of the pair");
    }
    return goes_on(frame->status);
}

static bool explain_triangles(const mrc_triangles *triangles)
{
    puts("\nStep 3. The triangles\n"
         "  The visible momenta close a triangle over p_miss with the apex P, the\n"
         "  invisible ones another with the unknown apex I.");
    print_value("p", mrc_vec3_length(triangles->missing), "|p_miss|, the base of both");
    print_vec3("P", triangles->p, "-p_Va");
    puts("\nStep 4. The spheres, one about each end of p_miss, which both hold I");
    print_value("h", triangles->half_energy, "E_PP / 2, the energy of each parent");
    print_value("E_Ia", triangles->energy_a, "h - E_Va");
    print_value("E_Ib", triangles->energy_b, "h - E_Vb");
    print_value("radius a", triangles->sphere_a.radius, "of the sphere about the origin");
    print_value("radius b", triangles->sphere_b.radius, "of the sphere about the tip of p_miss");
    return goes_on(triangles->status);
}

static bool explain_plane(const mrc_plane *plane)
{
    puts("\nStep 5. The blue plane, in which the spheres meet and I lies");
    if (plane->is_ball) {
        puts("  p_miss is zero, so I fills a ball; this is a cut through its centre and P.");
    }
    print_vec3("n", plane->normal, "its normal");
    print_value("x", plane->offset, "p_Ia.n = (p^2 + radius a^2 - radius b^2) / 2p");
    print_value("circle", plane->circle_radius, "sqrt(radius a^2 - x^2), where they meet");
    return goes_on(plane->status);
}

static bool explain_disc(const mrc_disc *disc)
{
    puts("\nStep 6. The disc, the part of the plane inside the spheres");
    print_vec3("O", disc->o, "the centre");
    print_vec3("A", disc->a, "the rim, farthest from P");
    print_vec3("B", disc->b, "the rim, nearest to P");
    print_vec3("C", disc->c, "the foot of P on the plane");
    print_value("PC", disc->pc, "|x + p_Va.n|");
    print_value("OC", disc->oc, "|p_Va x n|");
    print_value("m_I", disc->m_invisible, "the prior");
    print_value("OA = OB", disc->oa, "sqrt(circle^2 - m_I^2)");
    if (disc->status != MRC_OK) {
        print_value("m_LSP^max", disc->m_lsp_max, "the greatest prior that this event allows");
    }
    return goes_on(disc->status);
}

static void print_point(const char *name, const mrc_construction *steps, double phi, double r)
{
    const mrc_point point = mrc_point_on_disc(steps->frame, steps->disc, phi, r);
    printf("  %-12s %13.1f %13.7f %13.7f %13.7f\n", name, phi * 180 / M_PI, r, point.m_rc,
           point.m_lsp);
}

static void explain_points(const mrc_construction *steps)
{
    const mrc_disc *disc = &steps->disc;
    puts("\n  Each point (phi, r) of the disc is a complete event, with\n"
         "  m_RC^2 = h^2 - PC^2 - CI^2 and m_LSP^2 = circle^2 - r^2.");
    printf("  %-12s %13s %13s %13s %13s\n", "I at", "phi (deg)", "r", "m_RC", "m_LSP");
    print_point("A", steps, M_PI, disc->oa);
    print_point("O", steps, 0, 0);
    if (disc->oc <= disc->oa) {
        print_point("C", steps, 0, disc->oc);
    }
    print_point("B", steps, 0, disc->oa);
}

static void explain_masses(const mrc_construction *steps)
{
    const mrc_masses *masses = &steps->masses;
    const bool c_is_inside = steps->disc.oc <= steps->disc.oa;
    puts("\nStep 7. The masses: the extremes over the disc");
    print_value("m_RC^min", masses->m_rc_min, "I at A");
    print_value("m_RC^max", masses->m_rc_max,
                c_is_inside ? "I at C, which is inside the disc"
                            : "I at B, as C is outside the disc");
    print_value("m_LSP^max", masses->m_lsp_max, "I at O");
    print_value("Delta m^max", masses->delta_m_max, "m_RC^max - m_LSP^max");
    print_value("ring bound", masses->m_ring_max, "I at B; holds if m_I is the exact mass");
}

static void explain(const char *path, const mrc_entry *entry, const mrc_selection *selection)
{
    const double *prior = selection->m_invisible;
    printf("Event %" PRIu64 ", at line %" PRIu64 " of %s, has the weight %g. All in GeV.\n",
           entry->number, entry->line, path, entry->weight);
    if (entry->verdict == MRC_FAILED_CUT) {
        printf("\nNot selected: it fails the cut %s.\nHint: without --cut, its steps are shown.\n",
               selection->cuts[entry->cuts_passed]);
        return;
    }
    if (entry->verdict != MRC_SELECTED) {
        const mrc_error advice = mrc_verdict_advice(entry->verdict);
        printf("\nNot selected: it has %s.\nHint: %s.\n", mrc_verdict_message(entry->verdict),
               cli_worded(&advice).message);
        return;
    }
    if (prior[0] != prior[1]) {
        puts("The invisibles' masses differ: the heavier one's sphere shrinks, and m_I and\n"
             "m_LSP refer to the lighter one.");
    }
    const mrc_construction steps =
        mrc_construction_from_event_unequal(entry->event, prior[0], prior[1]);
    explain_missing(entry);
    if (explain_frame(&steps.frame) && explain_triangles(&steps.triangles) &&
        explain_plane(&steps.plane) && explain_disc(&steps.disc)) {
        explain_points(&steps);
        explain_masses(&steps);
    }
}

/* The beams are judged from a group of events. A fault behind our event is not its concern. */
static void read_on_for_warnings(mrc_reader *reader)
{
    enum { events_to_judge_beams = 64 };
    mrc_entry other;
    for (int i = 0; i < events_to_judge_beams; i++) {
        if (mrc_reader_next(reader, &other, NULL) != MRC_READ_EVENT) {
            return;
        }
    }
}

static cli_exit find_and_explain(cli_event_files *files, uint64_t number)
{
    mrc_entry entry;
    mrc_read read;
    do {
        read = cli_event_files_next(files, &entry);
    } while (read == MRC_READ_EVENT && entry.number < number);
    if (read == MRC_READ_EVENT) {
        read_on_for_warnings(files->reader);
    }
    cli_event_files_close(files);
    if (read == MRC_READ_END) {
        return cli_bad_input("%s: there is no event %" PRIu64 "; the last is event %" PRIu64,
                             files->paths[files->path_count - 1], number, files->event_count);
    }
    if (read == MRC_READ_ERROR) {
        return CLI_BAD_INPUT;
    }
    explain(files->paths[files->current], &entry, &files->selection);
    return cli_flush_stdout();
}

cli_exit command_explain(int argc, char **argv)
{
    cli_command command = {
        .name = "mrc explain",
        .usage = "FILE... [--event N] [OPTION...]",
        .description =
            "Prints each step of the construction with the numbers of one event, or the\n"
            "step at which it fails. Files and event numbers are those of 'mrc masses'.",
        .examples = "  mrc explain builtin:ww --event 3\n"
                    "  mrc explain smuons.lhe --event 12 --m-invisible 40",
    };
    uint64_t number = 1;
    const cli_flag event = {"event", "N", "which event, from 1 (default 1)", cli_count, &number, 0};
    cli_selection choice;
    cli_add_flags(&command, &event, 1);
    cli_add_prior_flag(&command, &choice);
    cli_add_selection_flags(&command, &choice);

    cli_event_files files;
    cli_exit outcome = cli_parse_with_selection(&command, &choice, argc, argv);
    if (outcome == CLI_GO_ON) {
        outcome = cli_event_files_open(&files, &command, choice.selection);
    }
    return outcome == CLI_GO_ON ? find_and_explain(&files, number) : outcome;
}
