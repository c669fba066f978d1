"""mrc masses beside other readers: reading.py BUILD_FOLDER SCRATCH_FOLDER [FILE...]

Any LHE or HepMC3 files given are timed too.
"""

import gzip
import subprocess
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

import pylhe
from timing import least_seconds

BUILTIN = Path(__file__).resolve().parent.parent / "lib/events/builtin/ww.hepmc3.gz"
ROUNDS = 7


def run(*command: str | Path) -> None:
    subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)


def read_with_pylhe(path: Path) -> int:
    return sum(1 for _ in pylhe.LHEFile.fromfile(path, with_attributes=False).events)


def with_17_digits(line: bytes) -> bytes:
    """As HepMC3 writes a particle by default. The built-in sample has 10 digits, to be small."""
    words = line.split(b" ")
    if words[0] == b"P":
        words[4:9] = (b"%.16e" % float(word) for word in words[4:9])
    return b" ".join(words)


def repeat(text: bytes, path: Path, times: int) -> None:
    start, end = text.index(b"\nE ") + 1, text.rindex(b"HepMC::")
    path.write_bytes(text[:start] + text[start:end] * times + text[end:])


def compare(build: Path, scratch: Path, path: Path) -> None:
    packed = scratch / f"{path.name}.gz"
    packed.write_bytes(gzip.compress(path.read_bytes(), 6))
    is_lhe = path.suffix == ".lhe"
    count = str(path.read_bytes().count(b"\nE "))
    rival: Callable[[], object] = partial(run, build / "bench/hepmc3-reader", path, count)
    if is_lhe:
        rival = partial(read_with_pylhe, path)
    ours, theirs, ours_packed, unpacking = least_seconds(
        [
            partial(run, build / "mrc", "masses", path),
            rival,
            partial(run, build / "mrc", "masses", packed),
            partial(run, "gzip", "-dc", packed),
        ],
        ROUNDS,
    )
    megabytes = path.stat().st_size / 1e6
    print(
        f"{path.name}, {megabytes:.0f} MB: mrc masses {megabytes / ours:.0f} MB/s, "
        f"{'pylhe' if is_lhe else 'ReaderAscii'} {megabytes / theirs:.1f} MB/s "
        f"({theirs / ours:.1f} times as fast); gzipped {ours_packed:.3f} s, "
        f"gzip -dc {unpacking:.3f} s ({ours_packed / unpacking:.2f} times the time)"
    )


def main(build: Path, scratch: Path, *others: Path) -> None:
    files = [scratch / name for name in ("17-digits.hepmc3", "10-digits.hepmc3", "simulated.lhe")]
    builtin = gzip.decompress(BUILTIN.read_bytes())
    repeat(b"\n".join(map(with_17_digits, builtin.split(b"\n"))), files[0], 200)
    repeat(builtin, files[1], 300)
    run(build / "mrc", "simulate", "ww", "-n", "100000", "-o", files[2])
    for path in (*files, *others):
        compare(build, scratch, path)


if __name__ == "__main__":
    main(*(Path(argument).resolve() for argument in sys.argv[1:]))
