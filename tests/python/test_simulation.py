import os
import subprocess
import sys
import threading

import numpy as np
import pytest
from conftest import assert_same_events
from numpy.testing import assert_allclose, assert_array_equal

import mrckin
from mrckin._process import Options

# Between them, they use every option.
RECIPES = [
    ("mumu --fsr --isr-angles --min-m-ll 20", {"fsr": True, "isr_angles": True, "min_m_ll": 20}),
    (
        "smuon --m-parent 100 --m-invisible 30 --smuons right --radiated-smuon --sqrt-s 250",
        {"m_parent": 100, "m_invisible": 30, "smuons": "right", "radiated_smuon": True}
        | {"sqrt_s": 250},
    ),
    (
        "pair --m-visible 10 --spin 1/2 --beams 150:110 --crossing-angle 30 --isr "
        "--beam-spread 0.002 --resolution 0.01",
        {"m_visible": 10, "spin": 0.5, "beams": (150, 110), "crossing_angle": 30, "isr": True}
        | {"beam_spread": 0.002, "resolution": 0.01},
    ),
    (
        "ww --final mu-mu,e-mu --ww-only --neutrinos mu --m-w 80 --width-w 2.5 --min-m-ll 30 "
        "--min-delta-r 1 --max-electron-eta 2",
        {"final": ["mu-mu", "e-mu"], "ww_only": True, "neutrinos": "mu", "m_w": 80}
        | {"width_w": 2.5, "min_m_ll": 30, "min_delta_r": 1, "max_electron_eta": 2},
    ),
    ("tautau --tau-decay e,pi --m-tau 1.7", {"tau_decay": "e,pi", "m_tau": 1.7}),
    ("zh --higgs mu-mu-h", {"higgs": "mu-mu-h"}),
]


def test_the_options_are_all_the_flags_of_the_command(help_of):
    own = {"events", "seed", "output", "help", "version"}
    assert help_of("simulate") - own == Options.__annotations__.keys()
    assert {name for _, options in RECIPES for name in options} == Options.__annotations__.keys()


@pytest.mark.filterwarnings("ignore:.*undecayed")
@pytest.mark.parametrize(("flags", "options"), RECIPES)
def test_the_events_are_those_of_the_command(mrc, tmp_path, flags, options):
    mrc("simulate", *flags.split(), "-n", 50, "--seed", 3, "-o", tmp_path / "events.lhe")
    choice = {"visible": "hemispheres", "eta_max": 2.5, "cuts": "e_a > 5"}
    theirs = mrckin.read(tmp_path / "events.lhe", **choice)
    ours = mrckin.simulate(flags.split()[0], 50, seed=3, **choice, **options)
    assert_same_events(ours, theirs, atol=1e-9, but="weight")
    assert ours.selected.sum() > 20
    assert_allclose(ours.weight.sum(), 1000 * theirs.weight[0])


def test_it_writes_what_it_gives(tmp_path):
    events = mrckin.simulate("smuon", 1e2, lhe=tmp_path / "events.lhe.gz")
    assert_same_events(mrckin.read(tmp_path / "events.lhe.gz"), events, but="weight")
    with pytest.raises(OSError, match="absent"):
        mrckin.simulate("pair", 1, lhe=tmp_path / "absent/events.lhe")


def test_the_weights_add_up_to_the_cross_section():
    events = mrckin.simulate("smuon", 20_000, weighted=True, m_parent=90, m_invisible=80)
    assert len(set(events.weight)) > 1000 and np.all(np.diff(events.number) > 0)
    assert events.weight.sum() == pytest.approx(mrckin.smuon_cross_section(90), rel=0.02)
    assert_array_equal(mrckin.smuon_cross_section([120, -1], 240), [0, np.nan])


@pytest.mark.parametrize(
    ("process", "options", "complaint"),
    [
        ("top", {}, "not one of smuon"),
        ("ww", {"m_parent": 100}, "m_parent does not apply to ww"),
        ("ww", {"mw": 80}, "mw does not apply .* m_w"),
        ("ww", {"final": "e-mu,mu-e"}, "'mu-e', which is not one of"),
        ("ww", {"final": []}, "empty"),
        ("pair", {"m_parent": 130}, "below the threshold"),
        ("pair", {"m_parent": "100"}, "not a number"),
        ("pair", {"spin": 1}, "not 0 or 0.5"),
        ("pair", {"isr": "no"}, "not True or False"),
        ("pair", {"sqrt_s": 240, "beams": (120, 120)}, "give one"),
        ("pair", {"events": 0.5}, "not a whole number"),
        ("pair", {"seed": -1}, "not a whole number"),
        ("pair", {"weighted": True, "lhe": "events.lhe"}, "equal weight"),
    ],
)
def test_a_bad_option_is_refused(process, options, complaint):
    with pytest.raises((TypeError, ValueError), match=complaint):
        mrckin.simulate(process, **options)


def run(program):
    environment = os.environ | {"OMP_NUM_THREADS": "2"}
    command = [sys.executable, "-c", program]
    return subprocess.run(command, capture_output=True, text=True, timeout=60, env=environment)


def test_a_forked_child_can_simulate_after_its_parent():
    done = run("""
import multiprocessing, mrckin
def first_energy(seed): return mrckin.simulate("pair", 10, seed=seed).a[0, 0]
here = first_energy(1)
with multiprocessing.get_context("fork").Pool(1) as pool:
    print(pool.apply_async(first_energy, [1]).get(30) == here == first_energy(1))
""")
    assert done.stdout == "True\n", done.stderr


def test_ctrl_c_stops_a_simulation():
    done = run("""
import mrckin, signal
signal.signal(signal.SIGALRM, signal.default_int_handler)
signal.alarm(1)
mrckin.simulate("ww", 1e7, ww_only=True, final="e-mu")
""")
    assert done.stderr.endswith("KeyboardInterrupt\n")


def test_other_threads_run_during_a_simulation():
    worker = threading.Thread(target=mrckin.simulate, args=("smuon", 1000))
    worker.start()
    turns = 0
    while worker.is_alive():
        worker.join(0.001)
        turns += 1
    assert turns > 10


def test_a_fit_that_was_not_built_names_its_package(monkeypatch):
    monkeypatch.delattr(mrckin._core, "fit_w")
    with pytest.raises(ImportError, match="Add libgsl-dev "):
        mrckin.fit_w(None)
