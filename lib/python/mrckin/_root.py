"""ROOT files of Delphes and EDM4hep, through uproot."""

import math
import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, TypeAlias, get_args

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._detectors import Delphes, Format
from ._edm4hep import Edm4hep
from ._events import (
    Events,
    Verdict,
    empty_table,
    end_to_end,
    events_in,
    origin_of,
    warn_of_mistakes,
)
from ._libraries import awkward
from ._messages import Heard, Message, ReadError, ReadWarning, own_warning, raising, warn
from ._plausibility import Outcome
from ._selection import Codes, Cuts, Energies, Selection, Visible, selection_of
from ._weights import check_weight, weights_of

# The particles, links and events of some part of a file, as particles.c takes them.
_Part: TypeAlias = tuple[NDArray[np.float64], NDArray[np.float64], NDArray[np.float64]]

_USUAL_TREES = ("Delphes", "events")
_EVENTS_PER_PART = 20_000
_USUAL_ETA_MAX = 3.0
# Resolution alone does not explain more.
_MOST_SEEN_OVER_BEAMS = 1.1

# What is tried on the first events of a file in which none was selected.
_EVENTS_TO_TRY = 1000
_OTHER_CHOICES: dict[str, dict[str, Any]] = {"eta_max=np.inf": {"eta_max": math.inf}} | {
    f'visible="{visible}"': {"visible": selection_of(visible).visible}
    for visible in get_args(Visible)
}


def _opened(path: str) -> Any:
    try:
        import awkward  # noqa: F401  (uproot loads it only when it is used)
        import uproot
    except ImportError as error:
        raise ImportError(
            "read_root needs uproot; add it with 'pip install uproot', or install mrckin[root]"
        ) from error
    with Path(path).open("rb") as file:
        if file.read(4) != b"root":
            raise ReadError(f"{path}: this is no ROOT file; read() takes LHE, HepMC and CSV")
    # In a bare string, a colon would start the name of an object.
    return uproot.open({path: None}, handler=uproot.MemmapSource, array_cache=None)


def _tree_in(file: Any, path: str, name: str | None) -> Any:
    classes = file.classnames(cycle=False)
    chosen = name or next((usual for usual in _USUAL_TREES if usual in classes), "")
    if chosen not in classes:
        raise ReadError(
            f"{path}: there is no tree {name or ' or '.join(_USUAL_TREES)}; the file has "
            f"{', '.join(classes) or 'nothing'}, and tree= names one"
        )
    if classes[chosen] != "TTree":
        raise ReadError(f"{path}: {chosen} is a {classes[chosen]}, and only a TTree can be read")
    if file[chosen].num_entries == 0:
        raise ReadError(f"{path}: the file holds no events")
    return file[chosen]


def _format_of(tree: Any, path: str, collection: str | None) -> Format:
    # EDM4hep from k4SimDelphes has an EFlowTrack too, but with other members.
    if tree.name != "Delphes" and "EFlowTrack.PT" not in tree.keys(full_paths=False):
        return Edm4hep(tree, path, collection)
    if collection is not None:
        raise TypeError(f"collection is for EDM4hep, but {path} is from Delphes")
    return Delphes(tree, path)


def _rows_of(records: Any) -> NDArray[np.float64]:
    ak = awkward()
    columns = [ak.to_numpy(ak.flatten(column)) for column in ak.unzip(records)]
    return np.column_stack(columns).astype(np.float64)


def _parts(source: Format, selection: Selection, weights: NDArray[np.float64]) -> Iterator[_Part]:
    """For as many events as there are weights."""
    ak = awkward()
    for start in range(0, len(weights), _EVENTS_PER_PART):
        source.start, source.stop = start, min(start + _EVENTS_PER_PART, len(weights))
        particles = source.particles()
        links = source.links() if len(selection.parents) > 0 else particles[["e"]][:, :0]
        counts = (ak.to_numpy(ak.num(each)) for each in (particles, links))
        events = np.column_stack([*counts, weights[start : source.stop]])
        yield _rows_of(particles), _rows_of(links), events


def _selected(
    path: str, parts: Iterable[_Part], selection: Selection, visible: Visible | None = None
) -> tuple[Events, Heard]:
    """The events, and the library's warnings about them."""
    found = []
    with raising(ReadError):
        selector = _core.open_selector(os.fsencode(path), selection)
        for particles, links, events in parts:
            table = empty_table(len(events))
            _core.select_particles(selector, particles, links, events, table)
            found.append(events_in(table, origin_of(selection, visible)))
    return end_to_end(found), _core.conclude_selector(selector)


def _choices_that_select(source: Format, selection: Selection) -> Iterator[str]:
    count = min(source.count, _EVENTS_TO_TRY)
    parts = list(_parts(source, selection, np.ones(count)))
    for words, change in _OTHER_CHOICES.items():
        if "visible" not in change or len(selection.parents) == 0:
            events, _ = _selected(source.path, parts, selection._replace(**change))
            if events.selected.any():
                yield f"{words} selects {events.selected.sum()} of the first {count}"


