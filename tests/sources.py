"""Rules for the C sources: which folder may include which, and that the library names no flag."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]

# A folder of lib may include the private headers of those before it.
LAYERS = ["support", "geometry", "fast", "formulas", "events", "dataset", "analysis", "simulate"]
LAYERS += ["fit", "draw", "compat", "python"]
# Of lib, the commands use the public headers and `support`, which is common code.
CLIENTS = ["cli", "shell"]
# The files of a client that still use a private header.
EXCEPTIONS = {"cli/pictures.c"}

TOKEN = re.compile(r"""/\*.*?\*/|//[^\n]*|'(?:[^'\\]|\\.)+'|(?:"(?:[^"\\]|\\.)*"\s*)+""", re.S)
FLAG_OR_COMMAND = re.compile(r"(?<![\w!-])--[a-z]|\bmrc [a-z]|\bmrc-view|\bfit-(w|pair)\b")
# The LHE reader looks for these in the headers that the command has written.
READ_FROM_FILES = {'"<mrc>mrc simulate "', '" --seed"'}
SETTINGS = re.findall(r'^    \{"(\w+)", "', (ROOT / "lib/support/error.c").read_text(), re.M)


def strings_in(source: str) -> Iterator[str]:
    for token in TOKEN.findall(source):
        if token.startswith('"'):
            yield re.sub(r'(?<!\\)"\s*"', "", token.strip())


def faults_of(name: str, source: str) -> Iterator[str]:
    top, folder = name.split("/")[:2]
    allowed = LAYERS[: LAYERS.index(folder) + 1] if top == "lib" and folder in LAYERS else []
    allowed += ["analysis"] if folder == "dataset" else []  # The two make one library.
    for used in re.findall(r'^#include "(\w+)/', source, re.M):
        if top == "lib" and used not in allowed:
            yield f"includes {used}/, which is not below it"
        if top != "lib" and used in LAYERS[1:] and name not in EXCEPTIONS:
            yield f"includes {used}/, which is private to the library"
    for text in strings_in(source) if top == "lib" else ():
        if FLAG_OR_COMMAND.search(text) and text not in READ_FROM_FILES:
            yield f"names a flag or a command; see lib/support/error.h: {text}"
        for setting in re.findall(r"(?<![_^])\{([a-z_]{3,})[=}]", text):
            if setting not in SETTINGS and folder != "draw":
                yield f"advises on {setting}, which lib/support/error.c does not list"


def main() -> int:
    # The check must see each kind of fault.
    assert any(faults_of("lib/fit/a.c", 'f("give -" "-isr");'))
    assert any(faults_of("lib/fit/a.c", 'f("give {irs}");'))
    assert any(faults_of("lib/events/a.c", '#include "fit/a.h"'))
    assert any(faults_of("shell/a.c", '#include "events/a.h"'))
    paths = sorted(path for top in ["lib", *CLIENTS] for path in (ROOT / top).rglob("*.[ch]"))
    names = (path.relative_to(ROOT).as_posix() for path in paths)
    faults = [f"{n} {fault}" for n in names for fault in faults_of(n, (ROOT / n).read_text())]
    print("\n".join(faults))
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
