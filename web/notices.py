"""The notices and licences of all that the page holds."""

import re
import subprocess
from collections.abc import Iterable, Iterator
from pathlib import Path

from licences import licence_of, read

TOP = Path(__file__).resolve().parents[1]


def emscripten_licence(root: Path) -> str:
    if (root / "LICENSE").exists():
        return read(root / "LICENSE")
    # Debian has it only within 127 kB, most of which is about Emscripten's tests.
    paragraphs = read(Path("/usr/share/doc/emscripten/copyright")).split("\n\n")
    starts = (r"Files:\s+\*\n", r"License: Expat\n")
    return "\n\n".join(next(p for p in paragraphs if re.match(start, p)) for start in starts)


def musl_licence(musl: Path) -> str:
    """Some files that we may link have terms of their own, such as Sun's, which must be kept."""
    folders = (musl / "src" / name for name in ("math", "complex", "stdlib"))
    sources = (path for folder in folders for path in sorted(folder.glob("*.c")))
    comments = (found for path in sources for found in re.findall(r"(?s)/\*.*?\*/", read(path)))
    notices = (
        re.sub(r"(?s)\A.*?(?=Copyright)|\n \*/|(?<=\n) \* ?", "", comment)
        for comment in comments
        if "Copyright" in comment
    )
    return "\n\n".join([read(musl / "COPYRIGHT"), *dict.fromkeys(notices)])


def sections(pako: Path, fonts: Iterable[Path]) -> Iterator[tuple[str, str]]:
    root = Path(subprocess.check_output(["em-config", "EMSCRIPTEN_ROOT"], encoding="utf-8").strip())
    yield "mrc", read(TOP / "LICENSE")
    yield (
        "Emscripten",
        "Its code for paths is from Node.js: Copyright Joyent, Inc. and other Node contributors,\n"
        "under the MIT licence.\n\n" + emscripten_licence(root),
    )
    yield "musl", musl_licence(root / "system/lib/libc/musl")
    yield (
        "compiler-rt",
        "Part of the LLVM Project, under Apache-2.0 WITH LLVM-exception. The exception waives the\n"
        "notice for parts that a compiler embeds, as here.",
    )
    yield "dlmalloc", "Written by Doug Lea, and released to the public domain."
    yield "pako", licence_of(pako / "package.json")
    names_under: dict[str, list[str]] = {}
    for font in fonts:
        names_under.setdefault(licence_of(font), []).append(font.stem)
    for licence, names in names_under.items():
        yield ", ".join(names), "Modified: cut down to fewer characters, and renamed.\n\n" + licence


def text(pako: Path, fonts: Iterable[Path]) -> str:
    found = sections(pako, fonts)
    return "\n\n".join(f"== {name}\n\n{licence.strip()}" for name, licence in found)
