"""Finds the licences of installed software, for the wheel and the page that carry copies of it."""

import re
import shutil
import subprocess
from pathlib import Path

LICENCE_NAME = re.compile(r"LICEN[CS]E|COPYING|OFL", re.IGNORECASE)


def read(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace")


def answer_of(*command: str | Path) -> str:
    """Empty if the program is absent or fails."""
    if shutil.which(command[0]) is None:
        return ""
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    return done.stdout.strip() if done.returncode == 0 else ""


def debian_package_of(file: Path) -> str:
    # Where /lib is a link to /usr/lib, dpkg knows a file by only one of its two names.
    path = str(file.resolve())
    search = ("dpkg-query", "--search")
    found = answer_of(*search, path) or answer_of(*search, path.removeprefix("/usr"))
    return found.partition(": ")[0]


def source_of(file: Path) -> str:
    """Names what the system built the file from."""
    if package := debian_package_of(file):
        fields = "the source package ${source:Package} ${source:Version}"
        return answer_of("dpkg-query", "--show", "--showformat", fields, package)
    return answer_of("rpm", "--query", "--queryformat", "%{SOURCERPM}", "--file", file) or file.name


def without_packaging(notice: str) -> str:
    """Debian's notice also has the terms of its own build scripts, which we do not pass on."""
    paragraphs = [p for p in notice.split("\n\n") if not re.match(r"\s*Files: debian/\*\n", p)]
    terms = " ".join(p for p in paragraphs if p.lstrip().startswith("Files:"))

    def is_unused(paragraph: str) -> bool:
        heading = re.match(r"\s*License: (\S+)", paragraph)
        return bool(terms and heading and heading[1] not in terms)

    return "\n\n".join(p for p in paragraphs if not is_unused(p))


def texts_of(file: Path) -> list[str]:
    if package := debian_package_of(file):
        path = Path("/usr/share/doc", package.partition(":")[0], "copyright")
        if not path.exists():
            return []
        notice = without_packaging(read(path))
        # It only points to the common licences, which must travel whole.
        named = map(Path, re.findall(r"/usr/share/common-licenses/[\w.-]*\w", notice))
        return [notice, *map(read, sorted({path.resolve() for path in named if path.exists()}))]
    listed = answer_of("rpm", "--query", "--licensefiles", "--file", file).splitlines()
    beside = (path for folder in file.parents[:2] for path in sorted(folder.iterdir()))
    paths = list(map(Path, listed)) or [path for path in beside if LICENCE_NAME.match(path.name)]
    return [read(path) for path in paths if path.is_file()]


def licence_of(file: Path) -> str:
    """From the package that the file is in, or else from its folder and the one above."""
    texts = texts_of(file)
    if not texts:
        raise SystemExit(f"{file} cannot be passed on: found no licence in its package or folder")
    return "\n\n".join(texts)
