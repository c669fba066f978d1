import awkward as ak
import dask_awkward as dak
import numpy as np
import pandas as pd
import pytest
import vector
import xarray as xr
from numpy.linalg import norm
from numpy.testing import assert_allclose, assert_array_equal

import mrckin
from mrckin import Status

NAMES = ("E", "px", "py", "pz")


def mass(p):
    return np.sqrt(np.maximum(p[..., 0] ** 2 - (p[..., 1:] ** 2).sum(axis=-1), 0))


def dot(u, v):
    return (u * v).sum(axis=-1)


def leaves(result):
    for field in result:
        yield from leaves(field) if isinstance(field, tuple) else [field]


@pytest.fixture(scope="module")
def pairs():
    events = mrckin.simulate("pair", 60, m_parent=100, m_invisible=40, beams=(150, 100), eta_max=9)
    return events.a, events.b, events.missing


def test_every_field_of_the_construction_is_what_its_name_says(pairs):
    a, b, missing = pairs
    frame, triangles, plane, disc, masses = mrckin.construction(*pairs, m_invisible=20)
    assert all(np.all(step.status == Status.OK) for step in (frame, triangles, plane, disc))
    assert_allclose(masses, mrckin.masses(*pairs, m_invisible=20), atol=1e-8)

    def close(ours, theirs):
        assert np.shape(ours) == np.shape(theirs)
        assert_allclose(ours, theirs, atol=1e-7)

    close(frame.pair_lab, a + b + missing)
    close(frame.pair_energy, mass(a + b + missing))
    close(mass(frame.missing), mass(missing))
    close(frame.visible_a[:, 1:] + frame.visible_b[:, 1:], -frame.missing[:, 1:])
    close(triangles.missing, frame.missing[:, 1:])
    close(triangles.p, -frame.visible_a[:, 1:])
    h = triangles.half_energy
    close(h, frame.pair_energy / 2)
    close([triangles.energy_a, triangles.radius_a], [h - frame.visible_a[:, 0]] * 2)
    close([triangles.energy_b, triangles.radius_b], [h - frame.visible_b[:, 0]] * 2)
    close(plane.normal * norm(triangles.missing, axis=1)[:, None], triangles.missing)
    close(plane.circle_radius, masses.m_lsp_max)
    assert plane.is_ball.dtype == bool and not plane.is_ball.any()
    close(disc.o, plane.offset[:, None] * plane.normal)
    close(disc.oa**2, masses.m_lsp_max**2 - 20**2)
    close(disc.b, disc.o + disc.oa[:, None] * disc.towards_b)
    close(disc.a, disc.o - disc.oa[:, None] * disc.towards_b)
    close(disc.c, disc.o + disc.oc[:, None] * disc.towards_b)
    close(disc.pc, norm(disc.c - triangles.p, axis=1))
    close(disc.sideways, np.cross(plane.normal, disc.towards_b))
    close(masses.m_rc_min**2, h**2 - dot(disc.a - triangles.p, disc.a - triangles.p))


def test_a_point_is_a_whole_event(pairs):
    a, b, missing = pairs
    disc = mrckin.construction(*pairs).disc
    found = mrckin.point(*pairs, phi=1, r=disc.oa * [[0.5], [1.01]])
    assert_array_equal(found.status, [[Status.OK] * 60, [Status.OUTSIDE_DISC] * 60])
    assert np.isnan(found.lab.parent_a[1]).all()
    lab = [momentum[0] for momentum in found.lab]
    assert_allclose([lab[0] + lab[1], lab[2], lab[3]], [missing, lab[0] + a, lab[1] + b], atol=1e-8)
    assert_allclose(mass(np.array(lab)), [found.m_lsp[0]] * 2 + [found.m_rc[0]] * 2)
    assert_allclose(found.i[0], found.pair_frame.invisible_a[0, :, 1:])
    assert_allclose(dot(found.i[0] - disc.o, disc.sideways), found.r[0] * np.sin(found.phi[0]))


def test_one_of_the_two_solutions_is_the_true_event():
    def on_shell(m, *p):
        return np.array([np.hypot(m, norm(p)), *p])

    a, true_a = on_shell(0, 10, 20, 30), on_shell(15, -40, 5, 12)
    parent = a + true_a
    # A mirror image of the parent, which decays to a heavier invisible.
    m, p, direction = mass(parent), -parent[1:], np.array([0.6, 0, 0.8])
    energy = (m**2 - 25**2) / (2 * (parent[0] - dot(p, direction)))
    b = on_shell(0, *(energy * direction))
    true_b = np.array([parent[0], *p]) - b
    found = mrckin.solutions(a, b, true_a + true_b, m_parent=m, m_invisible=15, m_invisible_b=25)
    assert found.status == Status.OK and not found.is_circle
    assert found.first.phi == -found.second.phi > 0
    misses = sorted(norm(each.lab.invisible_a - true_a) for each in (found.first, found.second))
    assert misses[0] < 1e-6 and misses[1] > 1


