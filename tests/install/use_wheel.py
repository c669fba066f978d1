"""Uses every part of an installed mrckin, and checks that it brought its own libraries."""

import multiprocessing
import re
import sys
from pathlib import Path

import awkward as ak
import numpy as np
import uproot

import mrckin


def use_the_geometry(events: mrckin.Events) -> None:
    momenta = events.a, events.b, events.missing
    steps = mrckin.construction(*momenta)
    at_a = mrckin.point(*momenta, phi=np.pi, r=steps.disc.oa)
    assert np.allclose(at_a.m_rc, mrckin.masses(*momenta).m_rc_min)
    assert np.allclose(mrckin.solutions(*momenta, m_parent=100, m_invisible=40).first.m_rc, 100)
    assert np.all(mrckin.region(*momenta, m_invisible=40).m_parent_min <= 100)
    assert np.all(mrckin.m_recoil(*momenta) >= 80)
    assert np.allclose(mrckin.m_vv(events.a, events.b), events.evaluate("m_vv"))


def use_the_files(events: mrckin.Events) -> None:
    events.to_csv("events.csv.gz")
    assert np.array_equal(mrckin.read("events.csv.gz").a, events.a)
    momenta = np.stack([events.a, events.b], axis=1)
    names = ("energy", "momentum.x", "momentum.y", "momentum.z")
    leaves = {name: momenta[..., k] for k, name in enumerate(names)}
    leaves |= {"PDG": events.pdg, "charge": -np.sign(events.pdg)}
    particles = ak.zip({name: ak.from_regular(leaf) for name, leaf in leaves.items()})
    with uproot.recreate("events.root") as file:
        types = {"PandoraPFOs": particles.type.content}
        tree = file.mktree("events", types, field_name=lambda outer, inner: f"{outer}.{inner}")
        tree.extend({"PandoraPFOs": particles})
    assert np.allclose(mrckin.read_root("events.root", sqrt_s=240).missing, events.missing)


def use_the_analyses(events: mrckin.Events) -> None:
    ww = mrckin.simulate("ww", 2e4, weighted=True, final="mu-mu", ww_only=True)
    assert abs(mrckin.fit_w(ww, ww_only=True, method="min", trials=1e5).m_w - 80.39) < 1
    assert abs(mrckin.fit_pair(events).m_parent - 100) < 3
    assert np.allclose(mrckin.pile_up(events, 120, 120).tip, (40, 100), atol=5)
    found = mrckin.search(mrckin.Sample(events, mrckin.smuon_cross_section(100)), ww)
    s, b = found.signal.expected[0], found.background.expected[0]
    assert found.z_asimov[0] == mrckin.significance(s, b, systematic=0.05) > 0
    assert mrckin.optimise(events, ww, {"m_rc_min": [60, 80]}).significance > 0
    assert mrckin.histogram(events, "m_rc_min", 10, (0, 100)).events.sum() == len(events)


def pairs() -> mrckin.Events:
    events = mrckin.simulate("pair", 500, m_parent=100, m_invisible=40)
    return events[events.selected]


def main() -> None:
    events = pairs()
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert np.array_equal(pool.apply_async(pairs).get(60).a, events.a)
    use_the_geometry(events)
    use_the_files(events)
    use_the_analyses(events)
    loaded = set(re.findall(r"/\S*/lib(?:gsl|gomp)[^/\s]*", Path("/proc/self/maps").read_text()))
    assert loaded and all(path.startswith(sys.prefix) for path in loaded), loaded


if __name__ == "__main__":
    main()
