// The masses as a Rivet 4 analysis, with the default selection of `mrc masses`.
#include <Rivet/Analysis.hh>
#include <Rivet/Projections/FinalState.hh>
#include <Rivet/Projections/LeptonFinder.hh>
#include <mrc/mrc.h>

namespace Rivet
{

static mrc_vec4 vec4_of(const FourMomentum &p)
{
    return {p.E() / GeV, p.px() / GeV, p.py() / GeV, p.pz() / GeV};
}

class MRC_MASSES : public Analysis
{
  public:
    RIVET_DEFAULT_ANALYSIS_CTOR(MRC_MASSES);

    void init() override
    {
        Cut is_seen = Cuts::abseta < 3;
        // The neutrinos, the sneutrinos, the lightest neutralino and the gravitino.
        for (const int kind : {12, 14, 16, 18, 1000012, 1000014, 1000016, 2000012, 2000014, 2000016,
                               1000022, 1000039}) {
            is_seen = is_seen && Cuts::abspid != kind;
        }
        const FinalState seen(is_seen);
        const FinalState bare(is_seen &&
                              (Cuts::abspid == PID::ELECTRON || Cuts::abspid == PID::MUON));
        declare(seen, "seen");
        declare(LeptonFinder(bare, seen, 0.1, Cuts::E > 1 * GeV), "leptons");

        // No mass can exceed half of the collision's energy.
        for (const char *name : {"m_rc_min", "m_rc_max", "m_lsp_max"}) {
            book(histograms[name], name, 120, 0, sqrtS() / GeV / 2);
        }
    }

    // [analyze]
    void analyze(const Event &event) override
    {
        const Particles &leptons = apply<LeptonFinder>(event, "leptons").particles();
        if (leptons.size() != 2 || leptons[0].charge3() == leptons[1].charge3()) {
            vetoEvent;
        }
        const size_t negative = leptons[0].charge3() < 0 ? 0 : 1;
        const FourMomentum a = leptons[negative].mom(), b = leptons[1 - negative].mom();
        const FourMomentum seen =
            sum(apply<FinalState>(event, "seen").particles(), Kin::mom, FourMomentum());
        const FourMomentum collision = beams().first.mom() + beams().second.mom();

        const mrc_event pair =
            mrc_event_from_beams(vec4_of(collision), vec4_of(a), vec4_of(b), vec4_of(seen - a - b));
        const mrc_masses m = mrc_masses_from_event(pair, 0);
        if (m.status != MRC_OK) {
            vetoEvent;
        }
        histograms["m_rc_min"]->fill(m.m_rc_min);
        histograms["m_rc_max"]->fill(m.m_rc_max);
        histograms["m_lsp_max"]->fill(m.m_lsp_max);
    }
    // [analyze]

    // Per generated event, since not every file has a cross section.
    void finalize() override
    {
        scale(histograms, 1 / sumW());
    }

  private:
    std::map<std::string, Histo1DPtr> histograms;
};

RIVET_DECLARE_PLUGIN(MRC_MASSES);

} // namespace Rivet
