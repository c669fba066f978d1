"""Generate lepton-collider events with Pythia 8 and write them as HepMC3."""

import argparse
import sys
from collections.abc import Iterator
from pathlib import Path

import pythia8mc

COMMON_SETTINGS = [
    "Beams:idA = 11",
    "Beams:idB = -11",
    "PDF:lepton = on",
    "Print:quiet = on",
    "Random:setSeed = on",
]

PROCESSES = {
    "ww": [
        "Beams:eCM = 240",
        "WeakDoubleBoson:ffbar2WW = on",
        "24:onMode = off",
        "24:onIfAny = 11 13",
    ],
}


def event_lines(number: int, event: "pythia8mc.Event", weight: float) -> Iterator[str]:
    """Pythia's entry 0 stands for the whole event, so its indices are HepMC's particle numbers."""
    vertices: dict[tuple[int, ...], int] = {}
    body = []
    for index in range(1, event.size()):
        particle = event[index]
        mothers = tuple(sorted(mother for mother in particle.motherList() if mother > 0))
        if mothers and mothers not in vertices:
            vertices[mothers] = -len(vertices) - 1
            body.append(f"V {vertices[mothers]} 0 [{','.join(map(str, mothers))}]")
        momentum = (particle.px(), particle.py(), particle.pz(), particle.e(), particle.m())
        numbers = " ".join(f"{value:.10g}" for value in momentum)
        origin = vertices.get(mothers, 0)
        body.append(f"P {index} {origin} {particle.id()} {numbers} {particle.statusHepMC()}")
    yield f"E {number} {len(vertices)} {event.size() - 1}"
    yield "U GEV MM"
    yield f"W {weight:.10g}"
    yield from body


def generate(process: str, count: int, seed: int) -> Iterator[str]:
    pythia = pythia8mc.Pythia("", False)
    for setting in [*COMMON_SETTINGS, *PROCESSES[process], f"Random:seed = {seed}"]:
        if not pythia.readString(setting):
            sys.exit(f"Pythia refuses the setting {setting!r}")
    if not pythia.init():
        sys.exit("Pythia did not start")
    masses = pythia.particleData
    print(
        f"Pythia's m_W is {masses.m0(24)} GeV, its width {masses.mWidth(24):.3f}", file=sys.stderr
    )

    yield "HepMC::Version 3.02.06"
    yield "HepMC::Asciiv3-START_EVENT_LISTING"
    number = 0
    while number < count:
        if pythia.next():
            number += 1
            yield from event_lines(number, pythia.event, pythia.infoPython().weight())
    yield "HepMC::Asciiv3-END_EVENT_LISTING"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("process", choices=PROCESSES)
    parser.add_argument("output", type=Path)
    parser.add_argument("-n", "--events", type=int, default=100_000)
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    with arguments.output.open("w") as output:
        for line in generate(arguments.process, arguments.events, arguments.seed):
            print(line, file=output)


if __name__ == "__main__":
    main()
