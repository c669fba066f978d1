"""Chooses what a shared library exports, and writes that for the linker.

Its public functions stay as they are. An internal one that a library above it calls is exported
under a private symbol version, which names the release, so that the loader refuses a mixture of
releases. All the rest are hidden. Apple's linker has no symbol versions, and only hides.
"""

import argparse
import re
import subprocess
from pathlib import Path


def symbols_of(nm: str, archives: list[str], prefix: str) -> tuple[set[str], set[str]]:
    """Our names that these archives define, and those that they use."""
    defined: set[str] = set()
    used: set[str] = set()
    for archive in archives:
        listing = subprocess.run([nm, "-P", "-g", archive], check=True, capture_output=True).stdout
        for name, kind in re.findall(rf"^{prefix}(mrc_\w+) (\w)", listing.decode(), re.MULTILINE):
            (used if kind == "U" else defined).add(name)
    return defined, used


def public_functions(headers: Path) -> set[str]:
    text = "".join(path.read_text(encoding="utf-8") for path in headers.glob("*.h"))
    return set(re.findall(r"^MRC_API[^(;]*\b(mrc_\w+)\(", text, re.MULTILINE))


def version_script(version: str, private: set[str], hidden: set[str]) -> str:
    lines = [f"MRC_PRIVATE_{version} {{"]
    for scope, names in (("global", private), ("local", hidden)):
        if names:
            lines += [f"{scope}:", *(f"    {name};" for name in sorted(names))]
    return "\n".join([*lines, "};\n"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for name in ("--nm", "--system", "--version"):
        parser.add_argument(name, required=True)
    for name in ("--headers", "--output"):
        parser.add_argument(name, type=Path, required=True)
    for name in ("--own", "--above"):
        parser.add_argument(name, nargs="*", required=True)
    given = parser.parse_args()

    is_apple = given.system == "darwin"
    prefix = "_" if is_apple else ""
    internal = symbols_of(given.nm, given.own, prefix)[0] - public_functions(given.headers)
    private = internal & symbols_of(given.nm, given.above, prefix)[1]
    hidden = internal - private
    if is_apple:
        given.output.write_text("".join(f"_{name}\n" for name in sorted(hidden)))
    else:
        given.output.write_text(version_script(given.version, private, hidden))


if __name__ == "__main__":
    main()
