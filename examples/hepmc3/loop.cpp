// The masses inside a HepMC3 event loop, for two leptons and whatever else is seen: loop FILE
#include <HepMC3/GenEvent.h>
#include <HepMC3/GenParticle.h>
#include <HepMC3/ReaderAscii.h>
#include <cmath>
#include <cstdio>
#include <mrc/mrc.h>
#include <optional>
#include <vector>

// [event]
static mrc_vec4 vec4_of(const HepMC3::ConstGenParticlePtr &particle)
{
    const HepMC3::FourVector &p = particle->momentum();
    return {p.e(), p.px(), p.py(), p.pz()};
}

static std::optional<mrc_event> two_leptons(const HepMC3::GenEvent &event)
{
    mrc_vec4 beams{}, recoil{};
    std::vector<mrc_vec4> negative, positive;
    for (const HepMC3::ConstGenParticlePtr &particle : event.particles()) {
        const int kind = std::abs(particle->pid());
        const bool is_seen = particle->status() == 1 && kind != 12 && kind != 14 && kind != 16 &&
                             std::abs(particle->momentum().eta()) < 3;
        if (particle->status() == 4) {
            beams = mrc_vec4_add(beams, vec4_of(particle));
        } else if (is_seen && (kind == 11 || kind == 13) && particle->momentum().e() > 1) {
            (particle->pid() > 0 ? negative : positive).push_back(vec4_of(particle));
        } else if (is_seen) {
            recoil = mrc_vec4_add(recoil, vec4_of(particle));
        }
    }
    if (negative.size() != 1 || positive.size() != 1) {
        return std::nullopt;
    }
    return mrc_event_from_beams(beams, negative[0], positive[0], recoil);
}
// [event]

int main(int argc, char **argv)
{
    if (argc != 2) {
        std::fputs("Usage: loop FILE.hepmc3\n", stderr);
        return 2;
    }
    HepMC3::ReaderAscii reader(argv[1]);
    long number = 0;
    std::puts("event,status,m_rc_min,m_rc_max,m_lsp_max");
    // [loop]
    for (HepMC3::GenEvent event; reader.read_event(event) && !reader.failed();) {
        event.set_units(HepMC3::Units::GEV, HepMC3::Units::MM);
        if (const std::optional<mrc_event> pair = two_leptons(event)) {
            const mrc_masses m = mrc_masses_from_event(*pair, 0);
            std::printf("%ld,%s,%.6f,%.6f,%.6f\n", ++number, mrc_status_name(m.status), m.m_rc_min,
                        m.m_rc_max, m.m_lsp_max);
        } else {
            std::printf("%ld,not-selected,,,\n", ++number);
        }
    }
    // [loop]
    if (number == 0) {
        std::fprintf(stderr, "%s: no event could be read\n", argv[1]);
    }
    return number == 0 ? 1 : 0;
}
