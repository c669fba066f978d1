"""The events of one process, scaled to a luminosity."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, TypeAlias

from ._events import Dataset, Events, Origin, Role, dataset_of_events, origin_of
from ._messages import AnalysisWarning, Heard, warn
from ._reading import existing
from ._selection import Choices, cut_texts, positive, selection_of

Path: TypeAlias = str | os.PathLike[str]


@dataclass(frozen=True)
class Sample:
    """One process, with a cross section in place of its own."""

    source: Events | Path | Sequence[Path]
    """Events, a file, or several files that are runs of the process."""
    cross_section: float | None = None
    """In fb, of all these events, selected or not."""


SampleLike: TypeAlias = Sample | Events | Path | Sequence[Path]


def sample_of(given: SampleLike) -> Sample:
    """Its source is Events, or a tuple of the names of files that exist."""
    sample = given if isinstance(given, Sample) else Sample(given)
    if sample.cross_section is not None:
        positive(sample.cross_section, "cross_section")
    source: Any = sample.source
    if isinstance(source, Events):
        return sample
    paths = source if isinstance(source, list | tuple) else [source]
    if not paths or not all(isinstance(path, str | os.PathLike) for path in paths):
        raise TypeError(
            "a sample is Events, a file or a list of files; join several Events with concatenate()"
        )
    return replace(sample, source=tuple(map(existing, paths)))


def samples_of(given: SampleLike | Sequence[SampleLike]) -> list[Sample]:
    """Each item of a list is a process of its own."""
    items: Any = given if isinstance(given, list | tuple) else [given]
    return [sample_of(item) for item in items]


def paths_of(sample: Sample) -> tuple[str, ...]:
    return sample.source if isinstance(sample.source, tuple) else ()


def checked_choices(choices: Choices, samples: Sequence[Sample]) -> Choices:
    """Events were selected when they were made, and can only be cut further."""
    if unknown := choices.keys() - Choices.__annotations__:
        raise TypeError(f"unexpected keyword argument {min(unknown)!r}")
    if (unused := choices.keys() - {"cuts"}) and not any(map(paths_of, samples)):
        raise TypeError(f"{min(unused)} is for files; for Events, give it to read() or simulate()")
    return {**choices, "cuts": cut_texts(choices.get("cuts", ()))}


def choice_of(origin: Origin) -> str:
    """The parents themselves may well differ from process to process."""
    sides = "parent" if origin.parents else f"visible={origin.visible or 'leptons'!r}"
    return f"{sides} and eta_max={origin.eta_max:g}"


def dataset_of(
    sample: Sample, name: str, role: Role, choices: Choices, luminosity: float, heard: Heard
) -> Dataset:
    """`choices` select files; Events must have had their cuts. Files go by their own names."""
    if isinstance(sample.source, Events):
        dataset = dataset_of_events(sample.source, name, heard)
        if sample.cross_section is not None and sample.source._origin.is_masked:
            warn(
                "a mask has taken events away, and those that are left get the whole cross "
                "section; use cut() in its place, or give the cross section after the mask",
                AnalysisWarning,
                "normalisation",
            )
    else:
        paths = tuple(map(os.fsencode, paths_of(sample)))
        dataset = Dataset(paths, selection_of(**choices), paths[0], heard)
    cross_section = sample.cross_section or 0.0
    return dataset._replace(role=role, luminosity=luminosity, cross_section=cross_section)


def origin_in(sample: Sample, dataset: Dataset, choices: Choices) -> Origin:
    if isinstance(sample.source, Events):
        return sample.source._origin
    return origin_of(dataset.selection, choices.get("visible"))


def with_cuts(sample: Sample, choices: Choices) -> Sample:
    """A file's reader makes the cuts itself."""
    if isinstance(sample.source, Events) and choices["cuts"]:
        return replace(sample, source=sample.source.cut(choices["cuts"]))
    return sample
