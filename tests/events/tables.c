/* Tables as analysts save them. The expected momenta are worked out by hand from 3-4-5 triangles.
 */
#include "harness/files.h"
#include "harness/samples.h"
#include "harness/test.h"

#include <mrc/masses.h>

static const double muon_mass = 0.1056583755; // The Particle Data Group's.

static reading read_with(const char *text, const char *columns, mrc_visible visible)
{
    mrc_selection selection = mrc_selection_default();
    selection.columns = columns;
    selection.visible = visible;
    const reading result = read_text(text, selection);
    ck_assert_msg(!result.failed, "%s", result.error.message);
    return result;
}

static reading read_plain(const char *text)
{
    return read_with(text, NULL, MRC_VISIBLE_LEPTONS);
}

/* Each is a muon with the momentum (0, 30, 40), to be given twice; # is its number. */
static const char *const forms[][3] = {
    {"mu#_p,mu#_theta,mu#_phi", "50,0.6435011087932844,1.5707963267948966"},
    {"p#,cos_theta#,phi#,m#", "50,0.8,1.5707963267948966,0.1056583755"},
    {"P_trk# (MeV),θ_trk# (°),φ_trk# (deg),pdg#", "50000,36.86989764584402,90,13"},
    {"l#_mom,l#_theta,l#_phi,l#_pid", "50000,36.86989764584402,90,mu-",
     "unit=MeV,theta=deg,phi=deg,sqrt_s=240"},
    {"mu#_pt,mu#_cosTheta,mu#_phi", "30,0.8,1.5707963267948966"},
    {"mu#_pt,mu#_pz,mu#_phi", "30,40,1.5707963267948966"},
    {"mu#_p,mu#_eta,mu#_phi", "50,1.0986122886681098,1.5707963267948966"},
    {"mu#_E,mu#_theta (mrad),mu#_phi", "50.00011163679851,643.5011087932844,1.5707963267948966"},
    {"px#,py#,pz#,PID#", "0,30,40,-13"},
};

TEST_EACH(a_momentum_has_many_forms, MRC_COUNT(forms))
{
    const char *const *form = forms[row];
    const reading result = read_with(text_of("%s,%s,Ecm\n%s,%s,240\n", replaced(form[0], "#", "1"),
                                             replaced(form[0], "#", "2"), form[1], form[1]),
                                     form[2], MRC_VISIBLE_LEPTONS);
    const mrc_vec4 expected = {hypot(50, muon_mass), 0, 30, 40};
    EXPECT_NEAR4(result.first.event.visible_a, expected, 1e-9);
    EXPECT_NEAR4(result.first.event.visible_b, expected, 1e-9);
}

TEST(the_momentum_of_one_muon_is_not_the_mass_of_the_other)
{
    const char *const headers[] = {
        "mum_p,mum_theta,mum_phi,mum_m,mup_p,mup_theta,mup_phi,mup_m",
        "mu_p_m,mu_theta_m,mu_phi_m,mu_m_m,mu_p_p,mu_theta_p,mu_phi_p,mu_m_p"};
    for (size_t i = 0; i < MRC_COUNT(headers); i++) {
        const reading result = read_plain(text_of("%s,ecm\n4,0,0,3,12,0,0,5,240\n", headers[i]));
        EXPECT_NEAR4(result.first.event.visible_a, ((mrc_vec4){5, 0, 0, 4}), 1e-12);
        EXPECT_NEAR4(result.first.event.visible_b, ((mrc_vec4){13, 0, 0, 12}), 1e-12);
    }
}

#define PAIR "E1,px1,py1,pz1,E2,px2,py2,pz2"
#define MOMENTA "3,3,0,0,4,0,4,0"

static const struct {
    const char *names, *cells;
    mrc_verdict verdict;
    const char *warning;
} coded[] = {
    {"PID1,PID2", "13,-13", MRC_SELECTED, ""},
    {"pdgId_1,pdgId_2", "11.0,-11.0", MRC_TOO_FEW_LEPTONS, ""},
    {"type1,type2", "mu-,e+", MRC_TOO_FEW_LEPTONS, ""},
    {"pdg1,pdg2,mcPDG1,mcPDG2", "13,-13,211,-211", MRC_SELECTED, ""},
    {"mcPDG1,mcPDG2", "211,-13", MRC_SELECTED, "not used: mcPDG1"},
    {"pdg1,pdg2", "-999,nan", MRC_TOO_FEW_LEPTONS, "pdg1 is '-999'"},
    {"pid1,pid2", "0.98,0.91", MRC_SELECTED, "flavours are not checked"},
    {"pdg1,pdg2,Q1,Q2", "13,13,1,1", MRC_SELECTED, "the same charge"},
};

