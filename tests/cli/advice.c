/* Each piece of advice that the readers give is followed, and must lead to the right masses. Those
 * of this one event at 240 GeV are from a numerical scan of its solutions, by a separate program
 * that is not in this repository, rounded to 1 MeV. */
#include "harness/files.h"
#include "harness/test.h"

#define A "74.321867,67.852949,-22.491591,-20.342919"
#define B "77.011302,-70.000664,29.911931,-11.658168"
#define A_P "67.852949,-22.491591,-20.342919"
#define B_P "-70.000664,29.911931,-11.658168"
#define PAIR "a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz"
#define UNDER(names, cells) PAIR "," names "\n" A "," B "," cells "\n"
#define TWO_ROWS(first, second) first "," A "\n" second "," B "\n"
#define DEGREES                                                                                    \
    "p1,theta1,phi1,m1,p2,theta2,phi2,m2\n74.321792,105.88541,-18.33912,0.10566,77.01123,98."      \
    "70705,156.86255,0.10566\n"
#define AT_240 "--sqrt-s 240 "
#define IN_MEV "74321.867,67852.949,-22491.591,-20342.919,77011.302,-70000.664,29911.931,-11658.168"

static void expect_right(outcome run)
{
    ck_assert_msg(run.status == 0 && strstr(run.err, "warning") == NULL, "%s", run.err);
    EXPECT_NEAR(csv_number(run.out, 0, "m_rc_min"), 34.100, 2e-3);
    EXPECT_NEAR(csv_number(run.out, 0, "m_rc_max"), 115.076, 2e-3);
    EXPECT_NEAR(csv_number(run.out, 0, "m_lsp_max"), 41.027, 2e-3);
}

