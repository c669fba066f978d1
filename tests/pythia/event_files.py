"""The event files that the comparisons with Pythia need, and the tables that mrc makes of them."""

import csv
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

GENERATE = Path(__file__).with_name("generate.py")


def table_from(*command: str | Path) -> list[dict[str, str]]:
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    if run.returncode != 0:
        sys.exit(run.stderr)
    return list(csv.DictReader(run.stdout.splitlines()))


@dataclass(frozen=True)
class PythiaSample:
    arguments: str
    events: int

    def file_in(self, folder: Path) -> Path:
        """Pythia is slow, so a file is made only once."""
        file = folder / f"pythia-final-{self.arguments.replace(' ', '')}-{self.events}.hepmc3"
        if not file.exists():
            draft = file.with_suffix(".draft")
            size = ["-n", str(self.events), "--final-only"]
            table_from(sys.executable, GENERATE, *self.arguments.split(), draft, *size)
            draft.rename(file)
        return file


def our_file(arguments: str, events: int, mrc: str, folder: Path, made: set[Path]) -> Path:
    """`made` holds those of this run; an older one may be of another mrc."""
    file = folder / f"ours-{arguments.replace(' ', '')}-{events}.lhe"
    if file not in made:
        table_from(mrc, "simulate", *arguments.split(), "-n", str(events), "-o", file)
        made.add(file)
    return file
