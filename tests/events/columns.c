#include "harness/decays.h"
#include "harness/files.h"
#include "harness/samples.h"
#include "harness/test.h"

#define REST ",r_e,r_px,r_py,r_pz,sqrt_s,weight"
#define PAIR "a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz"

static const char *table_under(const char *header)
{
    return text_of("%s\n" CSV_EVENT CSV_EVENT, header);
}

static reading read_mapped(const char *text, const char *columns)
{
    mrc_selection selection = mrc_selection_default();
    selection.columns = columns;
    return read_text(text, selection);
}

static const char *const common_headers[] = {
    " E1,PX1,PY1,PZ1,E2,PX2,PY2,PZ2,recoil_e,recoil_px,recoil_py,recoil_pz,ECM,event_weight",
    "mu1_E,mu1_px,mu1_py,mu1_pz,mu2_E,mu2_px,mu2_py,mu2_pz" REST,
    "E_mu1,px_mu1,py_mu1,pz_mu1,E_mu2,px_mu2,py_mu2,pz_mu2" REST,
    "mu_E_0,mu_px_0,mu_py_0,mu_pz_0,mu_E_1,mu_px_1,mu_py_1,mu_pz_1" REST,
    "E[0],px[0],py[0],pz[0],E[1],px[1],py[1],pz[1]" REST,
    "E1,p1x,p1y,p1z,E2,p2x,p2y,p2z" REST,
    "Ea,pax,pay,paz,Eb,pbx,pby,pbz,Er,prx,pry,prz,√s (GeV),wgt",
    "e1_e,e1_px,e1_py,e1_pz,e2_e,e2_px,e2_py,e2_pz" REST,
    "E(mu-),px(mu-),py(mu-),pz(mu-),E(mu+),px(mu+),py(mu+),pz(mu+)" REST,
    "lm_e,lm_px,lm_py,lm_pz,lp_e,lp_px,lp_py,lp_pz" REST,
    "lepton1.energy,lepton1.px,lepton1.py,lepton1.pz,lepton2.energy,lepton2.px,lepton2.py,"
    "lepton2.pz" REST,
    "el_E,el_px,el_py,el_pz,mu_E,mu_px,mu_py,mu_pz" REST,
    "leadMuonE,leadMuonPx,leadMuonPy,leadMuonPz,subleadMuonE,subleadMuonPx,subleadMuonPy,"
    "subleadMuonPz" REST,
    "a_energy,a_px,a_py,a_pz,b_energy,b_px,b_py,b_pz" REST,
    "# E1_GeV,px1_GeV,py1_GeV,pz1_GeV,E2_GeV,px2_GeV,py2_GeV,pz2_GeV" REST,
};

TEST_EACH(common_column_names_need_no_flag, MRC_COUNT(common_headers))
{
    expect_sample(write_file("events", table_under(common_headers[row])));
}

static const char *const missing_names[] = {
    "missing_e,missing_px,missing_py,missing_pz", "p_miss_e,p_miss_x,p_miss_y,p_miss_z",
    "p_miss_e,p_miss_px,p_miss_py,p_miss_pz", "Emiss,pxmiss,pymiss,pzmiss",
    "MissingEnergy,MissingPx,MissingPy,MissingPz"};

TEST_EACH(the_missing_momentum_has_many_names, MRC_COUNT(missing_names))
{
    const reading result =
        read_mapped(table_under(text_of(PAIR ",%s,s,t", missing_names[row])), NULL);
    EXPECT_NEAR4(result.first.event.missing, ((mrc_vec4){10, 0, -6, 8}), 0);
    ck_assert_str_eq(result.warnings, "");
}

TEST(other_names_may_be_polar_and_carry_units)
{
    const reading result = read_mapped("lepton1_pt (MeV),lepton1_eta,lepton1_phi,lepton1_m,"
                                       "lepton2_pt,lepton2_eta,lepton2_phi_deg,lepton2_mass,Ecm\n"
                                       "30000,0,0,0,40,0,90,0,240\n",
                                       NULL);
    EXPECT_NEAR4(result.first.event.visible_a, by_hand.visible_a, 1e-12);
    EXPECT_NEAR4(result.first.event.visible_b, by_hand.visible_b, 1e-12);
}

