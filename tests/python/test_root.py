"""read_root, on files that uproot writes with the branch names of Delphes and EDM4hep."""

import re
import sys

import awkward as ak
import numpy as np
import pytest
from conftest import assert_same_events
from numpy.testing import assert_allclose, assert_array_equal
from root_files import EVENTS, WEIGHTS, delphes, edm4hep, particles_of, write

import mrckin
from mrckin import ReadError, Verdict


@pytest.fixture(scope="module")
def seen():
    return particles_of(EVENTS)


@pytest.fixture(scope="module")
def lhe(seen, tmp_path_factory):
    lines = ['<LesHouchesEvents version="3.0">', "<init>", "11 -11 120 120 0 0 0 0 3 1"]
    lines += ["1 0 1 1", "</init>"]
    for event, weight in zip(seen.tolist(), WEIGHTS, strict=True):
        lines += ["<event>", f"{len(event) + 1} 1 {weight} 240 0 0", "12 1 0 0 0 0 0 0 0 0 0 0 9"]
        lines += ["{pdg} 1 0 0 0 0 {px} {py} {pz} {e} {mass} 0 9".format(**p) for p in event]
        lines.append("</event>")
    path = tmp_path_factory.mktemp("root") / "events.lhe"
    path.write_text("\n".join([*lines, "</LesHouchesEvents>\n"]))
    return path


@pytest.mark.parametrize(
    ("tree", "layout"),
    [
        ("Delphes", delphes),
        ("events", edm4hep),
        ("events", lambda seen: edm4hep(seen, "ReconstructedParticles", "PDG", "_objIdx")),
        ("events", lambda seen: edm4hep(seen, "ReconstructedParticles", "type", "#0")),
    ],
)
@pytest.mark.parametrize(
    "choice",
    [
        {"sqrt_s": 240},
        {"beams": (130, 110), "crossing_angle": 30, "visible": "muons", "cuts": "pt_jet < 10"},
        {"sqrt_s": 240, "visible": "hemispheres", "eta_max": 4},
    ],
)
def test_the_events_are_those_of_read(seen, lhe, tmp_path, monkeypatch, tree, layout, choice):
    monkeypatch.setattr(mrckin._root, "_EVENTS_PER_PART", 7)
    found = mrckin.read_root(write(tmp_path / "a:b.root", tree, layout(seen)), **choice)
    assert_same_events(found, mrckin.read(lhe, **choice), atol=1e-4)
    assert found.selected.sum() >= 2


def test_a_lepton_that_is_not_isolated_is_part_of_the_recoil(seen, lhe, tmp_path):
    collections = delphes(seen)
    collections["Electron"] = {name: leaf[:, :0] for name, leaf in collections["Electron"].items()}
    del collections["Event"], collections["EFlowTrack"]["Mass"]
    found = mrckin.read_root(write(tmp_path / "events.root", "Delphes", collections), sqrt_s=240)
    assert found.verdict[6] == Verdict.SELECTED
    assert_allclose(found.recoil[6], mrckin.read(lhe, visible="muons").recoil[6], atol=0.01)
    assert_array_equal(found.weight, 1)


def test_another_tree_and_collection_can_be_named(seen, tmp_path):
    path = write(tmp_path / "events.root", "reco", edm4hep(seen, "Loose") | edm4hep(seen, "Tight"))
    with pytest.raises(ReadError, match="no tree Delphes or events; the file has reco"):
        mrckin.read_root(path, sqrt_s=240)
    with pytest.raises(ReadError, match="with collection; the tree has Loose, Tight"):
        mrckin.read_root(path, sqrt_s=240, tree="reco")
    assert mrckin.read_root(path, sqrt_s=240, tree="reco", collection="Tight").selected.sum() == 4


def test_what_is_missing_is_named(seen, lhe, tmp_path, monkeypatch):
    collections = delphes(seen)
    del collections["EFlowPhoton"]["ET"]
    path = write(tmp_path / "events.root", "Delphes", collections)
    with pytest.raises(ReadError, match="no branch EFlowPhoton.ET; the card"):
        mrckin.read_root(path, sqrt_s=240)
    with pytest.raises(TypeError, match="give sqrt_s or beams"):
        mrckin.read_root(path)
    with pytest.raises(FileNotFoundError):
        mrckin.read_root(tmp_path / "absent.root", sqrt_s=240)
    with pytest.raises(ReadError, match="no ROOT file"):
        mrckin.read_root(lhe, sqrt_s=240)
    monkeypatch.setitem(sys.modules, "uproot", None)
    with pytest.raises(ImportError, match="pip install uproot"):
        mrckin.read_root(path, sqrt_s=240)


def test_a_faulty_file_or_cut_is_refused(seen, tmp_path):
    collections = edm4hep(seen, "ReconstructedParticles", listing="#0")
    path = write(tmp_path / "events.root", "events", collections)
    with pytest.raises(ReadError, match="no variable 'ea'"):
        mrckin.read_root(path, sqrt_s=240, cuts="ea > 1")
    path.write_bytes(path.read_bytes()[:3000])
    with pytest.raises(ReadError, match="damaged"):
        mrckin.read_root(path, sqrt_s=240)
    collections["Muon#0"]["index"] = collections["Muon#0"]["index"] + 1
    with pytest.raises(ReadError, match="Muon#0.index points outside"):
        mrckin.read_root(write(path, "events", collections), sqrt_s=240)


def warnings_of(path, **choice):
    with pytest.warns(UserWarning) as caught:
        events = mrckin.read_root(path, **{"sqrt_s": 240} | choice)
    return events, "\n".join(str(warning.message) for warning in caught)


