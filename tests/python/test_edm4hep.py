"""The collections of EDM4hep, in the layouts of podio's src/rootUtils.h."""

import awkward as ak
import numpy as np
import pytest
import uproot
from conftest import assert_same_events
from forms import cartesian
from numpy.testing import assert_allclose, assert_array_equal
from root_files import EVENTS, edm4hep, particles_of, write

import mrckin
from mrckin import ReadError
from mrckin._podio import id_of


@pytest.fixture(scope="module")
def seen():
    return particles_of(EVENTS)


@pytest.fixture
def read(tmp_path):
    def written_and_read(collections, **choice):
        path = write(tmp_path / "events.root", "events", collections)
        return mrckin.read_root(path, sqrt_s=240, **choice)

    return written_and_read


def subset(mask, collection_id):
    index = ak.local_index(mask)[mask]
    return {"index": index, "collectionID": 0 * index + collection_id}


def test_an_id_is_podios():
    # From the ID table of a file that podio 1.1 wrote, and from k4SimDelphes's references.
    assert id_of("EventHeader") == 3616779153
    assert id_of("MCParticleCollection") == 4183352422
    assert id_of("ReconstructedParticles") == 2071149774


@pytest.mark.parametrize(("ending", "code"), [("_objIdx", id_of("PandoraPFOs")), ("#0", 7)])
def test_a_subset_has_only_its_members(seen, read, ending, code):
    is_hard = seen.pt > 5
    collections = edm4hep(seen, "Other") | edm4hep(seen)
    collections[f"TightPandoraPFOs{ending}"] = subset(is_hard, code)
    found = read(collections, collection="TightPandoraPFOs")
    assert_same_events(found, read(edm4hep(seen[is_hard])))
    assert found.selected[6] and not read(collections).selected[6]


def test_a_subset_may_draw_on_several_collections(seen, read):
    parts = {"Charged": seen[seen.charge != 0], "Neutral": seen[seen.charge == 0]}
    collections = edm4hep(parts["Charged"], "Charged") | edm4hep(parts["Neutral"], "Neutral")
    members = [subset(part.pt > 0, id_of(name)) for name, part in parts.items()]
    collections["All_objIdx"] = {
        leaf: ak.concatenate([each[leaf] for each in members], axis=1) for leaf in members[0]
    }
    assert_same_events(read(collections, collection="All"), read(edm4hep(seen)), atol=1e-9)


def test_a_subset_of_an_unknown_collection_is_not_guessed_in_silence(seen, read):
    collections = edm4hep(seen, "One") | {"Some_objIdx": subset(seen.pt > 0, id_of("Dropped"))}
    with pytest.warns(mrckin.ReadWarning, match="taken to be One"):
        read(collections, collection="Some")
    with pytest.raises(ReadError, match="Some only points into .* the tree has Two, One$"):
        read(edm4hep(seen, "Two") | collections, collection="Some")


@pytest.mark.parametrize("name", ["StableTruth", "GenMuons", "Good"])
def test_a_subset_that_may_be_of_either_kind_is_refused(seen, read, name):
    collections = generated("MCParticles", "_MCParticles_parents") | edm4hep(seen[1:2])
    del collections["EventHeader"]
    collections[f"{name}_objIdx"] = subset(seen[1:2].pt > 0, 9)
    with pytest.raises(ReadError, match="into PandoraPFOs or MCParticles, and without podio's"):
        read(collections, collection=name)
    collections[f"{name}_objIdx"] = subset(seen[1:2].pt > 0, id_of("MCParticles"))
    assert read(collections, collection=name).pdg.tolist() == [[13, -11]]


@pytest.mark.parametrize("name", ["SelectedMuons", "IsolatedLeptons", "ChargedPFOs"])
def test_a_part_of_the_event_is_read_only_if_it_is_named(seen, read, name):
    muons = seen[abs(seen.pdg) == 13]
    with pytest.raises(ReadError, match=f"only a part of each event.* the tree has {name}$"):
        read(edm4hep(muons, name))
    assert_same_events(read(edm4hep(muons, name), collection=name), read(edm4hep(muons)))


