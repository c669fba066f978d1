"""Holds an installed mrckin's metadata and licence files to what it carries."""

import re
from importlib.metadata import distribution
from pathlib import Path

# The terms are those at the top of each library's sources; the phrases are from the licences.
GPL = ["GNU GENERAL PUBLIC LICENSE Version 3, 29 June 2007", "END OF TERMS AND CONDITIONS"]
DEMANDS = {
    "libgsl": ("GPL-3.0-or-later", [*GPL, "Brian Gough", "source package gsl 2."]),
    "libgslcblas": ("GPL-3.0-or-later", [*GPL, "Brian Gough", "source package gsl 2."]),
    "libgomp": (
        "GPL-3.0-or-later WITH GCC-exception-3.1",
        [*GPL, "GCC RUNTIME LIBRARY EXCEPTION", "source package gcc-"],
    ),
}


def main() -> None:
    installed = distribution("mrckin")
    files = installed.files or []
    texts = {
        file.name: " ".join(file.read_text("utf-8").split())
        for file in files
        if file.parent.name == "licenses"
    }
    assert sorted(texts) == sorted(installed.metadata.get_all("License-File") or [])
    assert "Permission is hereby granted" in texts["LICENSE"]
    header = Path("/usr/include/Random123/philox.h").read_text("utf-8")
    assert " ".join(header[2 : header.index("*/")].split()) in texts["NOTICE"]

    terms = {"MIT", "BSD-3-Clause"}
    for name in (re.split("[-.]", f.name)[0] for f in files if f.parent.name == "mrckin.libs"):
        term, phrases = DEMANDS[name]
        terms.add(term)
        assert all(phrase in texts[f"{name}.txt"] for phrase in phrases), name
    expression = installed.metadata["License-Expression"]
    assert set(expression.split(" AND ")) == terms, expression
    print(f"[{expression}]")


if __name__ == "__main__":
    main()