/* With `flags`, the message holds `advice`; `followed` are the flags that it then suggests. */
static const struct {
    const char *table, *flags, *advice, *followed;
} by_flag[] = {
    {UNDER("n", "1"), "", "--sqrt-s GEV", AT_240},
    {UNDER("n", "1"), "", "--beams GEV:GEV", "--beams 120:120"},
    {DEGREES, AT_240, "--columns theta=deg,phi=deg", AT_240 "--columns theta=deg,phi=deg"},
    {"px1,py1,pz1,px2,py2,pz2\n" A_P "," B_P "\n", AT_240, "--columns a_m=0.106,b_m=0.106",
     AT_240 "--columns a_m=0.106,b_m=0.106"},
    {"px1,py1,pz1,px2,py2,pz2,pdg1,pdg2\n" A_P "," B_P ",0,0\n", AT_240,
     "--columns a_m=0.106,b_m=0.106", AT_240 "--columns a_m=0.106,b_m=0.106"},
    {"s,px1,py1,pz1,E2,px2,py2,pz2\n" A "," B "\n", AT_240, "--columns a_e=NAME",
     AT_240 "--columns a_e=s"},
    {"j1_e,j1_px,j1_py,j1_pz,j2_e,j2_px,j2_py,j2_pz\n" A "," B "\n", AT_240,
     "--columns a=NAME,b=NAME from j1, j2", AT_240 "--columns a=j1,b=j2"},
    {"c,d,f,g,h,i,j,k\n" A "," B "\n", AT_240, "--columns a_px=NAME,...",
     AT_240 "--columns a_e=c,a_px=d,a_py=f,a_pz=g,b_e=h,b_px=i,b_py=j,b_pz=k"},
    {UNDER("miss_px,miss_py", "1,1"), AT_240, "--columns miss= ", AT_240 "--columns miss="},
    {UNDER("miss_e,miss_px,miss_py,miss_pz", "9,1,1,1"), AT_240,
     "--columns miss= ", AT_240 "--columns miss="},
    {UNDER("r_e,r_px,r_py,r_pz", "88.666831,2.147715,-7.42034,32.001087"), AT_240,
     "--columns r=", AT_240 "--columns r="},
    {UNDER("w", "2"), AT_240, "or weight, --columns can name them", AT_240 "--columns weight=w"},
    {UNDER("a_pdg,b_pdg", "-999,-999"), AT_240 "--visible muons",
     "--columns a_pdg=,b_pdg=", AT_240 "--visible muons --columns a_pdg=,b_pdg="},
    {UNDER("a_q,b_q", "-1,1") A "," B ",1,1\n", AT_240, "the cut '\"a_q\" * \"b_q\" < 0'",
     AT_240 "--cut '\"a_q\" * \"b_q\" < 0'"},
    {UNDER("iso", "0.1") A "," B ",-999\n", AT_240 "--cut 'iso < 0.5'", "the cut '\"iso\" != -999'",
     AT_240 "--cut 'iso < 0.5' --cut '\"iso\" != -999'"},
    {UNDER("beam_e,beam_pz", "120,120"), "", "--sqrt-s GEV", AT_240},
    {UNDER("Ecm,beam_e,beam_pz", "240,250,5"), "", "--columns beam= ", "--columns beam="},
    {UNDER("beam_e,beam_pz", "240,0"), "--beams 130:110", "leave the flags out", ""},
    {UNDER("Ecm,Ebeam", "240,130"), "", "--beams GEV:GEV", "--beams 120:120"},
    {PAIR "\n" IN_MEV "\n", AT_240, "--columns unit=MeV", AT_240 "--columns unit=MeV"},
    {"k,E,px,py,pz\n" TWO_ROWS("1", "1"), AT_240, "--columns event=NAME",
     AT_240 "--columns event=k"},
    {"entry,k,E,px,py,pz\n" TWO_ROWS("0,1", "1,1"), AT_240, "--columns event=NAME",
     AT_240 "--columns event=k"},
    {"k,c,d,f,g\n" TWO_ROWS("1", "1"), AT_240,
     "--columns event=NAME,e=NAME,px=NAME,py=NAME,pz=NAME",
     AT_240 "--columns event=k,e=c,px=d,py=f,pz=g"},
    {"event,px,py,pz\n1," A_P "\n1," B_P "\n", AT_240, "--columns m=0.106",
     AT_240 "--columns m=0.106"},
    {"entry,subentry,MC_px,MC_py,MC_pz,RP_e,RP_px,RP_py,RP_pz\n" TWO_ROWS("0,0,1,1,1", "0,1,1,1,1"),
     AT_240, "--columns particle=NAME from mc, rp", AT_240 "--columns particle=rp"},
    {"entry,subentry,E,px,py,pz\n" TWO_ROWS("0,0", "0,0"), AT_240,
     "--columns subentry=", AT_240 "--columns subentry="},
    {"event,k,E,px,py,pz\n" TWO_ROWS("1,13", "1,-13") "1,14,5,3,4,0\n", AT_240,
     "--columns pdg=NAME", AT_240 "--columns pdg=k"},
    {"event,E,px,py,pz\n1,37.1609335,33.9264745,-11.2457955,-10.1714595\n1,37.1609335,33.9264745,-"
     "11.2457955,-10.1714595\n1," B "\n",
     AT_240, "--visible hemispheres", AT_240 "--visible hemispheres"},
    {"event,pdg,E,px,py,pz\n" TWO_ROWS("1,0", "1,0"), AT_240,
     "--columns pdg= ", AT_240 "--columns pdg="},
    {"event,pdg,E,px,py,pz\n" TWO_ROWS("1,211", "1,-211"), AT_240 "--parent 15",
     "--visible hemispheres", AT_240 "--visible hemispheres"},
    {"event,pdg,E,px,py,pz\n" TWO_ROWS("1,13", "1,-13") "1,52,5,3,4,0\n", AT_240, "--invisible 52",
     AT_240 "--invisible 52"},
    {UNDER("beamE,beamPz", "260,100"), AT_240, "add --columns beam=", AT_240 "--columns beam="},
    {UNDER("PxHER,PzHER,PxLER,PzLER", "1,180,1,-80"), AT_240,
     "add --columns beam=", AT_240 "--columns beam="},
    {UNDER("missing_E_CMS,missing_px_CMS,missing_py_CMS,missing_pz_CMS,Ecm", "9,1,1,1,240"),
     "--columns miss=missing_CMS", "--columns miss= takes", "--columns miss="},
    {UNDER("E_electron,E_positron", "120,120"), AT_240, "not used: E_electron, E_positron",
     "--columns beam1_e=E_electron,beam2_e=E_positron"},
    {UNDER("Ecm", "240000"), "", "in MeV, give --sqrt-s 240", AT_240},
    {PAIR ",Ecm\n" IN_MEV ",240\n", "--columns unit=MeV", "add --sqrt-s 240",
     AT_240 "--columns unit=MeV"},
    {"event,isFinal,E,px,py,pz\n" TWO_ROWS("1,True", "1,True") "1,False,5,3,4,0\n", AT_240,
     "--columns status=isFinal", AT_240 "--columns status=isFinal"},
    {"event,mcgst,E,px,py,pz\n" TWO_ROWS("1,1", "1,1") "1,2,5,3,4,0\n", AT_240,
     "--columns status=mcgst", AT_240 "--columns status=mcgst"},
    {"event,fitStatus,E,px,py,pz\n" TWO_ROWS("1,0", "1,3"), AT_240,
     "or else --columns status=", AT_240 "--columns status="},
    {"fill,event,E,px,py,pz\n" TWO_ROWS("1,1", "1,1") TWO_ROWS("1,2", "1,2") TWO_ROWS("2,1", "2,1"),
     AT_240, "--columns run=NAME", AT_240 "--columns run=fill"},
    {"event,pdg,E,px,py,pz\n" TWO_ROWS("1,211", "1,-211") "1,16,5,3,4,0\n", AT_240,
     "--columns pair=charged", AT_240 "--columns pair=charged"},
    {"p1,|cos1|,phi1,m1,c,E2,px2,py2,pz2\n74.321792,0.273714,-0.320078,0.10566,-0.273714," B "\n",
     AT_240, "--columns a_cos_theta=NAME", AT_240 "--columns a_cos_theta=c"},
};