TEST_EACH(codes_have_many_names, MRC_COUNT(coded))
{
    const reading result =
        read_with(text_of(PAIR ",Ecm,%s\n" MOMENTA ",10,%s\n", coded[row].names, coded[row].cells),
                  NULL, MRC_VISIBLE_MUONS);
    ck_assert_int_eq(result.first.verdict, coded[row].verdict);
    EXPECT_HAS(result.warnings, coded[row].warning);
    EXPECT((*result.warnings == '\0') == (*coded[row].warning == '\0'));
}

TEST(a_charge_gives_a_code_its_sign)
{
    const reading result = read_plain(PAIR ",Ecm,pdg1,pdg2,Q1,Q2\n" MOMENTA ",10,13,211,1,-1\n");
    ck_assert_int_eq(result.first.pdg[0], -13);
    ck_assert_int_eq(result.first.pdg[1], -211);
}

static const struct {
    const char *names, *cells, *columns;
    mrc_vec4 sum;
} beams[] = {
    {"Ecms,beamE,beamPx,beamPy,beamPz", "12,13,3,0,4", NULL, {13, 3, 0, 4}},
    {"Ecms,beamPx,beamPy,beamPz", "12,3,0,4", NULL, {13, 3, 0, 4}},
    {"E_beam,pz_beam", "13,5", NULL, {13, 0, 0, 5}},
    {"Eher,Eler", "7,4", NULL, {11, 0, 0, 3}},
    // 11 sin(0.0415) and 3 cos(0.0415).
    {"Eher,Eler,XAngle", "7,4,0.083", NULL, {11, 0.456369, 0, 2.997417}},
    {"beam1_E,beam2_E,crossing_angle", "7,4,83", NULL, {11, 0.456369, 0, 2.997417}},
    {"PxHER,PyHER,PzHER,PxLER,PyLER,PzLER", "0,3,4,0,0,-6", NULL, {11, 0, 3, -2}},
    {"Ebeam", "6", NULL, {12, 0, 0, 0}},
    {"s,t,u,v", "13,3,0,4", "beam_e=s,beam_px=t,beam_py=u,beam_pz=v", {13, 3, 0, 4}},
    {"s,t", "7000,4000", "beam1_e (MeV)=s,beam2_e (MeV)=t", {11, 0, 0, 3}},
};

TEST_EACH(beams_have_many_names, MRC_COUNT(beams))
{
    const reading result =
        read_with(text_of(PAIR ",%s\n" MOMENTA ",%s\n", beams[row].names, beams[row].cells),
                  beams[row].columns, MRC_VISIBLE_LEPTONS);
    EXPECT_NEAR4(result.first.event.missing, mrc_vec4_sub(beams[row].sum, (mrc_vec4){7, 3, 4, 0}),
                 1e-6);
    ck_assert_str_eq(result.warnings, "");
}

TEST(momenta_in_the_collision_frame_get_beams_at_rest)
{
    const reading result = read_with("mu1_CMS_px,mu1_CMS_py,mu1_CMS_pz,mu2_CMS_px,mu2_CMS_py,mu2_"
                                     "CMS_pz,beamE,beamPz\n3,0,0,0,4,0,13,5\n",
                                     "a=mu1_CMS,b=mu2_CMS,a_m=0,b_m=0", MRC_VISIBLE_LEPTONS);
    EXPECT_NEAR4(result.first.event.missing, ((mrc_vec4){5, -3, -4, 0}), 1e-12);
}

