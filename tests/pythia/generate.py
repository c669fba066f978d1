"""Generate lepton-collider events with Pythia 8 and write them as HepMC3."""

import argparse
import sys
from collections.abc import Iterator
from pathlib import Path

import pythia8mc

PB_PER_MB = 1e9

COMMON_SETTINGS = [
    "Beams:idA = 11",
    "Beams:idB = -11",
    "Beams:eCM = 240",
    "Print:quiet = on",
    "Random:setSeed = on",
]

PROCESSES = {
    "ww": [
        "WeakDoubleBoson:ffbar2WW = on",
        "24:onMode = off",
        "24:onIfAny = 11 13",
    ],
    "e-mu": [
        "WeakDoubleBoson:ffbar2WW = on",
        "24:onMode = off",
        "24:onPosIfAny = 11",
        "24:onNegIfAny = 13",
    ],
    # Pythia makes sleptons from quarks only. A charged Higgs boson has the spin and the charges of
    # a left-handed smuon, so one is given the smuon's mass, width and decay.
    "smuon": [
        "Higgs:useBSM = on",
        "HiggsBSM:ffbar2H+H- = on",
        "37:m0 = 115",
        "37:mMin = 60",
        "37:mWidth = 0.11297",
        "37:doForceWidth = on",
        "37:oneChannel = 1 1 100 -13 1000022",
        "1000022:m0 = 40",
    ],
}

RADIATION = {
    "none": ["PDF:lepton = off", "PartonLevel:all = off"],
    "collinear": ["PDF:lepton = on", "PartonLevel:all = off"],
    "final": ["PDF:lepton = off", "PartonLevel:ISR = off"],
    "initial": ["PDF:lepton = on", "PartonLevel:FSR = off"],
    "full": ["PDF:lepton = on"],
}

# By default Pythia takes the structure function at the parents' transverse mass and, in its shower,
# at each photon's pT, and lets alpha run. These give it the scale and the alpha of mrc simulate.
OUR_SCALES = [
    "SigmaProcess:factorScale2 = 4",
    "SpaceShower:useFixedFacScale = on",
    "SpaceShower:fixedFacScale = 240",
    "SpaceShower:alphaEMorder = 0",
]


def event_lines(number: int, event: "pythia8mc.Event", info: "pythia8mc.Info") -> Iterator[str]:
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
    yield f"W {info.weight():.10g}"
    yield f"A 0 GenCrossSection {PB_PER_MB * info.sigmaGen():.6g} {PB_PER_MB * info.sigmaErr():.6g}"
    yield from body


def final_lines(number: int, event: "pythia8mc.Event", info: "pythia8mc.Info") -> Iterator[str]:
    """Only the beams and the final particles, which are several times quicker to write."""
    final = [particle for particle in map(event.at, range(3, event.size())) if particle.isFinal()]
    yield f"E {number} 1 {len(final) + 2}\nU GEV MM\nW {info.weight():.10g}"
    yield f"A 0 GenCrossSection {PB_PER_MB * info.sigmaGen():.6g} {PB_PER_MB * info.sigmaErr():.6g}"
    yield "P 1 0 11 0 0 120 120 0 4\nP 2 0 -11 0 0 -120 120 0 4\nV -1 0 [1,2]"
    for index, p in enumerate(final, 3):
        yield f"P {index} -1 {p.id()} {p.px():.10g} {p.py():.10g} {p.pz():.10g} {p.e():.10g} 0 1"


def generate(
    process: str, count: int, radiation: str, more_settings: list[str], is_whole: bool
) -> Iterator[str]:
    pythia = pythia8mc.Pythia("", False)
    for setting in [
        *COMMON_SETTINGS,
        *PROCESSES.get(process, ["Beams:frameType = 4", f"Beams:LHEF = {process}"]),
        *RADIATION[radiation],
        *more_settings,
    ]:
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
        is_made = pythia.next()
        info = pythia.infoPython()  # A copy, whose weight and cross section go stale.
        if is_made:
            number += 1
            record = pythia.process if radiation in ("none", "collinear") else pythia.event
            yield from (event_lines if is_whole else final_lines)(number, record, info)
        elif info.atEndOfFile():
            break
    yield "HepMC::Asciiv3-END_EVENT_LISTING"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("process", help=f"{', '.join(PROCESSES)}, or an LHE file to shower")
    parser.add_argument("output", type=Path)
    parser.add_argument("-n", "--events", type=int, default=100_000)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--radiation", choices=RADIATION, default="full")
    parser.add_argument("--final-only", action="store_true", help="leave the history out")
    parser.add_argument("--our-scales", action="store_true", help="for the beams' radiation")
    arguments = parser.parse_args()
    settings = [f"Random:seed = {arguments.seed}", *(OUR_SCALES if arguments.our_scales else [])]
    with arguments.output.open("w") as output:
        for line in generate(
            arguments.process,
            arguments.events,
            arguments.radiation,
            settings,
            not arguments.final_only,
        ):
            print(line, file=output)


if __name__ == "__main__":
    main()