TEST_EACH(advice_on_flags_works, MRC_COUNT(by_flag))
{
    write_file("table.csv", by_flag[row].table);
    EXPECT_HAS(shell("mrc masses table.csv %s", by_flag[row].flags).err, by_flag[row].advice);
    expect_right(shell("mrc masses table.csv %s", by_flag[row].followed));
}

static const struct {
    const char *table, *advice, *mended;
} by_editing[] = {
    {DEGREES, "as in 'theta1 (deg)'", "sed '1s/\\(theta.\\|phi.\\)/\\1 (deg)/g'"},
    {A "," B "\n", PAIR, "echo " PAIR "; cat"},
    {UNDER("weight", "\"1,250\""), "no grouping", "sed s/1,250/1250/"},
    {"event,E,px,py,pz\n" TWO_ROWS("1", "1") TWO_ROWS("2", "2") TWO_ROWS("1", "1"),
     "add a column 'file'", "sed '1s/^/file,/;2,5s/^/x,/;6,7s/^/y,/'"},
    {"E,px,py,pz\n" A "\n" B "\n", "add a column 'event'", "sed '1s/^/event,/;2,3s/^/1,/'"},
    {"event,name,E,px,py,pz\n" TWO_ROWS("1,mu-", "1,mu+") "1,chi,5,3,4,0\n", "drop their rows",
     "grep -v chi"},
    {"event,q,E,px,py,pz\n" TWO_ROWS("1,-1", "1,1") "1,0,88.666831,2.147715,-7.42034,32.001087\n",
     "drop them", "grep -v 88.66"},
    {"event,status,E,px,py,pz\n" TWO_ROWS("1,final", "1,final") "1,decayed,5,3,4,0\n",
     "drop the rows", "grep -v decayed"},
    // The script writes what pandas's explode() and to_csv() would.
    {"E,px,py,pz\n\"[74.321867, 77.011302]\",\"[67.852949, -70.000664]\",\"[-22.491591, "
     "29.911931]\",\"[-20.342919, -11.658168]\"\n",
     "frame.explode(columns)",
     "awk -F '[]\\\"[, ]+' 'NR == 1 { print \",\" $0; next } { OFS = \",\"; print 0, $2, $4, $6, "
     "$8; print 0, $3, $5, $7, $9 }'"},
};

TEST_EACH(advice_on_editing_works, MRC_COUNT(by_editing))
{
    write_file("table.csv", by_editing[row].table);
    EXPECT_HAS(shell("mrc masses table.csv " AT_240).err, by_editing[row].advice);
    expect_right(
        shell("cat table.csv | (%s /dev/stdin) | mrc masses - " AT_240, by_editing[row].mended));
}

TEST(advice_on_piping_works)
{
    write_file("table.csv", UNDER("sqrt_s", "240"));
    EXPECT_HAS(shell("gzip <table.csv | gzip >FILE; mrc masses FILE").err,
               "gzip -dc FILE | mrc masses -");
    expect_right(shell("gzip -dc FILE | mrc masses -"));
}

TEST(advice_on_a_crossing_angle_works)
{
    // 2 sqrt(7 × 4) cos(0.0415) is 10.57389.
    write_file("table.csv", PAIR ",Eher,Eler,Ecms\n3,3,0,0,2,0,2,0,7,4,10.57389\n");
    EXPECT_HAS(shell("mrc masses table.csv").err, "--crossing-angle MRAD");
    const outcome run =
        shell("mrc masses table.csv --crossing-angle 83 --cut 'abs(sqrt_s - 10.57389) < 0.0001'");
    ck_assert_uint_eq(count_in(run.err, "table's beams"), 0);
    ck_assert_str_ne(csv_cell(run.out, 0, "status"), "not-selected");
}

TEST(advice_on_an_angle_beside_momenta_along_z_works)
{
    // 2 sqrt(7 × 4) is 10.58301, and a boost along x keeps it.
    write_file("table.csv", PAIR ",beam1_pz,beam2_pz,XAngle\n3,3,0,0,2,0,2,0,7,-4,83\n");
    EXPECT_HAS(shell("mrc masses table.csv").err, "give --crossing-angle 83");
    const outcome run =
        shell("mrc masses table.csv --crossing-angle 83 --cut 'abs(sqrt_s - 10.58301) < 0.0001'");
    ck_assert_uint_eq(count_in(run.err, "XAngle"), 0);
    ck_assert_str_ne(csv_cell(run.out, 0, "status"), "not-selected");
}