/* In each name # is the track and @ the part. The beams (13, 0, 0, 5) have 12 GeV at rest. */
static const struct {
    const char *name, *columns;
    bool is_at_rest;
} frames[] = {
    {"track#_@_CMS", NULL, true},
    {"track#_@*", NULL, true},
    {"track#_@_cm", NULL, true},
    {"track#_@star", NULL, true},
    {"track#_@_com", NULL, true},
    {"cm_track#_@", NULL, true},
    {"mu#_CM_@", NULL, true},
    {"**track#_@**", NULL, false},
    {"recoMu#_@", "a=recomu1,b=recomu2", false},
    {"mcMu#_@", "a=mcmu1,b=mcmu2", false},
    {"Dstar#_@", "a=dstar1,b=dstar2", false},
    {"d__bo#__cm__sp@__bc", "a=dbo1cmspbc,b=dbo2cmspbc", false},
};

TEST_EACH(names_tell_the_frame, MRC_COUNT(frames))
{
    const char *name = frames[row].name;
    const char *names = text_of("%s,%s,%s,%s", replaced(name, "@", "E"), replaced(name, "@", "px"),
                                replaced(name, "@", "py"), replaced(name, "@", "pz"));
    const reading result = read_with(text_of("%s,%s,beamE,beamPz\n" MOMENTA ",13,5\n",
                                             replaced(names, "#", "1"), replaced(names, "#", "2")),
                                     frames[row].columns, MRC_VISIBLE_LEPTONS);
    const mrc_vec4 expected =
        frames[row].is_at_rest ? (mrc_vec4){5, -3, -4, 0} : (mrc_vec4){6, -3, -4, 5};
    EXPECT_NEAR4(result.first.event.missing, expected, 1e-12);
    ck_assert_str_eq(result.warnings, "");
}

TEST(one_number_throughout_is_a_filler)
{
    const char *const headers[] = {"mu#_px,mu#_py,mu#_pz", "mu#_pt,mu#_eta,mu#_phi"};
    const char *const numbers[] = {"0", "-1", "-10.0"};
    for (size_t i = 0; i < MRC_COUNT(headers) * MRC_COUNT(numbers); i++) {
        const char *header = headers[i % 2], *number = numbers[i / 2];
        const reading result =
            read_plain(text_of("%s,%s,Ecm\n3,1,1,%s,240\n", replaced(header, "#", "1"),
                               replaced(header, "#", "2"), replaced("#,#,#", "#", number)));
        ck_assert_int_eq(mrc_masses_from_event(result.first.event, 0).status, MRC_NOT_FINITE);
        EXPECT_HAS(result.warnings, "filler");
    }
    const reading no_recoil =
        read_plain(PAIR ",Ecm,r_e,r_px,r_py,r_pz\n" MOMENTA ",10,-1,-1,-1,-1\n");
    EXPECT_NEAR4(no_recoil.first.event.missing, ((mrc_vec4){3, -3, -4, 0}), 0);
    ck_assert_str_eq(read_plain(PAIR ",Ecm\n2,-1,-1,-1,4,0,4,0,20\n").warnings, "");
}

static const char *const fillers[] = {"-999", "-9999.0",     "999", "9999",
                                      "-99",  "-999.900024", "nan"};

TEST_EACH(a_filler_is_no_momentum, MRC_COUNT(fillers))
{
    const char *f = fillers[row];
    const char *const rows[] = {"#,#,#,#,4,0,4,0,10", "3,3,0,#,4,0,4,0,10", MOMENTA ",#"};
    for (size_t i = 0; i < MRC_COUNT(rows); i++) {
        const reading result = read_plain(text_of(PAIR ",Ecm\n%s\n", replaced(rows[i], "#", f)));
        ck_assert_int_eq(mrc_masses_from_event(result.first.event, 0).status, MRC_NOT_FINITE);
        EXPECT_HAS(result.warnings, f);
    }
    const reading no_recoil =
        read_plain(replaced(PAIR ",Ecm,r_e,r_px,r_py,r_pz\n" MOMENTA ",10,#,#,#,#\n", "#", f));
    EXPECT_NEAR4(no_recoil.first.event.missing, ((mrc_vec4){3, -3, -4, 0}), 0);
    EXPECT_HAS(no_recoil.warnings, "have no R");
}

TEST(a_number_that_can_be_true_is_no_filler)
{
    const reading result = read_plain(PAIR ",Ecm\n999,-999,0,0,99,0,-99,0,3000\n");
    EXPECT_NEAR4(result.first.event.missing, ((mrc_vec4){1902, 999, 99, 0}), 0);
    ck_assert_str_eq(result.warnings, "");
}

