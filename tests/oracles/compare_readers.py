"""Hold our readers to pylhe and pyhepmc: compare_readers.py DUMP_EVENTS FILE..."""

import gzip
import math
import subprocess
import sys
import tempfile
from pathlib import Path

import pyhepmc
import pylhe

Particle = tuple[float, ...]  # The PDG code, 1 if final, and then E, px, py and pz in GeV.
Event = tuple[float, list[Particle]]


def ours(dump: str, file: Path) -> list[Event]:
    events: list[Event] = []
    for line in subprocess.check_output([dump, file], text=True).splitlines():
        if line.startswith("event"):
            events.append((float(line.split()[1]), []))
        else:
            events[-1][1].append(tuple(map(float, line.split())))
    return events


def from_pylhe(text: str, scratch: Path) -> list[Event]:
    """pylhe wants well-formed XML with an <init>, so it gets the events in a clean frame."""
    events = text[text.index("<event") : text.rindex("</event>")]
    scratch.write_text(
        '<LesHouchesEvents version="3.0">\n<init>\n11 -11 1 1 0 0 0 0 3 1\n1 0 1 1\n</init>\n'
        f"{events}</event>\n</LesHouchesEvents>\n"
    )
    return [
        (e.eventinfo.weight, [(p.id, p.status == 1, p.e, p.px, p.py, p.pz) for p in e.particles])
        for e in pylhe.LHEFile.fromfile(scratch, with_attributes=False).events
    ]


def from_pyhepmc(text: str, scratch: Path) -> list[Event]:
    scratch.write_text(text)
    events: list[Event] = []
    with pyhepmc.open(scratch, format="hepmc2" if "IO_GenEvent" in text else "hepmc3") as file:
        for event in file:
            event.set_units(pyhepmc.Units.GEV, pyhepmc.Units.MM)
            particles: list[Particle] = [
                (p.pid, p.status == 1, p.momentum.e, p.momentum.x, p.momentum.y, p.momentum.z)
                for p in event.particles
            ]
            events.append((event.weights[0] if len(event.weights) else 1, particles))
    return events


def in_order(particles: list[Particle]) -> list[float]:
    """HepMC sorts the particles of a HepMC2 event anew, so the order does not count."""
    # Our readers keep the momenta of the final particles only.
    kept = [p if p[1] else p[:2] for p in particles]
    return [x for p in sorted(kept, key=lambda p: [f"{x + 0:.9e}" for x in p]) for x in p]


def fault_in(dump: str, file: Path, scratch: Path) -> str | None:
    text = (
        gzip.decompress(file.read_bytes()) if file.suffix == ".gz" else file.read_bytes()
    ).decode()
    theirs = (from_pylhe if ".lhe" in file.suffixes else from_pyhepmc)(text, scratch)
    found = ours(dump, file)
    if len(found) != len(theirs):
        return f"{len(found)} events, but they have {len(theirs)}"
    for number, (a, b) in enumerate(zip(found, theirs, strict=True), 1):
        pairs = zip([a[0], *in_order(a[1])], [b[0], *in_order(b[1])], strict=False)
        if len(a[1]) != len(b[1]) or not all(math.isclose(x, y, rel_tol=1e-14) for x, y in pairs):
            return f"event {number} differs"
    return None


def main(dump: str, files: list[Path]) -> int:
    failed = 0
    with tempfile.TemporaryDirectory() as folder:
        for file in files:
            if fault := fault_in(dump, file, Path(folder) / "events"):
                print(f"{file}: {fault}")
                failed += 1
    print(f"{len(files) - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], [Path(argument) for argument in sys.argv[2:]]))