def test_the_region_holds_the_true_masses_and_ends_at_the_bounds(pairs):
    at_truth = mrckin.region(*pairs, m_invisible=40)
    bounds = mrckin.masses(*pairs, m_invisible=40)
    assert_allclose(at_truth[1:], [bounds.m_rc_min, bounds.m_ring_max])
    assert np.all((at_truth.m_parent_min <= 100) & (at_truth.m_parent_max >= 100))
    allowed = mrckin.solutions(*pairs, m_parent=[[100], [130]], m_invisible=40).status
    assert_array_equal(allowed, [[Status.OK] * 60, [Status.OUTSIDE_DISC] * 60])
    beyond = mrckin.region(*pairs, m_invisible=bounds.m_lsp_max + 1)
    assert np.all(beyond.status == Status.OUTSIDE_DISC)


def test_the_invariant_masses_are_those_of_the_command(mrc):
    table, events = mrc("masses", "builtin:ww"), mrckin.read("builtin:ww")
    for name, found in {
        "m_vv": mrckin.m_vv(events.a, events.b),
        "m_recoil": mrckin.m_recoil(events.a, events.b, events.missing),
    }.items():
        assert_array_equal(found, [float(cell or "nan") for cell in table[name]])
    from_beams = mrckin.m_recoil(events.a, events.b, sqrt_s=240, recoil=events.recoil)
    assert_allclose(from_beams, found, atol=1e-4)
    assert mrckin.m_vv((30, 30, 0, 0), (30, -30, 0, 0)) == 60


def columns(p):
    return dict(zip(NAMES, p.T, strict=True))


@pytest.mark.parametrize(
    "form",
    [
        lambda p: tuple(p.T),
        lambda p: pd.DataFrame(columns(p)),
        lambda p: xr.DataArray(p, dims=("event", "part"), coords={"part": list(NAMES)}),
        lambda p: vector.array(columns(p)),
        lambda p: ak.zip(columns(p)),
        lambda p: dak.from_awkward(ak.zip(columns(p)), npartitions=3),
    ],
)
def test_it_takes_the_forms_that_masses_takes(pairs, form):
    a, b, _ = pairs
    wanted = mrckin.construction(a, b, beams=(150, 100), m_invisible=5)
    found = mrckin.construction(form(a), form(b), beams=(150, 100), m_invisible=5)
    for ours, theirs in zip(leaves(found), leaves(wanted), strict=True):
        ours = np.asarray(ours.compute() if isinstance(ours, dak.Array) else ours)
        assert_array_equal(ours, theirs, strict=True)


def test_jagged_candidates_and_missing_values_keep_their_structure(pairs):
    counts = [3, 0, 57]
    a, b, missing = (ak.unflatten(ak.zip(columns(p)), counts) for p in pairs)
    priors = np.array([0.0, 10, 20])
    found = mrckin.construction(a, b, missing, m_invisible=priors).disc.a
    wanted = mrckin.construction(*pairs, m_invisible=np.repeat(priors, counts)).disc.a
    assert found.tolist() == ak.unflatten(wanted, counts).tolist()
    firsts = mrckin.m_vv(ak.firsts(a), ak.firsts(b)).tolist()
    assert firsts == [mrckin.m_vv(*pairs[:2])[0], None, mrckin.m_vv(*pairs[:2])[3]]


def test_events_are_never_paired_wrongly(pairs):
    a, b, missing = pairs
    with pytest.raises(ValueError, match=r"a is \(60,\).*r is \(7,\)"):
        mrckin.point(*pairs, phi=0, r=np.ones(7))
    with pytest.raises(ValueError, match="indexes of a and b differ"):
        mrckin.m_vv(pd.DataFrame(columns(a)), pd.DataFrame(columns(b))[::-1])
    with pytest.raises(TypeError, match="'energy'"):
        mrckin.m_recoil(a, b, energy=240)
    assert mrckin.construction(a[:0], b[:0], missing[:0]).disc.o.shape == (0, 3)