@pytest.mark.parametrize("pattern", ["mu{side}_{part}", "{part}{side}"])
def test_the_way_on_from_a_flat_ntuple_works(ww, tmp_path, pattern):
    branches = {"beam_px": ww.weight} | {
        pattern.format(side=side, part=part): column
        for side, p in ((1, ww.a), (2, ww.b))
        for part, column in cartesian(p).items()
    }
    with uproot.recreate(path := tmp_path / "flat.root") as file:
        file.mktree("events", dict.fromkeys(branches, float)).extend(branches)
    with pytest.raises(ReadError, match="flat ntuple") as raised:
        mrckin.read_root(path, sqrt_s=240)
    call = str(raised.value).partition("as in ")[2].replace("...", "240")
    with uproot.open(path) as file:
        found = eval(call, {"mrckin": mrckin, "tree": file["events"]})
    assert_array_equal(found.m_rc_min, mrckin.masses(ww.a, ww.b, sqrt_s=240).m_rc_min)


@pytest.mark.parametrize(
    ("ending", "muons", "code"), [("_objIdx", "Muon", id_of("Reco")), ("#0", "AllMuon", 3)]
)
def test_renamed_collections_keep_their_leptons(seen, read, ending, muons, code):
    collections = edm4hep(seen, "Jet") | edm4hep(seen, "Reco")
    collections["Reco"]["PDG"] = ak.where(seen.charge == 0, seen.pdg, 0)
    with pytest.warns(mrckin.ReadWarning, match="no code and no list marks a particle of Reco"):
        read(collections)
    for name, kind in (("Electron", 11), (muons, 13)):
        collections[name + ending] = subset(abs(seen.pdg) == kind, code)
    wanted = read(edm4hep(seen))
    assert_same_events(read(collections), wanted)
    assert_same_events(read(collections, collection="Reco"), wanted)


def test_weights_that_ddsim_left_at_zero_are_one(seen, read):
    collections = edm4hep(seen)
    weights = collections["EventHeader"]["weight"]
    collections["EventHeader"]["weight"] = 0 * weights
    assert_array_equal(read(collections).weight, 1)
    collections["EventHeader"]["weight"] = weights - 0.5
    assert_array_equal(read(collections).weight, np.arange(len(EVENTS)))


# Two taus, their charged daughters and two invisibles; then a secondary and an overlaid muon.
CODES = [15, -15, 13, -11, 16, 52, 11, 13]
MOTHERS = [[], [], [0], [1], [0], [1], [2], []]
MOMENTA = np.array(
    [[9, 0, 0], [-9, 0, 0], [30, 0, 0], [0, 40, 0], [-9, 0, 9], [0, -9, 9], [0, 9, 9], [9, 9, 0]]
)


def generated(name, mothers):
    ends = np.cumsum(list(map(len, MOTHERS)))
    leaves = {f"momentum.{axis}": 1.0 * MOMENTA[:, k] for k, axis in enumerate("xyz")} | {
        "PDG": CODES,
        "mass": [1.777, 1.777, 16.0, 0, 0, 0, 0, 0],
        "generatorStatus": [2, 2, 1, 1, 1, 1, 0, 1],
        "simulatorStatus": [0] * 7 + [1 << 23],
        "parents_begin": [0, *ends[:-1]],
        "parents_end": ends,
    }
    collections = {name: leaves, mothers: {"index": sum(MOTHERS, [])}}
    return {
        title: {leaf: ak.Array([list(values)]) for leaf, values in collection.items()}
        for title, collection in collections.items()
    }


@pytest.mark.parametrize("choice", [{}, {"parent": 15}])
@pytest.mark.parametrize(
    ("name", "mothers"), [("MCParticles", "_MCParticles_parents"), ("Truth", "Truth#0")]
)
def test_generated_particles_are_those_of_status_one(read, name, mothers, choice):
    found = read(generated(name, mothers), invisible=52, **choice)
    # 34 is the hypotenuse of 16 and 30.
    assert_allclose([found.a[0], found.b[0]], [[34, 30, 0, 0], [40, 0, 40, 0]])
    assert_array_equal(found.recoil, 0)


def test_the_generators_particles_are_not_taken_for_the_detectors(seen, read):
    collections = generated("MCParticles", "_MCParticles_parents") | edm4hep(seen[:1])
    del collections["EventHeader"]
    assert read(collections).pdg.tolist() == [[13, -13]]
    with pytest.warns(mrckin.ReadWarning, match=r"give invisible=\[52\]"):
        assert read(collections, collection="MCParticles").pdg.tolist() == [[13, -11]]
    with pytest.raises(TypeError, match="are reconstructed"):
        read(collections, parent=15)
