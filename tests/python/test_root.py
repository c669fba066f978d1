"""read_root, on files that uproot writes with the branch names of Delphes and EDM4hep."""

import sys

import awkward as ak
import numpy as np
import pytest
import uproot
from conftest import assert_same_events
from numpy.testing import assert_allclose, assert_array_equal

import mrckin
from mrckin import ReadError, Verdict

MASSES = {11: 0.00051099895, 13: 0.1056583755, 22: 0, 130: 0, 211: 0.13957039}
# The PDG code, pT, eta and phi of each particle.
EVENTS = [
    [(13, 30, 0.5, 0.1), (-13, 25, -1, 2)],
    [(22, 3, 0.52, 0.12), (-11, 25, -1, 3.1), (13, 30, 0.5, 0.1), (22, 2, -1, -3.13)],
    [(211, 6, 1, 1), (-13, 25, -1, 2), (130, 7, 1.1, 1.1), (13, 30, 0.5, 0.1), (22, 9, 3.5, 0)],
    [(11, 30, 0.5, 0.1), (-11, 20, 0, -2), (-211, 4, 0.01, -2)],
    [(13, 30, 0.5, 0.1), (-211, 25, -1, 2)],
    [(13, 30, 0.5, 0.1), (11, 25, -1, 2)],
    [(13, 30, 0.5, 0.1), (-13, 25, -1, 2), (11, 5, 0, -1)],
    [],
]
WEIGHTS = np.arange(len(EVENTS)) + 0.5


@pytest.fixture(scope="module")
def seen():
    names = ("pdg", "pt", "eta", "phi")
    p = ak.Array([[dict(zip(names, each, strict=True)) for each in event] for event in EVENTS])
    p["mass"] = sum((abs(p.pdg) == code) * mass for code, mass in MASSES.items())
    p["charge"] = np.sign(p.pdg) * (1 * (abs(p.pdg) == 211) - 1 * (abs(p.pdg) < 20))
    p["px"], p["py"], p["pz"] = p.pt * np.cos(p.phi), p.pt * np.sin(p.phi), p.pt * np.sinh(p.eta)
    p["e"] = np.hypot(p.mass, p.pt * np.cosh(p.eta))
    return p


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


def write(path, tree, collections):
    def as_stored(leaf):
        is_float = "float" in str(ak.type(leaf))
        return ak.values_astype(leaf, np.float32 if is_float else np.int32)

    data = {
        name: ak.zip({label: as_stored(leaf) for label, leaf in leaves.items()})
        for name, leaves in collections.items()
    }
    with uproot.recreate(path) as file:
        types = {name: array.type.content for name, array in data.items()}
        file.mktree(tree, types, field_name=lambda outer, inner: f"{outer}.{inner}").extend(data)
    return path


def delphes(seen):
    def kept(mask, **leaves):
        fields = {"Eta": "eta", "Phi": "phi"} | leaves
        return {leaf: seen[mask][field] for leaf, field in fields.items()}

    return {
        "Event": {"Weight": ak.singletons(ak.Array(WEIGHTS))},
        "Electron": kept(abs(seen.pdg) == 11, PT="pt", Charge="charge"),
        "Muon": kept(abs(seen.pdg) == 13, PT="pt", Charge="charge"),
        "EFlowTrack": kept(seen.charge != 0, PT="pt", Charge="charge", PID="pdg", Mass="mass"),
        "EFlowPhoton": kept(seen.pdg == 22, ET="pt"),
        "EFlowNeutralHadron": kept(seen.pdg == 130, ET="pt"),
    }


def edm4hep(seen, name="PandoraPFOs", code="PDG", listing=None):
    leaves = {"energy": seen.e, "charge": 1.0 * seen.charge, code: seen.pdg}
    leaves |= {f"momentum.{axis}": seen[f"p{axis}"] for axis in "xyz"}
    collections = {name: leaves, "EventHeader": {"weight": ak.singletons(ak.Array(WEIGHTS))}}
    if listing:
        collections["EFlowTrack"] = {"chi2": seen.pt}
        leaves[code] = ak.where(seen.charge == 0, seen.pdg, 0)
        for lepton, kind in (("Electron", 11), ("Muon", 13)):
            collections[lepton + listing] = {"index": ak.local_index(seen)[abs(seen.pdg) == kind]}
    return collections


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


def test_too_little_energy_and_no_weights_are_told(seen, tmp_path):
    collections = edm4hep(seen)
    with pytest.warns(mrckin.ReadWarning, match="the beams have 24 GeV"):
        mrckin.read_root(write(tmp_path / "events.root", "events", collections), sqrt_s=24)
    collections["EventHeader"]["weight"] = 0 * collections["EventHeader"]["weight"]
    with pytest.warns(mrckin.ReadWarning, match="weight 0 in EventHeader.weight"):
        mrckin.read_root(write(tmp_path / "events.root", "events", collections), sqrt_s=240)