def _why_no_masses(events: Events, source: Format, selection: Selection) -> Iterator[Message]:
    outcome = Outcome()
    outcome.count(events)
    cause, advice = outcome.explained()
    if not cause:
        return
    verdict = outcome.by_verdict.argmax()
    words = [cause]
    if not events.selected.any():
        # The library's advice on these presumes a generator's record, so we try ours out instead.
        is_of_sides = verdict <= Verdict.SAME_CHARGE or verdict == Verdict.EMPTY_SIDE
        words += [source.why_no_leptons()] if verdict == Verdict.TOO_FEW_LEPTONS else []
        words += _choices_that_select(source, selection) if is_of_sides else [advice]
    yield own_warning("selection", f"{source.path}: {'; '.join(filter(None, words))}")


def _excess_energy(events: Events, source: Format) -> Iterator[str]:
    seen = (events.a + events.b + events.recoil)[events.selected, 0]
    given = seen + events.missing[events.selected, 0]
    if len(seen) > 0 and np.median(seen / given) > _MOST_SEEN_OVER_BEAMS:
        yield (
            f"{source.path}: a typical event shows {np.median(seen):.4g} GeV, but the beams have "
            f"{given[0]:.4g} GeV; see sqrt_s and beams"
        )


def _lost_forward_leptons(source: Format) -> Iterator[str]:
    if lost := sum(np.count_nonzero(abs(eta) >= _USUAL_ETA_MAX) for eta in source.forward_etas):
        yield (
            f"{source.path}: {lost} of the card's forward leptons lie beyond |eta| = "
            f"{_USUAL_ETA_MAX:g}, and count as unseen; eta_max=np.inf takes all that the card "
            f"saw, and eta_max={_USUAL_ETA_MAX:g} keeps it so"
        )


def read_root(
    path: str | os.PathLike[str],
    *,
    sqrt_s: float | None = None,
    beams: Energies | None = None,
    crossing_angle: float | None = None,
    visible: Visible | None = None,
    eta_max: float | None = None,
    cuts: Cuts = (),
    tree: str | None = None,
    collection: str | None = None,
    weight: str | float | None = None,
    parent: Codes | None = None,
    invisible: Codes = (),
) -> Events:
    """Reads the particles of a Delphes or EDM4hep file, and selects as `read` does.

    Args:
        path: The file.
        sqrt_s, beams: One of them is needed, since reconstructed events do not state the beams.
        crossing_angle, visible, cuts: As for `read`.
        eta_max: As for `read`, and 3 by default.
        tree: Its name, unless that is "Delphes" or "events".
        collection: For EDM4hep, one that holds each particle once: reconstructed particles,
            generated ones, or a subset of either. By default "ReconstructedParticles",
            "PandoraPFOs" or the like, or else the generator's.
        weight: A branch, an entry of one as in "Weight.Weight[2]", or the ID of an LHE weight, in
            place of the nominal weight; or one number for all events.
        parent, invisible: As for `read`, for generated particles.

    Raises:
        ReadError: The file is not sound, or lacks a tree or a branch. Its `line` is an event.
        ImportError: uproot is not installed.
    """
    name = os.fsdecode(path)
    Path(name).stat()  # For the usual FileNotFoundError.
    if sqrt_s is None and beams is None:
        raise TypeError("read_root needs the energy of the beams; give sqrt_s or beams")
    check_weight(weight)
    selection = selection_of(
        visible,
        parent,
        eta_max=_USUAL_ETA_MAX if eta_max is None else eta_max,
        sqrt_s=sqrt_s,
        invisible=invisible,
        beams=beams,
        crossing_angle=crossing_angle,
        cuts=cuts,
    )
    try:
        with _opened(name) as file:
            source = _format_of(_tree_in(file, name, tree), name, collection)
            if not source.is_generated and len(selection.parents) + len(selection.invisible) > 0:
                raise TypeError(
                    f"parent and invisible are for generated particles, but those read from {name} "
                    "are reconstructed"
                )
            parts = _parts(source, selection, weights_of(source, weight))
            events, problems = _selected(name, parts, selection, visible)
            # The library's own warning of too much energy has no setting to advise.
            if not any(code == "beams" and not advice for _, code, _, _, advice in problems):
                problems += (own_warning("beams", text) for text in _excess_energy(events, source))
            if eta_max is None:
                problems += (
                    own_warning("selection", text) for text in _lost_forward_leptons(source)
                )
            problems += _why_no_masses(events, source, selection)
    except (ReadError, TypeError, ImportError, MemoryError, Warning):
        raise
    except (PermissionError, IsADirectoryError):
        raise
    except Exception as error:
        # On a damaged file, uproot and its decompressors raise errors of many kinds.
        cause = " ".join(str(error).split())
        raise ReadError(f"{name}: the file seems damaged or unfinished: {cause}") from error
    warn_of_mistakes(tuple(map(os.fsdecode, selection.cuts)))
    for problem in problems:
        warn(problem, ReadWarning)
    return events
