"""ROOT files of Delphes and EDM4hep, through uproot."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from . import _core
from ._detectors import Delphes, Edm4hep, Format
from ._events import Events, Table, concatenate, empty_table, events_in, origin_of
from ._libraries import awkward
from ._messages import Heard, ReadError, ReadWarning, decoded, raising, warn
from ._selection import Cuts, Energies, Selection, Visible, selection_of

_USUAL_TREES = ("Delphes", "events")
_EVENTS_PER_PART = 20_000
# Resolution alone does not explain more.
_MOST_SEEN_OVER_BEAMS = 1.1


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


def _tables(source: Format, count: int, selection: Selection, heard: Heard) -> Iterator[Table]:
    ak = awkward()
    for start in range(0, count, _EVENTS_PER_PART):
        source.start, source.stop = start, min(start + _EVENTS_PER_PART, count)
        particles = source.particles()
        columns = [ak.to_numpy(ak.flatten(column)) for column in ak.unzip(particles)]
        rows = np.column_stack(columns).astype(np.float64)
        events = np.column_stack([ak.to_numpy(ak.num(particles)), source.weights()])
        table = empty_table(len(events))
        with raising(ReadError, [source.path]):
            name, events = os.fsencode(source.path), events.astype(np.float64)
            _core.select_particles(name, selection, rows, events, start + 1, table, heard)
        yield table


def _warn_if_suspect(events: Events, source: Format) -> None:
    if not events.weight.any():
        warn(f"{source.path}: every event has the weight 0 in {source.weight_branch}", ReadWarning)
    seen = (events.a + events.b + events.recoil)[events.selected, 0]
    given = seen + events.missing[events.selected, 0]
    if len(seen) > 0 and np.median(seen / given) > _MOST_SEEN_OVER_BEAMS:
        warn(
            f"{source.path}: a typical event shows {np.median(seen):.4g} GeV, but the beams have "
            f"{given[0]:.4g} GeV; see sqrt_s and beams",
            ReadWarning,
        )


def read_root(
    path: str | os.PathLike[str],
    *,
    sqrt_s: float | None = None,
    beams: Energies | None = None,
    crossing_angle: float | None = None,
    visible: Visible | None = None,
    eta_max: float = 3.0,
    cuts: Cuts = (),
    tree: str | None = None,
    collection: str | None = None,
) -> Events:
    """Reads the reconstructed particles of a Delphes or EDM4hep file, and selects as `read` does.

    Args:
        path: The file.
        sqrt_s, beams: One of them is needed, since reconstructed events do not state the beams.
        crossing_angle, visible, eta_max, cuts: As for `read`.
        tree: Its name, unless that is "Delphes" or "events".
        collection: For EDM4hep, the one that holds every particle once, unless that is
            "ReconstructedParticles" or "PandoraPFOs".

    Raises:
        ReadError: The file is not sound, or lacks a tree or a branch. Its `line` is an event.
        ImportError: uproot is not installed.
    """
    name = os.fsdecode(path)
    Path(name).stat()  # For the usual FileNotFoundError.
    if sqrt_s is None and beams is None:
        raise TypeError("read_root needs the energy of the beams; give sqrt_s or beams")
    selection = selection_of(
        visible,
        eta_max=eta_max,
        sqrt_s=sqrt_s,
        beams=beams,
        crossing_angle=crossing_angle,
        cuts=cuts,
    )
    heard: Heard = []
    try:
        with _opened(name) as file:
            found = _tree_in(file, name, tree)
            source = _format_of(found, name, collection)
            tables = list(_tables(source, found.num_entries, selection, heard))
    except (ReadError, TypeError, ImportError, MemoryError, PermissionError, IsADirectoryError):
        raise
    except Exception as error:
        # On a damaged file, uproot and its decompressors raise errors of many kinds.
        cause = " ".join(str(error).split())
        raise ReadError(f"{name}: the file seems damaged or unfinished: {cause}") from error
    for message, _ in heard:
        warn(decoded(message, [name]), ReadWarning)
    events = concatenate(events_in(table, origin_of(selection, visible)) for table in tables)
    _warn_if_suspect(events, source)
    return events
