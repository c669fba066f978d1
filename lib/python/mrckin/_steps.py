"""What each step of the construction gives, in the order of formulas.c.

Every field is an array over the events, in GeV. A `Vector` has a last axis of (x, y, z), and a
`FourVector` one of (E, px, py, pz). A number that does not exist is NaN, and `status` says why.
"""

from typing import Annotated, Any, NamedTuple, TypeAlias

from ._masses import Masses

Vector: TypeAlias = Annotated[Any, 3]
FourVector: TypeAlias = Annotated[Any, 4]


class Frame(NamedTuple):
    """Step 2: the event in the PP frame, where the pair is at rest."""

    status: Any
    pair_lab: FourVector
    """V_a + V_b + p_miss in the lab frame, which defines the boost."""
    pair_energy: Any
    """E_PP, the invariant mass of the pair."""
    visible_a: FourVector
    visible_b: FourVector
    missing: FourVector


class Triangles(NamedTuple):
    """Steps 3 and 4: the two triangles over p_miss, and the spheres that hold I."""

    status: Any
    missing: Vector
    """The base of both triangles, from the origin."""
    p: Vector
    """P, the apex of the visible triangle."""
    half_energy: Any
    """h, the energy of each parent."""
    energy_a: Any
    """E_Ia."""
    energy_b: Any
    """E_Ib."""
    radius_a: Any
    """Of the sphere about the origin."""
    radius_b: Any
    """Of the sphere about the tip of p_miss."""


class Plane(NamedTuple):
    """Step 5: the plane in which the spheres meet."""

    status: Any
    normal: Vector
    """n, the unit vector along p_miss."""
    offset: Any
    """x, the signed distance from the origin."""
    circle_radius: Any
    """Of the circle in which the spheres meet; it equals m_LSP^max."""
    is_ball: Any
    """True if p_miss = 0, so that I fills a ball."""


class Disc(NamedTuple):
    """Step 6: the disc, every point of which solves the event."""

    status: Any
    o: Vector
    """O, the centre."""
    a: Vector
    """A, the point of the rim farthest from P."""
    b: Vector
    """B, the point of the rim nearest to P."""
    c: Vector
    """C, the point of the plane nearest to P; it may lie outside the disc."""
    pc: Any
    oc: Any
    oa: Any
    """The radius."""
    towards_b: Vector
    """The unit vector of phi = 0."""
    sideways: Vector
    """The unit vector of phi = pi / 2."""


class Construction(NamedTuple):
    """Every step. All but `frame.pair_lab` is in the PP frame."""

    frame: Frame
    triangles: Triangles
    plane: Plane
    disc: Disc
    masses: Masses
    """Step 7. Its status speaks for the whole."""


class Decay(NamedTuple):
    """The four-momenta that the detector did not see."""

    invisible_a: FourVector
    invisible_b: FourVector
    parent_a: FourVector
    parent_b: FourVector


class Point(NamedTuple):
    """Step 6, continued: one point of the disc, which is one complete event."""

    status: Any
    phi: Any
    """In radians: 0 towards B, and pi towards A."""
    r: Any
    """The distance OI."""
    i: Vector
    """The vertex I in the PP frame."""
    m_rc: Any
    """The mass of each parent."""
    m_lsp: Any
    """The mass of each invisible, or of the lighter."""
    pair_frame: Decay
    lab: Decay


class Solutions(NamedTuple):
    """The two points that have a given pair of masses."""

    status: Any
    first: Point
    """At phi from 0 to pi."""
    second: Point
    """At -phi."""
    is_circle: Any
    """True if these are just two of a whole circle of solutions."""


class Region(NamedTuple):
    """The parent masses that go with one invisible mass."""

    status: Any
    m_parent_min: Any
    m_parent_max: Any