TEST(a_filler_is_no_weight)
{
    expect_odd_event(CSV_HEAD MOMENTA ",0,0,0,0,10,-999\n" CSV_EVENT, MRC_UNREADABLE_WEIGHT,
                     "filler");
}

/* The event of the samples; # is its number. */
#define MU_PLUS "#,0,-13,1,40,0,40,0,250,0.5\n"
#define MU_MINUS "#,1,13,-1,30,30,0,0,250,0.5\n"
#define PHOTON "#,2,22,0,10,0,-6,8,250,0.5\n"
#define PARTICLES "entry,subentry,pdg,charge,E,px,py,pz,sqrt_s,weight\n"

static const char *as_event(const char *rows, const char *number)
{
    return replaced(rows, "#", number);
}

static const char *const particle_headers[] = {
    PARTICLES,
    "event,k,unknown,RP_charge,RP_e,RP_px,RP_py,RP_pz,sqrt_s,weight\n",
    "__event__,__candidate__,PDG,charge,E,px,py,pz,Ecms,__weight__\n",
    ",k,Particle.PID,Particle.Charge,Particle.E,Particle.Px,Particle.Py,Particle.Pz,Ecm,weight\n",
    ("evt,k,PFOs.type,PFOs.charge,PFOs.energy,PFOs.momentum.x,PFOs.momentum.y,PFOs.momentum.z,ecm,"
     "wgt\n"),
    ",,p,p,p,p,p,p,,\n,,pdg,charge,E,px,py,pz,ecm,wgt\nentry,subentry,,,,,,,,\n",
    ",,p,p,p,p,p,p,ecm,weight\n,,pdg,charge,E,px,py,pz,,\nentry,subentry,,,,,,,,\n",
};

TEST_EACH(a_row_may_be_one_particle, MRC_COUNT(particle_headers))
{
    const char *rows = MU_PLUS MU_MINUS PHOTON;
    expect_sample(write_file("events", text_of("%s%s%s", particle_headers[row], as_event(rows, "7"),
                                               as_event(rows, "8"))));
}

TEST(the_rows_of_an_event_may_stand_apart)
{
    expect_sample(write_file(
        "events", text_of(PARTICLES "%s%s%s%s", as_event(PHOTON, "1"), as_event(MU_MINUS, "0"),
                          as_event(MU_PLUS MU_MINUS, "1.0"), as_event(MU_PLUS PHOTON, "0"))));
}

TEST(a_repeated_header_starts_a_file_only_if_the_numbers_start_again)
{
    const char *file = as_event(PARTICLES MU_PLUS MU_MINUS PHOTON, "0");
    expect_sample(write_file("events", text_of("%s%s", file, file)));
    expect_sample(write_file("events", text_of("%s%s", file, replaced(file, "pdg", "PID"))));
    expect_sample(write_file(
        "events", text_of("%s%s", file, as_event(MU_PLUS PARTICLES MU_MINUS PHOTON, "1"))));
}

static const struct {
    const char *rows;
    mrc_verdict verdict;
} selected[] = {
    {MU_PLUS, MRC_TOO_FEW_LEPTONS},
    {MU_PLUS MU_MINUS "#,3,11,-1,5,3,4,0,250,0.5\n", MRC_TOO_MANY_LEPTONS},
    {MU_PLUS "#,3,-11,1,5,3,4,0,250,0.5\n", MRC_SAME_CHARGE},
    {MU_PLUS MU_MINUS "#,3,-999,-999,-999,-999,-999,-999,250,0.5\n", MRC_SELECTED},
    {MU_PLUS MU_MINUS "#,3,22,0,5,-999,4,0,250,0.5\n", MRC_UNREADABLE_PARTICLE},
    {"#,0,,,,,,,250,0.5\n", MRC_EMPTY_EVENT},
};

TEST_EACH(particles_pass_the_selection_and_no_event_is_lost, MRC_COUNT(selected))
{
    const reading result = read_plain(text_of(PARTICLES "%s%s", as_event(selected[row].rows, "0"),
                                              as_event(MU_PLUS MU_MINUS, "1")));
    ck_assert_uint_eq(result.count, 2);
    ck_assert_int_eq(result.first.verdict, selected[row].verdict);
    ck_assert_uint_eq(result.first.line, 2);
    ck_assert_int_eq(result.last.verdict, MRC_SELECTED);
}