@pytest.mark.parametrize(("sqrt_s", "told"), [(24, "in MeV"), (60, "a typical event shows")])
def test_too_little_energy_is_told(seen, tmp_path, sqrt_s, told):
    path = write(tmp_path / "events.root", "events", edm4hep(seen))
    text = warnings_of(path, sqrt_s=sqrt_s)[1]
    assert told in text and "no event has a solution" in text
    assert text.count(f"the beams have {sqrt_s} GeV") == 1


def test_a_mistake_in_a_cut_is_told(seen, tmp_path):
    path = write(tmp_path / "events.root", "events", edm4hep(seen))
    assert "delta_phi" in warnings_of(path, cuts="delta_phi < 170")[1]


FORWARD = [[(13, 30, 0.5, 0.1), (-13, 8, -2.7, 2), (22, 1, 3.5, 1), (22, 0.2, -4.5, 0)]]


def with_forward_branches(in_flow):
    """The branches of the cards MuonColliderDet and CLICdet_Stage3_fcal."""
    p = particles_of(FORWARD)
    collections = delphes(p if in_flow else p[:, :1])
    del collections["Event"]
    collections["Muon"] = delphes(p[:, :1])["Muon"]
    collections["ForwardMuon"] = delphes(p[:, 1:])["Muon"]
    for name, photon in (("Lumi", p[:, 2:3]), ("BCal", p[:, 3:])):
        collections[f"{name}Tower"] = delphes(photon)["EFlowPhoton"]
        collections[f"{name}Photon"] = {"PT": photon.pt, "Eta": photon.eta, "Phi": photon.phi}
    return collections


@pytest.mark.parametrize(
    ("in_flow", "dropped"), [(False, "Photon"), (False, "Tower"), (False, "-"), (True, "-")]
)
def test_each_forward_particle_counts_once(tmp_path, in_flow, dropped):
    collections = with_forward_branches(in_flow)
    kept = {n: c for n, c in collections.items() if n not in (f"Lumi{dropped}", f"BCal{dropped}")}
    found = mrckin.read_root(write(tmp_path / "f.root", "Delphes", kept), sqrt_s=240, eta_max=6)
    energies = particles_of(FORWARD).e[0].to_numpy()
    wanted = [*energies[:2], energies[2:].sum()]
    assert_allclose([found.a[0, 0], found.b[0, 0], found.recoil[0, 0]], wanted, rtol=1e-6)


def test_a_forward_muon_beyond_the_usual_acceptance_is_told(tmp_path):
    collections = with_forward_branches(False)
    collections["ForwardMuon"]["Eta"] = collections["ForwardMuon"]["Eta"] - 0.5
    path = write(tmp_path / "f.root", "Delphes", collections)
    text = warnings_of(path)[1]
    assert "1 of the card's forward leptons" in text and "eta_max=np.inf selects 1 of" in text
    assert mrckin.read_root(path, sqrt_s=500, eta_max=np.inf).selected.all()
    assert "forward leptons" not in warnings_of(path, eta_max=3)[1]


def test_the_advice_on_an_empty_selection_works(seen, tmp_path):
    collections = delphes(seen)
    for name in ("Electron", "Muon"):
        collections[name] = {leaf: column[:, :0] for leaf, column in collections[name].items()}
    path = write(tmp_path / "events.root", "Delphes", collections)
    text = warnings_of(path)[1]
    assert "no event was selected; most have fewer than two" in text and "isolation" in text
    ((visible, count),) = re.findall(r'visible="(\w+)" selects (\d+)', text)
    assert mrckin.read_root(path, sqrt_s=240, visible=visible).selected.sum() == int(count) > 0


def test_weights_can_be_chosen(seen, tmp_path):
    collections = delphes(seen)
    others = ak.from_regular(np.outer(WEIGHTS, [2, 3]))
    collections["WeightLHEF"] = {"Weight": others, "ID": ak.local_index(others) + 1001}
    collections["Event"]["Weight"] = 0 * collections["Event"]["Weight"]
    path = write(tmp_path / "events.root", "Delphes", collections)
    events, text = warnings_of(path)
    assert_array_equal(events.weight, 1)
    advised = re.search('weight="(.*?)"', text)[1]
    for weight, factor in (
        (advised, 2),
        ("WeightLHEF.Weight[1]", 3),
        ("1002", 3),
        (1, 1 / WEIGHTS),
    ):
        assert_allclose(mrckin.read_root(path, sqrt_s=240, weight=weight).weight, factor * WEIGHTS)
    for weight in ("1003", "WeightLHEF.Weight[2]", "Weight"):
        with pytest.raises(ReadError, match="no event has the weight"):
            mrckin.read_root(path, sqrt_s=240, weight=weight)


def test_a_wrong_angle_is_told_across_the_parts(tmp_path, monkeypatch):
    monkeypatch.setattr(mrckin._root, "_EVENTS_PER_PART", 5000)
    made = mrckin.simulate("pair", 15_000, m_parent=100, m_invisible=40)
    made = made[made.selected]
    p = ak.from_regular(np.stack([made.a, made.b], axis=1))
    leaves = dict(
        zip(
            ("energy", "momentum.x", "momentum.y", "momentum.z"),
            (p[..., k] for k in range(4)),
            strict=True,
        )
    )
    leaves["PDG"] = 13 - 26 * ak.local_index(p, axis=1)
    leaves["charge"] = -1.0 * np.sign(leaves["PDG"])
    path = write(tmp_path / "events.root", "events", {"PandoraPFOs": leaves})
    text = warnings_of(path, crossing_angle=83)[1]
    assert text.count("give crossing_angle=0") == 1
    assert mrckin.read_root(path, sqrt_s=240, crossing_angle=0).selected.all()
