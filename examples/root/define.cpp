// The masses as columns of an RDataFrame: define IN.root OUT.root SQRT_S
// The tree `events` has a branch of doubles for each of a_e, a_px, a_py, a_pz and b_e to b_pz.
#include <ROOT/RDataFrame.hxx>
#include <cstdio>
#include <mrc/mrc.h>
#include <string>

// [define]
static ROOT::RDF::RNode with_masses(ROOT::RDF::RNode frame, double sqrt_s)
{
    const auto vec4 = [](double e, double px, double py, double pz) {
        return mrc_vec4{e, px, py, pz};
    };
    const auto masses = [sqrt_s](const mrc_vec4 &a, const mrc_vec4 &b) {
        return mrc_masses_from_event(mrc_event_from_beams(mrc_beams_symmetric(sqrt_s), a, b, {}),
                                     0);
    };
    return frame.Define("a", vec4, {"a_e", "a_px", "a_py", "a_pz"})
        .Define("b", vec4, {"b_e", "b_px", "b_py", "b_pz"})
        .Define("masses", masses, {"a", "b"})
        .Define("status", [](const mrc_masses &m) { return int{m.status}; }, {"masses"})
        .Define("m_rc_min", [](const mrc_masses &m) { return m.m_rc_min; }, {"masses"})
        .Define("m_rc_max", [](const mrc_masses &m) { return m.m_rc_max; }, {"masses"});
}
// [define]

int main(int argc, char **argv)
{
    if (argc != 4) {
        std::fputs("Usage: define IN.root OUT.root SQRT_S\n", stderr);
        return 2;
    }
    // mrc keeps no state, so ROOT::EnableImplicitMT() is safe here; it reorders the events.
    ROOT::RDataFrame events("events", argv[1]);
    with_masses(events, std::stod(argv[3]))
        .Snapshot("masses", argv[2], {"status", "m_rc_min", "m_rc_max"});
}
