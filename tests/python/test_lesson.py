"""The two programs of lesson 9."""

import subprocess
import sys

import awkward as ak
import numpy as np
import pytest
import uproot
from distributed import Client, LocalCluster
from numpy.testing import assert_allclose, assert_array_equal

import mrckin


def write_edm4hep(path, events):
    """With EDM4hep's branch names and single precision. Every third event has no muon pair."""
    momenta = np.stack([events.recoil, events.b, events.a], axis=1).astype(np.float32)
    codes = np.where(np.arange(len(events))[:, None] % 3 == 0, [22, -11, 13], [22, -13, 13])
    names = ("energy", "momentum.x", "momentum.y", "momentum.z")
    fields = {name: momenta[..., k] for k, name in enumerate(names)} | {"PDG": codes}
    particles = ak.zip({name: ak.from_regular(field) for name, field in fields.items()})
    data = {"ReconstructedParticles": particles[particles.energy > 0]}
    with uproot.recreate(path) as file:
        types = {name: array.type.content for name, array in data.items()}
        file.mktree("events", types, field_name=lambda outer, inner: f"{outer}.{inner}").extend(
            data
        )


def run(program, *arguments):
    command = [sys.executable, program, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def test_a_root_file_gives_the_masses_of_its_events(lesson, ww, tmp_path):
    from from_root import muon_pair_masses

    write_edm4hep(tmp_path / "events.root", ww)
    pairs = ww[np.arange(len(ww)) % 3 != 0]
    a, b, recoil = (p.astype(np.float32) for p in (pairs.a, pairs.b, pairs.recoil))
    found = muon_pair_masses(tmp_path / "events.root", 240)
    assert_array_equal(found, mrckin.masses(a, b, sqrt_s=240, recoil=recoil))
    assert_allclose(found, mrckin.masses(pairs.a, pairs.b, pairs.missing), atol=0.01)
    printed = run(lesson / "from_root.py", tmp_path / "events.root", 240)
    assert printed.startswith(f"{len(pairs)} muon pairs")


def test_the_shipped_delphes_file_agrees_with_our_reader(lesson):
    from from_root import muon_pair_masses

    path = lesson / "samples/delphes-smuons.root"
    events = mrckin.read_root(path, sqrt_s=240)
    events = events[events.selected]
    found = muon_pair_masses(path, 240)
    ours = mrckin.masses(events.a, events.b, events.missing)
    # A photon that joins its muon changes the masses; only our reader lets it.
    with uproot.open(path) as file:
        counts = file["Delphes"].arrays(["Muon_size", "EFlowPhoton_size"])
    is_bare = ak.to_numpy(counts.EFlowPhoton_size[counts.Muon_size == 2] == 0)
    assert is_bare.sum() > 200
    assert_allclose(ak.to_numpy(found.m_rc_min)[is_bare], ours.m_rc_min[is_bare], atol=0.01)


@pytest.mark.parametrize("name", ["missing.root", "from_root.py"])
def test_a_file_that_cannot_be_read_gets_a_message(lesson, name):
    with pytest.raises(subprocess.CalledProcessError) as failure:
        run(lesson / "from_root.py", lesson / name, 240)
    assert failure.value.stderr.startswith(f"{lesson / name}: ")


def test_two_workers_give_the_result_of_one_process(lesson, mrc, tmp_path):
    import many_files

    paths = [str(tmp_path / f"{seed}.lhe") for seed in range(1, 7)]
    for seed, path in enumerate(paths, 1):
        mrc("simulate", "smuon", "-n", 500, "--seed", seed, "-o", path)
    paths.append("builtin:ww")
    alone = many_files.in_one_process(paths)
    assert np.count_nonzero(alone) > 10

    table = run(lesson / "many_files.py", *paths).splitlines()[1:]
    assert_array_equal([float(row.split(",")[2]) for row in table], alone)

    (tmp_path / "cut.lhe").write_text((tmp_path / "1.lhe").read_text()[:-500])
    with (
        LocalCluster(n_workers=2, host="127.0.0.1", dashboard_address=None) as cluster,
        Client(cluster) as client,
    ):
        assert_array_equal(many_files.on_cluster(paths, client), alone)
        for worker in client.scheduler_info()["workers"]:
            part = client.submit(many_files.histogram_of, paths[0], workers=[worker], pure=False)
            assert_array_equal(part.result(), many_files.histogram_of(paths[0]))
        with pytest.raises(mrckin.ReadError, match="cut.lhe"):
            many_files.on_cluster([*paths, str(tmp_path / "cut.lhe")], client)