TEST(columns_can_be_mapped_one_by_one_or_by_their_stem)
{
    const char *text = table_under("Energie,\"x, links\",y,z,jetB_E,jetB_px,jetB_py,jetB_pz,"
                                   "gam_e,gam_px,gam_py,gam_pz,Total,G");
    const reading result = read_mapped(text, "a_e=energie, a_px=\"x, links\",a_py=y,a_pz=z,b=jetB,"
                                             "r (MeV)=gam,sqrt_s=Total,weight=G");
    ck_assert_msg(!result.failed, "%s", result.error.message);
    ck_assert_str_eq(result.warnings, "");
    EXPECT_NEAR4(result.first.event.visible_a, by_hand.visible_a, 0);
    EXPECT_NEAR4(result.first.event.visible_b, by_hand.visible_b, 0);
    EXPECT_NEAR4(result.first.recoil, ((mrc_vec4){0.01, 0, -0.006, 0.008}), 1e-15);
    EXPECT_NEAR(result.first.weight, 0.5, 0);
}

TEST(the_map_outranks_the_names)
{
    const reading result = read_mapped(CSV_SAMPLE, "a=b,b=a,r=,weight=,b_m=40,sqrt_s=300");
    EXPECT_NEAR4(result.first.event.visible_a, by_hand.visible_b, 0);
    EXPECT_NEAR4(result.first.event.visible_b, ((mrc_vec4){50, 30, 0, 0}), 0);
    EXPECT_NEAR(result.first.event.missing.e, 210, 0);
    EXPECT_NEAR(result.first.weight, 1, 0);
    ck_assert_str_eq(result.warnings, "");
}

TEST(a_named_weight_is_a_column)
{
    mrc_selection selection = mrc_selection_default();
    selection.weight_name = "r_e";
    selection.columns = "r=";
    EXPECT_NEAR(read_text(CSV_SAMPLE, selection).first.weight, 10, 0);
    selection.weight_name = "absent";
    EXPECT_HAS(read_text(CSV_SAMPLE, selection).error.message, "no column 'absent'");
}

TEST(a_wrong_map_is_explained)
{
    const char *const wrong[][2] = {{"a_e", "OURS=THEIRS"},       {"E1=a_e", "'E1' is not one of"},
                                    {"a_e=\"E", "OURS=THEIRS"},   {"r=,r=", "twice"},
                                    {"a_e=E9", "no column 'E9'"}, {"r=gamma", "'gamma_px'"},
                                    {"a_px=3", "no column '3'"},  {"a=b", "a=NAME,b=NAME"}};
    for (size_t i = 0; i < MRC_COUNT(wrong); i++) {
        const reading result = read_mapped(CSV_SAMPLE, wrong[i][0]);
        ck_assert_msg(result.failed, "%s was taken", wrong[i][0]);
        EXPECT_HAS(result.error.message, wrong[i][1]);
    }
}

TEST(a_header_that_is_not_understood_is_listed)
{
    expect_refusal(text_of("A title\n%s", table_under("c,d,f,g,h,i,j,k,l,n,o,q,s,t")), 0, 2,
                   "names found are c, d, f, g");
    expect_refusal("x;y;z\n1;2;3\n", 0, 1, "names found are x, y, z");
    expect_refusal("px1,py1,pz1,px2,py2,pz2\n1,2,3,4,5,6\n", 0, 1, "a_m=0.106");
    expect_refusal(
        table_under("jet1_e,jet1_px,jet1_py,jet1_pz,jet2_e,jet2_px,jet2_py,jet2_pz" REST), 0, 1,
        "a=NAME,b=NAME\" from jet1, jet2");
    expect_refusal(table_under("E0,px0,py0,pz0,E1,px1,py1,pz1,E2,px2,py2,pz2,sqrt_s,weight"), 0, 1,
                   "from 0, 1, 2");
}

TEST(a_column_that_looks_meaningful_and_is_ignored_is_noted)
{
    const char *const headers[][2] = {
        {PAIR ",photon_e,photon_px,photon_py,photon_pz,sqrt_s,run", "photon_px"},
        {PAIR ",recoil_e,recoil_px,recoil_py,lumi_block,sqrt_s,run", "recoil_e, recoil_px"},
        {PAIR ",MISSPT,Q1,Q2,n,sqrt_s,run", "MISSPT, Q1, Q2"},
        {PAIR ",pu_weight,xsec,k,n,sqrt_s,weight", "pu_weight, xsec"}};
    for (size_t i = 0; i < MRC_COUNT(headers); i++) {
        const reading result = read_mapped(table_under(headers[i][0]), NULL);
        ck_assert_uint_eq(result.count, 2);
        EXPECT_HAS(result.warnings,
                   text_of("events:1: these columns are not used: %s", headers[i][1]));
    }
}