TEST(a_second_collection_is_named_or_joins_r)
{
    const char *text =
        "entry,subentry,Muon_E,Muon_px,Muon_py,Muon_pz,Photon_E,Photon_px,Photon_py,Photon_pz,Ecm\n"
        "0,0,3,3,0,0,1,0,0,1,20\n0,1,4,0,4,0,,,,,20\n0,2,,,,,2,0,0,-2,20\n";
    EXPECT_HAS(read_with(text, "particle=muon", MRC_VISIBLE_LEPTONS).warnings,
               "not used: Photon_px");
    const reading result = read_with(text, "particle=muon,r=photon", MRC_VISIBLE_LEPTONS);
    EXPECT_NEAR4(result.first.event.missing, ((mrc_vec4){10, -3, -4, 1}), 0);
    ck_assert_str_eq(result.warnings, "");
}

TEST(soft_leptons_can_be_the_pair_and_a_row_of_missing_energy_is_no_particle)
{
    const char *text =
        "NRUN,event,type,E,px,py,pz,Ecm\n1,1,mu+,0.5,0,0.4,0,4\n1,1,mu-,1.5,1,0,0,4\n"
        "1,1,gamma,1,0,0,1,4\n1,1,MET,1.1,-1,-0.4,0,4\n2,1,mu+,1.5,0,1,0,4\n";
    EXPECT_HAS(read_plain(text).warnings,
               "1 of 2 events from here on are not selected because a lepton is below");
    const reading result = read_with(text, "pair=charged", MRC_VISIBLE_MUONS);
    ck_assert_int_eq(result.first.pdg[0], 13);
    EXPECT_NEAR4(result.first.event.visible_a, ((mrc_vec4){1.5, 1, 0, 0}), 0);
    EXPECT_NEAR4(result.first.event.missing, ((mrc_vec4){1, -1, -0.4, -1}), 1e-12);
    ck_assert_str_eq(result.warnings, "");
    ck_assert_int_eq(read_with(text, "pair=charged", MRC_VISIBLE_ELECTRONS).first.verdict,
                     MRC_TOO_FEW_LEPTONS);
}

TEST(entries_without_a_row_are_counted)
{
    const reading result = read_plain(text_of(PARTICLES "%s%s", as_event(MU_PLUS MU_MINUS, "0"),
                                              as_event(MU_PLUS MU_MINUS, "3")));
    EXPECT_HAS(result.warnings, "2 of the entries from 0 to 3 have no row");
}

TEST(a_generators_table_has_beams_and_statuses)
{
    const char *text =
        "event,id,status,e,px,py,pz\n1,11,4,7,0,0,7\n1,-11,4,4,0,0,-4\n1,13,2,3,3,0,0\n"
        "1,13,1,3,3,0,0\n1,-13,1,4,0,4,0\n";
    const char *const texts[] = {
        text, replaced(replaced(replaced(text, "11,4,", "11,-12,"), "13,2,", "13,-23,"), "13,1,",
                       "13,51,")};
    for (size_t i = 0; i < MRC_COUNT(texts); i++) {
        EXPECT_NEAR4(read_plain(texts[i]).first.event.missing, ((mrc_vec4){4, -3, -4, 3}), 1e-12);
    }
}

#define LHCO_EVENT                                                                                 \
    "0 1 0\n1 1 0 0 30 0 1 0 0 0 0\n2 2 0 3.141592653589793 40 0.11 -1 0 0 0 0\n3 4 0 0 4 3 2 0 "  \
    "1 0 0\n"

TEST(lhco_objects_are_particles)
{
    mrc_selection selection = mrc_selection_default();
    selection.sqrt_s = 240;
    const char *text = LHCO_EVENT "4 6 0 0 6 0 0 0 0 0 0\n" LHCO_EVENT;
    const reading result = read_text(text, selection);
    EXPECT_NEAR4(result.first.event.visible_a, ((mrc_vec4){hypot(40, muon_mass), -40, 0, 0}), 1e-9);
    EXPECT_NEAR4(result.first.recoil, ((mrc_vec4){5, 4, 0, 0}), 1e-12);
    ck_assert_int_eq(result.first.pdg[1], -11);
    EXPECT_HAS(result.error.message, "events:9: the file is cut off");
}
